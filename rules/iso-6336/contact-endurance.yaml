- clause: ISO 6336-5 quality MQ
  title: Endurance limit for contact stress
  defines: sigma_Hlim
  empirical: true
  cases:
    - {when: "treatment == normalised and not cast_steel", value: "HB + 190"}
    - {when: "treatment == through_hardened_carbon and not cast_steel", value: "0.925*HV + 360"}
    - {when: "treatment == through_hardened_alloy and not cast_steel", value: "1.313*HV + 373"}
    - {when: "treatment == induction_hardened", value: "0.541*HV + 882"}
    - {when: "treatment == soft_nitrided", value: "1.167*min(HV, 450) + 425"}
    - {when: "treatment == nitrided_alloy", value: "998"}
    - {when: "treatment == nitrided", value: "1250"}
    - {when: "treatment == carburised and (not given(core_HRC) or core_HRC >= 25)", value: "1500"}
    - {when: "treatment == carburised and given(core_HRC) and core_HRC < 25", value: "1300"}
    - {when: "treatment == normalised and cast_steel", value: "0.986*HB + 131"}
    - {when: "treatment == through_hardened_carbon and cast_steel", value: "0.831*HV + 300"}
    - {when: "treatment == through_hardened_alloy and cast_steel", value: "1.276*HV + 298"}
  limits:
    - {require: "treatment != normalised or cast_steel or 110 <= HB <= 210", then: warn, message: The ISO endurance limits of normalised steel are valid from 110 to 210 HB.}
    - {require: "treatment != through_hardened_carbon or cast_steel or 135 <= HV <= 210", then: warn, message: The ISO endurance limits of through-hardened carbon steel are valid from 135 to 210 HV.}
    - {require: "treatment != through_hardened_alloy or 200 <= HV <= 360", then: warn, message: The ISO endurance limits of through-hardened alloy steel are valid from 200 to 360 HV.}
    - {require: "treatment != induction_hardened or 500 <= HV <= 615", then: warn, message: The ISO endurance limits of induction hardened steel are valid from 500 to 615 HV.}
    - {require: "treatment != soft_nitrided or 300 <= HV <= 650", then: warn, message: The ISO endurance limits of soft nitrided steel are valid from 300 to 650 HV.}
    - {require: "treatment != nitrided_alloy or 450 <= HV <= 650", then: warn, message: The ISO endurance limits of nitrided through-hardening steel are valid from 450 to 650 HV.}
    - {require: "treatment != nitrided or 650 <= HV <= 900", then: warn, message: The ISO endurance limits of nitriding steel are valid from 650 to 900 HV.}
    - {require: "treatment != carburised or 660 <= HV <= 800 or 58 <= HRC <= 64", then: warn, message: The ISO endurance limits of carburised steel are valid from 660 to 800 HV or 58 to 64 HRC.}
    - {require: "not cast_steel or treatment != normalised or 140 <= HB <= 210", then: warn, message: The ISO endurance limits of normalised cast steel are valid from 140 to 210 HB.}
    - {require: "not cast_steel or treatment != through_hardened_carbon or 130 <= HV <= 215", then: warn, message: The ISO endurance limits of through-hardened carbon cast steel are valid from 130 to 215 HV.}
    - require: "not cast_steel or not (any_nitrided or treatment == carburised)"
      then: warn
      message: The ISO endurance limits of carburised and nitrided gears are for forged or rolled steel. A casting may be weaker.
    - require: "treatment != carburised or not given(core_HRC) or core_HRC >= 21"
      then: refer
      message: ISO 6336-5 has no endurance limits for carburised steel with a core below 21 HRC. Agree values, and give sigma_Hlim and sigma_Flim.
      estimate: {basis: "the endurance limits of quality ML, the nearest row of ISO 6336-5"}
      favourable: "1300"
  acknowledged: [{kind: jump, reason: "Carburised steel with a core below 25 HRC is of quality ML, which has a lower limit."}]
