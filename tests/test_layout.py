"""The architecture that docs/architecture.md describes."""

import ast
import graphlib
import re
from pathlib import Path

import pytest

import rulekit

ROOT = Path(__file__).parents[1]
PACKAGE = ROOT / "rulekit"
LAYERS = [
    "version",
    "files",
    "formula",
    "library",
    "design",
    "model",
    "evaluate",
    "analysis",
    "compare",
    "approval",
    "amendment",
    "review",
    "report",
    "web",
    "cli",
]
SOURCES = [path for path in sorted(PACKAGE.glob("*/**/*.py")) if "bundled" not in path.parts]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def imported_layers(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("rulekit."):
            yield node.module.split(".")[1]


def test_imports_point_up_the_list_only():
    wrong = [
        (path.name, used)
        for path in SOURCES
        for used in imported_layers(path)
        if used not in LAYERS[: LAYERS.index(path.relative_to(PACKAGE).parts[0]) + 1]
    ]
    assert not wrong


def test_no_modules_import_each_other_in_a_circle():
    """An import inside a function, or only for type checking, counts too."""
    modules = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
        for path in SOURCES
    }

    def imported(path):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            for alias in node.names if isinstance(node, ast.ImportFrom) else ():
                inner = f"{node.module}.{alias.name}"
                yield inner if inner in modules else node.module

    graph = {name: set(imported(path)) for name, path in modules.items()}
    assert set(graphlib.TopologicalSorter(graph).static_order()) >= set(
        modules
    )  # a circle raises, with its modules


def test_the_engine_knows_nothing_of_gears():
    gear_word = re.compile(
        r"\b(pinions?|wheels?|gears?|gearbox(es)?|teeth|tooth|helix|pitting|K_A|S_H|m_n)\b", re.I
    )
    allowed = ("importers", "import_.py", "bundled.py")  # the last speaks of a Python wheel
    engine = (path for path in SOURCES if not set(allowed) & set(path.parts))
    code = {path: re.sub(r"importers\.\w+", "", path.read_text(encoding="utf-8")) for path in engine}
    assert not [(path.name, found[0]) for path, text in code.items() if (found := gear_word.search(text))]


@pytest.mark.parametrize("name", rulekit.__all__)
def test_public_name_is_offered_and_documented(name):
    assert getattr(rulekit, name) is not None
    assert f"`{name}" in (ROOT / "docs" / "python.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages_hold(page):
    links = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
