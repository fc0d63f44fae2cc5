# The figures of a model's blind reading of kr. ../README.md explains them.
01-soft-spur:
  blind: {eps_alpha: 1.61806, eps_beta: 0.0, F_t: 18766.6, v: 6.92721, K_A: 1.4, K_gamma: 1.0, K_v: 1.40057, K_Fbeta: 1.10229,
    Z_H: 2.46023, Z_E: 189.8, Z_eps: 0.891056, Z_beta: 1.0, Z_L: 1.03777, Z_v: 0.978867, Z_R: 0.911126, Y_beta: 1.0, Y_DT: 1.0,
    S_H: 1.15, S_F: 1.4, pinion.Z_BD: 1.02651, pinion.sigma_H: 780.088, pinion.Z_W: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 644.672,
    pinion.pitting: 1.21005, pinion.Y_F: 1.31735, pinion.Y_S: 2.18113, pinion.Y_B: 1.0, pinion.sigma_F: 138.745, pinion.Y_deltarelT: 0.998443,
    pinion.Y_RrelT: 0.956738, pinion.Y_X: 0.988, pinion.Y_d: 1.0, pinion.sigma_FP: 438.86, pinion.bending: 0.316148, wheel.Z_BD: 1.0,
    wheel.sigma_H: 759.942, wheel.Z_W: 1.00853, wheel.Z_X: 1.0, wheel.sigma_HP: 560.887, wheel.pitting: 1.35489, wheel.Y_F: 1.42372,
    wheel.Y_S: 2.08686, wheel.Y_B: 1.0, wheel.sigma_F: 156.51, wheel.Y_deltarelT: 0.997768, wheel.Y_RrelT: 0.963807, wheel.Y_X: 0.988,
    wheel.Y_d: 1.0, wheel.sigma_FP: 393.619, wheel.bending: 0.397616, pinion.shaft: 50.0253, wheel.shaft: 89.4621}
02-carburised-helical:
  blind: {eps_alpha: 1.59142, eps_beta: 1.51164, F_t: 183794.0, v: 9.7936, K_A: 1.3, K_gamma: 1.0, K_v: 1.05701, K_Fbeta: 1.155,
    Z_H: 2.38272, Z_E: 189.8, Z_eps: 0.792699, Z_beta: 1.01307, Z_L: 0.992153, Z_v: 0.999417, Z_R: 1.02177, Y_beta: 0.891667,
    Y_DT: 1.0, S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.0, pinion.sigma_H: 1032.51, pinion.Z_W: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1165.13,
    pinion.pitting: 0.886175, pinion.Y_F: 1.17244, pinion.Y_S: 2.35808, pinion.Y_B: 1.0, pinion.sigma_F: 433.138, pinion.Y_deltarelT: 1.00176,
    pinion.Y_RrelT: 0.990325, pinion.Y_X: 0.96, pinion.Y_d: 1.0, pinion.sigma_FP: 552.996, pinion.bending: 0.783258, wheel.Z_BD: 1.0,
    wheel.sigma_H: 1032.51, wheel.Z_W: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 1165.13, wheel.pitting: 0.886175, wheel.Y_F: 1.2586,
    wheel.Y_S: 2.35747, wheel.Y_B: 1.0, wheel.sigma_F: 464.849, wheel.Y_deltarelT: 1.00442, wheel.Y_RrelT: 0.980471, wheel.Y_X: 0.96,
    wheel.Y_d: 0.9, wheel.sigma_FP: 494.055, wheel.bending: 0.940885, pinion.shaft: 105.03, wheel.shaft: 199.845, thrust_collar: 190.561}
03-double-helical:
  blind: {eps_alpha: 1.50385, eps_beta: 6.27637, F_t: 91505.0, v: 45.8992, K_gamma: 1.0, K_Fbeta: 1.17899, Z_H: 2.25698, Z_E: 189.8,
    Z_eps: 0.815451, Z_beta: 1.06422, Z_L: 0.897644, Z_v: 1.09518, Z_R: 1.0798, Y_beta: 0.766667, Y_DT: 1.0, S_H: 1.2, S_F: 1.55,
    pinion.Z_BD: 1.0, pinion.sigma_H: 479.088, pinion.Z_W: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 704.009, pinion.pitting: 0.680514,
    pinion.Y_F: 1.05776, pinion.Y_S: 2.37747, pinion.Y_B: 1.0, pinion.sigma_F: 135.123, pinion.Y_deltarelT: 1.0, pinion.Y_RrelT: 1.00165,
    pinion.Y_X: 1.0, pinion.Y_d: 1.0, pinion.sigma_FP: 406.386, pinion.bending: 0.3325, wheel.Z_BD: 1.0, wheel.sigma_H: 479.088,
    wheel.Z_W: 1.01355, wheel.Z_X: 1.0, wheel.sigma_HP: 642.109, wheel.pitting: 0.746116, wheel.Y_F: 1.01348, wheel.Y_S: 2.7559,
    wheel.Y_B: 1.0, wheel.sigma_F: 150.074, wheel.Y_deltarelT: 1.01781, wheel.Y_RrelT: 0.990325, wheel.Y_X: 1.0, wheel.Y_d: 1.0,
    wheel.sigma_FP: 376.55, wheel.bending: 0.398551, pinion.shaft: 98.846, wheel.shaft: 179.115, quill_shaft: 104.487}
04-internal:
  blind: {eps_alpha: 1.79007, eps_beta: 0.959837, F_t: 61008.8, v: 6.88425, K_A: 1.0, K_gamma: 1.2, K_v: 1.16425, K_Fbeta: 1.225,
    Z_H: 2.45724, Z_E: 189.8, Z_eps: 0.752187, Z_beta: 1.0049, Z_L: 0.985179, Z_v: 0.978526, Z_R: 1.0013, Y_beta: 0.936011,
    Y_DT: 1.0, S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.001, pinion.sigma_H: 606.493, pinion.Z_W: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1206.59,
    pinion.pitting: 0.502651, pinion.Y_F: 1.03734, pinion.Y_S: 2.42432, pinion.Y_B: 1.0, pinion.sigma_F: 343.464, pinion.Y_deltarelT: 1.00011,
    pinion.Y_RrelT: 0.980471, pinion.Y_X: 0.99, pinion.Y_d: 0.7, pinion.sigma_FP: 438.413, pinion.bending: 0.783424, wheel.Z_BD: 1.0,
    wheel.sigma_H: 605.885, wheel.Z_W: 1.25867, wheel.Z_X: 1.0, wheel.sigma_HP: 783.649, wheel.pitting: 0.773159, wheel.Y_F: 0.891342,
    wheel.Y_S: 3.03348, wheel.Y_B: 1.0, wheel.sigma_F: 369.279, wheel.Y_deltarelT: 1.03023, wheel.Y_RrelT: 0.956738, wheel.Y_X: 0.994,
    wheel.Y_d: 1.0, wheel.sigma_FP: 400.116, wheel.bending: 0.922929}
05-hard-on-soft:
  blind: {eps_alpha: 1.60302, eps_beta: 0.69826, F_t: 129247.0, v: 6.96341, K_A: 1.5, K_gamma: 1.0, K_v: 1.08028, K_Fbeta: 1.22461,
    Z_H: 2.45475, Z_E: 189.8, Z_eps: 0.822604, Z_beta: 1.00375, Z_L: 1.03777, Z_v: 0.979154, Z_R: 0.984621, Y_beta: 0.959268,
    Y_DT: 1.0, S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.00182, pinion.sigma_H: 1093.8, pinion.Z_W: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1150.59,
    pinion.pitting: 0.950644, pinion.Y_F: 1.19826, pinion.Y_S: 2.34356, pinion.Y_B: 1.0, pinion.sigma_F: 345.447, pinion.Y_deltarelT: 1.00171,
    pinion.Y_RrelT: 0.971736, pinion.Y_X: 0.95, pinion.Y_d: 1.0, pinion.sigma_FP: 536.941, pinion.bending: 0.643362, wheel.Z_BD: 1.0,
    wheel.sigma_H: 1091.81, wheel.Z_W: 1.22088, wheel.Z_X: 1.0, wheel.sigma_HP: 711.731, wheel.pitting: 1.53402, wheel.Y_F: 1.42053,
    wheel.Y_S: 2.2031, wheel.Y_B: 1.0, wheel.sigma_F: 427.756, wheel.Y_deltarelT: 1.00527, wheel.Y_RrelT: 0.950184, wheel.Y_X: 0.97,
    wheel.Y_d: 1.0, wheel.sigma_FP: 336.244, wheel.bending: 1.27216, wheel.shaft: 215.549}
06-nitrided:
  blind: {eps_alpha: 1.51315, eps_beta: 2.28846, F_t: 65310.9, v: 9.95239, K_A: 1.2, K_gamma: 1.0, K_v: 1.05818, K_Fbeta: 1.295,
    Z_H: 2.2989, Z_E: 189.8, Z_eps: 0.81294, Z_beta: 1.01749, Z_L: 0.948255, Z_v: 0.999778, Z_R: 1.05403, Y_beta: 0.875, Y_DT: 1.0,
    S_H: 1.15, S_F: 1.4, pinion.Z_BD: 1.0, pinion.sigma_H: 1095.96, pinion.Z_W: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1042.72,
    pinion.pitting: 1.05107, pinion.Y_F: 1.20303, pinion.Y_S: 2.24004, pinion.Y_B: 1.0, pinion.sigma_F: 463.714, pinion.Y_deltarelT: 1.00053,
    pinion.Y_RrelT: 0.998202, pinion.Y_X: 1.0, pinion.Y_d: 1.0, pinion.sigma_FP: 563.285, pinion.bending: 0.823232, wheel.Z_BD: 1.0,
    wheel.sigma_H: 1095.96, wheel.Z_W: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 832.505, wheel.pitting: 1.31647, wheel.Y_F: 1.21149,
    wheel.Y_S: 2.24262, wheel.Y_B: 1.0, wheel.sigma_F: 467.51, wheel.Y_deltarelT: 1.00319, wheel.Y_RrelT: 0.998202, wheel.Y_X: 1.0,
    wheel.Y_d: 1.0, wheel.sigma_FP: 488.131, wheel.bending: 0.957755}
07-auxiliary-idler:
  blind: {eps_alpha: 1.61572, eps_beta: 0.0, F_t: 17205.9, v: 9.29911, K_A: 1.0, K_gamma: 1.0, K_v: 1.36834, K_Fbeta: 1.33,
    Z_H: 2.4388, Z_E: 189.8, Z_eps: 0.891493, Z_beta: 1.0, Z_L: 0.991855, Z_v: 0.997882, Z_R: 0.976357, Y_beta: 1.0, Y_DT: 1.0,
    S_H: 1.15, S_F: 1.4, pinion.Z_BD: 1.02485, pinion.sigma_H: 988.751, pinion.Z_W: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1260.46,
    pinion.pitting: 0.784436, pinion.Y_F: 1.35173, pinion.Y_S: 2.14121, pinion.Y_B: 1.0, pinion.sigma_F: 256.181, pinion.Y_deltarelT: 0.998689,
    pinion.Y_RrelT: 0.963881, pinion.Y_X: 1.0, pinion.Y_d: 1.0, pinion.sigma_FP: 687.584, pinion.bending: 0.372582, wheel.Z_BD: 1.0,
    wheel.sigma_H: 964.781, wheel.Z_W: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 995.763, wheel.pitting: 0.968886, wheel.Y_F: 1.41912,
    wheel.Y_S: 2.07663, wheel.Y_B: 1.0, wheel.sigma_F: 260.842, wheel.Y_deltarelT: 0.99851, wheel.Y_RrelT: 0.963881, wheel.Y_X: 1.0,
    wheel.Y_d: 0.7, wheel.sigma_FP: 353.699, wheel.bending: 0.73747}
08-two-engines:
  blind: {eps_alpha: 1.69306, eps_beta: 1.72731, F_t: 254698.0, v: 10.2082, K_A: 1.0, K_gamma: 1.0, K_v: 1.16699, K_Fbeta: 1.33491,
    Z_H: 2.46337, Z_E: 189.8, Z_eps: 0.768536, Z_beta: 1.00768, Z_L: 1.08951, Z_v: 1.00124, Z_R: 1.00392, Y_beta: 0.916667,
    Y_DT: 1.0, S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.0, pinion.sigma_H: 541.607, pinion.Z_W: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 707.784,
    pinion.pitting: 0.765215, pinion.Y_F: 1.15128, pinion.Y_S: 2.16119, pinion.Y_B: 1.0, pinion.sigma_F: 118.557, pinion.Y_deltarelT: 0.99597,
    pinion.Y_RrelT: 0.956738, pinion.Y_X: 0.934, pinion.Y_d: 1.0, pinion.sigma_FP: 350.37, pinion.bending: 0.338378, wheel.Z_BD: 1.0,
    wheel.sigma_H: 541.607, wheel.Z_W: 1.01908, wheel.Z_X: 1.0, wheel.sigma_HP: 466.313, wheel.pitting: 1.16147, wheel.Y_F: 1.20682,
    wheel.Y_S: 2.16638, wheel.Y_B: 1.0, wheel.sigma_F: 129.558, wheel.Y_deltarelT: 0.995449, wheel.Y_RrelT: 0.956163, wheel.Y_X: 0.934,
    wheel.Y_d: 1.0, wheel.sigma_FP: 217.832, wheel.bending: 0.594763, pinion.shaft: 143.325, wheel.shaft: 420.658}
  reason: The reader gave an electromagnetic coupling the factor 95. Clause 203 names only a hydraulic coupling.
  reading: F_installation=slip-coupling
  revised: {pinion.shaft: 150.868, wheel.shaft: 442.798}
09-small-fast-engine:
  blind: {eps_alpha: 1.5276, eps_beta: 1.61747, F_t: 22539.2, v: 10.6481, K_A: 1.3, K_gamma: 1.0, K_v: 1.09614, K_Fbeta: 1.4,
    Z_H: 2.33957, Z_E: 189.8, Z_eps: 0.809088, Z_beta: 1.03159, Z_L: 0.9658, Z_v: 1.00177, Z_R: 1.0079, Y_beta: 0.833333,
    Y_DT: 1.0, S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.0, pinion.sigma_H: 1280.9, pinion.Z_W: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 1170.18,
    pinion.pitting: 1.09462, pinion.Y_F: 1.19726, pinion.Y_S: 2.27814, pinion.Y_B: 1.0, pinion.sigma_F: 561.55, pinion.Y_deltarelT: 0.999969,
    pinion.Y_RrelT: 1.12, pinion.Y_X: 1.0, pinion.Y_d: 1.0, pinion.sigma_FP: 679.205, pinion.bending: 0.826776, wheel.Z_BD: 1.0,
    wheel.sigma_H: 1280.9, wheel.Z_W: 1.0, wheel.Z_X: 1.0, wheel.sigma_HP: 1170.18, wheel.pitting: 1.09462, wheel.Y_F: 1.24643,
    wheel.Y_S: 2.30387, wheel.Y_B: 1.0, wheel.sigma_F: 591.219, wheel.Y_deltarelT: 1.00249, wheel.Y_RrelT: 1.12, wheel.Y_X: 1.0,
    wheel.Y_d: 0.9, wheel.sigma_FP: 612.823, wheel.bending: 0.964748}
10-astern-steep-helix:
  blind: {eps_alpha: 1.37245, eps_beta: 2.42753, F_t: 114786.0, v: 4.35594, K_A: 1.5, K_gamma: 1.0, K_v: 1.05494, K_Fbeta: 1.37489,
    Z_H: 2.24599, Z_E: 189.8, Z_eps: 0.853595, Z_beta: 1.04625, Z_L: 1.03777, Z_v: 0.955109, Z_R: 0.942958, Y_beta: 0.8, Y_DT: 1.0,
    S_H: 1.2, S_F: 1.55, pinion.Z_BD: 1.0, pinion.sigma_H: 1431.69, pinion.Z_W: 1.0, pinion.Z_X: 1.0, pinion.sigma_HP: 613.751,
    pinion.pitting: 2.33268, pinion.Y_F: 1.17871, pinion.Y_S: 2.39999, pinion.Y_B: 1.0, pinion.sigma_F: 485.107, pinion.Y_deltarelT: 1.00489,
    pinion.Y_RrelT: 0.917017, pinion.Y_X: 0.982, pinion.Y_d: 1.0, pinion.sigma_FP: 374.811, pinion.bending: 1.29427, wheel.Z_BD: 1.0,
    wheel.sigma_H: 1431.69, wheel.Z_W: 1.00555, wheel.Z_X: 1.0, wheel.sigma_HP: 557.637, wheel.pitting: 2.56742, wheel.Y_F: 1.38355,
    wheel.Y_S: 2.17322, wheel.Y_B: 1.0, wheel.sigma_F: 515.607, wheel.Y_deltarelT: 1.00292, wheel.Y_RrelT: 0.910934, wheel.Y_X: 0.982,
    wheel.Y_d: 1.0, wheel.sigma_FP: 343.232, wheel.bending: 1.50221}
