format: 1
kind: traceability
title: Our sources
rules: [../pipes/north]
