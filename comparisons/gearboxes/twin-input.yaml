# An invented ferry gear: two engines drive one controllable-pitch propeller. The port engine also drives a
# generator, through a step-up mesh ahead of its clutch.
format: 1
name: Twin-input ferry gear
example: true
service: main_propulsion
nu_40: 150
lead_modification: crowning
tip_relief: true
propeller: propeller
shafts:
  port engine: {prime_mover: diesel, coupling: high_elastic}
  starboard engine: {prime_mover: diesel, coupling: high_elastic}
  port pinion shaft:
  starboard pinion shaft:
  propeller:
  generator:
clutches:
  port clutch: {shafts: [port engine, port pinion shaft]}
  starboard clutch: {shafts: [starboard engine, starboard pinion shaft]}
meshes:
  port: {gears: [port pinion, main wheel], m_n: 12, beta: 10}
  starboard: {gears: [starboard pinion, main wheel], m_n: 12, beta: 10}
  take-off: {gears: [take-off wheel, take-off pinion], m_n: 7, beta: 12, service: auxiliary}
modes:
  full speed:
    hours: 30000
    engaged: [port clutch, starboard clutch]
    inputs:
      port engine: {P: 2400, n: 750}
      starboard engine: {P: 2400}
    outputs: [propeller]
  cruising:
    hours: 50000
    engaged: [port clutch, starboard clutch]
    inputs:
      port engine: {P: 2200, n: 750}
      starboard engine: {P: 2000}
    outputs:
      generator: {P: 600}
      propeller:
  one engine:
    hours: 15000
    engaged: [starboard clutch]
    inputs:
      starboard engine: {P: 1900, n: 620}
    outputs: [propeller]
  harbour:
    hours: 10000
    engaged: []
    inputs:
      port engine: {n: 750}
    outputs:
      generator: {P: 900}
gears:
  port pinion:
    shaft: port pinion shaft
    z: 27
    x: 0.3
    b: 200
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
  starboard pinion:
    shaft: starboard pinion shaft
    z: 27
    x: 0.3
    b: 200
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
    z: 119
    x: 0
    b: 190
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
    shaft_diameter: 350
    shaft_span: 600
    shaft_sigma_u: 640
  take-off wheel:
    shaft: port engine
    z: 62
    x: 0
    b: 75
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
  take-off pinion:
    shaft: generator
    z: 31
    x: 0.2
    b: 80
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
