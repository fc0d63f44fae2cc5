format: 1
id: kr-403
name: KR 403
society: Korean Register
document: Rules and Guidance for the Classification of Steel Ships, 2025, Part 5, Chapter 3, Section 4
note: Model-transcribed from an unofficial machine conversion. We hold no copy, so its numbers have not been audited. It limits the tangential load and has no stresses or safety factors, so only its permissible load can be set against other rules. KR admits Annex 5-4 (kr) in its place.
applies: "not internal"
scope: external gears
own_scale: [K_1_403, K_2_403, K_3_403, K_4_403, S_b_403, S_S]
choices:
  coupling: {elastic: other, rigid: other}
inputs:
  finishing: {title: Finishing process that the accuracy corresponds to, each: true, kind: choice, choices: [hobbed, shaved, ground], topic: accuracy, example: ground, help: "If left out, hobbed, which allows the least load."}
  peak_load_ratio: {title: Peak load over the load at full power, at_least: 1, range: [1, 2.5], topic: load, help: "The greatest instantaneous tooth load in the continuous speed range. If left out, a table is used."}
  astern_only: {title: The mesh drives astern only, kind: flag, default: "false", topic: load}
  behind_flexible_coupling: {title: Stage of a multiple stage gear with a flexible coupling to the shafting, kind: flag, default: "false", topic: load, help: For propulsion by a steam turbine or an electric motor.}
  proven_small_drive: {title: Small engine with a gear and a coupling proven in service, kind: flag, default: "false", topic: load, help: "Up to 257 kW, from 1300 rpm. An elastic coupling must have no critical resonance from 0.4 to 1.15 times the rated speed."}
  shaft_feature: {title: Design feature of the shaft, each: true, kind: choice, choices: [plain, keyway, radial_hole, slot], topic: shafts, help: "plain has an integral or a shrunk-on flange. If left out, slot, which needs the largest diameter."}
  shaft_alloy: {title: Shaft of alloy steel, each: true, kind: flag, default: "false", topic: shafts}
  shaft_bore: {title: Inside diameter of the shaft, each: true, unit: mm, at_least: 0, range: [0, 600], default: "0", topic: shafts}
  quill_bore: {title: Bore of a hollow quill shaft, unit: mm, at_least: 0, range: [0, 300], default: "0", topic: shafts}
  mesh_angle: {title: Angle between the two mates of this gear, each: true, unit: °, above: 0, at_most: 180, range: [30, 180], topic: geometry, help: For a gear with two meshes.}
quantities:
  P_MCR: {title: Tangential load on unit face width, unit: N/cm, above: 0, range: [200, 30000], topic: load, headline: true}
  K_1_403: {title: External load coefficient of KR 403, symbol: K_1, above: 0, range: [0.4, 1.15], topic: load, headline: true}
  K_2_403: {title: Internal load value of KR 403, symbol: K_2, above: 0, range: [0.05, 20], topic: dynamics, headline: true}
  K_3_403: {title: Face width coefficient of KR 403, symbol: K_3, range: [0.5, 1], topic: distribution, headline: true}
  K_4_403: {title: Lubrication coefficient of KR 403, symbol: K_4, above: 0, range: [0.25, 0.8], topic: pitting, headline: true}
  S_S: {title: Material value for surface durability, above: 0, range: [10, 90], topic: pitting, headline: true}
  P_S: {title: Allowable tangential load for surface durability, unit: N/cm, range: [200, 30000], topic: pitting, headline: true}
  S_b_403: {title: Material value for bending, symbol: S_b, each: true, above: 0, range: [5, 25], topic: bending, headline: true}
  P_b: {title: Allowable tangential load for bending, each: true, unit: N/cm, range: [200, 30000], topic: bending, headline: true}
notation:
  K_1: K_1_403
  K_2: K_2_403
  K_3: K_3_403
  K_4: K_4_403
  S_b: S_b_403
  d_1: d_1_cm
  b: b_cm
  M: m_n
  Z: z
  Y: R_e
  S: S_material
  S_W: wheel.S_material
  F: F_notch
  H_BWP: pinion.HB
  H_BWW: wheel.HB
  beta_0: beta
  i: u
