"""The status of a decision, as it stands beside its finding."""

from collections.abc import Sequence

from rulekit.compare.decisions import Decision
from rulekit.compare.ranking import Finding
from rulekit.report.document import Badge, Text, Tone
from rulekit.report.prose import joined
from rulekit.report.views.comparison.context import Context

_TONES: dict[str, Tone] = {
    "open": "neutral",
    "intended": "good",
    "to be harmonised": "info",
    "reservation": "caution",
}


def status_badges(context: Context, decision: Decision) -> tuple[Text, ...]:
    status = Badge(context.label(f"status_{decision.status.replace(' ', '_')}"), _TONES[decision.status])
    return (status, " ", Badge(context.label("to_review"), "bad")) if decision.to_review else (status,)


def status_text(context: Context, findings: Sequence[Finding]) -> Text:
    """Return the status of the findings that share a number, naming the rule sets if it is not one."""
    if (register := context.register) is None:
        return ""
    statuses: dict[Text, list[Finding]] = {}
    for finding in findings:
        statuses.setdefault(status_badges(context, register.on(finding)), []).append(finding)
    if len(statuses) == 1:
        return next(iter(statuses))
    return joined([", ".join(context.others(alike)), ": ", badges] for badges, alike in statuses.items())
