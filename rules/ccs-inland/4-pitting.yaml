- {clause: "2.2.1", title: Basic contact stress, topic: contact, source: {lines: 913-919}, defines: sigma_H0, unit: N/mm², formula: "Z_BD*Z_H*Z_E*Z_eps*Z_beta*sqrt(F_t/(d_1*b)*((u + 1)/u))"}
- {clause: "2.2.1", title: Contact stress, source: {lines: 903}, defines: sigma_H, formula: "sigma_H0*sqrt(K_A*K_gamma*K_v*K_Halpha*K_Hbeta)"}
- {clause: "2.2.2", title: Permissible contact stress, source: {lines: 959}, defines: sigma_HP, formula: "sigma_Hlim/S_H*Z_N*Z_L*Z_V*Z_R*Z_W*Z_X"}

- clause: "2.3.2.1"
  title: Curvature ratio of the pinion
  topic: contact
  source: {lines: 987}
  defines: M_1
  formula: "tan(alpha_tw)/sqrt((sqrt((d_a1/d_b1)^2 - 1) - 2*pi/z_1)*(sqrt((d_a2/d_b2)^2 - 1) - (eps_alpha - 1)*(2*pi/z_2)))"

- clause: "2.3.2.1"
  title: Curvature ratio of the wheel
  topic: contact
  source: {lines: 993}
  defines: M_2
  formula: "tan(alpha_tw)/sqrt((sqrt((d_a2/d_b2)^2 - 1) - 2*pi/z_2)*(sqrt((d_a1/d_b1)^2 - 1) - (eps_alpha - 1)*(2*pi/z_1)))"

- clause: "2.3.2"
  title: Single pair contact factor of the pinion
  topic: contact
  source: {lines: "982-984, 998-1002"}
  defines: Z_B
  cases:
    - {when: "eps_beta == 0", value: "max(M_1, 1)"}
    - {when: "eps_beta >= 1", value: "1"}
    - when: "0 < eps_beta < 1"
      value: "max(M_1 - eps_beta*(M_1 - 1), 1)"
      evidence: corrected
      reason: Our copy sets the minus signs as subscripts and reads 1 as I. The clause says that it interpolates.

- clause: "2.3.2"
  title: Single pair contact factor of the wheel
  summary: The text makes no exception for a ring.
  topic: contact
  source: {lines: "982, 990, 998-999, 1006"}
  defines: Z_D
  cases:
    - {when: "eps_beta == 0", value: "max(M_2, 1)"}
    - {when: "eps_beta >= 1", value: "1"}
    - when: "0 < eps_beta < 1"
      value: "max(M_2 - eps_beta*(M_2 - 1), 1)"
      evidence: corrected
      reason: Our copy sets the minus signs as subscripts and reads 1 as I. The clause says that it interpolates.

- clause: "2.3.2"
  title: Single pair contact factor
  summary: Moves the contact stress from the pitch point to the inner point of single contact.
  source: {lines: 976-980}
  defines: Z_BD
  cases:
    - {when: "gear == pinion", value: "Z_B"}
    - {when: "gear == wheel", value: "Z_D"}

- {clause: "2.4.2", title: Zone factor, source: {lines: 1036}, defines: Z_H, formula: "sqrt(2*cos(beta_b)/(cos(alpha_t)^2*tan(alpha_tw)))"}

- clause: "2.5.2"
  title: Elasticity factor
  also: "2.5.3"
  source: {lines: 1053-1083}
  defines: Z_E
  cases:
    - {when: "steel_pair", value: "189.8", source: {lines: 1080}}
    - {when: "not steel_pair", value: "sqrt(1/(pi*((1 - pinion.poisson^2)/pinion.E + (1 - wheel.poisson^2)/wheel.E)))", source: {lines: 1056}}

- clause: "2.6.2"
  title: Contact ratio factor
  source: {lines: 1090-1101, implied: 0}
  defines: Z_eps
  cases:
    - {when: "eps_beta == 0", value: "sqrt((4 - eps_alpha)/3)"}
    - {when: "0 < eps_beta < 1", value: "sqrt((4 - eps_alpha)/3*(1 - eps_beta) + eps_beta/eps_alpha)"}
    - {when: "eps_beta >= 1", value: "sqrt(1/eps_alpha)"}

- {clause: "2.9.2", title: Helix angle factor for contact stress, source: {lines: 1131}, defines: Z_beta, formula: "sqrt(1/cos(beta))"}

- clause: "2.10.6"
  id: contact_endurance_method
  title: Sources of the endurance limit for contact stress
  summary: Table 2.10.5, or ISO's values for quality MQ. They are meant for 5·10⁷ cycles and a failure probability of 1 % at most. Failure is pitting of over 2 % of the flanks; on hardened surfaces, of over 0.5 %, or over 4 % of one tooth.
  topic: pitting
  also: ["2.10.1", "2.10.2", "2.10.3"]
  source: {lines: "1142-1148, 1167"}
  cites: ISO 6336-5
  refers_to: iso-6336/contact-endurance

- clause: "2.10.5"
  title: Endurance limit for contact stress in the table
  summary: Soft nitriding is counted as the liquid nitriding of the table.
  topic: pitting
  source: {lines: 1163, table: Table 2.10.5}
  defines: sigma_Hlim_table
  unit: N/mm²
  empirical: true
  cases:
    - {when: "treatment == carburised", value: "1550"}
    - {when: "treatment == nitrided", value: "1280"}
    - {when: "treatment in (nitrided_alloy, soft_nitrided)", value: "1000"}
    - {when: "treatment == induction_hardened", value: "0.75*HV + 750"}
    - {when: "treatment == through_hardened_alloy", value: "1.4*HV + 350"}
    - {when: "treatment in (through_hardened_carbon, normalised)", value: "1.5*HV + 250"}
  limits:
    - require: "not surface_hardened or (treatment == carburised and HRC >= 58) or (treatment == nitrided and HV >= 700) or (treatment in (nitrided_alloy, soft_nitrided) and HV >= 450) or (treatment == induction_hardened and HV >= 500)"
      then: refer
      message: "The flank is softer than its row of Table 2.10.5 allows. Give 'ccs_endurance: iso', or agree a value and give sigma_Hlim."
      see: HV
      estimate: {value: "min(sigma_Hlim_table, sigma_Hlim_MQ)", basis: "the lower of the table's σ_Hlim and that of ISO 6336-5"}
      favourable: sigma_Hlim_table
    - require: "not surface_hardened or (treatment == carburised and HRC <= 63) or (treatment == nitrided and HV <= 850) or (treatment not in (carburised, nitrided) and HV <= 650)"
      then: warn
      message: The flank is harder than its row of Table 2.10.5 covers. That row is still used.
      see: HV

- clause: "2.10.5"
  title: Endurance limit for contact stress
  summary: Cast steel has 15 % less than the table gives.
  source: {lines: 1165-1167, implied: 1}
  defines: sigma_Hlim
  cases:
    - {when: "ccs_endurance == tables and not cast_steel", value: "sigma_Hlim_table"}
    - {when: "ccs_endurance == tables and cast_steel", value: "(1 - 0.15)*sigma_Hlim_table"}
    - {when: "ccs_endurance == iso", value: "sigma_Hlim_MQ", evidence: delegated}

- clause: "2.11.3, 2.11.5"
  id: contact_life_method
  title: Life factor for contact stress
  summary: As a rule it is 1. ISO's Method B is used where the design gives a life. A ship of restricted service may have more, by a figure that our copy lacks.
  topic: pitting
  also: "2.11.4"
  source: {lines: 1187-1194}
  cites: ISO 6336-2
  refers_to: [iso-6336/contact-life, iso-6336/load-cycles, iso-6336-6/bins, iso-6336-6/flank]

- clause: "2.12.1"
  title: Endurance limit of the softer gear
  summary: The three film factors are found for the softer material, which is taken as that with the lower endurance limit.
  topic: pitting
  source: {lines: 1198}
  defines: sigma_Hlim_soft
  unit: N/mm²
  formula: "min(pinion.sigma_Hlim, wheel.sigma_Hlim)"

- clause: "2.12.3"
  title: Constant of the lubricant factor
  topic: pitting
  source: {lines: 1217-1225}
  defines: C_ZL
  empirical: true
  cases:
    - {when: "850 <= sigma_Hlim_soft <= 1200", value: "0.83 + 0.08*(sigma_Hlim_soft - 850)/350"}
    - {when: "sigma_Hlim_soft < 850", value: "0.83"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.91"}

- {clause: "2.12.3", title: Lubricant factor, source: {lines: 1212}, defines: Z_L, empirical: true, formula: "C_ZL + 4*(1.0 - C_ZL)/(1.2 + 134/nu_40)^2"}

- clause: "2.12.4"
  title: Constant of the speed factor
  topic: pitting
  source: {lines: 1237-1245}
  defines: C_ZV
  empirical: true
  cases:
    - {when: "850 <= sigma_Hlim_soft <= 1200", value: "C_ZL + 0.02"}
    - {when: "sigma_Hlim_soft < 850", value: "0.85"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.93"}

- {clause: "2.12.4", title: Speed factor, source: {lines: 1232}, defines: Z_V, empirical: true, formula: "C_ZV + 2*(1.0 - C_ZV)/sqrt(0.8 + 32/V)"}
- {clause: "2.12.5", title: Radius of curvature of a flank, topic: geometry, source: {lines: 1275}, defines: rho, unit: mm, formula: "0.5*d_b*tan(alpha_tw)"}
- {clause: "2.12.5", title: Relative radius of curvature, source: {lines: 1266}, defines: rho_red, formula: "pinion.rho*wheel.rho/(pinion.rho + wheel.rho)"}

- clause: "2.12.5"
  title: Relative flank roughness
  summary: Where a design gives Ra, it is multiplied by 6 as the design is read, which the text allows.
  topic: pitting
  source: {lines: 1256}
  defines: R_Z10
  unit: µm
  empirical: true
  formula: "(R_Z1 + R_Z2)/2*cbrt(10/rho_red)"

- clause: "2.12.5"
  title: Exponent of the roughness factor
  source: {lines: 1289-1293}
  defines: C_ZR
  empirical: true
  cases:
    - {when: "850 <= sigma_Hlim_soft <= 1200", value: "0.32 - 0.0002*sigma_Hlim_soft"}
    - {when: "sigma_Hlim_soft < 850", value: "0.15"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.08"}

- {clause: "2.12.5", title: Roughness factor, source: {lines: 1250}, defines: Z_R, empirical: true, formula: "(3/R_Z10)^C_ZR"}

- clause: "2.13.1(1)"
  title: Equivalent roughness
  source: {lines: 1312}
  defines: R_zH
  empirical: true
  formula: "R_Z1*(10/rho_red)^0.33*(R_Z1/R_Z2)^0.66/(V*nu_40/1500)^0.33"

- clause: "2.13.1(1)"
  title: Work hardening by a surface-hardened pinion
  topic: pitting
  source: {lines: 1301-1305}
  defines: Z_W_a
  empirical: true
  evidence: corrected
  reason: Our copy splits the exponent 0.15 from each formula. It also has "under 470" for the last case, which would overlap the other two and leave harder wheels out.
  cases:
    - {when: "HB_2 < 130", value: "1.2*(3/R_zH)^0.15"}
    - {when: "130 <= HB_2 <= 470", value: "(1.2 - (HB_2 - 130)/1700)*(3/R_zH)^0.15"}
    - when: "HB_2 > 470"
      value: "(3/R_zH)^0.15"
      readings: {as-printed: {when: "HB_2 < 470"}}
  acknowledged:
    - {kind: overlap, reading: as-printed, reason: "The last case is for a hardness under 470 HB, like the other two; rulekit takes it for a hardness over 470 HB."}
    - {kind: gap, reading: as-printed, reason: "No case is for a hardness over 470 HB; rulekit takes the last case for it."}

- clause: "2.13.1(2)"
  title: Work hardening by a harder through-hardened pinion
  summary: The ratio counts as 20 at most. It is negative for an internal mesh, so a ring gains nothing.
  topic: pitting
  source: {lines: 1319-1329}
  defines: Z_W_b
  cases:
    - {when: "HB_1/HB_2 < 1.2", value: "1"}
    - {when: "1.2 <= HB_1/HB_2 <= 1.7", value: "1 + (0.00898*(HB_1/HB_2) - 0.00829)*(min(u, 20) - 1)"}
    - {when: "HB_1/HB_2 > 1.7", value: "1 + 0.00698*(min(u, 20) - 1)"}
  acknowledged:
    - {kind: jump, reason: "The printed line starts a little above 1 at a hardness ratio of 1.2, and is used as printed."}

- clause: "2.13.1"
  title: Hardness ratio factor
  summary: A soft wheel gains strength from a harder pinion. A surface-hardened pinion counts only if its flanks have at most 6 µm Rz. Normalised steel is counted as through-hardened.
  source: {lines: "1297-1299, 1317-1319, 1331"}
  defines: Z_W
  empirical: true
  cases:
    - when: "gear == wheel and not surface_hardened and pinion.surface_hardened and R_Z1 <= 6"
      value: "max(Z_W_a, 1)"
      evidence: corrected
      reason: Our copy says that a factor equal to 1 is taken as 1, which only makes sense for a factor below 1.
      readings:
        floor-in-b-only: {formula: "Z_W_a", evidence: printed, reason: The floor of 1 is printed under case (2) and may be meant for it alone.}
    - when: "gear == wheel and not surface_hardened and not pinion.surface_hardened"
      value: "max(Z_W_b, 1)"
      evidence: corrected
      reason: Our copy says that a factor equal to 1 is taken as 1, which only makes sense for a factor below 1.
    - {value: "1"}
  limits:
    - require: "gear == pinion or surface_hardened or not pinion.surface_hardened or R_Z1 > 6 or R_zH >= 3"
      then: warn
      message: R_zH is below 3 µm, which raises Z_W and which CCS's text allows. IACS has since limited R_zH to at least 3 µm (UR M56 Rev.4 Corr.3).
      see: [R_zH, Z_W]
      source: {lines: 1297, implied: 3}
  acknowledged:
    - {kind: jump, reason: The whole gain ends where the pinion is rougher than 6 µm Rz.}
    - {kind: jump, reading: floor-in-b-only, reason: The whole gain or loss ends where the pinion is rougher than 6 µm Rz.}

- clause: "2.14.3"
  title: Size factor for contact stress
  source: {lines: 1344}
  defines: Z_X
  cases:
    - {when: "surface_hardened and shallow_case", refer: "A shallow case calls for a size factor below 1, and CCS gives no figure. Agree a factor with the society and give Z_X.", favourable: "1"}
    - {value: "1"}

- clause: "2.15.1"
  title: Safety factor for contact stress
  defines: S_H
  source: {lines: 1348-1352}
  cases:
    - {when: "service == main_propulsion", value: "1.20", source: {lines: 1350}}
    - {when: "service == auxiliary", value: "1.15", source: {lines: 1352}}
