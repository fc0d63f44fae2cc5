"""The register of decisions: what a committee has decided on each difference."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal, Self, get_args

from rulekit.compare.ranking import Finding
from rulekit.design.tables.grid import Grid
from rulekit.design.typed import folded, tidy
from rulekit.files.errors import InputError, suggest
from rulekit.files.text import read_bytes

Status = Literal["open", "intended", "to be harmonised", "reservation"]
STATUSES: tuple[Status, ...] = get_args(Status)
STATUS, OWNER, COMMENT, REVIEW, KEY, STAMP = "Status", "Owner", "Comment", "To review", "Key", "Fingerprint"
DESCRIBING = ("No.", "Subject", "Clauses", "Difference")  # columns that are written afresh each time
READ = (STATUS, OWNER, COMMENT, REVIEW, KEY, STAMP)
_SPELLINGS: dict[str, Status] = {"": "open", "to be harmonized": "to be harmonised"}


@dataclass(frozen=True)
class Decision:
    status: Status = "open"
    owner: str = ""
    comment: str = ""
    stamp: str = ""  # of the two clauses when it was last written
    to_review: bool = False  # a clause has changed since it was taken
    columns: Mapping[str, str] = field(default_factory=dict)  # the sheet's other columns, by heading

    @property
    def is_taken(self) -> bool:
        return self.status != "open" or bool(self.owner or self.comment)


@dataclass(frozen=True)
class Register:
    decisions: Mapping[str, Decision] = field(default_factory=dict)  # by `Finding.key`

    @classmethod
    def read(cls, path: Path) -> Self:
        from rulekit.design.tables.workbook import MAX_WORKBOOK_BYTES, workbook_grids

        check_name(path)
        for grid in workbook_grids(read_bytes(path, MAX_WORKBOOK_BYTES), str(path)):
            for line, cells in grid.head:
                if {KEY, STATUS} <= set(headings := [_heading(cell) for cell in cells]):
                    return cls(_decisions(grid, line, headings))
        fix = "Keep the headings as they were written, or name a new file"
        raise InputError(f"no sheet has the headings '{STATUS}' and '{KEY}'", file=path, fix=fix)

    def on(self, finding: Finding) -> Decision:
        """Return the decision on a finding. It is to be reviewed if either clause has changed since."""
        decision = self.decisions.get(finding.key, Decision())
        if not decision.is_taken:
            return replace(decision, to_review=False)
        return replace(decision, to_review=decision.to_review or decision.stamp != finding.stamp)

    def decided(self, finding: Finding, status: str, owner: str = "", comment: str = "") -> Self:
        """Return the register with a decision that is taken, or confirmed, on the present clauses."""
        columns = self.decisions.get(finding.key, Decision()).columns
        decision = Decision(_status(status), owner, comment, finding.stamp, columns=columns)
        return replace(self, decisions={**self.decisions, finding.key: decision})

    def without_finding(self, findings: Iterable[Finding]) -> dict[str, Decision]:
        """Return the decisions, by key, whose difference is not among the findings."""
        found = {finding.key for finding in findings}
        kept = {
            key: item
            for key, item in self.decisions.items()
            if item.is_taken or set(item.columns) - set(DESCRIBING)
        }
        return {key: decision for key, decision in kept.items() if key not in found}


def check_name(path: Path) -> None:
    if path.suffix.lower() != ".xlsx":
        raise InputError(
            "a register of decisions is an Excel workbook", file=path, fix="End the name with .xlsx"
        )


def _decisions(grid: Grid, heading_line: int, headings: Sequence[str]) -> dict[str, Decision]:
    if missing := [heading for heading in READ if heading not in headings]:
        raise InputError(
            f"the column '{missing[0]}' is missing",
            file=grid.file,
            place=grid.place(heading_line),
            fix="Put it back",
        )
    decisions: dict[str, Decision] = {}
    for line, cells in grid.rows():
        row = {
            heading: text
            for heading, text in zip(headings, map(_text, cells), strict=False)
            if heading and text
        }
        if line <= heading_line or not row.keys() & set(READ):
            continue
        column = STATUS
        try:
            status, column = _status(row.get(STATUS, "")), KEY
            if KEY not in row:
                raise InputError("the decision has no key", fix="Put the key back, or delete the row")
            if row[KEY] in decisions:
                raise InputError(f"the key '{row[KEY]}' has two rows", fix="Delete one of the rows")
        except InputError as error:
            place = grid.place(line, headings.index(column))
            raise InputError(error.problem, file=grid.file, place=place, fix=error.fix) from None
        others = {heading: text for heading, text in row.items() if heading not in READ}
        words = (row.get(heading, "") for heading in (OWNER, COMMENT, STAMP))
        decisions[row[KEY]] = Decision(status, next(words), next(words), next(words), REVIEW in row, others)
    return decisions


def _status(text: str) -> Status:
    words = " ".join(tidy(text).lower().replace("_", " ").rstrip(".").split())
    status = _SPELLINGS.get(words) or next((known for known in STATUSES if known == words), None)
    if status is None:
        raise InputError(
            f"'{text}' is not a status", fix=suggest(words, STATUSES, f"Use one of {', '.join(STATUSES)}")
        )
    return status


def _heading(cell: object) -> str:
    """Return a heading as rulekit writes it, however it has been retyped. Others are left as they are."""
    text = _text(cell)
    return next((known for known in (*READ, *DESCRIBING) if folded(known) == folded(text)), text)


def _text(cell: object) -> str:
    is_whole = isinstance(cell, float) and cell.is_integer()
    return "" if cell is None else f"{cell:.0f}" if is_whole else str(cell).strip()
