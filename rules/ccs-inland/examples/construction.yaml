format: 1
source: Worked from the text, apart from the rule files
examples:
  - {given: {treatment: through_hardened_alloy, pinion.sigma_B: 900, wheel.sigma_B: 780}, expect: {strength_margin: 1.01961}, source: "780/(0.85*900)"}
  - {given: {treatment: carburised, sigma_B: 1000}, expect: {core_strength: 0.75}}
  - {given: {treatment: nitrided, sigma_B: 1000}, expect: {core_strength: 0.8}}
  - {given: {treatment: carburised, HRC: 60}, expect: {case_hardness: 0.966667}, source: "58/60"}
  - {given: {m_n: 10, fillet_radius: 2}, expect: {fillet: 1.25}}
  - {given: {m_n: 10, root_radius: 0.3, dedendum: 1.25, x: 0.2, z_n: 30}, expect: {pinion.fillet: 0.744681}, source: "2.5/(3 + 7.5^2/(150 + 7.5))"}
  - {given: {m_n: 10, root_radius: 0.2, internal: true}, expect: {wheel.fillet: 1.25}}
  - {given: {cast_steel: true}, expect: {materials: agree}}
  - {given: {grade: 8}, expect: {accuracy: 1.14286}, source: "8/7"}
  - {given: {treatment: nitrided, case_depth: 0.5}, expect: {case: 0.8}}
  - {given: {treatment: carburised, m_n: 8, case_depth: 1.5}, expect: {case: 0.8}}
  - {given: {treatment: induction_hardened, m_n: 20, case_depth: 1.6}, expect: {case: 1.25}}
  - {given: {treatment: carburised, m_n: 8, case_depth: 1.5}, expect: {case: agree}}
  - {given: {m_n: 5, beta: 0, pinion.z: 20, wheel.z: 60, distance: 200, pinion.d_a: 110, wheel.d_a: 310}, expect: {working_depth: 10}}
  - {given: {m_n: 5, beta: 0, pinion.z: 20, wheel.z: 60, distance: 200, pinion.d_a: 110, wheel.d_a: 310}, expect: {form_of_tip_relief: ok}}
  - {given: {m_n: 7, working_depth: 14}, expect: {form_of_tip_relief: agree}}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other, shaft_diameter: 150, shaft_power: 800, n: 400, shaft_sigma_u: 900}, expect: {wheel.shaft: 0.900484}, source: "1.15*100*1.1*(2*560/920)^(1/3)/150"}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other, shaft_diameter: 150, shaft_power: 800, n: 400, shaft_sigma_u: 900, wheel.meshes: 2}, expect: {wheel.shaft: 0.900484}, source: "1.15*100*1.1*(2*560/920)^(1/3)/150"}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other, shaft_diameter: 150, shaft_power: 800, n: 400, shaft_sigma_u: 900, wheel.meshes: 2, wheel.mesh_angle: 120}, expect: {wheel.shaft: 0.861333}, source: "1.1*100*1.1*(2*560/920)^(1/3)/150"}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other, shaft_diameter: 150, shaft_power: 800, n: 400, shaft_sigma_u: 900, wheel.meshes: 3}, expect: {wheel.shaft: 0.900484}, source: "1.15*100*1.1*(2*560/920)^(1/3)/150"}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other, shaft_diameter: 150, shaft_power: 800, n: 400, shaft_sigma_u: 900}, expect: {pinion.shaft: 0.822181}, source: "1.05*100*1.1*(2*560/920)^(1/3)/150"}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other, shaft_diameter: 150, shaft_power: 800, n: 400, shaft_sigma_u: 900, shaft_feature: keyway}, expect: {pinion.shaft: 0.822181}, source: "1.05*100*1.1*(2*560/920)^(1/3)/150"}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: other, shaft_diameter: 150, shaft_power: 800, n: 400, shaft_sigma_u: 900, shaft_feature: plain}, expect: {pinion.shaft: 0.78303}, source: "1*100*1.1*(2*560/920)^(1/3)/150"}
  - {given: {service: main_propulsion, prime_mover: diesel, coupling: hydraulic, shaft_diameter: 150, shaft_power: 800, n: 400, shaft_sigma_u: 900, shaft_alloy: true}, expect: {wheel.shaft: 0.843409}, source: "1.15*95*1.1*(2*560/960)^(1/3)/150"}
  - {given: {shaft_feature: slot}, expect: {increase: agree}}
  - {given: {service: auxiliary, quill_diameter: 100, P: 900, n_1: 1000, quill_sigma_u: 900}, expect: {quill_shaft: 0.81824}, source: "(0.9*560/920)^(1/3)"}
  - {given: {service: auxiliary, quill_diameter: 100, P: 900, n_1: 1000, quill_sigma_u: 900, quill_alloy: true}, expect: {quill_shaft: 0.806714}, source: "(0.9*560/960)^(1/3)"}
