format: 1
source: "Worked from the text, with the stand-ins that the clauses name, by a separate script that shares nothing with rulekit"
examples:
  # The check and the width
  - {given: {sigma_F: 400, sigma_FP: 400}, expect: {bending: pass}}
  - {given: {sigma_F: 401, sigma_FP: 400}, expect: {bending: fail}}
  - {given: {b_1: 130, b_2: 100, m_n: 5, lead_modification: crowning}, expect: {pinion.b_F: 110, wheel.b_F: 100}}
  - {given: {b_1: 106, b_2: 100, m_n: 5}, expect: {pinion.b_F: 106}}

  # Stress correction and helix angle factors
  - {given: {S_Fn: 20, h_F: 10, q_s: 0.99}, expect: {Y_S: refer}}
  - {given: {S_Fn: 20, h_F: 10, q_s: 1}, expect: {Y_S: 1.46}}
  - {given: {S_Fn: 20, h_F: 10, q_s: 9}, expect: {Y_S: 3.70419}}
  - {given: {internal: true, rho_ao: 3}, expect: {wheel.rho_F: 1.5}}
  - {given: {internal: true, rho_ao: 3}, expect: {wheel.rho_F: warn}}
  - {given: {internal: true, wheel.fillet_radius: 2.6}, expect: {wheel.rho_F: 2.6}}
  - {given: {eps_beta: 0.5, beta: 12}, expect: {Y_beta: 0.95}}
  - {given: {eps_beta: 2, beta: 12}, expect: {Y_beta: 0.9}}
  - {given: {eps_beta: 0.5, beta: 35}, expect: {Y_beta: 0.875}}
  - {given: {eps_beta: 2, beta: 35}, expect: {Y_beta: 0.75}}

  # Rim thickness factor
  - {expect: {Y_B: 1}}
  - {given: {S_R: 10, h: 20}, expect: {Y_B: refer}}
  - {given: {S_R: 10.2, h: 20}, expect: {Y_B: 2.36914}}
  - {given: {S_R: 23.8, h: 20}, expect: {Y_B: 1.01346}}
  - {given: {S_R: 24, h: 20}, expect: {Y_B: 1}}
  - {given: {internal: true, S_R: 14, m_n: 8}, expect: {wheel.Y_B: refer}}
  - {given: {internal: true, S_R: 14.2, m_n: 8}, expect: {wheel.Y_B: 1.77714}}
  - {given: {internal: true, S_R: 27.8, m_n: 8}, expect: {wheel.Y_B: 1.00458}}
  - {given: {internal: true, S_R: 28, m_n: 8}, expect: {wheel.Y_B: 1}}

  # Table 1.4.9
  - {given: {grade: 4, eps_alphan: 2.05}, expect: {Y_DT: 1}}
  - {given: {grade: 4, eps_alphan: 2.06}, expect: {Y_DT: 0.99404}}
  - {given: {grade: 4, eps_alphan: 2.5}, expect: {Y_DT: 0.701}}
  - {given: {grade: 4, eps_alphan: 2.51}, expect: {Y_DT: 0.7}}
  - {given: {grade: 5, eps_alphan: 2.3}, expect: {Y_DT: 1}}

  # Table 1.4.8
  - {given: {treatment: through_hardened_carbon, sigma_B: 700}, expect: {sigma_Flim: 213}}
  - {given: {treatment: through_hardened_alloy, sigma_B: 900}, expect: {sigma_Flim: 275}}
  - {given: {treatment: soft_nitrided}, expect: {sigma_Flim: 330}}
  - {given: {treatment: induction_hardened, HV: 560}, expect: {sigma_Flim: 321}}
  - {given: {treatment: nitrided}, expect: {sigma_Flim: 390}}
  - {given: {treatment: nitrided_alloy}, expect: {sigma_Flim: 390}}
  - {given: {treatment: carburised, CrNiMo: true}, expect: {sigma_Flim: 450}}
  - {given: {treatment: carburised}, expect: {sigma_Flim: 410}}
  - {given: {treatment: normalised, sigma_B: 500}, expect: {sigma_Flim: 195}}

  # Table 1.4.10 and notch sensitivity
  - {given: {treatment: carburised}, expect: {rho_prime: 0.003}}
  - {given: {treatment: induction_hardened}, expect: {rho_prime: 0.003}}
  - {given: {treatment: soft_nitrided}, expect: {rho_prime: 0.1005}}
  - {given: {treatment: nitrided}, expect: {rho_prime: 0.1005}}
  - {given: {treatment: through_hardened_alloy, R_e: 499}, expect: {rho_prime: refer}}
  - {given: {treatment: through_hardened_alloy, R_e: 500}, expect: {rho_prime: 0.0281}}
  - {given: {treatment: through_hardened_alloy, R_e: 600}, expect: {rho_prime: 0.0194}}
  - {given: {treatment: through_hardened_alloy, R_e: 700}, expect: {rho_prime: 0.0129}}
  - {given: {treatment: through_hardened_alloy, R_e: 800}, expect: {rho_prime: 0.0064}}
  - {given: {treatment: through_hardened_alloy, R_e: 1000}, expect: {rho_prime: 0.0014}}
  - {given: {treatment: through_hardened_alloy, R_e: 1001}, expect: {rho_prime: refer}}
  - {given: {rho_prime: 0.1005, q_s: 1.5}, expect: {Y_deltarelT: 0.9527}}

  # Surface and size
  - {given: {treatment: carburised, R_a: 3}, expect: {Y_RrelT: 0.963881}}
  - {given: {treatment: nitrided, Rz_root: 18}, expect: {Y_RrelT: 0.991665}}
  - {given: {treatment: soft_nitrided, Rz_root: 18}, expect: {Y_RrelT: 0.991665}}
  - {given: {treatment: through_hardened_alloy, m_n: 5}, expect: {Y_x: 1}}
  - {given: {treatment: through_hardened_alloy, m_n: 6}, expect: {Y_x: 0.994}}
  - {given: {treatment: through_hardened_alloy, m_n: 29}, expect: {Y_x: 0.856}}
  - {given: {treatment: through_hardened_alloy, m_n: 30}, expect: {Y_x: 0.85}}
  - {given: {treatment: through_hardened_alloy, m_n: 40}, expect: {Y_x: 0.85}}
  - {given: {treatment: carburised, m_n: 4}, expect: {Y_x: 1}}
  - {given: {treatment: carburised, m_n: 6}, expect: {Y_x: 0.99}}
  - {given: {treatment: carburised, m_n: 24}, expect: {Y_x: 0.81}}
  - {given: {treatment: carburised, m_n: 25}, expect: {Y_x: 0.8}}
  - {given: {treatment: carburised, m_n: 40}, expect: {Y_x: 0.8}}

  # Design factor
  - {expect: {Y_D: 1, Y_d: 1}}
  - {given: {shot_peened: true}, expect: {Y_D: 0.83, Y_d: 1.20482}}
  - {given: {duty: idler}, expect: {Y_D: 1.5, Y_d: 0.666667}}
  - {given: {duty: idler, shot_peened: true}, expect: {Y_D: 1.245, Y_d: 0.803213}}
  - {given: {shrunk_on: true}, expect: {Y_D: 1.25, Y_d: 0.8}}
  - {given: {shrunk_on: true, shot_peened: true}, expect: {Y_D: 1.0375, Y_d: 0.963855}}
  - {given: {shrunk_on: true, duty: idler}, expect: {Y_D: 1.875, Y_d: 0.533333}}
  - {given: {shrunk_on: true, duty: idler, shot_peened: true}, expect: {Y_D: 1.55625, Y_d: 0.64257}}
  - {given: {duty: reversing}, expect: {Y_D: 1}}
  - {given: {duty: reversing}, expect: {Y_D: warn}}
  - {given: {shrunk_on: true, d_s: 600, P_r: 40}, expect: {Y_D_shrunk: refer, Y_D_fit: refer}}
  - {given: {shrunk_on: true, d_s: 600, P_r: 40, Y_D_fit: 1.1}, expect: {Y_D: 1.1}}
  - {given: {shrunk_on: true}, expect: {d_s: refer, P_r: refer}}
