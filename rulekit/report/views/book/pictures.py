"""Pictures of a book, and parts of its PDF pages, as figures."""

import struct

from rulekit.report.charts import METAFILES, Image
from rulekit.report.document import Block, Figure, Paragraph
from rulekit.report.wording import Wording
from rulekit.review.book.model import Picture, Region

say = Wording("book")
_SHOWN = ("image/png", "image/jpeg", "image/gif")
_HALF_PAGE = 420  # pixels
_MAX_PIXELS, _WIDEST, _TALLEST = 25_000_000, 760, 900


def picture_blocks(picture: Picture, place: str, *, is_guess: bool = True) -> list[Block]:
    """Return a figure, or a line that says where to find a picture that cannot be shown."""
    if picture.media_type in METAFILES:
        drawing = Image(picture.content, picture.media_type, *_metafile_size(picture))
        return [Figure(drawing), Paragraph(say("word_only", place=place), small=True)]
    if picture.media_type in _SHOWN and (image := _image(picture.content, picture.media_type)):
        if is_guess:
            return [Figure(image), Paragraph(say("nearest_picture", place=place), small=True)]
        return [Figure(image, place)]
    return [Paragraph(say("picture_not_shown", problem=picture.problem, place=place), small=True)]


def is_wide(blocks: list[Block]) -> bool:
    """Tell whether a picture would be too small to read in half of the page's width."""
    charts = (block.chart for block in blocks if isinstance(block, Figure))
    return any(isinstance(chart, Image) and chart.width > _HALF_PAGE for chart in charts)


def _metafile_size(picture: Picture) -> tuple[float, float]:
    """Return the size in pixels that the header states, or else that of a usual formula."""
    content, width, height = picture.content.ljust(40, b"\0"), 0.0, 0.0
    if picture.media_type == "image/emf":
        left, top, right, bottom = struct.unpack_from("<4i", content, 24)  # in hundredths of a millimetre
        width, height = (right - left) / 20, (bottom - top) / 20
    elif content.startswith(b"\xd7\xcd"):
        left, top, right, bottom, per_inch = struct.unpack_from("<4hH", content, 6)
        width, height = (127 * span / max(per_inch, 1) for span in (right - left, bottom - top))
    return (width, height) if 5 <= width <= _WIDEST and 5 <= height <= _TALLEST else (300, 70)


def region_blocks(region: Region) -> list[Block]:
    from rulekit.review.book.readers.pdf import region_png

    place = say.plain("page", file=region.file.name, page=region.page)
    return picture_blocks(Picture(place, "image/png", region_png(region)), place, is_guess=False)


def _image(content: bytes, media_type: str) -> Image | None:
    from docx.image.image import Image as Header

    try:
        header = Header.from_blob(content)
        width, height = header.px_width, header.px_height
    except Exception:  # python-docx raises many kinds, a bare Exception among them
        return None
    if not 0 < width * height <= _MAX_PIXELS:
        return None
    scale = min(1, _WIDEST / width, _TALLEST / height)
    return Image(content, media_type, max(width * scale, 1), max(height * scale, 1))
