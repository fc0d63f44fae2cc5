"""Draws designs that can be built: an input that breaks a condition is drawn again."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from rulekit.analysis import terms as t
from rulekit.analysis.arrays import Array, Mask, Points, taken
from rulekit.analysis.inlining import bare
from rulekit.analysis.sampling.draws import HELPER, ColumnDraw, RecipeBinder, columns_read, drawn, located
from rulekit.analysis.sampling.free_inputs import Variety, free_steps
from rulekit.analysis.sampling.lots import Lots, joined_lots
from rulekit.analysis.sampling.recipe import instructions_of, recipe_of
from rulekit.analysis.sampling.sample import Sample, any_of, names_behind, term_of
from rulekit.analysis.terms import Term
from rulekit.files.errors import InputError, suggest
from rulekit.formula.reference import Reference
from rulekit.formula.tree import Logic, Node, Unary
from rulekit.library.amendment.entries import is_basis
from rulekit.library.ruleset import RuleSet

BROAD_SIZE = 2400
_REPAIRS = 4
_BATCHES, _MOST_LOTS = 6, 400_000  # after which a recipe is taken to give no more


@dataclass(frozen=True)
class _Fault:
    rule_set: RuleSet
    occurs: Term
    is_own: bool = False  # the recipe's, which may speak of its helpers
    clause: str = ""  # the fault counts only where a rating uses this clause


class Sampler:
    """Draws designs that none of `rule_sets` refuses, and of which the design basis gives no warning."""

    def __init__(self, rule_sets: Sequence[RuleSet], variety: Variety = "usual") -> None:
        self.rule_sets, self.rule_set, self.variety = rule_sets, rule_sets[0], variety
        vocabulary = self.rule_set.vocabulary
        self.recipe, self.document = recipe_of(vocabulary)
        instructions = [] if variety == "around_example" else instructions_of(vocabulary, variety == "broad")
        self._binder = RecipeBinder(self.rule_set, instructions, variety == "broad")
        self._follows_recipe = any(item.document is self.document for item in instructions)
        free = free_steps(rule_sets, variety, bool(instructions))
        self.inputs = {name: step.quantity for name, step in free.items()}
        self.unlisted = {name: step for name, step in free.items() if name not in self._binder.listed}
        self._instructions = instructions
        self._causes: dict[Term, set[str]] = {}

    @cached_property
    def steps(self) -> list[ColumnDraw]:
        return [*self.unlisted.values(), *self._binder.steps]

    def draw(self, count: int, seed: int = 1, kind: str | None = None) -> Points:
        """Return `count` designs, with the recipe's helpers; fewer if so many cannot be built."""
        found: list[Points] = []
        tried = 0
        for _ in range(_BATCHES):
            have = sum(len(next(iter(part.values()))) for part in found)
            if (missing := count - have) <= 0:
                break
            lots = self._lots(seed, tried, missing + missing // 8 + 8, kind)
            tried = int(lots.numbers.max(initial=tried)) + 1
            _, designs, sound = self.repaired(lots)
            found.append(taken(designs, sound & self.kinds_of(designs)[kind] if kind else sound))
        return {name: np.concatenate([part[name] for part in found])[:count] for name in found[0]}

    def _lots(self, seed: int, first: int, count: int, kind: str | None) -> Lots:
        """Return the next lots that give this kind. Only the draws that decide the kind are made."""
        if kind is None:
            return Lots(seed, np.arange(first, first + count))
        if kind not in self._kinds:
            fix = suggest(kind, self._kinds, f"Use one of {', '.join(self._kinds)}")
            raise InputError(f"'{kind}' is not a kind of design", fix=fix)
        deciding = self._feeding(columns_read([self._kinds[kind]]))
        steps, parts, size = [step for step in self.steps if step.name in deciding], list[Lots](), 8 * count
        while not parts or (sum(map(len, parts)) < count and size < max(_MOST_LOTS, 64 * count)):
            lots = Lots(seed, np.arange(first, first + size))
            sample = Sample(self.rule_set, drawn(steps, lots, self.rule_set))
            parts.append(lots[sample.evaluate(self._kinds[kind]) == 1])
            first, size = first + size, 2 * size
        return joined_lots(parts)[:count]

    @property
    def fingerprint(self) -> Hashable:
        """All that decides the designs. Rule sets on one design basis mostly have the same."""
        read = columns_read(fault.occurs for fault in self._faults)
        clauses = (
            rule_set.definitions[name].fingerprint
            for rule_set in self.rule_sets
            for name in names_behind(rule_set, [*read, *self.inputs]).intersection(rule_set.definitions)
        )
        faults = frozenset(fault.occurs for fault in self._faults)
        recipe = repr((self.recipe, [item.draws for item in self._instructions], self.inputs))
        return self.variety, recipe, tuple(self.unlisted.values()), faults, frozenset(clauses)

    def kinds_of(self, designs: Mapping[str, Array]) -> dict[str, Mask]:
        """Return which designs are of each kind. A design may be of several kinds."""
        sample = Sample(self.rule_set, designs)
        return {name: sample.evaluate(term) == 1 for name, term in self._kinds.items()}

    def repaired(self, lots: Lots, repairs: int = _REPAIRS) -> tuple[Lots, Points, Mask]:
        """Return the lots after offending inputs are drawn again, their designs, and which can be built."""
        designs = {name: np.array(column) for name, column in drawn(self.steps, lots, self.rule_set).items()}
        rows, latest = np.arange(len(lots)), designs
        for attempt in range(repairs + 1):
            faults = [(causes, mask) for causes, mask in self._broken(latest, lots[rows]) if mask.any()]
            again = {name: np.zeros(len(lots), bool) for causes, _ in faults for name in causes}
            for causes, mask in faults:
                for name in causes:
                    again[name][rows[mask]] = True
            rows = rows[any_of((mask for _, mask in faults), len(rows))]
            if attempt == repairs or not len(rows):
                break
            lots = lots.redrawn(again)
            latest = drawn(self.steps, lots[rows], self.rule_set)
            for name, column in latest.items():
                designs[name][rows] = column
        return lots, designs, ~np.isin(np.arange(len(lots)), rows)

    def can_be_built(self, designs: Points) -> Mask:
        """Return which designs the rules take without a refusal, and the design basis without a warning."""
        faults = (fault for fault in self._faults if not fault.is_own)
        return ~any_of(
            (mask for _, mask in self._found(faults, designs)), Sample(self.rule_set, designs).count
        )

    def _broken(self, designs: Points, lots: Lots) -> Iterator[tuple[set[str], Mask]]:
        """Yield the columns to draw again, each time with the designs that need it."""
        for fault, mask in self._found(self._faults, designs):
            if mask.any():
                if fault.occurs not in self._causes:
                    behind = names_behind(fault.rule_set, columns_read([fault.occurs]))
                    self._causes[fault.occurs] = self._feeding(
                        name for name in designs if bare(name) in behind
                    )
                yield self._causes[fault.occurs] - self._settled, mask
        if self._follows_recipe:
            outside = {
                name: (designs[name] < quantity.range[0]) | (designs[name] > quantity.range[1])
                for name, quantity in self.inputs.items()
                if quantity.range
            }
            # A design that is aimed beyond one range may have to leave others too.
            aimed = (outside[name] & ~np.isnan(pins) for name, pins in lots.pins.items() if name in outside)
            excused = any_of(aimed, len(lots))
            for name, mask in outside.items():
                if mask.any():
                    yield self._feeding([name]) - self._settled, mask & ~excused

    def _found(self, faults: Iterable[_Fault], designs: Points) -> Iterator[tuple[_Fault, Mask]]:
        samples = {rule_set: Sample(rule_set, designs) for rule_set in self.rule_sets}
        for fault in faults:
            sample = samples[fault.rule_set]
            found = sample.evaluate(fault.occurs) == 1
            yield fault, found & sample.uses(fault.clause) if fault.clause and found.any() else found

    def _feeding(self, columns: Iterable[str]) -> set[str]:
        """Return these columns and all that their draws read."""
        found = set(columns)
        for name, reads in reversed(self._reads):
            if name in found:
                found |= reads
        return found

    @cached_property
    def _reads(self) -> list[tuple[str, frozenset[str]]]:
        return [(step.name, step.reads) for step in self.steps]

    @cached_property
    def _settled(self) -> set[str]:
        """The picks that decide a design's kinds. No repair changes them, so each kind keeps its share."""
        if not self._follows_recipe:
            return set()
        picked = {step.name for step in self._binder.steps if all(case.draw.pick for case in step.cases)}
        return picked & self._feeding(columns_read(self._kinds.values()))

    @cached_property
    def _kinds(self) -> dict[str, Term]:
        kinds = {}
        for name, kind in self.recipe.kinds.items():
            with located(self.document, ("kinds", name, "when")):
                kinds[name] = self._binder.term(kind.when, "", condition=True)
        return kinds

    @cached_property
    def _faults(self) -> list[_Fault]:
        faults = {fault.occurs: fault for rules in reversed(self.rule_sets) for fault in self._barred(rules)}
        for place, text in enumerate(self.recipe.require if self._follows_recipe else ()):
            with located(self.document, ("require", place)):
                for part in self.rule_set.vocabulary.part_names or ("",):
                    broken = t.negation(self._binder.term(text, part, condition=True, worked_out=True))
                    faults.setdefault(broken, _Fault(self.rule_set, broken, is_own=True))
        return list(faults.values())

    def _barred(self, rule_set: RuleSet) -> Iterator[_Fault]:
        for definition in rule_set.definitions.values():
            is_general = definition.role == "conditions"
            # A broad sample is shared between rule sets, so it heeds only their general conditions.
            for bound in definition.limits if is_general or self.variety == "usual" else ():
                # Faults of the rules are sought with slips too, which the rules themselves do not bar.
                is_tolerated = bound.limit.slip and self.variety == "around_example"
                is_warning = bound.limit.then == "warn" and is_general and is_basis(definition.entry)
                if bound.limit.then == "reject" or (is_warning and not is_tolerated):
                    broken: Node = Unary("not", bound.require)
                    broken = Logic("and", (definition.applies, broken)) if definition.applies else broken
                    for name in rule_set.full_names(definition.name):
                        occurs = term_of(broken, Reference.of(name).part, rule_set)
                        yield _Fault(rule_set, occurs, clause="" if is_general else name)


def inputs_only(designs: Points) -> Points:
    return {name: column for name, column in designs.items() if not name.startswith(HELPER)}


@lru_cache(maxsize=8)
def broad_sample(rule_set: RuleSet) -> Sample:
    """Return the fixed sample of designs, broad rather than typical, on which comparisons are tried."""
    sampler = Sampler([rule_set], "broad")
    designs = _broad_designs(sampler.fingerprint)
    if not designs:
        designs |= inputs_only(sampler.draw(BROAD_SIZE))
    return Sample(rule_set, designs)


@lru_cache(maxsize=8)
def _broad_designs(fingerprint: Hashable) -> Points:
    """Return the store, empty at first, of the designs that samplers with this fingerprint draw."""
    return {}
