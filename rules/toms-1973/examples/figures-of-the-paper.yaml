format: 1
source: "Figures that the paper, its discussion or the reply states"
examples:
  # A spur gear is allowed 77 % and 87 % of the helical load, which goes as 1/Z_eps²
  - {given: {eps_alpha: 2.3, eps_beta: 0}, expect: {Z_eps: 0.751434}, within: 0.3%, source: "sqrt(1/(2.3*0.77))"}
  - {given: {eps_alpha: 1.25, eps_beta: 0}, expect: {Z_eps: 0.958927}, within: 0.3%, source: "sqrt(1/(1.25*0.87))"}

  # The multi-engine drive with other couplings carries 148 % of the load of the articulated primary
  - given: {service: main_propulsion, prime_mover: diesel, coupling: other, multi_engine: true}
    expect: {K_I: 1.34545}
    within: 0.5%
    source: "1.48/1.10"

  # A hard pinion gains 25 % at 700 N/mm² and 18 % at 1300
  - given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, wheel.sigma_B: 700}
    expect: {sigma_Hlim: 493.75}
    within: 0.3%
    source: "1.25*(700 + 1670)/6"
  - given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, wheel.sigma_B: 1300}
    expect: {sigma_Hlim: 584.1}
    within: 0.3%
    source: "1.18*(1300 + 1670)/6"

  # The standard tooth: Y_S is 1, and the full Y_F agrees with the short form
  - {given: {m_n: 10, fillet_radius: 2.5}, expect: {Y_S: 1}, within: 0.2%}
  - {given: {m_n: 10, fillet_radius: 4}, expect: {Y_S: 0.887143}, within: 0.05%, source: "The second form, (10 - 0.637*4)/(0.84*10)"}
  - {given: {alpha_n: 20, z_n: 25, h: 22.5, m_n: 10, x: 0}, expect: {Y_F: 2.67289}, within: 0.5%, source: "(51 - 20)/15*(1 + 22/(3*25))"}
  - {given: {alpha_n: 20, z_n: 200, h: 22.5, m_n: 10, x: 0}, expect: {Y_F: 2.14244}, within: 0.5%, source: "(51 - 20)/15*(1 + 22/(3*200))"}

  # The material factor for steel, from its general formula
  - {given: {steel_pair: false, E: 206000, poisson: 0.3}, expect: {Z_M: 268.44}, source: "sqrt(72060)"}

  # Shrunk rims and soft nitriding are allowed 80 % of the load
  - {given: {shrunk_on: true}, expect: {Y_d: 0.8}}
  - {given: {treatment: soft_nitrided, sigma_Hlim_nitrided: 1000}, expect: {sigma_Hlim: 894.427}, source: "1000*sqrt(0.8)"}

  # The finest finish gains 25 % in K and 10 % in bending, and no more
  - {given: {R_a: 2.5}, expect: {Z_RH: 1, Z_RF: 1}}
  - {given: {R_a: 0.25}, expect: {Z_RH: 1.11803, Z_RF: 1.1}}
  - {given: {R_a: 0.1}, expect: {Z_RH: 1.11803, Z_RF: 1.1}}

  # The greatest shear lies within 87 % of the case
  - {given: {treatment: nitrided, shear_depth: 0.87, case_depth: 1}, expect: {case_share: 1}}

  # Mr Wolstencroft's gear needs a case of 0.0345 in (0.8763 mm) at K = 420 lbf/in² (2.8958 N/mm²). He gives the centre distance,
  # module and speeds; the teeth, a helix of 10° and the standard 20° rack are our guess, so this shows the scale only.
  - given: {m_n: 16, alpha_n: 20, beta: 9.73, a: 1250, pinion.z: 43, wheel.z: 111, x: 0, pinion.b: 500, wheel.b: 500, K: 2.8958}
    expect: {shear_depth: 0.762381}
    within: 5%
    source: "0.87*0.8763"

  # The same gear, carburised to 60 HRC and with no allowance for finish, against his nitrided gear's basic K value
  - given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic, n_1: 470, m_n: 16, alpha_n: 20, beta: 9.73, a: 1250, pinion.z: 43, wheel.z: 111, x: 0, pinion.b: 500, wheel.b: 500, R_a: 2.5, treatment: carburised, HRC: 60}
    expect: {K_P: 7.81866}
    within: 2%
    note: 2.7 times
    source: "2.7*2.8958"
