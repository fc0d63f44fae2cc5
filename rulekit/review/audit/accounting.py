"""Finds the clauses, tables and equations of a text, and which of them no entry accounts for."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rulekit.files.errors import InputError
from rulekit.library.clause import Source
from rulekit.library.definitions import cases_by_reading
from rulekit.library.manifest import SourceText
from rulekit.library.source import Entry

USUAL_PARTS = {
    "clause": r"^[#*\s]*(\d+(?:\.\d+)+)\.?\**(?:\s+[A-Z]|\*)",
    "table": r"\bTable (\d+(?:[.-]\d+)*)",
}
_TABLE_NAME = re.compile(r"\btables? +[\w.-]+(?:(?:, *| and )[\dIVX][\w.-]*)*", re.IGNORECASE)


@dataclass(frozen=True)
class Part:
    kind: str
    number: str  # nothing for a heading
    line: int
    last_line: int = 0  # of a clause or heading: the line before the next

    @property
    def name(self) -> str:
        return f"{self.kind.capitalize()} {self.number}" if self.number else "The part under this heading"


def parts_of(lines: Sequence[str], text: SourceText) -> list[Part]:
    patterns = {kind: _compiled(kind, pattern) for kind, pattern in (text.parts or USUAL_PARTS).items()}
    sections: dict[int, Part] = {}
    mentioned: dict[tuple[str, str], Part] = {}
    for line, content in enumerate(lines, start=1):
        for kind, pattern in patterns.items():
            for match in pattern.finditer(content):
                part = Part(kind, "" if kind == "heading" else match.group(1) or "", line)
                if kind in ("table", "equation"):
                    mentioned.setdefault((kind, part.number), part)
                elif kind == "clause" or line not in sections:
                    sections[line] = part
    ends = [*(line - 1 for line in sections), len(lines)][1:]
    spans = [replace(part, last_line=end) for part, end in zip(sections.values(), ends, strict=True)]
    with_a_body = [
        part for part in spans if part.number or any(map(str.strip, lines[part.line : part.last_line]))
    ]
    return sorted([*with_a_body, *mentioned.values()], key=lambda part: part.line)


def _compiled(kind: str, pattern: str) -> re.Pattern[str]:
    try:
        compiled = re.compile(pattern)
    except re.error as error:
        raise InputError(f"the pattern for '{kind}' is not valid ({error})", fix="Correct it") from None
    if kind != "heading" and not compiled.groups:
        raise InputError(f"the pattern for '{kind}' marks no number", fix="Put the number in brackets")
    return compiled


def sources_of(entry: Entry) -> Iterator[Source]:
    clause = entry.clause
    cases = (case for cases in cases_by_reading(clause).values() for _, case in cases)
    found = (clause.source, *(case.source for case in cases), *(limit.source for limit in clause.limits))
    yield from dict.fromkeys(source for source in found if source)


def unaccounted(parts: Sequence[Part], entries: Sequence[Entry]) -> list[Part]:
    """Find the parts of a text left out. A heading, or a number used twice, needs its lines cited."""
    repeated = Counter((part.kind, part.number) for part in parts)
    accounts = [
        (
            "; ".join((entry.clause.clause, *entry.clause.also, *map(_table_name, sources_of(entry)))),
            {line for source in sources_of(entry) for line in source.line_numbers},
        )
        for entry in entries
    ]

    def is_accounted_for(part: Part) -> bool:
        span = range(part.line, part.last_line + 1)
        if not part.number:
            # A citation that only runs over the heading's line does not deal with what follows it.
            return any(not cited.isdisjoint(span[1:]) for _, cited in accounts)
        is_unique = repeated[part.kind, part.number] == 1
        return any(
            _names(said, part) and (is_unique or not cited.isdisjoint(span)) for said, cited in accounts
        )

    return [part for part in parts if not is_accounted_for(part)]


def _table_name(source: Source) -> str:
    return source.table if not source.table or _TABLE_NAME.match(source.table) else f"Table {source.table}"


def _names(said: str, part: Part) -> bool:
    number = re.escape(part.number)
    if part.kind == "table":
        return any(re.search(rf" {number}(?![\w-]|\.\d)", name) for name in _TABLE_NAME.findall(said))
    if part.kind == "equation":
        return bool(re.search(rf"(?<!\w)\({number}\)|\b[Ee]q(?:uation|\.)? {number}\b", said))
    # Naming 4.3.2 accounts for the heading 4.3 above it too.
    return bool(re.search(rf"(?<![\w.-]){number}(?!\w)", _TABLE_NAME.sub("", said)))
