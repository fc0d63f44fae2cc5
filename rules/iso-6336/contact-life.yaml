- clause: ISO 6336-2 Method B
  title: Static life factor of the test gear for contact stress
  topic: pitting
  defines: Z_NT_stat
  cases:
    - {when: "not any_nitrided", value: "1.6"}
    - {when: "treatment in (nitrided, nitrided_alloy)", value: "1.3"}
    - {when: "treatment == soft_nitrided", value: "1.1"}

- clause: ISO 6336-2 Method B
  title: Static hardness ratio factor
  topic: pitting
  defines: Z_W_stat
  empirical: true
  cases:
    - {when: "gear == wheel and not surface_hardened and pinion.surface_hardened", value: "min(max(1.05 - (HB - 130)/6800, 1), 1.05)"}
    - {value: "1"}

- clause: ISO 6336-2 Method B
  title: Static strength of the flank
  summary: It holds up to 10⁵ cycles. The oil film and the size play no part.
  topic: pitting
  defines: sigma_HG_stat
  unit: N/mm²
  formula: "sigma_Hlim*Z_NT_stat*Z_W_stat"

- {clause: ISO 6336-2 Method B, title: Reference strength of the flank, topic: pitting, defines: sigma_HG_ref, unit: N/mm², formula: "sigma_Hlim*Z_L*Z_v*Z_R*Z_W*Z_X"}

- clause: ISO 6336-2 Method B
  title: Life factor for contact stress
  summary: Straight lines on logarithmic axes, from the static strength to the reference strength and on to 0.85 of it. The last point may be raised to 1.0 by agreement; give Z_N for that.
  defines: Z_N
  cases:
    - {when: "not given(life_hours)", value: "1", assumed: "Z_N = 1, as no life is given"}
    - when: "given(life_hours) and not any_nitrided"
      table: {by: N_L, between: log-log, beyond: flat, rows: {1e5: sigma_HG_stat/sigma_HG_ref, 5e7: 1, 1e10: 0.85}}
    - when: "given(life_hours) and treatment in (nitrided, nitrided_alloy)"
      table: {by: N_L, between: log-log, beyond: flat, rows: {1e5: sigma_HG_stat/sigma_HG_ref, 2e6: 1, 1e10: 0.85}}
    - when: "given(life_hours) and treatment == soft_nitrided"
      table: {by: N_L, between: log-log, beyond: flat, rows: {1e5: sigma_HG_stat/sigma_HG_ref, 2e6: 1, 1e10: 0.85}}
