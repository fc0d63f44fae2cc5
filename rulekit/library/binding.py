"""Maps a formula's names from a document's notation to the rule set's, and checks what goes where."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from rulekit.files.errors import suggest
from rulekit.formula.parser import parse
from rulekit.formula.reference import Reference
from rulekit.formula.symbols import symbol_of
from rulekit.formula.text import source_text
from rulekit.formula.tree import (
    Aggregate,
    Comparison,
    Constant,
    FormulaError,
    Logic,
    Membership,
    Name,
    Node,
    Unary,
    Word,
    children,
    with_children,
)
from rulekit.library.quantity import finer_name
from rulekit.library.vocabulary import Parts, Quantity


def is_condition(node: Node, quantities: Mapping[str, Quantity]) -> bool:
    match node:
        case Name():
            quantity = quantities.get(Reference.of(node.target or node.text).name)
            return node.mode == "given" or (quantity is not None and quantity.kind == "flag")
        case Unary():
            return node.operator == "not"
        case Constant():
            return node.name != "pi"
    return isinstance(node, Comparison | Membership | Logic)


def target_of(text: str, notation: Mapping[str, str]) -> str:
    """Return the rule set's name for a written one. In `part.x`, x is always the rule set's own."""
    return text if "." in text else notation.get(text, text)


def _as_choice_test(
    node: Node, notation: Mapping[str, str], quantities: Mapping[str, Quantity]
) -> Membership | None:
    """Bring `choice == word` and `choice in (words)` to one form."""
    if isinstance(node, Comparison) and node.operators in (("==",), ("!=",)):
        node = Membership(node.operands[0], node.operands[1:], node.operators == ("!=",))
    if not (isinstance(node, Membership) and isinstance(node.subject, Name)):
        return None
    quantity = quantities.get(Reference.of(target_of(node.subject.text, notation)).name)
    return node if quantity and quantity.kind == "choice" else None


def quantity_names(node: Node, notation: Mapping[str, str], quantities: Mapping[str, Quantity]) -> list[Name]:
    """Return the names of an unbound formula, less the words of choices, which look the same."""
    if test := _as_choice_test(node, notation, quantities):
        node = test.subject
    if isinstance(node, Aggregate):
        return [node, *quantity_names(node.term, notation, quantities)]
    if isinstance(node, Name):
        return [node]
    return [name for child in children(node) for name in quantity_names(child, notation, quantities)]


@dataclass(frozen=True)
class Binder:
    notation: Mapping[str, str]
    quantities: Mapping[str, Quantity]  # all that are known so far
    parts: Parts | None
    each: bool  # whether the clause is applied to each part
    absent: Mapping[str, str] = field(default_factory=dict)  # numbers in place of names that nothing defines
    load_cases: str = ""  # the name of the clause that gives them

    def number(self, text: str) -> Node:
        return self._bind(parse(text), condition=False)

    def condition(self, text: str) -> Node:
        return self._bind(parse(text), condition=True)

    def name(self, name: Name) -> Name:
        target = target_of(name.text, self.notation)
        prefix, bare, _ = Reference.of(target)
        quantity, parts = self.quantities.get(bare), self.parts
        if quantity is None:
            return replace(name, target=target)  # the loader reports it
        if prefix and not (parts and prefix in (*parts.names, parts.other)):
            raise FormulaError(
                f"'{prefix}' is not a part", suggest(prefix, parts.names if parts else (), "Remove it")
            )
        if prefix and not quantity.each:
            raise FormulaError(
                f"'{bare}' has one value for the whole design", f"Write it without '{prefix}.'"
            )
        if parts and quantity.each and prefix not in parts.names and not self.each:
            options = " or ".join(f"{part}.{bare}" for part in parts.names)
            raise FormulaError(f"'{name.text}' has a value for each {parts.kind}", f"Write {options}")
        symbol = (quantity.symbol or bare) if name.text == target else name.text
        if "." in name.text and symbol_of(symbol).is_words:
            symbol = f"{prefix}.{symbol}"
        elif parts and "." in name.text:
            symbol += f"_{parts.names.index(prefix) + 1 if prefix in parts.names else prefix}"
        return replace(name, target=target, symbol=symbol)

    def _bind(self, node: Node, condition: bool) -> Node:
        if test := _as_choice_test(node, self.notation, self.quantities):
            node = self._choice_test(test)
        elif isinstance(node, Aggregate):
            if not self.load_cases:
                problem = f"{node.mode} runs over load cases, and no clause gives any"
                raise FormulaError(problem, "Add a clause with 'in_each_case'")
            node = replace(node, target=self.load_cases, term=self._bind(node.term, condition=False))
        elif isinstance(node, Name) and node.text in self.absent:
            node = parse(self.absent[node.text])
        elif isinstance(node, Name):
            node = self.name(node)
            quantity = self.quantities.get(Reference.of(node.target).name)
            if quantity is None:
                return node
            if quantity.kind == "choice" and node.mode != "given":
                raise FormulaError(
                    f"'{node.text}' is a choice", f"Test it, as in {node.text} == {quantity.choices[0]}"
                )
        elif isinstance(node, Word):
            raise FormulaError(f"the text '{node.text}' is not compared with a choice", "Remove the quotes")
        else:
            inner = isinstance(node, Logic) or (isinstance(node, Unary) and node.operator == "not")
            node = with_children(node, tuple(self._bind(child, inner) for child in children(node)))
        if is_condition(node, self.quantities) != condition:
            found, wanted = ("number", "condition") if condition else ("condition", "number")
            raise FormulaError(
                f"'{source_text(node)}' is a {found} where a {wanted} is needed", "Correct the formula"
            )
        return node

    def _choice_test(self, node: Membership) -> Node:
        """Bind a test of a choice. A finer choice holds where the shared one above it holds too."""
        assert isinstance(node.subject, Name)
        subject = self.name(node.subject)
        quantity = self.quantities[Reference.of(subject.target).name]
        words = [
            option.text if isinstance(option, Name | Word) else source_text(option) for option in node.options
        ]
        above = dict(quantity.finer)
        for word in words:
            if word not in (allowed := (*quantity.choices, *above)):
                fix = suggest(word, allowed, f"Use one of {', '.join(allowed)}")
                raise FormulaError(f"'{word}' is not a choice of '{subject.text}'", fix)
        shared = tuple(Word(word) for word in words if word not in above)
        if len(shared) == len(words):
            return Membership(subject, shared, node.negated)
        tests: list[Node] = [Membership(subject, shared, False)] if shared else []
        for under in dict.fromkeys(above[word] for word in words if word in above):
            finer = tuple(Word(word) for word in words if above.get(word) == under)
            detail = Membership(self.name(Name(finer_name(subject.target, under))), finer, False)
            tests.append(Logic("and", (Membership(subject, (Word(under),), False), detail)))
        test = tests[0] if len(tests) == 1 else Logic("or", tuple(tests))
        return Unary("not", test) if node.negated else test
