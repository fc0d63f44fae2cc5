- clause: ISO 6336-3 Method B
  title: Static life factor of the test gear for root stress
  topic: bending
  defines: Y_NT_stat
  cases:
    - {when: "not any_nitrided", value: "2.5"}
    - {when: "treatment in (nitrided, nitrided_alloy)", value: "1.6"}
    - {when: "treatment == soft_nitrided", value: "1.1"}

- clause: ISO 6336-3 Method B
  title: Static relative notch sensitivity factor
  topic: bending
  defines: Y_deltarelT_stat
  empirical: true
  cases:
    - {when: "treatment == normalised", value: "(1 + 0.93*(Y_S - 1)*(200/R_e)^0.25)/(1 + 0.93*(200/R_e)^0.25)"}
    - {when: "treatment in (through_hardened_carbon, through_hardened_alloy)", value: "(1 + 0.82*(Y_S - 1)*(300/R_e)^0.25)/(1 + 0.82*(300/R_e)^0.25)"}
    - {when: "treatment in (carburised, induction_hardened)", value: "0.44*Y_S + 0.12"}
    - {when: "any_nitrided", value: "0.20*Y_S + 0.60"}

- clause: ISO 6336-3 Method B
  title: Static strength of the root
  summary: For load in one direction. The roughness and the size play no part.
  topic: bending
  defines: sigma_FG_stat
  unit: N/mm²
  formula: "2*sigma_Flim*Y_NT_stat*Y_deltarelT_stat"

- clause: ISO 6336-3 Method B
  title: Reference strength of the root
  summary: For load in one direction, at 3·10⁶ cycles.
  topic: bending
  defines: sigma_FG_ref
  unit: N/mm²
  formula: "2*sigma_Flim*Y_deltarelT*Y_RrelT*Y_X"

- clause: ISO 6336-3 Method B
  title: Life factor for root stress
  summary: Straight lines on logarithmic axes, from the static strength to the reference strength and on to 0.85 of it. The last point may be raised to 1.0 by agreement; give Y_N for that.
  defines: Y_N
  cases:
    - {when: "not given(life_hours)", value: "1", assumed: "Y_N = 1, as no life is given"}
    - when: "given(life_hours) and not surface_hardened"
      table: {by: N_L, between: log-log, beyond: flat, rows: {1e4: sigma_FG_stat/sigma_FG_ref, 3e6: 1, 1e10: 0.85}}
    - when: "given(life_hours) and treatment in (carburised, induction_hardened)"
      table: {by: N_L, between: log-log, beyond: flat, rows: {1e3: sigma_FG_stat/sigma_FG_ref, 3e6: 1, 1e10: 0.85}}
    - when: "given(life_hours) and treatment in (nitrided, nitrided_alloy)"
      table: {by: N_L, between: log-log, beyond: flat, rows: {1e3: sigma_FG_stat/sigma_FG_ref, 3e6: 1, 1e10: 0.85}}
    - when: "given(life_hours) and treatment == soft_nitrided"
      table: {by: N_L, between: log-log, beyond: flat, rows: {1e3: sigma_FG_stat/sigma_FG_ref, 3e6: 1, 1e10: 0.85}}
