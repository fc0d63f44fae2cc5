"""What a vocabulary's folder says about changing and drawing a design. Every file is optional."""

from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.formulas import number, truth
from rulekit.evaluate.value import Value
from rulekit.files.errors import InputError, suggest
from rulekit.files.validation import Model, validated
from rulekit.files.yaml_file import read_yaml
from rulekit.formula.reference import Reference
from rulekit.formula.tree import FormulaError, Name, Node, names
from rulekit.library.binding import Binder
from rulekit.library.ruleset import RuleSet
from rulekit.library.vocabulary import Quantity, Vocabulary

M = TypeVar("M", bound=Model)
_READ: dict[tuple[Path, type], Model] = {}


def subject_file(model: type[M], vocabulary: Vocabulary, name: str) -> M:
    path = vocabulary.folder / name
    if (path, model) not in _READ:
        _READ[path, model] = validated(model, read_yaml(path)) if path.is_file() else model()
    found = _READ[path, model]
    assert isinstance(found, model)
    return found


class Formulas:
    """Evaluates the formulas of one such file for a design. None where a value is lacking."""

    def __init__(self, evaluation: Evaluation, file: str, part: str = "") -> None:
        self.evaluation, self.file, self.part = evaluation, file, part

    def number(self, text: str, **local: float) -> float | None:
        tree = _bound(self.evaluation.rule_set, self.file, text, tuple(local), bool(self.part), False)
        return number(tree, lambda name: self._find(name, local)).result

    def holds(self, text: str, **local: float) -> bool:
        """Return whether a condition holds. An empty condition does."""
        if not text:
            return True
        tree = _bound(self.evaluation.rule_set, self.file, text, tuple(local), bool(self.part), True)
        return bool(truth(tree, lambda name: self._find(name, local)).result)

    def _find(self, name: Name, local: Mapping[str, float]) -> Value:
        if name.target in local:
            return Value(name.target, float(local[name.target]))
        return self.evaluation.lookup(self.part)(name)


@lru_cache(maxsize=2048)
def _bound(rule_set: RuleSet, file: str, text: str, local: tuple[str, ...], each: bool, test: bool) -> Node:
    vocabulary, parts = rule_set.vocabulary, rule_set.vocabulary.parts
    known = {
        **vocabulary.entries,
        **{name: definition.quantity for name, definition in rule_set.definitions.items()},
        **dict.fromkeys(local, Quantity(title="local value")),
    }
    if parts:
        known[parts.kind] = Quantity(title=parts.kind, kind="choice", choices=parts.names, each=True)
    binder = Binder({}, known, parts, each)
    try:
        tree = binder.condition(text) if test else binder.number(text)
        for name in names(tree):
            if Reference.of(name.target).name not in known:
                raise FormulaError(f"'{name.text}' is not defined", suggest(name.text, known, "Correct it"))
    except FormulaError as error:
        raise InputError(
            f"in '{text}': {error.problem}", file=vocabulary.folder / file, fix=error.fix
        ) from None
    return tree
