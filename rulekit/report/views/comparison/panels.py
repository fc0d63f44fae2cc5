"""One quantity with a column for each rule set: its clause, its own intermediates and the design's values."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rulekit.compare.result import Comparison, Row, Verdict
from rulekit.compare.side_by_side import RuleComparison
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Status
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import Definition, RuleSet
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
    Section,
    SideBySide,
    Strong,
    Sym,
    Text,
)
from rulekit.report.prose import series
from rulekit.report.views import common
from rulekit.report.views.clauses import evidence_levels, formula_block, remarks
from rulekit.report.views.comparison.findings import symbols
from rulekit.report.views.comparison.marking import Marks, intermediates, marks
from rulekit.report.views.comparison.matrix import is_finding, verdict_badge
from rulekit.report.views.comparison.sentences import scope_note, scope_words, stricter_words
from rulekit.report.views.naming import short_name

_MOST_WARNINGS = 2  # of one clause; `rulekit show` has them all
_MOST_REFERRED = 3  # intermediates of a standard that fit in a column
_PER_ROW = 3


class Panels:
    """Sets clauses side by side, and sets out each intermediate once, where it is first used."""

    def __init__(self, compared: RuleComparison, ratings: Sequence[Rating]) -> None:
        self._compared, self._ratings = compared, ratings
        self._shown: dict[tuple[str, str], str] = {}  # under which quantity

    def blocks(self, name: str) -> Iterator[Block]:
        """Set out a quantity's columns, then across the page any long method of a cited standard."""
        rule_sets = self._compared.rule_sets
        having = [place for place, other in enumerate(rule_sets) if name in other.definitions]
        used = (item for place in having for item in intermediates(rule_sets[place], name) if item.entry.via)
        referred = {key: item for item in used if (key := _key(item, 0)) not in self._shown}
        referred = referred if len(referred) > _MOST_REFERRED else {}
        self._shown |= dict.fromkeys(referred, name)
        yield SideBySide(
            [self._panel(place, name) for place in (range(len(rule_sets)) if having[1:] else having)]
        )
        panels = [
            Panel([item.quantity.title, " ", Muted(item.entry.clause.clause)], _formula(item, Marks()))
            for item in referred.values()
        ]
        rows = [SideBySide(panels[start : start + _PER_ROW]) for start in range(0, len(panels), _PER_ROW)]
        if rows:
            yield Section("The method referred to", rows, in_terminal=False)

    def _panel(self, place: int, name: str) -> Panel:
        compared = self._compared
        rule_set = compared.rule_sets[place]
        title, definition = short_name(rule_set, compared.rule_sets), rule_set.definitions.get(name)
        if definition is None:
            return Panel(title, Muted("Not in these rules."))
        marked = marks(compared, place, name)
        evidence: Text = [[" ", common.evidence_badge(level)] for level in evidence_levels(definition)]
        blocks: list[Block] = [
            Paragraph([Strong(definition.entry.label), evidence]),
            _formula(definition, marked),
        ]
        blocks += [
            *_remarks(definition),
            *self._intermediates(place, definition, marked),
            *self._values(place, name),
        ]
        row = compared.against_first[place - 1].get(name) if place else None
        if row and row.left:
            blocks.append(_verdict(compared.against_first[place - 1], row))
        return Panel(title, blocks, highlight=bool(row and is_finding(row)))

    def _intermediates(self, place: int, definition: Definition, marked: Marks) -> Iterator[Block]:
        rule_set, name = self._compared.rule_sets[place], definition.name
        elsewhere: dict[str, list[Text]] = {}
        for item in intermediates(rule_set, name):
            if _key(item, place) in self._shown:
                if not item.entry.via or any(
                    item.name in clause.uses for clause in _own(definition, rule_set)
                ):
                    elsewhere.setdefault(self._shown[_key(item, place)], []).append(Sym(item.symbol))
                continue
            self._shown[_key(item, place)] = name
            other_levels = (
                level for level in evidence_levels(item) if level not in evidence_levels(definition)
            )
            levels: Text = [[" ", common.evidence_badge(level)] for level in other_levels]
            yield Paragraph(
                [item.quantity.title, " ", Muted(common.short_clause(item.entry)), levels], small=True
            )
            yield _formula(item, marked)
            yield from _remarks(item) if levels else ()
        for other, names in elsewhere.items():
            link = Link(common.symbol(other, rule_set.quantity(other)), other)
            where: Text = "in this section" if other == name else ["under ", link]
            yield Paragraph(
                [series(names), f" {'are' if names[1:] else 'is'} set out ", where, "."], small=True
            )

    def _values(self, place: int, name: str) -> Iterator[Block]:
        if not self._ratings:
            return
        rating = self._ratings[place]
        found = {full: text for full in rating.rule_set.full_names(name) if (text := _value(rating, full))}
        texts = list(found.values())
        if len(found) < len(rating.rule_set.full_names(name)) or any(text != texts[0] for text in texts):
            texts = [[f"{Reference.of(full).part} ", text] for full, text in found.items()]
        elif texts:
            texts = texts[:1]
        if texts:
            yield Paragraph([Muted("This design: "), series(texts, ", ")])


def _key(item: Definition, place: int) -> tuple[str, str]:
    """Identify a clause. A standard's clause is the same whichever rule set refers to it."""
    return item.entry.manifest.id if item.entry.via else str(place), item.fingerprint


def _own(definition: Definition, rule_set: RuleSet) -> list[Definition]:
    return [
        definition,
        *(clause for clause in intermediates(rule_set, definition.name) if not clause.entry.via),
    ]


def _formula(definition: Definition, marked: Marks) -> Block:
    """Set out a clause with the marks of each case. A condition is set as text, which can wrap."""
    first, *others = definition.branches
    if definition.quantity.kind == "flag" and first.value and not (others or first.when):
        return Paragraph([Sym(definition.symbol), ": ", Math(first.value, marked.on(first))])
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


def _remarks(definition: Definition) -> list[Block]:
    others = tuple(bound for bound in definition.limits if bound.limit.then != "warn")
    many = len(definition.limits) - len(others) > _MOST_WARNINGS
    return remarks(replace(definition, limits=others) if many else definition)


def _value(rating: Rating, name: str) -> Text:
    value = rating.evaluation[name]
    if value.stop or value.number is None:
        idle = not value.stop or value.stop.status == Status.NOT_APPLICABLE or name in rating.not_run
        return Badge(str(value.stop.status)) if value.stop and not idle else ""
    other_end = next((end for end in rating.ranges.get(name, ()) if end != value.number), None)
    quantity = rating.rule_set.quantity(name)
    return [
        Strong(Num(value.number, common.digits(value.number), quantity.unit if quantity else "")),
        "" if other_end is None else f" to {common.digits(other_end)}",
        Muted(
            " (given)" if value.definition is None else " (indicative)" if value.evidence.is_stand_in else ""
        ),
    ]


def _verdict(comparison: Comparison, row: Row) -> Paragraph:
    """Say whether a clause differs from the first rule set's, or only receives other values."""
    about = f"{row.method[:1].upper()}{row.method[1:]}."
    if row.outcome.is_same and row.scope == "usual_ranges":
        about = f"The same{scope_words(row.basis, row.scope)}: {row.method}."
    if row.verdict != row.outcome:
        about = f"As transcribed it would be “{row.outcome.replace('_', ' ')}”, but that rests on a stand-in."
    elif row.verdict == Verdict.DIFFERS:
        about = stricter_words(comparison, row)
    upstream = [comparison[name] for name in row.upstream] if row.outcome.is_same else []
    receives: Text = [" It receives different values from ", symbols(upstream), "."] if upstream else ""
    note = scope_note(comparison, row)
    return Paragraph([verdict_badge(row), " ", about, receives, [" ", note] if note else ""], small=True)
