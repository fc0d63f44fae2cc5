- clause: "1.5.1"
  title: Application factor
  summary: Overloads from outside the gearing, where no measurement or analysis is at hand. A highly elastic coupling twists by more than 6°, and an elastic one by 2° to 6°. An electromagnetic coupling is counted as equal to a hydraulic one.
  source: {lines: 560-565, table: Table 1.5.1.3}
  defines: K_A
  cases:
    - {when: "service == main_propulsion and prime_mover == diesel and coupling in (hydraulic, electromagnetic)", value: "1.00"}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == high_elastic", value: "1.30"}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == elastic", value: "1.40"}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == other and coupling != elastic", value: "1.50"}
    - {when: "service == auxiliary and (prime_mover == electric_motor or (prime_mover == diesel and coupling in (hydraulic, electromagnetic)))", value: "1.00"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == high_elastic", value: "1.20"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == elastic", value: "1.30"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == other and coupling != elastic", value: "1.40"}
    - refer: "CCS's inland rules give no application factor for this prime mover in this service. Agree a factor with the society and give K_A."
      estimate: {value: "1.00", basis: "K_A = 1.00, the value of the nearest row (an electric motor in auxiliary service); an agreed value may be higher"}
      favourable: "1.00"
  limits:
    - require: "not ice_class"
      then: refer
      message: CCS's chapter on the gears of inland waterway ships does not allow for ice. Agree a K_A that allows for ice, and give it.
      favourable: "1.00"

- clause: "1.5.2"
  title: Load sharing factor
  summary: Uneven sharing between parallel paths, where no measurement or analysis is at hand. Any gear that is not epicyclic takes 1.
  source: {lines: 571-581}
  defines: K_gamma
  cases:
    - {when: "planets <= 3", value: "1.00"}
    - {when: "planets == 4", value: "1.20"}
    - {when: "planets == 5", value: "1.30"}
    - {when: "planets >= 6", value: "1.40"}

- {clause: "1.5.3.3", title: Speed parameter, topic: dynamics, source: {lines: 611}, defines: y, unit: m/s, formula: "V*z_1/100*sqrt(u^2/(1 + u^2))"}

- clause: "1.5.3.3"
  title: The simple method applies
  summary: Any gear below 3 m/s of the speed parameter. Up to 10 m/s, helix angles up to 30° and pinions of under 50 teeth, with solid or heavy wheels. Its table covers grades 3 to 8.
  topic: dynamics
  source: {lines: "606-626, 641"}
  defines: simple_method
  empirical: true
  evidence: corrected
  reason: Our copy garbles the limit on the helix angle. The next sentence, which admits angles above 30° at low speed, shows it.
  formula: "3 <= grade_of_pair <= 8 and (y < 3 or (y < 10 and beta <= 30 and z_1 < 50 and pinion.heavy_rim and wheel.heavy_rim))"

- clause: "1.5.3.3"
  title: Accuracy constant for spur gears
  source: {lines: 641-643, table: Table 1.5.3.3}
  cites: ISO 1328
  defines: K_1_spur
  empirical: true
  applies: "3 <= grade_of_pair <= 8"
  table: {by: grade_of_pair, rows: {3: 2.1, 4: 3.9, 5: 7.5, 6: 14.9, 7: 26.8, 8: 39.1}}

- clause: "1.5.3.3"
  title: Accuracy constant for helical gears
  source: {lines: 641-643, table: Table 1.5.3.3}
  defines: K_1_helical
  empirical: true
  applies: "3 <= grade_of_pair <= 8"
  table: {by: grade_of_pair, rows: {3: 1.9, 4: 3.5, 5: 6.7, 6: 13.3, 7: 23.9, 8: 34.8}}

- {clause: "1.5.3.3", title: Constant term for spur gears, source: {lines: 650}, defines: K_2_spur, formula: "0.0193"}
- {clause: "1.5.3.3", title: Constant term for helical gears, source: {lines: 656}, defines: K_2_helical, formula: "0.0087"}

- clause: "1.5.3.3"
  title: Speed term
  source: {lines: 662}
  defines: K_3
  empirical: true
  cases:
    - {when: "y <= 0.2", value: "2.0"}
    - {when: "y > 0.2", value: "2.071 - 0.357*y"}

- clause: "1.5.3.3(1)"
  title: Dynamic factor of a spur gear
  topic: dynamics
  source: {lines: 631-634}
  defines: K_valpha
  empirical: true
  evidence: corrected
  reason: Our copy garbles the product of speed and number of teeth. It is legible in the speed parameter of the same clause.
  formula: "1 + (K_1_spur/max(K_A*F_t/b, 100) + K_2_spur)*y*K_3"

- clause: "1.5.3.3(1)"
  title: Dynamic factor of a helical gear
  topic: dynamics
  source: {lines: 631-634}
  defines: K_vbeta
  empirical: true
  evidence: corrected
  reason: Our copy garbles the product of speed and number of teeth. It is legible in the speed parameter of the same clause.
  formula: "1 + (K_1_helical/max(K_A*F_t/b, 100) + K_2_helical)*y*K_3"

- clause: "1.5.3"
  title: Dynamic factor
  summary: Loads from the vibration of pinion against wheel. Outside the conditions of the simple method, ISO's Method B is used.
  source: {lines: 606-673, implied: 0}
  cites: ISO 6336-1
  refers_to: [iso-6336/dynamics, iso-6336/stiffness]
  defines: K_v
  cases:
    - {when: "simple_method and eps_beta == 0", value: "K_valpha"}
    - {when: "simple_method and 0 < eps_beta < 1", value: "K_valpha - eps_beta*(K_valpha - K_vbeta)"}
    - {when: "simple_method and eps_beta >= 1", value: "K_vbeta"}
    - {when: "not simple_method", value: "K_v_B", evidence: delegated}
  limits:
    - require: "K_v >= 1"
      then: refer
      message: The rule's method gives a dynamic factor below 1, which is impossible. Agree a value, such as Method B's, and give K_v.
      see: [K_v, K_v_B]
      estimate: {value: "K_v_B", basis: "K_v by Method B of ISO 6336-1"}
      favourable: "1"
    # The formula peaks at 2.071/(2*0.357). The margin of 7 % is rulekit's own.
    - require: "y <= 2.9 or not simple_method or K_v < 1 or K_v >= 0.93*K_v_B"
      then: warn
      message: The rule's dynamic factor is past its peak and falls as the speed rises. It is used as printed, but is more than 7 % below the value by Method B of ISO 6336-1.
      see: [K_v, K_v_B]
      source: {lines: 662, implied: [2.9, 0.93]}
  acknowledged:
    - {kind: jump, reason: "The text changes to ISO's Method B outside the conditions of its own method, and the two do not meet."}
    - {kind: out_of_range, reason: "The text allows its formula up to a speed parameter of 10 m/s, but above 5.8 m/s it gives less than 1, so rulekit refers those cases."}

- clause: "1.5.4.3"
  id: face_load_method
  title: Method for the face load factor
  summary: ISO's Method C, here with the mesh stiffness of 1.5.7.
  topic: distribution
  source: {lines: 677-699}
  cites: ISO 6336-1
  refers_to: [iso-6336/face-load, iso-6336/offset]

- clause: "1.5.4.3"
  title: Face width over tooth depth
  summary: The smaller of the two gears', on one helix, and at least 3.
  topic: distribution
  source: {lines: 707}
  defines: b_over_h
  symbol: (b/h)
  formula: "max(min(pinion.b_helix/pinion.h, wheel.b_helix/wheel.h), 3)"

- {clause: "1.5.4.3", title: Exponent of the face load factor, topic: distribution, source: {lines: 707}, defines: N, formula: "b_over_h^2/(1 + b_over_h + b_over_h^2)"}

- clause: "1.5.4.3"
  title: Face load factor for root stress
  summary: With relief of the tip or the root, it equals the factor for contact stress.
  source: {lines: 701-709}
  defines: K_Fbeta
  cases:
    - {when: "not tip_relief", value: "K_Hbeta^N"}
    - {when: "tip_relief", value: "K_Hbeta"}
  readings:
    end-relief-or-crowning:
      reason: Relief of the profile does not change the load along the face. UR M56 has end relief or crowning in this place, and the text may be a mistranslation of that.
      cases:
        - {when: "not ends_relieved", value: "K_Hbeta^N"}
        - {when: "ends_relieved", value: "K_Hbeta"}

- clause: "1.5.5.3"
  id: transverse_load_method
  title: Method for the transverse load factors
  summary: ISO's Method B, here with the mesh stiffness of 1.5.7.
  topic: distribution
  source: {lines: 762-774}
  cites: ISO 6336-1
  refers_to: iso-6336/transverse-load

- clause: "1.5.7.2"
  title: Flexibility of a pair of teeth
  summary: The profile shift of a ring counts as 0, and its virtual number of teeth is negative.
  topic: distribution
  source: {lines: 838}
  defines: q_prime
  unit: mm·µm/N
  empirical: true
  cases:
    - when: "internal"
      value: "0.04723 + 0.15551/z_n1 + 0.25791/z_n2 - 0.00635*x_1 - 0.11654*x_1/z_n1 + 0.00529*x_1^2"
    - value: "0.04723 + 0.15551/z_n1 + 0.25791/z_n2 - 0.00635*x_1 - 0.11654*x_1/z_n1 - 0.00193*x_2 - 0.24188*x_2/z_n2 + 0.00529*x_1^2 + 0.00182*x_2^2"

- {clause: "1.5.7.2", title: Basic rack factor of one gear, topic: distribution, source: {lines: 844}, defines: C_BS_gear, empirical: true, formula: "(1 + 0.5*(1.2 - h_fp/m_n))*(1 - 0.02*(20 - alpha_n))"}
- {clause: "1.5.7.2", title: Basic rack factor, topic: distribution, source: {lines: 850}, defines: C_BS, formula: "(pinion.C_BS_gear + wheel.C_BS_gear)/2"}

- clause: "1.5.7.2"
  title: Blank factor of a webbed gear
  topic: distribution
  source: {lines: 854-865}
  defines: C_R_gear
  formula: "1 + ln(min(max(b_s/b, 0.2), 1.2))/(5*exp(max(S_R/m_n, 1)/5))"

- clause: "1.5.7.2"
  title: Gear blank factor
  topic: distribution
  source: {lines: 866}
  defines: C_R
  cases:
    - {when: "given(pinion.b_s) and given(wheel.b_s)", value: "(pinion.C_R_gear + wheel.C_R_gear)/2", evidence: delegated, assumed: Blank factor taken as the mean of the two webbed gears}
    - {when: "given(pinion.b_s) and not given(wheel.b_s)", value: "pinion.C_R_gear"}
    - {when: "given(wheel.b_s) and not given(pinion.b_s)", value: "wheel.C_R_gear"}
    - {value: "1", assumed: Both gears are solid discs}

- clause: "1.5.7.2"
  title: Mesh stiffness by CCS's formula
  summary: The text also allows 10 % less for spur gears with a contact ratio under 1.2, and a flat 20 for ordinary steel disc gears. Neither is taken; give c_gamma to use one.
  topic: distribution
  source: {lines: 834}
  defines: c_gamma_CCS
  symbol: c_gamma
  unit: N/(mm·µm)
  empirical: true
  formula: "0.8/q_prime*C_BS*C_R*cos(beta)*(0.75*eps_alpha + 0.25)"
