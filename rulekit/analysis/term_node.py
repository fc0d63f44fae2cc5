"""One node of a term. Only `terms` builds them."""

import zlib
from typing import Any

UNKNOWN = "?"  # the variable that an equation is solved for
_BRANCHING = ("if", "min", "max")


class Term:
    __slots__ = (
        "__weakref__", "args", "branching", "data", "floats", "key", "may_stop", "op", "partial", "variables",
    )  # fmt: skip

    def __init__(self, op: str, args: tuple["Term", ...], data: Any, label: Any) -> None:
        self.op, self.args, self.data = op, args, data
        branching, may_stop, partial = op in _BRANCHING, op == "stop", _can_lack_value(op, data)
        found = frozenset((data,) if op == "var" else ())
        for arg in args:
            if not arg.variables <= found:  # sharing a set saves memory
                found = arg.variables if found <= arg.variables else found | arg.variables
            branching, may_stop, partial = (
                branching | arg.branching,
                may_stop | arg.may_stop,
                partial | arg.partial,
            )
        self.variables: frozenset[str] = found - {UNKNOWN} if op == "solve" else found
        # Inside a sum a variable has a value for each load case, so no cell settles a case there.
        self.branching: bool = branching and op != "over"
        self.may_stop: bool = may_stop and op != "over"
        self.partial: bool = partial  # it may have no real value
        self.floats: tuple[float, ...] = ()
        if op in ("sum", "test"):
            self.floats = tuple([n / d for n, d in label]) if op == "sum" else (float(data[1]),)
        # Unlike Python's hash of text, this orders terms alike on every run.
        self.key: int = hash((zlib.crc32(f"{op}{label}".encode()), *[arg.key for arg in args]))

    def __repr__(self) -> str:
        return str(self.data) if self.op in ("num", "var") else f"{self.op}[{self.data}]{list(self.args)}"


def _can_lack_value(op: str, data: Any) -> bool:
    if op == "product":
        return bool(min(data) < 0)
    return data in ("ln", "asin", "acos") if op == "call" else op in ("stop", "power", "solve", "over")
