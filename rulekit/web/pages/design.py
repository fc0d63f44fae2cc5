"""A design's form, its verdicts as it is typed, and its documents."""

import json
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from rulekit.approval.approval import Approval, assess
from rulekit.design.fleet import SUFFIXES
from rulekit.design.form_fields import Typed
from rulekit.design.importers.gearbox.form import field_key
from rulekit.design.starter import written
from rulekit.evaluate.explanation import explain_quantity
from rulekit.files.errors import InputError
from rulekit.library.readings import with_readings
from rulekit.library.ruleset import RuleSet
from rulekit.report.document import Block, Callout, Document, Paragraph
from rulekit.report.views.assembly_rating import assembly_rating
from rulekit.report.views.browsing import clause_blocks
from rulekit.report.views.calculation import explanation_blocks
from rulekit.report.views.comparison.report import comparison_document
from rulekit.report.views.dossier import dossier
from rulekit.report.views.dossier.figures import safety_figures
from rulekit.report.views.dossier.sweeps import sweep_document, sweep_section
from rulekit.report.views.holdings import titles_of
from rulekit.report.writers.html import fragment
from rulekit.web import assembly_form, design_views
from rulekit.web import design_form as form
from rulekit.web.assembly_form import OUTLINE
from rulekit.web.design_file import READING, picked_readings
from rulekit.web.design_request import DESIGN_FORMATS, folder_of, stored_design, typed_fields
from rulekit.web.key_words import label_of, message_in_words, page_in_words
from rulekit.web.replies import ONE_AT_A_TIME, FieldErrors, asked_format, local, message, report_file
from rulekit.web.shelf import Shelf, pick, shelf
from rulekit.web.variants import Variant, shows_figure, sizes_of, variants_table

pages = Blueprint("design", __name__, url_prefix="/design")
pages.add_app_template_test(shows_figure)

_REPORTS: dict[str, tuple[str, Callable[[Approval], Document]]] = {
    "dossier": ("Dossier", dossier),
    "brief": ("Short dossier", lambda approval: dossier(approval, brief=True)),
    "rating": ("Rating", lambda approval: assembly_rating(approval.assembly, approval.verdicts)),
    "comparison": (
        "Comparison",
        lambda approval: comparison_document(approval.rule_sets, _asked_member(approval).assembly.designs[0]),
    ),
    "sweep": (
        "Sweep",
        lambda approval: sweep_document(design_views.sweep(_asked_member(approval), _options())),
    ),
}
_NOT_RATED_BY = ("number", "view", "options", "others", "report", "format")


@pages.get("")
def page() -> str:
    return render_template(
        "design.html",
        examples=titles_of(shelf().designs),
        views=design_views.TITLES,
        reports={name: title for name, (title, _) in _REPORTS.items()},
        suffixes=SUFFIXES,
        design_formats=DESIGN_FORMATS,
    )


@pages.errorhandler(FieldErrors)
def _in_words(error: FieldErrors) -> ResponseReturnValue:
    errors = {key: message_in_words(text, shelf().vocabulary) for key, text in error.by_field.items()}
    return {"message": " ".join(errors.values()), "errors": errors}, 400


@pages.post("/fields")
def fields() -> ResponseReturnValue:
    typed, names = typed_fields(), request.form.getlist("rules")
    rule_sets = [shelf().rule_set(name) for name in names]
    vocabulary, needed = shelf().vocabulary_with(names), form.needed_inputs(rule_sets)
    is_whole = OUTLINE in typed
    typed = typed if is_whole else form.with_finer_folded(typed, vocabulary)
    groups = (assembly_form if is_whole else form).input_groups(vocabulary, needed, typed)
    given, details = form.given_group(vocabulary, rule_sets, typed), form.detail_keys(vocabulary, typed)
    shown = {key for group in (*groups, given) for row in (*group.usual, *group.optional) for key in row.keys}
    shown |= {"name", "example", *details}
    rest = [key for key in typed if assembly_form.is_value(key) and key not in shown]
    html = render_template(
        "design_fields.html",
        typed=typed,
        groups=groups,
        given=given,
        details=details,
        others={key: label_of(key, vocabulary) for key in rest if not key.startswith("reported.")},
        lists=[label_of(key, vocabulary) for key in assembly_form.kept_lists(typed)] if is_whole else [],
        examples=form.example_values(typed),
        rule_sets=rule_sets,
        picks=[
            key
            for key in typed
            if key.startswith(READING) and key[len(READING) :].rpartition(":")[0] in ("", *names)
        ],
        offered_picks={
            f"{READING}{rule_set.name}:{name}"
            for rule_set in rule_sets
            for name, item in rule_set.definitions.items()
            if item.readings
        },
    )
    return {"html": html}


@pages.post("/edit")
def edit() -> ResponseReturnValue:
    """Add, rename or remove a part of an assembly."""
    typed = typed_fields()
    if OUTLINE not in typed:
        raise InputError("this design has no parts to change")
    edited, section = assembly_form.edited(typed, shelf().vocabulary)
    kept = {key: text for key, text in typed.items() if key.startswith(READING) or key == form.NOTES}
    return {"typed": kept | edited, "section": section}


def _approval(typed: Typed | None = None) -> Approval:
    """Rate some fields, or else the request's own, under the rule sets and readings of the request."""
    own, names = typed_fields(), tuple(request.form.getlist("rules"))
    asked = {key: text for key, text in (typed or own).items() if key not in _NOT_RATED_BY}
    rule_sets = _with_readings(tuple(shelf().rule_sets(names)), tuple(picked_readings(own, names)))
    folder = folder_of(asked.get("stored", ""))
    names_a_table = any(key.endswith(rule_sets[0].vocabulary.table_input or "\0") for key in asked)
    # A table file may change while the fields do not.
    assessed = _assessed.__wrapped__ if folder and names_a_table else _assessed
    return assessed(shelf(), names, rule_sets, tuple(asked.items()), folder)


@lru_cache(maxsize=16)  # later work is kept by each rule set's identity
def _with_readings(rule_sets: tuple[RuleSet, ...], picks: tuple[str, ...]) -> tuple[RuleSet, ...]:
    return tuple(with_readings(rule_sets, picks))


@lru_cache(maxsize=16)  # the verdicts, a view and a derivation each ask for the same rating
def _assessed(
    offered: Shelf,
    names: tuple[str, ...],
    rule_sets: tuple[RuleSet, ...],
    asked: tuple[tuple[str, str], ...],
    folder: Path | None,
) -> Approval:
    typed, vocabulary = dict(asked), offered.vocabulary_with(names)
    read = assembly_form.assembly_of if OUTLINE in typed else form.design_of
    design = read(typed, vocabulary, folder)
    try:
        return assess(design, rule_sets)
    except InputError as error:
        at_fault = (
            assembly_form.fault(error) if OUTLINE in typed else {error.place or error.key: message(error)}
        )
        raise FieldErrors(at_fault) from None


def _sent(field: str, kind: type) -> Any:
    try:
        return kind(json.loads(request.form.get(field) or "[]"))
    except (ValueError, TypeError):
        raise InputError("the form is damaged", fix="Load the page again") from None


def _options() -> dict[str, str]:
    """Return the choices that are made within the views."""
    return {key: str(value) for key, value in _sent("options", dict).items()}


def _asked_member(approval: Approval) -> Approval:
    return design_views.of_member(approval, design_views.member_number(approval, _options().get("member")))


@pages.post("/verdicts")
def verdicts() -> ResponseReturnValue:
    approval = _approval()
    vocabulary = approval.rule_sets[0].vocabulary
    keys = (field_key(key) for verdict in approval.verdicts for key in verdict.missing)
    missing = {key: label_of(key, vocabulary) for key in keys}
    ratings = (rating for verdict in approval.verdicts for _, rating in verdict.members)
    warnings = dict.fromkeys(
        note.text for rating in ratings for note in rating.notes if note.kind in ("warn", "agree")
    )
    html = render_template(
        "design_verdicts.html",
        approval=approval,
        missing=missing,
        warnings=list(warnings),
        sizes=sizes_of(approval),
        safety_figures=safety_figures,
    )
    return {
        "html": page_in_words(html, vocabulary),
        "needed": dict.fromkeys(missing, "A check cannot be made without this."),
    }


@pages.post("/view")
def view() -> ResponseReturnValue:
    name, approval, options = request.form.get("view", ""), _approval(), _options()
    pick(design_views.TITLES, name, "view")
    members, is_of_one = approval.assembly.members, name in design_views.OF_ONE_MEMBER
    shown = _asked_member(approval) if is_of_one else approval
    body = str(fragment(list(_blocks(name, shown)) or [Paragraph("Nothing to show.")]))
    if members[1:] and not is_of_one:  # a number's key does not say which member it belongs to
        body = re.sub(r'(<span class="num") data-key="[^"]*" tabindex="0" role="button"', r"\1", body)
    found = approval.remedies.found if name == "remedies" else ()
    offers = {
        remedy.title: {
            field_key(change.key): "" if change.after is None else written(change.after)
            for change in remedy.changes
        }
        for remedy in [remedy for remedy in found if remedy.is_enough] or found
    }
    html = render_template(
        "design_view.html",
        body=page_in_words(body, approval.rule_sets[0].vocabulary),
        offers=offers,
        members=members if members[1:] and is_of_one else (),
        member=design_views.member_number(approval, options.get("member")),
        options=options,
        sweep=(design_views.sweepable(shown), *design_views.sweep_ends(shown, options))
        if name == "sweep"
        else (),
        others=_sent("others", list) if name == "variants" else (),
    )
    return {"html": html}


def _blocks(name: str, approval: Approval) -> Sequence[Block]:
    if name == "variants":
        others = [_variant(other) for other in _sent("others", list) if other.get("isShown")]
        if not others:
            return [Paragraph("Duplicate this design or tick another, to see the two side by side.")]
        return [variants_table([Variant(typed_fields(), approval), *others], approval.rule_sets)]
    if name != "sweep":
        return design_views.BLOCKS[name](approval)
    try:
        return sweep_section(design_views.sweep(approval, _options())).blocks
    except InputError as error:
        return [Callout(message_in_words(message(InputError(error.problem)), shelf().vocabulary), tone="bad")]


def _variant(other: dict[str, Any]) -> Variant:
    typed = {"name": str(other.get("name", ""))}
    try:
        held = other.get("typed") or stored_design(other["id"]).designs[0] | {"stored": other["id"]}
        typed = {key: text for key, text in held.items() if isinstance(text, str)}
        return Variant(typed, _approval(typed))
    except FieldErrors as error:
        return Variant(typed, None, message_in_words(" ".join(error.by_field.values()), shelf().vocabulary))
    except InputError as error:
        return Variant(typed, None, local(str(error)))


@pages.post("/derivation")
def derivation() -> ResponseReturnValue:
    rules, _, name = request.form.get("number", "").rpartition(":")
    approval = _asked_member(_approval())
    rating = pick({rated.rule_set.name: rated for rated in approval.ratings(0)}, rules, "rule set")
    explanation = explain_quantity(rating, name)
    definition = explanation.results[0].definition
    html = render_template(
        "design_derivation.html",
        name=name,
        member=approval.assembly.members[0],
        rule_set=rating.rule_set,
        definition=definition,
        clause=clause_blocks(definition.entry, rating.rule_set) if definition else [],
        blocks=explanation_blocks(explanation),
    )
    return {"html": html}


@pages.post("/report")
def report() -> ResponseReturnValue:
    kind, extension, approval = request.form.get("report", ""), asked_format(), _approval()
    with ONE_AT_A_TIME:
        document = pick(_REPORTS, kind, "report")[1](approval)
        return report_file(document, extension, f"{approval.assembly.name} {kind}")
