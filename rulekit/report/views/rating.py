"""One design under several rule sets, side by side."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from rulekit.design.model import Design
from rulekit.evaluate.checks import Check
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Status
from rulekit.formula.reference import Reference
from rulekit.library.evidence import Evidence
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import Quantity, Vocabulary
from rulekit.report.document import (
    Badge,
    Block,
    Cell,
    Code,
    Column,
    Document,
    Group,
    Muted,
    Num,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Tags,
    Text,
)
from rulekit.report.glossary import explained
from rulekit.report.prose import joined
from rulekit.report.views import common
from rulekit.report.views.commentary import commentary_sections
from rulekit.report.views.load_cases import load_case_sections, table_of_inputs
from rulekit.report.views.many_columns import MOST_SIDE_BY_SIDE, in_tables
from rulekit.report.views.rating_data import ratings_data
from rulekit.report.views.rating_notes import doubts_section, list_sections, note_lists, reasons
from rulekit.report.views.rating_reported import reported_sections
from rulekit.report.views.verdict_wording import estimate_figure, say

_DIVERGENT = 1.005  # a ratio that shows in four figures


def _columns(first: str, ratings: Sequence[Rating]) -> list[Column]:
    return [Column(first, 1.5), *(Column(rating.rule_set.title, 1) for rating in ratings)]


def _quantity(name: str, ratings: Sequence[Rating]) -> Quantity | None:
    return next((found for rating in ratings if (found := rating.rule_set.quantity(name))), None)


def check_cell(check: Check | None, rating: Rating) -> Cell:
    if check is None:
        return Cell(Muted("–"))
    verdict = common.status_badges(check.status, check.indicative)
    lines: list[Text] = [joined([common.utilisation(check, rating.rule_set.name), verdict], " ")]
    if estimate := check.estimate:
        upper = common.utilisation_digits(estimate.highest)
        lines.append(
            [
                estimate_figure(estimate),
                Muted(f" to {upper}") if estimate.highest > estimate.utilisation else "",
            ]
        )
    if check.range and not check.lower_bound:
        lines.append(Muted(say("range_end", figure=common.utilisation_digits(check.range[1]))))
    if check.readings:
        low, high = map(common.utilisation_digits, check.readings)
        lines.append(Muted(say("readings_span", low=low, high=high)))
    return Cell(
        [*([line, "\n"] for line in lines), Muted(check.clause)], highlight=check.status == Status.FAIL
    )


def verdict_blocks(ratings: Sequence[Rating]) -> list[Block]:
    """Show the checks side by side, then say why any has no plain verdict."""
    first, *others = map(_checks_table, in_tables(ratings))
    return [
        replace(first, caption=say("checks_caption")),
        *others,
        *reasons(ratings),
    ]


def _checks_table(ratings: Sequence[Rating]) -> Table:
    names = dict.fromkeys(name for rating in ratings for name in rating.checks)
    rows = [
        Row(
            [
                common.titled(name, _quantity(name, ratings)),
                *(check_cell(rating.checks.get(name), rating) for rating in ratings),
            ]
        )
        for name in names
    ]
    rows.append(
        Row(
            [
                Strong(say("all_checks")),
                *(common.status_badges(rating.status, rating.indicative) for rating in ratings),
            ]
        )
    )
    return Table(_columns(say.plain("check"), ratings), rows, name="Checks")


def value_cell(rating: Rating, name: str, highlight: bool = False) -> Cell:
    """Show a value with its clause, and its evidence where that is not simply printed."""
    value = rating.values.get(name)
    if value is None or (value.stop and value.stop.status == Status.NOT_APPLICABLE):
        return Cell(Muted("–"))
    lines: list[Text] = []
    if value.number is not None:
        figure = Num(value.number, common.digits(value.number), key=f"{rating.rule_set.name}:{name}")
        other_end = next((end for end in rating.ranges.get(name, ()) if end != value.number), None)
        lines.append([figure, "" if other_end is None else Muted(f" to {common.digits(other_end)}")])
    if value.stop:
        lines.append(Badge(str(value.stop.status)))
    elif Reference.of(name).name in rating.rule_set.manifest.own_scale:
        lines.append(Muted(say("own_scale")))
    source: list[Text] = [Muted(common.short_clause(value.definition.entry))] if value.definition else []
    if value.evidence != Evidence.PRINTED and (value.number is not None or value.evidence == Evidence.LOST):
        source += [" " if source else "", common.evidence_badge(value.evidence)]
    lines += [source] if source else []
    return Cell([piece for line in lines for piece in ("\n", line)][1:], highlight)


def _diverges(name: str, ratings: Sequence[Rating]) -> bool:
    comparable = (
        rating for rating in ratings if Reference.of(name).name not in rating.rule_set.manifest.own_scale
    )
    sizes = [
        abs(value.number)
        for rating in comparable
        if (value := rating.values.get(name)) and value.number is not None
    ]
    return bool(sizes) and max(sizes) > min(sizes) * _DIVERGENT


def _shown(name: str, ratings: Sequence[Rating]) -> tuple[object, ...]:
    values = ((rating.values.get(name), rating.ranges.get(name)) for rating in ratings)
    return tuple(
        value and (value.value, value.evidence, value.clause, value.stop, span) for value, span in values
    )


def _headlines(vocabulary: Vocabulary) -> Mapping[str, Quantity]:
    return {
        name: item for name, item in vocabulary.quantities.items() if item.headline
    } or vocabulary.quantities


def factor_tables(
    ratings: Sequence[Rating], topics: Collection[str] = (), commentary: Mapping[str, str] | None = None
) -> list[Table]:
    """Show the headline quantities, by topic. Each table starts with the first rule set."""
    first, *others = ratings
    parts = in_tables(others, MOST_SIDE_BY_SIDE - 1) if others else [others]
    return [_factor_table([first, *part], topics, commentary) for part in parts]


def _factor_table(
    ratings: Sequence[Rating], topics: Collection[str], commentary: Mapping[str, str] | None
) -> Table:
    vocabulary = ratings[0].rule_set.vocabulary
    shown = _headlines(vocabulary)
    rows: list[Row | Group] = []
    for topic, title in {**vocabulary.topics, "": say.plain("other_topic")}.items():
        names = [
            name
            for name, item in shown.items()
            if (item.topic if item.topic in vocabulary.topics else "") == topic
        ]
        group = [row for name in names for row in _factor_rows(name, title, ratings, commentary or {})]
        if group and (not topics or topic in topics):
            rows += [Group(title), *group]
    caption = say("factors_caption", load_cases=any(rating.has_load_cases for rating in ratings))
    return Table(_columns(say.plain("quantity"), ratings), rows, caption, name="Factors")


def _factor_rows(
    name: str, topic: str, ratings: Sequence[Rating], commentary: Mapping[str, str]
) -> Iterable[Row]:
    vocabulary = ratings[0].rule_set.vocabulary
    quantity = vocabulary.entries[name]
    present = [
        full for full in vocabulary.full_names(name) if any(full in rating.values for rating in ratings)
    ]
    alike = len(present) > 1 and len({_shown(full, ratings) for full in present}) == 1
    for full in present[:1] if alike else present:
        differs = _diverges(full, ratings)
        unit = f" ({quantity.unit})" if quantity.unit else ""
        label: Text = [
            Strong(common.symbol(full, quantity)),
            "  ",
            common.titled(name if alike else full, quantity),
            unit,
        ]
        evidence = {str(rating.values[full].evidence) for rating in ratings if full in rating.values}
        cells = [value_cell(rating, full) for rating in ratings]
        yield Row([Cell(label, differs), *cells], full, Tags(topic, sorted(evidence), differs))
    for key in _comment_keys(name, ratings):
        if key in commentary:
            yield Row([Cell(common.led_by(say.plain("commentary"), commentary[key]), span=len(ratings) + 1)])


def _comment_keys(name: str, ratings: Sequence[Rating]) -> Iterable[str]:
    """Return the keys whose commentary stands under this quantity's row, if it has a row."""
    full_names = ratings[0].rule_set.vocabulary.full_names(name)
    if not any(full in rating.values for full in full_names for rating in ratings):
        return ()
    entries = (item.entry for rating in ratings if (item := rating.rule_set.definitions.get(name)))
    return dict.fromkeys((name, *(key for entry in entries for key in common.comment_keys(entry))))


def other_commentary(
    designs: Sequence[Sequence[Rating]], topics: Collection[str], commentary: Mapping[str, str] | None
) -> list[Section]:
    """Return the commentary that the tables of factors have no row for."""
    names = [
        name
        for name, item in _headlines(designs[0][0].rule_set.vocabulary).items()
        if not topics or item.topic in topics
    ]
    placed = {key for ratings in designs for name in names for key in _comment_keys(name, ratings)}
    return commentary_sections([rating.rule_set for rating in designs[0]], commentary or {}, placed)


def given_title(name: str, vocabulary: Vocabulary) -> str:
    given = vocabulary.find(name)
    return say.plain("given_input", title=given.title if given else name)


def inputs_tables(design: Design, vocabulary: Vocabulary) -> list[Block]:
    """Show what the design says, in the vocabulary's order."""
    whole: list[Row] = []
    each: list[Row] = []
    for name, quantity in vocabulary.inputs.items():
        values = [design.inputs.get(full) for full in vocabulary.full_names(name)]
        if any(value is not None for value in values):
            cells = ("" if value is None else common.supplied_text(value) for value in values)
            (each if quantity.each else whole).append(
                Row([quantity.title, Code(name), *cells, "rows" if quantity.columns else quantity.unit])
            )
    for name, number in design.given.items():
        given = vocabulary.find(name)
        title = given_title(name, vocabulary)
        whole.append(Row([title, Code(name), common.supplied_text(number), given.unit if given else ""]))

    subject, key, value_heading, unit = say.labels("input_columns")

    def table(headers: Iterable[str], rows: list[Row], name: str) -> Table:
        return Table([subject, key, *common.figure_columns(*headers), unit], rows, name=name)

    tables = [
        table([value_heading], whole, "Inputs"),
        table(map(str.capitalize, vocabulary.part_names), each, "Inputs by part"),
    ]
    tables += [table_of_inputs(rows, vocabulary) for rows in design.inputs.values() if isinstance(rows, Rows)]
    return [filled for filled in tables if filled.rows]


def rating_blocks(
    ratings: Sequence[Rating], topics: Collection[str] = (), commentary: Mapping[str, str] | None = None
) -> list[Block]:
    first = ratings[0]
    inputs = inputs_tables(first.design, first.rule_set.vocabulary)
    sections = [
        Section(say("verdicts"), verdict_blocks(ratings)),
        *load_case_sections(ratings),
        Section(say("factors"), factor_tables(ratings, topics, commentary)),
        *reported_sections(ratings),
        *doubts_section(ratings),
        *list_sections(note_lists(ratings)),
        Section(say("inputs"), inputs or [Paragraph(say("no_inputs"))], in_terminal=False),
    ]
    return list(sections)


def rating_document(
    designs: Sequence[Sequence[Rating]],
    topics: Collection[str] = (),
    commentary: Mapping[str, str] | None = None,
    lead: Sequence[Block] = (),
) -> Document:
    """Return the report of a rating: `lead`, then the ratings of each design of the file."""
    first = designs[0][0].design
    if len(designs) == 1:
        blocks = rating_blocks(designs[0], topics, commentary)
    else:
        blocks = [
            Section(ratings[0].design.name, rating_blocks(ratings, topics, commentary)) for ratings in designs
        ]
    rule_sets = [rating.rule_set for rating in designs[0]]
    return Document(
        say.plain("title", design=first.name if len(designs) == 1 else ""),
        explained([*lead, *blocks, *other_commentary(designs, topics, commentary)]),
        subtitle=", ".join(rule_set.title for rule_set in rule_sets),
        details=common.design_details(first),
        footer=common.FOOTER,
        disclaimer=common.DISCLAIMER,
        provenance=common.provenance(rule_sets, [ratings[0].design for ratings in designs]),
        live=[rating for ratings in designs for rating in ratings],
        data=ratings_data([rating for ratings in designs for rating in ratings]),
    )
