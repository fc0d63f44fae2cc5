"""Reads LaTeX as it would be typeset. No macro is expanded and no file is included."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from rulekit.review.book.maths.marks import (
    CELL,
    FUNCTIONS,
    GAP,
    SPACE,
    Mark,
    Row,
    character_mark,
    text_marks,
)

MAX_LENGTH, MAX_DEPTH = 20_000, 40

_TOKEN = re.compile(r"\\(?:begin|end)\s*\{[A-Za-z*]+\}|\\[A-Za-z]+|\\.|.", re.DOTALL)
_CHARACTERS = {
    "cdot": "·", "times": "×", "ast": "*", "bullet": "·", "div": "÷", "pm": "±", "le": "≤", "leq": "≤",
    "leqslant": "≤", "leqq": "≤", "ge": "≥", "geq": "≥", "geqslant": "≥", "geqq": "≥", "lt": "<", "gt": ">",
    "ne": "≠", "neq": "≠", "circ": "°", "degree": "°", "prime": "'", "ell": "l", "lbrace": "{", "rbrace": "}",
    "lbrack": "[", "rbrack": "]", "vert": "|", "lvert": "|", "rvert": "|", "mid": "|", "lambda": "λ",
    "Lambda": "Λ", **{sign: sign for sign in "{}%&$#_"},
}  # fmt: skip
_SILENT = re.compile(
    r"[bB]igg?[lr]?|(?:display|text|script)style|(?:no)?limits|nonumber|notag|rm|it|bf|!|hline"
    r"|negthinspace|math(?:open|close|op)|middle"
)
_LOOKS = re.compile(r"underline|math(?:it|bf|sf|normal)|boldsymbol|bm|boxed")
_SPACES = (",", ";", ":", ">", "thinspace", "medspace", "thickspace", "enspace", "space")
_UPRIGHT = ("mathrm", "operatorname")
_WORDS = re.compile(r"text(?:rm|it|bf|normal)?|mbox")
_UNSEEN = ("phantom", "label", "tag")
_ROWS = re.compile(r"(?:aligned|align|array|split|d?cases|gathered|gather|matrix|eqnarray|equation)\*?")
_UNKNOWN = Mark("unknown", "a sign or layout that is not read")
_DAMAGED = Mark("unknown", "damaged LaTeX")


class _Damaged(Exception):
    pass


@lru_cache(maxsize=4096)
def latex_marks(latex: str) -> Row:
    if len(latex) > MAX_LENGTH:
        return (Mark("unknown", f"an equation over the limit of {MAX_LENGTH:,} characters"),)
    try:
        return _Reader(latex).whole()
    except _Damaged:
        pass
    # One bad row need not spoil the others.
    rows = re.sub(r"\\(?:begin|end)\{[a-z*]+\}(?:\{[lcr ]+\})?", "", latex).split(r"\\")
    return (Mark("rows", parts=tuple(map(_row_alone, rows))),)


def _row_alone(latex: str) -> Row:
    try:
        return _Reader(latex).whole()
    except _Damaged:
        pass
    try:  # closed up, it still shows which symbols it gives
        inside = _Reader(latex + "{}}" * min(latex.count("{") - latex.count("}"), MAX_DEPTH)).whole()
    except _Damaged:
        inside = ()
    return (Mark("unknown", _DAMAGED.text, (inside,)),)


class _Reader:
    def __init__(self, latex: str) -> None:
        self._tokens = _TOKEN.findall(latex)[::-1]
        self._depth = 0
        self._is_upright = False

    def whole(self) -> Row:
        rows = self._rows("")
        return rows[0] if len(rows) == 1 else (Mark("rows", parts=rows),)

    def _next(self) -> str:
        while self._tokens and self._tokens[-1] in " \t\r\n":
            self._tokens.pop()
        return self._tokens[-1] if self._tokens else ""

    def _take(self) -> str:
        if not self._next():
            raise _Damaged
        return str(self._tokens.pop())

    def _rows(self, closing: str) -> tuple[Row, ...]:
        rows: list[list[Mark]] = [[]]
        while (token := re.sub(r"(?<=end)\s+", "", self._next())) != closing:
            if token == r"\\":
                self._take()
                rows.append([])
            else:
                rows[-1] += self._item()
        self._tokens[-1:] = []
        return tuple(tuple(row) for row in rows if row) or ((),)

    def _group(self, closing: str) -> Row:
        rows = self._rows(closing)
        return rows[0] if len(rows) == 1 else (Mark("rows", parts=rows),)

    def _item(self) -> Row:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise _Damaged
        marks = tuple(self._marks(self._take()))
        self._depth -= 1
        return marks

    def _marks(self, token: str) -> Iterator[Mark]:
        if token == "{":
            yield from self._group("}")
        elif token == "}" or token.startswith(r"\end"):
            raise _Damaged
        elif token in "_^":
            if script := self._item():
                yield Mark("sub" if token == "_" else "sup", parts=(script,))
        elif token in "&~":
            yield CELL if token == "&" else SPACE
        elif token.startswith(r"\begin") and "{" in token:
            yield from self._environment(token.partition("{")[2][:-1])
        elif token.startswith("\\"):
            yield from self._command(token[1:])
        else:
            yield from character_mark(token, self._is_upright)

    def _environment(self, name: str) -> Iterator[Mark]:
        if name == "array":
            self._item()  # the alignment of its columns
        if name.endswith("cases"):
            yield Mark("sign", "{")
        rows = self._rows(rf"\end{{{name}}}")
        yield Mark("rows", parts=rows) if _ROWS.fullmatch(name) else _UNKNOWN

    def _command(self, name: str) -> Iterator[Mark]:
        if name in ("frac", "dfrac", "tfrac", "cfrac"):
            yield Mark("fraction", parts=(self._item(), self._item()))
        elif name == "sqrt":
            index = self._take() and self._group("]") if self._next() == "[" else ()
            yield Mark("root", parts=(self._item(), index or ()))
        elif name in ("left", "right"):
            if self._next() == ".":
                self._take()
        elif _LOOKS.fullmatch(name) or name in _UPRIGHT:
            before, self._is_upright = self._is_upright, name in _UPRIGHT
            yield from self._item()
            self._is_upright = before
        elif _WORDS.fullmatch(name):
            yield from text_marks(self._words())
        elif name in _UNSEEN:
            self._item()
        elif name in FUNCTIONS:
            yield Mark("function", name)
        elif name in ("quad", "qquad"):
            yield GAP
        elif name in _SPACES or name.isspace():
            yield SPACE
        elif character := _CHARACTERS.get(name) or _greek(name):
            yield from character_mark(character, self._is_upright)
        elif not _SILENT.fullmatch(name):
            yield _UNKNOWN

    def _words(self) -> str:
        if self._take() != "{":
            raise _Damaged
        text, depth = "", 1
        while self._tokens:
            token = self._tokens.pop()
            depth += (token == "{") - (token == "}")
            if not depth:
                return text
            text += _CHARACTERS.get(token[1:], " ") if token[0] == "\\" else token
        raise _Damaged


def _greek(name: str) -> str:
    name = re.sub("^(?:var|up(?!s))", "", name)
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if name.istitle() else 'SMALL'} LETTER {name.upper()}")
    except KeyError:
        return ""
