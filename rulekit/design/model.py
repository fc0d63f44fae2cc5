"""A design: the values that a user supplies, under the vocabulary's names."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from rulekit.files.errors import InputError
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import Scalar


@dataclass(frozen=True)
class Reported:
    """Another program's results for a design. They are shown beside a rating, and never used in it."""

    program: str
    values: Mapping[str, float]  # by full name
    factors: tuple[str, ...] = ()  # the names of those that are offered as given values

    @property
    def offered(self) -> dict[str, float]:
        return {name: self.values[name] for name in self.factors if name in self.values}


@dataclass(frozen=True)
class Design:
    name: str
    inputs: Mapping[str, Scalar]  # by full name: `x` or `part.x`
    given: Mapping[str, float] = field(
        default_factory=dict
    )  # `[RULES.][part.]x`: replaces what a rule works out
    details: Mapping[str, str] = field(default_factory=dict)  # of the project, for a cover page
    example: bool = False  # invented, not a real product
    file: str = ""
    places: Mapping[str, int | str] = field(default_factory=dict, compare=False)  # line or cell of each key
    warnings: tuple[str, ...] = ()  # from reading it
    assumed: Mapping[str, str] = field(default_factory=dict, compare=False)  # warnings, by the key assumed
    reported: Reported | None = field(default=None, compare=False)
    partly_rated: bool = False  # it stands for a whole of which a member is not rated, so it cannot pass

    @property
    def fingerprint(self) -> str:
        inputs = {key: value.rows if isinstance(value, Rows) else value for key, value in self.inputs.items()}
        values = json.dumps([inputs, dict(self.given)], sort_keys=True)
        return hashlib.sha256(values.encode()).hexdigest()[:16]

    def with_inputs(self, changes: Mapping[str, Scalar | None]) -> "Design":
        """Return a copy with some inputs changed; None leaves one out. The values are not checked."""
        merged = {**self.inputs, **changes}
        return replace(self, inputs={name: value for name, value in merged.items() if value is not None})

    def error(self, key: str, problem: str, fix: str = "") -> InputError:
        return InputError(problem, file=self.file, place=self.places.get(key), fix=fix, key=key)
