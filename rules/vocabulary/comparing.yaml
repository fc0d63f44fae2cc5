# What comparisons need to know of gears. docs/comparing.md explains each key.
format: 1

kinds:
  carburised:
    title: Carburised main gears
    when: "service == main_propulsion and pinion.treatment == carburised and wheel.treatment == carburised"
  hard_on_soft:
    title: Hard-on-soft main gears
    when: "service == main_propulsion and pinion.treatment not in (normalised, through_hardened_carbon, through_hardened_alloy) and wheel.treatment in (normalised, through_hardened_carbon, through_hardened_alloy)"
  nitrided:
    title: Nitrided main gears
    when: "service == main_propulsion and pinion.treatment in (soft_nitrided, nitrided_alloy, nitrided) and wheel.treatment in (soft_nitrided, nitrided_alloy, nitrided)"
  through_hardened:
    title: Through-hardened main gears
    when: "service == main_propulsion and pinion.treatment in (through_hardened_carbon, through_hardened_alloy)"
  double_helical: {title: Double helical gears, when: double_helical}
  planetary: {title: Planetary gears, when: "planets > 0"}
  idler: {title: Idlers, when: "planets == 0 and (pinion.duty == idler or wheel.duty == idler)"}
  auxiliary: {title: Auxiliary gears, when: "service == auxiliary"}
  electric: {title: Electric main drives, when: "service == main_propulsion and prime_mover == electric_motor"}
  turbine: {title: Turbine main drives, when: "service == main_propulsion and prime_mover in (gas_turbine, steam_turbine)"}

examples: [ferry, tug]
described_by: [service, treatment, P, n_1, m_n, z, b, beta, lead_modification]
at_discretion: {duplicate_machinery: duplicated_machinery}
for_the_weakest: [sigma_Hlim]
not_consent: [K_gamma, K_v]
copies:
  classnk: a text that follows M56 Rev.4 Corr.1
  lr: its rules for Special Service Craft
assumptions:
  classnk:R_zH: Our ClassNK text is older than Corr.3, which changed this formula.
  classnk:sigma_Hlim: Assumes HB = 0.95 HV.
  classnk:sigma_Flim: Assumes HB = 0.95 HV. Soft cores are not sampled.
  lr:sigma_Hlim: Assumes σ_B = 3.2 HV.
  lr:Y_d: Shot peening (LR, +20 %) is not sampled.
inferences:
  f_sh: The formula for a sun gear is our inference.
  lr:alpha_Fen: Rings only; the rest of LR's method is a stand-in.
  lr:b_F: Both texts set the same limit.

key_factors:
  S_H: [service]
  S_F: [service]
  K_A: [service, prime_mover, coupling]
  Y_d: [duty, shot_peened, shrunk_on]
  sigma_Hlim: [treatment]
  sigma_Flim: [treatment, CrNiMo]

phrases:
  service: "{} service"
  prime_mover: "{} drive"
  coupling: "{} coupling"
  duty: "{} duty"
  treatment: "{} steel"
  shot_peened: shot-peened teeth
  shrunk_on: a shrunk-on gear
  CrNiMo: Cr-Ni-Mo grade

statements:
  service: "the service is [not ]{}"
  prime_mover: "the drive is [not ]by {}"
  coupling: "the coupling is [not ]{}"
  treatment: "{part} is [not ]of {} steel"
  duty: "{part} is [not ]on {} duty"
  lead_modification: "the lead modification is [not ]{}"
  internal: "the mesh is [not ]internal"
  double_helical: "the gears are [not ]double helical"
  ice_class: "the ship has [no ]ice class"
  multi_engine: "the drive is [not ]multi-engine"
  crowned_too: "the teeth are [not ]also crowned"
  contact_verified: "the contact pattern is [not ]verified"
  adjustable: "the mesh is [not ]adjustable"
  tip_relief: "there is [no ]tip relief"
  pinion_keyed: "the pinion is [not ]keyed"
  surface_hardened: "{part} is [not ]surface hardened"
  any_nitrided: "{part} is [not ]nitrided"
  full_crowning: "the crowning is [not ]full"
  is_ring: "{part} is [not ]a ring"
  fillets_hardened: "the fillets of {part} are [not ]hardened"
  steel_pair: "the pair is [not ]of usual steel"
  ends_relieved: "the tooth ends are [not ]relieved"
  cast_steel: "{part} is [not ]cast"
  shot_peened: "{part} is [not ]shot-peened"
  shrunk_on: "{part} is [not ]shrunk on"
  CrNiMo: "{part} is [not ]of a Cr-Ni-Mo grade"
  hardenability_proven: "the hardenability of {part} is [not ]proven"
  shallow_case: "the case of {part} is [not ]shallow"

curves:
  - {quantity: Z_X, against: m_n, between: [1, 40], case: carburised gears, inputs: {treatment: carburised}}
  - {quantity: Z_X, against: m_n, between: [1, 40], case: nitrided gears, inputs: {treatment: nitrided}}
  - {quantity: Y_X, against: m_n, between: [1, 40], case: carburised gears, inputs: {treatment: carburised}}
  - {quantity: Y_X, against: m_n, between: [1, 40], case: through-hardened gears, inputs: {treatment: through_hardened_alloy}}
  - {quantity: sigma_Hlim, against: HB, between: [200, 340], case: through-hardened alloy steel, inputs: {treatment: through_hardened_alloy}}
  - {quantity: sigma_Hlim, against: HV, between: [500, 615], case: induction hardened gears, inputs: {treatment: induction_hardened}}
  - {quantity: sigma_Flim, against: HB, between: [200, 340], case: through-hardened alloy steel, inputs: {treatment: through_hardened_alloy}}
  - {quantity: sigma_Flim, against: HV, between: [500, 615], case: induction hardened gears, inputs: {treatment: induction_hardened}}
  - {quantity: Y_RrelT, against: Rz_root, between: [0.5, 40], case: nitrided gears, inputs: {treatment: nitrided}}
  - {quantity: Y_RrelT, against: Rz_root, between: [0.5, 40], case: normalised steel of 600 N/mm², inputs: {treatment: normalised, sigma_B: "600"}}

# Of each group, one line holds in every gear. Proofs may rely on these.
always:
  - - ["beta == 0", "beta_b == 0", "eps_beta == 0", "not double_helical"]
    - ["beta > 0", "beta_b > 0", "eps_beta > 0"]
  - - ["not internal", "u >= 1", "a_signed > 0", "wheel.z_signed >= 5", "wheel.z_n >= 5", "wheel.d > 0", "wheel.d_b > 0", "wheel.d_w > 0"]
    - ["internal", "u < -1", "a_signed < 0", "wheel.z_signed <= -5", "wheel.z_n <= -5", "wheel.d < 0", "wheel.d_b < 0", "wheel.d_w < 0"]
  - - ["pinion.z_signed >= 5", "pinion.z_n >= 5", "pinion.d > 0", "pinion.d_b > 0", "pinion.d_w > 0"]

# Sizes are quoted where these hold. Proofs do not rely on them.
usually:
  - "K_A >= 1"
  - "eps_gamma >= eps_alpha"
  - "eps_gamma >= eps_beta + 1"
  - "eps_alpha <= eps_alphan <= 1.9*eps_alpha"
  - "pinion.treatment != normalised or wheel.treatment == normalised"
  - "pinion.treatment != through_hardened_carbon or wheel.treatment in (normalised, through_hardened_carbon)"
  - "treatment != normalised or 110 <= HB <= 210"
  - "treatment != normalised or 116 <= HV <= 221"
  - "treatment != normalised or 370 <= sigma_B <= 710"
  - "treatment != through_hardened_carbon or 128 <= HB <= 210"
  - "treatment != through_hardened_carbon or 135 <= HV <= 221"
  - "treatment != through_hardened_carbon or 430 <= sigma_B <= 710"
  - "treatment != through_hardened_alloy or 190 <= HB <= 360"
  - "treatment != through_hardened_alloy or 200 <= HV <= 380"
  - "treatment != through_hardened_alloy or 640 <= sigma_B <= 1220"
  - "treatment != induction_hardened or 500 <= HV <= 615"
  - "treatment != soft_nitrided or 300 <= HV <= 650"
  - "treatment != nitrided_alloy or 450 <= HV <= 650"
  - "treatment != nitrided or 650 <= HV <= 900"
  - "treatment != carburised or 660 <= HV <= 800"
