- clause: ISO 6336-5 quality MQ
  title: Endurance limit for root stress
  defines: sigma_Flim
  empirical: true
  cases:
    - {when: "treatment == normalised and not cast_steel", value: "0.455*HB + 69"}
    - {when: "treatment == through_hardened_carbon and not cast_steel", value: "0.240*HV + 163"}
    - {when: "treatment == through_hardened_alloy and not cast_steel", value: "0.425*HV + 187"}
    - {when: "treatment == induction_hardened and fillets_hardened", value: "0.138*min(HV, 570) + 290"}
    - {when: "treatment == soft_nitrided", value: "0.653*min(HV, 450) + 94"}
    - {when: "treatment == nitrided_alloy", value: "363"}
    - {when: "treatment == nitrided and not aluminium_steel", value: "420"}
    - {when: "treatment == carburised and not given(core_HRC)", value: "425", assumed: "A carburised core of 25 HRC, the softest of quality MQ, as core_HRC is not given"}
    - {when: "treatment == carburised and given(core_HRC) and core_HRC >= 30", value: "500"}
    - {when: "treatment == carburised and given(core_HRC) and 25 <= core_HRC < 30 and hardenability_proven", value: "461"}
    - {when: "treatment == carburised and given(core_HRC) and 25 <= core_HRC < 30 and not hardenability_proven", value: "425"}
    - {when: "treatment == carburised and given(core_HRC) and core_HRC < 25", value: "312"}
    - {when: "treatment == nitrided and aluminium_steel", value: "340"}
    - {when: "treatment == normalised and cast_steel", value: "0.313*HB + 62"}
    - {when: "treatment == through_hardened_carbon and cast_steel", value: "0.224*HV + 117"}
    - {when: "treatment == through_hardened_alloy and cast_steel", value: "0.364*HV + 161"}
    - when: "treatment == induction_hardened and not fillets_hardened"
      refer: ISO 6336-5 has no root endurance limit for an induction or flame hardened gear whose fillets are not hardened. Agree a value and give sigma_Flim.
      estimate: {value: "0.224*130 + 117", basis: "σ_Flim = 146 N/mm², the lowest value of ISO 6336-5 for through-hardened steel of quality MQ"}
      favourable: "369"
  limits:
    - require: "treatment != carburised or not given(core_HRC) or core_HRC >= 25"
      then: warn
      message: Carburised steel with a core below 25 HRC is not of quality MQ, so the lower endurance limits of quality ML are used for the flank and the root.
    - require: "treatment != carburised or not given(core_HRC) or core_HRC >= 21"
      then: refer
      message: ISO 6336-5 has no endurance limits for carburised steel with a core below 21 HRC. Agree values, and give sigma_Hlim and sigma_Flim.
      estimate: {basis: "the endurance limits of quality ML, the nearest row of ISO 6336-5"}
      favourable: "312"
  acknowledged: [{kind: jump, reason: The limit of carburised steel steps up with the core hardness.}]
