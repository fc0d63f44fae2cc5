"""Pictures that a book holds or that lie in its folder. Nothing is fetched."""

import base64
import binascii
import os
import re
from pathlib import Path
from urllib.parse import unquote

from rulekit.files.errors import InputError
from rulekit.files.text import read_bytes
from rulekit.review.book.model import Picture
from rulekit.review.book.readers.limits import MAX_ALL_PICTURES_BYTES, MAX_PICTURE_BYTES, over_limit

_KINDS = {
    "image/png": rb"\x89PNG",
    "image/jpeg": rb"\xff\xd8\xff",
    "image/gif": rb"GIF8",
    "image/bmp": rb"BM.{4}\0\0\0\0",
    "image/tiff": rb"II\*\0|MM\0\*",
    "image/webp": rb"RIFF.{4}WEBP",
    "image/wmf": rb"\xd7\xcd\xc6\x9a|[\x01\x02]\0\x09\0",
    "image/emf": rb"\x01\0\0\0.{36} EMF",
    "image/svg+xml": rb"(?:\xef\xbb\xbf)?\s*<.{0,1000}?(?<=<)svg\b",
}


def picture_of(name: str, content: bytes) -> Picture:
    for media_type, start in _KINDS.items():
        if re.match(start, content[:2000], re.DOTALL):
            return Picture(name, media_type, content)
    return Picture(name, problem="The file is not a picture of a known kind.")


class LinkedPictures:
    """The pictures that an HTML or Markdown file names."""

    def __init__(self, book_file: Path) -> None:
        self._book_file = book_file
        self._folder = Path(os.path.realpath(book_file.parent))
        self._read: dict[Path, Picture] = {}
        self._bytes = 0

    def __getitem__(self, address: str) -> Picture:
        if address.startswith("data:"):
            try:
                return picture_of("embedded picture", base64.b64decode(unquote(address.partition(",")[2])))
            except (binascii.Error, ValueError):
                return Picture("embedded picture", problem="The picture is damaged.")
        name = unquote(address.partition("?")[0]).replace("\\", "/")[:500]
        outside = Picture(name, problem="The picture is outside the book's folder, and was not opened.")
        # Settled from the text first: on Windows even looking at //host/x opens a connection.
        if re.search(r"^/|[:\0]", name) or ".." in name.split("/"):
            return outside
        path = Path(os.path.realpath(self._folder / name))
        if not path.is_relative_to(self._folder):
            return outside
        if path not in self._read:
            self._read[path] = self._opened(name, path)
        return self._read[path]

    def _opened(self, name: str, path: Path) -> Picture:
        if not os.path.isfile(path):
            return Picture(name, problem="The picture is not in the book's folder.")
        try:
            content = read_bytes(path, MAX_PICTURE_BYTES)
        except InputError as error:
            return Picture(name, problem=f"The picture {error.problem}.")
        self._bytes += len(content)
        if self._bytes > MAX_ALL_PICTURES_BYTES:
            raise over_limit(self._book_file, f"{MAX_ALL_PICTURES_BYTES // 1_000_000} MB of pictures")
        return picture_of(name, content)
