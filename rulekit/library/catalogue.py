"""Finds a rule set by its id, edition or date, or by the path of a folder or an amendment."""

import os
from collections.abc import Mapping
from contextvars import ContextVar
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rulekit.files.bundled import COMPARISONS, RULES
from rulekit.files.errors import InputError, suggest
from rulekit.files.yaml_file import YamlFile, parse_yaml, read_yaml
from rulekit.library.bundled_cache import kept_words
from rulekit.library.editions import Edition, History, read_history
from rulekit.library.manifest import bundled_manifests, read_manifest
from rulekit.library.ruleset import RuleSet
from rulekit.library.ruleset_cache import kept
from rulekit.library.source import MANIFEST, RuleSource, read_source
from rulekit.library.vocabulary import load_vocabulary

# What builds and amends rule sets is imported on use, as most commands find theirs in the cache.
if TYPE_CHECKING:
    from rulekit.library.amendment.amended import Amended
    from rulekit.library.amendment.overlay import Applied

RulesLike = RuleSet | str | Path
ALL = "all"  # in a list of rule sets: every current one that applies
DRAFTS = COMPARISONS / "drafts"
MAX_AMENDMENTS = 20  # in one chain
_ADOPTING: ContextVar[tuple[str, ...]] = ContextVar("adopting", default=())  # the folders being read


@cache
def bundled_ids() -> tuple[str, ...]:
    """Return the ids of the bundled rule sets, the default ones first."""
    names = (name for name, manifest in bundled_manifests().items() if not manifest.shared)
    return tuple(sorted(names, key=lambda name: name not in load_vocabulary().default_rules))


def names_bundled(name: str, folder: Path = Path()) -> bool:
    """Tell whether a name, as written in `folder`, means a bundled rule set.

    Only the default ids always do. A user's folder keeps its meaning when a release bundles its name.
    """
    bare = name.partition("@")[0]
    is_users = bare not in load_vocabulary().default_rules and os.path.isfile(folder / bare / MANIFEST)
    return bare in bundled_ids() and not is_users


def load_bundled(name: str) -> RuleSet:
    """Load a bundled rule set, whatever the working folder holds."""
    return load_rules(RULES / name)


def bundled_drafts() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in DRAFTS.glob("*.yaml")))


def load_rules(rules: RulesLike, *, keep_faults: bool = False) -> RuleSet:
    """Load `ID`, `ID@EDITION` or `ID@DATE`, the path of a folder or an amendment, or a shipped draft."""
    if isinstance(rules, RuleSet):
        return rules
    if file := _amendment_file(rules):
        return _up_to_date(_load_chain(file, (), keep_faults)).result
    folder, wanted = _folder(rules)
    history = _history(folder)
    edition = history.pick(wanted).id if history else ""
    rule_set = _bundled(folder, edition) if _is_bundled(folder) else _built(folder, edition, keep_faults)
    if wanted and not history and wanted != rule_set.manifest.edition:
        problem = f"{rule_set.manifest.name} has no edition '{wanted}': one text is held, with no dates"
        raise InputError(problem, fix="Leave out the @ and what follows it")
    name = f"{rule_set.manifest.id}@{wanted}" if wanted else rule_set.manifest.id
    return rule_set.relabelled(name, rule_set.vocabulary)


def editions_of(rules: RulesLike) -> tuple[Edition, ...]:
    """Oldest first, with those known by date only. Nothing for a rule set that lists none."""
    history = _history(load_rules(rules).source.folder)
    return history.editions if history else ()


def load_amendment(draft: str | Path, *, keep_faults: bool = False) -> "Amended":
    """Return an amendment file beside its base, or an edition beside the one before it.

    A change that was written against an older clause is listed in `outdated`, not refused.
    """
    from rulekit.library.amendment.amended import Amended

    if file := _amendment_file(draft):
        return _load_chain(file, (), keep_faults)
    folder, wanted = _folder(draft)
    history = _history(folder)
    if not history or (edition := history.pick(wanted)) is history.held[0]:
        problem = f"'{draft}' is neither an amendment nor an edition whose previous edition is held"
        raise InputError(problem, fix="Name an amendment file. Start one with 'rulekit new amendment'")
    pair = (history.held[history.held.index(edition) - 1], edition)
    base, result = (load_rules(f"{folder}@{held.id}", keep_faults=keep_faults) for held in pair)
    derived = [held for held, other in (pair, pair[::-1]) if held.based_on == other.id]
    applied = tuple(step for held in derived for step in history.source_of(held, _text(folder))[1])
    return Amended(base, result, applied, f"From {pair[0].title} to {edition.title}", edition.known)


def amendment_files(rules: str | Path) -> tuple[Path, ...]:
    """The chain of amendments that `rules` names, the first one first. Nothing for a plain rule set."""
    return load_amendment(rules).files if _amendment_file(rules) else ()


def amendment_from(data: str | Mapping[str, Any], *, keep_faults: bool = False) -> "Amended":
    """Load an amendment from its text, or a mapping shaped like it. It can amend only what is shipped."""
    document = parse_yaml(data, "draft") if isinstance(data, str) else YamlFile("draft", _as_typed(data))
    amends = _checked(document)
    if amends.partition("@")[0] not in (*bundled_ids(), *bundled_drafts()):
        fix = f"Use {', '.join(bundled_ids())}. To amend a file of your own, run 'rulekit amend' on the draft"
        raise document.error(("amends",), f"there is no rule set '{amends}'", fix)
    return _on_its_base(
        document, DRAFTS / f"{amends}.yaml" if amends in bundled_drafts() else RULES / amends, (), keep_faults
    )


def rules_beside(name: str, folder: Path) -> str | Path:
    """Return what `name` means in a file in `folder`: a shipped id, or else a path from there."""
    if name == ALL:
        return name
    if names_bundled(name, folder):
        return name if names_bundled(name) else RULES / name
    found = os.path.exists(folder / name) or os.path.exists(folder / name.rpartition("@")[0] / MANIFEST)
    return DRAFTS / f"{name}.yaml" if name in bundled_drafts() and not found else folder / name


def _as_typed(data: Any) -> Any:
    """Turn scalars into text, the way a file gives them."""
    if isinstance(data, Mapping):
        return {str(key): _as_typed(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_as_typed(item) for item in data]
    return None if data is None else str(data).lower() if isinstance(data, bool) else str(data)


def _amendment_file(rules: str | Path) -> Path | None:
    if isinstance(rules, str) and rules.partition("@")[0] in bundled_ids():
        return None
    if os.path.isfile(rules) or (Path(rules).suffix in (".yaml", ".yml") and not os.path.isdir(rules)):
        return None if Path(rules).name == MANIFEST else Path(rules)
    return DRAFTS / f"{rules}.yaml" if rules in bundled_drafts() and not os.path.exists(rules) else None


def _checked(document: YamlFile) -> str:
    """Check an amendment, and return what it amends."""
    from rulekit.library.amendment.amended import read_amendment

    amendment = read_amendment(document)
    if amendment.id in load_vocabulary().default_rules:
        raise document.error(("id",), f"'{amendment.id}' is the id of a published rule set", "Choose another")
    return amendment.amends


def _load_chain(file: Path, above: tuple[Path, ...], keep_faults: bool) -> "Amended":
    document = read_yaml(file)
    base = rules_beside(_checked(document), file.parent)
    amended = _on_its_base(document, base, (*above, file), keep_faults)
    return replace(amended, files=(*amended.files, file))


def _on_its_base(
    document: YamlFile, base: str | Path, chain: tuple[Path, ...], keep_faults: bool
) -> "Amended":
    from rulekit.library.amendment.amended import amend

    file, below = _amendment_file(base), None
    if file and os.path.realpath(file) in map(os.path.realpath, chain):
        circle = " → ".join(path.name for path in (*chain, file))
        raise document.error(
            ("amends",), f"these amendments go round in a circle: {circle}", "Amend a rule set"
        )
    if len(chain) > MAX_AMENDMENTS:
        raise document.error(("amends",), f"a chain holds at most {MAX_AMENDMENTS} amendments", "Merge some")
    if file and not os.path.isfile(file):
        raise document.error(("amends",), f"there is no file '{file}'", "Give its path from this file")
    try:
        below = _up_to_date(_load_chain(file, chain, keep_faults)) if file else None
        rule_set = below.result if below else load_rules(base, keep_faults=keep_faults)
    except InputError as error:
        raise (error if error.file else document.error(("amends",), error.problem, error.fix)) from None
    return replace(amend(rule_set, document, keep_faults=keep_faults), files=below.files if below else ())


def _up_to_date(amended: "Amended") -> "Amended":
    if amended.outdated:
        raise amended.outdated[0]
    return amended


def _folder(rules: str | Path) -> tuple[Path, str]:
    """Return the folder of a rule set, and the edition or date asked for."""
    name, _, edition = str(rules).partition("@")
    if isinstance(rules, str) and names_bundled(name):
        return RULES / name, edition
    path, _, edition = str(rules).rpartition("@")
    whole = Path(rules).parent if Path(rules).name == MANIFEST else Path(rules)
    for folder, wanted in [(whole, ""), *([(Path(path), edition)] if path else [])]:
        if os.path.isfile(folder / MANIFEST):
            return folder, wanted
    if rules == ALL:
        raise InputError(
            f"one rule set is needed here, not '{ALL}'", fix=f"Use one of {', '.join(bundled_ids())}"
        )
    otherwise = f"Use one of {', '.join(bundled_ids())}, or the path of a rule set or an amendment"
    fix = suggest(Path(name).name, (*bundled_ids(), *bundled_drafts()), otherwise)
    raise InputError(f"there is no rule set '{rules}'", fix=fix)


def _is_bundled(folder: Path) -> bool:
    return folder.parent == RULES and folder.name in bundled_ids()


def _history(folder: Path) -> History | None:
    return _bundled_history(folder) if _is_bundled(folder) else read_history(folder)


def _text(folder: Path) -> RuleSource:
    return (_bundled_text if _is_bundled(folder) else _with_adopted)(folder)[0]


def _with_adopted(folder: Path) -> tuple[RuleSource, RuleSet | None, tuple["Applied", ...]]:
    """Return a folder's clauses with any that it adopts, the adopted rule set, and the changes to that."""
    from rulekit.library.amendment.adoption import adopted_source

    adopts = read_manifest(folder).adopts
    if not adopts:
        return read_source(folder), None, ()
    above, document = _ADOPTING.get(), read_yaml(folder / MANIFEST)
    if os.path.realpath(folder) in above or len(above) > MAX_AMENDMENTS:
        raise document.error(("adopts",), "these rule sets adopt each other in a circle", "Adopt another")
    token = _ADOPTING.set((*above, os.path.realpath(folder)))
    try:
        base = load_rules(rules_beside(adopts, folder))
    except InputError as error:
        raise (error if error.file else document.error(("adopts",), error.problem, error.fix)) from None
    finally:
        _ADOPTING.reset(token)
    source, applied = adopted_source(read_source(folder, base.source), base)
    return source, base, applied


def _built(folder: Path, edition: str, keep_faults: bool = False) -> RuleSet:
    from rulekit.library.amendment.blame import built_with_changes
    from rulekit.library.build import build

    source, base, applied = (_bundled_text if _is_bundled(folder) else _with_adopted)(folder)
    if not source.unread and (history := _history(folder)):
        source, _ = history.source_of(history.pick(edition), source)
    return (
        built_with_changes(source, base, applied, keep_faults)
        if base
        else build(source, keep_faults=keep_faults)
    )


# What is shipped does not change while the program runs; a user's files may.
_bundled_text = cache(_with_adopted)


@cache
def _bundled_history(folder: Path) -> History | None:
    return kept_words(f"editions of {folder.name}", lambda: read_history(folder))


@cache
def _bundled(folder: Path, edition: str) -> RuleSet:
    return kept(f"{folder.name}@{edition}", lambda: _built(folder, edition))
