- {clause: "3.3.1", title: Wheel bodies, summary: They are stiff enough to keep the teeth in good mesh under load., topic: construction, requirement: wheel_stiffness}

- clause: "3.3.2"
  title: Welded wheels
  summary: The welding procedure is approved, and the wheel is stress relieved. The welds are tested for surface cracks, and their inner side can be examined.
  topic: construction
  requirement: wheel_inspection

- {clause: "3.3.3", title: Shrink fits, summary: The fits of rim to body and of body to shaft are designed to Section 7., topic: construction, requirement: shrunk_rims}
- {clause: "3.3.4", title: Bolted wheels, summary: "The bolting is designed to Section 7. Nuts are locked, but not by welding.", topic: construction, requirement: bolted_rims}
- {clause: "3.5.1", title: Stiffness of the gearcase, summary: "Misalignment, outside loads and heat do not spoil the tooth contact.", topic: construction, requirement: gearcase_stiffness}
- {clause: "3.5.2 a), b)", title: Steel of a welded gearcase, summary: Its carbon content follows Part D. The welds have full penetration and can be inspected., topic: construction, requirement: gearcase_steel}
- {clause: "3.5.2 c)", title: Stress relief, summary: A welded gearcase is stress relieved., topic: construction, requirement: gearcase_stress_relief}
- {clause: "3.5.3", title: Inspection openings, summary: The teeth and the structure of the wheels can be examined., topic: construction, requirement: inspection_openings}

- clause: "3.6"
  title: Lubrication
  summary: Oil reaches the meshes and bearings at every speed and inclination, and when a propeller windmills. Essential gears have a main and an independent standby pump; up to 375 kW, or with several engines, a spare pump will do. A further pump is needed if one failure could prevent a start. Propulsion filters can be cleaned while running.
  topic: construction
  requirement: lubrication

- {clause: "3.6.2 c)", title: Clutches, summary: The pumps for clutch control oil are duplicated like those for lubricating oil., topic: construction, requirement: clutches}

- clause: "3.7"
  title: Control and monitoring
  summary: Low pressure of the lubricating oil or the clutch oil gives an alarm. Oil temperature, pressure and level are shown locally. Networked controls meet the rules on cyber resilience.
  topic: construction
  also: Table 15
  requirement: monitoring

- {clause: "4.1.1", title: Alignment, summary: The seating and the alignment keep the tooth contact and the bearing loads sound in all conditions of the ship., topic: construction, requirement: alignment}
- {clause: "4.2.1", title: Seating, summary: "A gear that takes the propeller thrust has stoppers or fitted bolts, unless friction holds it with a safety factor of 2.", topic: construction, requirement: seating}
- {clause: "5.2.2 b)", title: Non-destructive tests, summary: Forgings for pinions and wheels are examined to Part D., topic: material, requirement: non_destructive_tests}
- {clause: "5.2.3", title: Balancing, summary: "Rotating parts are balanced statically, and also dynamically where the square of the speed times the diameter reaches 1.5·10⁹.", topic: construction, requirement: balancing}
- {clause: "5.2.4", title: Check of the cutting, summary: "The surveyor attends the check of accuracy, and may ask for the records.", topic: accuracy, requirement: manufacture}
- {clause: "5.2.5", title: Meshing test, summary: "The surveyor attends a marking test. The contact is spread along the teeth and is not heavy at their ends, and a record is kept.", topic: accuracy, requirement: tooth_contact}
- {clause: "5.2.6", title: Pressure tests, summary: Hydraulic and pneumatic clutches are tested at 1.5 times the pump pressure. Pipes and fittings follow Section 10., topic: construction, requirement: pressure_tests}
