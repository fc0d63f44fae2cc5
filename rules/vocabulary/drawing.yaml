# The drawings to scale in a dossier, in millimetres. The pinion's axis is at the origin. A shape with `each: true`
# is drawn for both gears. `lobed` is an outline between two radii: `half_angle` is half the angle that a tooth
# spans at the radius r, and `turn` is the direction of the first tooth. Labels may quote {formulas}.
format: 1
unit: mm
sizes: ["ratio {wheel.z/pinion.z}", "centre distance {a} mm"]
locals:
  # The wheel is to the right of the pinion; a ring's axis is to the left, so both mesh on the right.
  - {name: axis, value: "0", when: gear == pinion}
  - {name: axis, value: -a, when: is_ring}
  - {name: axis, value: a}
  - {name: tip, value: d_a/2}
  - {name: root, value: abs(d_f_basis)/2}
  - {name: pitch, value: abs(d_b_basis)/(2*cos(alpha_tw_basis))}
  - {name: rim, value: root + s_R, when: is_ring and given(s_R)}
  - {name: rim, value: root + 3.5*m_n, when: is_ring}
  - {name: rim, value: tip}
  - {name: face, value: (b + gap)/2, when: double_helical}
  - {name: face, value: b/2}
  - {name: margin, value: "0.04*max(pinion.d_a, wheel.d_a)"}
views:
  - caption: The mesh along its axes, to scale, with the working pitch circles dashed. Root fillets are not drawn, and a ring with no stated rim is given one of 3.5 modules.
    shapes:
      - each: true
        when: not is_ring
        lobed:
          centre: [axis, "0"]
          count: z
          radii: [root, tip]
          half_angle: "deg((pi/2 + 2*x*tan(alpha_n))/z + inv(alpha_t_basis) - inv(acos(min(1, d_b_basis/(2*r)))))"
          turn: "(180 + 180/z)*min(axis, 1)"
      - each: true
        when: is_ring
        lobed:
          centre: [axis, "0"]
          count: z
          radii: [root, tip]
          half_angle: "deg((pi/2 + 2*x*tan(alpha_n))/z - inv(alpha_t_basis) + inv(acos(min(1, -d_b_basis/(2*r)))))"
          turn: 180/z
      - {each: true, when: is_ring, circle: {centre: [axis, "0"], radius: rim}}
      - {each: true, style: dashed, circle: {centre: [axis, "0"], radius: pitch}}
      - {each: true, style: centre, line: [[axis, -rim - margin/2], [axis, rim + margin/2]]}
      - {each: true, style: centre, line: [[axis - rim - margin/2, "0"], [axis + rim + margin/2, "0"]]}
      - {each: true, when: gear == wheel, text: "a = {a}", dimension: [["0", -rim - margin], [axis, -rim - margin]]}
      - {each: true, when: gear == pinion, text: "{part}, z = {z}", at: [axis - 0.2*tip, tip + margin]}
      - {each: true, when: gear == wheel and not is_ring, text: "{part}, z = {z}", at: [axis, 0.45*root]}
      - {each: true, when: is_ring, text: "{part}, z = {z}", at: [axis - 0.4*root, 0.6*root]}
  - caption: The mesh from above, to scale, with tip diameters and face widths. The faces are drawn centred.
    shapes:
      - each: true
        when: not is_ring
        outline: [[axis - tip, -face], [axis + tip, -face], [axis + tip, face], [axis - tip, face]]
      - {each: true, when: is_ring, outline: [[axis + tip, -face], [axis + rim, -face], [axis + rim, face], [axis + tip, face]]}
      - {each: true, when: is_ring, outline: [[axis - tip, -face], [axis - rim, -face], [axis - rim, face], [axis - tip, face]]}
      - {each: true, when: double_helical and not is_ring, style: thin, line: [[axis - tip, gap/2], [axis + tip, gap/2]]}
      - {each: true, when: double_helical and not is_ring, style: thin, line: [[axis - tip, -gap/2], [axis + tip, -gap/2]]}
      - {each: true, style: centre, line: [[axis, -face - margin/2], [axis, face + margin/2]]}
      - {each: true, when: gear == pinion, text: "d_a = {d_a}", dimension: [[-tip, face], [tip, face]], offset: margin}
      - {each: true, when: gear == wheel, text: "d_a = {d_a}", dimension: [[axis - tip, -face], [axis + tip, -face]], offset: -2*margin}
      - &left {each: true, when: gear == pinion and not double_helical, text: "b = {b}", dimension: [[-tip, -face], [-tip, face]], offset: margin}
      - &right {each: true, when: gear == wheel and not double_helical, text: "b = {b}", dimension: [[axis + rim, -face], [axis + rim, face]], offset: -2*margin}
      - {<<: *left, when: gear == pinion and double_helical, text: "b + gap = {b + gap}"}
      - {<<: *right, when: gear == wheel and double_helical, text: "b + gap = {b + gap}"}
