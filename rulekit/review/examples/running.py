"""Runs the worked examples of one folder."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from rulekit.design.loading import load_design
from rulekit.design.values import read_filled
from rulekit.evaluate.evaluation import Evaluation, Variation
from rulekit.evaluate.supply import supply
from rulekit.evaluate.value import Value, trace
from rulekit.files.errors import InputError, suggest
from rulekit.formula.reference import Reference
from rulekit.library.binding import target_of
from rulekit.library.catalogue import load_rules, rules_beside
from rulekit.library.readings import with_readings
from rulekit.library.ruleset import Definition, RuleSet
from rulekit.library.vocabulary import Scalar
from rulekit.review.examples.coverage import Target, broken_limits, reached, targets
from rulekit.review.examples.expectations import described, meets, read_expected, read_tolerance, remarks
from rulekit.review.examples.files import Example, read_examples
from rulekit.review.folders import Folder
from rulekit.review.lint.linting import shadowed


@dataclass(frozen=True)
class Result:
    example: Example
    failures: tuple[str, ...]
    reached: frozenset[Target]  # nothing if it fails


@dataclass(frozen=True)
class Run:
    folder: Folder
    results: tuple[Result, ...]

    @property
    def failed(self) -> list[Result]:
        return [result for result in self.results if result.failures]

    @cached_property
    def targets(self) -> list[Target]:
        found = (
            replace(target, edition=host.ref if host in self.folder.other_editions else "")
            for host, definition in self.folder.definitions
            for target in self._reachable(definition, host)
        )
        return list(dict.fromkeys(found))

    def _reachable(self, definition: Definition, host: RuleSet) -> list[Target]:
        """Return the cases that an example can reach. Lint reports those that an earlier case hides."""
        every = targets(definition)
        if self._reached.issuperset(every) or len(definition.branches) < 2:
            return every
        return targets(definition, shadowed(definition, host))

    @cached_property
    def _reached(self) -> set[Target]:
        return {target for result in self.results for target in result.reached}

    @property
    def unreached(self) -> list[Target]:
        return [target for target in self.targets if target not in self._reached]


def run_examples(folder: Folder) -> Run:
    return Run(folder, tuple(run_example(example, folder) for example in read_examples(folder.path)))


def run_example(example: Example, folder: Folder) -> Result:
    try:
        return _run(example, folder)
    except InputError as error:
        raise (error if error.place else example.error(str(error))) from None


def _run(example: Example, folder: Folder) -> Result:
    (rule_set,) = with_readings([_host(example, folder)], example.readings)
    lenient = Evaluation(rule_set, _supplied(example, folder, rule_set))
    ranged = (
        name for name, definition in rule_set.definitions.items() if any(b.to for b in definition.branches)
    )
    strict = lenient.varied(dict.fromkeys(ranged, Variation(strict_end=True)))
    tolerance = read_tolerance(example.within)
    failures: list[str] = []
    found: set[Target] = set()
    said: list[str] = []
    for written, text in example.expect.items():
        quantity = rule_set.quantity(target_of(written, folder.manifest.notation))
        expected = read_expected(written, text, quantity.choices if quantity else ())
        is_range = not isinstance(expected, str) and len(expected) == 2
        for name in _full_names(written, folder, rule_set):
            if name in lenient.supplied:
                raise InputError(f"{written} is both given and expected", fix="Give what it is worked from")
            ends = (lenient[name], strict[name]) if is_range else (lenient[name],)
            if not meets(expected, ends, tolerance):
                failures.append(f"{name}: expected {text}, found {described(ends)}")
            found.update(_reached(ends, lenient, is_number=not isinstance(expected, str)))
            said += remarks(ends[0])
    if example.note and not any(example.note.casefold() in remark.casefold() for remark in said):
        failures.append(f"no note says '{example.note}'; found: {' | '.join(dict.fromkeys(said)) or 'none'}")
    return Result(example, tuple(failures), frozenset(() if failures else found))


def _reached(ends: tuple[Value, ...], evaluation: Evaluation, is_number: bool) -> Iterator[Target]:
    value = ends[0]
    if value.definition is None:
        return
    # A word such as `refer` says nothing of the numbers behind it, so only a number vouches for its inputs.
    for used in trace(value) if is_number else (value,):
        if used.definition and (is_number or not _hides_a_number(used)):
            yield from reached(used, evaluation, both_ends=len(ends) == 2)
    if not is_number:
        yield from broken_limits(value.definition, value, evaluation)


def _hides_a_number(value: Value) -> bool:
    """Return whether the case has a formula for a number, which an expected word leaves unchecked."""
    definition, branch = value.definition, value.branch
    if not (definition and branch and branch.value):
        return False
    if definition.role == "check" or not definition.quantity.is_numeric:
        return value.stop is not None
    return True


def _host(example: Example, folder: Folder) -> RuleSet:
    if example.rules:
        named = (host for host in folder.hosts if example.rules in (host.manifest.id, host.ref))
        return next(named, None) or load_rules(rules_beside(example.rules, example.file.parent))
    if not folder.hosts:
        raise InputError("no rule set refers to these clauses", fix="Name one that does, with 'rules'")
    wanted = [Reference.of(target_of(name, folder.manifest.notation)).name for name in example.expect]
    return max(
        folder.hosts,
        key=lambda host: sum(
            name in host.definitions and folder.holds(host.definitions[name].entry) for name in wanted
        ),
    )


def _supplied(example: Example, folder: Folder, rule_set: RuleSet) -> dict[str, Scalar]:
    values: dict[str, Scalar] = {}
    if example.design:
        beside = example.file.parent / example.design
        design = load_design(beside if beside.is_file() else example.design, rule_set.vocabulary)
        values = supply(design, rule_set).values
    for written, text in sorted(example.given, key=lambda item: _is_of_one_part(item[0], folder)):
        for name in _full_names(written, folder, rule_set):
            quantity = rule_set.quantity(name)
            assert quantity is not None
            values |= read_filled(written, name, text, quantity)
    return values


def _is_of_one_part(written: str, folder: Folder) -> bool:
    return "." in target_of(written, folder.manifest.notation)


def _full_names(written: str, folder: Folder, rule_set: RuleSet) -> tuple[str, ...]:
    part, bare, _ = Reference.of(target_of(written, folder.manifest.notation))
    known = [*rule_set.definitions, *rule_set.vocabulary.inputs]
    if bare not in known:
        fix = suggest(bare, [*known, *folder.manifest.notation], "Use the names of the folder's formulas")
        raise InputError(f"'{written}' is not an input or a quantity of {rule_set.name}", fix=fix)
    every = rule_set.full_names(bare)
    if part and f"{part}.{bare}" not in every:
        raise InputError(f"there is no '{written}'", fix=f"Write {' or '.join(every)}")
    return (f"{part}.{bare}",) if part else every
