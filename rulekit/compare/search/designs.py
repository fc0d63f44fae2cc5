"""Draws whole sample designs. A value of NaN is one that a design leaves out."""

from collections.abc import Collection, Mapping

import numpy as np

from rulekit.analysis.arrays import Array, Evaluator, Points, draws, rounded, spread
from rulekit.analysis.inlining import bare, encoded
from rulekit.compare.subject import Draw, scalar, subject_of, subject_term
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Quantity, Vocabulary

_HELPER = Quantity(title="")
_SHARE_WITH_DEFAULT = 0.35  # of the designs, which supply an input that has a default
_WIDTH = 100.0  # of the range drawn from, where none is declared


def drawing_range(quantity: Quantity) -> tuple[float, float]:
    low = next((end for end in (quantity.at_least, quantity.above) if end is not None), None)
    high = next((end for end in (quantity.at_most, quantity.below) if end is not None), None)
    if low is None:
        low = -_WIDTH if high is None else high - _WIDTH
    return quantity.range or (low, max(low, 0) + _WIDTH if high is None else high)


def draw_designs(
    vocabulary: Vocabulary, count: int, worked_out: Collection[str], fixed: Mapping[str, float] | None = None
) -> Points:
    """Inputs that the subject's file does not mention are drawn freely, unless they can be `worked_out`."""
    steps = subject_of(vocabulary).designs
    listed = {bare(step.name) for step in steps}
    helpers = {name: _HELPER for name in listed if name not in vocabulary.inputs}
    free = [_free(name, one) for name, one in vocabulary.inputs.items() if name not in {*listed, *worked_out}]
    held = {name: np.full(count, value) for name, value in (fixed or {}).items()}
    points = {
        full: np.full(count, np.nan) for name in vocabulary.inputs for full in vocabulary.full_names(name)
    } | held
    for place, step in enumerate((*free, *steps)):
        quantity = vocabulary.inputs.get(bare(step.name), _HELPER)
        for name in (
            vocabulary.full_names(step.name) if quantity.each and "." not in step.name else (step.name,)
        ):
            if name in held:
                continue
            part, evaluate = Reference.of(name).part, Evaluator(points.__getitem__, count)
            seed = f"{name} {place - len(free) if place >= len(free) else ''}"
            times = evaluate(subject_term(step.times, vocabulary, part, condition=False, helpers=helpers))
            applies = (
                evaluate(subject_term(step.when, vocabulary, part, condition=True, helpers=helpers)) == 1
            )
            values = _drawn(step, quantity, draws(seed, count)) * times
            values = np.round(values) if quantity.kind == "integer" else rounded(values, 3)
            chosen = applies & (draws(f"share of {seed}", count) < step.share)
            points[name] = np.where(chosen, values, points.get(name, np.nan))
    return {name: values for name, values in points.items() if name not in helpers}


def _free(name: str, quantity: Quantity) -> Draw:
    share = 1 if quantity.default is None else _SHARE_WITH_DEFAULT
    if quantity.is_numeric:
        return Draw(name=name, between=drawing_range(quantity), share=share)
    return Draw(name=name, one_of=quantity.choices or ("false", "true"), share=share)


def _drawn(step: Draw, quantity: Quantity, shares: Array) -> Array:
    if step.one_of:
        options = np.array([encoded(scalar(text, quantity), quantity) for text in step.one_of])
        return np.asarray(options[(shares * len(options)).astype(int)])
    return spread(shares, *step.between) if step.between else np.ones_like(shares)
