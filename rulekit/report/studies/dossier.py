"""A study that makes the dossier of a design, or of stages, with any sweeps."""

from pathlib import Path

from rulekit.approval.approval import assess
from rulekit.approval.sweeps import sweep_of
from rulekit.design.importers.gearbox import load_assembly
from rulekit.files.errors import InputError
from rulekit.files.validation import Model
from rulekit.library.catalogue import rules_beside
from rulekit.library.clause import Words
from rulekit.library.selection import select_rules
from rulekit.report.document import Document
from rulekit.report.study import Study, beside, check_names
from rulekit.report.views.dossier import dossier
from rulekit.report.views.dossier.cover import Issue


class SweepSettings(Model):
    vary: Words
    mesh: int | None = None


class Settings(Study):
    design: str
    rules: Words
    readings: Words = ()
    sweeps: tuple[SweepSettings, ...] = ()
    brief: bool = False
    project: str = ""
    revision: str = ""
    date: str = ""


def document(study: Settings, folder: Path) -> Document:
    rule_sets = select_rules([rules_beside(name, folder) for name in study.rules], study.readings)
    check_names(study, rule_sets)
    assembly = load_assembly(beside(folder, study.design), rule_sets[0].vocabulary)
    approval = assess(assembly, rule_sets)
    try:
        sweeps = [sweep_of(assembly, rule_sets, sweep.vary, sweep.mesh) for sweep in study.sweeps]
    except InputError as error:
        raise InputError(error.problem, fix=error.fix, key="sweeps") from None
    issue = Issue(study.project, study.revision, study.date)
    return dossier(approval, sweeps, study.topics, study.commentary, brief=study.brief, issue=issue)
