"""How a dossier writes its limits, safety factors and verdicts."""

import math
from collections.abc import Sequence

from rulekit.approval.limits import LoadLimit
from rulekit.approval.naming import rounded_limit
from rulekit.approval.verdicts import Margin
from rulekit.evaluate.checks import Check
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Quantity, Scalar
from rulekit.report.document import Code, Muted, Num, Text
from rulekit.report.prose import joined
from rulekit.report.views import common
from rulekit.report.views.verdict_wording import labelled_figure
from rulekit.report.wording import Wording

say = Wording("dossier")
_NO_LOAD = Quantity(title="Load")


def keys_text(keys: Sequence[str]) -> Text:
    return joined(map(Code, keys), ", ")


def with_unit(title: str, unit: str) -> str:
    return f"{title} ({unit})" if unit else title


def load_of(rule_sets: Sequence[RuleSet]) -> Quantity:
    vocabulary = rule_sets[0].vocabulary
    return vocabulary.inputs.get(vocabulary.load, _NO_LOAD)


def limit_figure(value: float, unit: str = "", *, up: bool = False) -> Num:
    """Write a limit, rounded towards the side that passes."""
    shown = rounded_limit(value, up=up)
    return Num(shown, f"{shown:.10g}", unit)


def limit_or_none(limit: LoadLimit, unit: str = "") -> Text:
    if limit.value is None:
        return Muted(say("no_limit"))
    figure = limit_figure(limit.value, unit)
    return say("estimated_limit", limit=figure) if limit.basis else figure


def safety_figures(margin: Margin, with_keys: bool = True) -> Text:
    """Write the achieved and the required safety factor. A failure is never rounded up to a pass.

    A changed design's figures go without keys, which would open the derivation of the design as it is.
    """
    if not (safety := margin.safety):
        return ""
    required, achieved = safety
    rules = margin.rating.rule_set
    check, factor = (
        f"{rules.name}:{name}" if with_keys else "" for name in (margin.check.name, margin.safety_name)
    )
    needed = Num(
        required, f"{required:.2f}" if round(required, 2) == required else f"{required:g}", key=factor
    )
    return [
        Num(achieved, f"{math.floor(achieved * 100 + 1e-7) / 100:.2f}", key=check),
        Muted([" ", say("required", factor=needed)]),
    ]


def typed(value: Scalar) -> str:
    """Write a value as a design file takes it."""
    if isinstance(value, bool):
        return str(value).lower()
    return value if isinstance(value, str) else f"{value:.10g}"


def held_text(keys: Sequence[str], cause: str) -> Text:
    """Name the given values that do not follow a "remedy", a "sweep", or the load that `cause` names."""
    return say("held", keys=list(map(Code, keys)), cause=cause)


def verdict_figures(check: Check | None, status: str, indicative: bool) -> Text:
    return joined([labelled_figure(check) if check else "", common.status_badges(status, indicative)], " ")
