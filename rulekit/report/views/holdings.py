"""What travels with rulekit: rule sets, studies, example designs and drafts."""

from collections.abc import Mapping
from pathlib import Path

from rulekit.files.bundled import COMPARISONS
from rulekit.files.yaml_file import read_yaml
from rulekit.library.catalogue import DRAFTS, bundled_drafts, bundled_ids, editions_of, load_bundled
from rulekit.report.document import Block, Code, Document, Row, Section, Table
from rulekit.report.study import bundled_studies
from rulekit.report.views import common

Item = dict[str, object]


def _rule_set(name: str) -> Item:
    rule_set = load_bundled(name)
    return {
        "id": name,
        "title": rule_set.title,
        "document": common.citation(rule_set),
        "editions": [f"{name}@{edition.id}" for edition in editions_of(rule_set) if edition.has_text],
        "historical": rule_set.manifest.historical,
        "current": rule_set.manifest.is_current,
        "default": name in rule_set.vocabulary.default_rules,
        "scope": rule_set.manifest.scope or None,
        "alternative_to": rule_set.manifest.alternative_to or None,
    }


def _use(item: Item) -> str:
    """Return when a rule set is taken, and for which designs."""
    sentences = (
        item["default"] and "Used by default.",
        not item["current"] and "Not in 'all'.",
        item["alternative_to"] and f"An alternative to {item['alternative_to']}.",
        item["scope"] and f"Only for {item['scope']}.",
    )
    return " ".join(str(sentence) for sentence in sentences if sentence)


def titles_of(files: Mapping[str, Path]) -> dict[str, str]:
    headings = {name: read_yaml(path).data for name, path in files.items()}
    return {name: data.get("title") or data.get("name", "") for name, data in headings.items()}


def _files(files: Mapping[str, Path]) -> list[Item]:
    return [{"id": name, "title": title} for name, title in titles_of(files).items()]


def example_designs() -> dict[str, Path]:
    """Return the example designs, from every folder of examples but the drafts."""
    return {path.stem: path for path in sorted(COMPARISONS.glob("*/*.yaml")) if path.parent != DRAFTS}


def holdings() -> dict[str, list[Item]]:
    return {
        "rules": [_rule_set(name) for name in bundled_ids()],
        "studies": _files(bundled_studies()),
        "designs": _files(example_designs()),
        "drafts": _files({name: DRAFTS / f"{name}.yaml" for name in bundled_drafts()}),
    }


def holdings_document(held: dict[str, list[Item]]) -> Document:
    def name(item: Item) -> list[Code | str]:
        editions = item.get("editions")
        names = [item["id"], *(editions if isinstance(editions, list) else ())]
        return [piece for name in names for piece in ("\n", Code(str(name)))][1:]

    rules = [
        Row([name(item), str(item["title"]), str(item["document"]), _use(item)]) for item in held["rules"]
    ]
    blocks: list[Block] = [
        Section("Rule sets", [Table(["Id", "Title", "Document", "Use"], rules, name="Rule sets")])
    ]
    titles = {
        "studies": "Studies, for 'rulekit report'",
        "designs": "Example designs",
        "drafts": "Example drafts",
    }
    for key, title in titles.items():
        rows = [Row([name(item), str(item["title"])]) for item in held[key]]
        blocks.append(Section(title, [Table(["Name", "Title"], rows, name=key.capitalize())]))
    return Document("What rulekit holds", blocks)
