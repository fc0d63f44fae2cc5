"""Audits rule sets against the texts in a folder."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from rulekit.files.bundled import RULES
from rulekit.files.errors import InputError
from rulekit.library.catalogue import ALL, RulesLike, editions_of, load_rules
from rulekit.library.manifest import SourceText
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import MANIFEST, Entry
from rulekit.review.audit.accounting import Part, parts_of, sources_of, unaccounted
from rulekit.review.audit.claims import Claim, claims_of
from rulekit.review.audit.finding import AuditFinding, finding_at
from rulekit.review.audit.formulas import check_formulas
from rulekit.review.audit.numbers import Citations, is_found, number_findings
from rulekit.review.audit.pdf_copy import check_pdf
from rulekit.review.audit.texts import Copies, Text, sha256_of
from rulekit.review.folders import as_written, under_review


@dataclass(frozen=True)
class Unconfirmed:
    """A number of a printed or corrected formula that the text cannot vouch for, and need not."""

    entry: Entry
    number: str
    why: Literal["implied", "corrected", "cited from elsewhere", "not in the PDF's text"]


@dataclass(frozen=True)
class Audit:
    rule_set: RuleSet
    file: Path | None = None  # none where the folder has no copy of the text
    findings: tuple[AuditFinding, ...] = ()
    confirmed: int = 0  # numbers found in the lines that they cite
    unconfirmed: tuple[Unconfirmed, ...] = ()
    parts: tuple[Part, ...] = ()
    formulas: int = 0  # that are marked as printed
    proved: int = 0  # of those, equal to an equation in the lines that they cite
    is_pdf: bool = False

    @property
    def status(self) -> str:
        return "fail" if self.findings else "pass" if self.file else "not_audited"


def audit_sources(sources: str | Path, rules: Sequence[RulesLike] = ()) -> list[Audit]:
    """Audit rule sets against their texts in `sources`; a text may be absent unless its rule set is named."""
    copies = Copies(Path(sources))
    audits = [audit for name in under_review(rules, shared=False) for audit in _audits(name, copies)]
    absent = [audit.rule_set for audit in audits if not audit.file]
    if absent and ((rules and ALL not in rules) or len(absent) == len(audits)):
        wanted = [f"{name.name} ({name.manifest.text.file})" for name in absent if name.manifest.text]
        if not wanted:
            if absent[0].source.folder.parent == RULES:
                raise InputError(
                    f"{absent[0].name} cannot be audited, as rulekit holds no copy of its text",
                    fix="Check it against your own rule book with 'rulekit book'",
                )
            raise InputError(
                "the rule set names no text to audit against",
                file=absent[0].source.folder / MANIFEST,
                fix="Add 'text: {file: NAME, sha256: HASH}'",
            )
        raise InputError(
            f"holds no copy of the text of {', '.join(wanted)}",
            file=sources,
            fix="Add the copy that the line numbers count in; its SHA-256 is in the rule set's ruleset.yaml",
        )
    return audits


def _audits(rules: RulesLike, copies: Copies) -> Iterator[Audit]:
    """Audit a rule set, and without a named edition also each edition whose PDF is there."""
    rule_set = as_written(rules)
    editions = () if rule_set.manifest.amends else editions_of(rule_set)
    pdfs = {
        edition.id: text.path for edition in editions if edition.pdf and (text := copies.find(edition.pdf))
    }
    if own := pdfs.pop(rule_set.manifest.edition, None):
        yield _audit_by_pdf(rule_set, own)
        return
    yield _audit(rule_set, copies)
    for edition, path in pdfs.items() if "@" not in rule_set.name else ():
        other = load_rules(f"{rule_set.source.folder}@{edition}")
        yield _audit_by_pdf(replace(other, name=f"{rule_set.name}@{edition}"), path)


def _audit_by_pdf(rule_set: RuleSet, file: Path) -> Audit:
    found, excused, parts, findings = check_pdf(own_entries(rule_set), file)
    unconfirmed = {
        (entry.id, number): Unconfirmed(entry, number, "not in the PDF's text") for entry, number in excused
    }
    return Audit(
        rule_set,
        file,
        tuple(dict.fromkeys(findings)),
        found,
        tuple(unconfirmed.values()),
        tuple(parts),
        is_pdf=True,
    )


def _audit(rule_set: RuleSet, copies: Copies) -> Audit:
    wanted = rule_set.manifest.text
    if wanted and (text := copies.find(wanted)):
        return audit_against(rule_set, text, wanted)
    if wanted and (other := copies.namesake(wanted)):
        message = (
            f"{other.name} is not the copy that the rule files cite, so nothing was checked."
            f" Its SHA-256 is {sha256_of(other)}; they expect {wanted.sha256}."
        )
        return Audit(rule_set, other, (AuditFinding("text", message),))
    return Audit(rule_set)


def own_entries(rule_set: RuleSet) -> list[Entry]:
    return [entry for entry in rule_set.source.entries if not (entry.manifest.shared or entry.adoption)]


def audit_against(rule_set: RuleSet, text: Text, wanted: SourceText) -> Audit:
    entries = own_entries(rule_set)
    if beyond := [finding for entry in entries for finding in _beyond_the_text(entry, len(text.lines))]:
        return Audit(rule_set, text.path, tuple(beyond))
    by_entry = [claims_of(entry) for entry in entries]
    claims = [claim for group in by_entry for claim in group]
    citations = Citations(text.lines, claims)
    try:
        parts = parts_of(text.lines, wanted)
    except InputError as error:
        raise InputError(error.problem, file=rule_set.source.folder / MANIFEST, fix=error.fix) from None
    findings = [
        *(finding for group in by_entry for finding in number_findings(group, citations)),
        *(_left_out(part, text) for part in unaccounted(parts, entries)),
    ]
    proved, formulas, differences = check_formulas(rule_set, entries, text.path, text.lines)
    mistyped = {finding.quantity for finding in findings}  # a wrong number is said once
    findings += (finding for finding in differences if finding.quantity not in mistyped)
    if not parts:
        message = "No clause or table was found in the text. Give patterns for them under 'text: parts'."
        findings.append(AuditFinding("text", message))
    outcomes = [outcome for claim in claims if claim.is_copied for outcome in _outcomes(claim, citations)]
    unconfirmed = {(outcome.entry.id, outcome.number): outcome for outcome in outcomes if outcome}
    return Audit(
        rule_set,
        text.path,
        tuple(dict.fromkeys(findings)),
        outcomes.count(None),
        tuple(unconfirmed.values()),
        tuple(parts),
        formulas,
        proved,
    )


def _beyond_the_text(entry: Entry, length: int) -> Iterator[AuditFinding]:
    for source in sources_of(entry):
        cited = source.line_numbers
        if source.lines and not (cited and min(cited) > 0 and max(cited) <= length):
            yield finding_at(
                entry, (), "lines", f"Lines {source.lines} are not in the text, which has {length}."
            )


def _left_out(part: Part, text: Text) -> AuditFinding:
    how = "Cite its lines in an entry"
    if part.number:
        name = {"table": part.name, "equation": f"({part.number})"}.get(part.kind, part.number)
        how = f"Give it an entry, or add '{name}' to the 'also' of one that cites its lines"
    lines = f"{part.line}-{part.last_line}" if part.last_line > part.line else part.line
    message = f"{part.name} is not accounted for. {how}."
    return AuditFinding("unaccounted", message, part.number, "", f"{text.path.name}:{lines}")


def _outcomes(claim: Claim, citations: Citations) -> Iterator[Unconfirmed | None]:
    """Give None for each number that is confirmed, and nothing for a number that is a finding."""
    printed = citations.printed(claim.source)
    for number in claim.numbers:
        if is_found(number, printed):
            yield None
        elif number in claim.source.implied:
            yield Unconfirmed(claim.entry, number, "implied")
        elif claim.source.citation and not claim.source.lines:
            yield Unconfirmed(claim.entry, number, "cited from elsewhere")
        elif claim.evidence == "corrected":
            yield Unconfirmed(claim.entry, number, "corrected")
