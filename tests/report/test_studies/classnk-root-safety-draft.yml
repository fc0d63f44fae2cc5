format: 1
rules: classnk-lower-root-safety
amends: classnk
draft: true
in_force: null
class: more_lenient
basis: proved
scope: all_inputs
changes:
- quantity: S_F
  old_clause: 1.7.3-8
  new_clause: 1.7.3-8 (draft)
  changed:
  - mathematics
  class: more_lenient
  basis: proved
  scope: all_inputs
  declared_editorial: false
  unreachable: []
  rows:
  - 21 items
  reason: One lower factor for every service.
  witnesses:
  - 4 items
  - 4 items
  downstream:
  - sigma_FP
  - k_FG
  - bending
  - S_F_static
  - S_F_reached
  - bending_spectrum
outdated: []
conflicts: []
conformity:
  minimum: iacs-m56@corr3
  shortfalls: 32 items
lint:
  new: []
  cleared: []
links:
  before:
    rules: classnk
    target: iacs-m56@corr3
    counts:
      stale: 2
      broken: 0
      unstamped: 0
      followed: 0
      current: 81
    links: 83 items
  after:
    rules: classnk-lower-root-safety
    target: iacs-m56@corr3
    counts:
      stale: 2
      broken: 0
      unstamped: 0
      followed: 0
      current: 81
    links: 83 items
impact:
  fleet: synthetic
  synthetic: true
  seed: 1
  summary:
    designs: 1000
    verdicts_changed: 28
    compared: 954
    lower: 0
    higher: 245
    mean: 0.0690078
    least: 0.0
    greatest: 0.230101
    touched: 1000
    estimated: 134
  verdicts:
  - old: fail
    new: pass
    designs: 15
  - old: fail
    new: refer
    designs: 6
  - old: depends
    new: pass
    designs: 5
  - old: fail
    new: depends
    designs: 2
  percentiles:
    '0': 0.0
    '5': 0.0
    '25': 0.0
    '50': 0.0
    '75': 0.0102664
    '95': 0.201791
    '100': 0.230101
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
      verdicts_changed: 22
      compared: 533
      lower: 0
      higher: 163
      mean: 0.0841164
      least: 0.0
      greatest: 0.216104
      touched: 560
      estimated: 61
    hard_on_soft:
      designs: 169
      verdicts_changed: 4
      compared: 161
      lower: 0
      higher: 34
      mean: 0.0409985
      least: 0.0
      greatest: 0.230101
      touched: 169
      estimated: 23
    nitrided:
      designs: 59
      verdicts_changed: 0
      compared: 57
      lower: 0
      higher: 18
      mean: 0.0570938
      least: 0.0
      greatest: 0.215151
      touched: 59
      estimated: 19
    induction_hardened:
      designs: 35
      verdicts_changed: 1
      compared: 33
      lower: 0
      higher: 11
      mean: 0.0769941
      least: 0.0
      greatest: 0.209131
      touched: 35
      estimated: 2
    through_hardened:
      designs: 131
      verdicts_changed: 0
      compared: 125
      lower: 0
      higher: 1
      mean: 0.00138636
      least: 0.0
      greatest: 0.0854139
      touched: 131
      estimated: 27
    spur:
      designs: 79
      verdicts_changed: 2
      compared: 78
      lower: 0
      higher: 28
      mean: 0.0866057
      least: 0.0
      greatest: 0.229695
      touched: 79
      estimated: 4
    double_helical:
      designs: 79
      verdicts_changed: 2
      compared: 77
      lower: 0
      higher: 27
      mean: 0.0895162
      least: 0.0
      greatest: 0.207667
      touched: 79
      estimated: 58
    planetary_sun:
      designs: 33
      verdicts_changed: 0
      compared: 33
      lower: 0
      higher: 10
      mean: 0.0889625
      least: 0.0
      greatest: 0.209153
      touched: 33
      estimated: 3
    planetary_ring:
      designs: 47
      verdicts_changed: 5
      compared: 46
      lower: 0
      higher: 37
      mean: 0.158386
      least: 0.0
      greatest: 0.230101
      touched: 47
      estimated: 3
    idler:
      designs: 48
      verdicts_changed: 1
      compared: 47
      lower: 0
      higher: 12
      mean: 0.0561576
      least: 0.0
      greatest: 0.200064
      touched: 48
      estimated: 2
    turbine:
      designs: 57
      verdicts_changed: 3
      compared: 57
      lower: 0
      higher: 30
      mean: 0.104061
      least: 0.0
      greatest: 0.215151
      touched: 57
      estimated: 57
    electric:
      designs: 166
      verdicts_changed: 5
      compared: 162
      lower: 0
      higher: 31
      mean: 0.0381658
      least: 0.0
      greatest: 0.229695
      touched: 166
      estimated: 71
    auxiliary:
      designs: 256
      verdicts_changed: 3
      compared: 256
      lower: 0
      higher: 31
      mean: 0.0198372
      least: 0.0
      greatest: 0.0974442
      touched: 256
      estimated: 15
    ice_class:
      designs: 46
      verdicts_changed: 0
      compared: 0
      lower: 0
      higher: 0
      mean: null
      least: null
      greatest: null
      touched: 46
      estimated: 0
    shrunk_rim:
      designs: 42
      verdicts_changed: 2
      compared: 39
      lower: 0
      higher: 12
      mean: 0.094341
      least: 0.0
      greatest: 0.20618
      touched: 42
      estimated: 2
  reach:
  - quantity: S_F
    clause: 1.7.3-8 (draft)
    reach_clause: 1000
    reach_case: 1000
    touched: 1000
  aimed: null
  no_design_found: []
  not_rated: []
  warnings: []
  designs: 1000 items
calibration: null
designs: []
