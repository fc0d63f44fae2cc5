# What a design file says of the drive and the mesh.
inputs:
  service: {title: Service, kind: choice, choices: [main_propulsion, auxiliary], topic: load, example: main_propulsion}
  prime_mover: {title: Prime mover, kind: choice, choices: [diesel, electric_motor, gas_turbine, steam_turbine], topic: load, example: diesel}
  coupling: {title: Input coupling, kind: choice, choices: [hydraulic, electromagnetic, high_elastic, other], topic: load, example: high_elastic}
  P: {title: Power, unit: kW, above: 0, range: [10, 60000], topic: load, example: "1500", help: The greatest continuous power through this mesh.}
  n_1: {title: Pinion speed, unit: rpm, above: 0, range: [10, 20000], topic: load, example: "1000", help: "In a planetary stage, relative to the carrier."}
  life_hours: {title: Required life, unit: h, above: 0, range: [10, 300000], topic: load, labels: [hours], help: "If left out, the life factors are 1."}
  spectrum: {title: Load spectrum, kind: integer, at_least: 1, range: [1, 100], columns: [P, n_1, life_hours], empty_if_zero: [P, life_hours], topic: load, help: "Power, pinion speed and hours of each bin, for the whole life."}
  nu_40: {title: Oil viscosity at 40 °C, unit: mm²/s, above: 0, range: [20, 700], topic: load, example: "150"}
  planets: {title: Number of planets, kind: integer, at_least: 0, range: [0, 9], default: "0", topic: load, help: 0 for a gear that is not epicyclic.}
  ice_class: {title: Ice class notation, kind: flag, default: "false", topic: load}
  multi_engine: {title: Several engines on one gearbox, kind: flag, default: "false", topic: load}
  turbine_train: {title: Turbine gear arrangement, kind: choice, choices: [tandem, dual_tandem, tandem_articulated, dual_tandem_articulated], default: tandem, topic: load, help: Sets the application factor of the 1973 rules.}
  reduction: {title: Reduction stage, kind: choice, choices: [primary, secondary], default: primary, topic: load, help: Used by the 1973 rules.}
  m_n: {title: Normal module, unit: mm, above: 0, range: [1, 50], topic: geometry, example: "10"}
  alpha_n: {title: Normal pressure angle, unit: °, above: 0, below: 45, range: [14, 30], default: "20", topic: geometry, example: "20"}
  beta: {title: Helix angle, unit: °, at_least: 0, below: 60, range: [0, 45], topic: geometry, example: "12", help: "0 for spur gears. Left-hand and right-hand helices are rated alike."}
  a: {title: Centre distance, unit: mm, above: 0, range: [40, 5000], topic: geometry, help: "Either the centre distance or one profile shift may be left out."}
  internal: {title: Internal mesh, kind: flag, default: "false", topic: geometry, help: The wheel is a ring. Its sizes and tooth count stay positive.}
  double_helical: {title: Double helical, kind: flag, default: "false", topic: geometry}
  gap: {title: Gap between the helices, unit: mm, at_least: 0, range: [0, 300], default: "0", topic: geometry}
  lead_modification: {title: Lead modification, kind: choice, choices: [none, end_relief, crowning, helix_correction], default: none, topic: accuracy, example: crowning}
  crowned_too: {title: Crowning on top of helix correction, kind: flag, default: "false", topic: accuracy}
  contact_verified: {title: Favourable contact pattern verified, kind: flag, default: "false", topic: accuracy}
  adjustable: {title: Means of adjusting the mesh alignment, kind: flag, default: "false", topic: accuracy}
  tip_relief: {title: Tip relief, kind: flag, default: "false", topic: accuracy, help: "If left out, yes where C_a is above 0."}
  C_a: {title: Amount of tip relief, unit: µm, at_least: 0, range: [0, 200], topic: accuracy}
  bearing_span: {title: Pinion bearing span, unit: mm, above: 0, range: [50, 4000], topic: distribution}
  pinion_offset: {title: Pinion offset from mid-span, unit: mm, at_least: 0, range: [0, 1000], default: "0", topic: distribution}
  d_sh: {title: Pinion shaft diameter in bending, unit: mm, above: 0, range: [20, 800], topic: distribution}
  arrangement: {title: Pinion arrangement, kind: choice, choices: [a, b, c, d, e], topic: distribution, help: The letter of the sketch for K′ in ISO 6336-1.}
  pinion_keyed: {title: Pinion keyed to or sliding on its shaft, kind: flag, default: "false", topic: distribution}
  tooth_opening: {title: Tooth opening from pinion deflection, unit: µm, at_least: 0, range: [0, 100], topic: distribution}
  backlash: {title: Least normal backlash, unit: mm, above: 0, range: [0.02, 3], topic: construction}
  gearcase_carbon: {title: Carbon in the steel of a welded gearcase, unit: "%", above: 0, range: [0.05, 0.6], topic: construction}
  quill_diameter: {title: Quill shaft diameter, unit: mm, above: 0, range: [20, 600], topic: shafts, help: The quill shaft is taken to turn with the pinion.}
  quill_sigma_u: {title: Quill shaft tensile strength, unit: N/mm², above: 0, range: [400, 1400], topic: shafts}
  collar_diameter: {title: Shaft diameter at the thrust collar, unit: mm, above: 0, range: [30, 1200], topic: shafts, help: The thrust is taken on the wheel shaft.}
  bevel_d_a: {title: Bevel gear outer tip diameter, unit: mm, above: 0, range: [100, 3000], topic: bevel}
  bevel_d_m1: {title: Bevel pinion mean pitch diameter, unit: mm, above: 0, range: [50, 1500], topic: bevel}
  bevel_u: {title: Bevel gear ratio, at_least: 1, range: [1, 8], topic: bevel}
  bevel_beta_m: {title: Bevel mean spiral angle, unit: °, at_least: 0, below: 60, range: [0, 45], topic: bevel}
  bevel_S_c: {title: Bevel contact stress by ISO 10300, unit: N/mm², above: 0, range: [300, 1600], topic: bevel}
  bevel_depth: {title: Depth of the point checked in a bevel tooth, unit: mm, at_least: 0, range: [0, 20], topic: bevel}
  bevel_HV: {title: Hardness at that depth, unit: HV, above: 0, range: [150, 800], topic: bevel}
