"""Records the bundled clauses as better transcriptions of unchanged texts, so that users' stamps hold.

Run it in a checkout with `python -m rulekit.review.record_transcriptions`.
"""

import json
from collections.abc import Iterator

from rulekit.files.writing import write_whole
from rulekit.library.amendment import fingerprints
from rulekit.library.amendment.transcriptions import HISTORY, History, State, case_prints, history
from rulekit.library.catalogue import bundled_ids, editions_of, load_rules
from rulekit.review.links import link_prints


def unrecorded() -> Iterator[tuple[str, str, State]]:
    """Yield the edition, key and state of each bundled clause that differs from its last record."""
    tracks = (track for clauses in history().values() for track in clauses.values())
    revision = 1 + max(track[-1].revision for track in tracks)
    for name in bundled_ids():
        for edition in [f"{name}@{held.id}" for held in editions_of(name) if held.has_text] or [name]:
            rule_set = load_rules(edition)
            for entry, link in link_prints(rule_set):
                definition = fingerprints.definition_print(entry, rule_set)
                state = State(revision, definition, sorted(entry.clause.cites), case_prints(entry), link)
                key = fingerprints.bundled_key(entry)
                track = history().get(rule_set.ref, {}).get(key)
                if not track or track[-1][1:] != state[1:]:
                    yield rule_set.ref, key, state


def record() -> None:
    recorded = history()
    for ref, key, state in list(unrecorded()):
        track = recorded.setdefault(ref, {}).setdefault(key, [])
        print(f"{ref}: {key} {'has changed' if track else 'is added'}")
        track.append(state)
    write_whole(HISTORY, _as_json(recorded).encode(), updating=True)


def _as_json(recorded: History) -> str:
    """Return a line for each clause, so that a change can be reviewed."""
    editions = (
        f"{json.dumps(ref)}: {{\n"
        + ",\n".join(f"{json.dumps(key)}: {json.dumps(track)}" for key, track in clauses.items())
        + "\n}"
        for ref, clauses in recorded.items()
    )
    return "{\n" + ",\n".join(editions) + "\n}\n"


if __name__ == "__main__":
    record()
