- clause: "2.4.2"
  title: Basic contact stress
  summary: For an internal mesh the ratio is taken without its sign.
  topic: contact
  defines: sigma_H0
  unit: N/mm²
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
  cases:
    - {when: "not internal", value: "Z_H*Z_E*Z_eps*Z_beta*sqrt(F_t/(d_1*b)*((u + 1)/u))"}
    - {when: "internal", value: "Z_H*Z_E*Z_eps*Z_beta*sqrt(F_t/(d_1*b)*((abs(u) - 1)/abs(u)))"}

- clause: "2.4.2"
  title: Contact stress
  defines: sigma_H
  formula: "Z_BD*sigma_H0*sqrt(K_A*K_gamma*K_V*K_Hbeta*K_Halpha)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.3"
  title: Permissible contact stress
  defines: sigma_HP
  formula: "sigma_Hlim/S_H*Z_L*Z_V*Z_R*Z_W*Z_X*Z_N"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.3"
  id: contact_life_method
  title: Life factor for contact stress
  summary: ISO's Method B, or 1. Method B is used where the design gives a life.
  topic: pitting
  cites: ISO 6336-2:2019
  refers_to: [iso-6336/contact-life, iso-6336/load-cycles]

- clause: "2.4.4"
  title: Curvature ratio of the pinion
  topic: contact
  defines: M_1
  formula: "tan(alpha_tw)/sqrt((sqrt((d_a1/d_b1)^2 - 1) - 2*pi/z_1)*(sqrt((d_a2/d_b2)^2 - 1) - (eps_alpha - 1)*2*pi/z_2))"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.4"
  title: Curvature ratio of the wheel
  topic: contact
  defines: M_2
  formula: "tan(alpha_tw)/sqrt((sqrt((d_a2/d_b2)^2 - 1) - 2*pi/z_2)*(sqrt((d_a1/d_b1)^2 - 1) - (eps_alpha - 1)*2*pi/z_1))"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.4"
  title: Single pair contact factor of the pinion
  topic: contact
  defines: Z_B
  cases:
    - {when: "eps_beta == 0", value: "max(M_1, 1)"}
    - {when: "eps_beta >= 1", value: "1"}
    - when: "0 < eps_beta < 1"
      value: "max(M_1 - eps_beta*(M_1 - 1), 1)"
      evidence: corrected
      reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.4"
  title: Single pair contact factor of the wheel
  topic: contact
  defines: Z_D
  cases:
    - {when: "internal or eps_beta >= 1", value: "1"}
    - {when: "not internal and eps_beta == 0", value: "max(M_2, 1)"}
    - when: "not internal and 0 < eps_beta < 1"
      value: "max(M_2 - eps_beta*(M_2 - 1), 1)"
      evidence: corrected
      reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.4"
  title: Single pair contact factor
  summary: Moves the contact stress from the pitch point to the inner point of single contact.
  defines: Z_BD
  cases:
    - {when: "gear == pinion", value: "Z_B"}
    - {when: "gear == wheel", value: "Z_D"}

- clause: "2.4.5"
  title: Zone factor
  defines: Z_H
  formula: "sqrt(2*cos(beta_b)*cos(alpha_tw)/(cos(alpha_t)^2*sin(alpha_tw)))"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.6"
  title: Elasticity factor
  cites: ISO 6336-2:2019
  refers_to: iso-6336/elasticity
  defines: Z_E
  cases:
    - {when: "steel_pair", value: "189.8"}
    - {when: "not steel_pair", value: "Z_E_ISO", evidence: delegated}

- clause: "2.4.7"
  title: Contact ratio factor
  defines: Z_eps
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
  cases:
    - {when: "eps_beta == 0", value: "sqrt((4 - eps_alpha)/3)"}
    - {when: "0 < eps_beta < 1", value: "sqrt((4 - eps_alpha)/3*(1 - eps_beta) + eps_beta/eps_alpha)"}
    - {when: "eps_beta >= 1", value: "sqrt(1/eps_alpha)"}

- clause: "2.4.8"
  title: Helix angle factor for contact stress
  defines: Z_beta
  formula: "sqrt(1/cos(beta))"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.9"
  title: Endurance limit of the softer gear
  summary: The three film factors are found for the softer material, which is taken as that with the lower endurance limit.
  topic: pitting
  defines: sigma_Hlim_soft
  unit: N/mm²
  formula: "min(pinion.sigma_Hlim, wheel.sigma_Hlim)"

- clause: "2.4.9 a)"
  title: Constant of the lubricant factor
  topic: pitting
  defines: C_ZL
  empirical: true
  cases:
    - {when: "sigma_Hlim_soft < 850", value: "0.83"}
    - when: "850 <= sigma_Hlim_soft <= 1200"
      value: "0.08*((sigma_Hlim_soft - 850)/350) + 0.83"
      evidence: corrected
      reason: The text has 305, with which the line ends at 0.922. Only 350, as in UR M56, meets the 0.91 of the next case. It was not checked against the printed page.
      readings: {as-printed: "0.08*((sigma_Hlim_soft - 850)/305) + 0.83"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.91"}
  acknowledged:
    - {kind: jump, reading: as-printed, reason: "The text has 305, which does not meet the next case at 1200 N/mm²; rulekit uses 350, which does."}

- clause: "2.4.9 a)"
  title: Lubricant factor
  defines: Z_L
  empirical: true
  formula: "C_ZL + 4*(1.0 - C_ZL)/(1.2 + 134/nu_40)^2"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.9 b)"
  title: Constant of the speed factor
  topic: pitting
  defines: C_ZV
  empirical: true
  cases:
    - {when: "sigma_Hlim_soft < 850", value: "0.85"}
    - {when: "850 <= sigma_Hlim_soft <= 1200", value: "C_ZL + 0.02"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.93"}

- clause: "2.4.9 b)"
  title: Speed factor
  defines: Z_V
  empirical: true
  formula: "C_ZV + 2*(1.0 - C_ZV)/sqrt(0.8 + 32/v)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.9 c)"
  title: Radius of curvature of a flank
  topic: geometry
  defines: rho
  unit: mm
  formula: "0.5*d_b*tan(alpha_tw)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.9 c)"
  title: Relative radius of curvature
  defines: rho_red
  formula: "pinion.rho*wheel.rho/(pinion.rho + wheel.rho)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.9 c)"
  title: Relative flank roughness
  summary: From the mean Rz of the two gears. Where a design gives Ra, it is multiplied by 6 as the design is read, which the text allows.
  topic: pitting
  defines: R_Z10
  unit: µm
  empirical: true
  formula: "(R_Z1 + R_Z2)/2*cbrt(10/rho_red)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.9 c)"
  title: Exponent of the roughness factor
  defines: C_ZR
  empirical: true
  cases:
    - {when: "sigma_Hlim_soft < 850", value: "0.15"}
    - when: "850 <= sigma_Hlim_soft <= 1200"
      value: "0.32 - sigma_Hlim_soft/5000"
      evidence: corrected
      reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
    - {when: "sigma_Hlim_soft > 1200", value: "0.08"}

- clause: "2.4.9 c)"
  title: Roughness factor
  defines: Z_R
  empirical: true
  formula: "(3/R_Z10)^C_ZR"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.10 a)"
  title: Equivalent roughness
  summary: It is held between 3 and 16 µm.
  defines: R_ZH
  empirical: true
  formula: "min(max(R_Z1*(10/rho_red)^0.33*(R_Z1/R_Z2)^0.66/(v*nu_40/1500)^0.33, 3), 16)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.4.10 a)"
  title: Work hardening by a surface-hardened pinion
  topic: pitting
  defines: Z_W_a
  empirical: true
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
  cases:
    - {when: "HB_2 < 130", value: "1.2*(3/R_ZH)^0.15"}
    - {when: "130 <= HB_2 <= 470", value: "(1.2 - (HB_2 - 130)/1700)*(3/R_ZH)^0.15"}
    - {when: "HB_2 > 470", value: "(3/R_ZH)^0.15"}

- clause: "2.4.10 b)"
  title: Work hardening by a harder through-hardened pinion
  summary: The ratio counts as 20 at most. It is negative for an internal mesh, so a ring gains nothing.
  topic: pitting
  defines: Z_W_b
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
  cases:
    - {when: "HB_1/HB_2 < 1.2", value: "1"}
    - {when: "1.2 <= HB_1/HB_2 <= 1.7", value: "1 + (0.00898*(HB_1/HB_2) - 0.00829)*(min(u, 20) - 1)"}
    - {when: "HB_1/HB_2 > 1.7", value: "1 + 0.00698*(min(u, 20) - 1)"}
  acknowledged:
    - {kind: jump, reason: "The line starts a little above 1 at a hardness ratio of 1.2, and is used so."}

- clause: "2.4.10"
  title: Hardness ratio factor
  summary: A soft wheel gains strength from a smooth pinion that is harder by at least 200 HV. Other gears gain nothing. Normalised steel is counted as through-hardened.
  defines: Z_W
  empirical: true
  cases:
    - when: "gear == wheel and not surface_hardened and pinion.surface_hardened and pinion.HV - HV >= 200"
      value: "max(Z_W_a, 1.0)"
      readings:
        floor-in-b-only: {formula: "Z_W_a", evidence: printed, reason: The floor of 1 is printed under case b) and may be meant for it alone.}
    - when: "gear == wheel and not surface_hardened and not pinion.surface_hardened and pinion.HV - HV >= 200"
      value: "max(Z_W_b, 1.0)"
      readings:
        margin-in-a-only:
          when: "gear == wheel and not surface_hardened and not pinion.surface_hardened"
          evidence: printed
          reason: The margin of 200 HV stands before both cases. But case b) starts at a hardness ratio of 1.2, which a pair with that margin always exceeds.
    - {value: "1"}
  acknowledged:
    - {kind: jump, reason: The whole gain starts at a difference of 200 HV.}
    - {kind: jump, reading: floor-in-b-only, reason: The whole gain or loss starts at a difference of 200 HV.}

- clause: "2.4.11"
  title: Size factor for contact stress
  defines: Z_X
  empirical: true
  cases:
    - {when: "not surface_hardened", value: "1"}
    - {when: "any_nitrided", value: "min(max(1.08 - 0.011*m_n, 0.75), 1)"}
    - {when: "treatment == carburised", value: "min(max(1.05 - 0.005*m_n, 0.90), 1)"}
    - when: "treatment == induction_hardened"
      value: "min(max(1.05 - 0.005*m_n, 0.90), 1)"
      evidence: delegated
      reason: The text has no line for induction hardened steel. Taking that of case-hardened steel is our choice.
      assumed: Induction hardened steel takes the size factor of case-hardened steel
  limits:
    - require: "not surface_hardened or not given(shallow_case) or not shallow_case"
      then: agree
      message: The case is shallow for the tooth size, and RINA's size factor does not allow for that.

- clause: "2.4.12"
  title: Safety factor for contact stress
  source: {table: Table 7}
  defines: S_H
  cases:
    - {when: "service == main_propulsion and not duplicate_machinery", value: "1.25"}
    - {when: "service == main_propulsion and duplicate_machinery", value: "1.20"}
    - {when: "service == auxiliary", value: "1.15"}

- clause: "2.4.12, 2.5.15"
  title: Duplicate machinery
  summary: Tables 7 and 13 give lower safety factors for duplicate machinery.
  topic: safety
  requirement: duplicated_machinery

- clause: "2.4.13"
  id: contact_endurance_method
  title: Sources of the endurance limit for contact stress
  summary: In general ISO's values for quality MQ; or else Table 8.
  topic: pitting
  cites: ISO 6336-5:2016
  refers_to: iso-6336/contact-endurance

- clause: "2.4.13"
  title: Endurance limit for contact stress
  source: {table: Table 8}
  defines: sigma_Hlim
  empirical: true
  cases:
    - {when: "rina_endurance == iso", value: "sigma_Hlim_MQ", evidence: delegated}
    - {when: "rina_endurance == tables and treatment == through_hardened_carbon", value: "0.26*R + 350"}
    - {when: "rina_endurance == tables and treatment == through_hardened_alloy", value: "0.42*R + 330"}
    - {when: "rina_endurance == tables and treatment == carburised", value: "1500"}
    - {when: "rina_endurance == tables and treatment == nitrided", value: "1250"}
    - {when: "rina_endurance == tables and treatment in (nitrided_alloy, soft_nitrided, induction_hardened)", value: "1000"}
    - when: "rina_endurance == tables and treatment == normalised"
      value: "sigma_Hlim_MQ"
      evidence: delegated
      assumed: Normalised steel takes ISO's endurance limits, as Tables 8 and 9 have no row for it
  limits:
    - require: "rina_endurance == iso or not given(cast_steel) or not cast_steel"
      then: agree
      message: Tables 8 and 9 do not distinguish cast steel from forged steel. ISO 6336-5 gives cast steel lower limits.
