# The figures of a model's blind reading of kr-403. ../README.md explains them.
01-soft-spur:
  blind: {P_MCR: 1700.52, K_1_403: 0.6, K_2_403: 1.74111, K_3_403: 0.994614, pinion.S_b_403: 17.806, pinion.P_b: 2072.27,
    pinion.bending: 0.820606, wheel.S_b_403: 15.7554, wheel.P_b: 2317.66, wheel.bending: 0.733723, S_S: 17.9417, K_4_403: 0.461624,
    P_S: 458.023, wheel.pitting: 1.92684, pinion.shaft: 50.0253, wheel.shaft: 89.4621}
02-carburised-helical:
  blind: {P_MCR: 9613.46, K_1_403: 0.9, K_2_403: 0.460459, K_3_403: 0.994939, pinion.S_b_403: 25.0, pinion.P_b: 7195.55, pinion.bending: 1.33603,
    wheel.S_b_403: 25.0, wheel.P_b: 8759.47, wheel.bending: 1.09749, S_S: 73.4825, K_4_403: 0.53, P_S: 6623.49, wheel.pitting: 1.20475,
    pinion.shaft: 105.03, wheel.shaft: 199.845, thrust_collar: 190.561}
03-double-helical:
  blind: {P_MCR: 2178.85, K_1_403: 0.99, K_2_403: 1.57651, K_3_403: 0.975555, pinion.S_b_403: 19.1498, pinion.P_b: 3442.03,
    pinion.bending: 0.633013, wheel.S_b_403: 17.6658, wheel.P_b: 3603.34, wheel.bending: 0.604674, S_S: 19.0378, K_4_403: 0.632299,
    P_S: 2183.69, wheel.pitting: 0.99889, pinion.shaft: 98.846, wheel.shaft: 179.115, quill_shaft: 104.487}
  reason: The reader took note 3 of Table 5.3.4 to cover two wheels. It says more than two.
  reading: several_wheels=two-or-more
  revised: {K_1_403: 1.1, pinion.P_b: 3859.17, pinion.bending: 0.564591, wheel.P_b: 4043.38, wheel.bending: 0.538868, P_S: 2448.47,
    wheel.pitting: 0.943335}
05-hard-on-soft:
  blind: {P_MCR: 7163.74, K_1_403: 0.8, K_2_403: 1.74708, K_3_403: 0.990939, pinion.S_b_403: 25.0, pinion.P_b: 6137.76, pinion.bending: 1.16716,
    wheel.S_b_403: 15.4882, wheel.P_b: 4704.66, wheel.bending: 1.52269, S_S: 24.6186, K_4_403: 0.461954, P_S: 1470.46, wheel.pitting: 2.20721,
    wheel.shaft: 215.549}
06-nitrided:
  blind: {P_MCR: 5213.48, K_1_403: 1.05, K_2_403: 0.464922, K_3_403: 0.995119, pinion.S_b_403: 24.6218, pinion.P_b: 4405.36,
    pinion.bending: 1.18344, wheel.S_b_403: 24.1985, wheel.P_b: 4656.95, wheel.bending: 1.1195, S_S: 65.19, K_4_403: 0.53,
    P_S: 3350.5, wheel.pitting: 1.24741}
07-auxiliary-idler:
  blind: {P_MCR: 2281.7, K_1_403: 1.15, K_2_403: 0.882978, K_3_403: 0.997086, pinion.S_b_403: 23.4759, pinion.P_b: 4565.9,
    pinion.bending: 0.499725, wheel.S_b_403: 16.6373, wheel.P_b: 3747.76, wheel.bending: 0.608816, S_S: 64.0293, K_4_403: 0.53,
    P_S: 3012.5, wheel.pitting: 0.870293}
08-two-engines:
  blind: {P_MCR: 5094.33, K_1_403: 1.0, K_2_403: 1.184, K_3_403: 0.987857, pinion.S_b_403: 19.0485, pinion.P_b: 10608.9, pinion.bending: 0.480192,
    wheel.S_b_403: 15.3966, wheel.P_b: 10085.9, wheel.bending: 0.505092, S_S: 17.7063, K_4_403: 0.492167, P_S: 3029.47, wheel.pitting: 1.29676,
    pinion.shaft: 143.325, wheel.shaft: 420.658}
  reason: The reader gave an electromagnetic coupling the factor 95. Clause 203 names only a hydraulic coupling.
  reading: F_installation=slip-coupling
  revised: {pinion.shaft: 150.868, wheel.shaft: 442.798}
09-small-fast-engine:
  blind: {P_MCR: 4319.19, K_1_403: 1.0, K_2_403: 0.491274, K_3_403: 0.998188, pinion.S_b_403: 25.0, pinion.P_b: 3085.32, pinion.bending: 1.39992,
    wheel.S_b_403: 25.0, wheel.P_b: 3740.1, wheel.bending: 1.15483, S_S: 73.4825, K_4_403: 0.53, P_S: 2752.33, wheel.pitting: 1.25271}
10-astern-steep-helix:
  blind: {P_MCR: 7582.95, K_1_403: 0.758621, K_2_403: 0.603464, K_3_403: 0.992872, pinion.S_b_403: 21.5119, pinion.P_b: 3967.03,
    pinion.bending: 1.91149, wheel.S_b_403: 19.5098, wheel.P_b: 4781.64, wheel.bending: 1.58585}
