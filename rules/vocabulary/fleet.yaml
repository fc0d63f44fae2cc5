# How sample gears are drawn. The shares and ranges are a model's estimates of usual practice, not a survey.
# Each name is drawn in turn, by the first of its draws that is taken, and is left out if none is.
# A name that is no input only helps the draws after it. `broad` is false for a fleet, and true for the wider sample
# on which rules are compared. docs/sample-designs.md explains each key.
format: 1
title: single meshes of marine gears, mostly diesel-driven and carburised
group_by: [service, pinion.treatment, wheel.treatment]
# A fleet's power is then set to `load_share` of the most that these rules allow, so that most gears pass, and few by much.
sized_by: {rules: iacs-m56@corr3, share: load_share}

kinds:
  carburised: {title: Carburised, when: "pinion.treatment == carburised and wheel.treatment == carburised"}
  hard_on_soft:
    title: Hardened pinion, soft wheel
    when: "pinion.treatment not in (normalised, through_hardened_carbon, through_hardened_alloy) and wheel.treatment in (normalised, through_hardened_carbon, through_hardened_alloy)"
  nitrided:
    title: Nitrided
    when: "pinion.treatment in (soft_nitrided, nitrided_alloy, nitrided) and wheel.treatment in (soft_nitrided, nitrided_alloy, nitrided)"
  induction_hardened: {title: Induction hardened, when: "pinion.treatment == induction_hardened and wheel.treatment == induction_hardened"}
  through_hardened:
    title: Through-hardened
    when: "pinion.treatment in (through_hardened_carbon, through_hardened_alloy) and wheel.treatment in (through_hardened_carbon, through_hardened_alloy)"
  spur: {title: Spur, when: "beta == 0"}
  double_helical: {title: Double helical, when: double_helical}
  planetary_sun: {title: "Planetary, sun mesh", when: "planets > 0 and not internal"}
  planetary_ring: {title: "Planetary, ring mesh", when: "planets > 0 and internal"}
  idler: {title: Idler, when: "planets == 0 and (pinion.duty == idler or wheel.duty == idler)"}
  turbine: {title: Turbine drive, when: "prime_mover in (gas_turbine, steam_turbine)"}
  electric: {title: Electric drive, when: "prime_mover == electric_motor"}
  auxiliary: {title: Auxiliary, when: "service == auxiliary"}
  ice_class: {title: Ice class, when: ice_class}
  shrunk_rim: {title: Shrunk-on gear or rim, when: "pinion.shrunk_on or wheel.shrunk_on"}

# What a gear that can be built meets, besides the design basis. Each holds for both gears.
require:
  - "eps_alpha_basis >= 1.25 or (beta > 25 and eps_alpha_basis >= 1.05)"
  # The tips are at least a quarter of a module thick, and the roots are not undercut.
  - "is_ring or d_a*cos(beta)*((pi/2 + 2*x*tan(alpha_n))/z + inv(alpha_t_basis) - inv(acos(d_b_basis/d_a))) >= 0.25*m_n"
  - "is_ring or x >= 1 - z*sin(alpha_t_basis)^2/(2*cos(beta))"
  - "5*m_n <= b <= 2.1*pinion.d_basis and (double_helical or b <= 1.5*pinion.d_basis)"
  - "abs(b - mate.b) <= 0.2*b + m_n"
  - "not double_helical or beta >= 15"
  - "speed <= 140 and (broad or turbine == 1 or speed <= 40)"
  - "0.1*usual_P <= P <= 1.6*usual_P"
  - "broad or P*max(planets, 1) >= 250"
  - "pinion.surface_hardened or (not wheel.surface_hardened and pinion.HV >= wheel.HV)"
  - "abs(grade - mate.grade) <= 2"
  # The planets clear each other.
  - "planets == 0 or (planets >= 3 and (pinion.duty == idler or (wheel.duty == idler and not internal)))"
  - "planets == 0 or internal or duty != idler or (z + mate.z)*sin(180/planets) >= z + 3"
  - "planets == 0 or not internal or (wheel.z - pinion.z)*sin(180/planets) >= pinion.z + 3"

draws:
  # The drive.
  service: {pick: {main_propulsion: 7, auxiliary: 3}}
  prime_mover:
    - {when: "service == auxiliary", pick: {diesel: 57, electric_motor: 37, steam_turbine: 4, gas_turbine: 2}}
    - {pick: {diesel: 84, electric_motor: 10, gas_turbine: 4, steam_turbine: 2}}
  turbine:
    - {when: "prime_mover in (gas_turbine, steam_turbine)", formula: "1"}
    - {formula: "0"}
  coupling:
    - {when: broad, pick: {high_elastic: 4, hydraulic: 2, electromagnetic: 1, other: 3}}
    - {when: "prime_mover == diesel", pick: {high_elastic: 80, hydraulic: 8, other: 12}}
    - {when: "turbine == 1", pick: {other: 1}}
    - {pick: {high_elastic: 1}}
  turbine_train: {when: "turbine == 1", pick: {tandem: 1, dual_tandem: 1, tandem_articulated: 2, dual_tandem_articulated: 2}}
  ice_class: {when: "service == main_propulsion and turbine == 0", share: 0.07, pick: {true: 1}}
  nu_40:
    - {when: broad, between: [32, 460], log: true, digits: 2}
    - {when: "turbine == 1", pick: {46: 1, 68: 2}}
    - {pick: {100: 3, 150: 5, 220: 2}}
  life_hours: {when: broad, share: 0.3, between: [1000, 200000], log: true, digits: 2}

  # The arrangement. In a planetary stage the pinion is the planet, unless the sun has fewer teeth.
  planets:
    - {when: broad, share: 0.25, pick: {3: 3, 4: 3, 5: 2, 6: 1, 7: 1}}
    - {when: "turbine == 0", share: 0.09, pick: {3: 5, 4: 4, 5: 2, 6: 1}}
  internal:
    - {when: "planets > 0", pick: {true: 1, false: 1}}
    - {when: broad, share: 0.08, pick: {true: 1}}
  double_helical:
    - {when: "turbine == 1", share: 0.8, pick: {true: 1}}
    - {when: broad, share: 0.15, pick: {true: 1}}
    - {when: "planets == 0", share: 0.04, pick: {true: 1}}
  pinion.duty:
    - {when: "planets > 4 or (planets > 0 and internal)", pick: {idler: 1}}
    - {when: "planets > 0 or turbine == 1", pick: {one_way: 1}}
    - {when: broad, pick: {one_way: 6, reversing: 2, idler: 1}}
    - {when: "service == auxiliary", pick: {one_way: 94, idler: 6}}
    - {pick: {one_way: 1}}
  wheel.duty:
    - {when: "planets > 0 and pinion.duty != idler", pick: {idler: 1}}
    - {when: "internal or pinion.duty == idler or turbine == 1", pick: {one_way: 1}}
    - {when: "service == main_propulsion", pick: {one_way: 59, reversing: 39, idler: 2}}
    - {pick: {one_way: 92, idler: 8}}
  meshes: {when: "planets > 0 and duty != idler", formula: planets}
  spur:
    - {when: double_helical, pick: {0: 1}}
    - {when: "planets > 0", pick: {0: 4, 1: 6}}
    - {when: "broad or (service == auxiliary and turbine == 0)", pick: {0: 85, 1: 15}}
    - {pick: {0: 1}}
  beta:
    - {when: "spur == 1", formula: "0"}
    - {when: "broad and double_helical", between: [15, 42], step: 0.5}
    - {when: broad, between: [4, 36], step: 0.5}
    - {when: double_helical, between: [24, 32], step: 0.5}
    - {between: [8, 20], step: 0.5}

  # Materials. A wheel is never of a harder class than its pinion.
  pinion.treatment:
    - {when: broad, pick: {carburised: 5, nitrided: 2, nitrided_alloy: 2, soft_nitrided: 2, induction_hardened: 2, through_hardened_alloy: 3, through_hardened_carbon: 2, normalised: 2}}
    - {when: "turbine == 1", pick: {carburised: 4, nitrided: 4, through_hardened_alloy: 2}}
    - {pick: {carburised: 76, nitrided: 7, induction_hardened: 6, through_hardened_alloy: 11}}
  wheel.treatment:
    - {when: "pinion.treatment == normalised", pick: {normalised: 1}}
    - {when: "pinion.treatment == through_hardened_carbon", pick: {through_hardened_carbon: 2, normalised: 1}}
    - {when: "broad and pinion.treatment == through_hardened_alloy", pick: {through_hardened_alloy: 3, through_hardened_carbon: 1, normalised: 1}}
    - {when: "pinion.treatment == through_hardened_alloy", pick: {through_hardened_alloy: 3, through_hardened_carbon: 1}}
    - {when: broad, share: 0.5, pick: {nitrided: 2, nitrided_alloy: 2, soft_nitrided: 2, induction_hardened: 2, through_hardened_alloy: 3, through_hardened_carbon: 1, normalised: 1}}
    - {when: "pinion.treatment == carburised and internal", pick: {through_hardened_alloy: 5, nitrided_alloy: 3, carburised: 2}}
    - {when: "pinion.treatment == carburised", pick: {carburised: 82, through_hardened_alloy: 12, induction_hardened: 6}}
    - {when: "pinion.treatment == induction_hardened", pick: {induction_hardened: 6, through_hardened_alloy: 4}}
    - {when: "pinion.treatment == soft_nitrided", pick: {soft_nitrided: 1}}
    - {pick: {nitrided: 3, nitrided_alloy: 4, through_hardened_alloy: 3}}
  soft_wheel:
    - {when: "wheel.treatment in (normalised, through_hardened_carbon, through_hardened_alloy)", formula: "1"}
    - {formula: "0"}
  shrunk_on:
    - {when: "broad and not (internal and gear == wheel)", share: 0.15, pick: {true: 1}}
    - {when: "gear == wheel and planets == 0 and not internal", share: 0.05, pick: {true: 1}}
  HV:
    - {when: "treatment == carburised", between: [670, 760], step: 5}
    - {when: "treatment == nitrided", between: [660, 880], step: 5}
    - {when: "treatment == nitrided_alloy", between: [460, 640], step: 5}
    - {when: "treatment == soft_nitrided", between: [300, 650], step: 5}
    - {when: "treatment == induction_hardened", between: [505, 610], step: 5}
    - {when: "treatment == normalised", between: [120, 220], step: 5}
    - {when: "broad and treatment == through_hardened_carbon", between: [140, 220], step: 5}
    - {when: "treatment == through_hardened_carbon", between: [195, 215], step: 5}
    - {when: broad, between: [200, 375], step: 5}
    - {when: "gear == pinion", between: [300, 350], step: 5}
    - {between: [240, 300], step: 5}
  HB: {when: "treatment in (normalised, through_hardened_carbon, through_hardened_alloy)", formula: "0.95*HV", step: 1}
  sigma_B:
    - {when: "given(HB)", formula: "3.2*HV", step: 10}
    - {when: broad, between: [800, 1300], step: 10}
    - {when: "treatment == carburised", between: [1000, 1250], step: 10}
    - {between: [850, 1050], step: 10}
  R_e:
    - {when: broad, between: [0.56, 0.85], times: sigma_B, step: 10}
    - {formula: "max(0.75*sigma_B, 500)", step: 10}
  core_HRC:
    - {when: "broad and treatment == carburised", between: [24, 42], step: 1}
    - {when: "treatment == carburised", between: [30, 40], step: 1}
  cast_steel: {when: "broad and given(HB)", share: 0.15, pick: {true: 1}}
  CrNiMo: {when: "treatment == carburised", pick: {true: 7, false: 3}}
  E: {when: broad, share: 0.05, between: [170000, 210000], digits: 3}
  poisson: {when: broad, share: 0.02, between: [0.26, 0.3], digits: 2}

  # The teeth. Sun and planet teeth add up to a multiple of the planets, so that the stage can be assembled.
  m_n:
    - {when: broad, between: [1.5, 40], log: true, digits: 2}
    - {when: "turbine == 1", pick: {4: 2, 5: 3, 6: 3, 7: 1, 8: 1}}
    - {when: "service == auxiliary and soft_wheel == 0", pick: {4: 1, 4.5: 1, 5: 2, 5.5: 1, 6: 3, 7: 2, 8: 2, 9: 1, 10: 1}}
    - {between: [5.5, 19], log: true, nearest: [6, 7, 8, 9, 10, 11, 12, 14, 16, 18]}
  alpha_n:
    - {when: broad, pick: {20: 4, 17.5: 1, 22.5: 1, 25: 1, 28: 1}}
    - {formula: "20"}
  planet_teeth:
    - {when: "planets == 3", between: [32, 56], step: 1}
    - {when: "planets == 4", between: [30, 40], step: 1}
    - {when: "planets > 4", between: [20, 28], step: 1}
  sun_and_planet:
    - {when: "0 < planets <= 4", formula: "planets*floor(1.7*planet_teeth/planets + 0.5)"}
    - {when: "planets > 4", formula: "planets*floor((planet_teeth + 4)/sin(180/max(planets, 5.6))/planets + 1)"}
  pinion.z:
    - {when: "planets > 0 and pinion.duty == idler", formula: planet_teeth}
    - {when: "planets > 0", formula: "sun_and_planet - planet_teeth"}
    - {when: broad, between: [17, 64], log: true}
    - {when: "turbine == 1", between: [33, 55]}
    - {when: "soft_wheel == 1", between: [24, 34]}
    - {between: [19, 28]}
  wheel.z:
    - {when: "planets > 0 and internal", formula: "sun_and_planet + planet_teeth"}
    - {when: "planets > 0", formula: "sun_and_planet - pinion.z"}
    - {when: internal, between: [2.2, 6], times: pinion.z}
    - {when: "pinion.duty == idler or wheel.duty == idler", between: [1.1, 2.2], times: pinion.z}
    - {when: broad, between: [1.2, 7], times: pinion.z}
    - {when: "service == main_propulsion", between: [2, 6], log: true, times: pinion.z}
    - {between: [1.4, 4], log: true, times: pinion.z}
  pinion.x:
    - {when: broad, between: [0, 0.5], step: 0.01}
    - {between: [0.1, 0.45], step: 0.01}
  wheel.x:
    - {when: internal, between: [-0.15, 0], step: 0.01, times: "1 + 10*pinion.x"}
    - {between: [-0.25, 0.25], step: 0.01}
  dedendum:
    - {when: broad, pick: {1.25: 2, 1.3: 1, 1.4: 1}}
    - {when: "treatment == carburised", formula: "1.4"}
    - {formula: "1.25"}
  root_radius:
    - {when: broad, between: [0.55, 1], times: "min(0.4, (pi/4 - dedendum*tan(alpha_n))*cos(alpha_n)/(1 - sin(alpha_n)))", step: 0.01}
    - {when: "treatment == carburised", formula: "0.38"}
    - {formula: "0.3"}
  third_gear_teeth: {when: "broad and planets == 0 and (pinion.duty == idler or wheel.duty == idler)", share: 0.7, between: [1, 3], times: pinion.z}
  s_pr: {when: broad, share: 0.2, between: [0, 0.025], times: m_n, step: 0.01}
  fillet_radius:
    - {when: "internal and gear == wheel", between: [0.28, 0.38], times: m_n, digits: 2}
    - {when: broad, share: 0.2, between: [1.1, 1.4], times: "root_radius*m_n", digits: 2}
  cutter_teeth: {when: "broad and internal and gear == wheel", share: 0.5, between: [0.25, 0.5], times: z}
  cutter_x: {when: "given(cutter_teeth)", share: 0.5, between: [-0.1, 0.2], step: 0.01}
  case_depth: {when: "broad and not given(HB)", between: [0.15, 0.4], times: m_n, digits: 2}

  # The bodies and shafts.
  diameter: {formula: "m_n*pinion.z/cos(beta)"}
  wheel.b:
    - {when: double_helical, between: [1, 1.7], times: diameter, digits: 2}
    - {when: broad, between: [0.3, 1.3], times: diameter, digits: 2}
    - {when: "planets > 0", between: [0.5, 0.85], times: diameter, step: 5}
    - {between: [0.6, 1], times: diameter, step: 5}
  pinion.b:
    - {when: broad, between: [1, 1.12], times: wheel.b, step: 1}
    - {formula: "wheel.b + m_n", step: 5}
  gap: {when: double_helical, between: [4, 8], times: m_n, step: 5}
  s_R:
    - {when: "broad and (gear == wheel or pinion.z > 24)", share: 0.25, between: [1.3, 8], times: m_n, digits: 2}
    - {when: "internal and gear == wheel", between: [4, 6], times: m_n, digits: 2}
  b_s: {when: "broad and given(s_R)", share: 0.5, between: [0.2, 0.8], times: b, digits: 2}
  bore: []
  shaft_torque: []
  bearing_span: {when: broad, share: 0.8, between: [1.6, 3], times: "wheel.b + gap", digits: 3}
  pinion_offset: {when: "given(bearing_span)", share: 0.25, between: [0.02, 0.2], times: bearing_span, digits: 2}
  d_sh: {when: "given(bearing_span)", between: [0.6, 0.9], times: diameter, digits: 2}
  arrangement: {when: "given(pinion_offset)", pick: {a: 1, b: 1, c: 1, d: 1, e: 1}}
  shaft_span: {when: "given(bearing_span)", formula: bearing_span}
  shaft_diameter: {when: "given(bearing_span)", between: [0.6, 0.9], times: diameter, digits: 2}

  # Speed, and a power from the K value (N/mm²) that gears of the wheel's material usually carry.
  n_1:
    - {when: broad, between: [2, 90], log: true, times: "60000/(pi*diameter)", digits: 3}
    - {when: "turbine == 1", between: [40, 85], times: "60000/(pi*diameter)", digits: 2}
    - {when: "planets > 0", between: [5, 12], times: "60000/(pi*diameter)", digits: 2}
    - {between: [8, 17], times: "60000/(pi*diameter)", nearest: [500, 600, 720, 750, 900, 1000, 1200, 1500, 1800]}
  speed: {formula: "pi*diameter*n_1/60000"}
  usual_K:
    - {when: "soft_wheel == 1", formula: "wheel.HV/200"}
    - {when: "wheel.treatment == carburised", formula: "5.5 - 2*turbine"}
    - {formula: "3.2 - turbine"}
  usual_P: {formula: "usual_K*diameter*wheel.b*speed*wheel.z/(wheel.z + pinion.z)/1000"}
  P:
    - {when: broad, between: [0.15, 1.2], times: usual_P, digits: 3}
    - {between: [0.6, 1], times: usual_P, digits: 3}
  load_share: {between: [0.6, 1.02]}

  # Accuracy and finish.
  pinion.grade:
    - {when: broad, between: [2.6, 9.4]}
    - {when: "turbine == 1", pick: {3: 1, 4: 3, 5: 1}}
    - {pick: {4: 2, 5: 5, 6: 3}}
  wheel.grade:
    - {when: broad, between: [0.85, 1.2], times: pinion.grade}
    - {formula: pinion.grade}
  f_pb: {when: broad, share: 0.15, between: [0.7, 1.1], times: "(5 + 0.3*m_n)*2^((grade - 5)/2)", digits: 2}
  f_falpha: {when: "given(f_pb)", share: 0.5, between: [0.7, 1.6], times: f_pb, digits: 2}
  Rz_flank:
    - {when: broad, between: [1, 4], log: true, times: "max(1.5, 2^((grade - 5)/2))", step: 0.1}
    - {when: "given(HB) and turbine == 0", between: [4, 10], step: 0.1}
    - {between: [2, 5], step: 0.1}
  Rz_root:
    - {when: broad, between: [4, 38], step: 1}
    - {between: [10, 25], step: 1}
  lead_modification: {pick: {helix_correction: 4, crowning: 3, end_relief: 2, none: 1}}
  tip_relief: {pick: {true: 8, false: 2}}
  C_a: {when: "broad and tip_relief", share: 0.25, between: [10, 60], step: 1}
