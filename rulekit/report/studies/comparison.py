"""A study that sets rule sets side by side."""

from pathlib import Path

from rulekit.compare.decisions import Register
from rulekit.compare.side_by_side import RuleComparison
from rulekit.design.loading import load_design
from rulekit.evaluate.rating import rate_under
from rulekit.evaluate.scope import applying
from rulekit.files.errors import InputError, suggest
from rulekit.library.catalogue import rules_beside
from rulekit.library.clause import Words
from rulekit.library.selection import select_rules
from rulekit.report.document import Document
from rulekit.report.study import Study, beside
from rulekit.report.views.common import short_clause
from rulekit.report.views.comparison.appendices import appendices_named
from rulekit.report.views.comparison.progress import terminal_progress
from rulekit.report.views.comparison.report import side_by_side


class Settings(Study):
    rules: Words
    design: str = ""
    readings: Words = ()
    brief: bool = False
    appendices: Words = ()
    decisions: str = ""


def document(study: Settings, folder: Path) -> Document:
    rule_sets = select_rules([rules_beside(name, folder) for name in study.rules], study.readings)
    design = load_design(beside(folder, study.design), rule_sets[0].vocabulary) if study.design else None
    rule_sets = applying(rule_sets, [design]) if design else rule_sets
    ratings = rate_under(design, rule_sets) if design else []
    appendices = appendices_named(study.appendices)
    register = Register.read(folder / study.decisions) if study.decisions else None
    with terminal_progress() as progress:
        compared = RuleComparison(rule_sets, progress=progress, may_fork=True)
        _check_names(study, compared)
        return side_by_side(
            compared,
            ratings,
            study.topics,
            study.commentary,
            brief=study.brief,
            appendices=appendices,
            register=register,
        )


def _check_names(study: Settings, compared: RuleComparison) -> None:
    """A misspelt name would silently drop a topic or a comment from the report."""
    vocabulary = compared.vocabulary
    for topic in study.topics:
        if topic not in vocabulary.topics:
            fix = suggest(topic, vocabulary.topics, f"Use one of {', '.join(vocabulary.topics)}")
            raise InputError(f"'{topic}' is not a topic", fix=fix, key="topics")
    known = list(vocabulary.topics)
    for rule_set in compared.rule_sets:
        shared = [item for name, item in rule_set.definitions.items() if name in vocabulary.entries]
        worded = [entry for entry in rule_set.source.entries if entry.clause.requirement]
        known += [key for item in shared for key in (item.name, short_clause(item.entry))]
        known += [key for entry in worded for key in (entry.clause.requirement, entry.clause.clause)]
    for key in study.commentary:
        if key not in known:
            fix = suggest(
                key, known, "Use a quantity, clause number, requirement or topic of these rule sets"
            )
            raise InputError(f"there is nothing called '{key}' to comment on", fix=fix, key="commentary")
