"""How much of a book is proved, and whether a changed formula is ever said to agree.

    python tests/benchmarks/books.py SOURCES [--short]

pandoc makes Word and MathML copies of UR M56 and ClassNK's annex. Each `$$` block of the two texts is
model-labelled below from the text alone; the script stops if a block has no label. `K_3:2` is the second case
of our clause for K_3. Changes are seeded one at a time in the text, and one to a clause in the copies.
"""

import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from rulekit.library.catalogue import load_rules
from rulekit.review.book.checking import Checker
from rulekit.review.book.reading import read_book

GOAL = 0.9
TEXTS = {
    "iacs-m56@corr2": {
        "file": "iacs-ur-m56-corr2.txt",
        "formulas": """
            103 u 113 alpha_t 115 beta_b 117 d 119 d_b 125 z_n 127 m_t 131 alpha_tw 133 eps_alpha
            137 eps_beta:2 141 eps_gamma 143 v 149 T_1 151 F_t 230 y 242 K_valpha 262 K_3:1 266 K_3:2
            270 K_v:2 314 K_Fbeta:1 316 N 324 K_Fbeta:2 350 sigma_H 360 sigma_H0 362 sigma_H0 393 sigma_HP
            427 M_1 429 M_2 433 Z_B:3,Z_D:3 439 Z_B:2,Z_D:2 451 Z_H 459 Z_E:1 471 Z_eps:1 481 Z_eps:3
            491 Z_beta 554 Z_L 558 C_ZL:2 572 Z_v 578 C_ZV 584 Z_R 588 R_z 592 R_z10 596 rho_red 600 rho
            610 C_ZR:2 624 Z_W_a:1,Z_W_a:2,Z_W_a:3 632 R_zH 640 Z_W_b:1,Z_W_b:2,Z_W_b:3 690 sigma_F
            709 sigma_FP 727 Y_F 758 Y_S 762 q_s 782 Y_beta 796 Y_B:2 798 Y_B:3 810 Y_B:4 812 Y_B:5
            824 eps_alphan 830 Y_DT:1 834 Y_DT:2 840 Y_DT:3 894 Y_deltarelT""",
        "garbled": "477",
        "not encoded": "121 129 286 290 606 934",
    },
    "classnk": {
        "file": "classnk-annex-5.3.1.txt",
        "formulas": """
            163 u 185 eps_beta:2 267 y 275 simple_method 287 K_V2 291 K_2_spur 346 y_beta_gear:2 370 f_sh:1
            374 f_sh:2 378 f_sh:3 395 gamma:1 398 gamma:2 405 f_ma:1 426 K_Fbeta:2 458 Y_eps 468 sigma_H
            478 sigma_HO 480 sigma_HO 489 M_1 494 Z_B:3 498 M_2 503 Z_D:3 511 Z_H 531 Z_beta 539 sigma_HP
            606 Z_L 610 C_ZL:1 614 C_ZL:3 626 C_ZV:1 636 Z_R 638 R_Z 646 rho_red 662 Z_W_a:1 664 Z_W_a:2
            665 Z_W_a:3 671 R_zH 704 sigma_F 714 Y_F,s_Fn:1,G,theta:1,E_root 724 d_en 738 q_s 744 rho_F:2
            756 Y_beta 766 Y_B:2 768 Y_B:3 775 Y_B:4 776 Y_B:5 784 eps_alphan 798 sigma_FP 845 Y_deltarelT
            991 HV_min 1005 rho_c 1007 rho_1 1009 rho_2 1011 d_vn1 1017 beta_vb 1023 d_vn2""",
        "garbled": """
            167 169 171 174 176 180 181 189 195 296 297 344 390 420 448 450 454 525 612 622 637 718 722
            732""",
        "not encoded": """
            616 770 1013 1015 1019 1021 1025 1096 1109 1111 1113 1115 1117 1119 1121 1123 1125 1127 1129
            1131""",
    },
}
SWAPS = {
    "digit": [(r"(?<![a-z])\d", lambda digit: str((int(digit) + 1) % 10))],
    "sign": [(r"\+", "-"), ("-", "+"), (r"\\pm", "+"), ("<", ">"), (">", "<"), (r"\\leq?\b", r"\geq "),
             (r"\\geq?\b", "<")],
    "operator": [(r"\\cdot", "+"), (r"\\cdot", "/"), ("/", r"\cdot "), (r"\\cos", r"\sin"),
                 (r"\\sin", r"\tan"), (r"\\tan", r"\cos"), (r"\\sqrt(?!\[)", ""), (r"\\ln", r"\exp"),
                 (r"\^", r"\cdot ")],
    "symbol": [(r"\\alpha", r"\beta"), (r"\\beta", r"\alpha"), (r"\\gamma", r"\beta"), (r"\\pi", r"\beta"),
               (r"(?<![A-Za-z\\])[A-Za-z](?![a-z]{2}|f )", lambda letter: "d" if letter == "u" else "u"),
               (r"(?<=_)n", "t"), (r"(?<=_)t", "n"),
               (r"(?<![A-Za-z])Z(?=_)", "Y"), (r"(?<![A-Za-z])Y(?=_)", "Z")],
}  # fmt: skip
WORDS = re.compile(r"\\(?:text|begin|end)\{[^{}]*\}")


def blocks_of(text, labels):
    """Return the span and our cases for each legible displayed formula that we encode."""
    words = labels["formulas"].split()
    ours = {int(line): cases.split(",") for line, cases in zip(words[::2], words[1::2], strict=True)}
    spans = {text.count("\n", 0, m.start()) + 1: m.span(1) for m in re.finditer(r"\$\$(.+?)\$\$", text)}
    others = {int(line) for kind in ("garbled", "not encoded") for line in labels[kind].split()}
    assert set(spans) == ours.keys() | others, set(spans) ^ (ours.keys() | others)
    return {line: (spans[line], cases) for line, cases in ours.items()}


def copies_of(text, folder, kinds=("docx", "html")):
    (folder / "book.md").write_text(text, encoding="utf-8")
    for kind in kinds:
        command = ["pandoc", "--quiet", "-s", "--mathml", "book.md", "-o", f"book.{kind}"]
        subprocess.run(command, cwd=folder, check=True)
        yield folder / f"book.{kind}"


def outcome(checker, label):
    """Return whether the formula is proved, whether it has an entry that agrees, and why not."""
    name, _, key = label.partition(":")
    result = checker.result(next(item for item in checker.definitions if item.name == name))
    cases = [case for case in result.cases if key in ("", case.key)]
    agrees = result.result == "agrees" or key in [case.key for case in result.proved_cases]
    return agrees or (bool(cases) and all(case.is_formula_proved for case in cases)), agrees, result.reason


def changes_of(latex):
    words = [found.span() for found in WORDS.finditer(latex)]
    for kind, swaps in SWAPS.items():
        for pattern, new in swaps:
            for found in re.finditer(pattern, latex):
                if not any(start <= found.start() < end for start, end in words):
                    put = new(found[0]) if callable(new) else new
                    yield kind, latex[: found.start()] + put + latex[found.end() :]


def changed(text, changes):
    for (start, end), latex in sorted(changes, reverse=True):
        text = text[:start] + latex + text[end:]
    return text


def measure(rule_set, text, blocks, folder):
    """Print how much is proved in each copy, and return the shares."""
    for copy in copies_of(text, folder):
        checker = Checker(rule_set, read_book([copy]))
        found = [(line, label, *outcome(checker, label)) for line in blocks for label in blocks[line][1]]
        proved, agreeing = (sum(row[column] for row in found) for column in (2, 3))
        print(
            f"{rule_set.name} {copy.suffix}: {proved} of {len(found)} formulas proved equal; {agreeing} agree"
        )
        for line, label, is_proved, agrees, reason in found if copy.suffix == ".docx" else ():
            if not agrees:
                print(f"  line {line} {label}: {'proved' if is_proved else 'NOT PROVED'}. {reason}")
        yield agreeing / len(found)


def seed(rule_set, text, blocks, folder, singles, rounds):
    """Yield for each seeded change whether its formula is still said to agree."""
    chance, checker = (
        random.Random(14),
        Checker(rule_set, read_book([next(copies_of(text, folder, ["html"]))])),
    )
    agreeing = {line: [label for label in blocks[line][1] if outcome(checker, label)[1]] for line in blocks}
    trials = [
        (line, kind, latex)
        for line, (span, labels) in blocks.items()
        if agreeing[line] == labels
        for kind, latex in changes_of(text[slice(*span)])
    ]

    def judged(path, picked):
        checker = Checker(rule_set, read_book([path]))
        for line, kind, latex in picked:
            if is_missed := all(outcome(checker, label)[1] for label in agreeing[line]):
                print(f"  SAID TO AGREE ({path.suffix}, line {line}, {kind}): {latex}")
            yield is_missed

    for line, kind, latex in chance.sample(trials, min(singles, len(trials))):
        (folder / "one.md").write_text(changed(text, [(blocks[line][0], latex)]), encoding="utf-8")
        yield from judged(folder / "one.md", [(line, kind, latex)])
    # A symbol changed on the left of one formula and on the right of another would only be renamed.
    trials = [t for t in trials if text[slice(*blocks[t[0]][0])].startswith(t[2].partition("=")[0])]
    for _ in range(rounds):
        picked = {
            agreeing[trial[0]][0].partition(":")[0]: trial for trial in chance.sample(trials, len(trials))
        }
        changes = [(blocks[line][0], latex) for line, _, latex in picked.values()]
        for copy in copies_of(changed(text, changes), folder):
            yield from judged(copy, picked.values())


def main(sources, length=""):
    shares, missed = [], []
    for rules, labels in TEXTS.items():
        rule_set, text = load_rules(rules), Path(sources, labels["file"]).read_text(encoding="utf-8")
        blocks = blocks_of(text, labels)
        with tempfile.TemporaryDirectory() as folder:
            shares += measure(rule_set, text, blocks, Path(folder))
            missed += seed(rule_set, text, blocks, Path(folder), *((10, 1) if length else (250, 4)))
    print(f"{sum(missed)} of {len(missed)} seeded changes were said to agree")
    return int(min(shares) < GOAL or any(missed))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
