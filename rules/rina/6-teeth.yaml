- clause: "3.1.1, 5.2.1, 5.2.2"
  title: Materials
  summary: Gears, rims, shafts, couplings and the plates of a welded propulsion gearcase use materials that are made and tested to Part D.
  topic: material
  requirement: materials
  limits:
    - {require: "steel_pair", then: agree, message: RINA considers a material other than steel specially.}

- clause: "3.1.2 a)"
  title: Strength of the pinion over the wheel
  summary: In a through-hardened pair, the pinion's tensile strength is at least 15 % above the wheel's.
  topic: material
  check: strength_margin
  needs: [pinion.sigma_B, wheel.sigma_B]
  applies: "not pinion.surface_hardened and not wheel.surface_hardened"
  demand: "1.15*wheel.sigma_B"
  limit: "pinion.sigma_B"

- clause: "3.1.2 b)"
  title: Least tensile strength of the core
  topic: material
  defines: R_core
  unit: N/mm²
  empirical: true
  applies: surface_hardened
  cases:
    - {when: "treatment == carburised", value: "750"}
    - {value: "800"}

- {clause: "3.1.2 b)", title: Tensile strength of the core, topic: material, check: core_strength, needs: sigma_B, applies: surface_hardened, demand: R_core, limit: R}

- clause: "3.2.1"
  title: Accuracy of the teeth
  summary: Propulsion gears are of grade 4 from 1000 kW, and of grade 6 below it. RINA may accept a coarser grade for auxiliaries and in particular cases. The cutting method, and if need be a controlled temperature, suit the grade.
  topic: accuracy
  cites: ISO 1328-1:2013
  requirement: accuracy_grade
  limits:
    - require: "service == auxiliary or Q <= 4 or (Q <= 6 and P*max(planets, pinion.meshes, wheel.meshes) < 1000)"
      then: agree
      message: RINA asks for grade 4 in propulsion gears from 1000 kW, and grade 6 below it. A coarser grade needs its special consideration.
      see: [Q, P]
    - require: "service == main_propulsion or Q <= 6"
      then: agree
      message: An auxiliary gear coarser than grade 6 needs RINA's special consideration.
      see: Q
    - require: "treatment == carburised or Rz_flank <= 4"
      then: warn
      message: If these teeth are shaved or ground, their flanks are rougher than the 4 µm Rz that RINA allows.
      see: Rz_flank

- clause: "3.2.1 d), 3.2.4 b)"
  title: Roughness of ground teeth
  summary: Case-hardened flanks are ground, and ground flanks have at most 4 µm Rz.
  check: finish
  empirical: true
  applies: "treatment == carburised"
  demand: Rz_flank
  limit: "4"

- clause: "3.2.2"
  title: Root fillet radius rated
  summary: A rack cuts a fillet that is tightest at the root circle.
  topic: construction
  defines: r_fillet
  unit: mm
  evidence: delegated
  cases:
    - {when: "given(fillet_radius)", value: "fillet_radius"}
    - when: "not given(fillet_radius) and not is_ring"
      value: "rho_fP + (h_fP - x_E*m_n - rho_fP)^2/(m_n*z_n/2 + h_fP - x_E*m_n - rho_fP)"
      assumed: The fillet is the one that the basic rack generates
    - {value: "rho_fP", assumed: "A ring's fillet is as tight as the tip of its cutter, which is the smallest possible fillet"}

- clause: "3.2.2"
  title: Least root fillet radius
  summary: Fillets are smooth, of at least a quarter of the module, and free of grinding notches.
  check: fillet
  needs: [fillet_radius, root_radius]
  demand: "0.25*m_n"
  limit: r_fillet

- {clause: "3.2.3 a)", title: Sharp edges, summary: Tips and ends of the teeth are deburred after cutting and finishing., topic: accuracy, requirement: sharp_edges}

- clause: "3.2.3 b)"
  title: Chamfer of the tooth ends
  summary: Where the width is over 0.3 times the diameter, the ends of both gears have a chamfer of 45° to 60°, at least 1.5 modules deep.
  topic: accuracy
  requirement: tooth_chamfer

- clause: "3.2.4"
  title: Hardened layer
  summary: It is even, and covers the flank and the fillet. Case-hardened flanks are ground, but not their root lands. Nitriding steel has 500 HV at a depth of 0.25 mm. RINA considers other processes, such as flame hardening, and their endurance limits specially.
  topic: material
  also: Table 14
  requirement: hardened_layer
  applies: "pinion.surface_hardened or wheel.surface_hardened"
  limits:
    - {require: "treatment != induction_hardened", then: agree, message: "RINA considers flame or induction hardening specially, and above all its endurance limits."}

- clause: "3.2.4 b), c)"
  title: Least hardness of the flank over its hardness
  summary: A case-hardened flank has 56 HRC, and a nitrided flank that is not of nitriding steel has 450 HV.
  topic: material
  source: {table: Table 14}
  defines: hardness_share
  symbol: k_H
  empirical: true
  applies: "treatment in (carburised, nitrided_alloy, soft_nitrided)"
  cases:
    - {when: "treatment == carburised", value: "56/HRC"}
    - {value: "450/HV"}

- clause: "3.2.4 b), c)"
  title: Hardness of a hardened flank
  topic: material
  check: case_hardness
  needs: [HRC, HV]
  applies: "treatment in (carburised, nitrided_alloy, soft_nitrided)"
  demand: hardness_share
  limit: "1"

- clause: "3.2.4 c)"
  title: Least depth of a nitrided layer
  topic: material
  source: {table: Table 14}
  defines: least_case_depth
  symbol: t_min
  unit: mm
  empirical: true
  applies: any_nitrided
  cases:
    - {when: "treatment == nitrided", value: "0.6"}
    - {value: "0.3"}

- clause: "3.2.4 c)"
  title: Depth of a nitrided layer
  summary: The depth to core hardness, after any grinding.
  check: case
  needs: case_depth
  applies: any_nitrided
  demand: least_case_depth
  limit: case_depth
