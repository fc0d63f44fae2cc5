"""Prints JSON in ASCII, as a Windows shell reads a pipe in its own code page, whatever was written."""

import json
import re
from collections.abc import Mapping

from rulekit.version import stamped


def print_json(data: Mapping[str, object]) -> None:
    print(json.dumps(stamped(data), indent=2, allow_nan=False))


def in_ascii(json_text: str) -> str:
    """Return the same JSON with an escape for each character beyond ASCII."""
    return re.sub(r"[^\0-\x7f]+", lambda found: json.dumps(found[0])[1:-1], json_text)
