- {clause: ISO 6336-1 Method C, title: Mean specific load, topic: distribution, defines: w_m, unit: N/mm, formula: "w*K_v"}
- {clause: ISO 6336-1, title: Mesh stiffness, defines: c_gamma, formula: "c_gammaalpha"}

- clause: ISO 6336-1 Method C
  title: Offset term
  topic: distribution
  defines: X
  cases:
    - {when: "pinion_offset == 0", value: "0"}
    - {value: "K_prime*bearing_span*pinion_offset/d_1^2*(d_1/d_sh)^4"}

- clause: ISO 6336-1 Method C
  title: Share of the deflection left by the lead modification
  topic: distribution
  defines: B_1
  cases:
    - {when: "lead_modification == none or (lead_modification == crowning and not full_crowning)", value: "1"}
    - {when: "lead_modification == end_relief", value: "0.7"}
    - {when: "lead_modification == helix_correction", value: "0.1"}
    - {when: "lead_modification == crowning and full_crowning", value: "0.5"}

- clause: ISO 6336-1 Method C
  title: Share of the manufacturing error left by the lead modification
  topic: distribution
  defines: B_2
  cases:
    - {when: "lead_modification == end_relief", value: "0.7"}
    - {when: "lead_modification == crowning or (lead_modification == helix_correction and crowned_too)", value: "0.5"}
    - {value: "1"}

- clause: ISO 6336-1 Method C
  title: Share of the power that passes through this mesh
  summary: A gear that drives several others is twisted by the torque of them all.
  topic: distribution
  defines: k
  unit: "%"
  empirical: true
  cases:
    - {when: "planets > 0 and not internal", value: "100/planets", assumed: "The sun is twisted by the torque of all its planets, in equal shares"}
    - {when: "planets > 0 and internal", value: "100", assumed: "The deflection of a planet in its ring is that of an ordinary pinion; ISO 6336-1 has no formula for it"}
    - {when: "planets == 0 and given(pinion.meshes) and pinion.meshes > 1 and pinion.duty != idler", value: "100/pinion.meshes", assumed: The pinion's meshes share its power equally}
    - when: "planets == 0 and not given(pinion.meshes) and given(turbine_train) and turbine_train in (dual_tandem, dual_tandem_articulated) and reduction == primary"
      value: "50"
      assumed: The primary pinion of a dual tandem gear drives two wheels equally
    - {value: "100"}
  limits:
    - require: "planets == 0 or internal"
      then: warn
      message: ISO 6336-1 has no formula for the deflection of a planetary mesh, so its formula for a divided load is used for the sun. Confirm K_Hbeta by analysis.
      see: k

- clause: ISO 6336-1 Method C
  title: Constant of the twist
  summary: Where the sun is the larger gear, its twist is scaled to the diameter of the pinion, and counts if it is the greater.
  topic: distribution
  defines: B_star
  symbol: B*
  empirical: true
  cases:
    - {when: "wheel.is_sun and double_helical", value: "max((0.5 + (200 - k)/k)*(d_1/wheel.d)^2, 1.5)"}
    - {when: "wheel.is_sun and not double_helical", value: "max((1 + 2*(100 - k)/k)*(d_1/wheel.d)^2, 1)"}
    - {when: "not wheel.is_sun and double_helical", value: "0.5 + (200 - k)/k"}
    - {value: "1 + 2*(100 - k)/k"}

- clause: ISO 6336-1 Method C
  title: Misalignment from deflection
  summary: It includes the effect of the lead modification, as the societies' own formulas do.
  defines: f_sh
  empirical: true
  cases:
    - {when: "double_helical", value: "B_1*0.046*w_m*(abs(B_star + X - 0.3) + 0.3)*(b/(2*d_1))^2"}
    - {value: "B_1*0.023*w_m*(abs(B_star + X - 0.3) + 0.3)*(b/d_1)^2"}

- clause: ISO 6336-1 Method C
  title: Misalignment from manufacture
  summary: It includes the effect of the lead modification, as the societies' own formulas do.
  defines: f_ma
  formula: "B_2*sqrt(pinion.f_Hbeta^2 + wheel.f_Hbeta^2)"

- clause: ISO 6336-1 Method C
  title: Least misalignment
  topic: distribution
  defines: F_betax_min
  unit: µm
  empirical: true
  formula: "max(0.005*w_m, 0.5*max(pinion.f_Hbeta, wheel.f_Hbeta))"

- clause: ISO 6336-1 Method C
  title: Misalignment before running in
  defines: F_betax
  cases:
    - {when: "contact_verified", value: "max(abs(1.33*f_sh - max(pinion.f_Hbeta5T, wheel.f_Hbeta5T)), F_betax_min)"}
    - {value: "max(1.33*f_sh + f_ma, F_betax_min)"}

- clause: ISO 6336-1 Method C
  title: Running-in allowance of one gear's helix
  topic: distribution
  defines: y_beta_gear
  unit: µm
  empirical: true
  cases:
    - {when: "surface_hardened", value: "min(0.15*F_betax, 6)"}
    - {when: "not surface_hardened and v <= 5", value: "min(320*F_betax/sigma_Hlim, F_betax)"}
    - {when: "not surface_hardened and 5 < v <= 10", value: "min(320*F_betax/sigma_Hlim, F_betax, 25600/sigma_Hlim)"}
    - {when: "not surface_hardened and v > 10", value: "min(320*F_betax/sigma_Hlim, F_betax, 12800/sigma_Hlim)"}
  acknowledged: [{kind: jump, reason: The limit steps down by speed band.}]

- {clause: ISO 6336-1 Method C, title: Running-in allowance of the helix, defines: y_beta, formula: "(pinion.y_beta_gear + wheel.y_beta_gear)/2"}
- {clause: ISO 6336-1 Method C, title: Misalignment against deflection, topic: distribution, defines: Q, formula: "(F_betax - y_beta)*0.85*c_gamma/(2*w_m)"}

- clause: ISO 6336-1 Method C
  title: Face load factor for contact stress
  defines: K_Hbeta
  cases:
    - {when: "Q < 1", value: "1 + Q"}
    - {when: "Q >= 1", value: "2*sqrt(Q)"}
