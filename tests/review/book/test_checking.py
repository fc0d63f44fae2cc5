"""Invented clauses in LR's numbering, against the bundled rule set."""

import json
import math

import pytest

from rulekit.library.catalogue import load_rules

Z_EPS = r"""4.4.1 Stress
For spur gears:
$$Z_\epsilon = \sqrt{(4 - \epsilon_\alpha)/3}$$
For helical gears:
$$Z_\epsilon = \begin{cases}
\sqrt{\frac{4-\epsilon_\alpha}{3}(1-\epsilon_\beta) + \frac{\epsilon_\beta}{\epsilon_\alpha}}
& \epsilon_\beta < 1 \\
1/\sqrt{\epsilon_\alpha} & \text{for } \epsilon_\beta \ge 1 \end{cases}$$
"""
Y_BETA = r"""4.5.5 Slope
$$Y_\beta = 1 - \epsilon_\beta \frac{\beta}{120}$$
If $\epsilon_\beta > 1$, then $\epsilon_\beta = 1$. If $\beta > 30°$, then $\beta = 30°$.
"""
Z_BETA = "4.4.1 Stress\n$$Z_\\beta = \\sqrt{\\frac{1}{\\cos\\beta}}$$\n"
TABLE = """4.4.1 Stress
| Strength | C<sub>ZR</sub> |
|---|---|
| σ<sub>H lim</sub> < 850 N/mm² | 0,150 |
| 850 ≤ σ<sub>H lim</sub> ≤ 1200 | 0,32 − 0,0002 σ<sub>H lim</sub> |
| σ<sub>H lim</sub> > 1200 | 0,080 |
"""
GRADES = """4.3.3 Speed
Values of $K_1$ by ISO accuracy grade
| | 3 | 4 | 5 | 6 | 7 | 8 |
| Spur gears | 2,1 | 3,9 | 7,5 | 14,9 | 26,8 | 39,1 |
| Helical gears | 1,9 | 3,5 | 6,7 | 13,3 | 23,9 | 34,8 |
"""
Y_S = r"""4.5.4 Notch
$$Y_s = (1,2 + 0,13L) q_s^{\frac{1}{1,21 + \frac{2,3}{L}}}$$
$$L = S_{Fn}/h_F$$
"""
K_3 = r"""4.3.3 Speed
If $\frac{v z_1}{100}\sqrt{\frac{u^2}{1+u^2}} \le 0,2$ then $K_3 = 2$
If $\frac{v z_1}{100}\sqrt{\frac{u^2}{1+u^2}} > 0,2$ then
$$K_3 = 2,071 - 0,357 \frac{v z_1}{100}\sqrt{\frac{u^2}{1+u^2}}$$
"""
SHAFT = "4.7.3 Shafts\nS<sub>b</sub> = 45 + 0,24 (σ<sub>u</sub> − 400) N/mm²\n"
FAITHFUL = {
    "Z_eps": Z_EPS, "Y_beta": Y_BETA, "Z_beta": Z_BETA, "C_ZR": TABLE, "K_1_spur": GRADES,
    "Y_S": Y_S, "K_3": K_3, "S_b": SHAFT,
}  # fmt: skip


@pytest.mark.parametrize("quantity", FAITHFUL)
def test_a_faithful_clause_agrees(result_of, quantity):
    result = result_of(quantity, FAITHFUL[quantity])
    assert result.result == "agrees", result.reason


@pytest.mark.parametrize(
    ("quantity", "old", "new", "expected"),
    [
        ("Z_eps", "4 - ", "5 - ", "differs"),
        ("Z_eps", "< 1", "< 2", "differs"),
        ("Z_eps", "spur", "bevel", "by_eye"),
        ("Z_eps", "For spur", "Except for spur", "by_eye"),
        ("Z_eps", "For helical", "For internal gears and helical", "by_eye"),
        ("Z_beta", r"\cos", r"\sin", "differs"),
        ("Z_beta", r"\cos\beta", r"\cos\beta_b", "differs"),
        ("Z_beta", r"\cos\beta", r"\cos\xi", "by_eye"),
        ("Z_beta", "}}$$", "}}$$ for bevel gears", "by_eye"),
        ("Z_beta", "}}$$", "}}$$ for $\\beta < 20°$", "by_eye"),
        ("Z_beta", "}}$$", "}}$$ times the factor above", "by_eye"),
        ("Z_beta", "}}$$", "}}$$, but not more than 1,05", "by_eye"),
        ("Z_beta", "}}$$", "}}$$\nThis value is not to exceed 1,05.", "by_eye"),
        ("Z_beta", "}}$$", "}}$$\n$$+ 0,1$$", "differs"),
        ("Z_beta", "}}$$", "}}$$\nbut $Z_\\beta \\le 1,05$", "by_eye"),
        ("Z_beta", "}}$$", "}}$$\n$Z_\\beta$ is not to be taken as more than 1,05.", "by_eye"),
        ("Z_beta", "}}$$", "}}$$\nIf $\\beta > 25°$, then $\\beta = 25°$.", "by_eye"),
        ("Z_beta", "}}$$", "}}$$\n$$Z_\\beta = 1$$", "by_eye"),
        ("Z_beta", "}}$$", "}}$$\n$Z_\\beta$ = ![](other.png)", "by_eye"),
        ("Z_beta", "}}$$", "}}$$. This value is at most 1,05.", "by_eye"),
        ("Z_beta", "}}$$", "}}$$\nHere $\\beta$ is not to be taken as more than 25°.", "by_eye"),
        ("Z_beta", "}}$$", "}}$$ in per cent", "by_eye"),
        ("Z_beta", "4.4.1", "4.9.1", "by_eye"),
        ("Z_beta", "Z_", "X_", "not_found"),
        ("Y_beta", "120", "125", "differs"),
        ("Y_beta", r"\beta = 30", r"\beta = 35", "by_eye"),
        ("Y_beta", r"\beta > 30", r"\beta < 30", "by_eye"),
        ("C_ZR", "0,080", "0,090", "differs"),
        ("C_ZR", "< 850", "< 800", "by_eye"),
        ("K_1_spur", "14,9", "14,8", "differs"),
        ("K_1_spur", "Spur", "Bevel", "by_eye"),
        ("Y_S", "S_{Fn}/h_F", "h_F/S_{Fn}", "differs"),
        ("K_3", "> 0,2", "> 0,3", "by_eye"),
        ("S_b", "N/mm²", "kN/mm²", "by_eye"),
        ("S_b", "400", "1,400", "differs"),
        ("S_b", "0,24 (σ<sub>u</sub> − 400)", "1,240 (σ<sub>u</sub> − 400)", "by_eye"),
    ],
)
def test_a_changed_clause_never_agrees(result_of, quantity, old, new, expected):
    assert old in FAITHFUL[quantity]
    result = result_of(quantity, FAITHFUL[quantity].replace(old, new, 1))
    assert result.result == expected, result.reason


def test_a_difference_has_the_books_formula_and_a_true_witness(result_of):
    result = result_of("Z_beta", "4.4.1 Stress\n$$Z_\\beta = \\sqrt{\\cos\\beta}$$")
    cosine = math.cos(math.radians(result.witness.inputs["beta"]))
    assert [case.value for case in result.book_cases] == ["sqrt(cos(beta))"]
    assert (result.witness.ours, result.witness.book) == pytest.approx((cosine**-0.5, cosine**0.5))


def test_the_books_version_keeps_its_limits_and_the_cases_that_agree(result_of):
    (case,) = result_of("Y_beta", Y_BETA.replace("120", "125")).book_cases
    assert case.value == "1 - min(eps_beta, 1)*(min(beta, 30)/125)"
    cases = result_of("Z_eps", Z_EPS.replace("4 - ", "5 - ")).book_cases
    assert [case.value for case in cases[::2]] == ["sqrt((5 - eps_alpha)/3)", "sqrt(1/eps_alpha)"]


def test_a_lost_formula_comes_back_ready_for_an_amendment(result_of, book_file):
    result = result_of("backlash_min", "4.12.1 Play\n$$j_{n} = \\frac{a \\alpha_n}{80\\,000} + 0,2$$ mm")
    assert result.result == "differs"
    (case,) = result.book_cases
    assert case.value == "a*alpha_n/80000 + 0.2"
    change = {
        "replace": "backlash_min",
        "formula": case.value,
        "reason": "From the book.",
        "citation": "A book",
    }
    text = f"format: 1\nid: mine\ntitle: Mine\namends: lr\nchanges: [{json.dumps(change)}]"
    assert load_rules(book_file(text, "mine.yaml")).definitions["backlash_min"].uses == {"a", "alpha_n"}


def test_a_lost_formula_may_have_words_for_its_left_side(result_of):
    result = result_of("d_quill", r"4.7.7 Least diameter = $99 \sqrt[3]{\frac{390 P}{R \sigma_u}}$ mm")
    assert result.book_formula == "99*cbrt(390*pinion.shaft_power/(n_1*sigma_u_quill))"


@pytest.mark.parametrize("ending", ["$$ (12)", r"\quad (12)$$", r"\tag{12}$$", ".$$", "$$, where"])
def test_what_ends_an_equation_is_no_factor(result_of, ending):
    assert result_of("Z_beta", Z_BETA.replace("}}$$", "}}" + ending)).result == "agrees"


def test_one_end_of_a_range_does_not_confirm_the_range(result_of):
    book = "M56.2.13 Margin\n$S_H = 1.20$ for main propulsion gears\n$S_H = 1.15$ for auxiliary gears"
    assert result_of("S_H", book, "iacs-m56").result == "by_eye"
    assert result_of("S_H", book.replace("M56.2.13", "1.6.3"), "classnk").result == "agrees"


def test_what_was_not_checked_is_said(result_of):
    assert "limits of validity" in " ".join(result_of("Y_S", Y_S).unchecked)
    assert dict(result_of("C_ZR", TABLE).read_as) == {"sigma_Hlim": "sigma_Hlim_soft"}


def test_the_command_reads_several_files(book_file, command):
    _, printed = command("book", "lr", book_file(Z_BETA), book_file(SHAFT, "shafts.txt"), "--json")
    results = {row["quantity"]: row["result"] for row in json.loads(printed)["formulas"]}
    assert (results["Z_beta"], results["S_b"], results["Y_F"]) == ("agrees", "agrees", "not_found")


@pytest.mark.parametrize(
    "more",
    [
        r"For double helical gears, $Z_\beta$ is 1.",
        r"For double helical gears, $Z_\beta$ is to be halved.",
        r"$Z_\beta$ = unity for internal gears",
        "For double helical gears, 0,9 times this value is to be used.",
        r"This formula applies for $\beta \le 20°$ only.",
        r"For internal gears, $\beta_b$ is to be used in place of $\beta$.",
        r"Here $\beta$ is in radians.",
        r"where $\beta = \beta_b$",
        r"$$Z_\beta^2 = \cos\beta$$",
        r"$$Z_\beta \approx 1 \quad (\beta < 10°)$$",
        r"$$Z_{\beta 2} = 1$$",
        r"$$1,1 \quad (\beta > 30°)$$",
    ],
)
def test_a_proviso_that_is_not_read_is_left_to_the_eye(result_of, more):
    result = result_of("Z_beta", Z_BETA + more)
    assert (result.result, result.proved_cases) == ("by_eye", ())


@pytest.mark.parametrize(
    "heading", ["For spur gears:", "For bevel gears:", "The following formula applies only to turbines."]
)
def test_a_heading_limits_a_lone_formula(result_of, heading):
    assert result_of("Z_beta", Z_BETA.replace("\n", f"\n{heading}\n", 1)).result == "by_eye"


RIM = r"""M56.3.6 Rim
a) for external gears:
$$Y_B = 1 \quad (s_R/h \ge 1.2)$$
$$Y_B = 1.6 \ln(2.242 h/s_R) \quad (0.5 < s_R/h < 1.2)$$
b) for internal gears:
$$Y_B = 1 \quad (s_R/m_n \ge 3.5)$$
$$Y_B = 1.15 \ln(8.324 m_n/s_R) \quad (1.75 < s_R/m_n < 3.5)$$
"""
LOAD = "M56.1.5 Load\n$$F_t = 2000 T_{1,2}/d_{1,2}$$"
STEEL = "M56.2.5 Material\nThe factor, $Z_E$, for steel gears is:\n$$Z_E = 189.8$$"
MESH = r"""1.6.2 Mesh
For spur gears, $Z_B$ is to be taken as 1.0 or as follows, whichever is greater.
$$Z_B = M_1$$
For helical gears with $\epsilon_\beta \ge 1$, the value for $Z_B$ is to be taken as 1.0.
For helical gears with $\epsilon_\beta < 1$, $Z_B$ is to be taken as 1.0 or as follows, whichever is greater.
$$Z_B = M_1 - \epsilon_\beta (M_1 - 1)$$
"""
UNDERLINED = r"""4.5.4 Notch
$$\frac{Y_s = (1,2 + 0,13L) q_s^{\frac{1}{1,21 + \frac{2,3}{L}}}}{L = S_{Fn}/h_F}$$
"""
ROUGHNESS = "1.6.3 Film\n$$R_Z = (R_{Z1} + R_{Z2})/2$$\nFor a mean value, $R_Z = 6 R_a$ may be used."


@pytest.mark.parametrize(
    ("rules", "quantity", "book", "old", "new"),
    [
        ("iacs-m56", "Y_B", RIM, "0.5 <", r"0.5 \le"),
        ("iacs-m56", "F_t", LOAD, "d_{1,2}", "d_1"),
        ("iacs-m56", "F_t", LOAD, "T_{1,2}", "T_1"),
        ("iacs-m56", "Z_E", STEEL, "steel", "bronze"),
        ("classnk", "Z_B", MESH, "1.0 or", "1.1 or"),
        ("classnk", "Z_B", MESH, "greater", "smaller"),
        ("classnk", "Z_B", MESH, "For spur", "For internal"),
        ("classnk", "R_Z", ROUGHNESS, "6 R_a", "7 R_a"),
        ("lr", "Y_S", UNDERLINED, "S_{Fn}/h_F", "h_F/S_{Fn}"),
    ],
)
def test_a_clause_agrees_only_until_it_is_changed(result_of, rules, quantity, book, old, new):
    assert result_of(quantity, book, rules).result == "agrees"
    assert result_of(quantity, book.replace(old, new, 1), rules).result != "agrees"


DEFLECTION = r"""1.5.4 Deflection
For gears with crowning:
$$f_{sh} = 0.012 \frac{F_t K_A K_\gamma K_V \gamma}{b}$$
In all cases $f_{sh}$ is not to be less than that given by the following formula:
![](least.png)
"""


@pytest.mark.parametrize(
    ("rules", "quantity", "book", "keys"),
    [
        ("lr", "Z_eps", Z_EPS, []),
        ("lr", "Z_eps", Z_EPS.replace("4 - ", "5 - "), ["2", "3"]),
        ("lr", "Z_eps", Z_EPS.replace("4 - ", "5 - ") + "but $Z_\\epsilon \\le 0,9$", []),
        ("lr", "K_3", K_3.replace("> 0,2", "> 0,1"), []),
        ("lr", "K_3", K_3.partition("\nIf")[0] + "\n$K_3 = 2$", []),
        ("classnk", "f_sh", DEFLECTION, ["3"]),
        ("classnk", "f_sh", DEFLECTION.replace("less", "more"), []),
        ("classnk", "f_sh", DEFLECTION.replace("crowning", "end relief"), []),
        ("classnk", "f_sh", DEFLECTION + "$$f_{sh} = 3$$", []),
    ],
)
def test_a_case_agrees_alone_only_if_nothing_else_bears_on_it(result_of, rules, quantity, book, keys):
    assert [case.key for case in result_of(quantity, book, rules).proved_cases] == keys


def test_a_proved_case_has_its_own_entry_and_lifts_nothing(book_file, command):
    book = book_file(Z_EPS.replace(r"\sqrt{(4 - \epsilon_\alpha)/3}", r"\xi"))
    data = json.loads(command("book", "lr", book, "--json")[1])
    results = {row["quantity"]: row["result"] for row in data["formulas"] if "Z_eps" in row["quantity"]}
    assert results == {"Z_eps": "by_eye", "Z_eps:2": "agrees", "Z_eps:3": "agrees"}
    left = {row["quantity"]: row["cases"] for step in data["steps"] for row in step["formulas"]}
    assert left["Z_eps"] == ["1", "2", "3"]


def test_a_witness_gives_our_own_constants_their_true_values(result_of):
    witness = result_of("Z_v", "4.4.1 Stress\n$$Z_v = 0,9 + 0,01 v$$").witness
    assert "C_ZV" not in witness.inputs and 0.85 < witness.ours < 1.2
