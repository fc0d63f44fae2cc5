# The figures of a model's blind reading of rina. ../README.md explains them.
01-spur-soft:
  blind: {eps_alpha: 1.62614, eps_beta: 0.0, F_t: 25306.6, v: 6.32246, K_A: 1.4, K_gamma: 1.0, K_v: 1.33105, K_Fbeta: 1.41348,
    Z_H: 2.44171, Z_E: 189.8, Z_eps: 0.889542, Z_beta: 1.0, pinion.sigma_Hlim: 737.4, wheel.sigma_Hlim: 516.4, Z_L: 1.03777,
    Z_v: 0.973915, Z_R: 0.881579, Y_beta: 1.0, Y_DT: 1.0, S_H: 1.15, S_F: 1.3, pinion.Z_BD: 1.02576, pinion.sigma_H: 927.28,
    pinion.Z_W: 1.0, pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 571.333, pinion.pitting: 1.62301, pinion.Y_F: 1.29151,
    pinion.Y_S: 2.20676, pinion.Y_B: 1.0, pinion.sigma_F: 218.866, pinion.sigma_FE: 553.4, pinion.Y_deltarelT: 0.999221, pinion.Y_RrelT: 0.956738,
    pinion.Y_X: 0.988, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 402.076, pinion.bending: 0.544341, wheel.Z_BD: 1.0,
    wheel.sigma_H: 903.997, wheel.Z_W: 1.0113, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 404.626, wheel.pitting: 2.23415,
    wheel.Y_F: 1.36226, wheel.Y_S: 2.17843, wheel.Y_B: 1.0, wheel.sigma_F: 235.487, wheel.sigma_FE: 408.8, wheel.Y_deltarelT: 1.00262,
    wheel.Y_RrelT: 0.963807, wheel.Y_X: 0.988, wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 300.226, wheel.bending: 0.784365,
    pinion.shaft: 71.8746, wheel.shaft: 101.931}
  reason: The reader applied the margin of 200 HV to case a) only. In 2.4.10 it stands before both cases.
  reading: Z_W=margin-in-a-only
  revised: {wheel.Z_W: 1.0, wheel.sigma_HP: 400.104, wheel.pitting: 2.25941}
02-helical-carburised:
  blind: {eps_alpha: 1.58301, eps_beta: 1.01227, F_t: 189371.0, v: 12.6736, K_A: 1.3, K_gamma: 1.0, K_v: 1.04228, K_Fbeta: 1.16359,
    Z_H: 2.42192, Z_E: 189.8, Z_eps: 0.794801, Z_beta: 1.00931, pinion.sigma_Hlim: 1500.0, wheel.sigma_Hlim: 1500.0, Z_L: 0.992153,
    Z_v: 1.00678, Z_R: 1.02866, Y_DT: 1.0, S_H: 1.25, S_F: 1.55, pinion.Z_BD: 1.0, pinion.sigma_H: 984.675, pinion.Z_W: 1.0,
    pinion.Z_N: 1.0, pinion.Z_X: 0.99, pinion.sigma_HP: 1220.67, pinion.pitting: 0.806666, pinion.Y_F: 1.33543, pinion.Y_S: 2.02367,
    pinion.Y_B: 1.0, pinion.sigma_F: 272.559, pinion.sigma_FE: 840.0, pinion.Y_deltarelT: 0.996257, pinion.Y_RrelT: 0.980471,
    pinion.Y_X: 0.93, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 492.308, pinion.bending: 0.553636, wheel.Z_BD: 1.0,
    wheel.sigma_H: 984.675, wheel.Z_W: 1.0, wheel.Z_N: 1.0, wheel.Z_X: 0.99, wheel.sigma_HP: 1220.67, wheel.pitting: 0.806666,
    wheel.Y_F: 1.41765, wheel.Y_S: 1.9808, wheel.Y_B: 1.0, wheel.sigma_F: 317.196, wheel.sigma_FE: 840.0, wheel.Y_deltarelT: 0.99709,
    wheel.Y_RrelT: 0.980471, wheel.Y_X: 0.93, wheel.Y_d: 0.9, wheel.Y_N: 1.0, wheel.sigma_FP: 443.447, wheel.bending: 0.715296,
    wheel.shaft: 217.809}
03-double-helical:
  blind: {eps_alpha: 1.47754, eps_beta: 4.73219, F_t: 145014.0, v: 28.9627, K_A: 1.0, K_gamma: 1.1, K_Fbeta: 1.3698, Z_H: 2.25699,
    Z_E: 189.8, Z_eps: 0.822678, Z_beta: 1.06422, pinion.sigma_Hlim: 1250.0, wheel.sigma_Hlim: 750.0, Z_L: 0.897644, Z_v: 1.06736,
    Z_R: 1.08306, Y_DT: 1.0, S_H: 1.25, S_F: 1.55, pinion.Z_BD: 1.0, pinion.sigma_H: 658.634, pinion.Z_W: 1.0, pinion.Z_N: 1.0,
    pinion.Z_X: 1.0, pinion.sigma_HP: 1037.69, pinion.pitting: 0.634709, pinion.Y_F: 1.05729, pinion.Y_S: 2.4161, pinion.Y_B: 1.0,
    pinion.sigma_F: 206.925, pinion.sigma_FE: 740.0, pinion.Y_deltarelT: 1.00397, pinion.Y_RrelT: 0.994358, pinion.Y_X: 0.99,
    pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 471.845, pinion.bending: 0.438543, wheel.Z_BD: 1.0, wheel.sigma_H: 658.634,
    wheel.Z_W: 1.1, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 684.879, wheel.pitting: 0.96168, wheel.Y_F: 1.06831, wheel.Y_S: 2.61651,
    wheel.Y_B: 1.0, wheel.sigma_F: 226.423, wheel.sigma_FE: 560.0, wheel.Y_deltarelT: 1.00972, wheel.Y_RrelT: 0.990325, wheel.Y_X: 0.994,
    wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 359.104, wheel.bending: 0.630522, quill_shaft: 93.2865}
04-internal:
  blind: {eps_alpha: 1.82409, eps_beta: 0.0, F_t: 71345.3, v: 7.28849, K_A: 1.0, K_gamma: 1.2, K_v: 1.18471, K_Fbeta: 1.20588,
    Z_H: 2.49457, Z_E: 189.8, Z_eps: 0.851648, Z_beta: 1.0, Z_L: 0.985179, Z_v: 0.981679, Z_R: 1.01387, Y_beta: 1.0, Y_DT: 1.0,
    S_H: 1.25, S_F: 1.55, pinion.Z_BD: 1.01547, pinion.sigma_H: 674.996, pinion.Z_W: 1.0, pinion.Z_N: 1.0, pinion.Z_X: 1.0,
    pinion.sigma_HP: 1176.65, pinion.pitting: 0.573658, pinion.Y_F: 1.04099, pinion.Y_S: 2.40788, pinion.Y_B: 1.0, pinion.sigma_F: 294.79,
    pinion.sigma_FE: 1000.0, pinion.Y_deltarelT: 0.999637, pinion.Y_RrelT: 0.971736, pinion.Y_X: 0.97, pinion.Y_d: 0.7, pinion.Y_N: 1.0,
    pinion.sigma_FP: 425.528, pinion.bending: 0.692762, wheel.Z_BD: 1.0, wheel.sigma_H: 664.714, wheel.Z_W: 1.11176, wheel.Z_N: 1.0,
    wheel.Z_X: 1.0, wheel.sigma_HP: 662.802, wheel.pitting: 1.00289, wheel.Y_F: 0.900203, wheel.Y_S: 2.94675, wheel.Y_B: 1.17361,
    wheel.sigma_F: 366.133, wheel.sigma_FE: 624.0, wheel.Y_deltarelT: 1.02859, wheel.Y_RrelT: 0.956738, wheel.Y_X: 0.982,
    wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 389.046, wheel.bending: 0.941103}
05-hard-on-soft:
  blind: {eps_alpha: 1.62184, eps_beta: 0.646537, F_t: 109700.0, v: 8.20416, K_A: 1.5, K_gamma: 1.0, K_v: 1.09345, K_Fbeta: 1.20253,
    Z_H: 2.43244, Z_E: 189.8, Z_eps: 0.823919, Z_beta: 1.00375, pinion.sigma_Hlim: 1000.0, wheel.sigma_Hlim: 682.8, Z_L: 0.9354,
    Z_v: 0.988373, Z_R: 0.942994, Y_DT: 1.0, S_H: 1.25, S_F: 1.55, pinion.Z_BD: 1.00626, pinion.sigma_H: 1126.07, pinion.Z_W: 1.0,
    pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 697.457, pinion.pitting: 1.61453, pinion.Y_F: 1.21205, pinion.Y_S: 2.30591,
    pinion.Y_B: 1.0, pinion.sigma_F: 438.68, pinion.sigma_FE: 639.6, pinion.Y_deltarelT: 1.00096, pinion.Y_RrelT: 0.971736,
    pinion.Y_X: 0.96, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 385.311, pinion.bending: 1.13851, wheel.Z_BD: 1.0,
    wheel.sigma_H: 1119.06, wheel.Z_W: 1.12575, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 536.107, wheel.pitting: 2.08738,
    wheel.Y_F: 1.31735, wheel.Y_S: 2.27313, wheel.Y_B: 1.0, wheel.sigma_F: 470.013, wheel.sigma_FE: 524.8, wheel.Y_deltarelT: 1.00692,
    wheel.Y_RrelT: 0.944123, wheel.Y_X: 0.976, wheel.Y_d: 0.828506, wheel.Y_N: 1.0, wheel.sigma_FP: 260.274, wheel.bending: 1.80584}
06-nitrided:
  blind: {eps_alpha: 1.59034, eps_beta: 1.46312, F_t: 92656.4, v: 14.0303, K_A: 1.0, K_gamma: 1.0, K_v: 1.10395, K_Fbeta: 1.204,
    Z_H: 2.38264, Z_E: 189.8, Z_eps: 0.792967, Z_beta: 1.01519, pinion.sigma_Hlim: 1250.0, wheel.sigma_Hlim: 1000.0, Z_L: 0.988168,
    Z_v: 1.01614, Z_R: 1.04358, Y_DT: 1.0, S_H: 1.2, S_F: 1.4, pinion.Z_BD: 1.0, pinion.sigma_H: 671.74, pinion.Z_W: 1.0,
    pinion.Z_N: 1.0, pinion.Z_X: 0.97, pinion.sigma_HP: 1058.79, pinion.pitting: 0.63444, pinion.Y_F: 1.24208, pinion.Y_S: 2.23258,
    pinion.Y_B: 1.0, pinion.sigma_F: 168.079, pinion.sigma_FE: 740.0, pinion.Y_deltarelT: 0.99772, pinion.Y_RrelT: 1.025,
    pinion.Y_X: 0.95, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 513.523, pinion.bending: 0.327306, wheel.Z_BD: 1.0,
    wheel.sigma_H: 671.74, wheel.Z_W: 1.0, wheel.Z_N: 1.0, wheel.Z_X: 0.97, wheel.sigma_HP: 847.034, wheel.pitting: 0.79305,
    wheel.Y_F: 1.24709, wheel.Y_S: 2.34077, wheel.Y_B: 1.0, wheel.sigma_F: 176.934, wheel.sigma_FE: 640.0, wheel.Y_deltarelT: 1.01641,
    wheel.Y_RrelT: 0.991154, wheel.Y_X: 0.95, wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 437.508, wheel.bending: 0.404413}
  reason: The reader overlooked that Table 3 does not name an electromagnetic coupling beside the hydraulic one.
  reading: K_A=slip-coupling
  revised: {K_A: 1.5, K_v: 1.07768, pinion.sigma_H: 812.862, pinion.pitting: 0.767726, pinion.sigma_F: 246.119, pinion.bending: 0.479276,
    wheel.sigma_H: 812.862, wheel.pitting: 0.959658, wheel.sigma_F: 259.085, wheel.bending: 0.592183}
07-auxiliary-light:
  blind: {eps_alpha: 1.64109, eps_beta: 4.3869, F_t: 12004.4, v: 9.99633, K_A: 1.0, K_gamma: 1.0, K_v: 2.22074, K_Fbeta: 1.78565,
    Z_H: 2.40301, Z_E: 189.8, Z_eps: 0.780609, Z_beta: 1.01995, Z_L: 1.08951, Z_v: 0.999978, Z_R: 0.917741, Y_DT: 1.0, S_H: 1.15,
    S_F: 1.4, pinion.Z_BD: 1.0, pinion.sigma_H: 638.18, pinion.Z_W: 1.0, pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 708.599,
    pinion.pitting: 0.900622, pinion.Y_F: 1.19119, pinion.Y_S: 2.23208, pinion.Y_B: 1.0, pinion.sigma_F: 170.142, pinion.sigma_FE: 660.0,
    pinion.Y_deltarelT: 0.998288, pinion.Y_RrelT: 0.963881, pinion.Y_X: 1.0, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 453.623,
    pinion.bending: 0.375074, wheel.Z_BD: 1.0, wheel.sigma_H: 638.18, wheel.Z_W: 1.01959, wheel.Z_N: 1.0, wheel.Z_X: 1.0,
    wheel.sigma_HP: 319.132, wheel.pitting: 1.99974, wheel.Y_F: 1.16052, wheel.Y_S: 2.4405, wheel.Y_B: 1.0, wheel.sigma_F: 188.488,
    wheel.sigma_FE: 292.0, wheel.Y_deltarelT: 1.01227, wheel.Y_RrelT: 0.977405, wheel.Y_X: 1.0, wheel.Y_d: 1.0, wheel.Y_N: 1.0,
    wheel.sigma_FP: 206.361, wheel.bending: 0.91339}
  reason: The reader applied the margin of 200 HV to case a) only. In 2.4.10 it stands before both cases.
  reading: Z_W=margin-in-a-only
  revised: {wheel.Z_W: 1.0, wheel.sigma_HP: 313.001, wheel.pitting: 2.03891}
08-steep-helix:
  blind: {eps_alpha: 1.4939, eps_beta: 2.86178, F_t: 27327.0, v: 54.8907, K_A: 1.2, K_gamma: 1.0, K_Fbeta: 1.209, Z_H: 2.24465,
    Z_E: 189.8, Z_eps: 0.818162, Z_beta: 1.03853, pinion.sigma_Hlim: 1500.0, wheel.sigma_Hlim: 1500.0, Z_L: 0.93128, Z_v: 1.04905,
    Z_R: 1.05158, Y_DT: 1.0, S_H: 1.15, S_F: 1.4, pinion.Z_BD: 1.0, pinion.sigma_H: 519.027, pinion.Z_W: 1.0, pinion.Z_N: 1.0,
    pinion.Z_X: 1.0, pinion.sigma_HP: 1340.02, pinion.pitting: 0.387328, pinion.Y_F: 1.06694, pinion.Y_S: 2.39519, pinion.Y_B: 1.0,
    pinion.sigma_F: 160.585, pinion.sigma_FE: 1008.0, pinion.Y_deltarelT: 1.00171, pinion.Y_RrelT: 1.00165, pinion.Y_X: 1.0,
    pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 722.421, pinion.bending: 0.222287, wheel.Z_BD: 1.0, wheel.sigma_H: 519.027,
    wheel.Z_W: 1.0, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 1340.02, wheel.pitting: 0.387328, wheel.Y_F: 1.03624,
    wheel.Y_S: 2.5461, wheel.Y_B: 1.48022, wheel.sigma_F: 245.406, wheel.sigma_FE: 840.0, wheel.Y_deltarelT: 1.00512, wheel.Y_RrelT: 1.00165,
    wheel.Y_X: 1.0, wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 604.068, wheel.bending: 0.406256}
09-large-module:
  blind: {eps_alpha: 1.51512, eps_beta: 0.957589, F_t: 659561.0, v: 5.7614, K_A: 1.3, K_gamma: 1.0, K_v: 1.02996, K_Fbeta: 1.25259,
    Z_H: 2.37595, Z_E: 189.8, Z_eps: 0.816792, Z_beta: 1.00621, pinion.sigma_Hlim: 1500.0, wheel.sigma_Hlim: 796.2, Z_L: 1.13576,
    Z_v: 0.969012, Z_R: 1.02114, Y_DT: 1.0, S_H: 1.25, S_F: 1.55, pinion.Z_BD: 1.00109, pinion.sigma_H: 912.445, pinion.Z_W: 1.0,
    pinion.Z_N: 1.0, pinion.Z_X: 0.92, pinion.sigma_HP: 1240.71, pinion.pitting: 0.735422, pinion.Y_F: 1.27341, pinion.Y_S: 2.3016,
    pinion.Y_B: 1.0, pinion.sigma_F: 222.533, pinion.sigma_FE: 840.0, pinion.Y_deltarelT: 1.00228, pinion.Y_RrelT: 0.956738,
    pinion.Y_X: 0.8, pinion.Y_d: 1.0, pinion.Y_N: 1.25, pinion.sigma_FP: 519.672, pinion.bending: 0.428219, wheel.Z_BD: 1.0,
    wheel.sigma_H: 911.449, wheel.Z_W: 1.08235, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 774.787, wheel.pitting: 1.17639,
    wheel.Y_F: 1.48352, wheel.Y_S: 2.08182, wheel.Y_B: 1.0, wheel.sigma_F: 243.876, wheel.sigma_FE: 584.2, wheel.Y_deltarelT: 0.999975,
    wheel.Y_RrelT: 0.928252, wheel.Y_X: 0.874, wheel.Y_d: 1.0, wheel.Y_N: 1.25, wheel.sigma_FP: 382.214, wheel.bending: 0.638061}
10-deep-teeth:
  blind: {eps_alpha: 2.30858, eps_beta: 3.14762, F_t: 79286.6, v: 13.8737, K_A: 1.0, K_gamma: 1.0, K_v: 1.00837, K_Fbeta: 1.21981,
    Z_H: 2.5295, Z_E: 189.8, Z_eps: 0.658154, Z_beta: 1.02541, Z_L: 0.992153, Z_v: 1.00943, Z_R: 1.04981, Y_DT: 0.7, S_H: 1.25,
    S_F: 1.55, pinion.Z_BD: 1.0, pinion.sigma_H: 627.119, pinion.Z_W: 1.0, pinion.Z_N: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1261.67,
    pinion.pitting: 0.497054, pinion.Y_F: 1.23261, pinion.Y_S: 2.05607, pinion.Y_B: 1.0, pinion.sigma_F: 183.823, pinion.sigma_FE: 1000.0,
    pinion.Y_deltarelT: 0.995214, pinion.Y_RrelT: 1.01501, pinion.Y_X: 1.0, pinion.Y_d: 1.0, pinion.Y_N: 1.0, pinion.sigma_FP: 651.71,
    pinion.bending: 0.282063, wheel.Z_BD: 1.0, wheel.sigma_H: 627.119, wheel.Z_W: 1.0, wheel.Z_N: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 1015.22,
    wheel.pitting: 0.617715, wheel.Y_F: 1.09877, wheel.Y_S: 2.46531, wheel.Y_B: 1.0, wheel.sigma_F: 196.479, wheel.sigma_FE: 738.0,
    wheel.Y_deltarelT: 1.00452, wheel.Y_RrelT: 1.01501, wheel.Y_X: 1.0, wheel.Y_d: 1.0, wheel.Y_N: 1.0, wheel.sigma_FP: 485.457,
    wheel.bending: 0.40473}
