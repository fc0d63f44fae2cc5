"""All the designs in a file or a folder. A bad one is set aside and the rest are read."""

from dataclasses import replace
from functools import partial
from io import BytesIO
from pathlib import Path

from rulekit.design.importers.gearbox import assembly_in
from rulekit.design.model import Design
from rulekit.design.reading import OTHER_SPREADSHEETS, SUFFIXES, Fleet, read_fleet
from rulekit.files.confinement import refuse_outside
from rulekit.files.errors import InputError
from rulekit.files.text import open_binary
from rulekit.library.vocabulary import Vocabulary

__all__ = ["SUFFIXES", "Fleet", "fleet_from_bytes", "load_fleet", "read_fleet"]


def load_fleet(source: Path | str, vocabulary: Vocabulary | None = None) -> Fleet:
    """Return the designs in a file of any format, or in a folder of such files."""
    path = Path(source)
    if not path.is_dir():
        return read_fleet(
            partial(open_binary, path), str(path), vocabulary, assembly_in=assembly_in, folder=path.parent
        )
    refuse_outside(path)
    fleet, taken = Fleet(), set[str]()
    # Excel keeps a lock file named ~$... beside an open workbook.
    for file in sorted(entry for entry in path.iterdir() if entry.is_file() and entry.name[0] not in ".~"):
        if file.suffix.lower() not in (*SUFFIXES, *OTHER_SPREADSHEETS):
            fleet.warnings.append(f"{file.name} is not a kind of file that is read, and is skipped.")
            continue
        try:
            found = load_fleet(file, vocabulary)
        except InputError as error:
            fleet.add([error], None)
            continue
        earlier = len(fleet.designs)
        fleet.add((_from_folder(read, file.name, taken) for read in found.as_read), None)
        taken.update(design.name for design in fleet.designs[earlier:])
        fleet.warnings += [f"{file.name}: {warning}" for warning in found.warnings]
    if not fleet.designs and not fleet.errors:
        raise InputError("holds no design files", file=path, fix=f"They end in {', '.join(SUFFIXES)}")
    return fleet


def _from_folder(read: Design | InputError, file: str, taken: set[str]) -> Design | InputError:
    """Return a design with its file named, as copies of one file often keep the design's name."""
    if isinstance(read, InputError):
        return read
    name = f"{read.name} ({file})" if read.name in taken else read.name
    return replace(read, name=name, warnings=tuple(f"{file}: {warning}" for warning in read.warnings))


def fleet_from_bytes(file_name: str, content: bytes, vocabulary: Vocabulary | None = None) -> Fleet:
    """Return the designs in a file's content. Its name only tells the format and appears in messages."""
    return read_fleet(partial(BytesIO, content), file_name, vocabulary)
