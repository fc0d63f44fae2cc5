- clause: ISO 6336-6, 5.1
  title: Number of load cases
  summary: Each bin is rated at its own power and speed, so every factor that depends on either is worked out anew.
  topic: load
  defines: m_cases
  formula: "spectrum"
  in_each_case: {K_A: K_A_bin}
  limits:
    - require: "not given(spectrum)"
      then: agree
      message: The teeth are rated under the load spectrum by ISO 6336-6, in place of the application factor. The society must agree to the spectrum and to the method. The spectrum must include every overload.
      see: m_cases

- clause: ISO 6336-6, 5.2
  title: Application factor in a load case
  summary: The spectrum takes the place of the application factor.
  topic: load
  defines: K_A_bin
  cases:
    - {when: "not ice_class", value: "1"}
    - refer: With an ice class the spectrum would have to include the ice loads, and these rules do not give them. Rate a Polar Class under iacs-i3.

- clause: ISO 6336-6, 4.3
  title: Permissible Miner sum
  summary: Another value needs agreement; give D_Miner for that.
  topic: load
  defines: D_Miner
  formula: "1"
  limits:
    - require: "not given(life_hours) or sum(life_hours) >= 0.999*life_hours"
      then: warn
      message: The hours of the load cases add up to less than the required life. The teeth are rated for the hours of the load cases only.
      see: life_hours
    - require: "not given(spectrum) or given(life_hours) or sum(life_hours) > 101"
      then: warn
      message: The hours of the load spectrum add up to a very short life, which raises the permissible stresses. Check that they are hours of the whole life, not shares or per cent.
    - require: "not (given(spectrum) and given(K_A))"
      then: warn
      message: A given application factor has no effect on pitting and bending under a load spectrum. Put the overloads into the bins.
