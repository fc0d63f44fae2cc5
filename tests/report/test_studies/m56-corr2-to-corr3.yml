format: 1
rules: iacs-m56@corr3
amends: iacs-m56@corr2
draft: false
in_force: null
class: mixed
basis: proved
scope: usual_ranges
changes:
- quantity: R_zH
  old_clause: M56.2.11 a)
  new_clause: M56.2.11 a)
  changed:
  - mathematics
  class: mixed
  basis: proved
  scope: usual_ranges
  declared_editorial: false
  unreachable: []
  rows:
  - 21 items
  reason: 'Corr.3 holds the equivalent roughness between 3 and 16 µm. Source: IACS UR M56 Rev.4 Corr.3 (September 2025), M56.2.11 a).'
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
    verdicts_changed: 61
    compared: 954
    lower: 139
    higher: 0
    mean: -0.0277575
    least: -0.437096
    greatest: 0.0
    touched: 164
    estimated: 134
  verdicts:
  - old: pass
    new: depends
    designs: 52
  - old: pass
    new: fail
    designs: 4
  - old: depends
    new: fail
    designs: 4
  - old: refer
    new: fail
    designs: 1
  percentiles:
    '0': -0.437096
    '5': -0.288238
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
      verdicts_changed: 61
      compared: 161
      lower: 139
      higher: 0
      mean: -0.197364
      least: -0.437096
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
      verdicts_changed: 2
      compared: 78
      lower: 10
      higher: 0
      mean: -0.025822
      least: -0.428558
      greatest: 0.0
      touched: 18
      estimated: 4
    double_helical:
      designs: 79
      verdicts_changed: 3
      compared: 77
      lower: 11
      higher: 0
      mean: -0.0066878
      least: -0.269377
      greatest: 0.0
      touched: 13
      estimated: 58
    planetary_sun:
      designs: 33
      verdicts_changed: 2
      compared: 33
      lower: 4
      higher: 0
      mean: -0.0184545
      least: -0.3269
      greatest: 0.0
      touched: 4
      estimated: 3
    planetary_ring:
      designs: 47
      verdicts_changed: 1
      compared: 46
      lower: 6
      higher: 0
      mean: -0.0110828
      least: -0.24806
      greatest: 0.0
      touched: 23
      estimated: 3
    idler:
      designs: 48
      verdicts_changed: 0
      compared: 47
      lower: 4
      higher: 0
      mean: -0.0202495
      least: -0.370722
      greatest: 0.0
      touched: 4
      estimated: 2
    turbine:
      designs: 57
      verdicts_changed: 0
      compared: 57
      lower: 5
      higher: 0
      mean: -0.00479243
      least: -0.22705
      greatest: 0.0
      touched: 6
      estimated: 57
    electric:
      designs: 166
      verdicts_changed: 6
      compared: 162
      lower: 27
      higher: 0
      mean: -0.0498174
      least: -0.428558
      greatest: 0.0
      touched: 32
      estimated: 71
    auxiliary:
      designs: 256
      verdicts_changed: 13
      compared: 256
      lower: 37
      higher: 0
      mean: -0.0416779
      least: -0.436457
      greatest: 0.0
      touched: 42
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
      touched: 8
      estimated: 0
    shrunk_rim:
      designs: 42
      verdicts_changed: 1
      compared: 39
      lower: 4
      higher: 0
      mean: -0.0151243
      least: -0.40848
      greatest: 0.0
      touched: 4
      estimated: 2
  reach:
  - quantity: R_zH
    clause: M56.2.11 a)
    reach_clause: 169
    reach_case: 169
    touched: 164
  aimed: null
  no_design_found: []
  not_rated: []
  warnings: []
  designs: 1000 items
calibration: null
designs:
- name: 'NREL 5 MW reference gearbox, stage 1: first, planet (pinion) and sun (wheel)'
  values: {}
  checks:
    old: 4 items
    new: 4 items
- name: 'NREL 5 MW reference gearbox, stage 1: first, planet (pinion) and ring (wheel)'
  values:
    R_zH: 2 items
    Z_W_a: 2 items
    wheel.Z_W: 2 items
    wheel.sigma_HP: 2 items
  checks:
    old: 4 items
    new: 4 items
