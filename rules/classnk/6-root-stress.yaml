- clause: "1.7.1"
  title: Root stress
  source: {lines: 700-706}
  defines: sigma_F
  obligation: {level: must, to: confirm the result by experience at large angles}
  formula: "F_t/(b_F*m_n)*Y_F*Y_S*Y_beta*Y_B*Y_DT*K_A*K_gamma*K_V*K_Falpha*K_Fbeta"
  limits:
    - require: "alpha_n <= 25 and beta <= 30"
      then: refer
      message: Above a pressure angle of 25° or a helix angle of 30°, the root stress is to be confirmed by experience.
      estimate: {basis: "the root stress by the rule's formula, pending confirmation by experience"}
    - require: "not given(s_R) or s_R > 3.5*m_n"
      then: agree
      message: 1.7.1 limits the method to rims thicker than 3.5 modules, although 1.7.2-4 rates thinner rims.

- {clause: "1.7.2-1", title: Tooth form factor, source: {lines: 710-714}, defines: Y_F, formula: "6*(h_F/m_n)*cos(alpha_Fen)/((S_Fn/m_n)^2*cos(alpha_n))"}

- clause: "1.7.2-1"
  title: Auxiliary value G
  summary: The shift that generates the root is used for x.
  topic: root
  source: {lines: 714}
  defines: G
  formula: "rho_fp/m_n - h_fp/m_n + x_E"

- clause: "1.7.2-1"
  title: Auxiliary value E
  topic: root
  source: {lines: 714-716}
  defines: E
  unit: mm
  formula: "pi/4*m_n - h_fp*tan(alpha_n) + S_pr/cos(alpha_n) - (1 - sin(alpha_n))*(rho_fp/cos(alpha_n))"

- clause: "1.7.2-1"
  title: Angle of the critical section
  topic: root
  source: {lines: 714-722}
  defines: theta
  unit: rad
  cases:
    - when: "not is_ring"
      solve: {equation: "theta == 2*G/z_n*tan(deg(theta)) - 2/z_n*(pi/2 - E/m_n) + pi/3", start: "pi/6"}
    - when: "is_ring"
      solve: {equation: "theta == 2*G/z_n*tan(deg(theta)) - 2/z_n*(pi/2 - E/m_n) + pi/6", start: "pi/6"}
      evidence: reconstructed
      reason: Our copy has no equation of its own for a ring. The 60° tangent of its other formulas needs π/6 in place of π/3, as in ISO 6336-3.

- clause: "1.7.2-1"
  title: Root chord
  source: {lines: 714-722}
  defines: S_Fn
  cases:
    - {when: "not is_ring", value: "m_n*z_n*sin(deg(pi/3 - theta)) + sqrt(3)*m_n*(G/cos(deg(theta)) - rho_fp/m_n)"}
    - {when: "is_ring", value: "m_n*z_n*sin(deg(pi/6 - theta)) + m_n*(G/cos(deg(theta)) - rho_fp/m_n)"}

- {clause: "1.7.2-1", title: Virtual reference diameter, topic: root, source: {lines: 718}, defines: d_n, unit: mm, formula: "m_n*z_n"}
- {clause: "1.7.2-1", title: Virtual tip diameter, topic: root, source: {lines: 718}, defines: d_an, unit: mm, formula: "d_n + d_a_signed - d"}

- clause: "1.7.2-1"
  title: Virtual base diameter
  topic: root
  source: {lines: 718}
  defines: d_bn
  unit: mm
  evidence: delegated
  reason: Our copy uses it without defining it. Plain involute geometry gives it.
  formula: "d_n*cos(alpha_n)"

- clause: "1.7.2-1"
  title: Virtual diameter at the outer point of single contact
  topic: root
  source: {lines: "718, 724"}
  defines: d_en
  unit: mm
  formula: "2*(z/abs(z))*((sqrt((d_an/2)^2 - (d_bn/2)^2) - pi*d*cos(beta)*cos(alpha_n)/abs(z)*(eps_alphan - 1))^2 + (d_bn/2)^2)^(1/2)"

- {clause: "1.7.2-1", title: Pressure angle at that point, topic: root, source: {lines: 718}, defines: alpha_en, unit: °, formula: "acos(d_bn/d_en)"}

- clause: "1.7.2-1"
  title: Half the tooth's angular thickness at that point
  summary: The shift that generates the root is used for x.
  topic: root
  source: {lines: 718}
  defines: gamma_e
  unit: °
  formula: "deg((0.5*pi + 2*x_E*tan(alpha_n))/z_n + inv(alpha_n) - inv(alpha_en))"

- {clause: "1.7.2-1", title: Load angle, source: {lines: 718}, defines: alpha_Fen, formula: "alpha_en - gamma_e"}

- clause: "1.7.2-1"
  title: Bending moment arm
  source: {lines: 718-722}
  defines: h_F
  cases:
    - when: "not is_ring"
      value: "m_n/2*((cos(gamma_e) - sin(gamma_e)*tan(alpha_Fen))*(d_en/m_n) - z_n*cos(deg(pi/3 - theta)) - G/cos(deg(theta)) + rho_fp/m_n)"
    - when: "is_ring"
      value: "m_n/2*((cos(gamma_e) - sin(gamma_e)*tan(alpha_Fen))*(d_en/m_n) - z_n*cos(deg(pi/6 - theta)) - sqrt(3)*(G/cos(deg(theta)) - rho_fp/m_n))"

- clause: "1.7.2-2"
  title: Fillet radius at the critical section
  source: {lines: 742-748}
  cites: ISO 6336-3:2019
  defines: rho_F
  cases:
    - when: "is_ring and given(fillet_radius)"
      value: "fillet_radius"
      evidence: delegated
      reason: The text prints one formula, from the basic rack, and refers to ISO 6336-3 besides. A ring's real fillet radius is taken in its place.
    - {value: "rho_fp + 2*m_n*G^2/(cos(deg(theta))*(z_n*cos(deg(theta))^2 - 2*G))"}
  limits:
    - require: "not is_ring or given(fillet_radius)"
      then: warn
      message: A ring's fillet depends on its cutter, and Y_S from the basic rack can be far out. Give wheel.fillet_radius.
      see: rho_F
    - require: "not given(fillet_radius) or is_ring or 0.9*rho_F <= fillet_radius"
      then: warn
      message: The given fillet radius is smaller than the radius that the basic rack generates, which the root stress uses. Check root_radius, or give rho_F.
      see: [fillet_radius, rho_F]
      source: {lines: 742-748, implied: 0.9}

- {clause: "1.7.2-2", title: Notch parameter, source: {lines: 736-738}, defines: q_s, formula: "S_Fn/(2*rho_F)"}
- {clause: "1.7.2-2", title: Exponent of the notch parameter, topic: root, source: {lines: 732}, defines: L, formula: "1/(1.21 + 2.3*(h_F/S_Fn))"}

- clause: "1.7.2-2"
  title: Stress correction factor
  source: {lines: 728-732}
  defines: Y_S
  formula: "(1.2 + 0.13*(S_Fn/h_F))*q_s^L"
  limits:
    - require: "1 <= q_s < 8"
      then: refer
      message: The stress correction factor is valid for a notch parameter from 1 to under 8.
      estimate: {basis: "Y_S by the rule's formula, beyond its range of the notch parameter"}
      favourable: "1"

- clause: "1.7.2-3"
  title: Helix angle factor for root stress
  source: {lines: 750-758}
  defines: Y_beta
  empirical: true
  formula: "1 - min(eps_beta, 1.0)*(min(beta, 30)/120)"

- clause: "1.7.2-4"
  title: Rim thickness factor
  source: {lines: 760-778}
  defines: Y_B
  cases:
    - {when: "not given(s_R)", value: "1", assumed: Solid disc or thick rim}
    - {when: "given(s_R) and not is_ring and 0.5 < s_R/h < 1.2", value: "1.6*ln(2.242*(h/s_R))", source: {lines: 766}}
    - {when: "given(s_R) and not is_ring and s_R/h >= 1.2", value: "1", source: {lines: 768}}
    - {when: "given(s_R) and is_ring and 1.75 < s_R/m_n < 3.5", value: "1.15*ln(8.324*(m_n/s_R))", source: {lines: 775}}
    - {when: "given(s_R) and is_ring and s_R/m_n >= 3.5", value: "1", source: {lines: 776}}
    - refer: "A rim this thin is to be avoided, and has no rim thickness factor."
      favourable: "1.15*ln(8.324/1.75)" # the lower of the two factors at the thinnest rims that are rated

- clause: "1.7.2-4"
  title: Critically loaded thin rims
  summary: A thin rim in a critical application calls for a fuller analysis than the rim thickness factor.
  topic: root
  source: {lines: 762}
  requirement: thin_rim_analysis
  obligation: {level: must, to: analyse a critically loaded thin rim more fully}
  applies: "given(s_R)"

- {clause: "1.7.2-5", title: Virtual transverse contact ratio, source: {lines: 784}, defines: eps_alphan, formula: "eps_alpha/cos(beta_b)^2"}

- clause: "1.7.2-5"
  title: Deep tooth factor
  source: {lines: 780-792}
  defines: Y_DT
  cases:
    - {when: "grade_of_pair <= 4 and eps_alphan > 2.5", value: "0.7"}
    - {when: "grade_of_pair <= 4 and 2.05 < eps_alphan <= 2.5", value: "2.366 - 0.666*eps_alphan"}
    - {value: "1.0"}
