format: 1
source: "Worked from KR's text by a separate script that shares nothing with rulekit"
examples:
  # The check and the limits of the method
  - {given: {sigma_F: 350, sigma_FP: 350}, expect: {bending: pass}}
  - {given: {sigma_F: 351, sigma_FP: 350}, expect: {bending: fail}}
  - {design: tug, given: {Y_F: 1.3, Y_S: 2, K_Falpha: 1, K_Fbeta: 1.2, K_V: 1.1, alpha_n: 25, beta: 30}, expect: {pinion.sigma_F: ok}}
  - {design: tug, given: {Y_F: 1.3, Y_S: 2, K_Falpha: 1, K_Fbeta: 1.2, K_V: 1.1, alpha_n: 25.5}, expect: {pinion.sigma_F: refer}}
  - {design: tug, given: {Y_F: 1.3, Y_S: 2, K_Falpha: 1, K_Fbeta: 1.2, K_V: 1.1, beta: 30.5}, expect: {pinion.sigma_F: refer}}
  - {design: tug, given: {Y_F: 1.3, Y_S: 2, K_Falpha: 1, K_Fbeta: 1.2, K_V: 1.1, pinion.s_R: 35}, expect: {pinion.sigma_F: agree}}
  - {design: tug, given: {Y_F: 1.3, Y_S: 2, K_Falpha: 1, K_Fbeta: 1.2, K_V: 1.1, pinion.s_R: 36}, expect: {pinion.sigma_F: ok}}

  # Face width
  - {given: {pinion.b: 140, wheel.b: 100, m_n: 6}, expect: {pinion.b_F: 112, wheel.b_F: 100}}
  - {given: {pinion.b: 105, wheel.b: 100, m_n: 6}, expect: {pinion.b_F: 105}}
  - {given: {pinion.b: 140, wheel.b: 100, lead_modification: crowning}, expect: {b_F: 100}}
  - {given: {pinion.b: 140, wheel.b: 100, m_n: 6}, expect: {b_F: 100}, reading: common-width}

  # Stress correction and helix angle factors
  - {given: {s_Fn: 18, h_F: 10, q_s: 0.98}, expect: {Y_S: refer}}
  - {given: {s_Fn: 18, h_F: 10, q_s: 1}, expect: {Y_S: 1.434}}
  - {given: {s_Fn: 18, h_F: 10, q_s: 7.98}, expect: {Y_S: 3.30463}}
  - {given: {s_Fn: 18, h_F: 10, q_s: 8}, expect: {Y_S: refer}}
  - {given: {eps_beta: 0.6, beta: 10}, expect: {Y_beta: 0.95}}
  - {given: {eps_beta: 1.5, beta: 30}, expect: {Y_beta: 0.75}}
  - {given: {eps_beta: 1.5, beta: 36}, expect: {Y_beta: 0.75}}
  - {given: {eps_beta: 1.5, beta: 36}, expect: {Y_beta: 0.7}, reading: Y_beta=as-printed}

  # Rim thickness factor; the two formulas are those of ISO 6336-3
  - {expect: {Y_B: 1}}
  - {given: {s_R: 12, h: 24}, expect: {Y_B: refer}}
  - {given: {s_R: 13, h: 24}, expect: {Y_B: 2.27276}}
  - {given: {s_R: 28, h: 24}, expect: {Y_B: 1.04515}}
  - {given: {s_R: 28.8, h: 24}, expect: {Y_B: 1}}
  - {given: {internal: true, s_R: 10.5, m_n: 6}, expect: {wheel.Y_B: refer}}
  - {given: {internal: true, s_R: 11, m_n: 6}, expect: {wheel.Y_B: 1.73996}}
  - {given: {internal: true, s_R: 20, m_n: 6}, expect: {wheel.Y_B: 1.05245}}
  - {given: {internal: true, s_R: 21, m_n: 6}, expect: {wheel.Y_B: 1}}

  # Deep tooth and design factors
  - {given: {grade: 4, eps_alphan: 2.05}, expect: {Y_DT: 1}}
  - {given: {grade: 4, eps_alphan: 2.2}, expect: {Y_DT: 0.9008}}
  - {given: {grade: 4, eps_alphan: 2.5}, expect: {Y_DT: 0.701}}
  - {given: {grade: 3, eps_alphan: 2.6}, expect: {Y_DT: 0.7}}
  - {given: {grade: 5, eps_alphan: 2.6}, expect: {Y_DT: 1}}
  - {given: {sigma_Flim: 410}, expect: {sigma_FE: 820}}
  - {given: {duty: one_way}, expect: {Y_d: 1}}
  - {given: {duty: reversing}, expect: {Y_d: 0.9}}
  - {given: {duty: idler}, expect: {Y_d: 0.7}}
  - {given: {shrunk_on: true}, expect: {Y_d: refer}, note: shrink fit}

  # Table 4
  - {given: {treatment: carburised, q_s: 3.4}, expect: {rho_prime: 0.003, Y_deltarelT: 1.00793}}
  - {given: {treatment: induction_hardened, q_s: 3.4}, expect: {rho_prime: 0.003, Y_deltarelT: 1.00793}}
  - {given: {treatment: nitrided, q_s: 3.4}, expect: {rho_prime: 0.1005, Y_deltarelT: 1.03613}}
  - {given: {treatment: nitrided_alloy, q_s: 3.4}, expect: {rho_prime: 0.1005, Y_deltarelT: 1.03613}}
  - {given: {treatment: soft_nitrided, q_s: 3.4}, expect: {rho_prime: 0.1005, Y_deltarelT: 1.03613}}
  - {given: {treatment: through_hardened_alloy, R_e: 490}, expect: {rho_prime: refer}}
  - {given: {treatment: through_hardened_alloy, R_e: 500}, expect: {rho_prime: 0.0281}}
  - {given: {treatment: through_hardened_alloy, R_e: 600}, expect: {rho_prime: 0.0194}}
  - {given: {treatment: through_hardened_alloy, R_e: 650}, expect: {rho_prime: 0.01615}}
  - {given: {treatment: through_hardened_alloy, R_e: 800}, expect: {rho_prime: 0.0064}}
  - {given: {treatment: through_hardened_alloy, R_e: 1000}, expect: {rho_prime: 0.0014}}
  - {given: {treatment: through_hardened_alloy, R_e: 1010}, expect: {rho_prime: refer}}

  # Table 5
  - {given: {treatment: carburised, Rz_root: 0.8}, expect: {Y_RrelT: 1.12}}
  - {given: {treatment: carburised, Rz_root: 1}, expect: {Y_RrelT: 1.10703}}
  - {given: {treatment: carburised, Rz_root: 40}, expect: {Y_RrelT: 0.907108}}
  - {given: {treatment: carburised, Rz_root: 42}, expect: {Y_RrelT: refer}}
  - {given: {treatment: normalised, sigma_b: 550, Rz_root: 0.8}, expect: {Y_RrelT: 1.07}}
  - {given: {treatment: normalised, sigma_b: 550, Rz_root: 1}, expect: {Y_RrelT: 1.07377}}
  - {given: {treatment: normalised, sigma_b: 550, Rz_root: 40}, expect: {Y_RrelT: 0.943984}}
  - {given: {treatment: normalised, sigma_b: 550, Rz_root: 42}, expect: {Y_RrelT: refer}}
  - {given: {treatment: nitrided, Rz_root: 0.8}, expect: {Y_RrelT: 1.025}}
  - {given: {treatment: nitrided, Rz_root: 1}, expect: {Y_RrelT: 1.02687}}
  - {given: {treatment: nitrided, Rz_root: 40}, expect: {Y_RrelT: 0.969044}}
  - {given: {treatment: nitrided, Rz_root: 42}, expect: {Y_RrelT: refer}}
  - {given: {treatment: through_hardened_alloy, sigma_b: 800, Rz_root: 18}, expect: {Y_RrelT: 0.963881}}
  - {given: {treatment: through_hardened_alloy, sigma_b: 790, Rz_root: 18}, expect: {Y_RrelT: 0.977405}}
  - {given: {treatment: induction_hardened, Rz_root: 18}, expect: {Y_RrelT: 0.963881}}
  - {given: {treatment: soft_nitrided, Rz_root: 18}, expect: {Y_RrelT: 0.983866}}

  # Table 6
  - {given: {treatment: through_hardened_alloy, m_n: 4.5}, expect: {Y_X: 1}}
  - {given: {treatment: through_hardened_alloy, m_n: 7}, expect: {Y_X: 0.988}}
  - {given: {treatment: through_hardened_alloy, m_n: 22}, expect: {Y_X: 0.898}}
  - {given: {treatment: through_hardened_alloy, m_n: 28}, expect: {Y_X: 0.862}}
  - {given: {treatment: through_hardened_alloy, m_n: 34}, expect: {Y_X: 0.85}}
  - {given: {treatment: carburised, m_n: 4.5}, expect: {Y_X: 1}}
  - {given: {treatment: carburised, m_n: 7}, expect: {Y_X: 0.98}}
  - {given: {treatment: carburised, m_n: 22}, expect: {Y_X: 0.83}}
  - {given: {treatment: carburised, m_n: 28}, expect: {Y_X: 0.8}}
  - {given: {treatment: carburised, m_n: 34}, expect: {Y_X: 0.8}}
  - {given: {treatment: through_hardened_alloy, m_n: 12}, expect: {Y_X: 0.31}, reading: Y_X=as-printed}
