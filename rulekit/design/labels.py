"""The text of a label: its brackets, and an index of the spellings that it may have."""

import re
from collections.abc import Iterable, Mapping

from rulekit.design.typed import spelt, squashed, tidy

MAX_LABEL_LENGTH = 120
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
