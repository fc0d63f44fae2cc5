format: 1
id: north
name: North
society: An invented society
document: Rules for pipes
vocabulary: ../pipes.yaml
