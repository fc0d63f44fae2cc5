- {clause: "A1", title: Permissible stress, defines: K, formula: "0.625*R_e"}
- clause: "A2"
  title: Corrosion allowance
  defines: c
  cases:
    - {when: "fluid == steam", value: "0.8"}
    - {when: "fluid == sea_water", value: "2.0"}
- {clause: "A3", title: Least wall thickness, defines: s_0, formula: "c + D/(1 + 2*K/p)"}
- {clause: "A4", title: Wall thickness, check: wall, demand: s_0, limit: t}
