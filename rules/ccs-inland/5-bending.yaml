- clause: "3.2.1"
  title: Root stress
  also: ["3.1.3", "3.1.4"]
  source: {lines: "1360-1362, 1371"}
  defines: sigma_F
  formula: "F_t/(b_F*m_n)*Y_F*Y_S*Y_beta*Y_B*Y_DT*K_A*K_gamma*K_v*K_Falpha*K_Fbeta"
  limits:
    - require: "alpha_n <= 25 and beta <= 30"
      then: refer
      message: Above a pressure angle of 25° or a helix angle of 30°, CCS 3.1.4 requires the root to be rated by Method A of ISO 6336-3.
      estimate: {basis: "the root stress by the rule's formula, pending a rating by Method A"}
    - require: "not given(S_R) or S_R > 3.5*m_n"
      then: agree
      message: CCS 3.1.3 limits the method to rims thicker than 3.5 modules, although 3.15 rates thinner rims.

- {clause: "3.2.2", title: Permissible root stress, source: {lines: 1401}, defines: sigma_FP, formula: "sigma_FE*Y_N*Y_d/S_F*Y_deltarelT*Y_RrelT*Y_X"}

- clause: "3.3.3"
  title: Tooth form factor
  summary: For load at the outer point of single contact, with the dimensions by ISO's Method B.
  source: {lines: 1427}
  cites: ISO 6336-3
  refers_to: iso-6336/root-form
  defines: Y_F
  formula: "6*(h_F/m_n)*cos(alpha_Fen)/((S_Fn/m_n)^2*cos(alpha_n))"

- {clause: "3.4.3", title: Notch parameter, source: {lines: 1578}, defines: q_s, formula: "S_Fn/(2*rho_F)"}
- {clause: "3.4.3", title: Root chord over moment arm, topic: root, source: {lines: 1581}, defines: L, formula: "S_Fn/h_F"}

- clause: "3.4.3"
  title: Stress correction factor
  source: {lines: 1564-1569}
  defines: Y_S
  formula: "(1.2 + 0.13*L)*q_s^(1/(1.21 + 2.3/L))"
  limits:
    - require: "1 <= q_s < 8"
      then: refer
      message: The stress correction factor is valid for a notch parameter from 1 to below 8.
      estimate: {basis: "Y_S by the rule's formula, beyond its range of the notch parameter"}
      favourable: "1"

- {clause: "3.5.2", title: Helix angle factor for root stress, source: {lines: 1601-1606}, defines: Y_beta, empirical: true, formula: "1 - min(eps_beta, 1)*(min(beta, 30)/120)"}

- clause: "3.9.7"
  id: root_endurance_method
  title: Sources of the bending endurance limit
  summary: Fatigue tests, or else Table 3.9.3 or ISO's values for quality MQ. They are meant for load in one direction, 3·10⁶ cycles and a failure probability of 1 % at most.
  topic: bending
  also: "3.9.1"
  source: {lines: "1678-1680, 1691, 1701"}
  cites: ISO 6336-5
  refers_to: iso-6336/root-endurance

- clause: "3.9.3"
  title: Kind of carburising steel
  source: {lines: 1696}
  defines: carburising_steel
  evidence: delegated
  cases:
    - {when: "CrNiMo", value: CrNi, assumed: A Cr-Ni-Mo steel takes the row of CrNi steel}
    - {value: other_alloy, assumed: "The carburising steel takes the lowest row of Table 3.9.3, as carburising_steel is not given"}

- clause: "3.9.3"
  title: Bending endurance limit of forged steel in the table
  summary: Soft nitriding is counted as the liquid nitriding of the table.
  topic: bending
  source: {lines: 1696, table: Table 3.9.3}
  defines: sigma_FE_table
  unit: N/mm²
  empirical: true
  cases:
    - {when: "treatment == carburised and carburising_steel == other_alloy", value: "830"}
    - {when: "treatment == carburised and carburising_steel == MnCr", value: "850"}
    - {when: "treatment == carburised and carburising_steel == CrNi", value: "920"}
    - {when: "treatment == nitrided", value: "750"}
    - {when: "treatment in (nitrided_alloy, soft_nitrided)", value: "650"}
    - {when: "treatment == induction_hardened", value: "0.7*HV + 250"}
    - {when: "treatment == through_hardened_alloy", value: "0.4*R_m + 200"}
    - {when: "treatment in (through_hardened_carbon, normalised)", value: "0.25*R_m + 250"}
  limits:
    - require: "not surface_hardened or treatment == carburised or (treatment == nitrided and HV >= 700) or (treatment != nitrided and HV >= 500)"
      then: refer
      message: "The flank is softer than its row of Table 3.9.3 allows. Give 'ccs_endurance: iso', or agree a value and give sigma_Flim."
      see: HV
      estimate: {value: "min(sigma_FE_table, 2*sigma_Flim_MQ)", basis: "the lower of the table's σ_FE and that of ISO 6336-5"}
      favourable: sigma_FE_table
    - require: "treatment != induction_hardened or fillets_hardened"
      then: refer
      message: CCS 7.3.3.1 requires the fillets to be hardened with the flanks, and Table 3.9.3 has no value for other gears. Agree a value and give sigma_Flim.
      favourable: sigma_FE_table
    - require: "not any_nitrided or (treatment == nitrided and HV <= 800) or HV <= 700"
      then: warn
      message: The flank is harder than its row of Table 3.9.3 covers. That row is still used.
      see: HV

- clause: "3.9.4"
  title: Share left to rolled or cast steel
  topic: bending
  source: {lines: 1698, implied: 1}
  defines: k_steel
  symbol: k_s
  cases:
    - {when: "cast_steel", value: "1 - 0.30"}
    - {when: "not cast_steel and rolled_steel", value: "1 - 0.15"}
    - {value: "1"}

- clause: "3.9.5"
  title: Loss for a soft carburised flank
  topic: bending
  source: {lines: 1699, implied: 0}
  defines: Delta_soft
  unit: N/mm²
  empirical: true
  cases:
    - {when: "treatment == carburised and HRC < 58", value: "20*(58 - HRC)"}
    - {value: "0"}

- clause: "3.9.6"
  title: Gain from shot peening
  summary: The printed line turns negative above a module of 26, where no gain is taken.
  topic: bending
  source: {lines: 1700, implied: 0}
  defines: Delta_peening
  unit: N/mm²
  empirical: true
  cases:
    - {when: "shot_peened and m_n <= 6", value: "200"}
    - {when: "shot_peened and m_n > 6", value: "max(200 - 10*(m_n - 6), 0)"}
    - {value: "0"}

- clause: "3.9"
  title: Endurance limit for root stress
  summary: The text gives σ_FE, which is twice this value. The share for rolled or cast steel is taken of the table's value alone.
  source: {lines: 1698-1701, implied: 2}
  defines: sigma_Flim
  cases:
    - {when: "ccs_endurance == tables", value: "(k_steel*sigma_FE_table - Delta_soft + Delta_peening)/2"}
    - {when: "ccs_endurance == iso", value: "sigma_Flim_MQ", evidence: delegated}
  limits:
    - require: "sigma_Flim > 0"
      then: refer
      message: The loss for a soft carburised flank leaves no root strength. Check the hardness and the treatment.
      source: {lines: 1699, implied: 0}
  acknowledged:
    - {kind: out_of_range, reason: "The text sets no end to the loss for a soft carburised flank, so rulekit refers a gear that it leaves without strength."}

- {clause: "3.9", title: Bending endurance limit, topic: bending, source: {lines: 1678, implied: 2}, defines: sigma_FE, unit: N/mm², formula: "2*sigma_Flim"}

- clause: "3.10.2"
  title: Design factor
  summary: Reversed load and a shrunk-on rim lower root strength.
  source: {lines: 1709-1712}
  defines: Y_d
  cases:
    - {when: "duty == one_way and not shrunk_on", value: "1.0", source: {lines: 1709}}
    - {when: "duty == idler and not shrunk_on", value: "0.7", source: {lines: 1710}}
    - {when: "duty == reversing and not shrunk_on", value: "0.9", source: {lines: 1711}}
    - {when: "duty == one_way and shrunk_on", value: "0.8", source: {lines: 1712}}
    - when: "duty == idler and shrunk_on"
      value: "0.7*0.8"
      evidence: delegated
      reason: The text does not say how two of its cases combine. Their product is our choice, on the safe side.
      assumed: The design factors for reversed load and for a shrunk-on rim are multiplied
    - when: "duty == reversing and shrunk_on"
      value: "0.9*0.8"
      evidence: delegated
      reason: The text does not say how two of its cases combine. Their product is our choice, on the safe side.
      assumed: The design factors for reversed load and for a shrunk-on rim are multiplied

- clause: "3.11.3, 3.11.5"
  id: root_life_method
  title: Life factor for root stress
  summary: As a rule it is 1. ISO's Method B is used where the design gives a life. A ship of restricted service may have more, by a figure that our copy lacks.
  topic: bending
  also: "3.11.4"
  source: {lines: 1724-1730}
  cites: ISO 6336-3
  refers_to: [iso-6336/root-life, iso-6336/load-cycles, iso-6336-6/bins, iso-6336-6/root]

- clause: "3.12.3"
  title: Slip-layer thickness
  summary: Soft nitrided steel is counted as nitrided steel, as in Table 3.9.3.
  source: {lines: 1753, table: Table 3.12.3}
  defines: rho_prime
  empirical: true
  cases:
    - {when: "treatment in (carburised, induction_hardened)", value: "0.0030"}
    - {when: "any_nitrided", value: "0.1005"}
    - when: "not surface_hardened"
      table: {by: R_e, between: linear, rows: {500: 0.0281, 600: 0.0194, 800: 0.0064, 1000: 0.0014}}
    - refer: "Table 3.12.3 covers yield points from 500 to 1000 N/mm² only. Agree a slip-layer thickness and give rho_prime."
      # Both formulas only choose between two values. A thick layer helps a sharp notch, and a thin layer a blunt one.
      estimate: {value: "max(0.0014, min(0.0281, 1000 - R_e))", basis: "the slip-layer thickness of the nearest row of the table"}
      favourable: "max(0.0001, min(0.1005, 1000*(q_s - 2.5)))"

- {clause: "3.12.3", title: Relative notch sensitivity factor, source: {lines: 1743}, defines: Y_deltarelT, empirical: true, formula: "(1 + sqrt(0.2*rho_prime*(1 + 2*q_s)))/(1 + sqrt(1.2*rho_prime))"}

- clause: "3.13.2"
  title: Takes the surface factor of strong steels
  summary: The row of a gear that is not surface hardened is chosen by its tensile strength.
  topic: bending
  source: {lines: 1764, table: Table 3.13.2}
  defines: strong_steel
  empirical: true
  cases:
    - {when: "surface_hardened", value: "not any_nitrided"}
    - {when: "not surface_hardened and R_m >= 800", value: "true"}
    - when: "not surface_hardened and R_m < 800"
      value: "false"
      evidence: corrected
      reason: Our copy has "from 800 N/mm²" in the second row as well as in the first, which leaves weaker steels without a row. UR M56 has "under 800".
      readings: {as-printed: {when: "treatment in (normalised, through_hardened_carbon) and R_m >= 800"}}
  acknowledged:
    - {kind: gap, reading: as-printed, reason: "No row is for steel under 800 N/mm²; rulekit takes the second row for it."}
    - {kind: overlap, reading: as-printed, reason: "Carbon steel from 800 N/mm² falls under two rows; rulekit takes the first."}

- clause: "3.13.2"
  title: Relative surface factor
  source: {lines: 1764, table: Table 3.13.2}
  defines: Y_RrelT
  empirical: true
  cases:
    - {when: "strong_steel and R_Z < 1", value: "1.120"}
    - {when: "strong_steel and 1 <= R_Z <= 40", value: "1.674 - 0.529*(R_Z + 1)^0.1"}
    - {when: "not strong_steel and not any_nitrided and R_Z < 1", value: "1.070"}
    - {when: "not strong_steel and not any_nitrided and 1 <= R_Z <= 40", value: "5.306 - 4.203*(R_Z + 1)^0.01"}
    - {when: "any_nitrided and R_Z < 1", value: "1.025"}
    - {when: "any_nitrided and 1 <= R_Z <= 40", value: "4.299 - 3.259*(R_Z + 1)^0.0058"}
    - refer: "The surface factor is given for a root roughness of up to 40 µm Rz."
      estimate: {value: "1.674 - 0.529*(R_Z + 1)^0.1", basis: "the lowest curve of the surface factor, continued beyond 40 µm Rz"}
      favourable: "0.97" # no curve is higher at 40 µm
  acknowledged:
    - {kind: jump, reason: "The printed constants and curves do not quite meet at a roughness of 1 µm, and the table changes row at 800 N/mm²; both steps are kept."}

- clause: "3.13.2"
  title: Scratches in the root
  summary: The surface factor holds only if the fillet has no scratch or like defect deeper than twice its roughness Rz.
  topic: bending
  source: {lines: 1759}
  requirement: root_scratches

- clause: "3.14.3"
  title: Size factor for root stress
  source: {lines: 1784, table: Table 3.14.3}
  defines: Y_X
  empirical: true
  cases:
    - {when: "m_n <= 5", value: "1.00"}
    - {when: "not surface_hardened and 5 < m_n < 30", value: "1.03 - 0.006*m_n"}
    - {when: "not surface_hardened and m_n >= 30", value: "0.85"}
    - {when: "surface_hardened and 5 < m_n < 25", value: "1.05 - 0.01*m_n"}
    - {when: "surface_hardened and m_n >= 25", value: "0.80"}

- clause: "3.15"
  title: Rim thickness factor
  summary: The text sets the thinnest rim of a ring against the tooth depth, and its formula against the module. The formula's bound is used.
  source: {lines: 1788-1810}
  defines: Y_B
  cases:
    - {when: "not given(S_R)", value: "1", assumed: Solid disc or thick rim}
    - {when: "given(S_R) and not is_ring and S_R/h >= 1.2", value: "1", source: {lines: 1792}}
    - {when: "given(S_R) and not is_ring and 0.5 < S_R/h < 1.2", value: "1.6*ln(2.242*(h/S_R))", source: {lines: 1794}}
    - {when: "given(S_R) and is_ring and S_R/m_n >= 3.5", value: "1", source: {lines: 1804}}
    - {when: "given(S_R) and is_ring and 1.75 < S_R/m_n < 3.5", value: "1.15*ln(8.324*(m_n/S_R))", source: {lines: 1806}}
    - refer: "A rim this thin is to be avoided, and has no rim thickness factor."
      favourable: "1.15*ln(8.324/1.75)" # the lower of the two factors at the thinnest rims that are rated

- clause: "3.15"
  title: Critically loaded thin rims
  summary: A thin rim under a critical load calls for a fuller analysis than the rim thickness factor.
  topic: root
  source: {lines: 1788}
  requirement: thin_rim_analysis
  applies: "given(S_R)"

- {clause: "3.16", title: Virtual transverse contact ratio, source: {lines: 1817}, defines: eps_alphan, formula: "eps_alpha/cos(beta_b)^2"}

- clause: "3.16"
  title: Deep tooth factor
  source: {lines: 1822-1826}
  defines: Y_DT
  cases:
    - {when: "grade_of_pair <= 4 and eps_alphan > 2.5", value: "0.7"}
    - {when: "grade_of_pair <= 4 and 2.05 < eps_alphan <= 2.5", value: "2.366 - 0.666*eps_alphan"}
    - {value: "1.0"}

- clause: "3.17.1"
  title: Safety factor for root stress
  source: {lines: 1830-1834}
  defines: S_F
  cases:
    - {when: "service == main_propulsion", value: "1.55", source: {lines: 1832}}
    - {when: "service == auxiliary", value: "1.40", source: {lines: 1834}}
