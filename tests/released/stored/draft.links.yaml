# Each line links a clause to the one that it implements, with fingerprints of that clause when the link was
# accepted. 'rulekit links' checks them, and 'rulekit links --accept' writes this file anew.
format: 1
target: "iacs-m56"
links:
  - {clause: "R_zH", implements: "R_zH", edition: "corr3", mathematics: "8a53ce12b0", wording: "2fa8189e0a", by: "Rule development", on: "2026-12-20"}
  - {clause: "K_1_spur", implements: "K_1_spur", edition: "corr3", mathematics: "b87289c538", wording: "4a2f88513d", cites: ["ISO 1328-1:2013"], by: "Rule development", on: "2026-12-20"}
