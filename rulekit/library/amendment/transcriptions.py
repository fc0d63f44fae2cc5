"""The states through which rulekit's transcription of each bundled clause has gone, for an unchanged text.

A stamp of an earlier state stays current only while the clause is in its last recorded state. So a change by
an edition or an amendment, or any change that nobody has recorded, makes it stale.
"""

import json
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import cache
from typing import NamedTuple

from rulekit.library.amendment import fingerprints
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry

HISTORY = fingerprints.STAMPS / "transcriptions.json"
_OTHERWISE, _REFERS = "otherwise", " refer"


class State(NamedTuple):
    revision: int  # of the history; 0 is the first release
    definition: str
    cites: list[str]
    cases: list[str]  # see `case_prints`
    link: list[str]  # the mathematics, wording and citations that a link to the clause records


History = dict[str, dict[str, list[State]]]  # by rule set and edition, then by `fingerprints.bundled_key`


@cache
def history() -> History:
    return {
        ref: {key: [State(*state) for state in states] for key, states in clauses.items()}
        for ref, clauses in json.loads(HISTORY.read_bytes()).items()
    }


def case_prints(entry: Entry) -> list[str]:
    """Return a short print of each case's condition, marked where the case is a referral."""
    return [
        (fingerprints.digest(["".join(case.when.split())])[:6] if case.when else _OTHERWISE)
        + _REFERS * bool(case.refer)
        for case in entry.clause.all_cases
    ]


def is_current(stamp: str, entries: Sequence[Entry], rule_set: RuleSet) -> bool:
    """Tell whether an `against` stamp was made from the text that these clauses still have."""
    return stamp == fingerprints.fingerprint(entries, rule_set) or any(
        stamp == earlier for earlier, _ in _earlier_stamps(entries, rule_set)
    )


def cases_meant(number: int, stamp: str, entry: Entry, rule_set: RuleSet) -> list[int]:
    """Return the present numbers of what was case `number` when `stamp` was made; none if that is unclear."""
    if stamp != fingerprints.fingerprint([entry], rule_set):
        for earlier, states in _earlier_stamps([entry], rule_set):
            if earlier == stamp and states and 0 < number <= len(states[0].cases):
                return [index + 1 for index in _moved(number - 1, states[0].cases, case_prints(entry))]
    return [number]


def _moved(index: int, old: list[str], new: list[str]) -> Sequence[int]:
    steps = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
    place = next(place for place, step in enumerate(steps) if step[1] <= index < step[2])
    _, start, end, new_start, new_end = steps[place]
    if end - start != new_end - new_start:
        parts = range(new_start, new_end)
        is_split = end - start == 1 and all(
            case.endswith(_REFERS) for case in (old[index], *new[new_start:new_end])
        )
        return parts if is_split else []
    if steps[place][0] != "equal" and old[index] in new:
        return [new.index(old[index])]
    last = first = new_start + index - start
    while old[index] == _OTHERWISE + _REFERS and first and new[first - 1].endswith(_REFERS):
        if new[first - 1] in old:
            break
        first -= 1  # a referral that was split off from the last case
    return range(first, last + 1)


def _earlier_stamps(entries: Sequence[Entry], rule_set: RuleSet) -> Iterator[tuple[str, list[State]]]:
    tracks = [(entry, _track(entry, rule_set)) for entry in entries]
    for revision in sorted({state.revision for _, track in tracks for state in track}):
        present, states = [], []
        for entry, track in tracks:
            # A clause that has no track counts as it stands; one that was transcribed later is left out.
            own = State(0, fingerprints.definition_print(entry, rule_set), list(entry.clause.cites), [], [])
            if so_far := [state for state in track or [own] if state.revision <= revision]:
                present.append(entry)
                states.append(so_far[-1])
        cites = (standard for state in states for standard in state.cites)
        yield fingerprints.combined((state.definition for state in states), present, cites), states


def _track(entry: Entry, rule_set: RuleSet) -> list[State]:
    """Return the recorded states that end in the one that the clause has in this rule set."""
    key = fingerprints.bundled_key(entry)
    now = (fingerprints.definition_print(entry, rule_set), sorted(entry.clause.cites))
    tracks = (clauses[key] for clauses in history().values() if key in clauses)
    return next((track for track in tracks if (track[-1].definition, track[-1].cites) == now), [])


def link_tracks(entry: Entry, document: str) -> list[list[State]]:
    """Return the recorded states of a clause in each edition of a document."""
    key = fingerprints.bundled_key(entry)
    editions = (clauses for ref, clauses in history().items() if ref.partition("@")[0] == document)
    return [clauses[key] for clauses in editions if key in clauses]
