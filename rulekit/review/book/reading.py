"""Opens the files of a book, and divides them into clauses by their numbers."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from rulekit.files.errors import InputError
from rulekit.files.text import decode, read_bytes, sniff_encoding, within_limit
from rulekit.review.book.model import Book, BookClause, Passage
from rulekit.review.book.readers import limits
from rulekit.review.book.readers.html import html_passages
from rulekit.review.book.readers.markdown import markdown_passages
from rulekit.review.book.readers.pdf import pdf_passages
from rulekit.review.book.readers.pictures import LinkedPictures
from rulekit.review.book.readers.word import word_passages

_NUMBER = re.compile(
    r"(?:Annex |§ ?)?(?P<number>[A-Z]{0,3}[0-9]{1,4}(?:\.(?:0|[1-9][0-9]?))*)"
    r"(?P<dot>\.?)\*?(?:\s+|$)(?P<rest>.{0,3})"
)
_WEB_PAGE = re.compile(r"\s*(?:<\?xml[^<>]*>\s*)?<(?:!doctype html|html)", re.IGNORECASE)
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "is an old Word file (.doc), or is protected by a password",
    b"{\\rtf": "is an RTF file",
    b"MIME-Version": "is a web archive",
}


def read_book(files: Sequence[str | Path]) -> Book:
    """Read Word, HTML, Markdown, text and PDF files as one book."""
    paths = tuple(dict.fromkeys(map(Path, files)))
    if len(paths) > limits.MAX_FILES:
        problem = f"the book is over the limit of {limits.MAX_FILES} files"
        raise InputError(problem, fix="Name only the chapters that are needed")
    clauses: list[BookClause] = []
    warnings: list[str] = []
    for path in paths:
        passages = _passages(path, warnings)
        if len(passages) > limits.MAX_PASSAGES:
            raise limits.over_limit(path, f"{limits.MAX_PASSAGES:,} paragraphs or lines")
        if not passages:
            fix = "If it is a scan, have its text recognised (OCR), or use the checklist for a paper book"
            raise InputError("holds no text", file=path, fix=fix)
        found = list(clauses_of(passages))
        if not any(clause.number for clause in found):
            warnings.append(f"{path.name}: No clause numbers were found.")
        clauses += found
    return Book(paths, tuple(clauses), tuple(warnings))


def _passages(path: Path, warnings: list[str]) -> list[Passage]:
    content = read_bytes(path, limits.MAX_FILE_BYTES)
    for start, problem in _OTHER_FORMATS.items():
        if content.startswith(start):
            raise InputError(
                problem, file=path, fix="Open it in Word, and save it as .docx without a password"
            )
    if content.startswith(b"%PDF") or path.suffix.lower() == ".pdf":
        return pdf_passages(content, path)
    if content.startswith(b"PK\3\4") or path.suffix.lower() in (".docx", ".docm"):
        return word_passages(content, path)
    if guess := sniff_encoding(within_limit(content, path), path).guess:
        warnings.append(f"{path.name}: {guess}")
    text = decode(content, path)
    is_page = path.suffix.lower() in (".html", ".htm", ".xhtml") or _WEB_PAGE.match(text[:2000])
    return (html_passages if is_page else markdown_passages)(text, path, LinkedPictures(path))


def clauses_of(passages: Sequence[Passage]) -> Iterator[BookClause]:
    number = ""
    gathered: list[Passage] = []
    for passage in passages:
        if opened := _number_of(passage, number):
            if gathered:
                yield BookClause(number, tuple(gathered))
            number, gathered = opened, []
        gathered.append(replace(passage, place=replace(passage.place, clause=number)))
    yield BookClause(number, tuple(gathered))


def _number_of(passage: Passage, current: str) -> str:
    """Return the number of the clause that a passage opens, if it opens one."""
    found = _NUMBER.match(passage.text.lstrip()[:60])
    if not found:
        return ""
    number, rest = found["number"], found["rest"]
    is_titled = rest[:2].isalpha() and not rest[0].islower() and (len(rest) < 2 or not rest[1].isupper())
    if "." not in number:  # within a clause such as 4.5.2, a single number is that of a paragraph
        opens = (
            number.isdigit() and "." not in current and (passage.is_heading or (found["dot"] and is_titled))
        )
    elif number.count(".") == 1:  # a decimal looks the same
        opens = passage.is_heading or (is_titled and (len(passage.cells) == 1 or number[0] == current[:1]))
    else:  # a line may begin with a reference to another clause
        opens = passage.is_heading or not (rest[:1].islower() and rest[:2].isalpha() and rest.isascii())
    return number if opens else ""
