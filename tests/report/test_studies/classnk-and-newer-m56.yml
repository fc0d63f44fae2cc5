format: 1
rules: classnk-follows-corr3
amends: classnk
draft: true
in_force: null
class: mixed
basis: proved
scope: usual_ranges
changes:
- quantity: K_1_spur
  old_clause: 1.5.3-2(a)
  new_clause: 1.5.3-2(a) (draft)
  changed:
  - citations
  class: unclassed
  basis: null
  scope: null
  declared_editorial: false
  unreachable: []
  rows: []
  reason: Corr.2 changed the standard that is cited for the accuracy grades.
  witnesses: []
  downstream: []
- quantity: R_zH
  old_clause: 1.6.3-7(1)
  new_clause: 1.6.3-7(1) (draft)
  changed:
  - mathematics
  class: mixed
  basis: proved
  scope: usual_ranges
  declared_editorial: false
  unreachable: []
  rows:
  - 21 items
  reason: Corr.3 holds the equivalent roughness between 3 and 16 µm.
  witnesses:
  - 4 items
  - 4 items
  downstream:
  - Z_W_a
  - Z_W
  - sigma_HG_ref
  - Z_N
  - q_H
  - sigma_HP
  - contact_life_method
  - p_H
  - k_HG
  - pitting
  - r_H
  - S_H_static
  - S_H_Miner
  - S_H_fatigue
  - S_H_reached
  - pitting_spectrum
outdated: []
conflicts: []
conformity:
  minimum: iacs-m56@corr3
  shortfalls: 30 items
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
    rules: classnk-follows-corr3
    target: iacs-m56@corr3
    counts:
      stale: 0
      broken: 0
      unstamped: 0
      followed: 2
      current: 81
    links: 83 items
impact:
  fleet: synthetic
  synthetic: true
  seed: 1
  summary:
    designs: 1000
    verdicts_changed: 43
    compared: 954
    lower: 139
    higher: 0
    mean: -0.0283643
    least: -0.535983
    greatest: 0.0
    touched: 164
    estimated: 134
  verdicts:
  - old: pass
    new: fail
    designs: 29
  - old: pass
    new: depends
    designs: 11
  - old: refer
    new: fail
    designs: 3
  percentiles:
    '0': -0.535983
    '5': -0.303232
    '25': 0.0
    '50': 0.0
    '75': 0.0
    '95': 0.0
    '100': 0.0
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
      compared: 533
      lower: 0
      higher: 0
      mean: 0.0
      least: 0.0
      greatest: 0.0
      touched: 0
      estimated: 61
    hard_on_soft:
      designs: 169
      verdicts_changed: 43
      compared: 161
      lower: 139
      higher: 0
      mean: -0.213723
      least: -0.535983
      greatest: 0.0
      touched: 164
      estimated: 23
    nitrided:
      designs: 59
      verdicts_changed: 0
      compared: 57
      lower: 0
      higher: 0
      mean: 0.0
      least: 0.0
      greatest: 0.0
      touched: 0
      estimated: 19
    induction_hardened:
      designs: 35
      verdicts_changed: 0
      compared: 33
      lower: 0
      higher: 0
      mean: 0.0
      least: 0.0
      greatest: 0.0
      touched: 0
      estimated: 2
    through_hardened:
      designs: 131
      verdicts_changed: 0
      compared: 125
      lower: 0
      higher: 0
      mean: 0.0
      least: 0.0
      greatest: 0.0
      touched: 0
      estimated: 27
    spur:
      designs: 79
      verdicts_changed: 1
      compared: 78
      lower: 10
      higher: 0
      mean: -0.0262819
      least: -0.457838
      greatest: 0.0
      touched: 18
      estimated: 4
    double_helical:
      designs: 79
      verdicts_changed: 1
      compared: 77
      lower: 11
      higher: 0
      mean: -0.00559421
      least: -0.279767
      greatest: 0.0
      touched: 13
      estimated: 58
    planetary_sun:
      designs: 33
      verdicts_changed: 1
      compared: 33
      lower: 4
      higher: 0
      mean: -0.020426
      least: -0.308641
      greatest: 0.0
      touched: 4
      estimated: 3
    planetary_ring:
      designs: 47
      verdicts_changed: 1
      compared: 46
      lower: 6
      higher: 0
      mean: -0.0115056
      least: -0.253052
      greatest: 0.0
      touched: 23
      estimated: 3
    idler:
      designs: 48
      verdicts_changed: 0
      compared: 47
      lower: 4
      higher: 0
      mean: -0.0209943
      least: -0.42833
      greatest: 0.0
      touched: 4
      estimated: 2
    turbine:
      designs: 57
      verdicts_changed: 0
      compared: 57
      lower: 5
      higher: 0
      mean: -0.00334573
      least: -0.207299
      greatest: 0.0
      touched: 6
      estimated: 57
    electric:
      designs: 166
      verdicts_changed: 7
      compared: 162
      lower: 27
      higher: 0
      mean: -0.0497003
      least: -0.457838
      greatest: 0.0
      touched: 32
      estimated: 71
    auxiliary:
      designs: 256
      verdicts_changed: 13
      compared: 256
      lower: 37
      higher: 0
      mean: -0.0416507
      least: -0.535983
      greatest: 0.0
      touched: 42
      estimated: 15
    ice_class:
      designs: 46
      verdicts_changed: 1
      compared: 0
      lower: 0
      higher: 0
      mean: null
      least: null
      greatest: null
      touched: 8
      estimated: 0
    shrunk_rim:
      designs: 42
      verdicts_changed: 0
      compared: 39
      lower: 4
      higher: 0
      mean: -0.0156176
      least: -0.431477
      greatest: 0.0
      touched: 4
      estimated: 2
  reach:
  - quantity: R_zH
    clause: 1.6.3-7(1) (draft)
    reach_clause: 169
    reach_case: 169
    touched: 164
  aimed: null
  no_design_found: []
  not_rated: []
  warnings: []
  designs: 1000 items
calibration: null
designs: []
