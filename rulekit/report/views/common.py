"""Pieces that every report uses: figures, labels, badges and provenance."""

from collections.abc import Iterable, Sequence

from rulekit.design.model import Design
from rulekit.evaluate.checks import Check
from rulekit.formula.reference import Reference
from rulekit.library.amendment.entries import AmendedEntry
from rulekit.library.evidence import Evidence
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry
from rulekit.library.vocabulary import Quantity, Scalar
from rulekit.report import glossary
from rulekit.report.document import Badge, Code, Column, Facts, Num, Section, Strong, Sym, Text
from rulekit.report.prose import joined
from rulekit.report.wording import Wording
from rulekit.version import __version__

FOOTER = "A calculation by rulekit. It is not a society's approval."
DISCLAIMER = (
    "The bundled rules are model-transcribed: an AI model transcribed them from copies of the texts. "
    "No society has checked or endorsed them, and the published rules govern. A result marked indicative is "
    "based on a stand-in: a substitute formula for text that is unreadable in our copy."
)
_RATING = Wording("rating")


def digits(number: float, significant: int = 4) -> str:
    """Write a number to so many figures, with no exponent for a size that an engineer would write out."""
    if 10 ** (significant - 1) <= abs(number) < 1e9:
        return f"{number:.0f}"
    return f"{number:#.{significant}g}" if number else "0"


def plain_digits(number: float, significant: int = 6) -> str:
    """Write a number without trailing zeros, as an input would be typed."""
    text = digits(number, significant)
    return text.rstrip("0").rstrip(".") if "." in text and "e" not in text else text


def utilisation_digits(utilisation: float) -> str:
    """Write a utilisation, with enough places that a failure never shows as 1.000."""
    texts = (f"{utilisation:.{places}f}" for places in range(3, 10))
    return next((text for text in texts if (float(text) > 1) == (utilisation > 1)), "1.000")


def utilisation(check: Check, rules: str = "") -> Text:
    if check.utilisation is None:
        return ""
    digits = utilisation_digits(check.utilisation)
    figure = Num(check.utilisation, digits, key=rules and f"{rules}:{check.name}")
    return ["at least ", figure] if check.lower_bound else figure


def status_badges(status: str, indicative: bool) -> Text:
    return [Badge(str(status)), " ", Badge("indicative")] if indicative else Badge(str(status))


def evidence_badge(evidence: Evidence) -> Badge:
    return Badge(str(evidence))


def led_by(title: str, *sentences: Text) -> Text:
    """Return sentences under the name of the rule set or the part that they are about."""
    return [Strong(f"{title}: "), *joined(sentences, " ")]


def figure_columns(*headers: str) -> list[Column]:
    return [Column(header, align="right") for header in headers]


def supplied_text(value: Scalar, unit: str = "") -> Text:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value.replace("_", " ") if isinstance(value, str) else Num(value, plain_digits(value, 9), unit)


def short_clause(entry: Entry) -> str:
    """Return a clause's number, or the society's own clause where that refers on to a standard."""
    return entry.via if entry.via and not isinstance(entry, AmendedEntry) else entry.label


def comment_keys(entry: Entry) -> tuple[str, ...]:
    """Return the names by which a study's commentary may speak of a clause."""
    return tuple(dict.fromkeys((entry.id, entry.clause.clause, short_clause(entry))))


def reason_heading(evidence: Evidence) -> str:
    """Return the heading of a clause's reason. The evidence `given` marks the user's own draft."""
    return "Draft: " if evidence == Evidence.GIVEN else f"{evidence.capitalize()}: "


def titled(name: str, quantity: Quantity | None) -> str:
    """Return a quantity's title, followed by the part where the name has one."""
    part, bare, load_case = Reference.of(name)
    title = quantity.title if quantity else bare
    return ", ".join(filter(None, (title, part, f"load case {load_case}" if load_case else "")))


def symbol(name: str, quantity: Quantity | None) -> Sym:
    return Sym((quantity.symbol if quantity else "") or Reference.of(name).name)


def citation(rule_set: RuleSet) -> str:
    manifest = rule_set.manifest
    # The society must not read as the draft's author.
    lead, colon, document = manifest.document.partition(": ") if manifest.draft else ("", "", "")
    parts = (manifest.society, document or manifest.document, manifest.edition_title)
    return (lead + colon if colon else "") + ", ".join(filter(None, parts))


def picked_readings(rule_set: RuleSet) -> str:
    return ", ".join(f"{name}={item.reading}" for name, item in rule_set.definitions.items() if item.reading)


def provenance(rule_sets: Iterable[RuleSet], designs: Iterable[Design] = ()) -> list[tuple[Text, Text]]:
    """Return what a reader needs to reproduce the report."""
    rows: list[tuple[Text, Text]] = [("Tool", f"rulekit {__version__}")]
    rows += [(design.name, ["Fingerprint of the inputs ", Code(design.fingerprint)]) for design in designs]
    for rule_set in rule_sets:
        picked = picked_readings(rule_set)
        about = [citation(rule_set) + ".", rule_set.manifest.note, picked and f"Readings picked: {picked}."]
        identity: Text = [Code(rule_set.ref), ", fingerprint ", Code(rule_set.fingerprint)]
        rows.append((rule_set.title, [" ".join(filter(None, about)), "\n", identity]))
    return rows


def design_details(design: Design) -> list[tuple[Text, Text]]:
    details: list[tuple[Text, Text]] = [
        (key.replace("_", " ").capitalize(), text) for key, text in design.details.items()
    ]
    return [*details, ("Design", _RATING("example"))] if design.example else details


def evidence_key(levels: Sequence[Evidence] = tuple(Evidence)) -> Section:
    rows = [(evidence_badge(level), glossary.meaning(level)) for level in levels]
    return Section("What the evidence labels mean", [Facts(rows)], anchor="evidence", in_terminal=False)


def percent(share: float) -> str:
    """Return the size of a share, to two figures and without its sign."""
    size = 100 * abs(share)
    places = (
        0
        if size >= 9.95
        else 1
        if size >= 0.095
        else len(f"{size:.12f}") - len(f"{size:.12f}".lstrip("0.")) - 1
    )
    text = f"{size:.{places}f}" if size >= 1e-9 else f"{size:.1e}"
    return f"{text.rstrip('0').rstrip('.') if places and size >= 1e-9 else text}\u00a0%"


def signed_percent_text(share: float) -> str:
    """Write a change in per cent. A change that is not nil never shows as 0."""
    if not share:
        return "0\N{NO-BREAK SPACE}%"
    text = f"{100 * share:+.2f}" if abs(share) >= 5e-5 else f"{100 * share:+.4f}"
    return f"{text}\N{NO-BREAK SPACE}%".replace("-", "−")


def signed_percent(share: float | None) -> Text:
    return "" if share is None else Num(100 * share, signed_percent_text(share).split()[0])
