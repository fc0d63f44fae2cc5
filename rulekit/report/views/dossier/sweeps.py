"""A sweep as a section of a dossier, or as a document of its own."""

import re
from collections.abc import Iterator

from rulekit.approval.naming import check_title
from rulekit.approval.sweeps import Point, Sweep
from rulekit.evaluate.value import Status
from rulekit.formula.reference import Reference
from rulekit.report.document import (
    Badge,
    Block,
    Bullets,
    Cell,
    Code,
    Column,
    Document,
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
from rulekit.report.prose import joined, with_symbols
from rulekit.report.views import common
from rulekit.report.views.dossier.data import sweep_data
from rulekit.report.views.dossier.figures import (
    held_text,
    limit_figure,
    limit_or_none,
    load_of,
    say,
    typed,
    verdict_figures,
    with_unit,
)
from rulekit.report.views.dossier.sweep_charts import sweep_figures
from rulekit.report.views.verdict_wording import NO_VERDICT, basis_sentence

_FIGURES = re.compile(r"-?[0-9][0-9.e+-]*")


def sweep_document(sweep: Sweep) -> Document:
    design = sweep.member.design
    blocks: list[Block] = [sweep_section(sweep)]
    if len(sweep.axes) == 2:
        blocks.append(Section(say("every_point"), [_points_table(sweep)], in_terminal=False))
    return Document(
        say.plain("sweep_title", design=design.name),
        explained(blocks),
        subtitle=", ".join(rule_set.title for rule_set in sweep.rule_sets),
        details=common.design_details(design),
        footer=common.FOOTER,
        disclaimer=common.DISCLAIMER,
        provenance=common.provenance(sweep.rule_sets, [design]),
        data=sweep_data(sweep),
    )


def sweep_section(sweep: Sweep) -> Section:
    table = _points_table(sweep) if len(sweep.axes) == 1 else _grid_table(sweep)
    notes = list(_notes(sweep))
    blocks: list[Block] = [
        Paragraph(_finding(sweep)),
        *sweep_figures(sweep),
        *([Bullets(notes)] if notes else []),
        table,
    ]
    return Section(say("sweep", inputs=[axis.name for axis in sweep.axes]), blocks)


def _finding(sweep: Sweep) -> Text:
    doubtful = {
        rule_set.title: None
        for point in sweep.points
        for rule_set, outcome in zip(sweep.rule_sets, point.outcomes, strict=False)
        if outcome.indicative
    }
    return say(
        "sweep_result",
        spans=[
            say("span", low=_end(low, up=True), high=_end(high, up=False))
            for low, high in sweep.passing or ()
        ],
        input=sweep.axes[0].name,
        unit=sweep.axes[0].quantity.unit,
        passing=sum(point.status == Status.PASS for point in sweep.points),
        points=len(sweep.points),
        indicative=list(doubtful),
    )


def _end(value: float, up: bool) -> Text:
    return limit_figure(value, up=up) if value else "0"


def _notes(sweep: Sweep) -> Iterator[Text]:
    if sweep.member.label:
        yield say("one_mesh", mesh=sweep.member.design.name)
    if sweep.member.share != 1:
        key, load = sweep.rule_sets[0].vocabulary.load, load_of(sweep.rule_sets)
        yield Strong(
            say("share_of_load", key=key, load=load.title.lower(), factor=f"{1 / sweep.member.share:.5g}")
        )
    for axis in (axis for axis in sweep.axes if len(axis.keys) > 1):
        yield say("set_together", keys=axis.keys, input=axis.name)
    if sweep.followed:
        yield say("followed", keys=list(map(Code, sweep.followed)))
    if sweep.held:
        yield held_text(sweep.held, "sweep")
    if impossible := [point.impossible for point in sweep.points if point.impossible]:
        yield say("impossible_points", count=len(impossible), reason=impossible[0])
    for rules, rule_set in enumerate(sweep.rule_sets):
        if basis := basis_sentence(sweep.bases(rules)):
            yield common.led_by(rule_set.title, say("estimated_points"), with_symbols(basis), NO_VERDICT)
    yield from _cautions(sweep)


def _cautions(sweep: Sweep) -> Iterator[Text]:
    """List each caution once, with the figures of the first point that has it."""
    found: dict[tuple[str, str], dict[int, str]] = {}
    for place, point in enumerate(sweep.points):
        for note in point.notes:
            part = Reference.of(note.name).part
            said = f"{part.capitalize()}: {note.text}" if part else note.text
            found.setdefault((note.kind, _FIGURES.sub("", said)), {}).setdefault(place, said)
    for (kind, _), at in found.items():
        heading = say("caution_at", kind=kind, count=len(at) if len(at) < len(sweep.points) else 0)
        yield [Strong(heading), " ", with_symbols(next(iter(at.values())))]


def _points_table(sweep: Sweep) -> Table:
    load = load_of(sweep.rule_sets)
    together, impossible = say.labels("sweep_labels")
    with_limits = any(outcome.limit for point in sweep.points for outcome in point.outcomes)
    columns: list[Column | str] = [
        Column(with_unit(axis.name, axis.quantity.unit), align="right") for axis in sweep.axes
    ]
    for rule_set in sweep.rule_sets:
        columns += [
            rule_set.title,
            *(
                [
                    Column(
                        say("sweep_limit", rules=rule_set.title, load=load.title.lower(), unit=load.unit),
                        align="right",
                    )
                ]
                if with_limits
                else []
            ),
        ]
    rows = []
    for point in sweep.points:
        cells: list[Cell | Text] = [common.supplied_text(value) for value in point.values]
        for rule_set, outcome in zip(sweep.rule_sets, point.outcomes, strict=False):
            check = outcome.leading
            figures = verdict_figures(check, outcome.status, False)
            cells.append(
                joined([figures, Muted(check_title(rule_set, sweep.member, check.name)) if check else ""])
            )
            cells += [limit_or_none(outcome.limit)] if outcome.limit else []
        rest = (
            [Badge(str(point.status))]
            if point.status
            else [Cell(Muted(impossible), span=len(columns) + 1 - len(cells))]
        )
        rows.append(Row([*cells, *rest]))
    return Table([*columns, together], rows, say("points_caption"), name="Sweep")


def _grid_table(sweep: Sweep) -> Table:
    across, down = sweep.axes
    found = {point.values: point for point in sweep.points}
    columns = [
        Column(f"{down.name} \\ {across.name}"),
        *(Column(typed(value), align="right") for value in across.values),
    ]
    rows = [Row([typed(y), *(_grid_cell(found[x, y]) for x in across.values)]) for y in down.values]
    caption = say("grid_caption", estimates=any(map(sweep.bases, range(len(sweep.rule_sets)))))
    return Table(columns, rows, caption, wide=len(columns) > 12, name="Grid")


def _grid_cell(point: Point) -> Text:
    leading = (outcome.leading for outcome in point.outcomes if outcome.leading)
    check = max(leading, key=lambda check: check.figure or 0, default=None)
    mark = {Status.PASS: "✓", Status.FAIL: "", None: "–"}.get(point.status, "?")
    if check is None or (highest := check.figure) is None:
        return Muted(mark)
    label = "≥" if check.lower_bound else "≈" if check.estimate else ""
    rough = f"{highest:.2f}"
    return [
        label,
        Num(highest, common.utilisation_digits(highest) if rough == "1.00" else rough),
        Muted(mark),
    ]
