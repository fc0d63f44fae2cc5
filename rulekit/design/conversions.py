"""Works out an input from what was given in its place, for one design or for whole columns."""

import math
import operator
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from rulekit.design.names import names_of
from rulekit.design.spellings import StandIn
from rulekit.design.units import rounded
from rulekit.files.errors import InputError
from rulekit.formula.parser import parse
from rulekit.formula.tree import Binary, Call, Constant, Name, Node, Number, names
from rulekit.library.vocabulary import Scalar, Vocabulary

# Data sheets round: an input and its stand-in agree if they are this close.
AGREEMENT = 0.01

_ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv
}  # fmt: skip


@dataclass(frozen=True)
class _Conversion:
    source: str
    result: str
    stand_in: StandIn
    keys: dict[str, str]  # the design's key for each name in the formula

    def __call__(self, values: Mapping[str, Any], cosine: Callable[[Any], Any]) -> Any:
        def value(node: Node) -> Any:
            match node:
                case Number():
                    return float(node.text)
                case Constant("pi"):
                    return math.pi
                case Name():
                    return values[self.keys[node.text]]
                case Binary() if node.operator in _ARITHMETIC:
                    return _ARITHMETIC[node.operator](value(node.left), value(node.right))
                case Call("cos"):
                    return cosine(value(node.arguments[0]) * math.pi / 180)
            raise InputError(
                f"the formula for {self.source} may use only + - * /, pi and cos", fix="Simplify it"
            )

        return rounded(value(parse(self.stand_in.formula)))


def _conversions(present: Collection[str], vocabulary: Vocabulary) -> Iterator[_Conversion]:
    known = names_of(vocabulary)
    for name, stand_in in known.spellings.stand_ins.items():
        for prefix in [f"{part}." for part in vocabulary.part_names] if stand_in.each else [""]:
            if prefix + name in present:
                used = (node.text for node in names(parse(stand_in.formula)))
                keys = {
                    word: prefix + word if word in known.quantities and known.quantities[word].each else word
                    for word in used
                }
                yield _Conversion(prefix + name, prefix + stand_in.gives, stand_in, keys)


def convert(values: dict[str, Scalar], vocabulary: Vocabulary) -> dict[str, tuple[str, str]]:
    """Replace the stand-ins in `values`, and return the source and a note for each input worked out."""
    made = {}
    for conversion in _conversions(values, vocabulary):
        source, result, stand_in = conversion.source, conversion.result, conversion.stand_in
        missing = [key for key in conversion.keys.values() if key not in values]
        if missing and result not in values:
            raise InputError(
                f"{source} ({stand_in.title.lower()}) gives {result} only together with {', '.join(missing)}",
                fix=f"Add that, or give {result} itself",
                key=source,
            )
        if not missing and not (stand_in.approximate and result in values):
            quantity = vocabulary.inputs[stand_in.gives]
            number = conversion(values, math.cos)
            stated = f"{source} = {values[source]:g} {stand_in.unit}".strip()
            stated = f"{stated} gives {result} = {number:.6g} {quantity.unit}".strip()
            if not math.isfinite(number) or quantity.impossible(number):
                raise InputError(f"{stated}, which is not possible", fix="Check it and its unit", key=source)
            if result not in values:
                values[result] = number
                made[result] = (source, f"{stated}. {stand_in.note}" if stand_in.note else "")
            elif abs(number - float(values[result])) > AGREEMENT * abs(number):
                problem = f"{stated}, but {result} is {values[result]:g}"
                raise InputError(problem, fix="Correct or remove one of the two", key=source)
        del values[source]
    return made


def convert_columns(columns: dict[str, Any], vocabulary: Vocabulary) -> Any:
    """Replace the stand-ins in arrays with NaN for a blank, and return a mask of the rows to refuse."""
    import numpy

    size = len(next(iter(columns.values()), ()))
    refused, blank = numpy.zeros(size, dtype=bool), numpy.full(size, numpy.nan)
    for conversion in _conversions(columns, vocabulary):
        operands = {key: columns.get(key, blank) for key in conversion.keys.values()}
        with numpy.errstate(all="ignore"):
            numbers = conversion(operands, numpy.cos)
        stated = columns.get(conversion.result, blank)
        needed = ~numpy.isnan(columns.pop(conversion.source)) & numpy.isnan(stated)
        quantity = vocabulary.inputs[conversion.stand_in.gives]
        possible = numpy.isfinite(numbers)
        bounds = (quantity.above, quantity.at_least, quantity.below, quantity.at_most)
        for bound, holds in zip(bounds, (operator.gt, operator.ge, operator.lt, operator.le), strict=True):
            possible &= True if bound is None else holds(numbers, bound)
        refused |= needed & ~possible
        if not conversion.stand_in.approximate:
            refused |= abs(numbers - stated) > AGREEMENT * abs(numbers)
        columns[conversion.result] = numpy.where(needed, numbers, stated)
    return refused
