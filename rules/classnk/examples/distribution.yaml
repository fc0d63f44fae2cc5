format: 1
source: "Worked from the text, with the stand-ins that the clauses name, by a separate script that shares nothing with rulekit"
examples:
  # Pinion ratio factor
  - {given: {b: 150, d_1: 100}, expect: {gamma: 2.25}}
  - {given: {b: 150, d_1: 100, double_helical: true}, expect: {gamma: 6.75}}
  - {given: {b: 150, d_1: 100, double_helical: true}, expect: {gamma: 1.6875}, reading: one-helix}
  - {given: {b: 150, d_1: 100, double_helical: false, arrangement: e, l: 500, S: 50, d_sh: 90}, expect: {gamma: 7.67339}}
  - {given: {b: 150, d_1: 100, double_helical: true, arrangement: e, l: 500, S: 50, d_sh: 90}, expect: {gamma: 13.0968}}

  # Misalignment
  - given: {lead_modification: none, w_m: 500, gamma: 2, beta: 10, pinion.F_beta: 16, wheel.F_beta: 20}
    expect: {f_sh: 23, f_ma: 20, F_betax: 50.59}
  - given: {lead_modification: end_relief, w_m: 500, gamma: 2, beta: 10, pinion.F_beta: 16, wheel.F_beta: 20}
    expect: {f_sh: 16, f_ma: 14, F_betax: 35.28}
  - given: {lead_modification: crowning, w_m: 500, gamma: 2, beta: 10, pinion.F_beta: 16, wheel.F_beta: 20}
    expect: {f_sh: 12, f_ma: 10, F_betax: 25.96}
  - given: {lead_modification: helix_correction, w_m: 500, gamma: 2, beta: 10, pinion.F_beta: 16, wheel.F_beta: 20}
    expect: {f_sh: 5, f_ma: 10, F_betax: 16.65}
  - {given: {w_m: 500, gamma: 0.1, beta: 0}, expect: {f_sh: 2.5}}
  - {given: {w_m: 500, gamma: 0.1, beta: 10}, expect: {f_sh: 5}}
  - {given: {adjustable: true, F_beta: 20}, expect: {f_ma: 10}}

  # Running in
  - {given: {treatment: carburised, F_betax: 30}, expect: {y_beta: 4.5}}
  - {given: {treatment: carburised, F_betax: 50}, expect: {y_beta: 6}}
  - {given: {treatment: through_hardened_alloy, F_betax: 100, sigma_Hlim: 800, v: 5}, expect: {y_beta: 40}}
  - {given: {treatment: through_hardened_alloy, F_betax: 100, sigma_Hlim: 300, v: 5}, expect: {y_beta: 100}}
  - {given: {treatment: through_hardened_alloy, F_betax: 100, sigma_Hlim: 800, v: 5.1}, expect: {y_beta: 32}}
  - {given: {treatment: through_hardened_alloy, F_betax: 60, sigma_Hlim: 800, v: 9}, expect: {y_beta: 24}}
  - {given: {treatment: through_hardened_alloy, F_betax: 100, sigma_Hlim: 800, v: 10}, expect: {y_beta: 32}}
  - {given: {treatment: through_hardened_alloy, F_betax: 100, sigma_Hlim: 800, v: 10.1}, expect: {y_beta: 16}}
  - {given: {treatment: through_hardened_alloy, F_betax: 30, sigma_Hlim: 800, v: 20}, expect: {y_beta: 12}}
  - {given: {treatment: carburised, pinion.f_pb: 50, wheel.f_pb: 60, tip_relief: true}, expect: {y_alpha: 4.5}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, sigma_Hlim: 800, f_pb: 60}, expect: {y_alpha: 8.25}}

  # Face load factor
  - {given: {F_betay: 20, C_gamma: 20, w_m: 500}, expect: {K_Hbeta: 1.4}}
  - {given: {F_betay: 20, C_gamma: 20, w_m: 500}, expect: {K_Hbeta: 1.34}, reading: reduced-stiffness}
  - {given: {F_betay: 49, C_gamma: 20, w_m: 500}, expect: {K_Hbeta: 1.98}}
  - {given: {F_betay: 49, C_gamma: 20, w_m: 500}, expect: {K_Hbeta: 1.833}, reading: reduced-stiffness}
  - {given: {F_betay: 80, C_gamma: 20, w_m: 500}, expect: {K_Hbeta: 2.52982}}
  - {given: {F_betay: 80, C_gamma: 20, w_m: 500}, expect: {K_Hbeta: 2.33238}, reading: reduced-stiffness}

  # Transverse load factors
  - given: {eps_gamma: 1.7, C_gamma: 20, f_pb_eff: 20, y_alpha: 2, b: 100, F_t: 20000, K_A: 1.3, K_gamma: 1.2, K_V: 1.1, K_Hbeta: 1.25}
    expect: {K_alpha: 1.05031}
  - given: {eps_gamma: 3, C_gamma: 20, f_pb_eff: 20, y_alpha: 2, b: 100, F_t: 20000, K_A: 1.3, K_gamma: 1.2, K_V: 1.1, K_Hbeta: 1.25}
    expect: {K_alpha: 1.28759}
  - {given: {K_alpha: 0.9, eps_gamma: 2.1, eps_alpha: 1.5, eps_alphan: 1.6, Z_eps: 0.9}, expect: {K_Halpha: 1, K_Falpha: 1}}
  - {given: {K_alpha: 1.2, eps_gamma: 2.1, eps_alpha: 1.5, eps_alphan: 1.6, Z_eps: 0.9}, expect: {K_Halpha: 1.2, K_Falpha: 1.2}}
  - {given: {K_alpha: 3, eps_gamma: 2.1, eps_alpha: 1.5, eps_alphan: 1.6, Z_eps: 0.9}, expect: {K_Halpha: 1.7284, K_Falpha: 1.94783}}

  # Divided loads, which the pinion ratio factor does not cover
  - {given: {b: 150, d_1: 100, planets: 3}, expect: {gamma: warn}}
  - {given: {b: 150, d_1: 100, pinion.meshes: 2}, expect: {gamma: warn}}
  - {given: {b: 150, d_1: 100, planets: 3, internal: true}, expect: {gamma: ok}}
