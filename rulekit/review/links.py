"""Checks the links from a rule set's clauses to those that they implement. Nothing here writes."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, get_args

from rulekit.amendment.changes import ClauseChange, paired
from rulekit.amendment.classing import is_same_mathematics
from rulekit.compare.shortfalls import implemented_by
from rulekit.files.errors import InputError
from rulekit.library.amendment import fingerprints
from rulekit.library.amendment.entries import is_basis, name_of
from rulekit.library.amendment.transcriptions import link_tracks
from rulekit.library.catalogue import load_rules
from rulekit.library.ruleset import RuleSet
from rulekit.library.source import Entry, read_manifest
from rulekit.review.links_file import Link, read_links

Facet = Literal["mathematics", "wording", "citations"]
LinkStatus = Literal["stale", "broken", "unstamped", "followed", "current"]
MEANINGS: dict[LinkStatus, str] = {
    "stale": "The target has changed since the link was accepted.",
    "broken": "One of the two clauses no longer exists.",
    "unstamped": "The two clauses are paired, but nobody has accepted the link.",
    "followed": "The target has changed, and the clause has changed in the same way.",
    "current": "The target is as it was when the link was accepted.",
}


@dataclass(frozen=True)
class LinkState:
    link: Link
    status: LinkStatus
    clause: Entry | None
    target: Entry | None
    now: Link | None = None  # the stamp that accepting would record
    changed: tuple[Facet, ...] = ()
    details: tuple[ClauseChange, ...] = ()  # where the edition that was accepted is still held


@dataclass(frozen=True)
class LinkCheck:
    rule_set: RuleSet
    target: RuleSet
    states: tuple[LinkState, ...]
    unlinked: tuple[Entry, ...]  # of the target

    @property
    def counts(self) -> dict[LinkStatus, int]:
        found = Counter(state.status for state in self.states)
        return {status: found[status] for status in MEANINGS}

    def having(self, *statuses: LinkStatus) -> list[LinkState]:
        return [state for status in statuses for state in self.states if state.status == status]


def document_id(rule_set: RuleSet) -> str:
    """Return the id of the document under any amendments."""
    return read_manifest(rule_set.source.folder).id


def record_beside(draft: Path) -> Path:
    return draft.with_name(f"{draft.stem}.links.yaml")


def check_links(rule_set: RuleSet, target: RuleSet | None = None, records: Sequence[Path] = ()) -> LinkCheck:
    """Check the links to `target`, or else to what the rule set implements.

    `records` override the rule set's own links.
    """
    target = target or implemented_by(rule_set)
    if target is None:
        raise InputError(f"{rule_set.title} implements no other rule set", fix="Name a target with --to")
    links = recorded_links(rule_set, target, records)
    linked = {link.clause for link in links}
    theirs = _by_id(target)
    links += [
        Link(clause=entry.id, implements=entry.id)
        for entry in _linkable(rule_set)
        if entry.id in theirs and entry.id not in linked
    ]
    states = tuple(_state(link, rule_set, target) for link in links)
    covered = {member.id for state in states if state.target for member in _group(state.target, target)}
    return LinkCheck(
        rule_set, target, states, tuple(member for member in _linkable(target) if member.id not in covered)
    )


def recorded_links(rule_set: RuleSet, target: RuleSet, records: Sequence[Path] = ()) -> list[Link]:
    paths = [*sorted((rule_set.source.folder / "links").glob("*.yaml")), *records]
    files, wanted = [read_links(path) for path in paths if path.exists()], document_id(target)
    ours, theirs = _present_ids(rule_set), _present_ids(target)
    links = (
        link.model_copy(
            update={
                "clause": ours.get(link.clause, link.clause),
                "implements": theirs.get(link.implements, link.implements),
            }
        )
        for file in files
        if file.target == wanted
        for link in file.links
    )
    return list({link.key: link for link in links}.values())


def _present_ids(rule_set: RuleSet) -> dict[str, str]:
    """Return the id of each clause that was known by its symbol before that was mapped to the vocabulary."""
    ids = _by_id(rule_set)
    return {symbol: name for symbol, name in rule_set.manifest.notation.items() if symbol not in ids}


def _by_id(rule_set: RuleSet) -> dict[str, Entry]:
    return {entry.id: entry for entry in rule_set.source.entries if not is_basis(entry)}


def _is_linkable(entry: Entry, rule_set: RuleSet) -> bool:
    clause = entry.clause
    if clause.defines or clause.check:
        return not rule_set.is_private(name_of(entry))
    return not clause.out_of_scope


def _linkable(rule_set: RuleSet) -> list[Entry]:
    return [
        candidate
        for candidate in _by_id(rule_set).values()
        if not candidate.via and _is_linkable(candidate, rule_set)
    ]


def _group(entry: Entry, rule_set: RuleSet) -> list[Entry]:
    """Return a clause with its private steps, or for a standard's clause those that refer to it."""
    if entry.via:
        return [
            candidate
            for candidate in _by_id(rule_set).values()
            if candidate.clause.refers_to and candidate.clause.clause == entry.via
        ]
    group = [entry]
    for member in group:
        definition = fingerprints.definition_of(member, rule_set)
        for name in sorted(definition.uses if definition else ()):
            used = rule_set.definitions[name].entry if name in rule_set.definitions else None
            if used and rule_set.is_private(name) and not used.manifest.shared and used not in group:
                group.append(used)
    return group


def _stamp(link: Link, entry: Entry, rule_set: RuleSet) -> Link:
    group = _group(entry, rule_set)
    return Link(
        clause=link.clause,
        implements=link.implements,
        edition=rule_set.manifest.edition or rule_set.name,
        mathematics=fingerprints.mathematics(group, rule_set),
        wording=fingerprints.wording(group),
        cites=fingerprints.citations(group),
    )


def _prints(link: Link) -> list[str]:
    """Return what a link records of each facet, in the order of `Facet`."""
    return [link.mathematics, link.wording, "|".join(sorted(set(link.cites)))]


def link_prints(rule_set: RuleSet) -> Iterator[tuple[Entry, list[str]]]:
    """Yield each clause of a rule set with what a link to it would record."""
    for entry in _by_id(rule_set).values():
        yield entry, _prints(_stamp(Link(clause=entry.id, implements=entry.id), entry, rule_set))


def _changed(old: Link, new: Link, entry: Entry, target: RuleSet) -> tuple[Facet, ...]:
    """Return the facets in which the target's text has changed. A better transcription is no change."""
    if _prints(old) == _prints(new):
        return ()
    tracks = link_tracks(entry, document_id(target))
    return tuple(
        facet
        for place, (facet, then, now) in enumerate(
            zip(get_args(Facet), _prints(old), _prints(new), strict=True)
        )
        if then != now
        and not any(
            state.link[place] == then for track in tracks if track[-1].link[place] == now for state in track
        )
    )


def _words(entry: Entry, rule_set: RuleSet) -> list[tuple[str, ...]]:
    return sorted(map(fingerprints.words_of, _group(entry, rule_set)))


def _state(link: Link, rule_set: RuleSet, target: RuleSet) -> LinkState:
    ours, theirs = _by_id(rule_set).get(link.clause), _by_id(target).get(link.implements)
    if ours is None or theirs is None:
        return LinkState(link, "broken", ours, theirs)
    state = LinkState(link, "unstamped", ours, theirs, now := _stamp(link, theirs, target))
    if not link.is_stamped:
        return state
    if not (changed := _changed(link, now, theirs, target)):
        return replace(state, status="current")
    own = _stamp(link, ours, rule_set)
    added, dropped = set(now.cites) - set(link.cites), set(link.cites) - set(now.cites)
    followed = (
        ("citations" not in changed or (added <= set(own.cites) and not dropped & set(own.cites)))
        and ("wording" not in changed or _words(ours, rule_set) == _words(theirs, target))
        and ("mathematics" not in changed or _has_followed(ours, theirs, rule_set, target))
    )
    details = tuple(_details(link, theirs, target))
    return replace(state, status="followed" if followed else "stale", changed=changed, details=details)


def _has_followed(ours: Entry, theirs: Entry, rule_set: RuleSet, target: RuleSet) -> bool:
    return name_of(ours) == name_of(theirs) and is_same_mathematics(target, rule_set, name_of(ours))


def _details(link: Link, entry: Entry, target: RuleSet) -> Iterable[ClauseChange]:
    try:
        then = load_rules(f"{target.source.folder}@{link.edition}")
    except InputError:
        return ()
    before = _by_id(then).get(link.implements)
    if before is None or _changed(link, _stamp(link, before, then), before, then):
        return ()
    ids = {member.id for member in (*_group(before, then), *_group(entry, target))}
    return (change for key, change in paired(then, target).items() if key in ids and change.aspects)
