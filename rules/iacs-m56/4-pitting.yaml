- clause: M56.2.2.1
  title: Basic contact stress
  topic: contact
  source: {lines: 358-362}
  defines: sigma_H0
  unit: N/mm²
  formula: "Z_BD*Z_H*Z_E*Z_eps*Z_beta*sqrt(F_t/(d_1*b)*((u + 1)/u))"

- {clause: M56.2.2.1, title: Contact stress, source: {lines: 348-350}, defines: sigma_H, formula: "sigma_H0*sqrt(K_A*K_gamma*K_v*K_Halpha*K_Hbeta)"}
- {clause: M56.2.2.2, title: Permissible contact stress, source: {lines: 389-393}, defines: sigma_HP, formula: "sigma_Hlim*Z_N/S_H*Z_L*Z_V*Z_R*Z_W*Z_X"}

- clause: M56.2.3
  title: Curvature ratio of the pinion
  topic: contact
  source: {lines: 427}
  defines: M_1
  formula: "tan(alpha_tw)/sqrt((sqrt(d_a1^2/d_b1^2 - 1) - 2*pi/z_1)*(sqrt(d_a2^2/d_b2^2 - 1) - (eps_alpha - 1)*(2*pi/z_2)))"

- clause: M56.2.3
  title: Curvature ratio of the wheel
  topic: contact
  source: {lines: 429}
  defines: M_2
  formula: "tan(alpha_tw)/sqrt((sqrt(d_a2^2/d_b2^2 - 1) - 2*pi/z_2)*(sqrt(d_a1^2/d_b1^2 - 1) - (eps_alpha - 1)*(2*pi/z_1)))"

- clause: M56.2.3
  title: Single pair contact factor of the pinion
  topic: contact
  source: {lines: 419-439}
  defines: Z_B
  cases:
    - {when: "eps_beta == 0", value: "max(M_1, 1)"}
    - {when: "0 < eps_beta < 1", value: "max(M_1 - eps_beta*(M_1 - 1), 1)"}
    - {when: "eps_beta >= 1", value: "1"}

- clause: M56.2.3
  title: Single pair contact factor of the wheel
  topic: contact
  source: {lines: 419-441}
  defines: Z_D
  cases:
    - {when: "not internal and eps_beta == 0", value: "max(M_2, 1)"}
    - {when: "not internal and 0 < eps_beta < 1", value: "max(M_2 - eps_beta*(M_2 - 1), 1)"}
    - {when: "internal or eps_beta >= 1", value: "1"}

- clause: M56.2.3
  title: Single pair contact factor
  summary: Moves the contact stress from the pitch point to the inner point of single contact.
  source: {lines: 413-419}
  defines: Z_BD
  cases:
    - {when: "gear == pinion", value: "Z_B"}
    - {when: "gear == wheel", value: "Z_D"}

- {clause: M56.2.4, title: Zone factor, source: {lines: 445-451}, defines: Z_H, formula: "sqrt(2*cos(beta_b)/(cos(alpha_t)^2*tan(alpha_tw)))"}

- clause: M56.2.5
  title: Elasticity factor
  source: {lines: 453-461}
  cites: ISO 6336-2:2019
  refers_to: iso-6336/elasticity
  defines: Z_E
  cases:
    - {when: "steel_pair", value: "189.8"}
    - {when: "not steel_pair", value: "Z_E_ISO", evidence: delegated}

- clause: M56.2.6
  title: Contact ratio factor
  source: {lines: 463-481, implied: 0}
  defines: Z_eps
  cases:
    - {when: "eps_beta == 0", value: "sqrt((4 - eps_alpha)/3)"}
    - when: "0 < eps_beta < 1"
      value: "sqrt((4 - eps_alpha)/3*(1 - eps_beta) + eps_beta/eps_alpha)"
      evidence: corrected
      reason: Our copy garbles the fraction. This is the form in IACS's PDF of Corr.3, and it meets both neighbouring cases.
      readings:
        as-printed: {formula: "sqrt((4 - eps_alpha*(1 - eps_beta) + eps_beta/eps_alpha)/3)", copy_fault: true}
    - {when: "eps_beta >= 1", value: "sqrt(1/eps_alpha)"}
  acknowledged:
    - kind: jump
      reading: as-printed
      reason: Our copy garbles the fraction, so rulekit uses the form in IACS's PDF of Corr.3, which has no step.

- {clause: M56.2.7, title: Helix angle factor for contact stress, source: {lines: 485-493}, defines: Z_beta, formula: "sqrt(1/cos(beta))"}

- clause: M56.2.8
  id: contact_endurance_method
  title: Endurance limit for contact stress
  summary: ISO's values for quality MQ, meant for 5·10⁷ cycles or more and a failure probability of 1 % at most. Failure is pitting of over 2 % of the working flanks; on hardened surfaces, of over 0.5 %, or over 4 % of one tooth.
  topic: pitting
  source: {lines: 495-517}
  cites: ISO 6336-5:2016
  refers_to: iso-6336/contact-endurance

- clause: M56.2.9
  id: contact_life_method
  title: Life factor for contact stress
  summary: ISO's Method B.
  topic: pitting
  source: {lines: 519-529}
  cites: ISO 6336-2:2019
  refers_to: [iso-6336/contact-life, iso-6336/load-cycles, iso-6336-6/bins, iso-6336-6/flank]

- clause: M56.2.10
  title: Endurance limit of the softer gear
  summary: The text allows the three film factors to be found for the softer material. This is done for both gears, with the lower endurance limit.
  topic: pitting
  source: {lines: 537}
  defines: sigma_Hlim_soft
  obligation: {level: may, to: find the three film factors for the softer gear}
  unit: N/mm²
  formula: "min(pinion.sigma_Hlim, wheel.sigma_Hlim)"

- clause: M56.2.10 a)
  title: Constant of the lubricant factor
  topic: pitting
  source: {lines: 556-562}
  defines: C_ZL
  empirical: true
  cases:
    - {when: "sigma_Hlim_soft < 850", value: "0.83"}
    - {when: "850 <= sigma_Hlim_soft <= 1200", value: "0.08*((sigma_Hlim_soft - 850)/350) + 0.83"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.91"}

- {clause: M56.2.10 a), title: Lubricant factor, source: {lines: 550-554}, defines: Z_L, empirical: true, formula: "C_ZL + 4*(1 - C_ZL)/(1.2 + 134/nu_40)^2"}

- clause: M56.2.10 b)
  title: Constant of the speed factor
  summary: The text states it for endurance limits from 850 to 1200 N/mm². Beyond them it follows C_ZL, which is held at its end values.
  topic: pitting
  source: {lines: 574-578}
  defines: C_ZV
  formula: "C_ZL + 0.02"

- {clause: M56.2.10 b), title: Speed factor, source: {lines: 568-572}, defines: Z_V, empirical: true, formula: "C_ZV + 2*(1 - C_ZV)/sqrt(0.8 + 32/v)"}
- {clause: M56.2.10 c), title: Radius of curvature of a flank, topic: geometry, source: {lines: 600-602}, defines: rho, unit: mm, formula: "0.5*d_b*tan(alpha_tw)"}
- {clause: M56.2.10 c), title: Relative radius of curvature, source: {lines: 596}, defines: rho_red, formula: "pinion.rho*wheel.rho/(pinion.rho + wheel.rho)"}
- {clause: M56.2.10 c), title: Mean flank roughness, topic: pitting, source: {lines: 588-590}, defines: R_z, unit: µm, formula: "(R_z1 + R_z2)/2"}

- clause: M56.2.10 c), M56.3.12
  title: Roughness given as Ra
  topic: accuracy
  source: {lines: "604-606, 932-934"}
  out_of_scope: The clauses work from Rz. Where a design gives Ra, it is multiplied by 6 as the design is read, which the text allows.

- {clause: M56.2.10 c), title: Relative flank roughness, topic: pitting, source: {lines: 592}, defines: R_z10, unit: µm, empirical: true, formula: "R_z*cbrt(10/rho_red)"}

- clause: M56.2.10 c)
  title: Exponent of the roughness factor
  source: {lines: 608-614}
  defines: C_ZR
  empirical: true
  cases:
    - {when: "sigma_Hlim_soft < 850", value: "0.150"}
    - {when: "850 <= sigma_Hlim_soft <= 1200", value: "0.32 - 0.0002*sigma_Hlim_soft"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.080"}

- {clause: M56.2.10 c), title: Roughness factor, source: {lines: 580-584}, defines: Z_R, empirical: true, formula: "(3/R_z10)^C_ZR"}

- clause: M56.2.11 a)
  title: Equivalent roughness
  source: {lines: 630-634}
  defines: R_zH
  empirical: true
  formula: "R_z1*(10/rho_red)^0.33*(R_z1/R_z2)^0.66/(v*nu_40/1500)^0.33"

- clause: M56.2.11 a)
  title: Work hardening by a surface-hardened pinion
  topic: pitting
  source: {lines: 620-628}
  defines: Z_W_a
  empirical: true
  cases:
    - {when: "HB_2 < 130", value: "1.2*(3/R_zH)^0.15"}
    - {when: "130 <= HB_2 <= 470", value: "(1.2 - (HB_2 - 130)/1700)*(3/R_zH)^0.15"}
    - {when: "HB_2 > 470", value: "(3/R_zH)^0.15"}

- clause: M56.2.11 b)
  title: Work hardening by a harder through-hardened pinion
  summary: The ratio counts as 20 at most. It is negative for an internal mesh, so a ring gains nothing.
  topic: pitting
  source: {lines: 636-642}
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

- clause: M56.2.11
  title: Hardness ratio factor
  summary: A soft wheel gains strength from running with a much harder, smooth pinion. Other gears gain nothing. Normalised steel is counted as through-hardened.
  source: {lines: "616-620, 636-638, 644"}
  defines: Z_W
  cases:
    - when: "gear == wheel and not surface_hardened and pinion.surface_hardened"
      value: "max(Z_W_a, 1.0)"
      readings:
        floor-in-b-only:
          formula: "Z_W_a"
          evidence: printed
          reason: The floor of 1 is printed under case b) and may be meant for it alone.
    - {when: "gear == wheel and not surface_hardened and not pinion.surface_hardened", value: "max(Z_W_b, 1.0)"}
    - {value: "1"}

- clause: M56.2.12
  title: Size factor for contact stress
  source: {lines: 646-657}
  defines: Z_X
  obligation: {level: should, to: lower Z_X for a shallow case}
  cases:
    - {when: "surface_hardened and shallow_case", refer: "A shallow case calls for a size factor below 1, and M56 gives no figure. Agree a factor with the society and give Z_X.", favourable: "1"}
    - {value: "1"}

- clause: M56.2.13
  title: Safety factor for contact stress
  summary: Guidance values, within which each society chooses.
  source: {lines: 661-668}
  defines: S_H
  obligation: {level: may, to: use the guidance values}
  cases:
    - {when: "service == main_propulsion", value: "1.20", to: "1.40"}
    - {when: "service == auxiliary", value: "1.15", to: "1.20"}

- clause: M56.2.13, M56.3.14
  title: Duplicated machinery
  summary: A society may lower both safety factors for machinery that is duplicated beyond what class requires.
  topic: safety
  source: {lines: "670, 963"}
  requirement: duplicated_machinery
