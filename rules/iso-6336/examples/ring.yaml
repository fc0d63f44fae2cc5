format: 1
source: "The envelope of the cutter's tip rounding, traced by a separate script that uses none of ISO's root formulas"
rules: iacs-m56
given: {internal: true, m_n: 8, beta: 0, pinion.z: 35, pinion.x: 0.25, wheel.z: 97, wheel.x: -0.25, wheel.root_radius: 0.3}
examples:
  - {given: {wheel.cutter_teeth: 20}, expect: {wheel.s_Fn: 22.3787, wheel.h_F: 9.0505, wheel.rho_F: 3.12844}}
  - {given: {wheel.cutter_teeth: 60}, expect: {wheel.s_Fn: 21.9457, wheel.h_F: 9.09532, wheel.rho_F: 2.45153}}
  - {given: {wheel.cutter_teeth: 30, wheel.cutter_x: 0.2}, expect: {wheel.s_Fn: 22.4285, wheel.h_F: 9.09619, wheel.rho_F: 3.10991}}
  - {expect: {wheel.s_Fn: 21.9567, wheel.h_F: 9.09789, wheel.rho_F: 2.46258}}
  - {given: {pinion.z: 20, pinion.x: 0.2, wheel.z: 60, wheel.x: 0.4}, expect: {wheel.s_Fn: 21.4947, wheel.h_F: 11.4001, wheel.rho_F: 2.48993}}
  - {expect: {wheel.rho_F: warn}}
  - {given: {wheel.cutter_teeth: 30}, expect: {wheel.rho_F: ok}}
  - {given: {wheel.cutter_teeth: 97}, expect: {wheel.z_0_ISO: reject}}
  - {given: {wheel.cutter_teeth: 90, wheel.cutter_x: 0.5}, expect: {wheel.alpha_w0: refer}}

  # The planet's fillet, for which the rack generates 3.00 mm
  - {given: {pinion.fillet_radius: 2}, expect: {pinion.rho_F: warn}}
  - {given: {pinion.fillet_radius: 2.9}, expect: {pinion.rho_F: ok}}
