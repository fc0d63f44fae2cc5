"""How reports name rule sets, quantities, clauses and inputs in a sentence."""

from collections.abc import Mapping, Sequence

from rulekit.formula.reference import Reference
from rulekit.formula.symbols import symbol_of
from rulekit.library.amendment.fingerprints import definition_of
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry
from rulekit.library.vocabulary import Quantity, Scalar
from rulekit.report.document import Sym, Text
from rulekit.report.prose import series
from rulekit.report.views import common


def short_name(rule_set: RuleSet, among: Sequence[RuleSet]) -> str:
    """Return a rule set's name, with its edition only where that tells it from another."""
    manifest = rule_set.manifest
    others = [other for other in among if other is not rule_set]
    if any(other.title == rule_set.title and other.name != rule_set.name for other in others):
        return f"{rule_set.title} ({rule_set.name})"
    alone = all(other.manifest.name != manifest.name for other in others)
    return manifest.name if alone and not (manifest.historical or manifest.draft) else rule_set.title


def named(name: str, quantity: Quantity) -> Text:
    """Return a quantity as it reads in a sentence, such as "the size factor" and its symbol."""
    title = quantity.title
    title = title[0].lower() + title[1:] if title[1:2].islower() and "'" not in title.split()[0] else title
    symbol = common.symbol(name, quantity)
    return f"the {title}" if symbol.name.isalpha() and len(symbol.name) > 3 else [f"the {title} ", symbol]


def clause_subject(entry: Entry, rule_set: RuleSet) -> Text:
    """Return a clause's title, and its symbol if it has one."""
    definition = definition_of(entry, rule_set)
    if definition is None or definition.role != "quantity" or symbol_of(definition.symbol).is_words:
        return entry.clause.title
    return [entry.clause.title, " ", Sym(definition.symbol)]


def inputs_text(inputs: Mapping[str, Scalar], rule_set: RuleSet) -> Text:
    """List inputs and their values. The part is named only where the parts differ."""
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
    return series(pieces.values(), ", ")
