"""Which of a design's inputs and given values one rule set takes."""

from collections.abc import Sequence
from dataclasses import dataclass

from rulekit.design.model import Design
from rulekit.evaluate.value import Note
from rulekit.files.errors import suggest
from rulekit.formula.reference import Reference
from rulekit.library.binding import target_of
from rulekit.library.catalogue import bundled_ids, load_bundled
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Scalar


@dataclass(frozen=True)
class Supply:
    values: dict[str, Scalar]
    notes: tuple[Note, ...]


def _split(key: str, rule_set: RuleSet) -> tuple[str, str]:
    """Split `RULES.part.x` into (RULES, part.x)."""
    scope, _, name = key.partition(".")
    return (scope, name) if name and scope not in rule_set.vocabulary.part_names else ("", key)


def given_names(name: str, rule_set: RuleSet) -> tuple[str, ...]:
    """Return the full names that a given value replaces: those of every part where it names none."""
    part, written, _ = Reference.of(name)
    is_known = rule_set.quantity(written) and not rule_set.is_foreign(written)
    bare = written if is_known else target_of(written, rule_set.manifest.notation)
    definition = rule_set.definitions.get(bare)
    if not (definition.role == "quantity" if definition else bare in rule_set.vocabulary.inputs):
        return ()
    return tuple(full for full in rule_set.full_names(bare) if part in ("", Reference.of(full).part))


def supply(design: Design, rule_set: RuleSet) -> Supply:
    values, notes = dict(design.inputs), []
    # The more closely a key says where it applies, the later it is applied.
    for key in sorted(design.given, key=lambda key: (bool(_split(key, rule_set)[0]), key.count("."))):
        scope, name = _split(key, rule_set)
        if scope not in ("", rule_set.manifest.id, rule_set.source.folder.name):
            continue
        replaced = given_names(name, rule_set)
        if not replaced:
            notes.append(
                Note("warn", name, f"The given {name} is not used: these rules have no such quantity.")
            )
        elif not scope and Reference.of(name).name in rule_set.manifest.own_scale:
            text = f"The given {name} is not used: these rules have their own scale for it."
            notes.append(Note("warn", name, f"{text} To set it, give {rule_set.manifest.id}.{name}."))
        else:
            values.update(dict.fromkeys(replaced, design.given[key]))
    return Supply(values, tuple(notes))


def check_given(design: Design, rule_sets: Sequence[RuleSet]) -> None:
    """Refuses a given name that no rule set knows, whichever are being rated."""

    def is_known(key: str, rule_set: RuleSet) -> bool:
        scope, name = _split(key, rule_set)
        return scope in ("", rule_set.manifest.id, rule_set.source.folder.name) and bool(
            given_names(name, rule_set)
        )

    for key in design.given:
        if any(is_known(key, rule_set) for rule_set in rule_sets):
            continue
        if not any(is_known(key, load_bundled(name)) for name in bundled_ids()):
            first = rule_sets[0]
            known = [full for name in first.vocabulary.quantities for full in first.full_names(name)]
            fix = suggest(key, known, "See 'rulekit show' for the names")
            if (bare := Reference.of(key).name) in known:
                fix = f"It has one value for the whole design: name it {bare}, or put it under Value"
            raise design.error(f"given.{key}", f"the given '{key}' is not a quantity of any rule set", fix)
