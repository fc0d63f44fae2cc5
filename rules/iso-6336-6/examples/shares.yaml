format: 1
source: The hours of the two bins add up to 100, as per cent would
rules: iacs-m56
design: designs/per-cent.yaml
examples:
  - {given: {}, expect: {D_Miner: warn}, note: not shares or per cent}
