- clause: Permissible stress
  title: Depth of the greatest shear stress
  topic: material
  source: {lines: "422, 682-684"}
  defines: shear_depth
  unit: mm
  evidence: reconstructed
  reason: The paper names Hertz's criterion without a formula. Hertz's line contact under the nominal load stands in. For the one gear quoted in the discussion it gives 0.033 to 0.039 in of case against 0.0345 in, by the guess at its teeth.
  formula: "0.786*2*(rho_red/cos(beta_b))*Z_H*Z_eps*sqrt(K)/(pi*Z_E)"

- clause: Permissible stress
  title: Case depth against the guide
  summary: The depth that avoids derating. A shallower case does not fail a gear, so this is checked only on request.
  source: {lines: "422, 909", implied: 100}
  check: case
  needs: hold_to_guidance
  applies: "hold_to_guidance and surface_hardened and treatment != soft_nitrided"
  demand: shear_depth
  limit: "87/100*case_depth"

- clause: Permissible stress
  title: Share of the load allowed for the case depth
  summary: The greatest shear stress lies within 87 % of the depth to core hardness. The paper says this of nitrided gears and perhaps of all hardened ones, as is taken here. A gear that missed it was not refused but derated, here for pitting alone.
  topic: pitting
  source: {lines: "422, 909", implied: [1, 100]}
  defines: case_share
  symbol: s_case
  cases:
    - when: "surface_hardened and treatment != soft_nitrided and ((given(case_depth) and shear_depth > 87/100*case_depth) or (given(shallow_case) and shallow_case))"
      value: "80/100"
      evidence: reconstructed
      reason: The reply derates a gas-nitrided gear down to 80 %, by how far its case falls short, and gives no formula. The whole derating stands in.
    - {value: "1"}
  limits:
    - require: "case_share == 1"
      then: warn
      message: The case is shallow, so the load allowed for pitting is cut to 80 %. The Rules cut it by less for a small shortfall.
      see: [case_depth, shear_depth]
  acknowledged:
    - {kind: jump, reason: "The reply gives only the ends of the derating, so rulekit takes all of it at once."}

- clause: Author's reply
  title: Coarsest grade for the service
  summary: The reply takes these from the accuracy standards that the paper cites, not from the Rules. An oil engine's high speed gears are taken as its primary mesh, and its low speed gears as its secondary.
  topic: accuracy
  source: {lines: 888-897}
  defines: grade_max
  applies: "prime_mover != electric_motor"
  cases:
    - {when: "reduction == primary", value: "5", source: {lines: "890, 894"}}
    - {when: "reduction == secondary and prime_mover != diesel", value: "6", source: {lines: 892}}
    - {when: "reduction == secondary and prime_mover == diesel", value: "8", source: {lines: 896}}

- clause: Author's reply
  title: Greatest roughness for the service
  summary: The reply gives these as going with the grades and as the bounds of the roughness figure, not as a separate rule. The meshes are matched as for the grades.
  topic: accuracy
  source: {lines: 888-897}
  defines: R_a_max
  unit: µm
  applies: "prime_mover != electric_motor"
  cases:
    - {when: "reduction == primary", value: "1.0", source: {lines: "891, 895"}}
    - {when: "reduction == secondary and prime_mover != diesel", value: "1.5", source: {lines: 893}}
    - {when: "reduction == secondary and prime_mover == diesel", value: "2.5", source: {lines: 897}}

- clause: Author's reply
  title: Flank roughness against the guide
  source: {lines: 888-897}
  check: finish
  needs: hold_to_guidance
  applies: hold_to_guidance
  demand: R_a
  limit: R_a_max

- clause: Author's reply
  title: Accuracy grade against the guide
  source: {lines: 888-897}
  check: accuracy
  needs: hold_to_guidance
  applies: hold_to_guidance
  demand: grade
  limit: grade_max

- clause: Author's reply
  id: guide_to_accuracy
  title: Guide to accuracy and finish
  summary: They are guidance, so a gear fails on them only on request. The grades are those of the ISO 1328 of the time, and are set against today's by number.
  topic: accuracy
  source: {lines: 888-897}
  limits:
    - require: "not given(reduction) or grade <= grade_max"
      then: warn
      message: The grade is coarser than the author's guide for this service. The guide is not a rule.
      see: [grade, grade_max]
    - require: "not given(reduction) or R_a <= R_a_max"
      then: warn
      message: The flanks are rougher than the author's guide for this service. The guide is not a rule.
      see: [R_a, R_a_max]

- clause: Basic formulae
  title: Factors taken as 1
  summary: The factors for lubricant, size and transverse load sharing are 1, their effect being left to the margin of safety.
  topic: scope
  source: {lines: "165-169, 187, 222"}
  requirement: factors_taken_as_one

- clause: Quality assurance procedures
  title: Manufacture and inspection
  summary: Highly loaded gears are finish-cut with the temperature held within 2 °C. Contact marking is recorded, and so is any finish that the rating relies on. Measuring profiles on a sample of the gears is advised.
  topic: accuracy
  source: {lines: 486-509}
  requirement: manufacture

- clause: Environmental considerations
  title: Alignment
  summary: The case, its mounting and the shaft alignment allow for hull movement and heat, and the load across the face is checked while running.
  topic: construction
  source: {lines: 511-527}
  requirement: alignment

- clause: Introduction and background
  title: History and service statistics
  also: [Table I, Table II, Table III]
  topic: scope
  source: {lines: 3-101}
  out_of_scope: The history of LR's rules and the record of defects, which set no requirement. Scuffing had become rare, and was not rated.

- clause: Part 3
  title: Causes of pitting and fracture; conclusions
  topic: scope
  source: {lines: "465-484, 529-554"}
  out_of_scope: Commentary and references, which set no requirement.

- clause: Discussion
  title: Discussion, correspondence and reply
  also: Table V
  topic: scope
  source: {lines: 556-947}
  out_of_scope: Opinions, and the author's answers to them. Where the discussion or the reply settles a formula, that clause cites it.
