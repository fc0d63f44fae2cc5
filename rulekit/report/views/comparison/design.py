"""What the differences do to one design: its verdicts, the load that each rule set allows, and why."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from rulekit.approval.attribution import Attribution, Factor, attribute
from rulekit.approval.limits import LoadLimit, load_limit
from rulekit.approval.naming import rounded_limit
from rulekit.evaluate.rating import Rating
from rulekit.formula.reference import Reference
from rulekit.report.document import (
    Badge,
    Block,
    Cell,
    Column,
    Link,
    Muted,
    Num,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Text,
)
from rulekit.report.prose import series
from rulekit.report.views import common
from rulekit.report.views.naming import short_name
from rulekit.report.views.rating import verdict_blocks

_WORTH_A_ROW = 0.005


@dataclass(frozen=True)
class RatedDesign:
    ratings: Sequence[Rating]

    def name(self, rating: Rating) -> str:
        return short_name(rating.rule_set, [rated.rule_set for rated in self.ratings])

    def _marked(self, rating: Rating, indicative: bool) -> str:
        return f"{self.name(rating)} (indicative)".replace(") (", ", ") if indicative else self.name(rating)

    @cached_property
    def limits(self) -> list[LoadLimit]:
        """The load that each rule set allows. A subject without a load has none."""
        loaded = self.ratings[0].rule_set.vocabulary.load
        return [
            load_limit(rated.design, rated.rule_set, strength_only=True) for rated in self.ratings if loaded
        ]

    def findings(self) -> list[Text]:
        first = self.ratings[0]
        words = {
            "pass": "it passes",
            "fail": "it fails",
            "depends": "the verdict depends on an open range or reading",
        }
        groups: dict[str, list[Text]] = {}
        for rated in self.ratings:
            verdict = words.get(str(rated.status), "there is no verdict")
            groups.setdefault(verdict, []).append(self._marked(rated, rated.indicative))
        verdicts = series(
            ([f"{verdict} under ", series(names)] for verdict, names in groups.items()), "; ", "; "
        )
        sentences: list[Text] = [[Link(f"For “{first.design.name}”", "design"), ", ", verdicts, "."]]
        load = first.rule_set.quantity(first.rule_set.vocabulary.load)
        allowed: list[Text] = [
            [
                Strong(f"{common.plain_digits(rounded_limit(limit.value))} {load.unit}".strip()),
                f" under {self._marked(rated, limit.indicative)}",
            ]
            for rated, limit in zip(self.ratings, self.limits, strict=False)
            if limit.value and load
        ]
        if load and len(allowed) > 1:
            ranged = " and at the lenient end of any range" * any(rated.ranges for rated in self.ratings)
            sentences.append(
                [
                    f"The greatest {load.title.lower()} that its strength allows is ",
                    series(allowed),
                    f", by the readings in use{ranged}.",
                ]
            )
        return sentences

    def section(self) -> Section:
        first = self.ratings[0]
        blocks = [*verdict_blocks(self.ratings), *self._permissible_load(), *self._causes()]
        return Section(f"What it does to the design: {first.design.name}", blocks, anchor="design")

    def _columns(self, first: str, ratings: Sequence[Rating]) -> list[Column]:
        return [Column(first, 1.5), *(Column(self.name(rated), 1) for rated in ratings)]

    def _permissible_load(self) -> Iterator[Block]:
        first = self.ratings[0]
        load = first.rule_set.quantity(first.rule_set.vocabulary.load)
        if not load or not self.limits:
            return
        base = self.limits[0].value

        def greatest(limit: LoadLimit) -> Text:
            if limit.value is None:
                return Muted(limit.reason)
            value = rounded_limit(limit.value)
            return [
                Num(value, common.plain_digits(value), load.unit),
                [" ", Badge("indicative")] if limit.indicative else "",
            ]

        shares = (
            Num(100 * limit.value / base, f"{100 * limit.value / base:.0f}", "%")
            if base and limit.value
            else ""
            for limit in self.limits
        )
        places: Iterator[Text] = (
            [limit.place.title, "\n", Muted(limit.place.clause)] if limit.place and limit.value else ""
            for limit in self.limits
        )
        rows = [
            Row([f"Greatest {load.title.lower()}", *map(greatest, self.limits)]),
            Row([f"Against {self.name(first)}", *shares]),
            Row(["Set by", *places]),
        ]
        caption = "Permissible load, solved through the whole chain of each rule set"
        yield Table(self._columns("Permissible load", self.ratings), rows, caption, name="Permissible load")

    def _causes(self) -> Iterator[Block]:
        """Attribute each kind of check to its factors, in its most used part under the first rule set."""
        first, *others = self.ratings
        found = [attribute(first, other) for other in others]
        rated = (
            check
            for check in first.checks.values()
            if check.utilisation and any(check.name in attributed for attributed in found)
        )
        worst = {
            Reference.of(check.name).name: check.name
            for check in sorted(rated, key=lambda check: check.utilisation or 0)
        }
        tables = [
            table
            for name in first.checks
            if name in worst.values()
            and (table := self._cause_table(name, [attributed.get(name) for attributed in found]))
        ]
        if tables:
            about = (
                f"Each figure multiplies the utilisation under {self.name(first)}: above 1 is stricter. "
                "A figure marked * rests on a stand-in. "
                "Where rules are on different scales, only the ratio tells."
            )
            yield Section("Factor by factor", [Paragraph(about), *tables], in_terminal=False)

    def _cause_table(self, check: str, attributions: Sequence[Attribution | None]) -> Table | None:
        first, *others = self.ratings
        factors = [{cause.quantity: cause for cause in item.factors} if item else {} for item in attributions]
        sizes: dict[str, float] = {}
        for factor in (cause for column in factors for cause in column.values()):
            sizes[factor.quantity] = max(sizes.get(factor.quantity, 0), abs(math.log(factor.factor)))
        names = sorted(
            (name for name in sizes if sizes[name] > _WORTH_A_ROW), key=lambda name: -round(sizes[name], 9)
        )
        if not sizes:
            return None

        def cell(factor: Factor | None) -> Text:
            if factor is None:
                return Muted("–")
            return [Num(factor.factor, f"{factor.factor:.3f}"), Muted(" *") if factor.indicative else ""]

        def label(name: str) -> Text:
            quantity = next(
                (found for rated in self.ratings if (found := rated.rule_set.quantity(name))), None
            )
            form = any(name in column and column[name].kind == "form" for column in factors)
            return [
                common.symbol(name, quantity),
                "  ",
                common.titled(name, quantity),
                Muted(" (its formula and scale)" * form),
            ]

        def total(values: Iterator[float], item: Attribution | None) -> Text:
            product = math.prod(values)
            return Num(product, f"{product:.3f}") if item else Muted("not rated")

        rows = [Row([label(name), *(cell(column.get(name)) for column in factors)]) for name in names]
        both = list(zip(factors, attributions, strict=True))
        if any(_WORTH_A_ROW / 10 < size <= _WORTH_A_ROW for size in sizes.values()):
            rest = (
                total((cause.factor for key, cause in column.items() if key not in names), item)
                for column, item in both
            )
            rows.append(Row(["Smaller factors together", *rest]))
        whole = (
            Cell(Strong(total((cause.factor for cause in column.values()), item))) for column, item in both
        )
        rows.append(Row([Strong("Ratio of the utilisations"), *whole]))
        title = common.titled(check, first.rule_set.quantity(check))
        return Table([Column(title, 2.6), *self._columns("", others)[1:]], rows, name=f"Causes {check}")
