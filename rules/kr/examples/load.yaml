format: 1
source: "Worked from KR's text by a separate script that shares nothing with rulekit"
examples:
  # Scope
  - {given: {P: 100}, expect: {field_of_application: ok}}
  - {given: {P: 99}, expect: {field_of_application: warn}}
  - {given: {P: 34, planets: 3}, expect: {field_of_application: ok}}

  # Table 1
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: hydraulic}, expect: {K_A: 1}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: electromagnetic}, expect: {K_A: 1}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic}, expect: {K_A: 1.3}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other}, expect: {K_A: 1.5}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: hydraulic}, expect: {K_A: 1}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: electromagnetic}, expect: {K_A: 1}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: high_elastic}, expect: {K_A: 1.2}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: other}, expect: {K_A: 1.4}}
  - {given: {service: auxiliary, prime_mover: electric_motor}, expect: {K_A: 1}}
  - {given: {service: main_propulsion, prime_mover: electric_motor}, expect: {K_A: refer}}
  - {given: {service: auxiliary, prime_mover: steam_turbine}, expect: {K_A: refer}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other, ice_class: true}, expect: {K_A: warn}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other, ice_class: true}, expect: {K_A: 1.5}}

  # Table 2
  - {given: {planets: 0}, expect: {K_gamma: 1}}
  - {given: {planets: 3}, expect: {K_gamma: 1}}
  - {given: {planets: 4}, expect: {K_gamma: 1.2}}
  - {given: {planets: 5}, expect: {K_gamma: 1.3}}
  - {given: {planets: 6}, expect: {K_gamma: 1.4}}
  - {given: {planets: 7}, expect: {K_gamma: 1.4}}
  - {given: {double_helical: true}, expect: {K_gamma: agree}}

  # Conditions of the dynamic factor
  - {given: {y: 9.9, z_1: 49, beta: 30, grade: 6}, expect: {simple_method: true}}
  - {given: {y: 10, z_1: 49, grade: 6}, expect: {simple_method: false}}
  - {given: {y: 3, z_1: 50, grade: 6}, expect: {simple_method: false}}
  - {given: {y: 2.9, z_1: 70, heavy_rim: false, grade: 8}, expect: {simple_method: true}}
  - {given: {y: 3, z_1: 25, wheel.heavy_rim: false, grade: 6}, expect: {simple_method: false}}
  - {given: {y: 4, z_1: 25, beta: 32, grade: 6}, expect: {simple_method: true}}
  - {given: {y: 1, grade: 2}, expect: {simple_method: false}}
  - {given: {y: 1, grade: 9}, expect: {simple_method: false}}
  - {given: {y: 4, z_1: 25, beta: 32, grade: 6}, expect: {simple_method: false}, reading: steep-helix-only-below-3}
  - {given: {y: 4, z_1: 25, beta: 30, grade: 6}, expect: {simple_method: true}, reading: steep-helix-only-below-3}

  # Dynamic factor
  - {given: {pinion.grade: 3, wheel.grade: 3}, expect: {K_1_spur: 2.1, K_1_helical: 1.9}}
  - {given: {pinion.grade: 3, wheel.grade: 4}, expect: {K_1_spur: 3.9, K_1_helical: 3.5}}
  - {given: {pinion.grade: 3, wheel.grade: 5}, expect: {K_1_spur: 7.5, K_1_helical: 6.7}}
  - {given: {pinion.grade: 3, wheel.grade: 6}, expect: {K_1_spur: 14.9, K_1_helical: 13.3}}
  - {given: {pinion.grade: 3, wheel.grade: 7}, expect: {K_1_spur: 26.8, K_1_helical: 23.9}}
  - {given: {pinion.grade: 3, wheel.grade: 8}, expect: {K_1_spur: 39.1, K_1_helical: 34.8}}
  - {given: {y: 0.2, grade: 6, K_A: 1.2, F_t: 30000, b: 90, eps_beta: 0}, expect: {K_V: 1.02262}}
  - {given: {y: 0.22, grade: 6, K_A: 1.2, F_t: 30000, b: 90, eps_beta: 0}, expect: {K_V: 1.02479}}
  - {given: {y: 1.8, grade: 6, K_A: 1.2, F_t: 30000, b: 90, eps_beta: 0}, expect: {K_V: 1.1454}}
  - {given: {y: 1.8, grade: 6, K_A: 1.2, F_t: 30000, b: 90, eps_beta: 0.6}, expect: {K_V: 1.12287}}
  - {given: {y: 1.8, grade: 6, K_A: 1.2, F_t: 30000, b: 90, eps_beta: 1}, expect: {K_V: 1.10786}}
  - {given: {y: 1.8, grade: 6, K_A: 1.2, F_t: 4000, b: 90, eps_beta: 0}, expect: {K_V: 1.43272}}
  - {given: {y: 1.8, grade: 6, K_A: 1.2, F_t: 4000, b: 90, eps_beta: 2}, expect: {K_V: 1.36433}}
  - {given: {z_1: 30, grade: 6, K_A: 1.2, F_t: 30000, b: 90, eps_beta: 0, y: 6}, expect: {K_V: refer}, note: below 1}
  - {given: {z_1: 30, grade: 6, K_A: 1.2, F_t: 30000, b: 90, eps_beta: 0, y: 5.5, K_v_B: 1.2}, expect: {K_V: warn}}
  - {given: {z_1: 30, grade: 6, K_A: 1.2, F_t: 30000, b: 90, eps_beta: 0, y: 5.5, K_v_B: 1.1}, expect: {K_V: ok}}
  - {given: {z_1: 30, grade: 6, K_A: 1.2, F_t: 30000, b: 90, eps_beta: 0, y: 12, K_v_B: 1.25}, expect: {K_V: 1.25}}

  # Face load factor for root stress
  - {given: {K_Hbeta: 1.4, b_own: 50, h: 20}, expect: {K_Fbeta: 1.26231}}
  - {given: {K_Hbeta: 1.4, b_own: 300, pinion.h: 20, wheel.h: 24, double_helical: true}, expect: {K_Fbeta: 1.32817}}
  - {given: {K_Hbeta: 1.4, lead_modification: end_relief}, expect: {K_Fbeta: 1.4}}
