"""A rating as JSON."""

from collections.abc import Sequence

from rulekit.evaluate.checks import Check
from rulekit.evaluate.ranges_and_readings import Doubt
from rulekit.evaluate.rating import Rating
from rulekit.evaluate.value import Value
from rulekit.report.views.calculation import why_no_value
from rulekit.report.views.rating_reported import reported_data

Data = dict[str, object]


def ratings_data(ratings: Sequence[Rating]) -> Data:
    return {"results": [rating_data(rating) for rating in ratings]}


def rating_data(rating: Rating) -> Data:
    rule_set, design = rating.rule_set, rating.design
    shared = {name: value for name, value in rating.values.items() if not rule_set.is_private(name)}
    private = {name: value for name, value in rating.values.items() if name not in shared}

    def known(values: dict[str, Value]) -> Data:
        return {name: _value(value, rating) for name, value in values.items() if value.number is not None}

    def notes(*kinds: str) -> list[Data]:
        chosen = (note for note in rating.notes if note.kind in kinds)
        return [{"name": note.name, "clause": note.clause, "message": note.text} for note in chosen]

    return {
        "rules": rule_set.name,
        "edition": rule_set.manifest.edition or None,
        "title": rule_set.title,
        "historical": rule_set.manifest.historical,
        "fingerprint": rule_set.fingerprint,
        "design": {"name": design.name, "fingerprint": design.fingerprint},
        "status": str(rating.status),
        "indicative": rating.indicative,
        "checks": {name: _check(check) for name, check in rating.checks.items()},
        "values": known(shared),
        "intermediates": known(private),
        "unavailable": {
            name: {"status": str(value.stop.status), "reason": why_no_value(value)}
            for name, value in shared.items()
            if value.stop and value.number is None
        },
        "not_run": {name: list(needs) for name, needs in rating.not_run.items()},
        "unused": rating.unused,
        "assumed": notes("assumed"),
        "warnings": notes("warn", "refer"),
        "to_agree": notes("agree"),
        "uncertain": [_doubt(doubt) for doubt in rating.doubts],
        **reported_data(rating),
    }


def _value(value: Value, rating: Rating) -> Data:
    data: Data = {"value": value.value, "clause": value.clause, "evidence": str(value.evidence)}
    if value.name in rating.ranges:
        data["range"] = list(rating.ranges[value.name])
    if value.stop:
        data |= {"status": str(value.stop.status), "reason": why_no_value(value)}
    return data


def _check(check: Check) -> Data:
    always: Data = {
        "status": str(check.status),
        "utilisation": check.utilisation,
        "evidence": str(check.evidence),
        "indicative": check.indicative,
        "clause": check.clause,
    }
    where_present: Data = {
        "reason": check.reason,
        "missing": list(check.missing),
        "range": list(check.range or ()),
        "readings": list(check.readings or ()),
        "rests_on": [{"quantity": item.name, "clause": item.entry.label} for item in check.rests_on],
    }
    return always | {key: value for key, value in where_present.items() if value} | qualifiers(check)


def qualifiers(check: Check) -> Data:
    """Return those of `estimate`, `lower_bound` and `break_even` that the check has."""
    data: Data = {"lower_bound": check.lower_bound, "break_even": check.break_even}
    if estimate := check.estimate:
        data["estimate"] = {
            "utilisation": estimate.utilisation,
            "basis": estimate.basis,
            "highest": estimate.highest,
            "evidence": str(estimate.evidence),
            "indicative": estimate.indicative,
        }
    return {key: value for key, value in data.items() if value}


def _doubt(doubt: Doubt) -> Data:
    return {
        "quantity": doubt.definition.name,
        "clause": doubt.definition.entry.label,
        "evidence": str(doubt.evidence),
        "reason": doubt.reason,
        "effect": doubt.effect,
        "sensitivity": doubt.sensitivity,
        "readings": {name: dict(moves) for name, moves in doubt.readings.items()},
    }
