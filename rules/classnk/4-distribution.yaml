- clause: "1.5.4"
  title: Flexibility of a pair of teeth
  topic: distribution
  source: {lines: 344}
  defines: q_prime
  unit: mm·µm/N
  empirical: true
  evidence: reconstructed
  reason: The block is mangled in our copy. Its surviving digits fit ISO 6336-1, whose formula stands in, with a ring taken as a rack.
  cases:
    - when: "internal"
      value: "0.04723 + 0.15551/z_n1 - 0.00635*x_1 - 0.11654/z_n1*x_1 - 0.00193*x_2 + 0.00529*x_1^2 + 0.00182*x_2^2"
    - value: "0.04723 + 0.15551/z_n1 + 0.25791/z_n2 - 0.00635*x_1 - 0.11654/z_n1*x_1 - 0.00193*x_2 - 0.24188/z_n2*x_2 + 0.00529*x_1^2 + 0.00182*x_2^2"

- clause: "1.5.4"
  title: Gear blank factor
  topic: distribution
  source: {lines: 344}
  defines: C_R
  cases:
    - when: "given(pinion.b_s) or given(wheel.b_s)"
      value: "C_R_ISO"
      evidence: reconstructed
      reason: The formula for a webbed gear is mangled in our copy. What survives fits ISO 6336-1, whose formula stands in.
    - {value: "1", assumed: Both gears are solid discs}

- clause: "1.5.4"
  title: Basic rack factor
  summary: The mean of the two gears.
  topic: distribution
  source: {lines: 344, implied: 2}
  defines: C_B
  empirical: true
  assumed: Basic rack factor taken as the mean of the two gears
  formula: "(1 + 0.5*(1.2 - (pinion.h_fP + wheel.h_fP)/(2*m_n)))*(1 - 0.02*(20 - alpha_n))"

- clause: "1.5.4"
  title: Mesh stiffness
  source: {lines: 344}
  defines: C_gamma
  empirical: true
  evidence: reconstructed
  reason: The formula is lost in a mangled block. ISO's mean mesh stiffness stands in.
  formula: "0.8/q_prime*C_R*C_B*cos(beta)*(0.75*eps_alpha + 0.25)"

- clause: "1.5.4"
  title: Constant of the pinion offset
  topic: distribution
  source: {lines: "401, 428-434", table: Table 5.5-1}
  refers_to: iso-6336/offset
  defines: K_prime
  evidence: reconstructed
  reason: The table is lost in our copy; its notes survive and fit ISO 6336-1, whose table stands in.
  formula: "K_prime_ISO"

- clause: "1.5.4"
  title: Offset term
  summary: It vanishes for a pinion at mid-span.
  topic: distribution
  source: {lines: 395-401, implied: 0}
  defines: offset_term
  cases:
    - {when: "S == 0", value: "0"}
    - {value: "K_prime*(l*S/d_1^2)*(d_1/d_sh)^4"}

- clause: "1.5.4"
  title: Pinion ratio factor
  topic: distribution
  source: {lines: 393-399}
  defines: gamma
  cases:
    - {when: "not double_helical", value: "(abs(0.7 + offset_term) + 0.3)*(b/d_1)^2"}
    - when: "double_helical"
      value: "2*(abs(1.2 + offset_term) + 0.3)*(b/d_1)^2"
      readings:
        one-helix:
          formula: "2*(abs(1.2 + offset_term) + 0.3)*(b/(2*d_1))^2"
          reason: The text has b, which is both helices. ISO 6336-1 has the width of one helix here, which gives a quarter of the value.
  limits:
    - require: "(planets == 0 or internal) and (pinion.meshes <= 1 or pinion.duty == idler) and not (given(turbine_train) and turbine_train in (dual_tandem, dual_tandem_articulated) and reduction == primary)"
      then: warn
      message: The formula is for a pinion with one mesh, and is used as printed. A sun, or a pinion that drives several wheels, twists more, and ISO 6336-1 gives a higher K_Hbeta. Rate the gear under iacs-m56 too.
      see: gamma
      source: {lines: 393-399, implied: [0, 1]}

- {clause: "1.5.4", title: Mean specific load, topic: distribution, source: {lines: 370}, defines: w_m, unit: N/mm, formula: "F_t*K_A*K_gamma*K_V/b"}

- clause: "1.5.4"
  title: Least misalignment from deflection
  topic: distribution
  source: {lines: 384-391, implied: 0}
  defines: f_sh_min
  unit: µm
  empirical: true
  cases:
    - {when: "beta == 0", value: "0.005*w_m"}
    - {value: "0.010*w_m"}
  acknowledged:
    - kind: jump
      reason: The text sets twice as high a minimum for helical gears as for spur gears, however small the helix angle.

- clause: "1.5.4"
  title: Misalignment from deflection
  source: {lines: 366-391}
  defines: f_sh
  empirical: true
  cases:
    - {when: "lead_modification == none", value: "max(0.023*w_m*gamma, f_sh_min)"}
    - {when: "lead_modification == end_relief", value: "max(0.016*w_m*gamma, f_sh_min)"}
    - {when: "lead_modification == crowning", value: "max(0.012*w_m*gamma, f_sh_min)"}
    - {when: "lead_modification == helix_correction", value: "f_sh_min"}

- clause: "1.5.4"
  title: Misalignment from manufacture
  summary: The text does not say which gear's total helix deviation counts. The larger is taken.
  source: {lines: 403-412}
  defines: f_ma
  cases:
    - {when: "lead_modification == none and not adjustable", value: "1.0*max(pinion.F_beta, wheel.F_beta)"}
    - {when: "lead_modification == end_relief and not adjustable", value: "0.7*max(pinion.F_beta, wheel.F_beta)"}
    - {when: "lead_modification in (crowning, helix_correction) or adjustable", value: "0.5*max(pinion.F_beta, wheel.F_beta)"}

- {clause: "1.5.4", title: Misalignment before running in, source: {lines: 362-364}, defines: F_betax, formula: "1.33*f_sh + f_ma"}

- clause: "1.5.4"
  title: Running-in allowance of one gear's helix
  summary: On a soft gear it is limited by speed band.
  topic: distribution
  source: {lines: 346-360}
  defines: y_beta_gear
  unit: µm
  empirical: true
  cases:
    - {when: "surface_hardened", value: "min(0.15*F_betax, 6.0)", source: {lines: 356-360}}
    - {when: "not surface_hardened and v <= 5", value: "min(320/sigma_Hlim*F_betax, F_betax)"}
    - {when: "not surface_hardened and 5 < v < 10", value: "min(320/sigma_Hlim*F_betax, F_betax, 25600/sigma_Hlim)"}
    - when: "not surface_hardened and v == 10"
      value: "min(320/sigma_Hlim*F_betax, F_betax, 25600/sigma_Hlim)"
      evidence: corrected
      reason: Both speed bands leave out 10 m/s itself, which would lift the limit at that one speed. It is put in the lower band, as in ISO 6336-1.
    - {when: "not surface_hardened and v > 10", value: "min(320/sigma_Hlim*F_betax, F_betax, 12800/sigma_Hlim)"}
  acknowledged:
    - kind: jump
      reason: The text's limit steps down at 5 and at 10 m/s, and is used as printed.

- clause: "1.5.4"
  title: Running-in allowance of the helix
  summary: The text gives one value for the pair, and does not say what to do where the materials differ. The mean is taken, as in ISO 6336-1.
  source: {lines: 346-360, implied: 2}
  defines: y_beta
  formula: "(pinion.y_beta_gear + wheel.y_beta_gear)/2"
  assumed: Running-in allowance of the helix taken as the mean of the two gears

- {clause: "1.5.4", title: Misalignment after running in, topic: distribution, source: {lines: 344}, defines: F_betay, unit: µm, formula: "F_betax - y_beta"}

- clause: "1.5.4"
  title: Face load factor for contact stress
  source: {lines: 322-344}
  defines: K_Hbeta
  evidence: reconstructed
  reason: The block is mangled in our copy. Its two branches can be made out and fit ISO 6336-1, with the full mesh stiffness.
  cases:
    - {when: "F_betay*C_gamma/(2*w_m) < 1", value: "1 + F_betay*C_gamma/(2*w_m)"}
    - {when: "F_betay*C_gamma/(2*w_m) >= 1", value: "sqrt(2*F_betay*C_gamma/w_m)"}
  readings:
    reduced-stiffness:
      reason: ISO 6336-1 takes 0.85 of the mesh stiffness here, and the lost lines may do the same.
      cases:
        - {when: "F_betay*0.85*C_gamma/(2*w_m) < 1", value: "1 + F_betay*0.85*C_gamma/(2*w_m)"}
        - {when: "F_betay*0.85*C_gamma/(2*w_m) >= 1", value: "sqrt(2*F_betay*0.85*C_gamma/w_m)"}

- clause: "1.5.4(1)"
  title: Face width over tooth depth
  summary: The smaller of the two gears', on one helix, and at least 3.
  topic: distribution
  source: {lines: 422}
  defines: b_over_h
  symbol: (b/h)
  formula: "max(min(pinion.b_helix/pinion.h, wheel.b_helix/wheel.h), 3.0)"

- {clause: "1.5.4(1)", title: Exponent of the face load factor, topic: distribution, source: {lines: 420}, defines: N, formula: "b_over_h^2/(1 + b_over_h + b_over_h^2)"}

- clause: "1.5.4"
  title: Face load factor for root stress
  source: {lines: 414-426}
  defines: K_Fbeta
  cases:
    - {when: "not ends_relieved", value: "K_Hbeta^N"}
    - {when: "ends_relieved", value: "K_Hbeta"}

- clause: "1.5.5"
  title: Pitch deviation used
  summary: The larger base pitch deviation of the two gears. Tip relief earns no credit.
  source: {lines: 460}
  defines: f_pb_eff
  formula: "max(pinion.f_pb, wheel.f_pb)"

- clause: "1.5.5"
  title: Running-in allowance of one gear's pitch
  summary: It has no upper limit.
  topic: distribution
  source: {lines: 460}
  defines: y_alpha_gear
  unit: µm
  empirical: true
  cases:
    - {when: "surface_hardened", value: "0.075*f_pb_eff"}
    - {when: "not surface_hardened", value: "160/sigma_Hlim*f_pb_eff"}

- clause: "1.5.5"
  title: Running-in allowance of the pitch
  summary: The text gives one value for the pair, and does not say what to do where the materials differ. The mean is taken, as in ISO 6336-1.
  source: {lines: 460, implied: 2}
  defines: y_alpha
  formula: "(pinion.y_alpha_gear + wheel.y_alpha_gear)/2"
  assumed: Running-in allowance of the pitch taken as the mean of the two gears

- clause: "1.5.5"
  title: Transverse load factor before its limits
  topic: distribution
  source: {lines: 436-450}
  defines: K_alpha
  evidence: corrected
  reason: Our copy sets the face width b as an exponent. It is a factor, as the units require.
  cases:
    - {when: "eps_gamma <= 2", value: "eps_gamma/2*(0.9 + 0.4*(C_gamma*(f_pb_eff - y_alpha)*b/(F_t*K_A*K_gamma*K_V*K_Hbeta)))"}
    - {when: "eps_gamma > 2", value: "0.9 + 0.4*sqrt(2*(eps_gamma - 1)/eps_gamma)*(C_gamma*(f_pb_eff - y_alpha)*b/(F_t*K_A*K_gamma*K_V*K_Hbeta))"}

- {clause: "1.5.5", title: Contact ratio factor for root stress, topic: distribution, source: {lines: 458-460}, defines: Y_eps, formula: "0.25 + 0.75/eps_alphan"}
- {clause: "1.5.5", title: Transverse load factor for contact stress, source: {lines: 454}, defines: K_Halpha, formula: "max(1.0, min(K_alpha, eps_gamma/(eps_alpha*Z_eps^2)))"}
- {clause: "1.5.5", title: Transverse load factor for root stress, source: {lines: 454}, defines: K_Falpha, formula: "max(1.0, min(K_alpha, eps_gamma/(eps_alpha*Y_eps)))"}
