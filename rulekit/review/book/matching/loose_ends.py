"""Finds what a book says of a quantity beyond our clause. Any such thing keeps the clause from agreeing."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import islice

from rulekit.formula.reference import Reference
from rulekit.formula.text import source_text
from rulekit.formula.tree import Binary, Call, Comparison, Name, Node, Number, names, walk
from rulekit.library.ruleset import Definition
from rulekit.review.book.matching.judging import Judge
from rulekit.review.book.matching.pairing import Side, forms_of, limit_text
from rulekit.review.book.maths.expressions import Unreadable
from rulekit.review.book.maths.limits import Limit, limits_of
from rulekit.review.book.maths.marks import spelling, symbols_in
from rulekit.review.book.maths.statements import Statement

_TURNED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
Link = tuple[Node, str, Node]


def numbers_of(trees: Iterable[Node]) -> set[Decimal]:
    return {Decimal(node.text) for tree in trees for node in walk(tree) if isinstance(node, Number)}


def links_of(tree: Node) -> Iterator[Link]:
    for node in walk(tree):
        if isinstance(node, Comparison):
            yield from zip(node.operands, node.operators, node.operands[1:], strict=False)


def our_links(definitions: Iterable[Definition]) -> Iterator[Link]:
    """Yield the comparisons that clauses make, a check's among them, from either side."""
    for definition in definitions:
        links = [link for tree in definition.trees for link in links_of(tree)]
        if definition.role == "check" and isinstance(ratio := definition.branches[0].value, Binary):
            links.append((ratio.left, "<=", ratio.right))
        yield from links
        yield from ((right, _TURNED[sign], left) for left, sign, right in links)


def is_made(side: Side, comparison: Comparison, ours: list[Link], exactly: bool = True) -> bool:
    """Return whether our clauses make each comparison of a chain in the book."""

    def equal(left: Node, right: Node) -> bool:
        return side.setting.prover.proof(side.term(left), side.term(right)) is not None

    try:
        links = list(links_of(side.translator().with_own().translated(comparison)))
    except Unreadable:
        return False
    return all(
        any((own == sign or not exactly) and equal(b, right) and equal(a, left) for a, own, b in ours)
        for left, sign, right in links
    )


def long_comparisons_are_ours(side: Side) -> bool:
    """Return whether each comparison of the book that writes out a helper of ours is one that we make."""
    ours = [
        link
        for link in our_links(side.setting.definitions)
        if getattr(link[0], "target", "") == side.own.target
    ]
    used = {spelling(name.text) for tree in side.definition.trees for name in names(tree)}
    long = (
        found
        for found, run, _ in side.setting.content.comparisons
        if len(used & set(symbols_in(run.marks))) > 1
    )
    return all(found and is_made(side, found, ours) for found in long)


def _links_on(side: Side) -> list[Link]:
    links = our_links(side.setting.names.rule_set.definitions.values())
    family = (side.definition.name, *side.siblings)
    return [
        (side.own, s, right) for left, s, right in links if isinstance(left, Name) and left.target in family
    ]


def _our_limits(side: Side) -> list[tuple[Limit, bool]]:
    """Return the limits in our clause, its siblings and its helpers."""
    definitions = side.setting.names.rule_set.definitions
    related = {side.definition.name, *side.siblings, *side.definition.uses}
    related |= {name for sibling in side.siblings.values() for name in sibling.definition.uses}
    limits = []
    for name in sorted(related & definitions.keys()):
        for branch in definitions[name].branches:
            if branch.value and any(isinstance(node, Call) for node in walk(branch.value)):
                for form in islice(forms_of(branch.value), 32):
                    is_own = name == side.definition.name or name in side.siblings
                    for limit, is_whole in form.limits:
                        helper = Limit(Name(name, target=name), limit.function, limit.bound)
                        limits.append((helper, False) if is_whole and not is_own else (limit, is_whole))
    return list(dict.fromkeys(limits))


def limits_beyond_ours(side: Side, statements: Iterable[Statement]) -> Iterator[Limit]:
    """Yield the limits that the book sets on a quantity or on its inputs, and our clause does not."""
    said = {spelling(name.text) for found in statements for value in found.values for name in names(value)}
    translator = side.translator().with_own()
    for limit in side.setting.content.limits:
        symbols = {spelling(name.text) for name in names(limit.subject)}
        if symbols <= said or symbols <= side.setting.names.subjects(side.definition).keys():
            try:
                limit = Limit(
                    translator.translated(limit.subject), limit.function, translator.translated(limit.bound)
                )
            except Unreadable:
                yield limit
                continue
            if not any(side.is_same(ours, is_whole, limit) for ours, is_whole in _our_limits(side)):
                yield limit


def has_remark(side: Side, with_number: bool = True) -> bool:
    """Return whether words of the book may limit the quantity, with a number that our clauses lack."""
    own = side.setting.names.subjects(side.definition).keys()
    family = (side.definition, *(sibling.definition for sibling in side.siblings.values()))
    ours = numbers_of(tree for definition in family for tree in definition.trees)
    said = {
        spelling(name.text) for found in side.statements for value in found.values for name in names(value)
    }
    remarks = (
        remark
        for remark in side.setting.content.remarks
        if not own.isdisjoint(remark.symbols)
        or (with_number and remark.is_order and remark.symbols and remark.symbols <= said)
    )
    return any(remark.numbers - ours or not with_number for remark in remarks)


def other_statements(judges: Sequence[Judge]) -> Iterator[str]:
    """Say why the statements that are none of our branches may still matter."""
    for judge in (judge for judge in judges if judge.branches):
        is_wanted = any(_lacks_statements(sibling) for sibling in judge.side.siblings.values())
        for statement in judge.unpaired:
            if not (statement.problem and is_wanted) and not _is_known_equation(judge.side, statement):
                problem, place = judge.problem(statement, judge.branches[0]), statement.place
                yield f"It has another formula for it ({place.unit} {place.number}). {problem}".strip()
    live = {statement for judge in judges for statement in judge.statements}
    if any(s not in live and not judge.side.siblings for judge in judges for s in judge.side.statements):
        yield "It has another formula for the symbol, under a condition that never holds."


def _lacks_statements(side: Side) -> bool:
    own = [branch for branch in side.definition.branches if branch.value and not side.is_composite(branch)]
    return len(own) > 1 and not any(side.pair(found, branch) for found in side.statements for branch in own)


def _is_known_equation(side: Side, statement: Statement) -> bool:
    """Return whether a statement is a conversion, or `f(x) = ...` that holds beside our formula for x."""
    printed = {f"{statement.symbol} = {source_text(value)}" for value in statement.values}
    if printed and not statement.function and printed <= set(side.setting.names.wording.conversions):
        return True
    equation = side.setting.names.equation(side.definition.name)
    if not (equation and statement.function and len(statement.values) == 1):
        return False
    book = Comparison(("==",), (Call(statement.function, (Name(statement.symbol),)), statement.values[0]))
    return is_made(side, book, list(links_of(equation)))


def has_unread_equation(side: Side) -> bool:
    """Return whether the quantity's symbol stands in an equation whose left side was not made out."""
    own, content = side.setting.names.subjects(side.definition).keys(), side.setting.content
    read = {statement.place for statement in content.statements if not statement.problem}
    lines = (line for line in content.lines if line.is_displayed and line.place not in read)
    return any(not own.isdisjoint(symbols_in(line.marks)) for line in lines)


def loose_ends(side: Side, statements: list[Statement]) -> Iterator[str]:
    own, symbol = side.setting.names.subjects(side.definition).keys(), side.own.text
    for statement in statements:
        if statement.tail and not is_made(side, statement.tail, _links_on(side)):
            yield f"The book goes on to compare {symbol} in a way that our clauses do not."
    for limit in limits_beyond_ours(side, statements):
        yield f"The book takes {source_text(limit.subject)} as {limit_text(limit)}, and our clause does not."
    for comparison, run, _ in side.setting.content.comparisons:
        alone = (set(symbols_in(row)) for row in run.members if all(m.kind in ("letter", "sub") for m in row))
        subject = next((symbols for symbols in alone if len(symbols) == 1), None)
        if subject and subject <= own and not (comparison and _is_accounted_for(side, comparison)):
            yield f"The book compares {symbol} with a value that our clauses do not."
    said = {spelling(name.text) for found in statements for value in found.values for name in names(value)}
    for proviso in side.setting.content.provisos:
        if not proviso.symbols.isdisjoint(said | own if proviso.is_substitution else own):
            place = proviso.place
            yield f"The book says more about it, which was not read ({place.unit} {place.number})."
    inputs = side.definition.uses & side.setting.names.rule_set.vocabulary.inputs.keys()
    for found in side.setting.content.statements:
        name = side.setting.names.find(spelling(found.symbol))
        is_input = name and Reference.of(name.target).name in inputs
        if is_input and found.values and spelling(found.symbol) in said:
            yield f"The book has a formula for {found.symbol}, which our clause takes from the design."
    if has_remark(side):
        yield f"Words in the book may limit {symbol}, with a number that our clause does not have."


def _is_accounted_for(side: Side, comparison: Comparison) -> bool:
    """Return whether a comparison is a test that our clauses make, or a limit that they set."""
    for left, sign, right in links_of(comparison):
        link = Comparison((sign,), (left, right))
        both_ways = [*_links_on(side), *((b, _TURNED[s], a) for a, s, b in _links_on(side))]
        if is_made(side, link, both_ways, exactly=False):
            continue
        try:
            bound = side.translator().with_own().translated(link)
        except Unreadable:
            return False
        assert isinstance(bound, Comparison)
        stated = [limit for limit in limits_of(bound) if limit.subject == side.own]
        if side.own in bound.operands and not any(
            side.is_same(ours, is_whole, limit) for limit in stated for ours, is_whole in _our_limits(side)
        ):
            return False
    return True
