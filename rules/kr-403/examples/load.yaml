format: 1
source: "Worked from KR's text by a separate script that shares nothing with rulekit"
examples:
  # Scope
  - {design: planet-ring, expect: {d_1: refer, pitting: refer, bending: refer}, note: external gears only}
  - {design: tug, given: {planets: 3, pinion.meshes: 3}, expect: {P_MCR: warn}}
  - {design: tug, given: {ice_class: true}, expect: {P_MCR: warn}}

  # Table 5.3.4
  - {given: {service: main_propulsion, prime_mover: steam_turbine}, expect: {K_1: 1}}
  - {given: {service: main_propulsion, prime_mover: steam_turbine, behind_flexible_coupling: true}, expect: {K_1: 1.1}}
  - {given: {service: main_propulsion, prime_mover: electric_motor}, expect: {K_1: 1}}
  - {given: {service: main_propulsion, prime_mover: electric_motor, behind_flexible_coupling: true}, expect: {K_1: 1.1}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: hydraulic}, expect: {K_1: 1}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: electromagnetic}, expect: {K_1: 1}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic}, expect: {K_1: 0.9}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: elastic}, expect: {K_1: 0.8}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: rigid}, expect: {K_1: 0.5}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other}, expect: {K_1: 0.5}}
  - {given: {service: auxiliary, prime_mover: steam_turbine}, expect: {K_1: 1.15}}
  - {given: {service: auxiliary, prime_mover: steam_turbine, behind_flexible_coupling: true}, expect: {K_1: 1.15}}
  - {given: {service: auxiliary, prime_mover: electric_motor}, expect: {K_1: 1.15}}
  - {given: {service: auxiliary, prime_mover: electric_motor, behind_flexible_coupling: true}, expect: {K_1: 1.15}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: hydraulic}, expect: {K_1: 1.15}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: electromagnetic}, expect: {K_1: 1.15}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: high_elastic}, expect: {K_1: 1.05}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: elastic}, expect: {K_1: 0.95}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: rigid}, expect: {K_1: 0.6}}
  - {given: {service: auxiliary, prime_mover: diesel, coupling: other}, expect: {K_1: 0.6}}
  - {given: {service: main_propulsion, prime_mover: gas_turbine}, expect: {K_1_table: refer, K_1: refer}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic, pinion.meshes: 2}, expect: {K_1: 0.9}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic, pinion.meshes: 3}, expect: {K_1: 0.81}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic, pinion.meshes: 2}, expect: {K_1: 0.81}, reading: two-or-more}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic}, expect: {K_1: 0.9}, reading: two-or-more}

  # A known peak load, and the guidance on small engines
  - {given: {peak_load_ratio: 1.3}, expect: {K_1: 0.846154}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic, proven_small_drive: true, P: 257, n_1: 1300}, expect: {K_1: 1}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic, proven_small_drive: true, P: 258, n_1: 1300}, expect: {K_1: 0.9}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic, proven_small_drive: true, P: 257, n_1: 1299}, expect: {K_1: 0.9}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: elastic, proven_small_drive: true, P: 200, n_1: 1800}, expect: {K_1: 1}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: rigid, proven_small_drive: true, P: 200, n_1: 1800}, expect: {K_1: 0.5}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic, P: 200, n_1: 1800}, expect: {K_1: 0.9}}

  # Table 5.3.5
  - {given: {finishing: ground, eps: 1.25, d_1: 30, n_1: 800}, expect: {K_2: 0.55927}}
  - {given: {finishing: shaved, eps: 1.24, d_1: 30, n_1: 800}, expect: {K_2: 1.11854}}
  - {given: {finishing: hobbed, eps: 1.25, d_1: 30, n_1: 800}, expect: {K_2: 1.39818}}
  - {given: {finishing: hobbed, eps: 0, d_1: 30, n_1: 800}, expect: {K_2: 2.79635}}
  - {given: {pinion.finishing: ground, wheel.finishing: hobbed, eps: 2, d_1: 30, n_1: 800}, expect: {K_2: 1.39818}}
  - {given: {eps: 2, d_1: 30, n_1: 800}, expect: {K_2: 1.39818}}

  # Table 5.3.6
  - {given: {pinion.b: 450, d_1: 20}, expect: {K_3: 0.886094}}
  - {given: {pinion.meshes: 2, pinion.mesh_angle: 180, pinion.b: 450, d_1: 20}, expect: {K_3: 0.965828}}
  - {given: {pinion.meshes: 2, pinion.mesh_angle: 100, pinion.b: 450, d_1: 20}, expect: {K_3: 0.886094}}
  - {given: {pinion.meshes: 3, pinion.b: 450, d_1: 20}, expect: {K_3: 0.886094}}
  - {given: {double_helical: true, gap: 70, pinion.b: 450, d_1: 20}, expect: {K_3: 0.82424}}
  - {given: {pinion.b: 470, d_1: 10}, expect: {K_3: refer}}
