"""JSON: the command's own data, not the layout."""

import json

from rulekit.report.document import Document
from rulekit.report.options import Options


def render(document: Document, options: Options) -> bytes:
    text = json.dumps(document.data, indent=2, ensure_ascii=False, allow_nan=False)
    return (text + "\n").encode(errors="replace")
