"""Check a rule set's formulas against your own copy of the rule book, and keep the result."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from rulekit.cli.options import add_output_options, deliver
from rulekit.design.importers.gearbox import load_meshes
from rulekit.files.errors import InputError
from rulekit.files.inputs import refuse_replacing_input
from rulekit.files.writing import write_whole
from rulekit.library.catalogue import load_rules
from rulekit.report.views.book.checklist import checklist_data, checklist_document
from rulekit.review.book.answers import apply_answers, has_answers, read_checklist
from rulekit.review.book.job import BookJob
from rulekit.review.book.reading import read_book

_FILLED_IN = (".docx", ".xlsx")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("rules", metavar="RULES", help="an id, a folder, or a saved result to go on with")
    parser.add_argument(
        "files", nargs="*", metavar="FILE", help="Word, HTML, Markdown, text or PDF; none for a paper book"
    )
    parser.add_argument(
        "--design", action="append", default=[], help="order the steps by effect on this design"
    )
    answers = {
        "--confirm": ("NAME[:CASE],…", "the book prints these formulas, or these cases"),
        "--take": ("NAME,…", "use the formula that was read from the book in place of ours"),
        "--replace": ("NAME=FORMULA", "use this formula, typed from the book"),
    }
    for option, (metavar, help_text) in answers.items():
        parser.add_argument(option, metavar=metavar, action="append", default=[], help=help_text)
    parser.add_argument(
        "--answers", metavar="CHECKLIST", type=Path, help="a filled-in .docx or .xlsx checklist"
    )
    parser.add_argument("--save", metavar="RESULT", type=Path, help="write the result (.yaml), or add to it")
    parser.add_argument("--by", metavar="NAME", default="", help="who checked the formulas")
    parser.add_argument("--edition", default="", help="the edition of the book")
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    checklist = read_checklist(arguments.answers) if arguments.answers else None
    vocabulary = load_rules(arguments.rules).vocabulary if arguments.design else None
    job = BookJob(
        arguments.rules,
        read_book(arguments.files) if arguments.files else None,
        [mesh for design in arguments.design for mesh in load_meshes(design, vocabulary)],
        result=arguments.save,
        name=arguments.by or (checklist.name if checklist else ""),
        edition=arguments.edition or (checklist.edition if checklist else ""),
    )
    output: Path | None = arguments.output
    if output:
        refuse_replacing_input(output)
        if output.suffix.lower() in _FILLED_IN and has_answers(output):
            raise InputError("is a checklist with answers in it", file=output, fix="Write to another file")
    if checklist:
        apply_answers(job, checklist)
    _enter_options(job, arguments)
    is_answered = checklist or arguments.confirm or arguments.take or arguments.replace
    if arguments.save or (job.path and job.has_unsaved and (is_answered or arguments.by)):
        job.save()
    read_back = _read_back(job, arguments) if output and output.suffix.lower() in _FILLED_IN else ""
    if output and output.suffix.lower() == ".xlsx":
        from rulekit.report.views.book.workbook import checklist_workbook

        write_whole(output, checklist_workbook(job, read_back))
        if not arguments.json:
            print(output.resolve())
            return 0
        arguments.output = None
    deliver(arguments, checklist_data(job), lambda: checklist_document(job, read_back))
    return 0


def _names(options: list[str]) -> Iterator[str]:
    return (name.strip() for option in options for name in option.split(",") if name.strip())


def _enter_options(job: BookJob, arguments: Namespace) -> None:
    for name in _names(arguments.take):
        job.replace(name)
    for option in arguments.replace:
        name, _, formula = option.partition("=")
        try:
            job.replace(name.strip(), formula)
        except InputError as error:
            raise InputError(error.problem, file=f"--replace {name.strip()[:40]}", fix=error.fix) from None
    for name, _, case in (name.partition(":") for name in _names(arguments.confirm)):
        job.confirm(name, [case] if case else [])


def _read_back(job: BookJob, arguments: Namespace) -> str:
    """Return the command that reads the checklist back."""
    result = job.path or f"{job.base.manifest.id}-book.yaml"
    designs = (word for design in arguments.design for word in ("--design", design))
    words = (arguments.rules, *arguments.files, *designs, "--answers", arguments.output, "--save", result)
    return " ".join(["rulekit book", *(f'"{word}"' if " " in str(word) else str(word) for word in words)])
