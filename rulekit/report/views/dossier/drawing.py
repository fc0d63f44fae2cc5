"""Draws a design to scale, from the shapes that its vocabulary describes."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Literal

from rulekit.approval.subject import Formulas, subject_file
from rulekit.design.members import Member
from rulekit.evaluate.evaluation import Evaluation
from rulekit.files.validation import Model
from rulekit.report.charts import Circle, Dimension, Drawing, Label, LineStyle, Point, Polyline
from rulekit.report.document import Figure
from rulekit.report.views import common

FILE = "drawing.yaml"
SIDE_POINTS = 5
MOST_LOBES = 2000
Pair = tuple[str, str]
_Drawn = Circle | Polyline | Dimension | Label


class _Circle(Model):
    centre: Pair
    radius: str


class _Lobed(Model):
    centre: Pair
    count: str
    radii: Pair  # at the foot of a lobe, and at its end
    half_angle: str
    turn: str = "0"


class _Shape(Model):
    each: bool = False
    when: str = ""
    style: LineStyle = "solid"
    circle: _Circle | None = None
    lobed: _Lobed | None = None
    line: tuple[Pair, ...] = ()
    outline: tuple[Pair, ...] = ()
    dimension: tuple[Pair, Pair] | None = None
    offset: str = "0"
    at: Pair | None = None
    text: str = ""


class _Local(Model):
    name: str
    value: str
    when: str = ""


class _View(Model):
    caption: str
    shapes: tuple[_Shape, ...]


class _File(Model):
    format: Literal["1"] = "1"
    unit: str = ""
    locals: tuple[_Local, ...] = ()  # worked out for each part; the first of a name that applies counts
    views: tuple[_View, ...] = ()
    sizes: tuple[str, ...] = ()  # the main sizes in words, which may quote {formulas}


class _Lacking(Exception):
    """The design does not give a size that the view needs."""


class _Pen:
    """Draws for one part."""

    def __init__(
        self, evaluation: Evaluation, file: _File, part: str, title: str, colour: int | None
    ) -> None:
        self.formulas, self.title, self.colour = Formulas(evaluation, FILE, part), title, colour
        self.locals: dict[str, float] = {}
        for local in file.locals if part or not evaluation.rule_set.vocabulary.parts else ():
            if local.name not in self.locals and self.formulas.holds(local.when, **self.locals):
                self.locals[local.name] = self.number(local.value)

    def number(self, text: str, **more: float) -> float:
        value = self.formulas.number(text, **self.locals, **more)
        if value is None:
            raise _Lacking
        return value

    def point(self, pair: Pair) -> Point:
        return self.number(pair[0]), self.number(pair[1])

    def words(self, text: str) -> str:
        def put_in(found: re.Match[str]) -> str:
            return self.title if found[1] == "part" else common.plain_digits(self.number(found[1]), 5)

        return re.sub(r"\{([^}]*)\}", put_in, text)

    def draw(self, shape: _Shape) -> Iterator[_Drawn]:
        if not self.formulas.holds(shape.when, **self.locals):
            return
        if shape.circle:
            yield Circle(
                self.point(shape.circle.centre), self.number(shape.circle.radius), shape.style, self.colour
            )
        if shape.lobed:
            yield Polyline(list(self._lobes(shape.lobed)), shape.style, self.colour, closed=True)
        if shape.line:
            yield Polyline([self.point(pair) for pair in shape.line], shape.style)
        if shape.outline:
            yield Polyline([self.point(pair) for pair in shape.outline], shape.style, self.colour, True, True)
        if shape.dimension:
            start, end = map(self.point, shape.dimension)
            yield Dimension(start, end, self.words(shape.text), self.number(shape.offset))
        if shape.at:
            yield Label(self.point(shape.at), self.words(shape.text))

    def _lobes(self, shape: _Lobed) -> Iterator[Point]:
        (x, y), (foot, end) = self.point(shape.centre), self.point(shape.radii)
        count, turn = round(self.number(shape.count)), self.number(shape.turn)
        if not 0 < count <= MOST_LOBES:
            raise _Lacking
        radii = [foot + (end - foot) * step / (SIDE_POINTS - 1) for step in range(SIDE_POINTS)]
        side = [(r, min(max(self.number(shape.half_angle, r=r), 0), 180 / count)) for r in radii]
        for lobe in range(count):
            for radius, aside in (*((r, -half) for r, half in side), *reversed(side)):
                angle = math.radians(turn + 360 * lobe / count + aside)
                yield x + radius * math.cos(angle), y + radius * math.sin(angle)


def main_sizes(evaluation: Evaluation) -> str:
    """Return in words those of the main sizes that the design gives."""
    file, found = subject_file(_File, evaluation.rule_set.vocabulary, FILE), []
    for text in file.sizes:
        with suppress(_Lacking):
            found.append(_Pen(evaluation, file, "", "", None).words(text))
    return ", ".join(found)


def drawings(member: Member, evaluation: Evaluation) -> list[Figure]:
    """Draw each view for which the design gives every size."""
    vocabulary = evaluation.rule_set.vocabulary
    file = subject_file(_File, vocabulary, FILE)
    figures = []
    for view in file.views:
        with suppress(_Lacking):
            whole = _Pen(evaluation, file, "", "", None)
            pens = [
                _Pen(evaluation, file, part, member.parts.get(part, part), colour)
                for colour, part in enumerate(vocabulary.part_names)
            ]
            shapes = [
                drawn
                for shape in view.shapes
                for pen in (pens if shape.each else [whole])
                for drawn in pen.draw(shape)
            ]
            figures.append(Figure(Drawing(shapes, file.unit), view.caption))
    return figures
