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
    Strong,
    Sym,
    Table,
    Text,
)
from rulekit.report.prose import counted, listed, spaced
from rulekit.report.views import common
from rulekit.report.views.common import signed_percent, signed_percent_text

MOST_LISTED = 10
PERCENTILES = (0, 5, 25, 50, 75, 95, 100)
BINS = 20


def _load(impact: Impact) -> Quantity:
    vocabulary = impact.old_rules.vocabulary
    return vocabulary.inputs.get(vocabulary.load) or Quantity(title="Load")


def _permitted(impact: Impact) -> str:
    return f"permitted {_load(impact).title.lower()}"


def fleet_name(fleet: Fleet, designs: int) -> str:
    if fleet.is_synthetic:
        return f"{counted(designs, 'synthetic design')} (seed {fleet.seed})"
    return f"{counted(designs, 'design')} in {fleet.source}"


def impact_sentence(impact: Impact) -> str:
    total = impact.summary()
    text = f"Of {fleet_name(impact.fleet, total.designs)}, {_verdicts(total)}."
    if impact.reach and not (total.touched or total.verdicts_changed or total.lower or total.higher):
        return f"{text} The change touches none of them, so this fleet does not show its effect."
    touched = f" The change touches {total.touched} of the designs." if total.touched else ""
    return f"{text} {_movement(impact)}{touched}"


def aimed_sentences(impact: Impact) -> Iterator[str]:
    """Yield what the designs drawn for the change show, and for which clauses none was found."""
    if aimed := impact.aimed:
        total = aimed.summary()
        change = "the change" if len(impact.reach) == 1 else "a change that touches few of the fleet"
        yield (
            f"Of {counted(total.designs, 'further design')}, drawn to be touched by {change},"
            f" {_verdicts(total)}. {_movement(aimed)} These do not show how common such designs are."
        )
    if impact.missed:
        clauses = listed(f"{change.entry.label} ({change.entry.clause.title})" for change in impact.missed)
        yield (
            "A search found no further design that can be built and that is touched by the change to"
            f" {clauses}. This does not prove that there is none."
        )


def _verdicts(total: Summary) -> str:
    return (
        f"{total.verdicts_changed or 'none'} {'change' if total.verdicts_changed > 1 else 'changes'} verdict"
    )


def _movement(impact: Impact) -> str:
    total, permitted = impact.summary(), _permitted(impact)
    if total.mean is None:
        return f"None has a {permitted} under both rules."
    if not (total.lower or total.higher):
        return f"No {permitted} moves."
    moves = listed(
        f"{way} for {count}" for way, count in (("falls", total.lower), ("rises", total.higher)) if count
    )
    labels = ["indicative"] * bool(impact.indicative.any())
    labels += [f"estimated for {counted(total.estimated, 'design')}"] * bool(total.estimated)
    label = f" ({'; '.join(labels)})" if labels else ""
    return f"The {permitted} {moves}; its mean moves by {signed_percent_text(total.mean)}{label}."


def impact_section(impact: Impact) -> Section:
    blocks: list[Block] = [Paragraph(impact_sentence(impact)), *_origin(impact.fleet), *_results(impact)]
    if sentences := [Paragraph(sentence) for sentence in aimed_sentences(impact)]:
        results = _results(impact.aimed, "Aimed ") if impact.aimed else ()
        blocks.append(Section("Designs drawn for this change", [*sentences, *results], anchor="aimed"))
    title = "Impact on a synthetic fleet" if impact.fleet.is_synthetic else "Impact on the fleet"
    return Section(title, blocks, anchor="impact")


def _results(impact: Impact, prefix: str = "") -> Iterator[Block]:
    """Yield the notes and tables on one fleet. Aimed designs get no distribution, as they are not typical."""
    yield from _caveats(impact)
    tables = [_reach(impact)] if impact.reach else []
    if impact.transitions:
        rows = [Row([Badge(old), Badge(new), _count(count)]) for old, new, count in impact.transitions]
        tables.append(
            Table(["Before", "After", _right("Designs")], rows, "Verdicts that change", name="Verdicts")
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
    headers = map(_right, ("Use the clause", "In a changed case", "Touched"))
    caption = (
        f"How many of the {counted(impact.summary().designs, 'design')} reach each change."
        " A design is touched if the clause gives it another value or note"
    )
    return Table(["Clause", "Subject", *headers], rows, caption, name="Reach")


def _right(header: str) -> Column:
    return Column(header, align="right")


def _count(count: int) -> Num:
    return Num(count, str(count))


def _origin(fleet: Fleet) -> Iterator[Block]:
    if fleet.is_synthetic:
        text = f"These are {fleet.about}, drawn at random from estimated shares. None is a real product."
        yield Callout(
            f"{text} They show who is affected and roughly by how much, not how many are in service.",
            "Synthetic",
        )


def _caveats(impact: Impact) -> Iterator[Block]:
    fleet, total, permitted = impact.fleet, impact.summary(), _permitted(impact)
    notes = [
        f"The {permitted} is where the first check that grows with it reaches 1, at the lenient end of any "
        "range and by the default readings. A verdict is the worst of all a design's checks."
    ]
    if any("depends" in change[:2] for change in impact.transitions):
        notes.append("It is 'depends' where it turns on a range or a reading that the rules leave open.")
    if left_out := total.designs - total.compared:
        lost = int((impact.rated & ~np.isnan(impact.old.permitted) & np.isnan(impact.new.permitted)).sum())
        notes.append(
            f"It is left out for {counted(left_out, 'design')} that cannot be rated both before and after"
            + (f"; {lost} of them could be rated before." if lost else ".")
        )
    if total.estimated:
        notes.append(
            f"For {counted(total.estimated, 'design')}, the rules leave a value to the society."
            f" There, the {permitted} uses rulekit's estimate of that value."
        )
    if indicative := int(impact.indicative.sum()):
        notes.append(f"The figures for {counted(indicative, 'design')} rest on stand-ins, so are indicative.")
    yield Paragraph(" ".join(notes), small=True)
    bad = impact.not_rated
    for title, lines in (
        (f"Not rated: {counted(len(bad), 'design')}", bad),
        ("From reading the fleet", fleet.warnings),
    ):
        if lines:
            more = [f"And {len(lines) - MOST_LISTED} more, which --json lists."] * (len(lines) > MOST_LISTED)
            yield Callout(Bullets([*lines[:MOST_LISTED], *more]), title, "caution")


def percentiles(impact: Impact) -> dict[int, float]:
    known = impact.change[~np.isnan(impact.change)]
    return {level: float(np.percentile(known, level)) for level in PERCENTILES} if len(known) else {}


def _distribution(impact: Impact) -> Iterator[Block]:
    spread, label = percentiles(impact), f"Change in {_permitted(impact)} (%)"
    names = {0: "Least", 50: "Median", 100: "Greatest"}
    columns = [_right(names.get(level, f"{level}th percentile")) for level in spread]
    yield Table(
        columns, [Row([signed_percent(value) for value in spread.values()])], label, name="Distribution"
    )
    moved = 100 * impact.change[np.nan_to_num(impact.change) != 0]
    if len(moved) > MOST_LISTED:
        counts, edges = np.histogram(moved, BINS, (min(moved.min(), 0), max(moved.max(), 0)))
        chart = Histogram(
            Axis(label), Axis("Designs"), edges.tolist(), counts.tolist(), [Level(0, "no change")]
        )
        kind = "synthetic design" if impact.fleet.is_synthetic else "design"
        yield Figure(chart, f"The {counted(len(moved), kind)} whose {_permitted(impact)} moves.")


def _summary_row(label: str, summary: Summary) -> Row:
    counts = (summary.designs, summary.verdicts_changed, summary.lower + summary.higher)
    return Row(
        [label, *map(_count, counts), *map(signed_percent, (summary.mean, summary.least, summary.greatest))]
    )


def _title(impact: Impact, name: str) -> str:
    return common.titled(name, impact.old_rules.quantity(name))


def _by_group(impact: Impact) -> Table:
    rows: list[Row | Group] = [_summary_row("All", impact.summary())]
    for name in impact.group_names:
        rows += [
            Group(_title(impact, name)),
            *(_summary_row(spaced(word), summary) for word, summary in impact.groups(name).items()),
        ]
    if impact.kinds:
        kinds = recipe_of(impact.old_rules.vocabulary)[0].kinds
        rows.append(Group("Kind (a design can be of several)"))
        rows += [_summary_row(kinds[kind].title, impact.summary(mask)) for kind, mask in impact.kinds.items()]
    headers = ("Designs", "Verdict changes", "Moved", "Mean (%)", "Least (%)", "Greatest (%)")
    return Table(
        ["Group", *map(_right, headers)],
        rows,
        f"Change in {_permitted(impact)} by group: of its mean, and of single designs",
        name="Groups",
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
    headers = (f"Before ({unit})", f"After ({unit})", "Change (%)")
    caption = f"The designs whose {_permitted(impact)} moves most, losses first"
    return Table(["Design", "Kind", *map(_right, headers), "Verdict"], rows, caption, name="Most affected")


def calibration_sentence(calibration: Calibration) -> Text:
    impact, value = calibration.impact, Num(calibration.value, common.plain_digits(calibration.value))
    places = f" (in all {calibration.places} places)" if calibration.places > 1 else ""
    wanted = (
        f"moves by {signed_percent_text(calibration.wanted)}" if calibration.wanted else "does not change"
    )
    indicative = " The figure is indicative." if impact.indicative.any() else ""
    if estimated := impact.summary().estimated:
        indicative += f" It uses estimates for {counted(estimated, 'design')}."
    return [
        f"The fleet's mean {_permitted(impact)} {wanted} if the {calibration.written} in ",
        *(Sym(calibration.definition.symbol), places, " becomes ", Strong(value), ".", indicative),
    ]


def calibration_section(calibration: Calibration) -> Section:
    note = "The rest of this paper is about the draft as it is written. With the calibrated value: "
    blocks: list[Block] = [
        Paragraph(calibration_sentence(calibration)),
        Paragraph([note, impact_sentence(calibration.impact)]),
        _by_group(calibration.impact),
    ]
    return Section("Calibration", blocks, anchor="calibration")
