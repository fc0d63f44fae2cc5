"""A rule set ready to evaluate and compare: every formula parsed, every name bound."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from rulekit.files.errors import InputError
from rulekit.formula.reference import Reference
from rulekit.formula.text import canonical_text
from rulekit.formula.tree import Name, Node, aggregates, names
from rulekit.library.clause import AS_PRINTED, Case, Limit, Source
from rulekit.library.evidence import Evidence
from rulekit.library.source import Entry, Manifest, RuleSource
from rulekit.library.vocabulary import Quantity, Vocabulary

Purpose = Literal["estimate", "favourable"]


@dataclass(frozen=True)
class Substitute:
    """A value to go on with where the rule refers the design to the society."""

    value: Node | None  # none: the value that the clause works out
    basis: str


@dataclass(frozen=True)
class Branch:
    """One case, or one row or span of a table. The first whose condition holds is used."""

    key: str  # "2" for the second case, "2.3" for the third span of its table
    when: Node | None
    evidence: Evidence
    case: Case
    value: Node | None = None  # for an equation, where its solution starts
    to: Node | None = None
    equation: Node | None = None  # its two sides subtracted; zero at the solution
    refer: str = ""  # why there is no value
    reason: str = ""
    source: Source | None = None
    substitutes: Mapping[Purpose, Substitute] = field(default_factory=dict, compare=False)
    basis: str = ""  # of its value, if that is a substitute

    @property
    def case_number(self) -> str:
        return self.key.partition(".")[0]

    def substituted(self, purpose: Purpose) -> "Branch":
        substitute = self.substitutes.get(purpose)
        if substitute is None:
            return self
        return replace(self, value=substitute.value, refer="", basis=substitute.basis, substitutes={})

    @property
    def trees(self) -> tuple[Node, ...]:
        return tuple(tree for tree in (self.when, self.value, self.to, self.equation) if tree is not None)


@dataclass(frozen=True)
class BoundLimit:
    require: Node
    see: tuple[Name, ...]
    limit: Limit
    substitutes: Mapping[Purpose, Substitute] = field(default_factory=dict, compare=False)
    instead: Substitute | None = None  # taken where the limit is broken, in place of the referral

    def substituted(self, purpose: Purpose) -> "BoundLimit":
        substitute = self.substitutes.get(purpose)
        return replace(self, instead=substitute, substitutes={}) if substitute else self


@dataclass(frozen=True)
class Definition:
    """A clause that gives a quantity, makes a check (value: demand / limit) or only states conditions."""

    name: str
    role: Literal["quantity", "check", "conditions"]
    entry: Entry
    quantity: Quantity  # the vocabulary's, or made from the clause for a private quantity
    symbol: str
    branches: tuple[Branch, ...] = ()
    limits: tuple[BoundLimit, ...] = ()
    applies: Node | None = None
    needs: tuple[Name, ...] = ()
    readings: Mapping[str, "Definition"] = field(default_factory=dict)
    reading: str = ""  # which reading this is; nothing for the default
    input_limits: tuple[BoundLimit, ...] = ()  # for a derived input, those that a typed one has to meet
    in_each_case: tuple[tuple[Name, Name], ...] = ()  # a name, and the quantity whose value it takes

    @cached_property
    def all_limits(self) -> tuple[BoundLimit, ...]:
        return (*self.limits, *self.input_limits)

    @property
    def each(self) -> bool:
        return self.quantity.each

    @cached_property
    def text_readings(self) -> tuple[str, ...]:
        """The other readings of the publisher's text: all but damage to our copy."""
        faults = self.entry.clause.copy_faults
        return tuple(name for name in self.readings if name not in faults)

    @cached_property
    def open_readings(self) -> tuple[str, ...]:
        """The readings that a verdict must allow for, which an evident misprint or an option is not."""
        misprint = AS_PRINTED if self.entry.clause.is_misprinted else None
        options = self.entry.clause.options
        return tuple(name for name in self.text_readings if name != misprint and name not in options)

    def has_substitute(self, purpose: Purpose) -> bool:
        referrals: tuple[Branch | BoundLimit, ...] = (*self.branches, *self.limits)
        return any(purpose in referral.substitutes for referral in referrals) or any(
            reading.has_substitute(purpose) for reading in self.readings.values()
        )

    def substituted(self, purpose: Purpose) -> "Definition":
        return replace(
            self,
            branches=tuple(branch.substituted(purpose) for branch in self.branches),
            limits=tuple(limit.substituted(purpose) for limit in self.limits),
            readings={name: reading.substituted(purpose) for name, reading in self.readings.items()},
        )

    @property
    def trees(self) -> Iterator[Node]:
        for branch in self.branches:
            yield from branch.trees
        for limit in self.limits:
            yield from (limit.require, *limit.see)
            if limit.instead and limit.instead.value:
                yield limit.instead.value
        if self.applies:
            yield self.applies
        for pair in self.in_each_case:
            yield from pair

    @cached_property
    def has_aggregate(self) -> bool:
        """Whether it runs over the load cases, under any reading."""
        return any(aggregates(tree) for reading in (self, *self.readings.values()) for tree in reading.trees)

    @cached_property
    def uses(self) -> frozenset[str]:
        """The names, without their part, whose values this reading can need."""
        used = {
            Reference.of(name.target).name
            for tree in self.trees
            for name in names(tree)
            if name.mode not in ("given", "stated")
        }
        return frozenset(used - {self.name})

    @cached_property
    def fingerprint(self) -> str:
        """A digest of the mathematics in the vocabulary's names: wording and clause numbers do not count."""
        lines = [self.name, *map(canonical_text, self.trees), *(limit.limit.then for limit in self.limits)]
        lines += [
            f"{branch.when is None} {bool(branch.refer)} {len(branch.trees)}" for branch in self.branches
        ]
        return _digest(lines)


@dataclass(frozen=True)
class Fault:
    """A defect that stops a rule set from being evaluated; lint reports it instead of stopping."""

    kind: Literal["undefined_symbol", "cycle"]
    definition: str
    error: InputError
    undefined: str = ""  # the name that no clause gives


@dataclass(frozen=True, eq=False)
class RuleSet:
    source: RuleSource
    definitions: Mapping[str, Definition]  # each after those that it uses
    name: str  # as it was asked for: `iacs-m56`, `iacs-m56@corr2`
    faults: tuple[Fault, ...] = ()
    applies: Node | None = None  # the designs that it is meant for
    only_where_it_applies: bool = False  # it was not named, but came with `all`

    def __repr__(self) -> str:
        return f"<RuleSet {self.ref}>"

    def relabelled(self, name: str, vocabulary: Vocabulary) -> "RuleSet":
        """Return the same rules under a name and a wider vocabulary, keeping what was worked out."""
        other = replace(self, name=name, source=replace(self.source, vocabulary=vocabulary))
        known = vars(self).keys() & {"fingerprint", "ranged", "_uses", "_used_by"}
        vars(other).update({key: vars(self)[key] for key in known})
        return other

    @property
    def manifest(self) -> Manifest:
        return self.source.manifest

    @property
    def vocabulary(self) -> Vocabulary:
        return self.source.vocabulary

    @property
    def ref(self) -> str:
        """The id with its edition."""
        return f"{self.manifest.id}@{self.manifest.edition}" if self.manifest.edition else self.manifest.id

    @property
    def title(self) -> str:
        manifest = self.manifest
        title = f"{manifest.name} {manifest.edition_title}" if manifest.edition else manifest.name
        return f"{title.strip()} (historical)" if manifest.historical else title.strip()

    @cached_property
    def fingerprint(self) -> str:
        """A digest that changes with any formula, reading or evidence."""
        variants = [read for item in self.definitions.values() for read in (item, *item.readings.values())]
        lines = (
            f"{variant.fingerprint} {variant.reading} {[str(b.evidence) for b in variant.branches]}"
            for variant in variants
        )
        inputs = self.vocabulary.core.inputs | self.manifest.inputs
        defaults = (f"{name}={item.default}" for name, item in inputs.items() if item.default)
        return _digest(sorted([*lines, *defaults]))

    @cached_property
    def ranged(self) -> tuple[str, ...]:
        """The quantities for which a case gives a range of values."""
        return tuple(
            name for name, item in self.definitions.items() if any(case.to for case in item.branches)
        )

    @cached_property
    def estimating(self) -> "RuleSet":
        """The same rules with their estimates in place of referrals. Label what is worked out from them."""
        return self._substituted("estimate")

    @cached_property
    def most_favourable(self) -> "RuleSet":
        """The same rules with the most favourable possible values in place of referrals."""
        return self._substituted("favourable")

    def _substituted(self, purpose: Purpose) -> "RuleSet":
        changed = {
            name: definition.substituted(purpose)
            for name, definition in self.definitions.items()
            if definition.has_substitute(purpose)
        }
        return replace(self, definitions={**self.definitions, **changed}) if changed else self

    @cached_property
    def load_cases(self) -> Definition | None:
        """The clause that gives the load cases."""
        return next((item for item in self.definitions.values() if item.in_each_case), None)

    @cached_property
    def for_load_table(self) -> "RuleSet":
        """The same rules for a design with a table of load cases, which no check of the load may ignore."""
        changed = {
            name: self._over_load_cases(item)
            for name, item in self.definitions.items()
            if item.role == "check" and self.load_exponent(name) and not self.runs_over_load_cases(name)
        }
        changed = {
            name: item for name, item in changed.items() if item.branches != self.definitions[name].branches
        }
        kept = {name: item for name, item in self.definitions.items() if name not in changed}
        return replace(self, definitions={**kept, **changed}) if changed else self

    def runs_over_load_cases(self, name: str) -> bool:
        used = (self.definitions.get(other) for other in self.upstream(name))
        return any(item and item.has_aggregate for item in used)

    def _over_load_cases(self, check: Definition) -> Definition:
        for other in self.definitions.values():
            if other.entry.clause.instead_of == check.name:
                limits = (*check.limits, *other.limits)
                return replace(check, entry=other.entry, branches=other.branches, limits=limits)
        table = self.vocabulary.table_input
        reason = (
            f"rulekit has no method for a {self.vocabulary.inputs[table].title.lower()} under these rules. "
            f"Agree an equivalent load with the society, and rate that load without '{table}'."
        )
        return replace(check, branches=(replace(check.branches[0], value=None, refer=reason),))

    def quantity(self, name: str) -> Quantity | None:
        """Return the description of `x` or `part.x`, private or not."""
        definition = self.definitions.get(Reference.of(name).name)
        return definition.quantity if definition else self.vocabulary.find(name)

    def load_exponent(self, check: str) -> float | None:
        """Return the power of the load by which a check grows; 1 for any if the vocabulary marks none."""
        checks = self.vocabulary.core.checks | self.manifest.checks
        if any(quantity.load_exponent for quantity in checks.values()):
            quantity = self.quantity(check)
            return quantity.load_exponent if quantity else None
        return 1.0 if Reference.of(check).name in self.downstream(self.vocabulary.load) else None

    def is_foreign(self, name: str) -> bool:
        """Tell whether a bare name is in the vocabulary only because another rule set adds it."""
        is_added = name in self.vocabulary.entries and name not in self.vocabulary.core.entries
        return is_added and name not in self.manifest.added_names

    def is_private(self, name: str) -> bool:
        return self.vocabulary.find(name) is None

    def full_names(self, name: str) -> tuple[str, ...]:
        quantity = self.quantity(name)
        return (
            tuple(f"{part}.{name}" for part in self.vocabulary.part_names)
            if quantity and quantity.each
            else (name,)
        )

    def resolve(self, target: str, part: str) -> str:
        """Return the full name that a bound name means in a clause applied to `part`."""
        prefix, name, _ = Reference.of(target)
        parts = self.vocabulary.parts
        if parts and prefix and prefix == parts.other:
            return f"{parts.names[1 - parts.names.index(part)]}.{name}"
        return f"{part}.{name}" if not prefix and name in self._per_part else target

    @cached_property
    def _per_part(self) -> frozenset[str]:
        shared = (name for name, quantity in self.vocabulary.entries.items() if quantity.each)
        return frozenset((*shared, *(name for name, item in self.definitions.items() if item.each)))

    @cached_property
    def _uses(self) -> dict[str, frozenset[str]]:
        return {
            name: item.uses.union(*(reading.uses for reading in item.readings.values()))
            for name, item in self.definitions.items()
        }

    @cached_property
    def _used_by(self) -> dict[str, set[str]]:
        used_by: dict[str, set[str]] = {}
        for name, uses in self._uses.items():
            for used in uses:
                used_by.setdefault(used, set()).add(name)
        return used_by

    def upstream(self, *start: str) -> set[str]:
        """Return these names and all that they can depend on under any reading, without parts."""
        return _reachable(start, self._uses)

    def within_a_case(self, *start: str) -> set[str]:
        """Return these names and all that follow from them in one load case, which no sum does."""
        whole = {name for name, item in self.definitions.items() if item.has_aggregate or item.in_each_case}
        return _reachable(start, {name: users - whole for name, users in self._used_by.items()})

    def downstream(self, *start: str) -> set[str]:
        """Return these names and all that can depend on them."""
        return _reachable(start, self._used_by)


def _reachable(start: Iterable[str], edges: Mapping[str, Iterable[str]]) -> set[str]:
    found, waiting = set(), list(start)
    while waiting:
        name = waiting.pop()
        if name not in found:
            found.add(name)
            waiting.extend(edges.get(name, ()))
    return found


def _digest(lines: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:16]
