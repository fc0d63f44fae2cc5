# The first load cases are open water: one case, or the bins of the design's own spectrum. The ice blocks follow.
- clause: I3.6.5
  title: Number of ice blocks
  topic: ice
  source: {citation: page 30}
  defines: n_bl
  formula: "10"
  readings:
    twenty-blocks:
      formula: "20"
      evidence: printed
      on_request: true
      reason: Ten blocks are the least that the text allows. More blocks are less conservative.

- clause: I3.6.5.5.2
  title: Number of open-water cases
  topic: ice
  source: {citation: page 35}
  defines: m_open
  cases:
    - {when: "given(spectrum)", value: "spectrum"}
    - {value: "1"}
  limits:
    - require: "not given(spectrum)"
      then: agree
      message: The design's load spectrum represents the open-water running, without an application factor. The society must agree to it. The spectrum must include every overload except ice.
      see: m_open

- clause: I3.6.5.5.2
  title: Number of load cases
  summary: The open-water running comes first, and then the ice blocks, of which the first is the peak torque. All go into one Miner sum. The sum is always made, although I3.6.5 waives it for low stresses.
  topic: ice
  source: {citation: "Equations 39 and 40, pages 22 and 35"}
  defines: m_cases
  formula: "m_open + n_bl"
  assumed: The stresses are those of UR M56, which I3 refers to beside ISO 6336
  in_each_case: {P: P_i, n_1: n_i, life_hours: t_i, K_A: K_A_bin}

- {clause: I3.6.5.5.2, title: Application factor in a load case, summary: The torque of each case holds its overloads., topic: load, source: {citation: page 35}, defines: K_A_bin, formula: "1"}

- clause: I3.6.5.5.2
  title: Application factor in open water
  summary: The factors of UR M56 for main propulsion.
  source: {citation: "page 35, and UR M56, M56.1.6.1"}
  defines: K_A
  evidence: delegated
  cases:
    - {when: "prime_mover == diesel and coupling in (hydraulic, electromagnetic)", value: "1.00"}
    - {when: "prime_mover == diesel and coupling == high_elastic", value: "1.30"}
    - {when: "prime_mover == diesel and coupling == other", value: "1.50"}
    - refer: "UR M56 gives no application factor for this prime mover in open water. Agree a factor with the society and give K_A."
      estimate: {value: "1.00", basis: "K_A = 1.00 in open water, M56's value for an electric motor in auxiliary service; an agreed value may be higher"}
      favourable: "1.00"

- clause: I3.6.5.5.2
  title: Power in open water
  summary: The text names the open-water loads, and gives neither their torque nor their hours. The required life is taken, with no hours deducted for ice.
  topic: ice
  source: {citation: page 35}
  defines: P_open
  unit: kW
  formula: "K_A*P"
  readings:
    nominal-torque:
      formula: "P"
      evidence: printed
      reason: The ordinary loads of free running can also be read as the nominal torque, without an application factor.

- {clause: I3.6.5, title: Number of the ice block, topic: ice, source: {citation: page 31}, defines: j_bl, formula: "i - m_open"}

- clause: I3.6.5
  title: Torque of the ice block
  summary: Each block is taken at its highest amplitude, added to the mean torque.
  topic: ice
  source: {citation: "Equation 60, pages 30 and 31"}
  defines: Q_i
  unit: kN·m
  formula: "Q_mean + Q_Amax*(1 - (j_bl - 1)/n_bl)"

- clause: I3.6.5
  title: Ice loads in the whole spectrum
  topic: ice
  source: {citation: "Equations 60 and 61, pages 30 and 31"}
  defines: N_blades
  formula: "Z*N_ice"

- clause: I3.6.5, I3.6.5.5.2
  title: Cycles of the ice block on a tooth at propeller speed
  summary: Equation 61 prints N_ice, where Equation 60 and its text have Z·N_ice. That count is divided by Z, as I3.6.5.5.2 allows.
  topic: ice
  source: {citation: "Equation 61, pages 31 and 35"}
  defines: N_i
  cases:
    - when: "j_bl <= 1"
      value: "N_blades^(1/n_bl)/Z"
      readings:
        per-blade: {formula: "N_ice^(1/n_bl)", evidence: printed, on_request: true, reason: &blade "Equation 61 as printed, with N_ice, and not divided by Z."}
        undivided: {formula: "N_blades^(1/n_bl)", evidence: printed, on_request: true, reason: &whole "Every impact of every blade loads the same tooth, without the relief that I3.6.5.5.2 allows."}
    - value: "(N_blades^(j_bl/n_bl) - N_blades^((j_bl - 1)/n_bl))/Z"
      readings:
        per-blade: {formula: "N_ice^(j_bl/n_bl) - N_ice^((j_bl - 1)/n_bl)", evidence: printed, on_request: true, reason: *blade}
        undivided: {formula: "N_blades^(j_bl/n_bl) - N_blades^((j_bl - 1)/n_bl)", evidence: printed, on_request: true, reason: *whole}
  acknowledged:
    - {kind: jump, reason: &first "The first block holds all the cycles above its lower step, so its formula differs from the others."}
    - {kind: jump, reading: per-blade, reason: *first}
    - {kind: jump, reading: undivided, reason: *first}

- clause: I3.6.5.5.2
  title: Propeller speed in ice
  topic: ice
  source: {citation: page 35}
  defines: n_ice
  unit: 1/s
  formula: "n_n"
  readings:
    bollard-speed:
      formula: "n_bollard"
      evidence: printed
      reason: The text gives no speed for the ice blocks. The speed moves the dynamic factor and the oil film.

- clause: I3.6.5.5.2
  title: Power of the load case
  topic: ice
  source: {citation: page 35}
  defines: P_i
  unit: kW
  empirical: true
  cases:
    - {when: "i <= m_open", value: "P_open"}
    - {when: "i > m_open", value: "propeller_share*Q_i*2*pi*n_ice"}

- clause: I3.6.5.5.2
  title: Pinion speed of the load case
  topic: ice
  source: {citation: page 35}
  defines: n_i
  unit: rpm
  empirical: true
  cases:
    - {when: "i <= m_open", value: "n_1"}
    - {when: "i > m_open", value: "60*propeller_ratio*n_ice"}

- clause: I3.6.5.5.2
  title: Hours of the load case
  summary: The time in which the propeller turns once for each cycle. A faster gear then has its ratio times the cycles, and a wheel has them from each pinion.
  topic: ice
  source: {citation: page 35}
  defines: t_i
  unit: h
  empirical: true
  cases:
    - {when: "i <= m_open", value: "life_hours"}
    - {when: "i > m_open", value: "N_i/(3600*n_ice)"}

- {clause: I3.6.5.5.2, title: Safety factor for contact stress, source: {citation: page 35}, defines: S_H, formula: "1.2"}
- {clause: I3.6.5.5.2, title: Safety factor for root stress, source: {citation: page 35}, defines: S_F, formula: "1.5"}
- {clause: I3.6.5.5.2, title: Criterion for pitting under ice loads, source: {citation: page 35}, check: pitting, demand: S_H, limit: S_H_reached}
- {clause: I3.6.5.5.2, title: Criterion for root strength under ice loads, source: {citation: page 35}, check: bending, demand: S_F, limit: S_F_reached}
