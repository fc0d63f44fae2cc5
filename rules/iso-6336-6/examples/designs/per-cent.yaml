format: 1
example: true
spectrum:
  - {P: 1000, n_1: 900, hours: 30}
  - {P: 500, n_1: 700, hours: 70}
