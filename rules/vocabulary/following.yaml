# What follows when a sweep or a remedy changes an input. Only inputs that the design states are touched.
# `hold` is worked out before the change and `value` after it; with no `hold` the input is left out, so that
# the design basis works it out. They are applied from the top, and the first to reach an input settles it.
format: 1
followers:
  # A new centre distance is taken up by the wheel's profile shift.
  - {input: pinion.x, after: a, hold: x, places: 5, even_if_unstated: true}
  - {input: wheel.x, after: a}
  # At a stated centre distance, one shift gives way to the other.
  - {input: x, after: mate.x, when: given(a), hold: x + mate.x, value: held - mate.x, places: 5}
  # Otherwise the shifts stay, and the centre distance follows the teeth.
  - {input: x, after: [m_n, alpha_n, beta, z, mate.z], hold: x, places: 5, even_if_unstated: true}
  - {input: a, after: [m_n, alpha_n, beta, z]}

  - {input: x_E, after: [x, mate.x, a], hold: x_E - x, value: x + held, places: 5}
  # The addendum keeps its size in modules, tip shortening included.
  - input: d_a
    after: [m_n, beta, z, x, mate.x, a]
    hold: (d_a_signed - d_basis)/(2*m_n) - x
    value: abs(d_basis + 2*m_n*(x + held))
  - {input: fillet_radius, after: [m_n, root_radius], hold: "fillet_radius/(m_n*max(root_radius, 0.01))", value: "held*m_n*max(root_radius, 0.01)"}
  - {input: s_pr, after: m_n, hold: s_pr/m_n, value: held*m_n}
  - {input: bore, after: [m_n, beta, z], hold: bore/d_basis, value: held*d_basis, places: 1}

  # One gear stays as much wider than the other, and the bearings move apart with the face.
  - {input: b, after: mate.b, hold: b - mate.b, value: mate.b + held}
  - {input: bearing_span, after: pinion.b, hold: bearing_span - pinion.b, value: pinion.b + held}
  - {input: shaft_span, after: b, hold: shaft_span - b, value: b + held}

  # A stated deviation keeps its share of the tolerance of its grade.
  - {input: f_pb, after: [grade, m_n, beta, z], hold: f_pb/f_p0, value: held*f_p0, places: 1}
  - {input: f_falpha, after: [grade, m_n], hold: f_falpha/f_falpha0, value: held*f_falpha0, places: 1}
  - {input: f_Hbeta, after: [grade, m_n, beta, z, b], hold: f_Hbeta/f_Hbeta0, value: held*f_Hbeta0, places: 1}
  - {input: F_beta, after: [grade, m_n, beta, z, b], hold: F_beta/F_beta0, value: held*F_beta0, places: 1}

  # The loads on a shaft grow in proportion to the power. The power limit takes them along too.
  - {input: shaft_power, after: P, hold: shaft_power/P, value: held*P}
  - {input: shaft_torque, after: [P, n_1, z, mate.z], hold: shaft_torque*n/P, value: held*P/n}
  - {input: shaft_moment, after: [P, n_1], hold: shaft_moment*n_1/P, value: held*P/n_1}

  # Hardness on another scale, or of another material, no longer holds.
  - {input: [HB, HV, HRC], after: [treatment, HB, HV, HRC]}
  - {input: [core_HRC, case_depth], after: treatment}
