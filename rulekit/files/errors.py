"""The one error that a user's mistake raises."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(Exception):
    """Bad input: where it is, what is wrong, and how to mend it.

    `place` is a line number or words such as "cell B7". `key` names the input at fault, so that a
    form can show the message at its field.
    """

    def __init__(
        self, problem: str, *, file: object = "", place: int | str | None = None, fix: str = "", key: str = ""
    ) -> None:
        super().__init__(problem)
        self.problem = problem
        self.file = str(file)
        self.place = f"line {place}" if isinstance(place, int) else place or ""
        self.fix = fix
        self.key = key

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place) if part)
        text = " ".join(_sentence(part) for part in (self.problem, self.fix) if part)
        return f"{where}: {text}" if where else text


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else text + "."


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """Return words that point to the known name nearest to a misspelt one."""
    by_folded = {name.casefold(): name for name in known}
    nearest = get_close_matches(word.casefold()[:80], by_folded, n=1, cutoff=0.6)
    return f"Did you mean '{by_folded[nearest[0]]}'?" if nearest else otherwise
