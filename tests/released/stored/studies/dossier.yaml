format: 1
kind: dossier
title: Our dossier
design: ../pipes/cooling-main.yaml
rules: [../pipes/north, ../pipes/south]
sweeps:
  - vary: t=6:8:3
