"""Gearboxes of shafts and meshes. Expected loads are worked out here, from tooth counts and sums of power."""

import math
import random
from collections import defaultdict

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulekit import InputError, rate
from rulekit.design.importers.gearbox import load_assembly
from tests.approval.cases import entered, example, saved
from tests.guides import run_command

STEEL = {
    "x": 0, "b": 120, "grade": 5, "Rz_flank": 4, "Rz_root": 16, "treatment": "carburised", "HRC": 60,
    "core_HRC": 34, "sigma_B": 1100,
}  # fmt: skip
COMMON = {"service": "main_propulsion", "prime_mover": "electric_motor", "nu_40": 150, "m_n": 8, "beta": 0}


class RandomTrain:
    """A tree of shafts. The power through each branch is then the sum of the powers beyond it."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.data = {**COMMON, "shafts": {"s0": {}}, "gears": {}, "meshes": {}, "clutches": {}}
        self.speeds, self.parents, self.pairs, self.stages = {"s0": 900.0}, {}, {}, {}
        for number in range(1, self.random.randint(2, 7)):
            parent, shaft = self.random.choice(list(self.speeds)), f"s{number}"
            self.data["shafts"][shaft], self.parents[shaft] = {}, parent
            grow = self.random.choice([self.mesh, self.mesh, self.mesh, self.clutch, self.planetary])
            self.speeds[shaft] = self.speeds[parent] * (grow if number > 1 else self.mesh)(parent, shaft)
        ends = [shaft for shaft in self.speeds if shaft not in self.parents.values()]
        self.powers = {shaft: self.random.choice([-1, 1]) * self.random.uniform(100, 900) for shaft in ends}
        self.powers["s0"] = -sum(self.powers.values())
        self.data |= {"inputs": {}, "outputs": {}, "engaged": list(self.data["clutches"])}
        for shaft, power in self.powers.items():
            entry = {"n": 900} if shaft == "s0" else {"P": abs(power)}
            self.data["inputs" if power > 0 else "outputs"][shaft] = entry
        self.data["clutches"] = self.data["clutches"] or None

    def gear(self, shaft, teeth, kind="g"):
        name = f"{kind}{len(self.data['gears'])}"
        self.data["gears"][name] = {**STEEL, "shaft": shaft, "z": teeth}
        return name

    def teeth(self, gear):
        return self.data["gears"][gear]["z"]

    def mesh(self, parent, shaft):
        there = [
            name for name, gear in self.data["gears"].items() if gear["shaft"] == parent and name[0] == "g"
        ]
        first = self.random.choice([*there, None]) or self.gear(parent, self.random.randint(25, 60))
        self.pairs[shaft] = (first, self.gear(shaft, self.random.randint(25, 60)))
        self.data["meshes"][shaft] = {"gears": list(self.pairs[shaft])}
        return self.teeth(first) / self.teeth(self.pairs[shaft][1])

    def clutch(self, parent, shaft):
        self.data["clutches"][shaft] = {"shafts": [parent, shaft]}
        return 1

    def planetary(self, parent, shaft):
        self.data["shafts"][f"{shaft} planets"] = {"carrier": shaft, "planets": 3}
        sun, planet = self.gear(parent, 24, "sun"), self.gear(f"{shaft} planets", 30, "planet")
        self.data["meshes"][f"{shaft} sun"] = {"gears": [sun, planet], "a": 216}
        ring = self.gear("casing", 84, "ring")
        self.data["meshes"][f"{shaft} ring"] = {"gears": [planet, ring], "a": 216, "internal": True}
        self.stages[shaft] = parent
        return 24 / (24 + 84)

    def power_into(self, shaft):
        """Return the power that reaches a shaft from its parent."""
        beyond = (self.power_into(child) for child, parent in self.parents.items() if parent == shaft)
        return sum(beyond) - self.powers.get(shaft, 0)

    def single_design(self, shaft):
        def flanks(gear):
            """Count the meshes that drive a gear, and those that it drives."""
            drives = [
                (self.power_into(own) > 0) == (pair[0] == gear)
                for own, pair in self.pairs.items()
                if gear in pair
            ]
            return drives.count(True), drives.count(False)

        design = {**COMMON, "P": abs(self.power_into(shaft))}
        for part, gear in zip(("pinion", "wheel"), sorted(self.pairs[shaft], key=self.teeth), strict=True):
            duty = "idler" if all(flanks(gear)) else "one_way"
            design[part] = {**STEEL, "z": self.teeth(gear), "duty": duty, "meshes": max(flanks(gear))}
            design.setdefault("n_1", self.speeds[self.data["gears"][gear]["shaft"]])
        return design


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.integers(0, 10**6))
def test_power_balances_at_every_shaft_of_a_random_train(seed):
    train = RandomTrain(seed)
    assembly = load_assembly(train.data)
    (mode,) = assembly.modes
    net = defaultdict(float, train.powers)
    for path in mode.paths:
        net[path.start] -= path.power
        net[path.end] += path.power
    assert net == pytest.approx(dict.fromkeys(net, 0), abs=1e-6)
    shafts = {shaft.name: shaft for shaft in mode.shafts}
    assert {name: abs(shafts[name].speed) for name in train.speeds} == pytest.approx(train.speeds)
    inputs = {member.mesh: member.design.inputs for member in assembly.members}
    for shaft in train.pairs:
        single = train.single_design(shaft)
        assert (inputs[shaft]["P"], inputs[shaft]["n_1"]) == pytest.approx((single["P"], single["n_1"]))
        for part in ("pinion", "wheel"):
            assert all(inputs[shaft][f"{part}.{key}"] == single[part][key] for key in ("z", "duty", "meshes"))
    for carrier, sun in train.stages.items():
        torque = abs(train.power_into(carrier)) / train.speeds[sun]
        own = inputs[f"{carrier} sun"]
        assert 3 * own["P"] / own["n_1"] == pytest.approx(torque)
        assert (own["pinion.meshes"], own["wheel.duty"]) == (3, "idler")


@pytest.mark.parametrize("seed", range(5))
def test_each_mesh_of_a_random_train_agrees_with_its_single_rating(seed):
    def figures(rating):
        return {
            name: (check.status, check.figure and round(check.figure, 9))
            for name, check in rating.checks.items()
        }

    train = RandomTrain(seed)
    assembly = load_assembly(train.data)
    whole = dict(zip((member.mesh for member in assembly.members), rate(assembly, "iacs-m56"), strict=True))
    for shaft in train.pairs:
        third = {key: value for key, value in whole[shaft].design.inputs.items() if key == "third_gear_teeth"}
        (single,) = rate(train.single_design(shaft) | third, "iacs-m56")
        assert figures(whole[shaft]) == figures(single)
        assert single.checks["pinion.pitting"].figure


def inputs_of(data):
    return {(member.mesh, member.mode): member.design.inputs for member in load_assembly(data).members}


def test_twin_engines_double_the_cycles_and_the_torque_of_the_wheel():
    found = inputs_of("twin-input")
    keys = ("P", "n_1", "wheel.meshes", "multi_engine", "wheel.shaft_power")
    assert [found["port", "full speed"][key] for key in keys] == [2400, 750, 2, True, 4800]
    assert [found["port", "cruising"][key] for key in keys] == [1600, 750, 2, True, 3600]
    assert [found["starboard", "one engine"][key] for key in keys] == [1900, 620, 1, False, 1900]
    assert ("port", "one engine") not in found and ("take-off", "full speed") not in found
    # The wheel meets both pinions for 80000 h at 750 rpm, and one pinion for 15000 h at 620 rpm.
    assert found["port", "full speed"]["life_hours"] == pytest.approx(80000 + 15000 * 620 / 750 / 2)
    propeller = next(
        shaft for shaft in load_assembly("twin-input").modes[0].shafts if shaft.name == "propeller"
    )
    assert propeller.torque == pytest.approx(4800e3 / (750 * 27 / 119 * math.pi / 30))


def test_only_the_wheel_of_a_reverse_gear_is_reversing():
    found = inputs_of("reverse-reduction")
    keys = ("pinion.duty", "wheel.duty", "life_hours", "astern_only")
    assert {place: tuple(map(inputs.get, keys)) for place, inputs in found.items()} == {
        ("ahead", "ahead"): ("one_way", "reversing", 58000, None),
        ("transfer", "astern"): ("one_way", "one_way", 2000, True),
        ("astern", "astern"): ("one_way", "reversing", 2000, True),
    }
    said = " ".join(load_assembly("reverse-reduction").assumptions)
    assert f"{100 * (600 / 1450) / (1100 / 1800):.0f} % of the greatest tooth force" in said
    assert "backwards" not in said


def test_an_engine_that_would_have_to_reverse_is_pointed_out():
    data = example("reverse-reduction", {"modes.astern.engaged": ["ahead clutch"]})
    assert "'engine' turns backwards" in " ".join(load_assembly(data).assumptions)
    assert inputs_of(data)["ahead", "ahead"]["pinion.duty"] == "reversing"


def test_a_take_off_that_is_also_a_take_in_is_reversing_and_unlike_drives_are_each_rated():
    boost = {
        "hours": 500,
        "engaged": ["port clutch"],
        "inputs": {
            "port engine": {"P": 2400, "n": 750},
            "generator": {"P": 500, "prime_mover": "electric_motor"},
        },
        "outputs": "propeller",
    }
    members = load_assembly(example("twin-input", {"modes.boost": boost})).members
    boosted = [(own.mesh, own.design.inputs) for own in members if own.mode == "boost"]
    assert [(mesh, inputs["P"], inputs["prime_mover"]) for mesh, inputs in boosted] == [
        ("port", 2900, "diesel"), ("port", 2900, "electric_motor"), ("take-off", 500, "electric_motor"),
    ]  # fmt: skip
    assert {own.design.inputs["pinion.duty"] for own in members if own.mesh == "take-off"} == {"reversing"}


def test_a_differential_adds_two_signed_speeds():
    data = {
        **COMMON,
        "shafts": {"sun": {}, "ring": {}, "carrier": {}, "pins": {"carrier": "carrier", "planets": 3}},
        "gears": {
            name: {**STEEL, "shaft": shaft, "z": teeth}
            for name, shaft, teeth in (("s", "sun", 24), ("p", "pins", 30), ("r", "ring", 84))
        },
        "meshes": {
            "in": {"gears": ["s", "p"], "a": 216},
            "out": {"gears": ["p", "r"], "a": 216, "internal": True},
        },
        "inputs": {"sun": {"P": 240, "n": 1000}, "ring": {"n": 100}},
        "outputs": ["carrier"],
    }
    shafts = {shaft.name: shaft for shaft in load_assembly(data).modes[0].shafts}
    assert shafts["carrier"].speed == pytest.approx((24 * 1000 + 84 * 100) / 108)
    assert (shafts["ring"].power, shafts["carrier"].power) == pytest.approx((84, 324))
    with pytest.raises(InputError, match="input 'ring' would have to take 84 kW"):
        load_assembly(entered(data, {"inputs.ring.n": -100}))


def test_ice_reaches_the_meshes_that_drive_the_propeller():
    found = inputs_of(example("twin-input", {"ice": {"class": "PC7", "D": 3.6}}))
    keys = ("propeller_ratio", "propeller_share", "wheel.meshes")
    assert [found["port", "cruising"][key] for key in keys] == pytest.approx([119 / 27, 1600 / 3600, 2])
    assert "polar_class" not in found["take-off", "cruising"]
    ratings = rate(example("twin-input", {"ice": {"class": "PC7"}}), "iacs-i3")
    assert [rating.status for rating in ratings] == ["missing_input"] * 5 + ["not_applicable"] * 2
    helical, sun, _ = inputs_of(example("two-stage", {"ice": {"class": "PC7"}})).values()
    assert helical["propeller_ratio"] == pytest.approx(67 / 31 * 120 / 27)
    # Three planets carry the sun's torque, which is 27/120 of the propeller's.
    assert sun["propeller_share"] / sun["propeller_ratio"] == pytest.approx(27 / 120 / 3)


def test_a_spectrum_in_a_table_file_is_carried_to_each_mesh(tmp_path):
    (tmp_path / "duty.csv").write_text("P,n_1,hours\n1500,1000,2000\n600,700,30000\n")
    helical, sun, _ = inputs_of(saved(tmp_path, example("two-stage", {"spectrum": "duty.csv"}))).values()
    assert helical["spectrum"].rows == ((1500, 1000, 2000), (600, 700, 30000))
    relative = 1 - 27 / 120
    assert sun["spectrum"].rows[1] == pytest.approx((600 * relative / 3, 700 * 31 / 67 * relative, 30000))


TWIN, REVERSE = "twin-input", "reverse-reduction"
SECOND_PATH = {
    "gears.p": {**STEEL, "shaft": "engine", "z": 25},
    "meshes.second": {"gears": ["p", "main wheel"], "m_n": 7},
}


@pytest.mark.parametrize(
    ("name", "changes", "message"),
    [
        (
            REVERSE,
            {"modes.ahead.engaged": ["ahead clutch", "astern clutch"]},
            "'engine' cannot turn, as it is locked by the clutches",
        ),
        (REVERSE, {"modes.ahead.engaged": []}, "nothing fixes the speed of 'propeller'"),
        (REVERSE, {"modes.ahead.engaged": None}, "(the engaged clutches) is missing"),
        (REVERSE, {"modes.ahead.engaged": ["ahed clutch"]}, "Did you mean 'ahead clutch'"),
        (REVERSE, {"modes.ahead.inputs.engine.P": None}, "nothing fixes how much power"),
        (REVERSE, {"modes.ahead.outputs": {"propeller": {"P": 1050}}}, "leave 1100 kW"),
        (
            REVERSE,
            {"modes.ahead.engaged": [], "modes.ahead.outputs": {"propeller": {"n": 400}}},
            "nothing takes it",
        ),
        (REVERSE, {**SECOND_PATH, "modes.astern": None}, "more than one path"),
        (REVERSE, {"modes.astern.hours": None}, "for every mode"),
        (REVERSE, {"life_hours": 9000}, "hours of the modes"),
        (REVERSE, {"modes.astern.m_n": 9}, "same in every mode"),
        (REVERSE, {"meshes.astern.m_n": 8}, "which share 'main wheel'"),
        (REVERSE, {"gears.main wheel.x": None}, "main wheel.x"),
        (REVERSE, {"gears.main wheel.duty": "one_way"}, "both ways"),
        (REVERSE, {"gears.main wheel.shaft": "ahead pinion shaft"}, "on one shaft"),
        (REVERSE, {"meshes.transfer": None}, "is in no mesh"),
        (REVERSE, {"meshes.ahead.gears": "main wheel"}, "two gears"),
        (REVERSE, {"spectrum": [{"P": 1, "n_in": 1, "hours": 1}]}, "hours of the spectrum"),
        (TWIN, {"modes.cruising.inputs.starboard engine.n": 720}, "turn it at 750 rpm"),
        (TWIN, {"modes.cruising.outputs.generator.P": None}, "'generator' and 'propeller'"),
        (TWIN, {"modes.cruising.outputs.generator.P": 5000}, "would have to give 800 kW"),
        (TWIN, {"propeller": None, "ice": {"class": "PC7"}}, "drives the propeller"),
        (TWIN, {"polar_class": "PC7"}, "under ice, as class"),
        (TWIN, {"modes.harbour.inputs.port engine.n": 1e-320}, "too large"),
        (TWIN, {"P": 4000}, "under inputs and outputs"),
    ],
)
def test_what_does_not_follow_is_refused_with_its_reason_and_line(name, changes, message, tmp_path):
    run = run_command("rate", saved(tmp_path, example(name, changes)))
    assert run.status == 2
    assert message in run.output and "design.yaml, line " in run.output
