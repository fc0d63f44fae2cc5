"""The part of an amendment paper that follows the change through one design."""

from collections.abc import Iterator

from rulekit.amendment.worked import Moved, WorkedDesign
from rulekit.evaluate.rating import Rating
from rulekit.formula.reference import Reference
from rulekit.report.document import Block, Column, Group, Num, Paragraph, Row, Section, Sym, Table, Text
from rulekit.report.views import common
from rulekit.report.views.amendment.sentences import say
from rulekit.report.views.common import signed_percent
from rulekit.report.wording import Wording


def worked_section(worked: WorkedDesign) -> Section:
    design, moved = worked.old.design, worked.moved
    blocks: list[Block] = (
        [Paragraph([Wording("rating")("example"), "."], small=True)] if design.example else []
    )
    checks = list(_checks(worked))
    if moved or checks:
        of_values, of_checks = say.labels("worked_groups")
        rows: list[Row | Group] = [Group(of_values)] if moved else []
        rows += [_value(value, worked) for value in moved]
        rows += [Group(of_checks), *checks] if checks else []
        quantity, clause, *figures = say.labels("worked_columns")
        columns = [Column(quantity), Column(clause), *common.figure_columns(*figures)]
        blocks.append(Table(columns, rows, name="Designs"))
    else:
        blocks.append(Paragraph(say("design_unchanged")))
    return Section(design.name, blocks)


def _ratio(old: float | None, new: float | None) -> Text:
    return signed_percent(new / old - 1) if old and new is not None else ""


def _value(moved: Moved, worked: WorkedDesign) -> Row:
    rating = worked.new if moved.name in worked.new.values else worked.old
    quantity = rating.rule_set.quantity(moved.name)
    definition = rating.rule_set.definitions[Reference.of(moved.name).name]
    unit = f" ({quantity.unit})" if quantity and quantity.unit else ""
    figures = (
        "none" if figure is None else Num(figure, common.digits(figure)) for figure in (moved.old, moved.new)
    )
    title: Text = [Sym(definition.symbol), " ", common.titled(moved.name, quantity), unit]
    return Row([title, rating.values[moved.name].clause, *figures, _ratio(moved.old, moved.new)])


def _check(rating: Rating, name: str) -> Text:
    check = rating.checks.get(name)
    return (
        [common.utilisation(check), " ", common.status_badges(check.status, check.indicative)]
        if check
        else "none"
    )


def _checks(worked: WorkedDesign) -> Iterator[Row]:
    for name, check in {**worked.old.checks, **worked.new.checks}.items():
        old, new = (side.checks.get(name) for side in (worked.old, worked.new))
        if _check(worked.old, name) != _check(worked.new, name):
            quantity = (worked.new if new else worked.old).rule_set.quantity(name)
            change = _ratio(old.utilisation, new.utilisation) if old and new else ""
            yield Row(
                [
                    common.titled(name, quantity),
                    check.clause,
                    _check(worked.old, name),
                    _check(worked.new, name),
                    change,
                ]
            )


def worked_data(worked: WorkedDesign) -> dict[str, object]:
    def checks(rating: Rating) -> dict[str, object]:
        return {
            name: {
                "status": str(check.status),
                "utilisation": check.utilisation,
                "evidence": str(check.evidence),
            }
            for name, check in rating.checks.items()
        }

    return {
        "name": worked.old.design.name,
        "values": {value.name: {"old": value.old, "new": value.new} for value in worked.moved},
        "checks": {"old": checks(worked.old), "new": checks(worked.new)},
    }
