# The report that `make demo` writes. Findings are computed; only the commentary is typed.
format: 1
kind: comparison
title: Marine gear rules side by side
subtitle: IACS UR M56, ClassNK, Lloyd's Register and LR's Rules of 1973, with a harbour tug's reduction gear
rules: [iacs-m56@corr2, classnk, lr, toms-1973]
design: tug
appendices: [curves, defects, traceability]
commentary:
  S_H: M56 gives guidance values and leaves the choice within them to each society. A verdict under M56 alone can therefore depend on that choice.
  K_A: The 1973 table holds the reciprocal of the factor and goes with that period's lower permissible stresses, so a smaller figure there does not mean a more lenient rule.
  Y_d: LR divides the permissible stress by its factor, where M56 and ClassNK multiply by theirs.
  sigma_Hlim: M56 refers to ISO 6336-5 and ClassNK prints a table, both for each gear on its own. LR's table is for the pair, so a hard pinion on a soft wheel takes the wheel's limit.
