"""Rule sets between which a society lets the applicant choose."""

from collections.abc import Sequence

from rulekit.approval.verdicts import Verdict
from rulekit.evaluate.value import Status


def alternative_groups(verdicts: Sequence[Verdict]) -> list[list[int]]:
    """Return the places of the verdicts, with a rule set and its alternatives in one group.

    A rule set that is not meant for the whole design is no alternative to one that is.
    """
    ids = [verdict.rule_set.manifest.id for verdict in verdicts]
    groups: dict[int, list[int]] = {}
    for place, verdict in enumerate(verdicts):
        main = verdict.rule_set.manifest.alternative_to
        groups.setdefault(ids.index(main) if main in ids else place, []).append(place)
    return [[place for place in group if _covers(verdicts[place])] or group for group in groups.values()]


def _covers(verdict: Verdict) -> bool:
    return verdict.is_in_scope and verdict.status != Status.NOT_APPLICABLE


def counted(verdicts: Sequence[Verdict]) -> list[Verdict]:
    """Return the verdicts that decide the whole: the best of each group of alternatives."""
    return [_best([verdicts[place] for place in group]) for group in alternative_groups(verdicts)]


def _best(verdicts: Sequence[Verdict]) -> Verdict:
    """Return the verdict that is nearest to a pass."""

    def distance(verdict: Verdict) -> tuple[int, float]:
        leading = verdict.leading
        return list(Status).index(verdict.status), (leading and leading.check.figure) or 0.0

    return min(verdicts, key=distance)
