format: 1
source: The stated bounds
rules: iacs-m56
design: tug
examples:
  - {expect: {mesh_is_plausible: ok, gear_is_plausible: ok}}
  - {expect: {K_nominal: 6.1033}, source: "F_t/(b*d_1)*(u + 1)/u, with F_t = 224175 N, d_1 = 255.585 mm and u = 3.96"}
  - {given: {m_n: 20, pinion.treatment: nitrided}, expect: {pinion.least_usual_case: 0.35, wheel.least_usual_case: 1.6}}

  # The mesh
  - {given: {beta: 0.21}, expect: {mesh_is_plausible: warn}, note: radians}
  - {given: {P: 30}, expect: {mesh_is_plausible: warn}, note: very light}
  - {given: {pinion.b: 290}, expect: {mesh_is_plausible: warn}, note: much wider}
  - {given: {pinion.b: 700, wheel.b: 700}, expect: {mesh_is_plausible: warn}, note: pinion diameters}
  - {given: {life_hours: 25}, expect: {mesh_is_plausible: warn}, note: years}
  - {given: {C_a: 0}, expect: {mesh_is_plausible: warn}, note: contradicts}
  - {given: {C_a: 20, tip_relief: false}, expect: {mesh_is_plausible: warn}, note: contradicts}
  - {given: {crowned_too: true, lead_modification: none}, expect: {mesh_is_plausible: warn}, note: without crowning}
  - {given: {arrangement: a}, expect: {mesh_is_plausible: warn}, note: mid-span}
  - {given: {bearing_span: 42}, expect: {mesh_is_plausible: warn}, note: bearing_span}
  - {given: {pinion.treatment: through_hardened_alloy}, expect: {mesh_is_plausible: warn}, note: exchanged}

  # A gear
  - {given: {wheel.z: 97}, expect: {wheel.gear_is_plausible: warn}, note: unusually large}
  - {given: {pinion.x_E: -0.33}, expect: {pinion.gear_is_plausible: warn}, note: signs}
  - {given: {wheel.dedendum: 1.1}, expect: {pinion.gear_is_plausible: warn}, note: clearance}
  - {design: ../../iacs-m56/examples/designs/spur.yaml, given: {s_pr: 0.2}, expect: {gear_is_plausible: warn}, note: protuberance}
  - {given: {wheel.b_s: 40}, expect: {wheel.gear_is_plausible: warn}, note: web}
  - {given: {shaft_span: 45}, expect: {gear_is_plausible: warn}, note: shaft_span}
  - {given: {pinion.grade: 1}, expect: {pinion.gear_is_plausible: warn}, note: JIS}
  - {given: {f_pb: 40}, expect: {gear_is_plausible: warn}, note: deviation}
  - {given: {f_falpha: 1.4}, expect: {gear_is_plausible: warn}, note: deviation}
  - {given: {f_Hbeta: 1.4}, expect: {gear_is_plausible: warn}, note: deviation}
  - {given: {F_beta: 60}, expect: {gear_is_plausible: warn}, note: deviation}
  - {given: {pinion.Rz_flank: 0.8}, expect: {pinion.gear_is_plausible: warn}, note: flanks}
  - {given: {pinion.Rz_root: 3.2}, expect: {pinion.gear_is_plausible: warn}, note: roots}
  - {given: {case_depth: 1.2}, expect: {gear_is_plausible: ok}}
  - {given: {case_depth: 1.1}, expect: {gear_is_plausible: warn}, note: thin}
  - {given: {case_depth: 1.1, shallow_case: true}, expect: {gear_is_plausible: ok}}
