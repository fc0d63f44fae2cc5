"""The whole side-by-side report."""

from collections.abc import Collection, Mapping, Sequence

from rulekit.compare.as_json import comparisons_json
from rulekit.compare.background_process import in_background
from rulekit.compare.case_tables import case_tables
from rulekit.compare.result import Row
from rulekit.compare.side_by_side import RuleComparison
from rulekit.design.model import Design
from rulekit.evaluate.rating import Rating, rate_under
from rulekit.library.ruleset import RuleSet
from rulekit.report.document import Block, Document, Section, Text
from rulekit.report.views import common
from rulekit.report.views.comparison.curves import curve_sections
from rulekit.report.views.comparison.design import RatedDesign
from rulekit.report.views.comparison.findings import further_findings, leading_findings
from rulekit.report.views.comparison.matrix import matrix_section, verdict_key
from rulekit.report.views.comparison.topics import topic_sections
from rulekit.report.views.defects import defects_section
from rulekit.report.views.naming import short_name
from rulekit.report.views.rating import inputs_tables
from rulekit.report.views.rating_data import ratings_data
from rulekit.report.views.traceability import traceability_section


def comparison_document(rule_sets: Sequence[RuleSet], design: Design | None = None) -> Document:
    return side_by_side(RuleComparison(rule_sets), rate_under(design, rule_sets) if design else ())


def comparison_data(compared: RuleComparison, ratings: Sequence[Rating]) -> dict[str, object]:
    """Return the comparison as JSON data, with the `results` of a rating if there is a design."""
    return {**comparisons_json(compared.against_first), **(ratings_data(ratings) if ratings else {})}


def side_by_side(
    compared: RuleComparison,
    ratings: Sequence[Rating] = (),
    topics: Collection[str] = (),
    commentary: Mapping[str, str] | None = None,
    *,
    for_terminal: bool = False,
    traced: bool = False,
) -> Document:
    """Return the whole report. `ratings` are of one design; `topics` narrows all but the findings."""
    rule_sets = compared.rule_sets

    def side_work() -> tuple[list[list[Row]], list[Section]]:
        makers = (defects_section, traceability_section) if traced else (defects_section,)
        wanted = () if for_terminal or compared.only else makers
        return compared.other_rows(), [make(rule_sets, topics) for make in wanted]

    with in_background(side_work, compared.may_fork) as side_result:
        tables = case_tables(compared)
        rated = RatedDesign(ratings) if ratings else None
        findings = [
            leading_findings(compared, tables, rated.findings() if rated else (), design_first=bool(topics)),
            *([rated.section()] if rated else []),
            *further_findings(compared, tables),
        ]
        in_full = compared.only or not for_terminal
        clauses = topic_sections(compared, ratings, topics, commentary or {}) if in_full else []
        curves = [] if for_terminal else curve_sections(compared, topics)
        other_rows, appendices = side_result()
    matrix = matrix_section(compared, compared.all_pairs(other_rows), topics)
    blocks: list[Block] = [*findings, *curves, matrix, *clauses, *appendices]
    details: list[tuple[Text, Text]] = []
    if ratings:
        design = ratings[0].design
        details = [("Rated", design.name), *common.design_details(design)]
        blocks.append(
            Section(
                "Inputs of the design",
                inputs_tables(design, compared.vocabulary),
                "inputs",
                in_terminal=False,
            )
        )
    first, *others = (short_name(rule_set, rule_sets) for rule_set in rule_sets)
    return Document(
        f"{', '.join(others)} against {first}",
        [*blocks, verdict_key(), common.evidence_key()],
        subtitle=compared.vocabulary.title,
        details=details,
        footer=common.FOOTER,
        disclaimer=common.DISCLAIMER,
        provenance=common.provenance(rule_sets, [rating.design for rating in ratings[:1]]),
        live=list(ratings),
        data=comparison_data(compared, ratings),
    )
