- clause: "7.1.1.1, 1.1.1"
  title: Application
  summary: Enclosed reduction gears of inland waterway ships, from 100 kW, for main propulsion and for generator drives.
  topic: scope
  also: ["7.3.1.1"]
  source: {lines: "7, 50, 168"}
  requirement: field_of_application
  limits:
    - require: "P*max(planets, pinion.meshes, wheel.meshes) >= 100"
      then: warn
      message: The power of the gear set, through all its meshes, is below the 100 kW from which CCS's chapter applies.
      see: P

- clause: "1.1.2"
  title: Kinds of gear
  summary: Involute spur and helical gears on parallel axes, and bevel gears. The appendix assumes steel gears and an unlimited life. The alignment of the shafts follows other rules of CCS.
  topic: scope
  also: ["1.1.3", "1.1.4"]
  source: {lines: 169-171}
  requirement: kinds_of_gear
  limits:
    - {require: "steel_pair", then: agree, message: CCS's method is meant for steel gears only.}

- {clause: "7.1.2.1", title: Torsional vibration, summary: "It meets Chapter 8, Section 4.", topic: load, source: {lines: 11}, requirement: critical_speed}

- clause: "7.1.3.1"
  title: Documents and data
  summary: Drawings, strength calculations of the gears, shafts, clutches and couplings, and data on materials, heat treatment and welding go to CCS, unless the product is already approved.
  topic: scope
  source: {lines: 15-30}
  requirement: documents

- {clause: "1.2.1", title: Symbols and units, topic: scope, source: {lines: 173-291}, out_of_scope: "A list of symbols, which the notation of this rule set follows."}
- {clause: "2.1.1", title: Criterion for contact strength, also: "2.1.2", source: {lines: 894-896}, check: pitting, demand: sigma_H, limit: sigma_HP}
- {clause: "3.1.1", title: Criterion for root strength, also: "3.1.2", source: {lines: 1358-1359}, check: bending, demand: sigma_F, limit: sigma_FP}

- clause: Bevel gears
  title: Bevel gears
  topic: bevel
  also: ["1.3.2", "1.5.6", Table 1.5.4.4, Table 1.5.6.1, "2.3.3", Table 2.3.3, "2.7.1", "2.7.2", "2.7.3", "2.8.1", "2.8.2", "3.3.4", "3.6.1", "3.6.2", "3.6.3", "3.7.1", "3.7.2", "3.8.1", "3.8.2", "3.8.3"]
  source: {lines: "388-528, 711-760, 776-825, 872-888, 1012-1025, 1104-1121, 1448-1558, 1608-1674"}
  out_of_scope: These clauses rate bevel gears, which rulekit does not.

- clause: Explanations
  title: What each factor stands for
  topic: scope
  also: ["2.3.1", "2.4.1", "2.5.1", "2.6.1", "2.9.1", "2.10.4", "2.11.1", "2.11.2", "2.12.2", "2.14.1", "2.14.2", "3.3.1", "3.3.2", "3.4.1", "3.4.2", "3.5.1", "3.9.2", "3.10.1", "3.11.1", "3.11.2", "3.12.1", "3.12.2", "3.13.1", "3.14.1", "3.14.2"]
  out_of_scope: These paragraphs say what a factor allows for, and set no requirement.
