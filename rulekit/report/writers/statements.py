"""Equations and lists of cases, brought to one shape: a formula with words beside it."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from rulekit.formula.breaking import width
from rulekit.formula.layout import EQUALS, SPACE, Boxes, Glyphs, Root, layout, number_boxes, symbol_boxes
from rulekit.formula.symbols import plain_symbol_text
from rulekit.formula.text import readable_text
from rulekit.formula.tree import Comparison, Constant, Logic, Membership, Name, Node, Number, Unary
from rulekit.report import document as d
from rulekit.report.characters import clean
from rulekit.report.writers.content import blocks_of, cells_of, columns_of, digits, plain, runs, unit_suffix


@dataclass(frozen=True)
class Statement:
    lhs: str | Node | None
    terms: tuple[Node | d.Num, ...]  # equal to each other
    words: d.Text = ""  # in place of terms
    aside: d.Text = ""  # the condition and note
    marked: Collection[Node] = ()
    highlight: bool = False
    change: d.Change | None = None

    @property
    def boxes(self) -> Boxes:
        """The laid-out formula, or nothing where words stand in its place."""
        if not self.terms:
            return ()
        sides = [self._boxes(item) for item in (self.lhs, *self.terms) if item]
        return tuple(box for side in sides for box in (EQUALS, *side))[1:]

    @property
    def in_words(self) -> d.Text:
        if self.terms or not self.lhs:
            return self.words
        lhs = d.Sym(self.lhs) if isinstance(self.lhs, str) else d.Math(self.lhs)
        return (lhs, ": ", self.words) if self.words else lhs

    @property
    def sides(self) -> list[str]:
        """The sides of the equation as plain text."""
        if not self.terms:
            return [plain(self.in_words)]
        return [_side_text(item) for item in (self.lhs, *self.terms) if item]

    def _boxes(self, item: str | Node | d.Num) -> Boxes:
        if isinstance(item, str):
            return symbol_boxes(clean(item))
        if isinstance(item, d.Num):
            return (*number_boxes(digits(item)), *_unit_boxes(item))
        return layout(item, () if item is self.lhs and isinstance(item, Name) else self.marked)


def _unit_boxes(number: d.Num) -> Boxes:
    """Lay out the unit of a number.

    A maths font hangs a lone root sign below the line, so it is drawn over its unit.
    """
    if number.unit.startswith("√(") and number.unit.find(")") == len(number.unit) - 1:
        return (SPACE, Root((Glyphs(clean(number.unit[2:-1]), "upright"),)))
    return (Glyphs(unit_suffix(number), "upright"),) if number.unit else ()


def _side_text(item: str | Node | d.Num) -> str:
    if isinstance(item, str):
        return clean(plain_symbol_text(item))
    return plain(item) if isinstance(item, d.Num) else readable_text(item)


def statements(block: d.Equation | d.Cases) -> list[Statement]:
    if isinstance(block, d.Cases):
        return [_with_conditions_in_words(_case(block.lhs, case)) for case in block.cases]
    terms: list[Node | d.Num] = []
    for term in (block.tree, *block.steps, block.result):
        # "K = 1.25 = 1.25" says nothing more than its last side.
        if term and terms and _reads_the_same(terms[-1], term):
            terms.pop()
        terms.extend([term] if term else [])
    aside = _condition(block.condition, block.marked)
    whole = Statement(block.lhs, tuple(terms), aside=aside, marked=block.marked, change=block.change)
    return [_with_conditions_in_words(whole)]


def _reads_the_same(term: Node | d.Num, following: Node | d.Num) -> bool:
    if not isinstance(term, Number | Name | Unary):
        return term == following
    return _side_text(term) in (_side_text(following), isinstance(following, d.Num) and digits(following))


def _with_conditions_in_words(statement: Statement) -> Statement:
    """Return the statement with a condition in words, not as an equation.

    A yes-or-no quantity does not equal its condition, and a long condition should flow as text.
    """
    words: d.Text
    match statement.terms:
        case (Constant("true" | "false" as answer),):
            words = "yes" if answer == "true" else "no"
        case (Logic() | Membership() | Comparison() | Unary("not") as condition,):
            if isinstance(condition, Comparison) and not statement.lhs:
                return statement
            words = ("yes where " if statement.lhs else "", d.Math(condition, statement.marked))
        case _:
            return statement
    return replace(statement, terms=(), words=words)


def _case(lhs: str | Node | None, case: d.Case) -> Statement:
    condition = _condition(case.when, case.marked)
    aside = (condition, " ", case.note) if condition and case.note else condition or case.note
    if isinstance(case.value, Node | d.Num):
        return Statement(lhs, (case.value,), "", aside, case.marked, case.highlight, case.change)
    return Statement(lhs, (), case.value, aside, case.marked, case.highlight, case.change)


def _condition(when: Node | d.Text | None, marked: Collection[Node]) -> d.Text:
    if isinstance(when, Node):
        return d.Muted(("if ", d.Math(when, marked)))
    return d.Muted(when) if when else ""


def value_width(block: list[Statement], room: float) -> float:
    """Return the width of a column of values with conditions beside it, or 0 where those go below."""
    widest = max(
        (width(item.boxes) or min(len(plain(item.in_words)) / 2, room / 3) for item in block), default=0
    )
    longest = max((len(plain(item.aside)) / 2 for item in block), default=0)
    return widest + 0.5 if longest and widest + 2 + min(longest, 18) < room else 0


def statement_text(statement: Statement) -> str:
    # Without its colour, a badge would read as the last word of the condition.
    aside = [("[", leaf, "]") if isinstance(leaf, d.Badge) else leaf for leaf, _ in runs(statement.aside)]
    text = "  ".join(part for part in (" = ".join(statement.sides), plain(aside)) if part)
    return plain({None: text, "inserted": d.Inserted(text), "deleted": d.Deleted(text)}[statement.change])


def content_text(content: d.Content) -> str:
    """Return any content as lines of plain text, for a spreadsheet's cell."""
    return "\n".join(line for block in blocks_of(content) for line in _lines(block) if line)


def _lines(block: d.Block) -> list[str]:
    match block:
        case d.Paragraph():
            return [plain(block.text)]
        case d.Bullets():
            return [f"• {plain(item)}" for item in block.items]
        case d.Callout():
            return [clean(block.title), content_text(block.content)]
        case d.Facts():
            return [f"{plain(label)}: {plain(value)}" for label, value in block.rows]
        case d.Equation() | d.Cases():
            return [statement_text(statement) for statement in statements(block)]
        case d.Table():
            rows: list[list[d.Content]] = [[column.header for column in columns_of(block)]]
            rows += [
                [row.title] if isinstance(row, d.Group) else [cell.content for cell in cells_of(row, 0)]
                for row in block.rows
            ]
            return [plain(block.caption), *("; ".join(map(content_text, row)) for row in rows)]
        case d.SideBySide():
            return [f"{plain(panel.title)}\n{content_text(panel.content)}" for panel in block.panels]
        case d.Figure():
            return []
    return [plain(block.title), content_text(block.blocks)]
