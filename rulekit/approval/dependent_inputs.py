"""Changes inputs of a design together with those that depend on them."""

from collections.abc import Iterator, Sequence
from typing import Literal

from rulekit.approval.subject import Formulas, subject_file
from rulekit.approval.trials import Trial, bare, reach
from rulekit.design.members import Changes
from rulekit.design.model import Design
from rulekit.evaluate.supply import supply
from rulekit.files.validation import Model
from rulekit.formula.reference import Reference
from rulekit.library.clause import Words
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Scalar

FILE = "following.yaml"


class Follower(Model):
    input: Words
    after: Words  # it follows when one of these changes
    when: str = ""  # of the design as it was
    hold: str = ""  # worked out before the change; without it, the input is left out
    value: str = "held"  # worked out after the change
    places: int = 3
    even_if_unstated: bool = False


class _File(Model):
    format: Literal["1"] = "1"
    followers: tuple[Follower, ...] = ()


def with_followers(design: Design, before: Trial, asked: Changes) -> dict[str, Scalar | None]:
    """Return every key to enter, with None for a key to remove. `before` is the design's own trial."""
    rule_set = before.evaluation.rule_set
    changes = {name: value for name, value in asked.items() if value != design.inputs.get(name)}
    settled, after = set(asked), before
    moved = {name for name, value in changes.items() if value != before.evaluation[name].value}
    for follower in subject_file(_File, rule_set.vocabulary, FILE).followers:
        found: dict[str, Scalar | None] = {}
        for name in _due(follower, design, before, moved):
            if name in settled:
                continue
            part = Reference.of(name).part
            if not follower.hold:
                found[name] = None
            elif (held := Formulas(before.evaluation, FILE, part).number(follower.hold)) is not None:
                after = after if found else after.moved_to(design.with_inputs(changes))
                value = Formulas(after.evaluation, FILE, part).number(follower.value, held=held)
                if value is not None:
                    found[name] = round(value, follower.places)
        settled |= set(found)
        changes |= {name: value for name, value in found.items() if value != design.inputs.get(name)}
        moved |= {name for name in found if name in changes and name in design.inputs}
    return changes


def at_load(design: Design, rule_set: RuleSet, load: float) -> dict[str, Scalar]:
    """Return the inputs to enter for another load. Stated inputs that follow it grow in proportion."""
    name, inputs = rule_set.vocabulary.load, design.inputs
    followers = subject_file(_File, rule_set.vocabulary, FILE).followers
    following = {own for follower in followers if name in follower.after for own in follower.input}
    stated = [key for key in inputs if name in inputs and following & {key, bare(key)}]
    return {name: load, **{key: float(inputs[key]) * load / float(inputs[name]) for key in stated}}


def _due(follower: Follower, design: Design, before: Trial, moved: set[str]) -> Iterator[str]:
    rule_set = before.evaluation.rule_set
    for name in (full for written in follower.input for full in _full_names(written, rule_set)):
        part = Reference.of(name).part
        causes = {
            full
            for cause in follower.after
            for full in ([rule_set.resolve(cause, part)] if part else _full_names(cause, rule_set))
        }
        is_due = (follower.even_if_unstated or name in design.inputs) and causes & moved
        if is_due and Formulas(before.evaluation, FILE, part).holds(follower.when):
            yield name


def _full_names(name: str, rule_set: RuleSet) -> tuple[str, ...]:
    return (name,) if "." in name else rule_set.full_names(name)


def held_given(design: Design, rule_sets: Sequence[RuleSet], changed: Sequence[str]) -> list[str]:
    """Return the `given` keys that stay as they are, though the rules would move them with these inputs."""
    inputs = frozenset(map(bare, changed))

    def would_move(key: str, rule_set: RuleSet) -> bool:
        replaced = supply(Design("", {}, {key: 0.0}), rule_set).values
        return any(bare(name) in reach(rule_set, inputs) for name in replaced)

    return [key for key in design.given if any(would_move(key, rule_set) for rule_set in rule_sets)]
