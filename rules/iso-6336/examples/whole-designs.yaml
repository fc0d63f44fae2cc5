format: 1
source: "Worked from the publicly described formulas by a separate script that shares nothing with rulekit"
rules: iacs-m56
examples:
  # Through-hardened spur pair
  - design: ../../iacs-m56/examples/designs/spur.yaml
    expect: {
      m_red: 0.0948952, N: 0.115963, B_p: 1.13836, B_f: 1.30833, B_k: 1, c_prime: 12.5974, c_gammaalpha: 18.6882,
      K_v_B: 1.1205, f_sh: 3.65977, f_ma: 31.6228, F_betax: 36.4903, K_Hbeta: 1.51705, K_Halpha: 1.028,
      K_Falpha: 1.028, pinion.Z_N: 0.896275, pinion.s_Fn: 16.4558, pinion.h_F: 7.68532, pinion.rho_F: 3.35589,
      pinion.alpha_Fen: 19.9249, pinion.Y_N: 0.879947, wheel.Z_N: 0.934518, wheel.s_Fn: 17.9087, wheel.h_F: 9.22442,
      wheel.rho_F: 3.22215, wheel.alpha_Fen: 19.7619, wheel.Y_N: 0.904293}

  # Overhung carburised pinion on an induction hardened wheel
  - design: ../../iacs-m56/examples/designs/helical.yaml
    expect: {
      m_red: 0.144751, N: 0.252622, B_p: 0.20245, B_f: 0.232284, B_k: 1, c_prime: 13.0196, c_gammaalpha: 18.9475,
      K_v_B: 1.0636, f_sh: 13.4222, f_ma: 11.6503, F_betax: 29.5018, K_Hbeta: 1.25495, K_Halpha: 1, K_Falpha: 1,
      pinion.Z_N: 1, pinion.s_Fn: 19.1416, pinion.h_F: 9.89403, pinion.rho_F: 4.52455, pinion.alpha_Fen: 21.2138,
      pinion.Y_N: 1, wheel.Z_N: 1, wheel.s_Fn: 20.5957, wheel.h_F: 11.4131, wheel.rho_F: 4.70407, wheel.alpha_Fen: 19.6917,
      wheel.Y_N: 1}

  # Fast double helical pair
  - design: ../../iacs-m56/examples/designs/double-helical.yaml
    expect: {
      m_red: 0.250132, N: 2.81133, B_p: 0.233351, B_f: 0.252069, B_k: 0.203062, c_prime: 13.302, c_gammaalpha: 18.5194,
      K_v_B: 1.11545, f_sh: 0.721753, f_ma: 9.55249, F_betax: 10.5124, K_Hbeta: 1.21487, K_Halpha: 1,
      K_Falpha: 1, pinion.Z_N: 0.85, pinion.s_Fn: 10.4149, pinion.h_F: 4.16425, pinion.rho_F: 2.02762,
      pinion.alpha_Fen: 19.546, pinion.Y_N: 0.85, wheel.Z_N: 0.861153, wheel.s_Fn: 10.7277, wheel.h_F: 4.56504,
      wheel.rho_F: 1.85749, wheel.alpha_Fen: 19.6655, wheel.Y_N: 0.857268}

  # Helical planet in its ring
  - design: ../../iacs-m56/examples/designs/internal.yaml
    expect: {
      m_red: 0.198089, N: 0.188633, B_p: 0.337722, B_f: 0.381229, B_k: 1, c_prime: 15.245, c_gammaalpha: 23.9338,
      K_v_B: 1.04838, f_sh: 7.74946, f_ma: 10.5119, F_betax: 20.8187, K_Hbeta: 1.23328, K_Halpha: 1.09315,
      K_Falpha: 1.09315, pinion.Z_N: 1, pinion.s_Fn: 15.3261, pinion.h_F: 5.44763, pinion.rho_F: 3.28407,
      pinion.alpha_Fen: 19.3136, pinion.Y_N: 1, wheel.Z_N: 1, wheel.s_Fn: 19.2514, wheel.h_F: 7.92603,
      wheel.rho_F: 2.4, wheel.alpha_Fen: 21.0736, wheel.Y_N: 1}
