- clause: "4.7.1"
  title: Tensile strength of a gear shaft, as rated
  topic: shafts
  source: {lines: 1349-1379}
  defines: sigma_u
  unit: N/mm²
  empirical: true
  formula: "min(shaft_sigma_u, 800)"

- clause: "4.7.1"
  title: Tensile strength of a quill shaft, as rated
  topic: shafts
  source: {lines: 1372-1379}
  defines: sigma_u_quill
  unit: N/mm²
  empirical: true
  formula: "min(quill_sigma_u, 1100)"

- {clause: "4.7.3", title: Permissible bending stress of a shaft, topic: shafts, source: {lines: 1389-1393}, defines: S_b, unit: N/mm², empirical: true, formula: "45 + 0.24*(sigma_u - 400)"}
- {clause: "4.7.3", title: Permissible shear stress of a shaft, topic: shafts, source: {lines: 1395-1399}, defines: S_s, unit: N/mm², empirical: true, formula: "42 + 0.09*(sigma_u - 400)"}

- clause: "4.7.3"
  title: Shaft diameter for torsion
  topic: shafts
  source: {lines: 1383-1388}
  defines: d_t
  unit: mm
  empirical: true
  evidence: reconstructed
  reason: The formula is lost in our copy. Plain torsion stands in, in LR's symbols.
  formula: "365*cbrt(shaft_power/(R*S_s))"

- clause: "4.7.3"
  title: Power whose tooth forces bend the shaft
  topic: shafts
  source: {lines: 1383-1388}
  defines: P_bending
  symbol: P_b
  unit: kW
  evidence: reconstructed
  reason: The formula is lost in our copy, so it does not show how LR treats a gear in several meshes. Their forces are added, which errs on the large side. Those on a sun balance, and one is kept.
  cases:
    - {when: "is_sun", value: "P"}
    - {when: "not is_sun and duty == idler", value: "2*meshes*P"}
    - {value: "meshes*P"}
  limits:
    - require: "given(meshes) or is_sun or shaft_power <= 1.05*P_bending"
      then: warn
      message: The shaft carries more than the meshes of this gear, but only their forces are taken to bend it. Give meshes.
      see: [shaft_power, P_bending]

- clause: "4.7.3"
  title: Shaft diameter for bending
  topic: shafts
  source: {lines: 1383-1388}
  defines: d_bending
  symbol: d_b
  unit: mm
  empirical: true
  evidence: reconstructed
  reason: The formula is lost in our copy. Plain bending by a gear at mid-span stands in, in LR's symbols. It keeps the axial force of a double helical gear too, which errs on the large side.
  applies: "not is_ring"
  formula: "365*cbrt(P_bending*L/(R*d_w*S_b))*(1 + (tan(alpha_n)/cos(beta) + d_w/L*tan(beta))^2)^(1/6)"

- clause: "4.7.3"
  title: Shaft diameter at the gear
  summary: Shafts inside the gearcase, with the gear midway between the bearings.
  also: ["4.7.2", "4.7.4"]
  source: {lines: 1380-1404}
  check: shaft
  needs: [shaft_diameter]
  applies: "not is_ring"
  demand: "max(d_bending, d_t)"
  limit: shaft_diameter
  limits:
    - {require: "planets == 0", then: warn, message: "The shaft is rated as carrying its gear midway between two bearings, which is rare in an epicyclic gear.", see: planets, source: {lines: 1380-1404, implied: 0}}
    - require: "shaft_bore == 0"
      then: refer
      message: LR 4.7.3 has no term for a bore. Agree the diameter of the hollow shaft with LR.
      estimate: {value: "max(d_bending, d_t)/(shaft_diameter*cbrt(1 - min(shaft_bore/shaft_diameter, 0.99)^4))", basis: &hollow the diameter of a hollow shaft with the stress of the solid shaft}
      favourable: "max(d_bending, d_t)/shaft_diameter"
      source: {lines: 1380-1404, implied: 0}

- clause: "4.7.5"
  title: Shaft away from the gear
  summary: From one required diameter away from the gear, a shaft need only have the diameter for torsion.
  topic: shafts
  source: {lines: 1404-1407}
  requirement: shaft_design

- clause: "4.7.6"
  title: Shafts of bevel gears
  summary: With a bearing next to the gear the diameter for torsion is enough; otherwise LR considers it specially.
  topic: bevel
  source: {lines: 1408-1413}
  requirement: bevel_shafts
  applies: "given(bevel_d_a)"

- clause: "4.7.7"
  title: Least diameter of a quill shaft
  topic: shafts
  source: {lines: 1414-1417}
  defines: d_quill
  unit: mm
  empirical: true
  evidence: lost
  reason: It was an image, which our copy lacks, and nothing around it points to a stand-in.
  readings:
    recalled: {formula: "101*cbrt(400*pinion.shaft_power/(n_1*sigma_u_quill))", recalled: true}

- clause: "4.7.7"
  title: Quill shaft diameter
  source: {lines: 1414-1417}
  check: quill_shaft
  needs: quill_diameter
  demand: d_quill
  limit: quill_diameter
  limits:
    - require: "quill_bore == 0"
      then: refer
      message: LR 4.7.7 has no term for a bore. Agree the diameter of the hollow shaft with LR.
      estimate: {value: "d_quill/(quill_diameter*cbrt(1 - min(quill_bore/quill_diameter, 0.99)^4))", basis: *hollow}
      favourable: "d_quill/quill_diameter"
      source: {lines: 1414-1417, implied: 0}

- clause: "4.7.8"
  title: Shaft diameter at the thrust collar
  summary: For the propeller thrust taken inside the gearcase, here on the wheel shaft. With a roller thrust bearing it is the diameter at that bearing. A thrust bearing outside the case falls under Chapter 2.
  source: {lines: 1418-1425}
  check: thrust_collar
  needs: collar_diameter
  demand: "1.1*wheel.d_t"
  limit: collar_diameter
  limits:
    - require: "wheel.shaft_bore == 0"
      then: refer
      message: LR 4.7.8 has no term for a bore. Agree the diameter of the hollow shaft with LR.
      estimate: {value: "1.1*wheel.d_t/(collar_diameter*cbrt(1 - min(wheel.shaft_bore/collar_diameter, 0.99)^4))", basis: *hollow}
      favourable: "1.1*wheel.d_t/collar_diameter"
      source: {lines: 1418-1425, implied: 0}
