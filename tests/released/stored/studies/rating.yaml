format: 1
kind: rating
title: Our rating
design: ../tug.xlsx
rules: [iacs-m56]
readings: [Y_X=default]
