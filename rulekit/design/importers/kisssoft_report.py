"""A KISSsoft report as plain text. Its lines are found by their symbols, which no language changes."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import PurePath

from rulekit.design import units
from rulekit.design.importers.kisssoft_stage import Gear, Stage
from rulekit.design.importers.materials import is_treatment
from rulekit.design.labels import bracketed_words
from rulekit.design.names import names_of
from rulekit.design.typed import shown, spelt, tidy
from rulekit.files.errors import InputError
from rulekit.library.vocabulary import Vocabulary

MAX_LINES = 20_000
MAX_LINE_LENGTH = 1000

# Each of our names with KISSsoft's symbols for it. A Greek letter is spelt out.
_OF_THE_STAGE = {
    "m_n": "mn", "alpha_n": "alfn alphan", "beta": "beta", "a": "a aw", "life_hours": "H", "nu_40": "nu40",
    "gap": "bn bNut",
}  # fmt: skip
_OF_A_GEAR = {
    "x": "x", "x_E": "xE.i xE.m xE.e", "b": "b", "d_a": "da", "dedendum": "hfP*",
    "root_radius": "rofP* rhofP*", "Rz_flank": "RZH", "Rz_root": "RZF", "sigma_B": "sigmaB sigB Rm",
    "R_e": "sigmaS sigS sigs Rp", "E": "E", "poisson": "nu ny", "f_pb": "fpbT fpb fpe",
    "f_falpha": "ffaT ffalphaT ffa ff", "f_Hbeta": "fHbT fHbetaT fHb", "F_beta": "FbT FbetaT Fb",
}  # fmt: skip
_RESULTS = {
    "F_t": "Ft", "v": "v", "eps_alpha": "eps_a epsalpha epsilonalpha",
    "eps_beta": "eps_b epsbeta epsilonbeta", "K_A": "KA", "K_gamma": "Kgam Kgamma", "K_v": "KV Kv",
    "K_Hbeta": "KHb KHbeta", "K_Fbeta": "KFb KFbeta", "K_Halpha": "KHa KHalpha", "K_Falpha": "KFa KFalpha",
    "Z_H": "ZH", "Z_E": "ZE", "Z_eps": "Zeps Zepsilon", "Z_beta": "Zbet Zbeta", "Z_BD": "ZBZD",
    "sigma_H": "sigHBsigHD sigmaHBsigmaHD", "sigma_Hlim": "sigmaHlim sigHlim", "Z_N": "ZNT", "Z_L": "ZL",
    "Z_v": "ZV Zv", "Z_R": "ZR", "Z_W": "ZW", "Z_X": "ZX", "S_H": "SHmin", "sigma_HP": "sigHP sigmaHP",
    "Y_F": "YF", "Y_S": "YS", "Y_beta": "Ybet Ybeta", "Y_B": "YB", "Y_DT": "YDT", "sigma_F": "sigF sigmaF",
    "sigma_Flim": "sigmaFlim sigFlim", "Y_N": "YNT", "Y_deltarelT": "YdrelT YdeltarelT", "Y_RrelT": "YRrelT",
    "Y_X": "YX", "S_F": "SFmin", "sigma_FP": "sigFP sigmaFP",
}  # fmt: skip
_SYMBOL = re.compile(r"\[([^\[\]]{1,60})\]")
_NUMBER = re.compile(r"(?<![\w.,])[AQ]?(-?[0-9]{1,12}(?:[.,][0-9]{1,12})?(?:[eE][+-]?[0-9]{1,2})?)(?![\w.,])")
_HARDNESS = re.compile(r"\b(HRC|HBW?|HV) ?([0-9]{2,3}(?:[.,][0-9]+)?)\b")
_CORE = re.compile(r"(?:core hardness|Kernhärte) ?(?:>=|≥) ?([0-9]{2}) ?HRC", re.I)
_GEAR_NUMBER = re.compile(r"^(?:\w+ )?[1-3] ?:? ")
_IN_WORDS = re.compile(r"[^\d\[ ]{1,30}( [^\d\[ ]{1,30}){1,4}")
_RULED_HEADING = re.compile(r"--- ?\w{1,20} 1 ?---")


def is_report(text: str) -> bool:
    """Tell a report from a data sheet that only borrows its labels."""
    is_named = "kisssoft" in text.lower() and "[db]" in text
    return "[z]" in text and bool(is_named or _RULED_HEADING.search(text))


@dataclass(frozen=True)
class _Line:
    label: str
    numbers: list[float]
    at: int


@dataclass
class _Report:
    lines: list[str]
    by_symbol: dict[str, list[_Line]] = field(default_factory=lambda: defaultdict(list))
    read: set[int] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        for at, text in enumerate(self.lines):
            if found := _SYMBOL.search(text):
                rest = re.sub(r"\([^()]*\)?", " ", text[found.end() :])  # limits and tolerances
                numbers = [float(number.replace(",", ".")) for number in _NUMBER.findall(rest)]
                label = text[: found.start()].strip() or self.lines[at - 1]  # a long label has its own line
                symbol = re.sub(r"[ ,]", "", spelt(found[1]).partition("=")[0])
                if numbers:
                    self.by_symbol[symbol].append(_Line(label, numbers, at))

    def found(self, symbols: str) -> list[_Line]:
        return next((self.by_symbol[symbol] for symbol in symbols.split() if symbol in self.by_symbol), [])

    def in_unit(self, line: _Line, unit: str) -> list[float]:
        """Return a line's numbers in our unit, and nothing if its own unit is not known."""
        self.read.add(line.at)
        stated = bracketed_words(line.label)[-1:] if units.is_unit(unit) else []
        factor = units.factor(stated[0], unit) if stated else 1.0
        if factor is None and not stated[0].isascii() and not units.is_unit(stated[0]):
            factor = _damaged_unit_factor(stated[0], unit)
        if factor is None:
            self.notes.append(f"Left out: '{shown(line.label)}', as its unit is not known.")
            return []
        return [number if factor == 1 else units.rounded(number * factor) for number in line.numbers]

    def first(self, symbols: str, unit: str = "") -> float | None:
        lines = self.found(symbols)
        return next(iter(self.in_unit(lines[0], unit)), None) if lines else None

    def of_gears(self, symbols: str, count: int, unit: str = "") -> list[float]:
        """Return a value for each gear, from one line or from a line for each, or nothing."""
        numbers: list[float] = []
        for line in self.found(symbols):
            numbers += self.in_unit(line, unit)
            if len(numbers) >= count:
                break
        return numbers if len(numbers) == count else []


def _damaged_unit_factor(stated: str, unit: str) -> float | None:
    """Return 1 for our own unit with its signs garbled by another code page, such as `N/mm²` or `°`."""
    return 1.0 if re.sub(r"[^ -~]", "", stated) == re.sub(r"[^ -~]", "", unit) else None


def stage_in_report(text: str, file: str, vocabulary: Vocabulary) -> Stage:
    lines = text.splitlines()
    if len(lines) > MAX_LINES:
        raise InputError(f"is longer than the limit of {MAX_LINES} lines", file=file, fix="Keep one report")
    report = _Report([tidy(line[:MAX_LINE_LENGTH].replace("|", " ")) for line in lines if line.strip()])
    teeth = report.found("z")
    if not teeth or len(teeth[0].numbers) not in (2, 3) or not report.found("mn Pnd"):
        raise InputError(
            "is not KISSsoft's report on a cylindrical gear pair or a planetary stage",
            file=file,
            fix="It must give [mn], and [z] for each gear on one line",
        )
    if len({tuple(line.numbers) for line in teeth if len(line.numbers) > 1}) > 1:
        raise InputError("holds reports on several stages", file=file, fix="Save each report on its own")
    stage = Stage(PurePath(file).stem, [Gear(count) for count in report.in_unit(teeth[0], "")], "report")
    for name, symbols in _OF_THE_STAGE.items():
        value = report.first(symbols, vocabulary.inputs[name].unit)
        if value is not None and (value or name == "beta"):
            stage.inputs[name] = value
    if "alpha_n" not in stage.inputs:  # every report has it, so this one is damaged
        fix = "Save the report again as RTF, or as text in UTF-8, so that its Greek letters are kept"
        raise InputError("has no pressure angle, [alfn] or [αn], that can be read", file=file, fix=fix)
    if pitch := None if "m_n" in stage.inputs else report.first("Pnd"):
        stage.inputs["P_nd"] = pitch
    head = " ".join(report.lines[: teeth[0].at + 6])
    if "gap" in stage.inputs or re.search(r"double.helical|herringbone|doppelschräg|pfeil", head, re.I):
        stage.inputs["double_helical"] = True
    _read_added_lines(report, stage, vocabulary)
    _read_load(report, stage)
    _read_gears(report, stage, vocabulary)
    _read_grades(report, stage)
    _read_materials(report, stage)
    stage.results = _results(report, len(stage.gears), vocabulary)
    if re.search(r"load spectrum|duty cycle|lastkollektiv", " ".join(report.lines), re.I):
        report.notes.append("The report has a load spectrum, which is not read. P is the nominal power.")
    unread = sum(line.at not in report.read for lines in report.by_symbol.values() for line in lines)
    stage.notes += [
        *report.notes,
        f"Not read: {unread} other lines of figures, such as flank modifications, tooth thickness "
        "allowances, scuffing and micropitting.",
    ]
    return stage


def _read_added_lines(report: _Report, stage: Stage, vocabulary: Vocabulary) -> None:
    """Read what a user has added to a pasted report, such as "Service: auxiliary"."""
    names = names_of(vocabulary)
    for line in filter(_IN_WORDS.fullmatch, report.lines):
        for gap in re.finditer(" ", line):
            found, word = names.find(line[: gap.start()]), line[gap.end() :]
            if found and found.quantity and not found.is_numeric and found.named[0].knows(word):
                stage.inputs[found.label] = word


def _read_load(report: _Report, stage: Stage) -> None:
    stage.power, stage.torque = report.first("P", "kW"), report.first("T", "N·m")
    stage.speed = report.first("n", "rpm")
    if stage.power and stage.torque and stage.speed:
        exact = abs(stage.power / stage.torque) * 30_000 / math.pi
        if 0.0005 * exact < abs(exact - abs(stage.speed)) <= 0.05:  # a low speed is printed too coarsely
            stage.speed = math.copysign(exact, stage.speed)
    if len(stage.gears) == 3:
        planets = report.found("p")
        stage.planets = int(max(report.in_unit(planets[0], ""))) if planets else 0
        carrier = report.first("nSteg", "rpm")
        stage.speed = None if stage.speed is None or carrier is None else stage.speed - carrier


def _read_gears(report: _Report, stage: Stage, vocabulary: Vocabulary) -> None:
    count = len(stage.gears)

    def values(symbols: str, unit: str = "") -> list[tuple[Gear, float]]:
        return list(zip(stage.gears, report.of_gears(symbols, count, unit), strict=False))

    for name, symbols in _OF_A_GEAR.items():
        for gear, value in values(symbols, vocabulary.inputs[name].unit):
            gear.inputs[name] = value
    for gear, value in values("df", "mm"):
        gear.root_diameter = value
    for gear, value in (*values("di", "mm"), *values("dbi", "mm")):
        gear.rim_diameter = value or gear.rim_diameter
    for gear, value in values("YM"):
        gear.alternating = value
    for gear, value in values("hprP*"):
        gear.has_protuberance = value > 0
    for gear, value in values("HVcore"):
        gear.core = (value, "HV")
    fillets = report.found("roF rhoF")
    if stage.gears[-1].teeth < 0 and fillets and len(radii := report.in_unit(fillets[0], "mm")) >= count:
        stage.gears[-1].inputs["fillet_radius"] = radii[-1]  # it depends on the cutter


def _read_grades(report: _Report, stage: Stage) -> None:
    symbol = next((symbol for symbol in report.by_symbol if re.match(r"Q($|-|[A-Z]{3})", symbol)), "")
    if not symbol:
        return
    at = report.by_symbol[symbol][0].at
    around = " ".join(report.lines[max(at - 1, 0) : at + 1])
    other = re.search(r"DIN ?396\d|AGMA|JIS|GOST|BS ?436", symbol if symbol != "Q" else around)
    if other:
        report.notes.append(
            f"Left out: the accuracy grade is to {other[0]}, which is not an ISO grade. "
            "Give the ISO 1328 grade."
        )
        return
    if "1328" not in around:
        report.notes.append("The report names no standard for its accuracy grade, and ISO 1328 is assumed.")
    for gear, grade in zip(stage.gears, report.of_gears(symbol, len(stage.gears)), strict=False):
        gear.inputs["grade"] = grade


def _read_materials(report: _Report, stage: Stage) -> None:
    """Read the lines that name each gear's steel, and the line of hardnesses that follows them."""
    count, start = len(stage.gears), report.found("z")[0].at
    hardness = next(
        (
            at
            for at, line in enumerate(report.lines)
            if at > start and len(_HARDNESS.findall(line)) == count and "6336" not in line
        ),
        None,
    )
    if hardness is None:
        return
    for gear, (scale, number) in zip(stage.gears, _HARDNESS.findall(report.lines[hardness]), strict=True):
        gear.inputs[scale.removesuffix("W")] = float(number.replace(",", "."))
    lines = report.lines[start:hardness]
    named = [
        at for at, line in enumerate(lines) if is_treatment(line.partition("ISO 6336")[0]) and "[" not in line
    ]
    if len(named) != count:
        return
    for gear, at, end in zip(stage.gears, named, [*named[1:], len(lines)], strict=True):
        words = _GEAR_NUMBER.sub("", lines[at].partition("ISO 6336")[0])
        gear.designation, _, treatment = (piece.strip() for piece in words.partition(","))
        gear.treatment = treatment or words
        if least := _CORE.search(" ".join(lines[at:end])):
            gear.core = (float(least[1]), "HRC")


def _results(report: _Report, count: int, vocabulary: Vocabulary) -> list[dict[str, float]]:
    """Return the results of each mesh. A planet has one figure for both its meshes, or one for each."""
    meshes: list[dict[str, float]] = [{} for _ in range(count - 1)]
    for name, symbols in _RESULTS.items():
        quantity, lines = vocabulary.quantities.get(name), report.found(symbols)
        numbers = report.in_unit(lines[0], quantity.unit) if quantity and lines else []
        for at, results in enumerate(meshes):
            if len(numbers) in (1, len(meshes)):
                pair = [numbers[at % len(numbers)]] * 2
            elif len(numbers) in (count, 2 * len(meshes)):
                first = at if len(numbers) == count else 2 * at
                pair = numbers[first : first + 2]
            else:
                continue
            if quantity and quantity.each:
                results |= {f"0.{name}": pair[0], f"1.{name}": pair[1]}
            elif pair[0] == pair[1]:
                results[name] = pair[0]
    return meshes
