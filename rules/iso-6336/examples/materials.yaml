format: 1
source: "Worked from the publicly described formulas by a separate script that shares nothing with rulekit"
rules: iacs-m56
examples:
  # Elasticity factor
  - {given: {pinion.E: 206000, wheel.E: 118000, wheel.poisson: 0.25}, expect: {Z_E_ISO: 160.463}}

  # Endurance limits
  - {given: {treatment: normalised, HB: 180}, expect: {sigma_Hlim: 370, sigma_Flim: 150.9}}
  - {given: {treatment: through_hardened_carbon, HV: 200}, expect: {sigma_Hlim: 545, sigma_Flim: 211}}
  - {given: {treatment: through_hardened_alloy, HV: 300}, expect: {sigma_Hlim: 766.9, sigma_Flim: 314.5}}
  - {given: {treatment: induction_hardened, HV: 540}, expect: {sigma_Hlim: 1174.14, sigma_Flim: 364.52}}
  - {given: {treatment: induction_hardened, HV: 600}, expect: {sigma_Hlim: 1206.6, sigma_Flim: 368.66}}
  - {given: {treatment: soft_nitrided, HV: 400}, expect: {sigma_Hlim: 891.8, sigma_Flim: 355.2}}
  - {given: {treatment: soft_nitrided, HV: 500}, expect: {sigma_Hlim: 950.15, sigma_Flim: 387.85}}
  - {given: {treatment: nitrided_alloy, HV: 550}, expect: {sigma_Hlim: 998, sigma_Flim: 363}}
  - {given: {treatment: nitrided, HV: 750}, expect: {sigma_Hlim: 1250, sigma_Flim: 420}}
  - {given: {treatment: carburised, HV: 700}, expect: {sigma_Hlim: 1500, sigma_Flim: 425}}
  - {given: {treatment: carburised, core_HRC: 30, hardenability_proven: false}, expect: {sigma_Flim: 500}}
  - {given: {treatment: carburised, core_HRC: 29, hardenability_proven: true}, expect: {sigma_Flim: 461}}
  - {given: {treatment: carburised, core_HRC: 29, hardenability_proven: false}, expect: {sigma_Flim: 425}}
  - {given: {treatment: carburised, core_HRC: 25, hardenability_proven: true}, expect: {sigma_Hlim: 1500, sigma_Flim: 461}}
  - {given: {treatment: carburised, core_HRC: 21, hardenability_proven: true}, expect: {sigma_Hlim: 1300, sigma_Flim: 312}}
  - {given: {treatment: carburised, core_HRC: 24}, expect: {sigma_Flim: warn}}
  - {given: {treatment: carburised, core_HRC: 20}, expect: {sigma_Hlim: refer, sigma_Flim: refer}}
  - {given: {treatment: nitrided, aluminium_steel: true}, expect: {sigma_Hlim: 1250, sigma_Flim: 340}}
  - {given: {treatment: induction_hardened, HV: 540, fillets_hardened: false}, expect: {sigma_Hlim: 1174.14, sigma_Flim: refer}}

  # Cast steel
  - {given: {cast_steel: true, treatment: normalised, HB: 180}, expect: {sigma_Hlim: 308.48, sigma_Flim: 118.34}}
  - {given: {cast_steel: true, treatment: through_hardened_carbon, HV: 200}, expect: {sigma_Hlim: 466.2, sigma_Flim: 161.8}}
  - {given: {cast_steel: true, treatment: through_hardened_alloy, HV: 300}, expect: {sigma_Hlim: 680.8, sigma_Flim: 270.2}}
  - {given: {cast_steel: true, treatment: induction_hardened, HV: 540}, expect: {sigma_Hlim: 1174.14, sigma_Flim: 364.52}}
  - {given: {cast_steel: true, treatment: carburised, HV: 700}, expect: {sigma_Hlim: warn}}
  - {given: {cast_steel: true, treatment: normalised, pinion.HB: 140, wheel.HB: 210}, expect: {sigma_Hlim: ok}}
  - {given: {cast_steel: true, treatment: normalised, pinion.HB: 139, wheel.HB: 211}, expect: {sigma_Hlim: warn}}
  - {given: {cast_steel: true, treatment: through_hardened_carbon, pinion.HV: 130, wheel.HV: 215}, expect: {sigma_Hlim: ok}}
  - {given: {cast_steel: true, treatment: through_hardened_carbon, pinion.HV: 129, wheel.HV: 216}, expect: {sigma_Hlim: warn}}

  # The hardness ranges in which they hold
  - {given: {treatment: normalised, pinion.HB: 110, wheel.HB: 210}, expect: {sigma_Hlim: ok}}
  - {given: {treatment: normalised, pinion.HB: 109, wheel.HB: 211}, expect: {sigma_Hlim: warn}}
  - {given: {treatment: through_hardened_carbon, pinion.HV: 135, wheel.HV: 210}, expect: {sigma_Hlim: ok}}
  - {given: {treatment: through_hardened_carbon, pinion.HV: 134, wheel.HV: 211}, expect: {sigma_Hlim: warn}}
  - {given: {treatment: through_hardened_alloy, pinion.HV: 200, wheel.HV: 360}, expect: {sigma_Hlim: ok}}
  - {given: {treatment: through_hardened_alloy, pinion.HV: 199, wheel.HV: 361}, expect: {sigma_Hlim: warn}}
  - {given: {treatment: induction_hardened, pinion.HV: 500, wheel.HV: 615}, expect: {sigma_Hlim: ok}}
  - {given: {treatment: induction_hardened, pinion.HV: 499, wheel.HV: 616}, expect: {sigma_Hlim: warn}}
  - {given: {treatment: soft_nitrided, pinion.HV: 300, wheel.HV: 650}, expect: {sigma_Hlim: ok}}
  - {given: {treatment: soft_nitrided, pinion.HV: 299, wheel.HV: 651}, expect: {sigma_Hlim: warn}}
  - {given: {treatment: nitrided_alloy, pinion.HV: 450, wheel.HV: 650}, expect: {sigma_Hlim: ok}}
  - {given: {treatment: nitrided_alloy, pinion.HV: 449, wheel.HV: 651}, expect: {sigma_Hlim: warn}}
  - {given: {treatment: nitrided, pinion.HV: 650, wheel.HV: 900}, expect: {sigma_Hlim: ok}}
  - {given: {treatment: nitrided, pinion.HV: 649, wheel.HV: 901}, expect: {sigma_Hlim: warn}}
  - {given: {treatment: carburised, pinion.HRC: 58, wheel.HRC: 64}, expect: {sigma_Hlim: ok}}
  - {given: {treatment: carburised, pinion.HRC: 57, wheel.HRC: 65}, expect: {sigma_Hlim: warn}}

  # Life factors
  - {given: {treatment: carburised}, expect: {Z_N: 1, Y_N: 1}}
  - {given: {n_1: 600, pinion.z: 20, wheel.z: 80, life_hours: 1000, wheel.meshes: 3}, expect: {pinion.N_L: 3.6e7, wheel.N_L: 2.7e7}}

  # A ring's critical section, had a rack generated it
  - {given: {internal: true, z_n: -90, m_n: 8, G: -1, E_ISO: 0.8}, expect: {wheel.theta_ISO: 0.570544}}
