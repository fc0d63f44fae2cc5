import pytest

from rulekit.amendment.changes import paired
from rulekit.design.loading import load_design
from rulekit.evaluate.rating import rate_design
from rulekit.files.errors import InputError
from rulekit.library.catalogue import load_amendment, load_rules
from tests.amendment.drafts import entry, value
from tests.small_rules import MANIFEST, small_rules


@pytest.mark.parametrize(
    ("rules", "expected"),
    [("iacs-m56@corr1", 1.188), ("iacs-m56@corr2", 1.188), ("iacs-m56@corr3", 1.135), ("iacs-m56", 1.135)],
)
def test_the_hardness_ratio_factor_of_the_nrel_ring(rules, expected):
    rating = rate_design(load_design("tests/reference/nrel-stage-1-ring.yaml"), load_rules(rules))
    assert rating.values["wheel.Z_W"].number == pytest.approx(expected, abs=5e-4)
    assert rating.rule_set.name == rules


@pytest.mark.parametrize(("roughness", "held"), [(1.0, 3), (8.0, 8), (30.0, 16)])
def test_corr3_holds_the_equivalent_roughness_between_3_and_16(roughness, held):
    """With these inputs every other factor of the formula is 1."""
    inputs = {
        "pinion__Rz_flank": roughness,
        "wheel__Rz_flank": roughness,
        "rho_red": 10.0,
        "v": 10.0,
        "nu_40": 150.0,
    }
    assert value(load_rules("iacs-m56@corr2"), "R_zH", **inputs).number == pytest.approx(roughness)
    new = value(load_rules("iacs-m56@corr3"), "R_zH", **inputs)
    assert (new.number, new.evidence, new.clause) == (pytest.approx(held), "printed", "M56.2.11 a)")


@pytest.mark.parametrize(
    ("edition", "changed"), [("corr2", {"K_1_spur": ("citations",)}), ("corr3", {"R_zH": ("mathematics",)})]
)
def test_each_edition_changes_one_clause_and_says_why(edition, changed):
    amended = load_amendment(f"iacs-m56@{edition}")
    assert {
        key: one.aspects for key, one in paired(amended.base, amended.result).items() if one.aspects
    } == changed
    assert all(amended.steps_on(key) for key in changed)


def test_corr1_cites_the_standard_that_corr2_struck_out():
    assert entry(load_rules("iacs-m56@corr1"), "K_1_spur").clause.cites == ("ISO 1328-2:2020",)


@pytest.mark.parametrize(
    ("date", "edition"),
    [
        ("2022-07-01", "corr1"),
        ("2023-02-28", "corr1"),
        ("2023-04-01", "corr2"),
        ("2024", "corr2"),
        ("2025-08", "corr2"),
        ("2025-10-01", "corr3"),
    ],
)
def test_a_date_takes_the_edition_that_applied(date, edition):
    assert load_rules(f"iacs-m56@{date}").ref == f"iacs-m56@{edition}"


@pytest.mark.parametrize(
    ("wanted", "message"),
    [
        ("iacs-m56@2022-06-30", "Rev.3 applied, whose text is not held"),
        ("iacs-m56@2016-01-01", "Rev.2 applied, whose text is not held"),
        ("iacs-m56@1985-01-01", "no edition"),
        ("iacs-m56@2023-03-15", "not known which edition"),
        ("iacs-m56@2025", "not known which edition"),
        ("iacs-m56@2999-01-01", "in the future"),
        ("iacs-m56@2024-02-30", "not a date"),
        ("iacs-m56@rev2", "known by its date only"),
        ("iacs-m56@corr9", "no edition 'corr9'"),
        ("classnk@2024-01-01", "no dates"),
    ],
)
def test_what_is_not_held_is_refused(wanted, message):
    with pytest.raises(InputError, match=message):
        load_rules(wanted)


def own_editions(folder, second):
    small_rules(folder, "- {clause: '1', title: Factor, defines: k, formula: '2'}")
    (folder / "ruleset.yaml").write_text(MANIFEST.replace("id: small", "id: small, edition: a"))
    (folder / "editions").mkdir()
    first = "{id: a, title: A, published: 2020, held: text}"
    (folder / "editions/editions.yaml").write_text(
        f"format: 1\neditions:\n- {first}\n- {{id: b, title: B, {second}}}"
    )


def test_a_users_folder_has_editions_too(tmp_path):
    own_editions(
        tmp_path,
        "published: 2022, held: changes, based_on: a, changes: [{replace: k, formula: 3, reason: r}]",
    )
    assert [value(load_rules(f"{tmp_path}{end}"), "k").number for end in ("", "@a", "@2021-05-05")] == [
        3,
        2,
        2,
    ]


@pytest.mark.parametrize(
    ("second", "message"),
    [
        ("published: 2022, held: changes, based_on: b", "leads to the edition"),
        ("published: 2019, held: date", "out of order"),
        ("published: soon, held: date", "not a date"),
    ],
)
def test_a_wrong_history_is_refused_at_its_line(tmp_path, second, message):
    own_editions(tmp_path, second)
    with pytest.raises(InputError, match=f"line 4: .*{message}"):
        load_rules(tmp_path)
