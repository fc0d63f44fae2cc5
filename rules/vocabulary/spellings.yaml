# Other words that design files, tables and data sheets use for the vocabulary's names and choices.
# Titles, Greek letters, letter case, spaces, punctuation and -ise/-ize need no entry.
# The words of other languages are in spellings-*.yaml.
format: 1
parts:
  pinion: ["1", gear 1]
  wheel: ["2", gear 2, gear, gear wheel, bull gear]

# Words for a gear by its place in the drive, under the gear that is there in a reduction.
# Of two columns so headed, the column with fewer teeth is the pinion's.
sides:
  pinion: [input, input shaft, input gear, input side, driver, driving, driving gear, drive gear, engine, motor, gear 1]
  wheel: [output, output shaft, output gear, output side, driven, driven gear, propeller, generator, gear 2]
smaller: z

# A speed or torque is the pinion's, unless its label or its column says otherwise.
paired:
  speed: [n_1, n_2]
  torque: [T_1, T_2]

# Of a range such as "58-62 HRC", the end that is the less favourable.
range_ends: {HB: lower, HV: lower, HRC: lower, core_HRC: lower, core_HV: lower, core_HB: lower, sigma_B: lower, R_e: lower, case_depth: lower,
  C_a: lower, backlash: lower, Rz_flank: upper, Rz_root: upper, Ra_flank: upper, Ra_root: upper}

unsigned:
  beta: Left-hand and right-hand helices are rated alike.
  n_2: Both directions of rotation are rated alike.
  T_2: Both directions of rotation are rated alike.

negative:
  internal:
    keys: [wheel.z, wheel.d_a, a]
    note: The minus sign marks the wheel as a ring, so the mesh is read as internal. Its profile shift is read with the sign convention of ISO 21771.

amounts: {tip_relief: C_a}

scales:
  grade:
    title: ISO 1328
    own: "(?i)ISO"
    other: "(?i)JIS|DIN|AGMA|ANSI|\\b(KS|BS|CNS|GOST)|[0-9] ?[級급]|^[QAN] ?[0-9]"
    doubtful: "(?i)[\u3040-\ud7ff]|qualit(ä|ae)t"
    advice: "A JIS, DIN or AGMA grade is not an ISO grade. Give the ISO 1328 grade, as in 'ISO 6'"

# An unread row that looks like one of these, or like an input with a default, is an error.
assumed: [duty, s_R, life_hours, x_E]

# One value never serves both gears.
separate: [z, x, x_E, d_a, bore, meshes, shaft_power, shaft_torque]

# A word under several names needs a unit to settle it: "hardness" with "60 HRC".
names:
  service: [application]
  prime_mover: [driver]
  coupling: [coupling type]
  P: [rated power, input power, transmitted power, nominal power, MCR, engine power, rated output, maximum continuous rating]
  speed: ["n", rpm, rotational speed, rotation speed, shaft speed, rated speed, nominal speed, revolutions]
  torque: [T, rated torque, nominal torque]
  life_hours: [life, design life, service life, required service life, lifetime, L_h]
  nu_40: [viscosity, oil viscosity, kinematic viscosity, viscosity at 40 °C, viscosity at 40, v_40, kinem. viscosity oil at 40 °C, kinematic viscosity at 40 °C, oil nominal kinematic viscosity at 40 °C, ISO VG]
  planets: [no. of planets, "# of planets", number of planet gears]
  m_n: [module, m]
  P_nd: [diametral pitch, DP, NDP, P_d, P_dn]
  alpha_n: [pressure angle, alpha, alfn, pressure angle at normal section, reference pressure angle]
  beta: [reference helix angle, helix angle at reference circle, helix angle at reference diameter]
  a: [center distance, centres, a_w, working centre distance, working center distance]
  internal: [internal gear]
  double_helical: [herringbone]
  lead_modification: [helix modification, lead correction]
  z: [teeth, tooth count, no. of teeth, tooth number, teeth number, "# of teeth"]
  x: [profile shift, profile shift factor, addendum modification coefficient, addendum modification]
  x_E: [generating profile shift coefficient]
  b: [width]
  d_a: [outside diameter, addendum circle diameter, tip circle diameter]
  dedendum: [h_fP*, dedendum coefficient, dedendum factor, dedendum reference profile, basic rack dedendum, tool addendum coefficient]
  root_radius: [ρ_fP*, root radius coefficient, root radius factor, rofP*, tooth root radius refer. profile, root radius reference profile, tool tip radius coefficient]
  s_R: [rim thickness]
  grade: [accuracy grade, accuracy, quality, quality grade, ISO grade, Q, tolerance class, accuracy class, gear quality, ISO quality, JIS grade, DIN grade, DIN quality, AGMA grade, AGMA quality, AGMA quality number]
  Rz_flank: [Rz, flank Rz, RZH, roughness Rz, mean roughness height Rz flank, mean peak-to-valley roughness Rz flank, roughness, flank roughness, surface roughness]
  Ra_flank: [Ra, flank Ra, RAH, roughness average value DS flank, roughness Ra, roughness, flank roughness, surface roughness]
  Rz_root: [root Rz, RZF, mean roughness height Rz root, mean peak-to-valley roughness Rz root, root roughness]
  Ra_root: [root Ra, RAF, roughness average value DS root, root roughness]
  treatment: [heat treatment]
  HB: [HBW, BHN, Brinell hardness, hardness, surface hardness, flank hardness]
  HV: [Vickers hardness, hardness, surface hardness, flank hardness]
  HRC: [Rockwell hardness, hardness, surface hardness, flank hardness]
  core_HRC: [HRC_core, core hardness]
  core_HV: [HV_core]
  sigma_B: [R_m, UTS, ultimate tensile strength, sigma_u]
  R_e: [yield strength, yield stress, proof stress, R_p0.2, sigma_y, yield point, sigma_S]
  E: [Young's modulus, elastic modulus]
  poisson: [ν, Poisson ratio]
  case_depth: [total case depth]
  shot_peened: [shot peening]
  cast_steel: [cast, steel casting]
  cutter_teeth: [z_0, shaper cutter teeth, number of cutter teeth, pinion type cutter teeth]
  full_crowning: [full crowning]
  third_gear_teeth: [third gear teeth, z_3]
  aluminium_steel: [aluminium steel, aluminum steel]
  fillets_hardened: [root hardened, hardened root]
  cutter_x: [x_0, cutter profile shift]
  shaft_power: [shaft power, P_shaft]
  shaft_torque: [shaft torque, T_shaft]

# Words that may stand beside a number, before or after its unit.
marks:
  beta: [RH, LH, R, L, right, left, right hand, left hand]
  nu_40: [ISO VG, VG, at 40 °C]
  P_nd: [DP, NDP]
  z: [teeth, T]
  dedendum: [m_n, mn, × m_n, x m_n, modules]
  root_radius: [m_n, mn, × m_n, x m_n, modules]
  grade: [ISO, ISO 1328, DIN ISO, ISO A, grade, ISO grade]
  Rz_flank: [Rz]
  Rz_root: [Rz]
  Ra_flank: [Ra]
  Ra_root: [Ra]
  HB: [HBW, BHN]
  core_HB: [HBW, BHN]

# A word under several choices is refused, with both named.
choices:
  service:
    main_propulsion: [main, propulsion, main drive, main propulsion gear]
    auxiliary: [aux, auxiliary drive, auxiliary gear]
  prime_mover:
    diesel: [diesel engine]
    electric_motor: [electric, e-motor]
    gas_turbine: [turbine]
    steam_turbine: [turbine]
  coupling:
    hydraulic: [fluid, fluid coupling, hydraulic coupling]
    electromagnetic: [electromagnetic coupling]
    high_elastic: [highly elastic, high elasticity, highly flexible, high elastic coupling, highly elastic coupling, flexible, elastic]
    other: [rigid, solid, flexible, elastic]
  lead_modification:
    none: ["no", unmodified]
    crowning: [crowned, lead crowning]
    helix_correction: [helix angle correction, helix angle modification]
  internal: {"true": [internal], "false": [external]}
  double_helical: {"true": [double], "false": [single]}
  treatment:
    through_hardened_carbon: [through hardened carbon steel, through hardened, quenched and tempered, Q&T]
    through_hardened_alloy: [through hardened alloy steel, through hardened, quenched and tempered, Q&T]
    induction_hardened: [induction, induction hardening, flame hardened, flame hardening]
    soft_nitrided: [nitrocarburised, soft nitriding]
    nitrided_alloy: [gas nitrided]
    nitrided: [nitriding steel, gas nitrided]
    carburised: [case hardened, case hardened steel, case hardening, case carburised, carburised steel, carburising, carburised and hardened,
      case hardened and ground, case hardened & ground, carburised and ground, carburised & ground]
  duty:
    one_way: [unidirectional, one direction]
    reversing: [reversible]
    idler: [planet]

# Project details that a table may head without `project.` in front.
details:
  id: [no., design id]
  client: [customer]
  manufacturer: [maker]
  vessel: [ship]
  shipyard: [yard]
  drawing: [drawing no.]
  notes: [note, remarks, comment, comments]

# What may be given in place of an input. They are worked out in this order.
stand_ins:
  core_HV: {title: Vickers hardness of the core, each: true, unit: HV, above: 0, range: [200, 550], gives: core_HRC, formula: "97.6 - 34000/(core_HV + 200)", approximate: true, note: The conversion of hardness is approximate.}
  core_HB: {title: Brinell hardness of the core, each: true, unit: HB, above: 0, range: [190, 520], gives: core_HRC, formula: "97.6 - 34000/(core_HB/0.95 + 200)", approximate: true, note: The conversion of hardness is approximate.}
  n_2: {title: Wheel speed, unit: rpm, above: 0, range: [1, 20000], gives: n_1, formula: "n_2*wheel.z/pinion.z"}
  T_1: {title: Pinion torque, unit: N·m, above: 0, range: [50, 2000000], gives: P, formula: "T_1*n_1*pi/30000", note: The torque is taken as the pinion's.}
  T_2: {title: Wheel torque, unit: N·m, above: 0, range: [50, 20000000], gives: P, formula: "T_2*n_1*pinion.z/wheel.z*pi/30000", note: Losses in the mesh are ignored.}
  P_nd: {title: Normal diametral pitch, unit: 1/in, above: 0, range: [0.5, 25], gives: m_n, formula: "25.4/P_nd", note: The diametral pitch is taken in the normal plane.}
  P_td: {title: Transverse diametral pitch, unit: 1/in, above: 0, range: [0.5, 25], gives: m_n, formula: "25.4/P_td*cos(beta)"}
  m_t: {title: Transverse module, unit: mm, above: 0, range: [1, 70], gives: m_n, formula: "m_t*cos(beta)"}
  Ra_flank: {title: Flank roughness Ra, each: true, unit: µm, above: 0, range: [0.08, 7], gives: Rz_flank, formula: "6*Ra_flank", approximate: true, note: "Rz is taken as 6 Ra, which is approximate."}
  Ra_root: {title: Root roughness Ra, each: true, unit: µm, above: 0, range: [0.08, 7], gives: Rz_root, formula: "6*Ra_root", approximate: true, note: "Rz is taken as 6 Ra, which is approximate."}
