- clause: ISO 6336-6, 5.3
  title: Cycles at the reference strength, flank
  summary: The life curve is that for no pitting.
  topic: pitting
  defines: N_H_ref
  cases:
    - {when: "not any_nitrided", value: "5e7"}
    - {when: "any_nitrided", value: "2e6"}

- clause: ISO 6336-6, 5.3
  title: Stress over reference strength, flank
  topic: pitting
  defines: r_H
  formula: "sigma_H/sigma_HG_ref"
  readings:
    reference-capped:
      formula: "sigma_H/min(sigma_HG_ref, sigma_HG_stat)"
      evidence: delegated
      on_request: true
      reason: A reference strength above the static strength is lowered to it, and the whole long-life line with it.

- clause: ISO 6336-6, 5.3
  title: Static over reference strength, flank
  topic: pitting
  defines: q_H
  formula: "sigma_HG_stat/sigma_HG_ref"
  readings:
    annex-c:
      formula: "Z_NT_stat"
      evidence: delegated
      on_request: true
      reason: The example in Annex C scales the reference strength by the life factor alone, without the static factors of Parts 2 and 3.
    lower-of-both:
      formula: "min(sigma_HG_stat/sigma_HG_ref, Z_NT_stat)"
      evidence: delegated
      on_request: true
      reason: The lower of the static strengths by Annex C and by Parts 2 and 3.

- clause: ISO 6336-6, 5.3
  title: Exponent of the life curve above the reference strength, flank
  summary: Where the static strength is not above the reference strength, the line is taken as nearly level, and the static strength governs.
  topic: pitting
  defines: p_H
  formula: "ln(N_H_ref/1e5)/ln(max(q_H, 1.001))"

- clause: ISO 6336-6, 5.3
  title: Exponent of the life curve below the reference strength, flank
  summary: The line falls to 0.85 of the reference strength at 10¹⁰ cycles.
  topic: pitting
  defines: p_H_long
  formula: "ln(1e10/N_H_ref)/ln(1/0.85)"

- clause: ISO 6336-6, 5.4
  title: Factor on the stresses at the permissible Miner sum, flank
  summary: Each term is the cycles of a load case over its cycles to failure. The factor multiplies the stresses, not the torques, so the load factors stay as they are.
  topic: pitting
  defines: S_H_Miner
  solve:
    equation: "sum(N_L/N_H_ref*max(S_H_Miner*r_H, 1)^p_H*min(S_H_Miner*r_H, 1)^p_H_long) == D_Miner"
    start: "1/highest(r_H)"
  readings:
    no-damage-below-reference:
      evidence: delegated
      on_request: true
      reason: With a life factor of 1 for long life, which needs agreement, stresses below the reference strength do no damage.
      cases:
        - solve: {equation: "sum(N_L/N_H_ref*max(S_H_Miner*r_H, 1)^p_H*floor(min(S_H_Miner*r_H, 1))) == D_Miner", start: "1/highest(r_H)"}
    no-damage-beyond-1e10:
      evidence: delegated
      on_request: true
      reason: The life curve ends at 10¹⁰ cycles, so stresses below 0.85 of the reference strength may be taken to do no damage.
      cases:
        - solve: {equation: "sum(N_L/N_H_ref*max(S_H_Miner*r_H, 1)^p_H*min(S_H_Miner*r_H, 1)^p_H_long*floor(min(S_H_Miner*r_H/0.85, 1))) == D_Miner", start: "1/highest(r_H)"}

- clause: ISO 6336-6, 5.4
  title: Factor on the stresses for fatigue, flank
  summary: A gear whose stresses are all below 0.85 of the reference strength lasts for any life, as in the ordinary rating.
  topic: pitting
  defines: S_H_fatigue
  formula: "max(S_H_Miner, 0.85/highest(r_H))"
  readings:
    line-without-end:
      formula: "S_H_Miner"
      evidence: delegated
      on_request: true
      reason: The long-life line goes on falling beyond 10¹⁰ cycles, even for the highest load.

- clause: ISO 6336-6, 5.1
  title: Factor on the highest stress at the static strength, flank
  summary: No static safety factor is set, so the same factor is required as for fatigue.
  topic: pitting
  defines: S_H_static
  formula: "1/highest(sigma_H/(q_H*sigma_HG_ref))"
  readings:
    static-safety-of-1:
      formula: "S_H/highest(sigma_H/(q_H*sigma_HG_ref))"
      evidence: delegated
      on_request: true
      reason: The highest stress need only stay below the static strength.

- clause: ISO 6336-6, 5.3
  title: Factor of these rules on the strength, flank
  summary: What the permissible stress of these rules holds beyond ISO's reference strength, the life factor and the safety factor.
  topic: pitting
  defines: k_HG
  formula: "sigma_HP*S_H/(Z_N*sigma_HG_ref)"
  limits:
    - require: "not given(Z_N)"
      then: warn
      message: A given life factor has no effect under load cases, which follow the life curve of ISO 6336.

- clause: ISO 6336-6, 5.4
  title: Safety factor reached, flank
  topic: pitting
  defines: S_H_reached
  formula: "k_HG*min(S_H_fatigue, S_H_static)"

- clause: ISO 6336-6, 5.4
  title: Criterion under a load spectrum, flank
  topic: pitting
  check: pitting_spectrum
  instead_of: pitting
  demand: S_H
  limit: S_H_reached
