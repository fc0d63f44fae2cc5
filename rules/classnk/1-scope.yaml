- clause: "5.2.1"
  title: Materials
  summary: Gears, shafts (power take-off shafts among them), coupling bolts and the load-carrying parts of couplings and clutches use materials to Part K. Our copy omits the second paragraph.
  topic: material
  source: {lines: 32-42}
  requirement: materials

- clause: "5.3.1"
  title: Application of the chapter
  summary: The chapter covers external involute cylindrical gears, and the Society decides on others. Enclosed gears are calculated by Annex 5.3.1.
  topic: scope
  source: {lines: "48-50, 58"}
  requirement: kinds_of_gear
  limits:
    - {require: "not internal", then: agree, message: "Chapter 5 leaves gears that are not external to the Society, although the annex gives formulas for rings."}

- clause: "5.3.5"
  title: Detailed evaluation
  summary: The Society may look past 5.3.3 and 5.3.4, which our copy does not hold, for a gear whose calculation by Annex 5.3.1 it finds satisfactory.
  topic: scope
  source: {lines: 54-56}
  requirement: detailed_evaluation

- clause: "1.1.1"
  title: Application of the annex
  summary: Enclosed gears for main propulsion, generators and essential auxiliaries. No lower limit of power is set.
  topic: scope
  source: {lines: 62-64}
  requirement: field_of_application

- clause: "1.1.2"
  title: Basic principles
  topic: scope
  source: {lines: 66-68}
  out_of_scope: It only introduces the two criteria and their factors.

- clause: "1.2"
  title: Symbols and units
  topic: scope
  source: {lines: 70-157}
  out_of_scope: A list of symbols, which the notation of this rule set follows.

- clause: "1.6.1"
  title: Criterion for surface strength
  source: {lines: 464-468}
  check: pitting
  demand: sigma_H
  limit: sigma_HP
  empirical: true
  limits:
    - require: "not pinion.surface_hardened or surface_hardened or R_zH >= 3 or sigma_H > sigma_HP or sigma_H*Z_W <= sigma_HP*max(Z_W_a*(R_zH/3)^0.15, 1)"
      then: warn
      message: The wheel passes only because R_zH is below 3 µm, which ClassNK's text allows. IACS has since limited R_zH to at least 3 µm (UR M56 Rev.4 Corr.3), and with that limit the wheel fails.
      see: [R_zH, Z_W]
      source: {lines: 660-671}

- {clause: "1.7.1", title: Criterion for root strength, source: {lines: 700-704}, check: bending, demand: sigma_F, limit: sigma_FP}

- clause: D5.2.3
  title: General construction
  summary: What 5.2.3 calls enough or sufficient is met by design to a recognised standard, national or international. Our copy does not hold 5.2.3 itself.
  topic: construction
  source: {lines: 972-974}
  requirement: gearcase_stiffness

- clause: D5.4.1, D5.4.3
  title: Gear shafts and couplings
  summary: What 5.4.1 and 5.4.3 call sufficient in gear shafts, couplings and their bolts is met by design to a recognised standard, national or international. Our copy does not hold those clauses.
  topic: shafts
  source: {lines: 1035-1047}
  requirement: shaft_design

- clause: D5.3.5
  title: Former guidance on gear strength
  topic: scope
  source: {lines: "1027-1033, 1049-1053"}
  out_of_scope: The amendment deletes it.

- clause: Inland waterway ships and high speed craft
  title: The same changes in other rule books
  topic: scope
  source: {lines: "928-960, 1055-1137"}
  also: ["3.2", "3.2.1", "3.2.3", "3.3", "3.3.1", "3.3.5", "4.1", "4.1.4"]
  out_of_scope: These belong to the rule books for other kinds of ship, and make much the same changes as in Part D.
