format: 1
source: "Worked from KR's text by a separate script that shares nothing with rulekit"
examples:
  # The tug as shipped: rated as hobbed, with 338 HV in the core
  - {design: tug, expect: {eps: 1.19125, P_MCR: 12335.4, K_2: 2.9635, K_3: 0.996009, P_S: 6745.32, pinion.P_b: 6921.6,
     wheel.P_b: 8668.06, pitting: 1.35231, pinion.bending: 1.78216, wheel.bending: 1.42309}}

  # The tug with ground teeth and a stated steel
  - {design: tug, given: {finishing: ground, sigma_B: 1080}, expect: {eps: 1.19125, P_MCR: 12335.4, K_2: 1.1854, K_3: 0.996009,
     P_S: 6929.81, pinion.P_b: 7551.57, wheel.P_b: 9456.98, pitting: 1.33419, pinion.bending: 1.63349, wheel.bending: 1.30437}}
  - {design: tug, given: {finishing: ground, sigma_B: 1080}, expect: {eps: 1.19125, P_MCR: 12455.1, K_2: 1.17628, K_3: 0.995892,
     P_S: 6863.38, pinion.P_b: 7553.91, wheel.P_b: 9459.91, pitting: 1.34711, pinion.bending: 1.64883, wheel.bending: 1.31662},
     reading: reference-circle}

  # Hard on soft
  - {design: ferry, given: {pinion.finishing: ground, wheel.finishing: shaved, pinion.sigma_B: 1080, H_BWP: 620},
     expect: {eps: 1.81614, P_MCR: 6643.48, K_2: 0.668574, K_3: 0.991694, P_S: 4972.76, pinion.P_b: 13175.2, wheel.P_b: 11228.8,
     pitting: 1.15584, pinion.bending: 0.504241, wheel.bending: 0.591645}}

  # Double helical
  - {design: turbine, given: {peak_load_ratio: 1.1, finishing: ground, pinion.sigma_B: 880, H_BWP: 680}, expect: {eps: 6.27637,
     P_MCR: 2435.16, K_2: 2.6537, K_3: 0.956483, P_S: 3884.71, pinion.P_b: 4403.57, wheel.P_b: 3892.13, pitting: 0.791744,
     pinion.bending: 0.552997, wheel.bending: 0.625663}}
