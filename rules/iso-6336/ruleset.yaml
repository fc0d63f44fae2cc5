format: 1
id: iso-6336
name: ISO 6336
society: ISO
document: ISO 6336, from public descriptions of it
note: Checked by a model against an unofficial copy without its figures. No conformity with the standard is claimed.
shared: true
evidence: delegated
# A rule set without one of these factors takes the value of ISO's test gear for a short life.
optional: {Z_L: 1, Z_v: 1, Z_R: 1, Z_W: 1, Z_X: 1, Y_S: 2, Y_deltarelT: 1, Y_RrelT: 1, Y_X: 1}
# Names ending in _ISO keep these symbols apart from a society's own.
notation:
  b: b_common
  d_1: pinion.d
  z_1: pinion.z
  z_n1: pinion.z_n
  z_n2: wheel.z_n
  x_1: pinion.x
  x_2: wheel.x
  w: w_ISO
  w_m: w_m_ISO
  q_prime: q_prime_ISO
  C_R: C_R_ISO
  C_B: C_B_ISO
  K_prime: K_prime_ISO
  N: N_ISO
  Q: Q_ISO
  q: q_ISO
  f: f_pb_eff
  E: E_ISO
  G: G_ISO
  theta: theta_ISO
  k: k_ISO
  z_0: z_0_ISO
  x_0: x_0_ISO
  r_w: r_w_ISO
  xi: xi_ISO
  psi: psi_ISO
  K: K_ISO
