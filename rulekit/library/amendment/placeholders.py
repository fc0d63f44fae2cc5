"""Words that a template or an example leaves for the user to replace."""

import re

PLACEHOLDER = "Say why."
NO_REASON = "No reason is given."
_ALONE = re.compile(
    r"(?i)\W*(?:todo|tbd|tbc|x{3,}|n/a|reason|citation|"
    r"(?:(?:the|your|my|book|edition|clause|page|name|year)\b\W*)*)\W*"
)
_WITHIN = re.compile(
    r"(?i:\bsay why\W*$)|\b(?:EDITION|BOOK), (?:EDITION|CLAUSE)\b|\bYOUR NAME\b|THE FORMULA IN THE BOOK"
    r"|YYYY|^<[\w ]+>$"
)


def is_placeholder(text: str) -> bool:
    text = " ".join(text.split())
    return bool(text and (_WITHIN.search(text) or (len(text) < 60 and _ALONE.fullmatch(text))))


def refuse_placeholder(key: str, text: str, wanted: str) -> None:
    if is_placeholder(text):
        raise ValueError(f"'{key}' is still the placeholder '{text.strip()}'. Write {wanted}")
