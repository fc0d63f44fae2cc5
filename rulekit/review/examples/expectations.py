"""Sets what an example expects against what the rules give."""

import math
from dataclasses import dataclass

from rulekit.evaluate.checks import PASS_LIMIT
from rulekit.evaluate.value import Value, trace
from rulekit.files.errors import InputError, suggest

DEFAULT_TOLERANCE = "0.01%"
LIMIT_KINDS = ("warn", "agree", "reject")
WORDS = ("true", "false", "pass", "fail", "refer", "missing_input", "not_applicable", "ok", *LIMIT_KINDS)
_ROUNDING = 1e-12  # lets a result that should be zero meet a relative tolerance


@dataclass(frozen=True)
class Tolerance:
    size: float
    relative: bool

    def accepts(self, found: float, expected: float) -> bool:
        return abs(found - expected) <= self.size * (abs(expected) if self.relative else 1) + _ROUNDING


def read_tolerance(text: str) -> Tolerance:
    text = text.strip() or DEFAULT_TOLERANCE
    size, relative = _number(text.removesuffix("%")), text.endswith("%")
    if size is None or size < 0:
        raise InputError(f"'within' cannot be '{text:.60}'", fix="Write it as 0.5% or as 0.002")
    return Tolerance(size / 100 if relative else size, relative)


def read_expected(name: str, text: str, choices: tuple[str, ...] = ()) -> str | tuple[float, ...]:
    """Return a word, one of the choices, a number, or the two ends of a range."""
    if text in (*WORDS, *choices):
        return text
    ends = [_number(end) for end in text.split(" to ")]
    if None in ends or len(ends) > 2:
        fix = suggest(text, WORDS, f"Write a number, a range such as 1.2 to 1.4, or {', '.join(WORDS)}")
        raise InputError(f"{name} cannot be expected to be '{text:.60}'", fix=fix)
    return tuple(end for end in ends if end is not None)


def _number(text: str) -> float | None:
    try:
        number = float(text)
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def meets(expected: str | tuple[float, ...], ends: tuple[Value, ...], tolerance: Tolerance) -> bool:
    """Check a value against what is expected. `ends` adds its strict end if a range is expected."""
    if isinstance(expected, str):
        return expected in _words(ends[0])
    return all(
        not value.stop and value.number is not None and tolerance.accepts(value.number, wanted)
        for value, wanted in zip(ends, expected, strict=True)
    )


def _words(value: Value) -> list[str]:
    """Return each word that is true of a value."""
    broken = [note.kind for note in value.notes if note.kind in LIMIT_KINDS]
    if value.stop:
        return [value.stop.status.value, *broken]
    words: list[str] = [*broken] or ["ok"]
    role = value.definition.role if value.definition else ""
    if role == "check" and value.number is not None:
        return [*words, "pass" if value.number <= PASS_LIMIT else "fail"]
    if role != "conditions" and isinstance(value.value, bool):
        return [*words, str(value.value).lower()]
    if isinstance(value.value, str):
        return [*words, value.value]
    return words


def described(ends: tuple[Value, ...]) -> str:
    value = ends[0]
    if stop := value.stop:
        return f"{stop.status.value} ({'needs ' + ', '.join(stop.missing) if stop.missing else stop.reason})"
    numbers = " to ".join(f"{end.number:.6g}" for end in ends if end.number is not None)
    words = _words(value)
    return ", ".join(filter(None, (numbers, *(word for word in words if word != "ok")))) or "ok"


def remarks(value: Value) -> list[str]:
    """Return all that the rules say in words on the way to a value."""
    texts = [note.text for used in trace(value) for note in used.notes]
    return list(dict.fromkeys([*texts, value.stop.reason] if value.stop else texts))
