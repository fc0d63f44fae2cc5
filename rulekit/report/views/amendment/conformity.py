"""The part of an amendment paper about the minimum that the rules must meet."""

from collections.abc import Iterator, Sequence

from rulekit.amendment.changes import number_of
from rulekit.amendment.conformity import Conformity, Shortfall
from rulekit.report.document import Block, Column, Muted, Paragraph, Row, Section, Table, Text
from rulekit.report.prose import counted, listed
from rulekit.report.views.amendment.differences import difference_text
from rulekit.report.views.naming import clause_subject


def _clauses(shortfalls: Sequence[Shortfall]) -> list[str]:
    return list(dict.fromkeys(number_of(shortfall.required) for shortfall in shortfalls))


def conformity_sentences(conformity: Conformity) -> Iterator[str]:
    """Yield the findings on conformity, first the verdict on the amendment itself."""
    minimum = conformity.minimum
    new, doubtful = conformity.of("introduced"), conformity.of("introduced", established=False)
    if new:
        stated = _clauses([shortfall for shortfall in new if not shortfall.is_against_a_standard])
        cited = [clause for clause in _clauses(new) if clause not in stated]
        caveat = f" ({listed(cited)} only against rulekit's form of a cited standard)" if cited else ""
        yield f"It falls below {listed(_clauses(new))} of {minimum.title}{caveat}."
    if doubtful:
        yield f"Whether it meets {listed(_clauses(doubtful))} is not established."
    if not (new or doubtful):
        yield f"No new shortfall against {minimum.title} is found."
    if cleared := conformity.of("cleared"):
        yield f"It clears a shortfall against {listed(_clauses(cleared))}."
    if old := conformity.of("inherited"):
        quantities = {shortfall.name for shortfall in old}
        printed = {shortfall.name for shortfall in old if not shortfall.is_against_a_standard}
        count = f"{len(quantities)} more" if cleared else len(quantities)
        text = f"The present rules can already be more lenient in {count} of their quantities"
        if delegated := len(quantities - printed):
            text += f" ({delegated if printed else 'all'} only against rulekit's form of a cited standard)"
        yield f"{text}."


def conformity_section(conformity: Conformity) -> Section:
    name = conformity.minimum.manifest.name
    method = (
        f"{conformity.compared} quantities and checks are compared one by one, all else being equal. "
        "A stricter clause is not set off against a lenient one. A value within a range that "
        f"{name} gives meets it. Where it refers to a standard, the value is from rulekit's implementation "
        "of the standard. Requirements in words, and limits of validity, are not compared."
    )
    blocks: list[Block] = [
        Paragraph(" ".join(conformity_sentences(conformity))),
        Paragraph(method, small=True),
    ]
    columns = [Column(name, 1.5), Column("Clause", 1.3), Column("Subject", 2), Column(f"Against {name}", 6)]
    inherited = conformity.of("inherited")
    stated = [shortfall for shortfall in inherited if not shortfall.is_against_a_standard]
    cited = [shortfall for shortfall in inherited if shortfall.is_against_a_standard]
    groups = (
        ("Shortfalls that the amendment introduces", conformity.of("introduced"), True),
        ("Not established for the amended clauses", conformity.of("introduced", established=False), True),
        ("Shortfalls that it clears", conformity.of("cleared"), True),
        ("Shortfalls that the present rules already have", stated, False),
        ("Present rules against rulekit's form of a cited standard", cited, False),
        ("Not established in the present rules", conformity.of("inherited", established=False), False),
    )
    for title, shortfalls, in_terminal in groups:
        if shortfalls:
            table = Table(columns, list(_rows(shortfalls, conformity)), name="Conformity")
            blocks.append(Section(title, [table], in_terminal=in_terminal))
    return Section(f"Conformity with {conformity.minimum.title}", blocks, anchor="conformity")


def _rows(shortfalls: Sequence[Shortfall], conformity: Conformity) -> Iterator[Row]:
    """Yield a row for every shortfall that is introduced, and for the largest other one of each clause."""
    by_name: dict[str, list[Shortfall]] = {}
    for shortfall in shortfalls:
        by_name.setdefault(shortfall.name, []).append(shortfall)
    for found in by_name.values():
        shown = found if found[0].origin == "introduced" else found[:1]
        more = Muted(f" And {counted(len(found) - 1, 'more case')}.") if len(found) > len(shown) else ""
        for shortfall in shown:
            own = shortfall.own.label if shortfall.own else "deleted"
            yield Row(
                [
                    number_of(shortfall.required),
                    own,
                    clause_subject(shortfall.required, conformity.minimum),
                    [finding_text(shortfall), more],
                ]
            )


def finding_text(shortfall: Shortfall) -> Text:
    comparison, row, difference = shortfall.comparison, shortfall.row, shortfall.difference
    if comparison is None or row is None or difference is None:
        return shortfall.note
    name = comparison.left.manifest.name
    theirs = f"by the standard that {name} cites" if shortfall.is_against_a_standard else f"under {name}"
    return difference_text(comparison, row, difference, (theirs, "here"))
