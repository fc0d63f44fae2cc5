# Apart from mesh.yaml, for a text that prints this formula itself.
- {clause: Involute geometry, title: Relative radius of curvature, defines: rho_red, formula: "pinion.d_b*wheel.d_b*tan(alpha_tw)/(2*(pinion.d_b + wheel.d_b))"}
