"""The one error that a user's mistake raises."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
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


class SeveralErrors(InputError):
    """Faults that were found together, a line each. Its own attributes are those of the first."""

    MOST_SHOWN = 50

    def __init__(self, errors: Sequence[InputError]) -> None:
        first = errors[0]
        super().__init__(first.problem, file=first.file, place=first.place, fix=first.fix, key=first.key)
        self.errors = tuple(errors)

    @property
    def lines(self) -> list[str]:
        more = len(self.errors) - self.MOST_SHOWN
        return [*map(str, self.errors[: self.MOST_SHOWN]), *[f"And {more} more."] * (more > 0)]

    def __str__(self) -> str:
        return "\n".join(self.lines)


def each_error(error: InputError) -> tuple[InputError, ...]:
    return error.errors if isinstance(error, SeveralErrors) else (error,)


def raise_all(errors: Iterable[InputError]) -> None:
    """Raise these errors as one, in the order of their files and lines. Do nothing if there is none."""

    def position(error: InputError) -> tuple[str, int]:
        line = error.place.removeprefix("line ")
        return error.file, int(line) if line.isdecimal() else 0

    found = sorted({str(each): each for error in errors for each in each_error(error)}.values(), key=position)
    if found:
        raise (SeveralErrors(found) if len(found) > 1 else found[0]) from None


@contextmanager
def collected(errors: list[InputError]) -> Iterator[None]:
    """Add an error to the list, and go on after the block."""
    try:
        yield
    except InputError as error:
        errors.append(error)


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else text + "."


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """Return words that point to the known name nearest to a misspelt one."""
    by_folded = {name.casefold(): name for name in known if name != word}
    nearest = get_close_matches(word.casefold()[:80], by_folded, n=1, cutoff=0.6)
    return f"Did you mean '{by_folded[nearest[0]]}'?" if nearest else otherwise
