"""A calculation written out: clause, symbols, numbers, result."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.explanation import Explanation
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Value, trace
from rulekit.formula.text import source_text
from rulekit.formula.tree import Aggregate, Constant, Name, Node, Number, literal, transform
from rulekit.library.evidence import Evidence
from rulekit.report.document import (
    Badge,
    Block,
    Callout,
    Cell,
    Column,
    Document,
    Equation,
    Math,
    Muted,
    Num,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Text,
)
from rulekit.report.glossary import explained
from rulekit.report.prose import with_symbols
from rulekit.report.views import common
from rulekit.report.views.clauses import left_side, relation
from rulekit.report.views.verdict_wording import basis_sentence, estimate_figure

_NOTE_LEADS = {"assumed": "Assumed: ", "estimate": "In place of the referral, this uses "}


def with_numbers(tree: Node, evaluation: Evaluation, value: Value) -> Node:
    """Return a formula in the clause that gave `value`, with numbers for its names."""
    lookup = evaluation.in_case(value.load_case).lookup(value.part)

    def put_in(node: Node) -> Node:
        is_open = (
            isinstance(node, Aggregate) and value.branch and value.branch.equation
        )  # it holds the unknown
        number = lookup(node).number if isinstance(node, Name) and not is_open else None
        return node if number is None else literal(common.plain_digits(number, 5))

    return transform(tree, put_in)


def result_of(value: Value, rating: Rating) -> Num | None:
    quantity = rating.rule_set.quantity(value.name)
    if value.number is None:
        return None
    is_check = value.definition is not None and value.definition.role == "check"
    text = common.utilisation_digits(value.number) if is_check else common.digits(value.number)
    if _is_a_count(value, rating):
        text = common.plain_digits(value.number)
    return Num(value.number, text, quantity.unit if quantity else "", f"{rating.rule_set.name}:{value.name}")


def _is_a_count(value: Value, rating: Rating) -> bool:
    """Return whether a value is a whole number that is worked out from whole-number inputs alone."""
    used = [rating.rule_set.quantity(operand.name) for operand in value.inputs if operand.number is not None]
    is_whole = value.number is not None and float(value.number).is_integer()
    return is_whole and bool(used) and all(quantity and quantity.kind == "integer" for quantity in used)


def why_no_value(value: Value) -> str:
    if value.stop is None:
        return ""
    return f"Needs {', '.join(value.stop.missing)}." if value.stop.missing else value.stop.reason


def working(value: Value, rating: Rating) -> list[Block]:
    """Set out the formula of the branch that was used, then its numbers, then the result."""
    definition, branch = value.definition, value.branch
    blocks: list[Block] = []
    if definition and branch and branch.value is not None:
        result, condition = result_of(value, rating), branch.when
        left = None if definition.role == "check" else left_side(definition)
        if definition.quantity.kind == "flag":
            blocks.append(Paragraph(_answer(branch.value, condition, value)))
        elif branch.equation:
            blocks += [
                Equation(None, relation(definition, branch), condition=condition),
                Equation(left, None, result=result),
            ]
        else:
            numbers = with_numbers(branch.value, rating.evaluation, value)
            steps = () if isinstance(branch.value, Name) or numbers == branch.value else (numbers,)
            if result and isinstance(branch.value, Number):  # say a constant once, in its printed digits
                blocks.append(Equation(left, None, (), replace(result, text=branch.value.text), condition))
            else:
                blocks.append(Equation(left, branch.value, steps, result, condition))
        if branch.to:
            blocks.append(
                Paragraph(["The lenient end of a range that runs to ", Math(branch.to), "."], small=True)
            )
        if branch.reason and branch.value is not None:
            reason = branch.reason if branch.evidence == Evidence.GIVEN else with_symbols(branch.reason)
            blocks.append(Paragraph([Strong(common.reason_heading(branch.evidence)), reason], small=True))
    if value.stop:
        blocks.append(Paragraph([Badge(str(value.stop.status)), " ", why_no_value(value)]))
    notes = (note for note in value.notes if note.kind != "refer")
    return [
        *blocks,
        *(Paragraph([_NOTE_LEADS.get(note.kind, "Note: "), with_symbols(note.text)], True) for note in notes),
    ]


def _answer(question: Node, condition: Node | None, value: Value) -> Text:
    answer = "" if value.value is None else Strong("yes" if value.value else "no")
    where: Text = Muted(["  if ", Math(condition)]) if condition else ""
    if isinstance(question, Constant):
        return [answer, where]
    return [Math(question), ": " if answer else "", answer, where]


def _badge(value: Value) -> Badge:
    """Return a value's evidence label, which is not 'given' for a value that was only assumed."""
    if value.evidence == Evidence.GIVEN and any(note.kind == "assumed" for note in value.notes):
        return Badge("assumed", "caution")
    return common.evidence_badge(value.evidence)


def step(value: Value, rating: Rating) -> list[Block]:
    assert value.definition is not None
    title = common.titled(value.name, value.definition.quantity)
    heading: Text = [Strong(title), "  ", Muted(value.clause), "  ", _badge(value)]
    return [Paragraph(heading), *working(value, rating)]


def _is_worth_a_step(value: Value) -> bool:
    """Return whether a value says more than the input that it restates, or was assumed."""
    definition = value.definition
    if definition is None:
        return False
    is_bare = definition.quantity.kind == "flag" or bool(
        value.branch and isinstance(value.branch.value, Name)
    )
    return bool(value.notes) or not (is_bare and definition.entry.manifest.evidence == Evidence.GIVEN)


def _of_one_load_case(values: Iterable[Value]) -> list[Value]:
    """Keep the steps of only one load case, the first that is met, as the others are worked out alike."""
    values = list(values)
    stopped = (value.load_case for value in values if value.load_case and value.stop)
    kept = next(stopped, None) or next((value.load_case for value in values if value.load_case), None)
    return [value for value in values if value.load_case in (None, kept)]


def _without_repeats(values: Iterable[Value], rating: Rating) -> Iterator[Value]:
    """Drop the steps in which a cited document works out again what is already shown."""
    shown = set()
    for value in values:
        assert value.definition is not None
        entry = value.definition.entry
        said = (common.titled(value.name, value.definition.quantity), value.value)
        is_own = entry.via or entry.manifest.id == rating.rule_set.manifest.id
        if is_own or value.notes or said not in shown or value.name in rating.checks:
            yield value
        shown.add(said)


def calculation_table(rating: Rating, values: Iterable[Value] | None = None) -> Table:
    """Return the whole calculation of a rating, or of `values`, each step after those that it uses."""
    roots = values or [rating.evaluation[name] for name in rating.checks]
    return _steps_table(rating, trace(*roots), "Calculation")


def substitute_sections(rating: Rating) -> list[Section]:
    """Return the steps by which the estimates and lower bounds go on from the calculation."""
    checks, sections = rating.checks.values(), []
    shown = set(trace(*(rating.evaluation[name] for name in rating.checks)))
    by_title = {
        "Estimates": [check.estimate.value for check in checks if check.estimate],
        "Lower bounds": [check.value for check in checks if check.lower_bound and check.value],
    }
    for title, roots in by_title.items():
        if roots:
            lead = Paragraph(
                "These steps continue the calculation where the rules refer the design to the society."
            )
            steps = (value for value in trace(*roots) if value not in shown)
            sections.append(Section(title, [lead, _steps_table(rating, steps, title)]))
    return sections


def _steps_table(rating: Rating, steps: Iterable[Value], name: str) -> Table:
    rows = []
    for value in _without_repeats(filter(_is_worth_a_step, _of_one_load_case(steps)), rating):
        title = Strong(common.titled(value.name, rating.rule_set.quantity(value.name)))
        about: Text = [title, "\n", Muted(value.clause), " ", _badge(value)]
        rows.append(Row([about, Cell(working(value, rating))]))
    columns = [Column("Quantity and clause", 1), Column("Symbols, numbers, result", 3)]
    return Table(columns, rows, name=f"{name} {rating.rule_set.name}")


def _inputs_table(explanation: Explanation) -> Table:
    rows = []
    for value in explanation.inputs:
        quantity = explanation.rating.rule_set.quantity(value.name)
        assert quantity is not None
        shown = "" if value.value is None else common.supplied_text(value.value, quantity.unit)
        rows.append(Row([value.name, quantity.title, shown, value.clause or "missing"]))
    return Table(["Key", "Input", Column("Value", align="right"), "Source"], rows, name="Inputs")


def explanation_blocks(explanation: Explanation) -> list[Block]:
    rating = explanation.rating
    blocks: list[Block] = []
    for value in explanation.results:
        if check := rating.checks.get(value.name):
            verdict = common.status_badges(check.status, check.indicative)
            blocks.append(Callout([f"{value.name}: ", verdict, " ", check.reason]))
            if estimate := check.estimate:
                basis = with_symbols(basis_sentence([estimate.basis]))
                blocks.append(Paragraph([f"{value.name}: ", estimate_figure(estimate), ". ", basis]))
    asked = {value.load_case for value in explanation.results} - {None}
    steps = explanation.steps if asked else _of_one_load_case(explanation.steps[::-1])[::-1]
    shown = (value for value in steps if value in explanation.results or _is_worth_a_step(value))
    blocks += [block for value in shown for block in step(value, rating)]
    if explanation.inputs:
        blocks.append(_inputs_table(explanation))
    return blocks


def explanation_document(explanations: list[Explanation], name: str) -> Document:
    design = explanations[0].rating.design
    return Document(
        f"How {name} is found",
        explained([Section(told.rating.rule_set.title, explanation_blocks(told)) for told in explanations]),
        subtitle=design.name,
        details=common.design_details(design),
        footer=common.FOOTER,
        disclaimer=common.DISCLAIMER,
        provenance=common.provenance([explanation.rating.rule_set for explanation in explanations], [design]),
    )


def explanation_data(explanation: Explanation) -> dict[str, object]:
    rating = explanation.rating

    def item(value: Value) -> dict[str, object]:
        data: dict[str, object] = {"quantity": value.name, "value": value.value, "clause": value.clause}
        data["evidence"] = str(value.evidence)
        if value.stop:
            data |= {"status": str(value.stop.status), "reason": why_no_value(value)}
        if value.definition and (branch := value.branch):
            data |= {"branch": branch.key, "inputs": {used.name: used.value for used in value.inputs}}
            if branch.when:
                data["when"] = source_text(branch.when)
            if tree := relation(value.definition, branch) if branch.equation else branch.value:
                numbers = with_numbers(tree, rating.evaluation, value)
                data |= {"formula": source_text(tree), "numbers": source_text(numbers)}
        return data

    steps, inputs = map(item, explanation.steps), map(item, explanation.inputs)
    return {"rules": rating.rule_set.name, "steps": list(steps), "inputs": list(inputs)}
