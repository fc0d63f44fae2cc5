- clause: "4.3.5"
  title: Pinion proportion factor
  topic: distribution
  source: {lines: 726-733}
  defines: gamma
  evidence: reconstructed
  reason: The formulas are lost in our copy. ISO's form for a pinion at mid-span stands in, as our copy names no shaft dimension here.
  cases:
    - {when: "not double_helical", value: "(b/d_1)^2"}
    - {when: "double_helical", value: "3*(b/(2*d_1))^2"}

- clause: "4.3.5"
  title: Least deflection on unit load
  topic: distribution
  source: {lines: 734-746, implied: 0}
  defines: f_Sho_min
  unit: µm·mm/N
  empirical: true
  cases:
    - {when: "beta == 0", value: "5*10^-3"}
    - {value: "10*10^-3"}
  acknowledged:
    - {kind: jump, reason: "LR prints one least value for spur gears and twice as much for helical ones, however small the helix angle. Both are used as printed."}

- clause: "4.3.5"
  title: Deflection on unit load
  topic: distribution
  source: {lines: 710-746}
  defines: f_Sho
  unit: µm·mm/N
  empirical: true
  cases:
    - {when: "lead_modification == none", value: "max(23*gamma*10^-3, f_Sho_min)"}
    - {when: "lead_modification == crowning", value: "max(12*gamma*10^-3, f_Sho_min)"}
    - {when: "lead_modification == end_relief", value: "max(16*gamma*10^-3, f_Sho_min)"}
    - {when: "lead_modification == helix_correction", value: "f_Sho_min"}

- clause: "4.3.5"
  title: Misalignment from deflection
  source: {lines: 704-708}
  defines: f_Sh
  evidence: reconstructed
  reason: The formula is lost in our copy. The unit of f_Sho calls for a load on unit width, and ISO's mean specific load stands in.
  formula: "f_Sho*(F_t*K_A*K_gamma*K_v/b)"

- clause: "4.3.5"
  title: Misalignment from manufacture
  summary: On the larger total helix deviation of the two gears.
  source: {lines: 689-703}
  defines: f_ma
  evidence: reconstructed
  reason: The two fractions are lost in our copy. ClassNK's factors stand in.
  cases:
    - when: "lead_modification != helix_correction"
      value: "1.0*max(pinion.F_beta, wheel.F_beta)"
      readings: {recalled: {formula: "2/3*max(pinion.F_beta, wheel.F_beta)", recalled: true}}
    - when: "lead_modification == helix_correction"
      value: "0.5*max(pinion.F_beta, wheel.F_beta)"
      readings: {recalled: {formula: "1/3*max(pinion.F_beta, wheel.F_beta)", recalled: true}}

- {clause: "4.3.5", title: Misalignment before running in, source: {lines: 680-688}, defines: F_betax, formula: "1.33*f_Sh + f_ma"}

- clause: "4.3.5"
  title: Running-in allowance of the helix
  source: {lines: 747-772}
  defines: y_beta
  empirical: true
  evidence: reconstructed
  reason: Only the factor 0.15 survives in our copy, and that each case has an upper limit. ISO's formulas stand in.
  cases:
    - {when: "not wheel.surface_hardened", value: "min(320*F_betax/wheel.sigma_Hlim, 12800/wheel.sigma_Hlim, F_betax)"}
    - {when: "wheel.surface_hardened", value: "min(0.15*F_betax, 6)"}

- {clause: "4.3.5", title: Misalignment after running in, topic: distribution, source: {lines: 670-679}, defines: F_betay, unit: µm, formula: "F_betax - y_beta"}

- clause: "4.3.5"
  title: Face load factor for contact stress
  source: {lines: 661-669}
  defines: K_Hbeta
  evidence: reconstructed
  reason: The formula is lost in our copy. The text has room for one formula and forbids values over 2, so ISO's first branch stands in.
  formula: "1 + b*F_betay*C_gamma/(2*F_t*K_A*K_gamma*K_v)"

- clause: "4.3.5"
  title: Limit on the face load factor
  summary: A face load factor over 2 is to be designed out, by finer accuracy or helix correction.
  source: {lines: 666-668}
  check: face_load
  demand: K_Hbeta
  limit: "2"

- clause: "4.3.5"
  title: Face width over tooth depth
  summary: Notes on taking the smaller value and on double helical gears survive. The floor of 3 is M56's, and has no trace in our copy.
  topic: distribution
  source: {lines: 773-778}
  defines: b_over_h
  symbol: (b/h)
  evidence: reconstructed
  reason: &m56 The formula is lost in our copy. M56's stands in, which the surviving notes fit.
  formula: "max(min(pinion.b_helix/pinion.h, wheel.b_helix/wheel.h), 3)"

- clause: "4.3.5"
  title: Face load factor for root stress
  summary: No exception for crowning or end relief survives.
  source: {lines: "661-665, 769-778"}
  defines: K_Fbeta
  evidence: reconstructed
  reason: *m56
  formula: "K_Hbeta^(b_over_h^2/(1 + b_over_h + b_over_h^2))"

- clause: "4.3.6"
  title: Pitch deviation used
  summary: The wheel's base pitch deviation, halved where there is tip relief.
  source: {lines: "86-90, 809-811", implied: 2}
  defines: f_pb_eff
  cases:
    - {when: "tip_relief", value: "wheel.f_pb/2"}
    - {value: "wheel.f_pb"}
  acknowledged:
    - {kind: jump, reason: "LR halves the deviation wherever there is tip relief, however little."}

- clause: "4.3.6"
  title: Form of tip relief
  summary: Tip relief counts if the pinion has tip and root relief, or both gears have tip relief.
  topic: accuracy
  source: {lines: 830-831}
  requirement: form_of_tip_relief
  applies: tip_relief

- clause: "4.3.6"
  title: Running-in allowance of one gear's pitch
  topic: distribution
  source: {lines: 812-827}
  defines: y_alpha_gear
  unit: µm
  empirical: true
  cases:
    - {when: "surface_hardened", value: "min(0.075*f_pb_eff, 3)"}
    - when: "not surface_hardened"
      value: "min(160*f_pb_eff/sigma_Hlim, 6400/sigma_Hlim)"
      evidence: reconstructed
      reason: The formula and its limit are lost in our copy. ISO's stand in.

- clause: "4.3.6"
  title: Running-in allowance of the pitch
  source: {lines: 812-829}
  defines: y_alpha
  cases:
    - when: "not (pinion.surface_hardened and wheel.surface_hardened)"
      value: "(pinion.y_alpha_gear + wheel.y_alpha_gear)/2"
      evidence: reconstructed
      reason: The formula for two different materials is lost in our copy. ISO's mean stands in.
    - {value: "wheel.y_alpha_gear"}

- clause: "4.3.6"
  title: Transverse load factor before its limits
  topic: distribution
  source: {lines: 779-795}
  defines: K_alpha
  evidence: reconstructed
  reason: &iso The formulas are lost in our copy. ISO's Method B stands in, as it has the same cases and limits.
  cases:
    - {when: "eps_gamma <= 2", value: "eps_gamma/2*(0.9 + 0.4*(C_gamma*(f_pb_eff - y_alpha)*b/(F_t*K_A*K_gamma*K_v*K_Hbeta)))"}
    - {when: "eps_gamma > 2", value: "0.9 + 0.4*sqrt(2*(eps_gamma - 1)/eps_gamma)*(C_gamma*(f_pb_eff - y_alpha)*b/(F_t*K_A*K_gamma*K_v*K_Hbeta))"}

- clause: "4.3.6"
  title: Transverse load factor for contact stress
  source: {lines: 796-801}
  defines: K_Halpha
  evidence: reconstructed
  reason: *iso
  formula: "max(1, min(K_alpha, eps_gamma/(eps_alpha*Z_eps^2)))"

- clause: "4.3.6"
  title: Transverse load factor for root stress
  source: {lines: 802-808}
  defines: K_Falpha
  evidence: reconstructed
  reason: *iso
  formula: "max(1, min(K_alpha, eps_gamma/(0.25*eps_alpha + 0.75)))"

- clause: "4.3.7"
  title: Flexibility of a pair of teeth
  topic: distribution
  source: {lines: 836-841}
  defines: q_prime
  unit: mm·µm/N
  empirical: true
  evidence: reconstructed
  reason: The formula is lost in our copy. ISO's stands in; its rule for rings survives.
  cases:
    - when: "internal"
      value: "0.04723 + 0.15551/z_n1 - 0.00635*x_1 - 0.11654*x_1/z_n1 - 0.00193*x_2 + 0.00529*x_1^2 + 0.00182*x_2^2"
    - value: "0.04723 + 0.15551/z_n1 + 0.25791/z_n2 - 0.00635*x_1 - 0.11654*x_1/z_n1 - 0.00193*x_2 - 0.24188*x_2/z_n2 + 0.00529*x_1^2 + 0.00182*x_2^2"

- clause: "4.3.7"
  title: Mesh stiffness
  summary: LR may accept another way of working it out; give c_gamma if one is agreed.
  source: {lines: 832-844}
  defines: C_gamma
  empirical: true
  evidence: reconstructed
  reason: The formula is lost in our copy. ISO's stands in without its blank and rack factors, as q′ is the only intermediary that our copy names.
  formula: "0.8/q_prime*cos(beta)*(0.75*eps_alpha + 0.25)"
