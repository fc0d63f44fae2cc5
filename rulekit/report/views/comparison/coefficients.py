"""The coefficients that lead the report: one table across all rule sets, and a sentence for each case."""

from collections.abc import Iterator, Sequence

from rulekit.compare.case_tables import Case, CaseEntry, CaseTable
from rulekit.compare.search.effects import joint_effect
from rulekit.compare.side_by_side import RuleComparison
from rulekit.compare.subject import subject_of
from rulekit.formula.text import readable_text
from rulekit.formula.tree import Number, names
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import RuleSet
from rulekit.report.document import (
    Badge,
    Block,
    Cell,
    Column,
    Group,
    Link,
    Math,
    Muted,
    Num,
    Paragraph,
    Row,
    Strong,
    Table,
    Text,
)
from rulekit.report.prose import series
from rulekit.report.views import common
from rulekit.report.views.common import percent
from rulekit.report.views.comparison.conditions import case_words
from rulekit.report.views.naming import named, short_name

_MOST_SENTENCES = 4  # for one coefficient
_STATUS: dict[str, Text] = {"refer": Badge("refer"), "own_scale": Muted("own scale")}


def is_numeric(table: CaseTable) -> bool:
    return not any(
        names(formula) for _, entries in table.rows for entry in entries for formula in entry.formulas
    )


def _current(compared: RuleComparison, entries: Sequence[CaseEntry]) -> list[tuple[RuleSet, CaseEntry]]:
    """Return the rule sets that make findings. A historical one does not, where there are two others."""
    pairs = list(zip(compared.rule_sets, entries, strict=True))
    current = [pair for pair in pairs if not pair[0].manifest.historical]
    return current if len(current) > 1 else pairs


def _meaning(entry: CaseEntry) -> object:
    if entry.value is None:
        return frozenset(map(readable_text, entry.formulas))
    return f"{entry.value:.12g}", entry.strict_end


def _differs(compared: RuleComparison, entries: Sequence[CaseEntry]) -> bool:
    return len({_meaning(entry) for _, entry in _current(compared, entries) if entry.formulas}) > 1


def _apart(compared: RuleComparison, entries: Sequence[CaseEntry]) -> list[int]:
    """Return the places of the current rule sets that differ from the first one and its lenient end."""
    first, current = entries[0], [rule_set for rule_set, _ in _current(compared, entries)]

    def is_apart(entry: CaseEntry) -> bool:
        lenient = first.to is not None and entry.to is None and entry.value == first.value
        return entry.status != "absent" and _meaning(entry) != _meaning(first) and not lenient

    return [
        place for place, cell in enumerate(entries) if compared.rule_sets[place] in current and is_apart(cell)
    ]


def _figure(entry: CaseEntry) -> str:
    return "–".join(readable_text(tree) for tree in (*entry.formulas, entry.to) if tree)


def _cell(entry: CaseEntry) -> Text:
    if not entry.formulas:
        return _STATUS.get(entry.status, Muted("–"))
    badge: Text = (
        "" if entry.evidence.rank <= Evidence.PRINTED.rank else [" ", common.evidence_badge(entry.evidence)]
    )
    if entry.value is None:
        return [series(map(Math, entry.formulas), " or "), badge]
    if entry.to:
        return [_figure(entry), badge]
    plain = isinstance(entry.formulas[0], Number) or readable_text(entry.formulas[0]) == "1/1.00"
    return [Num(entry.value, _figure(entry)), "" if plain else Muted(f" = {entry.value:.3f}"), badge]


def coefficient_table(compared: RuleComparison, tables: Sequence[CaseTable], name: str) -> list[Block]:
    rule_sets, phrases = compared.rule_sets, subject_of(compared.vocabulary).phrases
    shown = [
        place
        for place in range(len(rule_sets))
        if any(entries[place].formulas for table in tables for _, entries in table.rows)
    ]
    rows: list[Row | Group] = []
    for table in tables:
        quantity = compared.vocabulary.entries[table.quantity]
        unit = f" ({quantity.unit})" if quantity.unit else ""
        title = Link(
            Strong([common.symbol(table.quantity, quantity), "  ", quantity.title, unit]), table.quantity
        )
        clauses = (rule_sets[place].definitions.get(table.quantity) for place in shown)
        rows.append(
            Row([title, *(Muted(common.short_clause(clause.entry) if clause else "") for clause in clauses)])
        )
        for case, entries in table.rows:
            label = ", ".join(case_words(case, phrases)) or "every case"
            apart = _apart(compared, entries)
            rows.append(Row([label, *(Cell(_cell(entries[place]), place in apart) for place in shown)]))
    columns = [Column("Case", 2.6 if all(map(is_numeric, tables)) else 1.2)]
    columns += [Column(short_name(rule_sets[place], rule_sets), 1) for place in shown]
    first = short_name(rule_sets[0], rule_sets)
    note = (
        f"Marked: not as in {first}. Refer: the rule gives no value."
        " Inputs that are not named have their defaults."
    )
    return [Table(columns, rows, f"{name}, case by case", name=name), Paragraph(note, small=True)]


def coefficient_sentences(compared: RuleComparison, table: CaseTable) -> Iterator[Text]:
    """Write a sentence for each case in which plain figures differ."""
    differing = [
        (case, entries)
        for case, entries in table.rows
        if _differs(compared, entries)
        and all(cell.value is not None or not cell.formulas for cell in entries)
    ]
    # A figure at the lenient end of another's range is worth a sentence only if nothing else is.
    differing = [found for found in differing if _strictest(compared, table.quantity, found[1])] or differing
    for case, entries in differing[:_MOST_SENTENCES]:
        yield _sentence(compared, table.quantity, case, entries)


def _sentence(compared: RuleComparison, name: str, case: Case, entries: Sequence[CaseEntry]) -> Text:
    rule_sets = compared.rule_sets
    groups: dict[object, list[tuple[RuleSet, CaseEntry]]] = {}
    for rule_set, entry in zip(rule_sets, entries, strict=True):
        if entry.formulas:
            form = isinstance(entry.formulas[0], Number) or _figure(entry)
            groups.setdefault((_meaning(entry), form, entry.evidence.is_stand_in), []).append(
                (rule_set, entry)
            )

    def under(group: list[tuple[RuleSet, CaseEntry]]) -> Text:
        figure = max((_figure(entry) for _, entry in group), key=len)
        doubt = " (a stand-in)" if group[0][1].evidence.is_stand_in else ""
        entry = group[0][1]
        plain = entry.to or isinstance(entry.formulas[0], Number) or entry.value == 1
        return [
            Strong(figure),
            "" if plain else f" ({entry.value:.3f})",
            f"{doubt} under ",
            series(short_name(rule_set, rule_sets) for rule_set, _ in group),
        ]

    words = case_words(case, subject_of(compared.vocabulary).phrases)
    quantity = Link(named(name, compared.vocabulary.entries[name]), name)
    values = series(
        map(under, groups.values()),
        ", and " if any(len(members) > 1 for members in groups.values()) else " and ",
    )
    return [
        ["For ", words[0], [" with ", series(words[1:])] if words[1:] else "", ", "]
        if words
        else "In every case, ",
        quantity,
        " is ",
        values,
        _strictest(compared, name, entries),
        ".",
    ]


def _strictest(compared: RuleComparison, name: str, entries: Sequence[CaseEntry]) -> Text:
    """Say which rule set is the strictest in one case. A range counts by its lenient end."""
    valued = [
        (rule_set, entry.value)
        for rule_set, entry in _current(compared, entries)
        if entry.value and not entry.evidence.is_stand_in
    ]
    effect = joint_effect((rule_set for rule_set, _ in valued), name)
    if not effect or len({f"{value:.12g}" for _, value in valued}) < 2:
        return ""
    most, least = (
        pick((value for _, value in valued), key=lambda value: value * effect) for pick in (max, min)
    )
    strictest = [rule_set for rule_set, value in valued if abs(value / most - 1) < 1e-12]
    lenient = [rule_set for rule_set, value in valued if abs(value / least - 1) < 1e-12]
    words = ("strictest", "most lenient") if len(valued) > 2 else ("stricter", "more lenient")
    if len(strictest) > len(lenient):
        strictest, most, least, words = lenient, least, most, words[::-1]
    who = series(short_name(rule_set, compared.rule_sets) for rule_set in strictest)
    size = f"{percent(most / least - 1)} {'above' if most > least else 'below'}"
    other = f"the {words[1]}" if len(valued) > 2 else "the other"
    current = len(_current(compared, entries)) < len(entries) and any(
        rule_set.manifest.historical and entry.formulas
        for rule_set, entry in zip(compared.rule_sets, entries, strict=True)
    )
    among = "; of the current rules, " if current else "; "
    return [among, who, f" {'are' if strictest[1:] else 'is'} the {words[0]}, {size} {other}"]
