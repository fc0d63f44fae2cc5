- clause: I3.5.3.9
  title: Reference number of impacts
  topic: ice
  source: {table: Table 6, citation: page 13}
  defines: N_class
  cases:
    - {when: "polar_class == PC1", value: "21e6"}
    - {when: "polar_class == PC2", value: "17e6"}
    - {when: "polar_class == PC3", value: "15e6"}
    - {when: "polar_class == PC4", value: "13e6"}
    - {when: "polar_class == PC5", value: "11e6"}
    - {when: "polar_class == PC6", value: "9e6"}
    - {when: "polar_class == PC7", value: "6e6"}

- clause: I3.5.3.9
  title: Factor for the position of the propeller
  topic: ice
  source: {citation: page 13}
  defines: k_1_ice
  symbol: k_1
  cases:
    - {when: "propeller_position == centre", value: "1"}
    - {when: "propeller_position == wing", value: "2"}
    - {when: "propeller_position == pulling", value: "3"}
    - {when: "propeller_position == bow", refer: UR I3 leaves the ice loads on a bow propeller to the society (I3.5.1).}

- clause: I3.5.3.9
  title: Depth of the propeller shaft
  source: {citation: page 13}
  defines: h_0
  formula: "D/2"
  assumed: The propeller shaft is half a diameter below the lower ice waterline

- {clause: I3.5.3.9, title: Immersion function, topic: ice, source: {citation: "Equation 18, page 13"}, defines: f_ice, symbol: f, formula: "(h_0 - H_ice)/(D/2) - 1"}

- clause: I3.5.3.9
  title: Factor for the immersion
  topic: ice
  source: {citation: page 13}
  defines: k_2_ice
  symbol: k_2
  cases:
    - {when: "f_ice < 0", value: "0.8 - f_ice"}
    - {when: "0 <= f_ice <= 1", value: "0.8 - 0.4*f_ice"}
    - {when: "1 < f_ice <= 2.5", value: "0.6 - 0.2*f_ice"}
    - {when: "f_ice > 2.5", value: "0.1"}

- clause: I3.5.3.9
  title: Factor for the kind of propulsor
  topic: ice
  source: {citation: page 13}
  defines: k_3_ice
  symbol: k_3
  cases:
    - {when: "not azimuthing", value: "1"}
    - {when: "azimuthing", value: "1.2"}

- clause: I3.5.3.9
  title: Propeller speed for the number of ice loads
  topic: ice
  source: {citation: "Equation 17, page 13"}
  defines: n_count
  unit: 1/s
  formula: "n_n"
  readings:
    bollard-speed:
      formula: "n_bollard"
      evidence: printed
      reason: Equation 17 does not say which speed it takes. The ice torque takes the bollard speed.

- clause: I3.5.3.9
  title: Number of ice loads on a blade
  source: {citation: "Equation 17, page 13"}
  defines: N_ice
  empirical: true
  cases:
    - {when: "not icebreaker", value: "k_1_ice*k_2_ice*k_3_ice*N_class*n_count"}
    - {when: "icebreaker", value: "3*k_1_ice*k_2_ice*k_3_ice*N_class*n_count"}
