"""The check of a rule set against the user's book, as a checklist."""

from collections.abc import Callable
from dataclasses import asdict, replace

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from rulekit.files.errors import InputError
from rulekit.library.amendment.placeholders import is_placeholder
from rulekit.report.views.book.steps import preview_blocks, result_badge, say, step_blocks
from rulekit.report.views.holdings import titles_of
from rulekit.report.writers.html import fragment
from rulekit.review.book.job import BookJob
from rulekit.review.book.results import Result
from rulekit.review.book.steps import Item, ReviewStep
from rulekit.web.book_work import Setup, Work, checkable, save, setup_of, working_on
from rulekit.web.replies import FieldErrors, message
from rulekit.web.saving import file_state, open_project, project
from rulekit.web.shelf import pick, shelf

pages = Blueprint("book", __name__, url_prefix="/book")
SUFFIXES = (".docx", ".docm", ".pdf", ".html", ".htm", ".xhtml", ".md", ".txt")


@pages.get("")
def page() -> str:
    if not open_project():
        return render_template("book_unavailable.html")
    setup, store = _setup(), project()
    if "setup" not in request.args and (setup.file or setup.edition):
        return render_template("book.html")
    books = [file.name for file in store.files() if file.name.lower().endswith(SUFFIXES)]
    designs = {file.name: file.title or file.name for file in store.files("design", "assembly")}
    return render_template(
        "book_setup.html",
        setup=setup,
        names=list(checkable()),
        books=list(dict.fromkeys((*setup.book, *books))),
        designs=designs,
        examples=titles_of(shelf().designs),
        earlier=store.files("book check"),
        suffixes=SUFFIXES,
    )


def _setup() -> Setup:
    """Return the setup that the request states, or else the one that its result file holds."""
    asked = request.values
    if asked.get("file") and "edition" not in asked:
        return setup_of(asked["file"])
    words = {key: asked.get(key, "").strip() for key in ("rules", "file", "design", "name", "edition")}
    return Setup(book=tuple(filter(None, asked.getlist("book"))), **words)


def _signed() -> Setup:
    setup = _setup()
    wanted = {
        "name": (setup.name, "Under “Checked by”, write the name of the person or office that checks."),
        "edition": (setup.edition, "Write the edition of the book, such as its month and year."),
    }
    if faults := {key: fix for key, (text, fix) in wanted.items() if not text or is_placeholder(text)}:
        raise FieldErrors(faults)
    return setup


@pages.post("/start")
def start() -> ResponseReturnValue:
    with working_on(_signed()) as work:
        if work.setup.file or work.job.has_unsaved:
            save(work)
        return {"setup": asdict(work.setup)}


@pages.post("/view")
def view() -> ResponseReturnValue:
    with working_on(_setup()) as work:
        return _shown(work)


def _shown(work: Work) -> dict[str, object]:
    job, setup = work.job, work.setup
    asked = set(request.form.getlist("step"))  # the formulas of the step, as it was last shown
    same = (step for step in job.steps if asked & {item.name for item in step.items})
    step = next(same, next(iter(job.steps), None))
    html = render_template(
        "book_view.html",
        job=job,
        work=work,
        step=step,
        items=[(item, step_blocks(job, replace(step, items=(item,)))) for item in step.items] if step else [],
        together=_confirmed_together(step) if step else [],
        offered=next((name for name, own in shelf().own.items() if own.file == setup.file), ""),
        result_badge=result_badge,
        say=say,
    )
    state = file_state(setup.file, work.version) if setup.file else {}
    return {"html": html, "setup": asdict(setup), **state}


def _confirmed_together(step: ReviewStep) -> list[Item]:
    """Return the formulas that one answer may confirm. Each of the others needs an answer of its own."""
    return [item for item in step.items if item.can_confirm and item.result != Result.NOT_FOUND]


def _items(job: BookJob) -> list[Item]:
    """Return the formulas that a request answers for, if they are still as the page showed them."""
    left = {f"{item.name} {item.code}": item for step in job.steps for item in step.items}
    shown = request.form.getlist("item")
    if not shown or not set(shown) <= left.keys():
        problem = "this formula has been answered or changed in another tab or program"
        raise InputError(problem, fix="Load this page again")
    return [left[key] for key in shown]


@pages.post("/preview")
def preview() -> ResponseReturnValue:
    with working_on(_setup()) as work:
        name = _items(work.job)[0].name
        try:
            return {"html": fragment(preview_blocks(work.job.preview(name, request.form.get("typed", ""))))}
        except InputError as error:
            raise FieldErrors({"typed": message(error)}) from None


@pages.post("/answer")
def answer() -> ResponseReturnValue:
    form = request.form
    with working_on(_signed()) as work:
        job, page_number = work.job, form.get("page", "")
        answers: dict[str, Callable[[str], None]] = {
            "confirm": lambda name: job.confirm(name, form.getlist("case"), page_number),
            "take": lambda name: job.replace(name, None, page_number),
            "type": lambda name: job.replace(name, form.get("typed", ""), page_number),
            "dispute": lambda name: job.dispute(name, page_number),
        }
        enter = pick(answers, form.get("answer", ""), "answer")
        if "by_case" in form and form["answer"] == "confirm" and not form.getlist("case"):
            raise InputError("no case is ticked", fix="Tick each case that the book prints")
        for item in _items(job):
            enter(item.name)
        save(work)
        return _shown(work)
