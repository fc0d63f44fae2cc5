"""All the designs in a file or a folder. A bad one is set aside and the rest are read."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import partial
from io import BytesIO
from pathlib import Path, PurePath
from typing import BinaryIO

from rulekit.design.mappings import designs_in, parse_json
from rulekit.design.members import Assembly
from rulekit.design.model import Design
from rulekit.design.tables.opening import TABLE_SUFFIXES, open_grids, tables_in
from rulekit.files.errors import InputError
from rulekit.files.text import MAX_TEXT_BYTES, decode, open_binary, sniff_encoding, within_limit
from rulekit.files.yaml_file import YamlFile, parse_yaml
from rulekit.library.vocabulary import Vocabulary, load_vocabulary

EXCHANGE_SUFFIXES = (".rexs", ".rexsj", ".rexsz")
SUFFIXES = (".yaml", ".yml", ".json", *TABLE_SUFFIXES, *EXCHANGE_SUFFIXES)
_OTHER_SPREADSHEETS = (".xls", ".xlsb", ".ods", ".numbers")


@dataclass
class Fleet:
    designs: list[Design] = field(default_factory=list)
    errors: list[InputError] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # of whole files; each design has its own too
    _bad_at: list[int] = field(default_factory=list)

    @property
    def as_read(self) -> list[Design | InputError]:
        """Good and bad together, in the order of the file."""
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


def load_fleet(source: Path | str, vocabulary: Vocabulary | None = None) -> Fleet:
    """From a table, a list in YAML or JSON, an assembly, an exchange file, or a folder of such files."""
    path = Path(source)
    if not path.is_dir():
        return read_fleet(partial(open_binary, path), str(path), vocabulary, assemblies=True)
    fleet, taken = Fleet(), set[str]()
    # Excel keeps a lock file named ~$... beside an open workbook.
    for file in sorted(one for one in path.iterdir() if one.is_file() and one.name[0] not in ".~"):
        if file.suffix.lower() not in (*SUFFIXES, *_OTHER_SPREADSHEETS):
            continue
        try:
            found = load_fleet(file, vocabulary)
        except InputError as error:
            fleet.add([error], None)
            continue
        earlier = len(fleet.designs)
        fleet.add((_from_folder(one, file.name, taken) for one in found.as_read), None)
        taken.update(design.name for design in fleet.designs[earlier:])
        fleet.warnings += [f"{file.name}: {warning}" for warning in found.warnings]
    if not fleet.designs and not fleet.errors:
        raise InputError("holds no design files", file=path, fix=f"They end in {', '.join(SUFFIXES)}")
    return fleet


def _from_folder(read: Design | InputError, file: str, taken: set[str]) -> Design | InputError:
    """Copies of one file often keep its name, so the file tells them apart."""
    if isinstance(read, InputError):
        return read
    name = f"{read.name} ({file})" if read.name in taken else read.name
    return replace(read, name=name, warnings=tuple(f"{file}: {warning}" for warning in read.warnings))


def fleet_from_bytes(file_name: str, content: bytes, vocabulary: Vocabulary | None = None) -> Fleet:
    """The name only tells the format and appears in messages."""
    return read_fleet(partial(BytesIO, content), file_name, vocabulary)


def read_fleet(
    opener: Callable[[], BinaryIO],
    file: str,
    vocabulary: Vocabulary | None,
    most: int | None = None,
    assemblies: bool = False,
) -> Fleet:
    """Stops after `most` designs, good or bad. Raises InputError for a fault of the whole file."""
    vocabulary = vocabulary or load_vocabulary()
    suffix, fleet = PurePath(file).suffix.lower(), Fleet()
    if suffix in _OTHER_SPREADSHEETS:
        raise InputError(f"{suffix} workbooks are not read", file=file, fix="Save it as .xlsx or .csv")
    if suffix in EXCHANGE_SUFFIXES:
        from rulekit.design.importers.rexs import import_rexs

        with opener() as stream:
            imported = import_rexs(stream, file, vocabulary)
        fleet.add((replace(mesh.design, warnings=mesh.notes) for mesh in imported.meshes), most)
        fleet.warnings += imported.skipped
    # Notepad adds .txt to the name that it is given.
    elif suffix in TABLE_SUFFIXES and PurePath(file.lower()).with_suffix("").suffix not in SUFFIXES[:3]:
        for table in tables_in(open_grids(opener, file, vocabulary), file, vocabulary):
            fleet.add(table.designs(), most)
            fleet.warnings += table.warnings
    else:
        with opener() as stream:
            content = within_limit(stream.read(MAX_TEXT_BYTES + 1), file)
        parse = parse_json if suffix == ".json" and content.strip() else parse_yaml
        document = parse(decode(content, file), file)
        if assemblies and (assembly := _assembly_in(document, vocabulary)):
            fleet = Fleet(assembly.designs, warnings=list(assembly.assumptions))
        else:
            fleet.add(designs_in(document, vocabulary), most)
        fleet.warnings += filter(None, [sniff_encoding(content, file).guess])
    if not fleet.designs and not fleet.errors:
        raise InputError(" ".join(["holds no design.", *fleet.warnings]), file=file, fix="Add one")
    return fleet


def _assembly_in(document: YamlFile, vocabulary: Vocabulary) -> Assembly | None:
    from rulekit.design.importers.gearbox import assembly_in  # which reads its designs through this module

    return assembly_in(document, vocabulary)
