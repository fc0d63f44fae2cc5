"""Invented KISSsoft files and reports, in the forms in which people save them."""

import csv
import io
import json
import math

import pytest
import xlsxwriter

import rulekit
from rulekit.design.fleet import fleet_from_bytes, load_fleet
from rulekit.design.loading import load_design, load_members
from rulekit.files.errors import InputError
from rulekit.web.app import create_app
from tests.design.reading import design_from_bytes
from tests.guides import run_command

REPORT = """KISSsoft Release 03/2018
\t------- GEAR 1 -------- GEAR 2 --
Power (kW)\t[P]\t1500.000
Speed (1/min)\t[n]\t750.0\t1800.0
Application factor\t[KA]\t1.25
Center distance (mm)\t[a]\t314.000
Normal module (mm)\t[mn]\t6.0000
Pressure angle at normal section (°)\t[alfn]\t22.5000
Helix angle at reference circle (°)\t[beta]\t12.0000
Number of teeth\t[z]\t72\t\t30
Facewidth (mm)\t[b]\t110.00\t120.00
Accuracy grade\t[Q-ISO 1328:1995]\t6\t5
Gear\t1:\t42 CrMo 4 (1), Through hardened steel, alloyed, through hardened
Gear\t2:\t18CrNiMo7-6, Case-carburized steel, case-hardened
\tISO 6336-5 Figure 9/10 (MQ), Core hardness >=30HRC
Surface hardness\tHBW 300\tHRC 61
Tensile strength (N/mm²)\t[σB]\t1000.00\t1200.00
Root radius factor\t[rhofP*]\t0.380 (rhofPmax*=\t0.472)
Root radius factor\t[rhofP*]\t0.300 (rhofPmax*=\t0.472)
Profile shift coefficient\t[x]\t-0.1000\t0.2960
Base diameter (mm)\t[db]\t406.690\t169.454
Nominal circum. force at pitch circle (N)\t[Ft]\t86487.2
Dynamic factor\t[KV]\t1.100
Contact stress (N/mm²)\t[sigHB, sigHD]\t1200.00\t1210.00
Mass (kg)\t[m]\t120.0\t25.0
"""
PAIR = {
    "P": 1500, "n_1": 1800, "m_n": 6, "alpha_n": 22.5, "beta": 12, "a": 314, "pinion.z": 30, "wheel.z": 72,
    "pinion.b": 120, "wheel.b": 110, "pinion.x": 0.296, "wheel.x": -0.1, "pinion.grade": 5, "wheel.HB": 300,
    "pinion.root_radius": 0.3, "pinion.treatment": "carburised", "wheel.treatment": "through_hardened_alloy",
    "pinion.HRC": 61, "pinion.core_HRC": 30,
}  # fmt: skip
FILE = {
    "MODULE": "Z012", "ZS.Pnominal": 1500, "ZR[0].nnominal": 750, "ZS.Geo.mn": 6, "ZS.Geo.alfn": 0.392699,
    "ZS.Geo.beta": 0.20944, "ZP[0].a": 314, "ZS.KA": 1.25, "ZP[0].KV.KV": 1.1,
    "ZR[0].z": 72, "ZR[0].b": 110, "ZR[0].x.nul": -0.1, "ZR[0].mat.bez": "42 CrMo 4", "ZR[0].mat.haerte": 300,
    "ZR[0].mat.haerteDim": 0, "ZR[0].mat.comment": "ISO 6336-5 Bild 5/6 (MQ)",
    "ZR[1].z": 30, "ZR[1].b": 120, "ZR[1].x.nul": 0.296, "ZR[1].Vqual": 5, "ZR[1].mat.behandlung": 4,
    "ZR[1].Tool.RefProfile.rhofP": 0.3, "ZR[1].mat.haerte": 61, "ZR[1].mat.haerteDim": 1,
    "ZR[1].mat.haerteCore": 30, "ZR[1].mat.haerteCoreDim": 1,
}  # fmt: skip
# The sun turns at 1000 rpm and the carrier at 1000 × 20 / (20 + 80), so the planets turn at 800 × 20 / 30.
PLANETARY = {
    "MODULE": "Z014", "ZS.Pnominal": 600, "ZR[0].nnominal": 1000, "ZR[0].Tnominal": 600 * 30 / math.pi,
    "ZS.Planet.nStegnominal": 200, "ZS.AnzahlZwi": 4, "ZS.Geo.mn": 5, "ZS.Geo.beta": 0, "ZP[0].a": 125,
    "ZR[0].z": 20, "ZR[1].z": 30, "ZR[2].z": -80, "ZR[2].da.nul": -390, "ZR[2].df.nul": -412.5,
    "ZR[2].di": 460, "ZP[0].KV.KV": 1.1, "ZP[1].KV.KV": 1.2,
    **{f"ZR[{at}].{name}": value for at in range(3) for name, value in (("b", 80), ("x.nul", 0))},
}  # fmt: skip
PLANETARY_REPORT = """------- GEAR 1 ------------ GEAR 2 ------------ GEAR 3 ---
Number of planets [p] (1) 4 (1)
Power (kW) [P] 600.000
Speed (1/min) [n] 1000.0 0.0
Speed planet carrier (1/min) [nSteg] 200.0
Torque (Nm) [T] 5729.578 0.0 22918.3
Normal module (mm) [mn] 5.0000
Pressure angle (°) [αn] 20.0000
Number of teeth [z] 20 30 -80
Inner diameter (mm) [di] 0.00 0.00
External diameter (mm) [di] 460.00
Tip diameter (mm) [da] 110.000 160.000 390.000
Root diameter (mm) [df] 87.500 137.500 412.500
Dynamic factor [KV] 1.10 1.20
Tooth root stress (N/mm²) [sigF] 101.00 102.00/ 103.00 104.00
"""


def saved(variables, end="¶\r\n", codec="utf-16"):
    return ("VERSION=20.0;\n" + "".join(f"{name}={value}{end}" for name, value in variables.items())).encode(
        codec
    )


def rtf(text):
    body = "".join(letter if letter.isascii() else f"\\u{ord(letter)}?" for letter in text)
    lines = ("{\\fs16 " + line.replace("\t", "\\tab ") + "\\par }\n" for line in body.splitlines())
    return ("{\\rtf1\\ansi{\\fonttbl{\\f0 Arial;}}\n" + "".join(lines) + "}").encode()


def delimited(text, delimiter):
    content = io.StringIO()
    csv.writer(content, delimiter=delimiter).writerows(line.split("\t") for line in text.splitlines())
    return content.getvalue().encode("utf-8-sig")


def pasted(text):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for row, line in enumerate(text.splitlines()):
            sheet.write_row(row, 1, line.split("\t"))
    return content.getvalue()


def in_german(text):
    words = {
        "GEAR": "RAD", "Gear": "Rad",
        "Through hardened steel, alloyed, through hardened": "Vergütungsstahl, legiert vergütet",
        "Case-carburized steel, case-hardened": "Einsatzstahl, einsatzgehärtet", "Core hardness": "Kernhärte",
        "Power": "Leistung", "Number of teeth": "Zähnezahl", "σB": "sigB", "0.2960": "0,2960", "22.5": "22,5",
    }  # fmt: skip
    for english, german in words.items():
        text = text.replace(english, german)
    return text


FORMS = {
    "a.Z12": saved(FILE),
    "old.z12": saved({key.replace("nominal", ""): value for key, value in FILE.items()}, ";\n", "cp1252"),
    "ansi.Z12": saved(FILE, codec="cp1252"),
    "utf8.Z12": saved(FILE, codec="utf-8-sig"),
    "a.rtf": rtf(REPORT),
    "greek.rtf": rtf(
        REPORT.replace("alfn", "αn").replace("beta", "β").replace("sigH", "σH").replace("rho", "ρ")
    ),
    "utf16.rtf": rtf(REPORT).decode().encode("utf-16"),
    "tabs.txt": REPORT.encode("utf-16"),
    "aligned.txt": REPORT.expandtabs(12).encode(),
    "german.txt": in_german(REPORT).expandtabs(12).encode("cp1252"),
    "german.csv": delimited(in_german(REPORT), ";"),
    "commas.csv": delimited(REPORT, ","),
    "one-column.csv": delimited(REPORT.expandtabs(12), ","),
    "a.xlsx": pasted(REPORT),
}


@pytest.mark.parametrize("file", FORMS)
def test_a_step_up_pair(file):
    design = design_from_bytes(file, FORMS[file])
    assert {key: design.inputs.get(key) for key in PAIR} == PAIR
    assert (design.given, design.reported.offered) == ({}, {"K_A": 1.25, "K_v": 1.1})
    said = " ".join(design.warnings)
    assert all(
        words in said
        for words in ("does not say: service", "Not read:", "K_A = 1.25", "Gear 2 is the smaller")
    )


@pytest.mark.parametrize(
    ("file", "content"),
    [("a.Z14", saved(PLANETARY)), ("a.rtf", rtf(PLANETARY_REPORT))],
    ids=["file", "report"],
)
def test_a_planetary_stage(tmp_path, file, content):
    (tmp_path / file).write_bytes(content)
    stage = load_members(tmp_path / file)
    sun, ring = stage.designs
    keys = ("P", "n_1", "pinion.z", "wheel.z")  # P is 600 × 800 / 1000 among four planets
    assert [sun.inputs[key] for key in keys] == pytest.approx([120, 800, 20, 30])
    assert [ring.inputs[key] for key in keys] == pytest.approx([120, 1600 / 3, 30, 80])
    assert (sun.inputs["pinion.meshes"], sun.inputs["wheel.duty"]) == (4, "idler")
    assert [ring.inputs[key] for key in ("internal", "wheel.d_a", "wheel.s_R")] == [True, 390, 23.75]
    assert [design.reported.offered["K_v"] for design in stage.designs] == [1.1, 1.2]
    assert stage.load("P") == pytest.approx(600)


def test_a_planet_s_results_go_to_its_two_meshes():
    designs = fleet_from_bytes("a.txt", PLANETARY_REPORT.encode()).designs
    stresses = [
        design.reported.values[f"{part}.sigma_F"] for design in designs for part in ("pinion", "wheel")
    ]
    assert stresses == [101, 102, 103, 104]


def test_a_long_run_of_delimiters_or_dashes_is_passed_over():
    padded = REPORT.expandtabs(9) + "," * 90_000 + "x\n" + "-" * 90_000 + "\n"
    assert design_from_bytes("a.txt", padded.encode()).inputs["P"] == 1500


def test_a_script_is_neither_run_nor_read():
    design = design_from_bytes(
        "a.Z12", saved({**FILE, "script.preCalc": "x=1;\nZS.Pnominal=1;\nZR[1].b=999;"})
    )
    assert (design.inputs["P"], design.inputs["pinion.b"]) == (1500, 120)
    assert "script, which is not run" in " ".join(design.warnings)


def test_units_grades_and_added_lines_of_a_report():
    text = REPORT.replace("Facewidth (mm)", "Facewidth (in)").replace("ISO 1328:1995", "DIN3961:1978")
    design = design_from_bytes("a.txt", (text + "Service\tauxiliary\n").encode())
    assert [design.inputs.get(key) for key in ("pinion.b", "pinion.grade", "service")] == [
        3048,
        None,
        "auxiliary",
    ]
    assert "not an ISO grade" in " ".join(design.warnings)


def test_a_double_helical_gear_s_width_is_without_its_gap():
    inputs = design_from_bytes("a.Z12", saved({**FILE, "ZS.PfeilZahn": 1, "ZR[0].PfeilNutB": 30})).inputs
    assert [inputs[key] for key in ("double_helical", "gap", "pinion.b")] == [True, 30, 90]


@pytest.mark.parametrize("suffix", ["yaml", "xlsx", "csv", "json"])
def test_import_keeps_the_results_and_gives_the_factors_only_on_request(tmp_path, suffix):
    (report := tmp_path / "a.rtf").write_bytes(rtf(REPORT))
    for name, options, given in (("plain", [], {}), ("with", ["--with-factors"], {"K_A": 1.25, "K_v": 1.1})):
        assert (
            run_command("import", str(report), "-o", str(tmp_path / f"{name}.{suffix}"), *options).status == 0
        )
        design = load_design(tmp_path / f"{name}.{suffix}")
        assert (design.given, design.reported) == (given, load_design(report).reported)
        assert not design.warnings
    assert len(load_fleet(tmp_path).designs) == 3


def test_its_results_stand_beside_ours(tmp_path):
    (report := tmp_path / "a.rtf").write_bytes(rtf(REPORT))
    arguments = ["rate", str(report), "--rules", "iacs-m56"]
    values = json.loads(run_command(*arguments, "--json").output)["results"][0]["reported"]["values"]
    assert values["F_t"]["ours"] == pytest.approx(values["F_t"]["theirs"], rel=1e-4)
    assert values["K_A"] == {"theirs": 1.25, "ours": None, "ours_with_their_factors": 1.25}
    assert values["pinion.sigma_H"]["theirs"] == 1210
    assert "Comparison with KISSsoft" in run_command(*arguments).output


def test_a_planetary_file_is_rated_whole(tmp_path):
    (tmp_path / "a.Z14").write_bytes(saved(PLANETARY))
    forces = [rating.values["F_t"].number for rating in rulekit.rate(tmp_path / "a.Z14", "iacs-m56")]
    assert forces == pytest.approx([28_648, 28_648], rel=1e-4)  # 5729.6 N·m at 50 mm, among four


@pytest.mark.parametrize(
    ("file", "content", "cause"),
    [
        ("a.Z12", b"", "not a KISSsoft file"),
        ("a.Z12", saved({**FILE, "ZS.Geo.mn": "nan"}), "line 5: ZS.Geo.mn is 'nan'"),
        ("a.Z12", saved({**FILE, "ZR[0].z": 0}), "0, 30 teeth"),
        ("a.Z12", saved(FILE)[:300], "cut short"),
        ("a.Z14", saved({**PLANETARY, "ZS.AnzahlZwi": 0}), "not a gear pair or a planetary stage"),
        ("a.Z70", saved({"MODULE": "Z070"}), "module Z070, which is not read"),
        ("a.rtf", rtf("Dear Sirs"), "These files are read"),
        ("a.rtf", rtf(REPORT + REPORT.replace("72", "73")), "several stages"),
        ("a.rtf", rtf(REPORT + "x\n" * 20_000), "limit of 20000 lines"),
        ("a.txt", REPORT.replace("alfn", "?n").encode(), "no pressure angle"),
        ("a.pdf", b"%PDF-1.7", "KISSsoft files (.Z12, .Z14)"),
        ("a.step", b"ISO-10303-21;", "REXS models"),
        ("a.docx", b"PK\3\4\0\0", "These files are read"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refused(file, content, cause):
    with pytest.raises(InputError) as raised:
        fleet_from_bytes(file, content)
    assert cause in str(raised.value)


def test_the_workbench_opens_a_report_and_shows_its_results():
    client = create_app().test_client()
    opened = client.post("/design/open", data={"file": (io.BytesIO(rtf(REPORT)), "a.rtf")})
    typed = {**opened.json["designs"][0], "rules": "iacs-m56"}
    assert 'name="reported.K_v"' in client.post("/design/fields", data=typed).json["html"]
    assert (
        "Comparison with KISSsoft"
        in client.post("/design/view", data={**typed, "view": "factors"}).json["html"]
    )
