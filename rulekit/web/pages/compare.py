"""The comparison of any rule sets: its map, its differences with their decisions, and the whole report."""

from collections import Counter
from dataclasses import replace
from functools import lru_cache

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from rulekit.compare import decisions
from rulekit.compare.decisions import Decision, Register
from rulekit.compare.ranking import Finding
from rulekit.compare.register_file import with_row
from rulekit.compare.side_by_side import RuleComparison
from rulekit.compare.stored_results import rule_set_key
from rulekit.files.errors import InputError
from rulekit.library.amendment.fingerprints import digest
from rulekit.library.ruleset import RuleSet
from rulekit.report.document import Document
from rulekit.report.views.comparison.context import Context
from rulekit.report.views.comparison.overview import causes_by_kind, summary
from rulekit.report.views.comparison.register import described, register_workbook
from rulekit.report.views.comparison.report import side_by_side
from rulekit.report.writers.content import plain
from rulekit.web.replies import ONE_AT_A_TIME, asked_format, framed, report_file
from rulekit.web.saving import file_state, open_project, project
from rulekit.web.shelf import pick, shelf
from rulekit.web.store import Conflict

pages = Blueprint("compare", __name__, url_prefix="/compare")
FIRST_COMPARED = 3  # of the rule sets, where the address names none
NEW_REGISTER = "decisions"


@pages.get("")
def page() -> str:
    registers = [file.name for file in project().files("decisions")] if open_project() else []
    file = request.args.get("file", next(iter(registers), ""))
    names = [name for name in request.args.getlist("rules") if name] or _decided_on(file)
    chosen = [rule_set.name for rule_set in shelf().rule_sets(names or shelf().main[:FIRST_COMPARED])]
    factors: dict[str, dict[str, str]] = {}
    for name, quantity in shelf().comparable.items():
        factors.setdefault(shelf().vocabulary.topics.get(quantity.topic, "Other"), {})[name] = quantity.title
    view = request.args.get("view", "report" if _only() else "map")
    return render_template(
        "compare.html",
        chosen=chosen,
        only=_only(),
        factors=factors,
        file=file,
        registers=registers,
        view=view,
    )


def _decided_on(file: str) -> list[str]:
    """Return the rule sets that a register compares, the baseline first; nothing if they are not here."""
    try:
        rows = (_register(file) or Register()).decisions
    except InputError:  # the comparison says why, on a page where another register can be chosen
        return []
    pairs = dict.fromkeys(tuple(key.split("/")[:2]) for key in rows)
    # The baseline is in every pair, and its clause is cited first.
    cited = next((row.columns.get("Clauses", "") for row in rows.values()), "")
    counts = Counter(name for pair in pairs for name in pair if name in shelf().rules)
    names = sorted(
        counts, key=lambda name: (-counts[name], not cited.startswith(shelf().rules[name].manifest.name))
    )
    return names if names[1:] else []


def _only() -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, request.values.getlist("only"))))


def _register(file: str) -> Register | None:
    return Register.read(project().path(file)) if file else None


def _context() -> Context:
    rule_sets = shelf().rule_sets(request.values.getlist("rules"))
    if len(rule_sets) < 2:
        raise InputError(
            "a comparison needs two or more rule sets", fix="Tick a rule set beside the baseline"
        )
    return _compared(tuple(rule_sets), _only())


@lru_cache(maxsize=8)
def _compared(rule_sets: tuple[RuleSet, ...], only: tuple[str, ...]) -> Context:
    return Context(RuleComparison(rule_sets, list(only) or None))


def _seen(finding: Finding, decision: Decision) -> str:
    """Return a fingerprint of what the page shows of a difference, and of the decision on it."""
    sides = map(rule_set_key, (finding.comparison.left, finding.comparison.right))
    return digest([decision.status, decision.owner, decision.comment, *sides])


def _tally(context: Context, register: Register) -> str:
    taken = [register.on(finding) for finding in context.findings]
    decided, changed = sum(item.status != "open" for item in taken), sum(item.to_review for item in taken)
    return f"Decided: {decided} of {len(taken)}." + f" To review: {changed}." * bool(changed)


@pages.post("/view")
def view() -> ResponseReturnValue:
    file = request.form.get("file", "")
    state = file_state(file, project().version(file)) if file else {}
    register = _register(file) or Register()
    with ONE_AT_A_TIME:
        context = _context()
        rows = [
            (finding, described(context, finding), decision, _seen(finding, decision))
            for finding in context.findings
            for decision in [register.on(finding)]
        ]
        html = render_template(
            "compare_view.html",
            overview=[summary(context, []), *causes_by_kind(context)],
            rows=rows,
            statuses={status: status.capitalize() for status in decisions.STATUSES},
            tally=_tally(context, register),
        )
    return {"html": html, **state}


@pages.post("/decide")
def decide() -> ResponseReturnValue:
    form, store = request.form, project()
    with ONE_AT_A_TIME:
        context = _context()
        finding = pick({item.key: item for item in context.findings}, form.get("key", ""), "difference")
        stored = store.read(form["file"]) if form.get("file") else None
        register = _register(stored.name if stored else "") or Register()
        old = register.on(finding)
        owner, comment = (form.get(key, "").replace("\r\n", "\n").strip() for key in ("owner", "comment"))
        register = register.decided(finding, form.get("status", ""), owner, comment)
        new = register.decisions[finding.key]
        if form.get("seen") not in (_seen(finding, old), _seen(finding, new)):
            raise Conflict(f"Difference {finding.number}")
        cells = {decisions.STATUS: new.status, decisions.OWNER: owner, decisions.COMMENT: comment}
        if old.to_review and new.status == old.status and "confirm" not in form:
            register = Register({**register.decisions, finding.key: replace(new, to_review=True)})
        else:
            cells |= {decisions.STAMP: new.stamp, decisions.REVIEW: ""}
        if stored:
            start = dict(zip(decisions.DESCRIBING, map(plain, described(context, finding)), strict=True))
            content = with_row(stored.content, stored.name, finding.key, cells, start)
            state = file_state(stored.name, store.save(stored.name, content, stored.version))
        else:
            made = store.create(NEW_REGISTER, ".xlsx", register_workbook(context.compared, register))
            state = file_state(made.name, made.version)
        is_to_review = register.on(finding).to_review
        return state | {
            "seen": _seen(finding, new),
            "to_review": is_to_review,
            "tally": _tally(context, register),
        }


@pages.get("/report")
def shown() -> ResponseReturnValue:
    return framed(_document())


@pages.post("/report")
def report() -> ResponseReturnValue:
    extension = asked_format()
    return report_file(_document(), extension)


def _document() -> Document:
    register, is_brief = _register(request.values.get("file", "")), request.values.get("report") == "brief"
    with ONE_AT_A_TIME:
        return side_by_side(_context().compared, brief=is_brief, register=register)
