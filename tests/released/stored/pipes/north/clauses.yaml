- {clause: "1.1", title: Permissible stress, defines: f, formula: "R_e/1.6"}
- clause: "1.2"
  title: Corrosion allowance
  defines: c
  cases:
    - {when: "fluid == steam", value: "0.8"}
    - {when: "fluid == sea_water", value: "3.0"}
- {clause: "1.3", title: Least wall thickness, defines: t_min, formula: "p*D/(2*f + p) + c"}
- {clause: "1.4", title: Wall thickness, check: wall, demand: t_min, limit: t}
