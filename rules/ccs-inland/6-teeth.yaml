- clause: "7.2.1.1, 7.2.1.4"
  title: Materials
  summary: Shafts, gears, rims and couplings are forgings to Part 7.
  topic: material
  source: {lines: "36, 39"}
  requirement: materials
  limits:
    - require: "not (given(cast_steel) and cast_steel) and not (given(rolled_steel) and rolled_steel)"
      then: agree
      message: CCS 7.2.1.1 asks for forged gears, although its appendix has endurance limits for cast and rolled steel.

- clause: "7.2.1.2"
  title: Strength of the pinion over the wheel
  summary: Where neither gear is surface hardened, the wheel has at most 85 % of the pinion's tensile strength.
  topic: material
  source: {lines: 37}
  check: strength_margin
  needs: [pinion.sigma_B, wheel.sigma_B]
  applies: "not pinion.surface_hardened and not wheel.surface_hardened"
  demand: "wheel.sigma_B"
  limit: "0.85*pinion.sigma_B"

- clause: "7.2.1.3"
  title: Least tensile strength of the core
  topic: material
  source: {lines: 38}
  defines: R_core
  unit: N/mm²
  empirical: true
  applies: surface_hardened
  cases:
    - {when: "treatment == carburised", value: "750"}
    - {value: "800"}

- {clause: "7.2.1.3", title: Tensile strength of the core, topic: material, source: {lines: 38}, check: core_strength, needs: sigma_B, applies: surface_hardened, demand: R_core, limit: R_m}

- clause: "7.2.2.1, 7.2.2.2"
  title: Non-destructive tests
  summary: Gear forgings over 200 mm in diameter have an ultrasonic test before cutting. Hardened teeth and ground teeth are tested for surface cracks.
  topic: material
  source: {lines: 43-44}
  requirement: non_destructive_tests

- clause: "7.3.2.1"
  title: Root fillet radius rated
  summary: A rack cuts a fillet that is tightest at the root circle.
  topic: construction
  source: {lines: 54}
  defines: r_fillet
  unit: mm
  evidence: delegated
  cases:
    - {when: "given(fillet_radius)", value: "fillet_radius"}
    - when: "not given(fillet_radius) and not is_ring"
      value: "rho_fP + (h_fp - x_E*m_n - rho_fP)^2/(m_n*z_n/2 + h_fp - x_E*m_n - rho_fP)"
      assumed: The fillet is the one that the basic rack generates
    - {value: "rho_fP", assumed: "A ring's fillet is as tight as the tip of its cutter, which is the smallest possible fillet"}

- clause: "7.3.2.1"
  title: Least root fillet radius
  summary: Fillets are smooth, and of at least a quarter of the module.
  source: {lines: 54}
  check: fillet
  needs: [fillet_radius, root_radius]
  demand: "0.25*m_n"
  limit: r_fillet

- {clause: "7.3.2.2", title: Chamfer of the tooth ends, summary: The ends are chamfered where the width is over 1.5 times the pinion's diameter., topic: accuracy, source: {lines: 55}, requirement: tooth_chamfer}

- clause: "7.3.2.3"
  title: Tip relief
  summary: Tips are relieved if the module is over 6 mm, if the pinion's addendum is over 0.65 of the working depth, or if that depth is over 0.75 of the normal pitch.
  topic: accuracy
  source: {lines: 56-60}
  requirement: form_of_tip_relief
  limits:
    - require: "tip_relief or (m_n <= 6 and (d_a1 - d_1)/2 <= 0.65*working_depth and working_depth <= 0.75*pi*m_n)"
      then: agree
      message: CCS asks for tip relief on teeth of this size or depth, and the design states none.
      see: [m_n, working_depth]
      source: {lines: 58-60, implied: 2}

- {clause: "7.3.2.3", title: Working depth, topic: geometry, source: {lines: 59}, defines: working_depth, symbol: h_w, unit: mm, evidence: delegated, formula: "(d_a1 + wheel.d_a_signed)/2 - a"}

- clause: "7.3.3.1"
  title: Hardened layer
  summary: It is even, and covers the whole flank and the fillet.
  topic: material
  source: {lines: 64}
  requirement: hardened_layer
  applies: "pinion.surface_hardened or wheel.surface_hardened"

- clause: "7.3.3.2, 7.3.3.3"
  title: Least depth of the hardened layer
  topic: material
  source: {lines: 65-66}
  defines: least_case_depth
  symbol: t_min
  unit: mm
  empirical: true
  applies: surface_hardened
  cases:
    - {when: "any_nitrided", value: "0.40", source: {lines: 65}}
    - {when: "not any_nitrided and m_n <= 10", value: "0.15*m_n"}
    - {when: "not any_nitrided and m_n > 10", value: "1.5 + 0.05*(m_n - 10)"}

- clause: "7.3.3.2, 7.3.3.3"
  title: Depth of the hardened layer
  source: {lines: 65-66}
  check: case
  needs: case_depth
  applies: surface_hardened
  demand: least_case_depth
  limit: case_depth
  limits:
    - require: "not given(case_depth) or not surface_hardened"
      then: agree
      message: The depth to core hardness is checked. CCS does not say how its depth is measured, and an effective case depth is smaller.
      see: case_depth

- {clause: "7.3.3.4", title: Hardness of a hardened flank, topic: material, source: {lines: 67, implied: 58}, check: case_hardness, needs: [HRC, HV], empirical: true, applies: "treatment == carburised", demand: "58", limit: HRC}

- {clause: "7.3.4.1", title: Accuracy grade, summary: The text does not name the standard here. ISO 1328 is taken as in its appendix., source: {lines: 71}, check: accuracy, demand: grade, limit: "7"}
