- clause: "2.3.2"
  title: Application factor
  summary: Overloads from outside the gearing. The text does not define an elastic coupling, so only a highly elastic one is counted. It has no row for an electromagnetic coupling, which falls under the other types.
  source: {table: Table 3}
  defines: K_A
  cases:
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == hydraulic", value: "1.00"}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == high_elastic", value: "1.30"}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == other and coupling != elastic", value: "1.50"}
    - when: "service == main_propulsion and prime_mover == diesel and coupling == elastic"
      value: "1.50"
      evidence: delegated
      reason: Table 3 does not define its elastic coupling. UR M56 gives the same values to a highly elastic coupling only, and we follow it.
      assumed: A coupling that is elastic, but not highly elastic, takes RINA's row for other couplings
      readings:
        any-elastic-coupling: {formula: "1.30", evidence: printed, reason: "The row of Table 3 says elastic, not highly elastic."}
    - when: "service == main_propulsion and prime_mover == diesel and coupling == electromagnetic"
      value: "1.50"
      readings:
        slip-coupling: {formula: "1.00", evidence: printed, reason: "The row for a hydraulic coupling may be meant for any slip coupling, as in UR M56."}
    - {when: "service == main_propulsion and prime_mover in (gas_turbine, steam_turbine)", value: "1.00"}
    - {when: "service == main_propulsion and prime_mover == electric_motor", value: "1.00"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == hydraulic", value: "1.00"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == high_elastic", value: "1.20"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == other and coupling != elastic", value: "1.40"}
    - when: "service == auxiliary and prime_mover == diesel and coupling == elastic"
      value: "1.40"
      evidence: delegated
      reason: Table 3 does not define its elastic coupling. UR M56 gives the same values to a highly elastic coupling only, and we follow it.
      assumed: A coupling that is elastic, but not highly elastic, takes RINA's row for other couplings
      readings:
        any-elastic-coupling: {formula: "1.20", evidence: printed, reason: "The row of Table 3 says elastic, not highly elastic."}
    - when: "service == auxiliary and prime_mover == diesel and coupling == electromagnetic"
      value: "1.40"
      readings:
        slip-coupling: {formula: "1.00", evidence: printed, reason: "The row for a hydraulic coupling may be meant for any slip coupling, as in UR M56."}
    - {when: "service == auxiliary and prime_mover == electric_motor", value: "1.00"}
    - refer: "RINA gives no application factor for a turbine in auxiliary service. Agree a factor with the society and give K_A."
      estimate: {value: "1.00", basis: "K_A = 1.00, the value of the nearest row (a turbine in main propulsion); an agreed value may be higher"}
      favourable: "1.00"
  limits:
    - require: "not ice_class"
      then: refer
      message: With an ice notation, Part F, Chapter 9 of RINA's rules also applies, and rulekit does not hold it. Give a K_A that allows for ice. For a Polar Class, see also iacs-i3.
      favourable: "1.00"

- clause: "2.3.3"
  title: Load sharing factor
  summary: Uneven sharing between the paths of a dual tandem or epicyclic gear. An articulated gear is one with quill shafts. A single path is taken as 1.
  source: {table: Table 4}
  defines: K_gamma
  cases:
    - {when: "planets == 0 and given(turbine_train) and turbine_train == dual_tandem", value: "1.15"}
    - {when: "planets == 0 and given(turbine_train) and turbine_train == dual_tandem_articulated", value: "1.10"}
    - {when: "planets == 4", value: "1.20"}
    - {when: "planets == 5", value: "1.30"}
    - {when: "planets >= 6", value: "1.40"}
    - {value: "1.00"}

- clause: "2.3.4"
  title: Speed parameter
  topic: dynamics
  defines: y
  unit: m/s
  formula: "v*z_1/100*sqrt(u^2/(1 + u^2))"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.3.4"
  title: The simple method applies
  summary: Any gear below 3 m/s of the speed parameter. Up to 10 m/s, helix angles up to 30° and pinions of under 50 teeth, with solid or heavy wheels. Table 6 covers grades 3 to 8.
  topic: dynamics
  defines: simple_method
  empirical: true
  formula: "3 <= Q <= 8 and (y < 3 or (y < 10 and beta <= 30 and z_1 < 50 and pinion.heavy_rim and wheel.heavy_rim))"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.3.4"
  title: Accuracy constant for spur gears
  source: {table: Table 6}
  cites: ISO 1328-1:2013
  defines: K_1_spur
  empirical: true
  applies: "3 <= Q <= 8"
  cases:
    - when: "Q < 8"
      table: {by: Q, rows: {3: 2.1, 4: 3.9, 5: 7.5, 6: 14.9, 7: 26.8}}
    - when: "Q == 8"
      value: "39.1"
      evidence: corrected
      reason: The text has 30,1, which is below the 34,8 of helical gears. At every other grade the spur value is about 1.12 times the helical value, as is the 39.1 of UR M56. It was not checked against the printed page.
      readings: {as-printed: "30.1"}

- clause: "2.3.4"
  title: Accuracy constant for helical gears
  source: {table: Table 6}
  defines: K_1_helical
  empirical: true
  applies: "3 <= Q <= 8"
  table: {by: Q, rows: {3: 1.9, 4: 3.5, 5: 6.7, 6: 13.3, 7: 23.9, 8: 34.8}}

- {clause: "2.3.4", title: Constant term for spur gears, source: {table: Table 5}, defines: K_2_spur, formula: "0.0193"}
- {clause: "2.3.4", title: Constant term for helical gears, source: {table: Table 5}, defines: K_2_helical, formula: "0.0087"}

- clause: "2.3.4"
  title: Speed term
  defines: K_3
  empirical: true
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
  cases:
    - {when: "y <= 0.2", value: "2.0"}
    - {when: "y > 0.2", value: "2.071 - 0.357*y"}

- clause: "2.3.4"
  title: Dynamic factor of a spur gear
  summary: The text sets no lower limit on the load on unit face width.
  topic: dynamics
  source: {table: Table 5}
  defines: K_Valpha
  empirical: true
  formula: "1 + (K_1_spur/(K_A*F_t/b) + K_2_spur)*y*K_3"
  acknowledged: [{kind: dimension, reason: "K_1 is a load on unit face width in N/mm, although Table 6 gives it no unit."}]
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.3.4"
  title: Dynamic factor of a helical gear
  topic: dynamics
  source: {table: Table 5}
  defines: K_Vbeta
  empirical: true
  formula: "1 + (K_1_helical/(K_A*F_t/b) + K_2_helical)*y*K_3"
  acknowledged: [{kind: dimension, reason: "K_1 is a load on unit face width in N/mm, although Table 6 gives it no unit."}]
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.3.4"
  title: Dynamic factor
  summary: Loads from the vibration of pinion against wheel. Outside the conditions of Table 5, ISO's Method B is used.
  source: {table: Table 5}
  cites: ISO 6336-1:2019
  refers_to: [iso-6336/dynamics, iso-6336/stiffness]
  defines: K_V
  empirical: true
  cases:
    - {when: "simple_method and eps_beta == 0", value: "K_Valpha"}
    - when: "simple_method and 0 < eps_beta < 1"
      value: "K_Valpha - eps_beta*(K_Valpha - K_Vbeta)"
      evidence: corrected
      reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
    - {when: "simple_method and eps_beta >= 1", value: "K_Vbeta"}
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
    - require: "not simple_method or K_A*F_t/b >= 100"
      then: warn
      message: The teeth carry less than 100 N/mm. RINA's formula is used as printed. UR M56 takes 100 N/mm for such a gear, which gives a lower dynamic factor.
      see: K_V
  acknowledged:
    - {kind: jump, reason: "The text changes to ISO's Method B outside the conditions of its own method, and the two do not meet."}
    - {kind: out_of_range, reason: "The text allows its formula up to a speed parameter of 10 m/s, but above 5.8 m/s it gives less than 1, so rulekit refers those cases."}

- clause: "2.3.5 b)"
  id: face_load_method
  title: Method for the face load factor
  summary: ISO's Method C, under RINA's own mean load. The maker documents the value.
  topic: distribution
  cites: ISO 6336-1:2019
  refers_to: [iso-6336/face-load, iso-6336/offset]

- clause: "2.3.5 b)"
  title: Load on unit face width behind the mean load
  summary: RINA's mean load F_m is this load times the width and the dynamic factor. Unlike ISO's, it has no load sharing factor.
  topic: distribution
  defines: w_A
  unit: N/mm
  formula: "F_t*K_A/b"

- clause: "2.3.5 c)"
  title: Face width over tooth depth
  summary: The smaller of the two gears', on one helix, and at least 3.
  topic: distribution
  defines: b_over_h
  symbol: (b/h)
  formula: "max(min(pinion.b_helix/pinion.h, wheel.b_helix/wheel.h), 3)"

- clause: "2.3.5 c)"
  title: Exponent of the face load factor
  topic: distribution
  defines: N
  formula: "b_over_h^2/(1 + b_over_h + b_over_h^2)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.3.5 c), d)"
  title: Face load factor for root stress
  defines: K_Fbeta
  cases:
    - {when: "not ends_relieved", value: "K_Hbeta^N"}
    - {when: "ends_relieved", value: "K_Hbeta"}

- clause: "2.3.6"
  id: transverse_load_method
  title: Method for the transverse load factors
  summary: ISO's Method B.
  topic: distribution
  cites: ISO 6336-1:2019
  refers_to: iso-6336/transverse-load

- clause: "2.3.6"
  title: Mean load on unit face width in Method B
  summary: It is ISO's, with the load sharing factor.
  topic: distribution
  defines: w_m_ISO
  unit: N/mm
  evidence: delegated
  formula: "w_ISO*K_V"
