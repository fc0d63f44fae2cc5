"""Finds clauses by words, by a symbol in any spelling, or by an input's label in another language."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from rulekit.design.spellings import load_spellings
from rulekit.design.typed import folded, spelt
from rulekit.formula.greek import SPELT_OUT
from rulekit.formula.reference import Reference
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry
from rulekit.library.vocabulary import Vocabulary
from rulekit.report.views import browsing

_GREEK = "|".join(sorted({"eps", *(name.lower() for name in SPELT_OUT.values())}, key=len, reverse=True))


@dataclass(frozen=True)
class Matches:
    named: list[Entry]  # the clauses that give the symbol
    others: list[Entry]


def _spellings_of(symbol: str) -> set[str]:
    """Return a symbol as it may be typed: `K_Hbeta` as `khbeta` and as `khb`."""
    name = folded(symbol)
    forms = (name, name.replace("epsilon", "eps"), re.sub(_GREEK, lambda letter: letter[0][0], name))
    return set(filter(None, forms))


def _typed(words: str) -> str:
    return folded(spelt(words).replace("ß", "beta")).replace("epsilon", "eps")  # ß is often typed for β


def inputs_called(words: str, vocabulary: Vocabulary) -> set[str]:
    """Return the inputs that have this label, or a choice of this name, in any language."""
    spellings, wanted = load_spellings(vocabulary), folded(words)

    def labels(name: str) -> Iterator[str]:
        yield from spellings.names.get(name, ())
        yield from vocabulary.inputs[name].labels if name in vocabulary.inputs else ()
        yield from (word for synonyms in spellings.choices.get(name, {}).values() for word in synonyms)

    def meant(name: str) -> tuple[str, ...]:
        stand_in = spellings.stand_ins.get(name)
        return (stand_in.gives,) if stand_in else tuple(spellings.paired.get(name, (name,)))

    known = {*vocabulary.inputs, *spellings.names}
    found = {name for name in known if wanted and wanted in map(folded, labels(name))}
    return {
        bare for name in found for key in meant(name) if (bare := Reference.of(key).name) in vocabulary.inputs
    }


def matches(rule_set: RuleSet, words: str) -> Matches:
    wanted, symbol = [folded(word) for word in words.split()], _typed(words)
    inputs, found = inputs_called(words, rule_set.vocabulary), Matches([], [])
    inputs |= {name for name in rule_set.vocabulary.inputs if symbol in _spellings_of(name)}
    definitions = {id(item.entry): item for item in rule_set.definitions.values()}
    for entry in browsing.own_entries(rule_set):
        clause, definition = entry.clause, definitions.get(id(entry))
        used = {Reference.of(name).name for name in definition.uses} if definition else set()
        said = (entry.id, entry.label, clause.defines, clause.title, clause.summary, clause.out_of_scope)
        cases = (text for case in clause.all_cases for text in (case.when, case.value, case.refer))
        text = folded("|".join(filter(None, (*said, *clause.cites, *cases))))
        if symbol in _spellings_of(entry.id) | _spellings_of(clause.defines):
            found.named.append(entry)
        elif (
            all(word in text for word in wanted)
            or used & inputs
            or any(symbol in _spellings_of(name) for name in used)
        ):
            found.others.append(entry)
    return found
