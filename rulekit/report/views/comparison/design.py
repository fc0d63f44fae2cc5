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
from rulekit.report.views import common
from rulekit.report.views.comparison.context import Context
from rulekit.report.views.rating import verdict_blocks

_WORTH_A_ROW = 0.005


@dataclass(frozen=True)
class RatedDesign:
    context: Context
    ratings: Sequence[Rating]

    def name(self, rating: Rating) -> str:
        return self.context.name(rating.rule_set)

    def _marked(self, rating: Rating, indicative: bool) -> str:
        return self.context.label(
            "marked_indicative", rules=self.name(rating), indicative=indicative
        ).replace(") (", ", ")

    @cached_property
    def limits(self) -> list[LoadLimit]:
        """The load that each rule set allows. A subject without a load has none."""
        loaded = self.ratings[0].rule_set.vocabulary.load
        return [
            load_limit(rated.design, rated.rule_set, strength_only=True) for rated in self.ratings if loaded
        ]

    def findings(self) -> list[Text]:
        say, first = self.context.say, self.ratings[0]
        groups: dict[str, list[Text]] = {}
        for rated in self.ratings:
            status = str(rated.status) if rated.status in ("pass", "fail", "depends") else ""
            groups.setdefault(status, []).append(self._marked(rated, rated.indicative))
        verdicts = [say("design_verdict", status=status, rules=names) for status, names in groups.items()]
        sentences = [say("design_verdicts", name=Link(f"“{first.design.name}”", "design"), verdicts=verdicts)]
        load = first.rule_set.quantity(first.rule_set.vocabulary.load)
        allowed = [
            say(
                "design_limit",
                limit=f"{common.plain_digits(rounded_limit(limit.value))} {load.unit}".strip(),
                rules=self._marked(rated, limit.indicative),
            )
            for rated, limit in zip(self.ratings, self.limits, strict=False)
            if limit.value and load
        ]
        if len(allowed) > 1:
            ranged = any(rated.ranges for rated in self.ratings)
            sentences[0] = [sentences[0], " ", say("design_limits", limits=allowed, ranged=ranged)]
        return sentences

    def section(self) -> Section:
        first = self.ratings[0]
        blocks = [*verdict_blocks(self.ratings), *self._permissible_load(), *self._causes()]
        return Section(self.context.label("design_section", name=first.design.name), blocks, anchor="design")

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
            Row([self.context.say("greatest_load"), *map(greatest, self.limits)]),
            Row([self.context.say("against_heading"), *shares]),
            Row([self.context.say("set_by"), *places]),
        ]
        caption = self.context.say("limits_caption")
        yield Table(
            self._columns(self.context.label("limits_heading"), self.ratings),
            rows,
            caption,
            name="Permissible load",
        )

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
            about = self.context.say("factors_note")
            yield Section(self.context.label("factors"), [Paragraph(about), *tables], in_terminal=False)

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
                Muted([" ", self.context.say("formula_and_scale")] if form else ""),
            ]

        def total(values: Iterator[float], item: Attribution | None) -> Text:
            product = math.prod(values)
            return Num(product, f"{product:.3f}") if item else Muted(self.context.say("not_rated"))

        rows = [Row([label(name), *(cell(column.get(name)) for column in factors)]) for name in names]
        both = list(zip(factors, attributions, strict=True))
        if any(_WORTH_A_ROW / 10 < size <= _WORTH_A_ROW for size in sizes.values()):
            rest = (
                total((cause.factor for key, cause in column.items() if key not in names), item)
                for column, item in both
            )
            rows.append(Row([self.context.say("smaller_factors"), *rest]))
        whole = (
            Cell(Strong(total((cause.factor for cause in column.values()), item))) for column, item in both
        )
        rows.append(Row([Strong(self.context.say("ratio_of_utilisations")), *whole]))
        title = common.titled(check, first.rule_set.quantity(check))
        return Table([Column(title, 2.6), *self._columns("", others)[1:]], rows, name=f"Causes {check}")
