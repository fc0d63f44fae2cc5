format: 1
source: "Worked from the text, with the stand-ins that the clauses name, by a separate script that shares nothing with rulekit"
examples:
  # A shallow case derates
  - {expect: {case_share: 1}}
  - {given: {treatment: nitrided, shear_depth: 0.86, case_depth: 1}, expect: {case_share: 1}}
  - {given: {treatment: nitrided, shear_depth: 0.88, case_depth: 1}, expect: {case_share: 0.8}}
  - {given: {treatment: carburised, shallow_case: true}, expect: {case_share: warn}}
  - {given: {treatment: soft_nitrided, shear_depth: 0.88, case_depth: 1}, expect: {case_share: 1}}
  - {given: {treatment: through_hardened_alloy, shear_depth: 0.88, case_depth: 1}, expect: {case_share: 1}}
  - {given: {case_share: 0.8, Z_RH: 1.05, Z_V: 1.2, sigma_Hlim: 500}, expect: {sigma_HP: 563.489}, source: "1.05*1.2*500*sqrt(0.8)"}

  # The guidance as checks, on request
  - {given: {hold_to_guidance: true, treatment: nitrided, shear_depth: 0.86, case_depth: 1}, expect: {case: pass}}
  - {given: {hold_to_guidance: true, treatment: nitrided, shear_depth: 0.88, case_depth: 1}, expect: {case: fail}}
  - {given: {treatment: nitrided, shear_depth: 0.88, case_depth: 1}, expect: {case: not_applicable}}
  - {given: {hold_to_guidance: true, prime_mover: steam_turbine, reduction: primary, grade: 6, R_a: 1.2}, expect: {accuracy: 1.2, finish: 1.2}}
  - {given: {hold_to_guidance: true, prime_mover: steam_turbine, reduction: secondary, grade: 6, R_a: 1.2}, expect: {accuracy: 1, finish: 0.8, guide_to_accuracy: ok}}
  - {given: {hold_to_guidance: true, prime_mover: diesel, reduction: primary, grade: 6, R_a: 1.2}, expect: {accuracy: 1.2, finish: 1.2, guide_to_accuracy: warn}}
  - {given: {hold_to_guidance: true, prime_mover: diesel, reduction: secondary, grade: 6, R_a: 1.2}, expect: {accuracy: 0.75, finish: 0.48}}
  - {given: {hold_to_guidance: true, prime_mover: electric_motor, reduction: primary, grade: 6, R_a: 1.2}, expect: {accuracy: not_applicable, guide_to_accuracy: ok}}
