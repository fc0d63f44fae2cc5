format: 1
source: "Worked from the text, with the stand-ins that the clauses name, by a separate script that shares nothing with rulekit"
examples:
  # Table 1.4.1
  - {given: {service: main_propulsion, prime_mover: electric_motor, coupling: other}, expect: {K_A: 1.15}}
  - {given: {service: main_propulsion, prime_mover: gas_turbine, coupling: hydraulic}, expect: {K_A: 1.15}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: hydraulic}, expect: {K_A: 1.1}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: electromagnetic}, expect: {K_A: 1.1}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic}, expect: {K_A: 1.3}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other}, expect: {K_A: 1.5}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: hydraulic}, expect: {K_A: 1}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: electromagnetic}, expect: {K_A: 1}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: high_elastic}, expect: {K_A: 1.2}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: other}, expect: {K_A: 1.4}}
  - {given: {service: auxiliary, prime_mover: electric_motor, coupling: other}, expect: {K_A: 1}}
  - {given: {service: auxiliary, prime_mover: gas_turbine, coupling: other}, expect: {K_A: 1}}
  - {given: {service: main_propulsion, prime_mover: steam_turbine, coupling: other}, expect: {K_A: refer}}
  - {given: {service: auxiliary, prime_mover: steam_turbine, coupling: other}, expect: {K_A: refer}}
  - {given: {service: auxiliary, prime_mover: electric_motor, coupling: other, ice_class: true}, expect: {K_A: warn}, note: ice}

  # Table 1.4.2
  - {given: {planets: 0}, expect: {K_gamma: 1}}
  - {given: {planets: 3}, expect: {K_gamma: 1}}
  - {given: {planets: 4}, expect: {K_gamma: 1.2}}
  - {given: {planets: 5}, expect: {K_gamma: 1.3}}
  - {given: {planets: 6}, expect: {K_gamma: 1.4}}
  - {given: {planets: 8}, expect: {K_gamma: 1.4}}
  - {given: {turbine_train: dual_tandem}, expect: {K_gamma: agree}}

  # Table 1.4.7
  - {given: {service: main_propulsion}, expect: {S_Hmin: 1.4, S_Fmin: 1.8}}
  - {given: {service: auxiliary}, expect: {S_Hmin: 1.15, S_Fmin: 1.4}}

  # Table 1.4.3, on the coarser gear
  - {given: {pinion.grade: 3, wheel.grade: 3}, expect: {K_1_spur: 2.1, K_1_helical: 1.9}}
  - {given: {pinion.grade: 3, wheel.grade: 4}, expect: {K_1_spur: 3.9, K_1_helical: 3.5}}
  - {given: {pinion.grade: 3, wheel.grade: 5}, expect: {K_1_spur: 7.5, K_1_helical: 6.7}}
  - {given: {pinion.grade: 3, wheel.grade: 6}, expect: {K_1_spur: 14.9, K_1_helical: 13.3}}
  - {given: {pinion.grade: 3, wheel.grade: 7}, expect: {K_1_spur: 26.8, K_1_helical: 23.9}}
  - {given: {pinion.grade: 3, wheel.grade: 8}, expect: {K_1_spur: 39.1, K_1_helical: 34.8}}

  # Where the simple method applies
  - {given: {y: 2.99, z_1: 50, grade: 6}, expect: {simple_method: true}}
  - {given: {y: 3, z_1: 50, grade: 6}, expect: {simple_method: false}}
  - {given: {y: 9.99, z_1: 49, grade: 6}, expect: {simple_method: true}}
  - {given: {y: 10, z_1: 49, grade: 6}, expect: {simple_method: false}}
  - {given: {y: 5, z_1: 30, m_n: 10, wheel.s_R: 34, grade: 6}, expect: {simple_method: false}}
  - {given: {y: 5, z_1: 30, beta: 35, grade: 6}, expect: {simple_method: true}}
  - {given: {y: 1, z_1: 30, grade: 2}, expect: {simple_method: false}}
  - {given: {y: 1, z_1: 30, grade: 9}, expect: {simple_method: false}}
  - {given: {y: 5, beta: 30, z_1: 30, grade: 6}, expect: {simple_method: true}, reading: steep-helix-only-below-3}
  - {given: {y: 5, beta: 30.1, z_1: 30, grade: 6}, expect: {simple_method: false}, reading: steep-helix-only-below-3}
  - {given: {y: 2.9, beta: 35, z_1: 30, grade: 6}, expect: {simple_method: true}, reading: steep-helix-only-below-3}

  # Dynamic factor
  - {given: {v: 10, z_1: 25, u: 4}, expect: {y: 2.42536}}
  - {given: {y: 0.2}, expect: {K_3: 2}}
  - {given: {y: 0.21}, expect: {K_3: 1.99603}}
  - {given: {y: 2, z_1: 25, grade: 6, K_A: 1.3, F_t: 20000, b: 100, eps_beta: 0}, expect: {K_v: 1.20791}}
  - {given: {y: 2, z_1: 25, grade: 6, K_A: 1.3, F_t: 20000, b: 100, eps_beta: 0.4}, expect: {K_v: 1.18973}}
  - {given: {y: 2, z_1: 25, grade: 6, K_A: 1.3, F_t: 20000, b: 100, eps_beta: 1}, expect: {K_v: 1.16244}}
  - {given: {y: 2, z_1: 25, grade: 6, K_A: 1.3, F_t: 5000, b: 100, eps_beta: 0}, expect: {K_v: 1.45677}}
  - {given: {y: 2, z_1: 25, grade: 6, K_A: 1.3, F_t: 5000, b: 100, eps_beta: 1.5}, expect: {K_v: 1.38457}}
  - {given: {y: 5.79, z_1: 25, grade: 6, K_A: 1.3, F_t: 20000, b: 100, eps_beta: 1}, expect: {K_v: 1.00138}}
  - {given: {y: 5.81, z_1: 25, grade: 6, K_A: 1.3, F_t: 20000, b: 100, eps_beta: 1}, expect: {K_v: refer}, note: below 1}
  - {given: {y: 5.79, z_1: 25, grade: 6, K_A: 1.3, F_t: 20000, b: 100, eps_beta: 1, K_v_B: 1.08}, expect: {K_v: warn}, note: past its peak}
  - {given: {y: 5.79, z_1: 25, grade: 6, K_A: 1.3, F_t: 20000, b: 100, eps_beta: 1, K_v_B: 1.07}, expect: {K_v: ok}}
  - {given: {simple_method: false, eps_beta: 1, K_v_B: 1.23}, expect: {K_v: 1.23}}
  - {given: {simple_method: false, eps_beta: 1, K_v_B: 1.23}, expect: {K_v: agree}}
