"""The cells of a clause's inputs, in each of which the same cases hold."""

from collections.abc import Iterator
from functools import cached_property
from itertools import islice

from rulekit.analysis import terms as t
from rulekit.analysis.cells import Cell, Domain, whole_space
from rulekit.analysis.inlining import unwrapped
from rulekit.analysis.spans import Span, exact
from rulekit.analysis.terms import FALSE, TRUE
from rulekit.formula.reference import Reference
from rulekit.formula.tree import names
from rulekit.library.ruleset import Branch, Definition
from rulekit.model.clause import BoundClause
from rulekit.review.lint.designs import Designs
from rulekit.review.lint.edges import TermsWithEdges

MAX_CELLS = 5000


class Cases:
    """The cases of one reading of a clause, applied to one part."""

    def __init__(self, name: str, definition: Definition, designs: Designs) -> None:
        self.name = name
        self.part = Reference.of(name).part
        self.definition = definition
        self.designs = designs
        self.rule_set = designs.rule_set
        self.clause = BoundClause(self.rule_set, Reference.of(name), definition)
        language = TermsWithEdges()
        trees = (definition.applies, *(branch.when for branch in definition.branches))
        self.conditions = [language.read(self.clause, tree) for tree in trees]
        self.edges = language.edges

    @cached_property
    def space(self) -> Cell:
        return whole_space(
            {name: self._domain(name) for name in t.variables_of(self.conditions)}, self.conditions
        )

    @cached_property
    def cells(self) -> list[Cell]:
        return list(islice(self.cells_in(self.space), MAX_CELLS))

    def cells_in(self, region: Cell) -> Iterator[Cell]:
        """Yield the cells of a region in which the clause applies, within the ranges that are examined."""
        leaves = region.leaves(lambda cell: cell.terms[0] is not FALSE and cell.is_declared)
        return (cell for cell in leaves if cell.terms[0] is TRUE)

    def holding(self, cell: Cell) -> list[Branch]:
        """Return the branches whose conditions hold in a cell."""
        return [
            branch
            for branch, holds in zip(self.definition.branches, cell.terms[1:], strict=True)
            if holds is TRUE
        ]

    @cached_property
    def repeats_the_first_part(self) -> bool:
        """Whether no condition of the clause, or of the flags that it tests, tells the parts apart."""
        rule_set, parts = self.rule_set, self.rule_set.vocabulary.parts
        if not parts or self.part in ("", parts.names[0]):
            return False
        behind = map(rule_set.definitions.get, rule_set.upstream(self.definition.name))
        flags = (definition for definition in behind if definition and definition.quantity.kind == "flag")
        trees = (tree for definition in (self.definition, *flags) for tree in definition.trees)
        used = (Reference.of(name.target) for tree in trees for name in names(tree))
        return not any(reference.name == parts.kind or reference.part in parts.names for reference in used)

    def _domain(self, variable: str) -> Domain:
        """Let a number be anything, so that every test divides a cell and its variables reach the witness."""
        mode, name = unwrapped(variable)
        quantity = self.designs.quantity(name)
        if mode == "given" or not quantity.is_numeric:
            return Domain(frozenset(range(2 if mode == "given" else len(quantity.choices) or 2)))
        examined = self.designs.domain(name)
        return Domain(Span(), Span(exact(examined.low), exact(examined.high)), examined.is_whole)
