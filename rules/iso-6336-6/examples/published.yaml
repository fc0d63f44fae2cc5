format: 1
rules: iacs-m56
given: {spectrum: 1, treatment: carburised}
examples:
  - source: "ISO/TR 6336-30:2022, Annex A, taken as one bin; σ_ref is 1500·1.04739·0.96911·0.96599"
    given: {N_L: 1.08e9, sigma_H: 1299.233, sigma_HG_ref: 1470.772, sigma_HG_stat: 2400}
    expect: {S_H_Miner: 1.03021}
  - source: "ISO/TR 6336-30:2022, Annex A, the wheel"
    given: {N_L: 1.783e8, sigma_H: 1299.233, sigma_HG_ref: 1470.772, sigma_HG_stat: 2400}
    expect: {S_H_Miner: 1.08874}
  - source: "ISO/TR 6336-30:2022, Annex A; σ_ref is 1000·0.99183·0.96388·0.97"
    given: {N_L: 1.08e9, sigma_F: 394.860, sigma_FG_ref: 927.325, sigma_FG_stat: 2500}
    expect: {S_F_Miner: 2.08725}
  - source: "ISO 6336-6:2019, Annex C, the static safety factor"
    given: {sigma_H: 1747, sigma_Hlim: 1500, sigma_HG_ref: 1457}
    expect: {S_H_static: 1.374}
    within: "0.0005"
  - source: "ISO 6336-6:2019, Annex C, the exponents"
    given: {q_H: 1.6, q_F: 2.5}
    expect: {p_H: 13.222469, p_H_long: 32.601229, p_F: 8.7378, p_F_long: 49.912503}
