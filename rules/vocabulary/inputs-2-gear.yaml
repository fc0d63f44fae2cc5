# What a design file says of the pinion and of the wheel. `example` gives the pinion's value, then the wheel's.
inputs:
  z: {title: Number of teeth, each: true, kind: integer, at_least: 5, range: [10, 800], topic: geometry, example: "25 | 99"}
  x: {title: Profile shift coefficient, each: true, above: -5, below: 5, range: [-1, 1.5], topic: geometry, example: "0.3 | 0", help: "For an internal gear, use the sign convention of ISO 21771."}
  x_E: {title: Generating profile shift, each: true, above: -5, below: 5, range: [-1, 1.5], topic: geometry, help: "Sets the root form. If left out, it equals x."}
  b: {title: Face width, each: true, unit: mm, above: 0, range: [10, 1500], topic: geometry, example: "210 | 200", help: "For a double helical gear, both helices without the gap."}
  d_a: {title: Tip diameter, each: true, unit: mm, above: 0, range: [20, 8000], topic: geometry, help: "If left out, from an addendum of one module."}
  dedendum: {title: Basic rack dedendum in modules, symbol: h_fP*, each: true, above: 0, below: 3, range: [1, 1.7], default: "1.25", topic: geometry, example: "1.4"}
  root_radius: {title: Basic rack root radius in modules, symbol: rho_fP*, each: true, at_least: 0, below: 1, range: [0.1, 0.48], default: "0.25", topic: geometry, example: "0.38"}
  s_pr: {title: Residual undercut from protuberance, each: true, unit: mm, at_least: 0, range: [0, 1], default: "0", topic: geometry}
  fillet_radius: {title: Actual root fillet radius, each: true, unit: mm, above: 0, range: [0.2, 30], topic: geometry, help: "Give it for a ring, whose fillet depends on the cutter."}
  s_R: {title: Rim thickness below the root, each: true, unit: mm, above: 0, range: [2, 500], topic: geometry, help: "If left out, the rim is taken as thick."}
  b_s: {title: Web thickness, each: true, unit: mm, above: 0, range: [3, 1000], topic: geometry, help: "If left out, the gear is taken as a solid disc."}
  bore: {title: Inner diameter of the rim, each: true, unit: mm, at_least: 0, range: [0, 7000], topic: geometry, help: For the mass of the gear in the dynamic factor.}
  grade: {title: ISO 1328 accuracy grade, each: true, kind: integer, at_least: 0, at_most: 12, range: [1, 11], topic: accuracy, example: "5 | 6"}
  f_pb: {title: Base pitch deviation, each: true, unit: µm, at_least: 0, range: [1, 150], topic: accuracy, help: "If left out, it is calculated from the grade."}
  f_falpha: {title: Profile form deviation, each: true, unit: µm, at_least: 0, range: [1, 150], topic: accuracy, help: "If left out, it is calculated from the grade."}
  f_Hbeta: {title: Helix slope deviation, each: true, unit: µm, at_least: 0, range: [1, 150], topic: accuracy, help: "If left out, it is calculated from the grade."}
  F_beta: {title: Total helix deviation, each: true, unit: µm, at_least: 0, range: [1, 200], topic: accuracy, help: "If left out, it is calculated from the grade."}
  Rz_flank: {title: Flank roughness Rz, symbol: R_z, each: true, unit: µm, above: 0, range: [0.5, 40], topic: accuracy, example: "4"}
  Rz_root: {title: Root roughness Rz, symbol: R_z_root, each: true, unit: µm, above: 0, range: [0.5, 40], topic: accuracy, example: "16"}
  treatment:
    title: Material and heat treatment
    each: true
    kind: choice
    choices: [normalised, through_hardened_carbon, through_hardened_alloy, induction_hardened, soft_nitrided, nitrided_alloy, nitrided, carburised]
    topic: material
    example: carburised
    help: "nitrided is a gas-nitrided nitriding steel; nitrided_alloy a gas-nitrided through-hardening steel. A flame hardened gear is rated as induction_hardened, as in ISO 6336."
  HB: {title: Brinell hardness of the flank, each: true, unit: HB, above: 0, range: [100, 700], topic: material}
  HV: {title: Vickers hardness of the flank, each: true, unit: HV, above: 0, range: [100, 950], topic: material}
  HRC: {title: Rockwell C hardness of the flank, each: true, unit: HRC, above: 0, at_most: 80, range: [20, 68], topic: material, example: "60"}
  core_HRC: {title: Rockwell C hardness of the core, symbol: HRC_core, each: true, unit: HRC, above: 0, at_most: 80, range: [15, 50], topic: material, example: "34"}
  sigma_B: {title: Tensile strength, each: true, unit: N/mm², above: 0, range: [350, 1600], topic: material, example: "1100"}
  R_e: {title: Yield or 0.2 % proof stress, each: true, unit: N/mm², above: 0, range: [200, 1300], topic: material}
  E: {title: Modulus of elasticity, each: true, unit: N/mm², above: 0, range: [100000, 220000], default: "206000", topic: material}
  poisson: {title: "Poisson's ratio", symbol: nu, each: true, at_least: 0, below: 0.5, range: [0.2, 0.35], default: "0.3", topic: material}
  CrNiMo: {title: Cr-Ni-Mo carburising steel, each: true, kind: flag, default: "false", topic: material, example: "true"}
  hardenability_proven: {title: Core hardenability proven, each: true, kind: flag, default: "false", topic: material}
  case_depth: {title: Case depth to core hardness, each: true, unit: mm, above: 0, range: [0.1, 8], topic: material}
  shallow_case: {title: Case shallow for the tooth size, each: true, kind: flag, default: "false", topic: material}
  shot_peened: {title: Controlled shot peening, each: true, kind: flag, default: "false", topic: material}
  shrunk_on: {title: Shrunk-on gear or rim, each: true, kind: flag, default: "false", topic: material}
  duty: {title: Duty, each: true, kind: choice, choices: [one_way, reversing, idler], default: one_way, topic: load, help: "If left out, a planet is an idler."}
  meshes: {title: Loadings of one flank in a turn, each: true, kind: integer, at_least: 1, range: [1, 9], default: "1", topic: load, help: "If left out, the number of planets for a sun or a ring, and 2 for the wheel of several engines."}
  shaft_diameter: {title: Shaft diameter at the gear, each: true, unit: mm, above: 0, range: [20, 1200], topic: shafts}
  shaft_span: {title: Span between the shaft bearings, each: true, unit: mm, above: 0, range: [50, 4000], topic: shafts}
  shaft_sigma_u: {title: Shaft tensile strength, each: true, unit: N/mm², above: 0, range: [400, 1400], topic: shafts}
  shaft_power: {title: Power through the shaft, symbol: P_shaft, each: true, unit: kW, above: 0, range: [10, 200000], topic: shafts, help: "At the speed of this gear. If left out, P for each of its meshes."}
  shaft_torque: {title: Torque in the shaft, symbol: T_shaft, each: true, unit: N·m, above: 0, range: [50, 20000000], topic: shafts, help: "In place of shaft_power. Use it in a planetary stage, whose speeds are relative."}
