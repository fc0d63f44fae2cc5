"""Everyday slips in a design. Each yields the input that it spoils, with the changes to the design."""

import math

PARTS = ("pinion", "wheel")
LENGTHS = (
    "m_n", "a", "b", "d_a", "gap", "s_R", "b_s", "bore", "s_pr", "fillet_radius", "case_depth",
    "bearing_span", "pinion_offset", "d_sh", "shaft_diameter", "shaft_span",
)  # fmt: skip
DEVIATIONS = ("f_pb", "f_falpha", "f_Hbeta", "F_beta", "C_a")
HARDNESS = ("HB", "HV", "HRC")
MATERIAL = ("treatment", *HARDNESS, "core_HRC", "sigma_B", "R_e", "CrNiMo", "case_depth")


def key_of(name):
    return name.rpartition(".")[2]


def numbers(inputs, *keys):
    found = {name: value for name, value in inputs.items() if isinstance(value, float) and value}
    return {name: value for name, value in found.items() if not keys or key_of(name) in keys}


def scaled(factor, *keys):
    """A wrong unit spoils the value of both gears."""

    def slip(inputs, _):
        for key in keys:
            if found := numbers(inputs, key):
                yield key, {name: value * factor for name, value in found.items()}

    return slip


def wrong_digit(inputs, random):
    for name, value in numbers(inputs).items():
        text = f"{value:g}"
        place = random.choice([at for at, sign in enumerate(text) if sign.isdigit()][:3])
        digit = random.choice([digit for digit in "123456789" if digit != text[place]])
        yield key_of(name), {name: float(text[:place] + digit + text[place + 1 :])}


def moved_point(inputs, random):
    for name, value in numbers(inputs).items():
        yield key_of(name), {name: value * random.choice((0.1, 10))}


def lost_sign(inputs, _):
    for name, value in numbers(inputs, "x", "x_E").items():
        yield key_of(name), {name: -value}


def exchanged(inputs, keys):
    pairs = ((f"{own}.{key}", f"{other}.{key}") for key in keys for own, other in (PARTS, PARTS[::-1]))
    return {name: inputs.get(source) for name, source in pairs}


def columns_exchanged(inputs, _):
    yield "z", exchanged(inputs, {key_of(name) for name in inputs if "." in name})


def row_exchanged(inputs, _):
    yield "treatment", exchanged(inputs, MATERIAL)
    for key in ("z", "x", "b", "d_a", "grade", "Rz_flank", "duty", "meshes"):
        yield key, exchanged(inputs, [key])


def wheel_speed(inputs, _):
    yield "n_1", {"n_1": inputs["n_1"] * inputs["pinion.z"] / inputs["wheel.z"]}


def other_hardness_scale(inputs, _):
    for name, value in numbers(inputs, *HARDNESS).items():
        for key in set(HARDNESS) - {key_of(name)}:
            yield key, {name: None, f"{name.partition('.')[0]}.{key}": value}


def old_jis_grade(inputs, _):
    yield "grade", {name: max(value - 4, 0) for name, value in numbers(inputs, "grade").items()}


def left_out(inputs, _):
    for key in dict.fromkeys(map(key_of, inputs)):
        yield key, {name: None for name in inputs if key_of(name) == key}


SLIPS = {
    "A wrong digit": wrong_digit,
    "A moved decimal point": moved_point,
    "A wrong sign": lost_sign,
    "Pinion and wheel exchanged": columns_exchanged,
    "Pinion and wheel exchanged in one row": row_exchanged,
    "The speed of the wheel": wheel_speed,
    "Radians for degrees": scaled(math.pi / 180, "beta", "alpha_n"),
    "Ra for Rz": scaled(1 / 6, "Rz_flank", "Rz_root"),
    "Metres for millimetres": scaled(1e-3, *LENGTHS),
    "Millimetres for micrometres": scaled(1e-3, *DEVIATIONS),
    "MW for kW": scaled(1e-3, "P"),
    "PS for kW": scaled(1 / 0.7355, "P"),
    "Years for hours": scaled(1 / 8760, "life_hours"),
    "Hardness on another scale": other_hardness_scale,
    "An old JIS grade": old_jis_grade,
    "Left out": left_out,
}
