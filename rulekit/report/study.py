"""A study: a saved report, with its title page and commentary."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path
from typing import Literal, get_args

from rulekit.files.bundled import COMPARISONS
from rulekit.files.errors import InputError, suggest
from rulekit.files.validation import Model, validated
from rulekit.files.yaml_file import read_yaml
from rulekit.library.ruleset import RuleSet
from rulekit.report.document import Document
from rulekit.report.logo import read_logo
from rulekit.report.output import Options
from rulekit.report.views.common import comment_keys
from rulekit.version import stamped

Kind = Literal["comparison", "rating", "dossier", "amendment", "traceability"]


class Study(Model):
    """The keys of every kind. Paths are from the study's own folder."""

    format: Literal["1"]
    kind: Kind = "comparison"
    title: str = ""
    subtitle: str = ""
    author: str = ""
    number: str = ""
    logo: str = ""
    topics: tuple[str, ...] = ()  # all if left out
    commentary: dict[str, str] = {}  # by quantity or clause number
    template: str = ""
    word_styles: str = ""


def check_names(study: Study, rule_sets: Sequence[RuleSet]) -> None:
    """A misspelt name would silently drop a topic or a comment from the report."""
    topics = rule_sets[0].vocabulary.topics
    for topic in study.topics:
        if topic not in topics:
            fix = suggest(topic, topics, f"Use {', '.join(topics)}")
            raise InputError(f"'{topic}' is not a topic", fix=fix, key="topics")
    subjects = {key for rules in rule_sets for entry in rules.source.entries for key in comment_keys(entry)}
    for key in study.commentary:
        if key not in subjects:
            fix = suggest(key, sorted(subjects), "Name a quantity or a clause number")
            raise InputError(f"the commentary on '{key}' belongs to no clause", fix=fix, key="commentary")


def beside(folder: Path, name: str) -> str:
    """A study's word for a design or rule set: a path from its folder, or else a bundled name."""
    return str(folder / name) if os.path.exists(folder / name) else name


def bundled_studies() -> dict[str, Path]:
    return {path.stem: path for path in sorted(COMPARISONS.glob("*.yaml"))}


@dataclass(frozen=True)
class Report:
    name: str
    document: Document
    options: Options


def run_study(study: str | Path) -> Report:
    """A shipped study by name, or the user's own by path."""
    shipped = bundled_studies()
    path = Path(study) if os.path.isfile(study) else shipped.get(str(study))
    if path is None:
        fix = suggest(str(study), shipped, f"Give a path, or one of {', '.join(shipped)}")
        raise InputError(f"there is no study '{study}'", fix=fix)
    file = read_yaml(path)
    kind = file.data.get("kind", "comparison") if isinstance(file.data, dict) else "comparison"
    if kind not in get_args(Kind):
        raise file.error(
            ("kind",), f"'{kind}' is not a kind of study", f"Use one of {', '.join(get_args(Kind))}"
        )
    module = import_module(f"rulekit.report.studies.{kind}")
    settings: Study = validated(module.Settings, file)
    folder = path.parent
    logo = read_logo(folder / settings.logo) if settings.logo else None
    try:
        document: Document = module.document(settings, folder)
    except InputError as error:
        if error.file:
            raise
        raise InputError(
            error.problem, file=path, place=file.lines.get((error.key,)), fix=error.fix
        ) from None
    titles = {
        key: value for key in ("title", "subtitle", "author", "number") if (value := getattr(settings, key))
    }
    data = stamped(document.data)
    options = Options(
        template=folder / settings.template if settings.template else None,
        word_styles=folder / settings.word_styles if settings.word_styles else None,
    )
    return Report(path.stem, replace(document, **titles, logo=logo or document.logo, data=data), options)
