"""Sheets as gear makers write them: whose each value is, its sign, its label, and what is not read."""

import io
from pathlib import Path

import pytest
import xlsxwriter

import rulekit
from rulekit.design.loading import load_design
from rulekit.design.names import names_of
from rulekit.design.streaming import blocks, read_block
from rulekit.design.tables.opening import row_tables
from rulekit.files.errors import InputError
from rulekit.library.vocabulary import load_vocabulary
from tests.design.reading import design_from_bytes

SHEETS = Path(__file__).parent / "sheets"
VOCABULARY = load_vocabulary()
NAMES = names_of(VOCABULARY)
STEP_UP = "Item,Pinion,Wheel\nTeeth,30,72\nModule,6,\nHelix angle,12,\n"
PLAIN = "Item,Value,Unit\nPower,900,kW\nModule,6,mm\nHelix angle,12,°\n"


def read(text):
    return design_from_bytes("a.csv", text.encode())


def said(design):
    return " ".join(design.warnings)


def first_row_in_batch(path):
    (table,) = row_tables(path, VOCABULARY)
    rows, _ = read_block(table, next(blocks(table, path)))
    values = {key: numbers[0] for key, numbers in rows.numbers.items() if numbers[0] == numbers[0]}
    return values, " ".join([*table.warnings, *rows.warnings]), rows.errors


@pytest.mark.parametrize(
    ("file", "expected", "words"),
    [
        ("step-up", {"n_1": 1800}, "taken as the pinion's"),
        ("unknown-first-row", {"alpha_n": 17.5}, ""),
        ("trailing-minus", {"wheel.x": -0.35}, ""),
        ("report-labels", {"alpha_n": 17.5, "n_1": 1000, "wheel.HRC": 61}, ""),
        ("symbols-in-brackets", {"P": 3000, "wheel.grade": 6, "wheel.root_radius": 0.3}, "given.K_A"),
        ("german", {"P": 3000, "alpha_n": 22.5, "wheel.b": 180, "pinion.x": 0.35}, ""),
        ("japanese", {"n_1": 1000, "wheel.x": 0.28, "pinion.grade": None}, "not an ISO grade"),
        ("hardness-range", {"pinion.HRC": 58, "wheel.HRC": 58}, "lower end"),
        ("tip-relief", {"C_a": 20}, ""),
    ],
)  # fmt: skip
def test_sheet(file, expected, words):
    design = load_design(SHEETS / f"{file}.csv")
    assert {key: design.inputs.get(key) for key in expected} == expected
    assert words in said(design) if words else not design.warnings


def test_the_end_of_a_range_is_listed_as_assumed():
    (rating,) = rulekit.rate(SHEETS / "hardness-range.csv", "classnk")
    assert [note.kind for note in rating.notes if "lower end" in note.text] == ["assumed", "assumed"]


def test_the_step_up_gear_fails():
    (rating,) = rulekit.rate(SHEETS / "step-up.csv", "classnk")
    assert rating.values["F_t"].number == pytest.approx(86_487, rel=1e-3)  # 1500 kW at 17.344 m/s
    assert rating.status == "fail"


@pytest.mark.parametrize(
    "rows",
    [
        "P,1500,\nInput speed,,750",
        "P,1500,\nSpeed,,750",
        "P,1500,\n回転数,,750",
        "P,1500,\n出力回転数,1800,",
        "P,1500,\nAbtriebsdrehzahl [1/min],1800,",
        "P,1500,\n输入转速,,750",
        "P,1500,\nInput speed,,750\nOutput speed,1800,",
        "P,1500,\nInput speed,750,\nOutput speed,1800,",
        "P,1500,\nWheel speed,750,",
        "P,1500,\nn2,1800,",
        "P,1500,\nSpeed (rpm) [n1],,750",
        "P,1500,\nn1,1800,\nn2,750,",
        "P,1500,\nPinion speed,1800,\nOutput speed,750,",
        "Speed,1800,750\nOutput torque (Nm),7957.75,",
        "Speed,1800,\nInput torque (kNm),,19.0986",
        "Speed,1800,\nトルク,,19098.6",
    ],
)
def test_the_column_decides_whose_value_it_is(rows):
    inputs = read(STEP_UP + rows).inputs
    assert (inputs["n_1"], inputs["P"]) == pytest.approx((1800, 1500), rel=1e-5)


@pytest.mark.parametrize(
    "headings",
    ["Input,Output", "Gear 1,Gear 2", "入力,出力", "Driver,Driven", "Wheel (input),Pinion (output)"],
)
def test_of_columns_headed_by_side_the_smaller_gear_is_the_pinion(headings):
    inputs = read(f"Item,{headings}\nTeeth,72,30\nSpeed,750,\nWidth,80,90\n").inputs
    assert inputs == {"wheel.z": 72, "pinion.z": 30, "wheel.b": 80, "pinion.b": 90, "n_1": 1800}


@pytest.mark.parametrize(
    ("text", "expected", "words"),
    [
        (",Pinion,,Wheel\nP,z,Output speed,z\n9,30,1800,72", {"n_1": 1800}, ""),
        (",Pinion,Wheel,\nP,z,z,回転数\n9,30,72,750", {"n_1": 1800}, ""),
        ("Input speed,Output speed,z1,z2\n750,1800,30,72", {"n_1": 1800}, "wheel is taken as the input"),
        ("Output speed,z1,z2\n750,30,72", {"n_1": 1800}, "taken as the wheel's"),
        ("P,x1,x2\n9,0.35-,−0.2", {"pinion.x": -0.35, "wheel.x": -0.2}, ""),
        ("P,a\n9,314±0.03", {"a": 314}, "nominal"),
        ("P,beta\n9,-12", {"beta": 12}, "minus sign"),
        ("P,HRC\n9,58~62", {"wheel.HRC": 58}, "lower end"),
        ("P,m_n,Accuracy grade (DIN 3962)\n9,4,6", {"pinion.grade": None}, "not an ISO grade"),
        ("P,m_n,精度等級\n9,4,6", {"pinion.grade": 6}, "names no standard"),
        ("P,m_n,Tip relief (µm)\n9,4,20", {"C_a": 20}, ""),
        ("Oil temperature,60\nP,m_n\n9,4", {"P": 9}, "above the headings"),
        ("P,m_n,\n9,4,17.5", {"P": 9}, "Column C"),
        ("name,P,m_n\nA,9,4\nAverage,9,4", {"P": 9}, "Average"),
    ],
)
def test_a_row_is_read_alike_singly_and_in_batch(tmp_path, text, expected, words):
    (path := tmp_path / "a.csv").write_text(text + "\n", encoding="utf-8")
    design = load_design(path)
    for inputs, warnings in ((design.inputs, said(design)), first_row_in_batch(path)[:2]):
        assert {key: inputs.get(key) for key in expected} == expected
        assert words in warnings


@pytest.mark.parametrize(
    "typed",
    [
        "0.35-",
        "0,35−",
        "−0.35",
        "－０．３５",
        "‒0.35",
        "\xad0.35",
        "▲0.35",
        "△0.35",
        "ー0.35",
        "- 0.35",
        "(-0.35)",
        "-0.35 -",
    ],
)
def test_a_minus_sign_is_kept(typed):
    assert load_design({"pinion.x": typed}).inputs == {"pinion.x": -0.35}


@pytest.mark.parametrize(
    "typed", ["(0.35)", "0.35 -", "±0.35", "+/-0.35", "-0.35-", "--0.35", "0.35--", "0.3-0.4", "<0.35"]
)
def test_a_doubtful_sign_is_refused(tmp_path, typed):
    (path := tmp_path / "a.csv").write_text(f"P,x1\n9,{typed}\n9,0.1\n", encoding="utf-8")
    assert list(first_row_in_batch(path)[2]) == [0]
    with pytest.raises(InputError):
        load_design({"pinion.x": typed})


@pytest.mark.parametrize(
    ("key", "typed", "expected"),
    [
        ("pinion.HRC", "HRC 58–62", 58), ("pinion.HRC", "58 HRC - 62 HRC", 58), ("pinion.HRC", "60±2", 58),
        ("pinion.HRC", "58+4 HRC", 58), ("pinion.HRC", "HRC58～62", 58), ("pinion.HRC", "min. 58", 58),
        ("pinion.HB", "280 to 320 HBW", 280), ("pinion.HV", "650以上", 650), ("pinion.Rz_flank", "≤ 4 µm", 4),
        ("a", "(640)", 640), ("tip_relief", "있음", True), ("pinion.shot_peened", "否", False),
        ("pinion.treatment", "滲碳淬火", "carburised"), ("prime_mover", "Dieselmotor", "diesel"),
    ],
)  # fmt: skip
def test_value(key, typed, expected):
    assert load_design({key: typed}).inputs[key] == expected


@pytest.mark.parametrize(("vickers", "rockwell"), [(238, 20), (302, 30), (354, 36), (392, 40), (446, 45)])
def test_core_hardness_is_converted_as_in_astm_e140(vickers, rockwell):
    inputs = load_design({"pinion.core hardness": f"{vickers} HV"}).inputs
    assert inputs["pinion.core_HRC"] == pytest.approx(rockwell, abs=0.3)


@pytest.mark.parametrize(
    ("label", "key", "unit"),
    [
        ("Power [P] (PS)", "P", "PS"), ("Leistung P [kW]", "P", "kW"), ("モジュール (m)", "m_n", ""),
        ("Module (normal) [mm]", "m_n", "mm"),
        ("歯数z1", "pinion.z", ""), ("치직각 압력각 (도)", "alpha_n", "도"),
        ("法面壓力角【°】", "alpha_n", "°"), ("大齿轮齿宽", "wheel.b", ""),
        ("Zahnbreite Rad (mm) [b2]", "wheel.b", "mm"),
        ("Angle de pression (°) [αn]", "alpha_n", "°"), ("Power (kW) [Pnom]", "P", "kW"),
    ],
)  # fmt: skip
def test_label(label, key, unit):
    found = NAMES.field(label)
    assert (found.keys, found.unit) == ((key,), unit)


def test_every_listed_word_finds_its_input():
    for name, words in NAMES.spellings.names.items():
        meant = NAMES.spellings.paired.get(name, (name,))[0]
        for word in words:
            assert meant in [target.name for target in NAMES.field(word).named], word


@pytest.mark.parametrize(
    "row",
    ["Grade,DIN 6,", "Grade,AGMA Q11,", "Grade,Q10,", "JIS grade,2,", "Grade,6,DIN 3962", "정밀도,KS 2급,"],
)
def test_another_standard_s_grade_is_left_out(row):
    design = read(PLAIN + row)
    assert "pinion.grade" not in design.inputs
    assert "not an ISO grade" in said(design)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Oil temperature,60,°C\nPower,900,kW\nModule,6,mm\n", "Oil temperature"),
        (PLAIN + "Internal diameter,180,mm\nReduction ratio,3.96,\n", "Reduction ratio"),
        (PLAIN + "Pressure angle,20,°\nWorking pressure angle,21.3,°\n", "Working"),
        (PLAIN + "Module (transverse plane),6.13,mm\n", "transverse plane"),
        (STEP_UP + "Tip relief (µm),25,20\n", "lower end, 20"),
        (PLAIN + "Face width: 80\n", "a cell each"),
        ("Item,Pinion,Wheel,Idler\nTeeth,30,72,41\nWidth,80,80,85\n", "column D"),
        ("Item,Symbol,Value,Unit\nPower,P,900,kW\nSpeed,n,900,rpm\nModule,mn,6,mm\nMass,m,200,kg\n", "Mass"),
    ],
)
def test_what_does_not_concern_us_is_reported(text, words):
    assert words in said(read(text))


def test_a_number_sign_need_not_start_a_comment():
    design = read("#,Item,Pinion,Wheel\n#1,Width,80,70\n,# of teeth,30,72\n# Power,,9\n")
    assert design.inputs == {"pinion.b": 80, "wheel.b": 70, "pinion.z": 30, "wheel.z": 72}


@pytest.mark.parametrize(
    "text",
    [
        "Pressure angle of the cutter,17.5,°\nPower,900,kW\nModule,6,mm\n",
        PLAIN + "Presure angel,17.5,°\n",
        PLAIN + "工具圧力角,17.5,°\n",
        PLAIN + "Pressure angle: 17.5\n",
        "P,beta,Presure angle\n900,12,17.5\n",
        "Pressure angle,17.5\nP,beta\n900,12\n",
    ],
)
def test_an_unread_label_does_not_leave_an_input_to_its_default(text):
    with pytest.raises(InputError, match="looks like alpha_n.*assumed as 20"):
        read(text)


def test_excel_cells_are_read_as_shown_and_no_sheet_is_dropped_silently():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        rows = [
            ("gearcase_carbon", 0.0025, 10),
            ("x1", 0.35, "0.0%"),
            ("P", 1000, '0 "PS"'),
            ("m_n", 4, "0.0_%"),
        ]
        for row, (label, number, shown_as) in enumerate(rows):
            sheet.write(row, 0, label)
            sheet.write(row, 1, number, book.add_format({"num_format": shown_as}))
        book.add_worksheet("More").write_row(0, 0, ["Face width", 80])
        hidden = book.add_worksheet("Old")
        hidden.write_row(0, 0, ["P", 1])
        hidden.hide()
    design = design_from_bytes("a.xlsx", content.getvalue())
    assert design.inputs == pytest.approx(
        {"gearcase_carbon": 0.25, "pinion.x": 0.35, "P": 735.49875, "m_n": 4}
    )
    assert "'More' is not read" in said(design)
    assert "'Old' is hidden" in said(design)


@pytest.mark.parametrize(
    ("row", "key", "value"),
    [
        ("Number of teeth,24T,97T", "wheel.z", 97),
        ("Heat treatment,Nitrided,Case hardened & ground", "wheel.treatment", "carburised"),
        ("Shaft inner diameter,,80", "wheel.shaft_bore", 80),
        ("Shaft bore (mm),,80", "wheel.shaft_bore", 80),
    ],
)
def test_words_from_drawings(row, key, value):
    text = f"Item,Pinion,Wheel\nFace width,120,115\nShaft diameter,150,250\n{row}\n"
    assert design_from_bytes("a.csv", text.encode()).inputs[key] == value
