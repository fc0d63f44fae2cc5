- clause: "4.5.1"
  title: Root stress
  source: {lines: 1030-1033}
  defines: sigma_F
  evidence: reconstructed
  reason: &m56 The formula is lost in our copy. M56's stands in, as the symbols, tables and conditions around it are the same.
  formula: "F_t/(b_F*m_n)*Y_F*Y_S*Y_beta*Y_B*Y_DT*K_A*K_gamma*K_v*K_Falpha*K_Fbeta"

- clause: "4.5.1"
  title: Face width for root stress
  summary: The wider gear counts for at most two modules more than the narrower.
  source: {lines: 1034-1039}
  defines: b_F
  formula: "min(b_own, b + 2*m_n)"

- clause: "4.5.2"
  title: Tooth form factor
  source: {lines: 1046-1056}
  defines: Y_F
  evidence: reconstructed
  reason: *m56
  formula: "6*(h_F/m_n)*cos(alpha_Fen)/((S_Fn/m_n)^2*cos(alpha_n))"

- clause: "4.5.2"
  title: Auxiliary value G
  topic: root
  source: {lines: 1050-1057}
  defines: G
  evidence: reconstructed
  reason: &iso The formula is lost in our copy. That of ISO 6336-3 Method B stands in, as LR lists the same symbols.
  formula: "rho_ao/m_n - h_ao/m_n + x_E"

- clause: "4.5.2"
  title: Auxiliary value E
  topic: root
  source: {lines: 1053-1056}
  defines: E
  unit: mm
  evidence: reconstructed
  reason: *iso
  formula: "pi/4*m_n - h_ao*tan(alpha_n) + S_pr/cos(alpha_n) - (1 - sin(alpha_n))*rho_ao/cos(alpha_n)"

- clause: "4.5.2"
  title: Angle of the critical section
  topic: root
  source: {lines: 1050-1057}
  defines: theta
  unit: rad
  evidence: reconstructed
  reason: *iso
  solve: {equation: "theta == 2*G/z_n*tan(deg(theta)) - 2/z_n*(pi/2 - E/m_n) + pi/3", start: "pi/6"}

- {clause: "4.5.2", title: Virtual reference diameter, topic: root, source: {lines: 66-70}, defines: d_n, unit: mm, evidence: delegated, formula: "m_n*z_n"}
- {clause: "4.5.2", title: Virtual base diameter, topic: root, source: {lines: 45-49}, defines: d_bn, unit: mm, evidence: delegated, formula: "d_n*cos(alpha_n)"}
- {clause: "4.5.2", title: Virtual tip diameter, topic: root, source: {lines: 1058-1064}, defines: d_an, unit: mm, formula: "d_n + d_a_signed - d"}

- clause: "4.5.2"
  title: Virtual diameter at the highest point of single contact
  topic: root
  source: {lines: "1057-1076, 1126-1128"}
  defines: d_en
  unit: mm
  evidence: reconstructed
  reason: *iso
  formula: "2*z_signed/z*sqrt((sqrt((d_an/2)^2 - (d_bn/2)^2) - pi*d*cos(beta)*cos(alpha_n)/z*(eps_alphan - 1))^2 + (d_bn/2)^2)"

- {clause: "4.5.2", title: Pressure angle at that point, topic: root, source: {lines: 1070-1073}, defines: alpha_en, unit: °, evidence: delegated, formula: "acos(d_bn/d_en)"}

- clause: "4.5.2"
  title: Half the tooth's angular thickness at that point
  topic: root
  source: {lines: 1069-1076}
  defines: gamma_e
  unit: °
  evidence: reconstructed
  reason: *iso
  formula: "deg((0.5*pi + 2*x_E*tan(alpha_n))/z_n + inv(alpha_n) - inv(alpha_en))"

- clause: "4.5.2, 4.5.3"
  title: Load angle
  source: {lines: "1069-1076, 1124-1125"}
  defines: alpha_Fen
  cases:
    - {when: "not is_ring", value: "alpha_en - gamma_e", evidence: reconstructed, reason: *iso}
    - {when: "is_ring", value: "alpha_n"}

- clause: "4.5.3"
  title: Height of the load above the root of a ring
  topic: root
  source: {lines: 1120-1128}
  defines: k
  unit: mm
  evidence: reconstructed
  reason: &rack The formulas of the substitute rack are lost in our copy. Those of DIN 3990 stand in, moved to the outer point of single contact and checked against no published figure.
  formula: "abs(d_en - (d_an - 2*h))/2"

- clause: "4.5.2, 4.5.3"
  title: Root chord
  source: {lines: "1050-1057, 1120-1123"}
  defines: S_Fn
  cases:
    - when: "not is_ring"
      value: "m_n*(z_n*sin(deg(pi/3 - theta)) + sqrt(3)*(G/cos(deg(theta)) - rho_ao/m_n))"
      evidence: reconstructed
      reason: *iso
    - when: "is_ring"
      value: "2*(pi/4*m_n + (h_ao - rho_ao)*tan(alpha_n) + (rho_ao - S_pr)/cos(alpha_n) - rho_ao*cos(30))"
      evidence: reconstructed
      reason: *rack

- clause: "4.5.2, 4.5.3"
  title: Bending moment arm
  source: {lines: "1050-1057, 1120-1123"}
  defines: h_F
  cases:
    - when: "not is_ring"
      value: "m_n/2*((cos(gamma_e) - sin(gamma_e)*tan(alpha_Fen))*d_en/m_n - z_n*cos(deg(pi/3 - theta)) - (G/cos(deg(theta)) - rho_ao/m_n))"
      evidence: reconstructed
      reason: *iso
    - when: "is_ring"
      value: "k - (pi/4*m_n + (h_ao - k)*tan(alpha_n))*tan(alpha_n) - rho_ao/2"
      evidence: reconstructed
      reason: *rack

- clause: "4.5.2, 4.5.3"
  title: Fillet radius at the critical section
  source: {lines: "400-405, 1120-1128"}
  defines: rho_F
  cases:
    - {when: "not is_ring", value: "rho_ao + 2*m_n*G^2/(cos(deg(theta))*(z_n*cos(deg(theta))^2 - 2*G))", evidence: reconstructed, reason: *iso}
    - {when: "is_ring and given(fillet_radius)", value: "fillet_radius"}
    - {when: "is_ring and not given(fillet_radius)", value: "rho_ao/2", evidence: reconstructed, reason: *rack}
  limits:
    - require: "not is_ring or given(fillet_radius)"
      then: warn
      message: A ring's fillet depends on its cutter, and Y_S from the basic rack can be far out. Give wheel.fillet_radius.
      see: rho_F

- {clause: "4.5.4", title: Notch parameter, source: {lines: 1138-1142}, defines: q_s, evidence: reconstructed, reason: *m56, formula: "S_Fn/(2*rho_F)"}

- clause: "4.5.4"
  title: Stress correction factor
  summary: Made for external gears with a pressure angle of 20°, and allowed as an approximation for others.
  source: {lines: 1129-1149}
  defines: Y_S
  evidence: reconstructed
  reason: *m56
  formula: "(1.2 + 0.13*(S_Fn/h_F))*q_s^(1/(1.21 + 2.3/(S_Fn/h_F)))"
  limits:
    - require: "q_s >= 1"
      then: refer
      message: Below a notch parameter of 1, LR considers the stress correction factor specially.
      estimate: {basis: the formula for Y_S below its least notch parameter}
      favourable: "1"

- clause: "4.5.5"
  title: Helix angle factor for root stress
  source: {lines: 1151-1159}
  defines: Y_beta
  empirical: true
  evidence: reconstructed
  reason: The formula is lost in our copy. M56's stands in; it has the two lower limits that survive.
  formula: "1 - min(eps_beta, 1)*(min(beta, 30)/120)"

- clause: "4.5.6"
  title: Rim thickness factor
  source: {lines: 1160-1195}
  defines: Y_B
  cases:
    - {when: "not given(S_R)", value: "1", assumed: Solid disc or thick rim}
    - {when: "given(S_R) and not is_ring and S_R/h >= 1.2", value: "1", source: {lines: 1167-1170}}
    - {when: "given(S_R) and not is_ring and 0.5 < S_R/h < 1.2", value: "1.6*ln(2.242*(h/S_R))", evidence: reconstructed, reason: *m56}
    - {when: "given(S_R) and is_ring and S_R/m_n >= 3.5", value: "1", source: {lines: 1183-1186}}
    - {when: "given(S_R) and is_ring and 1.75 < S_R/m_n < 3.5", value: "1.15*ln(8.324*(m_n/S_R))", evidence: reconstructed, reason: *m56}
    - refer: A rim this thin is to be avoided, and has no rim thickness factor.
      favourable: "1.79"    # a ring's factor at the thinnest rim that is rated; an external gear's is higher

- clause: "4.5.7"
  title: Deep tooth factor
  summary: The grade is taken as that of the less accurate gear.
  source: {lines: 1196-1230, table: Table 1.4.9}
  defines: Y_DT
  cases:
    - {when: "grade_of_pair <= 4 and eps_alphan > 2.5", value: "0.7"}
    - {when: "grade_of_pair <= 4 and 2.05 < eps_alphan <= 2.5", value: "2.366 - 0.666*eps_alphan"}
    - {value: "1.0"}
