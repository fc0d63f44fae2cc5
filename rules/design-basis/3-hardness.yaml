- clause: Hardness conversion
  title: Vickers hardness
  summary: Approximate conversions for steel. Tensile strength says nothing of a hardened surface, so it is not used for one.
  defines: HV
  evidence: delegated
  empirical: true
  cases:
    - {when: "given(HB)", value: "stated(HB)/0.95", assumed: Vickers hardness converted from Brinell}
    - {when: "not given(HB) and given(HRC) and 20 <= stated(HRC) <= 68", value: "HV_from_HRC", assumed: Vickers hardness converted from Rockwell C}
    - when: "not given(HB) and not given(HRC) and given(sigma_B) and not surface_hardened"
      value: "stated(sigma_B)/3.2"
      assumed: Vickers hardness converted from tensile strength
  limits:
    - require: "150 <= HV <= 450 or (given(HRC) and not given(HB))"
      then: warn
      message: Hardness is converted outside 150 to 450 HV, the range in which the conversion is valid. Give each scale that the rules ask for.
      see: HV

- clause: Hardness conversion
  title: Vickers hardness at the stated Rockwell C
  topic: material
  defines: HV_from_HRC
  symbol: HV_C
  unit: HV
  evidence: delegated
  table:
    by: "stated(HRC)"
    between: linear
    rows: {20: 238, 30: 302, 40: 392, 45: 446, 50: 513, 55: 595, 60: 697, 65: 832, 68: 940}

- clause: Hardness conversion
  title: Brinell hardness
  defines: HB
  evidence: delegated
  empirical: true
  cases:
    - when: "given(HV) or given(HRC) or (given(sigma_B) and not surface_hardened)"
      value: "0.95*HV"
      assumed: Brinell hardness taken as 0.95 HV
  limits:
    - require: "150 <= HV <= 450 or not (given(HV) or given(HRC))"
      then: warn
      message: Brinell hardness is converted outside 150 to 450 HV, the range in which the conversion is valid. Give HB.
      see: HV

- clause: Hardness conversion
  title: Rockwell C hardness
  defines: HRC
  evidence: delegated
  empirical: true
  cases:
    - when: "given(HV)"
      table:
        by: "stated(HV)"
        between: linear
        rows: {238: 20, 302: 30, 392: 40, 446: 45, 513: 50, 595: 55, 697: 60, 832: 65, 940: 68}
      assumed: Rockwell C hardness converted from Vickers

- clause: Hardness conversion
  title: Tensile strength
  defines: sigma_B
  evidence: delegated
  empirical: true
  cases:
    - when: "not surface_hardened and (given(HV) or given(HB) or given(HRC))"
      value: "3.2*HV"
      assumed: Tensile strength taken as 3.2 HV
  limits:
    - require: "150 <= HV <= 450 or not (given(HV) or given(HRC))"
      then: warn
      message: Tensile strength is converted outside 150 to 450 HV, the range in which the conversion is valid. Give sigma_B.
      see: HV
