# Invented carburised gears: spur, helical, double helical and internal. What the text leaves to ISO 6336 is given.
format: 1
source: Worked from the text by a separate script that shares nothing with rulekit
given: {service: main_propulsion, prime_mover: diesel, coupling: high_elastic, nu_40: 150, grade: 6, Rz_flank: 3.5,
      Rz_root: 12, treatment: carburised, HRC: 60, K_Hbeta: 1.3, K_Halpha: 1.1, K_Falpha: 1.1, alpha_Fen: 21,
      rina_endurance: tables}
examples:
  - given: {P: 700, n_1: 800, m_n: 8, beta: 0, distance: 340, pinion.z: 21, wheel.z: 64, pinion.x: 0.3,
      wheel.x: -0.3, pinion.b: 150, wheel.b: 120, pinion.d_a: 188.8, wheel.d_a: 523.2, s_Fn: 16.8, h_F: 8.4,
      rho_F: 3.6}
    expect: {F_t: 99471.8, v: 7.03717, alpha_tw: 20, eps_alpha: 1.62063, eps_beta: 0, eps_gamma: 1.62063,
      eps_alphan: 1.62063, K_v: 1.07302, K_Fbeta: 1.25078, Z_H: 2.49457, rho_red: 21.6318, wheel.z_n: 64,
      pinion.sigma_H: 1534.89, pinion.sigma_HP: 1189.09, pinion.pitting: 1.29081, pinion.sigma_F: 520.638,
      pinion.sigma_FP: 519.761, pinion.bending: 1.00169, wheel.sigma_H: 1524.51, wheel.sigma_HP: 1189.09,
      wheel.pitting: 1.28208, wheel.sigma_F: 590.057, wheel.sigma_FP: 519.761, wheel.bending: 1.13525}
  - given: {P: 2100, n_1: 700, m_n: 12, beta: 8, distance: 660.43, pinion.z: 24, wheel.z: 85, pinion.x: 0.2,
      wheel.x: -0.2, pinion.b: 190, wheel.b: 180, pinion.d_a: 319.63, wheel.d_a: 1049.22, s_Fn: 25.2, h_F: 12.6,
      rho_F: 5.4}
    expect: {F_t: 197008, v: 10.6595, alpha_tw: 20.1814, eps_alpha: 1.6545, eps_beta: 0.664503, eps_gamma: 2.319,
      eps_alphan: 1.68329, K_v: 1.06451, K_Fbeta: 1.25078, Z_H: 2.47453, rho_red: 39.1215, wheel.z_n: 87.329,
      pinion.sigma_H: 1196.75, pinion.sigma_HP: 1209.53, pinion.pitting: 0.98943, pinion.sigma_F: 466.531,
      pinion.sigma_FP: 498.328, pinion.bending: 0.936193, wheel.sigma_H: 1188.45, wheel.sigma_HP: 1209.53,
      wheel.pitting: 0.982567, wheel.sigma_F: 492.449, wheel.sigma_FP: 498.328, wheel.bending: 0.988204}
  - given: {P: 1500, n_1: 1100, m_n: 5, beta: 27, distance: 429.29, double_helical: true, pinion.z: 33,
      wheel.z: 120, pinion.x: 0, wheel.x: 0, pinion.b: 260, wheel.b: 260, pinion.d_a: 195.18, wheel.d_a: 683.4,
      s_Fn: 10.5, h_F: 5.25, rho_F: 2.25}
    expect: {F_t: 140636, v: 10.6658, alpha_tw: 22.2198, eps_alpha: 1.49089, eps_beta: 3.75725, eps_gamma: 5.24814,
      eps_alphan: 1.82259, K_v: 1.08054, K_Fbeta: 1.27101, Z_H: 2.27311, rho_red: 27.4624, wheel.z_n: 164.644,
      pinion.sigma_H: 1023.84, pinion.sigma_HP: 1210.3, pinion.pitting: 0.845938, pinion.sigma_F: 488.567,
      pinion.sigma_FP: 535.836, pinion.bending: 0.911785, wheel.sigma_H: 1023.84, wheel.sigma_HP: 1210.3,
      wheel.pitting: 0.845938, wheel.sigma_F: 488.567, wheel.sigma_FP: 535.836, wheel.bending: 0.911785}
  - given: {P: 480, n_1: 500, m_n: 7, beta: 6, distance: 190.04, internal: true, pinion.z: 27, wheel.z: 81,
      pinion.x: 0.25, wheel.x: -0.25, pinion.b: 110, wheel.b: 110, pinion.d_a: 207.54, wheel.d_a: 559.62,
      s_Fn: 14.7, h_F: 7.35, rho_F: 3.15}
    expect: {F_t: 96477.3, v: 4.97526, alpha_tw: 20.1005, eps_alpha: 1.77433, eps_beta: 0.522853,
      eps_gamma: 2.29719, eps_alphan: 1.79162, K_v: 1.05374, K_Fbeta: 1.25289, Z_H: 2.48337, rho_red: 48.983,
      wheel.z_n: -82.2396, pinion.sigma_H: 938.679, pinion.sigma_HP: 1204.88, pinion.pitting: 0.779065,
      pinion.sigma_F: 683.526, pinion.sigma_FP: 525.119, pinion.bending: 1.30166, wheel.sigma_H: 934.53,
      wheel.sigma_HP: 1204.88, wheel.pitting: 0.775621, wheel.sigma_F: 683.526, wheel.sigma_FP: 525.119,
      wheel.bending: 1.30166}
