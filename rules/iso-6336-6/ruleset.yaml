format: 1
id: iso-6336-6
name: ISO 6336-6
society: ISO
document: ISO 6336-6, gears under a variable load, from public descriptions of it
note: Checked by a model against an unofficial copy without its figures. No conformity with the standard is claimed.
shared: true
evidence: delegated
optional: {Y_d: 1}
