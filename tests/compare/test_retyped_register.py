import xlsxwriter

from rulekit.compare.decisions import READ, Decision, Register


def test_headings_and_a_status_may_be_retyped(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "register.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, [heading.upper() for heading in READ])
        sheet.write_row(1, 0, ["ｉｎｔｅｎｄｅｄ.", "Panel", "", "", "a/b/value/S_H", "abc"])
    decisions = Register.read(tmp_path / "register.xlsx").decisions
    assert decisions == {"a/b/value/S_H": Decision("intended", "Panel", stamp="abc")}
