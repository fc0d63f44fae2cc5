format: 1
source: "Worked by a separate script that shares nothing with rulekit, by bisection on the life curve"
rules: iacs-m56
given: {
  spectrum: 1, treatment: carburised, S_H: 1.2, S_F: 1.5, Y_d: 0.9, k_HG: 1, k_FG: 0.9,
  sigma_H: 1100, sigma_HG_ref: 1450, sigma_HG_stat: 2400, sigma_F: 450, sigma_FG_ref: 920, sigma_FG_stat: 2600}
examples:
  - {given: {N_L: 1e6}, expect: {pitting_spectrum: 0.662898, bending_spectrum: 0.706908}}
  - {given: {N_L: 1e9}, expect: {pitting_spectrum: 0.99796, bending_spectrum: 0.91584}}
  - {given: {N_L: 10}, expect: {S_H_reached: 2.18182, S_F_reached: 5.2}}
  - {given: {N_L: 1e11}, expect: {S_H_reached: 1.12045, S_F_reached: 1.564}}
  - {given: {N_L: 1e6, spectrum: 3}, expect: {S_H_Miner: 1.65595, S_F_Miner: 2.04444}}
  - {given: {N_L: 1e6, treatment: nitrided}, expect: {S_H_Miner: 1.48119}}
  - {given: {N_L: 1e6, treatment: normalised}, expect: {S_F_Miner: 2.49735}}

  # The options of the method
  - {given: {N_L: 1e9}, expect: {S_H_Miner: 1.31818, S_F_Miner: 2.04444}, reading: no-damage-below-reference}
  - {given: {N_L: 1e11}, expect: {S_H_Miner: 1.12045, S_F_Miner: 1.73778}, reading: no-damage-beyond-1e10}
  - {given: {N_L: 1e11}, expect: {S_H_fatigue: 1.04405, S_F_fatigue: 1.65943}, reading: line-without-end}
  - {given: {}, expect: {S_H_static: 2.61818, S_F_static: 8.66667}, reading: static-safety-of-1}
  - {given: {sigma_HG_stat: 1400, sigma_FG_stat: 900}, expect: {r_H: 0.785714, r_F: 0.5}, reading: reference-capped}
  - {given: {}, expect: {q_H: 1.6, q_F: 2.5}, reading: annex-c}
  - {given: {sigma_HG_stat: 2200}, expect: {q_H: 1.51724, q_F: 2.5}, reading: lower-of-both}
  - {given: {}, expect: {q_F: 3.1401}, reading: design-factor-on-reference-only}

  # Conditions
  - {given: {sigma_HP: 1000, sigma_FP: 500, Z_N: 0.9, Y_N: 0.9}, expect: {k_HG: 0.91954, k_FG: 0.905797}}
  - {given: {sigma_HP: 1000, sigma_FP: 500, Z_N: 0.9, Y_N: 0.9}, expect: {k_HG: warn, k_FG: warn}}
  - {given: {}, expect: {m_cases: agree}}
  - {given: {}, expect: {K_A_bin: 1}}
  - {given: {ice_class: true}, expect: {K_A_bin: refer}, note: iacs-i3}
