"""Results as CSV, TSV and JSON. `encode` runs in the workers; the rest only writes what they made."""

import codecs
import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from typing import Any, BinaryIO

import numpy as np
import orjson

from rulekit.evaluate.batch.column import Array
from rulekit.evaluate.batch.results import Batch, CheckColumn, Labels, RatingColumns
from rulekit.library.ruleset import RuleSet
from rulekit.report.characters import one_line
from rulekit.report.results.layout import Layout, combinations, flagged
from rulekit.report.results.summary import Summary
from rulekit.version import stamped

_ROWS_AT_ONCE = 1024  # whose cells stay in the processor's cache


def _numbers(numbers: Array) -> list[str]:
    """Write numbers in full, with `null` for NaN."""
    text = orjson.dumps(np.ascontiguousarray(numbers), option=orjson.OPT_SERIALIZE_NUMPY)
    return (text[1:-1] + b",").replace(b".0,", b",").decode().split(",")[:-1]


@dataclass(frozen=True)
class Delimited:
    layout: Layout
    delimiter: bytes

    def encode(self, batch: Batch) -> bytes:
        runs = groupby(self.layout.columns(batch), type)
        columns = [self._prepared(list(run), batch.size) for _, run in runs]
        starts = range(0, batch.size, _ROWS_AT_ONCE)
        return b"".join(self._lines([column[at : at + _ROWS_AT_ONCE] for column in columns]) for at in starts)

    def write(
        self, stream: BinaryIO, chunks: Iterable[bytes], rules: Sequence[RuleSet], done: Summary
    ) -> None:
        # Without the byte-order mark, Excel misreads Greek and Japanese.
        stream.write(codecs.BOM_UTF8 + self.delimiter.join(map(self._text, self.layout.headings)) + b"\r\n")
        stream.writelines(chunks)

    def _prepared(self, run: list[Any], size: int) -> Array:
        """Join neighbouring columns of one kind: numbers as a table, and text as its bytes."""
        if isinstance(run[0], np.ndarray):
            return np.column_stack(run)
        if isinstance(run[0], list):
            cells = ([self._text(text) if text else b"" for text in column] for column in run)
            return np.array(list(map(self.delimiter.join, zip(*cells, strict=True))), object)
        which, found = combinations(run, size)
        text = cache(self._text)
        return np.array([self.delimiter.join(map(text, words)) for words in found], object).take(which)

    def _lines(self, columns: Sequence[Array]) -> bytes:
        cells = [column.tolist() if column.dtype == object else self._rows(column) for column in columns]
        return b"\r\n".join([*map(self.delimiter.join, zip(*cells, strict=True)), b""])

    def _rows(self, numbers: Array) -> list[bytes]:
        """Write each row of a table in full, with an empty cell for NaN."""
        text = orjson.dumps(numbers, option=orjson.OPT_SERIALIZE_NUMPY)
        if (numbers == np.floor(numbers)).any():
            text = text.replace(b".0,", b",").replace(b".0]", b"]")
        marks = bytes.maketrans(b",", self.delimiter)
        return text[2:-2].translate(marks, b"nul").split(b"]" + self.delimiter + b"[")

    def _text(self, text: str) -> bytes:
        text = text if text.isprintable() else one_line(text)
        if text.lstrip().startswith(("=", "+", "-", "@")):
            text = f"'{text}"  # or a spreadsheet would run it as a formula
        # Where a spreadsheet splits at another mark, an unquoted one would start a new cell.
        if '"' in text or "," in text or ";" in text:
            text = '"{}"'.format(text.replace('"', '""'))
        return text.encode()


@dataclass(frozen=True)
class Json:
    layout: Layout

    def encode(self, batch: Batch) -> bytes:
        """One design a line."""
        results = _arrays([_result(rating, batch.size) for rating in batch.ratings])
        errors = [batch.errors.get(row) for row in range(batch.size)]
        designs = _objects(
            name=map(_json, batch.names),
            line=_numbers(np.array(batch.lines, float)),
            error=("null" if error is None else _json(error) for error in errors),
            results=("[]" if error else result for error, result in zip(errors, results, strict=True)),
            notes=_notes(batch.unusual, batch.size),
        )
        return ",\n".join(designs).encode()

    def write(
        self, stream: BinaryIO, chunks: Iterable[bytes], rules: Sequence[RuleSet], done: Summary
    ) -> None:
        start = _json(stamped({"rule_sets": [_identity(rule_set) for rule_set in rules]}))
        stream.write(f'{start[:-1]}, "designs": [\n'.encode())
        for index, chunk in enumerate(chunks):
            stream.writelines((b",\n" if index else b"", chunk))
        end = _json(
            {"warnings": list(done.warnings), "assumed": sorted(done.assumed), "unused": done.unused_by_rules}
        )
        stream.write(f"\n], {end[1:]}\n".encode())


def _identity(rule_set: RuleSet) -> dict[str, object]:
    return {
        "rules": rule_set.name,
        "edition": rule_set.manifest.edition or None,
        "fingerprint": rule_set.fingerprint,
        "picked_readings": {
            name: item.reading for name, item in rule_set.definitions.items() if item.reading
        },
    }


def _result(rating: RatingColumns, size: int) -> Iterator[str]:
    checks = {
        name: (
            check.status,
            _objects(
                status=_words(check.status),
                utilisation=_numbers(check.utilisation),
                evidence=_words(check.evidence),
                indicative=_flags(check.indicative),
                lowest=_numbers(check.lowest),
                highest=_numbers(check.highest),
                reason=_words(check.reason),
                estimate=_estimates(check),
                lower_bound=_flags(check.lower_bound),
            ),
        )
        for name, check in rating.checks.items()
        if (check.status != "").any()
    }
    values = {
        name: (column.evidence, _objects(value=_numbers(column.value), evidence=_words(column.evidence)))
        for name, column in rating.values.items()
    }
    return _objects(
        rules=[_json(rating.rules)] * size,
        status=_words(rating.status),
        indicative=_flags(rating.indicative),
        break_even=_numbers(rating.break_even),
        checks=_present(checks, size),
        values=_present(values, size),
        notes=_notes(rating.notes, size),
    )


def _estimates(check: CheckColumn) -> list[str]:
    texts = ["null"] * len(check.estimate)
    if len(rows := np.flatnonzero(~np.isnan(check.estimate))):
        bases = Labels(check.basis.codes.take(rows), check.basis.words)
        found = _objects(utilisation=_numbers(check.estimate.take(rows)), basis=_words(bases))
        for row, text in zip(rows.tolist(), found, strict=True):
            texts[row] = text
    return texts


def _json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False).encode(errors="replace").decode()


def _words(labels: Labels) -> list[str]:
    return Labels(labels.codes, tuple(map(_json, labels.words))).tolist()


def _flags(flags: Array) -> list[str]:
    return Labels(flags.view(np.uint8), ("false", "true")).tolist()


def _notes(notes: dict[str, Array], size: int) -> list[str]:
    which, found = combinations(flagged(notes), size)
    return Labels(which, tuple(_json([word for word in words if word]) for words in found)).tolist()


def _objects(**members: Iterable[str]) -> Iterator[str]:
    template = "{" + ", ".join(f'"{key}": %s' for key in members) + "}"
    return map(template.__mod__, zip(*members.values(), strict=True))


def _arrays(items: Sequence[Iterable[str]]) -> Iterator[str]:
    return (f"[{', '.join(row)}]" for row in zip(*items, strict=True))


def _present(members: dict[str, tuple[Labels, Iterator[str]]], size: int) -> Iterator[str]:
    """Objects that leave a member out in the rows where its label is empty."""

    def entries(key: str, labels: Labels, texts: Iterator[str]) -> Iterator[str]:
        return (word and f"{key}: {text}" for word, text in zip(labels.tolist(), texts, strict=True))

    columns = [entries(_json(key), *member) for key, member in members.items()]
    return ("{" + ", ".join(filter(None, row)) + "}" for row in zip([""] * size, *columns, strict=True))
