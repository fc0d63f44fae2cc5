"""Accepts links: the one thing about them that writes."""

import datetime
from collections.abc import Sequence
from pathlib import Path

from rulekit.files.errors import InputError, suggest
from rulekit.review.links import LinkCheck, LinkState, document_id
from rulekit.review.links_file import Link, read_links, write_links

ALL = "all"


def accept_links(check: LinkCheck, names: Sequence[str], by: str, record: Path) -> list[Link]:
    """Stamp in `record` the links of these clauses, or `all` that are not current, and keep the rest."""
    if not by.strip():
        raise InputError("an acceptance must say who made it", fix="Add --by with your name")
    target = document_id(check.target)
    kept = read_links(record) if record.exists() else None
    if kept and kept.target != target:
        raise InputError(
            f"holds links to {kept.target}, not {target}", file=record, fix="Name another with --record"
        )
    signature = {"by": " ".join(by.split()), "on": datetime.date.today()}
    chosen = (state.now for name in names for state in _named(check, name))
    stamps = {now.key: now.model_copy(update=signature) for now in chosen if now}
    if stamps:
        write_links(
            record, target, ({link.key: link for link in (kept.links if kept else ())} | stamps).values()
        )
    return list(stamps.values())


def _named(check: LinkCheck, name: str) -> list[LinkState]:
    if name == ALL:
        return [state for state in check.states if state.status in ("stale", "unstamped", "followed")]
    own = check.rule_set.manifest.notation.get(name, name)
    found = [
        state
        for state in check.states
        if state.link.clause in (name, own) or (state.clause and state.clause.clause.clause == name)
    ]
    if not found:
        fix = suggest(
            name, (state.link.clause for state in check.states), "Run without --accept to list them"
        )
        raise InputError(f"there is no link from '{name}'", fix=fix)
    if all(state.status == "broken" for state in found):
        raise InputError(
            f"the link from '{name}' is broken, as one of its clauses no longer exists",
            fix="Point it at another clause in its file, or remove its line",
        )
    return found
