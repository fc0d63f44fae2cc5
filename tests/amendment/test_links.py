import datetime
import json
import shutil

import pytest

from rulekit.files.bundled import RULES
from rulekit.library.catalogue import load_rules
from rulekit.review.links import check_links
from rulekit.review.links_file import read_links
from tests.amendment.drafts import draft, draft_file
from tests.guides import run_command

RESTAMP = "python -m rulekit.review.record_transcriptions"


def having(check, *statuses):
    return {state.link.clause: state.changed for state in check.having(*statuses)}


def test_classnks_links_are_all_current_against_the_edition_that_it_follows():
    check = check_links(load_rules("classnk"), load_rules("iacs-m56@corr1"))
    assert not having(check, "stale", "broken", "unstamped", "followed"), (
        f"After a change of transcription: {RESTAMP}"
    )
    safety = next(state for state in check.states if state.link.clause == "S_H")
    assert (safety.clause.label, safety.target.label) == ("1.6.3-9", "M56.2.13")


@pytest.mark.parametrize(
    ("edition", "stale"),
    [
        ("corr2", {"K_1_spur": ("citations",)}),
        ("corr3", {"K_1_spur": ("citations",), "R_zH": ("mathematics",)}),
    ],
)
def test_newer_editions_make_links_stale(edition, stale):
    assert having(check_links(load_rules("classnk"), load_rules(f"iacs-m56@{edition}")), "stale") == stale


@pytest.mark.parametrize(
    ("change", "stale"),
    [
        ("reword: S_H, summary: Other words", {"S_H": ("wording",)}),
        ("replace: Z_W_b, case: 1, formula: 1.01", {"Z_W": ("mathematics",)}),
        ("reword: face_load_method, cites: ISO 6336-1:2030", {"K_Hbeta": ("citations",)}),
        ("renumber: S_H, to: M56.9", {}),
    ],
)
def test_a_link_watches_words_private_steps_and_referrals_but_not_numbers(change, stale):
    found = having(check_links(load_rules("classnk"), draft("iacs-m56@corr1", change).result), "stale")
    assert stale.items() <= found.items() and bool(found) == bool(stale)


def test_a_link_is_followed_only_by_the_same_change():
    roughness = "R_Z1*(10/rho_red)^0.33*(R_Z1/R_Z2)^0.66/(v*nu_40/1500)^0.33"
    limits = f"replace: R_zH, formula: 'max(3, min({{}}, {roughness}))'"
    right = check_links(draft("classnk", limits.format(16)).result)
    assert (set(having(right, "followed")), set(having(right, "stale"))) == ({"R_zH"}, {"K_1_spur"})
    wrong = check_links(
        draft("classnk", limits.format(15), "cite: ISO 1, instead_of: ISO 1328-2:2020").result
    )
    assert set(having(wrong, "stale")) == {"R_zH", "K_1_spur"}


def test_deleting_a_clause_breaks_its_link_and_renumbering_does_not():
    check = check_links(draft("classnk", "delete: root_scratches", "renumber: S_H, to: '9'").result)
    assert set(having(check, "broken", "unstamped")) == {"root_scratches"}


def statuses(*arguments):
    links = json.loads(run_command("links", *arguments, "--json").output)["links"]
    return {link["quantity"]: link["status"] for link in links}


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_checking_never_writes_and_accepting_records_who_and_when(tmp_path):
    folder = shutil.copytree(RULES / "classnk", tmp_path / "mine")
    record, before = folder / "links" / "iacs-m56.yaml", contents(tmp_path)
    old = read_links(record).links
    assert run_command("links", folder, "--strict").status == 1
    assert run_command("links", folder, "--accept", "R_zH").status == 2
    assert run_command("links", folder, "--accept", "R_zH", "--accept", "R_zz", "--by", "Me").status == 2
    assert contents(tmp_path) == before
    assert run_command("links", folder, "--accept", "R_zH", "--by", 'Rules: "Section" #2').status == 0
    (new,) = set(read_links(record).links) - set(old)
    assert (new.clause, new.edition, new.by, new.on) == (
        "R_zH",
        "corr3",
        'Rules: "Section" #2',
        datetime.date.today(),
    )
    assert [name for name, status in statuses(folder).items() if status != "current"] == ["K_1_spur"]


def test_what_ships_is_not_written_to(tmp_path):
    before = contents(RULES / "classnk" / "links")
    accept = ("links", "classnk", "--accept", "all", "--by", "Me")
    assert "--record" in run_command(*accept).output
    assert run_command(*accept, "--record", tmp_path / "mine.yaml", "--strict").status == 0
    assert set(statuses("classnk", "--record", tmp_path / "mine.yaml").values()) == {"current"}
    assert contents(RULES / "classnk" / "links") == before


def test_a_drafts_acceptances_are_kept_beside_it_and_hold_for_drafts_on_top(tmp_path):
    path = draft_file(tmp_path, "classnk", "reword: S_H, summary: Words", name="first")
    text = path.read_text()
    run_command("links", path, "--accept", "K_1_spur", "--by", "Me")
    assert path.read_text() == text and (tmp_path / "first.links.yaml").is_file()
    assert (
        statuses(draft_file(tmp_path, "first.yaml", "reword: S_F, summary: Words"))["K_1_spur"] == "current"
    )


def test_links_that_nobody_has_accepted_are_not_called_current():
    assert set(statuses("lr").values()) == {"unstamped"}
