"""The language of `fleet.yaml`, in which a vocabulary says how its designs are drawn."""

from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, ConfigDict, model_validator

from rulekit.files.validation import Model, validated
from rulekit.files.yaml_file import Key, YamlFile, read_yaml
from rulekit.library.clause import Words
from rulekit.library.vocabulary import Vocabulary

RECIPE, COMPARING = "fleet.yaml", "comparing.yaml"


class Draw(Model):
    when: str | None = None
    share: float = 1  # of the designs that meet `when`; the others go on to the next draw
    pick: dict[str, float] = {}  # value: weight
    between: tuple[float, float] | None = None
    log: bool = False  # evenly spread in the logarithm
    formula: str | None = None
    times: str | None = None  # a formula that multiplies what was drawn
    step: float | None = None  # rounds to a multiple of this
    nearest: tuple[float, ...] = ()  # rounds to one of these
    digits: int | None = None  # rounds to this many significant figures

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if [bool(self.pick), self.between is not None, self.formula is not None].count(True) != 1:
            raise ValueError("a draw needs exactly one of 'pick', 'between' and 'formula'")
        ends = (self.between or ()) if self.log else ()
        sizes = (size for size in (self.step, self.digits) if size is not None)
        if min([1, *self.pick.values(), *ends, *sizes]) <= 0:
            raise ValueError("weights, 'step', 'digits' and the ends of a logarithmic range must be above 0")
        return self


class Kind(Model):
    title: str
    when: str  # a condition on inputs, so that a user's own designs have kinds too


class Sizing(Model):
    rules: str
    share: str  # the draw that gives the load, as a share of what those rules allow


class Recipe(Model):
    format: Literal["1"] = "1"
    title: str = "designs"
    group_by: tuple[str, ...] = ()  # the inputs by which an impact is broken down
    sized_by: Sizing | None = None
    kinds: dict[str, Kind] = {}
    require: Words = ()  # of a design that can be built, beyond the design basis
    draws: dict[
        str,
        Annotated[tuple[Draw, ...], BeforeValidator(lambda item: [item] if isinstance(item, dict) else item)],
    ] = {}


@dataclass(frozen=True)
class Instruction:
    """The draws of one name. Where none of them is taken, the name keeps any value that it has."""

    name: str
    draws: tuple[Draw, ...]
    document: YamlFile
    key: Key


class _ListedDraw(Model):
    """An item of `designs` in `comparing.yaml`. A later item for the same name overrides it."""

    name: str
    between: tuple[float, float] | None = None
    one_of: Words = ()
    times: str = "1"
    when: str = "true"
    share: float = 1

    def translated(self) -> Draw:
        way: dict[str, Any] = {"formula": "1"}
        if self.one_of:
            way = {"pick": Counter(self.one_of)}
        elif self.between:
            way = {"between": self.between, "log": 0 < 10 * self.between[0] < self.between[1]}
        return Draw(when=self.when, share=self.share, times=self.times, digits=3, **way)


class _Comparing(Model):
    model_config = ConfigDict(extra="ignore")
    designs: tuple[_ListedDraw, ...] = ()


def recipe_of(vocabulary: Vocabulary) -> tuple[Recipe, YamlFile]:
    """Return the vocabulary's recipe with its file. The recipe is empty if there is no such file."""
    document = _document(vocabulary.folder / RECIPE)
    return validated(Recipe, document), document


def instructions_of(vocabulary: Vocabulary, broad: bool) -> list[Instruction]:
    """Return the draws in order. For a broad sample, any `designs` in `comparing.yaml` take their place."""
    document = _document(vocabulary.folder / COMPARING)
    if broad and (listed := validated(_Comparing, document).designs):
        return [
            *(Instruction(name, (), document, ()) for name in dict.fromkeys(item.name for item in listed)),
            *(
                Instruction(item.name, (item.translated(),), document, ("designs", place))
                for place, item in enumerate(listed)
            ),
        ]
    recipe, document = recipe_of(vocabulary)
    return [Instruction(name, draws, document, ("draws", name)) for name, draws in recipe.draws.items()]


def _document(path: Path) -> YamlFile:
    return _read(path, path.stat().st_mtime_ns) if path.is_file() else YamlFile(str(path), {})


@cache
def _read(path: Path, _changed: int) -> YamlFile:
    return read_yaml(path)
