"""Reads the designs in one file, in the format that its name and content show."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, BinaryIO

from rulekit.design.mappings import designs_in, parse_json
from rulekit.design.members import Assembly
from rulekit.design.model import Design
from rulekit.design.tables.grid import TABLE_SUFFIXES, Grid
from rulekit.design.tables.load_cases import read_named_tables
from rulekit.files.errors import InputError
from rulekit.files.text import MAX_TEXT_BYTES, decode, sniff_encoding, within_limit
from rulekit.files.yaml_file import YamlFile, parse_yaml
from rulekit.library.vocabulary import Vocabulary, load_vocabulary

if TYPE_CHECKING:
    from rulekit.design.importers.imported import Imported

EXCHANGE_SUFFIXES = (".rexs", ".rexsj", ".rexsz", ".z12", ".z14", ".rtf")
OTHER_SPREADSHEETS = (".xls", ".xlsb", ".ods", ".numbers")
_MAPPING_SUFFIXES = (".yaml", ".yml", ".json")
SUFFIXES = (*_MAPPING_SUFFIXES, *TABLE_SUFFIXES, *EXCHANGE_SUFFIXES)
READABLE = (
    "These files are read: designs (.yaml, .json), tables (.xlsx, .xlsm, .csv, .tsv, .txt), REXS models "
    "(.rexs, .rexsj, .rexsz), KISSsoft files (.Z12, .Z14) and KISSsoft reports (.rtf, .txt, or in a sheet)"
)

Opener = Callable[[], BinaryIO]


@dataclass
class Fleet:
    designs: list[Design] = field(default_factory=list)
    errors: list[InputError] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # of whole files; each design has its own too
    assembly: Assembly | None = None  # where the designs are the meshes of one stage
    _bad_at: list[int] = field(default_factory=list)

    @property
    def as_read(self) -> list[Design | InputError]:
        """Return the good and the bad designs together, in the order of the file."""
        found: list[Design | InputError] = list(self.designs)
        for at, error in zip(self._bad_at, self.errors, strict=True):
            found.insert(at, error)
        return found

    def add(self, results: Iterable[Design | InputError], most: int | None) -> None:
        for result in results:
            if isinstance(result, Design):
                self.designs.append(result)
            else:
                self._bad_at.append(len(self.designs) + len(self.errors))
                self.errors.append(result)
            if most is not None and len(self.designs) + len(self.errors) >= most:
                return


def read_fleet(
    opener: Opener,
    file: str,
    vocabulary: Vocabulary | None,
    most: int | None = None,
    assembly_in: Callable[[YamlFile, Vocabulary], Assembly | None] | None = None,
    folder: Path | None = None,
) -> Fleet:
    """Return a file's designs, good or bad, up to `most`. Raises InputError for a fault of the whole file.

    A table file that a design names is read from `folder`, and refused if there is none.
    """
    vocabulary = vocabulary or load_vocabulary()
    suffix, fleet = PurePath(file).suffix.lower(), Fleet()
    if suffix in OTHER_SPREADSHEETS:
        raise InputError(
            f"{suffix} workbooks are not read", file=file, fix=f"Save it as .xlsx or .csv. {READABLE}"
        )
    grids = _grids(opener, file, vocabulary)
    if imported := _imported(opener, file, vocabulary, grids):
        fleet.add(map(imported.design, imported.meshes), most)
        fleet.warnings += imported.skipped
        if imported.stage and len(imported.meshes) > 1:
            from rulekit.design.importers.other_programs import stage_assembly

            fleet.assembly = stage_assembly(imported, vocabulary)
    elif grids is not None:
        from rulekit.design.tables.opening import tables_in

        for table in tables_in(grids, file, vocabulary, READABLE):
            fleet.add(table.designs(), most)
            fleet.warnings += table.warnings
    else:
        document, guess = _document(opener, file)
        if folder:
            read_named_tables(document, folder, vocabulary)
        if assembly := assembly_in and assembly_in(document, vocabulary):
            fleet = Fleet(assembly.separate_designs, warnings=list(assembly.assumptions))
        else:
            fleet.add(designs_in(document, vocabulary), most)
        fleet.warnings += filter(None, [guess])
    if not fleet.designs and not fleet.errors:
        raise InputError(" ".join(["holds no design.", *fleet.warnings]), file=file, fix="Add one")
    return fleet


def read_imported(opener: Opener, file: str, vocabulary: Vocabulary, load_case: int | None) -> "Imported":
    """Return the meshes in another program's file, and refuse any other file."""
    from rulekit.design.importers.other_programs import import_file

    grids = _grids(opener, file, vocabulary)
    imported = _imported(opener, file, vocabulary, grids, load_case)
    if imported is None and grids is None:
        with suppress(InputError):  # a model may have any name
            imported = import_file(opener, file, vocabulary, load_case)
    if imported is None:
        opener().close()  # a missing file is the cause
        fix = f"To convert a design or a table, use 'rulekit new FILE --from'. {READABLE}"
        raise InputError("is not a REXS model, a KISSsoft file or a KISSsoft report", file=file, fix=fix)
    return imported


def _grids(opener: Opener, file: str, vocabulary: Vocabulary) -> list[Grid] | None:
    path = PurePath(file.lower())
    # Notepad adds .txt to the name that it is given.
    is_table = path.suffix in TABLE_SUFFIXES and path.with_suffix("").suffix not in _MAPPING_SUFFIXES
    if not is_table:
        return None
    from rulekit.design.tables.opening import open_grids  # slow to import

    return open_grids(opener, file, vocabulary)


def _imported(
    opener: Opener, file: str, vocabulary: Vocabulary, grids: list[Grid] | None, load_case: int | None = None
) -> "Imported | None":
    is_exchange = re.search(r"\.(rexs[jz]?|rexs\.(xml|json)|xml|zip|z\d\d|rtf)$", file, re.I)
    if not (grids or is_exchange):
        return None
    from rulekit.design.importers.other_programs import import_file, import_report

    if grids:
        return import_report(grids, opener, file, vocabulary)
    try:
        return import_file(opener, file, vocabulary, load_case)
    except InputError as error:
        if PurePath(file).suffix.lower() not in EXCHANGE_SUFFIXES[:-1]:  # it may be any other document
            error.fix = f"{error.fix}. {READABLE}"
        raise


def _document(opener: Opener, file: str) -> tuple[YamlFile, str]:
    """Return a YAML or JSON file, with any warning about its encoding."""
    suffix = PurePath(file).suffix.lower()
    with opener() as stream:
        content = stream.read(MAX_TEXT_BYTES + 1)
    try:
        parse = parse_json if suffix == ".json" and content.strip() else parse_yaml
        document = parse(decode(within_limit(content, file), file), file)
    except InputError as error:
        if suffix in SUFFIXES:
            raise
        where = f"{error.place}: " if error.place else ""
        problem = f"is not a kind of file that is read. It was tried as YAML ({where}{error.problem})"
        raise InputError(problem, file=file, fix=READABLE) from None
    if suffix not in SUFFIXES and not isinstance(document.data, dict | list):
        raise InputError("is not a kind of file that is read", file=file, fix=READABLE)
    return document, sniff_encoding(content, file).guess
