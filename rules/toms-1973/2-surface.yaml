- {clause: Equation (3), title: Criterion for surface loading, also: Equation (4), source: {lines: 171-199}, check: pitting, demand: sigma_H, limit: sigma_HP}

- clause: Equation (1)
  title: Contact stress
  summary: At the pitch circle.
  source: {lines: 173-187, implied: Z_E}
  defines: sigma_H
  formula: "Z_H*Z_E*Z_eps*sqrt(K_I*K_V*K_Halpha*K_Hbeta*K)"

- {clause: Equation (2), title: Transverse load factor for contact stress, summary: &unity "It is taken as 1, and its effect is left to the margin of safety.", source: &one {lines: 187, implied: 1}, defines: K_Halpha, formula: "1"}
- {clause: Equation (2), title: Lubricant factor, summary: *unity, source: *one, defines: K_L, formula: "1"}
- {clause: Equation (2), title: Size factor for contact stress, summary: *unity, source: *one, defines: K_XH, formula: "1"}

- {clause: Equation (3), title: K value, source: {lines: 189-191}, defines: K, formula: "W/d_1*((u + 1)/u)"}

- clause: Equation (2)
  title: Permissible contact stress
  summary: The share for a shallow case is of the load, hence its root.
  source: {lines: "179-187, 909", implied: case_share}
  defines: sigma_HP
  formula: "K_L*Z_RH*Z_V*K_XH*(sigma_Hlim/S_H)*sqrt(case_share)"

- clause: Equation (3)
  title: Permissible K value
  summary: The last term holds the factors that the paper takes as 1, and the share for a shallow case.
  source: {lines: 193-195}
  defines: K_P
  evidence: corrected
  reason: The equation leaves S_H unsquared, which does not follow from equations (1) and (2).
  formula: "1/Z_M^2*(Z_V^2/K_V)*(1/Z_H_1973^2)*(1/K_I)*(1/K_Hbeta)*(1/Z_eps^2)*(sigma_Hlim/S_H)^2*Z_RH^2*(K_L^2*K_XH^2*case_share/K_Halpha)"
  readings:
    as-printed: "1/Z_M^2*(Z_V^2/K_V)*(1/Z_H_1973^2)*(1/K_I)*(1/K_Hbeta)*(1/Z_eps^2)*(sigma_Hlim^2/S_H)*Z_RH^2*(K_L^2*K_XH^2*case_share/K_Halpha)"

- clause: Equation (2)
  title: Safety factor for contact stress
  source: {lines: "185-187, 396"}
  defines: S_H
  evidence: reconstructed
  reason: The paper gives no value. Its stresses are described as allowable ones, so 1 stands in.
  formula: "1"

- {clause: Symbols and terms, title: Zone factor of 1973, topic: contact, source: {lines: 140}, defines: Z_H_1973, formula: "sqrt(cos(beta_b)*cos(alpha_tw)/(cos(alpha_t)^2*sin(alpha_tw)))"}

- clause: Equation (1)
  title: Material factor
  topic: contact
  source: {lines: "141, 177"}
  defines: Z_M
  unit: √(N/mm²)
  cases:
    - {when: "steel_pair", value: "sqrt(72060)"}
    - when: "not steel_pair"
      value: "sqrt(2/(pi*((1 - pinion.poisson^2)/pinion.E + (1 - wheel.poisson^2)/wheel.E)))"
      evidence: corrected
      reason: Our copy closes the root before the moduli, which would not give 72 060 for steel. The root covers the whole, here with each gear's own Poisson's ratio.

- clause: Symbols and terms
  title: Zone factor
  summary: The 2 under today's root sits in the material factor of 1973, and is moved back for comparison.
  source: {lines: 140-141}
  defines: Z_H
  formula: "sqrt(2)*Z_H_1973"

- {clause: Equation (1), title: Elasticity factor, source: {lines: "141, 177"}, defines: Z_E, formula: "Z_M/sqrt(2)"}

- clause: Equations (9) and (10)
  title: Contact ratio factor
  summary: Meant for transverse contact ratios up to 2.5. End relief did not reduce the overlap ratio. Tip relief beyond the British Standard's did reduce the contact ratio, but the paper does not say how, and rulekit does not.
  source: {lines: "321-329, 352"}
  defines: Z_eps
  cases:
    - {when: "eps_beta < 1", value: "sqrt((eps_alpha*(4 - eps_alpha)*(1 - eps_beta) + 3*eps_beta)/(3*eps_alpha))"}
    - {when: "eps_beta >= 1", value: "sqrt(1/eps_alpha)"}

- clause: Contact ratio factor
  title: Proposed form of equation (9)
  topic: contact
  source: {lines: 337-350}
  out_of_scope: The author's proposal was never a rule. It ships as a draft amendment.

- clause: Permissible stress
  title: Endurance limit for contact stress
  summary: One value for the pair. Normalised steel is taken as through-hardened, and under a hardened pinion the tensile strength as the wheel's. The 80 % for soft nitriding is of the load, hence its root.
  source: {lines: 394-420}
  defines: sigma_Hlim
  empirical: true
  cases:
    - {when: "not pinion.surface_hardened and not wheel.surface_hardened", value: "1/6*(min(pinion.sigma_B, wheel.sigma_B) + 1670)", source: {lines: 410-412}}
    - when: "pinion.surface_hardened and not wheel.surface_hardened"
      value: "1/6*(0.9*wheel.sigma_B + 2330)"
      source: {lines: 414-416}
      evidence: corrected
      reason: The printed 2380 gives gains of 27.0 % and 19.5 % where the text says 25 % and 18 %. 2330 gives 24.9 % and 17.8 %.
      readings: {as-printed: "1/6*(0.9*wheel.sigma_B + 2380)"}
    - when: "pinion.treatment == carburised and wheel.treatment == carburised"
      value: "1.67*min(pinion.HRC, wheel.HRC)*9.80665"
      evidence: reconstructed
      reason: The paper gives no unit. The discussion suggests a multiple of the case's tensile strength, which would exceed that strength, and the reply is silent. Only kgf/mm² fits the scale of the other steels. The softer gear is taken.
      assumed: The pitting limit of carburised gears is read in kgf/mm², which is in doubt. It allows about 2.7 times the K value that the discussion quotes for a nitrided gear, so it may be too high
    - when: "not pinion.surface_hardened and wheel.surface_hardened"
      refer: The paper does not rate a soft pinion on a hardened wheel.
      estimate: {value: "1/6*(pinion.sigma_B + 1670)", basis: "the line for two through-hardened gears, with the pinion's tensile strength"}
    - when: "pinion.surface_hardened and wheel.surface_hardened and (pinion.treatment == soft_nitrided or wheel.treatment == soft_nitrided)"
      value: "sqrt(soft_nitriding)*sigma_Hlim_nitrided"
      source: {lines: 909}
    - when: "(pinion.treatment == carburised and wheel.treatment in (nitrided, nitrided_alloy, induction_hardened)) or (wheel.treatment == carburised and pinion.treatment in (nitrided, nitrided_alloy, induction_hardened))"
      value: "sigma_Hlim_nitrided"
      evidence: reconstructed
      reason: The paper does not rate a carburised gear against a nitrided or induction hardened one. The rating of the latter stands in.
    - {value: "sigma_Hlim_nitrided"}

- clause: Permissible stress
  title: Endurance limit of gas-nitrided and induction hardened pairs
  topic: pitting
  source: {lines: 420}
  defines: sigma_Hlim_nitrided
  unit: N/mm²
  evidence: lost
  reason: The paper says that nitrided and induction hardened gears share one rating, but not what it is.

- clause: Author's reply
  title: Share of the gas-nitrided load allowed for soft nitriding
  topic: material
  source: {lines: 909, implied: 100}
  defines: soft_nitriding
  formula: "80/100"

- clause: Roughness factor
  title: Roughness factor for contact stress
  summary: On the roughness of both gears together, with Ra as a sixth of Rz.
  source: {lines: "442-455, 941"}
  defines: Z_RH
  empirical: true
  evidence: reconstructed
  reason: Figure 9 is lost. The reply gives 25 % more load at 0.25 µm Ra than at 2.5 µm and no further gain, so a line in log Ra between them stands in, with 1 at the rough end.
  formula: "sqrt(1 + 0.25*log10(2.5/min(max((pinion.R_a + wheel.R_a)/2, 0.25), 2.5)))"
  limits:
    - {require: "pinion.R_a + wheel.R_a <= 5", then: warn, message: "The flanks are rougher than the 2.5 µm Ra at which the roughness factors end, and no penalty is applied."}

- {clause: Roughness factor, title: Flank roughness Ra, topic: accuracy, source: {lines: 941}, defines: R_a, unit: µm, evidence: delegated, formula: "Rz_flank/6"}
