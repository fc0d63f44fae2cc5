"""The inputs of several meshes in a brief dossier, as running text."""

from collections.abc import Iterator, Sequence

from rulekit.design.members import Member
from rulekit.design.model import Design
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import Vocabulary
from rulekit.report.document import Block, Paragraph, Strong, Text
from rulekit.report.prose import capital, joined, with_symbols
from rulekit.report.views import common
from rulekit.report.views.dossier.figures import say
from rulekit.report.views.load_cases import table_of_inputs
from rulekit.report.views.rating import given_title


def inputs_in_brief(members: Sequence[Member], vocabulary: Vocabulary) -> list[list[Block]]:
    """Return every input of each member. A mesh in a further mode shows only the inputs that differ."""
    first_of_mesh: dict[str, Member] = {}
    found = []
    for member in members:
        first, design = first_of_mesh.setdefault(member.mesh, member), member.design
        is_further = first is not member and first.design.inputs.keys() <= design.inputs.keys()
        blocks: list[Block] = []
        for part in ("", *vocabulary.part_names):
            known = list(_stated(first.design, part, vocabulary)) if is_further else []
            if items := [item for item in _stated(design, part, vocabulary) if item not in known]:
                lead = Strong(f"{capital(part)}. ") if part else ""
                blocks.append(Paragraph([lead, joined(items, "\N{NO-BREAK SPACE}• ")], small=True))
        blocks += [Paragraph(say("same_inputs", mode=first.mode), small=True)] * is_further
        blocks += [
            table_of_inputs(rows, vocabulary) for rows in design.inputs.values() if isinstance(rows, Rows)
        ]
        found.append(blocks)
    return found


def _stated(design: Design, part: str, vocabulary: Vocabulary) -> Iterator[Text]:
    for name, quantity in vocabulary.inputs.items():
        value = design.inputs.get(f"{part}.{name}" if part else name)
        if value is not None and not isinstance(value, Rows):
            yield [with_symbols(quantity.title), ": ", common.supplied_text(value, quantity.unit)]
    for name, number in () if part else design.given.items():
        given = vocabulary.find(name)
        yield [
            f"{given_title(name, vocabulary)} ({name}): ",
            common.supplied_text(number, given.unit if given else ""),
        ]
