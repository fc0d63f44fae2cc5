"""The design that a new file starts with, and the words that guide whoever edits it."""

from collections.abc import Collection, Iterator

from rulekit.design.mappings import design_from
from rulekit.design.model import Design
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import Quantity, Scalar, Vocabulary


def starter_design(vocabulary: Vocabulary) -> Design:
    examples = {name: quantity.example for name, quantity in vocabulary.asked_inputs().items()}
    return design_from({"name": "New design", **examples}, vocabulary)


def by_topic(
    vocabulary: Vocabulary, stated: Collection[str] = ()
) -> Iterator[tuple[str, dict[str, Quantity]]]:
    """Yield the inputs under each topic's title, first the topics that a new design fills in.

    The own inputs of a rule set that is not chosen are left out, unless they are `stated`.
    """
    asked = vocabulary.asked_inputs(stated)
    needed_first = sorted(asked.values(), key=lambda quantity: quantity.example is None)
    for topic in dict.fromkeys(quantity.topic for quantity in needed_first):
        inputs = {name: quantity for name, quantity in asked.items() if quantity.topic == topic}
        yield vocabulary.topics.get(topic, topic or "Inputs"), inputs


def written(value: Scalar) -> str:
    """Return a value as text that reads back to the same value."""
    if isinstance(value, Rows):
        return "; ".join(" ".join(map(written, row)) for row in value.rows)
    if isinstance(value, bool):
        return str(value).lower()
    return value if isinstance(value, str) else repr(value).removesuffix(".0")


def reported_by_key(design: Design) -> dict[str, Scalar]:
    """Return another program's results for a design, under the keys of a design file."""
    if design.reported is None:
        return {}
    about: dict[str, Scalar] = {
        "program": design.reported.program,
        "factors": ", ".join(design.reported.factors),
    }
    return {f"reported.{key}": value for key, value in {**about, **design.reported.values}.items()}


def guidance(quantity: Quantity) -> str:
    opening = "Default" if "If left out" in quantity.help else "If left out"
    default = f"{opening}: {quantity.default}." if quantity.default is not None else ""
    return f"{quantity.help} {default}".strip()


def often_given(vocabulary: Vocabulary) -> list[str]:
    """Return a few factors to show under `given`."""
    factors = vocabulary.quantities.items()
    return [name for name, factor in factors if factor.headline and not factor.unit and not factor.each][:5]
