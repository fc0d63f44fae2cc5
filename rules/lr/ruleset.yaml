format: 1
id: lr
name: LR
society: Lloyd's Register
document: Rules and Regulations for the Classification of Special Service Craft, Part 11, Chapter 1, Section 4
note: Model-transcribed from a copy that states no edition; its opening matches that of July 2022. The tables survive, but nearly every displayed formula is lost and has a stand-in, so a rating is indicative.
text:
  file: lr-ssc-pt11-ch1-sec4.txt
  sha256: ee9c78a6cd66234960decfed8ec557b20d712e6717410e1aad7fa76f5b8acaed
  parts:
    clause: '^(4(?:\.\d+)+)(?: |$)'
    table: 'Table (1\.4\.\d+)'
implements: iacs-m56
inputs:
  shaft_bore: {title: Bore of a hollow shaft, each: true, unit: mm, at_least: 0, range: [0, 600], default: "0", labels: [shaft inner diameter, shaft inside diameter, inner diameter of the shaft, hollow shaft bore], topic: shafts}
  quill_bore: {title: Bore of a hollow quill shaft, unit: mm, at_least: 0, range: [0, 300], default: "0", labels: [quill shaft bore, quill shaft inner diameter, quill shaft inside diameter], topic: shafts}
notation:
  b: b_common
  b_own: b
  b_1: pinion.b
  b_2: wheel.b
  z_1: pinion.z
  z_n1: pinion.z_n
  z_n2: wheel.z_n
  x_1: pinion.x
  x_2: wheel.x
  d_1: pinion.d
  d_f: d_f_basis
  R_Z1: pinion.Rz_flank
  R_Z2: wheel.Rz_flank
  sigma_B2: wheel.sigma_B
  HV_2: wheel.HV
  C_gamma: c_gamma
  f_Sh: f_sh
  S_Hmin: S_H
  S_Fmin: S_F
  Z_x: Z_X
  Y_x: Y_X
  S_Fn: s_Fn
  S_R: s_R
  S_pr: s_pr
  h_ao: h_fP
  rho_ao: rho_fP
  rho_c: rho_red
  E: E_root
  R: n
  L: shaft_span
