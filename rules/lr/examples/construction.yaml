format: 1
source: "Worked from the text, with the stand-ins that the clauses name, by a separate script that shares nothing with rulekit"
examples:
  # Fillet
  - {given: {m_n: 8, fillet_radius: 2}, expect: {fillet: pass}}
  - {given: {m_n: 8, fillet_radius: 1.99}, expect: {fillet: fail}}
  - given: {m_n: 8, beta: 0, z: 27, x: 0, root_radius: 0.2}
    expect: {r_fillet: 2.20619, fillet: 0.90654}
    source: "The path of the centre of the tool's tip has a least radius of 8.4^2/(108 + 8.4) mm, and the tip adds 1.6 mm"
  - {design: designs/internal.yaml, expect: {wheel.r_fillet: refer, wheel.fillet: refer, wheel.r_generated: not_applicable}}
  - {design: designs/helical.yaml, given: {fillet_radius: 3.2}, expect: {fillet_is_consistent: warn}}
  - {design: designs/helical.yaml, given: {fillet_radius: 6}, expect: {fillet_is_consistent: ok}}
  - {given: {m_n: 8, fillet_radius: 2.5}, expect: {fillet: 0.8}}

  # Shafts
  - {given: {shaft_sigma_u: 600}, expect: {S_b: 93, S_s: 60}}
  - {given: {shaft_sigma_u: 900}, expect: {S_b: 141, S_s: 78}}
  - {given: {P: 1500, R: 250, S_s: 60}, expect: {d_t: 169.426}, within: 0.02%, source: "Torsion of a round bar, from first principles"}
  - given: {P: 1500, R: 250, S_b: 93, L: 500, d_w: 800, alpha_n: 20, beta: 12}
    expect: {d_bending: 134.027}
    within: 0.02%
    source: "Beam with the tooth forces at mid-span, from first principles"
  - {given: {P: 1500, R: 250, S_s: 60, multi_engine: true}, expect: {wheel.d_t: 213.463}, within: 0.02%, source: "Twice the torque"}
  - {given: {P: 1000, multi_engine: true}, expect: {pinion.P_bending: 1000, wheel.P_bending: 2000}}
  - {given: {P: 1000, planets: 3, wheel.duty: idler}, expect: {pinion.P_bending: 1000, wheel.P_bending: 2000}}
  - {given: {P: 1000, shaft_power: 2000}, expect: {P_bending: warn}}
  - {given: {internal: true}, expect: {wheel.d_bending: not_applicable, wheel.shaft: not_applicable}}
  - {given: {d_bending: 120, d_t: 150, shaft_diameter: 200}, expect: {shaft: 0.75}}
  - {given: {d_bending: 210, d_t: 150, shaft_diameter: 200}, expect: {shaft: fail}}
  - {given: {d_bending: 120, d_t: 150, shaft_diameter: 200, planets: 3, P: 1000}, expect: {shaft: warn}}
  - {given: {wheel.d_t: 200, collar_diameter: 250}, expect: {thrust_collar: 0.88}}
  - {given: {d_bending: 120, d_t: 150, shaft_diameter: 200, shaft_bore: 100}, expect: {shaft: refer}}
  - {given: {wheel.d_t: 200, collar_diameter: 250, wheel.shaft_bore: 100}, expect: {thrust_collar: refer}}
  - {given: {d_quill: 80, quill_diameter: 100, quill_bore: 50}, expect: {quill_shaft: refer}}

  # Lost formulas give no value unless a reading is picked
  - {given: {P: 1500, n_1: 1000, quill_sigma_u: 1200, quill_diameter: 100}, expect: {d_quill: refer, quill_shaft: refer}}
  - {given: {P: 1500, n_1: 1000, quill_sigma_u: 1200, quill_diameter: 100}, expect: {d_quill: 82.5229, quill_shaft: 0.825229}, reading: recalled}
  - {given: {a: 900, alpha_n: 20, backlash: 0.4}, expect: {backlash_min: refer, least_backlash: refer}}
  - {given: {a: 900, alpha_n: 20, backlash: 0.4}, expect: {backlash_min: 0.3, least_backlash: 0.75}, reading: recalled}

  # Gearcase
  - {given: {gearcase_carbon: 0.23}, expect: {gearcase_steel: ok}}
  - {given: {gearcase_carbon: 0.24}, expect: {gearcase_steel: agree}}
