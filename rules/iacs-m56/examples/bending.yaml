format: 1
source: "Worked from the text by a separate script that shares nothing with rulekit"
examples:
  # The check and the limits of the method
  - {given: {sigma_F: 400, sigma_FP: 400}, expect: {bending: pass}}
  - {given: {sigma_F: 401, sigma_FP: 400}, expect: {bending: fail}}
  - given: {F_t: 10000, b_F: 50, m_n: 4, alpha_n: 25.1, beta: 10, Y_F: 1, Y_S: 1, Y_beta: 1, Y_B: 1, Y_DT: 1, K_A: 1, K_gamma: 1, K_v: 1, K_Falpha: 1, K_Fbeta: 1}
    expect: {pinion.sigma_F: refer}
  - given: {F_t: 10000, b_F: 50, m_n: 4, alpha_n: 25, beta: 10, Y_F: 1, Y_S: 1, Y_beta: 1, Y_B: 1, Y_DT: 1, K_A: 1, K_gamma: 1, K_v: 1, K_Falpha: 1, K_Fbeta: 1}
    expect: {pinion.sigma_F: ok}
  - given: {F_t: 10000, b_F: 50, m_n: 4, alpha_n: 20, beta: 30.1, Y_F: 1, Y_S: 1, Y_beta: 1, Y_B: 1, Y_DT: 1, K_A: 1, K_gamma: 1, K_v: 1, K_Falpha: 1, K_Fbeta: 1}
    expect: {pinion.sigma_F: refer}
  - given: {F_t: 10000, b_F: 50, m_n: 4, alpha_n: 20, beta: 30, Y_F: 1, Y_S: 1, Y_beta: 1, Y_B: 1, Y_DT: 1, K_A: 1, K_gamma: 1, K_v: 1, K_Falpha: 1, K_Fbeta: 1}
    expect: {pinion.sigma_F: ok}
  - given: {F_t: 10000, b_F: 50, m_n: 4, alpha_n: 20, beta: 10, Y_F: 1, Y_S: 1, Y_beta: 1, Y_B: 1, Y_DT: 1, K_A: 1, K_gamma: 1, K_v: 1, K_Falpha: 1, K_Fbeta: 1, pinion.s_R: 14}
    expect: {pinion.sigma_F: agree}
  - given: {F_t: 10000, b_F: 50, m_n: 4, alpha_n: 20, beta: 10, Y_F: 1, Y_S: 1, Y_beta: 1, Y_B: 1, Y_DT: 1, K_A: 1, K_gamma: 1, K_v: 1, K_Falpha: 1, K_Fbeta: 1, pinion.s_R: 14.1}
    expect: {pinion.sigma_F: ok}

  # Face width
  - {given: {b_1: 130, b_2: 100, m_n: 5}, expect: {pinion.b_F: 110, wheel.b_F: 100}}
  - {given: {b_1: 106, b_2: 100, m_n: 5}, expect: {pinion.b_F: 106}}
  - {given: {b_1: 130, b_2: 100, lead_modification: end_relief}, expect: {b_F: 100}}

  # Stress correction and helix angle factors
  - {given: {s_Fn: 20, h_F: 10, q_s: 0.99}, expect: {Y_S: refer}}
  - {given: {s_Fn: 20, h_F: 10, q_s: 1}, expect: {Y_S: 1.46}}
  - {given: {s_Fn: 20, h_F: 10, q_s: 7.99}, expect: {Y_S: 3.52199}}
  - {given: {s_Fn: 20, h_F: 10, q_s: 8}, expect: {Y_S: 3.52386}}
  - {given: {s_Fn: 20, h_F: 10, q_s: 8.01}, expect: {Y_S: refer}}
  - {given: {eps_beta: 0.5, beta: 12}, expect: {Y_beta: 0.95}}
  - {given: {eps_beta: 2, beta: 12}, expect: {Y_beta: 0.9}}
  - {given: {eps_beta: 2, beta: 35}, expect: {Y_beta: 0.75}}

  # Rim thickness factor
  - {expect: {Y_B: 1}}
  - {given: {s_R: 10, h: 20}, expect: {Y_B: refer}}
  - {given: {s_R: 10.2, h: 20}, expect: {Y_B: 2.36914}}
  - {given: {s_R: 23.8, h: 20}, expect: {Y_B: 1.01346}}
  - {given: {s_R: 24, h: 20}, expect: {Y_B: 1}}
  - {given: {internal: true, s_R: 14, m_n: 8}, expect: {wheel.Y_B: refer}}
  - {given: {internal: true, s_R: 14.2, m_n: 8}, expect: {wheel.Y_B: 1.77714}}
  - {given: {internal: true, s_R: 27.8, m_n: 8}, expect: {wheel.Y_B: 1.00458}}
  - {given: {internal: true, s_R: 28, m_n: 8}, expect: {wheel.Y_B: 1}}

  # Deep tooth factor
  - {given: {grade: 4, eps_alphan: 2.05}, expect: {Y_DT: 1}}
  - {given: {grade: 4, eps_alphan: 2.06}, expect: {Y_DT: 0.99404}}
  - {given: {grade: 4, eps_alphan: 2.5}, expect: {Y_DT: 0.701}}
  - {given: {grade: 4, eps_alphan: 2.51}, expect: {Y_DT: 0.7}}
  - {given: {grade: 5, eps_alphan: 2.3}, expect: {Y_DT: 1}}
  - {given: {grade: 5, eps_alphan: 2.6}, expect: {Y_DT: 1}}

  # Endurance limit, design and life factors
  - {given: {sigma_Flim: 430}, expect: {sigma_FE: 860}}
  - {given: {duty: one_way}, expect: {Y_d: 1}}
  - {given: {duty: reversing}, expect: {Y_d: 0.9}}
  - {given: {duty: idler}, expect: {Y_d: 0.7}}
  - {given: {shrunk_on: true}, expect: {Y_d: agree}}

  # Notch sensitivity
  - {given: {treatment: carburised, q_s: 1.6}, expect: {rho_prime: 0.003, Y_deltarelT: 0.990754}}
  - {given: {treatment: induction_hardened, q_s: 1.6}, expect: {rho_prime: 0.003, Y_deltarelT: 0.990754}}
  - {given: {treatment: soft_nitrided, q_s: 1.6}, expect: {rho_prime: 0.1005, Y_deltarelT: 0.957897}}
  - {given: {treatment: nitrided_alloy, q_s: 1.6}, expect: {rho_prime: 0.1005, Y_deltarelT: 0.957897}}
  - {given: {treatment: nitrided, q_s: 1.6}, expect: {rho_prime: 0.1005, Y_deltarelT: 0.957897}}
  - {given: {treatment: through_hardened_alloy, R_e: 499}, expect: {rho_prime: refer}}
  - {given: {treatment: through_hardened_alloy, R_e: 500}, expect: {rho_prime: 0.0281}}
  - {given: {treatment: through_hardened_alloy, R_e: 600}, expect: {rho_prime: 0.0194}}
  - {given: {treatment: through_hardened_alloy, R_e: 700}, expect: {rho_prime: 0.0129}}
  - {given: {treatment: through_hardened_alloy, R_e: 800}, expect: {rho_prime: 0.0064}}
  - {given: {treatment: through_hardened_alloy, R_e: 1000}, expect: {rho_prime: 0.0014}}
  - {given: {treatment: through_hardened_alloy, R_e: 1001}, expect: {rho_prime: refer}}

  # Surface factor
  - {given: {treatment: through_hardened_alloy, sigma_B: 800, Rz_root: 0.9}, expect: {Y_RrelT: 1.12}}
  - {given: {treatment: through_hardened_alloy, sigma_B: 800, Rz_root: 1}, expect: {Y_RrelT: 1.10703}}
  - {given: {treatment: through_hardened_alloy, sigma_B: 800, Rz_root: 40}, expect: {Y_RrelT: 0.907108}}
  - {given: {treatment: through_hardened_alloy, sigma_B: 800, Rz_root: 41}, expect: {Y_RrelT: refer}}
  - {given: {treatment: normalised, sigma_B: 500, Rz_root: 0.9}, expect: {Y_RrelT: 1.07}}
  - {given: {treatment: normalised, sigma_B: 500, Rz_root: 1}, expect: {Y_RrelT: 1.07377}}
  - {given: {treatment: normalised, sigma_B: 500, Rz_root: 40}, expect: {Y_RrelT: 0.943984}}
  - {given: {treatment: normalised, sigma_B: 500, Rz_root: 41}, expect: {Y_RrelT: refer}}
  - {given: {treatment: nitrided, Rz_root: 0.9}, expect: {Y_RrelT: 1.025}}
  - {given: {treatment: nitrided, Rz_root: 1}, expect: {Y_RrelT: 1.02687}}
  - {given: {treatment: nitrided, Rz_root: 40}, expect: {Y_RrelT: 0.969044}}
  - {given: {treatment: nitrided, Rz_root: 41}, expect: {Y_RrelT: refer}}
  - {given: {treatment: through_hardened_alloy, sigma_B: 799, Rz_root: 20}, expect: {Y_RrelT: 0.973071}}

  # Size and safety factors
  - {given: {treatment: through_hardened_alloy, m_n: 5}, expect: {Y_X: 1}}
  - {given: {treatment: through_hardened_alloy, m_n: 6}, expect: {Y_X: 0.994}}
  - {given: {treatment: through_hardened_alloy, m_n: 29}, expect: {Y_X: 0.856}}
  - {given: {treatment: through_hardened_alloy, m_n: 32}, expect: {Y_X: 0.85}}
  - {given: {treatment: carburised, m_n: 4}, expect: {Y_X: 1}}
  - {given: {treatment: carburised, m_n: 6}, expect: {Y_X: 0.99}}
  - {given: {treatment: carburised, m_n: 24}, expect: {Y_X: 0.81}}
  - {given: {treatment: carburised, m_n: 26}, expect: {Y_X: 0.8}}
  - {given: {treatment: through_hardened_alloy, m_n: 10}, expect: {Y_X: 0.43}, reading: Y_X=as-printed}
  - {given: {service: main_propulsion}, expect: {S_F: 1.55 to 2.00}}
  - {given: {service: auxiliary}, expect: {S_F: 1.40 to 1.45}}

  # A treatment that the table of the surface factor does not name
  - {given: {treatment: soft_nitrided, Rz_root: 16}, expect: {Y_RrelT: 0.986004}}
