"""The load cases behind a rating: what each check reached, and what each case adds to it."""

from collections.abc import Sequence

from rulekit.design.input_tables import column_keys
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Value, trace
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Binary, Name
from rulekit.library.rows import Rows
from rulekit.library.vocabulary import Vocabulary
from rulekit.report.document import Block, Code, Column, Muted, Num, Paragraph, Row, Section, Table, Text
from rulekit.report.views import common

_MOST_IN_A_TERMINAL = 30
_OWN_LOAD = (
    "The table of factors is for the design's own load. These checks use the values of each load case."
)


def load_case_sections(ratings: Sequence[Rating]) -> list[Section]:
    """Return a section for each rating whose checks have a result from load cases."""
    sections = []
    for rating in ratings:
        checks = [rating.evaluation[name] for name in rating.checks] if rating.has_load_cases else []
        summed = {check: found for check in checks if not check.stop and (found := _solved_sum(check))}
        cases = rating.evaluation.load_cases() if summed else None
        if isinstance(cases, list):
            title, is_short = rating.rule_set.title, len(cases) <= _MOST_IN_A_TERMINAL
            tables = [_loads(rating, cases, list(summed)), _shares(rating, summed)]
            blocks: list[Block] = [
                Paragraph(_OWN_LOAD),
                _results(rating, list(summed)),
                Section("Each load case", tables, in_terminal=is_short),
            ]
            sections.append(Section(f"Load cases: {title}", blocks))
    return sections


def _solved_sum(check: Value) -> Value | None:
    """Return the sum in the equation that a check's result is solved from."""
    solved = (value for value in trace(check) if value.branch and value.branch.equation)
    return next((used for value in solved for used in value.inputs[::-1] if used.terms), None)


def _figure(value: Value) -> Text:
    if value.number is None:
        return Muted("–")
    return Num(value.number, common.digits(float(f"{value.number:.12g}")))  # 999.9999999999999 is 1000


def _results(rating: Rating, checks: Sequence[Value]) -> Table:
    rows = []
    for check in checks:
        if check.branch and isinstance(formula := check.branch.value, Binary):
            lookup = rating.evaluation.lookup(check.part)
            sides = (
                _figure(lookup(side)) if isinstance(side, Name) else ""
                for side in (formula.left, formula.right)
            )
            rows.append(Row([_title(rating, check.name), *sides, Muted(check.clause)]))
    figures = (Column(title, align="right") for title in ("Required", "Reached"))
    caption = "Utilisation is required ÷ reached. Of a range, the lenient end is shown."
    return Table(["Check", *figures, "Clause"], rows, caption, name=f"Reached {rating.rule_set.name}")


def _title(rating: Rating, name: str) -> str:
    return common.titled(name, rating.rule_set.quantity(name))


def _loads(rating: Rating, cases: Sequence[Evaluation], checks: Sequence[Value]) -> Table:
    """Show the inputs of each case, and the headline results of each part that differ between cases."""
    rule_set, vocabulary = rating.rule_set, rating.rule_set.vocabulary
    varying = {
        str(Reference.of(value.name)._replace(load_case=None)) for value in trace(*checks) if value.load_case
    }
    table = vocabulary.inputs.get(vocabulary.table_input)
    results = (
        name for name, item in vocabulary.quantities.items() if item.headline and item.each and item.unit
    )
    wanted = (*(table.columns if table else ()), *results)
    names = [full for name in wanted for full in rule_set.full_names(name) if full in varying]

    def heading(name: str) -> Column:
        quantity, part = vocabulary.entries[Reference.of(name).name], Reference.of(name).part
        label = quantity.labels[0].capitalize() if quantity.labels else common.symbol(name, quantity)
        return Column([label, f" {part}" * bool(part), f"\n({quantity.unit})"], align="right")

    rows = [
        Row([str(number), *(_figure(case[name]) for name in names)]) for number, case in enumerate(cases, 1)
    ]
    assert rule_set.load_cases is not None
    caption = rule_set.load_cases.entry.clause.summary
    return Table(["Case", *map(heading, names)], rows, caption, name=f"Load cases {rule_set.name}")


def _shares(rating: Rating, summed: dict[Value, Value]) -> Table:
    shares = [[term / (sum(total.terms) or 1) for term in total.terms] for total in summed.values()]
    rows = [
        Row([str(number), *(Num(100 * share, f"{100 * share:.1f}") for share in case)])
        for number, case in enumerate(zip(*shares, strict=True), 1)
    ]
    columns = [Column(_title(rating, check.name), align="right") for check in summed]
    caption = "The share of each load case in the sum at its limit, in per cent."
    return Table(["Case", *columns], rows, caption, name=f"Shares {rating.rule_set.name}")


def table_of_inputs(table: Rows, vocabulary: Vocabulary) -> Table:
    """Return a design's own table of load cases."""
    keys = zip(column_keys(vocabulary.table_input, vocabulary), table.names, strict=True)
    columns = [Column([Code(key), f" ({vocabulary.inputs[name].unit})"], align="right") for key, name in keys]
    title = vocabulary.inputs[vocabulary.table_input].title
    rows = [Row([str(number), *map(common.supplied_text, row)]) for number, row in enumerate(table.rows, 1)]
    return Table(["Row", *columns], rows, f"{title}.", name=title)
