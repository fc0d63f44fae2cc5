"""Clauses as the tables that their books print."""

from collections.abc import Sequence

from rulekit.compare.case_tables import CaseEntry, case_table
from rulekit.compare.subject import subject_of
from rulekit.formula.text import readable_text
from rulekit.formula.tree import Comparison, Logic, Node, Number, names, walk
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Branch, Definition, RuleSet
from rulekit.report.document import Badge, Cell, Column, Math, Muted, Num, Row, Sym, Table, Text
from rulekit.report.prose import capital, joined, spaced
from rulekit.report.views import common
from rulekit.report.views.comparison.conditions import alternatives, case_words, region_text
from rulekit.report.views.comparison.context import Context
from rulekit.report.views.comparison.marking import Marks

_SHARES = (1.5, 1.1, 1.5)  # of the case, its range and the value
_LEAST_ROWS, _LONGEST_VALUE = 3, 14  # branches, and nodes of a formula


def shared_table(context: Context, name: str, columns: Sequence[tuple[Text, RuleSet]]) -> Table | None:
    """Return one table for all the columns, if choices alone decide the quantity's figure in each."""
    vocabulary = context.compared.vocabulary
    subject, rule_sets = subject_of(vocabulary), [rule_set for _, rule_set in columns]
    if name not in subject.key_factors:
        return None
    steps = {used for rule_set in rule_sets for used in rule_set.definitions[name].uses}
    flags = [key for key, item in vocabulary.inputs.items() if key in steps and item.kind == "flag"]
    table = case_table(rule_sets, name, list(dict.fromkeys((*subject.key_factors[name], *flags))))
    if not table or any(
        entry.formulas and entry.value is None for _, entries in table.rows for entry in entries
    ):
        return None
    choices = [key for key in subject.key_factors[name] if vocabulary.inputs[key].choices]
    rows, above = [], [""] * len(choices)
    for case, entries in table.rows:
        words = [capital(alternatives(case[key])) if key in case else context.label("any") for key in choices]
        further = case_words({key: case[key] for key in case if key not in choices}, subject.phrases)
        words[-1:] = [", ".join((*words[-1:], *further))]
        shown = [
            "" if place + 1 < len(words) and words[: place + 1] == above[: place + 1] else word
            for place, word in enumerate(words)
        ]
        cells = (Cell(_cell(context, entry), _meaning(entry) != _meaning(entries[0])) for entry in entries)
        rows.append(Row([*shown, *cells]))
        above = words
    headings = [Column(capital(spaced(key))) for key in choices] or [Column(context.say("case_heading"))]
    return Table([*headings, *(Column(heading) for heading, _ in columns)], rows, name=f"Table {name}")


def _meaning(entry: CaseEntry) -> object:
    return entry.value and f"{entry.value:.12g}", entry.strict_end, entry.status


def _cell(context: Context, entry: CaseEntry) -> Text:
    if entry.value is None:
        return Muted(
            context.say(f"cell_{entry.status}" if entry.status in ("refer", "agree") else "cell_none")
        )
    figure = "–".join(readable_text(tree) for tree in (*entry.formulas, entry.to) if tree)
    badge: Text = (
        "" if entry.evidence.rank <= Evidence.PRINTED.rank else [" ", common.evidence_badge(entry.evidence)]
    )
    is_plain = entry.to or isinstance(entry.formulas[0], Number) or entry.value == 1
    return [
        figure if entry.to else Num(entry.value, figure),
        "" if is_plain else Muted(f" = {entry.value:.3f}"),
        badge,
    ]


def clause_table(context: Context, definition: Definition, marked: Marks) -> Table | None:
    """Return a clause of many short cases as a table, with the case in words and its range apart."""
    branches = definition.branches
    if len(branches) < _LEAST_ROWS or definition.quantity.kind == "flag":
        return None
    if any(
        branch.equation
        or (branch.value and not _is_spanned(branch) and len(list(walk(branch.value))) > _LONGEST_VALUE)
        for branch in branches
    ):
        return None
    lines = [line for branch in branches for line in _lines(context, definition, branch, marked)]
    if 2 * sum(bool(span) for _, span, _ in lines) < len(lines):  # too few for a column of their own
        lines = [(joined((case, span), "; "), "", value) for case, span, value in lines]
    rows, above = [], None
    for case, span, value in lines:
        rows.append(["" if case == above and span else case, span, value])
        above = case
    kept = [place for place in range(3) if any(line[place] for line in lines)]
    headings: list[Text] = [context.say("case_heading"), context.say("range_heading"), Sym(definition.symbol)]
    return Table(
        [Column(headings[place], _SHARES[place]) for place in kept],
        [Row([row[place] for place in kept]) for row in rows],
    )


def _is_spanned(branch: Branch) -> bool:
    return bool(branch.case.table and branch.case.table.between != "none")


def _lines(
    context: Context, definition: Definition, branch: Branch, marked: Marks
) -> list[tuple[Text, Text, Text]]:
    vocabulary, table = context.compared.vocabulary, branch.case.table
    if table and _is_spanned(branch):
        own = branch.when.operands[0] if branch.case.when and isinstance(branch.when, Logic) else None
        case = [
            capital(region_text(own, vocabulary, terse=True)) if own else "",
            " ",
            Muted(context.say("interpolated")),
        ]
        return [
            (case, [Sym(table.by), f" = {key}"], value)
            for key, value in table.rows.items()
            if branch.key.endswith(".1")
        ]
    conditions = _operands(branch.when)
    spans = [
        item
        for item in conditions
        if isinstance(item, Comparison) and any(isinstance(node, Number) for node in walk(item))
    ]
    bounded = {name.target for span in spans for name in names(span)}
    worded = [
        item
        for item in conditions
        if item not in spans
        and not (getattr(item, "mode", "") == "given" and getattr(item, "target", "") in bounded)
    ]
    words: Text = capital(region_text(Logic("and", tuple(worded)), vocabulary, terse=True)) if worded else ""
    value: Text = Badge("lost") if branch.evidence == Evidence.LOST else Muted(context.say("cell_refer"))
    if branch.value:
        value = joined((Math(tree, marked.on(branch)) for tree in (branch.value, branch.to) if tree), "–")
        is_mixed = any(other.evidence != branch.evidence for other in definition.branches)
        value = [
            value,
            [" ", common.evidence_badge(branch.evidence)]
            if is_mixed and branch.evidence != Evidence.PRINTED
            else "",
        ]
    return [(words if conditions else context.say("otherwise"), joined(map(Math, spans), ", "), value)]


def _operands(condition: Node | None) -> list[Node]:
    if isinstance(condition, Logic) and condition.operator == "and":
        return [inner for operand in condition.operands for inner in _operands(operand)]
    return [condition] if condition else []
