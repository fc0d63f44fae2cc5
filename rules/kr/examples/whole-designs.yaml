format: 1
source: "Worked from KR's text by a separate script that shares nothing with rulekit"
examples:
  # What the annex leaves to ISO is given, in round figures
  - {design: tug, given: {K_Hbeta: 1.25, K_Halpha: 1.05, K_Falpha: 1.08, Z_N: 0.95, Y_N: 0.92, s_Fn: 22, h_F: 10.5, rho_F: 4.5,
     alpha_Fen: 21, pinion.sigma_Hlim: 1500, pinion.sigma_FE: 1000, wheel.sigma_Hlim: 1500, wheel.sigma_FE: 1000},
     expect: {F_t: 224175, K_V: 1.05009, Z_H: 2.36034, Z_L: 0.992153, Z_V: 1.00837, Z_R: 1.02147, pinion.sigma_H: 1193.88,
     pinion.sigma_F: 579.365, pinion.pitting: 0.983787, pinion.bending: 1.05792, wheel.sigma_H: 1193.88, wheel.sigma_F: 579.365,
     wheel.pitting: 0.983787, wheel.bending: 1.17547}}
  - {design: ferry, given: {K_Hbeta: 1.25, K_Halpha: 1.05, K_Falpha: 1.08, Z_N: 0.95, Y_N: 0.92, s_Fn: 30.8, h_F: 14.7,
     rho_F: 6.3, alpha_Fen: 21, pinion.sigma_Hlim: 1500, pinion.sigma_FE: 1000, wheel.sigma_Hlim: 790, wheel.sigma_FE: 640},
     expect: {F_t: 307077, K_V: 1.02677, Z_H: 2.4154, Z_L: 0.985179, Z_V: 1.02779, Z_R: 1.03502, pinion.sigma_H: 536.057,
     pinion.sigma_F: 163.803, pinion.pitting: 0.430732, pinion.bending: 0.312251, wheel.sigma_H: 536.057, wheel.sigma_F: 167.363,
     wheel.pitting: 0.625873, wheel.bending: 0.487186}}
  - {design: auxiliary-idler, given: {K_Hbeta: 1.25, K_Halpha: 1.05, K_Falpha: 1.08, Z_N: 0.95, Y_N: 0.92, s_Fn: 11, h_F: 5.25,
     rho_F: 2.25, alpha_Fen: 21, pinion.sigma_Hlim: 1500, pinion.sigma_FE: 1000, wheel.sigma_Hlim: 1180, wheel.sigma_FE: 730},
     expect: {F_t: 42700.2, K_V: 1.05341, Z_H: 2.42865, Z_L: 0.964063, Z_V: 1.01199, Z_R: 0.998333, pinion.sigma_H: 876.108,
     pinion.sigma_F: 394.411, pinion.pitting: 0.725914, pinion.bending: 0.882819, wheel.sigma_H: 876.108, wheel.sigma_F: 394.411,
     wheel.pitting: 0.922772, wheel.bending: 0.846539}}

  # Curvature ratios
  - {design: tug, expect: {M_1: 1.02604, M_2: 0.936458, eps_gamma: 2.76543, eps_alphan: 1.63666}}
