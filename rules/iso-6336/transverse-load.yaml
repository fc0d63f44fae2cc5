- clause: ISO 6336-1 Method B
  title: Largest deviation of one gear
  topic: distribution
  defines: f_gear
  unit: µm
  cases:  # amendments name these cases by their numbers
    - {when: "given(f_falpha) or not given(f_pb)", value: "max(f_pb, f_falpha)"}
    - {value: "max(f_pb, f_falpha)", assumed: "The profile form deviation of the grade counts, although the pitch deviation is given"}

- clause: ISO 6336-1 Method B
  title: Pitch deviation used
  summary: Tip relief halves it.
  defines: f
  cases:
    - {when: "tip_relief", value: "max(pinion.f_gear, wheel.f_gear)/2"}
    - {value: "max(pinion.f_gear, wheel.f_gear)"}
  acknowledged: [{kind: jump, reason: "Any amount of tip relief halves the deviation, as it is taken to suit the load."}]

- clause: ISO 6336-1 Method B
  title: Running-in allowance of one gear's pitch
  topic: distribution
  defines: y_alpha_gear
  unit: µm
  cases:
    - {when: "surface_hardened or v > 5", value: "min(run_in_share*f, run_in_limit)"}
    - {value: "run_in_share*f"}
  acknowledged: [{kind: jump, reason: The limit steps down by speed band.}]

- {clause: ISO 6336-1 Method B, title: Running-in allowance of the pitch, defines: y_alpha, formula: "(pinion.y_alpha_gear + wheel.y_alpha_gear)/2"}
- {clause: ISO 6336-1 Method B, title: Pitch error against deflection, topic: distribution, defines: q, formula: "c_gamma*(f - y_alpha)/(w_m*K_Hbeta)"}

- clause: ISO 6336-1 Method B
  title: Transverse load factor before its limits
  topic: distribution
  defines: K_alpha
  cases:
    - {when: "eps_gamma <= 2", value: "eps_gamma/2*(0.9 + 0.4*q)"}
    - {when: "eps_gamma > 2", value: "0.9 + 0.4*q*sqrt(2*(eps_gamma - 1)/eps_gamma)"}

- {clause: ISO 6336-1 Method B, title: Transverse load factor for contact stress, defines: K_Halpha, formula: "max(1, min(K_alpha, eps_gamma/(eps_alpha*Z_eps^2)))"}
- {clause: ISO 6336-1 Method B, title: Transverse load factor for root stress, defines: K_Falpha, formula: "max(1, min(K_alpha, eps_gamma/(0.25*eps_alpha + 0.75)))"}
