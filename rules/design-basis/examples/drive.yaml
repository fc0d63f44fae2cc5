format: 1
source: The kinematics of a planetary stage, and power as torque times angular speed
rules: iacs-m56
examples:
  - {expect: {duty: one_way, meshes: 1, is_planet: false, may_be_planet: false, is_sun: false, planet_is_named: ok, drive_is_consistent: ok}}
  - {given: {multi_engine: true, P: 1000}, expect: {pinion.shaft_power: 1000, wheel.shaft_power: 2000}}
  - {given: {multi_engine: true, P: 1000}, expect: {pinion.shaft_power: ok, wheel.shaft_power: warn}, note: two engines}
  - {given: {turbine_train: dual_tandem, P: 1000}, expect: {shaft_power: warn}, note: dual tandem}
  - {given: {planets: 3, P: 1000}, expect: {shaft_power: warn}, note: carrier}
  - {given: {shaft_torque: 10000, n: 300}, expect: {shaft_power: 314.159}}

  # A planet in its ring
  - given: {planets: 3, internal: true}
    expect: {pinion.is_planet: true, is_sun: false, pinion.duty: idler, wheel.duty: one_way, pinion.meshes: 1, wheel.meshes: 3}

  # A sun is told by its meshes or by the duty of its mate, and may be the larger gear
  - given: {planets: 4, pinion.meshes: 4}
    expect: {pinion.is_sun: true, wheel.is_sun: false, pinion.duty: one_way, wheel.duty: idler, wheel.meshes: 1}
  - {given: {planets: 4, wheel.meshes: 4}, expect: {wheel.is_sun: true, pinion.duty: idler, wheel.duty: one_way, planet_is_named: ok}}
  - {given: {planets: 4, pinion.duty: idler}, expect: {wheel.is_sun: true, wheel.duty: one_way, wheel.meshes: 4, pinion.meshes: 1}}
  - {given: {planets: 4}, expect: {duty: idler, pinion.is_sun: true, wheel.is_sun: false, planet_is_named: warn}}
  - {given: {planets: 4, duty: reversing}, expect: {planet_is_named: warn}}

  # Contradictions
  - {given: {planets: 3, internal: true, pinion.duty: one_way}, expect: {pinion.drive_is_consistent: warn}, note: stepped planet}
  - {given: {planets: 4, pinion.meshes: 3}, expect: {pinion.drive_is_consistent: warn}, note: meshes and planets}
  - {given: {pinion.meshes: 4}, expect: {pinion.drive_is_consistent: warn}, note: not epicyclic}
  - {given: {P: 1000, n: 300, shaft_torque: 32}, expect: {drive_is_consistent: warn}, note: less than its meshes}
  - {given: {P: 1000, n: 300, shaft_power: 1000, shaft_torque: 31800}, expect: {drive_is_consistent: ok}}
  - {given: {P: 1000, n: 300, shaft_power: 1000, shaft_torque: 63600}, expect: {drive_is_consistent: warn}, note: power is used}

  # Tip relief
  - {expect: {tip_relief: false}}
  - {given: {C_a: 20}, expect: {tip_relief: true}}
