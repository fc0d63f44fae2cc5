- {clause: "1.6.1", title: Contact stress, source: {lines: 464-472}, defines: sigma_H, formula: "sigma_HO*sqrt(K_A*K_gamma*K_V*K_Halpha*K_Hbeta)"}

- clause: "1.6.2-1"
  title: Basic contact stress
  topic: contact
  source: {lines: 474-481}
  defines: sigma_HO
  unit: N/mm²
  formula: "Z_BD*Z_H*Z_E*Z_eps*Z_beta*sqrt(F_t/(d_1*b)*((u + 1)/u))"

- clause: "1.6.2-2(1)"
  title: Curvature ratio of the pinion
  topic: contact
  source: {lines: 489}
  defines: M_1
  formula: "tan(alpha_tw)/((sqrt((d_a1/d_b1)^2 - 1) - 2*pi/z_1)*(sqrt((d_a2/d_b2)^2 - 1) - (eps_alpha - 1)*(2*pi/z_2)))^(1/2)"

- clause: "1.6.2-2(4)"
  title: Curvature ratio of the wheel
  topic: contact
  source: {lines: 498}
  defines: M_2
  formula: "tan(alpha_tw)/((sqrt((d_a2/d_b2)^2 - 1) - 2*pi/z_2)*(sqrt((d_a1/d_b1)^2 - 1) - (eps_alpha - 1)*(2*pi/z_1)))^(1/2)"

- clause: "1.6.2-2"
  title: Single pair contact factor of the pinion
  topic: contact
  source: {lines: 487-494, implied: 0}
  defines: Z_B
  cases:
    - {when: "eps_beta == 0", value: "max(1.0, M_1)"}
    - {when: "eps_beta >= 1", value: "1.0"}
    - when: "0 < eps_beta < 1"
      value: "max(1.0, M_1 - eps_beta*(M_1 - 1))"
      evidence: corrected
      reason: Item (3) prints an overlap ratio above 1, which repeats item (2) and leaves ratios below 1 open. Item (6), its twin for the wheel, has below 1.
      readings: {as-printed: {when: "eps_beta > 1"}}
  acknowledged:
    - kind: gap
      reading: as-printed
      reason: Item (3) prints an overlap ratio above 1, which leaves those below 1 open; rulekit reads it as below 1, like item (6).
    - kind: overlap
      reading: as-printed
      reason: Item (3) prints an overlap ratio above 1, which item (2) already covers; rulekit reads it as below 1, like item (6).

- clause: "1.6.2-2"
  title: Single pair contact factor of the wheel
  topic: contact
  source: {lines: 496-505, implied: 0}
  defines: Z_D
  cases:
    - {when: "not internal and eps_beta == 0", value: "max(1.0, M_2)"}
    - {when: "not internal and eps_beta >= 1", value: "1.0"}
    - {when: "not internal and 0 < eps_beta < 1", value: "max(1.0, M_2 - eps_beta*(M_2 - 1))"}
    - {when: "internal", value: "1.0"}

- clause: "1.6.2-2"
  title: Single pair contact factor
  summary: Moves the contact stress from the pitch point to the inner point of single contact.
  source: {lines: 483-485}
  defines: Z_BD
  cases:
    - {when: "gear == pinion", value: "Z_B"}
    - {when: "gear == wheel", value: "Z_D"}

- {clause: "1.6.2-3", title: Zone factor, source: {lines: 507-511}, defines: Z_H, formula: "sqrt(2*cos(beta_b)/(cos(alpha_t)^2*tan(alpha_tw)))"}

- clause: "1.6.2-4"
  title: Elasticity factor
  source: {lines: 513-519}
  cites: ISO 6336-2:2019
  refers_to: iso-6336/elasticity
  defines: Z_E
  cases:
    - {when: "steel_pair", value: "189.8"}
    - {when: "not steel_pair", value: "Z_E_ISO", evidence: delegated}

- clause: "1.6.2-5"
  title: Contact ratio factor
  source: {lines: 521-525, implied: 0}
  defines: Z_eps
  cases:
    - {when: "eps_beta == 0", value: "sqrt((4 - eps_alpha)/3)"}
    - {when: "0 < eps_beta < 1", value: "sqrt((4 - eps_alpha)/3*(1 - eps_beta) + eps_beta/eps_alpha)"}
    - {when: "eps_beta >= 1", value: "sqrt(1/eps_alpha)"}

- {clause: "1.6.2-6", title: Helix angle factor for contact stress, source: {lines: 527-533}, defines: Z_beta, formula: "sqrt(1/cos(beta))"}
- {clause: "1.6.3-1", title: Permissible contact stress, source: {lines: 535-539}, defines: sigma_HP, formula: "sigma_Hlim*(Z_N*Z_L*Z_V*Z_R*Z_W*Z_X/S_H)"}

- clause: "1.6.3-2"
  title: Endurance limit for contact stress
  summary: Meant for 5·10⁷ cycles or more and a failure probability of 1 % at most. Failure is pitting of over 2 % of the working flanks; on hardened surfaces, of over 0.5 %, or over 4 % of one tooth. The Society may allow more for a material with enough test data.
  source: {lines: 541-574, table: Table 6.3-1}
  defines: sigma_Hlim
  empirical: true
  cases:
    - {when: "treatment == normalised", value: "HB + 190", source: {lines: 560}}
    - {when: "treatment == through_hardened_carbon", value: "HB + 350", source: {lines: 561}}
    - {when: "treatment == through_hardened_alloy", value: "1.33*HB + 367", source: {lines: 562}}
    - {when: "treatment == induction_hardened", value: "0.6*HV + 850", source: {lines: 563}}
    - {when: "treatment == nitrided_alloy", value: "1000", source: {lines: 564}}
    - {when: "treatment == soft_nitrided and HV <= 450", value: "1.14*HV + 437", source: {lines: 565}}
    - {when: "treatment == soft_nitrided and HV > 450", value: "950", source: {lines: 565}}
    - {when: "treatment == nitrided", value: "1250", source: {lines: 569}}
    - {when: "treatment == carburised", value: "1500", source: {lines: 570}}
  limits:
    - require: "not cast_steel or treatment == induction_hardened"
      then: warn
      message: ClassNK's tables of endurance limits are used as printed, and have no rows for cast steel. Their values are close to those of ISO 6336-5 for forged steel, and a casting may be weaker.

- clause: "1.6.3-3"
  id: contact_life_method
  title: Life factor for contact stress
  summary: ISO's Method B. The Society considers a value above 1 case by case.
  topic: pitting
  source: {lines: 576-588}
  cites: ISO 6336-2:2019
  refers_to: [iso-6336/contact-life, iso-6336/load-cycles, iso-6336-6/bins, iso-6336-6/flank]
  limits:
    - {require: "Z_N <= 1.0", then: agree, message: A life factor above 1 needs the Society's consent.}

- clause: "1.6.3-4"
  title: Endurance limit of the softer gear
  summary: The three film factors of both gears are found for the softer material, taken as that with the lower endurance limit.
  topic: pitting
  source: {lines: 592}
  defines: sigma_Hlim_soft
  obligation: {level: must, to: find the three film factors for the softer gear}
  unit: N/mm²
  formula: "min(pinion.sigma_Hlim, wheel.sigma_Hlim)"

- clause: "1.6.3-4"
  title: Constant of the lubricant factor
  topic: pitting
  source: {lines: 610-614}
  defines: C_ZL
  empirical: true
  cases:
    - {when: "850 <= sigma_Hlim_soft <= 1200", value: "(sigma_Hlim_soft - 850)/350*0.08 + 0.83"}
    - {when: "sigma_Hlim_soft < 850", value: "0.83"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.91"}

- {clause: "1.6.3-4", title: Lubricant factor, source: {lines: 590-606}, defines: Z_L, empirical: true, formula: "C_ZL + 4*(1.0 - C_ZL)/(1.2 + 134/nu_40)^2"}

- clause: "1.6.3-5"
  title: Constant of the speed factor
  topic: pitting
  source: {lines: 626-630}
  defines: C_ZV
  empirical: true
  cases:
    - {when: "850 <= sigma_Hlim_soft <= 1200", value: "(sigma_Hlim_soft - 850)/350*0.08 + 0.85"}
    - {when: "sigma_Hlim_soft < 850", value: "0.85"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.93"}

- {clause: "1.6.3-5", title: Speed factor, source: {lines: 618-622}, defines: Z_V, empirical: true, formula: "C_ZV + 2*(1.0 - C_ZV)/sqrt(0.8 + 32/v)"}
- {clause: "1.6.3-6", title: Radius of curvature of a flank, topic: geometry, source: {lines: 648}, defines: rho, unit: mm, formula: "0.5*d_b*tan(alpha_tw)"}
- {clause: "1.6.3-6", title: Relative radius of curvature, source: {lines: 644-646}, defines: rho_red, formula: "pinion.rho*wheel.rho/(pinion.rho + wheel.rho)"}
- {clause: "1.6.3-6", title: Mean flank roughness, topic: pitting, source: {lines: 638-642}, defines: R_Z, unit: µm, formula: "(R_Z1 + R_Z2)/2"}

- clause: "1.6.3-6"
  title: Relative flank roughness
  topic: pitting
  source: {lines: 637}
  defines: R_Z10
  unit: µm
  empirical: true
  evidence: corrected
  reason: Our copy has a stray root over the radius. Without it the roughness is unchanged at a radius of 10 mm, as the symbol implies and as in M56.
  formula: "R_Z*cbrt(10/rho_red)"
  readings: {as-printed: "R_Z*cbrt(10/sqrt(rho_red))"}

- clause: "1.6.3-6"
  title: Exponent of the roughness factor
  source: {lines: 652-656}
  defines: C_ZR
  empirical: true
  cases:
    - {when: "850 <= sigma_Hlim_soft <= 1200", value: "0.32 - 0.0002*sigma_Hlim_soft"}
    - {when: "sigma_Hlim_soft < 850", value: "0.15"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.08"}

- clause: "1.6.3-6, 1.7.3-6"
  title: Roughness given as Ra
  topic: accuracy
  source: {lines: "650, 917"}
  out_of_scope: The clauses work from Rz. Where a design gives Ra, it is multiplied by 6 as the design is read, which the text allows.

- {clause: "1.6.3-6", title: Roughness factor, source: {lines: 632-636}, defines: Z_R, empirical: true, formula: "(3/R_Z10)^C_ZR"}

- clause: "1.6.3-7(1)"
  title: Equivalent roughness
  source: {lines: 669-671}
  defines: R_zH
  empirical: true
  formula: "R_Z1*(10/rho_red)^0.33*(R_Z1/R_Z2)^0.66/(v*nu_40/1500)^0.33"
  limits:
    # Below this roughness, which is rulekit's own threshold, Z_W is over 30 % above the limit of IACS.
    - require: "R_zH >= 0.5"
      then: warn
      message: R_zH is used as printed. IACS has since limited it to at least 3 µm (UR M56 Rev.4 Corr.3), which lowers this wheel's Z_W by more than 20 %. Rate the gear under iacs-m56 too.
      source: {lines: 669-671, implied: 0.5}

- clause: "1.6.3-7(1)"
  title: Work hardening by a surface-hardened pinion
  topic: pitting
  source: {lines: 660-669}
  defines: Z_W_a
  empirical: true
  cases:
    - {when: "HB_2 < 130", value: "1.2*(3/R_zH)^0.15"}
    - {when: "130 <= HB_2 <= 470", value: "(1.2 - (HB_2 - 130)/1700)*(3/R_zH)^0.15"}
    - {when: "HB_2 > 470", value: "(3/R_zH)^0.15"}

- clause: "1.6.3-7(2)"
  title: Work hardening by a harder through-hardened pinion
  summary: The ratio counts as 20 at most. It is negative for an internal mesh, so a ring gains nothing.
  topic: pitting
  source: {lines: 673-675}
  defines: Z_W_b
  cases:
    - {when: "HB_1/HB_2 < 1.2", value: "1"}
    - {when: "1.2 <= HB_1/HB_2 <= 1.7", value: "1 + (0.00898*(HB_1/HB_2) - 0.00829)*(min(u, 20) - 1)"}
    - {when: "HB_1/HB_2 > 1.7", value: "1 + 0.00698*(min(u, 20) - 1)"}
  readings:
    ratio-without-sign:
      reason: The text makes u negative for an internal mesh and does not say whether this formula is meant for one. Without its sign, a ring gains as an external wheel does.
      cases:
        - {when: "HB_1/HB_2 < 1.2", value: "1"}
        - {when: "1.2 <= HB_1/HB_2 <= 1.7", value: "1 + (0.00898*(HB_1/HB_2) - 0.00829)*(min(abs(u), 20) - 1)"}
        - {when: "HB_1/HB_2 > 1.7", value: "1 + 0.00698*(min(abs(u), 20) - 1)"}
  acknowledged:
    - kind: jump
      reason: The printed line starts a little above 1 at a hardness ratio of 1.2, and is used as printed.

- clause: "1.6.3-7"
  title: Hardness ratio factor
  summary: A soft wheel gains strength from running with a much harder, smooth pinion. Other gears gain nothing. Normalised steel is counted as through-hardened.
  source: {lines: 658-679}
  defines: Z_W
  cases:
    - when: "gear == wheel and not surface_hardened and pinion.surface_hardened"
      value: "max(Z_W_a, 1)"
      readings:
        floor-in-b-only:
          formula: "Z_W_a"
          evidence: printed
          reason: The floor of 1 is printed inside item (2) and may be meant for it alone.
    - {when: "gear == wheel and not surface_hardened and not pinion.surface_hardened", value: "max(Z_W_b, 1)"}
    - {value: "1"}

- clause: "1.6.3-8"
  title: Size factor for contact stress
  source: {lines: 681-688}
  defines: Z_X
  obligation: {level: must, to: lower Z_X for a shallow case}
  cases:
    - {when: "surface_hardened and shallow_case", refer: "A shallow case calls for a size factor below 1, and ClassNK gives no figure. Agree a factor with the society and give Z_X.", favourable: "1"}
    - {value: "1.0"}

- clause: "1.6.3-9"
  title: Safety factor for contact stress
  source: {lines: 689-694}
  defines: S_H
  obligation: {level: must, to: use the stated values}
  cases:
    - {when: "service == main_propulsion", value: "1.20"}
    - {when: "service == auxiliary", value: "1.15"}

- clause: "1.6.3-9, 1.7.3-8"
  title: Duplicated machinery
  summary: The Society may lower both safety factors for machinery that is duplicated beyond what class requires.
  topic: safety
  source: {lines: "696, 874"}
  requirement: duplicated_machinery
