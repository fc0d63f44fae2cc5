"""A difference in words, where the reader already knows which two rule sets are meant."""

from collections.abc import Sequence

from rulekit.compare.result import Comparison, Difference, Row
from rulekit.report.document import Muted, Text
from rulekit.report.views.amendment.sentences import say
from rulekit.report.views.comparison.sentences import (
    FREE_VALUES,
    size_basis,
    size_words,
    values_apart,
    where_text,
)
from rulekit.report.views.naming import inputs_text, named


def difference_text(comparison: Comparison, row: Row, difference: Difference, sides: Sequence[str]) -> Text:
    """Describe the right against the left, with a witness. `sides` follow the values: "1.2 before"."""
    definition = row.right or row.left
    assert definition is not None
    if definition.role == "check":
        subject: Text = say("utilisation_in", title=definition.quantity.title.lower())
    else:
        subject = named(row.quantity, definition.quantity)
    where = where_text(difference, comparison.left.vocabulary, brief=True)
    if where == "in every case" and difference in row.beyond:
        where = say("in_some_cases")
    has_size = not difference.is_gap and difference.kind != "within_range"
    claim = say(
        "difference",
        subject=[subject],
        part=difference.part,
        gap=difference.is_gap,
        gains=difference.kind == "only_right",
        where=where,
        tried=where != say("in_some_cases") and row.is_only_tried(difference),
        size=has_size and size_words(difference),
        basis=has_size and size_basis(difference),
        stricter=difference.stricter,
        unusual=difference in row.beyond,
        extreme=difference in row.extremes and FREE_VALUES,
        stand_in=not (difference.established or difference in row.gaps),
    )
    return [claim, "\n", Muted(_witness(comparison, difference, sides))]


def _witness(comparison: Comparison, difference: Difference, sides: Sequence[str]) -> Text:
    witness = difference.witness
    first, second = values_apart(witness)
    inputs = inputs_text(witness.inputs, comparison.left) if witness.inputs else ""
    return say("witness", inputs=inputs, first=first, second=second, sides=sides)
