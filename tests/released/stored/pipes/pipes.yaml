id: pipes
title: Pressure pipes
load: p
topics: {strength: Strength}
inputs:
  p: {title: Design pressure, unit: N/mm², above: 0, range: [0.1, 25]}
  D: {title: Outside diameter, unit: mm, above: 0, range: [20, 600]}
  t: {title: Wall thickness, unit: mm, above: 0, range: [1, 40]}
  R_e: {title: Yield stress, unit: N/mm², above: 0, range: [200, 500]}
  fluid: {title: Fluid, kind: choice, choices: [steam, sea_water]}
quantities:
  f: {title: Permissible stress, unit: N/mm², topic: strength, above: 0, range: [100, 320]}
  c: {title: Corrosion allowance, unit: mm, topic: strength, at_least: 0, range: [0, 4]}
  t_min: {title: Least wall thickness, unit: mm, topic: strength, above: 0, range: [0.1, 70]}
checks:
  wall: {title: Wall thickness, topic: strength}
