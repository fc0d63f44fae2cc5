"""Fills Jinja templates: the built-in ones, and the user's in a sandbox."""

import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from jinja2 import (
    Environment,
    FunctionLoader,
    StrictUndefined,
    Template,
    TemplateNotFound,
    TemplateSyntaxError,
    nodes,
)
from jinja2.sandbox import ImmutableSandboxedEnvironment

from rulekit.files.errors import InputError, suggest
from rulekit.files.text import read_text

TEMPLATES = Path(__file__).resolve().parents[1] / "templates"
_BLOCK = "_block"  # ends the name of a macro that renders a kind of block
_Macro = Callable[[SimpleNamespace], str]


@dataclass(frozen=True)
class Language:
    suffix: str
    code: Callable[[str], str]  # marks what a macro gives as source, which is printed as it is
    literal: Callable[[object], object] | None = None  # prints any other value; HTML escapes it instead

    @property
    def page(self) -> str:
        return f"report{self.suffix}.j2"

    def environment(self, kind: type[Environment], source: Callable[[str], Any]) -> Environment:
        return kind(
            loader=FunctionLoader(source),
            autoescape=self.literal is None,
            finalize=self.literal,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )


def built_in(name: str) -> str:
    return (TEMPLATES / name).read_text(encoding="utf-8")


def own_template(name: str, template: Path | None) -> Path | None:
    """Return the user's template for `name`: their file if it is of that kind, or the one in their folder."""
    if template is None:
        return None
    if not template.exists():
        raise InputError("there is no such template", file=template, fix="Check the name and folder")
    if template.is_dir():
        return template / name if (template / name).is_file() else None
    kinds = {".html", ".typ"} & set(template.suffixes)
    if not kinds:
        raise InputError(
            "is not named as a template", file=template, fix="End the name with .html.j2 or .typ.j2"
        )
    return template if Path(name).suffixes[0] in kinds else None


@cache
def _built_in_template(language: Language, name: str) -> Template:
    return language.environment(Environment, built_in).get_template(name)


@cache
def _built_in_macros(language: Language) -> dict[str, _Macro]:
    def giving_code(macro: _Macro) -> _Macro:
        return lambda block: language.code(macro(block))

    exported = vars(_built_in_template(language, f"blocks{language.suffix}.j2").module)
    return {name: giving_code(macro) for name, macro in exported.items() if name.endswith(_BLOCK)}


class Templates:
    """The page template and block macros of one language. The user's `template` overrides either."""

    def __init__(self, language: Language, template: Path | None = None, **values: object) -> None:
        """Load the templates. Both the page and the user's macros can print `values`."""
        self.language = language
        self.values = values
        self.own = own_template(language.page, template)
        self._macros = _built_in_macros(language) | (self._own_macros() if self.own else {})

    def block(self, kind: str, **fields: object) -> str:
        return self._macros[kind + _BLOCK](SimpleNamespace(**fields))

    def page(self, **values: object) -> str:
        if self.own is None:
            return _built_in_template(self.language, self.language.page).render(self.values | values)
        with self._naming_the_line():
            return self._sandbox.get_template("own").render(self.values | values)

    @cached_property
    def _own_source(self) -> str:
        assert self.own
        return read_text(self.own)

    @cached_property
    def _sandbox(self) -> Environment:
        def source(wanted: str) -> tuple[str, str, None] | None:
            if wanted == "own":
                return self._own_source, str(self.own), None
            return (built_in(wanted), wanted, None) if wanted == self.language.page else None

        sandbox = self.language.environment(ImmutableSandboxedEnvironment, source)
        sandbox.globals["built_in"] = SimpleNamespace(**_built_in_macros(self.language))
        return sandbox

    def _own_macros(self) -> dict[str, _Macro]:
        """Compile the user's macros apart from their page, which is made from what the macros give."""
        sandbox, known = self._sandbox, _built_in_macros(self.language)
        with self._naming_the_line():
            tree = sandbox.parse(self._own_source, "own", str(self.own))
            macros = [node for node in tree.body if isinstance(node, nodes.Macro)]
            self._refuse_misspelt(tree, macros)
            if not (names := [macro.name for macro in macros if macro.name in known]):
                return {}
            tree.body = [node for node in tree.body if isinstance(node, nodes.Macro | nodes.Assign)]
            code = sandbox.compile(tree, "own", str(self.own))
            module = Template.from_code(sandbox, code, sandbox.make_globals(None)).make_module(self.values)
        return {name: self._guarded(getattr(module, name)) for name in names}

    def _refuse_misspelt(self, tree: nodes.Template, macros: list[nodes.Macro]) -> None:
        """Refuse a macro that is meant for a block, but that nothing would call."""
        known = _built_in_macros(self.language)
        called = {*known, *(name.name for name in tree.find_all(nodes.Name))}
        for macro in macros:
            if macro.name not in called and [argument.name for argument in macro.args] == ["block"]:
                fix = suggest(macro.name, known, f"Use one of {', '.join(known)}")
                raise InputError(
                    f"'{macro.name}' is no kind of block", file=self.own, place=macro.lineno, fix=fix
                )

    def _guarded(self, macro: _Macro) -> _Macro:
        def call(block: SimpleNamespace) -> str:
            with self._naming_the_line():
                return self.language.code(macro(block))

        return call

    @contextmanager
    def _naming_the_line(self) -> Iterator[None]:
        try:
            try:
                yield
            except Exception:
                self._sandbox.handle_exception()  # raises it again, with the template's line numbers
        except InputError:
            raise
        except TemplateNotFound as error:
            fix = f"A template can extend '{self.language.page}' only"
            raise InputError(f"'{error.name}' cannot be used here", file=self.own, fix=fix) from None
        except Exception as error:  # a template is a program, and can fail in any way
            frames = traceback.extract_tb(error.__traceback__)
            lines = [frame.lineno for frame in frames if frame.filename == str(self.own)]
            line = error.lineno if isinstance(error, TemplateSyntaxError) else (lines or [None])[-1]
            problem = f"the template fails: {getattr(error, 'message', None) or error}"
            raise InputError(problem, file=self.own, place=line, fix="Correct it") from None
