- clause: Chapter 3
  id: rest_of_section
  title: Construction, shafts and tests
  summary: 401, 402 and 404 to 407 are the same for both methods of rating.
  topic: scope
  refers_to: [kr/1-general, kr/6-shafts]

- clause: "403.1"
  title: Application
  summary: External cylindrical gears with involute teeth. Other profiles follow AGMA, ISO or an equivalent (Guidance 403.1).
  topic: scope
  requirement: kinds_of_gear

- clause: "403.4"
  title: Special approval
  summary: KR may approve a gear that does not meet 403.2 and 403.3, on full data and a strength calculation. That calculation may follow Annex 5-4 (Guidance 403.3), which is the rule set kr.
  topic: scope
  requirement: detailed_evaluation

- {clause: "403.2", id: geometry, title: Geometry, summary: The text uses plain involute geometry without printing it., topic: geometry, refers_to: geometry/mesh}
- {clause: "403.2", title: Common face width, defines: b_common, evidence: delegated, formula: "min(pinion.b, wheel.b)"}
- {clause: "403.2", title: Effective face width, topic: geometry, defines: b, symbol: b, unit: cm, empirical: true, formula: "b_common/10"}

- clause: "403.2"
  title: Pitch circle diameter of the pinion
  topic: geometry
  defines: d_1
  symbol: d_1
  unit: cm
  empirical: true
  evidence: delegated
  reason: The text does not say which pitch circle it means. We take the working circle, on which the two gears roll.
  formula: "pinion.d*cos(alpha_t)/cos(alpha_tw)/10"
  readings:
    reference-circle: {formula: "pinion.d/10", evidence: delegated, reason: The reference circle is also called the pitch circle.}
  limits:
    - {require: "not internal", then: refer, message: "KR 403 covers external gears only. Rate this mesh by Annex 5-4 (kr)."}

- clause: "403.2"
  title: Tangential load at the maximum continuous output
  defines: P_MCR
  empirical: true
  formula: "1.91*P/(n_1*d_1*b)*10^6"
  limits:
    - {require: "planets == 0", then: warn, message: "KR 403 has no factor for uneven sharing of the load between planets. Annex 5-4 (kr) has such a factor.", see: planets}
    - {require: "not ice_class", then: warn, message: "KR 403 does not mention ice, so this rating includes no ice load. The requirements of the ice class must be checked separately, a Polar Class under iacs-i3."}

- clause: "403.2"
  title: External load coefficient of the table
  summary: A mesh of a multiple stage turbine or motor drive takes 1.00, unless an effective flexible coupling joins it to the shafting.
  topic: load
  source: {table: Table 5.3.4}
  defines: K_1_table
  symbol: K_1
  cases:
    - {when: "service == main_propulsion and prime_mover in (steam_turbine, electric_motor) and not behind_flexible_coupling", value: "1.00"}
    - {when: "service == main_propulsion and prime_mover in (steam_turbine, electric_motor) and behind_flexible_coupling", value: "1.10"}
    - {when: "service == auxiliary and prime_mover in (steam_turbine, electric_motor)", value: "1.15"}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling in (hydraulic, electromagnetic)", value: "1.00"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling in (hydraulic, electromagnetic)", value: "1.15"}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == high_elastic", value: "0.90"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == high_elastic", value: "1.05"}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == elastic", value: "0.80"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == elastic", value: "0.95"}
    - {when: "service == main_propulsion and prime_mover == diesel and coupling == rigid", value: "0.50"}
    - {when: "service == auxiliary and prime_mover == diesel and coupling == rigid", value: "0.60"}
    - when: "service == main_propulsion and prime_mover == diesel and coupling == other and coupling not in (elastic, rigid)"
      value: "0.50"
      assumed: &rigid "The coupling is rated as rigid, which allows the least load. State 'coupling: elastic' if it is elastic"
    - when: "service == auxiliary and prime_mover == diesel and coupling == other and coupling not in (elastic, rigid)"
      value: "0.60"
      assumed: *rigid
    - refer: Table 5.3.4 of KR's rules has no row for a gas turbine. Give peak_load_ratio.
      estimate: {value: "1.00", basis: "K_1 = 1.00, the lowest value for a steam turbine"}
      favourable: "1.15"

- clause: "403.2"
  title: Share of the table's coefficient for a pinion with several wheels
  topic: load
  source: {table: Table 5.3.4}
  defines: several_wheels
  cases:
    - {when: "pinion.meshes > 2", value: "0.9"}
    - {when: "pinion.meshes <= 2", value: "1"}
  readings:
    two-or-more:
      evidence: printed
      reason: Note 3 says more than two wheels, but Table 5.3.6 knows no pinion with more than two. The note may mean two or more.
      cases:
        - {when: "pinion.meshes >= 2", value: "0.9"}
        - {when: "pinion.meshes < 2", value: "1"}

- clause: Guidance 403.2
  title: The allowance for a small fast engine applies
  summary: A main engine of up to 257 kW and from 1300 rpm, with a proven gear and a proven elastic coupling. rulekit takes the pinion's speed as the engine's.
  topic: load
  defines: small_engine
  empirical: true
  formula: "proven_small_drive and service == main_propulsion and prime_mover == diesel and coupling in (high_elastic, elastic) and P*pinion.meshes <= 257 and n_1 >= 1300"

- clause: "403.2"
  title: External load coefficient
  summary: It falls as the load fluctuates more. The table is for a drive whose peak load cannot be calculated.
  defines: K_1
  cases:
    - when: "given(peak_load_ratio)"
      value: "1.10/peak_load_ratio"
      evidence: corrected
      reason: The copy that was read garbles the fraction. Its symbols give 1.10 P_MCR/P_max, which falls with the fluctuation as Table 5.3.4 does.
    - {when: "not given(peak_load_ratio) and small_engine", value: "1.0"}
    - {when: "not given(peak_load_ratio) and not small_engine", value: "several_wheels*K_1_table"}
  acknowledged:
    - kind: jump
      reason: The allowance of Guidance 403.2 ends at 257 kW and at 1300 rpm.

- {clause: "403.2", title: Pitch diameter times speed, summary: It is the same for both gears., topic: dynamics, defines: d_times_n, symbol: dn, empirical: true, formula: "d_1*n_1/1000"}

- clause: "403.2"
  title: Overlap ratio
  summary: A double helical gear counts one helix.
  source: {table: Table 5.3.5}
  topic: dynamics
  defines: eps
  empirical: true
  cases:
    - {when: "double_helical", value: "10*(b/2)*sin(beta_0)/(pi*M)"}
    - {when: "not double_helical", value: "10*b*sin(beta_0)/(pi*M)"}

- clause: "403.2"
  title: Teeth as accurate as shaved or ground teeth
  topic: accuracy
  source: {table: Table 5.3.5}
  defines: finely_finished
  cases:
    - {when: "given(finishing)", value: "finishing in (shaved, ground)"}
    - {value: "false", assumed: "The teeth are rated as hobbed, which allows the least load. State 'finishing: ground' or 'finishing: shaved' if they are"}

- clause: "403.2"
  title: Accuracy constant
  summary: The table does not mention a pair with two finishes. The coarser finish is taken.
  topic: dynamics
  source: {table: Table 5.3.5}
  defines: k_2
  cases:
    - {when: "pinion.finely_finished and wheel.finely_finished and eps >= 1.25", value: "0.044"}
    - {when: "pinion.finely_finished and wheel.finely_finished and eps < 1.25", value: "0.088"}
    - {when: "not (pinion.finely_finished and wheel.finely_finished) and eps >= 1.25", value: "0.11"}
    - {when: "not (pinion.finely_finished and wheel.finely_finished) and eps < 1.25", value: "0.22"}
  acknowledged:
    - kind: jump
      reason: Table 5.3.5 doubles the constant below an overlap ratio of 1.25.

- {clause: "403.2", title: Internal load value, defines: K_2, empirical: true, formula: "k_2*d_times_n^0.8"}

- clause: "403.2"
  title: Total face width of the pinion
  summary: It includes the gap of a double helical gear.
  topic: distribution
  defines: b_t
  unit: cm
  empirical: true
  cases:
    - {when: "double_helical", value: "(pinion.b + gap)/10"}
    - {when: "not double_helical", value: "pinion.b/10"}

- clause: "403.2"
  title: Constant of the face width coefficient
  topic: distribution
  source: {table: Table 5.3.6}
  defines: k_3
  empirical: true
  cases:
    - {when: "pinion.meshes == 1", value: "0.01"}
    - {when: "pinion.meshes == 2 and given(pinion.mesh_angle) and pinion.mesh_angle == 180", value: "0.003"}
    - value: "0.01"
      evidence: delegated
      reason: The table has rows only for one wheel and for two opposite wheels. We take the larger constant for any other pinion.
      assumed: The pinion takes the larger constant of Table 5.3.6. The smaller needs two wheels and a pinion.mesh_angle of 180°
  acknowledged:
    - kind: jump
      reason: Table 5.3.6 has the smaller constant only for wheels that are exactly opposite.

- clause: "403.2"
  title: Face width coefficient
  defines: K_3
  evidence: corrected
  reason: The copy that was read garbles the fraction in the bracket. Its symbols, and the words before it, give the face width over the pitch diameter.
  formula: "1 - k_3*(b_t/d_1)^3"
  limits:
    - {require: "K_3 > 0", then: refer, message: The face is too wide for KR 403 to allow any load. Rate this mesh by Annex 5-4 (kr)., see: [b_t, d_1]}
