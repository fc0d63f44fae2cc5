"""Dates that may be known only to the month or the year."""

import calendar
import datetime
import re
from typing import Annotated

from pydantic import AfterValidator

_DATE = re.compile(r"([0-9]{4})(?:-([0-9]{2})(?:-([0-9]{2}))?)?")
Period = tuple[datetime.date, datetime.date]


def period(text: str) -> Period:
    """Return the first and last day of a year, a month or a day."""
    found = _DATE.fullmatch(text)
    try:
        year, month, day = (None if part is None else int(part) for part in found.groups())  # type: ignore[union-attr]
        assert year is not None
        first = datetime.date(year, 1 if month is None else month, 1 if day is None else day)
    except (AttributeError, ValueError):
        raise ValueError(f"'{text}' is not a date. Write it as 2025-09-30, 2025-09 or 2025") from None
    return first, datetime.date(year, month or 12, day or calendar.monthrange(year, month or 12)[1])


def date_in_words(text: str) -> str:
    year, *rest = text.split("-")
    return " ".join(
        [*(str(int(day)) for day in rest[1:]), *(calendar.month_name[int(m)] for m in rest[:1]), year]
    )


Date = Annotated[str, AfterValidator(lambda text: period(text) and text)]
