format: 1
rules: toms-contact-ratio
amends: toms-1973
draft: true
in_force: null
class: mixed
basis: proved
scope: usual_ranges
changes:
- quantity: Z_eps
  old_clause: Equations (9) and (10)
  new_clause: Equations (9) and (10) (draft)
  changed:
  - mathematics
  class: mixed
  basis: proved
  scope: usual_ranges
  declared_editorial: false
  unreachable: []
  rows:
  - 21 items
  reason: 'Equation (9) derates a spur gear of high contact ratio more than a stub-toothed one. Our copy divides the proposal by the transverse contact ratio twice. Once is taken, as only then does it meet equation (10) at an overlap ratio of 1 and equal the helical value at a contact ratio of 2, as the paper says it should. Above 2 the paper keeps the helical value, so the contact ratio in the first bracket stops at 2. Source: A. E. Toms, Some Factors in Marine Gearing for Classification Purposes, section on the contact ratio factor.'
  witnesses:
  - 4 items
  - 4 items
  - 4 items
  downstream:
  - sigma_H
  - shear_depth
  - case
  - case_share
  - sigma_HP
  - K_P
  - pitting
outdated: []
conflicts: []
conformity: null
lint:
  new: []
  cleared: []
links: null
impact:
  fleet: synthetic
  synthetic: true
  seed: 1
  summary:
    designs: 1000
    verdicts_changed: 0
    compared: 800
    lower: 0
    higher: 21
    mean: 0.0010153
    least: 0.0
    greatest: 0.227009
    touched: 169
    estimated: 84
  verdicts: []
  percentiles:
    '0': 0.0
    '5': 0.0
    '25': 0.0
    '50': 0.0
    '75': 0.0
    '95': 0.0
    '100': 0.227009
  groups:
    service:
      main_propulsion: 10 items
      auxiliary: 10 items
    pinion.treatment:
      carburised: 10 items
      through_hardened_alloy: 10 items
      nitrided: 10 items
      induction_hardened: 10 items
    wheel.treatment:
      carburised: 10 items
      through_hardened_alloy: 10 items
      induction_hardened: 10 items
      nitrided_alloy: 10 items
      through_hardened_carbon: 10 items
      nitrided: 10 items
  kinds:
    carburised:
      designs: 560
      verdicts_changed: 0
      compared: 560
      lower: 0
      higher: 0
      mean: 0.0
      least: 0.0
      greatest: 0.0
      touched: 97
      estimated: 51
    hard_on_soft:
      designs: 169
      verdicts_changed: 0
      compared: 109
      lower: 0
      higher: 10
      mean: 0.00482913
      least: 0.0
      greatest: 0.227009
      touched: 24
      estimated: 14
    nitrided:
      designs: 59
      verdicts_changed: 0
      compared: 0
      lower: 0
      higher: 0
      mean: null
      least: null
      greatest: null
      touched: 10
      estimated: 0
    induction_hardened:
      designs: 35
      verdicts_changed: 0
      compared: 0
      lower: 0
      higher: 0
      mean: null
      least: null
      greatest: null
      touched: 12
      estimated: 0
    through_hardened:
      designs: 131
      verdicts_changed: 0
      compared: 131
      lower: 0
      higher: 11
      mean: 0.0026206
      least: 0.0
      greatest: 0.195693
      touched: 12
      estimated: 19
    spur:
      designs: 79
      verdicts_changed: 0
      compared: 55
      lower: 0
      higher: 14
      mean: 0.0233611
      least: 0.0
      greatest: 0.227009
      touched: 79
      estimated: 4
    double_helical:
      designs: 79
      verdicts_changed: 0
      compared: 56
      lower: 0
      higher: 0
      mean: 0.0
      least: 0.0
      greatest: 0.0
      touched: 0
      estimated: 20
    planetary_sun:
      designs: 33
      verdicts_changed: 0
      compared: 26
      lower: 0
      higher: 7
      mean: 0.0163302
      least: 0.0
      greatest: 0.153505
      touched: 26
      estimated: 3
    planetary_ring:
      designs: 47
      verdicts_changed: 0
      compared: 31
      lower: 0
      higher: 4
      mean: 0.0071927
      least: 0.0
      greatest: 0.227009
      touched: 28
      estimated: 2
    idler:
      designs: 48
      verdicts_changed: 0
      compared: 39
      lower: 0
      higher: 1
      mean: 0.00154128
      least: 0.0
      greatest: 0.0935958
      touched: 9
      estimated: 1
    turbine:
      designs: 57
      verdicts_changed: 0
      compared: 34
      lower: 0
      higher: 0
      mean: 0.0
      least: 0.0
      greatest: 0.0
      touched: 0
      estimated: 19
    electric:
      designs: 166
      verdicts_changed: 0
      compared: 140
      lower: 0
      higher: 4
      mean: 0.00130102
      least: 0.0
      greatest: 0.193402
      touched: 36
      estimated: 65
    auxiliary:
      designs: 256
      verdicts_changed: 0
      compared: 208
      lower: 0
      higher: 8
      mean: 0.00263206
      least: 0.0
      greatest: 0.195693
      touched: 71
      estimated: 0
    ice_class:
      designs: 46
      verdicts_changed: 0
      compared: 40
      lower: 0
      higher: 0
      mean: 0.0
      least: 0.0
      greatest: 0.0
      touched: 5
      estimated: 4
    shrunk_rim:
      designs: 42
      verdicts_changed: 0
      compared: 36
      lower: 0
      higher: 0
      mean: 0.0
      least: 0.0
      greatest: 0.0
      touched: 7
      estimated: 2
  reach:
  - quantity: Z_eps
    clause: Equations (9) and (10) (draft)
    reach_clause: 1000
    reach_case: 169
    touched: 169
  aimed: null
  no_design_found: []
  not_rated: []
  warnings: []
  designs: 1000 items
calibration: null
designs: []
