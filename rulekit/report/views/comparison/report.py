"""The comparison document: the summary, the findings, the clauses and any appendices."""

from collections.abc import Mapping, Sequence

from rulekit.compare.as_json import comparisons_json, finding_json, shortfalls_json
from rulekit.compare.decisions import Register
from rulekit.compare.side_by_side import RuleComparison
from rulekit.design.model import Design
from rulekit.evaluate.rating import Rating, rate_under
from rulekit.library.ruleset import RuleSet
from rulekit.report import glossary
from rulekit.report.document import Block, Document, Facts, Paragraph, Section, Text
from rulekit.report.views import common
from rulekit.report.views.comparison.appendices import appendix
from rulekit.report.views.comparison.clause_by_clause import clause_by_clause
from rulekit.report.views.comparison.context import Context
from rulekit.report.views.comparison.effects import lesser_sections, notable_section
from rulekit.report.views.comparison.overview import causes_by_kind, summary
from rulekit.report.views.comparison.panels import Panels
from rulekit.report.views.comparison.provisions import provisions_section
from rulekit.report.views.comparison.register import register_data, register_section
from rulekit.report.views.comparison.shortfalls import minimum_sections
from rulekit.version import __version__

_TERMS = ("stand_in", "not_established", "indicative", "sample", "model_transcribed")


def comparison_document(rule_sets: Sequence[RuleSet], design: Design | None = None) -> Document:
    return side_by_side(RuleComparison(rule_sets), rate_under(design, rule_sets) if design else ())


def comparison_data(
    compared: RuleComparison, ratings: Sequence[Rating], register: Register | None = None
) -> dict[str, object]:
    """Return the comparison as JSON data, with the `results` of a rating if there is a design."""
    return _data(Context(compared, register), ratings)


def _data(context: Context, ratings: Sequence[Rating]) -> dict[str, object]:
    data = comparisons_json(context.compared.against_first)
    data["findings"] = [finding_json(finding) for finding in context.findings]
    data["shortfalls"] = [
        item for comparison in context.compared.against_minimum for item in shortfalls_json(comparison)
    ]
    if context.register is not None:
        data["decisions"] = list(register_data(context, context.register))
    if ratings:
        from rulekit.report.views.rating_data import ratings_data

        data |= ratings_data(ratings)
    return data


def side_by_side(
    compared: RuleComparison,
    ratings: Sequence[Rating] = (),
    topics: Sequence[str] = (),
    commentary: Mapping[str, str] | None = None,
    *,
    brief: bool = False,
    appendices: Sequence[str] = (),
    register: Register | None = None,
) -> Document:
    """Return the document. `ratings` are of one design; `topics` narrows the clauses and the appendices."""
    context = Context(compared, register, topics, commentary or {})
    of_design, design_sections, inputs, details = _design_parts(context, ratings)
    blocks: list[Block] = [
        summary(context, of_design),
        *notable_section(context),
        *provisions_section(context),
        *lesser_sections(context),
        *minimum_sections(context),
        *causes_by_kind(context),
        *register_section(context),
        *design_sections,
    ]
    panels = Panels(context, ratings)
    if not brief or appendices:  # an appendix takes up what the clauses leave out
        clauses = clause_by_clause(context, panels)
        blocks += [] if brief else [clauses]
    blocks += [section for name in appendices for section in appendix(context, name, panels)]
    if brief:
        # The first page and the disclaimer explain the other terms.
        blocks += [glossary.in_one_paragraph(("not_established", "sample")), _texts_compared(context)]
    else:
        terms = Facts([glossary.terms()[key] for key in _TERMS])
        blocks += [
            *inputs,
            Section(context.label("terms"), [terms], "terms", in_terminal=False),
            common.evidence_key(),
        ]
    rule_sets = compared.rule_sets
    return Document(
        context.label("title", others=[context.name(rule_set) for rule_set in rule_sets[1:]]),
        blocks,
        subtitle=context.label("subtitle", subject=compared.vocabulary.title, edition=context.baseline.title),
        details=details,
        footer=common.FOOTER,
        disclaimer=common.DISCLAIMER,
        provenance=()
        if brief and not ratings
        else common.provenance(rule_sets, [rating.design for rating in ratings[:1]]),
        live=list(ratings),
        data=_data(context, ratings),
        contents_before=None if brief or compared.only else "clauses",
    )


def _texts_compared(context: Context) -> Paragraph:
    """Return the provenance in a few lines."""
    texts = [
        context.say(
            "text_compared",
            citation=common.citation(rule_set),
            ref=rule_set.ref,
            fingerprint=rule_set.fingerprint,
            readings=common.picked_readings(rule_set),
        )
        for rule_set in context.compared.rule_sets
    ]
    return Paragraph(context.say("texts", tool=f"rulekit {__version__}", texts=texts), small=True)


def _design_parts(
    context: Context, ratings: Sequence[Rating]
) -> tuple[list[Text], list[Section], list[Section], list[tuple[Text, Text]]]:
    """Return a rated design's sentences for the summary, its section, its inputs and its details."""
    if not ratings:
        return [], [], [], []
    from rulekit.report.views.comparison.design import RatedDesign
    from rulekit.report.views.rating import inputs_tables

    rated, design = RatedDesign(context, ratings), ratings[0].design
    tables = inputs_tables(design, context.compared.vocabulary)
    inputs = Section(context.label("design_inputs"), tables, "inputs", in_terminal=False)
    return (
        rated.findings(),
        [rated.section()],
        [inputs],
        [(context.say("rated"), design.name), *common.design_details(design)],
    )
