"""The text of a label: its brackets, and an index of the spellings that it may have."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping

from rulekit.design.fields import Field
from rulekit.design.typed import folded, spelt, squashed, tidy
from rulekit.design.units import is_unit

MAX_LABEL_LENGTH = 120
_SHORTEST_TELLING_SYMBOL = 3  # a shorter one, such as m, means many things
GROUP = re.compile(r"\[([^\[\]]*)\]|【([^【】]*)】|\(((?:[^()]|\([^()]*\))*)\)")


class WordIndex:
    """Looks a word up as written, then without punctuation, and only then in any letter case."""

    def __init__(self, words: Mapping[str, Iterable[str]]) -> None:
        self.levels: list[dict[str, dict[str, None]]] = [{}, {}, {}]
        for name, others in words.items():
            for word in (name, *others):
                bare = squashed(word)
                for level, key in zip(self.levels, (spelt(word), bare, bare.casefold()), strict=True):
                    level.setdefault(key, {})[name] = None
        self.levels[0].update({name: {name: None} for name in words})

    def find(self, word: str) -> tuple[str, ...]:
        bare = squashed(word)
        found = self.levels[0].get(spelt(word)) or self.levels[1].get(bare)
        return tuple(found or self.levels[2].get(bare.casefold()) or {})


def without_brackets(label: str) -> str:
    return tidy(GROUP.sub(" ", tidy(label)[:MAX_LABEL_LENGTH])).strip(" :,")


def bracketed_words(label: str) -> list[str]:
    return ["".join(groups) for groups in GROUP.findall(tidy(label)[:MAX_LABEL_LENGTH])]


def with_symbols(text: str, named: Callable[[str], Field | None], keys: Collection[str]) -> Field | None:
    """Read a label whose brackets hold a unit, a symbol, a part or a standard, in any order."""
    groups = {"".join(filter(None, match.groups())).strip(): match[0][0] for match in GROUP.finditer(text)}
    if not groups:
        return None
    head = without_brackets(text)
    found = named(head) if head else None
    for group in list(groups):  # a part, or a word such as `(normal)`, belongs to the name
        longer = not is_unit(group) and (named(f"{group} {head}") or named(f"{head} {group}"))
        if longer and folded(group) and not (found and longer.keys == found.keys and found.fits(group)):
            found, head = longer, f"{group} {head}"
            del groups[group]
    if found is None:
        symbols = [group for group in groups if len(squashed(group)) >= _SHORTEST_TELLING_SYMBOL]
        telling = (named(group) for group in symbols if groups[group] == "[" and not is_unit(group))
        found = next(
            (field for field in telling if field and field.is_numeric and len(field.named) == 1), None
        )
    if found is None or found.quantity is None:
        return None
    unknown = []
    for group, bracket in groups.items():
        symbol = named(group)
        is_symbol = symbol and symbol.quantity == found.quantity and len(found.named) == 1
        if (is_symbol and head not in keys) or found.names_scale(group):
            continue
        if not found.fits(group):
            unknown.append((group, bracket, symbol))
        elif found.unit and found.named[0].factor(group) != found.named[0].factor(found.unit):
            return None
        else:
            found = found.in_unit(group)
    # Beside a unit, a word in square brackets is the writer's own symbol.
    own_symbols = all(bracket == "[" and not (symbol or is_unit(group)) for group, bracket, symbol in unknown)
    return found if not unknown or (found.unit and own_symbols) else None
