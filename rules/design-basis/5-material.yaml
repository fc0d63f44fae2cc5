# Each society reads its own scale, so a figure left over from another material could pass under one of them unseen.
# The bounds are rulekit's own, and wide: they catch slips and are no requirement.
- clause: Design basis
  id: material_is_consistent
  title: The hardness, strength and treatment agree
  topic: material
  empirical: true
  limits:
    - require: "not (given(HB) and given(HV)) or 0.8*HV <= HB <= 1.1*HV"
      then: warn
      slip: true
      message: HB and HV contradict each other, and each rule set reads its own scale. Correct one of the two values, or leave it out.
      see: [HB, HV]
    - require: "not (given(HRC) and (given(HB) or given(HV))) or 0.8*HV <= HV_from_HRC <= 1.2*HV"
      then: warn
      slip: true
      message: HRC contradicts the other hardness, and each rule set reads its own scale. Correct one of the two values, or leave it out.
      see: [HRC, HV]
    - require: "surface_hardened or not given(sigma_B) or 2.2*HV <= sigma_B <= 3.7*HV"
      then: warn
      slip: true
      message: The tensile strength contradicts the hardness, and some rules use the tensile strength while others use the hardness. Correct one of the two values, or leave it out.
      see: [sigma_B, HV]
    - require: "surface_hardened or HV <= 450"
      then: warn
      slip: true
      message: This is too hard for a gear that is not surface hardened. Check the hardness and the treatment.
      see: HV
    - require: "not surface_hardened or HV >= 550 or (treatment != carburised and HV >= 400) or (treatment == soft_nitrided and HV >= 250)"
      then: warn
      slip: true
      message: This is too soft for its surface treatment, but the rules may still allow the full strength of that treatment. Give the hardness of the flank, not of the core.
      see: HV
