"""What rating many designs gives: one array for each thing that a single rating has."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, is_dataclass, replace
from functools import reduce
from typing import Any

import numpy as np

from rulekit.evaluate.batch.column import Array
from rulekit.evaluate.value import Status
from rulekit.library.evidence import Evidence

BAD_ROW = "bad_row"
STATUSES = ("", *map(str, Status), BAD_ROW)  # best first; nothing for a check that was not run
EVIDENCE = ("", *map(str, Evidence))


@dataclass(frozen=True, eq=False)
class Labels:
    """A word for each row, kept as small numbers. `labels == "fail"` gives an array of booleans."""

    codes: Array
    words: tuple[str, ...]

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, row: int) -> str:
        return self.words[int(self.codes[row])]

    def __eq__(self, word: object) -> Array:  # type: ignore[override]
        return self.among(word)

    def __ne__(self, word: object) -> Array:  # type: ignore[override]
        return ~self.among(word)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        return np.asarray(np.array(self.words, object).take(self.codes), dtype)

    def among(self, *words: object) -> Array:
        return np.array([word in words for word in self.words]).take(self.codes)

    def tolist(self) -> list[str]:
        return list(np.asarray(self).tolist())

    def counts(self) -> Counter[str]:
        counts: Counter[str] = Counter()
        for word, count in zip(self.words, np.bincount(self.codes).tolist(), strict=False):
            counts[word] += count
        return +counts


@dataclass(frozen=True, eq=False)
class ValueColumn:
    value: Array  # NaN where there is none
    evidence: Labels


@dataclass(frozen=True, eq=False)
class CheckColumn:
    utilisation: Array  # at the lenient end of any range; NaN where there is none
    status: Labels
    evidence: Labels
    reason: Labels  # why there is no verdict, or what it depends on
    lowest: Array  # of the utilisation, over the ranges that the rule leaves open and all readings
    highest: Array
    estimate: Array  # of a referred check's utilisation; NaN where there is none
    basis: Labels  # what the estimate uses
    lower_bound: Array  # referred, but it fails with the most favourable value that is possible

    @property
    def indicative(self) -> Array:
        """The verdicts that rest on a stand-in for text that is unreadable in our copy."""
        stand_ins = [level for level in Evidence if level.is_stand_in]
        return self.evidence.among(*stand_ins) & ~np.isnan(self.utilisation)


@dataclass(frozen=True, eq=False)
class RatingColumns:
    rules: str
    status: Labels  # the worst of a row's checks
    checks: dict[str, CheckColumn]
    values: dict[str, ValueColumn] = field(repr=False)
    notes: dict[str, Array] = field(repr=False)  # each warning or matter to agree, with the rows it concerns
    assumed: frozenset[str] = field(repr=False)  # what is taken where a row is silent
    unused: frozenset[str] = field(default=frozenset(), repr=False)  # filled columns that no check can read

    @property
    def break_even(self) -> Array:
        """1 ÷ the highest utilisation among a row's indicative checks; NaN where it has none."""
        highest = np.zeros(len(self.status))
        for check in self.checks.values():
            np.maximum(highest, check.utilisation, out=highest, where=check.indicative)
        return 1 / np.where(highest > 0, highest, np.nan)

    @property
    def indicative(self) -> Array:
        none = np.zeros(len(self.status), bool)
        return reduce(np.logical_or, (check.indicative for check in self.checks.values()), none)

    @property
    def estimated(self) -> Array:
        """The rows in which a referred check has an estimate."""
        none = np.zeros(len(self.status), bool)
        estimating = (check for check in self.checks.values() if len(check.basis.words) > 1)
        return reduce(np.logical_or, (~np.isnan(check.estimate) for check in estimating), none)


@dataclass(frozen=True, eq=False)
class Batch:
    size: int
    ratings: tuple[RatingColumns, ...]  # in the order asked for
    errors: dict[int, str] = field(repr=False)  # by row, counted from 0; such a row is not rated
    unusual: dict[str, Array] = field(repr=False)  # inputs outside their usual range, with their rows
    warnings: tuple[str, ...] = ()  # of the table as a whole
    names: Sequence[str] = field(default=(), repr=False)
    lines: Sequence[int | None] = field(default=(), repr=False)  # of the rows in their file

    def __getitem__(self, rules: str) -> RatingColumns:
        return {rating.rules: rating for rating in self.ratings}[rules]


def joined(chunks: Sequence[Batch]) -> Batch:
    if len(chunks) == 1:
        return chunks[0]
    sizes = [chunk.size for chunk in chunks]
    starts = np.cumsum([0, *sizes]).tolist()
    return Batch(
        sum(sizes),
        _joined([chunk.ratings for chunk in chunks], sizes),
        {
            at + row: text
            for at, chunk in zip(starts, chunks, strict=False)
            for row, text in chunk.errors.items()
        },
        _joined([chunk.unusual for chunk in chunks], sizes),
        tuple(dict.fromkeys(warning for chunk in chunks for warning in chunk.warnings)),
        [name for chunk in chunks for name in chunk.names],
        [line for chunk in chunks for line in chunk.lines],
    )


def _joined(parts: Sequence[Any], sizes: Sequence[int], done: dict[object, Any] | None = None) -> Any:
    first, done = parts[0], {} if done is None else done
    if isinstance(first, np.ndarray):
        key = tuple(map(id, parts))  # the ends of a span are often the utilisation itself
        if key not in done:
            done[key] = (
                np.concatenate(parts),
                parts,
            )  # holding the parts keeps their ids from being used again
        return done[key][0]
    if isinstance(first, Labels):
        return _joined_labels(parts)
    if isinstance(first, tuple):
        return tuple(_joined(column, sizes, done) for column in zip(*parts, strict=True))
    if isinstance(first, Mapping):
        keys = dict.fromkeys(key for part in parts for key in part)
        # Only notes come and go between chunks.
        padded = [(part, np.zeros(size, bool)) for part, size in zip(parts, sizes, strict=True)]
        return {key: _joined([part.get(key, none) for part, none in padded], sizes, done) for key in keys}
    if is_dataclass(first) and not isinstance(first, type):
        members = {member.name: [getattr(part, member.name) for part in parts] for member in fields(first)}
        return replace(first, **{name: _joined(column, sizes, done) for name, column in members.items()})
    return frozenset().union(*parts) if isinstance(first, frozenset) else first


def _joined_labels(parts: Sequence[Labels]) -> Labels:
    if all(part.words == parts[0].words for part in parts):
        return Labels(np.concatenate([part.codes for part in parts]), parts[0].words)
    codes = {word: code for code, word in enumerate(dict.fromkeys(w for part in parts for w in part.words))}
    kind = np.min_scalar_type(len(codes))
    recoded = [np.array([codes[word] for word in part.words], kind).take(part.codes) for part in parts]
    return Labels(np.concatenate(recoded), tuple(codes))
