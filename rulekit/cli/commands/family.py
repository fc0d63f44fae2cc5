"""Rate a family: the maximum power by ratio, speed and rule set, as a page of a catalogue."""

from argparse import ArgumentParser, Namespace

from rulekit.approval.approval import societies
from rulekit.approval.rating_table import capacities
from rulekit.cli.options import ALL_HELP, add_output_options, add_reading_options, deliver, design_rules_from
from rulekit.design.importers.gearbox.family import load_family
from rulekit.report.views.catalogue import catalogue


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("design", help="a file with the key 'family', or the example reduction-family")
    help_text = f"rule sets, or {ALL_HELP}; if left out, the file's or {', '.join(societies())}"
    parser.add_argument("--rules", metavar="A,B", action="append", help=help_text)
    add_reading_options(parser)
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    rule_sets = design_rules_from(arguments, societies())
    family = load_family(arguments.design, rule_sets[0].vocabulary)
    document = catalogue(family, capacities(family, rule_sets))
    deliver(arguments, document.data, lambda: document)
    return 0
