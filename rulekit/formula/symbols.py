"""How a name is typeset: `sigma_Hlim` is σ with the subscript Hlim, `rho_prime` is ρ′."""

import re
from dataclasses import dataclass
from functools import lru_cache

from rulekit.formula.reference import Reference

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "eps": "ε", "theta": "θ",
    "lambda": "λ", "sigma": "σ", "omega": "ω", "rho": "ρ", "tau": "τ", "phi": "φ", "Delta": "Δ",
}  # fmt: skip
# Too short to pick out of a longer subscript.
_WHOLE_WORD_GREEK = {"nu": "ν", "mu": "μ", "eta": "η"}
_GREEK_WORD = re.compile("|".join(_GREEK))


@dataclass(frozen=True)
class Symbol:
    base: str
    subscript: str = ""
    is_words: bool = False  # a name such as `life_hours`, set upright with spaces


@lru_cache(maxsize=4096)
def symbol_of(name: str) -> Symbol:
    part, name, _ = Reference.of(name)
    head, *pieces = name.split("_")
    base = _GREEK.get(head) or _WHOLE_WORD_GREEK.get(head, head)
    if head == "is" and pieces:
        return Symbol(" ".join((part, *pieces)).strip(), is_words=True)
    if len(base.rstrip("′")) > 2 and not base.isupper():
        return Symbol(f"{part} {name}".replace("_", " ").strip(), is_words=True)
    if pieces[:1] == ["prime"]:
        base, pieces = base + "′", pieces[1:]
    subscripts = [_GREEK_WORD.sub(lambda found: _GREEK[found[0]], piece) for piece in pieces]
    return Symbol(base, ",".join(piece for piece in (*subscripts, part) if piece))


def plain_symbol_text(name: str) -> str:
    symbol = symbol_of(name)
    return f"{symbol.base}_{symbol.subscript}" if symbol.subscript else symbol.base
