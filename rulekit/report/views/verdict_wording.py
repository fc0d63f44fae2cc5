"""How a verdict is qualified: by an estimate, a lower bound, or the stand-ins that it rests on."""

from collections.abc import Iterable, Iterator, Sequence

from rulekit.approval.alternatives import alternative_groups, counted
from rulekit.approval.verdicts import Verdict
from rulekit.evaluate.checks import Check, Estimate
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Status
from rulekit.report.document import Num, Text
from rulekit.report.views import common
from rulekit.report.wording import Wording

say = Wording("rating")
NO_VERDICT = "An estimate is not a verdict: the society decides."


def estimate_figure(estimate: Estimate) -> Text:
    figure = Num(estimate.utilisation, common.utilisation_digits(estimate.utilisation))
    return say("estimate_figure", figure=figure, indicative=estimate.indicative)


def labelled_figure(check: Check, rules: str = "") -> Text:
    """Return the utilisation, or where there is none the estimate with its label."""
    if check.utilisation is None and check.estimate:
        return estimate_figure(check.estimate)
    return common.utilisation(check, rules)


def basis_sentence(bases: Iterable[str]) -> str:
    """Return what the estimates use, each basis once; nothing if there is no estimate."""
    each = dict.fromkeys(piece for basis in bases for piece in basis.split("; ") if piece)
    return say.plain("estimate_basis", bases="; ".join(each)) if each else ""


def break_even_sentence(title: str, check: Check, rating: Rating) -> Text:
    """Return how wrong the stand-ins would have to be to change the verdict of the check with this title."""
    words = break_even_words(check, rating)
    return words and say("break_even_sentence", check=title, words=words)


def break_even_words(check: Check, rating: Rating) -> str:
    if check.break_even is None:
        return ""
    change = 100 * abs(check.break_even - 1)
    return say.plain(
        "break_even",
        status=check.status,
        rules=rating.rule_set.manifest.name,
        at_least=check.lower_bound,
        size="" if change < 0.05 else f"{change:.1f}" if change < 100 else f"{change:.0f}",
        lower=check.status == Status.FAIL or (check.status != Status.PASS and check.break_even < 1),
    )


def stand_ins_varied(ratings: Sequence[Rating]) -> Text:
    """Return how many of the stand-ins behind these ratings under one rule set have other readings."""
    stand_ins = {item.name: item for rating in ratings for item in rating.stand_ins}
    varied = sum(bool(item.open_readings) for item in stand_ins.values())
    return say("stand_ins_varied", total=len(stand_ins), varied=varied) if stand_ins else ""


def alternative_sentences(verdicts: Sequence[Verdict]) -> Iterator[Text]:
    """Yield which of a society's alternative rule sets counts."""
    for group, best in zip(alternative_groups(verdicts), counted(verdicts), strict=True):
        if len(group) > 1:
            titles = [verdicts[place].rule_set.title for place in group]
            yield say("alternatives", rules=titles, counted=best.rule_set.title)
