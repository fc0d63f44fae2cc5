# Inputs that are possible, but more often a slip that would flatter the gear.
# The bounds are rulekit's own, and wide: they are no requirement.
- clause: Design basis
  title: K value of the nominal load
  topic: load
  defines: K_nominal
  symbol: K
  unit: N/mm²
  empirical: true
  formula: "60000000*P*(z_1 + z_2)/(pi*n_1*pinion.d_basis^2*min(pinion.b, wheel.b)*z_2)"

- clause: Design basis
  id: mesh_is_plausible
  title: The inputs of the mesh are plausible together
  topic: geometry
  empirical: true
  limits:
    - require: "beta == 0 or beta >= 2"
      then: warn
      slip: true
      message: This helix angle is very small. Check that it is in degrees, not radians.
    - require: "K_nominal >= 0.7 or (K_nominal >= 0.1 and wheel.treatment != carburised)"
      then: warn
      slip: true
      message: The load is very light for gears of this size. Check that the power is in kW, and check the speed and the module.
      see: [P, n_1, K_nominal]
    - require: "max(pinion.b, wheel.b) <= 1.3*min(pinion.b, wheel.b) + 2*m_n"
      then: warn
      slip: true
      message: One gear is much wider than the other. Check both face widths.
      see: [pinion.b, wheel.b]
    - require: "min(pinion.b_helix, wheel.b_helix) <= 2.5*pinion.d_basis"
      then: warn
      slip: true
      message: The face is more than 2.5 pinion diameters wide. Check the face widths.
      see: [pinion.b, wheel.b, pinion.d_basis]
    - require: "not given(life_hours) or life_hours >= 100"
      then: warn
      slip: true
      message: This life is very short, and a short life raises the permissible stresses. Check that it is in hours, not years.
    - require: "not (given(C_a) and given(tip_relief)) or (tip_relief and C_a > 0) or (not tip_relief and C_a == 0)"
      then: warn
      slip: true
      message: The amount C_a contradicts tip_relief, and some factors read C_a and some read tip_relief. Correct one of the two values, or leave it out.
      see: C_a
    - require: "not given(crowned_too) or not crowned_too or lead_modification in (helix_correction, crowning)"
      then: warn
      slip: true
      message: crowned_too counts only with helix correction, so the teeth are rated without crowning. Check lead_modification.
    - require: "not given(arrangement) or given(pinion_offset)"
      then: warn
      slip: true
      message: A pinion arrangement is given without an offset, so the pinion is rated at mid-span. Give pinion_offset, even if it is 0.
    - require: "not given(bearing_span) or bearing_span >= pinion.b or pinion_offset > bearing_span/2"
      then: warn
      slip: true
      message: The pinion is wider than the span of its bearings. Check bearing_span.
      see: [bearing_span, pinion.b]
    - require: "pinion.surface_hardened or (not wheel.surface_hardened and pinion.HV >= 0.9*wheel.HV)"
      then: warn
      slip: true
      message: The pinion is softer than the wheel, which is unusual. Check that their materials are not exchanged.
      see: [pinion.HV, wheel.HV]

- clause: Design basis
  id: gear_is_plausible
  title: The inputs of a gear are plausible together
  topic: geometry
  empirical: true
  limits:
    - require: "given(x) or is_ring or -0.7 <= x <= 1"
      then: warn
      slip: true
      message: The profile shift that follows from the centre distance is unusually large. Check a, m_n, beta and both tooth counts, or give this shift.
      see: x
    - require: "not given(x_E) or abs(x_E - x) <= 0.1 + 0.5/m_n"
      then: warn
      slip: true
      message: x_E differs from x by more than backlash or grinding stock explains. Check both, and their signs.
      see: [x_E, x]
    - require: "tip_clearance >= 0.1*m_n"
      then: warn
      slip: true
      message: These tips leave very little clearance. If they are shortened, give d_a. If the other gear is cut deeper, give its dedendum.
      see: [d_a, tip_clearance]
    - require: "not given(s_pr) or s_pr == 0 or given(dedendum)"
      then: warn
      slip: true
      message: A protuberance tool usually cuts deeper than the 1.25 modules assumed, and a deeper tooth is weaker. Give dedendum.
      see: s_pr
    - require: "not given(b_s) or b_s >= b or given(s_R) or given(bore)"
      then: warn
      slip: true
      message: The gear has a web, but its rim is rated as thick. Give s_R.
      see: b_s
    - require: "not given(shaft_span) or shaft_span >= b"
      then: warn
      slip: true
      message: The gear is wider than the span of its bearings. Check shaft_span.
      see: [shaft_span, b]
    - require: "grade >= 3"
      then: warn
      slip: true
      message: This is the grade of a master gear. Check that it is an ISO 1328 grade, not an old JIS grade.
    - require: "not given(f_pb) or f_p0/5 <= f_pb <= 2*f_p0"
      then: warn
      slip: true
      message: &deviation This deviation is far from the tolerance of the grade, and some factors read the grade alone. Check both.
      see: [f_pb, grade]
    - require: "not given(f_falpha) or f_falpha0/5 <= f_falpha <= 2*f_falpha0"
      then: warn
      slip: true
      message: *deviation
      see: [f_falpha, grade]
    - require: "not given(f_Hbeta) or f_Hbeta0/5 <= f_Hbeta <= 2*f_Hbeta0"
      then: warn
      slip: true
      message: *deviation
      see: [f_Hbeta, grade]
    - require: "not given(F_beta) or F_beta0/5 <= F_beta <= 2*F_beta0"
      then: warn
      slip: true
      message: *deviation
      see: [F_beta, grade]
    - require: "Rz_flank >= max(1.5, grade_step)"
      then: warn
      slip: true
      message: The flanks are unusually smooth for their grade. If the figure is Ra, write it as in 'Ra 0.8'.
      see: [Rz_flank, grade]
    - require: "Rz_root >= 4"
      then: warn
      slip: true
      message: The roots are unusually smooth. If the figure is Ra, write it as in 'Ra 3.2'.
    - require: "not given(case_depth) or not surface_hardened or shallow_case or case_depth >= least_usual_case"
      then: warn
      slip: true
      message: "The case is thin for this module, but it is not marked as shallow. Check case_depth, or set 'shallow_case: true'."
      see: [case_depth, least_usual_case]

- clause: Design basis
  title: Least usual case depth
  summary: A little below usual practice, which is about 0.15 modules for a carburised case and 0.4 mm for a nitrided case.
  topic: material
  defines: least_usual_case
  symbol: t_usual
  unit: mm
  empirical: true
  cases:
    - {when: "any_nitrided", value: "min(0.05*m_n, 0.35)"}
    - {value: "min(0.12*m_n, 0.8 + 0.04*m_n)"}
