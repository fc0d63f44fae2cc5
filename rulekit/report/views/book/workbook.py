"""The checklist as an Excel sheet to fill in."""

from rulekit.report.views import common
from rulekit.report.views.book.checklist import answer_rows, instructions, progress, signature
from rulekit.report.views.book.steps import notes, numbered_formula
from rulekit.report.wording import Wording
from rulekit.report.writers.content import plain
from rulekit.report.writers.statements import content_text
from rulekit.report.writers.workbook import Workbook, row_height
from rulekit.review.book import answers
from rulekit.review.book.job import BookJob
from rulekit.review.book.steps import Item

say = Wording("book")
_WIDTHS = (19, 22, 12, 11, 36, 7, 26, 60, 44)
_AS_TEXT = "@"  # or Excel would make a date of 1/3


def checklist_workbook(job: BookJob, read_back: str) -> bytes:
    title = say.plain("title", rules=job.base.title)
    book = Workbook(title, job.name, common.FOOTER)
    sheet = book.sheet("Checklist")
    book.put(sheet, 0, 0, title, "title")
    line = 1
    for text in (*progress(job), *instructions(read_back)):
        book.prose(sheet, line, plain(text), _WIDTHS[:-1])
        line += 1
    for label, value in signature(job):
        book.put(sheet, line, 0, label, "section")
        book.put(sheet, line, 1, value, "typed", _AS_TEXT)
        line += 1
    headers = (*answers.COLUMNS, *(say.plain(key) for key in ("subject", "to_type", "note")))
    book.header(sheet, line + 1, list(zip(headers, _WIDTHS, strict=True)))
    sheet.freeze_panes(0, 0)  # the instructions would fill a small screen
    line = first = line + 2
    for number, step in enumerate(job.steps, start=1):
        described = {item.name: _described(item) for item in step.items}
        for cells in answer_rows(number, step):
            texts = (*cells, "", "", "", *described.get(cells[1], (f"{step.clause} {step.title}", "", "")))
            for column, text in enumerate(texts):
                if answers.ANSWER <= column <= answers.PAGE:
                    book.put(sheet, line, column, text, "typed", _AS_TEXT)
                else:
                    book.put(sheet, line, column, text if column else number, "line" if column else "prose")
            sheet.set_row(line, row_height(list(zip(texts, _WIDTHS, strict=True))))
            line += 1
    choices = {"validate": "list", "source": [answers.YES, answers.NO, answers.TAKE], "show_error": False}
    sheet.data_validation(first, answers.ANSWER, max(first, line - 1), answers.ANSWER, choices)
    return book.content()


def _described(item: Item) -> tuple[str, str, str]:
    clause, found = item.definition.entry.clause, item.found
    is_typed_whole = item.typed.count("\n") + bool(item.typed) == len(item.definition.entry.case_evidence)
    formula = item.typed if is_typed_whole else content_text(numbered_formula(item))
    read = "; ".join(
        " if ".join(filter(None, (case.solve.equation if case.solve else case.value, case.when)))
        for case in (found.book_cases if found else ())
        if not case.refer
    )
    note = plain(notes(item)).strip() + (f"\n{say.plain('books')}: {read}" if read else "")
    return f"{clause.clause} {clause.title}", formula, note
