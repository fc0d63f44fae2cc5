- clause: "2.5.2"
  title: Root stress
  defines: sigma_F
  formula: "F_t/(b_F*m_n)*Y_F*Y_S*Y_beta*Y_B*Y_DT*K_A*K_gamma*K_V*K_Fbeta*K_Falpha"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
  limits:
    - require: "alpha_n <= 25 and beta <= 30"
      then: refer
      message: Above a pressure angle of 25° or a helix angle of 30°, RINA 2.5.1 requires the root stress to be confirmed by experience.
      estimate: {basis: "the root stress by the rule's formula, pending confirmation by experience"}

- clause: "2.5.3"
  title: Permissible root stress
  defines: sigma_FP
  formula: "sigma_FE*Y_d*Y_N/S_F*Y_deltarelT*Y_RrelT*Y_X"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.5.4"
  title: Tooth form factor
  summary: For load at the outer point of single contact, with the dimensions by ISO's Method B.
  cites: ISO 6336-3:2019
  refers_to: iso-6336/root-form
  defines: Y_F
  formula: "6*(h_Fe/m_n)*cos(alpha_Fen)/((s_Fn/m_n)^2*cos(alpha_n))"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.5.5"
  title: Root chord over moment arm
  topic: root
  defines: L
  formula: "s_Fn/h_Fe"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.5.5"
  title: Stress correction factor
  defines: Y_S
  formula: "(1.2 + 0.13*L)*q_s^(1/(1.21 + 2.3/L))"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
  limits:
    - require: "1 <= q_s < 8"
      then: refer
      message: The stress correction factor is valid for a notch parameter from 1 to below 8.
      estimate: {basis: "Y_S by the rule's formula, beyond its range of the notch parameter"}
      favourable: "1"

- clause: "2.5.6"
  title: Helix angle factor for root stress
  defines: Y_beta
  empirical: true
  cases:
    - when: "beta == 0"
      value: "1"
      evidence: delegated
      reason: The factor turns the stress of a spur gear into that of a helical gear, so it is 1 for a spur gear.
    - value: "1 - min(eps_beta, 1)*min(beta, 30)/120"
      evidence: reconstructed
      reason: Both formulas are lost in the text that was read. UR M56's form stands in. It fits the two cases of the overlap ratio and the limit of 30° that survive.

- clause: "2.5.7"
  title: Rim thickness factor
  defines: Y_B
  evidence: corrected
  reason: The formulas lack their brackets in the text that was read, and fit UR M56's. The text advises against an external rim up to 5,0 tooth depths, where its own formula runs down to 0,5.
  cases:
    - {when: "not given(s_R)", value: "1", evidence: printed, assumed: Solid disc or thick rim}
    - when: "given(s_R) and not is_ring and s_R/h >= 1.2"
      value: "1"
      readings: {as-printed: {when: "given(s_R) and not is_ring and s_R/h > 5.0"}}
    - {when: "given(s_R) and not is_ring and 0.5 < s_R/h < 1.2", value: "1.6*ln(2.242*(h/s_R))"}
    - {when: "given(s_R) and is_ring and s_R/m_n >= 3.5", value: "1"}
    - {when: "given(s_R) and is_ring and 1.75 < s_R/m_n < 3.5", value: "1.15*ln(8.324*(m_n/s_R))"}
    - refer: "A rim this thin is to be avoided, and has no rim thickness factor."
      favourable: "1"

- clause: "2.5.7"
  title: Critically loaded thin rims
  summary: A thin rim in a critical application calls for a fuller analysis than the rim thickness factor.
  topic: root
  requirement: thin_rim_analysis
  applies: "given(s_R)"

- clause: "2.5.8"
  title: Virtual transverse contact ratio
  defines: eps_alphan
  formula: "eps_alpha/cos(beta_b)^2"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.5.8"
  title: Deep tooth factor
  defines: Y_DT
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.
  cases:
    - {when: "Q <= 4 and eps_alphan > 2.5", value: "0.7"}
    - {when: "Q <= 4 and 2.05 < eps_alphan <= 2.5", value: "2.366 - 0.666*eps_alphan"}
    - {value: "1.0"}

- clause: "2.5.9"
  id: root_endurance_method
  title: Sources of the bending endurance limit
  summary: In general ISO's values for quality MQ; or else Table 9.
  topic: bending
  cites: ISO 6336-5:2016
  refers_to: iso-6336/root-endurance

- clause: "2.5.9"
  title: Gain from shot peening
  summary: The values of Table 9 may be raised by up to 20 % for case-hardened steel, and by up to 10 % for through-hardened steel. The note also marks nitrided alloy steel, but gives no figure for it.
  topic: bending
  source: {table: Table 9}
  defines: k_peening
  symbol: k_p
  cases:
    - {when: "shot_peened and treatment == carburised", value: "1.20", to: "1"}
    - {when: "shot_peened and not surface_hardened", value: "1.10", to: "1"}
    - {value: "1"}

- clause: "2.5.9"
  title: Endurance limit for root stress
  summary: Table 9 gives σ_FE, which is twice this value.
  source: {table: Table 9}
  defines: sigma_Flim
  empirical: true
  cases:
    - {when: "rina_endurance == iso", value: "sigma_Flim_MQ", evidence: delegated}
    - {when: "rina_endurance == tables and treatment == through_hardened_carbon", value: "(0.17*R + 300)*k_peening/2"}
    - {when: "rina_endurance == tables and treatment == through_hardened_alloy", value: "(0.22*R + 340)*k_peening/2"}
    - {when: "rina_endurance == tables and treatment == induction_hardened", value: "(0.66*HV + 270)/2"}
    - {when: "rina_endurance == tables and treatment == nitrided", value: "740/2"}
    - {when: "rina_endurance == tables and treatment in (nitrided_alloy, soft_nitrided)", value: "640/2"}
    - {when: "rina_endurance == tables and treatment == carburised", value: "840*k_peening/2"}
    - when: "rina_endurance == tables and treatment == normalised"
      value: "sigma_Flim_MQ"
      evidence: delegated
      assumed: Normalised steel takes ISO's endurance limits, as Tables 8 and 9 have no row for it
  limits:
    - require: "rina_endurance == iso or treatment != induction_hardened or fillets_hardened"
      then: refer
      message: RINA 3.2.4 requires the fillets to be hardened with the flanks, and Table 9 has no value for other gears. Agree a value and give sigma_Flim.
      favourable: "sigma_Flim"

- {clause: "2.5.9", title: Bending endurance limit, topic: bending, defines: sigma_FE, unit: N/mm², formula: "2*sigma_Flim"}

- clause: "2.5.10"
  title: Design factor for reversed load
  topic: bending
  defines: Y_dr
  cases:
    - {when: "duty == reversing", value: "0.9"}
    - {when: "duty == idler", value: "0.7"}
    - {when: "duty == one_way", value: "1"}

- clause: "2.5.10"
  title: Design factor for a shrink fit
  topic: bending
  defines: Y_ds
  cases:
    - {when: "not shrunk_on", value: "1"}
    - when: "shrunk_on and given(sigma_t)"
      value: "1 - sigma_t/sigma_FE"
      evidence: corrected
      reason: The text that was read lacks the Greek letters. The subscripts, the fraction and the definition below it allow only this form.
    - when: "shrunk_on and not given(sigma_t)"
      refer: RINA lowers the root strength of a shrunk-on gear by the stress that the fit causes at the root. Give shrink_stress.
      estimate: {value: "0.8", basis: "a shrink stress of 20 % of the endurance limit, which gives the factor that LR and CCS print; the real stress may be higher"}
      favourable: "1"
  limits:
    - require: "not shrunk_on or not given(sigma_t) or sigma_t < sigma_FE"
      then: reject
      message: The shrink stress is not below the endurance limit, so the root has no strength left. Check shrink_stress.
      see: [sigma_t, sigma_FE]

- {clause: "2.5.10", title: Design factor, defines: Y_d, formula: "Y_dr*Y_ds"}

- clause: "2.5.11"
  id: root_life_method
  title: Life factor of the test gear for root stress
  summary: The curves of ISO's Method B. The last point may be raised to 1.0, as the text allows that value for any life.
  topic: bending
  cites: ISO 6336-3:2019
  defines: Y_NT
  evidence: delegated
  cases:
    - when: "not surface_hardened"
      table: {by: N_L, between: log-log, beyond: flat, rows: {1e4: 2.5, 3e6: 1, 1e10: 0.85}}
    - when: "treatment in (carburised, induction_hardened)"
      table: {by: N_L, between: log-log, beyond: flat, rows: {1e3: 2.5, 3e6: 1, 1e10: 0.85}}
    - when: "treatment in (nitrided, nitrided_alloy)"
      table: {by: N_L, between: log-log, beyond: flat, rows: {1e3: 1.6, 3e6: 1, 1e10: 0.85}}
    - when: "treatment == soft_nitrided"
      table: {by: N_L, between: log-log, beyond: flat, rows: {1e3: 1.1, 3e6: 1, 1e10: 0.85}}

- clause: "2.5.11"
  title: Life factor for root stress
  summary: That of ISO's test gear, or else 1 for running ahead and 1.25 for a gear that only runs astern. RINA considers other intermittent running specially.
  defines: Y_N
  cases:
    - {when: "astern_only", value: "1.25"}
    - {when: "not astern_only and given(life_hours)", value: "Y_NT"}
    - {value: "1", assumed: "Y_N = 1, as no life is given"}

- clause: "2.5.12"
  title: Notch parameter
  defines: q_s
  formula: "s_Fn/(2*rho_F)"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.5.12"
  title: Slip-layer thickness
  summary: Soft nitrided steel is counted as nitrided steel, as in Table 9.
  source: {table: Table 10}
  defines: rho_prime
  empirical: true
  cases:
    - {when: "treatment in (carburised, induction_hardened)", value: "0.0030"}
    - {when: "any_nitrided", value: "0.1005"}
    - when: "not surface_hardened"
      table: {by: R_e, between: linear, rows: {500: 0.0281, 600: 0.0194, 800: 0.0064, 1000: 0.0014}}
    - refer: "Table 10 covers yield points from 500 to 1000 N/mm² only. Agree a slip-layer thickness and give rho_prime."
      # Both formulas only choose between two values. A thick layer helps a sharp notch, and a thin layer a blunt one.
      estimate: {value: "max(0.0014, min(0.0281, 1000 - R_e))", basis: "the slip-layer thickness of the nearest row of the table"}
      favourable: "max(0.0001, min(0.1005, 1000*(q_s - 2.5)))"

- clause: "2.5.12"
  title: Relative notch sensitivity factor
  defines: Y_deltarelT
  empirical: true
  formula: "(1 + sqrt(0.2*rho_prime*(1 + 2*q_s)))/(1 + sqrt(1.2*rho_prime))"
  evidence: corrected
  reason: The text that was read lacks Greek letters, roots and other signs. All that is left fits this form, which is UR M56's.

- clause: "2.5.13"
  title: Takes the surface factor of strong steels
  summary: The row of a gear that is not surface hardened is chosen by its tensile strength.
  topic: bending
  source: {table: Table 11}
  defines: strong_steel
  empirical: true
  cases:
    - when: "treatment == induction_hardened"
      value: "true"
      evidence: delegated
      reason: The table has no row for induction hardened steel. Table 10 groups it with case-hardened steel.
      assumed: Induction hardened steel takes the surface factor of case hardened steel
    - when: "treatment in (through_hardened_carbon, through_hardened_alloy) and R < 800"
      value: "false"
      evidence: delegated
      reason: The table has no row for through-hardened steel under 800 N/mm². Taking the row of that tensile strength is our choice.
      assumed: Through-hardened steel under 800 N/mm² takes the surface factor of normalised steel
    - {value: "treatment == carburised or (not surface_hardened and R >= 800)"}

- clause: "2.5.13"
  title: Relative surface factor
  source: {table: Table 11}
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

- clause: "2.5.13"
  title: Scratches in the root
  summary: The surface factor holds only if the fillet has no scratch or like defect deeper than twice its roughness Rz.
  topic: bending
  requirement: root_scratches

- clause: "2.5.14"
  title: Size factor for root stress
  source: {table: Table 12}
  defines: Y_X
  empirical: true
  evidence: corrected
  reason: The text that was read lacks the bounds of the first and last rows. They are the 5 and 25 at which the neighbouring rows end.
  cases:
    - {when: "m_n <= 5", value: "1"}
    - {when: "not surface_hardened and 5 < m_n < 30", value: "1.03 - 0.006*m_n", evidence: printed}
    - {when: "not surface_hardened and m_n >= 30", value: "0.85", evidence: printed}
    - {when: "surface_hardened and 5 < m_n < 25", value: "1.05 - 0.01*m_n", evidence: printed}
    - {when: "surface_hardened and m_n >= 25", value: "0.80"}

- clause: "2.5.15"
  title: Safety factor for root stress
  source: {table: Table 13}
  defines: S_F
  cases:
    - {when: "service == main_propulsion and not duplicate_machinery", value: "1.55"}
    - {when: "service == main_propulsion and duplicate_machinery", value: "1.4"}
    - {when: "service == auxiliary and not duplicate_machinery", value: "1.4"}
    - {when: "service == auxiliary and duplicate_machinery", value: "1.3"}
