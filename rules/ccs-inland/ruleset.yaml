format: 1
id: ccs-inland
name: CCS inland
society: CCS
document: Rules for the construction of steel inland waterway ships, Part 2, Chapter 7 and its Appendix 1
edition_title: "2016"
note: Model-transcribed from a machine conversion of the Chinese text of 2016, without its figures. It is not CCS's rule for sea-going ships. Clause numbers that start with 1, 2 or 3 are those of Appendix 1. Bevel gears are left out.
applies: inland_waterway
scope: inland waterway ships
text:
  file: ccs-inland-2016-pt2-ch7.md
  sha256: 94cb30633d8bdeda0e713a9f1c272d761adf43fba16e0d9ca4d6cbb070d69e7f
  spaced_digits: true
  parts:
    clause: '^(?:# )?([78](?:\.\d+){2,3}|[1-3](?:\.\d+){1,2})(?![.\d]| /)'
    table: '表 ?(\d+(?:\.\d+)+)'
choices:
  coupling: {elastic: other}
inputs:
  inland_waterway: {title: Inland waterway ship, kind: flag, default: "false", topic: scope}
  ccs_endurance:
    title: Source of CCS's endurance limits
    kind: choice
    choices: [tables, iso]
    default: tables
    method: true
    topic: material
    help: "tables is CCS's Tables 2.10.5 and 3.9.3; iso is ISO 6336-5, quality MQ."
  carburising_steel: {title: Kind of carburising steel, each: true, kind: choice, choices: [other_alloy, MnCr, CrNi], topic: material, help: "If left out, CrNi for a Cr-Ni-Mo steel, and other_alloy for any other."}
  rolled_steel: {title: Hot rolled steel, each: true, kind: flag, default: "false", topic: material}
  shaft_alloy: {title: Shaft of alloy steel, each: true, kind: flag, default: "false", topic: shafts}
  shaft_feature: {title: Form of the shaft at the gear, each: true, kind: choice, choices: [plain, keyway, radial_hole, slot], topic: shafts}
  mesh_angle: {title: Angle between two mates of the gear, each: true, unit: °, above: 0, at_most: 180, range: [30, 180], topic: shafts}
  shaft_bore: {title: Bore of a hollow shaft, each: true, unit: mm, at_least: 0, range: [0, 600], default: "0", topic: shafts}
  quill_bore: {title: Bore of a hollow quill shaft, unit: mm, at_least: 0, range: [0, 300], default: "0", topic: shafts}
  quill_alloy: {title: Quill shaft of alloy steel, kind: flag, default: "false", topic: shafts}
renaming:
  iso-6336/face-load: {c_gammaalpha: c_gamma_CCS}
  iso-6336/contact-endurance: {sigma_Hlim: sigma_Hlim_MQ}
  iso-6336/root-endurance: {sigma_Flim: sigma_Flim_MQ}
notation:
  a: a_signed
  distance: a
  b: b_common
  b_own: b
  b_1: pinion.b
  b_2: wheel.b
  z: z_signed
  teeth: z
  z_1: pinion.z_signed
  z_2: wheel.z_signed
  z_n1: pinion.z_n
  z_n2: wheel.z_n
  x_1: pinion.x
  x_2: wheel.x
  d_1: pinion.d
  d_a1: pinion.d_a
  d_a2: wheel.d_a
  d_b1: pinion.d_b
  d_b2: wheel.d_b
  V: v
  R_m: sigma_B
  R_Z1: pinion.Rz_flank
  R_Z2: wheel.Rz_flank
  R_Z: Rz_root
  HB_1: pinion.HB
  HB_2: wheel.HB
  Z_V: Z_v
  S_Fn: s_Fn
  S_R: s_R
  h_fp: h_fP
  N_e: shaft_power
