"""Says in words where a region of a clause's inputs lies."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from rulekit.analysis.cells import Bound
from rulekit.analysis.spans import Span
from rulekit.analysis.terms import Term
from rulekit.model.conditions import MIRRORED
from rulekit.review.lint.cases import Cases
from rulekit.review.lint.edges import Point
from rulekit.review.lint.finding import figure, symbol_text, with_unit


def region_text(cases: Cases, region: Mapping[Term, Bound]) -> str:
    """Describe the region's numbers. Its choices are left to the witness."""
    texts: list[str] = []
    for subject, span in region.items():
        if isinstance(span, Span):
            texts += (
                [_interval(cases, subject.data, span)]
                if subject.op == "var"
                else _as_written(cases, subject, span)
            )
    return " and ".join(filter(None, texts))


def choices_text(point: Point) -> str:
    texts = []
    for name, value in point.items():
        if name.startswith("given("):
            texts.append(f"{name[6:-1]} is {'given' if value else 'not given'}")
        elif not isinstance(value, float):
            texts.append(f"{name} is {str(value).lower()}")
    return " and ".join(texts).replace("_", " ")


def _interval(cases: Cases, name: str, span: Span) -> str:
    """Leave out an end that lies beyond the range that is examined."""
    subject, examined = symbol_text(cases.rule_set, name), cases.space.domains[name].declared
    low, high = (with_unit(cases.rule_set, name, figure(float(end), 6)) for end in (span.low, span.high))
    if span.is_point:
        return f"{subject} = {low}"
    has_low = examined not in Span(span.low, low_open=span.low_open)
    if examined in Span(high=span.high, high_open=span.high_open):
        return f"{subject} {'>' if span.low_open else '≥'} {low}" if has_low else ""
    start = f"{low} {'<' if span.low_open else '≤'} " if has_low else ""
    return f"{start}{subject} {'<' if span.high_open else '≤'} {high}"


def _as_written(cases: Cases, subject: Term, span: Span) -> Iterator[str]:
    """Use the clause's own comparisons, as the edge of a ratio is at no one value of its variables."""
    ends = [(span.low, ">" if span.low_open else ">="), (span.high, "<" if span.high_open else "<=")]
    for end, sign in [(span.low, "==")] if span.is_point else ends:
        if isinstance(end, Fraction) and (edge := cases.edges.get((subject, end))):
            yield edge.text(sign if edge.rises else MIRRORED[sign])
