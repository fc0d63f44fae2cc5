- clause: Design basis
  title: Surface hardened
  topic: material
  defines: surface_hardened
  formula: "treatment not in (normalised, through_hardened_carbon, through_hardened_alloy)"

- clause: Design basis
  title: Nitrided in any way
  topic: material
  defines: any_nitrided
  symbol: nitrided_in_any_way
  formula: "treatment in (soft_nitrided, nitrided_alloy, nitrided)"

- clause: Design basis
  title: Both gears of ordinary steel
  topic: material
  defines: steel_pair
  cases:
    - when: "given(pinion.E) or given(wheel.E) or given(pinion.poisson) or given(wheel.poisson)"
      value: "pinion.E == 206000 and wheel.E == 206000 and pinion.poisson == 0.3 and wheel.poisson == 0.3"
    - {value: "true", assumed: "Both gears are of steel, with E = 206000 N/mm² and ν = 0.3"}

- clause: Design basis
  title: Ends of the face unloaded by crowning or end relief
  topic: distribution
  defines: ends_relieved
  formula: "lead_modification in (end_relief, crowning) or (lead_modification == helix_correction and crowned_too)"

- clause: Design basis
  title: Solid disc or heavy rim
  topic: dynamics
  defines: heavy_rim
  cases:
    - {when: "given(s_R)", value: "s_R >= 3.5*m_n", assumed: A rim is rated as thick from a thickness of 3.5 modules}
    - {value: "true", assumed: Solid disc or thick rim}

- clause: Design basis
  title: Accuracy grade of the pair
  summary: That of the less accurate gear.
  topic: accuracy
  defines: grade_of_pair
  formula: "max(pinion.grade, wheel.grade)"

- clause: Design basis
  title: The gear is a ring
  topic: geometry
  defines: is_ring
  formula: "internal and gear == wheel"

- clause: Design basis
  title: Speed of the gear
  topic: load
  defines: n
  unit: rpm
  cases:
    - {when: "gear == pinion", value: "n_1"}
    - {value: "n_1*pinion.z/wheel.z"}
