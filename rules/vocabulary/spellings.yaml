# Other words that design files, tables and data sheets use for the vocabulary's names and choices.
# Titles, Greek letters, letter case, spaces, punctuation and -ise/-ize need no entry.
format: 1
parts:
  pinion: ["1", gear 1, ritzel, ピニオン, 小歯車]
  wheel: ["2", gear 2, gear, gear wheel, bull gear, ホイール, 大歯車]

# One value never serves both gears.
separate: [z, x, x_E, d_a, bore, meshes, shaft_power, shaft_torque]

# A word under several names needs a unit to settle it: "hardness" with "60 HRC".
names:
  service: [application, 用途]
  prime_mover: [driver, 原動機]
  coupling: [coupling type, 継手]
  P: [rated power, input power, transmitted power, nominal power, MCR, 出力, 伝達動力]
  n_1: [speed, input speed, rpm, pinion rpm, pinion n, speed of pinion, 回転数, 回転速度, 小歯車回転数]
  n_2: [output speed, wheel rpm, wheel n, gear speed, speed of wheel, 大歯車回転数]
  T_1: [torque, input torque, torque of pinion, トルク]
  T_2: [output torque, gear torque, torque of wheel]
  life_hours: [life, design life, service life, L_h, 寿命]
  nu_40: [viscosity, oil viscosity, kinematic viscosity, viscosity at 40 °C, viscosity at 40, v_40, ISO VG, 動粘度]
  planets: [no. of planets]
  m_n: [module, m, モジュール, 歯直角モジュール]
  P_nd: [diametral pitch, DP, NDP, P_d, P_dn]
  alpha_n: [pressure angle, alpha, 圧力角, 歯直角圧力角]
  beta: [reference helix angle, ねじれ角]
  a: [center distance, centres, a_w, working centre distance, working center distance, 中心距離]
  internal: [internal gear]
  double_helical: [herringbone]
  lead_modification: [helix modification, lead correction]
  z: [teeth, tooth count, no. of teeth, tooth number, 歯数]
  x: [profile shift, addendum modification coefficient, addendum modification, 転位係数]
  x_E: [generating profile shift coefficient]
  b: [width, 歯幅]
  d_a: [outside diameter, tip circle diameter, 歯先円直径]
  dedendum: [h_fP*, dedendum coefficient, dedendum factor]
  root_radius: [ρ_fP*, root radius coefficient, root radius factor]
  s_R: [rim thickness]
  grade: [accuracy grade, accuracy, quality, quality grade, ISO grade, 精度等級]
  Rz_flank: [Rz, flank Rz, roughness, flank roughness, surface roughness, 歯面粗さ]
  Ra_flank: [Ra, flank Ra, roughness Ra, roughness, flank roughness, surface roughness, 歯面粗さ]
  Rz_root: [root Rz, root roughness, 歯元粗さ]
  Ra_root: [root Ra, root roughness, 歯元粗さ]
  treatment: [heat treatment, 熱処理]
  HB: [HBW, BHN, Brinell hardness, hardness, surface hardness, flank hardness, 硬さ, 表面硬さ]
  HV: [Vickers hardness, hardness, surface hardness, flank hardness, 硬さ, 表面硬さ]
  HRC: [Rockwell hardness, hardness, surface hardness, flank hardness, 硬さ, 表面硬さ]
  core_HRC: [HRC_core, core hardness]
  sigma_B: [R_m, UTS, ultimate tensile strength, sigma_u, 引張強さ]
  R_e: [yield strength, yield stress, proof stress, R_p0.2, sigma_y, 降伏点]
  E: [Young's modulus, elastic modulus, ヤング率]
  poisson: [ν, Poisson ratio, ポアソン比]
  case_depth: [total case depth]
  shot_peened: [shot peening]
  cast_steel: [cast, steel casting, 鋳鋼]
  cutter_teeth: [z_0, shaper cutter teeth]
  cutter_x: [x_0, cutter profile shift]

# Words that may stand beside a number, before or after its unit.
marks:
  beta: [RH, LH, right hand, left hand]
  nu_40: [ISO VG, VG, at 40 °C]
  P_nd: [DP, NDP]
  z: [teeth]
  dedendum: [m_n, mn, × m_n, x m_n, modules]
  root_radius: [m_n, mn, × m_n, x m_n, modules]
  grade: [ISO, ISO 1328, grade, ISO grade]
  Rz_flank: [Rz]
  Rz_root: [Rz]
  Ra_flank: [Ra]
  Ra_root: [Ra]
  HB: [HBW, BHN]

# A word under several choices is refused, with both named.
choices:
  service:
    main_propulsion: [main, propulsion, main drive, main propulsion gear, 主推進]
    auxiliary: [aux, auxiliary drive, auxiliary gear, 補機]
  prime_mover:
    diesel: [diesel engine, ディーゼル, ディーゼル機関]
    electric_motor: [electric, e-motor, 電動機]
    gas_turbine: [turbine, ガスタービン]
    steam_turbine: [turbine, 蒸気タービン]
  coupling:
    hydraulic: [fluid, fluid coupling, hydraulic coupling, 流体継手]
    electromagnetic: [electromagnetic coupling, 電磁継手]
    high_elastic: [highly elastic, high elasticity, highly flexible, high elastic coupling, highly elastic coupling, flexible, elastic, 高弾性継手]
    other: [rigid, solid, flexible, elastic]
  lead_modification:
    none: ["no", unmodified, なし]
    crowning: [crowned, lead crowning, クラウニング]
    helix_correction: [helix angle correction, helix angle modification]
  internal: {"true": [internal], "false": [external]}
  double_helical: {"true": [double], "false": [single]}
  treatment:
    normalised: [焼ならし]
    through_hardened_carbon: [through hardened carbon steel, through hardened, quenched and tempered, Q&T, 調質]
    through_hardened_alloy: [through hardened alloy steel, through hardened, quenched and tempered, Q&T, 調質]
    induction_hardened: [induction, induction hardening, flame hardened, flame hardening, 高周波焼入れ, 火炎焼入れ]
    soft_nitrided: [nitrocarburised, soft nitriding, 軟窒化]
    nitrided_alloy: [gas nitrided, 窒化]
    nitrided: [nitriding steel, gas nitrided, 窒化]
    carburised: [case hardened, case hardened steel, case hardening, case carburised, carburised steel, carburising, carburised and hardened, 浸炭, 浸炭焼入れ]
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
  n_2: {title: Wheel speed, unit: rpm, above: 0, range: [1, 20000], gives: n_1, formula: "n_2*wheel.z/pinion.z"}
  T_1: {title: Pinion torque, unit: N·m, above: 0, range: [50, 2000000], gives: P, formula: "T_1*n_1*pi/30000", note: The torque is taken as the pinion's.}
  T_2: {title: Wheel torque, unit: N·m, above: 0, range: [50, 20000000], gives: P, formula: "T_2*n_1*pinion.z/wheel.z*pi/30000", note: Losses in the mesh are ignored.}
  P_nd: {title: Normal diametral pitch, unit: 1/in, above: 0, range: [0.5, 25], gives: m_n, formula: "25.4/P_nd", note: The diametral pitch is taken in the normal plane.}
  P_td: {title: Transverse diametral pitch, unit: 1/in, above: 0, range: [0.5, 25], gives: m_n, formula: "25.4/P_td*cos(beta)"}
  m_t: {title: Transverse module, unit: mm, above: 0, range: [1, 70], gives: m_n, formula: "m_t*cos(beta)"}
  Ra_flank: {title: Flank roughness Ra, each: true, unit: µm, above: 0, range: [0.08, 7], gives: Rz_flank, formula: "6*Ra_flank", approximate: true, note: "Rz is taken as 6 Ra, which is approximate."}
  Ra_root: {title: Root roughness Ra, each: true, unit: µm, above: 0, range: [0.08, 7], gives: Rz_root, formula: "6*Ra_root", approximate: true, note: "Rz is taken as 6 Ra, which is approximate."}
