"""Rate a table of designs, one in each row, and write every check to a file."""

import sys
import tempfile
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import BinaryIO

from rulekit.cli.json_output import in_ascii
from rulekit.cli.options import add_reading_options, add_rules_option, add_strict_option, rule_sets_from
from rulekit.evaluate.batch.workers import cores
from rulekit.evaluate.value import Status
from rulekit.files.inputs import note_input
from rulekit.files.writing import whole_file
from rulekit.report import output
from rulekit.report.characters import one_line
from rulekit.report.results.in_memory import value_names
from rulekit.report.results.run import Progress, rate_to, suffix_of
from rulekit.report.results.summary import Summary
from rulekit.report.views.batch import batch_document


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("table", type=Path, help="a CSV, TSV or Excel table, a list of designs, or a folder")
    add_rules_option(parser)
    add_reading_options(parser)
    add_strict_option(parser)
    parser.add_argument(
        "--values", metavar="X,Y", action="append", default=[], help="quantities to write beside the checks"
    )
    parser.add_argument(
        "--workers",
        metavar="N",
        type=int,
        default=cores(),
        help="processes to use; one for each core if left out",
    )
    where = parser.add_mutually_exclusive_group()
    where.add_argument("-o", "--output", metavar="FILE", type=Path, help="write .csv, .tsv, .xlsx or .json")
    where.add_argument("--json", action="store_true", help="print JSON and nothing else")


def run(arguments: Namespace) -> int:
    table, file = arguments.table, arguments.output
    suffix = suffix_of(file) if file else ".json"
    note_input(table)  # now, so that it is refused as the output before the long work
    rule_sets = rule_sets_from(arguments)
    values = value_names(arguments.values)
    with ExitStack() as stack:
        stream = (
            stack.enter_context(whole_file(file) if file else _printed()) if file or arguments.json else None
        )
        progress = stack.enter_context(_progress())
        target = (stream, suffix) if stream else None
        summary = rate_to(target, table, rule_sets, values, arguments.workers, progress)
    if not arguments.json:
        output.show(batch_document(table.name, summary, summary.rule_sets, with_rows=not file))
        _report_bad_rows(table, summary)
    if file:
        print(file.resolve())
    passes = (
        summary.counts[index, Status.PASS]
        + summary.counts[index, Status.NOT_APPLICABLE] * rule_set.only_where_it_applies
        for index, rule_set in enumerate(summary.rule_sets)
    )
    return int(arguments.strict and min(passes) < summary.size)


@contextmanager
def _printed() -> Iterator[BinaryIO]:
    """Give a stream whose content goes to standard output, all of it or nothing."""
    with tempfile.TemporaryFile() as held:
        yield held
        held.seek(0)
        sys.stdout.writelines(in_ascii(line.decode()) for line in held)


@contextmanager
def _progress() -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield lambda count, share: None
        return
    from rich import progress as bars
    from rich.console import Console

    columns = (
        bars.TextColumn("{task.description}"),
        bars.BarColumn(),
        bars.TaskProgressColumn(),
        bars.TimeRemainingColumn(),
    )
    # A thread that refreshes the bar would rule out forking the workers.
    options = {"auto_refresh": False, "transient": True, "redirect_stdout": False, "redirect_stderr": False}
    with bars.Progress(*columns, console=Console(stderr=True), **options) as bar:  # type: ignore[arg-type]
        task = bar.add_task("Reading", total=None)
        yield lambda count, share: bar.update(
            task, description=f"{count:,} designs", total=1 if share else None, completed=share, refresh=True
        )


def _report_bad_rows(table: Path, summary: Summary) -> None:
    sys.stdout.flush()
    for error in summary.errors:
        print(one_line(f"{table}, {error}"), file=sys.stderr)
    if (more := summary.bad - len(summary.errors)) > 0:
        print(f"{more:,} more: see the column 'error' of the file that -o writes.", file=sys.stderr)
