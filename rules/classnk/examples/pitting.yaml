format: 1
source: "Worked from the text, with the stand-ins that the clauses name, by a separate script that shares nothing with rulekit"
examples:
  # The check
  - {given: {sigma_H: 1000, sigma_HP: 1000}, expect: {pitting: pass}}
  - {given: {sigma_H: 1001, sigma_HP: 1000}, expect: {pitting: fail}}

  # Single pair contact and contact ratio factors
  - {given: {eps_beta: 0, M_1: 1.1, M_2: 1.05}, expect: {Z_B: 1.1, Z_D: 1.05}}
  - {given: {eps_beta: 0, M_1: 0.95, M_2: 0.9}, expect: {Z_B: 1, Z_D: 1}}
  - {given: {eps_beta: 0, eps_alpha: 1.6}, expect: {Z_eps: 0.894427}}
  - {given: {eps_beta: 0.4, M_1: 1.1, M_2: 1.05}, expect: {Z_B: 1.06, Z_D: 1.03}}
  - {given: {eps_beta: 0.4, M_1: 0.95, M_2: 0.9}, expect: {Z_B: 1, Z_D: 1}}
  - {given: {eps_beta: 0.4, eps_alpha: 1.6}, expect: {Z_eps: 0.8544}}
  - {given: {eps_beta: 1, M_1: 1.1, M_2: 1.05}, expect: {Z_B: 1, Z_D: 1}}
  - {given: {eps_beta: 1, M_1: 0.95, M_2: 0.9}, expect: {Z_B: 1, Z_D: 1}}
  - {given: {eps_beta: 1, eps_alpha: 1.6}, expect: {Z_eps: 0.790569}}
  - {given: {eps_beta: 0, M_2: 1.1, internal: true}, expect: {Z_D: 1}}
  - {given: {eps_beta: 0.4, M_1: 1.1}, expect: {Z_B: refer}, reading: Z_B=as-printed}

  # Elasticity factor
  - {given: {pinion.E: 206000}, expect: {Z_E: 189.8}}
  - {given: {wheel.E: 173000}, expect: {Z_E: 181.36}}

  # Endurance limit and life factor
  - {given: {treatment: normalised, HB: 180}, expect: {sigma_Hlim: 370}}
  - {given: {treatment: through_hardened_carbon, HB: 200}, expect: {sigma_Hlim: 550}}
  - {given: {treatment: through_hardened_alloy, HB: 300}, expect: {sigma_Hlim: 766}}
  - {given: {treatment: induction_hardened, HV: 560}, expect: {sigma_Hlim: 1186}}
  - {given: {treatment: nitrided_alloy, HV: 550}, expect: {sigma_Hlim: 1000}}
  - {given: {treatment: soft_nitrided, HV: 400}, expect: {sigma_Hlim: 893}}
  - {given: {treatment: soft_nitrided, HV: 449}, expect: {sigma_Hlim: 948.86}}
  - {given: {treatment: soft_nitrided, HV: 451}, expect: {sigma_Hlim: 950}}
  - {given: {treatment: nitrided, HV: 750}, expect: {sigma_Hlim: 1250}}
  - {given: {treatment: carburised, HV: 700}, expect: {sigma_Hlim: 1500}}
  - {given: {Z_N: 1.01}, expect: {contact_life_method: agree}}
  - {given: {Z_N: 1}, expect: {contact_life_method: ok}}

  # Film factors
  - {given: {pinion.sigma_Hlim: 1500, wheel.sigma_Hlim: 700, nu_40: 100, v: 25, R_Z10: 5}, expect: {Z_L: 0.9354, Z_V: 1.05801, Z_R: 0.926238}}
  - {given: {pinion.sigma_Hlim: 1500, wheel.sigma_Hlim: 850, nu_40: 100, v: 25, R_Z10: 5}, expect: {Z_L: 0.9354, Z_V: 1.05801, Z_R: 0.926238}}
  - {given: {pinion.sigma_Hlim: 1500, wheel.sigma_Hlim: 1000, nu_40: 100, v: 25, R_Z10: 5}, expect: {Z_L: 0.948429, Z_V: 1.04475, Z_R: 0.940542}}
  - {given: {pinion.sigma_Hlim: 1500, wheel.sigma_Hlim: 1200, nu_40: 100, v: 25, R_Z10: 5}, expect: {Z_L: 0.9658, Z_V: 1.02707, Z_R: 0.959958}}
  - {given: {pinion.sigma_Hlim: 1500, wheel.sigma_Hlim: 1400, nu_40: 100, v: 25, R_Z10: 5}, expect: {Z_L: 0.9658, Z_V: 1.02707, Z_R: 0.959958}}
  - {given: {Rz_flank: 4, rho_red: 49}, expect: {R_Z10: 2.35502}}
  - {given: {Rz_flank: 4, rho_red: 49}, expect: {R_Z10: 4.50499}, reading: R_Z10=as-printed}

  # Hardness ratio factor
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 120, R_zH: 2}, expect: {wheel.Z_W: 1.27525, pinion.Z_W: 1}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 130, R_zH: 2}, expect: {wheel.Z_W: 1.27525, pinion.Z_W: 1}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 300, R_zH: 2}, expect: {wheel.Z_W: 1.16898, pinion.Z_W: 1}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 470, R_zH: 2}, expect: {wheel.Z_W: 1.06271, pinion.Z_W: 1}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 480, R_zH: 2}, expect: {wheel.Z_W: 1.06271, pinion.Z_W: 1}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 300, R_zH: 12}, expect: {wheel.Z_W: 1, pinion.Z_W: 1}}
  - given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 300, R_zH: 12}
    reading: floor-in-b-only
    expect: {wheel.Z_W: 0.893478}
  - {given: {treatment: through_hardened_alloy, HB_1: 238, HB_2: 200, u: 5}, expect: {wheel.Z_W: 1}}
  - {given: {treatment: through_hardened_alloy, HB_1: 240, HB_2: 200, u: 5}, expect: {wheel.Z_W: 1.00994}}
  - {given: {treatment: through_hardened_alloy, HB_1: 300, HB_2: 200, u: 5}, expect: {wheel.Z_W: 1.02072}}
  - {given: {treatment: through_hardened_alloy, HB_1: 340, HB_2: 200, u: 5}, expect: {wheel.Z_W: 1.0279}}
  - {given: {treatment: through_hardened_alloy, HB_1: 342, HB_2: 200, u: 5}, expect: {wheel.Z_W: 1.02792}}
  - {given: {treatment: through_hardened_alloy, HB_1: 300, HB_2: 200, u: 25}, expect: {wheel.Z_W: 1.09842}}
  - {given: {treatment: through_hardened_alloy, HB_1: 342, HB_2: 200, u: 25}, expect: {wheel.Z_W: 1.13262}}
  - {given: {treatment: through_hardened_alloy, HB_1: 300, HB_2: 200, u: -4}, expect: {wheel.Z_W: 1}}
  - {given: {treatment: through_hardened_alloy, HB_1: 238, HB_2: 200, u: -4}, expect: {wheel.Z_W: 1}, reading: ratio-without-sign}
  - {given: {treatment: through_hardened_alloy, HB_1: 300, HB_2: 200, u: -4}, expect: {wheel.Z_W: 1.01554}, reading: ratio-without-sign}
  - {given: {treatment: through_hardened_alloy, HB_1: 342, HB_2: 200, u: -4}, expect: {wheel.Z_W: 1.02094}, reading: ratio-without-sign}
  - {given: {pinion.treatment: through_hardened_alloy, wheel.treatment: carburised}, expect: {Z_W: 1}}
  - {given: {pinion.Rz_flank: 1.5, wheel.Rz_flank: 6, rho_red: 30, v: 5, nu_40: 150}, expect: {R_zH: 0.525559}}
  - {given: {pinion.Rz_flank: 5, wheel.Rz_flank: 6, rho_red: 30, v: 5, nu_40: 150}, expect: {R_zH: 3.87793}}
  - {given: {pinion.Rz_flank: 20, wheel.Rz_flank: 6, rho_red: 30, v: 5, nu_40: 150}, expect: {R_zH: 38.7275}}

  # Size and safety factors
  - {given: {treatment: carburised, shallow_case: true}, expect: {Z_X: refer}}
  - {given: {treatment: carburised}, expect: {Z_X: 1}}
  - {given: {service: main_propulsion}, expect: {S_H: 1.20}}
  - {given: {service: auxiliary}, expect: {S_H: 1.15}}

  # The limit on R_zH that IACS has since set. At 1 µm it takes 1000 N/mm² to 1000/3^0.15 = 848.
  - {given: {pinion.Rz_flank: 1.4, wheel.Rz_flank: 6, rho_red: 30, v: 5, nu_40: 150}, expect: {R_zH: warn}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 300, R_zH: 1, sigma_HP: 1000, sigma_H: 850}, expect: {wheel.pitting: warn, pinion.pitting: ok}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB_2: 300, R_zH: 1, sigma_HP: 1000, sigma_H: 846}, expect: {wheel.pitting: ok}}
