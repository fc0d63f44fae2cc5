"""Reads a filled-in Word or Excel checklist, and enters its answers."""

import re
from collections.abc import Iterator, Sequence
from contextvars import Context
from dataclasses import dataclass
from pathlib import Path

from rulekit.design.tables.workbook import MAX_WORKBOOK_BYTES, workbook_grids
from rulekit.files.errors import InputError, collected, raise_all
from rulekit.files.text import read_bytes
from rulekit.review.book.job import BookJob
from rulekit.review.book.model import Piece, Text
from rulekit.review.book.readers.word import word_passages
from rulekit.review.book.steps import book_code, code_of

# These words are read back, so they are not among the sentences that a user can translate.
COLUMNS = ("Step", "Formula", "Code", "Answer", "The book's formula", "Page")
STEP, FORMULA, CODE, ANSWER, TYPED, PAGE = range(len(COLUMNS))
NAME, EDITION, WHOLE_STEP = "Checked by", "Edition of the book", "all"
YES, NO, TAKE = "yes", "no", "take"
_SAME_AS = {"y": YES, "ok": YES, "same": YES, "✓": YES, "n": NO, "differs": NO}
_CASES = re.compile(r"cases? ?([0-9]{1,3}(?:(?:, ?| | and )[0-9]{1,3})*)")
_CODE = re.compile(r"c[0-9a-f]{5}(-[0-9a-f]{4})?")
_NOT_TEXT = "\ufffc"


@dataclass(frozen=True)
class AnswerRow:
    cells: tuple[str, ...]
    places: tuple[str, ...]


@dataclass(frozen=True)
class Checklist:
    file: Path
    name: str
    edition: str
    rows: tuple[AnswerRow, ...]


def read_checklist(path: Path) -> Checklist:
    readers = {".docx": _word_rows, ".xlsx": _excel_rows}
    if path.suffix.lower() not in readers:
        raise InputError(
            "is not a checklist", file=path, fix="Name the .docx or .xlsx file that you filled in"
        )
    rows = list(readers[path.suffix.lower()](read_bytes(path, MAX_WORKBOOK_BYTES), path))
    heading = {row.cells[0]: " ".join(row.cells[1 : FORMULA + 1]) for row in rows}
    if NAME not in heading:
        fix = "Make one with 'rulekit book RULES -o checklist.docx', and keep its tables"
        raise InputError("is not a checklist of rulekit", file=path, fix=fix)
    return Checklist(path, heading[NAME], heading.get(EDITION, ""), tuple(_to_answer(rows)))


def _to_answer(rows: Sequence[AnswerRow]) -> Iterator[AnswerRow]:
    is_below_columns = False
    for row in rows:
        if _CODE.fullmatch(row.cells[CODE]) or (is_below_columns and row.cells[STEP].isdecimal()):
            yield row
        else:
            is_below_columns = row.cells == COLUMNS


def has_answers(path: Path) -> bool:
    """Tell whether a file is a checklist that has been filled in. It does not become an input by this."""
    try:
        rows = Context().run(read_checklist, path).rows
    except InputError:
        return False
    return any(any(row.cells[ANSWER:]) for row in rows)


def _padded(cells: Sequence[str]) -> tuple[str, ...]:
    return tuple(text.strip() for text in [*cells, *[""] * len(COLUMNS)][: len(COLUMNS)])


def _word_rows(content: bytes, path: Path) -> Iterator[AnswerRow]:
    for passage in word_passages(content, path):
        if len(passage.cells) > 1:
            cells = _padded(["".join(map(_typed, cell)) for cell in passage.cells])
            yield AnswerRow(
                cells, tuple(f'step {cells[STEP]}, {cells[FORMULA]}, column "{key}"' for key in COLUMNS)
            )


def _typed(piece: Piece) -> str:
    if not isinstance(piece, Text):
        return _NOT_TEXT
    return {"sub": "_{}", "sup": "^({})", "": "{}"}[piece.script].format(piece.text)


def _excel_rows(content: bytes, path: Path) -> Iterator[AnswerRow]:
    for grid in workbook_grids(content, str(path)):
        for line, cells in grid.rows():
            texts = _padded([_cell_text(cell) for cell in cells[: len(COLUMNS)]])
            yield AnswerRow(texts, tuple(grid.place(line, column) for column in range(len(COLUMNS))))


def _cell_text(cell: object) -> str:
    if isinstance(cell, bool):
        return YES if cell else NO
    return cell if isinstance(cell, str) else f"{cell:.14g}" if isinstance(cell, int | float) else _NOT_TEXT


def apply_answers(job: BookJob, checklist: Checklist) -> None:
    """Enter the answers. Raise one error that names every cell at fault; do not save the job after it."""
    errors: list[InputError] = []
    whole = {row.cells[STEP]: row for row in checklist.rows if row.cells[FORMULA] == WHOLE_STEP}
    for row in checklist.rows:
        with collected(errors):
            _Answer(job, checklist.file, row, whole.get(row.cells[STEP])).enter()
    raise_all(errors)


@dataclass
class _Answer:
    job: BookJob
    file: Path
    row: AnswerRow
    step: AnswerRow | None  # the row that answers for all formulas of the step
    column: int = ANSWER  # that is being read

    def enter(self) -> None:
        try:
            self._enter()
        except InputError as error:
            place = self.row.places[self.column]
            raise InputError(error.problem, file=self.file, place=place, fix=error.fix) from None

    def _enter(self) -> None:
        _, name, code, _, typed, page = self.row.cells
        for self.column in (TYPED, PAGE, ANSWER):
            if _NOT_TEXT in self.row.cells[self.column]:
                raise InputError("holds an equation, a picture or a date", fix="Type it as plain text")
        answer = _word(self.row)
        if name == WHOLE_STEP:
            if typed or answer not in ("", YES):
                self.column = TYPED if typed else ANSWER
                raise InputError("a whole step takes only 'yes'", fix="Answer in the row of the formula")
            return
        if not (answer or typed):
            # A formula that was read with a difference needs an answer of its own.
            if not (self.step and _word(self.step) == YES) or "-" in code:
                return
            answer = YES
        page = page or (self.step.cells[PAGE] if self.step else "")
        cases = _CASES.fullmatch(answer)
        if answer not in ("", YES, NO, TAKE) and not cases:
            fix = f"Write {YES}, {NO}, {TAKE}, or the cases that agree, as in 'cases 1, 3'"
            raise InputError(f"'{answer[:40]}' is not an answer", fix=fix)
        self._record(name, code, answer, typed, page, re.findall("[0-9]+", cases[1]) if cases else [])

    def _record(self, name: str, code: str, answer: str, typed: str, page: str, cases: list[str]) -> None:
        job, self.column = self.job, FORMULA
        definition, self.column = job.definition(name), CODE
        ours, _, books = code.partition("-")
        is_current = ours == code_of(definition)
        # The checklist may have been read before, and its formula entered.
        is_entered = not is_current and ours == code_of(job.base.definitions[definition.name])
        if not _CODE.fullmatch(code) or not (is_current or (is_entered and (typed or answer == TAKE))):
            problem = f"the formula of {name} is not the formula that this checklist showed"
            raise InputError(problem, fix="Make a new checklist, or clear this answer")
        self.column = ANSWER
        numbered = set(re.findall(r"(?i)case ([0-9]+) ?:", typed))
        if typed and (answer == TAKE or ((answer == YES or cases) and not numbered)):
            raise InputError(
                f"'{answer}' and a typed formula contradict each other", fix="Keep one of the two"
            )
        if typed:
            self.column = TYPED
            job.replace(name, typed, page)
            count = len(job.definition(name).entry.case_evidence)
            cases = (
                [str(n) for n in range(1, count + 1) if str(n) not in numbered] if answer == YES else cases
            )
            self.column = ANSWER
            if cases:
                job.confirm(name, cases, page)
        elif answer == TAKE and is_current:
            if job.check and books != book_code(job.found(name)):
                problem = f"the book's formula for {name} is not the formula that this checklist showed"
                raise InputError(problem, fix="Name the same book, or make a new checklist")
            job.replace(name, None, page)
        elif answer == NO:
            job.dispute(name, page)
        elif answer != TAKE:
            if books and not cases:
                raise InputError(
                    f"the book's {name} differs from ours", fix=f"Write {TAKE}, or type its formula"
                )
            job.confirm(name, cases, page)


def _word(row: AnswerRow) -> str:
    word = " ".join(row.cells[ANSWER].lower().split()).rstrip(".")
    return _SAME_AS.get(word, word)
