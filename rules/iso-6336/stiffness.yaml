- {clause: ISO 6336-1, title: Specific load, topic: distribution, defines: w, unit: N/mm, formula: "F_t*K_A*K_gamma/b"}

- clause: ISO 6336-1
  title: Flexibility of a pair of teeth
  topic: distribution
  defines: q_prime
  unit: mm·µm/N
  empirical: true
  cases:
    - when: "internal"
      value: "0.04723 + 0.15551/z_n1 - 0.00635*x_1 - 0.11654*x_1/z_n1 - 0.00193*x_2 + 0.00529*x_1^2 + 0.00182*x_2^2"
    - value: "0.04723 + 0.15551/z_n1 + 0.25791/z_n2 - 0.00635*x_1 - 0.11654*x_1/z_n1 - 0.00193*x_2 - 0.24188*x_2/z_n2 + 0.00529*x_1^2 + 0.00182*x_2^2"

- clause: ISO 6336-1
  title: Blank factor of a webbed gear
  topic: distribution
  defines: C_R_web
  formula: "1 + ln(min(max(b_s/b, 0.2), 1.2))/(5*exp(max(s_R/m_n, 1)/5))"

- clause: ISO 6336-1
  title: Gear blank factor
  topic: distribution
  defines: C_R
  cases:
    - {when: "given(pinion.b_s) and given(wheel.b_s)", value: "(pinion.C_R_web + wheel.C_R_web)/2", assumed: "Blank factor taken as the mean of the two webbed gears"}
    - {when: "given(pinion.b_s) and not given(wheel.b_s)", value: "pinion.C_R_web"}
    - {when: "given(wheel.b_s) and not given(pinion.b_s)", value: "wheel.C_R_web"}
    - {value: "1", assumed: Both gears are solid discs}

- clause: ISO 6336-1
  title: Basic rack factor
  summary: The mean of the two gears.
  topic: distribution
  defines: C_B
  empirical: true
  formula: "(1 + 0.5*(1.2 - (pinion.dedendum + wheel.dedendum)/2))*(1 - 0.02*(20 - alpha_n))"

- clause: ISO 6336-1
  title: Modulus of the pair against that of steel
  topic: distribution
  defines: E_ratio
  empirical: true
  cases:
    - {when: "steel_pair", value: "1"}
    - {value: "2*pinion.E*wheel.E/((pinion.E + wheel.E)*206000)"}

- clause: ISO 6336-1
  title: Single stiffness
  topic: distribution
  defines: c_prime
  unit: N/(mm·µm)
  empirical: true
  cases:
    - {when: "w >= 100", value: "0.8/q_prime*C_R*C_B*cos(beta)*E_ratio"}
    - {when: "w < 100", value: "0.8/q_prime*C_R*C_B*cos(beta)*E_ratio*(w/100)^0.25"}

- {clause: ISO 6336-1, title: Mean mesh stiffness, topic: distribution, defines: c_gammaalpha, unit: N/(mm·µm), formula: "c_prime*(0.75*eps_alpha + 0.25)"}

- clause: ISO 6336-1
  title: Share of a pitch deviation that running in removes
  topic: distribution
  defines: run_in_share
  empirical: true
  cases:
    - {when: "surface_hardened", value: "0.075"}
    - {value: "160/sigma_Hlim"}

- clause: ISO 6336-1
  title: Most that running in removes of a pitch deviation
  summary: A soft gear at up to 5 m/s has no limit.
  topic: distribution
  defines: run_in_limit
  unit: µm
  empirical: true
  applies: "surface_hardened or v > 5"
  cases:
    - {when: "surface_hardened", value: "3"}
    - {when: "not surface_hardened and v <= 10", value: "12800/sigma_Hlim"}
    - {when: "not surface_hardened and v > 10", value: "6400/sigma_Hlim"}
  acknowledged: [{kind: jump, reason: The limit steps down by speed band.}]
