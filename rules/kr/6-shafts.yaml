# 404 and 405 hold for both methods of rating, so kr-403 takes in this file.
- clause: "203"
  title: Factor for the kind of installation
  summary: The text gives 95 for intermediate shafts. 404.1 applies the formula to gear shafts, and rulekit applies the same factor to them. An electromagnetic coupling is not named beside the hydraulic one.
  topic: shafts
  defines: F_installation
  symbol: F
  cases:
    - {when: "prime_mover in (steam_turbine, gas_turbine) or (prime_mover == electric_motor and service == main_propulsion) or (prime_mover == diesel and coupling == hydraulic)", value: "95"}
    - {when: "prime_mover == diesel and coupling not in (hydraulic, electromagnetic)", value: "100"}
    - when: "prime_mover == diesel and coupling == electromagnetic"
      value: "100"
      readings:
        slip-coupling: {formula: "95", evidence: printed, reason: "The text calls the hydraulic coupling a slip type, and Table 5.3.4 puts both couplings in one row."}
    - when: "prime_mover == electric_motor and service == auxiliary"
      value: "100"
      evidence: delegated
      reason: The text names electric propulsion, but no auxiliary motor. We take the larger factor.
      assumed: The shafts of an auxiliary gear with an electric motor take the larger factor F of 203

- clause: "203"
  title: Factor for the design of the shaft
  summary: The notes to the table limit the sizes of keyways, holes and slots. They are not checked.
  topic: shafts
  source: {table: Table 5.3.1}
  defines: K_1_shaft
  symbol: K_1
  cases:
    - when: "not given(shaft_feature)"
      value: "1.20"
      assumed: The shaft is rated as slotted, which needs the largest diameter. Give shaft_feature
    - {when: "given(shaft_feature) and shaft_feature == plain", value: "1.00"}
    - {when: "given(shaft_feature) and shaft_feature in (keyway, radial_hole)", value: "1.10"}
    - {when: "given(shaft_feature) and shaft_feature == slot", value: "1.20"}

- clause: "203, 404.1"
  title: Tensile strength of a gear shaft, as rated
  topic: shafts
  defines: T_rated
  symbol: T
  unit: N/mm²
  empirical: true
  cases:
    - {when: "gear == pinion", value: "min(shaft_sigma_u, 1000)"}
    - {when: "gear == wheel and shaft_alloy", value: "min(shaft_sigma_u, 800)"}
    - {when: "gear == wheel and not shaft_alloy", value: "min(shaft_sigma_u, 760)"}

- clause: "203"
  title: Least diameter of a plain solid shaft
  topic: shafts
  defines: d_plain
  unit: mm
  empirical: true
  formula: "F_installation*cbrt(shaft_power/n*(560/(T_rated + 160)))"

- clause: "205"
  title: Factor for a hollow shaft
  topic: shafts
  defines: K_h
  cases:
    - {when: "shaft_bore/shaft_diameter <= 0.4", value: "1"}
    - when: "0.4 < shaft_bore/shaft_diameter < 1"
      value: "cbrt(1/(1 - (shaft_bore/shaft_diameter)^4))"
      evidence: corrected
      reason: &hollow The copy that was read closes the fraction too early, so that a bore would make the shaft thinner. This form keeps the shear stress of the solid shaft.
    - refer: The bore is not smaller than the shaft. Check shaft_bore and shaft_diameter.
  acknowledged:
    - kind: jump
      reason: The text neglects a bore of up to 0.4 diameters, where its formula already gives 1.009.

- clause: "404.1"
  title: Factor for the wheel shaft between its bearings
  topic: shafts
  source: {table: Table 5.3.7}
  defines: C_shaft
  symbol: C
  empirical: true
  cases:
    - {when: "gear == pinion", value: "1"}
    - {when: "gear == wheel and (meshes == 1 or (meshes == 2 and given(mesh_angle) and mesh_angle < 120))", value: "1.16"}
    - {when: "gear == wheel and meshes == 2 and given(mesh_angle) and mesh_angle > 120", value: "1.10"}
    - value: "1.16"
      evidence: delegated
      reason: The table has no row for an angle of exactly 120°, or for more than two pinions. We take the larger factor, also where the angle is not known.
      assumed: The wheel shaft takes the larger factor of Table 5.3.7. The smaller needs two pinions and a wheel.mesh_angle above 120°
  acknowledged:
    - kind: jump
      reason: Table 5.3.7 changes row at 120°.

- clause: "404.1"
  title: Shaft diameter at the gear
  check: shaft
  needs: shaft_diameter
  applies: "not is_ring"
  demand: "C_shaft*K_h*K_1_shaft*d_plain"
  limit: shaft_diameter

- {clause: "404.2", title: Pinion shaft, summary: It is stiff enough against bending by the tooth forces., topic: shafts, requirement: shaft_design}

- clause: "203, 205"
  title: Factor for a hollow shaft at the thrust collar
  topic: shafts
  defines: K_h_collar
  symbol: K_h
  cases:
    - {when: "wheel.shaft_bore/collar_diameter <= 0.4", value: "1"}
    - when: "0.4 < wheel.shaft_bore/collar_diameter < 1"
      value: "cbrt(1/(1 - (wheel.shaft_bore/collar_diameter)^4))"
      evidence: corrected
      reason: *hollow
    - refer: The bore is not smaller than the shaft. Check wheel.shaft_bore and collar_diameter.
  acknowledged:
    - kind: jump
      reason: The text neglects a bore of up to 0.4 diameters, where its formula already gives 1.009.

- clause: "203"
  title: Least diameter of a plain solid thrust shaft
  topic: shafts
  defines: d_thrust
  unit: mm
  empirical: true
  evidence: delegated
  reason: The text gives the factor 95 for intermediate shafts only. We take 100 for every thrust shaft.
  formula: "100*cbrt(wheel.shaft_power/wheel.n*(560/(wheel.T_rated + 160)))"
  readings:
    as-intermediate-shaft: {formula: "wheel.d_plain", evidence: delegated, reason: "One formula serves intermediate and thrust shafts, so its factor 95 may be meant for both."}

- clause: "203"
  title: Shaft diameter at the thrust collar
  summary: For a wheel shaft that is also the thrust shaft. With a roller thrust bearing it is the diameter at that bearing.
  source: {table: Table 5.3.1}
  check: thrust_collar
  needs: collar_diameter
  demand: "1.10*K_h_collar*d_thrust"
  limit: collar_diameter

- clause: "405"
  title: Least diameter of a flexible shaft
  topic: shafts
  defines: d_quill
  symbol: d_f
  unit: mm
  empirical: true
  formula: "100*cbrt(pinion.shaft_power/n_1*(440/quill_sigma_u))"
  limits:
    - require: "quill_bore == 0"
      then: refer
      message: KR 405 has no term for a bore, and 205 does not cover flexible shafts. Agree a least diameter and give d_quill.
      estimate: {value: "d_quill/cbrt(1 - min(quill_bore/quill_diameter, 0.99)^4)", basis: "the diameter of a hollow shaft with the shear stress of the solid shaft"}
      favourable: d_quill

- {clause: "405", title: Flexible shaft diameter, check: quill_shaft, needs: quill_diameter, demand: d_quill, limit: quill_diameter}
