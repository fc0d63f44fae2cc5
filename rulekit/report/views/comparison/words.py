"""Small pieces of wording that the comparison's sentences share."""

from collections.abc import Iterable, Mapping, Sequence

from rulekit.compare.result import Difference, Outcome, Witness
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Quantity, Scalar
from rulekit.report.document import Sym, Text
from rulekit.report.views import common

_MANY_TIMES = 2.0  # a rise beyond this is given as a multiple


def listed(items: Iterable[Text], last: str = " and ", between: str = ", ") -> list[Text]:
    pieces = list(items)
    joins = ["", *[between] * (len(pieces) - 2), last]
    return [[join, piece] for join, piece in zip(joins, pieces, strict=False)]


def short_name(rule_set: RuleSet, among: Sequence[RuleSet]) -> str:
    """Without its edition, unless that is what tells it from another."""
    manifest = rule_set.manifest
    others = [other for other in among if other is not rule_set]
    if any(other.title == rule_set.title and other.name != rule_set.name for other in others):
        return f"{rule_set.title} ({rule_set.name})"
    alone = all(other.manifest.name != manifest.name for other in others)
    return manifest.name if alone and not (manifest.historical or manifest.draft) else rule_set.title


def named(name: str, quantity: Quantity) -> Text:
    """Such as "the size factor" and its symbol."""
    title = quantity.title
    title = title[0].lower() + title[1:] if title[1:2].islower() and "'" not in title.split()[0] else title
    symbol = common.symbol(name, quantity)
    return f"the {title}" if symbol.name.isalpha() and len(symbol.name) > 3 else [f"the {title} ", symbol]


def percent(share: float) -> str:
    size = 100 * abs(share)
    places = (
        0
        if size >= 9.95
        else 1
        if size >= 0.095
        else len(f"{size:.12f}") - len(f"{size:.12f}".lstrip("0.")) - 1
    )
    text = f"{size:.{places}f}" if size >= 1e-9 else f"{size:.1e}"
    return f"{text.rstrip('0').rstrip('.') if places and size >= 1e-9 else text}\u00a0%"


def size_words(difference: Difference) -> str:
    """Of the right against the left."""
    way, size = "higher" if difference.higher == "right" else "lower", difference.size
    if size is None:
        return way
    amount = f"{1 + size:.2g} times as high" if _MANY_TIMES < size < 98 else f"{percent(size)} {way}"
    return amount if difference.uniform else f"up to {amount}"


def values_apart(witness: Witness) -> list[str]:
    """Both values, with as many digits as it takes to tell them apart."""
    values = [
        one for outcome in witness.outcomes for one in (outcome.value, outcome.strict_end) if one is not None
    ]
    distinct = len({f"{value:.14g}" for value in values})
    digits = next(
        (n for n in range(4, 15) if len({common.plain_digits(one, n) for one in values}) == distinct), 15
    )

    def shown(outcome: Outcome) -> str:
        ends = sorted(one for one in (outcome.value, outcome.strict_end) if one is not None)
        return (
            "–".join(common.plain_digits(one, digits) for one in ends)
            if outcome.value is not None
            else "no value"
        )

    return [shown(outcome) for outcome in witness.outcomes]


def inputs_text(inputs: Mapping[str, Scalar], rule_set: RuleSet) -> Text:
    """Where every part has the same value, or only one is named, the part is left out."""
    vocabulary = rule_set.vocabulary
    several = len({Reference.of(name).part for name in inputs} - {""}) > 1
    pieces: dict[str, Text] = {}
    for name, value in inputs.items():
        part, key, _ = Reference.of(name)
        quantity = vocabulary.entries[key]
        if not several or all(inputs.get(full) == value for full in vocabulary.full_names(key)):
            part = ""
        prefix = f"{part} " if part else ""
        if isinstance(value, bool):
            text: Text = [prefix, "" if value else "not ", key.replace("_", " ")]
        elif isinstance(value, str):
            text = f"{prefix}{key} {value}".replace("_", " ")
        else:
            unit = quantity.unit if quantity.unit in ("", "°") else f" {quantity.unit}"
            text = [prefix, Sym(quantity.symbol or key), f" = {common.plain_digits(value, 10)}{unit}"]
        pieces[prefix + key] = text
    return listed(pieces.values(), ", ")


def alternatives(options: Sequence[Scalar]) -> str:
    *others, last = (str(option).replace("_", " ") for option in options)
    return f"{', '.join(others)} or {last}" if others else last


def case_words(case: Mapping[str, Sequence[Scalar]], phrases: Mapping[str, str]) -> list[str]:
    def phrase(name: str, options: Sequence[Scalar]) -> str:
        if options[0] is True:
            return phrases.get(name, name.replace("_", " "))
        return phrases.get(name, f"{name.replace('_', ' ')} {{}}").replace("{}", alternatives(options))

    return [phrase(name, options) for name, options in case.items()]


def opening(text: Text) -> Text:
    """With a capital first letter."""
    if isinstance(text, str):
        return text[:1].upper() + text[1:]
    return [opening(text[0]), *text[1:]] if isinstance(text, list) and text else text
