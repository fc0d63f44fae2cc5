- clause: "1.5.1"
  title: Application factor
  summary: Overloads from outside the gearing, where no measurement or analysis is at hand.
  source: {lines: 199-229}
  defines: K_A
  obligation: {level: must, to: find K_A by measurement or analysis where possible}
  cases:
    - {when: "service == main_propulsion and ice_class", refer: "With an ice class the factor follows Part I of the Rules, which rulekit does not hold. Give K_A. For a Polar Class, see also iacs-i3.", favourable: "1.00"}
    - {when: "service == main_propulsion and not ice_class and prime_mover == diesel and coupling in (hydraulic, electromagnetic)", value: "1.00"}
    - {when: "service == main_propulsion and not ice_class and prime_mover == diesel and coupling == high_elastic", value: "1.30"}
    - {when: "service == main_propulsion and not ice_class and prime_mover == diesel and coupling == other", value: "1.50"}
    - {when: "service == auxiliary and (prime_mover == electric_motor or (prime_mover == diesel and coupling in (hydraulic, electromagnetic)))", value: "1.00"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == high_elastic", value: "1.20"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == other", value: "1.40"}
    - refer: "ClassNK gives no application factor for this prime mover in this service. Agree a factor with the society and give K_A."
      estimate: {value: "1.00", basis: "K_A = 1.00, the value of the nearest row (an electric motor in auxiliary service); an agreed value may be higher"}
      favourable: "1.00"

- clause: "1.5.1-2"
  title: Running near a critical speed
  summary: A drive that runs near a critical speed needs a careful analysis of its loads.
  topic: load
  source: {lines: 211}
  requirement: critical_speed
  obligation: {level: must, to: analyse a drive that runs near a critical speed}

- clause: "1.5.1-2(1)"
  title: Ice class
  summary: The application factor of a main reduction gear in a ship with an ice class follows 8.6 of Part I.
  topic: load
  source: {lines: 221}
  requirement: ice_loads
  applies: "ice_class and service == main_propulsion"

- clause: "1.5.2"
  title: Load sharing factor
  summary: Uneven sharing between parallel paths. Figures are given for epicyclic gears only; other multiple paths need a measurement or analysis. A single path is taken as 1.
  source: {lines: 231-241}
  defines: K_gamma
  obligation: {level: must, to: find K_γ by measurement or analysis where possible}
  cases:
    - {when: "planets <= 3", value: "1.00"}
    - {when: "planets == 4", value: "1.20"}
    - {when: "planets == 5", value: "1.30"}
    - {when: "planets >= 6", value: "1.40"}
  limits:
    - require: "not double_helical and (not given(turbine_train) or turbine_train not in (dual_tandem, dual_tandem_articulated))"
      then: agree
      message: A double helical or dual tandem gear has parallel load paths, for which ClassNK gives no load sharing factor. Give K_gamma if a value is agreed.
      see: K_gamma

- {clause: "1.5.3-2", title: Speed parameter, topic: dynamics, source: {lines: 267}, defines: y, unit: m/s, formula: "v*z_1/100*sqrt(u^2/(1 + u^2))"}

- clause: "1.5.3-2"
  title: The simple method applies
  summary: Any gear below 3 m/s of the speed parameter; up to 10 m/s, pinions of under 50 teeth with solid or heavy wheels. The clause first excludes helix angles above 30° and then admits them. Its table covers grades 3 to 8.
  topic: dynamics
  source: {lines: "263-281, 314"}
  defines: simple_method
  empirical: true
  cases:
    - value: "3 <= grade_of_pair <= 8 and (y < 3 or (y < 10 and z_1 < 50 and pinion.heavy_rim and wheel.heavy_rim))"
      readings:
        steep-helix-only-below-3:
          formula: "3 <= grade_of_pair <= 8 and (y < 3 or (y < 10 and beta <= 30 and z_1 < 50 and pinion.heavy_rim and wheel.heavy_rim))"
          evidence: printed
          reason: The sentence can also be read as admitting helix angles above 30° only below 3 m/s.

- clause: "1.5.3-2(a)"
  title: Accuracy constant for spur gears
  source: {lines: 309-320, table: Table 5.3-1}
  cites: ISO 1328-2:2020
  defines: K_1_spur
  empirical: true
  applies: "3 <= grade_of_pair <= 8"
  table: {by: grade_of_pair, rows: {3: 2.1, 4: 3.9, 5: 7.5, 6: 14.9, 7: 26.8, 8: 39.1}}

- clause: "1.5.3-2(a)"
  title: Accuracy constant for helical gears
  source: {lines: 309-320, table: Table 5.3-1}
  defines: K_1_helical
  empirical: true
  applies: "3 <= grade_of_pair <= 8"
  table: {by: grade_of_pair, rows: {3: 1.9, 4: 3.5, 5: 6.7, 6: 13.3, 7: 23.9, 8: 34.8}}

- {clause: "1.5.3-2(a)", title: Constant term for spur gears, source: {lines: 289-292}, defines: K_2_spur, formula: "0.0193"}

- clause: "1.5.3-2(a)"
  title: Constant term for helical gears
  source: {lines: 289-293}
  defines: K_2_helical
  evidence: reconstructed
  reason: The line is lost in our copy. M56's value stands in.
  formula: "0.0087"

- clause: "1.5.3-2(a)"
  title: Speed term
  source: {lines: 294-297}
  defines: K_3
  evidence: reconstructed
  reason: The formula is garbled in our copy, though its constants are legible. M56's form stands in.
  empirical: true
  cases:
    - {when: "y <= 0.2", value: "2.0"}
    - {when: "y > 0.2", value: "2.071 - 0.357*y"}

- clause: "1.5.3-2(a)"
  title: Dynamic factor of a spur gear
  topic: dynamics
  source: {lines: "283-287, 299"}
  defines: K_V2
  empirical: true
  formula: "1 + (K_1_spur/max(K_A*F_t/b, 100) + K_2_spur)*y*K_3"

- clause: "1.5.3-2(a)"
  title: Dynamic factor of a helical gear
  topic: dynamics
  source: {lines: "283-287, 299"}
  defines: K_V1
  empirical: true
  formula: "1 + (K_1_helical/max(K_A*F_t/b, 100) + K_2_helical)*y*K_3"

- clause: "1.5.3"
  title: Dynamic factor
  summary: Loads from the vibration of pinion against wheel. Outside the conditions of the simple method, ISO's Method B is used.
  source: {lines: 243-307}
  cites: ISO 6336-1:2019
  refers_to: [iso-6336/dynamics, iso-6336/stiffness]
  defines: K_V
  cases:
    - {when: "simple_method and eps_beta == 0", value: "K_V2"}
    - {when: "simple_method and 0 < eps_beta < 1", value: "K_V2 - eps_beta*(K_V2 - K_V1)"}
    - {when: "simple_method and eps_beta >= 1", value: "K_V1"}
    - {when: "not simple_method", value: "K_v_B", evidence: delegated}
  limits:
    - require: "K_V >= 1"
      then: refer
      message: The rule's method gives a dynamic factor below 1, which is impossible. Agree a value, such as Method B's, and give K_v.
      see: [K_V, K_v_B]
      estimate: {value: "K_v_B", basis: "K_v by Method B of ISO 6336-1"}
      favourable: "1"
    # The formula peaks at 2.071/(2*0.357). The margin of 7 % is rulekit's own.
    - require: "y <= 2.9 or not simple_method or K_V < 1 or K_V >= 0.93*K_v_B"
      then: warn
      message: The rule's dynamic factor is past its peak and falls as the speed rises. It is used as printed, but is more than 7 % below the value by Method B of ISO 6336-1.
      see: [K_V, K_v_B]
      source: {lines: 294-297, implied: [2.9, 0.93]}
  acknowledged:
    - kind: jump
      reason: The text changes to ISO's Method B outside the conditions of its own method, and the two do not meet.
    - kind: out_of_range
      reason: The text allows its formula up to a speed parameter of 10 m/s, but above 5.8 m/s it gives less than 1, so rulekit refers those cases.
