format: 1
source: "Interpolated on logarithmic axes by a separate script that shares nothing with rulekit"
rules: iacs-m56
given: {
  life_hours: 1, sigma_Hlim: 1000, Z_L: 1.02, Z_v: 0.97, Z_R: 0.95, Z_W: 1, Z_X: 1,
  sigma_Flim: 400, R_e: 400, Y_S: 2.2, Y_deltarelT: 0.99, Y_RrelT: 0.96, Y_X: 0.9}
examples:
  - {given: {treatment: normalised, N_L: 500}, expect: {Z_N: 1.70225, Y_N: 3.17927}}
  - {given: {treatment: normalised, N_L: 5e5}, expect: {Z_N: 1.48318, Y_N: 1.43813}}
  - {given: {treatment: normalised, N_L: 1e9}, expect: {Z_N: 0.912205, Y_N: 0.890131}}
  - {given: {treatment: normalised, N_L: 2e10}, expect: {Z_N: 0.85, Y_N: 0.85}}
  - {given: {treatment: through_hardened_alloy, N_L: 500}, expect: {Z_N: 1.70225, Y_N: 3.17575}}
  - {given: {treatment: through_hardened_alloy, N_L: 5e5}, expect: {Z_N: 1.48318, Y_N: 1.43763}}
  - {given: {treatment: through_hardened_alloy, N_L: 1e9}, expect: {Z_N: 0.912205, Y_N: 0.890131}}
  - {given: {treatment: through_hardened_alloy, N_L: 2e10}, expect: {Z_N: 0.85, Y_N: 0.85}}
  - {given: {treatment: carburised, N_L: 500}, expect: {Z_N: 1.70225, Y_N: 3.17995}}
  - {given: {treatment: carburised, N_L: 5e5}, expect: {Z_N: 1.48318, Y_N: 1.2955}}
  - {given: {treatment: carburised, N_L: 1e9}, expect: {Z_N: 0.912205, Y_N: 0.890131}}
  - {given: {treatment: carburised, N_L: 2e10}, expect: {Z_N: 0.85, Y_N: 0.85}}
  - {given: {treatment: nitrided, N_L: 500}, expect: {Z_N: 1.38308, Y_N: 1.94538}}
  - {given: {treatment: nitrided, N_L: 5e5}, expect: {Z_N: 1.16193, Y_N: 1.16058}}
  - {given: {treatment: nitrided, N_L: 1e9}, expect: {Z_N: 0.888178, Y_N: 0.890131}}
  - {given: {treatment: nitrided, N_L: 2e10}, expect: {Z_N: 0.85, Y_N: 0.85}}
  - {given: {treatment: soft_nitrided, N_L: 500}, expect: {Z_N: 1.1703, Y_N: 1.33745}}
  - {given: {treatment: soft_nitrided, N_L: 5e5}, expect: {Z_N: 1.07549, Y_N: 1.06723}}
  - {given: {treatment: soft_nitrided, N_L: 1e9}, expect: {Z_N: 0.888178, Y_N: 0.890131}}
  - {given: {treatment: soft_nitrided, N_L: 2e10}, expect: {Z_N: 0.85, Y_N: 0.85}}

  # The static strength of a soft wheel under a surface-hardened pinion
  - {given: {pinion.treatment: carburised, wheel.treatment: normalised, HB: 120}, expect: {wheel.sigma_HG_stat: 1680, pinion.sigma_HG_stat: 1600}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB: 300}, expect: {wheel.sigma_HG_stat: 1640}}
  - {given: {pinion.treatment: carburised, wheel.treatment: through_hardened_alloy, HB: 480}, expect: {wheel.sigma_HG_stat: 1600}}
