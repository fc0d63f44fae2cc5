format: 1
design:
  name: Harbour tug reduction gear
  assumed: []
status: fail
indicative: true
governing:
  rules: lr
  check: wheel.bending
  title: wheel tooth root bending
  status: fail
  utilisation: 1.14277
  evidence: reconstructed
  indicative: true
  clause: 4.5.1
  required_safety: 1.8
  achieved_safety: 1.57513
  reason: null
  break_even: 0.87507
max_power: 2585.04
power_limit:
  reason: null
  rules: lr
  check: wheel.bending
  utilisation: 1.0
  indicative: true
  estimate: null
  basis: default or picked readings, lenient end of each range
  passing:
  - - 368.0
    - 2585.04
  strictest: 2585.04
  strength_only: 2585.04
held_given: []
counted:
- classnk
- lr
results:
- rules: classnk
  status: pass
  indicative: true
  governing:
    rules: classnk
    check: wheel.bending
    title: wheel tooth root bending
    status: pass
    utilisation: 0.943787
    evidence: reconstructed
    indicative: true
    clause: 1.7.1
    required_safety: 1.55
    achieved_safety: 1.64232
    reason: null
    break_even: 1.05956
  missing: []
  checks:
    pinion.pitting: 10 items
    wheel.pitting: 10 items
    pinion.bending: 10 items
    wheel.bending: 10 items
  max_power: 3192.21
  power_limit:
    reason: null
    rules: classnk
    check: wheel.bending
    utilisation: 1.0
    indicative: true
    estimate: null
    basis: default or picked readings, lenient end of each range
    passing: 1 items
    strictest: 3192.21
    strength_only: 3192.21
  picked_readings: {}
  unused:
  - tip_relief
  - pinion.HRC
  - pinion.CrNiMo
  - wheel.HRC
  - wheel.CrNiMo
  assumed: 34 items
  warnings: []
  to_agree: []
  requirements:
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  attribution: {}
- rules: lr
  status: fail
  indicative: true
  governing:
    rules: lr
    check: wheel.bending
    title: wheel tooth root bending
    status: fail
    utilisation: 1.14277
    evidence: reconstructed
    indicative: true
    clause: 4.5.1
    required_safety: 1.8
    achieved_safety: 1.57513
    reason: null
    break_even: 0.87507
  missing: []
  checks:
    pinion.pitting: 10 items
    wheel.pitting: 10 items
    pinion.bending: 10 items
    wheel.bending: 10 items
    pinion.fillet: 9 items
    wheel.fillet: 9 items
    face_load: 10 items
  max_power: 2585.04
  power_limit:
    reason: null
    rules: lr
    check: wheel.bending
    utilisation: 1.0
    indicative: true
    estimate: null
    basis: default or picked readings, lenient end of each range
    passing: 1 items
    strictest: 2585.04
    strength_only: 2585.04
  picked_readings: {}
  unused:
  - nu_40
  - pinion.HRC
  - pinion.core_HRC
  - wheel.HRC
  - wheel.core_HRC
  assumed: 25 items
  warnings:
  - 3 items
  to_agree: []
  requirements:
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  - 3 items
  attribution:
    pinion.pitting: 5 items
    wheel.pitting: 5 items
    pinion.bending: 5 items
    wheel.bending: 5 items
other_methods: []
attribution:
  pinion.pitting:
  - quantity: S_H
    factor: 1.16667
    kind: value
    evidence: printed
    left: 1 items
    right: 1 items
  - quantity: K_Hbeta
    factor: 1.03645
    kind: value
    evidence: reconstructed
    left: 1 items
    right: 1 items
  - quantity: Z_L
    factor: 0.992153
    kind: only_left
    evidence: reconstructed
    left: 1 items
    right: []
  - quantity: Z_v
    factor: 0.999719
    kind: value
    evidence: reconstructed
    left: 1 items
    right: 1 items
  - quantity: K_v
    factor: 0.999935
    kind: value
    evidence: reconstructed
    left: 1 items
    right: 1 items
  wheel.pitting:
  - quantity: S_H
    factor: 1.16667
    kind: value
    evidence: printed
    left: 1 items
    right: 1 items
  - quantity: K_Hbeta
    factor: 1.03645
    kind: value
    evidence: reconstructed
    left: 1 items
    right: 1 items
  - quantity: Z_L
    factor: 0.992153
    kind: only_left
    evidence: reconstructed
    left: 1 items
    right: []
  - quantity: Z_v
    factor: 0.999719
    kind: value
    evidence: reconstructed
    left: 1 items
    right: 1 items
  - quantity: K_v
    factor: 0.999935
    kind: value
    evidence: reconstructed
    left: 1 items
    right: 1 items
  pinion.bending:
  - quantity: S_F
    factor: 1.16129
    kind: value
    evidence: printed
    left: 1 items
    right: 1 items
  - quantity: pinion.sigma_Flim
    factor: 1.11111
    kind: value
    evidence: printed
    left: 1 items
    right: 1 items
  - quantity: pinion.b_F
    factor: 0.947368
    kind: value
    evidence: delegated
    left: 1 items
    right: 1 items
  - quantity: K_Fbeta
    factor: 1.04279
    kind: value
    evidence: reconstructed
    left: 1 items
    right: 1 items
  - quantity: K_v
    factor: 0.99987
    kind: value
    evidence: reconstructed
    left: 1 items
    right: 1 items
  wheel.bending:
  - quantity: S_F
    factor: 1.16129
    kind: value
    evidence: printed
    left: 1 items
    right: 1 items
  - quantity: wheel.Y_d
    factor: 0.9
    kind: value
    evidence: printed
    left: 1 items
    right: 1 items
  - quantity: wheel.sigma_Flim
    factor: 1.11111
    kind: value
    evidence: printed
    left: 1 items
    right: 1 items
  - quantity: K_Fbeta
    factor: 1.04279
    kind: value
    evidence: reconstructed
    left: 1 items
    right: 1 items
  - quantity: K_v
    factor: 0.99987
    kind: value
    evidence: reconstructed
    left: 1 items
    right: 1 items
remedies:
- remedy: face-width
  title: Wider face
  status: pass
  indicative: true
  enough: true
  estimated: false
  indicative_margin: 0.05
  changes:
    pinion.b: 242.0
    wheel.b: 232.0
  held_given: []
  notes:
  - Whole millimetres are tried, up to twice the width.
  results:
  - 6 items
  - 6 items
- remedy: module
  title: Larger module
  status: pass
  indicative: true
  enough: true
  estimated: false
  indicative_margin: 0.05
  changes:
    m_n: 11.5
    a: null
    wheel.x: 0.28575
  held_given: []
  notes:
  - The tooth counts stay, so the gears and their centre distance grow.
  results:
  - 6 items
  - 6 items
- remedy: coupling
  title: Softer coupling
  status: pass
  indicative: true
  enough: false
  estimated: false
  indicative_margin: 0.05
  changes:
    coupling: hydraulic
  held_given: []
  notes:
  - The torsional vibration of the shaft line changes with the coupling.
  results:
  - 6 items
  - 6 items
- remedy: grade
  title: Finer accuracy grade
  status: fail
  indicative: true
  enough: false
  estimated: false
  indicative_margin: 0.05
  changes:
    pinion.grade: 3.0
    wheel.grade: 3.0
  held_given: []
  notes: []
  results:
  - 6 items
  - 6 items
- remedy: lead-correction
  title: Lead correction
  status: fail
  indicative: true
  enough: false
  estimated: false
  indicative_margin: 0.05
  changes:
    lead_modification: helix_correction
  held_given: []
  notes:
  - The amount of the correction must be worked out for the real deflections.
  results:
  - 6 items
  - 6 items
- remedy: flank-finish
  title: Smoother flanks
  status: fail
  indicative: true
  enough: false
  estimated: false
  indicative_margin: 0.05
  changes:
    pinion.Rz_flank: 1.0
    wheel.Rz_flank: 1.0
  held_given: []
  notes:
  - An Rz below about 2 µm needs superfinishing.
  - 'New with this change: Pinion and wheel: The flanks are unusually smooth for their grade. If the figure is Ra, write it as in ''Ra 0.8''. Here R_z = 1 and grade = 5 for the pinion; R_z = 1 and grade = 6 for the wheel.'
  results:
  - 6 items
  - 6 items
- remedy: root-finish
  title: Smoother roots
  status: fail
  indicative: true
  enough: false
  estimated: false
  indicative_margin: 0.05
  changes:
    pinion.Rz_root: 4.0
    wheel.Rz_root: 4.0
  held_given: []
  notes: []
  results:
  - 6 items
  - 6 items
- remedy: root-radius
  title: Larger root radius
  status: fail
  indicative: true
  enough: false
  estimated: false
  indicative_margin: 0.05
  changes:
    pinion.root_radius: 0.39
    wheel.root_radius: 0.39
  held_given: []
  notes:
  - Check that the larger fillet clears the tips of the other gear.
  results:
  - 6 items
  - 6 items
- remedy: shot-peening
  title: Controlled shot peening
  status: fail
  indicative: true
  enough: false
  estimated: false
  indicative_margin: 0.05
  changes:
    pinion.shot_peened: true
    wheel.shot_peened: true
  held_given: []
  notes: []
  results:
  - 6 items
  - 6 items
sweeps:
- design:
    name: Harbour tug reduction gear
  vary:
  - wheel.b
  load_share: 1.0
  held_given: []
  passing:
  - 2 items
  points:
  - 6 items
  - 6 items
  - 6 items
  - 6 items
  - 6 items
  - 6 items
  - 6 items
  - 6 items
  - 6 items
- design:
    name: Harbour tug reduction gear
  vary:
  - wheel.b
  - P
  load_share: 1.0
  held_given: []
  passing: null
  points: 121 items
