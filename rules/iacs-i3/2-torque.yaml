- clause: I3.5.2
  title: Thickness of the design ice block
  topic: ice
  source: {table: Table 3, citation: page 7}
  defines: H_ice
  unit: m
  cases:
    - {when: "polar_class == PC1", value: "4.0"}
    - {when: "polar_class == PC2", value: "3.5"}
    - {when: "polar_class == PC3", value: "3.0"}
    - {when: "polar_class == PC4", value: "2.5"}
    - {when: "polar_class == PC5", value: "2.0"}
    - {when: "polar_class == PC6", value: "1.75"}
    - {when: "polar_class == PC7", value: "1.5"}

- clause: I3.5.6.4
  title: Pinion speed over propeller speed
  source: {citation: page 21}
  defines: propeller_ratio
  evidence: delegated
  cases:
    - {when: "planets == 0", value: "abs(u)", assumed: The wheel turns with the propeller}

- clause: I3.5.6.4
  title: Share of the propeller power through this mesh
  source: {citation: page 21}
  defines: propeller_share
  evidence: delegated
  cases:
    - {when: "planets == 0 and wheel.meshes == 1", value: "1", assumed: This mesh alone drives the propeller}
    - when: "planets == 0 and wheel.meshes > 1"
      value: "1"
      assumed: The inertia I and any given torque are those of this mesh's own engine, as no share is given

- clause: I3.5.6.1
  title: Propeller speed in free running
  topic: ice
  source: {citation: page 16}
  defines: n_n
  unit: 1/s
  empirical: true
  formula: "n_1/(60*propeller_ratio)"

- clause: I3.5.6.4
  title: Propeller torque in free running
  summary: Gear losses are not deducted.
  topic: ice
  source: {citation: page 21}
  defines: Q_n
  unit: kN·m
  empirical: true
  formula: "P/(propeller_share*2*pi*n_n)"

- clause: I3.5.6.1
  title: Propeller speed in bollard condition
  summary: Give n_bollard if it is known.
  topic: ice
  source: {table: Table 8, citation: page 16}
  defines: n_bollard
  unit: 1/s
  cases:
    - {when: "propeller_type == fixed and prime_mover == diesel", value: "0.85*n_n", assumed: The bollard speed is 0.85 of the free-running speed}
    - {value: "n_n"}

- clause: I3.5.6.1
  title: Propeller pitch in bollard condition
  summary: Give P_07 if it is known.
  topic: ice
  source: {citation: page 16}
  defines: P_07
  unit: m
  cases:
    - {when: "propeller_type == controllable", value: "0.7*propeller_P_07", assumed: The bollard pitch is 0.7 of the free-running pitch}
    - {when: "propeller_type == fixed", value: "propeller_P_07"}

- clause: I3.5.6.1, I3.5.6.2
  title: Coefficient of the ice torque
  topic: ice
  source: {citation: pages 16 and 17}
  defines: k_Q
  cases:
    - {when: "not propeller_ducted and polar_class in (PC1, PC2, PC3, PC4, PC5)", value: "14.7"}
    - {when: "not propeller_ducted and polar_class in (PC6, PC7)", value: "10.9"}
    - {when: "propeller_ducted and polar_class in (PC1, PC2, PC3, PC4, PC5)", value: "10.4"}
    - {when: "propeller_ducted and polar_class in (PC6, PC7)", value: "7.7"}

- clause: I3.5.6.1, I3.5.6.2
  title: Design ice torque on the propeller
  summary: The two formulas differ by 0.5 % at the limiting diameter, and both are used as printed.
  source: {citation: "Equations 26 to 31, pages 16 and 17"}
  defines: Q_max
  empirical: true
  cases:
    - {when: "D < 1.8*H_ice", value: "k_Q*(1 - d_hub/D)*(P_07/D)^0.16*(n_bollard*D)^0.17*D^3"}
    - {when: "D >= 1.8*H_ice", value: "1.9*k_Q*(1 - d_hub/D)*H_ice^1.1*(P_07/D)^0.16*(n_bollard*D)^0.17*D^1.9"}
  limits:
    - require: "not given(propeller_position) or propeller_position != bow"
      then: refer
      message: UR I3 leaves the ice loads on a bow propeller to the society (I3.5.1).

- clause: I3.5.6.4
  title: Maximum engine torque at the propeller
  summary: Give Q_emax if it is known.
  source: {table: Table 11, citation: page 21}
  defines: Q_emax
  cases:
    - when: "prime_mover == electric_motor"
      refer: UR I3 takes the peak torque of the electric motor. Give Q_emax, in kN·m at the propeller shaft.
    - when: "prime_mover == diesel and propeller_type == fixed"
      value: "0.75*Q_n"
      assumed: The diesel engine gives 0.75 of its free-running torque in ice
      readings:
        full-torque:
          formula: "Q_n"
          evidence: reconstructed
          on_request: true
          reason: The table holds only where the maximum torque is not known. An engine may keep its full torque at a lower speed.
    - {value: "Q_n"}

- clause: I3.5.6.4
  title: Share of the ice torque that reaches the mesh
  topic: ice
  source: {citation: "Equation 37, page 21"}
  defines: k_I
  cases:
    - {when: "given(I) or given(I_t)", value: "I/I_t"}
    - {value: "1", assumed: "The whole ice torque reaches the mesh, as no inertias are given"}

- clause: I3.5.6.4
  title: Peak torque at the propeller
  summary: Equation 36 is for a directly coupled engine, which has no gear.
  source: {citation: "Equation 37, page 21"}
  defines: Q_peak
  cases:
    - {when: "not blade_resonance", value: "Q_emax + Q_max*k_I"}
    - when: "blade_resonance"
      refer: &analysis With a first blade order resonance, UR I3 requires a torsional vibration analysis. Give its Q_peak and Q_Amax, in kN·m at the propeller shaft.

- clause: I3.5.6.3.2
  title: Highest torque amplitude
  summary: Half the range of the torque. Without an analysis, the torque is taken to swing between the engine torque and the peak torque.
  source: {citation: "Equation 35, page 20"}
  defines: Q_Amax
  cases:
    - when: "not blade_resonance"
      value: "(Q_peak - Q_emax)/2"
      readings:
        whole-rise:
          formula: "Q_peak - Q_emax"
          evidence: printed
          reason: Equation 37 gives no amplitude. If the engine torque is the mean, the amplitude is the whole rise, and the frequent blocks are lighter.
    - {when: "blade_resonance", refer: *analysis}
  limits:
    - {require: "Q_Amax >= 0", then: refer, message: The peak torque is below the engine torque. Check the given Q_peak., see: [Q_peak, Q_emax]}

- clause: I3.6.5.5.2
  title: Mean torque in ice
  summary: The text adds the amplitudes to a mean torque that it does not give. It is chosen so that the highest block is the peak torque.
  topic: ice
  source: {citation: page 35}
  defines: Q_mean
  unit: kN·m
  formula: "Q_peak - Q_Amax"
  limits:
    - require: "not given(Q_Amax) or Q_mean >= Q_Amax"
      then: refer
      message: The torque reverses, which loads the other flanks and bends the teeth both ways. Agree the method with the society.
      see: [Q_peak, Q_Amax]
