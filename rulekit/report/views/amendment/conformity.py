"""The part of an amendment paper about the minimum that the rules must meet."""

from collections.abc import Iterator, Sequence

from rulekit.amendment.changes import number_of
from rulekit.amendment.conformity import Conformity, Shortfall
from rulekit.report.document import Block, Column, Muted, Paragraph, Row, Section, Table, Text
from rulekit.report.views.amendment.differences import difference_text
from rulekit.report.views.amendment.sentences import say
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
        yield say.plain("falls_below", clauses=_clauses(new), minimum=minimum.title, cited=cited)
    if doubtful:
        yield say.plain("conformity_not_established", clauses=_clauses(doubtful))
    if not (new or doubtful):
        yield say.plain("no_shortfall", minimum=minimum.title)
    if cleared := conformity.of("cleared"):
        yield say.plain("clears_shortfall", clauses=_clauses(cleared))
    if old := conformity.of("inherited"):
        quantities = {shortfall.name for shortfall in old}
        printed = {shortfall.name for shortfall in old if not shortfall.is_against_a_standard}
        yield say.plain(
            "inherited_shortfalls", count=len(quantities), more=cleared, cited=len(quantities - printed)
        )


def conformity_section(conformity: Conformity) -> Section:
    name = conformity.minimum.manifest.name
    method = say("conformity_method", count=conformity.compared, minimum=name)
    blocks: list[Block] = [
        Paragraph(" ".join(conformity_sentences(conformity))),
        Paragraph(method, small=True),
    ]
    columns = list(map(Column, say.labels("conformity_columns", minimum=name), (1.5, 1.3, 2, 6)))
    inherited = conformity.of("inherited")
    stated = [shortfall for shortfall in inherited if not shortfall.is_against_a_standard]
    cited = [shortfall for shortfall in inherited if shortfall.is_against_a_standard]
    groups = (
        (conformity.of("introduced"), True),
        (conformity.of("introduced", established=False), True),
        (conformity.of("cleared"), True),
        (stated, False),
        (cited, False),
        (conformity.of("inherited", established=False), False),
    )
    for title, (shortfalls, in_terminal) in zip(say.labels("shortfall_groups"), groups, strict=True):
        if shortfalls:
            table = Table(columns, list(_rows(shortfalls, conformity)), name="Conformity")
            blocks.append(Section(title, [table], in_terminal=in_terminal))
    return Section(say("conformity", minimum=conformity.minimum.title), blocks, anchor="conformity")


def _rows(shortfalls: Sequence[Shortfall], conformity: Conformity) -> Iterator[Row]:
    """Yield a row for every shortfall that is introduced, and for the largest other one of each clause."""
    by_name: dict[str, list[Shortfall]] = {}
    for shortfall in shortfalls:
        by_name.setdefault(shortfall.name, []).append(shortfall)
    for found in by_name.values():
        shown = found if found[0].origin == "introduced" else found[:1]
        more = Muted([" ", say("more_cases", count=len(found) - 1)]) if len(found) > len(shown) else ""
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
    sides = say.labels("against_minimum", minimum=name, cited=shortfall.is_against_a_standard)
    return difference_text(comparison, row, difference, sides)
