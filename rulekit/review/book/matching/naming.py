"""Finds our names for the book's symbols."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from rulekit.formula.parser import parse
from rulekit.formula.reference import Reference
from rulekit.formula.text import canonical_text, source_text
from rulekit.formula.tree import (
    Binary,
    Call,
    Constant,
    FormulaError,
    Name,
    Node,
    Word,
    children,
    names,
    walk,
    with_children,
)
from rulekit.library.binding import Binder
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.vocabulary import Quantity
from rulekit.review.book.matching.wording import Wording, wording_of
from rulekit.review.book.maths.expressions import Unreadable
from rulekit.review.book.maths.joining import Notation
from rulekit.review.book.maths.marks import spelling

_MAX_HELPERS = 12  # of the book's, written into one formula


class Names:
    """The names of one rule set, by how they are printed."""

    def __init__(self, rule_set: RuleSet) -> None:
        self.rule_set = rule_set
        self.wording: Wording = wording_of(rule_set.vocabulary)
        self.parts = rule_set.vocabulary.part_names
        self.all_parts = ",".join(str(place + 1) for place in range(len(self.parts)))  # the 1,2 of d_1,2
        known = {**rule_set.vocabulary.entries, **{n: d.quantity for n, d in rule_set.definitions.items()}}
        if parts := rule_set.vocabulary.parts:
            known[parts.kind] = Quantity(title=parts.kind, kind="choice", choices=parts.names, each=True)
        self._binder = Binder({}, known, rule_set.vocabulary.parts, True)
        self._known = known
        notation = rule_set.manifest.notation
        self._written = {target: text for text, target in reversed(notation.items())}
        numeric = [name for name, quantity in known.items() if quantity.is_numeric and name not in notation]
        self.by_spelling = {spelling(name): Name(name, target=name) for name in numeric}
        self.by_spelling |= {spelling(text): Name(text, target=target) for text, target in notation.items()}

    def notation(self, definitions: Iterable[Definition]) -> Notation:
        """Return how to read a clause of the book that gives these quantities."""
        printed = (symbol for symbols in self.wording.printed_as.values() for symbol in symbols)
        subjects = frozenset(symbol for definition in definitions for symbol in self.subjects(definition))
        wording = self.wording
        symbols = frozenset((*self.by_spelling, *printed))
        return Notation(symbols, subjects, wording.phrases, frozenset(wording.filler), wording.taken_as)

    def other_symbols(self, *ours: str) -> list[str]:
        return [spelling(symbol) for text in ours for symbol in self.wording.printed_as.get(text, ())]

    def subjects(self, definition: Definition) -> dict[str, str]:
        """Return the left sides that give a quantity, each with the part that it is limited to."""
        written = definition.entry.clause.defines
        own = [spelling(written), spelling(definition.symbol), *self.other_symbols(written, definition.name)]
        if definition.name not in self.rule_set.manifest.notation:
            own.append(spelling(definition.name))
        found = dict.fromkeys(own if written else (), "")
        for symbol in list(found) if self.parts else ():
            if definition.each:
                numbered = {_indexed(symbol, str(place + 1)): part for place, part in enumerate(self.parts)}
                found |= {s: part for s, part in numbered.items() if not self._is_other(s, definition)}
                found[_indexed(symbol, self.all_parts)] = ""
            elif symbol.endswith("1"):
                found[symbol[:-1] + self.all_parts] = ""
        return found

    def _is_other(self, symbol: str, definition: Definition) -> bool:
        name = self.by_spelling.get(symbol)
        return name is not None and Reference.of(name.target).name != definition.name

    def find(self, symbol: str) -> Name | None:
        """Return the name that a symbol has anywhere in the rule set."""
        if symbol in self.by_spelling:
            return self.by_spelling[symbol]
        for place, part in enumerate(self.parts):
            stem = self.by_spelling.get(symbol.removesuffix(str(place + 1)).removesuffix("_"))
            if stem and "." not in stem.target and self.quantity(stem).each:
                target = f"{part}.{stem.target}"
                return Name(self._written.get(target, target), target=target)
        return None

    def mixes_indexes(self, left: str, *values: Node) -> bool:
        """Return whether a formula has both the 1,2 of d_1,2 and a symbol such as n_1."""
        symbols = {spelling(left), *(spelling(name.text) for value in values for name in names(value))}
        either = {symbol for symbol in symbols if "," in self.all_parts and symbol.endswith(self.all_parts)}
        return bool(either) and any(s.endswith(tuple(self.all_parts.split(","))) for s in symbols - either)

    def quantity(self, name: Name) -> Quantity:
        return self._known.get(Reference.of(name.target).name) or Quantity(title="")

    def needs_part(self, name: Name) -> bool:
        return self.quantity(name).each and "." not in name.target

    def meanings(self, phrase: str) -> Iterator[Node]:
        """Yield the conditions that a phrase can mean in this rule set."""
        return self._bound(self.wording.phrases.get(phrase, ()))

    def equation(self, name: str) -> Node | None:
        texts = [self.wording.equations[name]] if name in self.wording.equations else []
        return next(self._bound(texts), None)

    def _bound(self, conditions: Iterable[str]) -> Iterator[Node]:
        for text in conditions:
            try:
                tree = self._binder.condition(text)
            except FormulaError:
                continue
            if all(Reference.of(name.target).name in self._known for name in names(tree)):
                yield tree


def _indexed(symbol: str, index: str) -> str:
    return f"{symbol}{index}" if "_" in symbol else f"{symbol}_{index}"


@dataclass
class Translator:
    """Puts the book's trees into our names, as one clause of ours uses them for one part."""

    names: Names
    definition: Definition
    trees: Sequence[Node]  # ours, the most telling first
    part: str
    helper: Callable[[str, bool], Node | None]  # the book's formula for a symbol, in this clause or in any
    read_as: dict[str, str] = field(default_factory=dict)
    _helpers: int = 0

    @cached_property
    def _nearby(self) -> dict[str, Node]:
        """What our clause and its private helpers use, by each way to print it. The nearest use decides."""
        found: dict[str, Node] = {}
        trees, seen = list(self.trees), {self.definition.name}
        for tree in trees:
            used = [name for name in names(tree) if name.mode == "value"]
            for name in (name for name in used if "." not in name.text):
                found.setdefault(spelling(name.text), name)
            for name in (name for name in used if "." not in name.text and name.symbol):
                found.setdefault(spelling(name.symbol), name)
            for part, bare, _ in (Reference.of(name.text) for name in used):
                if part in self.names.parts and self.names.rule_set.is_private(bare):
                    symbol = _indexed(spelling(bare), str(self.names.parts.index(part) + 1))
                    found.setdefault(symbol, Name(f"{part}.{bare}", target=f"{part}.{bare}"))
            for node in walk(tree):
                texts = (source_text(node), canonical_text(node)) if isinstance(node, Name | Call) else ()
                for symbol in self.names.other_symbols(*texts):
                    found.setdefault(symbol, node)
            for name in used:
                helper = self.names.rule_set.definitions.get(bare := Reference.of(name.target).name)
                if helper and "/" in helper.symbol:
                    found.setdefault(helper.symbol.strip("()"), name)
                elif helper and bare not in seen and self.names.rule_set.is_private(bare):
                    seen.add(bare)
                    trees += (inner for branch in helper.branches for inner in branch.trees)
        return found

    def translated(self, tree: Node) -> Node:
        self._helpers = 0
        result = self._visit(tree)
        printed = {name.text for name in names(tree)}
        for symbol in printed & self.read_as.keys():
            if any(_indexed(symbol, index) in printed for index in self.names.all_parts.split(",")):
                raise Unreadable(f"has {symbol} both with and without the index of a part")
        try:
            parse(source_text(result))
        except FormulaError as error:
            raise Unreadable(f"cannot be used: {error.problem}") from None
        return result

    def _visit(self, node: Node) -> Node:
        match node:
            case Binary("/", Name(above), Name(below)) if f"{above}/{below}" in self._nearby:
                return self._nearby[f"{above}/{below}"]
            case Binary("^", Name("e"), exponent) if not self.names.find("e"):
                return Call("exp", (self._visit(exponent),))
            case Name(text):
                return self._symbol(spelling(text))
            case Word(phrase):
                return self._phrase(phrase)
            case Call("sin" | "cos" | "tan" | "inv" as function, (angle,)):
                return Call(function, (self._in_degrees(self._visit(angle)),))
        return with_children(node, tuple(map(self._visit, children(node))))

    def _in_degrees(self, angle: Node) -> Node:
        units = {self.names.quantity(name).unit for name in names(angle)}
        if "rad" not in units and Constant("pi") not in walk(angle):
            return angle
        if "°" in units:
            raise Unreadable("can be read in two ways: an angle mixes degrees with radians")
        return Call("deg", (angle,))

    def _symbol(self, symbol: str) -> Node:
        every, parts = self.names.all_parts, self.names.parts
        if "," in every and symbol.endswith(every):
            symbol = symbol.removesuffix(every) + str(parts.index(self.part) + 1 if self.part else 1)
        if symbol in self._nearby:
            found = self._nearby[symbol]
            if spelling(source_text(found)) != symbol and self.names.find(symbol) != found:
                self.read_as[symbol] = source_text(found)
            return found
        name = self.names.find(symbol)
        if formula := self.helper(symbol, name is None):
            self._helpers += 1
            if self._helpers > _MAX_HELPERS:
                raise Unreadable(f"gives {symbol} in terms of itself, or through too many other symbols")
            return self._visit(formula)
        if name is None:
            shown = symbol if re.fullmatch(r"[\w,.]{1,20}", symbol, re.ASCII) else "a symbol"
            raise Unreadable(f"uses {shown}, which the rule set does not know")
        if self.names.needs_part(name) and not self.part:
            raise Unreadable(f"does not say whether {symbol} is that of the {' or the '.join(parts)}")
        definitions, bare = self.names.rule_set.definitions, Reference.of(name.target).name
        if bare not in definitions and bare not in self.names.rule_set.vocabulary.inputs:
            raise Unreadable(f"uses {symbol}, for which the rule set has no clause")
        return name

    def _phrase(self, phrase: str) -> Node:
        meanings = [
            tree
            for tree in self.names.meanings(phrase)
            if self.part or not any(self.names.needs_part(name) for name in names(tree))
        ]
        if not meanings:
            raise Unreadable("has a condition in words that the rule set cannot test")
        tested = {
            name.target for branch in self.definition.branches if branch.when for name in names(branch.when)
        }
        return next(
            (tree for tree in meanings if {name.target for name in names(tree)} <= tested), meanings[0]
        )

    def with_own(self) -> "Translator":
        """Return a translator for limits, in which the clause's own symbols are its quantity."""
        own = Name(self.definition.entry.clause.defines, target=self.definition.name)
        other = replace(self)
        other._nearby.update(dict.fromkeys(self.names.subjects(self.definition), own))
        return other
