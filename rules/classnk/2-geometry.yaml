# In 1.3 and 1.4 our copy reads the amendment's underlining as fraction bars. Each formula is legible between them.
- clause: "1.3"
  title: Number of teeth with its sign
  summary: A ring's is negative.
  source: {lines: 161}
  defines: z
  cases:
    - {when: "is_ring", value: "-teeth"}
    - {value: "teeth"}

- clause: "1.3"
  title: Centre distance with its sign
  summary: It is negative for an internal mesh.
  source: {lines: 161}
  defines: a
  cases:
    - {when: "internal", value: "-distance"}
    - {value: "distance"}

- {clause: "1.3", title: Gear ratio, source: {lines: 163}, defines: u, formula: "z_2/z_1"}
- {clause: "1.3", title: Common face width, source: {lines: 165}, defines: b, formula: "min(b_1, b_2)"}

- clause: "1.3"
  title: Face width for root stress
  summary: The gear's own width, up to one module beyond the common width on each side. With crowning or end relief it is the common width.
  source: {lines: 165, implied: 2}
  defines: b_F
  cases:
    - when: "ends_relieved"
      value: "b"
      evidence: delegated
      reason: The text allows the common width with crowning or end relief, and does not require it. Taking it is our choice, on the safe side.
      assumed: The root stress uses the common face width, as the ends of the teeth are relieved
    - {value: "min(b_own, b + 2*m_n)"}

- {clause: "1.3", title: Transverse pressure angle, source: {lines: 167}, defines: alpha_t, formula: "atan(tan(alpha_n)/cos(beta))"}
- {clause: "1.3", title: Base helix angle, source: {lines: 167}, defines: beta_b, formula: "atan(tan(beta)*cos(alpha_t))"}
- {clause: "1.3", title: Reference diameter, source: {lines: 169}, defines: d, formula: "z*m_n/cos(beta)"}
- {clause: "1.3", title: Base diameter, source: {lines: 169}, defines: d_b, formula: "d*cos(alpha_t)"}

- clause: "1.3"
  title: Working diameters
  topic: geometry
  source: {lines: 171-172}
  out_of_scope: No other formula of the text uses them.

- {clause: "1.3", title: Virtual number of teeth, source: {lines: 174}, defines: z_n, formula: "z/(cos(beta_b)^2*cos(beta))"}
- {clause: "1.3", title: Transverse module, topic: geometry, source: {lines: 176}, defines: m_t, unit: mm, formula: "m_n/cos(beta)"}

- clause: "1.3"
  title: Working transverse pressure angle
  summary: From the centre distance. Where a design gives none, it follows from the involute equation of this clause.
  source: {lines: 178-180}
  defines: alpha_tw
  formula: "acos(m_t*(z_1 + z_2)/(2*a)*cos(alpha_t))"

- clause: "1.3"
  title: Transverse contact ratio
  source: {lines: 181-183}
  defines: eps_alpha
  cases:
    - {when: "internal", value: "(0.5*sqrt(d_a1^2 - d_b1^2) - 0.5*sqrt(d_a2^2 - d_b2^2) - a*sin(alpha_tw))/(pi*m_t*cos(alpha_t))"}
    - {value: "(0.5*sqrt(d_a1^2 - d_b1^2) + 0.5*sqrt(d_a2^2 - d_b2^2) - a*sin(alpha_tw))/(pi*m_t*cos(alpha_t))"}

- clause: "1.3"
  title: Overlap ratio
  summary: A double helical gear takes the width of one helix.
  source: {lines: 185-187, implied: 2}
  defines: eps_beta
  cases:
    - {when: "double_helical", value: "(b/2)*sin(beta)/(pi*m_n)"}
    - {value: "b*sin(beta)/(pi*m_n)"}

- {clause: "1.3", title: Total contact ratio, source: {lines: 189}, defines: eps_gamma, formula: "eps_alpha + eps_beta"}
- {clause: "1.3", title: Pitch line speed, source: {lines: 189}, defines: v, empirical: true, formula: "pi*d_1*n_1/(60*10^3)"}
- {clause: "1.4", title: Pinion torque, source: {lines: 195}, defines: T_1, empirical: true, formula: "30*10^3*P/(pi*n_1)"}
- {clause: "1.4", title: Nominal tangential load, source: {lines: 191-195}, defines: F_t, empirical: true, formula: "2000*(T_1/d_1)"}
