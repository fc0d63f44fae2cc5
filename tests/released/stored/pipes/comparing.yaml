format: 1
key_factors: {c: [fluid]}
phrases: {fluid: "for {}"}
products: [[f, c]]
curves:
  - {quantity: f, against: R_e, between: [200, 500], case: Any fluid, inputs: {fluid: steam}}
always:
  - [["D > 2*t"]]
usually: ["p < 20"]
designs:
  - {name: fluid, one_of: [steam, sea_water]}
  - {name: p, between: [1, 10]}
  - {name: D, between: [100, 500]}
  - {name: t, between: [0.01, 0.05], times: D}
  - {name: R_e, between: [220, 400], when: "true", share: 1}
