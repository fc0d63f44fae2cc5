"""Run the worked examples kept beside the clauses."""

from argparse import ArgumentParser, Namespace

from rulekit.cli.options import add_output_options, deliver
from rulekit.report.views.examples import examples_data, examples_document
from rulekit.review.examples.running import run_examples
from rulekit.review.folders import folders_of


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "rules", nargs="*", metavar="RULES", help="ids, folders or 'all'; the default rule sets if left out"
    )
    parser.add_argument(
        "--coverage", action="store_true", help="list each case, table row and limit that no example reaches"
    )
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    runs = [run_examples(folder) for folder in folders_of(arguments.rules)]
    deliver(arguments, examples_data(runs), lambda: examples_document(runs, arguments.coverage))
    return int(any(result.failed or (arguments.coverage and result.unreached) for result in runs))
