"""Sets one statement of the book against one branch of our clause."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice, product

from rulekit.analysis import terms as t
from rulekit.analysis.terms import TRUE, Term
from rulekit.analysis.translation import Terms
from rulekit.formula.reference import Reference
from rulekit.formula.text import source_text
from rulekit.formula.tree import Binary, Call, Name, Node, Number, children, names, walk, with_children
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import Branch, Definition
from rulekit.model.clause import BoundClause
from rulekit.review.book.matching.naming import Names, Translator
from rulekit.review.book.matching.proving import Prover
from rulekit.review.book.maths.expressions import INVERSES, Unreadable
from rulekit.review.book.maths.limits import Limit, limits_of
from rulekit.review.book.maths.marks import spelling
from rulekit.review.book.maths.statements import Content, Statement

_TERMS = Terms()
_MAX_FORMS = 32


@dataclass(frozen=True)
class Setting:
    """A clause of the book, with our clauses that cite it."""

    names: Names
    prover: Prover
    content: Content
    definitions: tuple[Definition, ...]
    elsewhere: Callable[[], Mapping[str, list[Statement]]]  # all that the book states, by symbol

    def helper(self, symbol: str, anywhere: bool) -> Node | None:
        """Return the book's only formula for a symbol that none of our clauses here gives."""
        if any(symbol in self.names.subjects(definition) for definition in self.definitions):
            return None
        found = [statement for statement in self.content.statements if spelling(statement.symbol) == symbol]
        found = found or (self.elsewhere().get(symbol, []) if anywhere else [])
        is_plain = (
            len(found) == 1 and len(found[0].values) == 1 and not (found[0].beside or found[0].function)
        )
        return found[0].values[0] if is_plain else None


@dataclass(frozen=True)
class Form:
    """Our formula with some of its limits left out, which books state beside a formula."""

    tree: Node
    limits: tuple[tuple[Limit, bool], ...] = ()  # each with whether it is on the whole formula


def forms_of(node: Node, is_whole: bool = True) -> Iterator[Form]:
    is_limit = isinstance(node, Call) and node.function in ("min", "max")
    inner = [list(islice(forms_of(item, is_whole and is_limit), _MAX_FORMS)) for item in children(node)]
    for picks in islice(product(*inner), _MAX_FORMS):
        limits = tuple(limit for pick in picks for limit in pick.limits)
        yield Form(with_children(node, tuple(pick.tree for pick in picks)), limits)
    for place, kept in enumerate(children(node) if is_limit else ()):
        assert isinstance(node, Call)
        bounds = [bound for other, bound in enumerate(node.arguments) if other != place]
        dropped = tuple((Limit(kept, node.function, bound), is_whole) for bound in bounds)
        if not isinstance(kept, Number):
            yield from (Form(form.tree, (*form.limits, *dropped)) for form in inner[place])


@dataclass(frozen=True)
class Pair:
    """A statement whose formula is proved to be that of a branch."""

    missing: tuple[Limit, ...]  # our limits that the book was not seen to state
    written_out: frozenset[str]


@dataclass
class Side:
    """One of our clauses, applied to one part."""

    setting: Setting
    definition: Definition
    part: str
    read_as: dict[str, str] = field(default_factory=dict)
    _pairs: dict[tuple[Statement, str], Pair | None] = field(default_factory=dict)
    _translators: dict[str, Translator] = field(default_factory=dict)

    @cached_property
    def own(self) -> Name:
        return Name(self.definition.entry.clause.defines, target=self.definition.name)

    @cached_property
    def statements(self) -> list[Statement]:
        subjects = self.setting.names.subjects(self.definition)
        stated = self.setting.content.statements
        own = [found for found in stated if subjects.get(spelling(found.symbol)) in ("", self.part)]
        return own or self._unclaimed()

    def _unclaimed(self) -> list[Statement]:
        """Return the only formula that nothing else takes, for a clause whose symbol is lost too."""
        setting, content = self.setting, self.setting.content
        lost = [
            item for item in setting.definitions if all(b.evidence == Evidence.LOST for b in item.branches)
        ]
        taken = {symbol for item in setting.definitions for symbol in setting.names.subjects(item)}
        taken |= {
            spelling(name.text) for s in content.statements for value in s.values for name in names(value)
        }
        free = [s for s in content.statements if spelling(s.symbol) not in taken] + content.nameless
        return free if len(free) == len(lost) == 1 and lost[0] is self.definition else []

    @cached_property
    def siblings(self) -> dict[str, "Side"]:
        """Our other clauses that the book prints under the same symbol."""
        setting, own = self.setting, self.setting.names.subjects(self.definition).keys()
        part = self.part or next(iter(setting.names.parts), "")
        return {
            other.name: Side(setting, other, part if other.each else "")
            for other in setting.definitions
            if other is not self.definition and not own.isdisjoint(setting.names.subjects(other))
        }

    def term(self, tree: Node | None) -> Term:
        reference = Reference(self.part, self.definition.name)
        clause = BoundClause(self.setting.names.rule_set, reference, self.definition)
        return _TERMS.read(clause, tree, t.variable(str(reference)))

    def translator(self, branch: Branch | None = None) -> Translator:
        key = branch.key if branch else ""
        if key not in self._translators:
            readings = (self.definition, *self.definition.readings.values())
            every = (tree for reading in readings for other in reading.branches for tree in other.trees)
            trees = (*(branch.trees if branch else ()), *every)
            setting = self.setting
            self._translators[key] = Translator(
                setting.names, self.definition, trees, self.part, setting.helper, self.read_as
            )
        return self._translators[key]

    def values(self, statement: Statement, branch: Branch) -> list[Node]:
        """Return each formula of a statement in our names, solved for its symbol."""
        if statement.problem:
            raise Unreadable(statement.problem)
        if statement.function and statement.function not in INVERSES:
            raise Unreadable(f"gives {statement.function} {statement.symbol}, not the angle")
        if not self.part and self.setting.names.mixes_indexes(statement.symbol, *statement.values):
            raise Unreadable("has the index of one part beside the index of either part")
        values = [self.translator(branch).translated(value) for value in statement.values]
        if statement.function:
            return [Call(INVERSES[statement.function], (value,)) for value in values]
        if isinstance(branch.value, Call) and branch.value.function == "deg" and not branch.equation:
            # The book works this angle out in radians, unless it converts them itself.
            return [value if Number("180") in walk(value) else Call("deg", (value,)) for value in values]
        return values

    def pair(self, statement: Statement, branch: Branch) -> Pair | None:
        if (statement, branch.key) not in self._pairs:
            try:
                self._pairs[statement, branch.key] = self._paired(statement, branch)
            except Unreadable:
                self._pairs[statement, branch.key] = None
        return self._pairs[statement, branch.key]

    def _paired(self, statement: Statement, branch: Branch) -> Pair | None:
        if branch.value is None:
            return None
        if branch.equation:
            return self._paired_equation(statement, branch, branch.equation)
        for form in sorted(islice(forms_of(branch.value), _MAX_FORMS), key=lambda form: len(form.limits)):
            missing = tuple(limit for limit, is_whole in form.limits if not self.is_stated(limit, is_whole))
            if sibling := self.sibling_in(form.tree):
                if pair := sibling.any_pair(statement):
                    return replace(pair, missing=(*pair.missing, *missing))
                continue
            ours, where = self.term(form.tree), self.where(statement, branch)
            proofs = [
                self.setting.prover.proof(ours, self.term(v), where) for v in self.values(statement, branch)
            ]
            if None not in proofs:
                return Pair(missing, frozenset(name for proof in proofs for name in proof or ()))
        return None

    def _paired_equation(self, statement: Statement, branch: Branch, residual: Node) -> Pair | None:
        book = [self.term(Binary("-", self.own, value)) for value in self.values(statement, branch)]
        is_proved = all(self.setting.prover.proof(self.term(residual), term) is not None for term in book)
        return Pair((), frozenset()) if is_proved else None

    def where(self, statement: Statement, branch: Branch) -> Term:
        """Return the statement's condition, if it picks one of the cases within our formula."""
        assert branch.value is not None
        tree = statement.beside.tree or statement.above.tree
        if len(self.definition.branches) > 1 or len(self.statements) < 2 or not tree:
            return TRUE
        try:
            condition = self.term(self.translator(branch).translated(tree))
        except Unreadable:
            return TRUE
        return TRUE if self.setting.prover.excludes(TRUE, condition) else condition

    def any_pair(self, statement: Statement) -> Pair | None:
        """Return the pair of a statement with any branch that has a formula of its own."""
        own = (b for b in self.definition.branches if b.value and not self.is_composite(b))
        return next(filter(None, (self.pair(statement, branch) for branch in own)), None)

    def sibling_in(self, tree: Node) -> "Side | None":
        return self.siblings.get(tree.target) if isinstance(tree, Name) else None

    def is_composite(self, branch: Branch) -> bool:
        """Return whether a branch only hands on the value of a sibling."""
        forms = islice(forms_of(branch.value), _MAX_FORMS) if branch.value else ()
        return any(self.sibling_in(form.tree) for form in forms)

    @cached_property
    def book_limits(self) -> list[Limit]:
        """The limits that the book's clause sets, in our names."""
        content, translator = self.setting.content, self.translator().with_own()
        own = self.setting.names.subjects(self.definition)
        ranges = (limit for found, _, _ in content.comparisons if found for limit in limits_of(found))
        on_own = (r for r in ranges if isinstance(r.subject, Name) and spelling(r.subject.text) in own)
        found = []
        for limit in (*content.limits, *on_own):
            try:
                subject, bound = translator.translated(limit.subject), translator.translated(limit.bound)
            except Unreadable:
                continue
            found.append(Limit(subject, limit.function, bound))
        return found

    def is_stated(self, limit: Limit, is_whole: bool) -> bool:
        return any(self.is_same(limit, is_whole, stated) for stated in self.book_limits)

    def is_same(self, ours: Limit, is_whole: bool, stated: Limit) -> bool:
        def equal(left: Node, right: Node) -> bool:
            return self.setting.prover.proof(self.term(left), self.term(right)) is not None

        if ours.function != stated.function or not equal(ours.bound, stated.bound):
            return False
        return is_whole if stated.subject == self.own else equal(ours.subject, stated.subject)


def limit_text(limit: Limit) -> str:
    return f"at {'most' if limit.function == 'min' else 'least'} {source_text(limit.bound)}"
