- clause: I3.1
  title: Application
  summary: The requirements add to those for open water, so the gear must also meet the society's own gear rules. Rev.2 applies to ships contracted from 1 July 2024.
  topic: scope
  source: {citation: page 1}
  requirement: open_water_rules

- clause: I3.6.5.5.2
  title: Scuffing
  summary: The safety against scuffing by the flash temperature method is at least 1.2 at the peak torque, with the oil taken one FZG stage below its specification.
  topic: scope
  source: {citation: pages 35 and 36}
  requirement: scuffing
  limits:
    - require: "not given(polar_class)"
      then: warn
      message: UR I3 also requires a scuffing check, which rulekit does not make. Nor does it check subsurface fatigue, shafts, shaft connections, clutches, couplings, bearings or torsional vibration under ice loads.

- clause: I3.5.1
  id: propeller_is_possible
  title: The propeller is possible
  topic: ice
  source: {citation: page 7}
  limits:
    - {require: "d_hub < D", then: reject, message: The hub of the propeller must be smaller than the propeller.}
    - {require: "I <= I_t", then: reject, message: The inertia on the engine side cannot exceed that of the whole propulsion line.}
    - require: "I >= 0.05*I_t"
      then: warn
      message: The inertia on the engine side is below 5 % of that of the whole line, so little ice torque reaches the mesh. Check that both are referred to the same shaft.
    - require: "propeller_P_07 >= 0.5*D"
      then: warn
      message: The pitch is below half the diameter of the propeller, and a small pitch lowers the ice torque. Check that it is in m, and not the pitch ratio.
    - {require: "service == main_propulsion", then: warn, message: "The ice loads of UR I3 act on propulsion gears. This auxiliary gear is rated as if it drove the propeller."}

- {clause: I3.6.5.5.2, title: Subsurface fatigue, summary: Each society decides whether surface-hardened flanks are assessed for subsurface fatigue., topic: pitting, source: {citation: page 36}, requirement: subsurface_fatigue}
- {clause: I3.6.5.5.2, title: Load distribution under ice loads, summary: "The load distribution over the face allows for deflections, tolerances, helix modifications and the working positions in the bearings.", topic: distribution, source: {citation: page 35}, requirement: ice_load_distribution}
- {clause: I3.6.5.5.1, title: Gear shafts, summary: "Gear shafts have the safety of intermediate shafts, with bending and torsion combined. Their deflection must keep a sufficient contact pattern.", topic: shafts, source: {citation: page 35}, requirement: ice_shafts}
- {clause: I3.6.5.5.4, title: Connection of wheel and shaft, summary: "It carries 1.8 times the peak torque of its own shaft, with hub stresses of at most 80 % of yield. I3.6.5.4.2 bars keys from shaft couplings; agree whether that holds for wheel hubs.", topic: construction, source: {citation: pages 34 and 36}, requirement: ice_wheel_connection}
- {clause: I3.6.5.6, title: "Clutches, couplings and bearings", also: [I3.6.5.7, I3.6.5.9], summary: "A clutch holds 1.3 times the peak torque. Elastic couplings and bearings have their own requirements under ice loads.", topic: construction, source: {citation: pages 36 and 37}, requirement: ice_clutches}
- {clause: I3.6.6, title: Azimuthing propulsors, summary: Ice loads on the body of a thruster are assessed case by case., topic: construction, source: {citation: pages 7 and 38}, requirement: ice_thruster_body, applies: azimuthing}
