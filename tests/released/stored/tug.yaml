# A design for rulekit. To use a line that starts with '# ', delete those two characters and give a value. A
# value may carry its own unit.
format: 1
name: Harbour tug reduction gear
example: true

# --- Load and application factors
service: main_propulsion        # Service: main_propulsion, auxiliary.
prime_mover: diesel             # Prime mover: diesel, electric_motor, gas_turbine, steam_turbine.
coupling: high_elastic          # Input coupling: hydraulic, electromagnetic, high_elastic, other.
P: 3000                         # Power, kW. The greatest continuous power through this mesh.
n_1: 1000                       # Pinion speed, rpm. In a planetary stage, relative to the carrier.
# life_hours:                   # Required life, h. Without it the life factors are 1.
nu_40: 150                      # Oil viscosity at 40 °C, mm²/s.
# planets:                      # Number of planets. 0 for a gear that is not epicyclic. If left out: 0.
# ice_class:                    # Ice class notation: true or false. If left out: false.
# multi_engine:                 # Several engines on one gearbox: true or false. If left out: false.
# turbine_train:                # Turbine gear arrangement: tandem, dual_tandem, tandem_articulated,
                                # dual_tandem_articulated. Sets the application factor of the 1973 rules. If
                                # left out: tandem.
# reduction:                    # Reduction stage: primary, secondary. Used by the 1973 rules. If left out:
                                # primary.

# --- Geometry
m_n: 10                         # Normal module, mm.
alpha_n: 20                     # Normal pressure angle, °. If left out: 20.
beta: 12                        # Helix angle, °. 0 for spur gears. The hand does not matter.
a: 640                          # Centre distance, mm. Either this or one profile shift may be left out.
# internal:                     # Internal mesh: true or false. The wheel is a ring. Its sizes and tooth count
                                # stay positive. If left out: false.
# double_helical:               # Double helical: true or false. If left out: false.
# gap:                          # Gap between the helices, mm. If left out: 0.

# --- Accuracy and finish
lead_modification: crowning     # Lead modification: none, end_relief, crowning, helix_correction. If left
                                # out: none.
# crowned_too:                  # Crowning on top of helix correction: true or false. If left out: false.
# contact_verified:             # Favourable contact pattern verified: true or false. If left out: false.
# adjustable:                   # Means of adjusting the mesh alignment: true or false. If left out: false.
tip_relief: true                # Tip relief: true or false. If left out: false.
# C_a:                          # Amount of tip relief, µm.

# --- Load distribution
# bearing_span:                 # Pinion bearing span, mm.
# pinion_offset:                # Pinion offset from mid-span, mm. If left out: 0.
# d_sh:                         # Pinion shaft diameter in bending, mm.
# arrangement:                  # Pinion arrangement: a, b, c, d, e. The letter of the sketch for K′ in ISO
                                # 6336-1.
# pinion_keyed:                 # Pinion keyed to or sliding on its shaft: true or false. If left out: false.
# tooth_opening:                # Tooth opening from pinion deflection, µm.

# --- Construction and installation
# backlash:                     # Least normal backlash, mm.
# gearcase_carbon:              # Carbon in the steel of a welded gearcase, %.

# --- Shafts
# quill_diameter:               # Quill shaft diameter, mm. The quill shaft is taken to turn with the pinion.
# quill_sigma_u:                # Quill shaft tensile strength, N/mm².
# collar_diameter:              # Shaft diameter at the thrust collar, mm. The thrust is taken on the wheel
                                # shaft.

# --- Bevel gears
# bevel_d_a:                    # Bevel gear outer tip diameter, mm.
# bevel_d_m1:                   # Bevel pinion mean pitch diameter, mm.
# bevel_u:                      # Bevel gear ratio.
# bevel_beta_m:                 # Bevel mean spiral angle, °.
# bevel_S_c:                    # Bevel contact stress by ISO 10300, N/mm².
# bevel_depth:                  # Depth of the point checked in a bevel tooth, mm.
# bevel_HV:                     # Hardness at that depth, HV.

pinion:
  z: 25                         # Number of teeth.
  x: 0.35                       # Profile shift coefficient. A ring's has ISO's sign.
  # x_E:                        # Generating profile shift. Sets the root form; x if left out.
  b: 190                        # Face width, mm. For a double helical gear, both helices without the gap.
  # d_a:                        # Tip diameter, mm. If left out, from an addendum of one module.
  dedendum: 1.4                 # Basic rack dedendum in modules. If left out: 1.25.
  root_radius: 0.38             # Basic rack root radius in modules. If left out: 0.25.
  # s_pr:                       # Residual undercut from protuberance, mm. If left out: 0.
  # fillet_radius:              # Actual root fillet radius, mm. Give it for a ring, whose fillet depends on
                                # the cutter.
  # s_R:                        # Rim thickness below the root, mm. If left out, the rim is taken as thick.
  # b_s:                        # Web thickness, mm. If left out, the gear is taken as a solid disc.
  # bore:                       # Inner diameter of the rim, mm. For the mass of the gear in the dynamic
                                # factor.
  grade: 5                      # ISO 1328 accuracy grade.
  # f_pb:                       # Base pitch deviation, µm. From the grade if left out.
  # f_falpha:                   # Profile form deviation, µm. From the grade if left out.
  # f_Hbeta:                    # Helix slope deviation, µm. From the grade if left out.
  # F_beta:                     # Total helix deviation, µm. From the grade if left out.
  Rz_flank: 3.2                 # Flank roughness Rz, µm.
  Rz_root: 16                   # Root roughness Rz, µm.
  treatment: carburised         # Material and heat treatment: normalised, through_hardened_carbon,
                                # through_hardened_alloy, induction_hardened, soft_nitrided, nitrided_alloy,
                                # nitrided, carburised. nitrided is a gas-nitrided nitriding steel;
                                # nitrided_alloy a gas-nitrided through-hardening steel.
  # HB:                         # Brinell hardness of the flank, HB.
  # HV:                         # Vickers hardness of the flank, HV.
  HRC: 60                       # Rockwell C hardness of the flank, HRC.
  core_HRC: 34                  # Rockwell C hardness of the core, HRC.
  # sigma_B:                    # Tensile strength, N/mm².
  # R_e:                        # Yield or 0.2 % proof stress, N/mm².
  # E:                          # Modulus of elasticity, N/mm². If left out: 206000.
  # poisson:                    # Poisson's ratio. If left out: 0.3.
  CrNiMo: true                  # Cr-Ni-Mo carburising steel: true or false. If left out: false.
  # hardenability_proven:       # Core hardenability proven: true or false. If left out: false.
  # case_depth:                 # Case depth to core hardness, mm.
  # shallow_case:               # Case shallow for the tooth size: true or false. If left out: false.
  # shot_peened:                # Controlled shot peening: true or false. If left out: false.
  # shrunk_on:                  # Shrunk-on gear or rim: true or false. If left out: false.
  # duty:                       # Duty: one_way, reversing, idler. A planet is an idler. If left out: one_way.
  # meshes:                     # Loadings of one flank in a turn. For a sun or a ring, the number of planets.
                                # If left out: 1.
  # shaft_diameter:             # Shaft diameter at the gear, mm.
  # shaft_span:                 # Span between the shaft bearings, mm.
  # shaft_sigma_u:              # Shaft tensile strength, N/mm².

wheel:
  z: 99                         # Number of teeth.
  # x:                          # Profile shift coefficient. A ring's has ISO's sign.
  # x_E:                        # Generating profile shift. Sets the root form; x if left out.
  b: 180                        # Face width, mm. For a double helical gear, both helices without the gap.
  # d_a:                        # Tip diameter, mm. If left out, from an addendum of one module.
  dedendum: 1.4                 # Basic rack dedendum in modules. If left out: 1.25.
  root_radius: 0.38             # Basic rack root radius in modules. If left out: 0.25.
  # s_pr:                       # Residual undercut from protuberance, mm. If left out: 0.
  # fillet_radius:              # Actual root fillet radius, mm. Give it for a ring, whose fillet depends on
                                # the cutter.
  # s_R:                        # Rim thickness below the root, mm. If left out, the rim is taken as thick.
  # b_s:                        # Web thickness, mm. If left out, the gear is taken as a solid disc.
  # bore:                       # Inner diameter of the rim, mm. For the mass of the gear in the dynamic
                                # factor.
  grade: 6                      # ISO 1328 accuracy grade.
  # f_pb:                       # Base pitch deviation, µm. From the grade if left out.
  # f_falpha:                   # Profile form deviation, µm. From the grade if left out.
  # f_Hbeta:                    # Helix slope deviation, µm. From the grade if left out.
  # F_beta:                     # Total helix deviation, µm. From the grade if left out.
  Rz_flank: 4                   # Flank roughness Rz, µm.
  Rz_root: 16                   # Root roughness Rz, µm.
  treatment: carburised         # Material and heat treatment: normalised, through_hardened_carbon,
                                # through_hardened_alloy, induction_hardened, soft_nitrided, nitrided_alloy,
                                # nitrided, carburised. nitrided is a gas-nitrided nitriding steel;
                                # nitrided_alloy a gas-nitrided through-hardening steel.
  # HB:                         # Brinell hardness of the flank, HB.
  # HV:                         # Vickers hardness of the flank, HV.
  HRC: 60                       # Rockwell C hardness of the flank, HRC.
  core_HRC: 34                  # Rockwell C hardness of the core, HRC.
  # sigma_B:                    # Tensile strength, N/mm².
  # R_e:                        # Yield or 0.2 % proof stress, N/mm².
  # E:                          # Modulus of elasticity, N/mm². If left out: 206000.
  # poisson:                    # Poisson's ratio. If left out: 0.3.
  CrNiMo: true                  # Cr-Ni-Mo carburising steel: true or false. If left out: false.
  # hardenability_proven:       # Core hardenability proven: true or false. If left out: false.
  # case_depth:                 # Case depth to core hardness, mm.
  # shallow_case:               # Case shallow for the tooth size: true or false. If left out: false.
  # shot_peened:                # Controlled shot peening: true or false. If left out: false.
  # shrunk_on:                  # Shrunk-on gear or rim: true or false. If left out: false.
  duty: reversing               # Duty: one_way, reversing, idler. A planet is an idler. If left out: one_way.
  # meshes:                     # Loadings of one flank in a turn. For a sun or a ring, the number of planets.
                                # If left out: 1.
  # shaft_diameter:             # Shaft diameter at the gear, mm.
  # shaft_span:                 # Span between the shaft bearings, mm.
  # shaft_sigma_u:              # Shaft tensile strength, N/mm².

# Measured or agreed values, which replace what the rules work out.
given:
  # S_H:                        # Safety factor for contact stress
  # S_F:                        # Safety factor for root stress
  # K_A:                        # Application factor
  # K_gamma:                    # Load sharing factor
  # K_v:                        # Dynamic factor

# Any details for the cover of a report.
project:
  # id:
  # client:
  # manufacturer:
  # vessel:
  # shipyard:
  # drawing:
  # notes:
