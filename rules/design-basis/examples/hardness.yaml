format: 1
source: "The stated ratios, and the Rockwell C to Vickers rows for steel of ASTM E140 as a model recalled them"
rules: iacs-m56
examples:
  - {given: {treatment: through_hardened_alloy, HB: 285}, expect: {HV: 300, sigma_B: 960}}
  - {given: {treatment: through_hardened_alloy, sigma_B: 960}, expect: {HV: 300, HB: 285}}
  - {given: {treatment: through_hardened_alloy, HV: 300}, expect: {HB: 285, sigma_B: 960}}
  - {given: {treatment: carburised, sigma_B: 1100}, expect: {HV: missing_input, HB: missing_input}}
  - {given: {treatment: carburised, HV: 700}, expect: {sigma_B: missing_input}}

  # Outside the range of the ratios
  - {given: {HB: 130}, expect: {HV: warn}}
  - {given: {HB: 440}, expect: {HV: warn}}
  - {given: {HRC: 60}, expect: {HV: ok, HB: warn}}
  - {given: {treatment: normalised, HV: 140}, expect: {HB: warn, sigma_B: warn}}
  - {given: {treatment: through_hardened_alloy, HV: 450}, expect: {HB: ok, sigma_B: ok}}

  # Rockwell C
  - {given: {pinion.HRC: 20, wheel.HV: 238}, expect: {pinion.HV: 238, wheel.HRC: 20}}
  - {given: {pinion.HRC: 30, wheel.HV: 302}, expect: {pinion.HV: 302, wheel.HRC: 30}}
  - {given: {pinion.HRC: 40, wheel.HV: 392}, expect: {pinion.HV: 392, wheel.HRC: 40}}
  - {given: {pinion.HRC: 45, wheel.HV: 446}, expect: {pinion.HV: 446, wheel.HRC: 45}}
  - {given: {pinion.HRC: 50, wheel.HV: 513}, expect: {pinion.HV: 513, wheel.HRC: 50}}
  - {given: {pinion.HRC: 55, wheel.HV: 595}, expect: {pinion.HV: 595, wheel.HRC: 55}}
  - {given: {pinion.HRC: 60, wheel.HV: 697}, expect: {pinion.HV: 697, wheel.HRC: 60}}
  - {given: {pinion.HRC: 65, wheel.HV: 832}, expect: {pinion.HV: 832, wheel.HRC: 65}}
  - {given: {pinion.HRC: 68, wheel.HV: 940}, expect: {pinion.HV: 940, wheel.HRC: 68}}
  - {given: {pinion.HRC: 58, wheel.HV: 656.2}, expect: {pinion.HV: 656.2, wheel.HRC: 58}}
