- clause: "8.2.2.1"
  title: Factor for the kind of drive
  summary: The text gives it for propulsion shafts. Any drive that is not electric propulsion, or diesel propulsion with a slip coupling, takes the higher value.
  topic: shafts
  source: {lines: 1846-1850}
  defines: F
  cases:
    - {when: "service == main_propulsion and (prime_mover == electric_motor or (prime_mover == diesel and coupling in (hydraulic, electromagnetic)))", value: "95"}
    - {value: "100"}

- clause: "8.2.2.1"
  title: Tensile strength of a gear shaft, as rated
  summary: The limits are those of an intermediate shaft.
  topic: shafts
  source: {lines: 1858-1860}
  defines: R_m_shaft
  unit: N/mm²
  empirical: true
  cases:
    - {when: "shaft_alloy", value: "min(shaft_sigma_u, 800)"}
    - {value: "min(shaft_sigma_u, 760)"}

- clause: "8.2.2.1"
  title: Tensile strength of a quill shaft, as rated
  topic: shafts
  source: {lines: 1858-1860}
  defines: R_m_quill
  unit: N/mm²
  empirical: true
  cases:
    - {when: "quill_alloy", value: "min(quill_sigma_u, 800)"}
    - {value: "min(quill_sigma_u, 760)"}

- {clause: "Table 8.2.2.1", title: Factors of intermediate and thrust shafts, topic: shafts, source: {lines: 1862-1871}, out_of_scope: "They are for the line shafting. Clause 7.3.5 sets the factors of gear shafts."}

- clause: "7.3.5.1"
  title: Least diameter of a quill shaft
  topic: shafts
  source: {lines: "77, 1843"}
  defines: d_quill
  unit: mm
  empirical: true
  formula: "F*1*cbrt(pinion.shaft_power/n_1*(560/(R_m_quill + 160)))"
  limits:
    - require: "quill_bore == 0"
      then: refer
      message: CCS 7.3.5 and 8.2.2.1 have no term for a bore. Agree a least diameter and give d_quill.
      estimate: {value: "d_quill/cbrt(1 - min(quill_bore/quill_diameter, 0.99)^4)", basis: "the diameter of a hollow shaft with the shear stress of the solid shaft"}
      favourable: d_quill
      source: {lines: 77, implied: 0}

- {clause: "7.3.5.1", title: Quill shaft diameter, source: {lines: 77}, check: quill_shaft, needs: quill_diameter, demand: d_quill, limit: quill_diameter}

- clause: "7.3.5.2"
  title: Least diameter of a gear shaft
  topic: shafts
  source: {lines: "78, 1843"}
  defines: d_shaft
  unit: mm
  empirical: true
  formula: "F*1.1*cbrt(N_e/n*(560/(R_m_shaft + 160)))"
  limits:
    - require: "shaft_bore == 0"
      then: refer
      message: CCS 7.3.5 and 8.2.2.1 have no term for a bore. Agree a least diameter and give d_shaft.
      estimate: {value: "d_shaft/cbrt(1 - min(shaft_bore/shaft_diameter, 0.99)^4)", basis: "the diameter of a hollow shaft with the shear stress of the solid shaft"}
      favourable: d_shaft
      source: {lines: 78, implied: 0}

- clause: "7.3.5.3, 7.3.5.4"
  title: Increase of the shaft at the gear
  summary: Each increase is a share of the diameter of 7.3.5.2, so the largest one counts. A wheel's is always more than the 5 % for a key or a shrink fit.
  topic: shafts
  source: {lines: 79-80}
  defines: increase
  symbol: k_i
  cases:
    - {when: "gear == wheel and given(mesh_angle) and meshes == 2 and mesh_angle >= 120", value: "0.10"}
    - {when: "gear == wheel and not given(mesh_angle) and meshes == 2", value: "0.15", assumed: "The two pinions are less than 120° apart, as mesh_angle is not given"}
    - {when: "gear == wheel and (meshes == 1 or (meshes == 2 and given(mesh_angle) and mesh_angle < 120))", value: "0.15", source: {lines: 79}}
    - when: "gear == wheel and meshes > 2"
      value: "0.15"
      evidence: delegated
      reason: The text covers one or two pinions. The larger increase is our choice for more.
      assumed: A wheel shaft with more than two pinions takes the increase for one pinion
    - {when: "gear == pinion and (shrunk_on or pinion_keyed or (given(shaft_feature) and shaft_feature == keyway))", value: "0.05"}
    - {when: "gear == pinion and not given(shaft_feature)", value: "0.05", assumed: "The pinion is keyed or shrunk on its shaft, as shaft_feature is not given"}
    - {value: "0", source: {lines: 80, implied: 0}}
  limits:
    - require: "not given(shaft_feature) or shaft_feature in (plain, keyway)"
      then: agree
      message: CCS 7.3.5 gives no increase for a radial hole or a slot in a gear shaft, and none is made.
  acknowledged:
    - {kind: jump, reason: The increase steps down where two pinions are 120° apart.}

- clause: "7.3.5.2"
  title: Shaft diameter at the gear
  source: {lines: 78-80, implied: 1}
  check: shaft
  needs: shaft_diameter
  applies: "not is_ring"
  demand: "(1 + increase)*d_shaft"
  limit: shaft_diameter
