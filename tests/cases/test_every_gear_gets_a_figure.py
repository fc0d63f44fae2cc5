"""Ordinary diesel main gears, sized near their limit, get a figure for every strength check."""

import numpy as np
import pytest

from rulekit.amendment.fleet_loads import permitted_load
from rulekit.evaluate.batch.rating import rate_columns
from rulekit.library.catalogue import load_rules
from rulekit.library.readings import with_readings
from tests.batch.agreement import assert_agreement
from tests.batch.fleet import HARDNESS, designs

SIZE = 300
STRENGTH = ("pinion.pitting", "wheel.pitting", "pinion.bending", "wheel.bending")


def diesel_gears(size, seed):
    """Every treatment, on itself or on any other, from slow small gears to fast large ones."""
    random = np.random.default_rng(seed)

    def among(*options):
        return np.array(options, object if isinstance(options[0], str) else float)[
            random.integers(len(options), size=size)
        ]

    module, teeth = among(4, 5, 6, 8, 10, 12, 14, 16, 20), random.integers(19, 46, size).astype(float)
    helix = among(0, 8, 10, 12, 15, 20, 25, 32)
    width = (teeth * module * random.uniform(0.5, 1.1, size)).round()
    columns = {
        "service": among("main_propulsion"),
        "prime_mover": among("diesel"),
        "coupling": among("high_elastic", "high_elastic", "hydraulic", "other"),
        "n_1": random.uniform(700, 2100, size).round(),
        "nu_40": among(100, 150, 220),
        "m_n": module,
        "beta": helix,
        "double_helical": helix > 22,
        "lead_modification": among("none", "end_relief", "crowning", "helix_correction"),
        "pinion.z": teeth,
        "wheel.z": (teeth * random.uniform(1.5, 5, size)).round(),
        "pinion.x": random.uniform(0, 0.4, size).round(2),
        "wheel.x": random.uniform(-0.2, 0.2, size).round(2),
    }
    columns["P"] = 1e-7 * width * (teeth * module) ** 2 * columns["n_1"]
    kinds = np.sort(random.integers(len(HARDNESS), size=(2, size)), axis=0)[::-1]
    kinds[1] = np.where(random.random(size) < 0.4, kinds[0], kinds[1])
    for part, kind in zip(("pinion", "wheel"), kinds, strict=True):
        hardness = random.uniform(*np.array(list(HARDNESS.values()))[kind].T).round()
        strength = np.where(kind < 3, 3.2 * hardness, random.uniform(800, 1200, size)).round()
        gear = {
            "b": width,
            "grade": among(4, 5, 6, 7),
            "Rz_flank": random.uniform(2, 8, size).round(1),
            "Rz_root": random.uniform(8, 25, size).round(),
            "treatment": np.array(list(HARDNESS), object)[kind],
            "HV": hardness,
            "sigma_B": strength,
            "R_e": (strength * random.uniform(0.55, 0.8, size)).round(),
            "core_HRC": np.where(kind == 7, random.uniform(26, 40, size).round(), np.nan),
        }
        columns |= {f"{part}.{name}": values for name, values in gear.items()}
    return columns


@pytest.mark.parametrize("rules", ["iacs-m56", "classnk", "lr"])
def test_every_diesel_gear_near_its_limit_gets_a_figure(rules):
    rule_set, columns = load_rules(rules), diesel_gears(SIZE, seed=12)
    limit = permitted_load(columns, rule_set.estimating)
    # LR's face load factor grows without bound as the load falls, so some soft gears pass at no load.
    assert np.isfinite(limit).mean() > (0.9 if rules == "lr" else 0.999)
    near_limit = limit * np.random.default_rng(1).uniform(0.85, 1.1, SIZE)
    columns["P"] = np.where(np.isfinite(limit), near_limit, columns["P"])
    batch = rate_columns(columns, [rule_set])
    checks = [batch.ratings[0].checks[name] for name in STRENGTH]
    figures = np.array([np.fmax(check.utilisation, check.estimate) for check in checks])
    assert np.isfinite(figures).all(), np.argwhere(~np.isfinite(figures))
    assert np.median(figures.max(axis=0)) == pytest.approx(1, abs=0.05)

    corrected = [name for name, item in rule_set.definitions.items() if "as-printed" in item.readings]
    (settled,) = with_readings([rule_set], [f"{name}=default" for name in corrected])
    without_misprints = rate_columns(columns, [settled]).ratings[0].checks
    assert corrected
    for name, check in zip(STRENGTH, checks, strict=True):
        assert check.status.tolist() == without_misprints[name].status.tolist()

    met = assert_agreement(batch, designs(columns), [rule_set], range(0, SIZE, 2))
    assert met["estimate"] > 20 and met["pass"] + met["depends"] > 20, met
