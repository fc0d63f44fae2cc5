"""What rating many designs came to."""

from collections.abc import Sequence

from rulekit.evaluate.value import Status
from rulekit.library.ruleset import RuleSet
from rulekit.report import glossary
from rulekit.report.document import (
    Badge,
    Block,
    Bullets,
    Column,
    Document,
    Muted,
    Num,
    Paragraph,
    Row,
    Section,
    Table,
    Text,
)
from rulekit.report.results.summary import ESTIMATED, INDICATIVE, RowVerdict, Shown, Summary
from rulekit.report.views.common import (
    DISCLAIMER,
    FOOTER,
    citation,
    picked_readings,
    status_badges,
    utilisation_digits,
)
from rulekit.report.wording import Wording
from rulekit.version import __version__

_COUNTED = (
    Status.PASS,
    Status.DEPENDS,
    Status.FAIL,
    Status.REFER,
    Status.MISSING_INPUT,
    Status.NOT_APPLICABLE,
    INDICATIVE,
    ESTIMATED,
)
say = Wording("batch")
_LABELS = {INDICATIVE: "count_indicative", ESTIMATED: "count_estimated"}


def batch_document(title: str, summary: Summary, rule_sets: Sequence[RuleSet], with_rows: bool) -> Document:
    blocks: list[Block] = []
    if with_rows:
        columns = ["Design", *(rule_set.name for rule_set in rule_sets)]
        blocks.append(Table(columns, [_row(shown, rule_sets) for shown in summary.rows]))
        blocks.append(
            Paragraph(say("more", shown=len(summary.rows) if summary.size > len(summary.rows) else 0))
        )
    blocks = glossary.explained([*blocks, _counts(summary, rule_sets)])
    if warnings := _warnings(summary):
        blocks.append(Bullets(warnings))
    if summary.assumed:
        blocks.append(Section(say.plain("assumed"), [Bullets(sorted(summary.assumed))]))
    return Document(title, blocks, subtitle=_total(summary))


def about(summary: Summary, rule_sets: Sequence[RuleSet]) -> list[tuple[str, str]]:
    """Return the labels and texts of the sheet beside the results."""
    rows = [("Designs", _total(summary))]
    for index, rule_set in enumerate(rule_sets):
        counts = [(word, summary.counts[index, word]) for word in _COUNTED]
        rows.append((rule_set.name, "; ".join(f"{word} {count:,}" for word, count in counts if count)))
    rows += [("Warning", text) for text in _warnings(summary)]
    rows += [
        ("RULES.CHECK", say.plain("about_check")),
        ("lowest, highest", say.plain("about_span")),
        *((word, glossary.meaning(word)) for word in ("depends", "refer")),
        ("estimate", say.plain("about_estimate", meaning=glossary.meaning("estimate"))),
        (
            "indicative",
            say.plain(
                "about_indicative",
                indicative=glossary.meaning("indicative"),
                stand_in=glossary.meaning("stand-in"),
            ),
        ),
    ]
    assumed = enumerate(sorted(summary.assumed))
    rows += [("" if index else say.plain("assumed"), text) for index, text in assumed]
    for rule_set in rule_sets:
        picked = picked_readings(rule_set)
        facts = [f"{citation(rule_set)}.", rule_set.manifest.note, picked and f"Readings picked: {picked}."]
        facts.append(f"{rule_set.ref}, fingerprint {rule_set.fingerprint}")
        rows.append((rule_set.title, " ".join(filter(None, facts))))
    return [*rows, ("Tool", f"rulekit {__version__}"), ("Please note", f"{FOOTER} {DISCLAIMER}")]


def _designs(count: int) -> str:
    return say.plain("designs", count=f"{count:,}")


def _total(summary: Summary) -> str:
    return say.plain(
        "total", designs=_designs(summary.size - summary.bad), bad=summary.bad and f"{summary.bad:,}"
    )


def _warnings(summary: Summary) -> list[str]:
    unusual = (
        say.plain("in_designs", designs=_designs(count), warning=text)
        for text, count in summary.unusual.items()
    )
    unused = (
        say.plain("unused", rules=rules, columns=keys)
        for rules, keys in summary.unused_by_rules.items()
        if keys
    )
    return [*summary.warnings, *unusual, *unused]


def _counts(summary: Summary, rule_sets: Sequence[RuleSet]) -> Table:
    indexes = range(len(rule_sets))
    rows = [
        Row([label, *(f"{summary.counts[index, word]:,}" for index in indexes)])
        for word in _COUNTED
        if any(summary.counts[index, word] for index in indexes)
        for label in [say(_LABELS[word]) if word in _LABELS else Badge(str(word))]
    ]
    return Table(["Designs", *(Column(rule_set.name, align="right") for rule_set in rule_sets)], rows)


def _row(shown: Shown, rule_sets: Sequence[RuleSet]) -> Row:
    name = shown.name or f"line {shown.line}"
    return Row([name, *map(_verdict, shown.verdicts, rule_sets)])


def _verdict(verdict: RowVerdict, rule_set: RuleSet) -> Text:
    """Return a verdict with the check that governs it, as a single rating picks that check."""
    badges, found = status_badges(verdict.status, verdict.indicative), verdict.utilisations
    if verdict.estimates and verdict.status == Status.REFER:
        figures = {name: found[name] for name in found if rule_set.load_exponent(name)} | verdict.estimates
        leading = max(figures, key=figures.__getitem__)
        return [badges, _figure("estimate " * (leading in verdict.estimates), figures[leading], leading)]
    loaded = [name for name in found if rule_set.load_exponent(name)]
    governing = max(verdict.failed or loaded or found, key=found.__getitem__, default="")
    if not governing or verdict.status in (Status.REFER, Status.MISSING_INPUT):
        return badges
    return [badges, _figure("at least " * (governing in verdict.lower_bounds), found[governing], governing)]


def _figure(label: str, utilisation: float, check: str) -> Text:
    return [f" {label}", Num(utilisation, utilisation_digits(utilisation)), " ", Muted(check)]
