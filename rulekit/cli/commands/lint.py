"""Find gaps, overlaps, jumps and other faults in the rules themselves."""

from argparse import ArgumentParser, Namespace

from rulekit.cli.options import add_output_options, deliver
from rulekit.report.views.defects import lint_data, lint_document
from rulekit.review.folders import under_review
from rulekit.review.lint.linting import lint_rules


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "rules",
        nargs="*",
        metavar="RULES",
        help="ids, folders, amendments or 'all'; the default rule sets if left out",
    )
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    linted = [lint_rules(rules) for rules in under_review(arguments.rules)]
    deliver(arguments, lint_data(linted), lambda: lint_document(linted))
    return int(any(result.unacknowledged for result in linted))
