format: 1
source: "Worked from the text, with the stand-ins that the clauses name, by a separate script that shares nothing with rulekit"
examples:
  # Scope
  - {given: {internal: true}, expect: {kinds_of_gear: agree}}
  - {given: {internal: false}, expect: {kinds_of_gear: ok}}

  # Application factor
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: hydraulic}, expect: {K_A: 1}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: electromagnetic}, expect: {K_A: 1}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic}, expect: {K_A: 1.3}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other}, expect: {K_A: 1.5}}
  - {given: {service: main_propulsion, prime_mover: electric_motor, coupling: other}, expect: {K_A: refer}}
  - {given: {service: main_propulsion, prime_mover: gas_turbine, coupling: other}, expect: {K_A: refer}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other, ice_class: true}, expect: {K_A: refer}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: hydraulic}, expect: {K_A: 1}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: electromagnetic}, expect: {K_A: 1}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: high_elastic}, expect: {K_A: 1.2}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: other}, expect: {K_A: 1.4}}
  - {given: {service: auxiliary, prime_mover: electric_motor, coupling: other}, expect: {K_A: 1}}
  - {given: {service: auxiliary, prime_mover: gas_turbine, coupling: other}, expect: {K_A: refer}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: other, ice_class: true}, expect: {K_A: 1.4}}

  # Load sharing factor
  - {given: {planets: 0}, expect: {K_gamma: 1}}
  - {given: {planets: 3}, expect: {K_gamma: 1}}
  - {given: {planets: 4}, expect: {K_gamma: 1.2}}
  - {given: {planets: 5}, expect: {K_gamma: 1.3}}
  - {given: {planets: 6}, expect: {K_gamma: 1.4}}
  - {given: {planets: 8}, expect: {K_gamma: 1.4}}
  - {given: {double_helical: true}, expect: {K_gamma: agree}}
  - {given: {turbine_train: dual_tandem}, expect: {K_gamma: agree}}

  # Conditions of the simple method for the dynamic factor
  - {given: {y: 9.9, z_1: 49, beta: 30, grade: 6}, expect: {simple_method: true}}
  - {given: {y: 10, z_1: 49, beta: 0, grade: 6}, expect: {simple_method: false}}
  - {given: {y: 3, z_1: 50, beta: 0, grade: 6}, expect: {simple_method: false}}
  - {given: {y: 2.9, z_1: 80, beta: 40, heavy_rim: false, grade: 6}, expect: {simple_method: true}}
  - {given: {y: 3, z_1: 20, beta: 0, wheel.heavy_rim: false, grade: 6}, expect: {simple_method: false}}
  - {given: {y: 5, z_1: 20, beta: 31, grade: 6}, expect: {simple_method: true}}
  - {given: {y: 5, z_1: 20, beta: 30, grade: 6}, expect: {simple_method: true}, reading: steep-helix-only-below-3}
  - {given: {y: 5, z_1: 20, beta: 31, grade: 6}, expect: {simple_method: false}, reading: steep-helix-only-below-3}
  - {given: {y: 1, z_1: 20, grade: 2}, expect: {simple_method: false}}
  - {given: {y: 1, z_1: 20, grade: 9}, expect: {simple_method: false}}

  # Dynamic factor
  - {given: {pinion.grade: 3, wheel.grade: 3}, expect: {K_1_spur: 2.1, K_1_helical: 1.9}}
  - {given: {pinion.grade: 3, wheel.grade: 4}, expect: {K_1_spur: 3.9, K_1_helical: 3.5}}
  - {given: {pinion.grade: 3, wheel.grade: 5}, expect: {K_1_spur: 7.5, K_1_helical: 6.7}}
  - {given: {pinion.grade: 3, wheel.grade: 6}, expect: {K_1_spur: 14.9, K_1_helical: 13.3}}
  - {given: {pinion.grade: 3, wheel.grade: 7}, expect: {K_1_spur: 26.8, K_1_helical: 23.9}}
  - {given: {pinion.grade: 3, wheel.grade: 8}, expect: {K_1_spur: 39.1, K_1_helical: 34.8}}
  - {given: {y: 0.2, grade: 7, K_A: 1.3, F_t: 40000, b: 100, eps_beta: 0}, expect: {K_V: 1.02834}}
  - {given: {y: 0.21, grade: 7, K_A: 1.3, F_t: 40000, b: 100, eps_beta: 0}, expect: {K_V: 1.02969}}
  - {given: {y: 2, grade: 7, K_A: 1.3, F_t: 40000, b: 100, eps_beta: 0}, expect: {K_V: 1.19226}}
  - {given: {y: 2, grade: 7, K_A: 1.3, F_t: 40000, b: 100, eps_beta: 0.4}, expect: {K_V: 1.17469}}
  - {given: {y: 2, grade: 7, K_A: 1.3, F_t: 40000, b: 100, eps_beta: 1}, expect: {K_V: 1.14835}}
  - {given: {y: 2, grade: 7, K_A: 1.3, F_t: 5000, b: 100, eps_beta: 0}, expect: {K_V: 1.77973}}
  - {given: {y: 2, grade: 7, K_A: 1.3, F_t: 5000, b: 100, eps_beta: 1.5}, expect: {K_V: 1.67226}}
  - given: {y: 7, z_1: 30, grade: 6, K_A: 1.3, F_t: 40000, b: 100, eps_beta: 1.2}
    note: "below 1"
    source: "the formula gives 0.897"
    expect: {K_V: refer}

  # Face load factor for root stress
  - {given: {K_Hbeta: 1.5, b_own: 40, h: 20}, expect: {K_Fbeta: 1.32407}}
  - {given: {K_Hbeta: 1.5, b_own: 200, pinion.h: 20, wheel.h: 25, double_helical: true}, expect: {K_Fbeta: 1.36196}}
  - {given: {K_Hbeta: 1.5, lead_modification: crowning}, expect: {K_Fbeta: 1.5}}

  # Past its peak, against Method B
  - {given: {y: 5.5, z_1: 30, beta: 0, grade: 7, K_A: 1.3, F_t: 40000, b: 100, eps_beta: 0, K_v_B: 1.13}, expect: {K_V: warn}, source: "1.04188 is 0.922 of 1.13"}
  - {given: {y: 5.5, z_1: 30, beta: 0, grade: 7, K_A: 1.3, F_t: 40000, b: 100, eps_beta: 0, K_v_B: 1.11}, expect: {K_V: ok}}
  - {given: {y: 2.8, z_1: 30, beta: 0, grade: 7, K_A: 1.3, F_t: 40000, b: 100, eps_beta: 0, K_v_B: 1.9}, expect: {K_V: ok}}
