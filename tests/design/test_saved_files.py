"""One small design in every layout, saved in the ways that people and programs save it."""

import datetime
import io
import json

import pytest
import xlsxwriter

from rulekit.design.fleet import fleet_from_bytes, load_fleet
from rulekit.design.loading import load_design
from rulekit.files.errors import InputError
from tests.design.reading import design_from_bytes

EXPECTED = {"P": 1250.5, "beta": 12.5, "pinion.z": 25, "wheel.z": 99, "pinion.b": 190, "wheel.b": 190}
YAML = "name: NAME\nP: 1250.5\nbeta: 12.5°\npinion:\n  z: 25\n  b: 190\nwheel:\n  z: 99\n  b: 190\n"
ROW = "name,P [kW],beta [°],pinion.z,wheel.z,b\nNAME,1250.5,12.5,25,99,190\n"
SHEET = (
    "Name,Value,Pinion,Wheel,Unit\nname,NAME,,,\nPower,1250.5,,,kW\nbeta,12.5,,,°\nz,,25,99,\nb,190,,,mm\n"
)
JSON = json.dumps({"name": "NAME", **EXPECTED, "beta": "12.5°"}, indent="\t", ensure_ascii=False)
FORMS = {"a.yaml": YAML, "row.csv": ROW, "sheet.csv": SHEET, "a.json": JSON}


def read(name, text):
    return design_from_bytes(name, text.encode())


def refusal(name, content):
    with pytest.raises(InputError) as raised:
        design_from_bytes(name, content.encode() if isinstance(content, str) else content)
    return str(raised.value)


def workbook(*sheets, finish=lambda sheet: None):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"default_date_format": "d-mmm"}) as book:
        for rows in sheets:
            sheet = book.add_worksheet()
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
        finish(sheet)
    return content.getvalue()


def cells(text):
    return [
        [float(one) if one[:1].isdigit() else one for one in line.split(",")] for line in text.splitlines()
    ]


@pytest.mark.parametrize("file", FORMS)
@pytest.mark.parametrize(
    ("codec", "name", "guessed"),
    [
        ("utf-8", "Tug β", False), ("utf-8-sig", "Müller", False), ("utf-16", "曳船", False),
        ("utf-16-le", "Tug", False), ("utf-16-be", "Tug", False), ("utf-32", "Tug", False),
        ("cp1252", "Größe café – Sjø", True), ("cp1252", "Tug", True), ("cp932", "曳船の減速機", True),
        ("cp932", "Tug", True), ("cp932", "ﾀｸﾞﾎﾞｰﾄ", True), ("cp949", "예인선 감속기", True),
        ("cp1251", "Буксир", True),
    ],
)  # fmt: skip
def test_encodings(file, codec, name, guessed):
    design = design_from_bytes(file, FORMS[file].replace("NAME", name).replace("\n", "\r\n").encode(codec))
    assert (design.name, design.inputs) == (name, EXPECTED)
    assert any("code page" in warning for warning in design.warnings) == guessed


@pytest.mark.parametrize("table", [ROW, SHEET])
@pytest.mark.parametrize(
    "change",
    [
        lambda text: text.replace(",", "\t"),
        lambda text: text.replace(",", ";").replace(".5", ",5"),
        lambda text: "sep=;\n" + text.replace(",", ";"),
        lambda text: "Gears of hull 12, by the yard\n\n" + text.replace("\n", "\n\n,,\n"),
        lambda text: text.replace(",", " , ").replace("\n", "\r"),
        lambda text: text.upper(),
        lambda text: text.replace("beta", "Helix angle β").replace("12.5", "12°30'"),
        lambda text: text.replace("1250.5", '"1,250.5"'),
        lambda text: text.replace("kW", "MW").replace("1250.5", "1.2505"),
        lambda text: "".join(",".join(line.split(",")[::-1]) + "\n" for line in text.splitlines()),
        lambda text: text + "# checked, and signed\nEnd of list\n=====\n\x1a",
    ],
)
def test_tables_as_saved(table, change):
    design = read("a.csv", change(table))
    assert (design.inputs, design.warnings) == (EXPECTED, ())


@pytest.mark.parametrize(
    "text",
    [
        "P,beta,z1,z2,b\nMW,deg,-,-,cm\n1.2505,12.5,25,99,19\nTotal,12.5,25,99,19\n",
        ",,Pinion,,Wheel,\nP,beta,z,b,z,b\n1250.5,12.5,25,190,99,190\n",
        "P,1250.5,kW\nbeta,deg,12.5\npinion.z,25\nwheel.z,99\nb,19,cm,as drawn\n",
        "Item,Value,Unit\nP,1250.5,kW\nbeta,12.5,\nb,190,mm\nPinion\nz,25,\nWheel\nz,99,\n",
        "Power,1250.5,kW\n,Pinion,Wheel\nTeeth,25,99\nHelix angle,12.5 RH,12.5 LH\nWidth,19,19,cm\n",
    ],
)
def test_other_layouts(text):
    assert read("a.csv", text).inputs == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        YAML.replace("  ", "\t"),
        YAML.replace("  ", "\xa0\xa0").replace(": ", ":\xa0"),
        YAML.replace("  ", "\u3000").replace(": ", "："),
        YAML.replace(".5", ",5"),
        "P: {value: 1.2505, unit: MW}\nβ: 12.5\nz: [25, 99]\nb: 190\ngiven:\n",
    ],
)
def test_yaml_as_typed(text):
    assert read("a.yaml", text).inputs == read("a.yaml.txt", text).inputs == EXPECTED


@pytest.mark.parametrize(
    ("text", "power"),
    [
        ("P;beta\n1,250;12,5\n", 1.25),
        ("P;beta\n1.250;12,5\n", 1250),
        ('P,beta\n"1,250",12.5\n', 1250),
        ("P,beta\n1.250,12\n", 1.25),
    ],
)
def test_the_file_settles_its_decimal_mark(text, power):
    assert read("a.csv", text).inputs["P"] == power


@pytest.mark.parametrize(
    ("file", "text", "cause"),
    [
        ("a.csv", 'P,beta\n"1,250",12\n', "line 2: P is '1,250', which is ambiguous"),
        ("a.csv", "P;beta\n1.250;12\n", "ambiguous"),
        ("a.csv", "P;beta;m_n\n1,250;12,5;4.5\n", "ambiguous"),
        ("a.csv", 'beta,given.K_A,P\n12.5,"1,250",9\n', "ambiguous"),
        ("a.yaml", "beta: 12.5\nP: 1,250\n", "line 2: P is '1,250', which is ambiguous"),
        ("a.yaml", "pinion: {z: 25, x: 0,3}\n", "decimal comma"),
        (
            "a.yaml",
            "P: 5\n\npinion:\n  shot_pened: true\n",
            "line 4: 'pinion.shot_pened' is not a known key. Did",
        ),
        ("a.yaml", "pinion:\nz: 25\n", "pinion.z and wheel.z"),
        ("a.yaml", "", "is empty"),
        ("a.json", '{"P": 1, "P": 2}', "set twice"),
        ("a.json", '{\n"beta": 1,\n"P": NaN}', "line 3"),
        ("a.csv", "P,beta\n1250,12,5\n", "3 cells under 2 headings"),
        ("a.csv", "name,value\nP,9\nbeta,12,5\nm_n,4\n", "line 3: has more cells"),
        ("a.csv", "Item,Tug,Ferry\nP,900,1200\nbeta,12,15\nm_n,8,9\n", "several values"),
        ("a.csv", "P [kW],P [PS],beta\n1,2,3\n", "both give P"),
        ("a.csv", "P [bar],beta,m_n\n1,2,3\n", "'bar' is not a unit of P"),
        ("a.csv", 'name,P,beta\n"Tug,1,2\nFerry,3,4\n', "line 2: a quotation mark"),
        ("a.csv", "Diametral pitch,P,4\nHelix angle,beta,9\nModule,m_n,3\n", "names P"),
        ("a.csv", "P,beta\n1,2\n3,4\n", "more than one design"),
        ("a.csv", "apples,pears\n1,2\n", "holds no design"),
        ("a.xlsx", "P,beta\n1,2\n", "not an Excel workbook"),
        ("a.xls", "", "Save it as .xlsx"),
    ],
)
def test_refused(file, text, cause):
    assert cause in refusal(file, text)


def test_what_is_ignored_is_reported():
    design = read("a.csv", "P,beta,grde,K_A\n900,12,6,1.3\n")
    assert design.inputs == {"P": 900, "beta": 12}
    assert "Did you mean 'grade'?" in design.warnings[0]
    assert "given.K_A" in design.warnings[1]
    sheet = read("a.csv", "Name,Rating,Pinion,Wheel\nP,900,,\nz,,25,99\nb,,9,9\ngrde,,5,6\n")
    assert "Line 2: 900 is ignored" in sheet.warnings[0]
    assert "Did you mean 'grade'?" in sheet.warnings[1]


@pytest.mark.parametrize("table", [ROW, SHEET])
def test_excel_with_a_sheet_of_notes_first(table):
    design = design_from_bytes("a.xlsx", workbook([["Notes"], ["Checked"]], [["Title"], [], *cells(table)]))
    assert (design.name, design.inputs) == ("NAME", EXPECTED)


def test_a_merged_cell_serves_both_parts():
    rows = [["Name", "Pinion", "Wheel"], ["z", 25, 99], ["P", 1250.5], ["beta", 12.5], ["b"]]
    content = workbook(rows, finish=lambda sheet: sheet.merge_range("B5:C5", 190))
    assert design_from_bytes("a.xlsx", content).inputs == EXPECTED


@pytest.mark.parametrize(
    ("finish", "cause"),
    [
        (lambda sheet: sheet.write_formula("C2", "=1/0", None, "#DIV/0!"), "#DIV/0!"),
        (lambda sheet: sheet.write_formula("C2", "=25/2", None, ""), "never calculated"),
        (lambda sheet: sheet.write("C2", datetime.date(2025, 5, 12)), "date"),
    ],
)
def test_an_excel_cell_that_is_no_number_is_not_taken_as_empty(finish, cause):
    message = refusal("a.xlsx", workbook(cells(ROW), finish=finish))
    assert "cell C2: beta" in message
    assert cause in message


def test_a_bad_design_does_not_stop_a_fleet(tmp_path):
    (tmp_path / "a.csv").write_text("id,P,beta\n007,900,12\n008,-1,12\n\n009,800,n/a\n")
    (tmp_path / "b.yaml").write_text(
        "designs:\n  - &one {name: B, P: 700}\n  - {<<: *one, name: C}\n  - {P: x}\n"
    )
    (tmp_path / "c.json").write_text('[{"P": 600}]')
    (tmp_path / "d.json").write_text("{")
    (tmp_path / "~$lock.xlsx").write_text("")
    fleet = load_fleet(tmp_path)
    powers = {design.name: design.inputs["P"] for design in fleet.designs}
    assert powers == {"007": 900, "009": 800, "B": 700, "C": 700, "c 1": 600}
    assert [error.place for error in fleet.errors] == ["line 3", "line 4", "line 1"]


def test_a_code_page_that_shows_late_in_a_long_file():
    padding = ("#" + " " * 9999 + "\n") * 110
    fleet = fleet_from_bytes("a.csv", f"name,P,beta\nA,1,2\n{padding}曳船の減速機,3,4\n".encode("cp932"))
    assert [design.name for design in fleet.designs] == ["A", "曳船の減速機"]


def test_a_misspelt_example_is_suggested():
    with pytest.raises(InputError) as raised:
        load_design("tugg")
    assert "Did you mean 'tug'?" in str(raised.value)
