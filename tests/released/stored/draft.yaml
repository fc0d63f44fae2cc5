# A draft amendment to ClassNK.
# Edit the changes below, then see what they do with: rulekit amend THIS_FILE
format: 1
id: draft
amends: "classnk"
title: A draft amendment
changes:
  # 1.6.3-9: Safety factor for contact stress
  - replace: "S_H"
    cases:
      - {when: "service == main_propulsion", value: "1.25"}
      - {when: "service == auxiliary", value: "1.15"}
    reason: Say why.
    against: "2d00993297"  # tells you if the clause changes meanwhile
