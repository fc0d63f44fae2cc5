"""Browsing and searching the clauses, and following their links."""

from collections.abc import Iterator
from functools import lru_cache

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry
from rulekit.report.views import browsing
from rulekit.report.views.amendment.links import link_badge
from rulekit.report.views.defects import defects_section
from rulekit.report.views.traceability import traceability_document
from rulekit.review.links import LinkCheck, check_links
from rulekit.web.draft_file import bases
from rulekit.web.draft_form import is_editable
from rulekit.web.replies import ONE_AT_A_TIME, asked_format, report_file
from rulekit.web.search import inputs_called, matches
from rulekit.web.shelf import pick, shelf

pages = Blueprint("rules", __name__, url_prefix="/rules")


@pages.get("")
def page() -> str:
    file, words = request.args.get("file"), request.args.get("q", "")
    chosen = shelf().name_of(file) if file else request.args.get("rules", "")
    names = [chosen] if chosen else [*shelf().main, *shelf().own] if words.strip() else []
    found = {rule_set: _by_topic(rule_set, words) for rule_set in map(shelf().rule_set, names)}
    vocabulary = shelf().vocabulary
    meant = [vocabulary.inputs[name] for name in sorted(inputs_called(words, vocabulary))]
    return render_template(
        "rules.html", chosen=chosen, words=words, found=found, meant=meant, browsing=browsing
    )


def _by_topic(rule_set: RuleSet, words: str) -> dict[str, list[Entry]]:
    found, topics = matches(rule_set, words), rule_set.vocabulary.topics
    grouped: dict[str, list[Entry]] = {title: [] for title in ("Gives this symbol", *topics.values())}
    grouped["Gives this symbol"] = found.named
    for entry in found.others:
        grouped.setdefault(topics.get(browsing.topic_of(entry, rule_set), "Other"), []).append(entry)
    return {title: entries for title, entries in grouped.items() if entries}


@pages.get("/clause")
def clause() -> str:
    rule_set = shelf().rule_set(request.args.get("rules", ""))
    entry = pick(_entries(rule_set), request.args.get("id", ""), "clause")
    definition = browsing.definition_of(entry, rule_set)
    is_shared = not definition or not definition.branches or not rule_set.is_private(definition.name)
    others = [other for other in shelf().rule_sets(shelf().main) if other.ref != rule_set.ref]
    return render_template(
        "clause.html",
        rule_set=rule_set,
        entry=entry,
        definition=definition if definition and definition.branches else None,
        blocks=browsing.clause_blocks(entry, rule_set),
        related=browsing.related(rule_set, definition) if definition and definition.branches else {},
        elsewhere=[
            (other, twin) for other in others if is_shared and (twin := _entries(other).get(entry.id))
        ],
        is_comparable=entry.id in shelf().comparable,
        links=list(_links(rule_set, entry)),
        is_editable=rule_set.name in bases() and is_editable(entry),
    )


def _entries(rule_set: RuleSet) -> dict[str, Entry]:
    return {entry.id: entry for entry in rule_set.source.entries}


def _links(rule_set: RuleSet, entry: Entry) -> Iterator[tuple[str, RuleSet, Entry, object]]:
    """Link a clause up to the clause that it implements, and down to those that implement it."""
    for source in dict.fromkeys((rule_set, *shelf().rule_sets(shelf().main))):
        implements = source.manifest.implements
        if source is rule_set and implements in shelf().rules:
            target = shelf().rules[implements]
            for state in _checked(source, target).states:
                if state.target and state.link.clause == entry.id:
                    yield "Implements", target, state.target, link_badge(state.status)
        elif implements.partition("@")[0] == rule_set.manifest.id:
            for state in _checked(source, rule_set).states:
                if state.clause and state.link.implements == entry.id:
                    yield "Implemented by", source, state.clause, link_badge(state.status)


@lru_cache(maxsize=64)
def _checked(rule_set: RuleSet, target: RuleSet) -> LinkCheck:
    with ONE_AT_A_TIME:
        return check_links(rule_set, target)


@pages.post("/report")
def report() -> ResponseReturnValue:
    rule_set, extension = shelf().rule_set(request.form.get("rules", "")), asked_format()
    with ONE_AT_A_TIME:
        if request.form.get("report") == "traceability":
            document = traceability_document([rule_set], (), {}, defects_section([rule_set], ()))
            return report_file(document, extension, f"{rule_set.name} traceability")
        document = browsing.clauses_document(rule_set, browsing.own_entries(rule_set))
        return report_file(document, extension, f"{rule_set.name} clauses")
