"""The part of an amendment paper about a fleet."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from rulekit.amendment.calibration import Calibration
from rulekit.amendment.fleet import Fleet
from rulekit.amendment.impact import Impact, Summary
from rulekit.analysis.sampling.recipe import recipe_of
from rulekit.library.vocabulary import Quantity
from rulekit.report.charts import Axis, Histogram, Level
from rulekit.report.document import (
    Badge,
    Block,
    Bullets,
    Callout,
    Column,
    Figure,
    Group,
    Num,
    Paragraph,
    Row,
    Section,
    Sym,
    Table,
    Text,
)
from rulekit.report.prose import spaced
from rulekit.report.views import common
from rulekit.report.views.amendment.sentences import say
from rulekit.report.views.common import signed_percent, signed_percent_text

MOST_LISTED = 10
PERCENTILES = (0, 5, 25, 50, 75, 95, 100)
BINS = 20


def _load(impact: Impact) -> Quantity:
    vocabulary = impact.old_rules.vocabulary
    return vocabulary.inputs.get(vocabulary.load) or Quantity(title="Load")


def _load_word(impact: Impact) -> str:
    return _load(impact).title.lower()


def fleet_name(fleet: Fleet, designs: int) -> str:
    return say.plain(
        "fleet", synthetic=fleet.is_synthetic, count=designs, seed=fleet.seed, source=fleet.source
    )


def impact_sentence(impact: Impact) -> str:
    total = impact.summary()
    return say.plain(
        "fleet_result",
        fleet=fleet_name(impact.fleet, total.designs),
        verdicts=say.plain("verdicts_changed", count=total.verdicts_changed),
        untouched=impact.reach
        and not (total.touched or total.verdicts_changed or total.lower or total.higher),
        movement=_movement(impact),
        touched=total.touched,
    )


def aimed_sentences(impact: Impact) -> Iterator[str]:
    """Yield what the designs drawn for the change show, and for which clauses none was found."""
    if aimed := impact.aimed:
        total = aimed.summary()
        yield say.plain(
            "aimed_result",
            count=total.designs,
            single=len(impact.reach) == 1,
            verdicts=say.plain("verdicts_changed", count=total.verdicts_changed),
            movement=_movement(aimed),
        )
    if impact.missed:
        clauses = (f"{change.entry.label} ({change.entry.clause.title})" for change in impact.missed)
        yield say.plain("aimed_missed", clauses=list(dict.fromkeys(clauses)))


def _movement(impact: Impact) -> str:
    total = impact.summary()
    return say.plain(
        "movement",
        load=_load_word(impact),
        mean="" if total.mean is None else signed_percent_text(total.mean),
        lower=total.lower,
        higher=total.higher,
        indicative=impact.indicative.any(),
        estimated=total.estimated,
    )


def impact_section(impact: Impact) -> Section:
    blocks: list[Block] = [Paragraph(impact_sentence(impact)), *_origin(impact.fleet), *_results(impact)]
    if sentences := [Paragraph(sentence) for sentence in aimed_sentences(impact)]:
        results = _results(impact.aimed, "Aimed ") if impact.aimed else ()
        blocks.append(Section(say("aimed"), [*sentences, *results], anchor="aimed"))
    title = say("impact", synthetic=impact.fleet.is_synthetic)
    return Section(title, blocks, anchor="impact")


def _results(impact: Impact, prefix: str = "") -> Iterator[Block]:
    """Yield the notes and tables on one fleet. Aimed designs get no distribution, as they are not typical."""
    yield from _caveats(impact)
    tables = [_reach(impact)] if impact.reach else []
    if impact.transitions:
        rows = [Row([Badge(old), Badge(new), _count(count)]) for old, new, count in impact.transitions]
        before, after, designs = say.labels("transition_columns")
        tables.append(
            Table([before, after, _right(designs)], rows, say("transitions_caption"), name="Verdicts")
        )
    yield from (replace(table, name=prefix + table.name) for table in tables)
    if impact.most_affected(1):
        yield from () if prefix else (*_distribution(impact), _by_group(impact))
        yield replace(_most_affected(impact), name=f"{prefix}Most affected")


def _reach(impact: Impact) -> Table:
    rows = [
        Row(
            [
                reach.change.entry.label,
                reach.change.entry.clause.title,
                *(_count(int(mask.sum())) for mask in (reach.clause, reach.case, reach.touched)),
            ]
        )
        for reach in impact.reach
    ]
    clause, subject, *counts = say.labels("reach_columns")
    caption = say("reach_caption", count=impact.summary().designs)
    return Table([clause, subject, *map(_right, counts)], rows, caption, name="Reach")


def _right(header: str) -> Column:
    return Column(header, align="right")


def _count(count: int) -> Num:
    return Num(count, str(count))


def _origin(fleet: Fleet) -> Iterator[Block]:
    if fleet.is_synthetic:
        yield Callout(say("synthetic_note", about=fleet.about), say.plain("synthetic"))


def _caveats(impact: Impact) -> Iterator[Block]:
    fleet, total = impact.fleet, impact.summary()
    method = say(
        "fleet_method",
        load=_load_word(impact),
        depends=any("depends" in change[:2] for change in impact.transitions),
        left_out=total.designs - total.compared,
        lost=int((impact.rated & ~np.isnan(impact.old.permitted) & np.isnan(impact.new.permitted)).sum()),
        estimated=total.estimated,
        indicative=int(impact.indicative.sum()),
    )
    yield Paragraph(method, small=True)
    bad = impact.not_rated
    for title, lines in (
        (say.plain("not_rated", count=len(bad)), bad),
        (say.plain("fleet_warnings"), fleet.warnings),
    ):
        if lines:
            more = [say("more_lines", count=len(lines) - MOST_LISTED)] * (len(lines) > MOST_LISTED)
            yield Callout(Bullets([*lines[:MOST_LISTED], *more]), title, "caution")


def percentiles(impact: Impact) -> dict[int, float]:
    known = impact.change[~np.isnan(impact.change)]
    return {level: float(np.percentile(known, level)) for level in PERCENTILES} if len(known) else {}


def _distribution(impact: Impact) -> Iterator[Block]:
    spread, label = percentiles(impact), say.plain("change_in_load", load=_load_word(impact))
    columns = [_right(say.plain("percentile", level=level)) for level in spread]
    yield Table(
        columns, [Row([signed_percent(value) for value in spread.values()])], label, name="Distribution"
    )
    moved = 100 * impact.change[np.nan_to_num(impact.change) != 0]
    if len(moved) > MOST_LISTED:
        counts, edges = np.histogram(moved, BINS, (min(moved.min(), 0), max(moved.max(), 0)))
        designs, unchanged = say.labels("histogram_labels")
        chart = Histogram(Axis(label), Axis(designs), edges.tolist(), counts.tolist(), [Level(0, unchanged)])
        yield Figure(
            chart,
            say(
                "histogram_caption",
                count=len(moved),
                synthetic=impact.fleet.is_synthetic,
                load=_load_word(impact),
            ),
        )


def _summary_row(label: str, summary: Summary) -> Row:
    counts = (summary.designs, summary.verdicts_changed, summary.lower + summary.higher)
    return Row(
        [label, *map(_count, counts), *map(signed_percent, (summary.mean, summary.least, summary.greatest))]
    )


def _title(impact: Impact, name: str) -> str:
    return common.titled(name, impact.old_rules.quantity(name))


def _by_group(impact: Impact) -> Table:
    everything, by_kind = say.labels("group_labels")
    rows: list[Row | Group] = [_summary_row(everything, impact.summary())]
    for name in impact.group_names:
        rows += [
            Group(_title(impact, name)),
            *(_summary_row(spaced(word), summary) for word, summary in impact.groups(name).items()),
        ]
    if impact.kinds:
        kinds = recipe_of(impact.old_rules.vocabulary)[0].kinds
        rows.append(Group(by_kind))
        rows += [_summary_row(kinds[kind].title, impact.summary(mask)) for kind, mask in impact.kinds.items()]
    group, *figures = say.labels("group_columns", load=_load_word(impact))
    return Table(
        [group, *map(_right, figures)], rows, say("groups_caption", load=_load_word(impact)), name="Groups"
    )


def _most_affected(impact: Impact) -> Table:
    unit, rows = _load(impact).unit, []
    for row in impact.most_affected(MOST_LISTED):
        old, new = str(impact.old.status[row]), str(impact.new.status[row])
        loads = (float(side.permitted[row]) for side in (impact.old, impact.new))
        verdict: Text = Badge(old) if old == new else [Badge(old), " to ", Badge(new)]
        kind = ", ".join(spaced(impact.word(name, row)) for name in impact.group_names)
        kind += "; estimated" if impact.estimated[row] else ""
        figures = (Num(load, common.digits(load)) for load in loads)
        rows.append(
            Row([impact.fleet.names[row], kind, *figures, signed_percent(float(impact.change[row])), verdict])
        )
    design, kind, *headers, outcome = say.labels("affected_columns", unit=unit)
    caption = say("affected_caption", load=_load_word(impact))
    return Table([design, kind, *map(_right, headers), outcome], rows, caption, name="Most affected")


def calibration_sentence(calibration: Calibration) -> Text:
    impact = calibration.impact
    return say(
        "calibrated",
        load=_load_word(impact),
        wanted=calibration.wanted and signed_percent_text(calibration.wanted),
        written=calibration.written,
        symbol=Sym(calibration.definition.symbol),
        places=calibration.places,
        value=Num(calibration.value, common.plain_digits(calibration.value)),
        indicative=impact.indicative.any(),
        estimated=impact.summary().estimated,
    )


def calibration_section(calibration: Calibration) -> Section:
    blocks: list[Block] = [
        Paragraph(calibration_sentence(calibration)),
        Paragraph(say("with_calibration", result=impact_sentence(calibration.impact))),
        _by_group(calibration.impact),
    ]
    return Section(say("calibration"), blocks, anchor="calibration")
