"""An approval and a sweep as JSON."""

from collections.abc import Sequence
from dataclasses import asdict

from rulekit.approval.approval import Allowance, Approval, Difference, OtherMethod
from rulekit.approval.attribution import Factor
from rulekit.approval.factors import Multiplier
from rulekit.approval.remedies import Remedy
from rulekit.approval.sweeps import Sweep, SweepResult
from rulekit.approval.verdicts import Margin, Verdict
from rulekit.design.members import Assembly, Member
from rulekit.formula.text import source_text
from rulekit.report.views.dossier.open_items import requirements_of
from rulekit.report.views.dossier.remedies import new_notes
from rulekit.report.views.rating_data import qualifiers
from rulekit.report.writers.content import plain

Data = dict[str, object]


def approval_data(approval: Approval) -> Data:
    assembly = approval.assembly
    attributions = [_attribution(differences) for differences in approval.differences]
    results = [
        {**_verdict(verdict), **_allowance(allowance), **_open(verdict), "attribution": attribution}
        for verdict, allowance, attribution in zip(
            approval.verdicts, approval.allowances, [{}, *attributions], strict=True
        )
    ]
    return {
        "design": {
            "name": assembly.name,
            "fingerprint": assembly.fingerprint,
            "assumed": list(assembly.assumptions),
        },
        **(assembly_data(assembly) if assembly.members[0].label else {}),
        "status": str(approval.status),
        "indicative": approval.indicative,
        "governing": _governing(approval.governing),
        **_allowance(approval.together),
        "held_given": approval.held_with_load,
        "counted": [verdict.rule_set.name for verdict in approval.counted],
        "results": results,
        "other_methods": list(map(_other_method, approval.other_methods)),
        "attribution": attributions[0] if attributions else {},
        "remedies": [_remedy(remedy, approval) for remedy in approval.remedies.found],
    }


def _other_method(other: OtherMethod) -> Data:
    limit = {"max_power": other.limit.value, "max_power_basis": other.limit.basis or None}
    return {"inputs": {other.key: other.method}, **_verdict(other.verdict), **limit}


def _name(member: Member, name: str) -> str:
    """Return a full name, which in a file of several members starts with its member's label."""
    return f"{member.label}: {name}" if member.label else name


def assembly_data(assembly: Assembly) -> Data:
    return {"not_rated": list(map(asdict, assembly.unrated)), "modes": list(map(asdict, assembly.modes))}


def place_data(member: Member) -> Data:
    """Return the mesh and the mode of a member; nothing for a plain design."""
    return {"mesh": member.mesh, "mode": member.mode or None} if member.label else {}


def verdict_headline(verdict: Verdict) -> Data:
    return {
        "rules": verdict.rule_set.name,
        "status": str(verdict.status),
        "indicative": verdict.indicative,
        "governing": _governing(verdict.governing),
    }


def _verdict(verdict: Verdict) -> Data:
    return {
        **verdict_headline(verdict),
        "missing": verdict.missing,
        "checks": {
            _name(margin.place.member, margin.check.name): _margin(margin) for margin in verdict.margins
        },
    }


def _governing(margin: Margin | None) -> Data | None:
    if margin is None:
        return None
    return {
        "rules": margin.place.rule_set.name,
        "check": _name(margin.place.member, margin.check.name),
        **_margin(margin),
    }


def _margin(margin: Margin) -> Data:
    check, (required, achieved) = margin.check, margin.safety or (None, None)
    return {
        "title": margin.place.title,
        **place_data(margin.place.member),
        "status": str(check.status),
        "utilisation": check.utilisation,
        "evidence": str(check.evidence),
        "indicative": check.indicative,
        "clause": check.clause,
        "required_safety": required,
        "achieved_safety": achieved,
        "reason": check.reason or None,
        **qualifiers(check),
    }


def _allowance(allowance: Allowance) -> Data:
    limit, place = allowance.limit, allowance.limit.place
    return {
        "max_power": limit.value,
        "power_limit": {
            "reason": limit.reason or None,
            "rules": place.rule_set.name if place else None,
            "check": _name(place.member, place.check) if place else None,
            **(place_data(place.member) if place else {}),
            "utilisation": limit.utilisation,
            "indicative": limit.indicative,
            "estimate": {"basis": limit.basis} if limit.basis else None,
            "basis": "default or picked readings, lenient end of each range",
            "passing": [list(span) for span in allowance.spans],
            "strictest": allowance.strict.value,
            "strength_only": allowance.strength.value,
        },
    }


def _open(verdict: Verdict) -> Data:
    def notes(*kinds: str) -> list[Data]:
        return [
            {"name": _name(member, note.name), "clause": note.clause, "message": note.text}
            for member, rating in verdict.members
            for note in rating.notes
            if note.kind in kinds
        ]

    rule_set = verdict.rule_set
    return {
        "fingerprint": rule_set.fingerprint,
        "picked_readings": {
            name: definition.reading
            for name, definition in rule_set.definitions.items()
            if definition.reading
        },
        "unused": [_name(member, name) for member, rating in verdict.members for name in rating.unused],
        "assumed": notes("assumed"),
        "warnings": notes("warn", "refer"),
        "to_agree": notes("agree"),
        "requirements": [
            {"clause": entry.label, "title": entry.clause.title, "summary": entry.clause.summary}
            for entry in requirements_of(verdict)
        ],
    }


def _attribution(differences: Sequence[Difference]) -> Data:
    return {
        _name(difference.member, difference.attribution.check): list(
            map(_factor, difference.attribution.factors)
        )
        for difference in differences
    }


def _factor(factor: Factor) -> Data:
    def terms(side: Sequence[Multiplier]) -> list[Data]:
        return [
            {"term": term.name or source_text(term.tree), "value": term.size, "power": float(term.power)}
            for term in side
        ]

    return {
        "quantity": factor.quantity,
        "factor": factor.factor,
        "kind": factor.kind,
        "evidence": str(factor.evidence),
        "left": terms(factor.left),
        "right": terms(factor.right),
    }


def _remedy(remedy: Remedy, approval: Approval) -> Data:
    return {
        "remedy": remedy.id,
        "title": remedy.title,
        "status": str(remedy.status),
        "indicative": any(verdict.indicative for verdict in remedy.verdicts),
        "enough": remedy.is_enough,
        "estimated": remedy.estimated,
        "indicative_margin": remedy.margin,
        "changes": {change.key: change.after for change in remedy.changes},
        "held_given": list(remedy.held),
        "notes": [
            *(ladder.note for ladder in remedy.ladders if ladder.note),
            *map(plain, new_notes(remedy, approval)),
        ],
        "results": list(map(_verdict, remedy.verdicts)),
    }


def sweep_data(sweep: Sweep) -> Data:
    def result(rules: str, outcome: SweepResult) -> Data:
        check = outcome.governing
        data: Data = {"rules": rules, "status": str(outcome.status), "indicative": outcome.indicative}
        data |= {"check": check.name if check else None, "utilisation": check.utilisation if check else None}
        data |= qualifiers(outcome.leading) if outcome.leading else {}
        if limit := outcome.limit:
            data |= {"max_power": limit.value, "max_power_basis": limit.basis or None}
        return data

    names = [axis.name for axis in sweep.axes]
    return {
        "design": {"name": sweep.member.design.name, "fingerprint": sweep.member.design.fingerprint},
        "vary": names,
        "load_share": sweep.member.share,
        "held_given": sweep.held,
        "passing": None if sweep.passing is None else [list(span) for span in sweep.passing],
        "points": [
            {
                "inputs": dict(zip(names, point.values, strict=True)),
                "changes": dict(point.changes),
                "status": str(point.status or "impossible"),
                "reason": point.impossible or None,
                "notes": [
                    {"kind": note.kind, "name": note.name, "message": note.text} for note in point.notes
                ],
                "results": [
                    result(rule_set.name, own)
                    for rule_set, own in zip(sweep.rule_sets, point.outcomes, strict=False)
                ],
            }
            for point in sweep.points
        ],
    }
