- {clause: "1.7.3-1", title: Permissible root stress, source: {lines: 794-798}, defines: sigma_FP, formula: "sigma_FE*Y_d*Y_N*Y_deltarelT*Y_RrelT*Y_X/S_F"}
- {clause: "1.7.3-2", title: Bending endurance limit, topic: bending, source: {lines: 800-813}, cites: "ISO 6336-5:2016", defines: sigma_FE, unit: N/mm², formula: "2*sigma_Flim"}

- clause: "1.7.3-2"
  title: Endurance limit for root stress
  summary: Meant for load in one direction, 3·10⁶ cycles or more and a failure probability of 1 % at most. The Society may allow more for a material with enough test data.
  source: {lines: "815, 876-886", table: Table 7.3-1}
  defines: sigma_Flim
  empirical: true
  cases:
    - {when: "treatment == normalised", value: "0.45*HB + 70", source: {lines: 877}}
    - {when: "treatment == through_hardened_carbon", value: "0.25*HB + 160", source: {lines: 878}}
    - {when: "treatment == through_hardened_alloy", value: "0.45*HB + 180", source: {lines: 879}}
    - {when: "treatment == induction_hardened and HV <= 570", value: "0.14*HV + 285", source: {lines: 880}}
    - {when: "treatment == induction_hardened and HV > 570", value: "365", source: {lines: 880}}
    - {when: "treatment == nitrided_alloy", value: "365", source: {lines: 881}}
    - {when: "treatment == soft_nitrided and HV <= 450", value: "0.66*HV + 88", source: {lines: 882}}
    - {when: "treatment == soft_nitrided and HV > 450", value: "385", source: {lines: 882}}
    - {when: "treatment == nitrided", value: "420", source: {lines: 883}}
    - {when: "treatment == carburised and not given(core_HRC)", value: "465", assumed: "Lowest root endurance limit of carburised steel, as core_HRC is not given", source: {lines: 884}}
    - {when: "treatment == carburised and given(core_HRC) and core_HRC <= 30", value: "465", source: {lines: 884}}
    - {when: "treatment == carburised and given(core_HRC) and core_HRC > 30", value: "500", source: {lines: 884}}
  limits:
    - require: "treatment != carburised or not given(core_HRC) or core_HRC >= 25"
      then: warn
      message: The table is used as printed, and sets no least hardness for a carburised core. Below 25 HRC, ISO 6336-5 and so UR M56 allow a third less root stress.
      source: {lines: 884, implied: 25}
    - require: "not (treatment == nitrided and aluminium_steel) and not (treatment == induction_hardened and not fillets_hardened)"
      then: warn
      message: The table is used as printed. ISO 6336-5 allows less root stress for a nitriding steel with aluminium, and gives no value for an induction or flame hardened gear whose fillets are not hardened.
  acknowledged:
    - kind: jump
      reason: The table steps up for a carburised gear whose core is harder than 30 HRC, and is used as printed.

- clause: "1.7.3-3"
  title: Design factor
  summary: Reversed load lowers root strength. The clause names shrink fits too, but gives no figure for them.
  source: {lines: 817-825}
  defines: Y_d
  cases:
    - {when: "duty == one_way", value: "1.00"}
    - {when: "duty == reversing", value: "0.90"}
    - {when: "duty == idler", value: "0.70"}
  limits:
    - {require: "not shrunk_on", then: agree, message: "The design factor is to allow for a shrink fit, for which ClassNK gives no figure."}

- clause: "1.7.3-4"
  id: root_life_method
  title: Life factor for root stress
  summary: ISO's Method B. The Society considers a value above 1 case by case.
  topic: bending
  source: {lines: 827-839}
  cites: ISO 6336-3:2019
  refers_to: [iso-6336/root-life, iso-6336/load-cycles, iso-6336-6/bins, iso-6336-6/root]
  limits:
    - {require: "Y_N <= 1.0", then: agree, message: A life factor above 1 needs the Society's consent.}

- clause: "1.7.3-5"
  title: Takes the slip-layer thickness of nitrided steel
  topic: bending
  source: {lines: 888-899, table: Table 7.3-2}
  defines: nitrided_row
  cases:
    - when: "treatment == soft_nitrided"
      value: "true"
      evidence: delegated
      reason: The table has no row for soft nitrided steel. ISO 6336-3 groups it with nitrided steel.
      assumed: Soft nitrided steel takes the slip-layer thickness of nitrided steel
    - {value: "any_nitrided"}

- clause: "1.7.3-5"
  title: Takes the slip-layer thickness by its yield point
  topic: bending
  source: {lines: 888-899, table: Table 7.3-2}
  defines: yield_rows
  empirical: true
  cases:
    - when: "not surface_hardened and 300 < R_e < 1000 and R_e not in (400, 500, 600, 800)"
      value: "true"
      evidence: delegated
      reason: The table says nothing of yield points between its rows. Interpolating is our choice, which M56 allows.
      assumed: Slip-layer thickness interpolated between the rows of Table 7.3-2
    - {value: "not surface_hardened"}

- clause: "1.7.3-5"
  title: Slip-layer thickness
  summary: The table does not speak of yield points between its rows. They are interpolated, as M56 allows.
  source: {lines: 888-899, table: Table 7.3-2}
  defines: rho_prime
  empirical: true
  cases:
    - {when: "nitrided_row", value: "0.1005"}
    - when: "yield_rows"
      table: {by: R_e, between: linear, rows: {300: 0.0833, 400: 0.0445, 500: 0.0281, 600: 0.0194, 800: 0.0064, 1000: 0.0014}}
    - {when: "treatment in (carburised, induction_hardened)", value: "0.0030"}
    - refer: "The table of slip-layer thickness covers yield points from 300 to 1000 N/mm² only. Agree a value and give rho_prime."
      # Both formulas only choose between two values. A thick layer helps a sharp notch, and a thin layer a blunt one.
      estimate: {value: "max(0.0014, min(0.0833, 1000 - R_e))", basis: "the slip-layer thickness of the nearest row of the table"}
      favourable: "max(0.0001, min(0.1005, 1000*(q_s - 2.5)))"

- clause: "1.7.3-5"
  title: Relative notch sensitivity factor
  source: {lines: 841-851}
  defines: Y_deltarelT
  empirical: true
  formula: "(1 + sqrt(0.2*rho_prime*(1 + 2*q_s)))/(1 + sqrt(1.2*rho_prime))"

- clause: "1.7.3-6"
  title: Takes the surface factor of strong steels
  summary: The table has no row for through-hardened steel under 800 N/mm², so the row of an unhardened gear is chosen by its tensile strength. Nor has it one for induction hardened steel, which is counted as case hardened.
  topic: bending
  source: {lines: 903-909, table: Table 7.3-3}
  defines: strong_steel
  empirical: true
  cases:
    - when: "treatment in (carburised, nitrided, nitrided_alloy) or (not surface_hardened and (treatment == normalised or sigma_B >= 800))"
      value: "treatment == carburised or (not surface_hardened and sigma_B >= 800)"
    - when: "treatment == induction_hardened"
      value: "true"
      evidence: delegated
      reason: The table has no row for induction hardened steel. ISO 6336-3 groups it with case hardened steel.
      assumed: Induction hardened steel takes the surface factor of case hardened steel
    - when: "treatment == soft_nitrided"
      value: "false"
      evidence: delegated
      reason: The table has no row for soft nitrided steel. ISO 6336-3 groups it with nitrided steel.
      assumed: Soft nitrided steel takes the surface factor of nitrided steel
    - value: "false"
      evidence: delegated
      reason: The table has no row for through-hardened steel under 800 N/mm². Taking the row of that tensile strength is our choice.
      assumed: Through-hardened steel under 800 N/mm² takes the surface factor of normalised steel

- clause: "1.7.3-6"
  title: Relative surface factor
  source: {lines: "853-855, 901-913", table: Table 7.3-3}
  defines: Y_RrelT
  empirical: true
  cases:
    - {when: "strong_steel and Rz_root < 1", value: "1.120"}
    - {when: "strong_steel and 1 <= Rz_root <= 40", value: "1.674 - 0.529*(Rz_root + 1)^0.1"}
    - {when: "not strong_steel and not any_nitrided and Rz_root < 1", value: "1.070"}
    - {when: "not strong_steel and not any_nitrided and 1 <= Rz_root <= 40", value: "5.306 - 4.203*(Rz_root + 1)^0.01"}
    - {when: "any_nitrided and Rz_root < 1", value: "1.025"}
    - {when: "any_nitrided and 1 <= Rz_root <= 40", value: "4.299 - 3.259*(Rz_root + 1)^0.0058"}
    - refer: "The surface factor is given for a root roughness of up to 40 µm Rz."
      estimate: {value: "1.674 - 0.529*(Rz_root + 1)^0.1", basis: "the lowest curve of the surface factor, continued beyond 40 µm Rz"}
      favourable: "0.97" # no curve is higher at 40 µm
  acknowledged:
    - kind: jump
      reason: The printed constants and curves do not quite meet at a roughness of 1 µm, and the table changes row at 800 N/mm²; both steps are kept.

- clause: "1.7.3-6"
  title: Scratches in the root
  summary: The surface factor holds only if the fillet has no scratch or like defect deeper than twice its roughness Rz.
  topic: bending
  source: {lines: 915, table: Table 7.3-3}
  requirement: root_scratches

- clause: "1.7.3-7"
  title: Size factor for root stress
  summary: Root strength falls as the module grows.
  source: {lines: "857-865, 919-926", table: Table 7.3-4}
  defines: Y_X
  empirical: true
  cases:
    - {when: "m_n <= 5", value: "1.00"}
    - {when: "not surface_hardened and 5 < m_n < 30", value: "1.03 - 0.006*m_n"}
    - {when: "not surface_hardened and m_n >= 30", value: "0.85"}
    - {when: "surface_hardened and 5 < m_n < 25", value: "1.05 - 0.010*m_n"}
    - {when: "surface_hardened and m_n >= 25", value: "0.80"}

- clause: "1.7.3-8"
  title: Safety factor for root stress
  source: {lines: 867-872}
  defines: S_F
  obligation: {level: must, to: use the stated values}
  cases:
    - {when: "service == main_propulsion", value: "1.55"}
    - {when: "service == auxiliary", value: "1.40"}
