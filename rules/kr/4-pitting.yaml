- clause: "6(1)(A)"
  title: Basic contact stress
  topic: contact
  defines: sigma_H0
  unit: N/mm²
  cases:
    - {when: "gear == pinion", value: "Z_BD*Z_H*Z_E*Z_eps*Z_beta*sqrt(F_t/(d_1*b)*((u + 1)/u))"}
    - when: "gear == wheel"
      value: "Z_BD*Z_H*Z_E*Z_eps*Z_beta*sqrt(F_t/(d_1*b)*((u + 1)/u))"
      evidence: corrected
      reason: The copy that was read garbles both fractions under the wheel's root. Its symbols are those of the pinion's formula, in the same order.

- {clause: "6(1)(A)", title: Contact stress, defines: sigma_H, formula: "sigma_H0*sqrt(K_A*K_gamma*K_V*K_Halpha*K_Hbeta)"}
- {clause: "6(1)(B)", title: Permissible contact stress, defines: sigma_HP, formula: "(sigma_Hlim*Z_N/S_H)*Z_L*Z_V*Z_R*Z_W*Z_X"}

- clause: "6(2)(A)"
  title: Curvature ratio of the pinion
  topic: contact
  defines: M_1
  formula: "tan(alpha_tw)/sqrt((sqrt((d_a1/d_b1)^2 - 1) - 2*pi/z_1)*(sqrt((d_a2/d_b2)^2 - 1) - (eps_alpha - 1)*(2*pi/z_2)))"

- clause: "6(2)(A)"
  title: Curvature ratio of the wheel
  topic: contact
  defines: M_2
  formula: "tan(alpha_tw)/sqrt((sqrt((d_a2/d_b2)^2 - 1) - 2*pi/z_2)*(sqrt((d_a1/d_b1)^2 - 1) - (eps_alpha - 1)*(2*pi/z_1)))"

- clause: "6(2)"
  title: Single pair contact factor of the pinion
  topic: contact
  defines: Z_B
  cases:
    - {when: "eps_beta == 0", value: "max(M_1, 1)"}
    - {when: "eps_beta >= 1", value: "1"}
    - {when: "0 < eps_beta < 1", value: "max(M_1 - eps_beta*(M_1 - 1), 1)"}

- clause: "6(2)"
  title: Single pair contact factor of the wheel
  summary: The value of 1 for an internal gear stands under helical gears. It is applied to a spur ring too, as in ISO 6336-2.
  topic: contact
  defines: Z_D
  cases:
    - {when: "not internal and eps_beta == 0", value: "max(M_2, 1)"}
    - {when: "internal or eps_beta >= 1", value: "1"}
    - {when: "not internal and 0 < eps_beta < 1", value: "max(M_2 - eps_beta*(M_2 - 1), 1)"}

- clause: "6(2)"
  title: Single pair contact factor
  defines: Z_BD
  cases:
    - {when: "gear == pinion", value: "Z_B"}
    - {when: "gear == wheel", value: "Z_D"}

- {clause: "6(3)", title: Zone factor, defines: Z_H, formula: "sqrt(2*cos(beta_b)/(cos(alpha_t)^2*tan(alpha_tw)))"}

- clause: "6(4)"
  title: Elasticity factor
  cites: ISO 6336-2:2019
  refers_to: iso-6336/elasticity
  defines: Z_E
  cases:
    - {when: "steel_pair", value: "189.8"}
    - {when: "not steel_pair", value: "Z_E_ISO", evidence: delegated}

- clause: "6(5)"
  title: Contact ratio factor
  defines: Z_eps
  cases:
    - {when: "eps_beta == 0", value: "sqrt((4 - eps_alpha)/3)"}
    - {when: "0 < eps_beta < 1", value: "sqrt((4 - eps_alpha)/3*(1 - eps_beta) + eps_beta/eps_alpha)"}
    - {when: "eps_beta >= 1", value: "sqrt(1/eps_alpha)"}

- {clause: "6(6)", title: Helix angle factor for contact stress, defines: Z_beta, formula: "sqrt(1/cos(beta))"}

- clause: "6(7)"
  id: contact_endurance_method
  title: Endurance limit for contact stress
  summary: ISO's values for quality MQ, at 5·10⁷ cycles or more, with at most 1 % of failures. A soft gear has failed when over 2 % of its working flanks are pitted; a surface hardened gear at over 0.5 %, or over 4 % of one flank.
  topic: pitting
  cites: ISO 6336-5:2016
  refers_to: iso-6336/contact-endurance

- clause: "6(8)"
  id: contact_life_method
  title: Life factor for contact stress
  summary: ISO's Method B.
  topic: pitting
  cites: ISO 6336-2:2019
  refers_to: [iso-6336/contact-life, iso-6336/load-cycles, iso-6336-6/bins, iso-6336-6/flank]

- clause: "6(9)"
  title: Endurance limit of the softer gear
  summary: The annex allows the three film factors of a pair to be those of its softer material. rulekit takes the lower endurance limit for both gears.
  topic: pitting
  obligation: {level: may, to: find the three film factors for the softer gear}
  defines: sigma_Hlim_soft
  unit: N/mm²
  formula: "min(pinion.sigma_Hlim, wheel.sigma_Hlim)"

- clause: "6(9)(A)"
  title: Constant of the lubricant factor
  topic: pitting
  defines: C_ZL
  empirical: true
  cases:
    - {when: "850 <= sigma_Hlim_soft <= 1200", value: "0.08*(sigma_Hlim_soft - 850)/350 + 0.83"}
    - {when: "sigma_Hlim_soft < 850", value: "0.83"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.91"}

- {clause: "6(9)(A)", title: Lubricant factor, defines: Z_L, empirical: true, formula: "C_ZL + 4*(1 - C_ZL)/(1.2 + 134/nu_40)^2"}
- {clause: "6(9)(B)", title: Constant of the speed factor, topic: pitting, defines: C_ZV, formula: "C_ZL + 0.02"}
- {clause: "6(9)(B)", title: Speed factor, defines: Z_V, empirical: true, formula: "C_ZV + 2*(1 - C_ZV)/sqrt(0.8 + 32/v)"}
- {clause: "6(9)(C)", title: Roughness factor, defines: Z_R, empirical: true, formula: "(3/R_z10)^C_ZR"}
- {clause: "6(9)(C)", title: Relative flank roughness, topic: pitting, defines: R_z10, unit: µm, empirical: true, formula: "R_z*cbrt(10/rho_red)"}
- {clause: "6(9)(C)", title: Mean flank roughness, topic: pitting, defines: R_z, unit: µm, formula: "(R_z1 + R_z2)/2"}

- clause: "6(9)(C), 7(11)"
  title: Roughness given as Ra
  topic: accuracy
  out_of_scope: The annex takes Rz as 6 times Ra. rulekit makes that conversion when it reads a design.

- {clause: "6(9)(C)", title: Relative radius of curvature, defines: rho_red, formula: "pinion.rho*wheel.rho/(pinion.rho + wheel.rho)"}
- {clause: "6(9)(C)", title: Radius of curvature of a flank, summary: It is negative for a ring., topic: geometry, defines: rho, unit: mm, formula: "0.5*d_b*tan(alpha_tw)"}

- clause: "6(9)(C)"
  title: Exponent of the roughness factor
  defines: C_ZR
  empirical: true
  cases:
    - {when: "850 <= sigma_Hlim_soft <= 1200", value: "0.32 - 0.0002*sigma_Hlim_soft"}
    - {when: "sigma_Hlim_soft < 850", value: "0.150"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.080"}

- clause: "6(10)(A)"
  title: Work hardening by a surface-hardened pinion
  topic: pitting
  defines: Z_W_a
  empirical: true
  cases:
    - {when: "HB_2 < 130", value: "1.2*(3/R_zH)^0.15"}
    - {when: "130 <= HB_2 <= 470", value: "(1.2 - (HB_2 - 130)/1700)*(3/R_zH)^0.15"}
    - {when: "HB_2 > 470", value: "(3/R_zH)^0.15"}

- clause: "6(10)(A)"
  title: Equivalent roughness
  summary: The annex sets no limits on it.
  defines: R_zH
  empirical: true
  formula: "R_z1*(10/rho_red)^0.33*(R_z1/R_z2)^0.66/(v*nu_40/1500)^0.33"
  limits:
    # Below this roughness, which is rulekit's own threshold, Z_W is over 30 % above the limit of IACS.
    - require: "R_zH >= 0.5"
      then: warn
      message: R_zH is used as printed. IACS limits it to at least 3 µm (UR M56 Rev.4 Corr.3), which lowers this wheel's Z_W by more than 20 %. Rate the gear under iacs-m56 too.

- clause: "6(10)(B)"
  title: Work hardening by a harder through-hardened pinion
  summary: A gear ratio above 20 counts as 20. The ratio of an internal mesh is negative, so a ring gains nothing.
  topic: pitting
  defines: Z_W_b
  cases:
    - {when: "HB_1/HB_2 < 1.2", value: "1"}
    - {when: "1.2 <= HB_1/HB_2 <= 1.7", value: "1 + (0.00898*HB_1/HB_2 - 0.00829)*(min(u, 20) - 1)"}
    - {when: "HB_1/HB_2 > 1.7", value: "1 + 0.00698*(min(u, 20) - 1)"}
  readings:
    ratio-without-sign:
      reason: The annex does not say whether this formula is meant for an internal mesh. With the ratio taken as positive, a ring gains as an external wheel does.
      cases:
        - {when: "HB_1/HB_2 < 1.2", value: "1"}
        - {when: "1.2 <= HB_1/HB_2 <= 1.7", value: "1 + (0.00898*HB_1/HB_2 - 0.00829)*(min(abs(u), 20) - 1)"}
        - {when: "HB_1/HB_2 > 1.7", value: "1 + 0.00698*(min(abs(u), 20) - 1)"}
  acknowledged:
    - kind: jump
      reason: At a hardness ratio of 1.2 the printed line is already a little above 1. It is used as printed.

- clause: "6(10)"
  title: Hardness ratio factor
  summary: Only a soft wheel gains, from a much harder and smooth pinion. Normalised steel is counted as through-hardened.
  defines: Z_W
  cases:
    - when: "gear == wheel and not surface_hardened and pinion.surface_hardened"
      value: "max(Z_W_a, 1)"
      readings:
        floor-in-b-only:
          formula: "Z_W_a"
          evidence: printed
          reason: The floor of 1 is worded for every case, but it is item (e) of (B) and may be meant for (B) alone.
    - {when: "gear == wheel and not surface_hardened and not pinion.surface_hardened", value: "max(Z_W_b, 1)"}
    - {value: "1"}

- clause: "6(11)"
  title: Size factor for contact stress
  obligation: {level: should, to: lower Z_X for a shallow case}
  defines: Z_X
  cases:
    - {when: "surface_hardened and shallow_case", refer: "KR's annex requires a size factor below 1 for a shallow case, and gives no figure. Agree a factor with the society and give Z_X.", favourable: "1"}
    - {value: "1"}

- clause: "6(12)"
  title: Safety factor for contact stress
  summary: KR may accept another value on the strength of calculations or measurements.
  obligation: {level: must, to: use these values unless KR accepts others}
  defines: S_H
  cases:
    - {when: "service == main_propulsion", value: "1.20"}
    - {when: "service == auxiliary", value: "1.15"}
