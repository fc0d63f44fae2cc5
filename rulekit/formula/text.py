"""Prints a written tree as one line of text."""

from collections.abc import Callable
from dataclasses import replace

from rulekit.formula.symbols import plain_symbol_text
from rulekit.formula.tree import (
    Aggregate,
    Binary,
    Call,
    Comparison,
    Constant,
    Logic,
    Membership,
    Name,
    Node,
    Number,
    Option,
    Unary,
    Word,
    children,
    with_children,
)

OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(9)
_BINARY = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}
_READABLE = {
    "*": "·",
    "-": "−",
    "<=": "≤",
    ">=": "≥",
    "==": "=",
    "!=": "≠",
    "pi": "π",
    "sqrt": "√",
    "cbrt": "∛",
    "sum": "Σ",
}
_OF_AN_ANGLE = ("sin", "cos", "tan", "inv")


def precedence(node: Node) -> int:
    match node:
        case Logic():
            return OR if node.operator == "or" else AND
        case Unary():
            return NOT if node.operator == "not" else SIGN
        case Comparison() | Membership():
            return COMPARISON
        case Binary():
            return _BINARY[node.operator]
    return ATOM


def shown(node: Node) -> Node:
    """Return the tree as people read it: `deg` and `rad` become their factor, and `stated(x)` is x.

    `sin(deg(x))` is kept, for the printers to set as the sine of x.
    """
    match node:
        case Aggregate():
            return replace(node, term=shown(node.term))
        case Name(mode="stated"):
            return replace(node, mode="value")
        case Call(function, (Call("deg", (angle,)),)) if function in _OF_AN_ANGLE:
            return Call(function, (Call("deg", (shown(angle),)),))
        case Call("deg", (angle,)):
            return Binary("*", Binary("/", Number("180"), Constant("pi")), shown(angle))
        case Call("rad", (angle,)):
            return Binary("*", Binary("/", Constant("pi"), Number("180")), shown(angle))
    return with_children(node, tuple(map(shown, children(node))))


def choice_words(node: Node) -> tuple[Node, str, tuple[Node, ...]] | None:
    """Return a test of a choice as subject, verb and options: "duty is idler"."""
    match node:
        case Membership():
            return node.subject, "is not" if node.negated else "is", node.options
        case Comparison(("==" | "!=" as operator,), (subject, Word() as option)):
            return subject, "is" if operator == "==" else "is not", (option,)
    return None


def needs_brackets_in_logic(node: Node) -> bool:
    """Tell whether a term of a condition needs brackets.

    Words have no order of precedence, so every mix of `and` with `or` is bracketed.
    """
    return isinstance(node, Logic) or (isinstance(node, Membership) and len(node.options) > 1)


def source_text(node: Node) -> str:
    """Return text that parses back to the same tree."""
    return _line(node, lambda name: name.text)


def canonical_text(node: Node) -> str:
    """Return a formula's text in the vocabulary's names, whatever the notation."""
    return _line(node, lambda name: name.target or name.text)


def readable_text(node: Node) -> str:
    """Return a formula's text for people to read, with Greek letters, ≤ and ·."""
    return _line(shown(node), lambda name: plain_symbol_text(name.symbol or name.text), readable=True)


def _line(tree: Node, name: Callable[[Name], str], readable: bool = False) -> str:
    def sign(text: str) -> str:
        return _READABLE.get(text, text) if readable else text

    def show(node: Node, at_least: int = OR) -> str:
        text = (readable and in_words(node)) or bare(node)
        return f"({text})" if precedence(node) < at_least else text

    def in_words(node: Node) -> str:
        if choice := choice_words(node):
            *others, last = (show(option, SUM) for option in choice[2])
            return f"{show(choice[0], SUM)} {choice[1]} {', '.join(others)}{' or ' if others else ''}{last}"
        match node:
            case Name(mode="given"):
                return f"{name(node)} is given"
            case Unary("not", Name(mode="given") as subject):
                return f"{name(subject)} is not given"
            case Word():
                return node.text.replace("_", " ")
            case Call(function, (Call("deg", (angle,)),)):
                return f"{function}({show(angle)})"
            case Call(function, (Number() as angle,)) if function in _OF_AN_ANGLE:
                return f"{function}({angle.text}°)"
            case Logic():
                parts = (show(item, ATOM if needs_brackets_in_logic(item) else OR) for item in node.operands)
                return f" {node.operator} ".join(parts)
        return ""

    def bare(node: Node) -> str:
        level = precedence(node)
        match node:
            case Option():
                return node.word.replace("_", " ") if readable else node.word
            case Number():
                return node.text
            case Constant():
                return sign(node.name)
            case Aggregate():
                return f"{sign(node.mode)}({show(node.term)})"
            case Name():
                return name(node) if node.mode == "value" else f"{node.mode}({name(node)})"
            case Word():
                return f'"{node.text}"'
            case Unary():
                return ("not " if node.operator == "not" else sign("-")) + show(node.operand, level + 1)
            case Binary("^"):
                return f"{show(node.left, ATOM)}^{show(node.right, ATOM)}"
            case Binary():
                gap = " " if level == SUM else ""
                right = show(node.right, ATOM if isinstance(node.right, Unary) else level + 1)
                return f"{show(node.left, level)}{gap}{sign(node.operator)}{gap}{right}"
            case Call():
                return f"{sign(node.function)}({', '.join(show(item, SUM) for item in node.arguments)})"
            case Comparison():
                steps = zip(node.operators, node.operands[1:], strict=True)
                return show(node.operands[0], SUM) + "".join(
                    f" {sign(op)} {show(item, SUM)}" for op, item in steps
                )
            case Membership():
                options = ", ".join(show(item, SUM) for item in node.options)
                return f"{show(node.subject, SUM)} {'not in' if node.negated else 'in'} ({options})"
            case Logic():
                return f" {node.operator} ".join(show(item, level + 1) for item in node.operands)

    return show(tree)
