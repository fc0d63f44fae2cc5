- clause: "4.4.1"
  title: Contact stress
  source: {lines: 845-850}
  defines: sigma_H
  evidence: reconstructed
  reason: The formula is lost in our copy. M56's stands in without its single pair factors, as LR takes the stress at the pitch circle.
  formula: "Z_H*Z_E*Z_eps*Z_beta*sqrt(F_t/(d_1*b)*((u + 1)/u))*sqrt(K_A*K_gamma*K_v*K_Halpha*K_Hbeta)"

- clause: "4.4.1"
  title: Permissible contact stress
  source: {lines: 845-850}
  defines: sigma_HP
  evidence: reconstructed
  reason: The formula is lost in our copy. M56's stands in without the lubricant, life and hardness ratio factors, of which our copy has no trace. That is no proof, as its list of symbols has gaps.
  formula: "sigma_Hlim*Z_R*Z_v*Z_x/S_Hmin"

- clause: "4.4.1"
  title: Zone factor
  source: {lines: 850}
  defines: Z_H
  evidence: reconstructed
  reason: Neither the formula nor the symbol survives in our copy. M56's stands in, as a Hertzian stress at the pitch circle needs it.
  formula: "sqrt(2*cos(beta_b)/(cos(alpha_t)^2*tan(alpha_tw)))"

- clause: "4.4.1"
  title: Elasticity factor
  source: {lines: "317-321, 850"}
  refers_to: iso-6336/elasticity
  defines: Z_E
  evidence: reconstructed
  reason: &m56 The formula is lost in our copy. M56's stands in, as the symbols, tables and conditions around it are the same.
  cases:
    - {when: "steel_pair", value: "189.8"}
    - {when: "not steel_pair", value: "Z_E_ISO"}

- clause: "4.4.1"
  title: Contact ratio factor
  source: {lines: 851-855}
  defines: Z_eps
  evidence: reconstructed
  reason: *m56
  cases:
    - {when: "eps_beta == 0", value: "sqrt((4 - eps_alpha)/3)"}
    - {when: "0 < eps_beta < 1", value: "sqrt((4 - eps_alpha)/3*(1 - eps_beta) + eps_beta/eps_alpha)"}
    - {when: "eps_beta >= 1", value: "sqrt(1/eps_alpha)"}

- clause: "4.4.1"
  title: Helix angle factor for contact stress
  source: {lines: 850-856}
  defines: Z_beta
  evidence: reconstructed
  reason: Neither a formula nor a symbol survives in our copy, so even that LR has this factor is assumed. M56's stands in.
  formula: "sqrt(1/cos(beta))"
  readings:
    din-3990: {formula: "sqrt(cos(beta))", reason: "The older form of DIN 3990, which other parts of this section resemble."}

- clause: "4.4.1"
  title: Speed factor
  source: {lines: 850-856}
  defines: Z_v
  empirical: true
  evidence: reconstructed
  reason: Neither a formula nor a symbol survives in our copy, so even that LR has this factor is assumed. M56's stands in.
  formula: "C_ZV + 2*(1 - C_ZV)/sqrt(0.8 + 32/v)"
  readings:
    recalled: {formula: "0.88 + 0.23/sqrt(0.8 + 32/v)", recalled: true}

- clause: "4.4.1"
  title: Constant of the speed factor
  topic: pitting
  source: {lines: 850-856}
  defines: C_ZV
  empirical: true
  evidence: reconstructed
  reason: It belongs to M56's speed factor, which stands in for LR's.
  formula: "0.85 + 0.08*(min(max(sigma_Hlim_soft, 850), 1200) - 850)/350"

- clause: "4.4.1"
  title: Endurance limit of the pair
  summary: Table 1.4.6 gives both gears the same value. If a design gives them different ones, the lower is used.
  topic: pitting
  source: {lines: 849}
  defines: sigma_Hlim_soft
  unit: N/mm²
  formula: "min(pinion.sigma_Hlim, wheel.sigma_Hlim)"

- clause: "4.4.1"
  title: Roughness factor
  summary: Each gear's roughness is a mean over several flanks.
  source: {lines: 856-872}
  defines: Z_R
  empirical: true
  evidence: reconstructed
  reason: *m56
  formula: "(3/((R_Z1 + R_Z2)/2*cbrt(10/rho_c)))^C_ZR"

- clause: "4.4.1"
  title: Exponent of the roughness factor
  source: {lines: 884-905, table: Table 1.4.4}
  defines: C_ZR
  empirical: true
  cases:
    - {when: "sigma_Hlim_soft < 850", value: "0.150"}
    - {when: "850 <= sigma_Hlim_soft <= 1200", value: "0.32 - 0.0002*sigma_Hlim_soft"}
    - {when: "sigma_Hlim_soft > 1200", value: "0.080"}

- clause: "4.4.1"
  title: Size factor for contact stress
  summary: The pinion's heat treatment sets it for both gears. Soft nitriding is taken under the nitrided rows, and normalised steel under the through-hardened one.
  source: {lines: 906-959, table: Table 1.4.5}
  defines: Z_x
  empirical: true
  cases:
    - {when: "pinion.treatment in (carburised, induction_hardened) and m_n <= 10", value: "1.00", source: {lines: 912-918}}
    - {when: "pinion.treatment in (carburised, induction_hardened) and 10 < m_n < 30", value: "1.05 - 0.005*m_n", source: {lines: 920-924}}
    - {when: "pinion.treatment in (carburised, induction_hardened) and 30 <= m_n", value: "0.9", source: {lines: 926-929}}
    - {when: "pinion.any_nitrided and m_n < 7.5", value: "1.00", source: {lines: 934-939}}
    - when: "pinion.any_nitrided and 7.5 <= m_n < 30"
      value: "1.08 - 0.011*m_n"
      source: {lines: 941-944}
      evidence: corrected
      reason: The printed slope of 0.005 jumps at both ends, and the rows skip a module of 7.5. DIN 3990-11 has the same breakpoints with 0.011, which meets them to 0.25 %.
      readings:
        as-printed: {when: "pinion.any_nitrided and 7.5 < m_n < 30", formula: "1.08 - 0.005*m_n"}
    - {when: "pinion.any_nitrided and 30 <= m_n", value: "0.75", source: {lines: 946-949}}
    - {when: "not pinion.surface_hardened", value: "1.00", source: {lines: 954-958}}
  acknowledged:
    - {kind: gap, reading: as-printed, reason: "The nitrided rows stop short of a module of 7.5 from both sides. By default rulekit closes the middle row there."}
    - {kind: jump, reading: as-printed, reason: "The printed slope for nitrided gears meets neither neighbouring row. By default rulekit uses 0.011, which meets both to 0.25 %."}

- clause: "4.4.1"
  title: Endurance limit for contact stress
  summary: One value for the pair, by the treatment of both gears. Nitrided is taken to mean gas nitrided, as soft nitriding is named apart. LR's rules for naval ships print 0.46 where this table has 0.42.
  source: {lines: 960-1009, table: Table 1.4.6}
  defines: sigma_Hlim
  empirical: true
  cases:
    - when: "pinion.treatment in (through_hardened_carbon, through_hardened_alloy) and wheel.treatment in (through_hardened_carbon, through_hardened_alloy)"
      value: "0.46*sigma_B2 + 255"
      source: {lines: 970-974}
    - when: "pinion.surface_hardened and wheel.treatment in (through_hardened_carbon, through_hardened_alloy)"
      value: "0.42*sigma_B2 + 415"
      source: {lines: 976-980}
    - when: "pinion.treatment in (carburised, nitrided, nitrided_alloy, induction_hardened) and wheel.treatment == soft_nitrided"
      value: "1000"
      source: {lines: 982-988}
    - when: "pinion.treatment in (carburised, nitrided, nitrided_alloy, induction_hardened) and wheel.treatment == induction_hardened"
      value: "0.88*HV_2 + 675"
      source: {lines: 990-996}
    - when: "pinion.treatment in (carburised, nitrided, nitrided_alloy) and wheel.treatment in (nitrided, nitrided_alloy)"
      value: "1300"
      source: {lines: 998-1002}
    - {when: "pinion.treatment == carburised and wheel.treatment == carburised", value: "1500", source: {lines: 1004-1008}}
    - when: "not pinion.surface_hardened and not wheel.surface_hardened and (pinion.treatment == normalised or wheel.treatment == normalised)"
      value: "0.46*sigma_B2 + 255"
      evidence: reconstructed
      reason: &normalised The table does not name normalised steel. The row of through-hardened steel stands in.
    - when: "pinion.surface_hardened and wheel.treatment == normalised"
      value: "0.42*sigma_B2 + 415"
      evidence: reconstructed
      reason: *normalised
    - when: "not pinion.surface_hardened and wheel.surface_hardened"
      refer: &no_row Table 1.4.6 has no row for this pair of heat treatments. Agree a value and give sigma_Hlim.
      estimate: {value: "0.42*pinion.sigma_B + 415", basis: "the row of Table 1.4.6 for a hardened gear on a through-hardened gear, with the pinion's tensile strength"}
    - when: "pinion.treatment == soft_nitrided and wheel.surface_hardened"
      refer: *no_row
      estimate: {value: "1000", basis: "σ_Hlim = 1000 N/mm², the value of Table 1.4.6 for a soft nitrided wheel"}
      favourable: &best "1650"    # ISO 6336-5 has no higher value for any steel
    - when: "pinion.treatment == induction_hardened and wheel.treatment in (nitrided, nitrided_alloy, carburised)"
      refer: *no_row
      estimate: {value: "0.88*pinion.HV + 675", basis: "the row of Table 1.4.6 for an induction hardened wheel, with the pinion's hardness"}
      favourable: *best
    - refer: *no_row
      estimate: {value: "1300", basis: "σ_Hlim = 1300 N/mm², the value of Table 1.4.6 for a carburised pinion on a nitrided wheel"}
      favourable: *best
