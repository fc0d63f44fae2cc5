- clause: "2.1.2"
  title: Number of teeth with its sign
  defines: z
  cases:
    - {when: "is_ring", value: "-teeth"}
    - {value: "teeth"}

- clause: "2.1.2"
  title: Centre distance with its sign
  defines: a
  cases:
    - {when: "internal", value: "-distance"}
    - {value: "distance"}

- {clause: "2.1.2", title: Gear ratio, defines: u, formula: "z_2/z_1"}

- clause: "2.1.1, 2.1.2"
  title: Common face width
  summary: RINA's b is one helix of a double helical gear. Each helix is taken to carry half the load, so the whole load is set against both helices here.
  defines: b
  formula: "min(b_1, b_2)"

- clause: "2.1.2"
  title: Face width for root stress
  summary: The gear's own width, up to one module beyond the common width on each side.
  defines: b_F
  cases:
    - when: "ends_relieved"
      value: "b"
      evidence: delegated
      reason: The text only sets an upper bound. Taking the common width where the ends carry no load is our choice, on the safe side.
      assumed: The root stress uses the common face width, as the ends of the teeth are relieved
    - {value: "min(b_own, b + 2*m_n)"}

- clause: "2.1.2"
  title: Transverse pressure angle
  defines: alpha_t
  formula: "atan(tan(alpha_n)/cos(beta))"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.1.2"
  title: Base helix angle
  summary: The text uses it without a formula.
  defines: beta_b
  evidence: delegated
  formula: "atan(tan(beta)*cos(alpha_t))"

- clause: "2.1.2"
  title: Reference diameter
  defines: d
  formula: "z*m_n/cos(beta)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.1.2"
  title: Base diameter
  defines: d_b
  formula: "d*cos(alpha_t)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- {clause: "2.1.2", id: working_diameters, title: Working diameters, topic: geometry, out_of_scope: No other formula of the text uses them.}

- clause: "2.1.2"
  title: Virtual number of teeth
  defines: z_n
  formula: "z/(cos(beta_b)^2*cos(beta))"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.1.2"
  title: Transverse module
  topic: geometry
  defines: m_t
  unit: mm
  formula: "m_n/cos(beta)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.1.2"
  title: Working transverse pressure angle
  summary: From the centre distance. Where a design gives none, it follows from the involute equation of this clause.
  defines: alpha_tw
  formula: "acos(m_t*(z_1 + z_2)/(2*a)*cos(alpha_t))"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.1.2"
  title: Transverse contact ratio
  defines: eps_alpha
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
  cases:
    - {when: "not internal", value: "(0.5*sqrt(d_a1^2 - d_b1^2) + 0.5*sqrt(d_a2^2 - d_b2^2) - a*sin(alpha_tw))/(pi*m_t*cos(alpha_t))"}
    - {when: "internal", value: "(0.5*sqrt(d_a1^2 - d_b1^2) - 0.5*sqrt(d_a2^2 - d_b2^2) - a*sin(alpha_tw))/(pi*m_t*cos(alpha_t))"}

- clause: "2.1.2"
  title: Overlap ratio
  summary: A double helical gear takes the width of one helix.
  defines: eps_beta
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
  cases:
    - {when: "double_helical", value: "(b/2)*sin(beta)/(pi*m_n)"}
    - {value: "b*sin(beta)/(pi*m_n)"}

- clause: "2.1.2"
  title: Total contact ratio
  defines: eps_gamma
  formula: "eps_alpha + eps_beta"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.1.2"
  title: Pitch line speed
  summary: The formula has the reference diameter, although the list of symbols speaks of the working pitch diameter.
  defines: v
  empirical: true
  formula: "pi*d_1*n_1/(60*10^3)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.2.1"
  title: Pinion torque
  defines: T_1
  empirical: true
  formula: "30*10^3*P/(pi*n_1)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.2.1"
  title: Nominal tangential load
  defines: F_t
  empirical: true
  formula: "2000*T_1/d_1"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
