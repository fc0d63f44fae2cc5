format: 1
kind: comparison
title: North and South for the cooling main
author: Gear design office
number: TR-014
rules: [../pipes/north, ../pipes/south]
design: ../pipes/cooling-main.yaml
topics: [strength]
commentary:
  c: We size to the higher figure.
template: ../office.html.j2
