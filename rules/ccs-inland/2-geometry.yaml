- clause: "1.3.1(1)"
  title: Number of teeth with its sign
  source: {lines: 297}
  defines: z
  cases:
    - {when: "is_ring", value: "-teeth"}
    - {value: "teeth"}

- clause: "1.3.1(1)"
  title: Centre distance with its sign
  source: {lines: 297}
  defines: a
  cases:
    - {when: "internal", value: "-distance"}
    - {value: "distance"}

- {clause: "1.3.1(2)", title: Gear ratio, source: {lines: 298-304}, defines: u, formula: "z_2/z_1"}
- {clause: "1.3.1(3)", title: Common face width, source: {lines: 306}, defines: b, formula: "min(b_1, b_2)"}

- clause: "1.3.1(4), (5)"
  title: Face width for root stress
  summary: The gear's own width, up to one module in all beyond the common width. With crowning or end relief it is the common width.
  source: {lines: 308-309}
  defines: b_F
  cases:
    - when: "ends_relieved"
      value: "b"
      evidence: delegated
      reason: The text allows the common width with crowning or end relief, and does not require it. Taking it is our choice, on the safe side.
      assumed: The root stress uses the common face width, as the ends of the teeth are relieved
    - {value: "min(b_own, b + m_n)"}

- {clause: "1.3.1(6)", title: Transverse pressure angle, source: {lines: 313}, defines: alpha_t, formula: "atan(tan(alpha_n)/cos(beta))"}
- {clause: "1.3.1(6)", title: Base helix angle, source: {lines: 317}, defines: beta_b, formula: "atan(tan(beta)*cos(alpha_t))"}
- {clause: "1.3.1(6)", title: Reference diameter, source: {lines: 321}, defines: d, formula: "z*m_n/cos(beta)"}
- {clause: "1.3.1(6)", title: Base diameter, source: {lines: 325}, defines: d_b, formula: "d*cos(alpha_t)"}
- {clause: "1.3.1(6)", id: working_diameters, title: Working diameters and base pitch, topic: geometry, source: {lines: "329-333, 385"}, out_of_scope: No other formula of the text uses them.}
- {clause: "1.3.1(6)", title: Virtual number of teeth, source: {lines: 337}, defines: z_n, formula: "z/(cos(beta_b)^2*cos(beta))"}
- {clause: "1.3.1(6)", title: Transverse module, topic: geometry, source: {lines: 341}, defines: m_t, unit: mm, formula: "m_n/cos(beta)"}

- clause: "1.3.1(6)"
  title: Working transverse pressure angle
  summary: From the centre distance. Where a design gives none, it follows from the involute equation of this clause.
  source: {lines: 353}
  defines: alpha_tw
  formula: "acos((d_b1 + d_b2)/(2*a))"

- clause: "1.3.1(6)"
  title: Transverse contact ratio
  source: {lines: 365-368, implied: 0.5}
  defines: eps_alpha
  evidence: corrected
  reason: Our copy doubles the 0.5 before the wheel's root. The pinion's term has it once, as plain geometry requires.
  cases:
    - {when: "internal", value: "(0.5*sqrt(d_a1^2 - d_b1^2) - 0.5*sqrt(d_a2^2 - d_b2^2) - a*sin(alpha_tw))/(pi*m_t*cos(alpha_t))"}
    - {value: "(0.5*sqrt(d_a1^2 - d_b1^2) + 0.5*sqrt(d_a2^2 - d_b2^2) - a*sin(alpha_tw))/(pi*m_t*cos(alpha_t))"}

- clause: "1.3.1(6)"
  title: Overlap ratio
  summary: A double helical gear takes the width of one helix.
  source: {lines: 371-374, implied: 2}
  defines: eps_beta
  cases:
    - {when: "double_helical", value: "(b/2)*sin(beta)/(pi*m_n)"}
    - {value: "b*sin(beta)/(pi*m_n)"}

- {clause: "1.3.1(6)", title: Total contact ratio, source: {lines: 377}, defines: eps_gamma, formula: "eps_alpha + eps_beta"}
- {clause: "1.3.1(6)", title: Pitch line speed, summary: The divisor is 60000/π as a whole number., source: {lines: 381}, defines: V, empirical: true, formula: "d_1*n_1/19099"}

- clause: "1.4.1"
  title: Pinion torque
  source: {lines: 535}
  defines: T_1
  empirical: true
  evidence: corrected
  reason: Our copy has the exponent 5. The second form of the tangential load in the same clause needs 3.
  formula: "30*10^3*P/(pi*n_1)"
  readings:
    as-printed: {formula: "30*10^5*P/(pi*n_1)", copy_fault: true}

- {clause: "1.4.1", title: Nominal tangential load, source: {lines: 538}, defines: F_t, empirical: true, formula: "2000*T_1/d_1"}
