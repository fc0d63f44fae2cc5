"""The columns of a table of results."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from operator import attrgetter
from typing import cast

import numpy as np

from rulekit.evaluate.batch.column import Array, distinct
from rulekit.evaluate.batch.results import Batch, Labels, RatingColumns
from rulekit.files.errors import InputError
from rulekit.model.ties import COMPARE
from rulekit.report.views.verdict_wording import basis_sentence

# Numbers, with NaN for an empty cell; a few words over many rows; or any text.
Content = Array | Labels | list[str]
_Maker = Callable[[RatingColumns], Content]
_MAX_KEY = 2**40


@dataclass(frozen=True)
class Layout:
    """Each member has an item for each rule set."""

    rules: Sequence[str]
    checks: Sequence[Sequence[str]]
    values: Sequence[Sequence[str]]

    def __post_init__(self) -> None:
        if twice := [name for name, count in Counter(self.rules).items() if count > 1]:
            problem = f"two rule sets are named {twice[0]}, and their columns could not be told apart"
            raise InputError(problem, fix="Leave one out, or give your own another id")

    @property
    def headings(self) -> list[str]:
        return list(self.makers())

    def columns(self, batch: Batch) -> Iterator[Content]:
        return (make(batch) for make in self.makers().values())

    def makers(self) -> dict[str, Callable[[Batch], Content]]:
        """By heading."""
        makers: dict[str, Callable[[Batch], Content]] = {
            "name": lambda batch: list(batch.names) or [""] * batch.size,
            "line": lambda batch: np.array(batch.lines or [None] * batch.size, float),
            "error": lambda batch: [batch.errors.get(row, "") for row in range(batch.size)],
        }
        for rules, checks, values in zip(self.rules, self.checks, self.values, strict=True):
            for heading, make in _of_a_rule_set(checks, values).items():
                makers[f"{rules}.{heading}"] = partial(_under, rules, make)
        makers["notes"] = lambda batch: _listed(flagged(batch.unusual), batch.size)
        # These come last, as programs may read the columns above by their positions.
        for rules, checks in zip(self.rules, self.checks, strict=True):
            for name in checks:
                makers[f"{rules}.{name}.estimate"] = partial(
                    _under, rules, partial(_of_a_check, name, "estimate")
                )
        for rules in self.rules:
            makers[f"{rules}.break_even"] = partial(_under, rules, attrgetter("break_even"))
        return makers


def _under(rules: str, make: _Maker, batch: Batch) -> Content:
    return make(batch[rules])


def _of_a_rule_set(checks: Sequence[str], values: Sequence[str]) -> dict[str, _Maker]:
    makers: dict[str, _Maker] = {"status": attrgetter("status"), "indicative": _indicative}
    for name in checks:
        makers[name] = partial(_of_a_check, name, "utilisation")
        makers |= {f"{name}.{key}": partial(_of_a_check, name, key) for key in ("status", "evidence")}
        makers |= {f"{name}.{end}": partial(_open_end, name, end) for end in ("lowest", "highest")}
    for name in values:
        makers[name] = partial(_of_a_value, name, "value")
        makers[f"{name}.evidence"] = partial(_of_a_value, name, "evidence")
    return {**makers, "notes": _notes}


def _of_a_check(name: str, member: str, rating: RatingColumns) -> Content:
    return cast(Content, getattr(rating.checks[name], member))


def _of_a_value(name: str, member: str, rating: RatingColumns) -> Content:
    return cast(Content, getattr(rating.values[name], member))


def _open_end(name: str, end: str, rating: RatingColumns) -> Array:
    check = rating.checks[name]
    return np.where(COMPARE["<"](check.lowest, check.highest), getattr(check, end), np.nan)


def _indicative(rating: RatingColumns) -> Labels:
    rows = {name: check.indicative for name, check in rating.checks.items()}
    return _listed(flagged(rows), len(rating.status), " ")


def _notes(rating: RatingColumns) -> Labels:
    return _listed([_reasons(rating), *flagged(rating.notes)], len(rating.status))


def flagged(texts: Mapping[str, Array]) -> list[Labels]:
    """Each text in the rows that it concerns."""
    return [Labels(rows.view(np.uint8), ("", text)) for text, rows in texts.items()]


def combinations(many: Sequence[Labels], size: int) -> tuple[Array, list[list[str]]]:
    """For each row which combination of words it has, and the combinations that occur."""
    keys, span = np.zeros(size, np.int64), 1
    for labels in (labels for labels in many if len(labels.words) > 1):
        if span > _MAX_KEY:
            found, keys = distinct(keys)
            span = len(found)
        keys, span = keys * len(labels.words) + labels.codes, span * len(labels.words)
    found, which = distinct(keys)
    samples = np.empty(len(found), np.intp)
    samples[which] = np.arange(size)
    words = [Labels(labels.codes.take(samples), labels.words).tolist() for labels in many]
    return which, [[column[at] for column in words] for at in range(len(found))]


def _listed(many: Sequence[Labels], size: int, separator: str = " | ") -> Labels:
    which, found = combinations(many, size)
    return Labels(which, tuple(separator.join(filter(None, words)) for words in found))


def _reasons(rating: RatingColumns) -> Labels:
    """Each reason once, after the checks that it concerns."""

    def text(words: Sequence[str]) -> str:
        concerned: dict[str, list[str]] = {}
        for name, reason, basis in zip(rating.checks, words[::2], words[1::2], strict=True):
            concerned.setdefault(f"{reason} {basis_sentence([basis])}".strip(), []).append(name)
        return " | ".join(f"{', '.join(names)}: {reason}" for reason, names in concerned.items() if reason)

    said = [labels for check in rating.checks.values() for labels in (check.reason, check.basis)]
    which, found = combinations(said, len(rating.status))
    return Labels(which, tuple(map(text, found)))
