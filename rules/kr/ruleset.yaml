format: 1
id: kr
name: KR Annex 5-4
society: Korean Register
document: Rules and Guidance for the Classification of Steel Ships, 2025, Part 5, Annex 5-4 and Chapter 3, Section 4
note: Model-transcribed from an unofficial machine conversion. We hold no copy, so its numbers have not been audited. That conversion lacks paragraphs 2 to 4 of the annex, for which plain involute geometry is used, and the formulas for thin rims.
implements: iacs-m56
alternative_to: kr-403
inputs:
  shaft_feature: {title: Design feature of the shaft, each: true, kind: choice, choices: [plain, keyway, radial_hole, slot], topic: shafts, help: "plain has an integral or a shrunk-on flange. If left out, slot, which needs the largest diameter."}
  shaft_alloy: {title: Shaft of alloy steel, each: true, kind: flag, default: "false", topic: shafts}
  shaft_bore: {title: Inside diameter of the shaft, each: true, unit: mm, at_least: 0, range: [0, 600], default: "0", topic: shafts}
  quill_bore: {title: Bore of a hollow quill shaft, unit: mm, at_least: 0, range: [0, 300], default: "0", topic: shafts}
  mesh_angle: {title: Angle between the two mates of this gear, each: true, unit: °, above: 0, at_most: 180, range: [30, 180], topic: geometry, help: For a gear with two meshes.}
notation:
  b: b_common
  b_own: b
  z_1: pinion.z_signed
  z_2: wheel.z_signed
  d_1: pinion.d
  d_a1: pinion.d_a
  d_a2: wheel.d_a
  d_b1: pinion.d_b
  d_b2: wheel.d_b
  R_z1: pinion.Rz_flank
  R_z2: wheel.Rz_flank
  HB_1: pinion.HB
  HB_2: wheel.HB
  K_V: K_v
  K_Valpha: K_valpha
  K_Vbeta: K_vbeta
  Z_V: Z_v
  sigma_b: sigma_B
