# Dates of publication are those in the heading of Corr.2; dates of application are those of its notes 1 to 3.
# A corrigendum states no date of its own, so it is taken to apply from its month, or with Rev.4 if that is later.
format: 1
editions:
  - {id: original, title: First issue, published: "1990", held: date}
  - {id: rev1, title: Rev.1, published: "1994", held: date, known: It was corrected in 1996.}
  - {id: rev2, title: Rev.2, published: 2013-10, applies_from: 2015-01-01, held: date}
  - {id: rev3, title: Rev.3, published: 2015-10, applies_from: 2017-01-01, held: date}
  - id: rev4
    title: Rev.4
    published: 2021-02
    applies_from: 2022-07-01
    held: date
    known: Corr.1 replaced it before it came to apply.

  - id: corr1
    title: Rev.4 Corr.1
    published: 2021-10
    applies_from: 2022-07-01
    held: changes
    known: Its text was not seen. It is Corr.2 with the one struck-out citation put back; no other difference is known.
    based_on: corr2
    changes:
      - cite: ISO 1328-2:2020
        instead_of: ISO 1328-1:2013
        reason: Corr.2 strikes out ISO 1328-2:2020 as the standard for the accuracy grades, and cites ISO 1328-1:2013.
        citation: IACS UR M56 Rev.4 Corr.2, M56.1.6.3, footnote 2

  - id: corr2
    title: Rev.4 Corr.2
    published: 2023-03
    held: text
    known: The whole text, model-transcribed from a machine conversion.

  - id: corr3
    title: Rev.4 Corr.3
    published: 2025-09
    held: changes
    known: Corr.2 with the one change that a model noticed in reading IACS's PDF. The two texts were not compared line by line.
    pdf: {file: iacs-ur-m56-corr3.pdf, sha256: 1402d098dbee55fc0c7b8a1c75b8d7b9eba4b4d0e3e0096500ec62ee8a7aa3d7}
    based_on: corr2
    changes:
      - replace: R_zH
        formula: "min(max(R_z1*(10/rho_red)^0.33*(R_z1/R_z2)^0.66/(v*nu_40/1500)^0.33, 3), 16)"
        reason: Corr.3 holds the equivalent roughness between 3 and 16 µm.
        citation: IACS UR M56 Rev.4 Corr.3 (September 2025), M56.2.11 a)
