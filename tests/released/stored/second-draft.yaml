# A draft amendment to ClassNK + draft draft.
# Edit the changes below, then see what they do with: rulekit amend THIS_FILE
format: 1
id: second-draft
amends: "draft.yaml"
title: A draft amendment
changes:
  # 1.6.3-9 (draft): Safety factor for contact stress
  - replace: "S_H"
    cases:
      - {when: "service == main_propulsion", value: "1.30"}
      - {when: "service == auxiliary", value: "1.15"}
    reason: Say why.
    against: "7cbf30b3b9"  # tells you if the clause changes meanwhile
