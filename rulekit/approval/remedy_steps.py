"""The remedies that a vocabulary offers, each a ladder of ever stronger changes to a design."""

import math
from typing import Literal, Self

from pydantic import Field, model_validator

from rulekit.approval.dependent_inputs import with_followers
from rulekit.approval.subject import Formulas, subject_file
from rulekit.approval.trials import Trial
from rulekit.design.model import Design
from rulekit.design.values import read_finest, replacing
from rulekit.files.errors import InputError, suggest
from rulekit.files.validation import Model
from rulekit.formula.reference import Reference
from rulekit.library.vocabulary import Scalar, Vocabulary

FILE = "remedies.yaml"
MAX_RUNGS = 10_000


class Setting(Model):
    when: str = ""
    set: dict[str, str | None]  # a formula, or the word of a choice or flag; null leaves the input out


class Ladder(Model):
    id: str
    title: str
    note: str = ""
    when: str = ""
    steps: str = ""
    changes: tuple[Setting, ...] = ()
    options: tuple[tuple[Setting, ...], ...] = ()

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if bool(self.options) == bool(self.steps) or bool(self.steps) != bool(self.changes):
            raise ValueError("a remedy needs either 'options', or 'steps' with 'changes'")
        return self

    def rungs(self, trial: Trial) -> int:
        formulas = Formulas(trial.evaluation, FILE)
        if not formulas.holds(self.when):
            return 0
        return len(self.options) or max(0, min(math.floor(formulas.number(self.steps) or 0), MAX_RUNGS))

    def rung(self, step: int, design: Design, trial: Trial) -> dict[str, Scalar | None]:
        """Return the keys to enter for rung `step`, counted from 1."""
        vocabulary = trial.evaluation.rule_set.vocabulary
        asked: dict[str, Scalar | None] = {}
        for setting in self.options[step - 1] if self.options else self.changes:
            for name, text in setting.set.items():
                if name not in vocabulary.inputs:
                    fix = suggest(name, vocabulary.inputs, "Name an input")
                    raise InputError(
                        f"remedy {self.id}: '{name}' is not an input", file=vocabulary.folder / FILE, fix=fix
                    )
                quantity = vocabulary.inputs[name]
                for full in vocabulary.full_names(name):
                    formulas = Formulas(trial.evaluation, FILE, Reference.of(full).part)
                    if not formulas.holds(setting.when):
                        continue
                    if text is None:
                        asked[full] = None
                    elif not quantity.is_numeric:
                        asked |= replacing(full, read_finest(name, text, quantity), quantity, design.inputs)
                    elif (value := formulas.number(text, step=step)) is not None and not quantity.impossible(
                        value
                    ):
                        asked[full] = round(value, 6)
        if all(value in (trial.evaluation[name].value, None) for name, value in asked.items()):
            return {}
        return with_followers(design, trial, asked)


class Remedies(Model):
    format: Literal["1"] = "1"
    safety: dict[str, str] = {}
    indicative_margin: float = Field(0.05, ge=0, lt=1)  # kept below a utilisation of 1 on stand-ins
    remedies: tuple[Ladder, ...] = ()


def remedies_of(vocabulary: Vocabulary) -> Remedies:
    return subject_file(Remedies, vocabulary, FILE)
