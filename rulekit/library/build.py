"""Builds a RuleSet from its source: orders the clauses, then binds each."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from graphlib import CycleError, TopologicalSorter

from rulekit.files.errors import InputError, collected, raise_all, suggest
from rulekit.files.yaml_file import Key, read_yaml
from rulekit.formula.parser import parse
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Aggregate, FormulaError, Name, Node, names
from rulekit.library.binding import Binder, is_condition, quantity_names, target_of
from rulekit.library.clause import Case, Limit
from rulekit.library.definitions import cases_by_reading, define, located
from rulekit.library.extension import NAME
from rulekit.library.ruleset import Definition, Fault, RuleSet
from rulekit.library.source import MANIFEST, Entry, RuleSource
from rulekit.library.vocabulary import Quantity, Vocabulary, extended

MAX_CHAIN = 100


@dataclass(frozen=True)
class _Mention:
    name: Name
    target: str
    at: Key
    may_be_own: bool  # an equation and a limit speak of the value that the clause gives


def build(source: RuleSource, name: str = "", *, keep_faults: bool = False) -> RuleSet:
    """Build a rule set. With `keep_faults`, record undefined symbols and cycles instead of raising."""
    core, added = source.vocabulary.core, [(source.manifest.name, source.manifest)]
    vocabulary, parts = extended(core, added, with_dormant=False), core.parts
    errors = [unread.error for unread in source.unread]
    entries = _by_name(source, vocabulary, errors)
    known = dict(vocabulary.entries)
    if parts:
        known[parts.kind] = Quantity(title=parts.kind, kind="choice", choices=parts.names, each=True)
    load_cases, *others = [key for key, entry in entries.items() if entry.clause.in_each_case] or [""]
    problem, fix = f"'{load_cases}' already gives the load cases", "Keep 'in_each_case' on one clause"
    errors += [entries[key].error(problem, fix, ("in_each_case",)) for key in others]
    mentions = {key: list(_mentions(entry, known, load_cases, errors)) for key, entry in entries.items()}
    order, faults = _ordered(entries, mentions)
    definitions: dict[str, Definition] = {}
    for key in order:
        entry = entries[key]
        absent = {name: value for name, value in entry.manifest.optional.items() if name not in entries}
        with (
            collected(errors),
            suppress(FormulaError),
        ):  # `_mentions` has listed a formula that does not parse
            quantity = known.setdefault(key, _private_quantity(entry, mentions[key], known, vocabulary))
            binder = Binder(entry.manifest.notation, known, parts, quantity.each, absent, load_cases)
            definitions[key] = define(entry, key, quantity, binder, is_input=key in vocabulary.inputs)
        mentions[key] = [mention for mention in mentions[key] if mention.name.text not in absent]
    available = {
        *vocabulary.inputs,
        *(key for key, item in entries.items() if item.clause.defines or item.clause.check),
    }
    available |= {target_of(unread.name, source.manifest.notation) for unread in source.unread if unread.name}
    if parts:
        available.add(parts.kind)
    if all(unread.name is not None for unread in source.unread):
        faults += [
            fault for key in order for fault in _undefined(key, entries[key], mentions[key], available, known)
        ]
    if errors or not keep_faults:
        raise_all([*errors, *(fault.error for fault in faults)])
    applies = _scope(source, Binder(source.manifest.notation, known, parts, False), available)
    source = replace(source, vocabulary=extended(core, added, definitions))
    return RuleSet(source, definitions, name or source.manifest.id, tuple(faults), applies)


def _scope(source: RuleSource, binder: Binder, available: set[str]) -> Node | None:
    if not source.manifest.applies:
        return None
    try:
        condition = binder.condition(source.manifest.applies)
        for name in names(condition):
            if Reference.of(name.target).name not in available:
                raise FormulaError(f"'{name.text}' is not defined", "Add it under 'inputs'")
    except FormulaError as error:
        raise read_yaml(source.folder / MANIFEST).error(("applies",), error.problem, error.fix) from None
    return condition


def _by_name(source: RuleSource, vocabulary: Vocabulary, errors: list[InputError]) -> dict[str, Entry]:
    """Return the entries that hold mathematics, by the name of what each gives."""
    result: dict[str, Entry] = {}
    ids: dict[str, Entry] = {}
    for entry in source.entries:
        clause = entry.clause
        written = clause.defines or clause.check
        name = target_of(written, entry.manifest.notation) if written else entry.id
        if earlier := ids.get(entry.id) or result.get(name):
            place = f"{earlier.file.file}, line {earlier.file.line(earlier.key)}"
            problem = f"'{name}' is already given by clause {earlier.clause.clause} ({place})"
            errors.append(entry.error(problem, "Rename one"))
            continue
        ids[entry.id] = entry
        with collected(errors):
            _check_name(entry, name, vocabulary)
        if written or clause.limits or clause.applies is not None:
            result[name] = entry
    return result


def _check_name(entry: Entry, name: str, vocabulary: Vocabulary) -> None:
    clause, shared = entry.clause, vocabulary.entries.get(name)
    if (clause.defines or clause.check) and not NAME.fullmatch(name):
        raise entry.error(f"'{name}' cannot be the name of a quantity", "Use letters, digits and _")
    if shared and (not (clause.defines or clause.check) or bool(clause.check) != (name in vocabulary.checks)):
        raise entry.error(
            f"the vocabulary uses '{name}' for something of another kind", "Choose another name"
        )
    if shared and shared.choices and any(case.table or case.solve or case.to for case in clause.all_cases):
        raise entry.error(f"'{name}' is a choice, which no number can give", "Give each case one word")
    if clause.topic and clause.topic not in vocabulary.topics:
        fix = suggest(clause.topic, vocabulary.topics, "Add it to the vocabulary's topics")
        raise entry.error(f"'{clause.topic}' is not a topic", fix, ("topic",))


def _formulas(entry: Entry) -> Iterator[tuple[str | None, Key, bool]]:
    clause = entry.clause
    for key in ("demand", "limit", "applies"):
        yield getattr(clause, key), (key,), False
    yield from ((f"given({name})", ("needs",), False) for name in clause.needs)
    yield from ((name, ("in_each_case",), False) for pair in clause.in_each_case.items() for name in pair)
    for index, limit in enumerate(clause.limits):
        yield from ((text, ("limits", index), True) for text in (limit.require, *limit.see))
        yield from _substitutes(limit, ("limits", index), True)
    for cases in cases_by_reading(clause).values():
        for at, case in cases:
            yield from ((getattr(case, key), (*at, key), False) for key in ("when", "value", "to"))
            yield from _substitutes(case, at, False)
            if case.table:
                yield from (
                    (text, (*at, "table"), False) for text in (case.table.by, *case.table.rows.values())
                )
            if case.solve:
                yield from ((case.solve.start, at, False), (case.solve.equation, at, True))


def _substitutes(referral: Case | Limit, at: Key, may_be_own: bool) -> Iterator[tuple[str | None, Key, bool]]:
    yield referral.estimate.value if referral.estimate else None, (*at, "estimate"), may_be_own
    yield referral.favourable, (*at, "favourable"), may_be_own


def _mentions(
    entry: Entry, known: dict[str, Quantity], load_cases: str, errors: list[InputError]
) -> Iterator[_Mention]:
    own = known.get(target_of(entry.clause.defines, entry.manifest.notation))
    choices = own.choices if own else ()
    for text, at, may_be_own in _formulas(entry):
        with collected(errors), located(entry, at):
            if text is None or (choices and at[-1] == "value"):  # a word, which names no quantity
                continue
            for name in quantity_names(parse(text), entry.manifest.notation, known):
                if not isinstance(name, Aggregate):
                    yield _Mention(name, target_of(name.text, entry.manifest.notation), at, may_be_own)
                elif load_cases:
                    yield _Mention(Name(load_cases), load_cases, at, False)


def _ordered(entries: dict[str, Entry], mentions: dict[str, list[_Mention]]) -> tuple[list[str], list[Fault]]:
    graph = {
        key: sorted(
            {
                used
                for mention in mentions[key]
                if (used := Reference.of(mention.target).name) in entries
                and mention.name.mode == "value"
                and not (mention.may_be_own and mention.target == key)
            }
        )
        for key in entries
    }
    faults = []
    while True:
        try:
            order = list(TopologicalSorter(graph).static_order())
            break
        except CycleError as error:
            circle = error.args[1][::-1]
            problem = f"'{circle[0]}' depends on itself: {' → '.join(circle)}"
            fix = "Write the formula out in full, or use 'solve' for an implicit equation"
            faults.append(Fault("cycle", circle[0], entries[circle[0]].error(problem, fix)))
            graph[circle[0]].remove(circle[1])
    depth: dict[str, int] = {}
    for key in order:
        depth[key] = 1 + max((depth[used] for used in graph[key]), default=0)
        if depth[key] > MAX_CHAIN:
            raise entries[key].error(f"it ends a chain of more than {MAX_CHAIN} clauses", "Shorten the chain")
    return order, faults


def _private_quantity(
    entry: Entry, mentions: list[_Mention], known: dict[str, Quantity], vocabulary: Vocabulary
) -> Quantity:
    """Describe a private quantity. Its kind, and whether each part has one, follow from its formulas."""
    clause = entry.clause
    each = any(
        (quantity := known.get(Reference.of(mention.target).name)) is not None
        and quantity.each
        and mention.target.partition(".")[0] not in vocabulary.part_names
        for mention in mentions
    )
    is_flag = any(
        case.value is not None and is_condition(parse(case.value), known) for case in clause.all_cases
    )
    kind = "flag" if is_flag else "number"
    return Quantity.model_construct(
        title=clause.title, unit=clause.unit, symbol=clause.symbol, topic=clause.topic, each=each, kind=kind
    )


def _undefined(
    key: str, entry: Entry, mentions: list[_Mention], available: set[str], known: Collection[str]
) -> Iterator[Fault]:
    unknown = {
        mention.name.text: mention
        for mention in reversed(mentions)
        if Reference.of(mention.target).name not in available
    }
    for text, mention in reversed(unknown.items()):
        name, fix = Reference.of(mention.target).name, "Add a clause that defines it"
        problem = f"'{text}' is not defined"
        if mention.target != text:
            problem += f": 'notation' makes it stand for '{mention.target}', which no clause gives"
            fix = f"Add a clause that defines '{name}', or correct 'notation' in {MANIFEST}"
        elif name not in known:
            symbols = (
                symbol
                for symbol, target in entry.manifest.notation.items()
                if Reference.of(target).name in available
            )
            fix = suggest(name, [*sorted(available), *symbols], fix)
        yield Fault("undefined_symbol", key, entry.error(problem, fix, mention.at), name)
