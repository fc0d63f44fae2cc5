"""Options that several commands share."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from rulekit.cli.json_output import print_json
from rulekit.design.settings import rules_for
from rulekit.evaluate.value import Status
from rulekit.library.ruleset import RuleSet
from rulekit.library.selection import select_rules
from rulekit.library.vocabulary import load_vocabulary
from rulekit.report import output
from rulekit.report.document import Document
from rulekit.version import stamped

ALL_HELP = "'all' for every current rule set that applies"


def add_rules_option(parser: ArgumentParser, required: bool = False) -> None:
    default = "" if required else f"; {', '.join(load_vocabulary().default_rules)} if left out"
    help_text = f"ids, paths of amendments or rule-set folders, or {ALL_HELP}{default}"
    parser.add_argument("--rules", metavar="A,B", action="append", required=required, help=help_text)


def add_mesh_option(parser: ArgumentParser) -> None:
    parser.add_argument("--mesh", type=int, metavar="N", help="which mesh of a file of stages, from 1")


def add_reading_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--reading",
        metavar="[RULES:]QUANTITY=NAME",
        action="append",
        default=[],
        help="take another reading of a clause ('rulekit show' lists them); may be repeated",
    )
    parser.add_argument("--as-printed", action="store_true", help="undo every correction of the texts")


def add_strict_option(parser: ArgumentParser) -> None:
    help_text = "exit with 1 unless every check passes: refer, depends and a missing input count too"
    parser.add_argument("--strict", action="store_true", help=help_text)


def exit_code(arguments: Namespace, statuses: Iterable[Status]) -> int:
    """Return 1 if any verdict is a failure or, with --strict, anything but a pass."""
    return int(
        any(status != Status.PASS if arguments.strict else status == Status.FAIL for status in statuses)
    )


def _output_path(text: str) -> Path:
    output.format_of(Path(text))  # refuse a wrong extension before any long work
    return Path(text)


def add_output_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        type=_output_path,
        help="write .html, .docx, .pdf, .xlsx, .csv, .md or .json",
    )
    parser.add_argument("--json", action="store_true", help="print JSON and nothing else")
    parser.add_argument("--template", metavar="FILE", type=Path, help="your own Jinja template")
    parser.add_argument("--word-styles", metavar="FILE", type=Path, help="use the styles of this Word file")


def rule_sets_from(arguments: Namespace, names: Sequence[str] | None = None) -> list[RuleSet]:
    """Return the rule sets of `names`, or else of --rules, with the readings that were picked."""
    asked = arguments.rules if names is None else names
    picks, as_printed = getattr(arguments, "reading", ()), getattr(arguments, "as_printed", False)
    return select_rules([asked] if isinstance(asked, str) else asked, picks, as_printed)


def design_rules_from(arguments: Namespace, default: Sequence[str] | None = None) -> list[RuleSet]:
    """Return the rule sets of --rules, or else those that the design's file names, with its readings."""
    return rules_for(arguments.design, arguments.rules, arguments.reading, arguments.as_printed, default)


def deliver(arguments: Namespace, data: Mapping[str, object], make_document: Callable[[], Document]) -> None:
    """Writes the file of -o, prints the JSON of --json, or else shows the document in the terminal."""
    if arguments.output:
        options = output.Options(template=arguments.template, word_styles=arguments.word_styles)
        output.write(replace(make_document(), data=stamped(data)), arguments.output, options)
    if arguments.json:
        print_json(data)
    elif arguments.output:
        print(arguments.output.resolve())
    else:
        output.show(make_document())
