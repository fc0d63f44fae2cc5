format: 1
source: "Worked from the text, with the stand-ins that the clauses name, by a separate script that shares nothing with rulekit"
examples:
  # The check
  - {given: {sigma_F: 100, sigma_FP: 100}, expect: {bending: pass}}
  - {given: {sigma_F: 101, sigma_FP: 100}, expect: {bending: fail}}

  # Permissible stress
  - {given: {sigma_Flim: 100, Z_RF: 1.05, Y_S: 0.9}, expect: {sigma_FP: 116.667}}
  - {given: {sigma_Flim: 100, Z_RF: 1.05, Y_S: 0.9}, expect: {sigma_FP: 94.5}, reading: as-printed}
  - {given: {sigma_Flim: 100, Z_RF: 1.05, Y_S: 0.9, shrunk_on: true}, expect: {sigma_FP: 93.3333}}
  - {given: {sigma_Flim: 100, Z_RF: 1.05, Y_S: 0.9, shrunk_on: true}, expect: {sigma_FP: 75.6}, reading: as-printed}
  - {given: {sigma_Flim: 100, Z_RF: 1.05, Y_S: 0.9, duty: idler}, expect: {sigma_FP: warn}}
  - {expect: {Y_d: not_applicable}}
  - {given: {treatment: through_hardened_carbon, sigma_u: 700}, expect: {sigma_Flim: 89.7727}}
  - {given: {treatment: through_hardened_alloy, sigma_u: 925}, expect: {sigma_Flim: 100}}
  - {given: {treatment: normalised, sigma_u: 485}, expect: {sigma_Flim: 80}}
  - {given: {treatment: carburised, HRC: 60}, expect: {sigma_Flim: 158.868}}
  - {given: {treatment: nitrided, sigma_Flim_nitrided: 130}, expect: {sigma_Flim: 130}}
  - {given: {treatment: soft_nitrided, sigma_Flim_nitrided: 130}, expect: {sigma_Flim: 104}}
  - {given: {treatment: induction_hardened}, expect: {sigma_Flim: refer, sigma_Flim_nitrided: refer}}

  # Tooth form
  - {given: {beta: 12}, expect: {Y_beta: 0.9}}
  - {given: {beta: 30}, expect: {Y_beta: 0.75}}
  - {given: {beta: 35}, expect: {Y_beta: 0.75}}
  - {given: {alpha_n: 20, z_n: 30, h: 24, m_n: 10, x: 0.4}, expect: {Y_F: 2.42395}}
  - {given: {internal: true, alpha_n: 20, h: 24, m_n: 10}, expect: {wheel.Y_F: 2.21329}}
  - {given: {m_n: 10, fillet_radius: 4}, expect: {Y_S: 0.887324}}
  - {given: {m_n: 10, fillet_radius: 16}, expect: {Y_S: refer}}
  - {given: {m_n: 10, fillet_radius: 7}, expect: {fillet_is_consistent: warn}}
  - {given: {R_a: 1}, expect: {Z_RF: 1.03979}}
