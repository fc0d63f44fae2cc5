"""A difference in words, where the reader already knows which two rule sets are meant."""

from rulekit.compare.result import Comparison, Difference, Row
from rulekit.report.document import Muted, Text
from rulekit.report.prose import capital
from rulekit.report.views.comparison.sentences import (
    FREE_VALUES,
    size_basis,
    size_words,
    values_apart,
    where_text,
)
from rulekit.report.views.naming import inputs_text, named

_DIRECTIONS = {"right": ": stricter.", "left": ": more lenient.", None: "; which is stricter is not known."}


def difference_text(comparison: Comparison, row: Row, difference: Difference, sides: tuple[str, str]) -> Text:
    """Describe the right against the left, with a witness. `sides` follow the values: "1.2 before"."""
    definition = row.right or row.left
    assert definition is not None
    if definition.role == "check":
        subject: Text = f"the utilisation in the check of {definition.quantity.title.lower()}"
    else:
        subject = named(row.quantity, definition.quantity)
    subject = capital([subject, f" of the {difference.part}" if difference.part else ""])
    where = where_text(difference, comparison.left.vocabulary, brief=True)
    if where == "in every case" and difference in row.beyond:
        where = "in some cases"
    if difference.is_gap:
        claim: Text = [
            " gains a value " if difference.kind == "only_right" else " loses its value ",
            where,
            ".",
        ]
    elif difference.kind == "within_range":
        claim = [" changes within its range ", where, _DIRECTIONS[difference.stricter]]
    else:
        found = f" ({basis})" if (basis := size_basis(difference)) else ""
        claim = [f" is {size_words(difference)}{found} ", where, _DIRECTIONS[difference.stricter]]
    unusual = " This is outside the usual ranges of the inputs." if difference in row.beyond else ""
    unusual += f" This is {FREE_VALUES}." if difference in row.extremes else ""
    doubt = "" if difference.established or difference in row.gaps else " This rests on a stand-in."
    return [subject, claim, unusual, doubt, "\n", Muted(_witness(comparison, difference, sides))]


def _witness(comparison: Comparison, difference: Difference, sides: tuple[str, str]) -> Text:
    witness = difference.witness
    first, second = values_apart(witness)
    given = ["With ", inputs_text(witness.inputs, comparison.left), ": "] if witness.inputs else ""
    return [given, f"{first} {sides[0]}, {second} {sides[1]}."]
