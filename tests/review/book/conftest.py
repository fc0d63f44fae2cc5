"""Invented books."""

import zipfile

import pytest

from rulekit.library.catalogue import load_rules
from rulekit.review.book.checking import Checker
from rulekit.review.book.reading import read_book

NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:v="urn:v"'
)


@pytest.fixture
def book_file(tmp_path):
    def write(content, name="book.md"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return write


@pytest.fixture
def word_file(tmp_path):
    def write(body, numbering="", prolog="", **members):
        with zipfile.ZipFile(tmp_path / "book.docx", "w", zipfile.ZIP_DEFLATED) as archive:
            document = f"{prolog}<w:document {NAMESPACES}><w:body>{body}</w:body></w:document>"
            archive.writestr("word/document.xml", document)
            archive.writestr("word/numbering.xml", f"<w:numbering {NAMESPACES}>{numbering}</w:numbering>")
            for name, content in members.items():
                archive.writestr(name, content)
        return tmp_path / "book.docx"

    return write


@pytest.fixture
def result_of(book_file):
    """Gives the result for one quantity, from a book's text or its file."""

    def check(quantity, book, rules="lr"):
        rule_set = load_rules(rules)
        file = book_file(book) if isinstance(book, str) else book
        return Checker(rule_set, read_book([file])).result(rule_set.definitions[quantity])

    return check
