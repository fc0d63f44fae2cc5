"""Stamps outlast rulekit's rewording and better transcriptions, and no change of the text."""

from dataclasses import replace

import pytest

from rulekit.files.yaml_file import parse_yaml
from rulekit.library.amendment import fingerprints, transcriptions
from rulekit.library.amendment.amended import amend
from rulekit.library.amendment.transcriptions import State, case_prints, is_current
from rulekit.library.build import build
from rulekit.library.catalogue import load_rules
from rulekit.library.clause import Case
from rulekit.review.links import check_links
from rulekit.review.record_transcriptions import unrecorded


def entry_of(rule_set, name):
    return next(entry for entry in rule_set.source.entries if entry.id == name)


def stamp_of(rule_set, name):
    return fingerprints.fingerprint([entry_of(rule_set, name)], rule_set)


def transcribed(rule_set, name, **changes):
    """The rule set as it would be after an edit of its bundled file."""
    entries = (
        replace(entry, clause=entry.clause.model_copy(update=changes)) if entry.id == name else entry
        for entry in rule_set.source.entries
    )
    return build(replace(rule_set.source, entries=tuple(entries)))


def amended(base, change):
    return amend(
        base, parse_yaml(f"{{format: 1, id: a, amends: b, changes: [{{{change}, reason: c}}]}}", "d")
    )


def record(monkeypatch, name, *rule_sets):
    entries = [entry_of(rule_set, name) for rule_set in rule_sets]
    track = [
        State(
            number,
            fingerprints.definition_print(entry, rule_set),
            sorted(entry.clause.cites),
            case_prints(entry),
            [],
        )
        for number, (entry, rule_set) in enumerate(zip(entries, rule_sets, strict=True))
    ]
    monkeypatch.setattr(
        transcriptions, "history", lambda: {"x": {fingerprints.bundled_key(entries[0]): track}}
    )


def test_every_bundled_clause_is_recorded_as_it_stands():
    changed = [(ref, key) for ref, key, _ in unrecorded()]
    assert not changed, "If the texts are unchanged, run: python -m rulekit.review.record_transcriptions"


def test_our_rewording_changes_no_stamp_even_under_an_amendment():
    before = load_rules("iacs-m56@corr2")
    after = transcribed(before, "Z_H", title="Other words", summary="And more of them")
    assert stamp_of(after, "Z_H") == stamp_of(before, "Z_H")
    statuses = [
        [state.status for state in check_links(load_rules("classnk"), target).states]
        for target in (before, after)
    ]
    assert statuses[0] == statuses[1]
    drafts = [amended(base, "replace: Z_H, formula: '2'").result for base in (before, after)]
    assert stamp_of(drafts[0], "Z_H") == stamp_of(drafts[1], "Z_H") != stamp_of(before, "Z_H")


def test_a_better_transcription_counts_only_once_it_is_recorded(monkeypatch):
    before = load_rules("iacs-m56@corr2")
    after, stamp = transcribed(before, "Z_H", formula="2.5"), stamp_of(before, "Z_H")
    assert not is_current(stamp, [entry_of(after, "Z_H")], after)
    record(monkeypatch, "Z_H", before, after)
    assert is_current(stamp, [entry_of(after, "Z_H")], after)
    for change in ("replace: Z_H, formula: '2.6'", "reword: Z_H, summary: Mine", "reword: Z_H, cites: ISO 1"):
        draft = amended(after, change).result
        assert not is_current(stamp, [entry_of(draft, "Z_H")], draft)


def test_a_change_follows_its_case_or_is_refused(monkeypatch):
    def with_cases(*cases):
        return transcribed(load_rules("iacs-m56@corr2"), "Z_H", formula=None, cases=cases)

    low, rest = Case(when="beta < 10", value="1"), Case(refer="Ask")
    before = with_cases(low, rest)
    change = f"replace: Z_H, formula: '7', against: '{stamp_of(before, 'Z_H')}'"
    after = with_cases(Case(when="beta < 1", value="0"), low, Case(when="beta > 40", refer="Ask"), rest)
    record(monkeypatch, "Z_H", before, after)
    for case, values in ((1, ["0", "7", None, None]), (2, ["0", "1", "7", "7"])):
        draft = amended(after, f"{change}, case: {case}")
        assert [case.value for case in entry_of(draft.result, "Z_H").clause.cases] == values
        assert not draft.outdated and len(draft.applied) == 1
    after = with_cases(Case(when="beta < 5", value="1"), Case(when="beta < 11", value="2"), rest)
    record(monkeypatch, "Z_H", before, after)
    assert "divided into other cases" in str(amended(after, f"{change}, case: 1").outdated[0])


@pytest.mark.parametrize(("edition", "name"), [("corr1", "K_1_spur"), ("corr2", "R_zH")])
def test_no_state_of_an_older_edition_passes_for_the_newest(edition, name):
    older, newest = load_rules(f"iacs-m56@{edition}"), load_rules("iacs-m56@corr3")
    stamps = [stamp for stamp, _ in transcriptions._earlier_stamps([entry_of(older, name)], older)]
    assert stamps and not any(is_current(stamp, [entry_of(newest, name)], newest) for stamp in stamps)
