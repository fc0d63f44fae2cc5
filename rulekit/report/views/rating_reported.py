"""Another program's results for a design, beside ours."""

from collections.abc import Sequence
from dataclasses import replace

from rulekit.evaluate.rating import Rating, rate_design
from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.report.document import Cell, Column, Muted, Paragraph, Row, Section, Strong, Table, Text
from rulekit.report.views import common
from rulekit.report.views.verdict_wording import say

_AGREES = 0.005


def reported_data(rating: Rating) -> dict[str, object]:
    """Return the key `reported` of a rating's JSON, or nothing if no other program gave results."""
    reported = rating.design.reported
    if reported is None:
        return {}
    alike = _with_its_factors(rating)
    values = {
        name: {
            "theirs": number,
            "ours": _number(rating, name),
            "ours_with_their_factors": _number(alike, name),
        }
        for name, number in reported.values.items()
    }
    return {"reported": {"program": reported.program, "offered": reported.offered, "values": values}}


def reported_sections(ratings: Sequence[Rating]) -> list[Section]:
    first = ratings[0]
    reported, vocabulary = first.design.reported, first.rule_set.vocabulary
    if reported is None:
        return []
    program, alike = reported.program, _with_its_factors(first)
    columns = [
        Column(say("quantity"), 2),
        Column(program, 1),
        *(Column(rating.rule_set.title, 1) for rating in ratings),
    ]
    note = say("reported_lead", program=program, alike=bool(alike))
    if alike:
        columns.append(Column(say("with_their_factors", rules=first.rule_set.title, program=program), 1.2))
    rows = []
    for base, quantity in vocabulary.quantities.items():
        for name in filter(reported.values.__contains__, vocabulary.full_names(base)):
            unit = f" ({quantity.unit})" if quantity.unit else ""
            label: Text = [Strong(common.symbol(name, quantity)), "  ", common.titled(name, quantity), unit]
            theirs = reported.values[name]
            cells = [_cell(rating, name, theirs) for rating in (*ratings, *filter(None, [alike]))]
            rows.append(Row([label, f"{theirs:.7g}", *cells]))
    return [
        Section(say("reported", program=program), [Paragraph(note), Table(columns, rows, name="Reported")])
    ]


def _with_its_factors(rating: Rating) -> Rating | None:
    """Return the rating with the other program's factors as given values, where that changes it."""
    design = rating.design
    offered = design.reported.offered if design.reported else {}
    given = {**design.given, **offered}
    try:
        return rate_design(replace(design, given=given), rating.rule_set) if given != design.given else None
    except InputError:  # a factor that these rules hold impossible
        return None


def _number(rating: Rating | None, name: str) -> float | None:
    value = rating.values.get(name) if rating else None
    return value.number if value else None


def _cell(rating: Rating, name: str, theirs: float) -> Cell:
    ours = _number(rating, name)
    if ours is None:
        return Cell(Muted("–"))
    if Reference.of(name).name in rating.rule_set.manifest.own_scale:
        return Cell([common.digits(ours), " ", Muted(say("own_scale"))])
    if name in rating.design.given:
        return Cell([common.digits(ours), " ", Muted("given")])
    change = ours / theirs - 1 if theirs else 0.0
    text = f"{change * 100:+.1f} %" if abs(change) >= 0.0005 else ""
    return Cell([common.digits(ours), " ", Muted(text)], highlight=abs(change) > _AGREES)
