# An invented family of reduction gears: one housing, with a centre distance of 560 mm, and four ratios.
# The shift of the wheel follows from the centre distance.
format: 1
name: Reduction gear 560
example: true
service: main_propulsion
prime_mover: diesel
coupling: high_elastic
P: 2000
n_in: 1000
nu_40: 150
lead_modification: crowning
tip_relief: true
family:
  speeds: [600, 750, 900, 1000, 1200]
  ratios:
    - stages.main: {driver.z: 39, driven.z: 97}
    - stages.main: {driver.z: 34, driven.z: 103}
    - stages.main: {driver.z: 30, driven.z: 107}
    - stages.main: {driver.z: 27, driven.z: 109}
stages:
  main:
    m_n: 8
    beta: 12
    a: 560
    driver:
      z: 34
      x: 0.25
      b: 210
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
    driven:
      z: 103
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
