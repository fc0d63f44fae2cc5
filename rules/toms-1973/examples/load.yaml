format: 1
source: "Worked from the text, with the stand-ins that the clauses name, by a separate script that shares nothing with rulekit"
examples:
  # Table IV holds reciprocals
  - {given: {service: auxiliary, prime_mover: diesel}, expect: {K_I: 0.769231}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: hydraulic}, expect: {K_I: 0.909091}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: hydraulic, multi_engine: true}, expect: {K_I: 1.03093}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: electromagnetic}, expect: {K_I: 0.909091}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: electromagnetic, multi_engine: true}, expect: {K_I: 1.03093}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic}, expect: {K_I: 1}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic, multi_engine: true}, expect: {K_I: 1.13636}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other}, expect: {K_I: 1.17647}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other, multi_engine: true}, expect: {K_I: 1.35135}}
  - {given: {service: main_propulsion, prime_mover: steam_turbine, turbine_train: tandem, reduction: primary}, expect: {K_I: 1}}
  - {given: {service: main_propulsion, prime_mover: steam_turbine, turbine_train: tandem, reduction: secondary}, expect: {K_I: 1.13636}}
  - {given: {service: main_propulsion, prime_mover: steam_turbine, turbine_train: dual_tandem, reduction: primary}, expect: {K_I: 1.07527}}
  - {given: {service: main_propulsion, prime_mover: steam_turbine, turbine_train: dual_tandem, reduction: secondary}, expect: {K_I: 1.23457}}
  - {given: {service: main_propulsion, prime_mover: steam_turbine, turbine_train: tandem_articulated, reduction: primary}, expect: {K_I: 0.909091}}
  - {given: {service: main_propulsion, prime_mover: steam_turbine, turbine_train: tandem_articulated, reduction: secondary}, expect: {K_I: 1.03093}}
  - given: {service: main_propulsion, prime_mover: steam_turbine, turbine_train: dual_tandem_articulated, reduction: primary}
    expect: {K_I: 0.980392}
  - given: {service: main_propulsion, prime_mover: steam_turbine, turbine_train: dual_tandem_articulated, reduction: secondary}
    expect: {K_I: 1.03093}
  - {given: {service: main_propulsion, prime_mover: electric_motor}, expect: {K_I: refer}}
  - {given: {service: main_propulsion, prime_mover: gas_turbine}, expect: {K_I: refer}, note: gas turbines}
  - {given: {service: auxiliary, prime_mover: diesel, ice_class: true}, expect: {K_I: warn}, note: Ice}

  # Speed
  - {given: {d_1: 250, n_1: 4000}, expect: {v: 52.3599, K_V: 1.45833, Z_V: 1.30676}}
  - {given: {d_1: 250, n_1: 1520}, expect: {K_V: warn}}
  - {given: {d_1: 250, n_1: 1530}, expect: {K_V: ok}}
  - {given: {d_1: 250, n_1: 7630}, expect: {K_V: ok}}
  - {given: {d_1: 250, n_1: 7650}, expect: {K_V: warn}}
  - {given: {d_1: 250, n_1: 52000}, expect: {K_V: refer}}

  # Face load
  - {given: {d_1: 200, b: 400}, expect: {K_Hbeta: 1.33333, K_Fbeta: 1.33333}}
  - {given: {d_1: 200, b: 400, lead_modification: crowning}, expect: {K_Hbeta: 1.33333, K_Fbeta: 1.33333}}
  - {given: {d_1: 200, b: 400, lead_modification: helix_correction}, expect: {K_Hbeta: 1.09756, K_Fbeta: 1.09756}}
  - {given: {d_1: 200, b: 340, gap: 60, double_helical: true}, expect: {K_Hbeta: 1.33333, K_Fbeta: 1.33333}}
  - {given: {d_1: 200, b: 800}, expect: {K_3_1973: refer}}
  - {given: {reduction: primary, tooth_opening: 15}, expect: {misalignment_guide: ok}}
  - {given: {reduction: primary, tooth_opening: 16}, expect: {misalignment_guide: warn}}
  - {given: {reduction: secondary, tooth_opening: 25}, expect: {misalignment_guide: ok}}
  - {given: {reduction: secondary, tooth_opening: 26}, expect: {misalignment_guide: warn}}
