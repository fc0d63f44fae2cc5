- clause: "1.1.1"
  title: Application
  summary: Propulsion gears from 220 kW, and gears of essential auxiliaries from 110 kW. Smaller gears follow good practice and come with a works certificate. RINA may relax the section for a restricted navigation notation.
  topic: scope
  requirement: field_of_application
  limits:
    - require: "(service == main_propulsion and P*max(planets, pinion.meshes, wheel.meshes) >= 220) or (service == auxiliary and P*max(planets, pinion.meshes, wheel.meshes) >= 110)"
      then: warn
      message: The power of the gear set, through all its meshes, is below the scope of RINA's section (220 kW for propulsion, 110 kW for auxiliaries).
      see: P

- clause: "1.1.1"
  title: Gears approved earlier
  summary: A gear that was approved before these rules applied may be exempted, if its good service is on record.
  topic: scope
  requirement: dates_of_application

- clause: "1.1.1, 2.2.1"
  title: Kinds of gear
  summary: The load capacity is given for involute spur and helical gears, external or internal. RINA considers specially a gear outside the range of a formula.
  topic: scope
  requirement: kinds_of_gear

- clause: "1.1.1, 2.2.1, 2.3.1"
  title: Other methods
  summary: RINA considers a calculation by another method or a recognised standard. Measured values may replace the load factors.
  topic: scope
  requirement: detailed_evaluation

- clause: "1.1.1"
  title: Ice class
  summary: Part F, Chapter 9 has further requirements for the gears of a ship with an ice notation.
  topic: load
  requirement: ice_loads
  applies: ice_class

- clause: "1.2"
  title: Documents and data
  summary: Drawings, the calculations of load capacity and shrink fits, the oil and control diagrams, and data on loads, teeth, bearings and torsional vibration go to RINA before work starts.
  topic: scope
  also: [Table 1, Table 2]
  requirement: documents

- {clause: "2.1.1", title: Symbols and units, topic: scope, out_of_scope: "A list of symbols, which the notation of this rule set follows."}
- {clause: "2.4.1", title: Criterion for surface durability, check: pitting, demand: sigma_H, limit: sigma_HP}
- {clause: "2.5.1", title: Criterion for tooth bending strength, check: bending, demand: sigma_F, limit: sigma_FP}
