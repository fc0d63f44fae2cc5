"""Numbers the findings of a comparison: by their effect on the load, then the provisions, then the rest."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from rulekit.compare.provisions import is_damaged, limits_of, own_entries
from rulekit.compare.result import (
    NOTABLE,
    SIDES,
    Comparison,
    Difference,
    Effect,
    Provision,
    Row,
    Side,
    Verdict,
)
from rulekit.compare.search.clause_pair import RuleSetPair
from rulekit.compare.side_by_side import RuleComparison
from rulekit.formula.reference import Reference
from rulekit.formula.tree import names
from rulekit.library.amendment.entries import is_basis
from rulekit.library.amendment.fingerprints import digest, fingerprint
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry

Group = Literal["notable", "doubtful", "provision", "minor", "unweighed"]
_GROUPS: tuple[Group, ...] = ("notable", "doubtful", "provision", "minor", "unweighed")
_KINDS = ("value", "scope", "check", "validity", "consent", "obligation", "standard")


@dataclass(frozen=True)
class Finding:
    """One difference between the baseline and another rule set."""

    kind: str  # one of `_KINDS`
    name: str  # the quantity, or the id of the clause
    comparison: Comparison
    key: str  # it names the difference from run to run, whichever rule set is the baseline
    row: Row | None = None
    provision: Provision | None = None
    number: int = 0  # shared with the same difference in other rule sets

    @property
    def effect(self) -> Effect | None:
        return self.row.effect if self.row and self.kind == "value" else None

    @property
    def gaps(self) -> list[Difference]:
        return [gap for gap in self.row.gaps if gap.established] if self.row else []

    @property
    def group(self) -> Group:
        if self.kind != "value":
            return "provision"
        if not self.effect or abs(self.effect.largest) <= NOTABLE:
            return "minor" if self.effect else "unweighed"
        return "notable" if self.established else "doubtful"

    @property
    def established(self) -> bool:
        if self.provision:
            return self.provision.established
        if self.kind == "check":  # what a damaged copy lacks, the book may have
            return not is_damaged(self.comparison.right if self.entry("left") else self.comparison.left)
        return self.kind != "value" or bool(
            self.row and self.row.verdict not in (Verdict.NOT_ESTABLISHED, Verdict.UNDECIDED)
        )

    @property
    def quantities(self) -> tuple[str, ...]:
        return self.provision.quantities or (self.name,) if self.provision else (self.name,)

    def entry(self, side: Side) -> Entry | None:
        rule_set = self.comparison.side(side)
        if self.provision:
            return own_entries(rule_set).get(self.name)
        return rule_set.definitions[self.name].entry if self.name in rule_set.definitions else None

    @property
    def stamp(self) -> str:
        """A fingerprint of the clauses on both sides, with the steps that each is worked out through."""
        pair, prints = RuleSetPair(self.comparison.left, self.comparison.right), []
        for side, clauses in zip(SIDES, (pair.left, pair.right), strict=True):
            entries = list(filter(None, [self.entry(side)]))
            if entries and self.row:
                entries = [
                    clause.entry for clause in clauses.closure(self.name) if not is_basis(clause.entry)
                ]
            levels = (entry.clause.obligation.level for entry in entries if entry.clause.obligation)
            prints.append(digest([fingerprint(entries, clauses.rule_set), *levels]))
        return digest(sorted(prints))


def findings_of(compared: RuleComparison) -> list[Finding]:
    """Return the findings in the order of their numbers."""
    found = [
        finding
        for pair in zip(
            compared.with_causes, compared.against_first, pair_keys(compared.rule_sets), strict=True
        )
        for finding in _findings(*pair)
    ]
    found.sort(key=_rank)
    numbers: dict[Hashable, int] = {}
    numbered = [
        replace(finding, number=numbers.setdefault(_likeness(finding), len(numbers) + 1)) for finding in found
    ]
    return sorted(numbered, key=lambda finding: finding.number)


def pair_keys(rule_sets: Sequence[RuleSet]) -> list[str]:
    """Return a key for each rule set with the first. A draft or an edition takes its base's if it can."""
    ids: list[str] = []
    for place, rule_set in enumerate(rule_sets):
        manifest = rule_set.manifest
        base = manifest.amends.partition("@")[0] if manifest.draft and manifest.amends else manifest.id
        ids.append(
            next(name for name in (base, rule_set.ref, f"{rule_set.ref}-{place}") if name not in ids[1:])
        )
    return ["/".join(sorted((ids[0], other))) for other in ids[1:]]


def _findings(whole: Comparison, asked: Comparison, pair: str) -> Iterator[Finding]:
    def finding(kind: str, name: str, row: Row | None = None, provision: Provision | None = None) -> Finding:
        return Finding(kind, name, whole, f"{pair}/{kind}/{name}", row, provision)

    causes = (whole[name] for row in asked.rows if row.outcome.is_same for name in row.upstream)
    is_current = not (whole.left.manifest.historical or whole.right.manifest.historical)
    for row in {row.quantity: row for row in (*asked.rows, *causes)}.values():
        if (
            row.differences
            or row.outcome == Verdict.UNDECIDED
            or any(item.kind == "value" for item in row.beyond)
        ):
            yield finding("value", row.quantity, row)
        if is_current and any(gap.established for gap in row.gaps):
            yield finding("validity", row.quantity, row)
        clause = row.left or row.right
        if is_current and clause and clause.role == "check" and not (row.left and row.right):
            yield finding("check", row.quantity, row)
    for item in asked.provisions:
        if not (item.kind == "consent" and _is_told_by_a_gap(whole, item.name)):
            yield finding(item.kind, item.name, provision=item)


def _is_told_by_a_gap(comparison: Comparison, name: str) -> bool:
    """Tell whether the side that asks for no consent gives no value at all in the case in question."""
    row = comparison.get(name)
    if not (row and row.left and row.right):
        return False
    for side, clause in zip(SIDES, (row.left, row.right), strict=True):
        asked = (bound.require for bound in clause.limits if bound.limit.then == "agree")
        deciding = {Reference.of(item.target).name for condition in asked for item in names(condition)}
        regions = (region for gap in row.gaps if gap.kind == f"only_{side}" for region in gap.regions)
        if any(Reference.of(item.target).name in deciding for region in regions for item in names(region)):
            return True
    return False


def _rank(finding: Finding) -> tuple[int, int, float, float]:
    effect = finding.effect
    sizes = (abs(effect.largest), abs(effect.unusual)) if effect else (0.0, 0.0)
    return _GROUPS.index(finding.group), _KINDS.index(finding.kind), -sizes[0], -sizes[1]


def _likeness(finding: Finding) -> Hashable:
    """Return what findings must have in common to share a number."""
    row, right = finding.row, finding.comparison.right
    said: object = finding.key
    if finding.kind == "check":
        return finding.key.rpartition("/")[0], bool(row and row.left)
    if row and finding.kind == "validity":
        said = [(gap.kind, gap.regions, gap.partly) for gap in finding.gaps]
    elif row and row.effect and row.effect.examples:
        said = row.effect, row.caveats, row.verdict, row.stricter
    elif finding.provision:
        own, entry = (finding.entry(side) for side in SIDES)
        if own and entry and finding.kind == "standard":
            is_undated = {name.partition(":")[0] for name in own.clause.cites} == set(entry.clause.cites)
            return finding.key.rpartition("/")[0] if is_undated else (own.clause.cites, entry.clause.cites)
        if (
            own
            and entry
            and own.clause.obligation
            and entry.clause.obligation
            and finding.kind == "obligation"
        ):
            return finding.key.rpartition("/")[0], own.clause.obligation.level, entry.clause.obligation.level
        limits = limits_of(entry, right, "scope" if finding.kind == "scope" else "consent")
        said = [bound.limit for bound in limits], entry and finding.kind == "scope" and entry.clause.summary
    return finding.kind, finding.name, finding.established, repr(said)
