"""An invented book in LR's numbering, part equations and part pictures. It is not LR's text.

It prints rulekit's own formulas for `lr`, but for the two in CHANGED. Those in PICTURED are pictures.
"""

import base64
import io
from functools import cache
from html import escape
from pathlib import Path

from rulekit import load_rules
from rulekit.formula.layout import layout
from rulekit.formula.mathml import mathml
from rulekit.formula.omml import omml
from rulekit.formula.parser import parse
from rulekit.formula.text import readable_text
from rulekit.formula.tree import Comparison, Name
from rulekit.library.evidence import Evidence

EDITION = "Invented edition of 2031"
SENTENCE = "The surveyor is to be satisfied with what follows"
CHANGED = {"Z_beta": "sqrt(cos(beta))", "Y_beta": "1 - min(eps_beta, 1)*(min(beta, 30)/150)"}
PICTURED = {"Y_beta", "Y_S", "K_Hbeta", "Z_R", "sigma_H", "theta"}  # and each clause that has several cases


def write_book(folder: Path, kind: str = "html") -> Path:
    path = Path(folder) / f"invented-book.{kind}"
    path.write_bytes({"html": _html, "docx": _word}[kind]())
    return path


@cache
def _contents():
    """Return ("heading" | "text" | "equation" | "picture", content), in the order of the book."""
    clauses = {}
    for item in load_rules("lr").definitions.values():
        clause, levels = item.entry.clause, item.entry.case_evidence
        if (
            item.entry.manifest.shared
            or not clause.defines
            or {Evidence.LOST, Evidence.DELEGATED} >= set(levels)
        ):
            continue
        parts = clauses.setdefault(clause.clause.split(",")[0], [])
        parts.append(("text", f"{clause.title}, {clause.defines}:"))
        formula = CHANGED.get(item.name, clause.formula)
        if formula and item.quantity.is_numeric and item.name not in PICTURED and "(" not in item.symbol:
            parts.append(("equation", Comparison(("==",), (Name(clause.defines), parse(formula)))))
        else:
            parts.append(("picture", _picture(item, formula)))
    numbers = sorted(clauses, key=lambda number: [int(part) for part in number.split(".")])
    return [
        part
        for number in numbers
        for part in (("heading", f"{number} Invented clause"), ("text", f"{SENTENCE}."), *clauses[number])
    ]


def _picture(item, formula):
    import resvg_py

    def line(branch):
        value = branch.equation or branch.value
        left = "0" if branch.equation else item.entry.clause.defines
        text = f"{left} = {readable_text(value) if value else 'to be agreed'}"
        return text + (f"   if {readable_text(branch.when)}" if branch.when else "")

    lines = [f"{item.name} = {readable_text(parse(formula))}"] if formula else list(map(line, item.branches))
    texts = "".join(
        f'<text x="4" y="{20 + 22 * row}">{escape(text)}</text>' for row, text in enumerate(lines)
    )
    size = f'width="{8 * max(map(len, lines)) + 20}" height="{22 * len(lines) + 8}"'
    look = 'font-family="Rulekit Math" font-size="15"'
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" {size} {look}>{texts}</svg>'
    font = Path(__file__).parents[1] / "rulekit/report/templates/fonts/rulekit-math.otf"
    return bytes(
        resvg_py.svg_to_bytes(svg, background="#fff", font_files=[str(font)], skip_system_fonts=True)
    )


@cache
def _html():
    write = {
        "heading": lambda text: f"<h2>{escape(text)}</h2>",
        "text": lambda text: f"<p>{escape(text)}</p>",
        "equation": lambda tree: f'<p><math display="block">{mathml(layout(tree))}</math></p>',
        "picture": lambda png: f'<p><img src="data:image/png;base64,{base64.b64encode(png).decode()}"></p>',
    }
    body = "\n".join(write[kind](content) for kind, content in _contents())
    return f'<!doctype html><meta charset="utf-8"><title>{EDITION}</title>\n{body}'.encode()


@cache
def _word():
    import docx
    from docx.oxml import parse_xml
    from docx.oxml.ns import nsdecls

    document, stream = docx.Document(), io.BytesIO()
    for kind, content in _contents():
        if kind == "equation":
            equation = f"<m:oMathPara {nsdecls('m', 'w')}>{omml(layout(content))}</m:oMathPara>"
            document.add_paragraph()._p.append(parse_xml(equation))
        elif kind == "picture":
            document.add_picture(io.BytesIO(content))
        else:
            (document.add_heading if kind == "heading" else document.add_paragraph)(content)
    document.save(stream)
    return stream.getvalue()
