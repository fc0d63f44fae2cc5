"""The Python interface. Functions that need sympy or numpy import them when called."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rulekit.design.importers.gearbox import load_assembly, load_meshes
from rulekit.design.loading import DesignLike, load_design
from rulekit.design.settings import rules_for
from rulekit.evaluate.explanation import Explanation, explain_quantity
from rulekit.evaluate.rating import Rating, rate_under
from rulekit.evaluate.scope import applying
from rulekit.files.inputs import protecting_inputs
from rulekit.library.catalogue import RulesLike, load_rules
from rulekit.library.selection import ManyRules, select_rules

if TYPE_CHECKING:
    from rulekit.approval.approval import Approval
    from rulekit.approval.rating_table import Capacity
    from rulekit.compare.result import Comparison
    from rulekit.report.results.in_memory import ResultTable


def rate(
    design: DesignLike, rules: ManyRules = None, *, readings: Iterable[str] = (), as_printed: bool = False
) -> list[Rating]:
    """One rating a rule set, in the order asked for; a file of several designs gives them in turn."""
    rule_sets = rules_for(design, rules, readings, as_printed)
    designs = load_meshes(design, rule_sets[0].vocabulary)
    rule_sets = applying(rule_sets, designs)
    return [rating for mesh in designs for rating in rate_under(mesh, rule_sets)]


def rate_many(
    designs: str | Path | Mapping[str, Any],
    rules: ManyRules = None,
    *,
    values: Iterable[str] = (),
    readings: Iterable[str] = (),
    as_printed: bool = False,
    workers: int | None = None,
) -> "ResultTable":
    """Rates a file or folder of designs, or columns named as design keys. One result row a design."""
    from rulekit.report.results.in_memory import result_table

    return result_table(designs, select_rules(rules, readings, as_printed), values, workers)


def explain(
    design: DesignLike,
    quantity: str,
    rules: RulesLike,
    *,
    mesh: int | None = None,
    readings: Iterable[str] = (),
    as_printed: bool = False,
) -> Explanation:
    """The derivation of one number under one rule set."""
    rule_sets = rules_for(design, rules, readings, as_printed)
    member = load_assembly(design, rule_sets[0].vocabulary).member(mesh)
    return explain_quantity(rate_under(member.design, rule_sets)[0], quantity)


def approve(
    design: DesignLike, rules: ManyRules = None, *, readings: Iterable[str] = (), as_printed: bool = False
) -> "Approval":
    """A file under several rule sets together; under the societies' if none is named."""
    from rulekit.approval.approval import assess, societies

    rule_sets = rules_for(design, rules, readings, as_printed, societies())
    return assess(load_assembly(design, rule_sets[0].vocabulary), rule_sets)


def rate_family(
    family: str | Path | Mapping[str, Any],
    rules: ManyRules = None,
    *,
    readings: Iterable[str] = (),
    as_printed: bool = False,
) -> "list[Capacity]":
    """Return the most power of a family for each rule set, ratio and speed."""
    from rulekit.approval.approval import societies
    from rulekit.approval.rating_table import capacities
    from rulekit.design.importers.gearbox.family import load_family

    rule_sets = rules_for(family, rules, readings, as_printed, societies())
    return capacities(load_family(family, rule_sets[0].vocabulary), rule_sets)


def compare_rules(left: RulesLike, right: RulesLike, *, only: Iterable[str] | None = None) -> "Comparison":
    """A row for each quantity and check, or for those in `only`."""
    from rulekit.compare import rules

    names = [only] if isinstance(only, str) else only
    return rules.compare_rules(left, right, None if names is None else list(names))


def expression(rules: RulesLike, quantity: str) -> Any:
    """Return the clause that gives a quantity, or makes a check, as a sympy expression."""
    from rulekit.model.expression import clause_expression

    return clause_expression(load_rules(rules), quantity)


def list_bundled() -> dict[str, list[dict[str, object]]]:
    """The bundled `rules`, `studies`, `designs` and `drafts`."""
    from rulekit.report.views.holdings import holdings

    return holdings()


def show(rules: RulesLike, clause: str | None = None) -> list[dict[str, object]]:
    """Every clause of a rule set, or those of one clause number, quantity, table or topic."""
    from rulekit.report.views.browsing import clause_data, find_entries, own_entries

    rule_set = load_rules(rules)
    entries = own_entries(rule_set) if clause is None else find_entries(rule_set, clause)
    return [clause_data(entry, rule_set) for entry in entries]


@protecting_inputs()
def write_design(file: str | Path, design: DesignLike | None = None, *, force: bool = False) -> None:
    """Writes a design, or one to start from, in the format of the file's extension."""
    from rulekit.design.saving import design_content, refuse_overwriting
    from rulekit.design.starter import starter_design
    from rulekit.files.writing import write_whole
    from rulekit.library.vocabulary import load_vocabulary

    vocabulary, path = load_vocabulary(), Path(file)
    written = starter_design(vocabulary) if design is None else load_design(design)
    if not force:
        refuse_overwriting(path)
    write_whole(path, design_content(written, path, vocabulary, written.warnings))


@protecting_inputs()
def write_report(study: str | Path, file: str | Path) -> None:
    """Writes a shipped study, or your own, in the format of the file's extension."""
    from rulekit.report import output
    from rulekit.report.study import run_study

    output.format_of(Path(file))
    report = run_study(study)
    output.write(report.document, Path(file), report.options)
