"""What every part of the comparison needs: its findings, its wording, and how it names and cites things."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

from rulekit.compare.decisions import Register
from rulekit.compare.ranking import Finding, Group, findings_of
from rulekit.compare.side_by_side import RuleComparison
from rulekit.compare.subject import kinds_of
from rulekit.formula.symbols import symbol_of
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry
from rulekit.report.document import Column, Link, Num, Text
from rulekit.report.prose import series
from rulekit.report.views import common
from rulekit.report.views.naming import short_name
from rulekit.report.wording import Wording

_WORDING = Wording("comparison")


@dataclass(frozen=True)
class Context:
    compared: RuleComparison
    register: Register | None = None
    topics: Sequence[str] = ()  # all if there are none
    commentary: Mapping[str, str] = field(default_factory=dict)

    def say(self, name: str, /, **values: object) -> Text:
        return _WORDING(name, **self._common | values)

    def label(self, name: str, /, **values: object) -> str:
        return _WORDING.plain(name, **self._common | values)

    @cached_property
    def _common(self) -> dict[str, object]:
        vocabulary = self.compared.vocabulary
        load = vocabulary.find(vocabulary.load)
        return {
            "baseline": self.name(self.baseline),
            "design": vocabulary.parts.kind if vocabulary.parts else "design",
            "load": load.title.lower() if load else "load",
        }

    @property
    def baseline(self) -> RuleSet:
        return self.compared.rule_sets[0]

    @cached_property
    def findings(self) -> list[Finding]:
        return findings_of(self.compared)

    def numbered(self, group: Group) -> list[list[Finding]]:
        """Return a group's findings, with those that share a number together."""
        chosen = (finding for finding in self.findings if finding.group == group)
        return [list(alike) for _, alike in groupby(chosen, lambda finding: finding.number)]

    @cached_property
    def kinds(self) -> dict[str, str]:
        return {name: kind.title for name, kind in kinds_of(self.compared.vocabulary).items()}

    def kind(self, name: str) -> str:
        """Return a kind of design as it reads inside a sentence."""
        return self.kinds[name][:1].lower() + self.kinds[name][1:]

    def name(self, rule_set: RuleSet) -> str:
        return short_name(rule_set, self.compared.rule_sets)

    def others(self, findings: Iterable[Finding]) -> list[str]:
        return list(dict.fromkeys(self.name(finding.comparison.right) for finding in findings))

    def symbol(self, name: str) -> Text:
        """Return a quantity's symbol, or its title where it has none."""
        quantity = self.compared.vocabulary.find(name)
        symbol = common.symbol(name, quantity)
        return quantity.title if quantity and (quantity.load_exponent or self._is_wordy(name)) else symbol

    def titled(self, name: str) -> Text:
        """Return a quantity's title with its symbol."""
        quantity = self.compared.vocabulary.find(name)
        assert quantity
        return (
            quantity.title if self._is_wordy(name) else [quantity.title, " ", common.symbol(name, quantity)]
        )

    def _is_wordy(self, name: str) -> bool:
        vocabulary = self.compared.vocabulary
        return (
            name in vocabulary.checks or symbol_of(common.symbol(name, vocabulary.find(name)).name).is_words
        )

    def columns(self, **shares: float) -> list[Column]:
        """Return the columns of a table, each named for its heading and with its share of the width."""
        others = [self.name(rule_set) for rule_set in self.compared.rule_sets[1:]]
        values = {"others": others, "decisions": self.register is not None}
        return [Column(self.say(f"{name}_heading", **values), share) for name, share in shares.items()]

    def is_wanted(self, topic: str) -> bool:
        return not self.topics or topic in self.topics

    def numbers(self, findings: Iterable[Finding]) -> Text:
        """Return "No. 3 and 7 to 9", each a link to its finding."""
        numbers = sorted({finding.number for finding in findings})
        runs = [
            [Link(str(number), anchor(number)) for _, number in run]
            for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])
        ]
        pieces = (
            piece
            for run in runs
            for piece in ([self.say("number_range", first=run[0], last=run[-1])] if run[2:] else run)
        )
        return self.say("numbers", numbers=series(pieces))


def anchor(number: int) -> str:
    return f"finding {number}"


def cite(entry: Entry, rule_set: RuleSet) -> str:
    """Return a clause's number, with the number of the table that holds its values."""
    cases = entry.clause.all_cases
    sources = [entry.clause.source, *(case.source for case in cases)]
    if definition := rule_set.definitions.get(entry.id):  # a table may serve it through one step
        steps = (
            rule_set.definitions.get(name) for name in sorted(definition.uses) if rule_set.is_private(name)
        )
        sources += [step.entry.clause.source for step in steps if step and not step.entry.manifest.shared]
    tables = (source.table for source in sources if source and source.table and not entry.via)
    return ", ".join(dict.fromkeys((entry.label, *(table for table in tables if table not in entry.label))))


def change(share: float) -> Num:
    """Return a sampled change in per cent, with no more digits than a sample supports."""
    size = 100 * abs(share)
    digits = f"{size:.0f}" if size >= 1.95 or size < 0.05 else f"{size:.1f}"
    return Num(100 * share, ("" if digits == "0" else "−" if share < 0 else "+") + digits, "%")
