"""Graphs of what each check is worked out from."""

from collections.abc import Collection, Hashable, Iterator, Sequence

from rulekit.formula.symbols import plain_symbol_text
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.report.charts import Graph, GraphNode
from rulekit.report.document import Block, Figure, Paragraph, Section
from rulekit.report.views.common import short_clause
from rulekit.review.traceability import dependencies

KEY = (
    "An arrow leads from a quantity to one that is worked out from it, directly or through steps that are not"
    " drawn, unless a longer path already joins the two. Quantities with the same arrows share a box. A"
    " dashed box holds a stand-in for lost text. 'rulekit show' lists all that depends on a clause."
)
_MOST_CLAUSES_IN_A_BOX = 2


def dependency_sections(rule_sets: Sequence[RuleSet], topics: Collection[str]) -> list[Block]:
    """Return the section of dependency graphs, or none if there is nothing to draw."""
    figures = [figure for rule_set in rule_sets for figure in _figures(rule_set, topics)]
    section = Section("What depends on what", [Paragraph(KEY), *figures], "dependencies", in_terminal=False)
    return [section] if figures else []


def _figures(rule_set: RuleSet, topics: Collection[str]) -> Iterator[Figure]:
    checks = [clause for clause in rule_set.definitions.values() if clause.role == "check"]
    for check in [clause for clause in checks if clause.quantity.headline] or checks:
        edges = dependencies(rule_set, check.name)
        if edges and (not topics or check.quantity.topic in topics):
            yield Figure(_graph(rule_set, edges), f"{check.quantity.title} under {rule_set.title}")


def _graph(rule_set: RuleSet, edges: list[tuple[str, str]]) -> Graph:
    boxes: dict[Hashable, list[Definition]] = {}
    for name in dict.fromkeys(name for edge in edges for name in edge):
        definition = rule_set.definitions[name]
        before = frozenset(start for start, end in edges if end == name)
        after = frozenset(end for start, end in edges if start == name)
        boxes.setdefault((before, after, _is_stand_in(definition)), []).append(definition)
    box_of = {clause.name: box[0].name for box in boxes.values() for clause in box}
    arrows = dict.fromkeys((box_of[start], box_of[end]) for start, end in edges)
    return Graph([_node(box) for box in boxes.values()], list(arrows))


def _is_stand_in(definition: Definition) -> bool:
    return any(branch.evidence.is_stand_in for branch in definition.branches)


def _node(box: list[Definition]) -> GraphNode:
    first = box[0]
    is_check = first.role == "check"
    label = (
        first.quantity.title if is_check else ", ".join(plain_symbol_text(clause.symbol) for clause in box)
    )
    clauses = list(dict.fromkeys(short_clause(clause.entry) for clause in box))
    detail = ", ".join(clauses) if len(clauses) <= _MOST_CLAUSES_IN_A_BOX else f"{len(clauses)} clauses"
    return GraphNode(first.name, label, detail, is_check, _is_stand_in(first))
