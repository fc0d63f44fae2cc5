import math

import pytest
from lxml import html

from rulekit import approve
from rulekit.design.loading import load_design
from rulekit.library.catalogue import load_rules
from rulekit.library.selection import select_rules
from rulekit.report import output
from rulekit.report.charts import Circle, Polyline
from rulekit.report.views.dossier import dossier
from rulekit.report.views.dossier.drawing import drawings
from rulekit.report.writers.html import fragment
from tests.approval.cases import example, hook_rules, json_of, saved
from tests.guides import run_command, run_guide


def text_of(approval):
    return " ".join(output.render(dossier(approval), "txt").decode().replace("│", " ").split())


@pytest.mark.parametrize("page", ["dual-class", "gearboxes"])
def test_the_commands_of_the_guide_work_as_shown(page, tmp_path):
    assert all(run.output for run in run_guide(f"docs/{page}.md", tmp_path))


def test_json_of_three_rule_sets_agrees_with_their_ratings():
    rules = "lr,iacs-m56,classnk"
    report, ratings = (json_of(command, "tug", "--rules", rules) for command in ("approve", "rate"))
    assert (report["format"], [one["rules"] for one in report["results"]]) == (1, rules.split(","))
    assert [one["status"] for one in report["results"]] == ["fail", "depends", "pass"]
    assert report["max_power"] == pytest.approx(min(one["max_power"] for one in report["results"]))
    assert report["attribution"] == report["results"][1]["attribution"]
    first = ratings["results"][0]["checks"]
    for result, rating in zip(report["results"][1:], ratings["results"][1:], strict=True):
        products = {
            check: math.prod(one["factor"] for one in own) for check, own in result["attribution"].items()
        }
        ratios = {
            check: own["utilisation"] / first[check]["utilisation"] for check, own in rating["checks"].items()
        }
        assert products == pytest.approx(ratios, rel=1e-9)


def test_the_dossier_holds_the_details_the_working_and_the_fingerprints():
    data = example("tug", {"project": {"yard_number": "H-<b>7"}})
    text = text_of(approve(data))
    prints = [load_design(data).fingerprint, *(load_rules(name).fingerprint for name in ("classnk", "lr"))]
    wanted = [
        "H-<b>7",
        "Why LR differs from ClassNK",
        "Calculation to ClassNK",
        "Calculation to LR",
        "Sharp edges",
        *prints,
    ]
    assert [piece for piece in wanted if piece not in text] == []
    assert "not a society's approval" in text and "approved" not in text.partition("What remains open")[0]


@pytest.mark.parametrize(
    ("changes", "rules", "status", "says"),
    [
        ({}, "iacs-m56", 0, "the verdict depends on what the rules leave open"),
        (
            {},
            "iacs-m56",
            0,
            "lenient ends of its ranges, S_H = 1.2 and S_F = 1.55; the strict ends are S_H = 1.4 and S_F = 2",
        ),
        ({"P": 2000}, "lr", 0, "passes. The result is indicative"),
        ({"prime_mover": "steam_turbine"}, "classnk,lr", 0, "a check must be referred to the society"),
        ({"m_n": None}, "classnk,lr", 0, "a check lacks an input"),
        (
            {"P": 2000, "pinion.root_radius": 0.2, "pinion.fillet_radius": 2},
            "classnk,lr",
            1,
            "Only LR checks pinion root fillet radius",
        ),
        ({}, "lr,toms-1973", 1, "σ_FP Permissible root stress: scale"),
    ],
)
def test_what_is_not_a_plain_pass_is_said(changes, rules, status, says, tmp_path):
    design = saved(tmp_path, example("tug", changes))
    run = run_command("approve", design, "--rules", rules, "-o", tmp_path / "d.txt")
    assert run.status == status
    assert says in " ".join((tmp_path / "d.txt").read_text(encoding="utf-8").replace("│", " ").split())


def test_a_picked_reading_moves_the_limit_and_is_named_with_the_verdict():
    picked = approve("tug", select_rules("lr", "f_ma=recalled"))
    assert picked.max_power > approve("tug", "lr").max_power
    assert "Readings picked: f_ma=recalled" in text_of(picked).partition("Margins")[0]


@pytest.mark.parametrize("load", ["w", ""])
def test_a_subject_with_no_remedies_or_drawing_has_a_dossier(load, tmp_path):
    def rules(name, factor):
        clauses = [{"defines": "k", "formula": factor}, {"defines": "f", "formula": "k*w/s^2"}]
        return hook_rules(
            tmp_path, [*clauses, {"check": "strength", "demand": "f", "limit": "10"}], name, load
        )

    approval = approve({"w": 30, "s": 2}, [rules("north", "1.25"), rules("south", "2")])
    data = dossier(approval).data
    assert data["max_power"] == (pytest.approx(20) if load else None)
    assert [(one["quantity"], one["factor"]) for one in data["attribution"]["strength"]] == [
        ("k", pytest.approx(1.6))
    ]
    assert "south: a clause fails" in text_of(approval)


def inside(point, outline):
    x, y = point
    sides = zip(outline, [*outline[1:], outline[0]], strict=True)
    return (
        sum(
            (y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0) for (x0, y0), (x1, y1) in sides
        )
        % 2
        == 1
    )


@pytest.mark.parametrize("name", ["tug", "planet-ring"])
def test_the_drawing_is_to_scale_and_its_teeth_mesh(name):
    member, rating = approve(name, "lr").verdicts[0].members[0]
    shapes = drawings(member, rating.evaluation)[0].chart.shapes
    pinion, wheel = (shape.points for shape in shapes if isinstance(shape, Polyline) and shape.closed)
    small, large = (shape for shape in shapes if isinstance(shape, Circle) and shape.style == "dashed")
    assert 2 * max(math.hypot(*point) for point in pinion) == pytest.approx(
        rating.evaluation["pinion.d_a"].value
    )
    assert abs(large.centre[0]) == pytest.approx(rating.evaluation["a"].value)
    assert large.radius / small.radius == pytest.approx(abs(rating.evaluation["u"].value))
    # The middle of each tip lies in a gap of the mate, and the nearest is inside its tip circle.
    tips = [
        ((x0 + x1) / 2, (y0 + y1) / 2)
        for (x0, y0), (x1, y1) in zip(pinion[4::10], pinion[5::10], strict=True)
    ]
    is_ring = name == "planet-ring"
    assert {inside(tip, wheel) for tip in tips} == {is_ring}
    assert (2 * math.dist(tips[0], large.centre) > rating.evaluation["wheel.d_a"].value) == is_ring


def test_a_study_adds_sweeps_and_names_the_line_of_a_wrong_one(tmp_path):
    study = tmp_path / "study.yaml"
    head = "format: 1\nkind: dossier\ndesign: ferry\nrules: [classnk, lr]\nsweeps:\n"
    study.write_text(head + "  - vary: grade=5:6\n")
    assert [point["inputs"] for point in json_of("report", study)["sweeps"][0]["points"]] == [
        {"grade": 5},
        {"grade": 6},
    ]
    study.write_text(head + "  - vary: grad=5:6\n")
    assert "study.yaml, line 5: 'grad' is not an input" in run_command("report", study, "--json").output


def test_changes_that_pass_only_together_are_not_offered_each_alone():
    text = text_of(approve(example("tug", {"pinion.root_radius": 0.2, "pinion.fillet_radius": 2})))
    assert "larger root radius together with" in text or "together with larger root radius" in text


def test_a_change_that_passes_all_that_can_be_rated_is_not_called_too_little():
    approval = approve(example("tug", {"ice_class": True, "P": 3100}))
    assert [one.status for one in approval.verdicts] == ["refer", "fail"]
    offered, _, too_little = text_of(approval).partition("Not enough alone:")
    assert "The search allowed only for the other checks" in offered
    assert "Larger module" in offered and "larger module" not in too_little


def test_only_figures_of_the_design_as_it_is_open_a_derivation():
    approval = approve("tug")
    page = html.fromstring(f"<main>{fragment(dossier(approval).blocks)}</main>")
    sections = {section[0].text_content(): section for section in page.iter("section")}
    assert not sections["What to change"].xpath(".//@data-key")
    keys = set(page.xpath("//@data-key"))
    assert {"lr:S_F", "lr:wheel.bending"} <= set(sections["Margins"].xpath(".//@data-key"))
    assert {"classnk:wheel.bending", "lr:K_Fbeta"} <= set(page.xpath("//svg//@data-key"))
    ratings = {one.rule_set.name: one for one in approval.ratings(0)}
    assert all(
        ratings[rules].evaluation[name].number is not None for rules, name in (key.split(":") for key in keys)
    )
