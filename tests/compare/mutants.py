"""Rule sets with one number or condition changed, or one formula rewritten, to try the comparison on."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from rulekit.analysis.inlining import Inliner
from rulekit.analysis.sampling.sample import Sample
from rulekit.analysis.sampling.sampler import broad_sample
from rulekit.compare.rules import compare_rules
from rulekit.formula.parser import parse
from rulekit.formula.text import source_text
from rulekit.formula.tree import (
    Binary,
    Call,
    Comparison,
    Logic,
    Name,
    Node,
    Number,
    Unary,
    children,
    names,
    transform,
    with_children,
)
from rulekit.library.amendment.entries import is_basis
from rulekit.library.ruleset import Definition, RuleSet

Path = tuple[int, ...]
UNUSED = {("theta_ISO", "1")}  # a case that no bundled clause reads, kept for stored amendments
OTHER_EDGE = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "=="}


@dataclass(frozen=True)
class Mutant:
    original: RuleSet
    definition: Definition  # as changed
    change: str
    in_condition: bool

    def __str__(self) -> str:
        return f"{self.original.name} {self.definition.name}: {self.change}"

    @property
    def rule_set(self) -> RuleSet:
        return replace(
            self.original, definitions={**self.original.definitions, self.definition.name: self.definition}
        )

    @property
    def rows(self) -> set[str]:
        """Those of which the changed clause is a part: its own, or for a private clause its users'."""
        return _rows(self.original, self.definition.name)


def _rows(rule_set: RuleSet, name: str) -> set[str]:
    shared = rule_set.vocabulary.entries
    inliner = Inliner(rule_set, shared)
    users = (one for one in shared if one in rule_set.definitions)
    return {one for one in users if any(item.name == name for item in inliner.closure(one))}


def _places(tree: Node, path: Path = ()) -> Iterator[tuple[Path, Node]]:
    yield path, tree
    for place, child in enumerate(children(tree)):
        yield from _places(child, (*path, place))


def _put(tree: Node, path: Path, new: Node) -> Node:
    if not path:
        return new
    parts = list(children(tree))
    parts[path[0]] = _put(parts[path[0]], path[1:], new)
    return with_children(tree, tuple(parts))


def _trees(rule_set: RuleSet) -> Iterator[tuple[Node, bool, Callable[[Node], Definition]]]:
    """Each formula and condition, whether it is a condition, and how to put another in its place."""
    for item in rule_set.definitions.values():
        if is_basis(item.entry) or not _rows(rule_set, item.name):
            continue
        for place, branch in enumerate(item.branches):
            if (item.name, branch.key) in UNUSED:
                continue
            # Where an equation's solution starts is no part of the rule.
            for key in ("when", "equation") if branch.equation else ("when", "value", "to"):

                def put(tree, item=item, place=place, key=key):
                    changed = replace(item.branches[place], **{key: tree})
                    return replace(
                        item, branches=(*item.branches[:place], changed, *item.branches[place + 1 :])
                    )

                if tree := getattr(branch, key):
                    yield tree, key == "when" or item.quantity.kind == "flag", put


def coefficient_mutants(rule_set: RuleSet) -> Iterator[Mutant]:
    """Every number in turn, raised by one in its last digit."""
    for tree, in_condition, put in _trees(rule_set):
        for path, node in _places(tree):
            if isinstance(node, Number):
                old = Decimal(node.text)
                new = Number(f"{old + Decimal(1).scaleb(old.as_tuple().exponent):f}")
                change = f"{node.text} to {new.text} in {source_text(tree)}"
                yield Mutant(rule_set, put(_put(tree, path, new)), change, in_condition)


def condition_mutants(rule_set: RuleSet) -> Iterator[Mutant]:
    """Every comparison in turn with its edge on the other side, and every `and` as `or` or the reverse."""
    for tree, _, put in _trees(rule_set):
        for path, node in _places(tree):
            changed = []
            if isinstance(node, Logic):
                changed = [replace(node, operator="or" if node.operator == "and" else "and")]
            elif isinstance(node, Comparison):
                signs = node.operators
                changed = [
                    replace(node, operators=(*signs[:place], OTHER_EDGE[sign], *signs[place + 1 :]))
                    for place, sign in enumerate(signs)
                ]
            for new in (_put(tree, path, other) for other in changed):
                yield Mutant(rule_set, put(new), f"{source_text(tree)} to {source_text(new)}", True)


def _form(text: str, **parts: Node) -> Node:
    return transform(parse(text), lambda node: parts[node.text] if isinstance(node, Name) else node)


def _identities(node: Node, rule_set: RuleSet) -> Iterator[Node]:
    """Other ways to write a term, each with the same value wherever it has one."""
    match node:
        case Binary("+", a, b):
            yield _form("(2*b + 2*a)/2", a=a, b=b)
        case Binary("-", a, b):
            yield _form("-(b - a)", a=a, b=b)
        case Binary("*", a, Binary("+" | "-" as sign, b, c)):
            yield _form(f"a*b {sign} a*c", a=a, b=b, c=c)
        case Binary("*", a, b):
            yield _form("a*(b + 1) - a", a=a, b=b)
        case Binary("/", a, b):
            yield _form("(a + b)/b - 1", a=a, b=b)
        case Binary("^", Call("cos", (a,)), Number("2")):
            yield from (_form(text, a=a) for text in ("1 - sin(a)^2", "1/(1 + tan(a)^2)", "(1 + cos(2*a))/2"))
        case Binary("^", a, Number("2")):
            yield _form("(a - 1)*(a + 1) + 1", a=a)
        case Binary("^", a, b) if not (isinstance(b, Number) and b.text.isdigit()) and not isinstance(
            b, Unary
        ):
            yield from (_form(text, a=a, b=b) for text in ("exp(b*ln(a))", "sqrt(a)^(2*b)"))
        case Call("sqrt", (a,)):
            yield from (_form(text, a=a) for text in ("sqrt(4*a)/2", "a^0.25*a^0.25"))
        case Call("cbrt", (a,)):
            yield _form("exp(ln(a)/3)", a=a)
        case Call("ln", (a,)):
            yield _form("2*ln(sqrt(a))", a=a)
        case Call("tan", (a,)):
            yield _form("sin(a)/cos(a)", a=a)
        case Call("cos", (a,)):
            yield _form("sin(90 - a)", a=a)
        case Call("min" | "max" as which, (a, b)):
            yield _form(f"(a + b {'-' if which == 'min' else '+'} abs(a - b))/2", a=a, b=b)
        case Call("abs", (a,)):
            yield _form("-min(a, -a)", a=a)
        case Comparison(("<",), (a, b)):
            yield _form("not 2*a >= 2*b", a=a, b=b)
        case Name(mode="value") if not rule_set.is_private(node.target) and "." not in node.target:
            yield from _written_out(rule_set.definitions.get(node.target), rule_set)


def _written_out(item: Definition | None, rule_set: RuleSet) -> Iterator[Node]:
    if (
        item
        and item.name not in rule_set.vocabulary.inputs
        and not (item.limits or item.applies or item.branches[1:])
    ):
        (branch,) = item.branches
        if (
            branch.value
            and not (branch.when or branch.equation)
            and not any(rule_set.is_private(one.target) for one in names(branch.value))
        ):
            yield branch.value


def rewrites(rule_set: RuleSet, seed: int) -> Iterator[Mutant]:
    """Every formula and condition in turn, with up to two identities applied."""
    chance = random.Random(seed)
    for tree, in_condition, put in _trees(rule_set):
        new = tree
        for _ in range(2):
            options = [(path, other) for path, node in _places(new) for other in _identities(node, rule_set)]
            if options:
                new = _put(new, *chance.choice(options))
        if new != tree:
            yield Mutant(rule_set, put(new), f"{source_text(tree)} as {source_text(new)}", in_condition)


def judged(mutant: Mutant, is_rewrite: bool) -> str:
    """What the comparison of the whole rule set with its mutant makes of it."""
    changed = [row for row in compare_rules(mutant.original, mutant.rule_set).rows if row.changed]
    if not {row.quantity for row in changed} <= mutant.rows:
        return "another clause blamed"
    if any(row.differences or row.gaps or (row.beyond and not is_rewrite) for row in changed):
        return "called different" if is_rewrite else "flagged"
    if any(row.outcome == "undecided" for row in changed):
        return "not proved" if is_rewrite else "undecided"
    if any(row.outcome == "not_established" for row in changed):
        return "rests on lost text"
    return "proved" if is_rewrite else "missed" if _shows_in_a_design(mutant) else "proved to change nothing"


def _shows_in_a_design(mutant: Mutant) -> bool:
    before = broad_sample(mutant.original)
    after = Sample(mutant.rule_set, before.designs)
    names = (full for row in mutant.rows for full in mutant.original.full_names(row))
    return not all(np.allclose(before[name], after[name], rtol=1e-9, equal_nan=True) for name in names)
