"""A study that rates one design."""

from pathlib import Path

from rulekit.design.importers.gearbox import load_meshes
from rulekit.evaluate.rating import rate_under
from rulekit.evaluate.scope import applying
from rulekit.library.catalogue import rules_beside
from rulekit.library.clause import Words
from rulekit.library.selection import select_rules
from rulekit.report.document import Document
from rulekit.report.study import Study, beside, check_names
from rulekit.report.views.rating import rating_document


class Settings(Study):
    design: str
    rules: Words
    readings: Words = ()


def document(study: Settings, folder: Path) -> Document:
    rule_sets = select_rules([rules_beside(name, folder) for name in study.rules], study.readings)
    check_names(study, rule_sets)
    designs = load_meshes(beside(folder, study.design), rule_sets[0].vocabulary)
    rule_sets = applying(rule_sets, designs)
    return rating_document(
        [rate_under(design, rule_sets) for design in designs], study.topics, study.commentary
    )
