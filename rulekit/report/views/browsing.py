"""The clauses of one rule set, to read."""

from collections.abc import Sequence

from rulekit.files.errors import InputError, suggest
from rulekit.formula.reference import Reference
from rulekit.formula.text import source_text as formula_text
from rulekit.library.amendment.entries import is_basis
from rulekit.library.ruleset import Branch, Definition, RuleSet
from rulekit.library.source import Entry
from rulekit.report.document import (
    Badge,
    Block,
    Code,
    Document,
    Facts,
    Group,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    Text,
)
from rulekit.report.glossary import explained
from rulekit.report.views import common
from rulekit.report.views.clauses import evidence_levels, formula_block, remarks, source_text


def definition_of(entry: Entry, rule_set: RuleSet) -> Definition | None:
    return next((item for item in rule_set.definitions.values() if item.entry is entry), None)


def topic_of(entry: Entry, rule_set: RuleSet) -> str:
    definition = definition_of(entry, rule_set)
    return entry.clause.topic or (definition.quantity.topic if definition else "")


def own_entries(rule_set: RuleSet) -> list[Entry]:
    """Return a rule set's clauses, without the basis that completes every design."""
    return [entry for entry in rule_set.source.entries if not is_basis(entry)]


def find_entries(rule_set: RuleSet, wanted: str) -> list[Entry]:
    """Find clauses by quantity, the document's symbol, number (with sub-clauses), table or topic."""
    bare = Reference.of(wanted).name if wanted.partition(".")[0] in rule_set.vocabulary.part_names else wanted
    entries = rule_set.source.entries
    named = [entry for entry in entries if entry.id == bare] or [
        candidate for candidate in entries if candidate.clause.defines == bare
    ]

    def numbered(entry: Entry) -> bool:
        source = entry.clause.source
        numbers = [
            *entry.clause.clause.split(", "),
            *entry.via.split(", "),
            *entry.clause.also,
            source.table if source else "",
        ]
        heads = (wanted, f"{rule_set.manifest.name.split()[-1]}.{wanted}")
        return any(
            f"{number} ".startswith(tuple(head + mark for head in heads for mark in " .-("))
            for number in numbers
        )

    found = (
        named
        or list(filter(numbered, entries))
        or [candidate for candidate in own_entries(rule_set) if topic_of(candidate, rule_set) == wanted]
    )
    if not (found and wanted):
        known = [text for entry in entries for text in (entry.id, entry.clause.clause)]
        fix = suggest(wanted, known, f"See 'rulekit show {rule_set.name}'")
        raise InputError(f"{rule_set.title} has no clause or quantity '{wanted}'", fix=fix)
    return found


def related(rule_set: RuleSet, definition: Definition) -> dict[str, list[str]]:
    """Return what a clause uses and what depends on it, in the order of calculation."""
    name, rated = definition.name, {key: item for key, item in rule_set.definitions.items() if item.branches}
    reached = rule_set.downstream(name) - {name}
    return {
        "uses": sorted(used for used in definition.uses if rule_set.quantity(used)),
        "used_by": [key for key, item in rated.items() if name in item.uses],
        "affects": [key for key in rated if key in reached],
    }


def evidence_of(entry: Entry, definition: Definition | None) -> Text:
    if definition and definition.branches:
        return [[common.evidence_badge(level), " "] for level in evidence_levels(definition)]
    clause = entry.clause
    return Badge("out of scope" if clause.out_of_scope else "refers on" if clause.refers_to else "in words")


def clause_blocks(entry: Entry, rule_set: RuleSet) -> list[Block]:
    """Set out one clause in full, with its other readings."""
    clause, definition = entry.clause, definition_of(entry, rule_set)
    blocks: list[Block] = [Paragraph(text) for text in (clause.summary, clause.out_of_scope) if text]
    if definition and definition.branches:
        blocks += [formula_block(definition), *remarks(definition, with_estimates=True)]
        for name, reading in definition.readings.items():
            blocks += [
                Paragraph([Strong("Other reading: "), Code(f"--reading {definition.name}={name}")]),
                formula_block(reading),
            ]
            told = {branch.reason for branch in definition.branches}
            blocks += [
                Paragraph(text, small=True)
                for text in dict.fromkeys(b.reason for b in reading.branches)
                if text and text not in told
            ]
    else:
        blocks += [
            *(remarks(definition, with_estimates=True) if definition else ()),
            *([Paragraph(clause.reason, small=True)] if clause.reason else ()),
        ]
    facts: list[tuple[Text, Text]] = [
        ("Evidence", evidence_of(entry, definition)),
        ("Source", source_text(entry)),
    ]
    facts += [("Unit", definition.quantity.unit if definition else ""), ("Cites", ", ".join(clause.cites))]
    return [*blocks, Facts([row for row in facts if row[1]])]


def _dependence(rule_set: RuleSet, definition: Definition) -> Facts:
    def listed(names: list[str]) -> str:
        items = rule_set.definitions
        return ", ".join(
            f"{name} ({common.short_clause(items[name].entry)})" if name in items else name for name in names
        )

    links = related(rule_set, definition)
    further = [name for name in links["affects"] if name not in links["used_by"]]
    rows = [
        ("Uses", listed(links["uses"])),
        ("Used by", listed(links["used_by"])),
        ("Also affects", listed(further)),
    ]
    return Facts([row for row in rows if row[1]])


def _contents(rule_set: RuleSet) -> Table:
    topics = rule_set.vocabulary.topics
    by_topic: dict[str, list[Row]] = {topic: [] for topic in topics}
    for entry in own_entries(rule_set):
        definition = definition_of(entry, rule_set)
        name = Code(entry.id) if definition and definition.branches else ""
        row = Row([entry.label, name, entry.clause.title, evidence_of(entry, definition)])
        by_topic.setdefault(topic_of(entry, rule_set), []).append(row)
    rows = [
        row
        for topic, group in by_topic.items()
        if group
        for row in (Group(topics.get(topic, "Other")), *group)
    ]
    return Table(["Clause", "Name", "Title", "Evidence"], rows, name="Clauses")  # type: ignore[arg-type]


def clauses_document(rule_set: RuleSet, entries: Sequence[Entry] | None) -> Document:
    """Return a document of these clauses in full, or else a list of all clauses."""
    blocks: list[Block] = [] if entries else [_contents(rule_set)]
    for entry in entries or ():
        definition = definition_of(entry, rule_set)
        dependence = [_dependence(rule_set, definition)] if definition and definition.branches else []
        blocks.append(
            Section(f"{entry.label}  {entry.clause.title}", [*clause_blocks(entry, rule_set), *dependence])
        )
    return Document(
        rule_set.title,
        explained(blocks),
        subtitle=common.citation(rule_set),
        disclaimer=common.DISCLAIMER,
        provenance=common.provenance([rule_set]),
        data={
            "rules": rule_set.name,
            "clauses": [clause_data(entry, rule_set) for entry in entries or own_entries(rule_set)],
        },
    )


def _branch_data(branch: Branch) -> dict[str, object]:
    trees = {
        "when": branch.when,
        "value": None if branch.equation else branch.value,
        "to": branch.to,
        "zero": branch.equation,
    }
    words = {"refer": branch.refer, "evidence": str(branch.evidence), "reason": branch.reason}
    return {
        **{key: formula_text(tree) for key, tree in trees.items() if tree},
        **{k: v for k, v in words.items() if v},
    }


def clause_data(entry: Entry, rule_set: RuleSet) -> dict[str, object]:
    clause, definition = entry.clause, definition_of(entry, rule_set)
    data: dict[str, object] = {
        "id": entry.id,
        "clause": entry.label,
        "title": clause.title,
        "topic": topic_of(entry, rule_set),
    }
    words = {
        "summary": clause.summary,
        "out_of_scope": clause.out_of_scope,
        "source": source_text(entry),
        "cites": list(clause.cites),
    }
    data |= {key: value for key, value in words.items() if value}
    if definition and definition.branches:
        data["cases"] = [_branch_data(branch) for branch in definition.branches]
        data["readings"] = {
            name: [_branch_data(b) for b in variant.branches] for name, variant in definition.readings.items()
        }
        data |= related(rule_set, definition)
    return data
