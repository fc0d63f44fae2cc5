"""Check the rule files against your own copies of the rule texts."""

from argparse import ArgumentParser, Namespace

from rulekit.cli.options import add_output_options, deliver
from rulekit.report.views.audit import audit_data, audit_document
from rulekit.review.audit.auditing import audit_sources


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "rules", nargs="*", metavar="RULES", help="ids, folders or 'all'; the default rule sets if left out"
    )
    parser.add_argument("--sources", required=True, metavar="DIR", help="the folder that holds the texts")
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    audits = audit_sources(arguments.sources, arguments.rules)
    deliver(arguments, audit_data(audits), lambda: audit_document(audits))
    return int(any(audit.findings for audit in audits))
