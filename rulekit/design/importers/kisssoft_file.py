"""KISSsoft's own files, .Z12 and .Z14: lines of `name=value`, with angles in radians."""

import math
import re
from dataclasses import dataclass, field
from pathlib import PurePath

from rulekit.design.importers.kisssoft_stage import Gear, Stage
from rulekit.design.typed import shown
from rulekit.files.errors import InputError

_GEARS = {"Z012": 2, "Z014": 3}
_END = "¶"
_ASSIGNMENT = re.compile(r"\s*([A-Za-z_][\w.\[\]]{0,100})\s*=(.*)")
_OF_A_GEAR = {
    "x": "x.nul", "b": "b", "d_a": "da.nul", "dedendum": "Tool.RefProfile.hfP",
    "root_radius": "Tool.RefProfile.rhofP", "grade": "Vqual", "Rz_flank": "RZH", "Rz_root": "RZF",
    "sigma_B": "mat.Rm", "R_e": "mat.Rp", "E": "mat.E", "poisson": "mat.ny",
}  # fmt: skip
_ZERO_IS_A_VALUE = ("x", "root_radius")
_SCALES = {0.0: "HB", 1.0: "HRC"}
_CASE_HARDENED = 4
# A material's comment cites its figures in ISO 6336-5, which tell its treatment in any language.
_BY_FIGURE = {
    "1": "normalised", "5": "through hardened", "7": "through hardened cast steel", "9": "case hardened",
    "11": "flame or induction hardened", "13a": "nitrided", "13b": "through hardened and nitrided",
    "15": "nitrocarburised",
}  # fmt: skip
_ROOT_AGREES = 0.02  # modules


@dataclass
class _Variables:
    file: str
    texts: dict[str, tuple[str, int]]  # each with its line
    read: set[str] = field(default_factory=set)

    def text(self, name: str) -> str:
        self.read.add(name)
        return self.texts.get(name, ("", 0))[0]

    def number(self, *names: str) -> float | None:
        """Return the first of these variables that has a value. Versions differ in their names."""
        name = next((name for name in names if self.text(name)), None)
        if name is None:
            return None
        text, line = self.texts[name]
        try:
            number = float(text.replace(",", "."))
        except ValueError:
            number = math.nan
        if not abs(number) < 1e30:
            problem = f"{name} is '{shown(text)}', which is not a number"
            raise InputError(problem, file=self.file, place=line, fix="Save the file again in KISSsoft")
        return number

    def degrees(self, name: str) -> float | None:
        radians = self.number(name)
        return None if radians is None else round(math.degrees(radians), 4)  # it is saved to 6 decimals


def stage_in_file(text: str, file: str) -> Stage:
    variables = _variables(text, file)
    module = variables.text("MODULE").upper() or f"Z0{PurePath(file).suffix[2:]}"
    if not variables.text("ZR[0].z") and "MODULE" not in variables.texts:
        raise InputError("is not a KISSsoft file", file=file, fix="Save it again in KISSsoft")
    if module not in _GEARS:
        raise InputError(
            f"is of KISSsoft's module {shown(module)}, which is not read",
            file=file,
            fix="Save each cylindrical gear pair as .Z12, or a planetary stage as .Z14",
        )
    gears = [_gear(variables, f"ZR[{at}].") for at in range(_GEARS[module])]
    stage = Stage(PurePath(file).stem, gears, "file")
    numbers = {
        "m_n": variables.number("ZS.Geo.mn"),
        "alpha_n": variables.degrees("ZS.Geo.alfn"),
        "beta": variables.degrees("ZS.Geo.beta"),
        "a": variables.number("ZP[0].a") or None,
        "life_hours": variables.number("ZS.H") or None,
        "nu_40": variables.number("ZS.Oil.nu40") or None,
    }
    stage.inputs = {name: number for name, number in numbers.items() if number is not None}
    if variables.number("ZS.PfeilZahn"):
        stage.inputs |= {"double_helical": True, "gap": variables.number("ZR[0].PfeilNutB") or 0.0}
    stage.power = variables.number("ZS.Pnominal", "ZS.P")
    stage.torque = variables.number("ZR[0].Tnominal", "ZR[0].T")
    stage.speed = variables.number("ZR[0].nnominal", "ZR[0].n")
    if module == "Z014":
        stage.planets = int(variables.number("ZS.AnzahlZwi") or 0)
        carrier = variables.number("ZS.Planet.nStegnominal", "ZS.Planet.nSteg")
        stage.speed = None if stage.speed is None or carrier is None else stage.speed - carrier
    stage.results = [_factors(variables, mesh) for mesh in range(len(gears) - 1)]
    for at, gear in enumerate(gears):
        _check_dedendum(stage, gear, at + 1)
    stage.notes += _notes(variables)
    return stage


def _variables(text: str, file: str) -> _Variables:
    texts, in_text, has_ends = {}, False, _END in text
    for number, line in enumerate(re.split(r"\r\n?|\n", text), 1):
        is_ended = line.rstrip().endswith(_END)
        if in_text:  # the further lines of a script or a comment, which may look like data
            in_text = not is_ended
        elif found := _ASSIGNMENT.match(line):
            is_free_text = found[1].startswith(("script.", "calculation."))
            in_text = has_ends and is_free_text and not is_ended
            value = found[2].strip().rstrip(f"{_END};").strip()
            texts[found[1]] = (value or ("…" if in_text else ""), number)
    return _Variables(file, texts)


def _gear(variables: _Variables, prefix: str) -> Gear:
    def number(*names: str) -> float | None:
        return variables.number(*(prefix + name for name in names))

    teeth = number("z")
    if teeth is None:
        problem = f"has no number of teeth ({prefix}z), and may be cut short"
        raise InputError(problem, file=variables.file, fix="Save it again in KISSsoft")
    gear = Gear(teeth, root_diameter=number("df.nul"), rim_diameter=number("dRing") or number("di"))
    for name, variable in _OF_A_GEAR.items():
        value = number(variable)
        if value is not None and (value or name in _ZERO_IS_A_VALUE):
            gear.inputs[name] = value
    if teeth < 0 and (cutter := number("Tool.PinionCutter.z0")):
        gear.inputs |= {"cutter_teeth": cutter, "cutter_x": number("Tool.PinionCutter.x0") or 0.0}
    if (hardness := number("mat.haerte")) and (scale := _scale(number("mat.haerteDim"))):
        gear.inputs[scale] = hardness
    if (core := number("mat.haerteCore")) and (scale := _scale(number("mat.haerteCoreDim"))):
        gear.core = (core, scale)
    figure = re.search(r"6336-5\D{1,20}(\d+[ab]?)", variables.text(f"{prefix}mat.comment"))
    is_case_hardened = number("mat.behandlung") == _CASE_HARDENED
    gear.treatment = "case hardened" if is_case_hardened else _BY_FIGURE.get(figure[1] if figure else "", "")
    gear.designation = variables.text(f"{prefix}mat.bez")[:200]
    gear.alternating = number("Fuss.Kwb")
    gear.has_protuberance = bool(number("Tool.RefProfile.hprP"))
    return gear


def _scale(code: float | None) -> str:
    return "" if code is None else _SCALES.get(code, "")


def _check_dedendum(stage: Stage, gear: Gear, number: int) -> None:
    """Take the dedendum from the root diameter where the file's basic rack is not the tool that was used."""
    module, beta = stage.inputs.get("m_n"), stage.inputs.get("beta")
    if not (module and gear.root_diameter and beta is not None and "x" in gear.inputs):
        return
    reference = gear.teeth / math.cos(math.radians(float(beta)))
    root = math.copysign(gear.root_diameter, gear.teeth) / float(module)
    dedendum = (reference - root) / 2 + gear.inputs["x"]
    if abs(dedendum - gear.inputs.get("dedendum", 0)) > _ROOT_AGREES:
        gear.inputs["dedendum"] = round(dedendum, 3)
        stage.notes.append(
            f"The dedendum of gear {number} is taken from its root diameter. Check its root_radius."
        )


def _factors(variables: _Variables, mesh: int) -> dict[str, float]:
    names = {
        "K_A": "ZS.KA", "K_gamma": "ZS.Kgam", "K_v": f"ZP[{mesh}].KV.KV", "K_Hbeta": f"ZP[{mesh}].KHb",
        "K_Halpha": f"ZP[{mesh}].KHa", "S_H": "ZS.SSi_fix.Flanke", "S_F": "ZS.SSi_fix.Fuss",
    }  # fmt: skip
    for at in (0, 1):
        names[f"{at}.sigma_Hlim"] = f"ZR[{mesh + at}].mat.limh"
        names[f"{at}.sigma_Flim"] = f"ZR[{mesh + at}].mat.limf"
    return {name: number for name, variable in names.items() if (number := variables.number(variable))}


def _notes(variables: _Variables) -> list[str]:
    notes = [
        "The file does not name the standard of its accuracy grade, and ISO 1328 is assumed. "
        "A DIN or AGMA grade is not an ISO grade: check it."
    ]
    if variables.number("ZS.LKflag"):
        notes.append("The file has a load spectrum, which is not read. P is the nominal power.")
    if any(name.startswith("script.") and text for name, (text, _) in variables.texts.items()):
        notes.append("The file holds a script, which is not run. It may change values in KISSsoft.")
    unread = len(variables.texts.keys() - variables.read)
    return [
        *notes,
        f"Not read: {unread} other variables, such as flank modifications, tooth thickness allowances, "
        "shafts and the settings of the calculation.",
    ]
