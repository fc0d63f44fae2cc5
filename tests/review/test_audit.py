"""The audit, against an invented text with the quirks of the real ones."""

import codecs
import hashlib
import json
import re

import pytest

from rulekit.library.catalogue import load_rules
from rulekit.library.manifest import SourceText
from rulekit.review.audit.auditing import audit_sources, own_entries
from rulekit.review.audit.numerals import printed_in
from rulekit.review.audit.pdf_copy import check_pdf
from rulekit.review.audit.texts import Copies
from tests.review.book.invented_pdf import pdf

TEXT = """\
1 Plating
1.1 Material factor
The quokka factor is 1,00 for mild steel, 0,78 for high tensile steel
and 0,72 for stainless steel, see Table 1.
1.2 Stress
$$\\sigma = 0.5 k p (s/t)^2 + 1\\,250 \\cdot 10^{-3} p$$
The stress is to stay below 80 per cent of 235 N/mm2.
1.3 Painting
Paint is to be applied twice.
Table 1
wear 0 2 factor 1,15 1,45
"""
CLAUSES = """
    - clause: "1.1"
      title: Material factor
      source: {lines: 3-4}
      defines: k
      cases:
        - {when: "steel == mild", value: "1.00"}
        - {when: "steel == high", value: "0.78"}
        - {when: "steel == stainless", value: "0.72"}
    - clause: "1.1"
      title: Side factor
      source: {lines: 11, table: Table 1}
      defines: k_side
      table: {by: wear, between: linear, rows: {0: 1.15, 2: 1.45}}
    - {clause: "1.2", title: Stress, defines: sigma,
       source: {lines: 6}, formula: "0.5*k*p*(span/t)^2 + 1250*10^-3*p"}
    - {clause: "1.2", title: Yielding, check: yielding, demand: sigma, source: {lines: 7}, limit: "0.8*235"}
    - {clause: "1.3", title: Painting, source: {lines: 9}, out_of_scope: No figure.}
"""
HASH = hashlib.sha256(TEXT.encode()).hexdigest()


@pytest.fixture
def sources(tmp_path):
    (tmp_path / "texts").mkdir()
    (tmp_path / "texts" / "any name.md").write_bytes(TEXT.encode())
    return tmp_path / "texts"


@pytest.fixture
def folder(rule_folder):
    def write(old="", new="", parts="{}"):
        assert old in CLAUSES
        manifest = f"text: {{file: plating.txt, sha256: {HASH}, parts: {parts}}}\nnotation: {{s: span}}"
        return rule_folder(CLAUSES.replace(old, new, 1), manifest=manifest)

    return write


def messages(sources, folder):
    (audit,) = audit_sources(sources, [folder])
    return [finding.message for finding in audit.findings]


def test_a_faithful_transcription_passes(sources, folder, command):
    status, printed = command("audit", folder(), "--sources", sources, "--json")
    (result,) = json.loads(printed)["results"]
    assert (status, result["status"], result["parts"]) == (0, "pass", {"clause": 3, "table": 1})
    assert (result["numbers_confirmed"], result["unconfirmed"]) == (14, [])


@pytest.mark.parametrize("number", ["1.00", "0.78", "0.72", "1.15", "1.45", "0.5", "1250", "0.8", "235"])
def test_every_slip_in_one_digit_of_a_coefficient_is_found(sources, folder, number):
    for digit in re.finditer(r"\d", number):
        for other in set("0123456789") - {digit.group()}:
            slip = number[: digit.start()] + other + number[digit.end() :]
            assert messages(sources, folder(number, slip)), slip


@pytest.mark.parametrize(("old", "new"), [("^2 + ", "^2 - "), ("k*p", "k/p"), ("span/t", "t/span")])
def test_a_slip_in_a_sign_operator_or_symbol_is_found(sources, folder, old, new):
    (audit,) = audit_sources(sources, [folder()])
    assert (audit.proved, audit.formulas) == (1, 5)
    (message,) = messages(sources, folder(old, new))
    assert message.startswith("Line 6 reads 0.5*k*p*(s/t)^2 + 1250*10^(-3)*p, which differs")


def test_a_slip_is_reported_with_its_place_and_without_the_text(sources, folder, command):
    status, printed = command("audit", folder("0.78", "0.79"), "--sources", sources, "--json")
    (finding,) = json.loads(printed)["findings"]
    assert (status, finding["clause"], finding["place"]) == (1, "1.1", "clauses.yaml:8")
    assert finding["message"] == "0.79 is not in lines 3-4. They print 0.78, which no formula uses."
    assert "quokka" not in printed


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("{lines: 6}", "{lines: 7}", "0.5 is not in lines 7"),
        ("{lines: 9}", "{lines: 9-12}", "not in the text, which has 11"),
        ("source: {lines: 6}, ", "", "cites no lines"),
        ("0.5*", "0.50*", "Write it as they do: 0.5"),
        ('"1.3"', '"1.4"', "Clause 1.3 is not accounted for"),
        (", table: Table 1", "", "Table 1 is not accounted for"),
        ("{lines: 6}", "{lines: 6, implied: 7}", "no formula here has it"),
        ('6}, formula: "0.5', '6, implied: 0.517}, formula: "0.517*0.5', "too many"),
        ('7}, limit: "0.8*235', '7, implied: 230}, limit: "0.8*230', "print 235"),
        ('"0.78"', '"0.87", evidence: corrected, reason: A slip.', "nor in the reason"),
        (
            '"0.78"',
            '"0.87", evidence: corrected, reason: Only 0.87 fits., readings: {as-printed: "0.68"}',
            "0.68 is not",
        ),
    ],
)
def test_a_claim_that_the_text_does_not_bear_out_is_found(sources, folder, old, new, words):
    assert any(words in message for message in messages(sources, folder(old, new)))


@pytest.mark.parametrize(
    ("old", "new", "unconfirmed"),
    [
        (
            '6}, formula: "',
            '6, implied: 4}, formula: "4*',
            [("4", "implied")],
        ),
        ('"0.78"', '"0.87", evidence: corrected, reason: Only 0.87 fits.', [("0.87", "corrected")]),
        ('"0.78"', '"0.9", evidence: reconstructed, reason: Lost.', []),
        ('"1.3"', '"1.4", also: "1.3"', []),
    ],
)
def test_what_is_declared_passes_and_is_listed(sources, folder, old, new, unconfirmed):
    (audit,) = audit_sources(sources, [folder(old, new)])
    assert (audit.findings, [(one.number, one.why) for one in audit.unconfirmed]) == ((), unconfirmed)


def test_a_heading_needs_its_lines_cited(sources, folder):
    parts = r"{heading: '^\d\.\d '}"
    assert messages(sources, folder(parts=parts)) == []
    (message,) = messages(sources, folder("{lines: 3-4}", "{citation: Elsewhere}", parts))
    assert "under this heading is not accounted for" in message


@pytest.mark.parametrize(
    "content", [TEXT.replace("\n", "\r\n").encode(), codecs.BOM_UTF8 + TEXT.encode(), TEXT.encode("utf-16")]
)
def test_a_copy_saved_on_windows_is_recognised(sources, folder, content):
    (sources / "any name.md").write_bytes(content)
    assert messages(sources, folder()) == []


def test_an_altered_copy_never_passes(sources, folder, command):
    (sources / "any name.md").write_text(TEXT.replace("0,78", "0,79"))
    status, printed = command("audit", folder(), "--sources", sources)
    assert (status, "holds no copy" in printed) == (2, True)
    (sources / "any name.md").rename(sources / "plating.txt")
    (message,) = messages(sources, folder())
    assert "not the copy that the rule files cite" in message


@pytest.mark.parametrize(
    ("parts", "words"), [("{clause: '('}", "not valid"), ("{table: Table}", "no number")]
)
def test_a_bad_pattern_is_bad_input(sources, folder, command, parts, words):
    status, printed = command("audit", folder(parts=parts), "--sources", sources)
    assert (status, words in printed, "ruleset.yaml" in printed) == (2, True, True)


def test_a_folder_without_any_bundled_text_is_bad_input(sources, command):
    assert command("audit", "--sources", sources)[0] == 2
    assert command("audit", "--sources", sources / "absent")[0] == 2


@pytest.mark.parametrize(
    ("line", "numbers"),
    [
        ("=0,32-0,0002∙σH", ["0.32", "0.0002"]),
        (r"$E = 206\,000\text{ N/mm}^2$, $z_{1,2}$ and z1", ["206000"]),
        ("23γ10−3 as in 4.3.5, Table 1.1 and ISO 6336-1:2019", ["23", "10", "3"]),
        ("steels0.45HB+180", ["0.45", "180"]),
        (r"(2) Gears with K = d² \quad (7)", ["2"]),
    ],
)
def test_only_quantities_count_as_printed_numbers(line, numbers):
    assert [numeral[0] for numeral in printed_in(line)] == numbers


@pytest.mark.parametrize(("spaced", "numbers"), [(True, ["0.0193"]), (False, ["2", "0", "0", "1", "9", "3"])])
def test_digits_set_apart_are_one_number_only_where_the_manifest_says_so(tmp_path, spaced, numbers):
    line = b"K _ {2} = 0. 0 1 9 3"
    (tmp_path / "scan.md").write_bytes(line)
    wanted = SourceText(file="scan.md", sha256=hashlib.sha256(line).hexdigest(), spaced_digits=spaced)
    assert [ways[0] for ways in printed_in(Copies(tmp_path).find(wanted).lines[0])] == numbers


def test_a_pdf_is_searched_for_the_clauses_and_numbers(folder, tmp_path):
    lines = ["1.1 Material", "1,00 0,78 0,72 1,15 1,45", "1.2 Stress", "0.5 1250 10 0.8 236", "1.4 Drying"]
    (tmp_path / "a.pdf").write_bytes(pdf(*((350 - 30 * at, line) for at, line in enumerate(lines))))
    *_, findings = check_pdf(own_entries(load_rules(folder())), tmp_path / "a.pdf")
    assert [finding.message for finding in findings] == [
        "235 is not in the text of this clause in a.pdf.",
        "a.pdf has no clause of this number.",
        "Clause 1.4 is not accounted for. Give it an entry.",
    ]
