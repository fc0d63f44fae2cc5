from pathlib import Path

from rulekit.evaluate.value import Status
from rulekit.library.evidence import Evidence
from rulekit.report import glossary
from rulekit.report.document import Badge, Paragraph, Row, Section, Table
from rulekit.report.writers.content import plain


def test_every_status_and_evidence_label_has_a_meaning():
    assert all(glossary.meaning(word) for word in (*Status, *Evidence, "Stand-in", "not established"))
    assert glossary.meaning("pinion") == ""


def test_the_manual_prints_the_glossary():
    page = (Path(__file__).parents[2] / "docs" / "glossary.md").read_text(encoding="utf-8")
    rows = [line for line in page.splitlines() if line.startswith("| ")][1:]
    assert rows == [f"| {word} | {meaning} |" for word, meaning in glossary.terms().values()]


def test_a_term_is_explained_once_where_it_is_first_used():
    table = Table(["Verdict"], [Row([[Badge("refer"), Badge("indicative")]])])
    plain_words, first, again = glossary.explained(
        [Section("A", [Paragraph("It depends on the load.")]), Section("B", [table]), Section("C", [table])]
    )
    assert len(plain_words.blocks) == len(again.blocks) == 1
    note = plain(first.blocks[1].text)
    assert all(f"{word}: " in note for word in ("Refer", "Indicative", "Stand-in")) and "Depends" not in note
