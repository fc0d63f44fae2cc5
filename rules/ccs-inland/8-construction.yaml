- {clause: "7.3.4.2", title: Bolted wheels, summary: "A bolted rim has fitted bolts, which are locked, but not by welding. A rim may be shrunk on instead.", topic: construction, source: {lines: 73}, requirement: bolted_rims}
- {clause: "7.3.6.1", title: Welded gearcase, summary: It is welded to Part 7., topic: construction, source: {lines: 84}, requirement: gearcase_steel}
- {clause: "7.3.6.2, 7.3.6.3", title: Stiffness of the gearcase, summary: "It is strong and stiff enough, and is reinforced where it holds the thrust bearing.", topic: construction, source: {lines: 85-86}, requirement: gearcase_stiffness}
- {clause: "7.3.6.2", title: Inspection openings, summary: The gearcase has an inspection window and a vent., topic: construction, source: {lines: 85}, requirement: inspection_openings}

- clause: "7.3.7.1"
  title: Shrink fits
  summary: Every shrink fit has a safety factor against slip of 3.36 where a diesel engine drives the gear directly, and of 2.8 otherwise.
  topic: construction
  source: {lines: 90}
  requirement: shrunk_rims

- clause: "7.3.7.2, 7.3.12.1"
  title: Clutches and couplings
  summary: They meet Chapter 8, Section 3. A hydraulically controlled gear can be engaged mechanically if the hydraulics fail.
  topic: construction
  source: {lines: "91, 125"}
  requirement: clutches

- clause: "7.3.8.1, 7.4.2.4"
  title: Tooth contact
  summary: The contact is even and of grade 7. After the bench test the teeth are undamaged, the oil is clean, and the contact covers over 45 % of the depth and 60 % of the width.
  topic: accuracy
  source: {lines: "95, 156"}
  requirement: tooth_contact

- clause: "7.3.9"
  title: Reversing
  summary: A reversing gear can change over at 60 % of the rated engine speed, within 15 s, and carries enough power astern. Its control is marked for ahead and astern.
  topic: construction
  also: ["7.3.9.1", "7.3.9.2", "7.3.9.3", "7.3.13.1"]
  source: {lines: "99-101, 129"}
  requirement: reversing_gear

- clause: "7.3.10"
  title: Lubrication and cooling
  summary: The gear has its own oil system, with gauges and a filter that can be cleaned while running. Above 370 kW a pressure system has a standby pump; ships with several such gears are exempt, except passenger ships, tugs and pushers. The oil stays within 70 °C with plain bearings and 80 °C with rolling bearings. No cooling water joint inside the case can be undone.
  topic: construction
  also: ["7.3.10.1", "7.3.10.2", "7.3.10.3", "7.3.10.4", "7.3.10.5", "7.3.10.6", "7.3.10.7"]
  source: {lines: 105-116}
  requirement: lubrication

- {clause: "7.3.11.1, 7.3.11.2", title: Alarms, summary: "Low oil pressure gives an alarm above 370 kW, and high oil temperature above 1470 kW.", topic: construction, source: {lines: 120-121}, requirement: monitoring}

- clause: "7.3.14.1"
  title: Seating
  summary: The seating is strong and stiff. A quarter of the bolts, and at least four, are fitted bolts, unless the maker's manual says otherwise.
  topic: construction
  source: {lines: 133}
  requirement: seating

- clause: "7.4.1.1, 7.4.1.2"
  title: Balancing
  summary: Gears are balanced dynamically above a pitch line speed of 25 m/s, and statically up to it, to a limit set by mass and speed. Solid forged gears that are machined true need no balancing.
  topic: construction
  source: {lines: 139-149}
  requirement: balancing

- clause: "7.4.2, 7.4.3.1"
  title: Bench test and trials
  summary: The type test runs without load for an hour each way, for 5 minutes at 1.5 times the rated speed, and under an agreed load. Mooring and sailing trials follow an agreed programme.
  topic: construction
  also: ["7.4.2.1", "7.4.2.2", "7.4.2.3"]
  source: {lines: 153-160}
  requirement: trials
