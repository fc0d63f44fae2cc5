"""The sentences of reports, as Jinja templates that a user can edit or translate.

A file in `templates/wording` holds one report's sentences, each under a line `## name`. A file of the same
name in the folder that RULEKIT_WORDING names replaces any of them.
"""

import hashlib
import marshal
import os
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rulekit.files.cache import CheckedCache, version_stamp
from rulekit.files.errors import InputError, suggest
from rulekit.files.inputs import note_input
from rulekit.files.text import read_text
from rulekit.report import prose
from rulekit.report.document import Muted, Strong, Text

if TYPE_CHECKING:
    from jinja2 import Environment, Template

_BUILT_IN = Path(__file__).parent / "templates" / "wording"
_HEADING = re.compile(r"^## (\S+)[ \t\r]*$", re.MULTILINE)
_COMMENT = re.compile(r"\{#.*?#\}", re.DOTALL)
_SLOT = "\ufffc"  # holds the place of a printed value, so that a user's text is never read as wording
_SLOTS = re.compile(f"{_SLOT}(\\d+){_SLOT}")


@dataclass(frozen=True)
class _Sentence:
    source: str
    file: Path
    line: int


@dataclass(frozen=True)
class Wording:
    """The sentences of one report: `Wording("comparison")("title", names=...)`."""

    report: str

    def __call__(self, name: str, /, **values: object) -> Text:
        """Return a sentence. Its own symbols are typeset, and the values go in as they are."""
        parts = _parts(self._sentence(name), values)
        return [part if place % 2 else prose.with_symbols(part) for place, part in enumerate(parts) if part]

    def plain(self, name: str, /, **values: object) -> str:
        """Return a sentence as a string, for a title or a label."""
        return "".join(map(_flat, _parts(self._sentence(name), values)))

    def labels(self, name: str, /, **values: object) -> list[str]:
        """Return the headings of a table, or other labels, which the template divides with `|`."""
        labels = _divided(_parts(self._sentence(name), values))
        sentence, built_in = self._sentence(name), _sentences(self.report, "")[name]
        if sentence != built_in and len(labels) != (count := len(_divided(_parts(built_in, values)))):
            fix = f"Write {count} labels, with | between them"
            raise InputError(
                f"'{name}' has the wrong number of labels", file=sentence.file, place=sentence.line, fix=fix
            )
        return labels

    def names(self) -> list[str]:
        return list(_sentences(self.report, ""))

    def _sentence(self, name: str) -> _Sentence:
        return _sentences(self.report, os.environ.get("RULEKIT_WORDING", ""))[name]


def _parts(sentence: _Sentence, values: dict[str, object]) -> list[Any]:
    """Return the sentence's own words and its printed values, in turn."""
    printed: list[object] = []
    text = _rendered(sentence, {**values, "_printed": printed}) if "{" in sentence.source else None
    words = re.sub(r"[ \t\r\n]+", " ", sentence.source if text is None else text).strip(" ")
    return [printed[int(part)] if place % 2 else part for place, part in enumerate(_SLOTS.split(words))]


def _divided(parts: list[Any]) -> list[str]:
    labels = [""]
    for place, part in enumerate(parts):
        first, *others = [_flat(part)] if place % 2 else part.split("|")
        labels[-1] += first
        labels += others
    return [label.strip(" ") for label in labels]


def _flat(text: object) -> str:
    return "".join(map(_flat, text)) if isinstance(text, list | tuple) else str(text)


@cache
def _sentences(report: str, own_folder: str) -> dict[str, _Sentence]:
    sentences = _read(_BUILT_IN / f"{report}.j2")
    if own_folder and not Path(own_folder).is_dir():
        raise InputError("is not a folder", file=own_folder, fix="Correct RULEKIT_WORDING, or remove it")
    if own_folder and (path := Path(own_folder) / f"{report}.j2").is_file():
        note_input(path)
        for name, sentence in _read(path).items():
            if name not in sentences:
                fix = suggest(name, sentences, f"Use the names in {_BUILT_IN / path.name}")
                raise InputError(f"there is no sentence '{name}'", file=path, place=sentence.line, fix=fix)
            sentences[name] = sentence
    return sentences


def _read(path: Path) -> dict[str, _Sentence]:
    text = path.read_text(encoding="utf-8") if path.parent == _BUILT_IN else read_text(path)
    text = _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text.replace(_SLOT, ""))
    opening, *pieces = _HEADING.split(text)
    sentences, line = {}, opening.count("\n") + 1
    for name, source in zip(pieces[::2], pieces[1::2], strict=True):
        sentences[name] = _Sentence(source, path, line)
        line += source.count("\n")
    return sentences


def _rendered(sentence: _Sentence, values: dict[str, object]) -> str:
    try:
        return _template(sentence.source).render(values)
    except Exception as error:  # a template is a program, and can fail in any way
        if sentence.file.parent == _BUILT_IN:
            raise
        problem = f"the sentence fails: {getattr(error, 'message', None) or error}"
        raise InputError(problem, file=sentence.file, place=sentence.line, fix="Correct it") from None


@cache
def _template(source: str) -> "Template":
    """Return a template. Its code is kept between runs, as compiling takes far longer than rendering."""
    environment, kept = _environment(), CheckedCache("wording", _stamp())
    if not (code := kept.read(source)):
        kept.write(source, code := marshal.dumps(environment.compile(source)))
    return environment.template_class.from_code(environment, marshal.loads(code), environment.globals)


@cache
def _stamp() -> bytes:
    # Jinja works out the filters of constants as it compiles.
    code = (Path(__file__).read_bytes(), Path(prose.__file__).read_bytes())
    return hashlib.sha256(b"".join((version_stamp((), ("jinja2",)), *code))).digest()


@cache
def _environment() -> "Environment":
    from jinja2 import StrictUndefined, Undefined, pass_context
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    @pass_context
    def set_aside(context: Any, value: object) -> str:
        is_plain = value is None or isinstance(value, int | float | Undefined)
        context["_printed"].append(str(value) if is_plain else value)
        return f"{_SLOT}{len(context['_printed']) - 1}{_SLOT}"

    environment = ImmutableSandboxedEnvironment(finalize=set_aside, undefined=StrictUndefined)
    environment.filters |= {
        "series": prose.series,
        "counted": prose.counted,
        "capital": prose.capital,
        "strong": Strong,
        "muted": Muted,
    }
    return environment
