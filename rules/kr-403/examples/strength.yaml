format: 1
source: "Worked from KR's text by a separate script that shares nothing with rulekit"
examples:
  # Tensile strength from the core hardness
  - {given: {treatment: carburised, core_HRC: 20}, expect: {S: 761.6}}
  - {given: {treatment: carburised, core_HRC: 30}, expect: {S: 966.4}}
  - {given: {treatment: carburised, core_HRC: 40}, expect: {S: 1254.4}}
  - {given: {treatment: carburised, core_HRC: 45}, expect: {S: 1427.2}}
  - {given: {treatment: carburised, core_HRC: 50}, expect: {S: 1641.6}}
  - {given: {treatment: carburised, core_HRC: 34, sigma_B: 930}, expect: {S: 930}}
  - {given: {treatment: nitrided}, expect: {S: refer}, note: Give sigma_B}

  # Material value for bending
  - {given: {treatment: carburised, sigma_B: 600}, expect: {S_b: 20.3308}}
  - {given: {treatment: carburised, sigma_B: 1100}, expect: {S_b: 25}}
  - {given: {treatment: carburised, sigma_B: 600, duty: reversing}, expect: {S_b: 20.3308}}
  - {given: {treatment: carburised, sigma_B: 1100, duty: reversing}, expect: {S_b: 25}}
  - {given: {treatment: carburised, sigma_B: 600, duty: idler}, expect: {S_b: 14.2315}}
  - {given: {treatment: carburised, sigma_B: 1100, duty: idler}, expect: {S_b: 19.2696}}
  - {given: {treatment: carburised, sigma_B: 600, astern_only: true}, expect: {S_b: 24.3969}}
  - {given: {treatment: carburised, sigma_B: 1100, astern_only: true}, expect: {S_b: 25}}
  - {given: {treatment: through_hardened_alloy, sigma_B: 850, Y: 640, root_radius: 0.3, M: 8}, expect: {S_b: 16.6628}}
  - {given: {treatment: induction_hardened, fillets_hardened: false, sigma_B: 850, Y: 640, root_radius: 0.2, M: 12}, expect: {S_b: 13.2201}}
  - {given: {treatment: induction_hardened, sigma_B: 850}, expect: {S_b: 24.1985}}
  - {given: {root_radius: 0}, expect: {gamma_0: refer}}

  # Surface durability
  - {given: {treatment: nitrided, pinion.sigma_B: 1100, wheel.sigma_B: 900}, expect: {S_S: 67.08, K_4: 0.53}}
  - {given: {treatment: through_hardened_alloy, H_BWP: 320, H_BWW: 250, wheel.sigma_B: 830, d_times_n: 12}, expect: {S_S: 18.622, K_4: 0.453926}}
  - {given: {pinion.treatment: normalised, wheel.treatment: carburised, H_BWP: 180, H_BWW: 620, wheel.sigma_B: 1000}, expect: {S_S: warn}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, d_times_n: 12}, expect: {K_4: 0.453926}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, d_times_n: 12}, expect: {K_4: 0.53}, reading: one-gear-hardened}
  - {given: {treatment: through_hardened_alloy, d_times_n: 12}, expect: {K_4: 0.453926}, reading: one-gear-hardened}

  # The checks
  - {given: {P_MCR: 5000, P_b: 5000, P_S: 5000}, expect: {bending: pass, pitting: pass}}
  - {given: {P_MCR: 6050, P_b: 5000, P_S: 5000}, expect: {bending: 1.21, pitting: 1.1}}
  - {design: tug, given: {astern_only: true}, expect: {pitting: not_applicable}}
  - {design: tug, given: {K_2: 23}, expect: {P_b: refer}}
  - {design: tug, given: {K_2: 70}, expect: {P_S: refer}}
