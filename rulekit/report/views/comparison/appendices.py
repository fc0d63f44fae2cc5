"""The appendices, each given on request."""

from collections.abc import Callable, Iterable, Iterator

from rulekit.compare import result
from rulekit.compare.result import Comparison, Difference
from rulekit.files.errors import InputError, suggest
from rulekit.report.document import (
    Badge,
    Block,
    Cell,
    Column,
    Group,
    Link,
    Muted,
    Panel,
    Paragraph,
    Row,
    Section,
    Table,
    Text,
)
from rulekit.report.prose import joined
from rulekit.report.views.comparison.clause_by_clause import has_section, in_book_order
from rulekit.report.views.comparison.conditions import regions_text
from rulekit.report.views.comparison.context import Context
from rulekit.report.views.comparison.marking import Marks
from rulekit.report.views.comparison.panels import Panels, in_rows
from rulekit.report.views.comparison.sentences import scope_note, size_words, values_apart
from rulekit.report.views.naming import inputs_text

APPENDICES = ("formulas", "methods", "curves", "witnesses", "pairs", "defects", "traceability")
_MOST_DIFFERENCES = 12  # of one row; the JSON has them all


def appendices_named(names: Iterable[str]) -> list[str]:
    asked = [name.strip() for item in names for name in item.split(",")]
    for name in asked:
        if name not in (*APPENDICES, "all"):
            fix = suggest(name, APPENDICES, f"Use all, or any of {', '.join(APPENDICES)}")
            raise InputError(f"there is no appendix '{name}'", fix=fix, key="appendices")
    return [name for name in APPENDICES if {name, "all"} & set(asked)]


def appendix(context: Context, name: str, panels: Panels) -> list[Section]:
    rule_sets, topics = context.compared.rule_sets, context.topics
    if name == "defects":
        from rulekit.report.views.defects import defects_section

        return [defects_section(rule_sets, topics)]
    if name == "traceability":
        from rulekit.report.views.traceability import traceability_section

        return [traceability_section(rule_sets, topics)]
    from rulekit.report.views.comparison.curves import curve_sections

    makers: dict[str, Callable[[], Iterable[Block]]] = {
        "formulas": lambda: _formulas(context, panels),
        "methods": lambda: _methods(panels),
        "curves": lambda: curve_sections(context, in_book_order(context)),
        "witnesses": lambda: _witnesses(context),
        "pairs": lambda: _pairs(context),
    }
    blocks = list(makers[name]())
    return [Section(context.label(f"appendix_{name}"), blocks, name)] if blocks else []


def _formulas(context: Context, panels: Panels) -> Iterator[Block]:
    """Yield in full the clauses that took only a line, or that were merged into one table."""
    for name in in_book_order(context):
        if not has_section(context, name) or not panels.is_whole(name):
            yield Section(context.titled(name), list(panels.blocks(name, every=True)), f"formula {name}")


def _methods(panels: Panels) -> Iterator[Block]:
    steps = panels.referred.values()
    return in_rows(
        [
            Panel([step.quantity.title, " ", Muted(step.entry.clause.clause)], panels.formula(step, Marks()))
            for step in steps
        ]
    )


def _witnesses(context: Context) -> Iterator[Block]:
    rows: list[Row | Group] = []
    for name in in_book_order(context):
        rows.append(Group(Link(context.titled(name), name)))
        for comparison, row in context.compared.rows(name):
            rows += _proof(context, comparison, row) if row.left and row.right else []
    yield Paragraph(context.say("witnesses_note"), small=True)
    yield Table(context.columns(rules=1, where=3, against=1.6, witness=3.4), rows, name="Witnesses")


def _proof(context: Context, comparison: Comparison, row: result.Row) -> list[Row]:
    method = joined([[Badge(str(row.verdict)), " ", row.method, "."], scope_note(comparison, row)], " ")
    differences = (*row.differences, *row.gaps)
    lines = [Row([context.name(comparison.right), Cell(method, span=3)])]
    lines += [_witness(context, comparison, item, "") for item in differences[:_MOST_DIFFERENCES]]
    lines += [_witness(context, comparison, item, context.say("beyond")) for item in row.beyond]
    more = len(differences[_MOST_DIFFERENCES:])
    return lines + [Row(["", Cell(Muted(context.say("more_in_json", count=more)), span=3)])] * bool(more)


def _witness(context: Context, comparison: Comparison, difference: Difference, remark: Text) -> Row:
    witness = difference.witness
    where = regions_text(difference.regions, comparison.left.vocabulary) if difference.regions else ""
    theirs, ours = reversed(values_apart(witness))
    size = context.say(
        "witness_size",
        kind=difference.kind,
        size=size_words(difference) if difference.exact and difference.higher else "",
        higher=difference.higher,
        agreed=difference.agreed and context.name(comparison.side(difference.agreed)),
    )
    return Row(
        [
            Muted(difference.part),
            joined(
                [
                    context.say("witness_region", where=where, partly=difference.partly),
                    remark and Muted(remark),
                ]
            ),
            joined([size, "" if difference.established else Badge("not_established")]),
            context.say(
                "witness", theirs=theirs, ours=ours, inputs=inputs_text(witness.inputs, comparison.left)
            ),
        ]
    )


def _pairs(context: Context) -> Iterator[Block]:
    """Yield for each rule set its verdicts against those after it."""
    pairs = context.compared.all_pairs()
    for first in context.compared.rule_sets[:-1]:
        own = [pair for pair in pairs if pair.left.name == first.name]
        rows = [
            Row([Link(context.symbol(name), name), *(_verdict(pair.get(name)) for pair in own)])
            for name in in_book_order(context)
            if any((row := pair.get(name)) and row.changed for pair in own)
        ]
        columns = [
            Column(context.say("subject_heading"), 1),
            *(Column(context.name(pair.right), 1) for pair in own),
        ]
        yield Table(columns, rows, context.say("pairs_caption", rules=context.name(first)), name="Pairs")
    yield Paragraph(context.say("verdicts_key"), small=True)


def _verdict(row: result.Row | None) -> Text:
    if row is None:
        return Muted("–")
    return [Badge("own scale" if row.own_scale else str(row.verdict)), " †" * bool(row.gaps)]
