"""What a row or a difference says, in sentences that can be pasted into a paper."""

from collections.abc import Iterator, Sequence

from rulekit.compare.result import (
    Basis,
    Comparison,
    Difference,
    Row,
    Scope,
    Side,
    Verdict,
    Witness,
    WitnessValue,
)
from rulekit.formula.tree import walk
from rulekit.library.vocabulary import Vocabulary
from rulekit.report.document import Math, Strong, Text
from rulekit.report.prose import capital, joined, series
from rulekit.report.views import common
from rulekit.report.views.common import percent
from rulekit.report.views.comparison.conditions import region_text
from rulekit.report.views.naming import named, short_name

FREE_VALUES = "at the extremes of the usual ranges, where the values need not belong to one design"
_LONGEST_CONDITION = 26  # nodes, for a sentence
_MOST_EXTENTS = 3
_MANY_TIMES = 2.0  # a rise beyond this is given as a multiple
_SIDES: tuple[Side, Side] = ("left", "right")


def side_name(comparison: Comparison, side: Side) -> str:
    return short_name(comparison.side(side), (comparison.left, comparison.right))


def _cited(comparison: Comparison, row: Row, side: Side, differences: Sequence[Difference] = ()) -> str:
    """Name a rule set and its clause, or the standard where the value is a standard's."""
    definition, name = row.left if side == "left" else row.right, side_name(comparison, side)
    if definition is None:
        return name
    entry = definition.entry
    if any(item.witness.outcomes[_SIDES.index(side)].delegated for item in differences):
        if entry.via:
            return f"{entry.clause.clause} (to which {name} refers in {entry.via})"
        return (
            f"{name} ({entry.label}, in part by reference to {', '.join(entry.clause.cites) or 'a standard'})"
        )
    label = common.short_clause(entry) if entry.via else entry.label
    return f"{name[:-1]}, {label})" if name.endswith(")") else f"{name} ({label})"


def _subject(row: Row) -> Text:
    definition = row.left or row.right
    assert definition is not None
    if definition.role == "check":
        return f"the check of {definition.quantity.title.lower()}"
    return named(row.quantity, definition.quantity)


def where_text(difference: Difference, vocabulary: Vocabulary | None = None, brief: bool = False) -> Text:
    where = difference.where
    if where is None or (brief and not _is_short(difference)):
        return "in some cases" if where or difference.partly else "in every case"
    regions = (
        ["where ", region_text(region, vocabulary) if vocabulary else Math(region)]
        for region in difference.regions
    )
    return ["in some cases " * difference.partly, series(regions, ", or ")]


def _is_short(difference: Difference) -> bool:
    return difference.where is not None and sum(1 for _ in walk(difference.where)) <= _LONGEST_CONDITION


def _extent(difference: Difference, vocabulary: Vocabulary) -> Text:
    of_part = f" for the {difference.part}" if difference.part else ""
    where = where_text(difference, vocabulary, brief=True)
    vague = where == "in every case" or (where == "in some cases" and not difference.uniform)
    return [size_words(difference), of_part, "" if vague else [" ", where]]


def _in_value(
    comparison: Comparison, row: Row, differences: Sequence[Difference], direction: str, more: bool = False
) -> Text:
    left, right = (_cited(comparison, row, side, differences) for side in _SIDES)
    notes = ["It differs in other cases too."] if more else []
    if bases := set(map(size_basis, differences)) - {""}:
        basis = bases.pop() if len(bases) == 1 else "the largest found"
        notes.append(f"The {'sizes are' if differences[1:] else 'size is'} {basis}.")
    pieces = [_extent(item, comparison.left.vocabulary) for item in differences]
    extents = series(pieces, "; and " if any(map(_is_short, differences)) else " and ", "; ")
    after = "".join(f" {note}" for note in (*notes, direction) if note)
    return [Strong(capital(_subject(row))), f" of {right}, compared with {left}, is ", extents, f".{after}"]


def _telling(differences: Sequence[Difference]) -> list[Difference]:
    """Pick the largest difference each way, then the next largest that can be placed exactly."""
    chosen = list({item.higher: item for item in reversed(differences)}.values())
    for item in differences:
        placed = _is_short(item) and not item.partly
        if (
            placed
            and len(chosen) < _MOST_EXTENTS
            and all(percent(item.size or 0) != percent(other.size or 0) for other in chosen)
        ):
            chosen.append(item)
    return [item for item in differences if any(item is other for other in chosen)]


def scope_words(basis: Basis | None, scope: Scope | None) -> str:
    """Return the words that must follow a claim, unless it is proved for all inputs."""
    if basis == "sampled":
        return " wherever tried"
    return " within the usual ranges of the inputs" if scope == "usual_ranges" else ""


def scope_note(comparison: Comparison, row: Row) -> Text:
    """Return the ranges and the readings on which a row was compared."""
    notes: list[Text] = []
    is_sized = any(not difference.uniform for difference in row.differences)
    if row.ranges and (row.scope == "usual_ranges" or is_sized):
        entries = comparison.left.vocabulary.entries
        ranges: Iterator[Text] = (
            [common.symbol(name, entries[name]), f" {low:g} to {high:g} {entries[name].unit}".rstrip()]
            for name, (low, high) in row.ranges.items()
        )
        notes.append(["Usual ranges: ", series(ranges, "; ", "; "), "."])
    readings = [
        f"{reading} for {name} in {side_name(comparison, side)}"
        for side, picked in row.readings.items()
        for name, reading in picked.items()
    ]
    return joined([*notes, f"Readings compared: {'; '.join(readings)}." * bool(readings)], " ")


def size_basis(difference: Difference) -> str:
    """Return how far a size was sought, or nothing where it is exact."""
    if difference.exact or difference.size is None:
        return ""
    return "the largest in the sample designs" if difference.in_designs else "the largest found"


def stricter_words(comparison: Comparison, row: Row) -> str:
    """Return which side is the stricter, and how far that is shown."""
    if row.stricter is None or row.stricter == "mixed":
        return "Which is stricter depends on the case." if row.stricter else ""
    text = f"{side_name(comparison, row.stricter)} is the stricter"
    if any(difference.stricter not in (row.stricter, None) for difference in row.beyond):
        reach = scope_words(row.basis, None) + scope_words("proved", "usual_ranges")
        return f"{text}{reach}. Outside them, it can be the more lenient."
    return f"{text}{scope_words(row.basis, row.scope)}."


def row_sentence(comparison: Comparison, row: Row) -> Text:
    """State a row's verdict, with its largest difference each way."""
    shown = [item for item in row.counted if item.kind == "value"]
    left, right = (_cited(comparison, row, side, shown) for side in _SIDES)
    subject = Strong(capital(_subject(row)))
    if not (row.left and row.right):
        return [subject, f" is in {left if row.left else right} only."]
    if row.own_scale:
        return [
            subject,
            f" is on different scales in {left} and {right}, so its bare values are not compared.",
        ]
    if shown and row.is_exact and all(item.rounding for item in shown):
        first, second = values_apart(shown[0].witness)
        return [
            subject,
            f" differs only in the rounding of a constant: {first} under {left} and {second} under {right}.",
        ]
    doubt = (
        " This rests on a stand-in, so it is not established."
        if row.verdict == Verdict.NOT_ESTABLISHED
        else ""
    )
    if shown:
        told, direction = _telling(shown), stricter_words(comparison, row)
        more = len(told) < len(shown) and all(map(_is_short, told))
        return [_in_value(comparison, row, told, direction, more), doubt]
    if row.outcome == Verdict.WITHIN_RANGE:
        cases = "for all usual inputs" + ", but not beyond them" * bool(row.beyond)
        return [subject, f" of one of {left} and {right} lies within the other's range {cases}.{doubt}"]
    if row.outcome.is_same:
        cover = " wherever both give a value" * bool(row.gaps) + scope_words(row.basis, row.scope)
        if doubt:
            return [
                subject,
                f" is the same in {left} and {right} as transcribed, but that rests on a stand-in.",
            ]
        return [subject, f" is the same in {left} and {right}{cover}: {row.method}."]
    return [
        subject,
        f" is neither shown to differ nor proved the same in {left} and {right}: {row.method}.{doubt}",
    ]


def size_words(difference: Difference) -> str:
    """Say how much higher or lower the right is than the left."""
    way, size = "higher" if difference.higher == "right" else "lower", difference.size
    if size is None:
        return way
    times = float(f"{1 + size:.2g}")
    amount = f"{times:,.10g} times as high" if size > _MANY_TIMES else f"{percent(size)} {way}"
    return amount if difference.uniform else f"up to {amount}"


def values_apart(witness: Witness) -> list[str]:
    """Write both values of a witness, with as many digits as it takes to tell them apart."""
    values = [
        end for outcome in witness.outcomes for end in (outcome.value, outcome.strict_end) if end is not None
    ]
    distinct = len({f"{value:.14g}" for value in values})
    digits = next(
        (n for n in range(4, 15) if len({common.plain_digits(figure, n) for figure in values}) == distinct),
        15,
    )

    def shown(outcome: WitnessValue) -> str:
        ends = sorted(end for end in (outcome.value, outcome.strict_end) if end is not None)
        return (
            "–".join(common.plain_digits(end, digits) for end in ends)
            if outcome.value is not None
            else "no value"
        )

    return [shown(outcome) for outcome in witness.outcomes]
