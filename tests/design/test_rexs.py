"""Small REXS models. Speeds and powers are worked by hand from the tooth counts."""

import io
import json
import math
import zipfile
from pathlib import Path
from xml.sax.saxutils import quoteattr

import pytest

from rulekit.design.importers.gearbox import load_assembly, load_meshes
from rulekit.design.importers.rexs import import_rexs
from rulekit.design.loading import load_design
from rulekit.files.errors import InputError
from rulekit.library.vocabulary import load_vocabulary
from tests.guides import run_command

UNITS = {"rotational_speed": "1 / min", "torque_around_u_axis": "N m", "normal_module": "mm"}
KW = math.pi / 30_000  # for 1 N·m at 1 rpm


class Gearbox:
    def __init__(self, speed=1000, torque=5000):
        self.components, self.relations, self.cases = {}, [], []
        self.casing = self.add("gear_casing")
        self.input = self.add("shaft", rotational_speed=speed, defines_speed="true")
        self.load = self.on(self.input, "external_load", torque_around_u_axis=torque, transmits_torque="true")

    def add(self, kind, **attributes):
        self.components[len(self.components) + 1] = (kind, attributes)
        return len(self.components)

    def relate(self, kind, **roles):
        self.relations.append((kind, roles))

    def on(self, shaft, kind, **attributes):
        self.relate("assembly", assembly=shaft, part=(part := self.add(kind, **attributes)))
        return part

    def gear(self, shaft, teeth, beta=0, x=0, kind="cylindrical_gear", **more):
        sizes = {"normal_module": 5, "face_width": 80, "helix_angle_reference_diameter": beta}
        gear = self.on(shaft, kind, number_of_teeth=teeth, **sizes, **more)
        flank = {"normal_pressure_angle": 20, "addendum_modification_coefficient": x}
        left, right = (self.add("cylindrical_gear_flank", **flank) for _ in range(2))
        self.relate("flank", gear=gear, left=left, right=right)
        return gear

    def stage(self, first, second, kind="cylindrical_stage", **attributes):
        self.relate("stage", stage=self.add(kind, **attributes), gear_1=first, gear_2=second)

    def refer(self, origin, kind, **attributes):
        self.relate("reference", origin=origin, referenced=self.add(kind, **attributes))

    def output(self):
        self.on(shaft := self.add("shaft"), "external_load", transmits_torque="true")
        return shaft

    def xml(self):
        def components(items):
            return "".join(
                f'<component id="{number}" type="{kind}">'
                + "".join(
                    f'<attribute id="{name}" unit={quoteattr(UNITS.get(name, "none"))}>{value}</attribute>'
                    for name, value in attributes.items()
                )
                + "</component>"
                for number, (kind, attributes) in items.items()
            )

        relations = "".join(
            f'<relation type="{kind}">'
            + "".join(f'<ref id="{n}" role="{r}"/>' for r, n in roles.items())
            + "</relation>"
            for kind, roles in self.relations
        )
        cases = "".join(f"<load_case>{components(case)}</load_case>" for case in self.cases)
        return (
            f"<model><relations>{relations}</relations><components>{components(self.components)}"
            f"</components><load_spectrum>{cases}</load_spectrum></model>"
        ).encode()

    def json(self):
        components = [
            {
                "id": number,
                "type": kind,
                "attributes": [{"id": n, "floating_point": v} for n, v in values.items()],
            }
            for number, (kind, values) in self.components.items()
        ]
        relations = [
            {"type": kind, "refs": [{"id": number, "role": role} for role, number in roles.items()]}
            for kind, roles in self.relations
        ]
        return json.dumps({"model": {"components": components, "relations": relations}}).encode()


def imported(content, **options):
    return import_rexs(io.BytesIO(content), "box.rexs", load_vocabulary(), **options)


def inputs(box, *keys, **options):
    return [tuple(map(mesh.design.inputs.get, keys)) for mesh in imported(box.xml(), **options).meshes]


def two_stages():
    box = Gearbox(speed=-1000)
    middle = box.add("shaft")
    pinion = box.gear(box.input, 20, -15, 0.2, tolerance_class_according_to_iso_1328_2013=6, tip_diameter=1)
    box.stage(box.gear(middle, 50, 15, -0.2, arithmetic_average_roughness_flank=0.5), pinion)
    box.stage(box.gear(middle, 25), box.gear(box.output(), 100))
    steel = {"heat_treated_material_type_iso_6336_2006": "case_hardened_wrought_steel"}
    box.refer(pinion, "material", surface_hardness_vickers=700, **steel)
    box.refer(pinion, "rack_shaped_tool", addendum_coefficient_reference_profile=1.4, tip_radius_factor=0.38)
    box.refer(pinion + 1, "helix_crowning", helix_crowning_amount_datum_face=0.01)
    box.refer(box.casing, "lubricant", viscosity_at_40_degree_celsius=220)
    return box


def planetary(ring_x=-0.3, held=True):
    box = Gearbox()
    carrier, stage, rim = box.output(), box.add("planetary_stage"), box.add("shaft")
    box.relate("planet_carrier_shaft", planetary_stage=stage, shaft=carrier)
    if held:
        box.relate("side", assembly=box.add("coupling"), inner_part=rim, outer_part=box.casing)
    sun, ring = box.gear(box.input, 20, x=-0.3), box.gear(rim, 80, x=ring_x, kind="ring_gear")
    for _ in range(4):
        box.relate("planet_shaft", planetary_stage=stage, shaft=(shaft := box.add("shaft")))
        planet = box.gear(shaft, 30, x=0.3)
        box.stage(sun, planet, center_distance=125)
        box.stage(planet, ring, center_distance=125)
    return box


def test_a_mesh():
    first = imported(two_stages().xml()).meshes[0]
    assert first.design.inputs == {
        "P": pytest.approx(5000 * 1000 * KW), "n_1": 1000, "m_n": 5, "alpha_n": 20, "beta": 15, "nu_40": 220,
        "lead_modification": "crowning", "pinion.z": 20, "pinion.x": 0.2, "pinion.b": 80, "pinion.grade": 6,
        "pinion.dedendum": 1.4, "pinion.root_radius": 0.38, "pinion.HV": 700,
        "pinion.treatment": "carburised",
        "wheel.z": 50, "wheel.x": -0.2, "wheel.b": 80, "wheel.Rz_flank": 3,
    }  # fmt: skip
    assert {"service", "wheel.treatment", "pinion.d_a"} <= set(first.not_stated)
    assert not set(first.not_stated) & {*first.design.inputs, "a"}
    assert any("tip diameter" in note for note in first.notes)


def test_the_three_formats_agree():
    box, archive = two_stages(), io.BytesIO()
    with zipfile.ZipFile(archive, "w") as zipped:
        zipped.writestr("model.rexs", box.xml())
    assert imported(box.xml()) == imported(box.json()) == imported(archive.getvalue())


def test_the_load_case_with_most_torque_is_carried_through_the_train():
    box = two_stages()
    for speed, torque in ((3000, 4000), (500, 6000)):
        box.cases.append(
            {
                box.input: ("shaft", {"rotational_speed": speed}),
                box.load: ("", {"torque_around_u_axis": torque}),
            }
        )
    assert inputs(box, "n_1", "P")[1] == pytest.approx((200, 6000 * 500 * KW))
    assert inputs(box, "n_1", "P", load_case=1)[1] == pytest.approx((1200, 4000 * 3000 * KW))


def test_a_planetary_stage_is_two_meshes_relative_to_the_carrier():
    power = pytest.approx(5000 / 4 * 800 * KW)  # the carrier turns at 1000 × 20/100
    keys = ("n_1", "P", "planets", "internal", "pinion.meshes", "wheel.meshes", "pinion.duty", "wheel.duty")
    assert inputs(planetary(), *keys) == [
        (800, power, 4, None, 4, None, None, "idler"),
        (pytest.approx(800 * 20 / 30), power, 4, True, None, 4, "idler", None),
    ]


@pytest.mark.parametrize("stated", [-0.3, 0.3])
def test_a_ring_s_shift_gets_the_sign_that_fits_the_centre_distance(stated):
    assert inputs(planetary(stated), "wheel.x")[1] == (-0.3,)


def test_a_load_that_the_model_does_not_fix_is_not_made_up():
    assert inputs(planetary(held=False), "n_1", "P") == [(None, None)] * 2
    box = Gearbox()
    pinion = box.gear(box.input, 20)
    for teeth in (40, 60):
        box.stage(pinion, box.gear(box.output(), teeth))
    assert inputs(box, "n_1", "P") == [(1000, None)] * 2


def test_opposite_helices_on_the_same_shafts_are_one_mesh():
    box = Gearbox()
    output = box.output()
    for beta, place in ((30, 100), (-30, 220)):
        box.stage(box.gear(box.input, 20, beta, u_coordinate_on_shaft=place), box.gear(output, 90, -beta))
    expected = (True, 160, 40, pytest.approx(5000 * 1000 * KW))
    assert inputs(box, "double_helical", "wheel.b", "gap", "P") == [expected]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda xml: xml[:-9], "not valid XML"),
        (lambda xml: b'<!DOCTYPE model [<!ENTITY a "b">]>' + xml, "DOCTYPE"),
        (lambda xml: b"<html/>", "not laid out as a REXS model"),
        (lambda xml: b'{"model": 3}', "not laid out as a REXS model"),
        (lambda xml: xml.replace(b'<ref id="2"', b'<ref id="999"'), "missing component 999"),
        (lambda xml: xml.replace(b">5000<", b">5,000<"), "not a number"),
        (lambda xml: xml.replace(b"1 / min", b"kg"), "is in 'kg'"),
    ],
)
def test_a_damaged_model(change, cause):
    with pytest.raises(InputError) as raised:
        imported(change(two_stages().xml()))
    assert cause in str(raised.value)
    assert raised.value.file == "box.rexs"


def test_the_command_writes_a_file_a_mesh_and_names_other_stages(tmp_path):
    box = two_stages()
    box.stage(box.add("bevel_gear"), box.add("bevel_gear"), "bevel_stage")
    (model := tmp_path / "box.rexs").write_bytes(box.xml())
    run = run_command("import", model, "-o", tmp_path / "out")
    assert run.status == 0
    assert "The model does not say: service" in run.output
    assert "bevel stage" in run.output
    assert [load_design(file).inputs["n_1"] for file in sorted((tmp_path / "out").iterdir())] == [1000, 400]
    assert run_command("import", model, "-o", tmp_path / "out").status == 2
    report = json.loads(run_command("import", model, "-o", tmp_path / "stage.xlsx", "--json").output)
    assert load_design(report["designs"][1]["file"]).inputs["wheel.z"] == 100
    assert len(report["skipped"]) == 1


def pair_with(**attributes):
    box = Gearbox()
    pinion = box.gear(box.input, 20, **attributes)
    box.stage(pinion, box.gear(box.output(), 80))
    return box, pinion


def test_the_names_of_version_2():
    box, pinion = pair_with(
        global_tolerance_class_iso_1328_2013=5,
        mean_peak_to_valley_roughness_flank_iso_4287_1997=3,
        arithmetic_mean_roughness_root_iso_4287_1997=2,
    )
    box.refer(
        pinion, "rack_shaped_tool", addendum_reference_profile=7, tip_corner_radius_reference_profile=1.5
    )
    material = {"heat_treated_material_type_iso_6336_2019": "case_hardened_wrought_steel"}
    box.refer(pinion, "material", core_hardness_rockwell=33, **material)
    names = ("grade", "Rz_flank", "Rz_root", "dedendum", "root_radius", "treatment", "core_HRC")
    assert inputs(box, *(f"pinion.{name}" for name in names)) == [(5, 3, 12, 1.4, 0.3, "carburised", 33)]
    for version, is_doubted in (("2.0.0", False), ("2.1.0", True)):
        (mesh,) = imported(box.xml().replace(b"<model>", f'<model version="{version}">'.encode())).meshes
        assert ("read as 2.0.0" in " ".join(mesh.notes)) == is_doubted


@pytest.mark.parametrize(
    ("kind", "steel", "treatment"),
    [
        ("through_hardened_wrought_steel", "42CrMo4", "through_hardened_alloy"),
        ("through_hardened_wrought_steel", "C45", "through_hardened_carbon"),
        ("through_hardened_wrought_steel", "Steel 1", None),
        ("nitrided_through_hardened_steel", "42CrMo4", "nitrided_alloy"),
        ("nitrided_steel", "31CrMoV9", "nitrided"),
        ("nitrocaburized_wrought_steel", "C45", "soft_nitrided"),
        ("flame_or_induction_hardened_steel", "C45", "induction_hardened"),
        ("normalized_wrought_low_carbon_steel", "E295", "normalised"),
        ("nodular_cast_iron", "GJS", None),
    ],
)
def test_material_type(kind, steel, treatment):
    box, pinion = pair_with()
    box.refer(pinion, "material", heat_treated_material_type_iso_6336_2006=kind, material_designation=steel)
    assert inputs(box, "pinion.treatment") == [(treatment,)]


def test_a_load_given_as_power():
    assert load_design(Path(__file__).parent / "sheets" / "power.rexs").inputs["P"] == 3000
    box, _ = pair_with()
    box.cases = [{box.load: ("external_load", {"power": 700})}]
    assert inputs(box, "P") == [(700,)]


@pytest.mark.parametrize(
    ("load", "cause"), [({"speed": 0}, "rotational_speed"), ({"torque": 0}, "or a power")]
)
def test_why_there_is_no_power(load, cause):
    box = Gearbox(**load)
    box.stage(box.gear(box.input, 20), box.gear(box.output(), 80))
    assert cause in " ".join(imported(box.xml()).meshes[0].notes)


def twin_input(tmp_path, second_axis=None):
    """Two pinions of 20 teeth drive one wheel of 80. The second shaft may point the other way."""
    box = Gearbox()
    wheel = box.gear(box.output(), 80)
    box.stage(box.gear(box.input, 20), wheel)
    second = box.add("shaft", **({"u_axis_vector": second_axis} if second_axis else {}))
    box.on(second, "external_load", torque_around_u_axis=3000 * (-1 if second_axis else 1))
    box.stage(box.gear(second, 20), wheel)
    (model := tmp_path / "twin.rexsj").write_bytes(box.json())
    return model


@pytest.mark.parametrize("second_axis", [None, [-1, 0, 0]])
def test_a_model_with_two_inputs_comes_in_whole(second_axis, tmp_path):
    model = twin_input(tmp_path, second_axis)
    assert run_command("import", model, "--gearbox", "-o", tmp_path / "twin.yaml").status == 0
    for file in (model, tmp_path / "twin.yaml"):
        found = [design.inputs for design in load_meshes(file)]
        assert [own["P"] for own in found] == pytest.approx([5000 * 1000 * KW, 3000 * 1000 * KW])
        assert [(own["wheel.meshes"], own["multi_engine"]) for own in found] == [(2, True)] * 2


def test_a_whole_model_lists_its_bevel_stage_and_keeps_its_planets(tmp_path):
    box, model = Gearbox(), tmp_path / "box.rexs"
    middle = box.add("shaft")
    bevels = (box.on(shaft, "bevel_gear", number_of_teeth=z) for shaft, z in ((box.input, 20), (middle, 40)))
    box.stage(*bevels, "bevel_stage")
    box.stage(box.gear(middle, 20), box.gear(box.output(), 80))
    model.write_bytes(box.xml())
    whole = load_assembly(model)
    assert (whole.designs[0].inputs["n_1"], len(whole.unrated)) == (500, 1)
    model.write_bytes(planetary().xml())
    assert [design.inputs["P"] for design in load_meshes(model)] == pytest.approx([5000 / 4 * 800 * KW] * 2)
