"""Goes on where the rule refers a check to the society: an estimate, or a failure that no value can mend."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from rulekit.evaluate.checks import PASS_LIMIT, Check, Estimate, judge_all
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.ranges_and_readings import at_strict_ends
from rulekit.evaluate.value import Note, Status, bases
from rulekit.library.ruleset import RuleSet

LOWER_BOUND = "The check fails even with the most favourable value, so its utilisation is a lower bound."
NOTES_OF_AN_ESTIMATE = ("assumed", "warn", "agree")


def with_estimates(checks: Mapping[str, Check], plain: Evaluation) -> tuple[dict[str, Check], list[Note]]:
    """Return the checks with their estimates and lower bounds, and the notes that those bring."""
    result, rule_set = dict(checks), plain.rule_set
    notes: list[Note] = []

    def judged(substituted: RuleSet, names: Sequence[str], kinds: Sequence[str]) -> dict[str, Check]:
        if substituted is rule_set or not names:
            return {}
        evaluation = plain.under(substituted)
        used = evaluation.used_by(*(evaluation[name] for name in names))
        notes.extend(note for value in used for note in value.notes if note.kind in kinds)
        return judge_all(evaluation, at_strict_ends(evaluation), names)

    referred = [name for name, check in checks.items() if check.status == Status.REFER]
    for name, check in judged(rule_set.estimating, referred, NOTES_OF_AN_ESTIMATE).items():
        if check.value and check.utilisation is not None and check.highest is not None:
            basis = "; ".join(bases(check.value))
            estimate = Estimate(check.utilisation, basis, check.highest, check.evidence, check.value)
            result[name] = replace(checks[name], estimate=estimate)
    # An estimate within the limit shows that some possible value passes.
    in_doubt = [name for name in referred if (figure := result[name].figure) is None or figure > PASS_LIMIT]
    for name, best in judged(rule_set.most_favourable, in_doubt, ["assumed"]).items():
        if best.status == Status.FAIL:
            reason = f"{checks[name].reason} {LOWER_BOUND}"
            result[name] = replace(best, reason=reason, estimate=result[name].estimate, lower_bound=True)
    return result, notes
