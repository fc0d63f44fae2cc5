"""Tells a gear's heat treatment from the words, in English or German, that other programs use for it."""

import re

from rulekit.design.importers.imported import MeshValues
from rulekit.design.typed import shown

# The first that matches holds. "ca.?buri" allows for REXS, which writes "nitrocaburized".
_TREATMENTS = {
    "": r"cast.iron|gusseisen|grauguss|sphäroguss|sinter|plastic|kunststoff|bronze|not hardened|ungehärtet",
    "soft_nitrided": r"nitro.?[ck]ar?buri",
    "nitrided_alloy": r"(through.hardened|vergütung|case.|einsatz).*nitri|nitrided.through",
    "nitrided": r"nitrid|nitrier",
    "induction_hardened": r"flame|induct|ind\. ?hard|flamm|indukt",
    "through_hardened": r"through.hardened|quenched|vergütet",
    "carburised": r"case.hardened|einsatzgehärtet",
    "normalised": r"normali[sz]|normalgeglüht",
}
_ALLOYED = re.compile(r"Cr|Mo|Ni|SCM|SNCM|(?i:\balloyed|\blegiert)")
_UNALLOYED = re.compile(r"\b(C[kf]? ?\d\d|S\d\dC)|(?i:unalloyed|unlegiert)")
_SURFACE_HARDENED = ("carburised", "induction_hardened", "nitrided", "nitrided_alloy", "soft_nitrided")
_SOFTEST_CORE = {"HV": 160.0, "HB": 152.0}  # below these the Rockwell C scale ends


def is_treatment(words: str) -> bool:
    return any(re.search(pattern, words, re.I) for pattern in _TREATMENTS.values())


def put_material(mesh: MeshValues, part: str, designation: str, words: str) -> None:
    """Set a gear's treatment, and what its steel's name shows."""
    treatment = next((name for name, pattern in _TREATMENTS.items() if re.search(pattern, words, re.I)), "")
    if treatment == "through_hardened":
        steel = f"{designation} {words}"
        kind = "carbon" if _UNALLOYED.search(steel) else "alloy" if _ALLOYED.search(steel) else ""
        treatment = kind and f"through_hardened_{kind}"
    mesh.put(f"{part}.treatment", treatment or None)
    if treatment and re.search(r"cast|stahlguss", words, re.I):
        mesh.put(f"{part}.cast_steel", True)
    if treatment == "carburised" and re.search(r"CrNiMo|NiCrMo|SNCM", designation.replace(" ", "")):
        mesh.put(f"{part}.CrNiMo", True)
    if facts := ", ".join(shown(fact) for fact in (designation, words.replace("_", " ")) if fact):
        mesh.notes.append(f"The {part}'s material: {facts}.")


def put_core_hardness(mesh: MeshValues, part: str, hardness: float | None, scale: str) -> None:
    """Set the core hardness on the scale HRC, HV or HB, unless the gear is hardened through."""
    if hardness and mesh.values.get(f"{part}.treatment", "carburised") in _SURFACE_HARDENED:
        mesh.put(f"{part}.core_{scale}", max(hardness, _SOFTEST_CORE.get(scale, 0)))
