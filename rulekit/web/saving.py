"""The project of a request, and the server's side of saving as the user types."""

from collections.abc import Callable
from pathlib import PurePosixPath

from flask import current_app, request

from rulekit.files.errors import InputError
from rulekit.web.store import Conflict, Project


def open_project() -> Project | None:
    found: Project | None = current_app.extensions["project"]
    return found


def project() -> Project:
    if found := open_project():
        return found
    raise InputError("no project is open", fix="Start the workbench with the name of a folder")


def file_state(name: str, version: str) -> dict[str, object]:
    return {"file": name, "version": version, "undo": project().can_undo(name, version)}


def saved(rewrite: Callable[[bytes], bytes], title: str = "", suffix: str = ".yaml") -> dict[str, object]:
    """Answer a request of `autosave`. `rewrite` turns the old content, empty at first, into the new."""
    store, name, version = project(), request.form.get("file", ""), request.form.get("version", "")
    copy, held = request.form.get("copy"), store.version(name) if name else ""
    try:
        content = rewrite(store.read(name).content if held else b"")
    except InputError:
        if held == version:
            raise
        if not copy:  # another program has made the file unreadable
            raise Conflict(name) from None
        content = rewrite(b"")
    if name and not copy:
        return file_state(name, store.save(name, content, version))
    made = store.create(
        f"{PurePosixPath(name).stem} copy" if copy == "true" and name else title, suffix, content, name
    )
    return file_state(made.name, made.version)
