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
        """The intervals in which the lines part, those that rest on a stand-in aside."""
        known = [line for line in self.lines if not line.indicative]
        columns = (
            [one for one in column if one is not None]
            for column in zip(*(line.values for line in known), strict=True)
        )
        apart = (len(one) > 1 and max(one) - min(one) > _APART * abs(max(one)) for one in columns)
        runs = (
            list(run)
            for parted, run in groupby(zip(self.xs, apart, strict=False), lambda one: one[1])
            if parted
        )
        return [(run[0][0], run[-1][0]) for run in runs]


def diverging_curves(compared: RuleComparison, name: str) -> list[Curves]:
    """Those that the subject lists; or else one through a witness that one variable decides."""
    vocabulary = compared.vocabulary
    differences = [one for _, row in compared.rows(name) for one in row.differences if one.kind == "value"]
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
    found = [one for one in listed if one.diverging]
    return found or [one for one in _through_witness(compared, differences) if one.diverging]


def _through_witness(compared: RuleComparison, differences: Sequence[Difference]) -> Iterator[Curves]:
    for witness in (one.witness for one in differences if one.established):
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
    regions = (region for one in differences for region in one.regions)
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
            if any(usable(one) is not None for one in values):
                indicative = any(one.evidence.is_stand_in for one in values if not one.stop)
                lines.append(Line(rule_set, [usable(one) for one in values], indicative))
    return Curves(bare(name), against, case, inputs, xs, lines)
