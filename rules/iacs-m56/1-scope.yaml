- clause: M56.1.1
  title: Introduction
  topic: scope
  source: {lines: 25-27}
  out_of_scope: It only names ISO 6336 as the basis of the method.

- clause: M56.1.2
  title: Scope
  summary: Enclosed spur and helical gears with several million load cycles, from 220 kW for main propulsion and from 110 kW for essential auxiliaries. A society may ask for smaller gears too.
  topic: scope
  source: {lines: "29-36, 48-54"}
  requirement: field_of_application
  limits:
    - require: "(service == main_propulsion and P*max(planets, pinion.meshes, wheel.meshes) >= 220) or (service == auxiliary and P*max(planets, pinion.meshes, wheel.meshes) >= 110)"
      then: warn
      message: The power of the gear set, through all its meshes, is below the scope of M56 (220 kW for main propulsion, 110 kW for auxiliaries); a society may still apply it.
      see: P

- clause: M56 Notes 1 to 3
  title: Dates of application
  summary: Rev.2 applies from 1 January 2015, Rev.3 from 1 January 2017 and Rev.4 from 1 July 2022, to new approvals and at the next renewal of a type approval. It may be waived for an unchanged gear that was approved earlier and has not failed.
  topic: scope
  source: {lines: 40-44}
  requirement: dates_of_application

- clause: M56.1.3
  title: Symbols and units
  topic: scope
  source: {lines: 56-97}
  out_of_scope: A list of symbols, which the notation of this rule set follows.

- clause: M56.2.1
  title: Criterion for surface durability
  topic: pitting
  source: {lines: 342-350}
  check: pitting
  demand: sigma_H
  limit: sigma_HP

- clause: M56.3.1
  title: Criterion for root strength
  topic: bending
  source: {lines: 674-690}
  check: bending
  demand: sigma_F
  limit: sigma_FP
