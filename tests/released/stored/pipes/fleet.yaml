format: 1
title: pipes
group_by: [fluid]
draws:
  fluid: {pick: {steam: 1, sea_water: 3}}
  D: {between: [100, 500], log: true, step: 10}
  t: [{when: fluid == steam, formula: D/30}, {between: [6, 12], nearest: [6, 8, 10, 12]}]
  R_e: {between: [220, 400]}
  p: {between: [1, 5]}
