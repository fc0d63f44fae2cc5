- clause: "403.2"
  title: Tensile strength of the material
  summary: The specified minimum. For a surface hardened gear it is that of the steel under the case.
  topic: material
  defines: S
  symbol: S
  unit: N/mm²
  empirical: true
  cases:
    - when: "surface_hardened and not given(sigma_B) and given(core_HRC) and 20 <= core_HRC <= 50"
      value: "3.2*HV_core"
      evidence: delegated
      reason: The design gives no tensile strength, so the usual conversion from hardness is used.
      assumed: Tensile strength converted from the core hardness. The specified minimum may be lower, so give sigma_B
    - {when: "given(sigma_B) or not surface_hardened", value: "sigma_B"}
    - refer: KR 403 rates a surface hardened gear by the tensile strength of its steel, which the design does not give. Give sigma_B.
      estimate: {value: "800", basis: "a tensile strength of 800 N/mm², which is usual for the steel of a surface hardened gear"}

- clause: Hardness conversion
  title: Vickers hardness of the core
  topic: material
  defines: HV_core
  unit: HV
  evidence: delegated
  table: {by: core_HRC, between: linear, rows: {20: 238, 30: 302, 40: 392, 45: 446, 50: 513}}

- clause: "403.2"
  title: Tip radius over module
  topic: bending
  defines: gamma_0
  evidence: delegated
  reason: The text says the tip radius of the tooth. We read it as that of the cutter's tooth, which forms the root fillet that this term allows for.
  formula: "root_radius"
  assumed: The tip radius in KR 403 is that of the cutter, which is the root radius of the basic rack
  limits:
    - {require: "gamma_0 > 0", then: refer, message: KR's notch term has no value for a cutter with sharp corners.}

- clause: "403.2"
  title: Notch term
  topic: bending
  defines: F
  symbol: F
  empirical: true
  formula: "1 + (0.0096*S - 2.4)*(0.04/gamma_0 + 0.02)*(0.023*M + 0.75)"

- clause: "403.2"
  title: Material value of an ahead gear that is not an idler
  summary: The first formula needs the root to be hardened with the flanks.
  topic: bending
  defines: S_b_basic
  symbol: S_b0
  empirical: true
  cases:
    - {when: "surface_hardened and (treatment != induction_hardened or fillets_hardened)", value: "0.83*sqrt(S)"}
    - {value: "(S + Y)/49*(1/F)"}

- clause: "403.2"
  title: Material value for bending
  summary: The limit of 25 comes after the factor for an idler or an astern gear. A wheel that drives both ways is an ahead gear.
  defines: S_b
  cases:
    - {when: "astern_only", value: "min(1.2*S_b_basic, 25)"}
    - {when: "not astern_only and duty == idler", value: "min(0.7*S_b_basic, 25)"}
    - {when: "not astern_only and duty != idler", value: "min(S_b_basic, 25)"}

- clause: "403.2"
  title: Allowable tangential load for bending
  defines: P_b
  empirical: true
  formula: "9.81*(K_1*S_b - K_2)*K_3*(4.85 - 30.6/Z)*M"
  limits:
    - require: "K_1*S_b > K_2 and 4.85*Z > 30.6"
      then: refer
      message: KR 403 allows no load at this speed, or on so few teeth. Rate this mesh by Annex 5-4 (kr).
      see: [K_1, S_b, K_2, Z]

- {clause: "403.2", title: Criterion for bending strength, check: bending, demand: P_MCR, limit: P_b}

- clause: "403.3"
  title: Material value for surface durability
  summary: One value for the pair, from the tensile strength of the wheel.
  defines: S_S
  empirical: true
  cases:
    - {when: "pinion.surface_hardened and wheel.surface_hardened", value: "2.236*sqrt(S_W)"}
    - {value: "(0.005*H_BWP/H_BWW + 0.007)*S_W + 7.5"}
  limits:
    - require: "pinion.surface_hardened or not wheel.surface_hardened"
      then: warn
      message: KR 403 takes the strength of the wheel alone, although this pinion is the softer gear. Check the pinion by Annex 5-4 (kr).

- clause: "403.3"
  title: Lubrication coefficient
  defines: K_4
  empirical: true
  cases:
    - {when: "pinion.surface_hardened and wheel.surface_hardened", value: "0.53"}
    - {value: "0.3*d_times_n^(1/6)"}
  readings:
    one-gear-hardened:
      evidence: printed
      reason: The text gives 0.53 for a mesh with hardened gears. We take that as both gears, as for the material value, but one may be enough.
      cases:
        - {when: "pinion.surface_hardened or wheel.surface_hardened", value: "0.53"}
        - {value: "0.3*d_times_n^(1/6)"}

- clause: "403.3"
  title: Allowable tangential load for surface durability
  defines: P_S
  empirical: true
  applies: "not astern_only"
  formula: "9.81*(K_1*S_S - K_2)*K_3*K_4*(i/(1 + i))*d_1"
  assumed: The pitting utilisation is the square root of P_MCR/P_S, so that it compares with the stress ratios of other rules
  limits:
    - require: "K_1*S_S > K_2"
      then: refer
      message: KR 403 allows no load at this speed. Rate this mesh by Annex 5-4 (kr).
      see: [K_1, S_S, K_2]

- clause: "403.3"
  title: Criterion for surface durability
  summary: The load may not exceed the allowable load, except in an astern gear. rulekit compares their square roots. The verdict is the same, and the utilisation is then a ratio of contact stresses, as under other rules.
  check: pitting
  applies: "not astern_only"
  demand: "sqrt(P_MCR)"
  limit: "sqrt(P_S)"
