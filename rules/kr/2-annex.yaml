- clause: Guidance 403.3
  title: Use of the annex
  summary: A calculation by Annex 5-4 may take the place of the tangential loads of 403.2 and 403.3, as a special approval under 403.4.
  topic: scope
  requirement: detailed_evaluation

- clause: "1(1)"
  title: Application of the annex
  summary: Enclosed gears for main propulsion, generators and essential auxiliaries, but not auxiliaries for special purposes.
  topic: scope
  requirement: kinds_of_gear

- {clause: "1(2)", title: Basic principles, topic: scope, out_of_scope: "It only introduces the two criteria, and admits other methods for the factors that are approximations."}

- clause: "2 to 4"
  id: geometry
  title: Symbols, geometry and nominal load
  summary: These paragraphs are missing from the copy that was read. Plain involute geometry is used, with the conventions of ISO 6336, which the annex builds on. The overlap ratio of a double helical gear is that of one helix.
  topic: geometry
  refers_to: geometry/mesh

- {clause: "2 to 4", title: Common face width, defines: b, evidence: delegated, formula: "min(pinion.b, wheel.b)"}
- {clause: "2 to 4", title: Total contact ratio, defines: eps_gamma, evidence: delegated, formula: "eps_alpha + eps_beta"}

- clause: "2 to 4"
  title: Pitch line speed
  defines: v
  empirical: true
  evidence: delegated
  reason: The definition is missing from the copy that was read. ISO 6336 takes the speed at the reference circle, where 6(3) also takes the load.
  formula: "pi*d_1*n_1/60000"

- clause: "2 to 4"
  title: Face width for root stress
  defines: b_F
  cases:
    - {when: "b_own <= b", value: "b", evidence: delegated}
    - when: "b_own > b and ends_relieved"
      value: "b"
      evidence: delegated
      reason: The definition is missing from the copy that was read. Relieved ends carry little load, so we take the common width, on the safe side.
      assumed: The root stress uses the common face width, as the ends of the teeth are relieved
    - value: "min(b_own, b + 2*m_n)"
      evidence: reconstructed
      reason: The definition is missing from the copy that was read. The allowance of ISO 6336-3 and UR M56 for the wider gear stands in, one module on each side.
      readings:
        common-width: {formula: "b", evidence: reconstructed, reason: "7(1) prints one width for both gears."}

- clause: "6"
  title: Criterion for surface durability
  check: pitting
  demand: sigma_H
  limit: sigma_HP
  empirical: true
  limits:
    - require: "not pinion.surface_hardened or surface_hardened or R_zH >= 3 or sigma_H > sigma_HP or sigma_H*Z_W <= sigma_HP*max(Z_W_a*(R_zH/3)^0.15, 1)"
      then: warn
      message: The wheel passes only because R_zH is below 3 µm, which KR's text allows. IACS limits R_zH to at least 3 µm (UR M56 Rev.4 Corr.3), and with that limit the wheel fails.
      see: [R_zH, Z_W]

- {clause: "7", title: Criterion for bending strength, check: bending, demand: sigma_F, limit: sigma_FP}
