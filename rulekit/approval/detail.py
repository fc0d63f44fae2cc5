"""Chooses the modes of each mesh whose working a report shows in full."""

from collections.abc import Iterator, Sequence

from rulekit.approval.verdicts import Verdict, worst
from rulekit.evaluate.value import Status


def members_in_detail(verdicts: Sequence[Verdict]) -> list[int]:
    """Return the places of the members that govern their mesh, or that have a finding which those lack."""
    members = [member for member, _ in verdicts[0].members]
    chosen: set[int] = set()
    for mesh in dict.fromkeys(member.mesh for member in members):
        places = [place for place, member in enumerate(members) if member.mesh == mesh]
        governing = (_governing(verdict, places) for verdict in verdicts)
        shown = {place for place in governing if place is not None} or {places[0]}
        seen = {finding for place in shown for finding in _findings(verdicts, place)}
        for place in places:
            if unseen := set(_findings(verdicts, place)) - seen:
                shown.add(place)
                seen |= unseen
        chosen |= shown
    return sorted(chosen)


def _governing(verdict: Verdict, places: Sequence[int]) -> int | None:
    margins = {place: verdict.of_members([place]).leading for place in places}
    highest = worst(margins.values())
    return next((place for place, margin in margins.items() if highest and margin is highest), None)


def _findings(verdicts: Sequence[Verdict], place: int) -> Iterator[tuple[object, ...]]:
    for rules, verdict in enumerate(verdicts):
        _, rating = verdict.members[place]
        for check in rating.checks.values():
            if check.status != Status.PASS:
                yield rules, check.name, check.status, check.clause
        for note in rating.notes:
            if note.kind in ("warn", "agree"):
                # The figures that close a clause's message differ from mode to mode.
                yield rules, note.kind, note.name, note.message
