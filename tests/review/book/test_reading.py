"""Each kind of file, and books as bad input."""

import base64

import pytest

from rulekit.files.errors import InputError
from rulekit.review.book.readers.pdf import region_png
from rulekit.review.book.reading import read_book
from tests.review.book.invented_pdf import pdf

PNG = b"\x89PNG\r\n\x1a\n" + bytes(20)
WMF = b"\xd7\xcd\xc6\x9a" + bytes(20)
LINKS = """<Relationships><Relationship Id="in" Target="media/1.wmf"/>
<Relationship Id="out" Target="../outside.png" TargetMode="External"/></Relationships>"""


def text(words, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{words}</w:t></w:r>"


def maths(letters):
    return f"<m:r><m:t>{letters}</m:t></m:r>"


def z_beta(inside=""):
    cosine = f"<m:func><m:fName>{maths('cos')}</m:fName><m:e>{maths('β')}</m:e></m:func>"
    root = f"<m:rad><m:deg/><m:e><m:f><m:num>{maths('1')}</m:num><m:den>{cosine}</m:den></m:f></m:e></m:rad>"
    left = f"<m:sSub><m:e>{maths('Z')}</m:e><m:sub>{maths('β')}</m:sub></m:sSub>"
    return f"<w:p><m:oMathPara><m:oMath>{left}{maths('=')}{inside}{root}</m:oMath></m:oMathPara></w:p>"


def numbered(level, words):
    properties = f'<w:pPr><w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="1"/></w:numPr></w:pPr>'
    return f"<w:p>{properties}{text(words)}</w:p>"


def test_word_numbers_its_clauses_by_itself(word_file, result_of):
    levels = "".join(
        f'<w:lvl w:ilvl="{level}"><w:start w:val="{start}"/><w:lvlText w:val="{pattern}"/></w:lvl>'
        for level, (start, pattern) in enumerate([(4, "%1"), (3, "%1.%2"), (1, "%1.%2.%3")])
    )
    numbering = f"""<w:abstractNum w:abstractNumId="0">{levels}</w:abstractNum>
        <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>"""
    body = "".join(numbered(level, "Title") for level in (1, 2, 2, 1, 2)) + z_beta()
    file = word_file(body, numbering)
    assert [clause.number for clause in read_book([file]).clauses] == [
        "4.3",
        "4.3.1",
        "4.3.2",
        "4.4",
        "4.4.1",
    ]
    assert result_of("Z_beta", file).result == "agrees"


@pytest.mark.parametrize(
    ("inside", "expected"),
    [
        (f"<w:del>{maths('2')}</w:del>", "agrees"),
        (f"<w:ins>{maths('2')}</w:ins>", "differs"),
        (f"<m:nary><m:e>{maths('1')}</m:e></m:nary>", "by_eye"),
    ],
)
def test_word_equations_are_read_with_changes_accepted(word_file, result_of, inside, expected):
    assert (
        result_of("Z_beta", word_file(f"<w:p>{text('4.4.1 Stress')}</w:p>{z_beta(inside)}")).result
        == expected
    )


def test_a_formula_typed_across_the_cells_of_a_table_is_read(word_file, result_of):
    low = '<w:vertAlign w:val="subscript"/>'
    sigma = '<w:r><w:sym w:font="Symbol" w:char="F073"/></w:r>'
    cells = [
        text("S") + text("s", low),
        text("="),
        text("42 + 0,09 (") + sigma + text("u", low) + text(" – 400)"),
    ]
    row = "".join(f"<w:tc><w:p>{cell}</w:p></w:tc>" for cell in cells)
    file = word_file(f"<w:p>{text('4.7.3 Shafts')}</w:p><w:tbl><w:tr>{row}</w:tr></w:tbl>")
    assert result_of("S_s", file).result == "agrees"


def test_old_equations_are_pictures_and_linked_ones_stay_closed(word_file, result_of, book_file):
    book_file(PNG, "outside.png")
    objects = [f'<w:r><w:object><v:imagedata r:id="{name}"/></w:object></w:r>' for name in ("out", "in")]
    body = f"<w:p>{text('4.4.1 Stress')}{objects[0]}</w:p><w:p>{text('Zβ is')}{objects[1]}</w:p>"
    result = result_of(
        "Z_beta", word_file(body, **{"word/_rels/document.xml.rels": LINKS, "word/media/1.wmf": WMF})
    )
    assert result.result == "by_eye"
    assert [(picture.media_type, picture.content) for picture in result.pictures] == [
        ("image/wmf", WMF),
        ("", b""),
    ]


def test_mathml_is_read_as_shown_and_not_by_its_annotation(book_file, result_of):
    shown = "<msub><mi>Z</mi><mi>β</mi></msub><mo>=</mo><mspace/><msqrt><mi>cos</mi><mi>β</mi></msqrt>"
    hidden = r"<annotation>Z_\beta = \sqrt{1/\cos\beta}</annotation>"
    page = f"<h2>4.4.1 Stress</h2><math><semantics><mrow>{shown}</mrow>{hidden}</semantics></math>"
    assert result_of("Z_beta", book_file(page, "book.html")).book_formula == "sqrt(cos(beta))"


def test_only_pictures_within_the_books_folder_are_opened(tmp_path, book_file):
    (tmp_path / "book").mkdir()
    outside, _ = book_file(PNG, "outside.png"), book_file(PNG, "book/in side.png")
    book_file("secret", "book/notes.png")
    (tmp_path / "book" / "link.png").symlink_to(outside)
    closed = [
        "../outside.png",
        "%2e%2e/outside.png",
        outside,
        outside.as_uri(),
        "link.png",
        "notes.png",
        "",
        "a\0",
    ]
    names = ["in%20side.png", f"data:image/png;base64,{base64.b64encode(PNG).decode()}", *closed]
    page = book_file("<p>1.1.1 Pictures" + "".join(f'<img src="{name}">' for name in names), "book/book.html")
    assert [picture.content for picture in read_book([page]).clauses[0].pictures] == [PNG] * 2 + [b""] * len(
        closed
    )


def test_a_pdf_gives_the_part_of_the_page_and_never_agrees(book_file, result_of):
    file = book_file(
        pdf((350, "4.7.2 Scope"), (300, "4.7.3 Shafts"), (250, "Ss = 42"), (100, "4.7.4 More")), "a.pdf"
    )
    result = result_of("S_s", file)
    (region,) = result.regions
    assert (result.result, region.page) == ("by_eye", 1)
    assert (region.top, region.bottom) == pytest.approx((91, 291), abs=3)
    assert "does not show 0.09, 400" in result.reason
    assert region_png(region).startswith(PNG[:8])


def test_decimals_and_references_open_no_clause(book_file):
    lines = "4.1 Scope\n1.55 for some\n1.120\tSteel\n4.9.9 and others apply\n2. Note\n4.1.2\nText"
    assert [clause.number for clause in read_book([book_file(lines)]).clauses] == ["4.1", "4.1.2"]


@pytest.mark.parametrize("codec", ["utf-16", "utf-8-sig", "cp1252", "shift_jis"])
def test_text_in_any_encoding(book_file, result_of, codec):
    title = "歯車の軸の強さについて" if codec == "shift_jis" else "Größe der Wellen"
    content = f"4.7.3 {title}\r\n$S_s = 42 + 0,09 (\\sigma_u - 400)$\r\n".encode(codec)
    assert result_of("S_s", book_file(content, "book.txt")).result == "agrees"


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.doc", b"\xd0\xcf\x11\xe0" + bytes(600), "old Word file"),
        ("a.rtf", rb"{\rtf1}", "RTF"),
        ("a.docx", b"PK\3\4 cut short", "damaged"),
        ("a.pdf", b"%PDF-1.4 cut short", "damaged"),
        ("a.pdf", pdf(), "scan"),
        ("a.md", b"", "no text"),
        ("a.png", PNG, "not a plain text"),
        ("a.html", b"<div>" * 500 + b"x", "nesting"),
    ],
    ids=lambda value: value[:12] if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read_is_refused(book_file, command, name, content, message):
    status, printed = command("book", "lr", book_file(content, name))
    assert status == 2 and message in printed and name in printed


def test_word_files_with_entities_deep_nesting_or_a_bomb_are_refused(word_file, book_file):
    entity = f'<!DOCTYPE d [<!ENTITY e SYSTEM "{book_file("secret", "secret.txt").as_uri()}">]>'
    for message, make in {
        "damaged": lambda: word_file(f"<w:p>{text('&e;')}</w:p>", prolog=entity),
        "nesting": lambda: word_file("<w:sdt>" * 200 + "</w:sdt>" * 200),
        "expands": lambda: word_file("", padding=bytes(21_000_000)),
    }.items():
        with pytest.raises(InputError, match=message):
            read_book([make()])
