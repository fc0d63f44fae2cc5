format: 1
source: "Worked from KR's text by a separate script that shares nothing with rulekit"
examples:
  # The check
  - {given: {sigma_H: 900, sigma_HP: 900, treatment: carburised}, expect: {pitting: pass}}
  - {given: {sigma_H: 901, sigma_HP: 900, treatment: carburised}, expect: {pitting: fail}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 300, R_zH: 1, sigma_H: 880, sigma_HP: 900}, expect: {wheel.pitting: warn}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 300, R_zH: 1, sigma_H: 700, sigma_HP: 900}, expect: {wheel.pitting: ok}}

  # Single pair contact, contact ratio and elasticity factors
  - {given: {eps_beta: 0, M_1: 1.08, M_2: 1.02, eps_alpha: 1.7}, expect: {pinion.Z_BD: 1.08, wheel.Z_BD: 1.02, Z_eps: 0.875595}}
  - {given: {eps_beta: 0, M_1: 0.97, M_2: 0.9}, expect: {Z_BD: 1}}
  - {given: {eps_beta: 0.3, M_1: 1.08, M_2: 1.02, eps_alpha: 1.7}, expect: {pinion.Z_BD: 1.056, wheel.Z_BD: 1.014, Z_eps: 0.844475}}
  - {given: {eps_beta: 0.3, M_1: 0.97, M_2: 0.9}, expect: {Z_BD: 1}}
  - {given: {eps_beta: 1, M_1: 1.08, M_2: 1.02, eps_alpha: 1.7}, expect: {pinion.Z_BD: 1, wheel.Z_BD: 1, Z_eps: 0.766965}}
  - {given: {eps_beta: 0.3, M_2: 1.1, internal: true}, expect: {Z_D: 1}}
  - {given: {pinion.E: 206000}, expect: {Z_E: 189.8}}
  - {given: {wheel.E: 180000}, expect: {Z_E: 183.308}}

  # Film factors
  - {given: {pinion.sigma_Hlim: 1500, wheel.sigma_Hlim: 720, nu_40: 220, v: 6, R_z10: 4.5}, expect: {Z_L: 1.03777, Z_V: 0.971136, Z_R: 0.940993}}
  - {given: {pinion.sigma_Hlim: 1500, wheel.sigma_Hlim: 850, nu_40: 220, v: 6, R_z10: 4.5}, expect: {Z_L: 1.03777, Z_V: 0.971136, Z_R: 0.940993}}
  - {given: {pinion.sigma_Hlim: 1500, wheel.sigma_Hlim: 1050, nu_40: 220, v: 6, R_z10: 4.5}, expect: {Z_L: 1.02762, Z_V: 0.979933, Z_R: 0.956379}}
  - {given: {pinion.sigma_Hlim: 1500, wheel.sigma_Hlim: 1200, nu_40: 220, v: 6, R_z10: 4.5}, expect: {Z_L: 1.02, Z_V: 0.98653, Z_R: 0.968083}}
  - {given: {pinion.sigma_Hlim: 1500, wheel.sigma_Hlim: 1450, nu_40: 220, v: 6, R_z10: 4.5}, expect: {Z_L: 1.02, Z_V: 0.98653, Z_R: 0.968083}}

  # Hardness ratio factor
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 125, R_zH: 2.5}, expect: {wheel.Z_W: 1.23327, pinion.Z_W: 1}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 130, R_zH: 2.5}, expect: {wheel.Z_W: 1.23327, pinion.Z_W: 1}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 280, R_zH: 2.5}, expect: {wheel.Z_W: 1.14259, pinion.Z_W: 1}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 470, R_zH: 2.5}, expect: {wheel.Z_W: 1.02773, pinion.Z_W: 1}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 490, R_zH: 2.5}, expect: {wheel.Z_W: 1.02773, pinion.Z_W: 1}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 280, R_zH: 14}, expect: {wheel.Z_W: 1, pinion.Z_W: 1}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 280, R_zH: 14}, expect: {wheel.Z_W: 0.882393}, reading: floor-in-b-only}
  - {given: {treatment: through_hardened_alloy, HB_1: 235, HB_2: 200, u: 4}, expect: {wheel.Z_W: 1}}
  - {given: {treatment: through_hardened_alloy, HB_1: 240, HB_2: 200, u: 4}, expect: {wheel.Z_W: 1.00746}}
  - {given: {treatment: through_hardened_alloy, HB_1: 310, HB_2: 200, u: 4}, expect: {wheel.Z_W: 1.01689}}
  - {given: {treatment: through_hardened_alloy, HB_1: 340, HB_2: 200, u: 4}, expect: {wheel.Z_W: 1.02093}}
  - {given: {treatment: through_hardened_alloy, HB_1: 350, HB_2: 200, u: 4}, expect: {wheel.Z_W: 1.02094}}
  - {given: {treatment: through_hardened_alloy, HB_1: 310, HB_2: 200, u: 23}, expect: {wheel.Z_W: 1.10695}}
  - {given: {treatment: through_hardened_alloy, HB_1: 350, HB_2: 200, u: 23}, expect: {wheel.Z_W: 1.13262}}
  - {given: {treatment: through_hardened_alloy, HB_1: 310, HB_2: 200, u: -3}, expect: {wheel.Z_W: 1}}
  - {given: {treatment: through_hardened_alloy, HB_1: 235, HB_2: 200, u: -3}, expect: {wheel.Z_W: 1}, reading: ratio-without-sign}
  - {given: {treatment: through_hardened_alloy, HB_1: 310, HB_2: 200, u: -3}, expect: {wheel.Z_W: 1.01126}, reading: ratio-without-sign}
  - {given: {treatment: through_hardened_alloy, HB_1: 350, HB_2: 200, u: -3}, expect: {wheel.Z_W: 1.01396}, reading: ratio-without-sign}
  - {given: {R_z1: 2, R_z2: 5, rho_red: 25, v: 8, nu_40: 100}, expect: {R_zH: 0.993482}}
  - {given: {R_z1: 18, R_z2: 5, rho_red: 25, v: 8, nu_40: 100}, expect: {R_zH: 38.1243}}
  - {given: {R_z1: 1, R_z2: 5, rho_red: 25, v: 8, nu_40: 100}, expect: {R_zH: warn}}

  # Size and safety factors
  - {given: {treatment: nitrided, shallow_case: true}, expect: {Z_X: refer}}
  - {given: {treatment: nitrided}, expect: {Z_X: 1}}
  - {given: {service: main_propulsion}, expect: {S_H: 1.2, S_F: 1.55}}
  - {given: {service: auxiliary}, expect: {S_H: 1.15, S_F: 1.4}}
