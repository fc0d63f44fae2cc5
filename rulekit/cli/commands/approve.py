"""Dual class: what governs, why the rules differ, the maximum power, and what to change.

It prints the findings; with -o it writes the dossier. It is a calculation, not a society's approval.
"""

from argparse import ArgumentParser, Namespace

from rulekit.approval.approval import assess, societies
from rulekit.cli.options import (
    ALL_HELP,
    add_output_options,
    add_reading_options,
    add_strict_option,
    deliver,
    design_rules_from,
    exit_code,
)
from rulekit.design.importers.gearbox import load_assembly
from rulekit.report.views.dossier import dossier
from rulekit.report.views.dossier.cover import Issue


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "design", help="a file of one design or several stages, or an example (see 'rulekit list')"
    )
    parser.add_argument(
        "--rules",
        metavar="A,B",
        action="append",
        help=f"rule sets, each compared with the first, or {ALL_HELP}; if left out, the file's "
        f"or {', '.join(societies())}",
    )
    parser.add_argument("--brief", action="store_true", help="the findings and inputs, without the working")
    parser.add_argument("--project", default="", metavar="TEXT", help="the project, for the cover")
    parser.add_argument("--revision", default="", metavar="TEXT", help="the revision, for the cover")
    parser.add_argument(
        "--date", default="", metavar="TEXT", help="the date for the cover; blank if left out"
    )
    add_reading_options(parser)
    add_strict_option(parser)
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    rule_sets = design_rules_from(arguments, societies())
    approval = assess(load_assembly(arguments.design, rule_sets[0].vocabulary), rule_sets)
    issue = Issue(arguments.project, arguments.revision, arguments.date)
    document = dossier(approval, brief=arguments.brief, issue=issue)
    deliver(arguments, document.data, lambda: document)
    return exit_code(arguments, (verdict.status for verdict in approval.counted))
