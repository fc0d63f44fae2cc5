"""What a rating rests on: uncertain clauses, warnings, assumptions and what is left to agree."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from rulekit.evaluate.ranges_and_readings import Doubt
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Note, Status, with_figures
from rulekit.formula.reference import Reference
from rulekit.formula.symbols import symbol_of
from rulekit.report.document import (
    Block,
    Bullets,
    Code,
    Column,
    Group,
    Muted,
    Num,
    Paragraph,
    Row,
    Section,
    Strong,
    Sym,
    Table,
    Text,
)
from rulekit.report.prose import capital, joined, listed, spaced, with_symbols
from rulekit.report.views import common
from rulekit.report.views.verdict_wording import (
    NO_VERDICT,
    basis_sentence,
    break_even_sentence,
    say,
    stand_ins_varied,
)

_MOST_STAND_INS_NAMED = 6


def reasons(ratings: Sequence[Rating]) -> list[Block]:
    """Say why checks have no plain verdict, and which stand-ins and given values a verdict rests on."""
    items: list[Text] = []
    for rating in ratings:
        title = rating.rule_set.title
        by_reason: dict[tuple[Status, str], list[str]] = {}
        for check in rating.checks.values():
            if check.reason:
                by_reason.setdefault((check.status, check.reason), []).append(check.name)
        for (status, reason), names in by_reason.items():
            checks = [_check_words(name, rating) for name in names]
            basis = basis_sentence(
                estimate.basis for name in names if (estimate := rating.checks[name].estimate)
            )
            said = with_symbols(f"{reason} {basis} {NO_VERDICT}" if basis else reason)
            items.append(
                common.led_by(title, say("reason", checks=checks, status=spaced(status), reason=said))
            )
        if rating.stand_ins:
            varied = stand_ins_varied([rating])
            items.append(common.led_by(title, _stand_ins_sentence(rating), varied, *_break_evens(rating)))
        if given := overrides_text([rating]):
            items.append([Strong(title), " ", given])
    return [Bullets(items)] if items else []


def _stand_ins_sentence(rating: Rating) -> Text:
    count = len(rating.stand_ins)
    clauses = {number for item in rating.stand_ins for number in item.entry.label.split(", ")}
    symbols = stand_ins_by_clause([rating]) if count <= _MOST_STAND_INS_NAMED else ""
    return say(
        "stand_ins", indicative=rating.indicative, count=count, clauses=sorted(clauses), symbols=symbols
    )


def _break_evens(rating: Rating) -> list[Text]:
    """Return a sentence for each indicative check that does not pass, or else for the closest pass."""
    indicative = [check for check in rating.checks.values() if check.break_even]
    closest = sorted(indicative, key=lambda check: check.break_even or 0.0)[:1]
    return [
        break_even_sentence(_check_words(check.name, rating), check, rating)
        for check in [check for check in indicative if check.status != Status.PASS] or closest
    ]


def overrides_text(ratings: Sequence[Rating]) -> Text:
    """Name the given values of the ratings under one rule set."""
    names = (
        common.symbol(name, rating.rule_set.quantity(name))
        for rating in ratings
        for name in rating.overridden
    )
    symbols = list(dict.fromkeys(names))
    return symbols and say("given_values", symbols=symbols)


def _check_words(name: str, rating: Rating) -> str:
    title = common.titled(Reference.of(name).name, rating.rule_set.quantity(name))
    return f"{Reference.of(name).part} {title[:1].lower()}{title[1:]}".strip()


def stand_ins_by_clause(ratings: Sequence[Rating]) -> Text:
    by_clause: dict[str, dict[str, None]] = {}
    for item in (item for rating in ratings for item in rating.stand_ins):
        by_clause.setdefault(item.entry.label, {})[item.symbol] = None
    each: list[Text] = [
        [f"{clause} (", joined(map(Sym, symbols), ", "), ")"] for clause, symbols in sorted(by_clause.items())
    ]
    return joined(each, "; ")


def _doubt_row(doubt: Doubt) -> Row:
    definition = doubt.definition
    about: Text = definition.entry.clause.title
    if not symbol_of(definition.symbol).is_words:
        about = [Strong(Sym(definition.symbol)), "  ", about]
    picks = joined(Code(f"{definition.name}={name}") for name in doubt.readings)
    readings: list[Text] = [picks, Num(100 * doubt.effect, f"{100 * doubt.effect:.1f}", "%")]
    sensitivity: Text = Muted("–")
    if definition.quantity.is_numeric:
        sensitivity = Num(doubt.sensitivity, f"{doubt.sensitivity:.2f}", "%")
    evidence = common.evidence_badge(doubt.evidence)
    return Row([definition.entry.label, about, evidence, *(readings if doubt.readings else []), sensitivity])


def doubts_section(ratings: Sequence[Rating], brief: bool = False) -> list[Section]:
    """List the doubtful clauses, first those with another reading. Only a file carries them all.

    Of several ratings under one rule set, each clause is shown with its largest effect.
    """
    by_rules: dict[str, dict[str, Doubt]] = {rating.rule_set.title: {} for rating in ratings}
    every = ((rating.rule_set.title, doubt) for rating in ratings for doubt in rating.doubts)
    for title, doubt in sorted(every, key=lambda pair: -pair[1].effect):
        by_rules[title].setdefault(doubt.definition.name, doubt)

    def table(with_readings: bool) -> Table:
        *headers, readings, effect, error = say.labels("doubt_columns")
        of_readings: list[Column | str] = [readings, *common.figure_columns(effect)] if with_readings else []
        columns: list[Column | str] = [*headers, *of_readings, *common.figure_columns(error)]
        rows: list[Row | Group] = []
        for title, found in by_rules.items():
            if doubts := [doubt for doubt in found.values() if bool(doubt.readings) == with_readings]:
                rows += [Group(title), *map(_doubt_row, doubts)]
        return Table(columns, rows, name="Uncertain clauses" if with_readings else "Stand-ins")

    read, unread = table(True), table(False)
    blocks: list[Block] = [read] if read.rows else []
    if unread.rows and not brief:
        blocks.append(Section(say("doubts_without_readings"), [unread], in_terminal=not read.rows))
    lead = Paragraph(say("doubts_lead"), small=True)
    return [Section(say("doubts"), [lead, *blocks])] if blocks else []


def note_items(notes: Iterable[Note], source: Callable[[Note], str] = lambda note: "") -> list[Text]:
    """Return each message once, with the parts that it is about, their figures and its source."""
    found: dict[tuple[str, str], dict[tuple[str, str], None]] = {}
    for note in notes:
        found.setdefault((note.message, source(note)), {})[Reference.of(note.name).part, note.figures] = None
    items: list[Text] = []
    for (message, origin), cases in found.items():
        parts = [part for part, _ in cases if part]
        is_alike = len({figures for _, figures in cases}) == 1
        figures = (
            own if is_alike or not part else say.plain("figures_of_part", figures=own, part=part)
            for part, own in cases
            if own
        )
        values = "; ".join(dict.fromkeys(figures))
        lead = f"{capital(listed(parts))}: " if parts else ""
        text = with_symbols(with_figures(message, values))
        items.append([lead, text, Muted(f" [{origin}]") if origin else ""])
    return items


def _grouped(ratings: Sequence[Rating], notes_of: Callable[[Rating], Iterable[Note]]) -> list[Text]:
    """Return the notes of all ratings. Each names its rule sets, unless it holds under all."""
    titles: dict[Note, dict[str, None]] = {}
    for rating in ratings:
        for note in notes_of(rating):
            # Rule sets attach the same words to different quantities, so only the part is kept.
            name = str(Reference(Reference.of(note.name).part, "any"))
            clause = "" if note.kind == "assumed" else note.clause
            titles.setdefault(replace(note, name=name, clause=clause, inputs=()), {})[
                rating.rule_set.title
            ] = None

    def source(note: Note) -> str:
        rules = "" if len(titles[note]) == len(ratings) else ", ".join(titles[note])
        return ": ".join(filter(None, (rules, note.clause)))

    return note_items(titles, source)


def _of_kind(kind: str, rating: Rating) -> Iterator[Note]:
    """Yield a rating's notes of one kind. Of two warnings on a derived input, only the specific stays."""
    notes, inputs = [note for note in rating.notes if note.kind == kind], rating.rule_set.vocabulary.inputs
    for note in notes:
        is_general = kind == "warn" and Reference.of(note.name).name in inputs and note.inputs == (note.name,)
        if not (
            is_general and any(other.inputs == note.inputs and other.name != note.name for other in notes)
        ):
            yield note


def _not_run(rating: Rating) -> Iterator[Note]:
    for name, needs in rating.not_run.items():
        if quantity := rating.rule_set.quantity(name):
            text = say.plain("not_run_check", title=quantity.title, key=Reference.of(needs[0]).name)
            yield Note("assumed", name, text)


def note_lists(ratings: Sequence[Rating]) -> dict[str, list[Text]]:
    """Return the warnings, assumptions and so on of one design, by the name of their heading."""
    return {
        **{
            f"notes_{kind}": _grouped(ratings, partial(_of_kind, kind))
            for kind in ("warn", "agree", "assumed")
        },
        "not_run": _grouped(ratings, _not_run),
        "unused": [
            common.led_by(rating.rule_set.title, _unused(rating)) for rating in ratings if rating.unused
        ],
    }


def list_sections(lists: Mapping[str, list[Text]], brief: bool = False) -> list[Section]:
    """Return a section for each list. `brief` runs the long lists together, and drops nothing."""
    sections = []
    for heading, items in lists.items():
        runs_on = brief and heading not in ("notes_warn", "notes_agree")
        lead = [Paragraph(say("unused_lead"), small=True)] if heading == "unused" else []
        listing = Paragraph(joined(items, "\N{NO-BREAK SPACE}• "), small=True) if runs_on else Bullets(items)
        sections += [Section(say(heading), [*lead, listing])] if items else []
    return sections


def _unused(rating: Rating) -> Text:
    """Return the keys, without their part where no part's value is used."""

    def key(name: str) -> str:
        bare = Reference.of(name).name
        return bare if {*rating.rule_set.full_names(bare)} <= {*rating.unused} else name

    return joined(map(Code, dict.fromkeys(map(key, rating.unused))), ", ")
