"""Tells which other program wrote a file, and imports it."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import PurePath
from typing import BinaryIO

from rulekit.design.importers.imported import Imported, ImportedMesh
from rulekit.design.importers.kisssoft_file import stage_in_file
from rulekit.design.importers.kisssoft_report import MAX_LINES, is_report, stage_in_report
from rulekit.design.importers.kisssoft_stage import imported_stage
from rulekit.design.members import Assembly, Member
from rulekit.design.tables.grid import Grid
from rulekit.design.typed import shown
from rulekit.files.errors import InputError
from rulekit.files.text import MAX_TEXT_BYTES, decode, within_limit
from rulekit.library.vocabulary import Vocabulary

_KISSSOFT_SUFFIX = re.compile(r"\.z\d\d")
_SHARED = "The planets share the load equally, apart from the load sharing factor of each rule set."


def import_file(
    opener: Callable[[], BinaryIO], file: str, vocabulary: Vocabulary, load_case: int | None = None
) -> Imported:
    """Return the meshes of a REXS model, a KISSsoft file, or a KISSsoft report in RTF."""
    suffix = PurePath(file).suffix.lower()
    if suffix != ".rtf" and not _KISSSOFT_SUFFIX.fullmatch(suffix):
        from rulekit.design.importers.rexs import import_rexs

        with opener() as stream:
            return import_rexs(stream, file, vocabulary, load_case)
    content = _content(opener, file)
    if suffix == ".rtf":
        return imported_stage(stage_in_report(_rtf_text(content, file), file, vocabulary), file, vocabulary)
    # The mark at the end of each line is one byte in any code page, and misleads a guess.
    is_legacy = b"\xb6" in content.replace(b"\xc2\xb6", b"") and b"\0" not in content
    text = content.decode("cp1252", "replace") if is_legacy else decode(content, file)
    return imported_stage(stage_in_file(text, file), file, vocabulary)


def import_report(
    grids: Sequence[Grid], opener: Callable[[], BinaryIO], file: str, vocabulary: Vocabulary
) -> Imported | None:
    """Return the meshes of a KISSsoft report saved as text or pasted into a sheet; None for other tables."""
    reports = [grid for grid in grids if is_report("\n".join(_line(row) for _, row in grid.head[:400]))]
    if not reports:
        return None
    if len(reports) > 1:
        raise InputError("holds several KISSsoft reports", file=file, fix="Save each sheet on its own")
    (grid,) = reports
    if grid.text:
        text = _unquoted(decode(_content(opener, file), file))
    else:
        text = "\n".join(_line(row) for _, row in islice(grid.rows(), MAX_LINES + 1))
    imported = imported_stage(stage_in_report(text, file, vocabulary), file, vocabulary)
    others = [other for other in grids if other is not grid and (other.hidden or other.head)]
    skipped = (f"The sheet '{shown(other.sheet)}' is not read, as it is not the report." for other in others)
    return replace(imported, skipped=(*grid.warnings, *skipped))


def stage_assembly(imported: Imported, vocabulary: Vocabulary) -> Assembly:
    """Return the meshes of one planetary stage as an assembly, so that they are rated together."""

    def member(mesh: ImportedMesh) -> Member:
        keys = {name: name for name, quantity in vocabulary.inputs.items() if not quantity.each}
        for part, gear in mesh.gears.items():
            keys |= {
                f"{part}.{name}": f"{gear}.{name}" for name, item in vocabulary.inputs.items() if item.each
            }
        label = "planet–ring" if "ring" in mesh.gears.values() else "sun–planet"
        design = imported.design(mesh)
        design = replace(design, warnings=(*imported.skipped, *design.warnings))
        return Member(design, label, "stage", mesh.share, mesh.gears, keys, label)

    return Assembly(imported.stage, tuple(map(member, imported.meshes)), assumptions=(_SHARED,))


def _content(opener: Callable[[], BinaryIO], file: str) -> bytes:
    with opener() as stream:
        return within_limit(stream.read(MAX_TEXT_BYTES + 1), file)


def _line(cells: Sequence[object]) -> str:
    return "\t".join(f"{cell:.12g}" if isinstance(cell, float) else str(cell) for cell in cells)


def _unquoted(text: str) -> str:
    """Return a report as plain lines, if a spreadsheet has saved it with delimiters and quotes."""
    delimiters = Counter(re.findall(r'\]"?([,;\t ])', text))
    delimiter = max(delimiters, key=delimiters.__getitem__, default=" ")
    if delimiter == " ":  # aligned with spaces, perhaps in the first column of a sheet
        return "\n".join(line.rstrip(",;").strip('"') for line in text.splitlines())
    try:
        return "\n".join(map(_line, csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)))
    except csv.Error:
        return text


def _rtf_text(content: bytes, file: str) -> str:
    from striprtf.striprtf import rtf_to_text

    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = content.decode("cp1252", "replace")
    if not text.lstrip().startswith("{\\rtf"):
        text = decode(content, file)
        if not text.lstrip().startswith("{\\rtf"):
            return text
    try:
        return str(rtf_to_text(text, errors="replace"))  # type: ignore[no-untyped-call]
    except (ValueError, LookupError, TypeError, OverflowError):
        raise InputError("is not readable as RTF", file=file, fix="Save it again, or as plain text") from None
