"""Fingerprints of what clauses say, apart from where they stand and how well they are known.

A bundled clause's title, summary and messages are rulekit's words, not the society's. Its fingerprint
takes them as they were first released, so that rewording them leaves users' stamps current.
"""

import hashlib
import json
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from pathlib import Path

from rulekit.files.bundled import RULES
from rulekit.library.amendment.entries import name_of, original_of
from rulekit.library.clause import Clause
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.source import Entry

STAMPS = RULES / "stamps"


def definition_of(entry: Entry, rule_set: RuleSet) -> Definition | None:
    return rule_set.definitions.get(name_of(entry))


def definition_print(entry: Entry, rule_set: RuleSet) -> str:
    """Return the fingerprint of a clause's own mathematics, or nothing if it has none."""
    definition = definition_of(entry, rule_set)
    return definition.fingerprint if definition else ""


def mathematics(entries: Sequence[Entry], rule_set: RuleSet) -> str:
    return _sorted_digest(definition_print(entry, rule_set) for entry in entries)


def words_of(entry: Entry) -> tuple[str, ...]:
    return tuple(text for texts in _words_by_key(entry.clause).values() for text in texts)


def wording(entries: Sequence[Entry]) -> str:
    return digest(sorted("\n".join(_stamped_words(entry)) for entry in entries))


def citations(entries: Sequence[Entry]) -> tuple[str, ...]:
    return tuple(sorted({standard for entry in entries for standard in entry.clause.cites}))


def fingerprint(entries: Sequence[Entry], rule_set: RuleSet) -> str:
    """Return one fingerprint of the mathematics, the wording and the citations."""
    return combined((definition_print(entry, rule_set) for entry in entries), entries, citations(entries))


def combined(definition_prints: Iterable[str], entries: Sequence[Entry], cites: Iterable[str]) -> str:
    return digest([_sorted_digest(definition_prints), wording(entries), *sorted(set(cites))])


def bundled_key(entry: Entry) -> str:
    """Return `FOLDER/ID` for a clause that stems from a bundled rule file, and nothing for a user's."""
    original = original_of(entry)
    folder = _bundled_folder(Path(original.file.file).absolute())
    # A symbol that has since been mapped to the vocabulary keeps the key under which it was released.
    keys = [f"{folder}/{name}" for name in (original.id, original.clause.defines)]
    return folder and next((key for key in keys if key in _first_words()), keys[0])


def digest(lines: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:10]


def _sorted_digest(prints: Iterable[str]) -> str:
    return digest(sorted(filter(None, prints)))


def _words_by_key(clause: Clause) -> dict[str, list[str]]:
    texts: dict[str, Sequence[str | None]] = {
        "title": [clause.title],
        "summary": [clause.summary],
        "out_of_scope": [clause.out_of_scope],
        "referrals": [case.refer for case in clause.cases],
        "messages": [limit.message for limit in clause.limits],
    }
    return {key: [" ".join(text.split()) for text in found if text] for key, found in texts.items()}


def _stamped_words(entry: Entry) -> Iterable[str]:
    """Return the words of a clause that its stamp covers.

    Words that an edition or an amendment has changed count as they stand.
    """
    if not (key := bundled_key(entry)):
        return words_of(entry)
    first, ours = _first_words().get(key, {}), _words_by_key(original_of(entry).clause)
    return (
        text
        for name, texts in _words_by_key(entry.clause).items()
        for text in (first.get(name, ()) if texts == ours[name] else texts)
    )


@lru_cache(maxsize=1000)
def _bundled_folder(file: Path) -> str:
    file = file.resolve()
    return file.relative_to(RULES).parts[0] if RULES in file.parents else ""


@cache
def _first_words() -> dict[str, dict[str, list[str]]]:
    return dict(json.loads((STAMPS / "first-words.json").read_bytes()))
