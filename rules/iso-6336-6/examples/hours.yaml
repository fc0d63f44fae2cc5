format: 1
source: The hours of the two bins add up to 3000
rules: iacs-m56
design: designs/two-bins.yaml
examples:
  - {given: {life_hours: 3000}, expect: {D_Miner: ok}}
  - {given: {life_hours: 3100}, expect: {D_Miner: warn}, note: less than the required life}
  - {given: {K_A: 1.5}, expect: {D_Miner: warn}, note: application factor has no effect}
