"""Comparisons as plain data."""

from collections.abc import Sequence
from dataclasses import asdict

from rulekit.compare.ranking import Finding
from rulekit.compare.result import SIDES, Comparison, Difference, Effect, Row, Witness
from rulekit.compare.shortfalls import is_shown, shortfall_of
from rulekit.formula.text import canonical_text
from rulekit.library.evidence import weakest
from rulekit.library.ruleset import Definition
from rulekit.version import stamped


def comparisons_json(comparisons: Sequence[Comparison]) -> dict[str, object]:
    items = [
        {
            "left": comparison.left.name,
            "right": comparison.right.name,
            "rows": [row_json(row) for row in comparison.rows],
            "kinds": {kind: asdict(change) for kind, change in comparison.kinds.items()},
        }
        for comparison in comparisons
    ]
    return stamped({"comparisons": items})


def row_json(row: Row) -> dict[str, object]:
    return {
        "quantity": row.quantity,
        "verdict": str(row.verdict),
        "witness": row.witness and _witness(row.witness),
        "method": row.method,
        "adopted": row.adopted,
        "stricter": row.stricter,
        "basis": row.basis,
        "scope": row.scope,
        "ranges": {name: list(ends) for name, ends in row.ranges.items()},
        "readings": {side: dict(readings) for side, readings in row.readings.items()},
        "written_out": list(row.written_out),
        "left": _clause(row.left),
        "right": _clause(row.right),
        "differences": [_difference(difference) for difference in row.differences],
        "gaps": [_difference(difference) for difference in row.gaps],
        "beyond_ranges": [_difference(difference) for difference in row.beyond],
        "extremes": [_difference(extreme) for extreme in row.extremes],
        "upstream": list(row.upstream),
        "effect": row.effect and _effect(row.effect),
        "caveats": [
            {
                "kind": item.kind,
                "side": item.side,
                "name": item.name,
                "where": item.where and canonical_text(item.where),
            }
            for item in row.caveats
        ],
        "same_except": [canonical_text(case) for case in row.same_except],
    }


def _effect(effect: Effect) -> dict[str, object]:
    return {
        "typical": effect.typical,
        "largest": effect.largest,
        **asdict(effect),
        "touches": list(effect.touches),
    }


def finding_json(finding: Finding) -> dict[str, object]:
    left, right = (finding.entry(side) for side in SIDES)
    return {
        "number": finding.number,
        "key": finding.key,
        "rules": finding.comparison.right.name,
        "kind": finding.kind,
        "name": finding.name,
        "established": finding.established,
        "left": left and left.label,
        "right": right and right.label,
    }


def shortfalls_json(comparison: Comparison) -> list[dict[str, object]]:
    """Return where the right of a comparison can fall below its left, which is the minimum."""
    found = ((row, shortfall_of(row)) for row in comparison.rows if not comparison.on_own_scale)
    return [
        {
            "rules": comparison.right.name,
            "minimum": comparison.left.ref,
            "quantity": row.quantity,
            "established": is_shown(difference),
            "against_a_standard": difference.witness.outcomes[0].delegated,
        }
        for row, difference in found
        if difference
    ]


def _clause(definition: Definition | None) -> dict[str, str] | None:
    if definition is None:
        return None
    evidence = weakest(branch.evidence for branch in definition.branches)
    return {"clause": definition.entry.label, "evidence": str(evidence)}


def _difference(difference: Difference) -> dict[str, object]:
    return {
        "kind": difference.kind,
        "where": difference.where and canonical_text(difference.where),
        "throughout": not difference.partly,
        "stricter": difference.stricter,
        "size": difference.size,
        "size_is_exact": difference.exact,
        "size_is_in_designs": difference.in_designs,
        "established": difference.established,
        "left_to_agreement_by": difference.agreed,
        "witness": _witness(difference.witness),
    }


def _witness(witness: Witness) -> dict[str, object]:
    result: dict[str, object] = {
        "name": witness.name,
        "inputs": dict(witness.inputs),
        "left": witness.left,
        "right": witness.right,
    }
    for side, outcome in zip(("left", "right"), witness.outcomes, strict=True):
        if outcome.value is not None and outcome.strict_end is not None:
            result[f"{side}_range"] = sorted((outcome.value, outcome.strict_end))
    return result
