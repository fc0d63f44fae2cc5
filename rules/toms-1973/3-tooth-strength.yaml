- {clause: Equation (7), title: Criterion for tooth strength, also: Equation (8), source: {lines: 201-230}, check: bending, demand: sigma_F, limit: sigma_FP}

- clause: Equation (5)
  title: Root stress
  summary: For load at the tip, without stress concentration.
  source: {lines: 203-222}
  defines: sigma_F
  formula: "Y_F*Y_beta*Y_eps*K_I*K_V*K_Falpha*K_Fbeta*(W/m_n)"

- {clause: Equation (7), title: Transverse load factor for root stress, source: &one {lines: 222, implied: 1}, defines: K_Falpha, formula: "1"}
- {clause: Equation (7), title: Size factor for root stress, source: *one, defines: K_XF, formula: "1"}

- clause: Equation (6)
  title: Permissible root stress
  summary: The roughness factor comes from equation (8).
  source: {lines: "214-228, 362-364, 387-389"}
  defines: sigma_FP
  evidence: corrected
  reason: Equations (6) and (7) multiply by Y_S, so that a larger fillet would weaken the tooth. The substitution for Y_3/Y_4 divides by it.
  cases:
    - when: "not shrunk_on"
      value: "K_XF*(sigma_Flim/S_F)*Z_RF/Y_S"
      readings: {as-printed: "Y_S*K_XF*(sigma_Flim/S_F)*Z_RF"}
    - when: "shrunk_on"
      value: "Y_d*K_XF*(sigma_Flim/S_F)*Z_RF/Y_S"
      readings: {as-printed: "Y_d*Y_S*K_XF*(sigma_Flim/S_F)*Z_RF"}
  limits:
    - {require: "duty == one_way", then: warn, message: "The paper has no factor for reversed bending, so none is applied."}

- {clause: Equation (7), title: Permissible load on unit face width, source: {lines: 222-224}, defines: W_P, formula: "1/K_I*(1/(K_Falpha*K_Fbeta))*(1/(Y_F*Y_beta*Y_eps))*(1/K_V)*sigma_FP*m_n"}

- clause: Equation (6)
  title: Safety factor for root stress
  source: {lines: "216, 396"}
  defines: S_F
  evidence: reconstructed
  reason: The paper gives no value. Its stresses are described as allowable ones, so 1 stands in.
  formula: "1"

- {clause: Equation (5), title: Helix angle factor for root stress, source: {lines: 218}, defines: Y_beta, empirical: true, formula: "max(1 - beta/120, 0.75)"}
- {clause: Equation (5), title: Load sharing between teeth, topic: root, source: {lines: 220}, defines: Y_eps, formula: "1/eps_alpha"}
- {clause: Tooth strength factor, title: Shift term, topic: root, source: {lines: 385}, defines: J, formula: "(z_n + 13)/31.3"}

- clause: Tooth strength factor
  title: Tooth form factor
  summary: The paper's fit to the drawn tooth of equation (11), for load at the tip.
  also: Equation (11)
  source: {lines: "203-208, 354-385"}
  defines: Y_F
  empirical: true
  cases:
    - {when: "not is_ring", value: "1/10.7*(51 - alpha_n)*(1 + 22/(3*z_n))*(h/p_n)*sqrt(J/(J + x))", source: {lines: 383}}
    - when: "is_ring"
      value: "1/10.7*(51 - alpha_n)*(h/p_n)"
      evidence: reconstructed
      reason: The paper rates a ring as a rack of the same depth but gives no formula. The limit of its fit for endless teeth stands in.

- clause: Tooth strength factor
  title: Root fillet radius
  topic: root
  source: {lines: "128, 360"}
  defines: r_f
  unit: mm
  cases:
    - {when: "given(fillet_radius)", value: "fillet_radius"}
    - {value: "rho_fP", assumed: "Fillet radius equal to the basic rack's"}

- clause: Tooth strength factor
  id: fillet_is_consistent
  title: The stated fillet agrees with the basic rack
  summary: The bounds are rulekit's own, and no requirement.
  topic: root
  source: {lines: 360}
  evidence: delegated
  limits:
    - require: "not given(fillet_radius) or is_ring or 0.9*rho_fP <= fillet_radius <= rho_fP + 0.4*m_n"
      then: warn
      message: The basic rack cannot generate a fillet of this radius. Check fillet_radius and root_radius.
      see: [fillet_radius, rho_fP]
      slip: true

- clause: Tooth strength factor
  title: Stress concentration factor
  summary: A straight line meant for ordinary fillets, and very nearly 1 at a radius of a quarter of the module.
  source: {lines: 360-364}
  defines: Y_S
  cases:
    - {when: "2*r_f < p_n", value: "(p_n - 2*r_f)/(0.84*p_n)"}
    - {refer: "A fillet radius of half the pitch or more cannot fit between the teeth. Check fillet_radius."}

- clause: Permissible stress
  title: Endurance limit for root stress
  summary: The paper writes these as permissible stresses. They are taken as the endurance limit over the safety factor, to which equation (7) applies the fillet's factor.
  source: {lines: 424-428}
  defines: sigma_Flim
  empirical: true
  cases:
    - {when: "treatment == through_hardened_carbon", value: "1/22*(sigma_u + 1275)"}
    - when: "treatment in (through_hardened_alloy, normalised)"
      value: "1/22*(sigma_u + 1275)"
      evidence: reconstructed
      reason: The paper gives the line for through-hardened carbon steel only. It stands in for other unhardened steels.
    - when: "treatment == carburised"
      value: "0.27*HRC*9.80665"
      evidence: reconstructed
      reason: The paper gives no unit. The discussion suggests a fraction of the case's tensile strength, and the reply is silent. Only kgf/mm² fits the scale of the other steels.
    - when: "treatment == soft_nitrided"
      value: "soft_nitriding*sigma_Flim_nitrided"
      source: {lines: 909}
      evidence: reconstructed
      reason: The reply gives the 80 % while speaking of case depth and surface loading. That it holds for the root too is assumed.
    - {when: "treatment in (nitrided, nitrided_alloy, induction_hardened)", value: "sigma_Flim_nitrided"}

- clause: Permissible stress
  title: Root endurance limit of gas-nitrided and induction hardened gears
  topic: bending
  source: {lines: 428}
  defines: sigma_Flim_nitrided
  unit: N/mm²
  evidence: lost
  reason: The paper says that other materials have values of their own, but not what they are.

- clause: Shrunk gear rims
  title: Design factor
  summary: The flat allowance for the hoop stress of a shrunk rim, taken to bear on the root alone. A whole gear shrunk on its shaft was not derated. The paper has no design factor for other gears.
  source: {lines: 440}
  defines: Y_d
  applies: shrunk_on
  assumed: The shrunk-on part is a rim, not a whole gear on its shaft
  formula: "80/100"

- clause: Shrunk gear rims
  title: Shrunk rims
  summary: A formula from the hoop stress could be used in place of the flat 80 %, and gave carburised rims nearly the full load.
  topic: bending
  source: {lines: 438-440}
  requirement: shrunk_rims
  applies: shrunk_on
  evidence: lost
  reason: The paper does not print that formula.

- clause: Roughness factor
  title: Roughness factor for root stress
  topic: bending
  source: {lines: "453, 941"}
  defines: Z_RF
  empirical: true
  evidence: reconstructed
  reason: Figure 9 is lost. The reply gives 10 % more strength at 0.25 µm Ra than at 2.5 µm and no further gain, so a line in log Ra between them stands in, with 1 at the rough end and on the roughness of the flank.
  formula: "1 + 0.10*log10(2.5/min(max(R_a, 0.25), 2.5))"
