- clause: ISO 6336-1
  title: The pinion body stiffens its shaft
  topic: distribution
  defines: stiffening
  formula: "d_1/d_sh >= 1.15 and not pinion_keyed and not pinion.shrunk_on"

- clause: ISO 6336-1
  title: Constant of the pinion offset
  topic: distribution
  defines: K_prime
  cases:
    - {when: "arrangement == a and stiffening", value: "0.48"}
    - {when: "arrangement == a and not stiffening", value: "0.8"}
    - {when: "arrangement == b and stiffening", value: "-0.48"}
    - {when: "arrangement == b and not stiffening", value: "-0.8"}
    - {when: "arrangement == c", value: "1.33"}
    - {when: "arrangement == d and stiffening", value: "-0.36"}
    - {when: "arrangement == d and not stiffening", value: "-0.6"}
    - {when: "arrangement == e and stiffening", value: "-0.6"}
    - {when: "arrangement == e and not stiffening", value: "-1.0"}
  limits:
    - require: "pinion_offset < 0.3*bearing_span or lead_modification == helix_correction"
      then: warn
      message: The constant K′ of ISO 6336-1 is valid for a pinion offset below 0.3 of the bearing span. Work out the deflection in full, and give f_sh or K_Hbeta.
      see: [pinion_offset, bearing_span]
  acknowledged: [{kind: jump, reason: The table has separate columns with and without stiffening.}]
