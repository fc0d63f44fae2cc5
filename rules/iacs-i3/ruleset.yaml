format: 1
id: iacs-i3
name: IACS UR I3 (scuffing not checked)
society: IACS
document: "UR I3 Rev.2 Corr.1, Machinery requirements for Polar Class ships: the teeth of a reduction gear"
note: Model-transcribed from IACS's PDF (December 2024). No published ice rating was found to check it against.
adopts: iacs-m56
applies: "given(polar_class)"
scope: the propulsion gears of Polar Class ships
topics: {ice: Ice loads}
inputs:
  polar_class: {title: Polar Class, kind: choice, choices: [PC1, PC2, PC3, PC4, PC5, PC6, PC7], labels: [ice.class], implies: [ice_class], topic: ice, example: PC7}
  icebreaker: {title: Icebreaker notation, kind: flag, default: "false", labels: [ice.icebreaker], topic: ice}
  propeller_ducted: {title: Ducted propeller, kind: flag, default: "false", labels: [ice.ducted], topic: ice}
  propeller_type: {title: Kind of propeller, kind: choice, choices: [controllable, fixed], labels: [ice.pitch], implies: [ice_class], topic: ice, example: controllable}
  propeller_position: {title: Position of the propeller, kind: choice, choices: [centre, wing, pulling, bow], labels: [ice.position], topic: ice, example: centre}
  azimuthing: {title: Azimuthing propulsor, kind: flag, default: "false", labels: [ice.azimuthing], topic: ice}
  propeller_diameter: {title: Propeller diameter, symbol: D, unit: m, above: 0, below: 20, range: [1, 10], labels: [ice.D], implies: [ice_class], topic: ice, example: "2.8"}
  propeller_hub: {title: Propeller hub diameter, symbol: d, unit: m, above: 0, below: 10, range: [0.15, 3], labels: [ice.d], implies: [ice_class], topic: ice, example: "0.84"}
  propeller_P_07: {title: Propeller pitch at 0.7 R in free running, symbol: P_07n, unit: m, above: 0, below: 30, range: [0.5, 12], labels: [ice.P_07], implies: [ice_class], topic: ice, example: "2.52"}
  propeller_blades: {title: Number of propeller blades, symbol: Z, kind: integer, at_least: 2, at_most: 12, range: [3, 7], labels: [ice.Z], implies: [ice_class], topic: ice, example: "4"}
  propeller_depth: {title: Depth of the propeller shaft below the lower ice waterline, symbol: h_0, unit: m, at_least: 0, below: 40, range: [0.5, 15], labels: [ice.h_0], implies: [ice_class], topic: ice, help: "If left out, half the propeller diameter."}
  blade_resonance: {title: First blade order resonance near the bollard speed, kind: flag, labels: [ice.resonance], topic: ice, example: "false", help: Within 20 % of the free-running speed above or below it.}
  driving_inertia: {title: Inertia on the engine side of the mesh, symbol: I, unit: kg·m², above: 0, range: [1, 10000000], labels: [ice.I], implies: [ice_class], topic: ice, help: Referred to the same shaft as the whole inertia.}
  line_inertia: {title: Inertia of the whole propulsion line, symbol: I_t, unit: kg·m², above: 0, range: [1, 10000000], labels: [ice.I_t], implies: [ice_class], topic: ice}
  propeller_ratio: {title: Pinion speed over propeller speed, symbol: u_prop, above: 0, range: [0.5, 200], labels: [ice.ratio], topic: ice, help: "If left out, the wheel turns with the propeller."}
  propeller_share: {title: Share of the propeller power through this mesh, symbol: k_share, above: 0, range: [0.05, 1], labels: [ice.share], topic: ice, help: "If left out, 1. With a share, the inertia on the engine side is that of all the engines."}
  load_case: {title: Number of the load case, symbol: i, kind: integer, at_least: 1, range: [1, 30], index: true, topic: ice}
quantities:
  Q_max: {title: Design ice torque on the propeller, unit: kN·m, above: 0, range: [5, 20000], topic: ice, headline: true}
  Q_emax: {title: Maximum engine torque at the propeller, unit: kN·m, above: 0, range: [5, 20000], topic: ice, headline: true}
  Q_peak: {title: Peak torque at the propeller, unit: kN·m, above: 0, range: [5, 30000], topic: ice, headline: true}
  Q_Amax: {title: Highest torque amplitude, unit: kN·m, at_least: 0, range: [1, 20000], topic: ice, headline: true}
  N_ice: {title: Number of ice loads on a blade, above: 0, range: [100000, 10000000000], topic: ice, headline: true}
notation:
  D: propeller_diameter
  d_hub: propeller_hub
  Z: propeller_blades
  h_0: propeller_depth
  I: driving_inertia
  I_t: line_inertia
  i: load_case
changes:
  - {delete: ice_loads}
  - {delete: duplicated_machinery}
