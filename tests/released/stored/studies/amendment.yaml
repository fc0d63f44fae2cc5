format: 1
kind: amendment
title: Our paper
draft: ../pipes/thinner.yaml
fleet: synthetic
