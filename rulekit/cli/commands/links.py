"""Check the links from a rule set's clauses to the clauses that they implement.

A link is stale when the formula, the wording or the cited standards of its target have changed.
No file is changed without --accept.
"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from rulekit.cli.options import add_output_options, deliver
from rulekit.files.errors import InputError
from rulekit.library.catalogue import amendment_files, bundled_drafts, load_rules, names_bundled
from rulekit.report.prose import counted
from rulekit.report.views.amendment.links import links_document
from rulekit.review.links import LinkCheck, check_links, document_id, record_beside
from rulekit.review.links_accept import accept_links


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "rules", metavar="RULES", help="a rule set by id, or the path of an amendment or a folder"
    )
    parser.add_argument(
        "--to", metavar="RULES", help="the target; the newest edition of what it implements if left out"
    )
    parser.add_argument(
        "--accept", metavar="CLAUSE", action="append", help="accept a link, or 'all'; may be repeated"
    )
    parser.add_argument(
        "--by", metavar="NAME", default="", help="the name of the person who accepts the links"
    )
    parser.add_argument(
        "--record", metavar="FILE", type=Path, help="your own file of acceptances, to read and add to"
    )
    parser.add_argument("--strict", action="store_true", help="exit with 1 if a link is stale or broken")
    add_output_options(parser)


def run(arguments: Namespace) -> int:
    rule_set = load_rules(arguments.rules)
    target = load_rules(arguments.to) if arguments.to else None
    records = [record_beside(file) for file in amendment_files(arguments.rules)]
    if arguments.record and not (arguments.accept or arguments.record.is_file()):
        raise InputError("there is no such file", file=arguments.record, fix="--accept starts one")
    records += [arguments.record] if arguments.record else []
    check = check_links(rule_set, target, records)
    if arguments.accept:
        record = arguments.record or _own_record(arguments.rules, check, records)
        accepted = accept_links(check, arguments.accept, arguments.by, record)
        print(f"Accepted {counted(len(accepted), 'link')} in {record}", file=sys.stderr)
        check = check_links(rule_set, target, records)
    document = links_document(check)
    deliver(arguments, document.data, lambda: document)
    return int(arguments.strict and bool(check.having("stale", "broken")))


def _own_record(rules: str, check: LinkCheck, records: list[Path]) -> Path:
    if names_bundled(rules) or rules in bundled_drafts():
        raise InputError(f"{rules} ships with rulekit, and is not written to", fix="Add --record FILE")
    return (
        records[-1]
        if records
        else check.rule_set.source.folder / "links" / f"{document_id(check.target)}.yaml"
    )
