"""Charts as data. Every label is plain text, in which `σ_Hlim` or `K_Hβ` is set with a subscript."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

Point = tuple[float, float]


@dataclass(frozen=True)
class Axis:
    label: str
    log: bool = False
    limits: tuple[float, float] | None = None  # otherwise from the data


@dataclass(frozen=True)
class Series:
    """A curve. A point that is None or not finite leaves a gap."""

    label: str
    points: Sequence[Point | None]
    indicative: bool = False  # drawn dotted, and so named in the legend
    colour: int | None = None  # a fixed place in the palette, to keep one colour through a report


@dataclass(frozen=True)
class Band:
    """A shaded interval of the x axis."""

    low: float
    high: float
    label: str = ""
    good: bool = False  # green rather than amber


@dataclass(frozen=True)
class Marker:
    x: float
    y: float
    label: str = ""


@dataclass(frozen=True)
class Level:
    """A reference line at one value."""

    value: float
    label: str = ""


@dataclass(frozen=True)
class LineChart:
    x: Axis
    y: Axis
    series: Sequence[Series]
    bands: Sequence[Band] = ()
    markers: Sequence[Marker] = ()
    levels: Sequence[Level] = ()  # horizontal


@dataclass(frozen=True)
class Bar:
    label: str
    value: float
    text: str = ""  # printed beside the bar in place of the value
    hatched: bool = False
    key: str = ""  # as a `Num` has


@dataclass(frozen=True)
class Waterfall:
    """A chart of the steps from `start` to `end`.

    A step's value multiplies the running total, or with `additive` adds to it.
    """

    axis: Axis
    start: Bar
    steps: Sequence[Bar]
    end: Bar
    additive: bool = False
    levels: Sequence[Level] = ()
    hatch_label: str = "rests on a stand-in"


@dataclass(frozen=True)
class BarChart:
    """Horizontal bars, one a category."""

    axis: Axis
    bars: Sequence[Bar]
    levels: Sequence[Level] = ()
    hatch_label: str = "rests on a stand-in"


@dataclass(frozen=True)
class Histogram:
    x: Axis
    y: Axis
    edges: Sequence[float]  # one more than the counts
    counts: Sequence[float]
    levels: Sequence[Level] = ()  # vertical


@dataclass(frozen=True)
class RegionMap:
    """Limit lines over a grid, shaded between the points for which `inside[row][column]` holds."""

    x: Axis
    y: Axis
    xs: Sequence[float]
    ys: Sequence[float]
    inside: Sequence[Sequence[bool]]
    inside_label: str
    limits: Sequence[Series] = ()
    markers: Sequence[Marker] = ()


@dataclass(frozen=True)
class GraphNode:
    id: str
    label: str
    detail: str = ""  # a second, smaller line
    emphasised: bool = False
    dashed: bool = False


@dataclass(frozen=True)
class Arrow:
    label: str
    detail: str = ""
    direction: int = 1  # -1 against its edge; 0 for a dashed line with no head


@dataclass(frozen=True)
class Graph:
    """A graph laid out in layers, with an arrow from the first node of each pair to the second."""

    nodes: Sequence[GraphNode]
    edges: Sequence[tuple[str, str]]
    arrows: Mapping[tuple[str, str], Arrow] = field(default_factory=dict)  # of the edges that are labelled


@dataclass(frozen=True)
class Event:
    lane: str
    year: float  # 2021.5 is the middle of 2021
    label: str
    detail: str = ""
    hollow: bool = False


@dataclass(frozen=True)
class Timeline:
    events: Sequence[Event]
    hollow_label: str = ""


LineStyle = Literal["solid", "thin", "dashed", "centre"]


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    style: LineStyle = "solid"
    colour: int | None = None
    filled: bool = False


@dataclass(frozen=True)
class Polyline:
    points: Sequence[Point]
    style: LineStyle = "solid"
    colour: int | None = None
    filled: bool = False
    closed: bool = False


@dataclass(frozen=True)
class Dimension:
    """A dimension line, `offset` to the left of the way from `start` to `end`."""

    start: Point
    end: Point
    label: str
    offset: float = 0


@dataclass(frozen=True)
class Label:
    at: Point
    text: str
    align: Literal["start", "middle", "end"] = "middle"


@dataclass(frozen=True)
class Drawing:
    """A drawing to scale, with y upwards. It gets a scale bar where it has a unit."""

    shapes: Sequence[Circle | Polyline | Dimension | Label]
    unit: str = ""


METAFILES = ("image/wmf", "image/emf")  # only Word shows them


@dataclass(frozen=True)
class Image:
    """A PNG, JPEG or GIF picture or a metafile, with the size at which it is shown in pixels."""

    content: bytes
    media_type: str
    width: float
    height: float


Chart = LineChart | Waterfall | BarChart | Histogram | RegionMap | Graph | Timeline | Drawing | Image
