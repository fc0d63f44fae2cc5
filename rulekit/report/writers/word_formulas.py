"""Equations and lists of cases as Word's own equations."""

from dataclasses import replace

from rulekit.formula.breaking import is_tall, lines, width
from rulekit.formula.omml import omml
from rulekit.report import document as d
from rulekit.report.characters import text_width
from rulekit.report.writers import content as c
from rulekit.report.writers.statements import Statement, statements
from rulekit.report.writers.word_text import FORMULA_EM, BlockPlace, WordText, shading

_TEXT_EM, _INDENT = 190, 240
_FULL_WIDTH = 8000  # from here on, a long condition may start beside its value and run on below


def formulas(text: WordText, block: d.Equation | d.Cases, place: BlockPlace) -> str:
    listed = statements(block)
    is_redline = bool(place.change) or any(statement.change for statement in listed)
    return "".join(_statement(text, statement, place, is_redline) for statement in listed)


def _statement(text: WordText, statement: Statement, outer: BlockPlace, is_redline: bool) -> str:
    style = "Equation" if outer.style == "Normal" else outer.style
    place = BlockPlace(outer.room, style, change=statement.change or outer.change)
    fill = shading(c.HIGHLIGHT) if statement.highlight else ""
    opening = fill + '<w:spacing w:before="70"/>'
    aside = text.runs(statement.aside, place.room - _INDENT, place.change)
    beside = text.runs("\u2003", change=place.change) + aside if aside else ""
    if not statement.terms:
        return text.line(text.runs(statement.in_words, place.room, place.change) + beside, place, opening)
    boxes = statement.boxes
    if is_redline:
        formula = text.formula_as_text(boxes, c.Style(change=place.change))
        return text.line(text.tracked(place.change, formula) + beside, place, opening)
    size = width(boxes) * FORMULA_EM
    fits = size + text_width(c.plain(statement.aside)) * _TEXT_EM < place.room
    if aside and not is_tall(boxes) and (fits or 2 * size < _FULL_WIDTH < place.room):
        return text.line(omml(boxes) + beside, place, opening)
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    paragraphs = [
        f"<m:oMathPara>{left}{omml(line)}</m:oMathPara>"
        for line in lines(boxes, (place.room - _INDENT) / FORMULA_EM)
    ] + [aside] * bool(aside)
    # In a table, keeping a paragraph with the next would chain whole rows together.
    kept = len(paragraphs) - 1 if style == "Equation" else 0
    return "".join(
        text.line(
            inner,
            replace(place, keep=number < kept),
            fill + f'<w:ind w:left="{_INDENT}"/>' if number else opening,
        )
        for number, inner in enumerate(paragraphs)
    )
