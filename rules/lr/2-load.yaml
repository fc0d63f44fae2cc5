- clause: "4.3.1"
  title: Application factor
  summary: An electromagnetic slip coupling is taken as the equivalent of a hydraulic one. In the first auxiliary row, the coupling is taken to qualify the diesel engine alone.
  source: {lines: 467-520, table: Table 1.4.1}
  defines: K_A
  cases:
    - {when: "service == main_propulsion and prime_mover in (electric_motor, gas_turbine)", value: "1.15", source: {lines: 481-484}}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling in (hydraulic, electromagnetic)", value: "1.10", source: {lines: 490-493}}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == high_elastic", value: "1.30", source: {lines: 495-497}}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == other", value: "1.50", source: {lines: 499-501}}
    - {when: "service == auxiliary and (prime_mover in (electric_motor, gas_turbine) or (prime_mover == diesel and coupling in (hydraulic, electromagnetic)))", value: "1.00", source: {lines: 506-509}}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == high_elastic", value: "1.20", source: {lines: 511-514}}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == other", value: "1.40", source: {lines: 516-519}}
    - when: "service == main_propulsion and prime_mover == steam_turbine"
      refer: &steam LR gives no application factor for a steam turbine. Agree a factor with the society and give K_A.
      estimate: {value: "1.15", basis: "K_A = 1.15, the value for a main gas turbine"}
      favourable: "1.00"
    - when: "service == auxiliary and prime_mover == steam_turbine"
      refer: *steam
      estimate: {value: "1.00", basis: "K_A = 1.00, the value for an auxiliary gas turbine"}
      favourable: "1.00"
  limits:
    - {require: "not ice_class", then: warn, message: "This section does not mention ice, so the rating includes no ice load. Rate a Polar Class under iacs-i3 too."}

- clause: "4.3.2"
  title: Load sharing factor
  summary: Uneven sharing where a gear drives several others. The table serves only where it cannot be measured; its row for spur gears is taken for any gear that is not epicyclic.
  source: {lines: 521-562, table: Table 1.4.2}
  defines: K_gamma
  cases:
    - {when: "planets <= 3", value: "1.0", source: {lines: 540-549}}
    - {when: "planets == 4", value: "1.2", source: {lines: 551-553}}
    - {when: "planets == 5", value: "1.3", source: {lines: 555-557}}
    - {when: "planets >= 6", value: "1.4", source: {lines: 559-561}}
  limits:
    - require: "not given(turbine_train) or turbine_train not in (dual_tandem, dual_tandem_articulated)"
      then: agree
      message: A dual tandem gear has parallel load paths, for which LR gives no load sharing factor. Give K_gamma if a value is agreed.
      see: K_gamma

- clause: "4.3.3"
  title: Speed parameter
  topic: dynamics
  source: {lines: 563-574}
  defines: y
  unit: m/s
  evidence: reconstructed
  reason: &m56 The formula is lost in our copy. M56's stands in, as the symbols, tables and conditions around it are the same.
  formula: "v*z_1/100*sqrt(u^2/(1 + u^2))"

- clause: "4.3.3"
  title: The simple method applies
  topic: dynamics
  source: {lines: 563-574}
  defines: simple_method
  empirical: true
  evidence: reconstructed
  reason: The conditions on teeth and wheels survive; helix angles above 30° are first excluded and then admitted. The speed limits are lost, and M56's stand in. The grades are those of Table 1.4.3.
  formula: "3 <= grade_of_pair <= 8 and (y < 3 or (y < 10 and z_1 < 50 and pinion.heavy_rim and wheel.heavy_rim))"
  readings:
    steep-helix-only-below-3:
      formula: "3 <= grade_of_pair <= 8 and (y < 3 or (y < 10 and beta <= 30 and z_1 < 50 and pinion.heavy_rim and wheel.heavy_rim))"
      reason: The clause can also be read as admitting helix angles above 30° only below the lower speed limit.

- clause: "4.3.3"
  title: Accuracy constant for spur gears
  source: {lines: 582-619, table: Table 1.4.3}
  defines: K_1_spur
  empirical: true
  applies: "3 <= grade_of_pair <= 8"
  table: {by: grade_of_pair, rows: {3: 2.1, 4: 3.9, 5: 7.5, 6: 14.9, 7: 26.8, 8: 39.1}}

- clause: "4.3.3"
  title: Accuracy constant for helical gears
  source: {lines: "582-605, 620-633", table: Table 1.4.3}
  defines: K_1_helical
  empirical: true
  applies: "3 <= grade_of_pair <= 8"
  table: {by: grade_of_pair, rows: {3: 1.9, 4: 3.5, 5: 6.7, 6: 13.3, 7: 23.9, 8: 34.8}}

- {clause: "4.3.3", title: Constant term for spur gears, source: {lines: 635-639}, defines: K_2_spur, formula: "0.0193"}
- {clause: "4.3.3", title: Constant term for helical gears, source: {lines: 640-641}, defines: K_2_helical, formula: "0.0087"}

- clause: "4.3.3"
  title: Speed term
  source: {lines: 642-644}
  defines: K_3
  empirical: true
  evidence: reconstructed
  reason: *m56
  cases:
    - {when: "y <= 0.2", value: "2.0"}
    - {when: "y > 0.2", value: "2.071 - 0.357*y"}

- clause: "4.3.3"
  title: Dynamic factor of a spur gear
  topic: dynamics
  source: {lines: 576-581}
  defines: K_valpha
  empirical: true
  evidence: reconstructed
  reason: *m56
  formula: "1 + (K_1_spur/max(K_A*F_t/b, 100) + K_2_spur)*y*K_3"

- clause: "4.3.3"
  title: Dynamic factor of a helical gear
  topic: dynamics
  source: {lines: 576-581}
  defines: K_vbeta
  empirical: true
  evidence: reconstructed
  reason: *m56
  formula: "1 + (K_1_helical/max(K_A*F_t/b, 100) + K_2_helical)*y*K_3"

- clause: "4.3.3"
  title: Dynamic factor
  also: "4.3.4"
  source: {lines: 563-660}
  refers_to: [iso-6336/dynamics, iso-6336/stiffness]
  defines: K_v
  evidence: reconstructed
  reason: *m56
  cases:
    - {when: "simple_method and eps_beta == 0", value: "K_valpha"}
    - {when: "simple_method and 0 < eps_beta < 1", value: "K_valpha - eps_beta*(K_valpha - K_vbeta)"}
    - {when: "simple_method and eps_beta >= 1", value: "K_vbeta"}
    - when: "not simple_method"
      value: "K_v_B"
      evidence: reconstructed
      reason: Our copy names no method outside these conditions, and its 4.3.4 is missing. ISO's Method B stands in, as in M56.
  limits:
    - require: "K_v >= 1"
      then: refer
      message: The method gives a dynamic factor below 1, which is impossible. Agree a value, such as Method B's, and give K_v.
      see: [K_v, K_v_B]
      estimate: {value: "K_v_B", basis: K_v by Method B of ISO 6336-1}
      favourable: "1"
    - {require: "simple_method", then: agree, message: "The gear is outside the conditions of 4.3.3, so the dynamic factor is by Method B of ISO 6336-1.", see: K_v}
    - require: "y <= 2.9 or not simple_method or K_v < 1 or K_v >= 0.93*K_v_B"
      then: warn
      message: The dynamic factor of the simple method is past its peak and falls as the speed rises. It is used, but is more than 7 % below the value by Method B of ISO 6336-1.
      see: [K_v, K_v_B]
  acknowledged:
    - {kind: jump, reason: "Two stand-ins meet here, M56's simple method and ISO's Method B, and they do not agree at the border. Our copy does not show what LR does there."}
    - {kind: out_of_range, reason: "The fault is in M56's formula, which stands in; whether LR's own has it cannot be told from our copy. Below 1, rulekit shows the value and refers the checks."}
