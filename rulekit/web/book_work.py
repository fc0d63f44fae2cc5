"""A check against a book in a project: what it is set up with, and its result file."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from typing import Any

from flask import current_app

from rulekit.design.importers.gearbox import load_meshes
from rulekit.design.model import Design
from rulekit.files.errors import InputError
from rulekit.files.yaml_file import parse_yaml
from rulekit.library.catalogue import load_rules
from rulekit.review.book.job import BookJob
from rulekit.review.book.reading import read_book
from rulekit.review.book.result_file import read_result, result_text
from rulekit.web.file_kinds import stamp_of
from rulekit.web.replies import ONE_AT_A_TIME, local
from rulekit.web.saving import project
from rulekit.web.shelf import pick, shelf


@dataclass(frozen=True)
class Setup:
    """Files are named from the project's folder. Until a formula is settled, there is no result `file`."""

    rules: str = ""
    file: str = ""
    book: tuple[str, ...] = ()
    design: str = ""  # a file, or an example
    name: str = ""
    edition: str = ""


@dataclass
class Work:
    setup: Setup
    job: BookJob
    version: str  # of the result file
    warnings: list[str]


def checkable() -> dict[str, str | Path]:
    """Return the published rule sets, each as `BookJob` takes it."""
    own = {name: project().path(item.file) for name, item in shelf().own.items() if item.kind == "rule set"}
    return {**{name: name for name in (*shelf().main, *shelf().further) if name in shelf().shipped}, **own}


def setup_of(file: str) -> Setup:
    """Return what a result file was last set up with. Its next user may be another person."""
    if not (result := read_result(project().path(file))):
        raise InputError("is not a check against a book", file=file, fix="Choose one on the project's page")
    last, design = result["changes"][-1]["checked"], result.get("design") or ""
    book = tuple(_from_project(name, file) for name in result.get("book") or ())
    design = design if design in ("", *shelf().designs) else _from_project(design, file)
    return Setup("", file, book, design, "", last["edition"])


def _from_project(name: str, file: str) -> str:
    return Path(os.path.normpath(Path(file).parent / name)).as_posix()


def _from_file(name: str, file: str) -> str:
    return Path(os.path.relpath(name, Path(file).parent)).as_posix()


@contextmanager
def working_on(setup: Setup) -> Iterator[Work]:
    """Give the job as its files now stand. It is kept for the next request, as reading a book is slow."""
    with ONE_AT_A_TIME:
        sources, kept = current_app.extensions.pop("book", (None, None))
        work = kept if sources == _sources(setup) else _started(setup)
        work.setup, work.job.name = setup, setup.name
        unsaved = work.job.unsaved_count
        try:
            yield work
        finally:
            if work.job.unsaved_count <= unsaved:  # an answer that could not be saved is dropped
                current_app.extensions["book"] = (_sources(work.setup, work.version), work)


def _sources(setup: Setup, version: str | None = None) -> tuple[object, ...]:
    """Return all that a job is made from."""
    if version is None:
        version = project().version(setup.file) if setup.file else ""
    stamps = [stamp_of(project().folder / name) for name in (*setup.book, setup.design) if name]
    own = [item.rule_set for item in shelf().own.values() if item.kind == "rule set"]
    return replace(setup, name=""), version, stamps, own


def _started(setup: Setup) -> Work:
    store, warnings = project(), []
    version = store.read(setup.file).version if setup.file else ""
    rules = store.path(setup.file) if setup.file else pick(checkable(), setup.rules, "rule set")
    book, designs = None, []
    # A colleague may have the result without the book or the design, and can still go on by eye.
    try:
        book = read_book([store.path(name) for name in setup.book]) if setup.book else None
    except InputError as error:
        if not setup.file:
            raise
        warnings.append(f"The book is not read. {local(str(error))}")
    try:
        designs = _designs(setup.design, rules)
    except InputError as error:
        warnings.append(f"The design is not rated. {local(str(error))}")
    job = BookJob(rules, book, designs, name=setup.name, edition=setup.edition)
    return Work(setup, job, version, [*warnings, *(book.warnings if book else ())])


def _designs(name: str, rules: str | Path) -> list[Design]:
    if not name:
        return []
    return load_meshes(shelf().designs.get(name) or project().path(name), load_rules(rules).vocabulary)


def save(work: Work) -> None:
    """Write the answers so far with the setup, over the version that the job was made from."""
    store, setup = project(), work.setup
    file = setup.file or _free_name(work.job.base.manifest.id)
    design = setup.design if setup.design in ("", *shelf().designs) else _from_file(setup.design, file)
    kept = {"book": [_from_file(name, file) for name in setup.book], "design": design}

    def write(text: str) -> None:
        wanted = parse_yaml(text, file).data | kept
        wanted = {key: value for key, value in wanted.items() if value or key not in kept}
        content = _rewritten(store.read(file).text if work.version else "", wanted, file)
        work.version = store.save(file, content.encode(), work.version)

    work.job.save(store.path(file), write)
    work.setup = replace(setup, rules="", file=file)


def _free_name(rules_id: str) -> str:
    stems = (f"{rules_id}-book" + f"-{number}" * (number > 1) for number in count(1))
    return next(f"{s}.yaml" for s in stems if s not in shelf().rules and not project().version(f"{s}.yaml"))


def _rewritten(old: str, wanted: dict[str, Any], file: str) -> str:
    """Return the result with a line for each answer; a file that a person has edited keeps its comments."""
    from rulekit.files.yaml_update import updated_yaml

    held = parse_yaml(old, file).data if old else None
    if not held or old == result_text(held, held["changes"]):
        return result_text(wanted, wanted["changes"])
    return updated_yaml(old, wanted, file)
