"""One quantity with a column for each group of rule sets that agree: its clause, its steps and its values."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rulekit.compare.search.clause_pair import RuleSetPair
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Status
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import Definition
from rulekit.report.document import (
    Badge,
    Block,
    Cases,
    Link,
    Math,
    Muted,
    Num,
    Panel,
    Paragraph,
    SideBySide,
    Strong,
    Sym,
    Text,
)
from rulekit.report.prose import joined, series, with_symbols
from rulekit.report.views import common
from rulekit.report.views.clauses import evidence_levels, formula_block, remarks
from rulekit.report.views.comparison.clause_results import differs_in_value
from rulekit.report.views.comparison.context import Context, cite
from rulekit.report.views.comparison.marking import Marks, intermediates, marks
from rulekit.report.views.comparison.tables import clause_table, shared_table

_MOST_REFERRED = 5  # steps of a standard that fit in a column
_PER_ROW = 2  # on an upright page


class Panels:
    """Sets clauses side by side, and sets out each step once, where it is first used."""

    def __init__(self, context: Context, ratings: Sequence[Rating]) -> None:
        self._context, self._ratings = context, ratings
        self._rule_sets = context.compared.rule_sets
        self._shown: dict[tuple[str, str], str] = {}  # under which quantity
        self._abridged: set[str] = set()
        self.referred: dict[tuple[str, str], Definition] = {}  # steps of standards, left for an appendix

    def blocks(self, name: str, every: bool = False) -> Iterator[Block]:
        """Set out the baseline's clause and those that differ from it, or with `every` those of all."""
        is_asked = every or self._context.compared.only is not None
        groups = self._groups(name, is_asked)
        columns = [(self._heading(group, name), self._rule_sets[group[0]]) for group in groups]
        if table := None if every else shared_table(self._context, name, columns):
            self._abridged.add(name)
            yield table
            for group in groups:
                rule_set = self._rule_sets[group[0]]
                if notes := [*self._summary(rule_set.definitions[name]), *self._values(group, name)]:
                    yield Paragraph(
                        [
                            Strong(self._context.name(rule_set)),
                            ". ",
                            joined((note.text for note in notes), " "),
                        ],
                        small=True,
                    )
            return
        panels = [
            Panel(heading, self._content(group, name, is_asked))
            for (heading, _), group in zip(columns, groups, strict=True)
        ]
        if sum(map(len, groups)) < sum(name in rule_set.definitions for rule_set in self._rule_sets):
            self._abridged.add(name)
        yield from in_rows(panels)

    def is_whole(self, name: str) -> bool:
        """Tell whether every rule set's clause has been set out as it is written."""
        return name not in self._abridged

    def _groups(self, name: str, every: bool) -> list[list[int]]:
        """Return the places of the rule sets, with those that are shown to agree together."""
        groups = [[0]] if name in self._rule_sets[0].definitions else []
        for place, comparison in enumerate(self._context.compared.with_causes, 1):
            row = comparison.get(name)
            if row and row.left and row.verdict.is_same and not (row.gaps or row.beyond):
                groups[0].append(place)
            elif row and row.right and (every or differs_in_value(row) or (row.gaps and row.verdict.is_same)):
                like = next(
                    (group for group in groups if group[0] and self._agree(group[0], place, name)), None
                )
                if like is None:
                    groups.append(like := [])
                like.append(place)
        return groups

    def _agree(self, first: int, second: int, name: str) -> bool:
        pair = RuleSetPair(self._rule_sets[first], self._rule_sets[second])
        parts = self._rule_sets[first].full_names(name)
        return not pair.on_own_scale(name) and all(pair.left[full] == pair.right[full] for full in parts)

    def _heading(self, group: Sequence[int], name: str) -> Text:
        rule_sets = (self._rule_sets[place] for place in group)
        return joined(
            [self._context.name(item), " ", Muted(cite(item.definitions[name].entry, item))]
            for item in rule_sets
        )

    def _content(self, group: Sequence[int], name: str, every: bool) -> list[Block]:
        place = group[0]
        definition = self._rule_sets[place].definitions[name]
        if any(
            bound.limit.then != "warn" for bound in definition.limits
        ):  # the provisions tell how they differ
            self._abridged.add(name)
        marked = marks(self._context.compared, place, name)
        return [
            self.formula(definition, marked),
            *self._remarks(definition if every else replace(definition, limits=())),
            *self._steps(place, definition, marked),
            *self._values(group, name),
        ]

    def _summary(self, definition: Definition) -> list[Paragraph]:
        summary = definition.entry.clause.summary
        return [Paragraph(with_symbols(summary), small=True)] if summary else []

    def _remarks(self, definition: Definition) -> list[Block]:
        """Return a clause's summary, reasons and limits, without the warnings that only a rating needs."""
        limits = tuple(bound for bound in definition.limits if bound.limit.then != "warn")
        return [*self._summary(definition), *remarks(replace(definition, limits=limits))]

    def _steps(self, place: int, definition: Definition, marked: Marks) -> Iterator[Block]:
        context, name = self._context, definition.name
        steps = intermediates(self._rule_sets[place], name)
        referred = {
            key: step for step in steps if step.entry.via and (key := _key(step, place)) not in self._shown
        }
        if len(referred) > _MOST_REFERRED and context.compared.only is None:
            direct = {
                key for key, step in referred.items() if step.name in definition.uses and definition.entry.via
            }
            self.referred |= {
                key: step
                for key, step in referred.items()
                if key not in direct or len(direct) > _MOST_REFERRED
            }
        elsewhere: dict[str, list[Text]] = {}
        for step in steps:
            if (key := _key(step, place)) in self._shown or key in self.referred:
                elsewhere.setdefault(self._shown.get(key, ""), []).append(Sym(step.symbol))
                continue
            self._shown[key] = name
            yield Paragraph([step.quantity.title, " ", Muted(step.entry.clause.clause)], small=True)
            yield self.formula(step, marked)
            yield from (
                self._remarks(step) if set(evidence_levels(step)) - set(evidence_levels(definition)) else ()
            )
        for other, symbols in elsewhere.items():
            where = other and Link(context.symbol(other), other)
            yield Paragraph(
                context.say("set_out", symbols=symbols, where=where, here=other == name), small=True
            )

    def _values(self, group: Sequence[int], name: str) -> Iterator[Paragraph]:
        for place in group if self._ratings else ():
            rating = self._ratings[place]
            parts = rating.rule_set.full_names(name)
            found = {full: text for full in parts if (text := self._value(rating, full))}
            texts = list(found.values())
            if len(found) < len(parts) or any(text != texts[0] for text in texts):
                texts = [[f"{Reference.of(full).part} ", text] for full, text in found.items()]
            else:
                texts = texts[:1]
            if texts:
                rules = self._context.name(rating.rule_set) if group[1:] else ""
                yield Paragraph(self._context.say("this_design", rules=rules, values=series(texts, ", ")))

    def _value(self, rating: Rating, name: str) -> Text:
        value = rating.evaluation[name]
        if value.stop or value.number is None:
            idle = not value.stop or value.stop.status == Status.NOT_APPLICABLE or name in rating.not_run
            return Badge(str(value.stop.status)) if value.stop and not idle else ""
        other_end = next((end for end in rating.ranges.get(name, ()) if end != value.number), None)
        quantity = rating.rule_set.quantity(name)
        return self._context.say(
            "design_value",
            value=Num(value.number, common.digits(value.number), quantity.unit if quantity else ""),
            other_end="" if other_end is None else common.digits(other_end),
            given=value.definition is None,
            indicative=value.evidence.is_stand_in,
        )

    def formula(self, definition: Definition, marked: Marks) -> Block:
        """Set out a clause with the marks of each case. A condition is set as text, which can wrap."""
        first, *others = definition.branches
        if definition.quantity.kind == "flag" and first.value and not (others or first.when):
            return Paragraph([Sym(definition.symbol), ": ", Math(first.value, marked.on(first))])
        if table := clause_table(self._context, definition, marked):
            return table
        block = formula_block(definition, marked.anywhere if others else marked.on(first))
        if not isinstance(block, Cases):
            return block
        cases = list(block.cases)
        for branch in (case for case in definition.branches if marked.by_branch.get(id(case))):
            again = formula_block(definition, marked.on(branch))
            for place, case in enumerate(again.cases if isinstance(again, Cases) else ()):
                if case.when is branch.when or (branch.when is None and place == len(cases) - 1):
                    cases[place] = case
        return replace(block, cases=cases)


def in_rows(panels: Sequence[Panel]) -> Iterator[SideBySide]:
    return (SideBySide(panels[start : start + _PER_ROW]) for start in range(0, len(panels), _PER_ROW))


def _key(step: Definition, place: int) -> tuple[str, str]:
    """Identify a clause. A standard's clause is the same whichever rule set refers to it."""
    return step.entry.manifest.id if step.entry.via else str(place), step.fingerprint
