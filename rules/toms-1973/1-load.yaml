- clause: Symbols and terms
  id: geometry
  title: Symbols
  summary: The geometry behind the symbols is plain involute geometry.
  topic: geometry
  source: {lines: 105-163}
  refers_to: geometry

- {clause: Symbols and terms, title: Common face width, source: {lines: 134}, defines: b, evidence: delegated, formula: "min(pinion.b, wheel.b)"}
- {clause: Symbols and terms, title: Load on unit face width, topic: load, source: {lines: 134}, defines: W, unit: N/mm, formula: "F_t/b"}
- {clause: Symbols and terms, title: Normal pitch, topic: geometry, source: {lines: 124-126}, defines: p_n, unit: mm, formula: "pi*m_n"}

- clause: Symbols and terms
  title: Length over the face
  summary: It includes the gap of a double helical gear.
  topic: distribution
  source: {lines: 108}
  defines: B
  unit: mm
  cases:
    - {when: "double_helical", value: "b + gap"}
    - {value: "b"}

- {clause: Dynamic factors, title: Pitch line speed, source: {lines: 242-244}, defines: v, empirical: true, formula: "pi/60*d_1*(n_1/1000)"}
- {clause: Dynamic factors, title: Pinion diameter times speed, topic: dynamics, source: {lines: 244-246}, defines: dN, unit: m·rpm, empirical: true, formula: "d_1*(n_1/1000)"}

- clause: Dynamic factors
  title: Dynamic factor
  summary: The paper gives its reciprocal as a straight line, which is well below 1 even at rest.
  source: {lines: 232-250}
  defines: K_V
  empirical: true
  cases:
    - {when: "dN < 13000", value: "17500/(13000 - dN)"}
    - {refer: "The line for the dynamic factor ends below this speed."}
  limits:
    - {require: "20 <= v <= 100", then: warn, message: "The discussion puts the range of the two speed lines at 20 to 100 m/s.", source: {lines: 651-653}}

- clause: Dynamic factors
  title: Speed factor
  summary: The paper gives only Z_V²/K_V, as a straight line. This is that line solved for Z_V.
  source: {lines: 246-248}
  defines: Z_V
  empirical: true
  formula: "sqrt(K_V*(1 + dN/5850))"

- clause: Table IV
  title: Application factor
  summary: The table holds the reciprocal, a factor on the permissible load, as the author's reply confirms. Its datum is the primary mesh of a tandem turbine gear, which the reply puts at 110 % of the mean load, so the figures cannot be set against today's K_A. An electromagnetic slip coupling is taken as the equivalent of a hydraulic one. The last turbine entry, 0.97, is used as printed, though the other rows would suggest about 0.90.
  source: {lines: "252-278, 899-903", table: Table IV}
  defines: K_I
  cases:
    - {when: "service == auxiliary", value: "1/1.30", source: {lines: "267, 901"}}
    - {when: "service == main_propulsion and prime_mover == diesel and not multi_engine and coupling in (hydraulic, electromagnetic)", value: "1/1.10", source: {lines: "264, 901"}}
    - {when: "service == main_propulsion and prime_mover == diesel and not multi_engine and coupling == high_elastic", value: "1/1.00", source: {lines: "265, 901"}}
    - {when: "service == main_propulsion and prime_mover == diesel and not multi_engine and coupling == other", value: "1/0.85", source: {lines: "266, 901"}}
    - {when: "service == main_propulsion and prime_mover == diesel and multi_engine and coupling in (hydraulic, electromagnetic)", value: "1/0.97", source: {lines: "264, 901"}}
    - {when: "service == main_propulsion and prime_mover == diesel and multi_engine and coupling == high_elastic", value: "1/0.88", source: {lines: "265, 901"}}
    - {when: "service == main_propulsion and prime_mover == diesel and multi_engine and coupling == other", value: "1/0.74", source: {lines: "266, 901"}}
    - {when: "service == main_propulsion and prime_mover in (steam_turbine, gas_turbine) and turbine_train == tandem and reduction == primary", value: "1/1.00", source: {lines: "259, 901"}}
    - {when: "service == main_propulsion and prime_mover in (steam_turbine, gas_turbine) and turbine_train == tandem and reduction == secondary", value: "1/0.88", source: {lines: "259, 901"}}
    - {when: "service == main_propulsion and prime_mover in (steam_turbine, gas_turbine) and turbine_train == dual_tandem and reduction == primary", value: "1/0.93", source: {lines: "260, 901"}}
    - {when: "service == main_propulsion and prime_mover in (steam_turbine, gas_turbine) and turbine_train == dual_tandem and reduction == secondary", value: "1/0.81", source: {lines: "260, 901"}}
    - {when: "service == main_propulsion and prime_mover in (steam_turbine, gas_turbine) and turbine_train == tandem_articulated and reduction == primary", value: "1/1.10", source: {lines: "261, 901"}}
    - {when: "service == main_propulsion and prime_mover in (steam_turbine, gas_turbine) and turbine_train == tandem_articulated and reduction == secondary", value: "1/0.97", source: {lines: "261, 901"}}
    - {when: "service == main_propulsion and prime_mover in (steam_turbine, gas_turbine) and turbine_train == dual_tandem_articulated and reduction == primary", value: "1/1.02", source: {lines: "262, 901"}}
    - {when: "service == main_propulsion and prime_mover in (steam_turbine, gas_turbine) and turbine_train == dual_tandem_articulated and reduction == secondary", value: "1/0.97", source: {lines: "262, 901"}}
    - when: "service == main_propulsion and prime_mover == electric_motor"
      refer: Table IV has no electric main drive.
      estimate: {value: "1/1.00", basis: "the datum of Table IV, which is the primary mesh of a tandem turbine gear"}
      favourable: "1/1.30"
  limits:
    - {require: "not ice_class", then: warn, message: "Ice loads were set by statute and the paper gives no figure, so none is included."}
    - require: "service == auxiliary or prime_mover != gas_turbine"
      then: refer
      message: The turbine rows of Table IV come from steam turbines. The paper does not mention gas turbines.
      estimate: {basis: the row of Table IV for the same gear with a steam turbine}
      favourable: "1/1.30"

- clause: Application factor
  title: Torque variation and couplings
  summary: The peak torque of an oil engine drive stays within 133 % of the mean. A coupling counts as highly elastic by its effect on the whole installation, not by its type; about 6° of twist, or strong damping, is expected of it.
  topic: load
  source: {lines: "269, 280-284"}
  requirement: critical_speed

- clause: Ice navigation
  title: Ice class
  summary: The Baltic and Canadian regulations raise the design torque, each in its own way.
  topic: load
  source: {lines: 457-463}
  requirement: ice_loads
  applies: ice_class

- clause: Load distribution factor
  title: Share of the load allowed for the face width
  summary: A gear counts as corrected if the pinion's deflection is compensated in some way. rulekit takes only helix correction, the usual way, to do so.
  topic: distribution
  source: {lines: 286-312}
  defines: K_3_1973
  symbol: K_3
  cases:
    - {when: "lead_modification != helix_correction", value: "1 - 1/16*(B/d_1)^2"}
    - {when: "lead_modification == helix_correction", value: "1 - 1/90*(B/d_1)^3"}
  limits:
    - {require: "K_3_1973 > 0", then: refer, message: The face is too wide for the formula to allow any load., see: [B, d_1], source: {lines: 299-305, implied: 0}}

- {clause: Load distribution factor, title: Face load factor for contact stress, source: {lines: 299-305}, defines: K_Hbeta, formula: "1/K_3_1973"}
- {clause: Load distribution factor, title: Face load factor for root stress, source: {lines: 299-305}, defines: K_Fbeta, formula: "1/K_3_1973"}

- clause: Load distribution factor
  title: Guide to misalignment
  summary: Earlier practice saw no need for correction up to a tooth opening of 15 µm in a primary mesh and 25 µm in a secondary one.
  topic: distribution
  source: {lines: 290}
  requirement: misalignment_guide
  limits:
    - require: "not given(tooth_opening) or lead_modification == helix_correction or (reduction == primary and tooth_opening <= 15) or (reduction == secondary and tooth_opening <= 25)"
      then: warn
      message: The tooth opening is above the old guide for uncorrected gears, 15 µm in a primary mesh and 25 µm in a secondary mesh.
