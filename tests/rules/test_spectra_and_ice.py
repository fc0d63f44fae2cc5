"""Load spectra and Polar Class, against the ordinary rating and against a calculation of this file's own."""

import math
import random
from functools import cache

import pytest

import rulekit
from rulekit.approval.limits import load_limit
from rulekit.design.loading import EXAMPLES, load_design
from rulekit.design.saving import design_content
from rulekit.evaluate.batch.rating import rate_columns, rate_designs
from rulekit.evaluate.evaluation import Evaluation
from rulekit.evaluate.rating import rate_design
from rulekit.evaluate.scope import applying
from rulekit.files.yaml_file import read_yaml
from rulekit.library.catalogue import load_rules
from rulekit.library.selection import current_ids, select_rules
from rulekit.report.views.rating_data import rating_data
from rulekit.web.design_form import design_of, input_groups, typed_from
from rulekit.web.opening import open_designs

TAKE_A_SPECTRUM = ("iacs-m56", "classnk", "kr", "ccs-inland")
CHECKS = [f"{gear}.{check}" for check in ("pitting", "bending") for gear in ("pinion", "wheel")]
FACTORS = ("sigma_H", "sigma_F", "Z_L", "Z_v", "Z_R", "Y_d", "Y_S", "Y_deltarelT", "Y_RrelT", "Y_X")
BINS = [{"P": 3600, "n_1": 1000, "hours": 200}, {"P": 2500, "n_1": 900.5, "hours": 8000}]
STEELS = [
    {},
    {"treatment": "nitrided", "HV": 750},
    {"treatment": "induction_hardened", "HV": 560},
    {"treatment": "through_hardened_alloy", "HB": 300, "R_e": 750, "sigma_B": 1000},
    {"treatment": "normalised", "HB": 190, "R_e": 500, "sigma_B": 650},
]


@cache
def example(name):
    return read_yaml(EXAMPLES / f"{name}.yaml").data


def design(name="tug", **changes):
    data = example(name)
    merged = {
        key: {**data.get(key, {}), **new} if isinstance(new, dict) else new for key, new in changes.items()
    }
    return load_design({**data, **merged})


def rated(subject, rules="iacs-m56"):
    return rate_design(subject, load_rules(rules))


@pytest.mark.parametrize("rules", TAKE_A_SPECTRUM)
def test_one_bin_gives_the_ordinary_rating(rules):
    draw, compared = random.Random(rules), 0
    for hours in (0.01, 0.5, 30, 2000, 60_000, 290_000) * 2:
        steels = [
            {"HRC": None, **steel} if steel else {}
            for steel in sorted(draw.choices(STEELS, k=2), key=STEELS.index)
        ]
        load = {"P": draw.uniform(300, 3000), "n_1": draw.choice([300, 1000, 1500])}
        gears = {"pinion": steels[0] | {"duty": draw.choice(["one_way", "idler"])}, "wheel": steels[1]}
        ordinary = rated(design(**load, **gears, life_hours=hours, given={"K_A": 1}), rules)
        binned = rated(design(**gears, spectrum=[{**load, "hours": hours}]), rules)
        for name in CHECKS:
            plain, summed = ordinary.checks[name], binned.checks[name]
            assert (summed.status, summed.indicative) == (plain.status, plain.indicative)
            assert (summed.figure, summed.highest) == pytest.approx((plain.figure, plain.highest), rel=1e-9)
            compared += plain.utilisation is not None
    assert compared > 36


def safety_factors(bins):
    """Return the four factors of the carburised tug for bins of (kW, rpm, pinion cycles, wheel cycles)."""
    rules, plain = load_rules("iacs-m56"), design().inputs
    points = [Evaluation(rules, {**plain, "P": power, "n_1": speed, "K_A": 1}) for power, speed, *_ in bins]
    found = []
    for name in CHECKS:
        gear, curves = name.partition(".")[0], []
        for point, (*_, of_pinion, of_wheel) in zip(points, bins, strict=True):
            of = {key: point[rules.resolve(key, gear)].number for key in FACTORS}
            flank = of["sigma_H"], 1500 * of["Z_L"] * of["Z_v"] * of["Z_R"], 2400, 1e5, 5e7
            reference = 1000 * of["Y_d"] * of["Y_deltarelT"] * of["Y_RrelT"] * of["Y_X"]
            root = of["sigma_F"], reference, 2500 * of["Y_d"] * (0.44 * of["Y_S"] + 0.12), 1e3, 3e6
            curves.append(
                (of_pinion if gear == "pinion" else of_wheel, *(flank if "pitting" in name else root))
            )
        low, high = 0.01, min(static / stress for _, stress, _, static, *_ in curves)
        for _ in range(50):
            factor, damage = (low + high) / 2, 0
            for cycles, stress, reference, static, few, many in curves:
                end = (static, few) if factor * stress > reference else (0.85 * reference, 1e10)
                share = math.log(factor * stress / reference) / math.log(end[0] / reference)
                damage += cycles / (many * (end[1] / many) ** share)
            low, high = (factor, high) if damage <= 1 else (low, factor)
        found.append(low)
    return found


def running(power, speed, hours, pinions=1):
    return power, speed, 60 * speed * hours, 60 * speed * hours * pinions / 3.96


def test_a_spectrum_agrees_with_a_separate_calculation_and_needs_agreement():
    rating = rated(design(spectrum=BINS, life_hours=20_000))
    factors = safety_factors([running(*row.values()) for row in BINS])
    expected = [required / factor for required, factor in zip((1.2, 1.2, 1.55, 1.55), factors, strict=True)]
    assert [rating.checks[name].utilisation for name in CHECKS] == pytest.approx(expected, rel=1e-9)
    said = {
        kind: " ".join(note.text for note in rating.notes if note.kind == kind) for kind in ("agree", "warn")
    }
    assert "must agree to the spectrum" in said["agree"]
    assert "reaches 3600 kW" in said["warn"] and "less than the required life" in said["warn"]
    assert "load spectrum" in load_limit(rating.design, rating.rule_set).reason


@pytest.mark.parametrize("rules", sorted({*current_ids(), "toms-1973"} - {*TAKE_A_SPECTRUM, "iacs-i3"}))
def test_other_rules_refer_a_spectrum(rules):
    checks = rated(design(P=300, spectrum=BINS), rules).checks
    assert {(checks[name].status, "load spectrum" in checks[name].reason) for name in CHECKS} == {
        ("refer", True)
    }


ICE = {
    "ducted": {"ice": {"ducted": True, "class": "PC5"}},
    "fixed pitch": {"ice": {"pitch": "fixed", "class": "PC6", "h_0": 5}},
    "wing icebreaker": {"ice": {"position": "wing", "icebreaker": True, "class": "PC1", "azimuthing": True}},
    "electric": {
        "prime_mover": "electric_motor",
        "ice": {"pitch": "fixed"},
        "given": {"Q_emax": 170, "K_A": 1.1},
    },
    "resonance": {"ice": {"resonance": True}, "given": {"Q_peak": 280, "Q_Amax": 110}},
    "first of two stages": {"ice": {"ratio": 8, "class": "PC3", "D": 4, "position": "pulling"}},
    "twin input": {"ice": {"share": 0.5}, "wheel": {"meshes": 2}},
    "own open water": {"ice": {}, "spectrum": BINS},
}


@pytest.mark.parametrize("changes", ICE.values(), ids=ICE)
def test_ice_agrees_with_a_separate_calculation(changes):
    ice, stated = {"D": 2.8, "h_0": 3.2, "class": "PC7", **changes["ice"]}, changes.get("given", {})
    grade, diameter, ratio, share = (
        int(ice["class"][2]) - 1,
        ice["D"],
        ice.get("ratio", 3.96),
        ice.get("share", 1),
    )
    block, speed = (4, 3.5, 3, 2.5, 2, 1.75, 1.5)[grade], 1000 / 60 / ratio
    is_fixed = ice.get("pitch") == "fixed"
    is_slowed = is_fixed and "prime_mover" not in changes
    k = ((14.7, 10.9), (10.4, 7.7))[ice.get("ducted", 0)][grade > 4]
    size = diameter**3 if diameter < 1.8 * block else 1.9 * block**1.1 * diameter**1.9
    q_max = k * (1 - 0.84 / diameter) * ((2.52 if is_fixed else 1.764) / diameter) ** 0.16 * size
    q_max *= (speed * (0.85 if is_slowed else 1) * diameter) ** 0.17
    engine = stated.get("Q_emax", 3000 / share / (2 * math.pi * speed) * (0.75 if is_slowed else 1))
    peak, amplitude = stated.get("Q_peak", engine + 0.6 * q_max), stated.get("Q_Amax", 0.3 * q_max)
    depth = (ice["h_0"] - block) / (diameter / 2) - 1
    loads = 0.8 - depth if depth < 0 else 0.8 - 0.4 * depth if depth <= 1 else max(0.6 - 0.2 * depth, 0.1)
    loads *= (
        {"wing": 2, "pulling": 3}.get(ice.get("position"), 1)
        * (21, 17, 15, 13, 11, 9, 6)[grade]
        * 1e6
        * speed
    )
    loads *= (1.2 if ice.get("azimuthing") else 1) * (3 if ice.get("icebreaker") else 1)
    pinions, above = (
        changes.get("wheel", {}).get("meshes", 1),
        [0, *((4 * loads) ** (i / 10) for i in range(1, 11))],
    )
    rows = changes.get("spectrum") or [{"P": 3000 * stated.get("K_A", 1.3), "n_1": 1000, "hours": 60_000}]
    bins = [running(*row.values(), pinions) for row in rows]
    for i in range(10):
        turns = (above[i + 1] - above[i]) / 4 * ratio
        bins.append(
            (share * (peak - amplitude * i / 10) * 2 * math.pi * speed, 1000, turns, turns / 3.96 * pinions)
        )

    evaluation = Evaluation(load_rules("iacs-i3"), {**design("tug-ice", **changes).inputs, **stated})
    found = [evaluation[name].number for name in ("Q_max", "Q_peak", "N_ice", *CHECKS)]
    used = [
        required / factor for required, factor in zip((1.2, 1.2, 1.5, 1.5), safety_factors(bins), strict=True)
    ]
    assert found == pytest.approx([q_max, peak, loads, *used], rel=1e-9)


def test_an_ice_rating_names_scuffing_and_the_societies_point_to_it():
    data = rating_data(rated(load_design("tug-ice"), "iacs-i3"))
    assert "scuffing" in data["title"] and "requires a scuffing check" in data["warnings"][0]["message"]
    assert data["values"]["Q_peak"]["value"] == pytest.approx(249.198, abs=1e-3)
    for subject in (design("tug-ice"), design("tug-ice", spectrum=BINS), design(ice={"D": 3})):
        check = rated(subject).checks["pinion.pitting"]
        assert check.status == "refer" and "iacs-i3" in check.reason


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"life_hours": None}, "missing_input"),
        ({"ice": {"resonance": None}}, "missing_input"),
        ({"ice": {"I": None}}, "missing_input"),
        ({"ice": {"resonance": True}}, "refer"),
        ({"ice": {"position": "bow"}}, "refer"),
        ({"prime_mover": "electric_motor"}, "refer"),
    ],
)
def test_ice_has_no_verdict_without_its_inputs(changes, status):
    rating = rated(design("tug-ice", **changes), "iacs-i3")
    assert {check.status for check in rating.checks.values()} == {status}


def test_all_takes_the_ice_rules_only_for_ice():
    every = select_rules("all")
    taken = [{rules.name for rules in applying(every, [load_design(name)])} for name in ("tug-ice", "tug")]
    assert taken[0] - taken[1] == {"iacs-i3"}


def test_batch_never_rates_without_the_ice_or_the_spectrum():
    rule_sets = select_rules("iacs-m56,iacs-i3")
    columns = {
        **design().inputs,
        "life_hours": 1e4,
        "ice.class": [None, "PC7", None],
        "spectrum": [None, None, 2],
    }
    for batch in (
        rate_columns(columns, rule_sets),
        rate_designs([design(), design("tug-ice"), design(spectrum=BINS)], rule_sets),
    ):
        assert list(batch.errors) == [2]
        m56, i3 = (rating.checks["pinion.pitting"].utilisation for rating in batch.ratings)
        assert m56[0] > 0 and math.isnan(m56[1]) and math.isnan(i3[1])


@pytest.mark.parametrize("suffix", ["yaml", "json", "csv", "xlsx"])
def test_a_design_is_saved_whole(tmp_path, suffix):
    path, saved = tmp_path / f"saved.{suffix}", design("tug-ice", spectrum=BINS * 40)
    path.write_bytes(design_content(saved, path, load_rules("lr").vocabulary))
    assert load_design(path).inputs == saved.inputs
    assert saved.fingerprint != design("tug-ice", spectrum=BINS[::-1] * 40).fingerprint


def test_the_form_keeps_a_spectrum_and_opens_no_file(tmp_path):
    vocabulary, saved = load_rules("lr").vocabulary, design("tug-ice", spectrum=BINS)
    typed = typed_from(saved, vocabulary)
    rows = (row for group in input_groups(vocabulary, (), typed) for row in (*group.usual, *group.optional))
    sent = {key: typed.get(key, "") for row in rows for key in row.keys}
    assert design_of(sent, vocabulary).inputs == saved.inputs
    (tmp_path / "bins.csv").write_text("P,n_1,hours\n1,2,3\n")
    with pytest.raises(rulekit.InputError, match="cannot be opened from here"):
        open_designs("a.yaml", f"P: 1\nspectrum: {tmp_path / 'bins.csv'}".encode(), vocabulary)


def with_table(folder, text):
    (folder / "bins.csv").write_text(text, encoding="utf-8")
    (folder / "design.yaml").write_text("P: 3000\nspectrum: bins.csv\n")
    return load_design(folder / "design.yaml")


@pytest.mark.parametrize(
    "text",
    [
        "P,n_1,hours\n3600,1000,200\n2500,900.5,8000\n",
        "Duty\nBin;Power [MW];Speed;Hours\n1;3,6;1000;200\n2;0;0;50\n3;2,5;900,5;8000\nTotal;;;8250\n",
        "hours\tP\tn_1\nh\tMW\trpm\n200\t3.6\t1000\n8000\t2.5\t900.5\n",
    ],
)
def test_a_table_file_is_read(tmp_path, text):
    assert with_table(tmp_path, text).inputs["spectrum"] == design(spectrum=BINS).inputs["spectrum"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,b\n1,2\n", "no row names the columns"),
        ("P,n_1\n1,2\n", "line 2: hours is missing"),
        ("P,n_1,hours\n1,2,3\n-1,2,3\n", "line 3: P .* is -1"),
        ("P,n_1,hours\n1,2,x\n", "line 2: .* not a number"),
        ("P,n_1,hours\n1,5,2,3\n", "line 2: it has more cells"),
        ("P [mm],n_1,hours\n1,2,3\n", "not a unit"),
        ("P,n_1,hours,beta\n1,2,3,4\n", "beta cannot differ"),
        ("P,n_1,hours\n", "no row with a load"),
    ],
)
def test_a_bad_table_file_is_refused(tmp_path, text, message):
    with pytest.raises(rulekit.InputError, match=f"bins.csv.*{message}"):
        with_table(tmp_path, text)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"spectrum": 3}, "not a list of rows"),
        ({"spectrum": []}, "no row with a load"),
        ({"spectrum": [{"P": 1, "n_1": 0, "hours": 1}]}, "row 1 of spectrum: n_1"),
        ({"spectrum": [{"P": 1, "n_1": 1, "huors": 1}]}, "'huors' is not a known key"),
        ({"ice": {"class": "PC7"}, "ice_class": False}, "ice_class is false"),
        ({"load_case": 2}, "counted by the rules"),
    ],
)
def test_bad_input_is_refused(changes, message):
    with pytest.raises(rulekit.InputError, match=message):
        design(**changes)
