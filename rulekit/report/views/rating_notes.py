"""What a rating rests on: uncertain clauses, warnings, assumptions and what is left to agree."""

from collections.abc import Iterable, Sequence

from rulekit.evaluate.ranges_and_readings import Doubt
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Status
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
from rulekit.report.prose import joined, with_symbols
from rulekit.report.views import common
from rulekit.report.views.verdict_wording import (
    NO_VERDICT,
    basis_sentence,
    break_even_words,
    stand_ins_varied,
)

_TITLES = {"warn": "Warnings", "agree": "To be agreed with the society", "assumed": "Assumed"}


def reasons(ratings: Sequence[Rating]) -> list[Block]:
    """Say why checks have no plain verdict, and which stand-ins and given values a verdict rests on."""
    items: list[Text] = []
    for rating in ratings:
        title = Strong(f"{rating.rule_set.title}: ")
        by_reason: dict[tuple[Status, str], list[str]] = {}
        for check in rating.checks.values():
            if check.reason:
                by_reason.setdefault((check.status, check.reason), []).append(check.name)
        for (status, reason), names in by_reason.items():
            checks = ", ".join(_check_words(name, rating) for name in names)
            basis = basis_sentence(
                estimate.basis for name in names if (estimate := rating.checks[name].estimate)
            )
            said = f"{reason} {basis} {NO_VERDICT}" if basis else reason
            items.append([title, f"{checks}: {status.replace('_', ' ')}. ", with_symbols(said)])
        if rating.stand_ins:
            what = (
                "indicative, as it rests"
                if rating.indicative
                else "the estimates are indicative, as they rest"
            )
            items.append(
                [
                    title,
                    f"{what} on stand-ins for ",
                    _stand_ins(rating),
                    f". {stand_ins_varied([rating])}",
                ]
            )
            items += [[title, sentence] for sentence in _break_evens(rating)]
        if given := overrides_text([rating]):
            items.append([title, given])
    return [Bullets(items)] if items else []


def _break_evens(rating: Rating) -> list[str]:
    """Return a sentence for each indicative check that does not pass, or else for the closest pass."""
    indicative = [check for check in rating.checks.values() if check.break_even]
    closest = sorted(indicative, key=lambda check: check.break_even or 0.0)[:1]
    return [
        f"{_check_words(check.name, rating)} {break_even_words(check, rating)}."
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
    return symbols and ["takes the design's own ", joined(symbols, ", "), " in place of the rules'."]


def _check_words(name: str, rating: Rating) -> str:
    title = common.titled(Reference.of(name).name, rating.rule_set.quantity(name))
    return f"{Reference.of(name).part} {title[:1].lower()}{title[1:]}".strip()


def _stand_ins(rating: Rating) -> Text:
    by_clause: dict[str, dict[str, None]] = {}
    for item in rating.stand_ins:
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


def doubts_section(ratings: Sequence[Rating]) -> list[Section]:
    """List the doubtful clauses, first those with another reading. Only a file carries them all."""

    def table(with_readings: bool) -> Table:
        headers: list[Column | str] = ["Clause", "Quantity", "Evidence"]
        if with_readings:
            headers += ["Other readings", Column("Moves a check by", align="right")]
        headers.append(Column("For 1 % on it", align="right"))
        rows: list[Row | Group] = []
        for rating in ratings:
            if doubts := [doubt for doubt in rating.doubts if bool(doubt.readings) == with_readings]:
                rows += [Group(rating.rule_set.title), *map(_doubt_row, doubts)]
        return Table(headers, rows, name="Uncertain clauses" if with_readings else "Stand-ins")

    read, unread = table(True), table(False)
    blocks: list[Block] = [read] if read.rows else []
    if unread.rows:
        blocks.append(
            Section("Stand-ins and corrections with no other reading", [unread], in_terminal=not read.rows)
        )
    lead = Paragraph(
        "Look these up in the rule book first; the largest effect on this design leads. "
        "The percentages are the largest change in a utilisation: across the clause's other readings, "
        "where it has any, and for a change of 1 % in its value.",
        small=True,
    )
    return [Section("Uncertain clauses", [lead, *blocks])] if blocks else []


def _grouped(ratings: Sequence[Rating], lines: Iterable[tuple[Rating, str, str]]) -> list[Text]:
    """Make one item of each message, naming the parts and rule sets unless it holds for all."""
    found: dict[str, dict[str, dict[str, None]]] = {}
    for rating, part, text in lines:
        found.setdefault(text, {}).setdefault(rating.rule_set.title, {})[part] = None
    items: list[Text] = []
    for text, by_rules in found.items():
        parts = " and ".join(dict.fromkeys(part for parts in by_rules.values() for part in parts if part))
        where = "" if len(by_rules) == len(ratings) else Muted(f"  [{', '.join(by_rules)}]")
        items.append([f"{parts.capitalize()}: " if parts else "", with_symbols(text), where])
    return items


def notes_sections(ratings: Sequence[Rating]) -> list[Section]:
    sections = []
    for kind, title in _TITLES.items():
        lines = (
            (
                rating,
                Reference.of(note.name).part,
                note.text if kind == "assumed" else _cited(note.text, note.clause),
            )
            for rating in ratings
            for note in rating.notes
            if note.kind == kind
        )
        if items := _grouped(ratings, lines):
            sections.append(Section(title, [Bullets(items)]))
    waiting = (
        (rating, Reference.of(name).part, f"{quantity.title}: give {Reference.of(needs[0]).name}")
        for rating in ratings
        for name, needs in rating.not_run.items()
        if (quantity := rating.rule_set.quantity(name))
    )
    if items := _grouped(ratings, waiting):
        sections.append(Section("Further checks, not run", [Bullets(items)]))
    if items := [
        [Strong(f"{rating.rule_set.title}: "), _unused(rating)] for rating in ratings if rating.unused
    ]:
        lead = Paragraph(
            "The design gives these values, but they change no utilisation under the rule set.", small=True
        )
        sections.append(Section("Inputs not used", [lead, Bullets(items)]))
    return sections


def _unused(rating: Rating) -> Text:
    """Return the keys, without their part where no part's value is used."""

    def key(name: str) -> str:
        bare = Reference.of(name).name
        return bare if {*rating.rule_set.full_names(bare)} <= {*rating.unused} else name

    return joined(map(Code, dict.fromkeys(map(key, rating.unused))), ", ")


def _cited(text: str, clause: str) -> str:
    return f"{clause}: {text}" if clause else text
