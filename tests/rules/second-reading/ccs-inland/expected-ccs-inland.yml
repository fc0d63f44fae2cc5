# The figures of a model's blind reading of ccs-inland. ../README.md explains them.
01-spur-soft:
  blind: {eps_alpha: 1.62614, eps_beta: 0.0, F_t: 25306.6, v: 6.32246, K_A: 1.3, K_gamma: 1.0, K_v: 1.35327, K_Fbeta: 1.41348,
    Z_H: 2.44171, Z_E: 189.8, Z_eps: 0.889542, Z_beta: 1.0, pinion.sigma_Hlim: 777.0, wheel.sigma_Hlim: 550.0, Z_L: 1.03777,
    Z_v: 0.973915, Z_R: 0.881579, Y_beta: 1.0, Y_DT: 1.0, S_H: 1.15, S_F: 1.4, pinion.Z_BD: 1.02576, pinion.sigma_H: 900.979,
    pinion.Z_W: 1.0, pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 602.015, pinion.pitting: 1.49661, pinion.Y_F: 1.29151,
    pinion.Y_S: 2.20676, pinion.Y_B: 1.0, pinion.sigma_F: 206.626, pinion.sigma_FE: 588.0, pinion.Y_deltarelT: 0.999221, pinion.Y_RrelT: 0.956738,
    pinion.Y_X: 0.988, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 396.699, pinion.bending: 0.520864, wheel.Z_BD: 1.0,
    wheel.sigma_H: 878.356, wheel.Z_W: 1.0113, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 430.954, wheel.pitting: 2.03817,
    wheel.Y_F: 1.36226, wheel.Y_S: 2.17843, wheel.Y_B: 1.0, wheel.sigma_F: 222.318, wheel.sigma_FE: 410.0, wheel.Y_deltarelT: 1.00262,
    wheel.Y_RrelT: 0.963807, wheel.Y_X: 0.988, wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 279.6, wheel.bending: 0.795128,
    pinion.shaft: 57.6643, wheel.shaft: 101.214}
02-helical-carburised:
  blind: {eps_alpha: 1.58301, eps_beta: 1.01227, F_t: 189371.0, v: 12.6736, K_A: 1.3, K_gamma: 1.0, K_v: 1.04228, K_Fbeta: 1.193,
    Z_H: 2.42192, Z_E: 189.8, Z_eps: 0.794801, Z_beta: 1.00931, pinion.sigma_Hlim: 1550.0, wheel.sigma_Hlim: 1550.0, Z_L: 0.992153,
    Z_v: 1.00678, Z_R: 1.02866, Y_beta: 0.908333, Y_DT: 1.0, S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.0, pinion.sigma_H: 984.675,
    pinion.Z_W: 1.0, pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1327.19, pinion.pitting: 0.741925, pinion.Y_F: 1.33543,
    pinion.Y_S: 2.02367, pinion.Y_B: 1.0, pinion.sigma_F: 295.374, pinion.sigma_FE: 920.0, pinion.Y_deltarelT: 0.996257, pinion.Y_RrelT: 0.980471,
    pinion.Y_X: 0.93, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 539.194, pinion.bending: 0.547807, wheel.Z_BD: 1.0,
    wheel.sigma_H: 984.675, wheel.Z_W: 1.0, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 1327.19, wheel.pitting: 0.741925,
    wheel.Y_F: 1.41765, wheel.Y_S: 1.9808, wheel.Y_B: 1.0, wheel.sigma_F: 325.332, wheel.sigma_FE: 850.0, wheel.Y_deltarelT: 0.99709,
    wheel.Y_RrelT: 0.980471, wheel.Y_X: 0.93, wheel.Y_d: 0.9, wheel.Y_N: 1.0, wheel.sigma_FP: 448.726, wheel.bending: 0.725012,
    wheel.shaft: 283.324}
03-double-helical:
  blind: {eps_alpha: 1.47754, eps_beta: 4.73219, F_t: 145014.0, v: 28.9627, K_A: 1.0, K_gamma: 1.0, K_Fbeta: 1.3698, Z_H: 2.25699,
    Z_E: 189.8, Z_eps: 0.822678, Z_beta: 1.06422, pinion.sigma_Hlim: 1280.0, wheel.sigma_Hlim: 792.4, Z_L: 0.897644, Z_v: 1.06736,
    Z_R: 1.08306, Y_beta: 0.766667, Y_DT: 1.0, S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.0, pinion.sigma_H: 627.983, pinion.Z_W: 1.0,
    pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1106.87, pinion.pitting: 0.567348, pinion.Y_F: 1.05729, pinion.Y_S: 2.4161,
    pinion.Y_B: 1.0, pinion.sigma_F: 188.031, pinion.sigma_FE: 750.0, pinion.Y_deltarelT: 1.00397, pinion.Y_RrelT: 0.994358,
    pinion.Y_X: 0.99, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 478.221, pinion.bending: 0.393189, wheel.Z_BD: 1.0,
    wheel.sigma_H: 627.983, wheel.Z_W: 1.2706, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 870.646, wheel.pitting: 0.721284,
    wheel.Y_F: 1.06831, wheel.Y_S: 2.61651, wheel.Y_B: 1.0, wheel.sigma_F: 205.749, wheel.sigma_FE: 600.0, wheel.Y_deltarelT: 1.00972,
    wheel.Y_RrelT: 0.990325, wheel.Y_X: 0.994, wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 384.754, wheel.bending: 0.534756,
    quill_shaft: 98.4702}
04-internal:
  blind: {eps_alpha: 1.82409, eps_beta: 0.0, F_t: 71345.3, v: 7.28849, K_A: 1.0, K_gamma: 1.2, K_v: 1.18471, K_Fbeta: 1.20588,
    Z_H: 2.49457, Z_E: 189.8, Z_eps: 0.851648, Z_beta: 1.0, pinion.sigma_Hlim: 1550.0, wheel.sigma_Hlim: 648.55, Z_L: 0.985179,
    Z_v: 0.981679, Z_R: 1.01387, Y_beta: 1.0, Y_DT: 1.0, S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.01547, pinion.sigma_H: 674.996,
    pinion.Z_W: 1.0, pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1266.54, pinion.pitting: 0.532947, pinion.Y_F: 1.04099,
    pinion.Y_S: 2.40788, pinion.Y_B: 1.0, pinion.sigma_F: 294.79, pinion.sigma_FE: 830.0, pinion.Y_deltarelT: 0.999637, pinion.Y_RrelT: 0.971736,
    pinion.Y_X: 0.97, pinion.Y_d: 0.7, pinion.Y_N: 1.0, pinion.sigma_FP: 353.189, pinion.bending: 0.834653, wheel.Z_BD: 1.0,
    wheel.sigma_H: 664.714, wheel.Z_W: 1.19336, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 632.415, wheel.pitting: 1.05107,
    wheel.Y_F: 0.900203, wheel.Y_S: 2.94675, wheel.Y_B: 1.17361, wheel.sigma_F: 366.133, wheel.sigma_FE: 403.2, wheel.Y_deltarelT: 1.02859,
    wheel.Y_RrelT: 0.956738, wheel.Y_X: 0.982, wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 251.384, wheel.bending: 1.45647}
05-hard-on-soft:
  blind: {eps_alpha: 1.62184, eps_beta: 0.646537, F_t: 109700.0, v: 8.20416, K_A: 1.4, K_gamma: 1.0, K_v: 1.09776, K_Fbeta: 1.20253,
    Z_H: 2.43244, Z_E: 189.8, Z_eps: 0.823919, Z_beta: 1.00375, pinion.sigma_Hlim: 1170.0, wheel.sigma_Hlim: 718.2, Z_L: 0.9354,
    Z_v: 0.988373, Z_R: 0.942994, Y_beta: 0.962285, Y_DT: 1.0, S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.00626, pinion.sigma_H: 1090.03,
    pinion.Z_W: 1.0, pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 850.026, pinion.pitting: 1.28235, pinion.Y_F: 1.21205,
    pinion.Y_S: 2.30591, pinion.Y_B: 1.0, pinion.sigma_F: 411.171, pinion.sigma_FE: 545.7, pinion.Y_deltarelT: 1.00096, pinion.Y_RrelT: 0.971736,
    pinion.Y_X: 0.96, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 328.743, pinion.bending: 1.25074, wheel.Z_BD: 1.0,
    wheel.sigma_H: 1083.24, wheel.Z_W: 1.12575, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 587.397, wheel.pitting: 1.84414,
    wheel.Y_F: 1.31735, wheel.Y_S: 2.27313, wheel.Y_B: 1.0, wheel.sigma_F: 440.54, wheel.sigma_FE: 536.0, wheel.Y_deltarelT: 1.00692,
    wheel.Y_RrelT: 0.944123, wheel.Y_X: 0.976, wheel.Y_d: 0.8, wheel.Y_N: 1.0, wheel.sigma_FP: 256.683, wheel.bending: 1.71628}
06-nitrided:
  blind: {eps_alpha: 1.59034, eps_beta: 1.46312, F_t: 92656.4, v: 14.0303, K_A: 1.0, K_gamma: 1.0, K_v: 1.10395, K_Fbeta: 1.204,
    Z_H: 2.38264, Z_E: 189.8, Z_eps: 0.792967, Z_beta: 1.01519, pinion.sigma_Hlim: 1280.0, wheel.sigma_Hlim: 1000.0, Z_L: 0.988168,
    Z_v: 1.01614, Z_R: 1.04358, Y_beta: 0.883333, Y_DT: 1.0, S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.0, pinion.sigma_H: 671.74,
    pinion.Z_W: 1.0, pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1117.74, pinion.pitting: 0.600983, pinion.Y_F: 1.24208,
    pinion.Y_S: 2.23258, pinion.Y_B: 1.0, pinion.sigma_F: 168.143, pinion.sigma_FE: 750.0, pinion.Y_deltarelT: 0.99772, pinion.Y_RrelT: 1.025,
    pinion.Y_X: 0.95, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 470.095, pinion.bending: 0.357678, wheel.Z_BD: 1.0,
    wheel.sigma_H: 671.74, wheel.Z_W: 1.0, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 873.231, wheel.pitting: 0.769259,
    wheel.Y_F: 1.24709, wheel.Y_S: 2.34077, wheel.Y_B: 1.0, wheel.sigma_F: 177.001, wheel.sigma_FE: 650.0, wheel.Y_deltarelT: 1.01641,
    wheel.Y_RrelT: 0.991154, wheel.Y_X: 0.95, wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 401.343, wheel.bending: 0.441021}
  reason: The reader took K_Fbeta = K_Hbeta with crowning too. Clause 1.5.4.3 names only relief of the tip or the root.
  reading: K_Fbeta=end-relief-or-crowning
  revised: {K_Fbeta: 1.17814, pinion.sigma_F: 164.531, pinion.bending: 0.349995, wheel.sigma_F: 173.199, wheel.bending: 0.431548}
07-auxiliary-light:
  blind: {eps_alpha: 1.64109, eps_beta: 4.3869, F_t: 12004.4, v: 9.99633, K_A: 1.0, K_gamma: 1.0, K_v: 1.74315, K_Fbeta: 1.78565,
    Z_H: 2.40301, Z_E: 189.8, Z_eps: 0.780609, Z_beta: 1.01995, pinion.sigma_Hlim: 821.8, wheel.sigma_Hlim: 518.5, Z_L: 1.08951,
    Z_v: 0.999978, Z_R: 0.917741, Y_beta: 0.866667, Y_DT: 1.0, S_H: 1.15, S_F: 1.4, pinion.Z_BD: 1.0, pinion.sigma_H: 565.407,
    pinion.Z_W: 1.0, pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 714.511, pinion.pitting: 0.79132, pinion.Y_F: 1.19119,
    pinion.Y_S: 2.23208, pinion.Y_B: 1.0, pinion.sigma_F: 136.118, pinion.sigma_FE: 628.0, pinion.Y_deltarelT: 0.998288, pinion.Y_RrelT: 0.963881,
    pinion.Y_X: 1.0, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 431.629, pinion.bending: 0.315358, wheel.Z_BD: 1.0,
    wheel.sigma_H: 565.407, wheel.Z_W: 1.01959, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 459.639, wheel.pitting: 1.23011,
    wheel.Y_F: 1.16052, wheel.Y_S: 2.4405, wheel.Y_B: 1.0, wheel.sigma_F: 147.895, wheel.sigma_FE: 392.5, wheel.Y_deltarelT: 1.01227,
    wheel.Y_RrelT: 0.977405, wheel.Y_X: 1.0, wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 277.386, wheel.bending: 0.533174}
08-steep-helix:
  blind: {eps_alpha: 1.4939, eps_beta: 2.86178, F_t: 27327.0, v: 54.8907, K_A: 1.2, K_gamma: 1.0, K_Fbeta: 1.209, Z_H: 2.24465,
    Z_E: 189.8, Z_eps: 0.818162, Z_beta: 1.03853, pinion.sigma_Hlim: 1550.0, wheel.sigma_Hlim: 1550.0, Z_L: 0.93128, Z_v: 1.04905,
    Z_R: 1.05158, Y_beta: 0.816667, Y_DT: 1.0, S_H: 1.15, S_F: 1.4, pinion.Z_BD: 1.0, pinion.sigma_H: 519.027, pinion.Z_W: 1.0,
    pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1384.68, pinion.pitting: 0.374834, pinion.Y_F: 1.06694, pinion.Y_S: 2.39519,
    pinion.Y_B: 1.0, pinion.sigma_F: 160.519, pinion.sigma_FE: 1030.0, pinion.Y_deltarelT: 1.00171, pinion.Y_RrelT: 1.00165,
    pinion.Y_X: 1.0, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 738.188, pinion.bending: 0.21745, wheel.Z_BD: 1.0,
    wheel.sigma_H: 519.027, wheel.Z_W: 1.0, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 1384.68, wheel.pitting: 0.374834,
    wheel.Y_F: 1.03624, wheel.Y_S: 2.5461, wheel.Y_B: 1.48022, wheel.sigma_F: 245.306, wheel.sigma_FE: 920.0, wheel.Y_deltarelT: 1.00512,
    wheel.Y_RrelT: 1.00165, wheel.Y_X: 1.0, wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 661.599, wheel.bending: 0.370778}
09-large-module:
  blind: {eps_alpha: 1.51512, eps_beta: 0.957589, F_t: 659561.0, v: 5.7614, K_A: 1.3, K_gamma: 1.0, K_v: 1.02996, K_Fbeta: 1.25259,
    Z_H: 2.37595, Z_E: 189.8, Z_eps: 0.816792, Z_beta: 1.00621, pinion.sigma_Hlim: 1550.0, wheel.sigma_Hlim: 835.8, Z_L: 1.13576,
    Z_v: 0.969012, Z_R: 1.02114, Y_beta: 0.928181, Y_DT: 1.0, S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.00109, pinion.sigma_H: 912.445,
    pinion.Z_W: 1.0, pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1451.62, pinion.pitting: 0.628572, pinion.Y_F: 1.27341,
    pinion.Y_S: 2.3016, pinion.Y_B: 1.0, pinion.sigma_F: 222.576, pinion.sigma_FE: 850.0, pinion.Y_deltarelT: 1.00228, pinion.Y_RrelT: 0.956738,
    pinion.Y_X: 0.8, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 420.687, pinion.bending: 0.529079, wheel.Z_BD: 1.0,
    wheel.sigma_H: 911.449, wheel.Z_W: 1.22247, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 956.885, wheel.pitting: 0.952518,
    wheel.Y_F: 1.48352, wheel.Y_S: 2.08182, wheel.Y_B: 1.0, wheel.sigma_F: 243.923, wheel.sigma_FE: 644.0, wheel.Y_deltarelT: 0.999975,
    wheel.Y_RrelT: 0.928252, wheel.Y_X: 0.874, wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 337.071, wheel.bending: 0.723657}
10-deep-teeth:
  blind: {eps_alpha: 2.30858, eps_beta: 3.14762, F_t: 79286.6, v: 13.8737, K_A: 1.3, K_gamma: 1.0, K_v: 1.0075, K_Fbeta: 1.21981,
    Z_H: 2.5295, Z_E: 189.8, Z_eps: 0.658154, Z_beta: 1.02541, Z_L: 0.992153, Z_v: 1.00943, Z_R: 1.04981, Y_beta: 0.85, Y_DT: 0.7,
    S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.0, pinion.sigma_H: 714.718, pinion.Z_W: 1.0, pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1314.24,
    pinion.pitting: 0.543826, pinion.Y_F: 1.23261, pinion.Y_S: 2.05607, pinion.Y_B: 1.0, pinion.sigma_F: 238.765, pinion.sigma_FE: 1000.0,
    pinion.Y_deltarelT: 0.995214, pinion.Y_RrelT: 1.01501, pinion.Y_X: 1.0, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 651.71,
    pinion.bending: 0.366367, wheel.Z_BD: 1.0, wheel.sigma_H: 714.718, wheel.Z_W: 1.0, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 1057.53,
    wheel.pitting: 0.675841, wheel.Y_F: 1.09877, wheel.Y_S: 2.46531, wheel.Y_B: 1.0, wheel.sigma_F: 255.204, wheel.sigma_FE: 738.0,
    wheel.Y_deltarelT: 1.00452, wheel.Y_RrelT: 1.01501, wheel.Y_X: 1.0, wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 485.457,
    wheel.bending: 0.525698}
