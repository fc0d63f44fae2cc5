format: 1
id: south
name: South
society: Another invented society
document: Piping code
vocabulary: ../pipes.yaml
notation: {K: f, s_0: t_min}
