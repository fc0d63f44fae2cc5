format: 1
source: "Worked from the text, with the stand-ins that the clauses name, by a separate script that shares nothing with rulekit"
examples:
  # Through-hardened spur pair with a shrunk rim
  - design: designs/spur.yaml
    expect: {
      K_A: 0.769231, K_value: 1.38329, K_v: 1.35885, Z_v: 1.17774, K_Hbeta: 1.02967, K_Fbeta: 1.02967, Z_H: 2.45918,
      Z_E: 189.816, Z_eps: 0.883643, Y_beta: 1, Z_R: 1.02736, pinion.sigma_Hlim: 403.333, pinion.sigma_H: 503.293,
      pinion.K_P: 1.3006, pinion.pitting: 1.0313, pinion.Y_F: 2.37451, pinion.sigma_Flim: 103.409,
      pinion.Y_RrelT: 1.0273, pinion.W_P: 429.229, pinion.bending: 0.399507, wheel.sigma_Hlim: 403.333,
      wheel.sigma_H: 503.293, wheel.K_P: 1.3006, wheel.pitting: 1.0313, wheel.Y_F: 2.28354, wheel.sigma_Flim: 92.0455,
      wheel.Y_RrelT: 1.01761, wheel.W_P: 314.826, wheel.bending: 0.544681}

  # Carburised helical pair
  - design: designs/helical.yaml
    expect: {
      K_A: 1, K_value: 3.74487, K_v: 1.37271, Z_v: 1.19655, K_Hbeta: 1.03307, K_Fbeta: 1.03307, Z_H: 2.41135,
      Z_E: 189.816, Z_eps: 0.812575, Y_beta: 0.925, Z_R: 1.06935, pinion.sigma_Hlim: 966.249, pinion.sigma_H: 857.096,
      pinion.K_P: 7.7921, pinion.pitting: 0.693252, pinion.Y_F: 2.57332, pinion.sigma_Flim: 161.516,
      pinion.Y_RrelT: 1.0574, pinion.W_P: 1066.73, pinion.bending: 0.783082, wheel.sigma_Hlim: 966.249,
      wheel.sigma_H: 857.096, wheel.K_P: 7.7921, wheel.pitting: 0.693252, wheel.Y_F: 2.38565,
      wheel.sigma_Flim: 156.22, wheel.Y_RrelT: 1.0574, wheel.W_P: 1112.92, wheel.bending: 0.750582}

  # Nitrided pinion on a through-hardened double helical wheel
  - design: designs/double-helical.yaml
    expect: {
      K_A: 0.909091, K_value: 1.79965, K_v: 1.37461, Z_v: 1.1991, K_Hbeta: 1.07875, K_Fbeta: 1.07875, Z_H: 2.25699,
      Z_E: 189.816, Z_eps: 0.829741, Y_beta: 0.766667, Z_R: 1.0733, pinion.sigma_Hlim: 530.833,
      pinion.sigma_H: 553.669, pinion.K_P: 2.74004, pinion.pitting: 0.81043, pinion.Y_F: 2.28546,
      pinion.Y_RrelT: 1.07959, wheel.sigma_Hlim: 530.833, wheel.sigma_H: 553.669, wheel.K_P: 2.74004,
      wheel.pitting: 0.81043, wheel.Y_F: 2.16568, wheel.sigma_Flim: 101.136, wheel.Y_RrelT: 1.04771, wheel.W_P: 668.894,
      wheel.bending: 0.757887}

  # Planet and ring
  - design: designs/internal.yaml
    expect: {
      K_A: 1, K_value: 1.25427, K_v: 1.35912, Z_v: 1.1781, K_Hbeta: 1.03808, K_Fbeta: 1.03808, Z_H: 2.45765,
      Z_E: 189.816, Z_eps: 0.858548, Y_beta: 1, Z_R: 1.04856, pinion.sigma_Hlim: 538.333, pinion.sigma_H: 532.79,
      pinion.K_P: 1.95405, pinion.pitting: 0.801174, pinion.Y_F: 2.36419, pinion.sigma_Flim: 158.868,
      pinion.Y_RrelT: 1.0574, pinion.W_P: 748.261, pinion.bending: 0.650016, wheel.sigma_Hlim: 538.333,
      wheel.sigma_H: 532.79, wheel.K_P: 1.95405, wheel.pitting: 0.801174, wheel.Y_F: 2.07496,
      wheel.sigma_Flim: 103.409, wheel.Y_RrelT: 1.0273, wheel.W_P: 539.144, wheel.bending: 0.902137}
