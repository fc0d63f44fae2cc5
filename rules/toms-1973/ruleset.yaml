format: 1
id: toms-1973
name: LR 1973
society: Lloyd's Register
document: A. E. Toms, "Some Factors in Marine Gearing for Classification Purposes", on LR's Rules of 1973
historical: true
note: Model-transcribed from a paper about the Rules, not from the Rules; its figures are lost. Its stresses are on an older scale with the safety factors merged in, so only its permissible load can be set against today's.
text:
  file: toms-lr-1973.txt
  sha256: 55e9066f1d53932b443c47b36e694d55ba3da69429b9fa8d2f59d6c8b0d55dd6
  parts:
    heading: '^#+ (?!\*?Some Factors)' # not the running title
    table: '^TABLE ([IVX]+)'
    equation: '\\quad \((\d+)\)'
own_scale: [S_H, S_F, K_A, K_v, Z_v, sigma_H, sigma_HP, sigma_Hlim, sigma_F, sigma_FP, sigma_Flim, Y_F, Y_S]
inputs:
  hold_to_guidance: {title: Check the guidance of 1973 as if it were a rule, kind: flag, default: "false", topic: accuracy, help: "The guidance is on accuracy grade, flank roughness and case depth."}
notation:
  b: b_common
  d_1: pinion.d
  K_I: K_A
  K_V: K_v
  Z_V: Z_v
  Z_RH: Z_R
  Z_RF: Y_RrelT
  K_L: Z_L
  K_XH: Z_X
  K_XF: Y_X
  K: K_value
  sigma_u: sigma_B
