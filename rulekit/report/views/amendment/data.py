"""The JSON form of an amendment paper."""

import math
from dataclasses import asdict

from rulekit.amendment.calibration import Calibration
from rulekit.amendment.classing import ClassedChange, basis_of, scope_of
from rulekit.amendment.conformity import Conformity, Shortfall
from rulekit.amendment.impact import Impact
from rulekit.compare.as_json import row_json
from rulekit.compare.result import Difference
from rulekit.formula.text import canonical_text
from rulekit.report.views.amendment.changes import reasons
from rulekit.report.views.amendment.impact import percentiles
from rulekit.report.views.amendment.links import links_data
from rulekit.review.amendment import Assessment
from rulekit.review.lint.finding import Finding

Data = dict[str, object]


def paper_data(assessment: Assessment, impact: Impact | None, calibration: Calibration | None) -> Data:
    amended, lint = assessment.amended, assessment.lint
    return {
        "rules": amended.result.ref,
        "amends": amended.base.ref,
        "draft": amended.result.manifest.draft,
        "in_force": amended.in_force or None,
        "class": str(assessment.effect),
        "basis": basis_of(assessment.changes),
        "scope": scope_of(assessment.changes),
        "changes": [_change(change) for change in assessment.changes],
        "outdated": [str(notice) for notice in amended.outdated],
        "conflicts": [
            {
                "quantity": conflict.entry.id,
                "clause": conflict.entry.clause.clause,
                "drafts": list(conflict.drafts),
            }
            for conflict in assessment.conflicts
        ],
        "conformity": assessment.conformity and _conformity(assessment.conformity),
        "lint": {"new": list(map(_finding, lint.new)), "cleared": list(map(_finding, lint.cleared))},
        "links": assessment.links
        and dict(zip(("before", "after"), map(links_data, assessment.links), strict=True)),
        "impact": impact and impact_data(impact),
        "calibration": calibration and _calibration(calibration),
    }


def _witness(difference: Difference, sides: tuple[str, str]) -> Data:
    witness = difference.witness
    return {
        "name": witness.name,
        "inputs": dict(witness.inputs),
        sides[0]: witness.left,
        sides[1]: witness.right,
    }


def _change(change: ClassedChange) -> Data:
    clause = change.clause
    differences = (
        difference for row in change.rows for difference in (*row.differences, *row.gaps, *row.beyond)
    )
    return {
        "quantity": clause.entry.id,
        "old_clause": clause.old and clause.old.label,
        "new_clause": clause.new and clause.new.label,
        "changed": list(clause.aspects),
        "class": str(change.effect),
        "basis": change.basis,
        "scope": change.scope,
        "declared_editorial": change.is_declared_editorial,
        "unreachable": [
            {"where": found.branch.when and canonical_text(found.branch.when), "cause": found.cause}
            for found in change.unreachable
        ],
        "rows": [row_json(row) for row in (change.comparison.rows if change.comparison else ())],
        "reason": reasons(change),
        "witnesses": [_witness(difference, ("old", "new")) for difference in differences],
        "downstream": [definition.name for definition in change.downstream],
    }


def _conformity(conformity: Conformity) -> Data:
    return {"minimum": conformity.minimum.ref, "shortfalls": list(map(_shortfall, conformity.shortfalls))}


def _shortfall(shortfall: Shortfall) -> Data:
    return {
        "quantity": shortfall.name,
        "clause": shortfall.own and shortfall.own.label,
        "below": shortfall.required.label,
        "origin": shortfall.origin,
        "established": shortfall.established,
        "note": shortfall.note,
        "witness": shortfall.difference and _witness(shortfall.difference, ("minimum", "value")),
    }


def _finding(finding: Finding) -> Data:
    return {
        "clause": finding.clause,
        "quantity": finding.quantity,
        "kind": finding.kind,
        "message": finding.message,
    }


def _number(value: float) -> float | None:
    return None if math.isnan(value) else float(value)


def impact_data(impact: Impact, with_inputs: bool = False) -> Data:
    fleet = impact.fleet
    designs = [
        {
            "name": name,
            "old": {"status": str(impact.old.status[row]), "permitted": _number(impact.old.permitted[row])},
            "new": {"status": str(impact.new.status[row]), "permitted": _number(impact.new.permitted[row])},
            "change": _number(impact.change[row]),
            "indicative": bool(impact.indicative[row]),
            "estimated": bool(impact.estimated[row]),
            "touched": bool(impact.touched[row]),
            "kinds": [kind for kind, rows in impact.kinds.items() if rows[row]],
            "groups": {group: impact.word(group, row) for group in impact.group_names},
            **({"inputs": fleet.design(row)} if with_inputs else {}),
        }
        for row, name in enumerate(fleet.names)
        if impact.rated[row]
    ]
    return {
        "fleet": fleet.source,
        "synthetic": fleet.is_synthetic,
        "seed": fleet.seed,
        "summary": asdict(impact.summary()),
        "verdicts": [{"old": old, "new": new, "designs": count} for old, new, count in impact.transitions],
        "percentiles": {str(level): value for level, value in percentiles(impact).items()},
        "groups": {
            name: {word: asdict(summary) for word, summary in impact.groups(name).items()}
            for name in impact.group_names
        },
        "kinds": {kind: asdict(impact.summary(rows)) for kind, rows in impact.kinds.items()},
        "reach": [
            {
                "quantity": reach.change.entry.id,
                "clause": reach.change.entry.label,
                "reach_clause": int(reach.clause.sum()),
                "reach_case": int(reach.case.sum()),
                "touched": int(reach.touched.sum()),
            }
            for reach in impact.reach
        ],
        "aimed": impact.aimed and impact_data(impact.aimed, with_inputs=True),
        "no_design_found": [change.entry.id for change in impact.missed],
        "not_rated": impact.not_rated,
        "warnings": list(fleet.warnings),
        "designs": designs,
    }


def _calibration(calibration: Calibration) -> Data:
    return {
        "quantity": calibration.definition.name,
        "written": float(calibration.written),
        "value": calibration.value,
        "wanted": calibration.wanted,
        "summary": asdict(calibration.impact.summary()),
    }
