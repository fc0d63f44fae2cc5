format: 1
source: "Worked from KR's text by a separate script that shares nothing with rulekit"
examples:
  # Factors
  - {given: {prime_mover: steam_turbine}, expect: {F_installation: 95}}
  - {given: {prime_mover: electric_motor, service: main_propulsion}, expect: {F_installation: 95}}
  - {given: {prime_mover: electric_motor, service: auxiliary}, expect: {F_installation: 100}}
  - {given: {prime_mover: diesel, coupling: electromagnetic}, reading: slip-coupling, expect: {F_installation: 95}}
  - {given: {prime_mover: diesel, coupling: hydraulic}, expect: {F_installation: 95}}
  - {given: {prime_mover: diesel, coupling: electromagnetic}, expect: {F_installation: 100}}
  - {given: {prime_mover: diesel, coupling: high_elastic}, expect: {F_installation: 100}}
  - {expect: {K_1_shaft: 1.2}}
  - {given: {shaft_feature: plain}, expect: {K_1_shaft: 1}}
  - {given: {shaft_feature: keyway}, expect: {K_1_shaft: 1.1}}
  - {given: {shaft_feature: radial_hole}, expect: {K_1_shaft: 1.1}}
  - {given: {shaft_feature: slot}, expect: {K_1_shaft: 1.2}}
  - {given: {shaft_sigma_u: 1100}, expect: {pinion.T_rated: 1000, wheel.T_rated: 760}}
  - {given: {shaft_sigma_u: 900, shaft_alloy: true}, expect: {pinion.T_rated: 900, wheel.T_rated: 800}}
  - {given: {shaft_sigma_u: 600}, expect: {T_rated: 600}}
  - {given: {shaft_bore: 80, shaft_diameter: 200, collar_diameter: 200}, expect: {K_h: 1, K_h_collar: 1}}
  - {given: {shaft_bore: 120, shaft_diameter: 200, collar_diameter: 200}, expect: {K_h: 1.04735, K_h_collar: 1.04735}}
  - {given: {shaft_bore: 200, shaft_diameter: 200, collar_diameter: 200}, expect: {K_h: refer, K_h_collar: refer}}
  - {expect: {pinion.C_shaft: 1, wheel.C_shaft: 1.16}}
  - {given: {wheel.meshes: 2, wheel.mesh_angle: 119}, expect: {wheel.C_shaft: 1.16}}
  - {given: {wheel.meshes: 2, wheel.mesh_angle: 120}, expect: {wheel.C_shaft: 1.16}}
  - {given: {wheel.meshes: 2, wheel.mesh_angle: 121}, expect: {wheel.C_shaft: 1.1}}
  - {given: {wheel.meshes: 2}, expect: {wheel.C_shaft: 1.16}}
  - {given: {wheel.meshes: 4, wheel.mesh_angle: 150}, expect: {wheel.C_shaft: 1.16}}

  # The shafts of the tug
  - {design: tug, given: {shaft_sigma_u: 900, shaft_alloy: true, pinion.shaft_feature: plain, wheel.shaft_feature: keyway,
     pinion.shaft_diameter: 150, wheel.shaft_diameter: 250, wheel.shaft_bore: 110, collar_diameter: 230, quill_diameter: 120,
     quill_sigma_u: 950}, expect: {pinion.shaft: 0.777278, wheel.shaft: 0.985565, thrust_collar: 0.9283, quill_shaft: 0.929898}}

  # A thrust shaft does not take the factor 95, and a hollow flexible shaft has no formula
  - {given: {prime_mover: steam_turbine, shaft_power: 800, n: 100, shaft_sigma_u: 400, collar_diameter: 220}, expect: {thrust_collar: 1}, source: "1.10*100*(8*560/560)^(1/3)/220"}
  - {given: {prime_mover: steam_turbine, shaft_power: 800, n: 100, shaft_sigma_u: 400, collar_diameter: 220}, reading: as-intermediate-shaft, expect: {thrust_collar: 0.95}, source: "1.10*95*(8*560/560)^(1/3)/220"}
  - {design: tug, given: {quill_diameter: 120, quill_bore: 90, quill_sigma_u: 950}, expect: {d_quill: refer}, source: "405 and 205"}
