- clause: "3.4.1, 3.4.2, 5.1.1"
  title: Shafts and their connections
  summary: Couplings and shrink fits are designed and tested to Section 7. RINA may accept a direct calculation of fatigue and yield in place of the formula for the diameter.
  topic: shafts
  requirement: shaft_design

- clause: "3.4.2"
  title: Yield strength of a shaft
  defines: R_Smin
  evidence: delegated
  formula: "0.5*shaft_sigma_u"
  assumed: The shaft's yield strength is taken as half its tensile strength, which is low for a forged steel

- {clause: "3.4.2", title: Torque in a shaft, topic: shafts, defines: T, unit: N·m, empirical: true, evidence: delegated, formula: "30000*shaft_power/(pi*n)"}

- clause: "3.4.2"
  title: Number of tooth forces that bend the shaft
  summary: The forces of several meshes are added, which errs on the large side. Those on a sun balance, and one is kept.
  topic: shafts
  defines: tooth_forces
  symbol: n_F
  evidence: delegated
  cases:
    - {when: "is_sun", value: "1"}
    - {when: "not is_sun and duty == idler", value: "2*meshes"}
    - {value: "meshes"}

- clause: "3.4.2"
  title: Bending moment in a shaft
  summary: The text leaves it to the designer. The moments of the transverse and axial tooth forces are added, which errs on the large side.
  defines: M
  empirical: true
  evidence: delegated
  formula: "tooth_forces*F_t*(shaft_span/cos(alpha_tw) + abs(d)*tan(beta))/4000"
  assumed: The shaft is bent by its tooth forces alone, with the gear midway between two bearings
  limits:
    - require: "gear == wheel or not given(bearing_span) or pinion_offset <= bearing_span/2"
      then: refer
      message: The pinion is overhung, so the moment of a gear between two bearings does not apply. Give shaft_moment.
      favourable: "0"

- clause: "3.4.2"
  title: Bore ratio of a shaft
  topic: shafts
  defines: K_d
  cases:
    - {when: "shaft_bore/shaft_diameter <= 0.3", value: "0"}
    - {value: "shaft_bore/shaft_diameter"}
  limits:
    - {require: "shaft_bore < shaft_diameter", then: reject, message: The bore of a shaft must be smaller than its diameter. Check shaft_bore.}
  acknowledged:
    - {kind: jump, reason: The text lets a bore of up to 0.3 times the diameter be ignored.}

- clause: "3.4.2"
  title: Increase at a keyway
  topic: shafts
  defines: k_keyway
  symbol: k_k
  cases:
    - {when: "given(shaft_feature) and shaft_feature == plain", value: "1"}
    - {when: "given(shaft_feature) and shaft_feature == keyway", value: "1.10"}
    - when: "not given(shaft_feature)"
      value: "1.10"
      assumed: "The shaft has a keyway at the gear, as shaft_feature is not given"
    - refer: RINA gives no increase for a radial hole or a slot in a gear shaft. Agree an increase with the society and give k_keyway.
      estimate: {value: "1.10", basis: "the increase of 10 % that RINA gives for a keyway"}
      favourable: "1"

- clause: "3.4.2"
  title: Least diameter of a pinion or wheel shaft
  topic: shafts
  defines: d_S
  unit: mm
  empirical: true
  evidence: reconstructed
  reason: The text that was read has every number and symbol, but no brackets. They are placed so that torque and moment combine as the root of a sum of squares.
  applies: "not is_ring"
  formula: "k_keyway*(((10.2 + 28000/R_Smin)*T)^2 + (170000/(412 + R_Smin)*M)^2)^(1/6)*(1/(1 - K_d^4))^(1/3)"

- {clause: "3.4.2", title: Shaft diameter at the gear, check: shaft, needs: shaft_diameter, applies: "not is_ring", demand: d_S, limit: shaft_diameter}

- clause: "3.4.3"
  title: Yield strength of a quill shaft
  defines: quill_R_e
  evidence: delegated
  formula: "0.5*quill_sigma_u"
  assumed: The quill shaft's yield strength is taken as half its tensile strength, which is low for a forged steel

- clause: "3.4.3"
  title: Bore ratio of a quill shaft
  topic: shafts
  defines: K_dQ
  cases:
    - {when: "quill_bore/quill_diameter <= 0.3", value: "0"}
    - {value: "quill_bore/quill_diameter"}
  limits:
    - {require: "quill_bore < quill_diameter", then: reject, message: The bore of a quill shaft must be smaller than its diameter. Check quill_bore.}
  acknowledged:
    - {kind: jump, reason: The text lets a bore of up to 0.3 times the diameter be ignored.}

- clause: "3.4.3"
  title: Least diameter of a quill shaft
  summary: For a shaft that carries torque alone.
  topic: shafts
  defines: d_QS
  unit: mm
  empirical: true
  evidence: reconstructed
  reason: The text that was read has every number and symbol, but no brackets. They are placed as in the torque term of 3.4.2.
  formula: "((7.65 + 27000/quill_R_e)*pinion.T/(1 - K_dQ^4))^(1/3)"

- {clause: "3.4.3", title: Quill shaft diameter, check: quill_shaft, needs: quill_diameter, demand: d_QS, limit: quill_diameter}

- clause: "3.4.4"
  title: Bearings
  summary: Thrust bearings and their supports are stiff enough for their load. Rolling bearings have a life L10h of 40 000 hours, or less for the real load history if the owner agrees.
  topic: shafts
  requirement: bearings
