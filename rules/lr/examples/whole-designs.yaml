format: 1
source: "Worked from the text, with the stand-ins that the clauses name, by a separate script that shares nothing with rulekit"
examples:
  # Through-hardened spur pair with a shrunk rim
  - design: designs/spur.yaml
    expect: {
      K_A: 1.4, K_gamma: 1, F_t: 18862.8, v: 6.38357, eps_alpha: 1.65752, eps_beta: 0, K_v: 1.3199, c_gamma: 22.2514,
      f_sh: 2.33753, f_ma: 27, F_betax: 30.1089, y_beta: 16.0581, K_Hbeta: 1.49334, K_Fbeta: 1.42255,
      f_pb_eff: 15.0351, y_alpha: 4.00936, Z_eps: 0.883643, K_Halpha: 1, K_Falpha: 1, Z_H: 2.45918, Z_E: 189.8,
      Z_beta: 1, C_ZR: 0.15, Z_R: 0.881797, Z_v: 0.97443, S_H: 1.15, S_F: 1.4, Y_beta: 1, Y_DT: 1,
      pinion.s_Fn: 13.0066, pinion.h_F: 5.61341, pinion.rho_F: 2.45197, pinion.alpha_Fen: 21.0114,
      pinion.q_s: 2.65227, pinion.Y_F: 1.18669, pinion.Y_S: 2.33758, pinion.sigma_Hlim: 600, pinion.Z_X: 1,
      pinion.sigma_H: 805.812, pinion.sigma_HP: 448.304, pinion.pitting: 1.79747, pinion.Y_B: 1, pinion.b_F: 122,
      pinion.sigma_F: 187.904, pinion.sigma_Flim: 285, pinion.rho_prime: 0.00515, pinion.Y_deltarelT: 1.00183,
      pinion.Y_RrelT: 0.971736, pinion.Y_X: 0.994, pinion.Y_d: 1, pinion.sigma_FP: 393.98, pinion.bending: 0.476937,
      wheel.s_Fn: 13.4413, wheel.h_F: 6.73094, wheel.rho_F: 2.60347, wheel.alpha_Fen: 19.7405, wheel.q_s: 2.58142,
      wheel.Y_F: 1.34341, wheel.Y_S: 2.18082, wheel.sigma_Hlim: 600, wheel.Z_X: 1, wheel.sigma_H: 805.812,
      wheel.sigma_HP: 448.304, wheel.pitting: 1.79747, wheel.Y_B: 1.2336, wheel.b_F: 110, wheel.sigma_F: 271.52,
      wheel.sigma_Flim: 217.5, wheel.rho_prime: 0.02636, wheel.Y_deltarelT: 1.00204, wheel.Y_RrelT: 0.971736,
      wheel.Y_X: 0.994, wheel.Y_d: 0.8, wheel.sigma_FP: 240.585, wheel.bending: 1.12858}

  # Carburised helical pair with its shafts
  - design: designs/helical.yaml
    expect: {
      K_A: 1.3, K_gamma: 1, F_t: 167068, v: 13.2465, eps_alpha: 1.58564, eps_beta: 0.829911, K_v: 1.06906,
      c_gamma: 21.3703, f_sh: 11.6094, f_ma: 23, F_betax: 38.4404, y_beta: 5.76607, K_Hbeta: 1.30073,
      K_Fbeta: 1.25325, f_pb_eff: 7.03738, y_alpha: 0.527803, Z_eps: 0.812575, K_Halpha: 1, K_Falpha: 1, Z_H: 2.41135,
      Z_E: 189.8, Z_beta: 1.00621, C_ZR: 0.08, Z_R: 1.01435, Z_v: 1.00807, S_H: 1.4, S_F: 1.8, Y_beta: 0.937757,
      Y_DT: 1, pinion.s_Fn: 25.8652, pinion.h_F: 13.1586, pinion.rho_F: 6.0766, pinion.alpha_Fen: 21.8333,
      pinion.q_s: 2.12826, pinion.Y_F: 1.39895, pinion.Y_S: 1.99913, pinion.sigma_Hlim: 1500, pinion.Z_X: 0.99,
      pinion.sigma_H: 973.63, pinion.sigma_HP: 1084.62, pinion.pitting: 0.89767, pinion.Y_B: 1, pinion.b_F: 215,
      pinion.sigma_F: 295.794, pinion.sigma_Flim: 450, pinion.rho_prime: 0.003, pinion.Y_deltarelT: 0.996377,
      pinion.Y_RrelT: 0.971736, pinion.Y_X: 0.93, pinion.Y_d: 1.20482, pinion.sigma_FP: 542.434,
      pinion.bending: 0.545309, pinion.d_t: 115.077, pinion.shaft: 0.676923, wheel.s_Fn: 27.9884, wheel.h_F: 15.2285,
      wheel.rho_F: 6.00414, wheel.alpha_Fen: 20.1996, wheel.q_s: 2.33076, wheel.Y_F: 1.39791, wheel.Y_S: 2.02928,
      wheel.sigma_Hlim: 1500, wheel.Z_X: 0.99, wheel.sigma_H: 973.63, wheel.sigma_HP: 1084.62,
      wheel.pitting: 0.89767, wheel.Y_B: 1, wheel.b_F: 200, wheel.sigma_F: 322.534, wheel.sigma_Flim: 410,
      wheel.rho_prime: 0.003, wheel.Y_deltarelT: 0.99838, wheel.Y_RrelT: 0.971736, wheel.Y_X: 0.93, wheel.Y_d: 1,
      wheel.sigma_FP: 411.025, wheel.bending: 0.784707, wheel.d_t: 198.643, wheel.shaft: 0.863666}

  # Nitrided pinion on a through-hardened double helical wheel
  - design: designs/double-helical.yaml
    expect: {
      K_A: 1.1, K_gamma: 1, F_t: 283890, v: 14.09, eps_alpha: 1.4525, eps_beta: 4.64916, K_v: 1.04174,
      c_gamma: 18.6381, f_sh: 5.80918, f_ma: 9.5, F_betax: 17.2262, y_beta: 6.77198, K_Hbeta: 1.16771,
      K_Fbeta: 1.15475, f_pb_eff: 9.24529, y_alpha: 1.25533, Z_eps: 0.829741, K_Halpha: 1.01355, K_Falpha: 1.01355,
      Z_H: 2.25699, Z_E: 189.8, Z_beta: 1.06422, C_ZR: 0.15, Z_R: 1.05397, Z_v: 1.02119, S_H: 1.4, S_F: 1.8,
      Y_beta: 0.766667, Y_DT: 1, pinion.s_Fn: 19.9699, pinion.h_F: 7.55513, pinion.rho_F: 4.00821,
      pinion.alpha_Fen: 19.5925, pinion.q_s: 2.49112, pinion.Y_F: 1.02564, pinion.Y_S: 2.39387,
      pinion.sigma_Hlim: 814, pinion.Z_X: 0.981, pinion.sigma_H: 590.964, pinion.sigma_HP: 613.902,
      pinion.pitting: 0.962636, pinion.Y_B: 1, pinion.b_F: 560, pinion.sigma_F: 142.204, pinion.sigma_Flim: 390,
      pinion.rho_prime: 0.1005, pinion.Y_deltarelT: 0.999618, pinion.Y_RrelT: 0.993504, pinion.Y_X: 0.96,
      pinion.Y_d: 1, pinion.sigma_FP: 413.14, pinion.bending: 0.344202, wheel.s_Fn: 20.744, wheel.h_F: 8.82044,
      wheel.rho_F: 3.76426, wheel.alpha_Fen: 19.6131, wheel.q_s: 2.7554, wheel.Y_F: 1.10957, wheel.Y_S: 2.39295,
      wheel.sigma_Hlim: 814, wheel.Z_X: 0.981, wheel.sigma_H: 590.964, wheel.sigma_HP: 613.902,
      wheel.pitting: 0.962636, wheel.Y_B: 1, wheel.b_F: 560, wheel.sigma_F: 153.78, wheel.sigma_Flim: 280,
      wheel.rho_prime: 0.009, wheel.Y_deltarelT: 1.00393, wheel.Y_RrelT: 0.971736, wheel.Y_X: 0.976, wheel.Y_d: 1,
      wheel.sigma_FP: 296.22, wheel.bending: 0.519141}

  # Planet and ring
  - design: designs/internal.yaml
    expect: {
      K_A: 1.3, K_gamma: 1.2, F_t: 92412.5, v: 6.51592, eps_alpha: 1.78869, eps_beta: 0, K_v: 1.16324,
      c_gamma: 24.9903, f_sh: 11.9152, f_ma: 31, F_betax: 46.8472, y_beta: 15.3293, K_Hbeta: 1.4462,
      K_Fbeta: 1.39692, f_pb_eff: 16.9145, y_alpha: 2.25484, Z_eps: 0.858548, K_Halpha: 1, K_Falpha: 1, Z_H: 2.45765,
      Z_E: 189.8, Z_beta: 1, C_ZR: 0.15, Z_R: 0.992141, Z_v: 0.975535, S_H: 1.4, S_F: 1.8, Y_beta: 1, Y_DT: 1,
      pinion.s_Fn: 17.3926, pinion.h_F: 6.53182, pinion.rho_F: 3.33306, pinion.alpha_Fen: 19.2851,
      pinion.q_s: 2.60911, pinion.Y_F: 1.04107, pinion.Y_S: 2.45523, pinion.sigma_Hlim: 835, pinion.Z_X: 1,
      pinion.sigma_H: 726.585, pinion.sigma_HP: 577.264, pinion.pitting: 1.25867, pinion.Y_B: 1, pinion.b_F: 190,
      pinion.sigma_F: 393.935, pinion.sigma_Flim: 450, pinion.rho_prime: 0.003, pinion.Y_deltarelT: 1.00102,
      pinion.Y_RrelT: 0.971736, pinion.Y_X: 0.97, pinion.Y_d: 0.666667, pinion.sigma_FP: 314.515,
      pinion.bending: 1.25252, wheel.s_Fn: 19.0498, wheel.h_F: 8.73756, wheel.rho_F: 1.2, wheel.alpha_Fen: 20,
      wheel.q_s: 7.93744, wheel.Y_F: 1.15571, wheel.Y_S: 3.70244, wheel.sigma_Hlim: 835, wheel.Z_X: 1,
      wheel.sigma_H: 726.585, wheel.sigma_HP: 577.264, wheel.pitting: 1.25867, wheel.Y_B: 1.08156, wheel.b_F: 190,
      wheel.sigma_F: 713.247, wheel.sigma_Flim: 285, wheel.rho_prime: 0.0059, wheel.Y_deltarelT: 1.05255,
      wheel.Y_RrelT: 0.971736, wheel.Y_X: 0.982, wheel.Y_d: 1, wheel.sigma_FP: 318.056, wheel.bending: 2.24252}
