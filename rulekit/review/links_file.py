"""Files of links: which clause implements which, and what the target said when the link was accepted."""

import datetime
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from rulekit.files.validation import Model, validated
from rulekit.files.writing import write_whole
from rulekit.files.yaml_file import read_yaml

_HEADING = """\
# Each line links a clause to the one that it implements, with fingerprints of that clause when the link was
# accepted. 'rulekit links' checks them, and 'rulekit links --accept' writes this file anew.
"""


class Link(Model):
    clause: str  # its id, which survives renumbering
    implements: str
    edition: str = ""  # of the target, when the link was accepted
    mathematics: str = ""
    wording: str = ""
    cites: tuple[str, ...] = ()
    by: str = ""
    on: datetime.date | None = None

    @property
    def key(self) -> tuple[str, str]:
        return self.clause, self.implements

    @property
    def is_stamped(self) -> bool:
        return bool(self.mathematics)


class LinksFile(Model):
    format: Literal["1"]
    target: str
    links: tuple[Link, ...] = ()


def read_links(path: Path) -> LinksFile:
    return validated(LinksFile, read_yaml(path))


def write_links(path: Path, target: str, links: Iterable[Link]) -> None:
    lines = [f"  - {_flow(link)}" for link in links]
    head = f"{_HEADING}format: 1\ntarget: {json.dumps(target)}\nlinks:"
    write_whole(path, "\n".join([head, *lines, ""]).encode(), updating=True)


def _flow(link: Link) -> str:
    fields = link.model_dump(mode="json", exclude_defaults=True).items()
    return "{" + ", ".join(f"{key}: {json.dumps(value, ensure_ascii=False)}" for key, value in fields) + "}"
