# The critical section lies at the 30° tangent, or the 60° tangent for a ring. A rack generates an external gear, and a
# shaper cutter a ring, whose z_n and r_w are negative.
- {clause: ISO 6336-3 Method B, title: Auxiliary value G, topic: root, defines: G, formula: "rho_fP/m_n - h_fP/m_n + x_E"}

- clause: ISO 6336-3 Method B
  title: Auxiliary value E
  topic: root
  defines: E
  unit: mm
  formula: "pi/4*m_n - h_fP*tan(alpha_n) + s_pr/cos(alpha_n) - (1 - sin(alpha_n))*rho_fP/cos(alpha_n)"

- clause: ISO 6336-3 Method B
  title: Angle of the critical section
  topic: root
  defines: theta
  unit: rad
  cases:  # only amendments use the first: the clauses below take a ring's section from its cutter
    - when: "is_ring"
      solve: {equation: "theta == 2*G/z_n*tan(deg(theta)) - 2/z_n*(pi/2 - E/m_n) + pi/6", start: "pi/6"}
    - solve: {equation: "theta == 2*G/z_n*tan(deg(theta)) - 2/z_n*(pi/2 - E/m_n) + pi/3", start: "pi/6"}

- clause: ISO 6336-3 Method B
  title: Teeth of the shaper cutter
  summary: A larger cutter leaves a sharper fillet.
  topic: root
  defines: z_0
  applies: is_ring
  cases:
    - {when: "given(cutter_teeth)", value: "cutter_teeth"}
    - value: "min(floor(3*z/5), 60)"
      assumed: The ring is cut with a large shaper cutter, which has 0.6 times its number of teeth but not more than 60
  limits:
    - {require: "z_0 < z", then: reject, message: The shaper cutter needs fewer teeth than the ring. Check cutter_teeth., see: [cutter_teeth, z]}

- clause: ISO 6336-3 Method B
  title: Profile shift of the shaper cutter
  topic: root
  defines: x_0
  cases:
    - {when: "given(cutter_x)", value: "cutter_x"}
    - {value: "min(-x_E, 0)", assumed: "The shaper cutter has no profile shift, or the opposite of the ring's where that is positive"}

- {clause: ISO 6336-3 Method B, title: Virtual number of teeth of the cutter, topic: root, defines: z_0v, formula: "z_0*z_n/z_signed"}
- {clause: ISO 6336-3 Method B, title: Involute of the pressure angle in cutting, topic: root, defines: xi, formula: "2*(x_0 + x_E)/(z_0v + z_n)*tan(alpha_n) + inv(alpha_n)"}

- clause: ISO 6336-3 Method B
  title: Pressure angle in cutting
  topic: root
  defines: alpha_w0
  unit: °
  cases:
    - when: "xi > 0"
      solve: {equation: "inv(alpha_w0) == xi", start: "deg(cbrt(3*xi))"}
    - {refer: "This shaper cutter cannot generate the ring at these profile shifts. Check cutter_teeth and cutter_x."}

- {clause: ISO 6336-3 Method B, title: Pitch radius of the ring in cutting, topic: root, defines: r_w, unit: mm, formula: "m_n*z_n/2*cos(alpha_n)/cos(alpha_w0)"}
- {clause: ISO 6336-3 Method B, title: Pitch radius of the cutter, topic: root, defines: r_w0, unit: mm, formula: "r_w*z_0v/z_n"}
- {clause: ISO 6336-3 Method B, title: Base radius of the cutter, topic: root, defines: r_b0, unit: mm, formula: "m_n*z_0v/2*cos(alpha_n)"}
- {clause: ISO 6336-3 Method B, title: Radius to the centre of the cutter's tip rounding, topic: root, defines: r_M, unit: mm, formula: "m_n*(z_0v/2 + x_0) + h_fP - rho_fP"}

- clause: ISO 6336-3 Method B
  title: Angle from the middle of the cutter's tooth to that centre
  topic: root
  defines: Delta_alpha
  unit: rad
  formula: "(pi/2 + 2*x_0*tan(alpha_n))/z_0v - (rho_fP - s_pr)/r_b0 + inv(alpha_n) - inv(acos(r_b0/r_M))"

- clause: ISO 6336-3 Method B
  title: Angle of the normal at the critical section
  topic: root
  defines: psi
  unit: rad
  solve: {equation: "psi + Delta_alpha + (psi - pi/z_n - pi/3)*z_n/z_0v == rad(acos(r_w0/r_M*cos(deg(psi))))", start: "pi/z_n + pi/3"}

- {clause: ISO 6336-3 Method B, title: Distance from that centre to the pitch point, topic: root, defines: K, unit: mm, formula: "sqrt(r_M^2 - (r_w0*cos(deg(psi)))^2) - r_w0*sin(deg(psi))"}

- clause: ISO 6336-3 Method B
  title: Root chord
  defines: s_Fn
  cases:
    - {when: "is_ring", value: "2*(r_w*sin(deg(psi - pi/3)) - (K + rho_fP)*cos(60))"}
    - {value: "m_n*(z_n*sin(deg(pi/3 - theta)) + sqrt(3)*(G/cos(deg(theta)) - rho_fP/m_n))"}

- {clause: ISO 6336-3 Method B, title: Virtual base diameter, topic: root, defines: d_bn, unit: mm, formula: "m_n*z_n*cos(alpha_n)"}
- {clause: ISO 6336-3 Method B, title: Virtual tip diameter, topic: root, defines: d_an, unit: mm, formula: "m_n*z_n + d_a_signed - d"}

- clause: ISO 6336-3 Method B
  title: Virtual diameter at the outer point of single contact
  topic: root
  defines: d_en
  unit: mm
  formula: "2*z_signed/z*sqrt((sqrt((d_an/2)^2 - (d_bn/2)^2) - pi*d*cos(beta)*cos(alpha_n)/z*(eps_alphan - 1))^2 + (d_bn/2)^2)"

- {clause: ISO 6336-3 Method B, title: Pressure angle at that point, topic: root, defines: alpha_en, unit: °, formula: "acos(d_bn/d_en)"}

- clause: ISO 6336-3 Method B
  title: Half the tooth's angular thickness at that point
  topic: root
  defines: gamma_e
  unit: °
  formula: "deg((0.5*pi + 2*x_E*tan(alpha_n))/z_n + inv(alpha_n) - inv(alpha_en))"

- {clause: ISO 6336-3 Method B, title: Load angle, defines: alpha_Fen, formula: "alpha_en - gamma_e"}

- clause: ISO 6336-3 Method B
  title: Bending moment arm
  defines: h_F
  cases:
    - when: "is_ring"
      value: "(cos(gamma_e) - sin(gamma_e)*tan(alpha_Fen))*d_en/2 - (r_w*cos(deg(psi - pi/3)) - (K + rho_fP)*sin(60))"
    - value: "m_n/2*((cos(gamma_e) - sin(gamma_e)*tan(alpha_Fen))*d_en/m_n - z_n*cos(deg(pi/3 - theta)) - (G/cos(deg(theta)) - rho_fP/m_n))"

- clause: ISO 6336-3 Method B
  title: Fillet radius at the critical section
  defines: rho_F
  cases:
    - {when: "is_ring and given(fillet_radius)", value: "fillet_radius"}
    - {when: "not is_ring", value: "rho_fP + 2*m_n*G^2/(cos(deg(theta))*(z_n*cos(deg(theta))^2 - 2*G))"}
    - {value: "rho_fP + K^2/(r_w0*r_w/(r_w0 + r_w)*sin(deg(psi)) + K)"}
  limits:
    - require: "not is_ring or given(fillet_radius) or given(cutter_teeth)"
      then: warn
      message: A ring's fillet depends on its shaper cutter. A large cutter is assumed, which raises the root stress. Give wheel.cutter_teeth or wheel.fillet_radius.
      see: rho_F
    - require: "not given(fillet_radius) or is_ring or 0.9*rho_F <= fillet_radius"
      then: warn
      message: The given fillet radius is smaller than the radius that the basic rack generates, which the root stress uses. Check root_radius, or give rho_F.
      see: [fillet_radius, rho_F]
