"""Small phrases that the parts of an amendment paper share."""

from collections.abc import Iterable

from rulekit.amendment.classing import Effect
from rulekit.formula.symbols import symbol_of
from rulekit.library.amendment.fingerprints import definition_of
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry
from rulekit.report.document import Badge, Num, Sym, Text, Tone

_TONES: dict[Effect, Tone] = {Effect.EDITORIAL: "neutral", Effect.STRICTER: "info"}


def effect_badge(effect: Effect) -> Badge:
    return Badge(str(effect), _TONES.get(effect, "caution"))


def counted(count: int, noun: str) -> str:
    return f"{count or 'no'} {noun}{'' if count == 1 else 's'}"


def listed(words: Iterable[str]) -> str:
    *others, last = dict.fromkeys(words)
    return f"{', '.join(others)} and {last}" if others else last


def joined(items: Iterable[Text], between: str = ", ") -> list[Text]:
    return [piece for item in items for piece in (between, item)][1:]


def plain(word: str) -> str:
    return word.replace("_", " ")


def percent_text(share: float) -> str:
    """A change that is not nil never shows as 0."""
    if not share:
        return "0\N{NO-BREAK SPACE}%"
    text = f"{100 * share:+.2f}" if abs(share) >= 5e-5 else f"{100 * share:+.4f}"
    return f"{text}\N{NO-BREAK SPACE}%".replace("-", "−")


def percent(share: float | None) -> Text:
    return "" if share is None else Num(100 * share, percent_text(share).split()[0])


def subject(entry: Entry, rule_set: RuleSet) -> Text:
    """Its title, and its symbol if it has one."""
    definition = definition_of(entry, rule_set)
    if definition is None or definition.role != "quantity" or symbol_of(definition.symbol).is_words:
        return entry.clause.title
    return [entry.clause.title, " ", Sym(definition.symbol)]
