- clause: "5(1)"
  title: Application factor
  summary: Overloads from outside the gearing. KR may accept a calculated or measured value in place of the table.
  source: {table: Table 1}
  obligation: {level: may, to: find K_A by measurement or analysis if KR agrees}
  defines: K_A
  cases:
    - {when: "service == main_propulsion and prime_mover == diesel and coupling in (hydraulic, electromagnetic)", value: "1.00"}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == high_elastic", value: "1.30"}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == other", value: "1.50"}
    - {when: "service == auxiliary and (prime_mover == electric_motor or (prime_mover == diesel and coupling in (hydraulic, electromagnetic)))", value: "1.00"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == high_elastic", value: "1.20"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == other", value: "1.40"}
    - refer: Table 1 of KR's annex has no row for this prime mover in this service. Agree a value and give K_A.
      estimate: {value: "1.00", basis: "K_A = 1.00, the value of the nearest row (an electric motor in auxiliary service); an agreed value may be higher"}
      favourable: "1.00"
  limits:
    - {require: "not ice_class", then: warn, message: "KR's annex does not mention ice, so this rating includes no ice load. The requirements of the ice class must be checked separately, a Polar Class under iacs-i3."}

- clause: "5(2)"
  title: Load sharing factor
  summary: The table covers planetary gears only. A single load path is taken as 1. KR may accept a calculated or measured value.
  source: {table: Table 2}
  obligation: {level: may, to: find K_γ by measurement or analysis if KR agrees}
  defines: K_gamma
  cases:
    - {when: "planets <= 3", value: "1.0"}
    - {when: "planets == 4", value: "1.2"}
    - {when: "planets == 5", value: "1.3"}
    - {when: "planets >= 6", value: "1.4"}
  limits:
    - require: "not double_helical and (not given(turbine_train) or turbine_train not in (dual_tandem, dual_tandem_articulated))"
      then: agree
      message: KR's annex counts a double helical or dual tandem gear as having several load paths, but gives no load sharing factor for it. Give K_gamma if a value is agreed.
      see: K_gamma

- {clause: "5(3)(A)", title: Speed parameter, topic: dynamics, defines: y, unit: m/s, formula: "v*z_1/100*sqrt(u^2/(1 + u^2))"}

- clause: "5(3)(A)"
  title: The formula of the annex applies
  summary: Item (a) admits pinions of under 50 teeth with solid or heavy wheels, below 10 m/s of the speed parameter and up to a helix angle of 30°. Item (b) admits any gear below 3 m/s, and steeper helices. Table 3 covers grades 3 to 8.
  topic: dynamics
  defines: simple_method
  empirical: true
  formula: "3 <= grade_of_pair <= 8 and (y < 3 or (y < 10 and z_1 < 50 and pinion.heavy_rim and wheel.heavy_rim))"
  readings:
    steep-helix-only-below-3:
      formula: "3 <= grade_of_pair <= 8 and (y < 3 or (y < 10 and beta <= 30 and z_1 < 50 and pinion.heavy_rim and wheel.heavy_rim))"
      evidence: printed
      reason: Item (b) can also mean that a helix angle above 30° is admitted only below 3 m/s.

- clause: "5(3)(B)(a)"
  title: Accuracy constant for spur gears
  summary: The grade is that of the less accurate gear.
  source: {table: Table 3}
  cites: ISO 1328-1:2013
  defines: K_1_spur
  empirical: true
  applies: "3 <= grade_of_pair <= 8"
  table: {by: grade_of_pair, rows: {3: 2.1, 4: 3.9, 5: 7.5, 6: 14.9, 7: 26.8, 8: 39.1}}

- clause: "5(3)(B)(a)"
  title: Accuracy constant for helical gears
  source: {table: Table 3}
  defines: K_1_helical
  empirical: true
  applies: "3 <= grade_of_pair <= 8"
  table: {by: grade_of_pair, rows: {3: 1.9, 4: 3.5, 5: 6.7, 6: 13.3, 7: 23.9, 8: 34.8}}

- {clause: "5(3)(B)(a)", title: Constant term for spur gears, defines: K_2_spur, formula: "0.0193"}
- {clause: "5(3)(B)(a)", title: Constant term for helical gears, defines: K_2_helical, formula: "0.0087"}

- clause: "5(3)(B)(a)"
  title: Speed term
  defines: K_3
  empirical: true
  cases:
    - {when: "y <= 0.2", value: "2.0"}
    - {when: "y > 0.2", value: "2.071 - 0.357*y"}

- {clause: "5(3)(B)(a)", title: Dynamic factor of a spur gear, topic: dynamics, defines: K_Valpha, empirical: true, formula: "1 + (K_1_spur/max(K_A*F_t/b, 100) + K_2_spur)*y*K_3"}
- {clause: "5(3)(B)(a)", title: Dynamic factor of a helical gear, topic: dynamics, defines: K_Vbeta, empirical: true, formula: "1 + (K_1_helical/max(K_A*F_t/b, 100) + K_2_helical)*y*K_3"}

- clause: "5(3)"
  title: Dynamic factor
  summary: A helical gear with an overlap ratio below 1 lies between the two values. Gears that the formula does not cover take ISO's Method B.
  cites: ISO 6336-1:2019
  refers_to: [iso-6336/dynamics, iso-6336/stiffness]
  defines: K_V
  cases:
    - {when: "simple_method and eps_beta == 0", value: "K_Valpha"}
    - {when: "simple_method and eps_beta >= 1", value: "K_Vbeta"}
    - {when: "simple_method and 0 < eps_beta < 1", value: "K_Valpha - eps_beta*(K_Valpha - K_Vbeta)"}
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
  acknowledged:
    - kind: jump
      reason: The annex's formula and ISO's Method B do not meet where 5(3)(A) changes between them.
    - kind: out_of_range
      reason: The annex admits its formula up to a speed parameter of 10 m/s. Above 5.8 m/s the formula gives less than 1, so rulekit refers those cases.

- clause: "5(4)"
  id: face_load_method
  title: Method for the face load factor
  summary: ISO's Method C. KR may accept a calculated or measured value.
  topic: distribution
  cites: ISO 6336-1:2019
  refers_to: [iso-6336/face-load, iso-6336/offset]

- clause: "5(4)(A)"
  title: Face width over tooth depth
  summary: The lower ratio of the two gears, but at least 3. A double helical gear counts one helix.
  topic: distribution
  defines: b_over_h
  symbol: (b/h)
  formula: "max(min(pinion.b_helix/pinion.h, wheel.b_helix/wheel.h), 3)"

- {clause: "5(4)(A)", title: Exponent of the face load factor, topic: distribution, defines: N, formula: "b_over_h^2/(1 + b_over_h + b_over_h^2)"}

- clause: "5(4)"
  title: Face load factor for root stress
  defines: K_Fbeta
  cases:
    - {when: "not ends_relieved", value: "K_Hbeta^N"}
    - {when: "ends_relieved", value: "K_Hbeta"}

- clause: "5(5)"
  id: transverse_load_method
  title: Method for the transverse load factors
  summary: ISO's Method B. KR may accept calculated or measured values.
  topic: distribution
  cites: ISO 6336-1:2019
  refers_to: iso-6336/transverse-load
