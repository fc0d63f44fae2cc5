- clause: "4.1.1"
  id: geometry
  title: Symbols
  summary: The geometry behind the symbols is plain involute geometry. LR takes a and z as positive for a ring; rulekit keeps them negative, which changes no result.
  topic: geometry
  source: {lines: 3-456}
  refers_to: geometry

- {clause: "4.1.1", title: Common face width, source: {lines: 13-23}, defines: b, formula: "min(b_1, b_2)"}
- {clause: "4.1.1", title: Working pitch diameter, source: {lines: 76-80}, defines: d_w, evidence: delegated, formula: "d*cos(alpha_t)/cos(alpha_tw)"}
- {clause: "4.1.1", title: Total contact ratio, source: {lines: 385-389}, defines: eps_gamma, evidence: delegated, formula: "eps_alpha + eps_beta"}
- {clause: "4.1.1", title: Virtual transverse contact ratio, source: {lines: 375-379}, defines: eps_alphan, evidence: delegated, formula: "eps_alpha/cos(beta_b)^2"}

- clause: "4.1.1"
  title: Pitch line speed
  summary: At the pitch circle, which LR's symbols set apart from the reference circle. Our copy has no formula.
  source: {lines: "76-80, 150-154"}
  defines: v
  evidence: delegated
  empirical: true
  formula: "pi*pinion.d_w*n_1/60000"

- clause: "4.2.1"
  title: Root fillet radius rated
  topic: construction
  source: {lines: 458-462}
  defines: r_fillet
  unit: mm
  cases:
    - {when: "given(fillet_radius)", value: "fillet_radius"}
    - {when: "not given(fillet_radius) and not is_ring", value: "r_generated", assumed: The fillet is the one that the basic rack generates}
    - refer: A ring's fillet depends on its cutter. Give wheel.fillet_radius.
      estimate: {value: "rho_F", basis: "the fillet radius that the root stress uses, which is half that of the basic rack"}

- clause: "4.2.1"
  id: fillet_is_consistent
  title: The stated fillet agrees with the basic rack
  summary: The bounds are rulekit's own, and no requirement.
  topic: construction
  source: {lines: 458-462}
  evidence: delegated
  limits:
    - require: "not given(fillet_radius) or is_ring or 0.9*r_generated <= fillet_radius <= 1.2*rho_F"
      then: warn
      message: fillet_radius contradicts the fillet that the basic rack generates. The root stress uses the generated fillet. Check fillet_radius and root_radius.
      see: [fillet_radius, r_generated, rho_F]
      slip: true

- clause: "4.2.1"
  title: Least radius of the generated fillet
  summary: The tip of a rack tool cuts a curve that is tightest at the root circle. It is worked out in the normal section.
  topic: construction
  source: {lines: 458-462}
  defines: r_generated
  unit: mm
  evidence: delegated
  applies: "not is_ring"
  formula: "rho_ao + (h_ao - x_E*m_n - rho_ao)^2/(d_n/2 + h_ao - x_E*m_n - rho_ao)"

- clause: "4.2.1"
  title: Least root fillet radius
  summary: Teeth are involute, with smooth fillets of at least a quarter of the module.
  source: {lines: 458-462}
  check: fillet
  needs: [fillet_radius, root_radius]
  demand: "0.25*m_n"
  limit: r_fillet

- clause: "4.2.2"
  title: Sharp edges
  summary: Tips and ends of the teeth are deburred after cutting and finishing.
  topic: accuracy
  source: {lines: 463-465}
  requirement: sharp_edges

- {clause: "4.4.1", title: Criterion for surface stress, source: {lines: 845-847}, check: pitting, demand: sigma_H, limit: sigma_HP}
- {clause: "4.5.1", title: Criterion for bending stress, source: {lines: 1030-1033}, check: bending, demand: sigma_F, limit: sigma_FP}

- clause: "4.4.1"
  title: Safety factor for contact stress
  source: {lines: "880-883, 1010-1029", table: Table 1.4.7}
  defines: S_Hmin
  cases:
    - {when: "service == main_propulsion", value: "1.40", source: {lines: 1018-1020}}
    - {when: "service == auxiliary", value: "1.15", source: {lines: 1024-1026}}

- clause: "4.5.1"
  title: Safety factor for root stress
  source: {lines: "1010-1029, 1040-1042", table: Table 1.4.7}
  defines: S_Fmin
  cases:
    - {when: "service == main_propulsion", value: "1.80", source: {lines: 1022}}
    - {when: "service == auxiliary", value: "1.40", source: {lines: 1028}}

- {clause: "4.6", title: Factors of safety, topic: safety, source: {lines: 1347}, out_of_scope: Only the heading survives in our copy. The factors themselves are in Table 1.4.7.}
