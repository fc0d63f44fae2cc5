"""Seeded amendments of the bundled rule sets and of small invented ones, each with its breakpoints."""

import random
from dataclasses import dataclass
from decimal import Decimal

from rulekit.files.yaml_file import YamlFile
from rulekit.library.amendment.amended import amend
from rulekit.library.catalogue import load_rules
from tests.compare.pairs import clause, invented

# The quantity, 1 if a higher value is the stricter, and the numbers that a draft may bring into it.
BUNDLED = [
    ("classnk", "S_F", 1, ("m_n", "P", "planets")),
    ("classnk", "K_gamma", 1, ("planets", "P")),
    ("classnk", "Y_X", -1, ("m_n", "P", "z")),
    ("iacs-m56", "S_H", 1, ("m_n", "n_1")),
    ("iacs-m56", "Y_beta", 1, ("beta", "m_n")),
    ("iacs-m56", "Y_X", -1, ("m_n", "beta")),
    ("lr", "Z_X", -1, ("m_n", "P")),
    ("lr", "S_F", 1, ("m_n", "n_1")),
]
SHARE_BUNDLED = 0.12
DRAFTS_PER_BASE = 10


@dataclass
class Trial:
    amended: object
    name: str  # of the quantity that it changes
    stricter: int  # 1 if a higher value is the stricter
    breakpoints: list  # each holds values that together lie on a threshold or a peak
    changes: list

    def __str__(self):
        return f"{self.amended.base.name}: {self.changes}"


class Writer:
    """Writes random conditions and positive formulas, and notes their breakpoints."""

    def __init__(self, chance, vocabulary, numbers):
        self.chance, self.entries, self.numbers = chance, vocabulary.entries, numbers
        self.breakpoints = []

    def threshold(self, name, beyond=False):
        quantity = self.entries[name]
        low, high = quantity.range
        value = (
            high * self.chance.uniform(1.02, 3) if beyond else low + (high - low) * self.chance.random() ** 2
        )
        return Decimal(f"{value:.{0 if quantity.kind == 'integer' else 1}f}")

    def condition(self):
        name, other = self.chance.sample(self.numbers, 2)
        edge, other_edge = self.threshold(name, beyond=self.chance.random() < 0.25), self.threshold(other)
        sign = self.chance.choice(["<", "<=", ">", ">="])
        self.breakpoints.append({name: float(edge), other: float(other_edge)})
        return self.chance.choice(
            [
                f"{name} {sign} {edge}",
                f"{name} {sign} {edge}",
                f"{name}/10 + 1.1 {sign} {edge / 10 + Decimal('1.1')}",
                f"0.1*{name} {sign} {edge / 10}",
                f"{name}^2 {sign} {edge**2}",
                f"{name}*{other} {sign} {edge * other_edge}",
                f"{name} == {edge}",
                f"{edge} <= {name} < {edge + Decimal('0.001')}",
                f"{name} {sign} {edge} and {other} <= {other_edge}",
            ]
        )

    def value(self, level):
        name, other = self.chance.sample(self.numbers, 2)
        edge, top = self.threshold(name, beyond=self.chance.random() < 0.15), self.entries[name].range[1]
        self.breakpoints.append({name: float(edge)})
        step = self.chance.choice(["0.05", "0.1", "0.3"])
        return self.chance.choice(
            [
                f"{level}",
                f"{level} + {step}",
                f"{level} - {step}",
                f"{level} + {step}*{name}/{top:g}",
                f"{level} + {step}*({name} - {edge})/{4 * top:g}",
                f"{level} - {step}*min({name}, {edge})/{4 * top:g}",
                f"{level} + {step}*max(0, {name} - {edge})/{top:g}",
                f"{level} + {step}*sqrt({name}*{other}/{top * self.entries[other].range[1]:g})",
                f"{level} - 0.01 + {step}*exp(-({name} - {edge})^2)",
                f"{level} + 0.01 - {step}/(1 + 900*({name} - {edge})^2)",
                f"{level} + max(0, {step} - 9*abs({name} - {edge}))",
            ]
        )

    def change(self, definition):
        """One change to a clause: of a value, of a condition, or of the way in which it is written."""
        written = definition.entry.clause.all_cases
        cases = [
            {key: text for key in ("when", "value", "to", "refer") if (text := getattr(case, key))}
            for case in written
        ]
        place = self.chance.choice([place for place, case in enumerate(cases) if "value" in case])
        case, kind = cases[place], self.chance.choice(["value", "value", "case", "condition", "tenths"])
        if kind == "value":
            cases[place] = {**case, "value": self.value(f"({case['value']})")}
            cases[place].pop("to", None)
        elif kind == "condition" and "when" in case:
            case["when"] = f"({case['when']}) {self.chance.choice(['and', 'or'])} {self.condition()}"
        elif kind == "tenths" and len(words := case.get("when", "").split()) == 3 and words[2][0].isdigit():
            case["when"] = f"{words[0]}/10 + 1.1 {words[1]} {Decimal(words[2]) / 10 + Decimal('1.1')}"
        else:
            cases.insert(0, {"when": self.condition(), "value": self.value(f"({case['value']})")})
        return {"replace": definition.name, "cases": cases, "reason": "A trial."}


def _invented_base(chance, folder):
    """A factor `k` of a few cases, with an intermediate of its own, that multiplies or divides a demand."""
    vocabulary = invented(folder, "bare", [clause("k", "1")]).vocabulary
    writer = Writer(chance, vocabulary, ("x", "y", "w", "n"))
    stricter = chance.choice([1, -1])
    cases = [
        (writer.condition(), writer.value(chance.choice(["1.2", "own"]))) for _ in range(chance.randint(1, 2))
    ]
    clauses = [
        clause("own", [("duty == heavy", "1.4"), writer.value("1.1")]),
        clause("k", [*cases, *(["own"] if chance.random() < 0.8 else [("w < 7", "own")])]),
        clause("q", "k*x" if stricter > 0 else "x/k"),
        {"clause": "9", "title": "Strength", "check": "strength", "demand": "q", "limit": "500"},
    ]
    return invented(folder, "east", clauses), stricter, writer


def trials(seed, count, folder):
    """Yields `count` trials. The same seed gives the same trials."""
    chance = random.Random(seed)
    for number in range(count):
        if number % DRAFTS_PER_BASE == 0:
            small, small_stricter, small_writer = _invented_base(chance, folder / f"{seed}-{number}")
        if chance.random() < SHARE_BUNDLED:
            rules, name, stricter, numbers = chance.choice(BUNDLED)
            base, changed = load_rules(rules), [name]
            writer = Writer(chance, base.vocabulary, numbers)
        else:
            base, name, stricter = small, "k", small_stricter
            changed = chance.choice([["k"], ["k"], ["k"], ["own"], ["own", "k"]])
            writer = Writer(chance, base.vocabulary, small_writer.numbers)
            writer.breakpoints += small_writer.breakpoints
        changes = [writer.change(base.definitions[clause_name]) for clause_name in changed]
        draft = YamlFile("draft", {"format": "1", "id": "draft", "amends": base.name, "changes": changes})
        yield Trial(amend(base, draft), name, stricter, writer.breakpoints, changes)
