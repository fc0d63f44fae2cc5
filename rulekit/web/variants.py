"""Designs side by side: their verdicts, and the inputs in which they differ."""

from collections.abc import Sequence
from dataclasses import dataclass

from rulekit.approval.approval import Approval
from rulekit.approval.verdicts import Verdict
from rulekit.design.form_fields import Typed
from rulekit.library.ruleset import RuleSet
from rulekit.report.document import Cell, Column, Group, Muted, Row, Strong, Table, Text
from rulekit.report.prose import capital, joined
from rulekit.report.views import common
from rulekit.report.views.dossier.drawing import main_sizes
from rulekit.report.views.dossier.figures import safety_figures, verdict_figures
from rulekit.report.views.rating_notes import overrides_text
from rulekit.web.assembly_form import is_value
from rulekit.web.key_words import label_of, quantity_of, value_of

_CAPTION = "Every design is rated under the rule sets and readings of the open design."


@dataclass(frozen=True)
class Variant:
    typed: Typed
    approval: Approval | None
    problem: str = ""  # why it has no verdict


def shows_figure(verdict: Verdict) -> bool:
    """Tell whether the highest figure may stand for a verdict. With a check unrated, it may not govern."""
    leading = verdict.leading
    return bool(leading and (verdict.status in ("pass", "depends", "fail") or leading.check.estimate))


def sizes_of(approval: Approval) -> list[str]:
    """Return a line for each mesh with its main sizes."""
    lines = {
        member.mesh: main_sizes(rating.evaluation) for member, rating in approval.verdicts[0].members
    }.items()
    ratio = approval.assembly.ratio
    whole = [f"Overall ratio {common.plain_digits(ratio, 5)}"] if ratio and len(lines) > 1 else []
    return [*whole, *(capital(f"{mesh}: {sizes}" if mesh else sizes) for mesh, sizes in lines if sizes)]


def variants_table(variants: Sequence[Variant], rule_sets: Sequence[RuleSet]) -> Table:
    vocabulary = rule_sets[0].vocabulary
    rows: list[Row | Group] = [
        Row([Strong(rule_set.title), *(_verdict_cell(variant, rule_set) for variant in variants)])
        for rule_set in rule_sets
    ]
    sizes = (joined(sizes_of(variant.approval)) if variant.approval else "" for variant in variants)
    rows += [Row(["Sizes", *sizes]), Group("Inputs that differ")]
    for key in dict.fromkeys(key for variant in variants for key in variant.typed if is_value(key)):
        values = [variant.typed.get(key, "") for variant in variants]
        if len(set(values)) > 1 and key not in ("name", "example") and not key.startswith("reported."):
            quantity = quantity_of(key, vocabulary)
            unit = f" ({quantity.unit})" if quantity and quantity.unit else ""
            rows.append(Row([label_of(key, vocabulary) + unit, *(value_of(text) or "–" for text in values)]))
    names = (Column(variant.typed.get("name") or "Design", 1) for variant in variants)
    return Table([Column("", 0.8), *names], rows, _CAPTION, name="Variants")


def _verdict_cell(variant: Variant, rule_set: RuleSet) -> Cell:
    verdicts = variant.approval.verdicts if variant.approval else ()
    verdict = next((found for found in verdicts if found.rule_set.name == rule_set.name), None)
    if not verdict:
        return Cell(f"No verdict. {variant.problem}")
    margin = verdict.leading if shows_figure(verdict) else None
    lines: list[Text] = [
        verdict_figures(margin.check if margin else None, verdict.status, verdict.indicative)
    ]
    if margin:
        safety = safety_figures(margin, with_keys=False)
        lines += [Muted(capital(margin.place.title)), safety and ["Safety factor ", safety]]
    given = overrides_text([rating for _, rating in verdict.members])
    return Cell(joined([*lines, given and ["It ", given]]), highlight=verdict.status == "fail")
