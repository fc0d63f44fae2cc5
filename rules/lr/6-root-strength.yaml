- clause: "4.5.1"
  title: Permissible root stress
  source: {lines: 1030-1033}
  defines: sigma_FP
  evidence: reconstructed
  reason: The formula is lost in our copy. M56's stands in with LR's own factors and no life factor, of which our copy has no trace.
  formula: "sigma_Flim*Y_ST*Y_d*Y_deltarelT*Y_RrelT*Y_x/S_Fmin"

- {clause: "4.5.1", title: Stress correction factor of the test gears, topic: bending, source: {lines: 1043-1045}, defines: Y_ST, formula: "2"}

- clause: "4.5.2"
  title: Endurance limit for root stress
  source: {lines: 1077-1118, table: Table 1.4.8}
  defines: sigma_Flim
  empirical: true
  cases:
    - {when: "treatment == through_hardened_carbon", value: "0.09*sigma_B + 150", source: {lines: 1083-1085}}
    - {when: "treatment == through_hardened_alloy", value: "0.1*sigma_B + 185", source: {lines: 1087-1089}}
    - {when: "treatment == soft_nitrided", value: "330", source: {lines: 1091-1094}}
    - {when: "treatment == induction_hardened", value: "0.35*HV + 125", source: {lines: 1096-1098}}
    - {when: "treatment in (nitrided, nitrided_alloy)", value: "390", source: {lines: 1100-1102}}
    - {when: "treatment == carburised and CrNiMo", value: "450", source: {lines: "1104-1106, 1113-1114"}}
    - {when: "treatment == carburised and not CrNiMo", value: "410", source: {lines: "1108-1110, 1116-1117"}}
    - when: "treatment == normalised"
      value: "0.09*sigma_B + 150"
      evidence: reconstructed
      reason: The table does not name normalised steel. The row of through-hardened carbon steel stands in.

- clause: "4.5.8"
  title: Slip-layer thickness
  summary: Normalised steel is taken as through-hardened.
  source: {lines: 1234-1277, table: Table 1.4.10}
  defines: rho_prime
  empirical: true
  cases:
    - {when: "treatment in (carburised, induction_hardened)", value: "0.0030"}
    - when: "not surface_hardened"
      table: {by: R_e, between: linear, rows: {500: 0.0281, 600: 0.0194, 800: 0.0064, 1000: 0.0014}}
    - {when: "treatment in (nitrided, nitrided_alloy)", value: "0.1005"}
    - when: "not surface_hardened and R_e < 500"
      refer: &beyond The table of slip-layer thickness covers yield points from 500 to 1000 N/mm² only. Agree a value and give rho_prime.
      estimate: {value: "0.0281", basis: "ρ′ = 0.0281 mm, the value of the nearest row (500 N/mm²)"}
    - when: "not surface_hardened and R_e > 1000"
      refer: *beyond
      estimate: {value: "0.0014", basis: "ρ′ = 0.0014 mm, the value of the nearest row (1000 N/mm²)"}
    - when: "treatment == soft_nitrided"
      value: "0.1005"
      evidence: reconstructed
      reason: &soft LR names soft nitriding apart in its tables of endurance limits, but not here. The value for nitrided steel stands in.

- clause: "4.5.8"
  title: Relative notch sensitivity factor
  source: {lines: 1231-1235}
  defines: Y_deltarelT
  empirical: true
  evidence: reconstructed
  reason: The formula is lost in our copy. M56's stands in, as the table that it uses is the same.
  formula: "(1 + sqrt(0.2*rho_prime*(1 + 2*q_s)))/(1 + sqrt(1.2*rho_prime))"

- clause: "4.5.9"
  title: Root roughness Ra
  summary: A design gives Rz. LR's own conversion is lost from 4.4.1, so ISO's ratio of 6 is used. It fits the formulas of this clause, which have 6 Ra where M56 has Rz. That the root is meant is inferred too.
  topic: bending
  source: {lines: 1286-1287}
  defines: R_a
  unit: µm
  evidence: delegated
  formula: "Rz_root/6"

- clause: "4.5.9"
  title: Relative surface factor
  summary: Normalised steel is taken as through-hardened.
  source: {lines: 1278-1294}
  defines: Y_RrelT
  empirical: true
  cases:
    - {when: "not any_nitrided", value: "1.674 - 0.529*(6*R_a + 1)^0.1"}
    - {when: "treatment in (nitrided, nitrided_alloy)", value: "4.299 - 3.259*(6*R_a + 1)^0.005"}
    - {when: "treatment == soft_nitrided", value: "4.299 - 3.259*(6*R_a + 1)^0.005", evidence: reconstructed, reason: *soft}

- clause: "4.5.10"
  title: Size factor for root stress
  summary: Root strength falls as the module grows. The sloping lines are taken to run between the printed ends, and normalised steel as through-hardened.
  source: {lines: 1295-1325}
  defines: Y_x
  empirical: true
  cases:
    - {when: "m_n <= 5", value: "1.00"}
    - {when: "not surface_hardened and 5 < m_n < 30", value: "1.03 - 0.006*m_n"}
    - {when: "not surface_hardened and m_n >= 30", value: "0.85"}
    - {when: "surface_hardened and 5 < m_n < 25", value: "1.05 - 0.01*m_n"}
    - {when: "surface_hardened and m_n >= 25", value: "0.80"}

- clause: "4.5.11"
  title: Design factor of a shrunk-on gear
  summary: LR allows a flat value or a formula. The flat value is used unless the design gives the diameter and pressure of the shrink fit.
  topic: bending
  source: {lines: 1337-1340}
  defines: Y_D_shrunk
  cases:
    - {when: "not (given(d_s) and given(P_r))", value: "1.25"}
    - {value: "Y_D_fit"}

- clause: "4.5.11"
  title: Design factor from the shrink fit
  summary: The symbols of 4.1.1 suggest that it works from d_s, P_r and d_f. An owner of the rules can enter it by replacing Y_D_fit in an amendment.
  topic: bending
  source: {lines: 1339-1340}
  defines: Y_D_fit
  applies: shrunk_on
  empirical: true
  evidence: lost
  reason: It was an image, which our copy lacks. Leave out d_s and P_r to use the flat 1.25.

- clause: "4.1.1"
  title: Shrink diameter
  topic: bending
  source: {lines: 71-75}
  defines: d_s
  applies: shrunk_on
  unit: mm
  cases:
    - {refer: "The shrink diameter cannot be worked out from the design. Give d_s."}

- clause: "4.1.1"
  title: Pressure of the shrink fit
  topic: bending
  source: {lines: 248-252}
  defines: P_r
  applies: shrunk_on
  unit: N/mm²
  cases:
    - {refer: "The pressure of the shrink fit cannot be worked out from the design. Give P_r."}

- clause: "4.5.11"
  title: Design factor as LR writes it
  summary: The factors for shot peening, an idler and a shrunk-on gear multiply. There is none for occasional reversing.
  topic: bending
  source: {lines: "1326-1336, 1343-1346"}
  defines: Y_D
  cases:
    - {when: "duty != idler and not shot_peened and not shrunk_on", value: "1.00", source: {lines: 1342}}
    - {when: "duty != idler and shot_peened and not shrunk_on", value: "0.83"}
    - {when: "duty == idler and not shot_peened and not shrunk_on", value: "1.5"}
    - {when: "duty != idler and not shot_peened and shrunk_on", value: "Y_D_shrunk"}
    - {when: "duty == idler and shot_peened and not shrunk_on", value: "0.83*1.5"}
    - {when: "duty != idler and shot_peened and shrunk_on", value: "0.83*Y_D_shrunk"}
    - {when: "duty == idler and not shot_peened and shrunk_on", value: "1.5*Y_D_shrunk"}
    - {when: "duty == idler and shot_peened and shrunk_on", value: "0.83*1.5*Y_D_shrunk"}
  limits:
    - {require: "duty != reversing", then: warn, message: "LR has no design factor for reversing duty, so none is applied."}

- clause: "4.5.11"
  title: Design factor
  summary: LR's factor is above 1 for an idler, so it can only divide the strength.
  source: {lines: 1326-1346}
  defines: Y_d
  formula: "1/Y_D"

- clause: "4.5.11"
  title: Shrunk-on gears
  summary: A formula may be used in place of the factor 1.25. The symbols of 4.1.1 suggest that it works from the shrink diameter and pressure.
  topic: bending
  source: {lines: 1337-1340}
  requirement: shrunk_rims
  applies: shrunk_on
  evidence: lost
  reason: The alternative formula is lost in our copy.
