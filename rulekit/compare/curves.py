"""A diverging quantity against one variable, under every rule set."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from rulekit.analysis.inlining import bare
from rulekit.compare.result import Difference
from rulekit.compare.side_by_side import RuleComparison
from rulekit.compare.subject import scalar, subject_of
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import usable
from rulekit.formula.tree import Number, walk
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Scalar

_STEPS = 60
_APART = 1e-9


@dataclass(frozen=True)
class Line:
    rule_set: RuleSet
    values: Sequence[float | None]
    indicative: bool


@dataclass(frozen=True)
class Curves:
    quantity: str
    against: str
    case: str  # in words, where the subject has them
    inputs: Mapping[str, Scalar]  # all else that was held
    xs: Sequence[float]
    lines: Sequence[Line]

    @property
    def diverging(self) -> list[tuple[float, float]]:
        """The intervals in which the lines part. Lines that rest on a stand-in do not count."""
        known = [line for line in self.lines if not line.indicative]
        columns = (
            [value for value in column if value is not None]
            for column in zip(*(line.values for line in known), strict=True)
        )
        apart = (len(drawn) > 1 and max(drawn) - min(drawn) > _APART * abs(max(drawn)) for drawn in columns)
        runs = (
            list(run)
            for parted, run in groupby(zip(self.xs, apart, strict=False), lambda step: step[1])
            if parted
        )
        return [(run[0][0], run[-1][0]) for run in runs]


def diverging_curves(compared: RuleComparison, name: str) -> list[Curves]:
    """Return the subject's curves that diverge, or else a curve through a witness."""
    vocabulary = compared.vocabulary
    differences = [
        difference
        for _, row in compared.rows(name)
        for difference in row.differences
        if difference.kind == "value"
    ]
    if not differences:
        return []
    listed = []
    for curve in subject_of(vocabulary).curves:
        if curve.quantity == name:
            given = ((key, scalar(text, vocabulary.entries[key])) for key, text in curve.inputs.items())
            inputs = {full: value for key, value in given for full in vocabulary.full_names(key)}
            full = vocabulary.full_names(name)[0]
            listed.append(
                _drawn(compared, full, curve.against, curve.between, curve.case, inputs, differences)
            )
    found = [curves for curves in listed if curves.diverging]
    return found or [curves for curves in _through_witness(compared, differences) if curves.diverging]


def _through_witness(compared: RuleComparison, differences: Sequence[Difference]) -> Iterator[Curves]:
    for witness in (difference.witness for difference in differences if difference.established):
        entries = compared.vocabulary.entries
        numeric = {bare(key) for key in witness.inputs if entries[bare(key)].kind == "number"}
        if len(numeric) == 1 and (between := entries[against := numeric.pop()].range):
            held = {key: value for key, value in witness.inputs.items() if bare(key) != against}
            yield _drawn(compared, witness.name, against, between, "", held, differences)
            return


def _drawn(
    compared: RuleComparison,
    name: str,
    against: str,
    between: tuple[float, float],
    case: str,
    inputs: Mapping[str, Scalar],
    differences: Sequence[Difference],
) -> Curves:
    low, high = between
    regions = (region for difference in differences for region in difference.regions)
    edges = {float(node.text) for region in regions for node in walk(region) if isinstance(node, Number)}
    beside = (edge + side * 1e-7 * (high - low) for edge in edges for side in (-1, 0, 1))
    xs = sorted(
        {
            *(low + (high - low) * step / _STEPS for step in range(_STEPS + 1)),
            *(x for x in beside if low < x < high),
        }
    )
    lines = []
    for rule_set in compared.rule_sets:
        if bare(name) in rule_set.definitions and bare(name) not in rule_set.manifest.own_scale:
            points = ({**inputs, **dict.fromkeys(rule_set.full_names(against), x)} for x in xs)
            values = [Evaluation(rule_set, point)[name] for point in points]
            if any(usable(found) is not None for found in values):
                indicative = any(found.evidence.is_stand_in for found in values if not found.stop)
                lines.append(Line(rule_set, [usable(found) for found in values], indicative))
    return Curves(bare(name), against, case, inputs, xs, lines)
