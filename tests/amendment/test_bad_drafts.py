import pytest

from rulekit.files.errors import InputError
from rulekit.library.amendment.starter import starting_amendment
from rulekit.library.catalogue import amendment_from, load_amendment, load_rules
from tests.amendment.drafts import FIRST_CHANGE_LINE, draft_file, draft_text

SOUND = "reword: Z_H, summary: Words"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("replace: S_HH, formula: 1", "no clause or quantity 'S_HH'. Did you mean 'S_H'?"),
        ("replace: S_H, formula: 1 +", "clause 1.6.3-9"),
        ("replace: S_H, formula: K_AA", "'K_AA' is not defined. Did you mean 'K_A'?"),
        ("replace: S_H, case: 2, formula: nothing", "'nothing' is not defined"),
        ("replace: S_H, formula: pinion.sigma_HP/1000", "depends on itself"),
        ("replace: S_H, formula: HB/200", "has a value for each gear"),
        ("replace: S_H, formula: m_n > 5", "is a condition where a number is needed"),
        ("replace: C_ZL, formula: m_n > 5", "after this change"),
        ("replace: S_H, case: 3, formula: 1", "1 for service == main_propulsion; 2 for service == auxiliary"),
        ("replace: S_H, when: ice_class, formula: 1", "Add 'case'"),
        ("replace: S_H, row: 3, formula: 1", "has no table"),
        ("replace: K_1_spur, row: three, formula: 1", "there is no row 'three'"),
        ("replace: S_H", "'replace' needs"),
        ("replace: S_H, formula: 1, refer: Ask", "cannot share a change"),
        ("replace: S_H, cases: [{value: 1}, {value: 2}]", "only the last case"),
        ("replace: S_H, formula: 1,25", "a comma has cut '25' off"),
        ("cite: ISO 1, instead_of: ISO 1328", "Write it in full: 'ISO 1328-2:2020'"),
        ("replace: S_H, formla: 1", "Did you mean 'formula'?"),
        ("replace: S_H, formula: 1, reason: ' '", "needs a 'reason'"),
        ("replace: S_H, formula: 1, evidence: printed", "needs a 'citation'"),
        ("replace: S_H, cases: [{value: 1, evidence: printed}], reason: r", "not in the new text itself"),
        ("replace: S_H, delete: S_F", "exactly one of"),
        ("replace: pitting, formula: 1", "is a check"),
        ("replace: S_H, limit: 1", "is not a check"),
        ("replace: materials, formula: 1", "has no formula"),
        ("replace: 1.5.4, formula: 1", "Name one of them"),
        ("replace: HV, formula: 1", "is no clause of ClassNK"),
        ("delete: S_H", "clauses still use it: HV_min (D5.3.1(2), Least interior hardness); "),
        ("delete: Z_V", "1 clause still uses it: sigma_HP"),
        ("delete: Z_N", "stands in ISO 6336"),
        ("delete: S_H, formula: 1", "does not go with 'delete'"),
        ("renumber: S_H", "needs 'to'"),
        ("renumber: S_H, to: ''", "needs 'to'"),
        ("add: {clause: '9', title: Again, defines: Z_N, formula: 1}", "already given by clause"),
        ("add: {clause: '9', title: New, defines: k, formula: nothing}", "'nothing' is not defined"),
        ("add: {clause: '9', title: New, refers_to: iso-9}", "no shared clauses"),
        ("cite: ISO 1, instead_of: ISO 1328-2:2019", "Did you mean 'ISO 1328-2:2020'?"),
    ],
)
def test_a_fault_names_the_drafts_file_and_line(tmp_path, change, message):
    path = draft_file(tmp_path, "classnk", SOUND, change, "reword: Z_E, summary: More words")
    with pytest.raises(InputError) as caught:
        load_rules(path)
    assert (caught.value.file, caught.value.place) == (str(path), f"line {FIRST_CHANGE_LINE + 1}")
    assert message in str(caught.value)


def test_two_changes_to_one_clause_are_told_apart():
    text = draft_text(
        "classnk", "replace: S_H, case: 1, formula: nothing", "replace: S_H, case: 2, formula: 1"
    )
    with pytest.raises(InputError, match=f"line {FIRST_CHANGE_LINE}: .*'nothing'"):
        amendment_from(text)


@pytest.mark.parametrize(
    ("amends", "message"),
    [
        ("clasnk", "Did you mean 'classnk'"),
        ("iacs-m56@rev3", "date only"),
        ("gone.yaml", "no file"),
        ("trial.yaml", "circle"),
    ],
)
def test_a_wrong_base_is_reported_at_its_line(tmp_path, amends, message):
    with pytest.raises(InputError, match=f"trial.yaml, line 3: .*{message}"):
        load_rules(draft_file(tmp_path, amends, SOUND))


def test_a_chain_that_loops_is_refused(tmp_path):
    draft_file(tmp_path, "b.yaml", SOUND, name="a")
    draft_file(tmp_path, f"../{tmp_path.name}/a.yaml", SOUND, name="b")
    with pytest.raises(InputError, match="a.yaml → b.yaml → a.yaml"):
        load_rules(tmp_path / "a.yaml")


def test_a_draft_cannot_take_a_published_id(tmp_path):
    with pytest.raises(InputError, match="id of a published rule set"):
        load_rules(draft_file(tmp_path, "classnk", SOUND, name="classnk"))


def test_a_design_is_not_taken_for_an_amendment():
    with pytest.raises(InputError, match="not an amendment file"):
        load_rules("tests/reference/nrel-stage-3.yaml")


def test_a_draft_in_memory_names_no_file(tmp_path):
    with pytest.raises(InputError, match="there is no rule set"):
        amendment_from(draft_text(draft_file(tmp_path, "classnk", SOUND), SOUND))


def test_a_draft_is_told_when_its_clause_has_since_changed(tmp_path):
    path = tmp_path / "draft.yaml"
    path.write_text(starting_amendment(load_rules("iacs-m56@corr2"), ["R_zH", "S_H"]), encoding="utf-8")
    assert not load_amendment(path).outdated
    path.write_text(path.read_text(encoding="utf-8").replace("@corr2", "@corr3"), encoding="utf-8")
    (notice,) = load_amendment(path).outdated
    assert "M56.2.11 a) (R_zH)" in str(notice) and "has changed since" in str(notice)
    with pytest.raises(InputError, match="has changed since"):
        load_rules(path)


def test_renumbering_does_not_put_a_draft_out_of_date(tmp_path):
    draft_file(tmp_path, "classnk", "renumber: S_H, to: '9'", name="base")
    (tmp_path / "draft.yaml").write_text(
        starting_amendment(load_rules("classnk"), ["S_H"], amends="base.yaml")
    )
    assert not load_amendment(tmp_path / "draft.yaml").outdated
