"""One step of the check: our formulas beside what the book has."""

from collections.abc import Iterator
from dataclasses import replace

from rulekit.compare.marks import differing_terms
from rulekit.evaluate.rating import Rating
from rulekit.files.errors import InputError
from rulekit.formula.parser import parse
from rulekit.formula.tree import Node
from rulekit.library.ruleset import Definition
from rulekit.report import document as d
from rulekit.report.prose import joined
from rulekit.report.views import common
from rulekit.report.views.book.pictures import is_wide, picture_blocks, region_blocks
from rulekit.report.views.clauses import formula_block, left_side
from rulekit.report.wording import Wording
from rulekit.review.book.job import BookJob, Preview
from rulekit.review.book.results import DifferingValues, FormulaResult, Result
from rulekit.review.book.steps import Item, ReviewStep

say = Wording("book")
_TONES: dict[Result, d.Tone] = {
    Result.AGREES: "good",
    Result.DIFFERS: "bad",
    Result.BY_EYE: "caution",
    Result.NOT_FOUND: "neutral",
}
_MOST_PAGES = 4  # of a PDF, in one step


def result_badge(result: Result) -> d.Badge:
    return d.Badge(result.replace("_", " "), _TONES[result])


def step_blocks(job: BookJob, step: ReviewStep, *, with_text: bool = False) -> list[d.Block]:
    """Set out a step. `with_text` adds each formula as it is typed, for the user to copy and change."""
    regions = dict.fromkeys(region for item in step.items if item.found for region in item.found.regions)
    blocks = [block for item in step.items for block in _item_blocks(job, item, with_text)]
    return [*blocks, *(block for region in list(regions)[:_MOST_PAGES] for block in region_blocks(region))]


def _item_blocks(job: BookJob, item: Item, with_text: bool) -> Iterator[d.Block]:
    definition, found = item.definition, item.found
    clause = definition.entry.clause
    heading: list[d.Text] = [d.Strong(clause.title), " ", d.Code(item.name), " ", d.Muted(clause.clause)]
    yield d.Paragraph([*heading, " ", result_badge(item.result)] if found else heading)
    if found and item.result == Result.DIFFERS:
        yield from _difference(job, item, found)
    elif found and found.pictures:
        picture = picture_blocks(found.pictures[0], place_of(found))
        ours = numbered_formula(item)
        yield from [ours, *picture] if is_wide(picture) else [_beside(ours, picture)]
    else:
        yield numbered_formula(item)
    if said := notes(item):
        yield d.Paragraph(said, small=True)
    if with_text and item.typed:
        yield d.Paragraph(
            [d.Muted([say("as_typed"), " "]), *joined(map(d.Code, item.typed.splitlines()), "; ")], small=True
        )
    for name in definition.open_readings if item.can_confirm else ():
        other = definition.readings[name]
        if len(other.branches) <= 3:
            yield d.Paragraph(say("readings"), small=True)
            yield formula_block(other, differing_terms(list(other.trees), list(definition.trees)))


def place_of(found: FormulaResult) -> str:
    return str(found.places[0]) if found.places else found.clause


def notes(item: Item) -> d.Text:
    """Say which cases to check, why they are in doubt, and what reading the book found."""
    branches = [b for b in item.definition.branches if b.case_number in item.open_cases]
    is_partial = len(item.open_cases) < len(item.definition.entry.case_evidence)
    sentences: list[d.Text] = [d.Strong(say("open_cases", cases=item.open_cases))] if is_partial else []
    if item.found and not item.can_take and (item.found.cases or not item.found.pictures):
        sentences += [item.found.reason] * (item.found.result != Result.AGREES)
    if item.result != Result.DIFFERS:
        sentences += dict.fromkeys(branch.reason for branch in branches if branch.reason)
    return [[sentence, " "] for sentence in sentences]


def numbered_formula(item: Item, marked: frozenset[Node] = frozenset()) -> d.Block:
    """Set out our formula, with the number of each case and the open cases highlighted."""
    definition = item.definition
    block, count = formula_block(definition, marked), len(definition.entry.case_evidence)
    if not isinstance(block, d.Cases) or count == 1:
        return block
    numbers = (
        branch.case_number
        for branch in definition.branches
        if not (branch.case.table and branch.case.table.between != "none") or branch.key.endswith(".1")
    )
    is_partial = len(item.open_cases) < count
    cases = [
        replace(
            case, note=d.Muted(say("case", number=number)), highlight=is_partial and number in item.open_cases
        )
        for case, number in zip(block.cases, numbers, strict=True)
    ]
    return replace(block, cases=cases)


def _beside(ours: d.Block, books: list[d.Block]) -> d.SideBySide:
    return d.SideBySide([d.Panel(say("ours"), ours), d.Panel(say("books"), books)])


def _difference(job: BookJob, item: Item, found: FormulaResult) -> Iterator[d.Block]:
    definition, preview, problem = item.definition, None, say("type_it")
    try:
        preview = job.preview(item.name) if item.can_take else None
    except InputError as error:
        problem = say("cannot_take", problem=str(error))
    if preview:
        ours, books = list(definition.trees), list(preview.definition.trees)
        theirs = formula_block(preview.definition, differing_terms(books, ours))
        yield _beside(numbered_formula(item, frozenset(differing_terms(ours, books))), [theirs])
    else:
        read = [
            case.book_formula for case in found.cases if case.result == Result.DIFFERS and case.book_formula
        ]
        yield _beside(
            numbered_formula(item), [d.Equation(left_side(definition), parse(text)) for text in read]
        )
    sentences = [*([_witness(found.witness, job, definition)] if found.witness else [])]
    yield d.Bullets(
        [*sentences, *(map(_rating_effect, preview.ratings) if preview else [problem])] or [found.reason]
    )


def preview_blocks(preview: Preview) -> list[d.Block]:
    effects = [d.Paragraph(_rating_effect(pair)) for pair in preview.ratings]
    return [formula_block(preview.definition), *effects]


def _witness(witness: DifferingValues, job: BookJob, definition: Definition) -> d.Text:
    def stated(name: str, value: float | str | bool) -> d.Text:
        quantity = job.base.quantity(name)
        shown = (
            d.Num(value, common.plain_digits(value, 5), quantity.unit if quantity else "")
            if isinstance(value, float)
            else common.supplied_text(value)
        )
        return [d.Code(name), " = ", shown]

    figures = next(
        (n for n in range(4, 12) if common.digits(witness.ours, n) != common.digits(witness.book, n)), 12
    )
    ours, book = (
        d.Num(v, common.digits(v, figures), definition.quantity.unit) for v in (witness.ours, witness.book)
    )
    return say("witness", inputs=[stated(*pair) for pair in witness.inputs.items()], ours=ours, book=book)


def _rating_effect(pair: tuple[Rating, Rating]) -> d.Text:
    """Name the check that moves: one whose verdict turns, or else the most utilised."""
    before, after = pair
    moved = [
        (old, new)
        for name, old in before.checks.items()
        if (new := after.checks.get(name)) and (old.utilisation, old.status) != (new.utilisation, new.status)
    ]
    if not moved:
        return say("no_rating_effect", design=before.design.name)
    old, new = max(moved, key=lambda both: (both[0].status != both[1].status, both[1].utilisation or 0.0))
    was, now = (
        [common.utilisation(check), " ", common.status_badges(check.status, check.indicative)]
        for check in (old, new)
    )
    title = common.titled(old.name, before.rule_set.quantity(old.name)).lower()
    return say("rating_effect", design=before.design.name, before=was, after=now, check=title)
