- {clause: ISO 6336-1 Method B, title: Mean tooth diameter, topic: dynamics, defines: d_m, unit: mm, formula: "abs(d_a_signed - h)"}

- clause: ISO 6336-1 Method B
  title: Share of a solid gear's inertia
  topic: dynamics
  defines: solidity
  cases:
    - {when: "given(bore) and not is_ring", value: "1 - (bore/d_m)^4"}
    - {value: "1", assumed: Inertia of a solid disc for the dynamic factor}

- clause: ISO 6336-1 Method B
  title: The mesh vibrates as a pair of masses
  summary: A planetary stage and a train with an idler have two resonance speeds.
  topic: dynamics
  defines: two_masses
  formula: "planets == 0 and not (given(third_gear_teeth) and (pinion.duty == idler or wheel.duty == idler))"

- {clause: ISO 6336-1 Method B, title: Mass of one gear on unit face width, topic: dynamics, defines: m_gear, unit: kg/mm, empirical: true, formula: "pi/8*d_m^4/d_b^2*solidity*7.83e-6"}

- clause: ISO 6336-1 Method B
  title: Mass of the planet or idler
  topic: dynamics
  defines: m_idler
  unit: kg/mm
  cases:
    - {when: "pinion.is_sun or (planets == 0 and pinion.duty != idler)", value: "wheel.m_gear"}
    - {value: "pinion.m_gear"}

- clause: ISO 6336-1 Method B
  title: Mass of the sun
  topic: dynamics
  defines: m_sun
  unit: kg/mm
  cases:
    - {when: "pinion.is_sun", value: "pinion.m_gear"}
    - {when: "wheel.is_sun", value: "wheel.m_gear"}
    - value: "pinion.m_gear/pinion.solidity*(max(wheel.z - 2*z_1, 12)/z_1)^2"
      assumed: For the dynamic factor, the sun is a solid gear that fills the space between the planets

- {clause: ISO 6336-1 Method B, title: Reduced mass of the sun and its planets, topic: dynamics, defines: m_red_sun, unit: kg/mm, formula: "m_idler*m_sun/(planets*m_idler + m_sun)"}

- clause: ISO 6336-1 Method B
  title: Mass of the third gear
  topic: dynamics
  defines: m_third
  unit: kg/mm
  formula: "pinion.m_gear/pinion.solidity*(third_gear_teeth/z_1)^2"
  assumed: For the dynamic factor, the third gear is solid and both meshes of the idler are equally stiff

- clause: ISO 6336-1 Method B
  title: Auxiliary value B of three masses, on unit stiffness
  topic: dynamics
  defines: B_train
  unit: mm/kg
  formula: "1/pinion.m_gear + 1/wheel.m_gear + 1/m_idler + 1/m_third"

- clause: ISO 6336-1 Method B
  title: Auxiliary value C of three masses, on unit stiffness
  topic: dynamics
  defines: C_train
  unit: mm²/kg²
  formula: "(pinion.m_gear + wheel.m_gear + m_third)/(pinion.m_gear*wheel.m_gear*m_third)"

- clause: ISO 6336-1 Method B
  title: Reduced mass on unit face width
  topic: dynamics
  defines: m_red
  unit: kg/mm
  empirical: true
  cases:
    - when: "two_masses"
      value: "pi/8*(pinion.d_m/pinion.d_b)^2*pinion.d_m^2*7.83e-6/(1/pinion.solidity + 1/(wheel.solidity*u^2))"
    - {when: "not two_masses and planets > 0 and not internal", value: "m_red_sun", assumed: &fixed "For the dynamic factor, the ring is fixed to the gearcase"}
    - {when: "not two_masses and planets > 0 and internal", value: "m_idler", assumed: *fixed}
    - {value: "2/(B_train - sqrt(B_train^2 - 4*C_train))"}

- clause: ISO 6336-1 Method B
  title: Reduced mass of the other resonance
  topic: dynamics
  defines: m_red_other
  unit: kg/mm
  cases:
    - {when: "planets > 0 and not internal", value: "m_idler"}
    - {when: "planets > 0 and internal", value: "m_red_sun"}
    - {value: "2/(B_train + sqrt(B_train^2 - 4*C_train))"}

- {clause: ISO 6336-1 Method B, title: Resonance speed, topic: dynamics, defines: n_E1, unit: rpm, empirical: true, formula: "30000/(pi*z_1)*sqrt(c_gammaalpha/m_red)"}
- {clause: ISO 6336-1 Method B, title: Resonance ratio, topic: dynamics, defines: N, formula: "n_1/n_E1"}
- {clause: ISO 6336-1 Method B, title: Ratio of the other resonance, topic: dynamics, defines: N_other, formula: "N*sqrt(m_red_other/m_red)"}

- clause: ISO 6336-1 Method B
  title: Lower end of the resonance range
  topic: dynamics
  defines: N_S
  empirical: true
  cases:
    - {when: "w >= 100", value: "0.85"}
    - {when: "w < 100", value: "0.5 + 0.35*sqrt(w/100)"}

- {clause: ISO 6336-1 Method B, title: Larger base pitch deviation, topic: dynamics, defines: f_pb_max, unit: µm, formula: "max(pinion.f_pb, wheel.f_pb)"}
- {clause: ISO 6336-1 Method B, title: Larger profile form deviation, topic: dynamics, defines: f_falpha_max, unit: µm, formula: "max(pinion.f_falpha, wheel.f_falpha)"}

- clause: ISO 6336-1 Method B
  title: Running-in allowance of the base pitch
  topic: dynamics
  defines: y_p
  unit: µm
  cases:
    - {when: "surface_hardened or v > 5", value: "min(run_in_share*f_pb_max, run_in_limit)"}
    - {value: "run_in_share*f_pb_max"}
  acknowledged: [{kind: jump, reason: The limit steps down by speed band.}]

- clause: ISO 6336-1 Method B
  title: Running-in allowance of the profile
  topic: dynamics
  defines: y_f
  unit: µm
  cases:
    - {when: "surface_hardened or v > 5", value: "min(run_in_share*f_falpha_max, run_in_limit)"}
    - {value: "run_in_share*f_falpha_max"}
  acknowledged: [{kind: jump, reason: The limit steps down by speed band.}]

- {clause: ISO 6336-1 Method B, title: Pitch term, topic: dynamics, defines: B_p, formula: "c_prime*(f_pb_max - (pinion.y_p + wheel.y_p)/2)/w"}
- {clause: ISO 6336-1 Method B, title: Profile term, topic: dynamics, defines: B_f, formula: "c_prime*(f_falpha_max - (pinion.y_f + wheel.y_f)/2)/w"}
- {clause: ISO 6336-1 Method B, title: Tip relief from running in, topic: dynamics, defines: C_ay, unit: µm, empirical: true, formula: "(sigma_Hlim/97 - 18.45)^2/18 + 1.5"}

- clause: ISO 6336-1 Method B
  title: Tip relief term
  topic: dynamics
  defines: B_k
  cases:
    - {when: "grade_of_pair >= 6", value: "1"}
    - {when: "grade_of_pair < 6 and given(C_a) and C_a > 0", value: "abs(1 - c_prime*C_a/w)"}
    - value: "abs(1 - c_prime*(pinion.C_ay + wheel.C_ay)/(2*w))"
      assumed: Only the tip relief of running in is credited in the dynamic factor, as no amount C_a is given
  acknowledged:
    - kind: jump
      reason: A gear without tip relief is credited with the little that running in gives it, while any stated amount is taken as it stands.

- clause: ISO 6336-1 Method B
  title: Subcritical slope
  topic: dynamics
  defines: K_sub
  cases:
    - {when: "eps_gamma <= 2", value: "0.32*B_p + 0.34*B_f + 0.23*B_k"}
    - {when: "eps_gamma > 2", value: "0.32*B_p + 0.57/(eps_gamma - 0.3)*B_f + 0.096/(eps_gamma - 1.56)*B_k"}
  acknowledged: [{kind: jump, reason: The two rows of coefficients meet only roughly.}]

- clause: ISO 6336-1 Method B
  title: Dynamic factor in resonance
  topic: dynamics
  defines: K_res
  cases:
    - {when: "eps_gamma <= 2", value: "1 + 0.32*B_p + 0.34*B_f + 0.90*B_k"}
    - {when: "eps_gamma > 2", value: "1 + 0.32*B_p + 0.57/(eps_gamma - 0.3)*B_f + (0.57 - 0.05*eps_gamma)/(eps_gamma - 1.44)*B_k"}
  acknowledged: [{kind: jump, reason: The two rows of coefficients meet only roughly.}]

- clause: ISO 6336-1 Method B
  title: Supercritical constant
  topic: dynamics
  defines: C_7
  cases:
    - {when: "eps_gamma <= 1.5", value: "0.75"}
    - {when: "1.5 < eps_gamma <= 2.5", value: "0.875 + 0.125*sin(deg(pi*(eps_gamma - 2)))"}
    - {when: "eps_gamma > 2.5", value: "1"}

- clause: ISO 6336-1 Method B
  title: Supercritical dynamic factor
  topic: dynamics
  defines: K_sup
  cases:
    - {when: "eps_gamma <= 2", value: "0.47*B_p + 0.47*B_f + C_7"}
    - {when: "eps_gamma > 2", value: "0.47*B_p + 0.12/(eps_gamma - 1.74)*B_f + C_7"}
  acknowledged: [{kind: jump, reason: The two rows of coefficients meet only roughly.}]

- clause: ISO 6336-1 Method B
  title: Least dynamic factor
  summary: It is 1 for a pair of masses. Where there are two resonance speeds, the larger of their factors counts.
  topic: dynamics
  defines: K_v_least
  cases:
    - {when: "two_masses", value: "1"}
    - {when: "not two_masses and N_other <= N_S", value: "max(min(1 + N_other*K_sub, 2), 1)"}
    - {when: "not two_masses and N_S < N_other <= 1.15", value: "max(K_res, 1)"}
    - {when: "not two_masses and 1.15 < N_other < 1.5", value: "max(min(K_sup + (K_res - K_sup)*(1.5 - N_other)/0.35, 2), 1)"}
    - {when: "not two_masses and N_other >= 1.5", value: "max(min(K_sup, 2), 1)"}
  limits:
    - {require: "two_masses or N_other <= N_S or N_other > 1.15", then: warn, message: The gear train runs in the range of its other resonance., see: N_other}
  acknowledged: [{kind: jump, reason: The method steps up on entering the resonance range.}]

- clause: ISO 6336-1 Method B
  title: Dynamic factor by Method B
  summary: It is at least 1, and outside resonance at most 2.
  topic: dynamics
  defines: K_v_B
  cases:
    - {when: "N <= N_S", value: "max(min(1 + N*K_sub, 2), K_v_least)"}
    - {when: "N_S < N <= 1.15", value: "max(K_res, K_v_least)"}
    - {when: "1.15 < N < 1.5", value: "max(min(K_sup + (K_res - K_sup)*(1.5 - N)/0.35, 2), K_v_least)"}
    - {when: "N >= 1.5", value: "max(min(K_sup, 2), K_v_least)"}
  limits:
    - {require: "N <= N_S or N > 1.15", then: warn, message: The mesh runs in its main resonance range., see: N}
    - require: "K_v_B != 2"
      then: warn
      message: Method B gives a dynamic factor above 2 outside resonance, so ISO 6336-1 takes 2. The flanks may separate, and the real load may be higher.
      see: [N, w]
    - require: "K_v_B <= 2"
      then: warn
      message: For a dynamic factor above 2 in resonance, ISO 6336-1 asks for a detailed analysis. Give its result as K_v.
    - require: "planets == 0"
      then: warn
      message: For a planetary stage, Method B gives only a first estimate of the dynamic factor. Confirm it by analysis or experience.
      see: K_v_B
    - require: "planets > 0 or given(third_gear_teeth) or (pinion.duty != idler and wheel.duty != idler)"
      then: warn
      message: Method B is worked out for these two gears alone, but the resonance speeds of an idler depend on three. Give third_gear_teeth.
      see: K_v_B
  acknowledged: [{kind: jump, reason: The method steps up on entering the resonance range.}]
