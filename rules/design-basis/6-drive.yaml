# What follows from the place of a gear in its drive. Either gear of an external planetary mesh can be the sun.
- clause: Design basis
  title: The gear is stated to meet several others
  summary: Beside three or more planets, two meshes do not mark a sun. They may be those of a planet, with sun and ring.
  topic: load
  defines: has_several_mates
  formula: "given(meshes) and stated(meshes) > 1 and (stated(meshes) > 2 or planets <= 2)"

- clause: Design basis
  title: The gear is known to be a planet
  summary: It runs in a ring, or its mate meets several gears, or it is stated to be an idler.
  topic: load
  defines: is_planet
  cases:
    - {when: "planets == 0", value: "false"}
    - {when: "planets > 0 and internal", value: "gear == pinion"}
    - value: "mate.has_several_mates or (given(duty) and stated(duty) == idler and not has_several_mates)"

- clause: Design basis
  title: The gear may be a planet
  topic: load
  defines: may_be_planet
  formula: "planets > 0 and (is_planet or not mate.is_planet)"

- clause: Design basis
  title: The gear is a sun
  summary: Where the design does not say which gear is the planet, the pinion is taken as the sun.
  topic: load
  defines: is_sun
  formula: "planets > 0 and not internal and not is_planet and (mate.is_planet or gear == pinion)"

- clause: Design basis
  title: Duty
  defines: duty
  cases:
    - {when: "may_be_planet", value: idler, assumed: "Duty: idler, as the teeth of a planet bend both ways"}
    - {value: one_way, assumed: "Duty: one way"}

- clause: Design basis
  title: Loadings of one flank in a turn
  defines: meshes
  cases:
    - {when: "planets > 0 and not is_planet", value: "planets", assumed: A sun or a ring meets each planet once per revolution}
    - {when: "planets == 0 and gear == wheel and multi_engine", value: "2", assumed: Two engines drive the wheel}
    - {value: "1", assumed: "Load cycles of one flank per revolution: 1"}

- clause: Design basis
  title: Power through the shaft
  defines: shaft_power
  empirical: true
  cases:
    - {when: "given(shaft_torque)", value: "shaft_torque*n*pi/30000"}
    - {value: "meshes*P", assumed: "The shaft carries the power of all the meshes of its gear, and no other"}
  limits:
    - require: "given(shaft_torque) or given(meshes) or gear == pinion or not multi_engine"
      then: warn
      message: This shaft is rated for two engines of the power P. Give meshes for another number of engines, or give shaft_power.
      see: shaft_power
    - require: "given(shaft_torque) or given(meshes) or not given(turbine_train) or turbine_train not in (dual_tandem, dual_tandem_articulated)"
      then: warn
      message: This shaft is rated for one mesh, but a gear of a dual tandem drive can have several. Give meshes or shaft_power.
      see: shaft_power
    - require: "given(shaft_torque) or planets == 0"
      then: warn
      message: This shaft is rated for the torque of its own gear. The carrier of an epicyclic gear takes more. Give shaft_torque.
      see: shaft_power

- clause: Design basis
  title: Tip relief
  defines: tip_relief
  cases:
    - {when: "given(C_a) and C_a > 0", value: "true", assumed: "Tip relief: yes, as its amount is given"}
    - {value: "false", assumed: "Tip relief: no"}

- clause: Design basis
  id: planet_is_named
  title: The design says which gear is the planet
  topic: load
  limits:
    - require: "planets == 0 or pinion.is_planet or wheel.is_planet"
      then: warn
      slip: true
      message: "The design does not say which gear is the planet. A gear without a stated duty is rated as an idler, and the pinion is taken as the sun. Give the planet 'duty: idler'."
      see: planets

- clause: Design basis
  id: drive_is_consistent
  title: The duty, meshes and shaft load agree with the drive
  topic: load
  limits:
    - require: "not given(duty) or not is_planet or duty == idler"
      then: warn
      slip: true
      message: This gear is a planet, but it is rated for the stated duty, which is not idler. That is right only for a stepped planet. For any other planet, remove duty.
      see: planets
    - require: "not given(meshes) or planets == 0 or (is_planet and meshes == 1) or (not is_planet and meshes == planets)"
      then: warn
      slip: true
      message: meshes and planets contradict each other. A flank of a planet is loaded once per revolution, and a flank of a sun or a ring once for each planet. Check both.
      see: [meshes, planets]
    - require: "not given(meshes) or given(planets) or meshes < 3"
      then: warn
      slip: true
      message: This gear meets three or more gears, but it is rated as not epicyclic. Give planets, which is 0 if there are none.
      see: meshes
    - require: "not (given(shaft_power) or given(shaft_torque)) or duty == idler or shaft_power >= 0.95*meshes*P or (planets == 0 and given(meshes) and shaft_power > 1.001*P)"
      then: warn
      slip: true
      message: The stated load on this shaft is less than its meshes carry. Check it and its unit.
      see: [shaft_power, meshes, P]
    - require: "not (given(shaft_power) and given(shaft_torque)) or 0.98 <= shaft_torque*n*pi/(30000*shaft_power) <= 1.02"
      then: warn
      slip: true
      message: The power and the torque of this shaft contradict each other, and the power is used. Correct one of the two values, or leave it out.
      see: [shaft_power, shaft_torque, n]
