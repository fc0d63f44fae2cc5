"""How a verdict is qualified: by an estimate, a lower bound, or the stand-ins that it rests on."""

from collections.abc import Iterable, Sequence

from rulekit.evaluate.checks import Check, Estimate
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Status
from rulekit.report.document import Num, Text
from rulekit.report.views import common

NO_VERDICT = "An estimate is not a verdict: the society decides."


def estimate_figure(estimate: Estimate) -> Text:
    label = "indicative estimate " if estimate.indicative else "estimate "
    return [label, Num(estimate.utilisation, common.utilisation_digits(estimate.utilisation))]


def labelled_figure(check: Check, rules: str = "") -> Text:
    """Return the utilisation, or where there is none the estimate with its label."""
    if check.utilisation is None and check.estimate:
        return estimate_figure(check.estimate)
    return common.utilisation(check, rules)


def basis_sentence(bases: Iterable[str]) -> str:
    """Return what the estimates use, each basis once; nothing if there is no estimate."""
    each = dict.fromkeys(piece for basis in bases for piece in basis.split("; ") if piece)
    return f"The estimate uses {'; '.join(each)}." if each else ""


def break_even_words(check: Check, rating: Rating) -> str:
    """Return how wrong the stand-ins would have to be to turn a verdict, to follow the check's name."""
    if check.break_even is None:
        return ""
    change = 100 * abs(check.break_even - 1)
    size = "under 0.1" if change < 0.05 else f"{change:.1f}" if change < 100 else f"{change:.0f}"
    size = f"at least {size}" if check.lower_bound else size
    real = f"{rating.rule_set.manifest.name}'s real formulas give {size} %"
    if check.status == Status.FAIL:
        return f"fails unless {real} less"
    if check.status == Status.PASS:
        return f"passes unless {real} more"
    return f"reaches a utilisation of 1 if {real} {'less' if check.break_even < 1 else 'more'}"


def stand_ins_varied(ratings: Sequence[Rating]) -> str:
    """Return how many of the stand-ins behind these ratings under one rule set have other readings."""
    stand_ins = {item.name: item for rating in ratings for item in rating.stand_ins}
    total, varied = len(stand_ins), sum(bool(item.open_readings) for item in stand_ins.values())
    if total < 2:
        return (
            f"{'Other readings were' if varied else 'No other reading was'} tried for the stand-in." * total
        )
    return f"Other readings were tried for {varied or 'none'} of the {total} stand-ins."
