"""The side-by-side report of any rule sets or editions."""

from functools import lru_cache

from flask import Blueprint, Response, render_template, request
from flask.typing import ResponseReturnValue

from rulekit.compare.side_by_side import RuleComparison
from rulekit.library.ruleset import RuleSet
from rulekit.report import output
from rulekit.report.document import Document
from rulekit.report.views.comparison.report import side_by_side
from rulekit.web.guards import REPORT_POLICY
from rulekit.web.replies import ONE_AT_A_TIME, asked_format, report_file
from rulekit.web.shelf import shelf

pages = Blueprint("compare", __name__, url_prefix="/compare")
MOST_COMPARED = 4


@pages.get("")
def page() -> str:
    asked = (
        [rule_set.name for rule_set in shelf().rule_sets(names)]
        if any(names := request.args.getlist("rules"))
        else []
    )
    chosen = [*(asked or shelf().main[:2]), *[""] * MOST_COMPARED][:MOST_COMPARED]
    return render_template("compare.html", asked=asked, chosen=chosen, only=request.args.get("only", ""))


@pages.get("/report")
def shown() -> ResponseReturnValue:
    return Response(output.render(_asked_for(), "html"), headers={"Content-Security-Policy": REPORT_POLICY})


@pages.post("/report")
def report() -> ResponseReturnValue:
    extension = asked_format()
    return report_file(_asked_for(), extension)


def _asked_for() -> Document:
    rule_sets = shelf().rule_sets(request.values.getlist("rules"))[:MOST_COMPARED]
    with ONE_AT_A_TIME:
        return _document(tuple(rule_sets), request.values.get("only", ""))


@lru_cache(maxsize=8)
def _document(rule_sets: tuple[RuleSet, ...], only: str) -> Document:
    return side_by_side(RuleComparison(rule_sets, [only] if only else None))
