"""One verdict for a whole gearbox, and the rating table of a family."""

import zipfile

import pytest

from rulekit import approve, rate_family
from rulekit.approval.rating_table import capacities
from rulekit.design.importers.gearbox.family import load_family
from rulekit.library.catalogue import load_rules
from rulekit.report import output
from rulekit.report.charts.svg import chart_svg
from rulekit.report.views.catalogue import catalogue
from rulekit.report.views.dossier.modes import flow_chart
from tests.approval.cases import entered, example, json_of, saved
from tests.guides import run_command

WEAK_ASTERN = example("reverse-reduction", {"gears.astern pinion.b": 40})


def test_the_verdict_names_the_mesh_and_the_mode_that_govern(tmp_path):
    governing = approve(WEAK_ASTERN, "classnk").governing
    assert (governing.mesh, governing.mode, governing.check.status) == ("astern", "astern", "fail")
    file = saved(tmp_path, WEAK_ASTERN)
    (verdict,) = json_of("rate", file, "--rules", "classnk")["verdicts"]
    assert (verdict["status"], verdict["governing"]["mesh"], verdict["governing"]["mode"]) == (
        "fail",
        "astern",
        "astern",
    )
    run = run_command("rate", file, "--rules", "classnk")
    assert run.status == 1 and "(mesh 'astern', mode 'astern') fails" in " ".join(run.output.split())


def test_a_remedy_can_be_entered_and_holds_in_every_mode():
    wider = next(
        remedy for remedy in approve(WEAK_ASTERN, "iacs-m56").remedies.found if remedy.id == "face-width"
    )
    changes = {change.key: change.after for change in wider.changes}
    assert "gears.astern pinion.b" in changes and "gears.transfer driver.b" not in changes
    again = approve(entered(WEAK_ASTERN, changes), "iacs-m56")
    assert again.status == wider.status
    assert again.governing.check.utilisation == pytest.approx(wider.verdicts[0].governing.check.utilisation)


def test_the_limit_raises_every_power_of_every_mode_and_the_shaft_with_them():
    data = example("twin-input", {"gears.main wheel.shaft_diameter": 300, "gears.main wheel.shaft_span": 200})
    approval = approve(data, "lr")
    assert approval.together.limit.place.check == "wheel.shaft"
    factor = approval.max_power / 4800
    for mode in data["modes"].values():
        outputs = mode["outputs"].values() if isinstance(mode["outputs"], dict) else ()
        for port in (port for port in (*mode["inputs"].values(), *outputs) if port and "P" in port):
            port["P"] *= factor
    margins = approve(data, "lr").verdicts[0].margins
    assert max(margin.check.utilisation for margin in margins) == pytest.approx(1)


def test_the_working_is_shown_for_the_modes_that_govern_and_for_any_with_a_finding_of_its_own():
    def shown(data):
        return [(own.mesh, own.mode) for own in approve(data, "lr").in_detail.assembly.members]

    usual = [("port", "full speed"), ("starboard", "full speed"), ("take-off", "harbour")]
    assert shown("twin-input") == usual
    with_given = shown(example("twin-input", {"modes.one engine.given": {"K_A": 1.01}}))
    assert set(with_given) == {*usual, ("starboard", "one engine")}


def test_the_diagram_shows_the_power_and_keeps_a_user_s_words_as_text():
    data = example("twin-input")
    data["meshes"]["<b>&"] = data["meshes"].pop("take-off")
    assembly = approve(data, "classnk").assembly
    chart = flow_chart(assembly, assembly.modes[1])
    assert chart.arrows["port pinion shaft", "propeller"].detail == "1600 kW"
    assert "&lt;b&gt;&amp;" in chart_svg(chart).text


@pytest.mark.parametrize(("kind", "teeth", "speed"), [("bevel", (20, 40), 500), ("worm", (2, 40), 50)])
def test_a_bevel_or_worm_stage_passes_its_load_on_and_keeps_the_whole_from_passing(
    kind, teeth, speed, tmp_path
):
    data = example("two-stage", {"stages.planetary": None, "P": 100})
    first = {"kind": kind, "driver": {"z": teeth[0]}, "driven": {"z": teeth[1]}}
    data["stages"] = {"angle": first, **data["stages"]}
    approval = approve(data, "classnk")
    ((member, rating),) = approval.verdicts[0].members
    assert (member.design.inputs["n_1"], member.design.inputs["P"], rating.status) == (speed, 100, "pass")
    assert (approval.status, approval.not_rated[0].mesh) == ("refer", "angle")
    file = saved(tmp_path, data)
    assert run_command("rate", file, "--rules", "classnk", "--strict").status == 1
    found = json_of("approve", file, "--rules", "classnk")
    assert found["status"] == found["results"][0]["status"] == "refer"
    assert found["not_rated"][0]["mesh"] == "angle" and "'angle'" in found["power_limit"]["estimate"]["basis"]


def test_a_mesh_that_no_mode_loads_keeps_the_whole_from_passing():
    approval = approve(example("reverse-reduction", {"modes.astern": None}), "classnk")
    assert approval.status == "refer"
    assert [gap.mesh for gap in approval.not_rated] == ["transfer", "astern"]


SMALL_FAMILY = example("reduction-family", {"family.speeds": [750, 1200]})
SMALL_FAMILY["family"]["ratios"] = SMALL_FAMILY["family"]["ratios"][::-3]


def test_each_cell_of_a_rating_table_is_the_limit_of_that_gearbox():
    cells = rate_family(SMALL_FAMILY, "classnk")
    assert [(cell.ratio, cell.speed) for cell in cells] == [
        (97 / 39, 750),
        (97 / 39, 1200),
        (109 / 27, 750),
        (109 / 27, 1200),
    ]
    for cell, (pinion, wheel) in zip(cells, [(39, 97)] * 2 + [(27, 109)] * 2, strict=True):
        changes = {"stages.main.driver.z": pinion, "stages.main.driven.z": wheel, "family": None}
        alone = approve(entered(SMALL_FAMILY, changes | {"n_in": cell.speed, "P": cell.max_power}), "classnk")
        assert alone.leading.check.figure == pytest.approx(1)
        assert bool(cell.max_power_basis) == (alone.status == "refer")
    assert [bool(cell.max_power_basis) for cell in cells] == [False, True, False, False]


def test_the_catalogue_page_keeps_its_qualifiers_in_each_format(tmp_path):
    rule_set = load_rules("classnk")
    family = load_family(SMALL_FAMILY, rule_set.vocabulary)
    document = catalogue(family, capacities(family, [rule_set]))
    for suffix in ("html", "md", "csv", "json", "docx", "xlsx"):
        output.write(document, path := tmp_path / f"page.{suffix}", output.Options())
        if suffix in ("docx", "xlsx"):
            with zipfile.ZipFile(path) as archive:
                content = b"".join(map(archive.read, archive.namelist()))
        else:
            content = path.read_bytes()
        assert b"indicative" in content and b"estimate" in content


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"family": None}, "describes no family"),
        ({"family.speeds": 750}, "must list"),
        ({"family.speeds": ["fast"]}, "fast"),
        ({"family.ratios": [3.5]}, "key: value"),
        ({"family.ratios": [{"stages.main.driver.zz": 30}]}, "in ratio 1 of the family"),
        ({"family.ratios": [{}, {"stages.main.driven.z": 150}]}, "in ratio 2 of the family"),
    ],
)
def test_a_fault_in_a_family_is_named(changes, message, tmp_path):
    run = run_command("family", saved(tmp_path, entered(SMALL_FAMILY, changes)), "--rules", "classnk")
    assert run.status == 2 and message in run.output
