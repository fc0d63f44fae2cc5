"""Pictures of a book, and parts of its PDF pages, as figures."""

from rulekit.report.charts import Image
from rulekit.report.document import Block, Figure, Paragraph
from rulekit.report.wording import Wording
from rulekit.review.book.model import Picture, Region

say = Wording("book")
_SHOWN = ("image/png", "image/jpeg", "image/gif")
_MAX_PIXELS, _WIDEST, _TALLEST = 25_000_000, 760, 900


def picture_blocks(picture: Picture, place: str, caption: str = "nearest_picture") -> list[Block]:
    """Return a figure, or a line that says where to find a picture that cannot be shown."""
    if picture.media_type in _SHOWN and (image := _image(picture.content, picture.media_type)):
        return [Figure(image), Paragraph(say(caption, place=place), small=True)]
    return [Paragraph(say("picture_not_shown", problem=picture.problem, place=place), small=True)]


def region_blocks(region: Region) -> list[Block]:
    from rulekit.review.book.readers.pdf import region_png

    place = say.plain("page", file=region.file.name, page=region.page)
    return picture_blocks(Picture(place, "image/png", region_png(region)), place, "place")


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
