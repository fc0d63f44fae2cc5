"""YAML read as text with line numbers.

Every scalar stays the string that was typed, so clause `4.10` is not 4.1 and `NO` is not false.
Tags are ignored: nothing in a file can construct an object.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from rulekit.files.errors import InputError
from rulekit.files.text import read_text

MAX_DEPTH = 40
MAX_ITEMS = 1_000_000  # counted with aliases expanded, and a long text as many
_TOO_DEEP = f"is nested deeper than the limit of {MAX_DEPTH} levels"

Key = tuple[str | int, ...]
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# What word processors and Japanese keyboards put around a key, which YAML would take as part of it.
_PASTED_KEY = re.compile(r"(?m)^([ \xa0\u3000]*+)(- )?([\w.]++)(?:：[ \xa0\u3000]?|:[\xa0\u3000])")
_INDENT = re.compile(r"(?m)(?<![^\r\n])[ \t\xa0\u3000]++")


@dataclass
class YamlFile:
    file: str
    data: Any = None
    lines: dict[Key, int] = field(default_factory=dict)

    def line(self, key: Sequence[str | int]) -> int:
        """Return the line of an item, or of the nearest item that holds it."""
        prefixes = (tuple(key[:length]) for length in range(len(key), 0, -1))
        return next((self.lines[prefix] for prefix in prefixes if prefix in self.lines), 1)

    def error(self, key: Sequence[str | int], problem: str, fix: str = "") -> InputError:
        return InputError(problem, file=self.file, place=self.line(key), fix=fix)


def read_yaml(path: Path) -> YamlFile:
    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, file: str) -> YamlFile:
    document = YamlFile(file)
    try:
        _Builder(document, yaml.parse(plainly_spaced(text), Loader=_LOADER)).run()
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        if "nesting depth" in str(error):  # the scanner reads ahead, and has a limit of its own
            raise InputError(_TOO_DEEP, file=file, fix="Flatten it") from None
        raise InputError(
            f"is not valid YAML: {getattr(error, 'problem', None) or 'it holds a control character'}",
            file=file,
            place=mark.line + 1 if mark else None,
            fix="Indent with spaces, leave a space after each colon, and quote text that holds a colon",
        ) from None
    return document


def plainly_spaced(text: str) -> str:
    """Return the text with plain spaces in its indents and after its keys.

    Tabs become spaces only where no line is indented with spaces, so that their width cannot matter.
    """
    if text.isascii() and "\t" not in text:
        return text
    tabs_only = not re.search(r"(?m)^\t* +[^\s#]", text)
    widths = str.maketrans({"\xa0": " ", "\u3000": "  ", "\t": "  " if tabs_only else "\t"})
    return _PASTED_KEY.sub(r"\1\2\3: ", _INDENT.sub(lambda indent: indent[0].translate(widths), text))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Builder:
    def __init__(self, document: YamlFile, events: Iterator[Any]) -> None:
        self.document = document
        self.events = events
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # each with its size and depth
        self.items = 0
        self.deepest = 0

    def run(self) -> None:
        starts = (event for event in self.events if isinstance(event, yaml.DocumentStartEvent))
        for count, start in enumerate(starts):
            data = self.item(next(self.events), ())
            if count == 0:
                self.document.data = data
            elif data is not None:
                raise self.error(start, "holds a second YAML document", "Keep one document in a file")

    def error(self, event: Any, problem: str, fix: str) -> InputError:
        return InputError(problem, file=self.document.file, place=_line(event), fix=fix)

    def item(self, event: Any, key: Key) -> Any:
        self.document.lines.setdefault(key, _line(event))
        before, deepest_before, self.deepest = self.items, self.deepest, 0
        self.reach(event, len(key))
        self.items += 1
        value: Any
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(event, f"the alias *{event.anchor} is not defined above", "Write it out")
            value, size, depth = self.anchors[event.anchor]
            self.reach(event, len(key) + depth)
            self.items += size
        elif isinstance(event, yaml.ScalarEvent):
            empty = not event.style and event.value in ("", "~", "null")
            value = None if empty else event.value
            self.items += len(event.value) // 100
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.item(child, (*key, index)) for index, child in enumerate(self.children())]
        else:
            value = self.mapping(key)
        if self.items > MAX_ITEMS:
            raise self.error(
                event,
                f"expands to more than the limit of {MAX_ITEMS} items",
                "Split it, or use fewer aliases",
            )
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = (value, self.items - before, self.deepest - len(key))
        self.deepest = max(self.deepest, deepest_before)
        return value

    def reach(self, event: Any, depth: int) -> None:
        self.deepest = depth
        if depth > MAX_DEPTH:
            raise self.error(event, _TOO_DEEP, "Flatten it")

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def mapping(self, key: Key) -> dict[str, Any]:
        result: dict[str, Any] = {}
        for event in self.children():
            if not isinstance(event, yaml.ScalarEvent):
                raise self.error(event, "a key must be plain text", "Quote text that starts with { or [")
            name = event.value
            if name in result:
                first = self.document.lines[(*key, name)]
                raise self.error(event, f"'{name}' is already set on line {first}", "Keep one of the two")
            self.document.lines[(*key, name)] = _line(event)
            result[name] = self.item(next(self.events), (*key, name))
        if isinstance(result.get("<<"), dict):
            return {**result.pop("<<"), **result}
        return result
