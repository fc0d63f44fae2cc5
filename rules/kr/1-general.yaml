# Chapter 3, Section 4 holds for both methods of rating, so kr-403 takes in this file.
- clause: "401.1"
  title: Application
  summary: Transmissions of 100 kW or more for main propulsion, for generators other than the emergency generator, and for auxiliaries that propulsion or safety needs.
  topic: scope
  requirement: field_of_application
  limits:
    - require: "P*max(planets, pinion.meshes, wheel.meshes) >= 100"
      then: warn
      message: The power of the gear set, through all its meshes, is below the scope of KR's Section 4 (100 kW).
      see: P

- {clause: "401.2", title: Other transmissions, summary: "KR decides on a transmission that the section does not describe. It must be safe, reliable and strong enough.", topic: scope, requirement: other_transmissions}

- clause: "401.3"
  title: Clutches worked by oil or air
  summary: A propulsion clutch has a stand-by pump or compressor, or an equivalent. KR may waive this for a ship of up to 50 m (Guidance 401.1).
  topic: construction
  requirement: clutches
  applies: "service == main_propulsion"

- clause: "401.4"
  title: Electromagnetic slip couplings
  summary: They also follow Part 6, Chapter 1, 1603.4.
  topic: construction
  requirement: slip_couplings
  applies: "given(coupling) and coupling == electromagnetic"

- {clause: "401.5", title: Materials, summary: "Gears, shafts, clutches, couplings and coupling bolts use materials to Part 2, Chapter 1 (Guidance 401.2).", topic: material, requirement: materials}

- clause: "402.1"
  title: Built-up gears
  summary: A shrunk-on rim is thick enough, and tight enough for the power. If it is shrunk on after cutting, the design keeps the teeth accurate, or they are finished afterwards.
  topic: construction
  requirement: shrunk_rims
  applies: "pinion.shrunk_on or wheel.shrunk_on"

- {clause: "402.1", title: Welded gears, summary: "A welded gear is stiff, and is stress relieved before its teeth are cut. Welding follows Part 2, Chapter 2 (Guidance 402).", topic: construction, requirement: welded_gears}
- {clause: "402.2", title: Stiffness of the gearcase, summary: The case is stiff enough for its duty., topic: construction, requirement: gearcase_stiffness}
- {clause: "402.2", title: Access to the gearcase, summary: The case makes inspection and maintenance as easy as possible., topic: construction, requirement: inspection_openings}
- {clause: "402.2", title: Welded gearcase, summary: KR approves the design and the materials of a welded case., topic: construction, requirement: gearcase_steel}
- {clause: "402.3", title: Machining, summary: Teeth are cut on accurate hobbing machines. Finishing at a controlled temperature is advised., topic: accuracy, requirement: manufacture}
- {clause: "402.3", title: Sharp edges, summary: The ends of the teeth and other sharp edges are dressed after the last cut., topic: accuracy, requirement: sharp_edges}

- clause: "402.3, 407.1"
  title: Hardened layer
  summary: Hardening allows for distortion, and reaches the hardness and depth that are needed. The depth is measured on samples.
  topic: material
  requirement: hardened_layer
  applies: "pinion.surface_hardened or wheel.surface_hardened"

- {clause: "402.4", title: Other components, summary: "They are reliable, and their fastening does not move the centres of the shafts.", topic: construction, requirement: other_components}
- {clause: "402.5", title: Noise, summary: The gear is adjusted to run as quietly as possible at its usual speeds., topic: construction, requirement: noise}
- {clause: "402.6(1)", title: Lubrication, summary: "The oil system follows Chapter 6, Section 8. Strainers have a magnet where possible.", topic: construction, requirement: lubrication}
- {clause: "402.6(2)", title: Oil alarms, summary: "Above 37 kW, forced lubrication has a visible and audible alarm for low pressure. Other systems have a means of reading the oil level.", topic: construction, requirement: monitoring}

- clause: "406, 407.4"
  title: Couplings
  topic: shafts
  out_of_scope: The strength, certificates and tests of couplings and their bolts are not part of a gear rating.

- {clause: "407.1", title: Accuracy after machining, summary: The accuracy of the finished teeth is measured in detail., topic: accuracy, requirement: accuracy_measured}

- clause: "407.1"
  title: Tests of hardened parts
  summary: Surface hardened parts have a hardness test and non-destructive tests.
  topic: material
  requirement: non_destructive_tests
  applies: "pinion.surface_hardened or wheel.surface_hardened"

- clause: "407.2"
  title: Dynamic balancing
  summary: Unless KR waives it, a gear is balanced if its pitch diameter in cm times its speed in rpm exceeds 50 000. The grade is 6.3 mm/s up to 3000 rpm, and 2.5 mm/s above (Guidance 407.1).
  topic: construction
  cites: ISO 1940-1
  requirement: balancing

- clause: "407.3"
  title: Tooth contact
  summary: Contact is checked with marking paint under load. A propulsion gear is also checked at the sea trial if its face, with any gap, is wider than 300 mm or than twice the pinion's pitch diameter.
  topic: construction
  requirement: tooth_contact
