"""An entry of a vocabulary, and the entries that a rule set or an amendment adds to one."""

from typing import Literal, Self

from pydantic import model_validator

from rulekit.files.validation import Model
from rulekit.library.clause import Words

Scalar = float | bool | str
SECTIONS = ("inputs", "quantities", "checks")
NOT_STATED = "not_stated"  # a design gives a shared choice, and none of its finer choices


class Quantity(Model):
    title: str
    symbol: str = ""
    unit: str = ""
    kind: Literal["number", "integer", "flag", "choice"] = "number"
    choices: tuple[str, ...] = ()
    each: bool = False  # one value for each part
    topic: str = ""
    help: str = ""
    # What is plausible: comparisons cover this range, and an input outside it draws a warning.
    range: tuple[float, float] | None = None
    # What is possible: an input outside these bounds is refused, and a clause that leaves them is a defect.
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None
    default: str | None = None  # used, and listed as assumed, where the design is silent
    example: str | None = None  # what a new design file starts with
    headline: bool = False  # shown in every rating
    load_exponent: float | None = None  # a check's utilisation grows as the load to this power
    labels: Words = ()  # what else an input is called in a design or a data sheet
    method: bool = False  # its choices are methods of rating, among which the applicant may choose
    columns: Words = ()  # it is a table of load cases, and each row gives these inputs
    empty_if_zero: Words = ()  # a row with 0 in one of these columns holds no load, and is left out
    index: bool = False  # it is the number of the load case, which no design gives
    implies: Words = ()  # the flags that a design sets by giving it
    finer: tuple[tuple[str, str], ...] = ()  # set by the loader: (finer choice, shared choice above it)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.kind == "choice") != bool(self.choices):
            raise ValueError("'kind: choice' and 'choices' go together: give both or neither")
        if self.method and not (self.choices and self.default and not self.each):
            raise ValueError("'method' needs 'choices' and a 'default', and cannot have 'each'")
        if self.range and self.range[0] > self.range[1]:
            raise ValueError("'range' must give its low end first")
        allowed = self.choices or (("true", "false") if self.kind == "flag" else ())
        if self.default is not None and allowed and self.default not in allowed:
            raise ValueError(f"'default' must be one of {', '.join(allowed)}")
        if (
            self.default is not None
            and not allowed
            and not self.default.lstrip("-").replace(".", "", 1).isdigit()
        ):
            raise ValueError("'default' must be a plain number")
        return self

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "integer")

    @property
    def default_value(self) -> Scalar | None:
        if self.default is None or self.kind == "choice":
            return self.default
        return self.default == "true" if self.kind == "flag" else float(self.default)

    def impossible(self, value: float) -> str:
        """The bound that `value` breaks, in words, or nothing."""
        if self.above is not None and value <= self.above:
            return f"above {self.above:g}"
        if self.at_least is not None and value < self.at_least:
            return f"at least {self.at_least:g}"
        if self.below is not None and value >= self.below:
            return f"below {self.below:g}"
        if self.at_most is not None and value > self.at_most:
            return f"at most {self.at_most:g}"
        return ""


def finer_name(name: str, shared_choice: str) -> str:
    """Return the input that holds the finer choice under one choice of the input `name`."""
    return f"{name}_{shared_choice}"


class Additions(Model):
    inputs: dict[str, Quantity] = {}
    quantities: dict[str, Quantity] = {}
    checks: dict[str, Quantity] = {}
    choices: dict[str, dict[str, str]] = {}  # by input: each finer choice, with the one it falls under
    topics: dict[str, str] = {}

    @property
    def added_names(self) -> set[str]:
        finer = (finer_name(name, under) for name, words in self.choices.items() for under in words.values())
        return {*self.inputs, *self.quantities, *self.checks, *finer}

    @property
    def additions(self) -> dict[str, object]:
        """Those of its keys that add something."""
        return {key: getattr(self, key) for key in Additions.model_fields if getattr(self, key)}

    def added_to(self, earlier: "Additions") -> dict[str, object]:
        """Return the additions of a text that builds on an earlier one, with those of the earlier one."""
        merged: dict[str, object] = {
            key: getattr(earlier, key) | getattr(self, key) for key in Additions.model_fields
        }
        merged["choices"] = {
            name: earlier.choices.get(name, {}) | self.choices.get(name, {})
            for name in earlier.choices | self.choices
        }
        return merged
