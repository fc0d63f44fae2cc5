format: 1
source: "Worked from the text and the ISO methods by a separate script that shares nothing with rulekit"
examples:
  # Through-hardened spur pair
  - design: designs/spur.yaml
    expect: {
      F_t: 24579.9, v: 6.50938, eps_alpha: 1.64466, eps_beta: 0, pinion.sigma_Hlim: 815.274, pinion.sigma_Flim: 330.158,
      wheel.sigma_Hlim: 549.868, wheel.sigma_Flim: 212.263, K_A: 1, K_gamma: 1, K_v: 1.46169, f_sh: 3.65977,
      f_ma: 31.6228, c_gamma: 18.6882, K_Hbeta: 1.51705, K_Fbeta: 1.43021, Z_eps: 0.886067, K_Halpha: 1.028,
      K_Falpha: 1.028, Z_H: 2.47441, Z_beta: 1, Z_E: 189.8, Z_L: 1.03777, Z_v: 0.97548, Z_R: 0.918589,
      Y_beta: 1, pinion.Z_BD: 1.0347, pinion.sigma_H: 788.254, pinion.Z_N: 0.896275, pinion.Z_W: 1, pinion.sigma_HP: 590.866,
      pinion.s_Fn: 16.4558, pinion.h_F: 7.68532, pinion.rho_F: 3.35589, pinion.Y_F: 1.36293, pinion.Y_S: 2.18923,
      pinion.sigma_F: 139.729, pinion.Y_N: 0.879947, pinion.Y_deltarelT: 0.999425, pinion.Y_RrelT: 0.956738,
      pinion.sigma_FP: 389.704, pinion.pitting: 1.33407, pinion.bending: 0.35855, wheel.Z_BD: 1, wheel.sigma_H: 761.817,
      wheel.Z_N: 0.934518, wheel.Z_W: 1.01873, wheel.sigma_HP: 423.299, wheel.s_Fn: 17.9087, wheel.h_F: 9.22442,
      wheel.rho_F: 3.22215, wheel.Y_F: 1.38262, wheel.Y_S: 2.2256, wheel.sigma_F: 162.547, wheel.Y_N: 0.904293,
      wheel.Y_deltarelT: 1.00696, wheel.Y_RrelT: 0.963807, wheel.sigma_FP: 261.336, wheel.pitting: 1.79971,
      wheel.bending: 0.621985}

  # Overhung carburised pinion on an induction hardened wheel
  - design: designs/helical.yaml
    expect: {
      F_t: 83752, v: 13.134, eps_alpha: 1.60709, eps_beta: 0.738336, pinion.sigma_Hlim: 1500, pinion.sigma_Flim: 500,
      wheel.sigma_Hlim: 1184.96, wheel.sigma_Flim: 367.28, K_A: 1.3, K_gamma: 1, K_v: 1.09123, f_sh: 13.4222,
      f_ma: 11.6503, c_gamma: 18.9475, K_Hbeta: 1.25495, K_Fbeta: 1.25495, Z_eps: 0.817398, K_Halpha: 1,
      K_Falpha: 1, Z_H: 2.44221, Z_beta: 1.0049, Z_E: 189.8, Z_L: 0.991854, Z_v: 1.0082, Z_R: 1.01648,
      Y_beta: 0.950778, pinion.Z_BD: 1.00393, pinion.sigma_H: 947.128, pinion.Z_N: 1, pinion.Z_W: 1, pinion.sigma_HP: 1270.59,
      pinion.s_Fn: 19.1416, pinion.h_F: 9.89403, pinion.rho_F: 4.52455, pinion.Y_F: 1.44661, pinion.Y_S: 1.98361,
      pinion.sigma_F: 301.323, pinion.Y_N: 1, pinion.Y_deltarelT: 0.996246, pinion.Y_RrelT: 0.980471,
      pinion.sigma_FP: 604.98, pinion.pitting: 0.745422, pinion.bending: 0.498072, wheel.Z_BD: 1, wheel.sigma_H: 943.425,
      wheel.Z_N: 1, wheel.Z_W: 1, wheel.sigma_HP: 1003.73, wheel.s_Fn: 20.5957, wheel.h_F: 11.4131, wheel.rho_F: 4.70407,
      wheel.Y_F: 1.45576, wheel.Y_S: 1.96645, wheel.sigma_F: 300.607, wheel.Y_N: 1, wheel.Y_deltarelT: 0.996987,
      wheel.Y_RrelT: 0.971736, wheel.sigma_FP: 396.686, wheel.pitting: 0.939915, wheel.bending: 0.757794}

  # Fast double helical pair
  - design: designs/double-helical.yaml
    expect: {
      F_t: 85125.8, v: 61.0861, eps_alpha: 1.52297, eps_beta: 5.45925, pinion.sigma_Hlim: 1250, pinion.sigma_Flim: 420,
      wheel.sigma_Hlim: 801.038, wheel.sigma_Flim: 325.55, K_A: 1, K_gamma: 1, K_v: 1.11545, f_sh: 0.721753,
      f_ma: 9.55249, c_gamma: 18.5194, K_Hbeta: 1.21487, K_Fbeta: 1.2003, Z_eps: 0.810316, K_Halpha: 1,
      K_Falpha: 1, Z_H: 2.27312, Z_beta: 1.0594, Z_E: 189.8, Z_L: 0.897644, Z_v: 1.11074, Z_R: 1.08518,
      Y_beta: 0.775, pinion.Z_BD: 1, pinion.sigma_H: 459.36, pinion.Z_N: 0.85, pinion.Z_W: 1, pinion.sigma_HP: 958,
      pinion.s_Fn: 10.4149, pinion.h_F: 4.16425, pinion.rho_F: 2.02762, pinion.Y_F: 1.03951, pinion.Y_S: 2.37498,
      pinion.sigma_F: 142.528, pinion.Y_N: 0.85, pinion.Y_deltarelT: 1.00292, pinion.Y_RrelT: 0.994358,
      pinion.sigma_FP: 459.382, pinion.pitting: 0.479499, pinion.bending: 0.310261, wheel.Z_BD: 1, wheel.sigma_H: 459.36,
      wheel.Z_N: 0.861153, wheel.Z_W: 1.31391, wheel.sigma_HP: 817.211, wheel.s_Fn: 10.7277, wheel.h_F: 4.56504,
      wheel.rho_F: 1.85749, wheel.Y_F: 1.07327, wheel.Y_S: 2.44398, wheel.sigma_F: 151.432, wheel.Y_N: 0.857268,
      wheel.Y_deltarelT: 1.00486, wheel.Y_RrelT: 0.990325, wheel.sigma_FP: 358.358, wheel.pitting: 0.562106,
      wheel.bending: 0.422573}

  # Helical planet in its ring
  - design: designs/internal.yaml
    expect: {
      F_t: 61066.4, v: 7.36903, eps_alpha: 1.75992, eps_beta: 1.22392, pinion.sigma_Hlim: 1500, pinion.sigma_Flim: 425,
      wheel.sigma_Hlim: 998, wheel.sigma_Flim: 363, K_A: 1.3, K_gamma: 1.3, K_v: 1.1589, f_sh: 7.74946,
      f_ma: 10.5119, c_gamma: 23.9338, K_Hbeta: 1.23328, K_Fbeta: 1.23328, Z_eps: 0.753796, K_Halpha: 1.09315,
      K_Falpha: 1.09315, Z_H: 2.44664, Z_beta: 1.00768, Z_E: 189.8, Z_L: 0.988128, Z_v: 0.986286, Z_R: 0.999519,
      Y_beta: 0.916667, pinion.Z_BD: 1, pinion.sigma_H: 594.865, pinion.Z_N: 1, pinion.Z_W: 1, pinion.sigma_HP: 1217.64,
      pinion.s_Fn: 15.3261, pinion.h_F: 5.44763, pinion.rho_F: 3.28407, pinion.Y_F: 0.978256, pinion.Y_S: 2.37801,
      pinion.sigma_F: 316.901, pinion.Y_N: 1, pinion.Y_deltarelT: 0.998406, pinion.Y_RrelT: 0.971736,
      pinion.sigma_FP: 364.978, pinion.pitting: 0.488541, pinion.bending: 0.868275, wheel.Z_BD: 1, wheel.sigma_H: 594.865,
      wheel.Z_N: 1, wheel.Z_W: 1, wheel.sigma_HP: 810.133, wheel.s_Fn: 19.2514, wheel.h_F: 7.92603, wheel.rho_F: 2.4,
      wheel.Y_F: 0.891934, wheel.Y_S: 2.88599, wheel.sigma_F: 350.658, wheel.Y_N: 1, wheel.Y_deltarelT: 1.05831,
      wheel.Y_RrelT: 0.981941, wheel.sigma_FP: 477.01, wheel.pitting: 0.73428, wheel.bending: 0.735117}
