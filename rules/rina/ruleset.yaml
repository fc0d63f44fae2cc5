format: 1
id: rina
name: RINA
society: RINA
document: Rules for the Classification of Ships, Part C, Chapter 1, Section 6 (Gearing)
edition_title: "2026"
note: Model-transcribed from the text layer of the PDF of 2026, which lacks the Greek letters, roots and brackets of its formulas. We hold no copy, so it has not been audited.
implements: iacs-m56
choices:
  coupling: {elastic: other}
inputs:
  rina_endurance:
    title: Source of RINA's endurance limits
    kind: choice
    choices: [iso, tables]
    default: iso
    method: true
    topic: material
    help: "iso is ISO 6336-5, quality MQ; tables is RINA's Tables 8 and 9."
  duplicate_machinery: {title: Duplicate machinery, kind: flag, default: "false", topic: safety}
  astern_only: {title: The mesh drives astern only, kind: flag, default: "false", topic: load}
  shrink_stress: {title: Tangential stress at the tooth root from the shrink fit, symbol: sigma_t, each: true, unit: N/mm², at_least: 0, range: [0, 180], implies: [shrunk_on], topic: material}
  shaft_R_e: {title: Shaft yield strength, symbol: R_S, each: true, unit: N/mm², above: 0, range: [200, 1100], topic: shafts, help: "If left out, half the tensile strength."}
  shaft_moment: {title: Bending moment in the shaft at the gear, symbol: M, each: true, unit: N·m, at_least: 0, range: [10, 2000000], topic: shafts, help: "If left out, the moment from a gear midway along shaft_span."}
  shaft_bore: {title: Bore of a hollow shaft, each: true, unit: mm, at_least: 0, range: [0, 600], default: "0", topic: shafts}
  shaft_feature: {title: Form of the shaft at the gear, each: true, kind: choice, choices: [plain, keyway, radial_hole, slot], topic: shafts}
  quill_R_e: {title: Quill shaft yield strength, unit: N/mm², above: 0, range: [200, 1100], topic: shafts, help: "If left out, half the tensile strength."}
  quill_bore: {title: Bore of a hollow quill shaft, unit: mm, at_least: 0, range: [0, 300], default: "0", topic: shafts}
renaming:
  iso-6336/face-load: {w_ISO: w_A, w_m_ISO: w_m_RINA}
  iso-6336/contact-endurance: {sigma_Hlim: sigma_Hlim_MQ}
  iso-6336/root-endurance: {sigma_Flim: sigma_Flim_MQ}
notation:
  a: a_signed
  distance: a
  b_own: b
  b: b_common
  b_1: pinion.b
  b_2: wheel.b
  z: z_signed
  teeth: z
  z_1: pinion.z_signed
  z_2: wheel.z_signed
  d_1: pinion.d
  d_a1: pinion.d_a
  d_a2: wheel.d_a
  d_b1: pinion.d_b
  d_b2: wheel.d_b
  Q: grade_of_pair
  R: sigma_B
  R_Z1: pinion.Rz_flank
  R_Z2: wheel.Rz_flank
  R_Z: Rz_root
  R_ZH: R_zH
  HB_1: pinion.HB
  HB_2: wheel.HB
  K_V: K_v
  Z_V: Z_v
  h_Fe: h_F
  sigma_t: shrink_stress
  R_Smin: shaft_R_e
  M: shaft_moment
