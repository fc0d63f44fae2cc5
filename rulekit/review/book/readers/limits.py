"""What a book may hold at most. docs/limits.md states these."""

from pathlib import Path

from rulekit.files.errors import InputError

MAX_FILES = 200
MAX_FILE_BYTES = 200_000_000  # of Word and PDF
MAX_UNPACKED_BYTES = 500_000_000
MAX_XML_BYTES = 100_000_000
MAX_PICTURE_BYTES = 20_000_000
MAX_ALL_PICTURES_BYTES = 500_000_000
MAX_PAGES = 3000
MAX_PASSAGES = 200_000
MAX_DEPTH = 120
MAX_COLUMNS = 100


def over_limit(file: Path, what: str) -> InputError:
    return InputError(f"is over the limit of {what}", file=file, fix="Save only the chapter that is needed")
