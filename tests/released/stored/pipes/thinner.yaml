# A draft amendment to North.
# Edit the changes below, then see what they do with: rulekit amend THIS_FILE
format: 1
id: thinner
amends: "north"
title: A draft amendment
changes:
  # 1.2: Corrosion allowance
  - replace: "c"
    cases:
      - {when: "fluid == steam", value: "0.8"}
      - {when: "fluid == sea_water", value: "2.5"}
    reason: Say why.
    against: "7772248547"  # tells you if the clause changes meanwhile
