"""Writes a design as a YAML file that explains each key and offers those left out."""

import json
import re
import textwrap
from collections.abc import Iterator, Sequence

from rulekit.design.input_tables import listed_rows
from rulekit.design.model import Design
from rulekit.design.names import names_of
from rulekit.design.starter import by_topic, guidance, often_given, reported_by_key, written
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import Quantity, Vocabulary, load_vocabulary

_COMMENT_COLUMN = 32
_WIDTH = 110
_PLAIN = re.compile(r"[^\W\d_][\w .()/-]*(?<! )")
_YAML_WORDS = ("null", "true", "false", "yes", "no", "on", "off")


def design_yaml(design: Design, vocabulary: Vocabulary | None = None, remarks: Sequence[str] = ()) -> str:
    """Return a design as YAML, with `remarks` as comments at the top."""
    vocabulary = vocabulary or load_vocabulary()
    advice = (
        "A design for rulekit. To use a line that starts with '# ', delete those two characters and give "
        "a value. A value may carry its own unit."
    )
    lines = [
        f"# {line}" for text in (advice, *remarks) for line in textwrap.wrap(_printable(text), _WIDTH - 2)
    ]
    lines += ["format: 1", f"name: {_text(design.name)}", *["example: true"] * design.example]
    for title, inputs in by_topic(vocabulary, design.inputs):
        if own := [
            line
            for name, quantity in inputs.items()
            if not quantity.each
            for line in _entry(design, "", name, quantity, vocabulary)
        ]:
            lines += ["", f"# --- {title}", *own]
    for part in vocabulary.part_names:
        lines += ["", f"{part}:"]
        for name, quantity in vocabulary.asked_inputs(design.inputs).items():
            lines += _entry(design, part, name, quantity, vocabulary) if quantity.each else ()
    lines += ["", "# Measured or agreed values, which replace what the rules work out.", "given:"]
    lines += [f"  {_text(key)}: {written(value)}" for key, value in design.given.items()]
    offered = design.reported.offered if design.reported else {}
    for name, number in offered.items():
        if design.reported and name not in design.given:
            lines += _commented(
                f"  # {name}: {written(number)}", f"From {_printable(design.reported.program)}"
            )
    for name in often_given(vocabulary):
        if name not in design.given and name not in offered:
            lines += _commented(f"  # {name}:", vocabulary.quantities[name].title)
    lines += ["", "# Any details for the cover of a report.", "project:"]
    lines += [f"  {_text(key)}: {_text(text)}" for key, text in design.details.items()]
    lines += [f"  # {key}:" for key in names_of(vocabulary).spellings.details if key not in design.details]
    if reported := reported_by_key(design):
        lines += [
            "",
            "# Another program's results. They are shown beside a rating, and not used in it.",
            "reported:",
        ]
        lines += [
            f"  {key.partition('.')[2]}: {_text(value) if isinstance(value, str) else written(value)}"
            for key, value in reported.items()
        ]
    return "\n".join(lines) + "\n"


def _entry(design: Design, part: str, name: str, quantity: Quantity, vocabulary: Vocabulary) -> Iterator[str]:
    value = design.inputs.get(f"{part}.{name}" if part else name)
    if isinstance(value, Rows):
        yield from _commented(f"{name}:", f"{quantity.title}. {guidance(quantity)}")
        for row in listed_rows(value, vocabulary):
            yield f"  - {{{', '.join(f'{key}: {written(number)}' for key, number in row.items())}}}"
        return
    line = f"# {name}:" if value is None else f"{name}: {written(value)}"
    title = f"{quantity.title}, {quantity.unit}" if quantity.unit else quantity.title
    choices = ", ".join(quantity.choices) or "true or false" * (quantity.kind == "flag")
    comment = f"{title}{': ' * bool(choices)}{choices}. {guidance(quantity)}"
    yield from _commented("  " * bool(part) + line, comment)


def _commented(line: str, comment: str) -> Iterator[str]:
    for piece in textwrap.wrap(comment, _WIDTH - _COMMENT_COLUMN - 2):
        yield f"{line:{_COMMENT_COLUMN - 1}} # {piece}"
        line = ""


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _text(text: str) -> str:
    plain = _PLAIN.fullmatch(text) and text.lower() not in _YAML_WORDS
    return text if plain else json.dumps(_printable(text), ensure_ascii=False)
