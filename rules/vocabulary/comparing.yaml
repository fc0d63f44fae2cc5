# What comparisons need to know of gears. docs/comparing.md explains each key.
format: 1

key_factors:
  S_H: [service]
  S_F: [service]
  K_A: [service, prime_mover, coupling]
  Y_d: [duty, shot_peened, shrunk_on]
  sigma_Hlim: [treatment]
  sigma_Flim: [treatment, CrNiMo]

phrases:
  service: "{} service"
  prime_mover: "{} drive"
  coupling: "{} coupling"
  duty: "{} duty"
  treatment: "{} steel"
  shot_peened: shot-peened teeth
  shrunk_on: a shrunk-on gear
  CrNiMo: Cr-Ni-Mo grade

statements:
  service: "the service is [not ]{}"
  prime_mover: "the drive is [not ]by {}"
  coupling: "the coupling is [not ]{}"
  treatment: "{part} is [not ]of {} steel"
  duty: "{part} is [not ]on {} duty"
  lead_modification: "the lead modification is [not ]{}"
  internal: "the mesh is [not ]internal"
  double_helical: "the gears are [not ]double helical"
  ice_class: "the ship has [no ]ice class"
  multi_engine: "the drive is [not ]multi-engine"
  crowned_too: "the teeth are [not ]also crowned"
  contact_verified: "the contact pattern is [not ]verified"
  adjustable: "the mesh is [not ]adjustable"
  tip_relief: "there is [no ]tip relief"
  pinion_keyed: "the pinion is [not ]keyed"
  surface_hardened: "{part} is [not ]surface hardened"
  any_nitrided: "{part} is [not ]nitrided"
  shot_peened: "{part} is [not ]shot-peened"
  shrunk_on: "{part} is [not ]shrunk on"
  CrNiMo: "{part} is [not ]of a Cr-Ni-Mo grade"
  hardenability_proven: "the hardenability of {part} is [not ]proven"
  shallow_case: "the case of {part} is [not ]shallow"

products: [[Z_H, Z_E]]

curves:
  - {quantity: Z_X, against: m_n, between: [1, 40], case: carburised gears, inputs: {treatment: carburised}}
  - {quantity: Z_X, against: m_n, between: [1, 40], case: nitrided gears, inputs: {treatment: nitrided}}
  - {quantity: Y_X, against: m_n, between: [1, 40], case: carburised gears, inputs: {treatment: carburised}}
  - {quantity: Y_X, against: m_n, between: [1, 40], case: through-hardened gears, inputs: {treatment: through_hardened_alloy}}
  - {quantity: sigma_Hlim, against: HB, between: [200, 340], case: through-hardened alloy steel, inputs: {treatment: through_hardened_alloy}}
  - {quantity: sigma_Hlim, against: HV, between: [500, 615], case: induction hardened gears, inputs: {treatment: induction_hardened}}
  - {quantity: sigma_Flim, against: HB, between: [200, 340], case: through-hardened alloy steel, inputs: {treatment: through_hardened_alloy}}
  - {quantity: sigma_Flim, against: HV, between: [500, 615], case: induction hardened gears, inputs: {treatment: induction_hardened}}
  - {quantity: Y_RrelT, against: Rz_root, between: [0.5, 40], case: nitrided gears, inputs: {treatment: nitrided}}
  - {quantity: Y_RrelT, against: Rz_root, between: [0.5, 40], case: normalised steel of 600 N/mm², inputs: {treatment: normalised, sigma_B: "600"}}

# Of each group, one line holds in every gear. Proofs may rely on these.
always:
  - - ["beta == 0", "beta_b == 0", "eps_beta == 0", "not double_helical"]
    - ["beta > 0", "beta_b > 0", "eps_beta > 0"]
  - - ["not internal", "u >= 1", "a_signed > 0", "wheel.z_signed >= 5", "wheel.z_n >= 5", "wheel.d > 0", "wheel.d_b > 0", "wheel.d_w > 0"]
    - ["internal", "u < -1", "a_signed < 0", "wheel.z_signed <= -5", "wheel.z_n <= -5", "wheel.d < 0", "wheel.d_b < 0", "wheel.d_w < 0"]
  - - ["pinion.z_signed >= 5", "pinion.z_n >= 5", "pinion.d > 0", "pinion.d_b > 0", "pinion.d_w > 0"]

# Sizes are quoted where these hold. Proofs do not rely on them.
usually:
  - "K_A >= 1"
  - "eps_gamma >= eps_alpha"
  - "eps_gamma >= eps_beta + 1"
  - "eps_alpha <= eps_alphan <= 1.9*eps_alpha"
  - "pinion.treatment != normalised or wheel.treatment == normalised"
  - "pinion.treatment != through_hardened_carbon or wheel.treatment in (normalised, through_hardened_carbon)"
  - "treatment != normalised or 110 <= HB <= 210"
  - "treatment != normalised or 116 <= HV <= 221"
  - "treatment != normalised or 370 <= sigma_B <= 710"
  - "treatment != through_hardened_carbon or 128 <= HB <= 210"
  - "treatment != through_hardened_carbon or 135 <= HV <= 221"
  - "treatment != through_hardened_carbon or 430 <= sigma_B <= 710"
  - "treatment != through_hardened_alloy or 190 <= HB <= 360"
  - "treatment != through_hardened_alloy or 200 <= HV <= 380"
  - "treatment != through_hardened_alloy or 640 <= sigma_B <= 1220"
  - "treatment != induction_hardened or 500 <= HV <= 615"
  - "treatment != soft_nitrided or 300 <= HV <= 650"
  - "treatment != nitrided_alloy or 450 <= HV <= 650"
  - "treatment != nitrided or 650 <= HV <= 900"
  - "treatment != carburised or 660 <= HV <= 800"

# How sample designs are drawn, in order. They are invented, and broad rather than typical.
designs:
  - {name: internal, one_of: ["false", "false", "false", "false", "true"]}
  - {name: m_n, between: [2, 36]}
  - {name: alpha_n, one_of: [20, 20, 20, 20, 17.5, 22.5, 25, 28]}
  - {name: beta, between: [4, 36]}
  - {name: beta, times: "0", share: 0.2}
  - {name: double_helical, one_of: ["false", "true"], when: "beta > 15"}
  - {name: gap, between: [3, 8], times: m_n, when: double_helical}
  - {name: pinion.z, between: [17, 64]}
  - {name: wheel.z, between: [1.2, 7], times: pinion.z}
  - {name: wheel.z, between: [2.2, 6], times: pinion.z, when: internal}
  - {name: pinion.x, between: [0, 0.5]}
  - {name: wheel.x, between: [-0.3, 0.3]}
  - {name: diameter, times: "m_n*pinion.z/cos(beta)"}
  - {name: width, between: [0.3, 1.3], times: diameter}
  - {name: pinion.b, between: [1, 1.12], times: width}
  - {name: wheel.b, between: [1, 1.04], times: width}
  - {name: dedendum, one_of: [1.25, 1.25, 1.3, 1.4]}
  - {name: root_radius, between: [0.2, 0.38]}
  - {name: fillet_radius, between: [0.25, 0.5], times: m_n, share: 0.25}
  - {name: s_R, between: [1.5, 8], times: m_n, share: 0.25}
  - {name: b_s, between: [0.2, 0.8], times: width, when: "s_R > 0", share: 0.5}
  - {name: bore, share: 0}
  - {name: speed, between: [2, 90]}
  - {name: n_1, times: "60000*speed/(pi*diameter)"}
  - {name: treatment, one_of: [normalised, through_hardened_carbon, through_hardened_alloy, through_hardened_alloy, induction_hardened, soft_nitrided, nitrided_alloy, nitrided, carburised, carburised]}
  - {name: HB, between: [110, 210], when: "treatment == normalised"}
  - {name: HB, between: [130, 210], when: "treatment == through_hardened_carbon"}
  - {name: HB, between: [190, 360], when: "treatment == through_hardened_alloy"}
  - {name: HV, between: [500, 615], when: "treatment == induction_hardened"}
  - {name: HV, between: [300, 650], when: "treatment == soft_nitrided"}
  - {name: HV, between: [450, 650], when: "treatment == nitrided_alloy"}
  - {name: HV, between: [650, 900], when: "treatment == nitrided"}
  - {name: HRC, between: [58, 63], when: "treatment == carburised"}
  - {name: core_HRC, between: [24, 42], when: "treatment == carburised", share: 0.8}
  - {name: sigma_B, between: [800, 1300], when: "treatment not in (normalised, through_hardened_carbon, through_hardened_alloy)"}
  - {name: R_e, between: [1.9, 2.8], times: HB}
  - {name: K, between: [0.4, 5]}
  - {name: P, times: "K*diameter*width*speed*wheel.z/(wheel.z + pinion.z)/1000"}
  - {name: life_hours, between: [1000, 200000], share: 0.3}
  - {name: nu_40, between: [32, 460]}
  - {name: pinion.grade, between: [3, 8]}
  - {name: wheel.grade, between: [0.85, 1.25], times: pinion.grade}
  - {name: f_pb, between: [5, 25], share: 0.15}
  - {name: f_falpha, between: [0.7, 1.6], times: f_pb, share: 0.5}
  - {name: Rz_flank, between: [1.5, 12]}
  - {name: Rz_root, between: [3, 38]}
  - {name: C_a, between: [10, 60], share: 0.2}
  - {name: E, between: [170000, 210000], share: 0.05}
  - {name: poisson, between: [0.26, 0.3], share: 0.02}
  - {name: s_pr, between: [0, 0.03], times: m_n, share: 0.2}
  - {name: bearing_span, between: [1.6, 3], times: width}
  - {name: pinion_offset, between: [0.02, 0.25], times: bearing_span, share: 0.25}
  - {name: d_sh, between: [0.6, 0.95], times: diameter}
  - {name: case_depth, between: [0.12, 0.4], times: m_n}
  - {name: shaft_span, times: bearing_span}
  - {name: shaft_diameter, between: [0.6, 0.95], times: diameter}
  - {name: shaft_torque, share: 0}
  - {name: duty, one_of: [one_way, reversing, idler], share: 0.5}
  - {name: tip_relief, one_of: ["false", "true"], share: 0.5}
