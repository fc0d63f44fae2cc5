"""Compare engineering rules clause by clause, and rate designs under them."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from rulekit.files.errors import InputError
from rulekit.version import __version__

if TYPE_CHECKING:
    from rulekit.api import (
        approve,
        compare_rules,
        explain,
        expression,
        list_bundled,
        rate,
        rate_family,
        rate_many,
        show,
        write_design,
        write_report,
    )
    from rulekit.design.loading import load_design
    from rulekit.library.catalogue import load_rules

__all__ = [
    "InputError",
    "__version__",
    "approve",
    "compare_rules",
    "explain",
    "expression",
    "list_bundled",
    "load_design",
    "load_rules",
    "rate",
    "rate_family",
    "rate_many",
    "show",
    "write_design",
    "write_report",
]


def __getattr__(name: str) -> Any:
    """Load the interface on first use, so that the command can answer Ctrl-C from its start."""
    if name not in __all__:
        raise AttributeError(f"module 'rulekit' has no attribute '{name}'")
    return getattr(import_module("rulekit.api"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
