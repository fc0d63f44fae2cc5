"""A saved witness is a gear that can be built, and whose rating shows the difference."""

import pytest

from rulekit.design.loading import load_design
from rulekit.evaluate.rating import rate_design
from rulekit.evaluate.value import trace
from rulekit.library.catalogue import load_rules
from tests.guides import run_command


@pytest.mark.parametrize(
    ("first", "second", "name"),
    [("iacs-m56", "classnk", "R_zH"), ("iacs-m56", "classnk", "K_Falpha"), ("lr", "classnk", "f_pb_eff")],
)
def test_the_checks_of_a_saved_witness_use_the_quantity(first, second, name, tmp_path):
    path = tmp_path / "witness.yaml"
    assert run_command("compare", first, second, "--only", name, "--save-witness", path).status == 0
    design = load_design(path)
    ratings = [rate_design(design, load_rules(rules)) for rules in (first, second)]
    assert not design.given
    assert ratings[0].evaluation[name].number != pytest.approx(ratings[1].evaluation[name].number, rel=0.01)
    if name == "R_zH":
        assert ratings[0].evaluation["wheel.Z_W"].number != ratings[1].evaluation["wheel.Z_W"].number
    for rating in ratings:
        checks = (check.value for check in rating.checks.values() if check.value)
        assert name in {value.name for value in trace(*checks)}
        assert not [
            note.text for note in rating.notes if note.kind == "warn" and note.clause == "Design basis"
        ]


def test_no_witness_is_saved_for_a_case_that_no_gear_can_reach(tmp_path):
    (tmp_path / "draft.yaml").write_text(
        "{format: 1, id: low, amends: classnk, changes: [{replace: S_F, reason: Test, cases: ["
        "{when: 'pinion.z > wheel.z', value: '2'}, {when: service == main_propulsion, value: '1.55'},"
        " {value: '1.40'}]}]}"
    )
    path = tmp_path / "witness.yaml"
    run = run_command("compare", "classnk", tmp_path / "draft.yaml", "--only", "S_F", "--save-witness", path)
    assert (run.status, path.exists()) == (2, False)
    assert "no design that can be built" in run.output
