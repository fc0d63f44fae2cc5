"""A study that rates one design."""

from pathlib import Path

from rulekit.approval.verdicts import verdicts_of
from rulekit.design.importers.gearbox import load_assembly
from rulekit.evaluate.scope import applying
from rulekit.library.catalogue import rules_beside
from rulekit.library.clause import Words
from rulekit.library.selection import select_rules
from rulekit.report.document import Document
from rulekit.report.study import Study, beside, check_names
from rulekit.report.views.assembly_rating import assembly_rating


class Settings(Study):
    design: str
    rules: Words
    readings: Words = ()


def document(study: Settings, folder: Path) -> Document:
    rule_sets = select_rules([rules_beside(name, folder) for name in study.rules], study.readings)
    check_names(study, rule_sets)
    assembly = load_assembly(beside(folder, study.design), rule_sets[0].vocabulary)
    verdicts = verdicts_of(assembly, applying(rule_sets, assembly.designs))
    return assembly_rating(assembly, verdicts, study.topics, study.commentary)
