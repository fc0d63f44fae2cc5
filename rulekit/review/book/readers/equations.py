"""Writes Word's equations and MathML as LaTeX: what a reader sees, and nothing that is hidden."""

import re

from lxml.etree import _Element as Element

UNKNOWN = r"\unknown "
_SPECIAL = re.compile(r"[\\{}_^&$%#~]")
_LOW_LINES = set("_‾¯\u0332\u0305\u2015")
_ADOBE_SYMBOL = dict(
    zip(
        "abcdefghijklmnpqrstuwxyzDFGLPQSW-£³´×¸¹±°¢Ö¥",
        "αβχδεφγηιϕκλμνπθρστυωξψζΔΦΓΛΠΘΣΩ−≤≥×⋅÷≠±°′√∞",
        strict=True,
    )
)


def from_symbol_font(text: str, is_in_font: bool = False) -> str:
    """Return the characters that Windows' Symbol font shows. Files often keep them at U+F020 and up."""
    codes = ((ord(letter), 0xF020 <= ord(letter) <= 0xF0FF) for letter in text)
    letters = ((chr(code & 0xFF if is_moved else code), is_moved or is_in_font) for code, is_moved in codes)
    return "".join(
        _ADOBE_SYMBOL.get(letter, letter) if is_symbol else letter for letter, is_symbol in letters
    )


def name_of(element: Element) -> str:
    return re.split("[}:]", element.tag)[-1] if isinstance(element.tag, str) else ""


def child(element: Element | None, *path: str) -> Element | None:
    for name in path:
        element = None if element is None else next((e for e in element if name_of(e) == name), None)
    return element


def attribute(element: Element | None, name: str = "val") -> str | None:
    pairs = () if element is None else element.items()
    return next((str(value) for key, value in pairs if str(key).rpartition("}")[2] == name), None)


def is_on(element: Element | None) -> bool:
    return element is not None and attribute(element) not in ("0", "false", "off")


def is_removed(run: Element) -> bool:
    """Return whether a run of Word is hidden or struck out."""
    properties = (item for group in run if name_of(group) == "rPr" for item in group)
    return any(name_of(item) in ("vanish", "strike", "dstrike") and is_on(item) for item in properties)


def _escaped(text: str) -> str:
    return _SPECIAL.sub(lambda found: UNKNOWN if found[0] in "\\^~" else "\\" + found[0], text)


def _rows(rows: list[list[str]]) -> str:
    return r"\begin{array}{l}" + r" \\ ".join(" & ".join(row) for row in rows) + r"\end{array}"


def _scripts(base: str, below: str, above: str) -> str:
    return f"{{{base}}}" + (f"_{{{below}}}" if below else "") + (f"^{{{above}}}" if above else "")


def omml_latex(element: Element | None) -> str:
    if element is None:
        return ""
    name = name_of(element)

    def part(name: str) -> str:
        return omml_latex(child(element, name))

    def setting(key: str, default: str = "") -> str:
        value = attribute(child(element, f"{name}Pr", key))
        return default if value is None else value

    match name:
        case "r":
            return _omml_run(element)
        case "f" if setting("type") == "lin":
            return f"{part('num')}/{part('den')}"
        case "f" if setting("type") != "noBar":
            return rf"\frac{{{part('num')}}}{{{part('den')}}}"
        case "sSub" | "sSup" | "sSubSup":
            return _scripts(part("e"), part("sub"), part("sup"))
        case "rad":
            index = "" if is_on(child(element, "radPr", "degHide")) else part("deg")
            return rf"\sqrt{f'[{index}]' if index else ''}{{{part('e')}}}"
        case "d":
            inside = _escaped(setting("sepChr", "|")).join(
                omml_latex(e) for e in element if name_of(e) == "e"
            )
            return _escaped(setting("begChr", "(")) + inside + _escaped(setting("endChr", ")"))
        case "m":
            rows = (row for row in element if name_of(row) == "mr")
            return _rows([[omml_latex(cell) for cell in row if name_of(cell) == "e"] for row in rows])
        case "eqArr":
            return _rows(
                [
                    [omml_latex(row).replace(r"\&", "").replace(r"\#", r"\quad ")]
                    for row in element
                    if name_of(row) == "e"
                ]
            )
        case "bar" if setting("pos") != "top":
            return part("e")
        case "limLow" if set(part("lim").replace("\\", "")) <= _LOW_LINES:
            return part("e")
        case "phant":
            return part("e") if setting("show", "1") in ("1", "on", "true") else ""
        case "oMath" | "e" | "num" | "den" | "sub" | "sup" | "deg" | "lim" | "func" | "fName" | "box" | "ins":
            return "".join(map(omml_latex, element))
        case "borderBox" | "moveTo" | "sdt" | "sdtContent":
            return "".join(map(omml_latex, element))
    is_silent = name.endswith(("Pr", "Start", "End")) or name in ("", "del", "moveFrom", "proofErr")
    return "" if is_silent else UNKNOWN + "".join(map(omml_latex, element))


def _omml_run(run: Element) -> str:
    if is_removed(run) or child(run, "del") is not None:
        return ""
    text = _escaped(from_symbol_font("".join(e.text or "" for e in run.iter() if name_of(e) == "t")))
    if child(run, "sym") is not None:
        return UNKNOWN
    if any(name_of(e) == "nor" and is_on(e) for e in run.iter()):
        return rf"\text{{{text}}}"
    if text.isalpha() and attribute(child(run, "rPr", "sty")) == "p":
        return rf"\mathrm{{{text}}}"
    return re.sub(" {2,}", r"\\quad ", text).replace(" ", r"\ ").replace("\\quad\\ ", r"\quad ")


def mathml_latex(element: Element) -> str:
    name, text = name_of(element), _escaped("".join(map(str, element.itertext())))
    if name in ("", "annotation", "annotation-xml", "mphantom", "none"):
        return ""
    if name == "mtext":
        return rf"\text{{{text}}}"
    if name in ("mi", "mn", "mo"):
        text = text.strip()
        is_upright = text.isalpha() and (len(text) > 1 or element.get("mathvariant") == "normal")
        return rf"\mathrm{{{text}}}" if is_upright else text.replace(" ", r"\,")
    children = [item for item in element if name_of(item)]
    if name == "mtable":
        return _rows([[mathml_latex(cell) for cell in row] for row in children])
    parts = [mathml_latex(item) for item in children]
    match name, parts:
        case "mspace", _:
            return r"\quad " if re.match(r"[1-9]\d*(\.\d*)?em", element.get("width", "")) else r"\ "
        case "mfrac", [above, below] if not re.fullmatch(r"0+[a-z]*", element.get("linethickness", "")):
            return rf"\frac{{{above}}}{{{below}}}"
        case "msqrt", _:
            return rf"\sqrt{{{''.join(parts)}}}"
        case "mroot", [body, index]:
            return rf"\sqrt[{index}]{{{body}}}"
        case "msub", [base, below]:
            return _scripts(base, below, "")
        case "msup", [base, above]:
            return _scripts(base, "", above)
        case "msubsup", [base, below, above]:
            return _scripts(base, below, above)
        case "munder", [base, mark] if set(mark.replace("\\", "")) <= _LOW_LINES:
            return base
        case "mfenced", _:
            ends = _escaped(element.get("open", "(")), _escaped(element.get("close", ")"))
            return ends[0] + _escaped(element.get("separators", ",")[:1]).join(parts) + ends[1]
        case "menclose", _ if element.get("notation") in ("bottom", "box"):
            return "".join(parts)
        case "semantics", [shown, *_]:
            return shown
        case "math" | "mrow" | "mstyle" | "mpadded" | "mtd", _ if not (element.text or "").strip():
            return "".join(parts)
    return UNKNOWN + "".join(parts)
