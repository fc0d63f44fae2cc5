- clause: M56.1.4
  title: Number of teeth with its sign
  summary: A ring's is negative.
  source: {lines: 101}
  defines: z
  cases:
    - {when: "is_ring", value: "-teeth"}
    - {value: "teeth"}

- clause: M56.1.4
  title: Centre distance with its sign
  summary: It is negative for an internal mesh.
  source: {lines: 101}
  defines: a
  cases:
    - {when: "internal", value: "-distance"}
    - {value: "distance"}

- {clause: M56.1.4, title: Gear ratio, source: {lines: 103-105}, defines: u, formula: "z_2/z_1"}
- {clause: M56.1.4, title: Common face width, source: {lines: 107}, defines: b, formula: "min(b_1, b_2)"}

- clause: M56.1.4
  title: Face width for root stress
  summary: The gear's own width, up to one module beyond the common width on each side. With crowning or end relief it is the common width.
  source: {lines: 109-111, implied: 2}
  defines: b_F
  cases:
    - when: "ends_relieved"
      value: "b"
      evidence: delegated
      reason: The text allows the common width with crowning or end relief, and does not require it. Taking it is our choice, on the safe side.
      assumed: The root stress uses the common face width, as the ends of the teeth are relieved
    - {value: "min(b_own, b + 2*m_n)"}

- {clause: M56.1.4, title: Transverse pressure angle, source: {lines: 113}, defines: alpha_t, formula: "atan(tan(alpha_n)/cos(beta))"}
- {clause: M56.1.4, title: Base helix angle, source: {lines: 115}, defines: beta_b, formula: "atan(tan(beta)*cos(alpha_t))"}
- {clause: M56.1.4, title: Reference diameter, source: {lines: 117}, defines: d, formula: "z*m_n/cos(beta)"}
- {clause: M56.1.4, title: Base diameter, source: {lines: 119}, defines: d_b, formula: "d*cos(alpha_t)"}

- clause: M56.1.4
  title: Working diameters
  topic: geometry
  source: {lines: 121}
  out_of_scope: No other formula of the text uses them.

- {clause: M56.1.4, title: Virtual number of teeth, source: {lines: 125}, defines: z_n, formula: "z/(cos(beta_b)^2*cos(beta))"}
- {clause: M56.1.4, title: Transverse module, topic: geometry, source: {lines: 127}, defines: m_t, unit: mm, formula: "m_n/cos(beta)"}

- clause: M56.1.4
  title: Working transverse pressure angle
  summary: From the centre distance. Where a design gives none, it follows from the involute equation of this clause.
  source: {lines: 129-131}
  defines: alpha_tw
  formula: "acos(m_t*(z_1 + z_2)/(2*a)*cos(alpha_t))"

- clause: M56.1.4
  title: Transverse contact ratio
  source: {lines: 133-135}
  defines: eps_alpha
  cases:
    - {when: "internal", value: "(0.5*sqrt(d_a1^2 - d_b1^2) - 0.5*sqrt(d_a2^2 - d_b2^2) - a*sin(alpha_tw))/(pi*m_t*cos(alpha_t))"}
    - {value: "(0.5*sqrt(d_a1^2 - d_b1^2) + 0.5*sqrt(d_a2^2 - d_b2^2) - a*sin(alpha_tw))/(pi*m_t*cos(alpha_t))"}

- clause: M56.1.4
  title: Overlap ratio
  summary: A double helical gear takes the width of one helix.
  source: {lines: 137-139, implied: 2}
  defines: eps_beta
  cases:
    - {when: "double_helical", value: "(b/2)*sin(beta)/(pi*m_n)"}
    - {value: "b*sin(beta)/(pi*m_n)"}

- {clause: M56.1.4, title: Total contact ratio, source: {lines: 141}, defines: eps_gamma, formula: "eps_alpha + eps_beta"}

- clause: M56.1.4
  title: Pitch line speed
  summary: The text sets the divisor on one line; the whole of 60·10³ divides.
  source: {lines: 143}
  defines: v
  empirical: true
  formula: "pi*d_1*n_1/(60*10^3)"

- {clause: M56.1.5, title: Pinion torque, source: {lines: 149}, defines: T_1, empirical: true, formula: "30*10^3*P/(pi*n_1)"}
- {clause: M56.1.5, title: Nominal tangential load, source: {lines: 145-151}, defines: F_t, empirical: true, formula: "2000*T_1/d_1"}
