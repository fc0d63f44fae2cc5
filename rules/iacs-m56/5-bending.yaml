- clause: M56.3.2.1
  title: Root stress
  source: {lines: 680-701}
  defines: sigma_F
  obligation: {level: should, to: confirm the result by experience at large angles}
  formula: "F_t/(b_F*m_n)*Y_F*Y_S*Y_beta*Y_B*Y_DT*K_A*K_gamma*K_v*K_Falpha*K_Fbeta"
  limits:
    - require: "alpha_n <= 25 and beta <= 30"
      then: refer
      message: Above a pressure angle of 25° or a helix angle of 30°, M56.3.1 requires the root stress to be confirmed by experience.
      estimate: {basis: "the root stress by the rule's formula, pending confirmation by experience"}
    - require: "not given(s_R) or s_R > 3.5*m_n"
      then: agree
      message: M56.3.1 limits the method to rims thicker than 3.5 modules, although M56.3.6 rates thinner rims.

- {clause: M56.3.2.2, title: Permissible root stress, source: {lines: 707-719}, defines: sigma_FP, formula: "sigma_FE*Y_d*Y_N/S_F*Y_deltarelT*Y_RrelT*Y_X"}

- clause: M56.3.3
  title: Tooth form factor
  summary: For load at the outer point of single contact. It is taken as printed, without the load sharing term that ISO 6336 added in 2019.
  source: {lines: 721-746}
  cites: ISO 6336-3:2019
  refers_to: iso-6336/root-form
  defines: Y_F
  formula: "6*(h_F/m_n)*cos(alpha_Fen)/((s_Fn/m_n)^2*cos(alpha_n))"

- {clause: M56.3.4, title: Notch parameter, source: {lines: 762}, defines: q_s, formula: "s_Fn/(2*rho_F)"}
- {clause: M56.3.4, title: Root chord over moment arm, topic: root, source: {lines: 768}, defines: L, formula: "s_Fn/h_F"}

- clause: M56.3.4
  title: Stress correction factor
  source: {lines: 748-758}
  defines: Y_S
  formula: "(1.2 + 0.13*L)*q_s^(1/(1.21 + 2.3/L))"
  limits:
    - require: "1 <= q_s <= 8"
      then: refer
      message: The stress correction factor is valid for a notch parameter from 1 to 8.
      estimate: {basis: "Y_S by the rule's formula, beyond its range of the notch parameter"}
      favourable: "1"

- clause: M56.3.5
  title: Helix angle factor for root stress
  source: {lines: 774-788}
  defines: Y_beta
  empirical: true
  formula: "1 - min(eps_beta, 1.0)*(min(beta, 30)/120)"

- clause: M56.3.6
  title: Rim thickness factor
  source: {lines: 790-818}
  defines: Y_B
  cases:
    - {when: "not given(s_R)", value: "1", assumed: Solid disc or thick rim}
    - {when: "given(s_R) and not is_ring and s_R/h >= 1.2", value: "1", source: {lines: 796}}
    - {when: "given(s_R) and not is_ring and 0.5 < s_R/h < 1.2", value: "1.6*ln(2.242*(h/s_R))", source: {lines: 798}}
    - {when: "given(s_R) and is_ring and s_R/m_n >= 3.5", value: "1", source: {lines: 810}}
    - {when: "given(s_R) and is_ring and 1.75 < s_R/m_n < 3.5", value: "1.15*ln(8.324*(m_n/s_R))", source: {lines: 812}}
    - refer: "A rim this thin is to be avoided, and has no rim thickness factor."
      favourable: "1.15*ln(8.324/1.75)" # the lower of the two factors at the thinnest rims that are rated

- clause: M56.3.6
  title: Critically loaded thin rims
  summary: A thin rim in a critical application calls for a fuller analysis than the rim thickness factor.
  topic: root
  source: {lines: 792}
  requirement: thin_rim_analysis
  obligation: {level: should, to: analyse a critically loaded thin rim more fully}
  applies: "given(s_R)"

- {clause: M56.3.7, title: Virtual transverse contact ratio, source: {lines: 824}, defines: eps_alphan, formula: "eps_alpha/cos(beta_b)^2"}

- clause: M56.3.7
  title: Deep tooth factor
  source: {lines: 820-840}
  defines: Y_DT
  cases:
    - {when: "grade_of_pair <= 4 and eps_alphan > 2.5", value: "0.7"}
    - {when: "grade_of_pair <= 4 and 2.05 < eps_alphan <= 2.5", value: "2.366 - 0.666*eps_alphan"}
    - {value: "1.0"}

- clause: M56.3.8
  title: Bending endurance limit
  summary: ISO's values for quality MQ, meant for load in one direction, 3·10⁶ cycles or more and a failure probability of 1 % at most.
  topic: bending
  source: {lines: 842-860}
  cites: ISO 6336-5:2016
  refers_to: iso-6336/root-endurance
  defines: sigma_FE
  unit: N/mm²
  evidence: delegated
  formula: "2*sigma_Flim"

- clause: M56.3.9
  title: Design factor
  summary: Reversed load lowers root strength. The clause names shrink fits too, but gives no figure for them.
  source: {lines: 862-872}
  defines: Y_d
  cases:
    - {when: "duty == one_way", value: "1.0"}
    - {when: "duty == reversing", value: "0.9"}
    - {when: "duty == idler", value: "0.7"}
  limits:
    - {require: "not shrunk_on", then: agree, message: "The design factor is to allow for a shrink fit, for which M56 gives no figure."}

- clause: M56.3.10
  id: root_life_method
  title: Life factor for root stress
  summary: ISO's Method B.
  topic: bending
  source: {lines: 874-884}
  cites: ISO 6336-3:2019
  refers_to: [iso-6336/root-life, iso-6336/load-cycles, iso-6336-6/bins, iso-6336-6/root]

- clause: M56.3.11
  title: Takes the slip-layer thickness of nitrided steel
  topic: bending
  source: {lines: 900-909}
  defines: nitrided_row
  cases:
    - when: "treatment == soft_nitrided"
      value: "true"
      evidence: delegated
      reason: The table has no row for soft nitrided steel. ISO 6336-3 groups it with nitrided steel.
      assumed: Soft nitrided steel takes the slip-layer thickness of nitrided steel
    - {value: "any_nitrided"}

- clause: M56.3.11
  title: Slip-layer thickness
  source: {lines: 900-909}
  defines: rho_prime
  empirical: true
  cases:
    - {when: "treatment in (carburised, induction_hardened)", value: "0.0030"}
    - {when: "nitrided_row", value: "0.1005"}
    - when: "not surface_hardened"
      table: {by: R_e, between: linear, rows: {500: 0.0281, 600: 0.0194, 800: 0.0064, 1000: 0.0014}}
    - refer: "The table of slip-layer thickness covers yield points from 500 to 1000 N/mm² only. Agree a value and give rho_prime."
      # Both formulas only choose between two values. A thick layer helps a sharp notch, and a thin layer a blunt one.
      estimate: {value: "max(0.0014, min(0.0281, 1000 - R_e))", basis: "the slip-layer thickness of the nearest row of the table"}
      favourable: "max(0.0001, min(0.1005, 1000*(q_s - 2.5)))"

- clause: M56.3.11
  title: Relative notch sensitivity factor
  source: {lines: 888-898}
  defines: Y_deltarelT
  empirical: true
  formula: "(1 + sqrt(0.2*rho_prime*(1 + 2*q_s)))/(1 + sqrt(1.2*rho_prime))"

- clause: M56.3.12
  title: Takes the surface factor of strong steels
  summary: The table has no row for through-hardened steel under 800 N/mm², so the row of an unhardened gear is chosen by its tensile strength. Nor has it one for induction hardened steel, which is counted as case hardened.
  topic: bending
  source: {lines: 917-920}
  defines: strong_steel
  empirical: true
  cases:
    - when: "treatment in (carburised, nitrided, nitrided_alloy) or (not surface_hardened and (treatment == normalised or sigma_B >= 800))"
      value: "treatment == carburised or (not surface_hardened and sigma_B >= 800)"
    - when: "treatment == induction_hardened"
      value: "true"
      evidence: delegated
      reason: The table has no row for induction hardened steel. ISO 6336-3 groups it with case hardened steel.
      assumed: Induction hardened steel takes the surface factor of case hardened steel
    - when: "treatment == soft_nitrided"
      value: "false"
      evidence: delegated
      reason: The table has no row for soft nitrided steel. ISO 6336-3 groups it with nitrided steel.
      assumed: Soft nitrided steel takes the surface factor of nitrided steel
    - value: "false"
      evidence: delegated
      reason: The table has no row for through-hardened steel under 800 N/mm². Taking the row of that tensile strength is our choice.
      assumed: Through-hardened steel under 800 N/mm² takes the surface factor of normalised steel

- clause: M56.3.12
  title: Relative surface factor
  source: {lines: 911-926}
  defines: Y_RrelT
  empirical: true
  cases:
    - {when: "strong_steel and Rz_root < 1", value: "1.120"}
    - {when: "strong_steel and 1 <= Rz_root <= 40", value: "1.674 - 0.529*(Rz_root + 1)^0.1"}
    - {when: "not strong_steel and not any_nitrided and Rz_root < 1", value: "1.070"}
    - {when: "not strong_steel and not any_nitrided and 1 <= Rz_root <= 40", value: "5.306 - 4.203*(Rz_root + 1)^0.01"}
    - {when: "any_nitrided and Rz_root < 1", value: "1.025"}
    - {when: "any_nitrided and 1 <= Rz_root <= 40", value: "4.299 - 3.259*(Rz_root + 1)^0.0058"}
    - refer: "The surface factor is given for a root roughness of up to 40 µm Rz."
      estimate: {value: "1.674 - 0.529*(Rz_root + 1)^0.1", basis: "the lowest curve of the surface factor, continued beyond 40 µm Rz"}
      favourable: "0.97" # no curve is higher at 40 µm
  acknowledged:
    - kind: jump
      reason: The printed constants and curves do not quite meet at a roughness of 1 µm, and the table changes row at 800 N/mm²; both steps are kept.

- clause: M56.3.12
  title: Scratches in the root
  summary: The surface factor holds only if the fillet has no scratch or like defect deeper than twice its roughness Rz.
  topic: bending
  source: {lines: 928}
  requirement: root_scratches

- clause: M56.3.13
  title: Size factor for root stress
  summary: Root strength falls as the module grows.
  source: {lines: 936-952}
  defines: Y_X
  empirical: true
  cases:
    - {when: "m_n <= 5", value: "1.00"}
    - when: "not surface_hardened and 5 < m_n < 30"
      value: "1.03 - 0.006*m_n"
      evidence: corrected
      reason: The text prints 0.06, which turns the factor negative above a module of 17.2. Only 0.006 meets the neighbouring rows at modules 5 and 30.
      readings: {as-printed: "1.03 - 0.06*m_n"}
    - {when: "not surface_hardened and m_n >= 30", value: "0.85"}
    - {when: "surface_hardened and 5 < m_n < 25", value: "1.05 - 0.010*m_n"}
    - {when: "surface_hardened and m_n >= 25", value: "0.80"}
  acknowledged:
    - kind: jump
      reading: as-printed
      reason: The text prints 0.06, which meets neither neighbouring row; rulekit uses 0.006, which meets both.
    - kind: out_of_range
      reading: as-printed
      reason: The text prints 0.06, which makes the factor negative for large modules; rulekit uses 0.006.

- clause: M56.3.14
  title: Safety factor for root stress
  summary: Guidance values, within which each society chooses.
  source: {lines: 954-961}
  defines: S_F
  obligation: {level: may, to: use the guidance values}
  cases:
    - {when: "service == main_propulsion", value: "1.55", to: "2.00"}
    - {when: "service == auxiliary", value: "1.40", to: "1.45"}
