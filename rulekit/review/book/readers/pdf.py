"""Reads the words of a PDF with their places, and draws parts of its pages. Its formulas are not read."""

import struct
import threading
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import pairwise
from pathlib import Path
from typing import Any

from rulekit.files.errors import InputError
from rulekit.files.text import read_bytes
from rulekit.review.book.model import BookPlace, Passage, Region, Text
from rulekit.review.book.readers import limits
from rulekit.review.book.readers.equations import from_symbol_font

_MARGIN = 10  # points above and below a region
_SPACE = 0.15  # of the height of a line
_MAX_PIXELS = 2400  # along one side
_MAX_CHARACTERS = 20_000_000
_ONE_AT_A_TIME = threading.Lock()  # PDFium is not safe in threads


@contextmanager
def _opened(content: bytes, file: Path) -> Iterator[Any]:
    import pypdfium2

    try:
        with _ONE_AT_A_TIME, closing(pypdfium2.PdfDocument(content)) as document:
            yield document
    except pypdfium2.PdfiumError:
        problem = "is damaged or protected by a password"
        raise InputError(problem, file=file, fix="Save it again, without a password") from None


def pdf_passages(content: bytes, file: Path) -> list[Passage]:
    passages: list[Passage] = []
    characters = 0
    with _opened(content, file) as document:
        if len(document) > limits.MAX_PAGES:
            raise limits.over_limit(file, f"{limits.MAX_PAGES:,} pages")
        for index in range(len(document)):
            with closing(document[index]) as page, closing(page.get_textpage()) as words:
                characters += words.count_chars()
                if characters > _MAX_CHARACTERS:
                    raise limits.over_limit(file, f"{_MAX_CHARACTERS:,} characters")
                passages += _lines(page, words, BookPlace(file, "page", index + 1))
    return passages


def _lines(page: Any, words: Any, place: BookPlace) -> list[Passage]:
    """Return the lines of a page from the top down, each reaching to the next to cover drawings."""
    from pypdfium2.raw import FPDFText_GetUnicode

    codes = (FPDFText_GetUnicode(words.raw, index) for index in range(words.count_chars()))
    text = "".join(chr(code) if 0 < code < 0x110000 else " " for code in codes)
    _, foot, _, head = page.get_bbox()
    found, start = [], 0
    for line in text.split("\n"):
        boxes = [words.get_rect(index) for index in range(words.count_rects(start, len(line)))]
        start, line = start + len(line) + 1, _as_placed(words, start, line)
        if boxes and line.strip():
            whole = line.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            ends = head - max(box[3] for box in boxes), head - min(box[1] for box in boxes)
            found.append((*ends, from_symbol_font(whole).strip()))
    found.sort(key=lambda line: line[0])
    limits_below = [*(top for top, _, _ in found[1:]), head - foot]
    if page.get_rotation():  # the places are those of the page before it is turned
        found = [(0, max(page.get_size()), line) for _, _, line in found]
    return [
        Passage(((Text(line),),), place, region=Region(place.file, place.number, top, max(bottom, below)))
        for (top, bottom, line), below in zip(found, limits_below, strict=False)
    ]


def _as_placed(words: Any, start: int, line: str) -> str:
    """Put a line with digits in order from left to right, as equations are drawn in any order."""
    if not any(map(str.isdigit, line)):
        return line
    boxes = ((words.get_charbox(start + at, loose=True), letter) for at, letter in enumerate(line))
    placed = sorted((box, letter) for box, letter in boxes if not letter.isspace())
    text = placed[0][1]
    for (before, earlier), ((left, bottom, _, top), letter) in pairwise(placed):
        is_raised = (
            letter.isdigit() and earlier.isdigit() and abs(bottom - before[1]) > _SPACE * (top - bottom)
        )
        text += " " * (is_raised or left - before[2] > _SPACE * (top - bottom)) + letter
    return text


def region_png(region: Region, scale: float = 2.0) -> bytes:
    """Return a picture of a part of a page, at `scale` pixels to the point."""
    with _opened(read_bytes(region.file, limits.MAX_FILE_BYTES), region.file) as document:
        page = document[region.page - 1]
        width, height = page.get_size()
        scale = min(scale, _MAX_PIXELS / max(width, height, 1))
        bitmap = page.render(scale=scale, grayscale=True, may_draw_forms=False)
        pixels = bitmap.to_numpy().reshape(bitmap.height, bitmap.width, -1)[:, :, 0]
        first = min(max(int((region.top - _MARGIN) * scale), 0), len(pixels) - 1)
        rows = [b"\0" + row.tobytes() for row in pixels[first : max(int(region.bottom * scale), first) + 1]]
    header = struct.pack(">IIBBBBB", len(rows[0]) - 1, len(rows), 8, 0, 0, 0, 0)
    chunks = (b"IHDR" + header, b"IDAT" + zlib.compress(b"".join(rows)), b"IEND")
    framed = (
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)
