"""The inputs of a brief dossier, as running text."""

from collections.abc import Iterator

from rulekit.design.model import Design
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import Vocabulary
from rulekit.report.document import Block, Paragraph, Strong, Text
from rulekit.report.prose import capital, joined
from rulekit.report.views import common
from rulekit.report.views.load_cases import table_of_inputs
from rulekit.report.views.rating import given_title


def inputs_in_brief(design: Design, vocabulary: Vocabulary) -> list[Block]:
    """Return every input of a design: a paragraph for the whole, and one for each part."""

    def stated(part: str) -> Iterator[Text]:
        for name, quantity in vocabulary.inputs.items():
            value = design.inputs.get(f"{part}.{name}" if part else name)
            if value is not None and not isinstance(value, Rows):
                yield [f"{quantity.title}: ", common.supplied_text(value, quantity.unit)]
        for name, number in () if part else design.given.items():
            given = vocabulary.find(name)
            value_text = common.supplied_text(number, given.unit if given else "")
            yield [f"{given_title(name, vocabulary)} ({name}): ", value_text]

    paragraphs = (
        Paragraph([Strong(f"{capital(part)}. ") if part else "", joined(items, "; "), "."], small=True)
        for part in ("", *vocabulary.part_names)
        if (items := list(stated(part)))
    )
    tables = (table_of_inputs(rows, vocabulary) for rows in design.inputs.values() if isinstance(rows, Rows))
    return [*paragraphs, *tables]
