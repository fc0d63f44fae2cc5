# What the special cases of ISO 6336 ask for.
inputs:
  full_crowning: {title: Crowning sized for deflection too, kind: flag, default: "false", topic: accuracy, help: "The height of the crowning is half of f_ma + f_sh, not half of f_ma alone."}
  third_gear_teeth: {title: Teeth of the other gear that the idler meshes with, kind: integer, at_least: 5, range: [10, 800], topic: geometry, help: For the resonance speeds of a train with an idler.}
  cutter_teeth: {title: Teeth of the shaper cutter, each: true, kind: integer, at_least: 5, range: [12, 150], topic: geometry, help: "For a ring. The cutter's addendum and tip radius are the ring's dedendum and root_radius."}
  cutter_x: {title: Profile shift coefficient of the shaper cutter, each: true, above: -2, below: 2, range: [-0.5, 0.7], topic: geometry, help: For a ring.}
  cast_steel: {title: Cast steel, each: true, kind: flag, default: "false", topic: material, help: "If left out, the steel is taken as forged or rolled."}
  aluminium_steel: {title: Nitriding steel that contains aluminium, each: true, kind: flag, default: "false", topic: material}
  fillets_hardened: {title: Root fillets hardened with the flanks, each: true, kind: flag, default: "true", topic: material, help: For an induction or flame hardened gear.}
