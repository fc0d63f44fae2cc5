"""Rates a table and writes its results as they come, whole or not at all."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO, Protocol

from rulekit.evaluate.batch.results import Batch
from rulekit.evaluate.batch.tables import TableRating
from rulekit.files.errors import InputError
from rulekit.library.ruleset import RuleSet
from rulekit.report.results.layout import Layout
from rulekit.report.results.summary import Summary
from rulekit.report.results.text_formats import Delimited, Json

SUFFIXES = (".csv", ".tsv", ".xlsx", ".json")
Progress = Callable[[int, float], None]  # the designs so far, and their share of the file if that is known


class Format(Protocol):
    def encode(self, batch: Batch) -> Any: ...

    def write(self, stream: BinaryIO, chunks: Iterable[Any], rules: Sequence[RuleSet], done: Summary) -> None:
        """`done` is complete once the chunks are."""


def suffix_of(output: Path) -> str:
    if output.suffix.lower() not in SUFFIXES:
        fix = f"End its name in {', '.join(SUFFIXES[:-1])} or {SUFFIXES[-1]}"
        raise InputError("is not a kind of file that results can be written to", file=output, fix=fix)
    return output.suffix.lower()


def _format(suffix: str, layout: Layout) -> Format:
    if suffix == ".xlsx":
        from rulekit.report.results.spreadsheet import Spreadsheet

        return Spreadsheet(layout)
    return Json(layout) if suffix == ".json" else Delimited(layout, b"," if suffix == ".csv" else b"\t")


@dataclass(frozen=True)
class _Encoder:
    format: Format | None

    def __call__(self, batch: Batch) -> tuple[Any, Summary]:
        return self.format and self.format.encode(batch), Summary.of(batch)


def rate_to(
    target: tuple[BinaryIO, str] | None,
    table: Path,
    rule_sets: Sequence[RuleSet],
    values: Sequence[str],
    workers: int,
    progress: Progress,
) -> Summary:
    """`target` is a stream with the suffix of its format; without one, only the summary is made."""
    rating = TableRating(table, rule_sets, values)
    rule_sets, summary = rating.rule_sets, Summary(rule_sets=rating.rule_sets)
    layout = Layout([rule_set.name for rule_set in rule_sets], rating.checks, rating.values)
    chosen = _format(target[1], layout) if target else None

    def chunks() -> Iterator[Any]:
        for (encoded, part), share in made:
            summary.add(part)
            yield encoded
            progress(summary.size, share)
        if summary.bad == summary.size:
            raise InputError(
                f"no design in it can be rated. The first fault: {summary.errors[0]}", file=table
            )

    with closing(rating.chunks(_Encoder(chosen), workers)) as made:
        if target and chosen:
            chosen.write(target[0], chunks(), rule_sets, summary)
        else:
            list(chunks())
    return summary
