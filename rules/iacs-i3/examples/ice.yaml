format: 1
source: "Worked from the text by a separate script that shares nothing with rulekit"
given: {
  P: 3000, n_1: 1000, u: 4, prime_mover: diesel, polar_class: PC7, propeller_type: controllable, propeller_position: centre,
  D: 3.4, d_hub: 1, propeller_P_07: 3, Z: 4, blade_resonance: false}
examples:
  - {given: {polar_class: PC1}, expect: {Q_max: 592.544, N_ice: 2.75882e8}}
  - {given: {polar_class: PC2}, expect: {Q_max: 592.544, N_ice: 2.025e8}}
  - {given: {polar_class: PC3}, expect: {Q_max: 592.544, N_ice: 1.60294e8}}
  - {given: {polar_class: PC4}, expect: {Q_max: 592.544, N_ice: 1.2299e8}}
  - {given: {polar_class: PC5}, expect: {Q_max: 592.544, N_ice: 9.05882e7}}
  - {given: {polar_class: PC6}, expect: {Q_max: 402.067, N_ice: 6.86029e7}}
  - {given: {polar_class: PC7}, expect: {Q_max: 339.357, N_ice: 4.20588e7}}
  - {given: {polar_class: PC3, propeller_ducted: true}, expect: {Q_max: 419.215}}
  - {given: {polar_class: PC6, propeller_ducted: true}, expect: {Q_max: 284.029}}
  - {given: {propeller_type: fixed}, expect: {Q_max: 349.496, Q_emax: 85.9437, N_ice: 4.20588e7}}
  - {given: {propeller_type: fixed}, expect: {Q_emax: 114.592}, reading: full-torque}
  - {given: {propeller_type: fixed}, expect: {N_ice: 3.575e7, n_ice: 3.54167}, reading: bollard-speed}
  - {given: {propeller_type: fixed, prime_mover: gas_turbine}, expect: {Q_max: 359.287, Q_emax: 114.592}}
  - {given: {prime_mover: electric_motor}, expect: {Q_emax: refer}}
  - {given: {propeller_position: bow}, expect: {Q_max: refer, k_1_ice: refer}}

  # Number of ice loads
  - {given: {h_0: 4}, expect: {N_ice: 1.52941e7}}
  - {given: {h_0: 6}, expect: {N_ice: 6.76471e6}}
  - {given: {h_0: 8}, expect: {N_ice: 2.5e6}}
  - {given: {propeller_position: wing, icebreaker: true}, expect: {N_ice: 2.52353e8}}
  - {given: {propeller_position: pulling, azimuthing: true}, expect: {N_ice: 1.51412e8}}

  # Peak and amplitude
  - {given: {}, expect: {Q_peak: 453.948, Q_Amax: 169.678}}
  - {given: {I: 3, I_t: 5}, expect: {Q_peak: 318.206, Q_mean: 216.399}}
  - {given: {}, expect: {Q_Amax: 339.357}, reading: whole-rise}
  - {given: {wheel.meshes: 2}, expect: {Q_n: 114.592}}
  - {given: {propeller_share: 0.5}, expect: {Q_n: 229.183}}
  - {given: {planets: 3}, expect: {Q_n: missing_input}}
  - {given: {blade_resonance: true}, expect: {Q_peak: refer, Q_Amax: refer}}
  - {given: {Q_peak: 100}, expect: {Q_Amax: refer}}
  - {given: {Q_peak: 300, Q_Amax: 160}, expect: {Q_mean: refer}}

  # Load cases
  - {given: {i: 1, life_hours: 50000, coupling: high_elastic}, expect: {P_i: 3900, n_i: 1000, t_i: 50000, m_cases: 11, K_A_bin: 1}}
  - {given: {i: 1}, expect: {P_i: 3000}, reading: nominal-torque}
  - {given: {coupling: hydraulic}, expect: {K_A: 1}}
  - {given: {coupling: other}, expect: {K_A: 1.5}}
  - {given: {prime_mover: electric_motor}, expect: {K_A: refer}}
  - {given: {N_ice: 1e7, Q_peak: 300, Q_Amax: 80, i: 2}, expect: {P_i: 7853.98, n_i: 1000, t_i: 9.59522e-05}}
  - {given: {N_ice: 1e7, Q_peak: 300, Q_Amax: 80, i: 2}, expect: {N_i: 5.01187}, reading: per-blade}
  - {given: {N_ice: 1e7, Q_peak: 300, Q_Amax: 80, i: 2}, expect: {N_i: 5.75713}, reading: undivided}
  - {given: {N_ice: 1e7, Q_peak: 300, Q_Amax: 80, i: 8}, expect: {P_i: 6597.34, n_i: 1000, t_i: 2.88689}}
  - {given: {N_ice: 1e7, Q_peak: 300, Q_Amax: 80, i: 8}, expect: {N_i: 63583.9}, reading: per-blade}
  - {given: {N_ice: 1e7, Q_peak: 300, Q_Amax: 80, i: 8}, expect: {N_i: 173213}, reading: undivided}
  - {given: {spectrum: 3}, expect: {m_cases: 23}, reading: twenty-blocks}
  - {given: {spectrum: 3}, expect: {m_open: agree}}

  # Conditions
  - {given: {}, expect: {scuffing: warn}, note: scuffing check}
  - {given: {d_hub: 3.4}, expect: {propeller_is_possible: reject}}
  - {given: {I: 5, I_t: 3}, expect: {propeller_is_possible: reject}}
  - {given: {service: auxiliary}, expect: {propeller_is_possible: warn}}
  - {given: {I: 1, I_t: 25}, expect: {propeller_is_possible: warn}, note: the same shaft}
  - {given: {propeller_P_07: 0.9}, expect: {propeller_is_possible: warn}, note: pitch ratio}
