"""Check a rule set's formulas against your own copy of the rule book."""

from argparse import ArgumentParser, Namespace

from rulekit.cli.options import add_output_options, deliver
from rulekit.library.catalogue import load_rules
from rulekit.report.document import Code, Document, Row, Table
from rulekit.review.book.as_json import book_data
from rulekit.review.book.checking import check_book
from rulekit.review.book.reading import read_book
from rulekit.review.book.results import BookCheck


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("rules", metavar="RULES", help="an id, a folder or an amendment")
    parser.add_argument("files", nargs="+", metavar="FILE", help="Word, HTML, Markdown, text or PDF")
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    check = check_book(load_rules(arguments.rules), read_book(arguments.files))
    deliver(arguments, book_data(check), lambda: _document(check))
    return 0


def _document(check: BookCheck) -> Document:
    rows = [
        Row([formula.clause, Code(formula.quantity), formula.result.replace("_", " "), formula.reason])
        for formula in check.formulas
    ]
    table = Table(["Clause", "Quantity", "Result", "Reason"], rows, name="Formulas")
    return Document(f"{check.rule_set.title} against the book", [table])
