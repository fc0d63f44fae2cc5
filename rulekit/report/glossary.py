"""The one glossary, and how a report explains each term where the reader first meets it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields, is_dataclass, replace
from typing import NamedTuple

from rulekit.report import document as d
from rulekit.report.prose import joined
from rulekit.report.wording import Wording

_ENTRIES = Wording("glossary")
_SELF_EVIDENT = ("pass", "fail", "missing_input", "not_applicable", "identical", "differs")
_IN_SENTENCES = {
    "indicative": re.compile(r"\bindicative\b", re.IGNORECASE),
    "stand_in": re.compile(r"\bstand-ins?\b", re.IGNORECASE),
    "estimate": re.compile(r"\bestimate[sd]?\b", re.IGNORECASE),
    "reading": re.compile(r"\breadings\b", re.IGNORECASE),
}


class Term(NamedTuple):
    word: str
    meaning: str


def terms() -> dict[str, Term]:
    """Return the glossary in its own order, by keys such as `indicative` and `stand_in`."""
    return {key: _term(key) for key in _ENTRIES.names()}


def meaning(word: str) -> str:
    """Return the meaning of a status, an evidence label or another term; nothing if it has no entry."""
    return _term(key).meaning if (key := _key(word)) in _ENTRIES.names() else ""


def in_one_paragraph(keys: Iterable[str]) -> d.Paragraph:
    entries: list[d.Text] = [[d.Strong(f"{word}: "), meaning] for word, meaning in map(_term, keys)]
    return d.Paragraph(d.Muted(joined(entries, " ")), small=True)


def explained(blocks: Sequence[d.Block], known: set[str] | None = None) -> list[d.Block]:
    """Return the blocks with each term explained once, at the end of the passage that first uses it."""
    known = set(_SELF_EVIDENT) if known is None else known
    result: list[d.Block] = []
    met: set[str] = set()
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        if isinstance(block, d.Section):
            result.append(replace(block, blocks=explained(block.blocks, known)))
            continue
        result.append(block)
        met.update(_used(block))
        if following is None or isinstance(following, d.Section):
            if met & {"indicative", "reconstructed", "lost", "not_established"}:
                met.add("stand_in")  # their meanings use the word
            if fresh := [key for key in _ENTRIES.names() if key in met - known]:
                known.update(fresh)
                result.append(in_one_paragraph(fresh))
    return result


def _key(word: str) -> str:
    return re.sub(r"[ -]", "_", word.lower())


def _term(key: str) -> Term:
    *word, meaning = re.split(r"\s*[:：]\s*", _ENTRIES.plain(key), maxsplit=1)
    return Term(word[0] if word else key, meaning)


def _used(content: object) -> Iterator[str]:
    """Yield the key of each badge, and of each term that a sentence uses."""
    if isinstance(content, d.Badge):
        yield _key(content.text)
    elif isinstance(content, str):
        yield from (key for key, pattern in _IN_SENTENCES.items() if pattern.search(content))
    elif isinstance(content, list | tuple):
        for item in content:
            yield from _used(item)
    elif is_dataclass(content) and type(content).__module__ == d.__name__:
        for field in fields(content):
            yield from _used(getattr(content, field.name))
