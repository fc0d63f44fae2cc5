# How rule books print symbols and word conditions. docs/reading-books.md explains each key.
format: 1

# Beside a rule set's own notation. On the right, these count only in a clause that uses the name on the left.
printed_as:
  grade_of_pair: [ISO accuracy grade, ISO accuracy grades, ISO grades of accuracy, accuracy grade]
  K_v: K_V
  K_1_spur: K_1
  K_1_helical: K_1
  K_2_spur: K_2
  K_2_helical: K_2
  K_valpha: [K_v, K_V, K_Valpha]
  K_vbeta: [K_v, K_V, K_Vbeta]
  K_V1: [K_v, K_V]
  K_V2: [K_v, K_V]
  K_alpha: [K_Halpha, K_Falpha]
  f_pb_eff: f_pb
  y_alpha_gear: y_alpha
  y_beta_gear: y_beta
  "max(pinion.F_beta, wheel.F_beta)": F_beta
  sigma_Hlim_soft: sigma_Hlim
  sigma_H0: sigma_HO
  sigma_HO: sigma_H0
  nu_40: v_40
  Z_v: Z_V
  Z_X: Z_x
  Z_W_a: Z_W
  Z_W_b: Z_W
  wheel.HB: HB
  b_F: b
  x_E: x
  d_a_signed: d_a
  s_Fn: [s_Fn, S_Fn]
  s_pr: S_Pr
  q_s: q_S
  eps_alphan: eps_an
  Rz_root: [R_z, R_Z]
  Y_S: Y_s
  Y_X: Y_x
  Y_deltarelT: Y_deltareIT
  Y_RrelT: Y_RreIT
  C_ZV: C_Zv
  d_bending: d_b
  P_bending: P
  shaft_power: P
  pinion.shaft_power: P
  n_1: R
  sigma_u_quill: sigma_u
  wheel.sigma_Hlim: sigma_Hlim
  Y_D_shrunk: Y_D
  Y_D_fit: Y_D
  HV_min: HV
  bevel_u: u
  bevel_d_m1: d_m1
  bevel_beta_m: beta_m
  bevel_S_c: S_c

stands_for:
  K_1_spur: spur gears
  K_1_helical: helical gears
  K_2_spur: spur gears
  K_2_helical: helical gears

equations:
  alpha_tw: "inv(alpha_tw) == inv(alpha_t) + 2*tan(alpha_n)*(pinion.x + wheel.x)/(pinion.z_signed + wheel.z_signed)"

conversions: ["R_Z = 6*R_a", "R_z = 6*R_a"]

phrases:
  spur gears: [eps_beta == 0, beta == 0]
  spur gear: [eps_beta == 0, beta == 0]
  helical gear: [eps_beta > 0, beta > 0]
  helical gears: [eps_beta > 0, beta > 0]
  spur and helical gears: not double_helical
  single helical and spur gears: not double_helical
  double helical gears: double_helical
  double helix: double_helical
  steel gears: steel_pair
  hardest contact is at the end: not ends_relieved
  are lightly loaded or unloaded: ends_relieved
  end relief or crowning: ends_relieved
  gears without crowning or end relief: lead_modification == none
  gears with end relief: lead_modification == end_relief
  gears with crowning: lead_modification == crowning
  gears with helix angle modification: lead_modification == helix_correction
  assembly of gears without any modification or adjustment: lead_modification == none and not adjustable
  gear pairs with well designed end relief: lead_modification == end_relief
  gear pairs with means for adjustment: adjustable
  helix modifications: lead_modification == helix_correction
  suitably crowned: lead_modification == crowning
  external gears: [not is_ring, not internal]
  internal gears: [is_ring, internal]
  pinion: gear == pinion
  pinions: gear == pinion
  wheel: gear == wheel
  wheels: gear == wheel
  surface hardened gears: surface_hardened
  surface hardened steels: surface_hardened
  through hardened gears: not surface_hardened
  through hardened steels: not surface_hardened
  normalised and through hardened steels: not surface_hardened
  idler gears: duty == idler
  main propulsion gears: service == main_propulsion
  auxiliary gears: service == auxiliary

filler: [overlap, ratio, accuracy, grades, factor, face, width, facewidth, ends, gears]

taken_as:
  width of one helix: b/2
