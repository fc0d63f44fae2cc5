"""The check against a book as a document: what is settled, and the steps that are left."""

from collections.abc import Iterator

from rulekit.report import document as d
from rulekit.report.prose import joined
from rulekit.report.views import common
from rulekit.report.views.book.pictures import picture_blocks
from rulekit.report.views.book.steps import place_of, result_badge, step_blocks
from rulekit.report.wording import Wording
from rulekit.review.book import answers
from rulekit.review.book.as_json import book_data
from rulekit.review.book.job import BookJob
from rulekit.review.book.results import Result
from rulekit.review.book.steps import ReviewStep

say = Wording("book")
_STEPS_IN_TERMINAL, _MOST_OTHER_PICTURES = 3, 200
_WEIGHTS = (7, 17, 14, 13, 40, 9)


def checklist_data(job: BookJob) -> dict[str, object]:
    read = book_data(job.check) if job.check else {"files": [], "formulas": _paper_formulas(job)}
    steps = [
        {
            "title": step.title,
            "clause": step.clause,
            "effect": step.effect,
            "formulas": [{"quantity": item.name, "cases": list(item.open_cases)} for item in step.items],
        }
        for step in job.steps
    ]
    verdicts = [
        {"design": r.design.name, "status": str(r.status), "indicative": r.indicative} for r in job.ratings
    ]
    left = {"left": job.left, "left_for_designs": job.left_for_designs if job.designs else None}
    return {**read, "rules": job.base.ref, **left, "steps": steps, "ratings": verdicts}


def _paper_formulas(job: BookJob) -> list[dict[str, str]]:
    items = (item for step in job.steps for item in step.items)
    return [
        {"clause": i.definition.entry.clause.clause, "quantity": i.name, "result": i.result.value}
        for i in items
    ]


def checklist_document(job: BookJob, read_back: str = "") -> d.Document:
    """Return the report. With the command that reads it back, it has cells for the answers."""
    blocks: list[d.Block] = [*map(d.Paragraph, progress(job)), *([] if read_back else _saving(job))]
    if job.check and job.check.book.warnings:
        blocks.append(d.Callout(d.Bullets(job.check.book.warnings), tone="caution"))
    if read_back:
        rows = [d.Row([label, d.Cell(text, highlight=True)]) for label, text in signature(job)]
        blocks.append(d.Table([d.Column(" ", 1), d.Column(say("fill_in"), 3)], rows))
    if job.steps:
        blocks.append(d.Section(say("how_title"), [d.Bullets(instructions(read_back))], anchor="how"))
        blocks.append(d.Section(say("steps_title"), list(_overview(job)), anchor="steps"))
    for number, step in enumerate(job.steps, start=1):
        title = say("step_title", number=number, title=step.title, clause=step.clause)
        body = [
            *step_blocks(job, step, with_text=bool(read_back)),
            *([_answer_table(number, step)] if read_back else []),
        ]
        is_urgent = number <= _STEPS_IN_TERMINAL or any(item.result == Result.DIFFERS for item in step.items)
        blocks.append(d.Section(title, body, anchor=f"step-{number}", in_terminal=is_urgent))
    if pictures := list(_other_pictures(job)):
        blocks.append(d.Section(say("other_pictures"), pictures, in_terminal=False))
    if job.check:
        blocks.append(_every_formula(job))
    files = ", ".join(file.name for file in job.check.book.files) if job.check else say.plain("paper")
    return d.Document(
        say.plain("title", rules=job.base.title),
        blocks,
        subtitle=files,
        contents_before=None,
        footer=common.FOOTER,
        provenance=common.provenance([job.base], job.designs),
    )


def signature(job: BookJob) -> list[tuple[str, str]]:
    return [(answers.NAME, job.name), (answers.EDITION, job.edition)]


def progress(job: BookJob) -> Iterator[d.Text]:
    if job.check:
        yield say("counts", total=len(job.check.formulas), **job.check.counts)
    names = [design.name for design in job.designs]
    yield d.Strong(say("left", left=job.left, steps=len(job.steps), designs=names, used=job.left_for_designs))
    for rating in job.ratings:
        status = common.status_badges(rating.status, rating.indicative)
        figure = common.utilisation(rating.governing) if rating.governing else ""
        yield say("verdict", design=rating.design.name, status=status, utilisation=figure)


def _saving(job: BookJob) -> Iterator[d.Block]:
    if job.has_unsaved:
        yield d.Paragraph(say("unsaved", options=d.Code("--save FILE.yaml --by NAME --edition EDITION")))
    elif job.path and job.path.exists():
        yield d.Paragraph(say("saved", file=d.Code(job.path.name)))


def instructions(read_back: str) -> list[d.Text]:
    if not read_back:
        options = {"confirm": "--confirm NAME", "take": "--take NAME", "replace": '--replace "NAME=FORMULA"'}
        codes = {key: d.Code(text) for key, text in options.items()}
        return [say("how_compare"), say("how_commands", checklist=d.Code("-o checklist.docx"), **codes)]
    yes, no, take, whole = map(d.Code, (answers.YES, answers.NO, answers.TAKE, answers.WHOLE_STEP))
    return [
        say("how_compare"),
        say("how_yes", yes=yes, cases=d.Code("cases 1, 3"), all=whole),
        say("how_differs", example=d.Code("1.5*sqrt(a/b) + c^2"), case=d.Code("case 2:"), take=take, no=no),
        say("how_back", command=d.Code(read_back)),
    ]


def _overview(job: BookJob) -> Iterator[d.Block]:
    rows = []
    for number, step in enumerate(job.steps, start=1):
        names = joined((d.Code(item.name) for item in step.items), ", ")
        cells: list[d.Content] = [str(number), step.clause, d.Link(step.title, f"step-{number}"), names]
        if job.check:
            cells.append(joined(map(result_badge, dict.fromkeys(item.result for item in step.items)), " "))
        if job.designs:
            cells.append("–" if step.effect is None else d.Num(step.effect, f"{step.effect:.2f}"))
        rows.append(d.Row(cells))
    keys = ["step", "clause", "subject", "formulas", *["result"] * bool(job.check)]
    columns = [d.Column(say(key)) for key in keys] + [d.Column(say("effect"), align="right")] * bool(
        job.designs
    )
    yield d.Paragraph([say("only_doubts"), " ", say("effect_key") if job.designs else ""], small=True)
    yield d.Table(columns, rows, name="Steps")


def answer_rows(number: int, step: ReviewStep) -> list[tuple[str, str, str]]:
    """Return the first cells of each row that takes an answer."""
    whole = [(str(number), answers.WHOLE_STEP, "")] if len(step.items) > 1 else []
    return [*whole, *((str(number), item.name, item.code) for item in step.items)]


def _answer_table(number: int, step: ReviewStep) -> d.Table:
    columns = [d.Column(title, weight) for title, weight in zip(answers.COLUMNS, _WEIGHTS, strict=True)]
    rows = [
        d.Row([place, d.Code(name), d.Muted(code), *[d.Cell("", highlight=True)] * 3])
        for place, name, code in answer_rows(number, step)
    ]
    return d.Table(columns, rows)


def _other_pictures(job: BookJob) -> Iterator[d.Block]:
    found = [item.found for step in job.steps for item in step.items if item.found and item.found.pictures]
    shown = {formula.pictures[0] for formula in found}
    others = {picture: formula for formula in found for picture in formula.pictures if picture not in shown}
    for picture, formula in list(others.items())[:_MOST_OTHER_PICTURES]:
        yield from picture_blocks(picture, place_of(formula), is_guess=False)


def _every_formula(job: BookJob) -> d.Section:
    assert job.check
    alike: dict[tuple[str, Result, str], list[d.Text]] = {}
    for formula in job.check.formulas:
        alike.setdefault((formula.clause, formula.result, formula.reason), []).append(
            d.Code(formula.quantity)
        )
        for case in formula.proved_cases:
            alike.setdefault((formula.clause, case.result, case.reason), []).append(
                [d.Code(formula.quantity), " ", say("case", number=case.key)]
            )
    rows = [
        d.Row([clause, joined(names, ", "), result_badge(result), reason])
        for (clause, result, reason), names in alike.items()
    ]
    columns = [d.Column(say(key)) for key in ("clause", "formulas", "result", "reason")]
    return d.Section(say("all_title"), [d.Table(columns, rows, name="Formulas")], anchor="formulas")
