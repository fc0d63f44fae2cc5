# An invented reverse-reduction gear for a fixed-pitch propeller. The engine always turns one way. Astern, the
# power goes through a countershaft to a second pinion on the main wheel.
format: 1
name: Reverse-reduction gear
example: true
service: main_propulsion
prime_mover: diesel
coupling: high_elastic
nu_40: 100
beta: 12
lead_modification: crowning
tip_relief: true
shafts:
  engine:
  ahead pinion shaft:
  countershaft:
  astern pinion shaft:
  propeller:
clutches:
  ahead clutch: {shafts: [engine, ahead pinion shaft]}
  astern clutch: {shafts: [countershaft, astern pinion shaft]}
meshes:
  ahead: {gears: [ahead pinion, main wheel], m_n: 7}
  transfer: {gears: [transfer driver, transfer driven], m_n: 7}
  astern: {gears: [astern pinion, main wheel], m_n: 7}
modes:
  ahead:
    hours: 58000
    engaged: [ahead clutch]
    inputs:
      engine: {P: 1100, n: 1800}
    outputs: [propeller]
  astern:
    direction: astern
    hours: 2000
    engaged: [astern clutch]
    inputs:
      engine: {P: 600, n: 1450}
    outputs: [propeller]
gears:
  ahead pinion:
    shaft: ahead pinion shaft
    z: 25
    x: 0.3
    b: 155
    dedendum: 1.4
    root_radius: 0.38
    grade: 5
    Rz_flank: 4
    Rz_root: 16
    treatment: carburised
    HRC: 60
    core_HRC: 34
    CrNiMo: true
    sigma_B: 1100
  astern pinion:
    shaft: astern pinion shaft
    z: 25
    x: 0.3
    b: 125
    dedendum: 1.4
    root_radius: 0.38
    grade: 5
    Rz_flank: 4
    Rz_root: 16
    treatment: carburised
    HRC: 60
    core_HRC: 34
    CrNiMo: true
    sigma_B: 1100
  main wheel:
    shaft: propeller
    z: 101
    x: 0
    b: 150
    dedendum: 1.4
    root_radius: 0.38
    grade: 5
    Rz_flank: 4
    Rz_root: 16
    treatment: carburised
    HRC: 60
    core_HRC: 34
    CrNiMo: true
    sigma_B: 1100
  transfer driver:
    shaft: engine
    z: 33
    x: 0
    b: 90
    dedendum: 1.4
    root_radius: 0.38
    grade: 5
    Rz_flank: 4
    Rz_root: 16
    treatment: carburised
    HRC: 60
    core_HRC: 34
    CrNiMo: true
    sigma_B: 1100
  transfer driven:
    shaft: countershaft
    z: 33
    x: 0
    b: 90
    dedendum: 1.4
    root_radius: 0.38
    grade: 5
    Rz_flank: 4
    Rz_root: 16
    treatment: carburised
    HRC: 60
    core_HRC: 34
    CrNiMo: true
    sigma_B: 1100
