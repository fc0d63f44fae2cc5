- {clause: "ISO 6336-6, 5.3", title: "Cycles at the reference strength, root", topic: bending, defines: N_F_ref, formula: "3e6"}

- clause: ISO 6336-6, 5.3
  title: Cycles at the static strength, root
  topic: bending
  defines: N_F_stat
  cases:
    - {when: "not surface_hardened", value: "1e4"}
    - {when: "surface_hardened", value: "1e3"}

- clause: ISO 6336-6, 5.3
  title: Stress over reference strength, root
  topic: bending
  defines: r_F
  formula: "sigma_F/sigma_FG_ref"
  readings:
    reference-capped:
      formula: "sigma_F/min(sigma_FG_ref, sigma_FG_stat)"
      evidence: delegated
      on_request: true
      reason: A reference strength above the static strength is lowered to it, and the whole long-life line with it.

- clause: ISO 6336-6, 5.3
  title: Static over reference strength, root
  topic: bending
  defines: q_F
  formula: "sigma_FG_stat/sigma_FG_ref"
  readings:
    annex-c:
      formula: "Y_NT_stat"
      evidence: delegated
      on_request: true
      reason: The example in Annex C scales the reference strength by the life factor alone, without the static factors of Parts 2 and 3.
    lower-of-both:
      formula: "min(sigma_FG_stat/sigma_FG_ref, Y_NT_stat)"
      evidence: delegated
      on_request: true
      reason: The lower of the static strengths by Annex C and by Parts 2 and 3.
    design-factor-on-reference-only:
      formula: "sigma_FG_stat/(Y_d*sigma_FG_ref)"
      evidence: delegated
      on_request: true
      reason: Reversed load is taken to lower the reference strength, and not the static strength.

- clause: ISO 6336-6, 5.3
  title: Exponent of the life curve above the reference strength, root
  summary: Where the static strength is not above the reference strength, the line is taken as nearly level, and the static strength governs.
  topic: bending
  defines: p_F
  formula: "ln(N_F_ref/N_F_stat)/ln(max(q_F, 1.001))"

- clause: ISO 6336-6, 5.3
  title: Exponent of the life curve below the reference strength, root
  summary: The line falls to 0.85 of the reference strength at 10¹⁰ cycles.
  topic: bending
  defines: p_F_long
  formula: "ln(1e10/N_F_ref)/ln(1/0.85)"

- clause: ISO 6336-6, 5.4
  title: Factor on the stresses at the permissible Miner sum, root
  summary: Each term is the cycles of a load case over its cycles to failure. The factor multiplies the stresses, not the torques, so the load factors stay as they are.
  topic: bending
  defines: S_F_Miner
  solve:
    equation: "sum(N_L/N_F_ref*max(S_F_Miner*r_F, 1)^p_F*min(S_F_Miner*r_F, 1)^p_F_long) == D_Miner"
    start: "1/highest(r_F)"
  readings:
    no-damage-below-reference:
      evidence: delegated
      on_request: true
      reason: With a life factor of 1 for long life, which needs agreement, stresses below the reference strength do no damage.
      cases:
        - solve: {equation: "sum(N_L/N_F_ref*max(S_F_Miner*r_F, 1)^p_F*floor(min(S_F_Miner*r_F, 1))) == D_Miner", start: "1/highest(r_F)"}
    no-damage-beyond-1e10:
      evidence: delegated
      on_request: true
      reason: The life curve ends at 10¹⁰ cycles, so stresses below 0.85 of the reference strength may be taken to do no damage.
      cases:
        - solve: {equation: "sum(N_L/N_F_ref*max(S_F_Miner*r_F, 1)^p_F*min(S_F_Miner*r_F, 1)^p_F_long*floor(min(S_F_Miner*r_F/0.85, 1))) == D_Miner", start: "1/highest(r_F)"}

- clause: ISO 6336-6, 5.4
  title: Factor on the stresses for fatigue, root
  summary: A gear whose stresses are all below 0.85 of the reference strength lasts for any life, as in the ordinary rating.
  topic: bending
  defines: S_F_fatigue
  formula: "max(S_F_Miner, 0.85/highest(r_F))"
  readings:
    line-without-end:
      formula: "S_F_Miner"
      evidence: delegated
      on_request: true
      reason: The long-life line goes on falling beyond 10¹⁰ cycles, even for the highest load.

- clause: ISO 6336-6, 5.1
  title: Factor on the highest stress at the static strength, root
  summary: No static safety factor is set, so the same factor is required as for fatigue.
  topic: bending
  defines: S_F_static
  formula: "1/highest(sigma_F/(q_F*sigma_FG_ref))"
  readings:
    static-safety-of-1:
      formula: "S_F/highest(sigma_F/(q_F*sigma_FG_ref))"
      evidence: delegated
      on_request: true
      reason: The highest stress need only stay below the static strength.

- clause: ISO 6336-6, 5.3
  title: Factor of these rules on the strength, root
  summary: What the permissible stress of these rules holds beyond ISO's reference strength, the life factor and the safety factor.
  topic: bending
  defines: k_FG
  formula: "sigma_FP*S_F/(Y_N*sigma_FG_ref)"
  limits:
    - require: "not given(Y_N)"
      then: warn
      message: A given life factor has no effect under load cases, which follow the life curve of ISO 6336.

- clause: ISO 6336-6, 5.4
  title: Safety factor reached, root
  topic: bending
  defines: S_F_reached
  formula: "k_FG*min(S_F_fatigue, S_F_static)"

- clause: ISO 6336-6, 5.4
  title: Criterion under a load spectrum, root
  topic: bending
  check: bending_spectrum
  instead_of: bending
  demand: S_F
  limit: S_F_reached
