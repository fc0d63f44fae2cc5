"""What a comparison finds."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal

from rulekit.formula.tree import Logic, Node
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.source import ADOPTED
from rulekit.library.vocabulary import Scalar

Side = Literal["left", "right"]
NOTABLE = 0.005  # a smaller change of the permitted load is not worth a finding of its own
SIDES: tuple[Side, Side] = ("left", "right")
Kind = Literal["value", "within_range", "only_left", "only_right"]
Basis = Literal["proved", "sampled"]
Scope = Literal["all_inputs", "usual_ranges"]  # the usual ranges are those that the vocabulary declares


def side_of(sign: int) -> Side | None:
    """Return the side that is ahead where right − left has this sign."""
    return None if not sign else "right" if sign > 0 else "left"


class Verdict(StrEnum):
    DIFFERS = "differs"
    WITHIN_RANGE = "within_range"
    IDENTICAL = "identical"
    EQUIVALENT = "equivalent"
    ONLY_LEFT = "only_left"
    ONLY_RIGHT = "only_right"
    NOT_ESTABLISHED = "not_established"
    UNDECIDED = "undecided"

    @property
    def is_same(self) -> bool:
        return self in (Verdict.IDENTICAL, Verdict.EQUIVALENT)


@dataclass(frozen=True)
class WitnessValue:
    """What one side's evaluator gave for a witness."""

    value: float | None
    clause: str
    evidence: Evidence  # the weakest that it used
    delegated: bool = False  # the value is that of a standard which the rule set refers to
    strict_end: float | None = None  # of its range, if it gives one
    note: str = ""  # why it has no value


@dataclass(frozen=True)
class Witness:
    """Inputs at which two clauses differ: `Evaluation(rule_set, inputs)[name]` gives each side's value."""

    name: str
    inputs: Mapping[str, Scalar]
    outcomes: tuple[WitnessValue, WitnessValue]

    @property
    def left(self) -> float | None:
        return self.outcomes[0].value

    @property
    def right(self) -> float | None:
        return self.outcomes[1].value


@dataclass(frozen=True)
class Difference:
    kind: Kind
    regions: tuple[Node, ...]  # it occurs in each of these; none if it is not confined
    witness: Witness
    established: bool  # it rests on no stand-in
    higher: Side | None = None
    stricter: Side | None = None
    size: float | None = None  # the largest (right - left) ÷ |left|; none where there is no such ratio
    exact: bool = False  # the size is the largest there is, not merely the largest found
    uniform: bool = False  # and it is the same throughout
    in_designs: bool = False  # the size is the largest in the sample designs; see `Row.extremes`
    partly: bool = False  # it occurs in only a part of the regions
    rounding: bool = False  # one constant is the other, rounded
    also: tuple[Witness, ...] = ()  # on the other formulas that it takes in
    part: str = ""  # nothing if it holds for every part alike
    agreed: Side | None = None  # this side leaves the case to agreement, so neither is the stricter

    @property
    def sign(self) -> int:
        """The sign of right − left, or 0 where neither side is higher."""
        return {"right": 1, "left": -1, None: 0}[self.higher]

    @property
    def is_gap(self) -> bool:
        return self.kind in ("only_left", "only_right")

    @property
    def where(self) -> Node | None:
        return Logic("or", self.regions) if len(self.regions) > 1 else next(iter(self.regions), None)


@dataclass(frozen=True)
class Figure:
    """A quantity in one design, before and after a clause is exchanged."""

    name: str
    before: float
    after: float
    before_end: float  # the strict end of its range; the value itself if it has none
    after_end: float


@dataclass(frozen=True)
class Example:
    """A design that can be built and that shows a difference."""

    design: str  # the name of a shipped design, or nothing for a sample design
    kind: str
    inputs: Mapping[str, Scalar]
    figures: tuple[Figure, ...]  # the quantity, then any headline quantity in which a reader sees it
    change: float  # of its permitted load
    extreme: bool = False  # it is the design that moves most in its direction, not a typical one


@dataclass(frozen=True)
class Effect:
    """The change in permitted load, as a fraction, when the left takes one clause from the right."""

    typical: float  # the median of the usual sample designs that it moves
    lowest: float
    highest: float
    share: float  # of the usual sample designs that it moves
    unusual: float  # the largest in the unusual ones
    by_kind: Mapping[str, float]  # the median of each kind
    touches: tuple[str, ...]  # the kinds of which it notably moves a third or more
    established: bool
    agreed: bool  # it moves only designs in which one side leaves the value to agreement
    examples: tuple[Example, ...]

    @property
    def largest(self) -> float:
        return max(self.lowest, self.highest, key=abs)


@dataclass(frozen=True)
class KindChange:
    """The change in permitted load in one kind of design: the median, and the 10th and 90th percentile."""

    typical: float
    low: float
    high: float
    count: int
    estimated: bool  # a side refers these designs, and its estimate was used
    indicative: bool


@dataclass(frozen=True)
class Caveat:
    """What one side of a row rests on. A `reversal` is a correction without which the other is stricter."""

    kind: Literal[
        "stand_in",
        "standard",
        "interpretation",
        "reading",
        "assumption",
        "inference",
        "agreement",
        "edition",
        "correction",
        "reversal",
    ]
    side: Side
    where: Node | None = None
    name: str = ""  # of the standard, or of the other reading


@dataclass(frozen=True)
class Provision:
    """A difference in what a clause says besides its value."""

    kind: Literal["scope", "consent", "obligation", "standard"]
    name: str  # the id of the clause
    established: bool = True
    quantities: tuple[str, ...] = ()  # those that it limits


@dataclass(frozen=True)
class Row:
    quantity: str
    verdict: Verdict
    outcome: Verdict  # the verdict if no clause were a stand-in
    left: Definition | None = field(repr=False)
    right: Definition | None = field(repr=False)
    method: str = ""
    differences: tuple[Difference, ...] = ()  # the established first, then the largest
    gaps: tuple[Difference, ...] = ()  # one side gives a value, and the other refers or is silent
    beyond: tuple[Difference, ...] = ()  # outside the declared ranges
    extremes: tuple[Difference, ...] = ()  # larger sizes, where the values need not belong to one design
    complete: bool = True  # every case was settled by a proof or by a witness
    # How the agreement, or the direction of the differences, is known. None where nothing was compared.
    basis: Basis | None = None
    scope: Scope | None = None
    ranges: Mapping[str, tuple[float, float]] = field(default_factory=dict)  # the usual ones that bear on it
    readings: Mapping[Side, Mapping[str, str]] = field(default_factory=dict)  # of clauses that have others
    written_out: tuple[str, ...] = ()  # a proof does not cover a design that gives its own value for these
    own_scale: bool = False  # not compared, as one side has its own scale for it
    receives: tuple[str, ...] = ()  # the shared quantities that were held equal
    upstream: tuple[str, ...] = ()  # the rows that differ, and that feed it
    effect: Effect | None = None
    caveats: tuple[Caveat, ...] = ()
    same_except: tuple[Node, ...] = ()  # it is proved the same but in these cases, which have a stand-in

    @property
    def adopted(self) -> bool:
        """Whether a side has taken its clause over from another rule set, so that agreement is no finding."""
        return any(side and side.entry.adoption == ADOPTED for side in (self.left, self.right))

    @property
    def changed(self) -> bool:
        return bool(self.gaps or self.beyond) or not self.outcome.is_same

    @property
    def counted(self) -> tuple[Difference, ...]:
        """The differences that the verdict rests on."""
        return (
            tuple(difference for difference in self.differences if difference.established) or self.differences
        )

    @property
    def stricter(self) -> Side | Literal["mixed"] | None:
        sides = {item.stricter for item in self.counted if item.higher and not item.agreed}
        return "mixed" if sides >= {"left", "right"} else None if None in sides else next(iter(sides), None)

    @property
    def is_exact(self) -> bool:
        """Whether there can be no other difference, nor a larger one, than those found."""
        settled = self.complete and self.basis == "proved" and not self.extremes
        return settled and all(difference.exact for difference in self.counted)

    def is_only_tried(self, difference: Difference) -> bool:
        """Tell whether a difference was seen all over its regions, but its direction there is not proved."""
        is_proved = self.basis == "proved" and len({item.sign for item in self.differences} - {0}) == 1
        return bool(difference.higher) and not (difference.partly or difference.exact or is_proved)

    @property
    def witness(self) -> Witness | None:
        return self.differences[0].witness if self.differences else None

    def witness_for(self, stricter: Side) -> Witness | None:
        return next(
            (difference.witness for difference in self.differences if difference.stricter == stricter), None
        )


@dataclass(frozen=True)
class Comparison:
    left: RuleSet
    right: RuleSet
    rows: tuple[Row, ...] = field(repr=False)
    provisions: tuple[Provision, ...] = field(default=(), repr=False)
    kinds: Mapping[str, KindChange] = field(default_factory=dict, repr=False)
    # For each side that gives ranges, the change from their lenient to their strict ends.
    strict_ends: tuple[Mapping[str, KindChange], ...] = field(default=({}, {}), repr=False)

    def __getitem__(self, quantity: str) -> Row:
        row = self.get(quantity)
        if row is None:
            raise KeyError(quantity)
        return row

    def get(self, quantity: str) -> Row | None:
        return next((row for row in self.rows if row.quantity == quantity), None)

    @property
    def on_own_scale(self) -> bool:
        """Whether one side has its own scale, so that only the permitted loads can be set side by side."""
        return set(self.left.manifest.own_scale) != set(self.right.manifest.own_scale)

    def side(self, which: Side) -> RuleSet:
        return self.left if which == "left" else self.right
