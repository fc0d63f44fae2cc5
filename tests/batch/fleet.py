"""Seeded fleets of invented designs of every kind, as columns named by design keys."""

import numpy as np

from rulekit.design.model import Design
from rulekit.library.vocabulary import load_vocabulary

PARTS = ("pinion", "wheel")
# Vickers hardness of the flank
HARDNESS = {
    "normalised": (160, 210),
    "through_hardened_carbon": (160, 210),
    "through_hardened_alloy": (220, 360),
    "induction_hardened": (500, 615),
    "soft_nitrided": (320, 500),
    "nitrided_alloy": (450, 650),
    "nitrided": (650, 900),
    "carburised": (660, 800),
}


class _Draw:
    def __init__(self, size, seed):
        self.size, self.random = size, np.random.default_rng(seed)

    def chance(self, share):
        return self.random.random(self.size) < share

    def between(self, low, high, digits=0):
        return self.random.uniform(low, high, self.size).round(digits)

    def among(self, *options):
        kind = object if isinstance(options[0], str) else float
        return np.array(options, kind)[self.random.integers(len(options), size=self.size)]

    def sometimes(self, share, values):
        return np.where(self.chance(share), values, None if values.dtype.kind in "Ob" else np.nan)


def fleet(size, seed=0):
    """Spur, helical, double helical and internal meshes in every material, shuffled, with optional inputs."""
    draw = _Draw(size, seed)
    internal, spur = draw.chance(0.12), draw.chance(0.25)
    double = ~spur & draw.chance(0.2)
    module = draw.among(2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30)
    helix = np.where(spur, 0, np.where(double, draw.between(20, 31, 1), draw.between(5, 22, 1)))
    teeth = draw.between(19, 56)
    diameter = teeth * module / np.cos(np.radians(helix))
    width = (diameter * draw.between(0.4, 1.1, 2) * (1 + 0.5 * double)).round()
    speed = 2 * 14 ** draw.between(0, 1, 3)  # of the pitch line
    force = draw.between(0.3, 2.5, 2) * width * diameter
    columns = {
        "service": draw.among("main_propulsion", "main_propulsion", "auxiliary"),
        "prime_mover": draw.among(*["diesel"] * 60, "electric_motor", "gas_turbine", "steam_turbine"),
        "coupling": draw.among("hydraulic", "electromagnetic", "high_elastic", "other"),
        "P": (force * speed / 1000).round(1),
        "n_1": (60000 * speed / (np.pi * diameter)).round(),
        "life_hours": draw.sometimes(0.5, draw.among(2000, 20000, 50000, 150000)),
        "nu_40": draw.among(68, 100, 150, 220, 320),
        "planets": internal * draw.among(3, 4, 5, 6),
        "m_n": module,
        "alpha_n": draw.among(20, 20, 20, 22.5, 25),
        "beta": helix,
        "internal": internal,
        "double_helical": double,
        "lead_modification": draw.among("none", "end_relief", "crowning", "helix_correction"),
        "tip_relief": draw.chance(0.5),
        "pinion.z": teeth,
        "wheel.z": (teeth * draw.between(1.2, 5, 2) + 30 * internal).round(),
        "pinion.x": draw.between(0, 0.4, 3),
        "wheel.x": draw.between(-0.3, 0.1, 3),
        "pinion.b": width + draw.among(0, 5, 10),
        "wheel.b": width,
    }
    kinds = np.sort(draw.random.choice([*range(len(HARDNESS)), 2, 7, 7, 7], (2, size)), axis=0)[::-1]
    for part, kind in zip(PARTS, kinds, strict=True):
        columns |= {f"{part}.{name}": values for name, values in _gear(draw, kind).items()}
    return columns


def _gear(draw, kind):
    low, high = np.array(list(HARDNESS.values()))[kind].T
    hardness, soft = draw.between(low, high), kind < 3
    return {
        "grade": draw.between(3, 8),
        "root_radius": draw.among(0.25, 0.3),
        "Rz_flank": draw.between(2, 8, 1),
        "Rz_root": draw.between(6, 25),
        "treatment": np.array(list(HARDNESS), object)[kind],
        "HV": hardness,
        "sigma_B": np.where(soft, (3.2 * hardness).round(), draw.between(900, 1300)),
        "R_e": np.where(soft, np.maximum(500, (2.5 * hardness).round()), draw.between(650, 880)),
        "core_HRC": np.where(kind == 7, draw.between(26, 40), np.nan),
        "duty": draw.among("one_way", "one_way", "reversing", "idler"),
    }


def untidy_fleet(size, seed=0):
    """The same, with any input present or missing in any row, given values, and gears that cannot mesh."""
    columns, draw = fleet(size, seed), _Draw(size, seed + 1)
    module, helix = columns["m_n"], np.radians(columns["beta"])
    sign = np.where(columns["internal"], -1, 1)
    plain = (columns["wheel.z"] + sign * columns["pinion.z"]) * module / (2 * np.cos(helix))
    shifted = plain + sign * (columns["pinion.x"] + columns["wheel.x"]) * module
    columns["a"] = draw.sometimes(0.4, (shifted + module * draw.among(*[0] * 20, 0.3, 2)).round(2))
    columns["wheel.x"] = np.where(
        np.isnan(columns["a"]), columns["wheel.x"], draw.sometimes(0.6, columns["wheel.x"])
    )
    for part in PARTS:
        diameter = columns[f"{part}.z"] * module / np.cos(helix)
        tip = diameter + 2 * module * (sign if part == "wheel" else 1) * draw.between(0.7, 1.1, 2)
        columns[f"{part}.d_a"] = draw.sometimes(0.1, tip.round(2))
        columns[f"{part}.x_E"] = draw.sometimes(0.1, draw.between(-0.1, 0.2, 3))
        columns[f"{part}.dedendum"] = draw.sometimes(0.3, draw.among(1.25, 1.4))
        columns[f"{part}.bore"] = draw.sometimes(0.2, (diameter * draw.between(0.1, 0.9, 2)).round())
        columns[f"{part}.s_R"] = draw.sometimes(0.3, module * draw.among(1, 2, 3, 3.5, 6))
        columns[f"{part}.HV"] = draw.sometimes(0.7, columns[f"{part}.HV"])
    vocabulary = load_vocabulary()
    for name, quantity in vocabulary.inputs.items():
        if quantity.columns or quantity.index or quantity.implies:
            continue  # these bring load cases, which a table of designs cannot hold
        for key in vocabulary.full_names(name):
            if key in columns:
                columns[key] = draw.sometimes(0.995, columns[key])
            elif quantity.is_numeric:
                low, high = quantity.range
                share = 0.05 if quantity.default else 0.4
                columns[key] = draw.sometimes(share, draw.between(low, high, 2 * (quantity.kind == "number")))
            else:
                values = draw.among(*quantity.choices) if quantity.choices else draw.chance(0.2)
                columns[key] = draw.sometimes(0.5, values)
    for key in ("K_A", "classnk.K_A", "K_v", "K_Hbeta", "S_H", "Y_X", "wheel.Y_X", "lr.pinion.Y_X"):
        columns[f"given.{key}"] = draw.sometimes(0.1, draw.between(1, 1.5, 2))
    return columns


def designs(columns):
    """Each row as a single design."""
    lists = {key: np.asarray(values).tolist() for key, values in columns.items()}
    found = []
    for index, cells in enumerate(zip(*lists.values(), strict=True)):
        row = {key: cell for key, cell in zip(lists, cells, strict=True) if cell is not None and cell == cell}
        given = {key.removeprefix("given."): row.pop(key) for key in list(row) if key.startswith("given.")}
        found.append(Design(f"Design {index + 1}", row, given))
    return found


def csv_rows(columns):
    """The headings, then a row for each design, as text."""
    yield list(columns)
    for cells in zip(*(np.asarray(values).tolist() for values in columns.values()), strict=True):
        yield ["" if cell is None or cell != cell else str(cell).removesuffix(".0") for cell in cells]
