format: 1
id: toms-contact-ratio
amends: toms-1973
title: Toms' proposed contact ratio factor
reason: The paper's author proposed this form, and wrote that the Rules kept equation (9) to stay in line with ISO. It was never a rule.
changes:
  - replace: Z_eps
    case: 1
    formula: "sqrt(((5 - min(eps_alpha, 2))*(1 - eps_beta) + 3*eps_beta)/(3*eps_alpha))"
    evidence: corrected
    citation: A. E. Toms, Some Factors in Marine Gearing for Classification Purposes, section on the contact ratio factor
    reason: >-
      Equation (9) derates a spur gear of high contact ratio more than a stub-toothed one. Our copy divides the
      proposal by the transverse contact ratio twice. Once is taken, as only then does it meet equation (10) at an
      overlap ratio of 1 and equal the helical value at a contact ratio of 2, as the paper says it should. Above 2
      the paper keeps the helical value, so the contact ratio in the first bracket stops at 2.
