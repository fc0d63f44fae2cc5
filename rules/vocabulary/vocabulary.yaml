# The names that every gear rule set maps its own notation to. The conventions are those of IACS UR M56.
format: 1
id: marine-gears
title: Cylindrical marine gears
parts: {kind: gear, names: [pinion, wheel], other: mate}
load: P
basis: [design-basis, iso-1328]
default_rules: [iacs-m56, classnk, lr, toms-1973]
default_shared: [design-basis, geometry, iso-1328, iso-6336]
topics:
  scope: Scope and application
  safety: Factors of safety
  load: Load and application factors
  dynamics: Dynamic factor
  distribution: Load distribution
  contact: Contact stress
  pitting: Permissible contact stress
  root: Root stress
  bending: Permissible root stress
  geometry: Geometry
  material: Materials
  accuracy: Accuracy and finish
  shafts: Shafts
  construction: Construction and installation
  bevel: Bevel gears
checks:
  pitting: {title: Pitting, each: true, topic: pitting, headline: true, load_exponent: 0.5}
  bending: {title: Tooth root bending, each: true, topic: bending, headline: true, load_exponent: 1}
  fillet: {title: Root fillet radius, each: true, topic: construction}
  face_load: {title: Limit on the face load factor, topic: distribution}
  shaft: {title: Shaft diameter at the gear, each: true, topic: shafts}
  quill_shaft: {title: Quill shaft diameter, topic: shafts}
  thrust_collar: {title: Shaft diameter at the thrust collar, topic: shafts}
  least_backlash: {title: Least backlash, topic: construction}
  case: {title: Case depth, each: true, topic: material}
  finish: {title: Flank roughness for the service, each: true, topic: accuracy}
  accuracy: {title: Accuracy grade for the service, each: true, topic: accuracy}
  interior_hardness: {title: Interior hardness of bevel gear teeth, topic: bevel}
