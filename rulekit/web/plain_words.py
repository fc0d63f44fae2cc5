"""Rewords what the commands and the workbench share, for a reader who has no command line and sees no file.

Every page and message passes through here, so a view or a rule file needs no second wording.
"""

import re
from html import escape

from rulekit.formula.greek import SPELT_OUT
from rulekit.library.vocabulary import Vocabulary

_PAGES = {
    "Design": ("new", "rate", "approve", "import", "explain", "sweep"),
    "Rules": ("show", "list", "links"),
    "Compare": ("compare",),
    "Draft": ("amend", "new amendment"),
    "Book": ("book",),
}
_PAGE_OF = {command: page for page, commands in _PAGES.items() for command in commands}
_QUOTE = "(?:'|&#39;|&#x27;)"
_COMMAND = re.compile(
    rf"(?:{_QUOTE}|<code>)rulekit ({'|'.join(sorted(_PAGE_OF, key=len, reverse=True))})\b"
    rf"[^'<&]*(?:{_QUOTE}|</code>)"
)
_FLAG = r"(?<![^\s(>])--[a-z]{2,}"
_REWORDED = [
    (re.compile(pattern), words)
    for pattern, words in {
        r"<code>--reading [^<=]*=([^<]*)</code>": r"\1",
        rf"Enter \w+ from the book under {_QUOTE}given{_QUOTE}, or its formula in an amendment": (
            "Enter its value on the Design page, or its formula on the Book page"
        ),
        rf"\bunder {_QUOTE}given{_QUOTE}": "as a given value",
        r"which --json lists": "which the JSON download lists",
        r"(?:, )?\blines? [0-9][0-9, –-]* of our copy": "",
        r", as in \{[^<>]*\}": "",
    }.items()
]
_EMPTY_FACT = re.compile(r"<dt>[^<]*</dt>\s*<dd>\s*</dd>")
# The part of a sentence that offers a flag, from the comma or the full stop before it.
_FLAG_ADVICE = re.compile(rf"(?:, |(?<=[.?] ))[^.,<>]*?{_FLAG}[^.<>]*(\.?)")
# What the user types, and formulas, stay as they are.
_MARKUP = re.compile(r"(<(textarea|script|style|math|code|datalist)\b.*?</\2>|<[^>]*>)", re.DOTALL)
_HINT = re.compile('(?<= title=")[^"]*')
_WORDY = r"[a-z]{3,}(?:_[a-z]{2,})+"
_KEY = re.compile(
    rf"{_QUOTE}(?P<set>[a-z_]+): (?P<value>\w+){_QUOTE}"
    rf"|(?<![\w./-])(?:(?P<part>[a-z]+)\.)?(?P<name>{_WORDY})(?![\w/-]|\.\w)"
)
_GREEK = set(SPELT_OUT.values())


def is_wordy(name: str) -> bool:
    """Tell whether a name is words joined by underscores, and so a key rather than a symbol."""
    return bool(re.fullmatch(_WORDY, name)) and name.partition("_")[0] not in _GREEK


def _page_name(command: re.Match[str]) -> str:
    is_first = command.string[: command.start()].endswith((". ", "? "))
    return f"{'The' if is_first else 'the'} {_PAGE_OF[command[1]]} page"


def plain_message(text: str) -> str:
    """Return a text with a page's name for each command, and without flags or lines of our copy."""
    text = _COMMAND.sub(_page_name, text)
    for pattern, words in _REWORDED:
        text = pattern.sub(words, text)
    if re.search(_FLAG, text):
        text = _FLAG_ADVICE.sub(lambda found: found[1] * found[0].startswith(","), text).rstrip(" ")
    return text


def plain_html(html: str, vocabulary: Vocabulary) -> str:
    """Return HTML with its sentences reworded, and each input named by the label of its field."""

    def labelled(found: re.Match[str]) -> str:
        name, part = found["set"] or found["name"], found["part"]
        quantity = vocabulary.inputs.get(name)
        if not quantity and any(found[0] in other.choices for other in vocabulary.inputs.values()):
            return name.replace("_", " ")
        if not (quantity and (found["set"] or is_wordy(name))) or part not in (None, *vocabulary.part_names):
            return found[0]
        label = f"“{escape(quantity.title)}”"
        if value := found["value"]:
            return f"{label} as { {'true': 'yes', 'false': 'no'}.get(value, value.replace('_', ' ')) }"
        return f"{label} of the {part}" if part else label

    def reworded(text: str) -> str:
        return _KEY.sub(labelled, plain_message(text)) if len(text) > 8 else text

    pieces = _MARKUP.split(html)  # text, markup and the name of a whole element, in turn
    pieces[::3] = map(reworded, pieces[::3])
    for place in range(1, len(pieces), 3):
        if pieces[place + 1] == "code":
            pieces[place] = plain_message(pieces[place])
        elif not pieces[place + 1] and ' title="' in pieces[place]:
            pieces[place] = _HINT.sub(lambda hint: reworded(hint[0]), pieces[place])
    del pieces[2::3]
    return _EMPTY_FACT.sub("", "".join(pieces))
