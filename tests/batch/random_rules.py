"""Seeded rule sets on no subject, dense in what real ones seldom have: gaps, poles, limits and readings."""

import json
import random

from rulekit.library.catalogue import load_rules

VOCABULARY = {
    "id": "random",
    "parts": {"kind": "side", "names": ["left", "right"], "other": "twin"},
    "inputs": {
        "a": {"title": "A"},
        "b": {"title": "B", "default": "2"},
        "c": {"title": "C", "each": True},
        "d": {"title": "D", "each": True},
        "flag": {"title": "Flag", "kind": "flag"},
        "sort": {"title": "Sort", "kind": "choice", "choices": ["red", "green", "blue"], "each": True},
    },
    "quantities": {f"q{index}": {"title": f"Q{index}", "each": True} for index in range(9)},
}
FORMULAS = [
    *["{} + {}", "{}*{}/2", "max({}, {})", "abs({} - {}) + 0.5", "0.75", "{}"] * 3,
    "min({}/({} - 1), 2)",  # an infinity that must not be lost
    "1/(1/{} + 1)",
    "sqrt({} - 0.25)",
    "sqrt({} - 1)^({} - 1)",
    "ln({}) + 2",
    "{}^3/4 + {}^-2",
    "floor({})",
]
TESTS = ["{} < {}", "0.5 <= {} <= 2", "{} != 1", "{} in (1, 2)", "{} > 0", "flag", "sort in (red, green)"]
TESTS += ["given(a)", "given(twin.c) and stated(twin.c) > 1", "side == left", "sort != blue"]
EVIDENCE = [{}] * 4 + [
    {"evidence": level, "reason": "So."} for level in ("corrected", "delegated", "reconstructed")
]


class _Writer(random.Random):
    def filled(self, templates):
        return self.choice(templates).format(*self.sample(self.names, 2))

    def condition(self, depth=2):
        if depth == 0 or self.random() < 0.4:
            return f"({self.filled(TESTS)})"
        terms = [self.condition(depth - 1) for _ in range(self.choice([2, 2, 3]))]
        return f"({self.choice(['', '', 'not '])}({self.choice([' and ', ' or ']).join(terms)}))"

    def case(self, name):
        draw = self.random()
        if draw < 0.05 or (self.estimates and self.random() < 0.2):
            return {"refer": f"No {name} here.", **self.substitutes(name)}
        if draw < 0.13:
            return {"solve": {"equation": f"{name}^2 + 0.3 == {self.choice(self.names)}", "start": "1"}}
        case = {"value": self.filled(FORMULAS), **self.choice(EVIDENCE)}
        if draw < 0.25:
            return {**case, "to": self.filled(FORMULAS)}
        return {**case, "readings": {self.choice("xy"): self.filled(FORMULAS)}} if draw < 0.6 else case

    def substitutes(self, name, *own_values):
        if not self.estimates:
            return {}
        value = self.choice([{"value": self.filled(FORMULAS)}, *own_values])
        both = {"estimate": {**value, "basis": f"guess {self.randrange(99)} at {name}"}, "favourable": "0.5"}
        return {key: text for key, text in both.items() if self.random() < 0.85}

    def limit(self, name, kinds):
        kind = "refer" if self.estimates and self.random() < 0.5 else self.choice(kinds)
        require = f"{name} != 3" if kind == "reject" else f"{name} < 2 or {self.condition(1)}"
        limit = {"require": require, "then": kind, "message": f"Limit {self.randrange(10**6):06}."}
        return limit | (self.substitutes(name, {}, {"value": f"{name}/2"}) if kind == "refer" else {})

    def clause(self, name):
        cases = [{"when": self.condition(), **self.case(name)} for _ in range(self.randrange(3))]
        cases += [self.case(name)] if not cases or self.random() < 0.9 else []
        clause = {"clause": name, "title": name, "defines": name, "cases": cases}
        if self.random() < 0.08:
            clause["applies"] = self.condition(1)
        kinds = ["refer", "warn", "warn", "agree", "reject"]
        return {**clause, "limits": [self.limit(name, kinds) for _ in range(self.choice([0, 0, 1, 2]))]}


def write_rules(folder, clauses):
    manifest = {"format": 1, "id": "random", "name": "R", "society": "None", "document": "None"}
    folder.mkdir()
    (folder.parent / "words.yaml").write_text(json.dumps(VOCABULARY))
    (folder / "ruleset.yaml").write_text(json.dumps({**manifest, "vocabulary": "../words.yaml"}))
    (folder / "clauses.yaml").write_text(json.dumps(clauses))
    return load_rules(folder)


def random_rules(folder, seed, estimates=False):
    writer, clauses = _Writer(seed), []
    writer.estimates = estimates
    writer.names = ["a", "b", "c", "twin.c"]
    for name in ("d", *VOCABULARY["quantities"]):
        clauses.append(writer.clause(name))
        writer.names += [name, f"twin.{name}"]
    for index, extra in enumerate([{}, {}, {"needs": "a"}]):
        demand, limit = writer.sample(writer.names[-10:], 2)
        check = {"check": f"check{index}", "demand": demand, "limit": limit, **extra}
        clauses.append({"clause": f"C{index}", "title": "Check", **check})
    return write_rules(folder, clauses)


def random_columns(size, seed):
    """Round numbers, which meet the poles and breakpoints. Some columns are complete and some uniform."""
    draw = random.Random(seed)

    def column(options, gaps=None):
        gaps = draw.choice([0, 0, 0.1]) if gaps is None else gaps
        options = [draw.choice(options)] if draw.random() < 0.15 else options
        return [None if draw.random() < gaps else draw.choice(options) for _ in range(size)]

    numbers = [-1.0, 0.0, 0.5, 0.5, 1.0, 1.0, 1.5, 2.0, 2.0, 3.0]
    return {
        **{key: column(numbers) for key in ("a", "left.c", "right.c")},
        **{key: column(numbers, 0.6) for key in ("b", "left.d", "given.q2", "given.right.q2")},
        **{key: column(["red", "green", "blue"]) for key in ("left.sort", "right.sort")},
        "flag": column([True, False]),
    }
