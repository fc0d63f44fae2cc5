format: 1
source: "Worked from the publicly described formulas by a separate script that shares nothing with rulekit"
rules: iacs-m56
examples:
  # Stiffness
  - {given: {q_prime: 0.05, C_R: 1, C_B: 1, beta: 0, w: 50}, expect: {c_prime: 13.4543}}
  - {given: {pinion.b_s: 30, s_R: 25, b: 100, m_n: 5}, expect: {C_R: 0.911417}}
  - {given: {pinion.b_s: 10, s_R: 25, b: 100, m_n: 5}, expect: {C_R: 0.881584}}
  - {given: {pinion.b_s: 150, s_R: 25, b: 100, m_n: 5}, expect: {C_R: 1.01341}}
  - {given: {pinion.b_s: 30, s_R: 2, b: 100, m_n: 5}, expect: {C_R: 0.802854}}
  - {given: {pinion.b_s: 50, wheel.b_s: 30, s_R: 25, b: 100, m_n: 5}, expect: {C_R: 0.930209}}
  - {given: {pinion.dedendum: 1.25, wheel.dedendum: 1.4, alpha_n: 25}, expect: {C_B: 1.03125}}
  - {given: {q_prime: 0.05, C_R: 1, C_B: 1, beta: 0, w: 200, wheel.E: 173000}, expect: {c_prime: 14.6069}}

  # Dynamic factor
  - {given: {N: 0.85, w: 200, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.44625}}
  - {given: {N: 0.86, w: 200, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.994}}
  - {given: {N: 0.75, w: 40, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.994}}
  - {given: {N: 0.7, w: 40, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.3675}}
  - {given: {N: 1.15, w: 200, eps_gamma: 3, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.47513}}
  - {given: {N: 1.3, w: 200, eps_gamma: 1.8, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.70451}}
  - {given: {N: 1.5, w: 200, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.267}}
  - {given: {N: 2, w: 200, eps_gamma: 2, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.392}}
  - {given: {N: 2, w: 200, eps_gamma: 2.3, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.3397}}
  - {given: {N: 2, w: 200, eps_gamma: 3, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.29214}}
  - {given: {N: 0.5, w: 200, eps_gamma: 3, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.16667}}
  - {given: {N: 0.85, w: 200, eps_gamma: 3, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: ok}}
  - {given: {N: 0.86, w: 200, eps_gamma: 3, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: warn}}
  - {given: {N: 1.15, w: 200, eps_gamma: 3, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: warn}}
  - {given: {N: 1.16, w: 200, eps_gamma: 3, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: ok}}
  - {given: {grade: 6, C_a: 20}, expect: {B_k: 1}}
  - {given: {grade: 5, C_a: 20, c_prime: 14, w: 200}, expect: {B_k: 0.4}}
  - {given: {grade: 5, pinion.sigma_Hlim: 1500, wheel.sigma_Hlim: 700, c_prime: 14, w: 200}, expect: {B_k: 0.632289}}
  - {given: {grade: 5, pinion.sigma_Hlim: 1500, wheel.sigma_Hlim: 700, c_prime: 14, w: 200, C_a: 0}, expect: {B_k: 0.632289}}

  # Its bounds
  - {given: {N: 2, w: 200, eps_gamma: 1.4, B_p: 0.1, B_f: 0.1, B_k: 0.7}, expect: {K_v_B: 1}}
  - {given: {N: 2, w: 200, eps_gamma: 1.4, B_p: 2, B_f: 2, B_k: 1}, expect: {K_v_B: 2}}
  - {given: {N: 2, w: 200, eps_gamma: 1.4, B_p: 2, B_f: 2, B_k: 1}, expect: {K_v_B: warn}, note: takes 2}
  - {given: {N: 0.8, w: 200, eps_gamma: 1.4, B_p: 2, B_f: 2, B_k: 1}, expect: {K_v_B: 2}}
  - {given: {N: 1.3, w: 200, eps_gamma: 1.4, B_p: 2, B_f: 2, B_k: 1}, expect: {K_v_B: 2}}
  - {given: {N: 1, w: 200, eps_gamma: 1.4, B_p: 2, B_f: 2, B_k: 1}, expect: {K_v_B: 3.22}}
  - {given: {N: 1, w: 200, eps_gamma: 1.4, B_p: 2, B_f: 2, B_k: 1}, expect: {K_v_B: warn}, note: detailed analysis}

  # Planets and idlers
  - {given: {d_m: 200, d_b: 188, bore: 100}, expect: {m_gear: 0.130496}}
  - given: {planets: 4, wheel.duty: idler, pinion.m_gear: 0.1, wheel.m_gear: 0.4, N: 0.5}
    expect: {m_red: 0.0235294, m_red_other: 0.4, N_other: 2.06155}
  - {given: {planets: 4, pinion.duty: idler, pinion.m_gear: 0.1, wheel.m_gear: 0.4}, expect: {m_red: 0.05, m_red_other: 0.1}}
  - {given: {planets: 4, internal: true, pinion.z: 30, wheel.z: 120, pinion.m_gear: 0.1}, expect: {m_red: 0.1, m_red_other: 0.05}}
  - given: {pinion.duty: idler, third_gear_teeth: 20, pinion.z: 30, pinion.m_gear: 0.1, wheel.m_gear: 0.4}
    expect: {m_red: 0.119648, m_red_other: 0.027291}
    source: the eigenvalues of a chain of three masses
  - given: {wheel.duty: idler, third_gear_teeth: 90, pinion.z: 30, pinion.m_gear: 0.1, wheel.m_gear: 0.4}
    expect: {m_red: 0.338268, m_red_other: 0.0760174}
    source: the eigenvalues of a chain of three masses
  - {given: {planets: 3, N: 0.3, N_other: 0.7, w: 200, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.3675}}
  - {given: {planets: 3, N: 0.7, N_other: 0.3, w: 200, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.3675}}
  - {given: {planets: 3, N: 0.3, N_other: 1, w: 200, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.994}}
  - {given: {planets: 3, N: 0.3, N_other: 1.3, w: 200, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.68243}}
  - {given: {planets: 3, N: 0.3, N_other: 2, w: 200, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: 1.267}}
  - {given: {planets: 3, N_other: 1, w: 200, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_least: warn}}
  - {given: {planets: 3, N: 0.3, N_other: 0.5, w: 200, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: warn}, note: first estimate}
  - {given: {pinion.duty: idler, N: 0.3, w: 200, eps_gamma: 1.4, B_p: 0.5, B_f: 0.6, B_k: 0.7}, expect: {K_v_B: warn}, note: third_gear_teeth}

  # Running in
  - given: {treatment: carburised, sigma_Hlim: 800, v: 5, f_pb: 20, f_falpha: 18, F_betax: 20}
    expect: {y_p: 1.5, y_f: 1.35, y_alpha: 1.5, y_beta: 3}
  - {given: {treatment: carburised, sigma_Hlim: 800, v: 5, f_pb: 100, f_falpha: 98, F_betax: 100}, expect: {y_p: 3, y_f: 3, y_alpha: 3, y_beta: 6}}
  - given: {treatment: through_hardened_alloy, sigma_Hlim: 800, v: 5, f_pb: 100, f_falpha: 98, F_betax: 100}
    expect: {y_p: 20, y_f: 19.6, y_alpha: 20, y_beta: 40}
  - given: {treatment: through_hardened_alloy, sigma_Hlim: 800, v: 5.1, f_pb: 100, f_falpha: 98, F_betax: 100}
    expect: {y_p: 16, y_f: 16, y_alpha: 16, y_beta: 32}
  - given: {treatment: through_hardened_alloy, sigma_Hlim: 800, v: 10, f_pb: 100, f_falpha: 98, F_betax: 100}
    expect: {y_p: 16, y_f: 16, y_alpha: 16, y_beta: 32}
  - given: {treatment: through_hardened_alloy, sigma_Hlim: 800, v: 10.1, f_pb: 100, f_falpha: 98, F_betax: 100}
    expect: {y_p: 8, y_f: 8, y_alpha: 8, y_beta: 16}
  - given: {treatment: through_hardened_alloy, sigma_Hlim: 800, v: 20, f_pb: 20, f_falpha: 18, F_betax: 20}
    expect: {y_p: 4, y_f: 3.6, y_alpha: 4, y_beta: 8}
  - {given: {treatment: normalised, sigma_Hlim: 300, v: 3, F_betax: 50}, expect: {y_beta: 50}}

  # Pinion offset
  - {given: {arrangement: a, d_1: 115, d_sh: 100}, expect: {K_prime: 0.48}}
  - {given: {arrangement: a, d_1: 115, d_sh: 101}, expect: {K_prime: 0.8}}
  - {given: {arrangement: b, d_1: 115, d_sh: 100}, expect: {K_prime: -0.48}}
  - {given: {arrangement: b, d_1: 115, d_sh: 101}, expect: {K_prime: -0.8}}
  - {given: {arrangement: c, d_1: 115, d_sh: 100}, expect: {K_prime: 1.33}}
  - {given: {arrangement: c, d_1: 115, d_sh: 101}, expect: {K_prime: 1.33}}
  - {given: {arrangement: d, d_1: 115, d_sh: 100}, expect: {K_prime: -0.36}}
  - {given: {arrangement: d, d_1: 115, d_sh: 101}, expect: {K_prime: -0.6}}
  - {given: {arrangement: e, d_1: 115, d_sh: 100}, expect: {K_prime: -0.6}}
  - {given: {arrangement: e, d_1: 115, d_sh: 101}, expect: {K_prime: -1}}
  - {given: {arrangement: a, d_1: 150, d_sh: 100, pinion_keyed: true}, expect: {K_prime: 0.8}}
  - {given: {arrangement: a, d_1: 150, d_sh: 100, pinion.shrunk_on: true}, expect: {K_prime: 0.8}}
  - {given: {arrangement: c, pinion_offset: 149, bearing_span: 500}, expect: {K_prime: ok}}
  - {given: {arrangement: c, pinion_offset: 150, bearing_span: 500}, expect: {K_prime: warn}}
  - {given: {arrangement: c, pinion_offset: 150, bearing_span: 500, lead_modification: helix_correction}, expect: {K_prime: ok}}

  # Divided loads
  - {given: {planets: 4, wheel.duty: idler, w_m: 500, b: 150, d_1: 100}, expect: {f_sh: 181.125}}
  - {given: {planets: 4, wheel.duty: idler, double_helical: true, w_m: 500, b: 150, d_1: 100}, expect: {f_sh: 97.0312}}
  - {given: {planets: 4, pinion.duty: idler, wheel.d: 200, w_m: 500, b: 150, d_1: 100}, expect: {f_sh: 45.2812}}
  - {given: {planets: 4, pinion.duty: idler, wheel.d: 200, double_helical: true, w_m: 500, b: 150, d_1: 100}, expect: {f_sh: 24.2578}}
  - {given: {planets: 4, pinion.duty: idler, wheel.d: 400, w_m: 500, b: 150, d_1: 100}, expect: {f_sh: 25.875}}
  - {given: {planets: 4, internal: true, w_m: 500, b: 150, d_1: 100}, expect: {f_sh: 25.875}}
  - {given: {pinion.meshes: 2, w_m: 500, b: 150, d_1: 100}, expect: {f_sh: 77.625}}
  - {given: {pinion.meshes: 2, pinion.duty: idler, w_m: 500, b: 150, d_1: 100}, expect: {f_sh: 25.875}}
  - {given: {turbine_train: dual_tandem, double_helical: true, w_m: 500, b: 150, d_1: 100}, expect: {f_sh: 45.2812}}
  - {given: {turbine_train: dual_tandem, reduction: secondary, double_helical: true, w_m: 500, b: 150, d_1: 100}, expect: {f_sh: 19.4062}}
  - {given: {planets: 4}, expect: {k: warn}}

  # Face load factor
  - {given: {lead_modification: crowning, full_crowning: true, w_m: 500, b: 150, d_1: 100, pinion.f_Hbeta: 9, wheel.f_Hbeta: 12}, expect: {F_betax: 24.7069}}
  - {given: {lead_modification: none, w_m: 500, b: 150, d_1: 100, pinion.f_Hbeta: 9, wheel.f_Hbeta: 12}, expect: {F_betax: 49.4138}}
  - {given: {lead_modification: end_relief, w_m: 500, b: 150, d_1: 100, pinion.f_Hbeta: 9, wheel.f_Hbeta: 12}, expect: {F_betax: 34.5896}}
  - {given: {lead_modification: crowning, w_m: 500, b: 150, d_1: 100, pinion.f_Hbeta: 9, wheel.f_Hbeta: 12}, expect: {F_betax: 41.9138}}
  - {given: {lead_modification: helix_correction, w_m: 500, b: 150, d_1: 100, pinion.f_Hbeta: 9, wheel.f_Hbeta: 12}, expect: {F_betax: 18.4414}}
  - given: {lead_modification: helix_correction, crowned_too: true, w_m: 500, b: 150, d_1: 100, pinion.f_Hbeta: 9, wheel.f_Hbeta: 12}
    expect: {F_betax: 10.9414}
  - {given: {contact_verified: true, f_sh: 30, w_m: 500, d_basis: 200, b_helix: 100, f_Hbeta: 12}, expect: {F_betax: 31.9}}
  - {given: {contact_verified: true, f_sh: 8, w_m: 500, d_basis: 200, b_helix: 100, f_Hbeta: 12}, expect: {F_betax: 6}}
  - {given: {contact_verified: true, f_sh: 8, w_m: 2000, d_basis: 200, b_helix: 100, f_Hbeta: 12}, expect: {F_betax: 10}}
  - {given: {Q: 0.9}, expect: {K_Hbeta: 1.9}}
  - {given: {Q: 1.44}, expect: {K_Hbeta: 2.4}}

  # Transverse load factors
  - {given: {pinion.f_pb: 10, wheel.f_pb: 12, f_falpha: 11}, expect: {f: 12}}
  - {given: {f_pb: 8, m_n: 7, grade: 7}, expect: {f: 18}, source: "f_falpha of the grade: 2*(0.55*7 + 5), rounded"}
  - {given: {f_pb: 10, pinion.f_falpha: 14, wheel.f_falpha: 9, tip_relief: true}, expect: {f: 7}}
  - {given: {q: 0.1, eps_gamma: 1.8, eps_alpha: 1.5, Z_eps: 0.85}, expect: {K_Halpha: 1, K_Falpha: 1}}
  - {given: {q: 1, eps_gamma: 1.8, eps_alpha: 1.5, Z_eps: 0.85}, expect: {K_Halpha: 1.17, K_Falpha: 1.17}}
  - {given: {q: 1, eps_gamma: 3, eps_alpha: 1.5, Z_eps: 0.85}, expect: {K_Halpha: 1.36188, K_Falpha: 1.36188}}
  - {given: {q: 9, eps_gamma: 3, eps_alpha: 1.5, Z_eps: 0.85}, expect: {K_Halpha: 2.76817, K_Falpha: 2.66667}}
