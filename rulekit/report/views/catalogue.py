"""The catalogue page of a family: its rating table, its charts and what qualifies them."""

from collections.abc import Iterator, Sequence

from rulekit.approval.naming import rounded_limit
from rulekit.approval.rating_table import Capacity
from rulekit.design.importers.gearbox.family import Family
from rulekit.formula.reference import Reference
from rulekit.report.charts import Axis, LineChart, Series
from rulekit.report.document import (
    Badge,
    Block,
    Bullets,
    Code,
    Column,
    Document,
    Figure,
    Muted,
    Num,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Text,
)
from rulekit.report.glossary import explained
from rulekit.report.prose import capital, joined, with_symbols
from rulekit.report.views import common
from rulekit.report.views.dossier.data import assembly_data, place_data
from rulekit.report.views.dossier.figures import limit_figure, load_of
from rulekit.report.views.verdict_wording import basis_sentence
from rulekit.report.wording import Wording

_MOST_SPEEDS_UPRIGHT = 7
say = Wording("family")


def catalogue(family: Family, cells: Sequence[Capacity]) -> Document:
    rule_sets = list(dict.fromkeys(cell.rule_set for cell in cells))
    by_rules = [[cell for cell in cells if cell.rule_set is rule_set] for rule_set in rule_sets]
    notes = list(dict.fromkeys(note for cell in cells for note in _notes(cell)))
    load = load_of(rule_sets)
    heading = say.plain("maximum", load=load.title.lower(), unit=load.unit)
    rules, ratio = say.labels("columns")
    of_notes, of_charts, of_basis = say.labels("sections")
    columns = [
        Column(rules, 1.4),
        Column(ratio, 0.6, "right"),
        *(Column(f"{speed:.10g} rpm", 1, "right") for speed in family.speeds),
    ]
    rows = [row for own in by_rules for row in _rows(family, own, notes)]
    is_wide = len(family.speeds) > _MOST_SPEEDS_UPRIGHT
    blocks: list[Block] = [
        Table(columns, rows, say("caption", maximum=heading), is_wide, "Rating table"),
        *[Paragraph(say("worst_meaning"), small=True)] * any(map(_worst_differs, cells)),
    ]
    if notes:
        blocks.append(Section(of_notes, [Bullets(list(map(with_symbols, notes)), numbered=True)]))
    charts = [_chart(family, own, heading) for own in by_rules if any(cell.max_power for cell in own)]
    blocks += [Section(of_charts, charts, in_terminal=False)] if charts else []
    return Document(
        say.plain("title", family=family.base.name),
        explained([*blocks, Section(of_basis, [Bullets(list(_basis(family, by_rules)))]), _assumed(cells)]),
        subtitle=say.plain("subtitle", rules=[rule_set.title for rule_set in rule_sets]),
        details=common.design_details(family.base.designs[0]),
        footer=common.FOOTER,
        disclaimer=common.DISCLAIMER,
        provenance=[*common.provenance(rule_sets), *_fingerprints(family)],
        data={
            "design": {"name": family.base.name, "assumed": list(family.base.assumptions)},
            "not_rated": assembly_data(family.base)["not_rated"],
            "ratings": list(map(_cell_data, cells)),
        },
    )


def _ratio(ratio: float) -> str:
    return f"{ratio:.3f} : 1" if ratio >= 1 else f"1 : {1 / ratio:.3f}"


def _labels(cell: Capacity) -> list[str]:
    return ["indicative"] * cell.indicative + ["estimate"] * bool(cell.max_power_basis)


def _notes(cell: Capacity) -> list[str]:
    """Return what qualifies a cell, without the figures that differ from cell to cell."""
    said = (
        f"{note.clause}: {note.message}" if note.clause else note.message
        for note in cell.notes
        if note.kind in ("warn", "agree")
    )
    found = (cell.limit.reason, basis_sentence([cell.max_power_basis]), *said)
    return list(dict.fromkeys(filter(None, found)))


def _worst_differs(cell: Capacity) -> bool:
    if not cell.max_power:
        return False
    return not cell.worst_case or rounded_limit(cell.worst_case) != rounded_limit(cell.max_power)


def _rows(family: Family, cells: Sequence[Capacity], notes: Sequence[str]) -> Iterator[Row]:
    """Yield the rows of one rule set. What qualifies all its cells stands beside its name."""

    def qualifiers(labels: Sequence[str], own: Sequence[str]) -> Text:
        numbers = ", ".join(str(number) for number in sorted(notes.index(note) + 1 for note in own))
        return joined(
            [
                *map(Badge, labels),
                numbers and Muted(say("note_numbers", several=len(own) > 1, numbers=numbers)),
            ],
            " ",
        )

    labels = [label for label in _labels(cells[0]) if all(label in _labels(cell) for cell in cells)]
    shared = [note for note in _notes(cells[0]) if all(note in _notes(cell) for cell in cells)]

    def content(cell: Capacity) -> Text:
        worst = limit_figure(cell.worst_case) if cell.worst_case else "none"
        own = [label for label in _labels(cell) if label not in labels]
        return joined(
            [
                Strong(limit_figure(cell.max_power)) if cell.max_power else Muted("none"),
                Muted(say("worst", limit=worst)) if _worst_differs(cell) else "",
                qualifiers(own, [note for note in _notes(cell) if note not in shared]),
            ]
        )

    rules = joined([cells[0].rule_set.title, qualifiers(labels, shared)], " ")
    for variant in family.variants:
        own = (content(cell) for cell in cells if cell.variant is variant)
        yield Row([rules, Num(variant.ratio, f"{variant.ratio:.3f}"), *own])


def _chart(family: Family, cells: Sequence[Capacity], heading: str) -> Figure:
    series = []
    for variant in family.variants:
        own = [cell for cell in cells if cell.variant is variant]
        label = _ratio(variant.ratio)
        label = (
            say.plain("with_estimates", ratio=label) if any(cell.max_power_basis for cell in own) else label
        )
        points = [(cell.speed, cell.max_power) if cell.max_power else None for cell in own]
        series.append(Series(label, points, any(cell.indicative for cell in own)))
    chart = LineChart(Axis(say.plain("speed_axis")), Axis(heading), series)
    return Figure(chart, say("chart_caption", rules=cells[0].rule_set.title))


def _basis(family: Family, by_rules: Sequence[Sequence[Capacity]]) -> Iterator[Text]:
    base, vocabulary = family.base, by_rules[0][0].rule_set.vocabulary
    designs = [design for variant in family.variants for own in variant.assemblies for design in own.designs]
    stated: list[Text] = [
        [f"{quantity.title}: ", common.supplied_text(designs[0].inputs[name], quantity.unit)]
        for name, quantity in vocabulary.inputs.items()
        if quantity.topic == "load" and name != vocabulary.load and name in designs[0].inputs
        if len({design.inputs.get(name) for design in designs}) == 1
    ]
    yield from [[joined(stated, ". "), "."]] if stated else []
    yield say("rounding")
    if len(base.modes) > 1:
        yield say("modes")
    yield from base.assumptions
    for cells in by_rules:
        rule_set = cells[0].rule_set
        places = [f"{place.title} ({place.clause})" for cell in cells if (place := cell.limit.place)]
        if places:
            yield common.led_by(rule_set.title, say("set_by", checks=list(dict.fromkeys(places))))


def _assumed(cells: Sequence[Capacity]) -> Section:
    parts: dict[str, dict[str, None]] = {}
    for note in (note for cell in cells for note in cell.notes if note.kind == "assumed"):
        parts.setdefault(note.text, {})[Reference.of(note.name).part] = None
    items = [
        joined([capital(" and ".join(filter(None, own))), with_symbols(text)], ": ")
        for text, own in parts.items()
    ]
    return Section(say("assumed"), [Bullets(items)], in_terminal=False)


def _fingerprints(family: Family) -> Iterator[tuple[Text, Text]]:
    for variant in family.variants:
        inputs = f"Fingerprint of the inputs at {family.speeds[0]:.10g} rpm "
        yield f"Ratio {_ratio(variant.ratio)}", [inputs, Code(variant.assemblies[0].fingerprint)]


def _cell_data(cell: Capacity) -> dict[str, object]:
    place = cell.limit.place
    return {
        "rules": cell.rule_set.name,
        "ratio": cell.ratio,
        "speed": cell.speed,
        "max_power": cell.max_power,
        "strictest": cell.worst_case,
        "indicative": cell.indicative,
        "estimate": {"basis": cell.max_power_basis} if cell.max_power_basis else None,
        "set_by": place and {"check": place.check, "clause": place.clause, **place_data(place.member)},
        "notes": _notes(cell),
    }
