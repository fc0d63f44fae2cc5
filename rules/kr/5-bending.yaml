- clause: "7(1)(A)"
  title: Root stress
  obligation: {level: should, to: confirm the result by experience at large angles}
  defines: sigma_F
  formula: "F_t/(b_F*m_n)*Y_F*Y_S*Y_beta*Y_B*Y_DT*K_A*K_gamma*K_V*K_Falpha*K_Fbeta"
  limits:
    - require: "alpha_n <= 25 and beta <= 30"
      then: refer
      message: Above a pressure angle of 25° or a helix angle of 30°, paragraph 7 of KR's annex requires the root stress to be confirmed by experience.
      estimate: {basis: "the root stress by the rule's formula, pending confirmation by experience"}
    - require: "not given(s_R) or s_R > 3.5*m_n"
      then: agree
      message: Paragraph 7 of KR's annex applies to rims thicker than 3.5 modules, although 7(5) rates thinner rims.

- {clause: "7(1)(B)", title: Permissible root stress, defines: sigma_FP, formula: "sigma_FE*Y_d*Y_N/S_F*Y_deltarelT*Y_RrelT*Y_X"}

- clause: "7(2)"
  title: Tooth form factor
  summary: The sizes of the root come from ISO's Method B. The formula is used as printed, without the load sharing term that ISO added in 2019.
  cites: ISO 6336-3:2019
  refers_to: iso-6336/root-form
  defines: Y_F
  formula: "6*(h_F/m_n)*cos(alpha_Fen)/((s_Fn/m_n)^2*cos(alpha_n))"

- clause: "7(3)"
  title: Stress correction factor
  defines: Y_S
  formula: "(1.2 + 0.13*L)*q_s^(1/(1.21 + 2.3/L))"
  limits:
    - require: "1 <= q_s < 8"
      then: refer
      message: The stress correction factor is valid for a notch parameter of at least 1 and below 8.
      estimate: {basis: "Y_S by the rule's formula, beyond its range of the notch parameter"}
      favourable: "1"

- {clause: "7(3)", title: Notch parameter, defines: q_s, formula: "s_Fn/(2*rho_F)"}
- {clause: "7(3)", title: Root chord over moment arm, topic: root, defines: L, formula: "s_Fn/h_F"}

- clause: "7(4)"
  title: Helix angle factor for root stress
  summary: The overlap ratio counts as 1 at most, and the helix angle as 30°.
  defines: Y_beta
  empirical: true
  cases:
    - {when: "beta <= 30", value: "1 - min(eps_beta, 1.0)*beta/120"}
    - when: "beta > 30"
      value: "1 - min(eps_beta, 1.0)*30/120"
      evidence: corrected
      reason: The text limits the helix angle where the overlap ratio is above 30°. A ratio is not an angle, so the helix angle is meant. As printed, the limit would never apply.
      readings: {as-printed: "1 - min(eps_beta, 1.0)*beta/120"}

- clause: "7(5)"
  title: Rim thickness factor
  defines: Y_B
  cases:
    - {when: "not given(s_R)", value: "1", assumed: Solid disc or thick rim}
    - {when: "given(s_R) and not is_ring and s_R/h >= 1.2", value: "1"}
    - when: "given(s_R) and not is_ring and 0.5 < s_R/h < 1.2"
      value: "1.6*ln(2.242*h/s_R)"
      evidence: reconstructed
      reason: &thin_rim The formula is missing from the copy that was read. That of ISO 6336-3 and UR M56 stands in, as it has the same range.
    - {when: "given(s_R) and is_ring and s_R/m_n >= 3.5", value: "1"}
    - when: "given(s_R) and is_ring and 1.75 < s_R/m_n < 3.5"
      value: "1.15*ln(8.324*m_n/s_R)"
      evidence: reconstructed
      reason: *thin_rim
    - refer: KR's annex says that a rim this thin is to be avoided, and gives no factor for it.
      favourable: "1" # the formulas for thin rims are missing, so only the value for a thick rim is a sure bound

- clause: "7(5)"
  title: Critically loaded thin rims
  summary: Where the loading is critical, a fuller analysis should replace the rim thickness factor.
  topic: root
  obligation: {level: should, to: analyse a critically loaded thin rim more fully}
  requirement: thin_rim_analysis
  applies: "given(s_R)"

- {clause: "7(6)", title: Virtual transverse contact ratio, defines: eps_alphan, formula: "eps_alpha/cos(beta_b)^2"}

- clause: "7(6)"
  title: Deep tooth factor
  defines: Y_DT
  cases:
    - {when: "grade_of_pair <= 4 and eps_alphan > 2.5", value: "0.7"}
    - {when: "grade_of_pair <= 4 and 2.05 < eps_alphan <= 2.5", value: "2.366 - 0.666*eps_alphan"}
    - {value: "1.0"}

- clause: "7(7)"
  title: Bending endurance limit
  summary: ISO's values for quality MQ, under a load that pulses from zero, at 3·10⁶ cycles or more, with at most 1 % of failures.
  topic: bending
  cites: ISO 6336-5:2016
  refers_to: iso-6336/root-endurance
  defines: sigma_FE
  unit: N/mm²
  evidence: delegated
  formula: "2*sigma_Flim"

- clause: "7(8)"
  title: Design factor
  summary: The figures are for the direction of the load. For a shrink fit, the factor comes from calculations that KR has accepted.
  defines: Y_d
  cases:
    - {when: "duty == one_way", value: "1"}
    - {when: "duty == reversing", value: "0.9"}
    - {when: "duty == idler", value: "0.7"}
  limits:
    - require: "not shrunk_on"
      then: refer
      message: KR's figures for the design factor exclude a shrink fit. Submit a calculation to KR, and give Y_d.
      estimate: {basis: "Y_d of the same gear without a shrink fit; an agreed value may be lower"}
      favourable: "Y_d"
    - {require: "not shrunk_on", then: agree, message: KR must accept the calculation of the design factor for a shrink fit.}

- clause: "7(9)"
  id: root_life_method
  title: Life factor for root stress
  summary: ISO's Method B.
  topic: bending
  cites: ISO 6336-3:2019
  refers_to: [iso-6336/root-life, iso-6336/load-cycles, iso-6336-6/bins, iso-6336-6/root]

- {clause: "7(10)", title: Relative notch sensitivity factor, defines: Y_deltarelT, empirical: true, formula: "(1 + sqrt(0.2*rho_prime*(1 + 2*q_s)))/(1 + sqrt(1.2*rho_prime))"}

- clause: "7(10)"
  title: Slip-layer thickness
  source: {table: Table 4}
  defines: rho_prime
  empirical: true
  cases:
    - {when: "treatment in (carburised, induction_hardened)", value: "0.0030"}
    - when: "not surface_hardened"
      table: {by: R_e, between: linear, rows: {500: 0.0281, 600: 0.0194, 800: 0.0064, 1000: 0.0014}}
    - {when: "treatment in (nitrided, nitrided_alloy)", value: "0.1005"}
    - when: "treatment == soft_nitrided"
      value: "0.1005"
      evidence: delegated
      reason: Table 4 does not name soft nitrided steel. ISO 6336-3 groups it with nitrided steel.
      assumed: Soft nitrided steel takes the slip-layer thickness of nitrided steel
    - refer: Table 4 of KR's annex covers yield points from 500 to 1000 N/mm² only. Agree a value and give rho_prime.
      # Both formulas only choose between two values. A thick layer helps a sharp notch, and a thin layer a blunt one.
      estimate: {value: "max(0.0014, min(0.0281, 1000 - R_e))", basis: "the slip-layer thickness of the nearest row of the table"}
      favourable: "max(0.0001, min(0.1005, 1000*(q_s - 2.5)))"

- clause: "7(11)"
  title: Takes the first row of the surface factor
  summary: The row is for case hardened steel, and for through-hardened steel from 800 N/mm². An unhardened gear is placed by its tensile strength.
  topic: bending
  source: {table: Table 5}
  defines: strong_steel
  empirical: true
  cases:
    - {when: "treatment == carburised or (not surface_hardened and sigma_b >= 800)", value: "true"}
    - {when: "treatment in (nitrided, nitrided_alloy) or (treatment == normalised and sigma_b < 800)", value: "false"}
    - when: "treatment == induction_hardened"
      value: "true"
      evidence: delegated
      reason: Table 5 does not name induction hardened steel. Table 4 and ISO 6336-3 group it with case hardened steel.
      assumed: Induction hardened steel takes the surface factor of case hardened steel
    - when: "treatment == soft_nitrided"
      value: "false"
      evidence: delegated
      reason: Table 5 does not name soft nitrided steel. ISO 6336-3 groups it with nitrided steel.
      assumed: Soft nitrided steel takes the surface factor of nitrided steel
    - value: "false"
      evidence: delegated
      reason: Table 5 does not name through-hardened steel under 800 N/mm². We take the row of that tensile strength.
      assumed: Through-hardened steel under 800 N/mm² takes the surface factor of normalised steel

- clause: "7(11)"
  title: Relative surface factor
  summary: The note to the table points to 6(9)(C) for Rz, where flanks are measured. We read it as defining Rz only, and take the roughness of the root fillet, which this factor is for.
  source: {table: Table 5}
  defines: Y_RrelT
  empirical: true
  cases:
    - {when: "strong_steel and Rz_root < 1", value: "1.120"}
    - {when: "strong_steel and 1 <= Rz_root <= 40", value: "1.674 - 0.529*(Rz_root + 1)^0.1"}
    - {when: "not strong_steel and not any_nitrided and Rz_root < 1", value: "1.070"}
    - {when: "not strong_steel and not any_nitrided and 1 <= Rz_root <= 40", value: "5.306 - 4.203*(Rz_root + 1)^0.01"}
    - {when: "any_nitrided and Rz_root < 1", value: "1.025"}
    - {when: "any_nitrided and 1 <= Rz_root <= 40", value: "4.299 - 3.259*(Rz_root + 1)^0.0058"}
    - refer: Table 5 of KR's annex ends at a root roughness of 40 µm Rz.
      estimate: {value: "1.674 - 0.529*(Rz_root + 1)^0.1", basis: "the lowest curve of the surface factor, continued beyond 40 µm Rz"}
      favourable: "0.97" # no curve is higher at 40 µm
  acknowledged:
    - kind: jump
      reason: The two columns of Table 5 do not quite meet at 1 µm, and its rows do not meet at 800 N/mm². Both steps are kept.

- clause: "7(11)"
  title: Scratches in the root
  summary: Table 5 is valid only for a fillet without scratches or like defects deeper than twice Rz.
  topic: bending
  requirement: root_scratches

- clause: "7(12)"
  title: Size factor for root stress
  source: {table: Table 6}
  defines: Y_X
  empirical: true
  cases:
    - {when: "m_n <= 5", value: "1"}
    - when: "not surface_hardened and 5 < m_n < 30"
      value: "1.03 - 0.006*m_n"
      evidence: corrected
      reason: Table 6 prints 0.06, as UR M56 does, which makes the factor negative above a module of 17.2. Only 0.006 meets the rows on either side.
      readings: {as-printed: "1.03 - 0.06*m_n"}
    - {when: "not surface_hardened and m_n >= 30", value: "0.85"}
    - {when: "surface_hardened and 5 < m_n < 25", value: "1.05 - 0.010*m_n"}
    - {when: "surface_hardened and m_n >= 25", value: "0.8"}
  acknowledged:
    - kind: jump
      reading: as-printed
      reason: Table 6 prints 0.06, which meets neither row beside it. rulekit uses 0.006, which meets both.
    - kind: out_of_range
      reading: as-printed
      reason: Table 6 prints 0.06, which makes the factor negative for large modules. rulekit uses 0.006.

- clause: "7(13)"
  title: Safety factor for root stress
  summary: KR may accept another value on the strength of calculations or data.
  obligation: {level: must, to: use these values unless KR accepts others}
  defines: S_F
  cases:
    - {when: "service == main_propulsion", value: "1.55"}
    - {when: "service == auxiliary", value: "1.40"}
