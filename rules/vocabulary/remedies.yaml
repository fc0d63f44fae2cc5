# What `rulekit approve` tries on a design that does not pass. Each remedy is a ladder, mildest rung first:
# `steps` rungs whose formulas use `step` = 1, 2, ..., or a list of `options`. The first rung that passes is
# reported. A change of an input that each gear has is made to every gear for which its `when` holds.
format: 1

# The factor of safety that each check is stated in.
safety: {pitting: S_H, bending: S_F}

# A strength check that rests on stand-ins must end this far below a utilisation of 1. The figure is rulekit's own.
indicative_margin: 0.05

remedies:
  - id: face-width
    title: Wider face
    steps: min(pinion.b, wheel.b)
    changes: [{set: {b: b + step}}]
    note: Whole millimetres are tried, up to twice the width.

  - id: grade
    title: Finer accuracy grade
    steps: "9"
    changes: [{set: {grade: "min(grade, 12 - step)"}}]

  - id: lead-correction
    title: Lead correction
    options:
      - [{when: lead_modification == none, set: {lead_modification: end_relief}}]
      - [{when: "lead_modification in (none, end_relief)", set: {lead_modification: crowning}}]
      - [{set: {lead_modification: helix_correction}}]
      - [{set: {lead_modification: helix_correction, crowned_too: "true"}}]
    note: The amount of the correction must be worked out for the real deflections.

  - id: tip-relief
    title: Tip relief
    options: [[{set: {tip_relief: "true"}}]]

  - id: flank-finish
    title: Smoother flanks
    steps: "7"
    changes: [{set: {Rz_flank: "min(Rz_flank, max(1, floor(10*Rz_flank*0.8^step)/10))"}}]
    note: An Rz below about 2 µm needs superfinishing.

  - id: root-finish
    title: Smoother roots
    steps: "4"
    changes: [{set: {Rz_root: "min(Rz_root, max(4, floor(Rz_root*0.7^step)))"}}]

  - id: root-radius
    title: Larger root radius
    steps: "30"
    changes:
      # No more than fits the basic rack.
      - set:
          root_radius: "max(root_radius, floor(100*min(root_radius + 0.01*step, ((pi/4 - dedendum*tan(alpha_n))*cos(alpha_n) + s_pr/m_n)/(1 - sin(alpha_n))) + 0.001)/100)"
    note: Check that the larger fillet clears the tips of the other gear.

  - id: material
    title: Stronger material
    options:
      - - when: treatment == through_hardened_alloy and HV < 358
          set: {HB: "340", HV: "358", sigma_B: "max(sigma_B, 1100)", R_e: "900"}
      - - when: treatment != carburised and not is_ring
          set: &carburised {treatment: carburised, HRC: "60", core_HRC: "34", CrNiMo: "true", sigma_B: "1100", R_e: null}
        - &tough_core
          when: treatment == carburised and not (given(core_HRC) and core_HRC >= 30 and CrNiMo)
          set: {core_HRC: "34", CrNiMo: "true"}
        - when: is_ring and treatment not in (nitrided, carburised, induction_hardened)
          set: {treatment: nitrided, HV: "700", sigma_B: "1000", R_e: null}
      - - {when: treatment != carburised, set: *carburised}
        - *tough_core
    note: The hardness and strength are typical figures. Enter those of the steel that you choose.

  - id: shot-peening
    title: Controlled shot peening
    options: [[{when: treatment == carburised, set: {shot_peened: "true"}}]]

  - id: coupling
    title: Softer coupling
    options:
      - [{when: prime_mover == diesel and coupling == other, set: {coupling: high_elastic}}]
      - [{when: "prime_mover == diesel and coupling in (other, high_elastic)", set: {coupling: hydraulic}}]
    note: The torsional vibration of the shaft line changes with the coupling.

  - id: module
    title: Larger module
    when: planets == 0
    steps: 2*m_n
    changes: [{set: {m_n: floor(2*m_n + step)/2}}]
    note: The tooth counts stay, so the gears and their centre distance grow.
