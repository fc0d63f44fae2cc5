# A ring's tooth count and diameters, and the centre distance of an internal mesh, are negative.
- clause: Involute geometry
  title: Number of teeth with its sign
  defines: z
  cases:
    - {when: "is_ring", value: "-teeth"}
    - {value: "teeth"}

- clause: Involute geometry
  title: Centre distance with its sign
  defines: a
  cases:
    - {when: "internal", value: "-distance"}
    - {value: "distance"}

- {clause: Involute geometry, title: Gear ratio, defines: u, formula: "z_2/z_1"}
- {clause: Involute geometry, title: Transverse pressure angle, defines: alpha_t, formula: "atan(tan(alpha_n)/cos(beta))"}
- {clause: Involute geometry, title: Base helix angle, defines: beta_b, formula: "atan(tan(beta)*cos(alpha_t))"}
- {clause: Involute geometry, title: Reference diameter, defines: d, formula: "z*m_n/cos(beta)"}
- {clause: Involute geometry, title: Base diameter, defines: d_b, formula: "d*cos(alpha_t)"}
- {clause: Involute geometry, title: Virtual number of teeth, defines: z_n, formula: "z/(cos(beta_b)^2*cos(beta))"}
- {clause: Involute geometry, title: Working transverse pressure angle, defines: alpha_tw, formula: "acos(m_n*(z_1 + z_2)*cos(alpha_t)/(2*a*cos(beta)))"}

- clause: Involute geometry
  title: Transverse contact ratio
  defines: eps_alpha
  cases:
    - when: "internal"
      value: "(sqrt(pinion.d_a^2 - pinion.d_b^2) - sqrt(wheel.d_a^2 - wheel.d_b^2) - 2*a*sin(alpha_tw))*cos(beta)/(2*pi*m_n*cos(alpha_t))"
    - value: "(sqrt(pinion.d_a^2 - pinion.d_b^2) + sqrt(wheel.d_a^2 - wheel.d_b^2) - 2*a*sin(alpha_tw))*cos(beta)/(2*pi*m_n*cos(alpha_t))"

- clause: Involute geometry
  title: Overlap ratio
  defines: eps_beta
  cases:
    - {when: "double_helical", value: "(b/2)*sin(beta)/(pi*m_n)"}
    - {value: "b*sin(beta)/(pi*m_n)"}

- {clause: Involute geometry, title: Pinion torque, defines: T_1, empirical: true, formula: "30000*P/(pi*n_1)"}
- {clause: Involute geometry, title: Nominal tangential load, defines: F_t, empirical: true, formula: "2000*T_1/d_1"}
