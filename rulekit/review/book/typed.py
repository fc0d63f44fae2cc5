"""A clause as a user types it from the book, and as the text from which the user starts."""

import re
from typing import Any

from rulekit.files.errors import InputError
from rulekit.formula.greek import SPELT_OUT
from rulekit.formula.parser import parse
from rulekit.formula.text import source_text
from rulekit.formula.tree import Comparison, FormulaError, Node, names
from rulekit.library.amendment.placeholders import is_placeholder
from rulekit.library.ruleset import Definition

MAX_LENGTH = 5000
_AUTOCORRECTED = str.maketrans(
    {
        "–": "-",
        "−": "-",
        "×": "*",
        "·": "*",
        "÷": "/",
        "≤": "<=",
        "≥": ">=",
        "²": "^2",
        "³": "^3",
        "\xa0": " ",
    }
)
_LINE = re.compile(
    r"(?:(?i:case) (?P<case>[0-9]{1,3}) ?: ?)?(?:(?P<symbol>\w*) ?=(?!=))?(?P<value>.*?)"
    r"(?:,? if (?P<when>.+)|,? otherwise)?"
)


def typed_changes(text: str, definition: Definition) -> list[dict[str, Any]]:
    """Return the keys of each change that puts the typed text in the place of a clause or of its cases.

    A line is `FORMULA`, `FORMULA if CONDITION`, `case N: FORMULA`, or `DEMAND <= LIMIT` for a check.
    """
    if len(text) > MAX_LENGTH:
        raise InputError(f"the formula is longer than the limit of {MAX_LENGTH} characters", fix="Shorten it")
    if is_placeholder(text) or not text.strip("; \t\r\n"):
        raise InputError("no formula is typed", fix="Type the formula that the book prints")
    if comma := re.search(r"(?<![\w.])[0-9]+,[0-9]+", text):
        fix = "Write decimals with a point, and put a space after a comma between two values"
        raise InputError(f"'{comma[0]}' can be read in two ways", fix=fix)
    plain = text.translate(_AUTOCORRECTED).translate(SPELT_OUT)
    lines = [" ".join(line.split()) for line in re.split(r"[;\r\n]", plain) if line.strip()]
    try:
        if definition.role == "check":
            return [_sides(" ".join(lines))]
        cases = [_case(line, definition) for line in lines]
    except FormulaError as error:
        raise InputError(error.problem, fix=error.fix) from None
    numbers = [number for number, _ in cases]
    if all(numbers) and len(set(numbers)) == len(numbers):
        return [{"case": number, **case} for number, case in cases]
    if any(numbers):
        raise InputError(
            "only some lines have a case number, or one has it twice", fix="Number each case once"
        )
    if any("when" not in case for _, case in cases[:-1]):
        raise InputError("a line has no condition", fix="End each line but the last with 'if CONDITION'")
    return [
        {"cases": [case for _, case in cases]} if len(cases) > 1 or "when" in cases[0][1] else cases[0][1]
    ]


def _sides(line: str) -> dict[str, Any]:
    tree = parse(line)
    if not (isinstance(tree, Comparison) and tree.operators in (("<=",), (">=",))):
        raise InputError("this clause is a check", fix="Type it as DEMAND <= LIMIT")
    sides = tree.operands if tree.operators == ("<=",) else tree.operands[::-1]
    return {"demand": source_text(sides[0]), "limit": source_text(sides[1])}


def _case(line: str, definition: Definition) -> tuple[str, dict[str, Any]]:
    found, clause = _LINE.fullmatch(line), definition.entry.clause
    assert found
    if found["symbol"] and found["symbol"] not in (clause.defines, definition.name):
        raise InputError(
            f"the formula gives {found['symbol']}, not {clause.defines}", fix="Correct the symbol"
        )
    number, count = str(int(found["case"])) if found["case"] else "", len(clause.all_cases)
    if number and not 1 <= int(number) <= count:
        raise InputError(f"{clause.defines} has no case {number}", fix=f"Use 1 to {count}")
    value, when = found["value"].strip(), found["when"]
    case: dict[str, Any] = {"when": when} if when else {}
    start = next((old.solve.start for old in clause.all_cases if old.solve), None)
    is_implicit = _uses_itself(parse(value), definition)
    if (when and _uses_itself(parse(when), definition)) or (is_implicit and not start):
        raise InputError(f"the formula uses {clause.defines} itself", fix="Type the book's formula in full")
    if is_implicit:
        return number, {**case, "solve": {"equation": f"{clause.defines} == {value}", "start": start}}
    return number, {**case, "value": value}


def _uses_itself(tree: Node, definition: Definition) -> bool:
    return any(name.text in (definition.entry.clause.defines, definition.name) for name in names(tree))


def as_typed(definition: Definition) -> str:
    """Return the clause's formulas in the form in which they are typed. Tables and referrals are left out."""
    clause = definition.entry.clause
    if clause.check:
        return f"{clause.demand} <= {clause.limit}"
    lines = []
    for number, case in enumerate(clause.all_cases, start=1):
        value = case.solve.equation.replace("==", "=") if case.solve else case.value
        if value and not case.to:
            opening = f"case {number}: " if len(clause.all_cases) > 1 else ""
            lines.append(opening + value + (f" if {case.when}" if case.when else ""))
    return "\n".join(lines)
