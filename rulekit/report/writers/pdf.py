"""PDF, typeset offline by Typst from a Jinja template."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

import typst

from rulekit.files.errors import InputError
from rulekit.formula.typst_math import typst_string
from rulekit.report import document as d
from rulekit.report.characters import missing_font
from rulekit.report.logo import logo_size, picture_kind
from rulekit.report.options import Options
from rulekit.report.writers import content as c
from rulekit.report.writers.outline import Heading, anchored, contents, page_runs
from rulekit.report.writers.templating import Templates, own_template
from rulekit.report.writers.typst_blocks import LANDSCAPE_ROOM, TYPST, UPRIGHT_ROOM, TypstBlocks, TypstSource

_BUILT_IN_FONT = "Libertinus Serif"
# The first of these that is installed is preferred; Typst tries every other font after them.
_EAST_ASIAN_FONTS = (
    "Noto Serif CJK JP", "Noto Sans CJK JP", "Yu Mincho", "MS Mincho", "Hiragino Mincho ProN",
    "Malgun Gothic",
)  # fmt: skip


def render(document: d.Document, options: Options) -> bytes:
    own = own_template(TYPST.page, options.template)
    source = _source(document, options)
    fonts = _fonts_for(source, with_system_fonts=own is not None)
    # Typst can read nothing outside this folder.
    with tempfile.TemporaryDirectory() as folder:
        if document.logo:
            Path(folder, f"logo.{picture_kind(document.logo)}").write_bytes(document.logo)
        main = Path(folder, "report.typ")
        main.write_bytes(source.encode())
        try:
            content: bytes = typst.compile(str(main), root=folder, font_paths=fonts, format="pdf")
        except typst.TypstError as error:
            if own:
                raise InputError(
                    f"Typst cannot set this template: {error.message}", file=own, fix="Correct it"
                ) from None
            if document.logo and "image" in error.message:
                raise InputError("the logo is damaged", fix="Save it again as PNG or JPEG") from None
            raise
    return content


def _source(document: d.Document, options: Options) -> str:
    blocks, anchors = anchored(c.all_blocks(document))
    texts = {key: getattr(document, key) for key in ("title", "subtitle", "author", "number", "footer")}
    templates = Templates(TYPST, options.template, data=document.data, **texts)
    writer = TypstBlocks(
        templates, anchors, ", ".join(f"'{name}'" for name in (_BUILT_IN_FONT, *_EAST_ASIAN_FONTS))
    )
    body, is_turned = [], False
    depth = max((heading.level for heading in contents(blocks)), default=0)
    for wide, items in page_runs(blocks):
        if wide != is_turned:
            body.append(f"#set page(flipped: {str(wide).lower()})")
        is_turned = wide
        for item in items:
            if depth and isinstance(item, Heading) and item.anchor == document.contents_before:
                body.append(f'#outline(title: "Contents", depth: {depth}, indent: 1.2em)')
            body.append("#" + writer.block(item, LANDSCAPE_ROOM if wide else UPRIGHT_ROOM))
    return templates.page(
        cover=document.cover,
        logo=document.logo and f"logo.{picture_kind(document.logo)}",
        logo_width=logo_size(document.logo)[0] if document.logo else 0,
        details=writer.blocks(c.title_blocks(document), UPRIGHT_ROOM),
        contents_depth=depth if document.contents_before == "" else 0,
        body=TypstSource("\n".join(body)),
        fonts=(_BUILT_IN_FONT, *_EAST_ASIAN_FONTS),
        tones=c.TONE_COLOURS,
    )


def _fonts_for(source: str, with_system_fonts: bool) -> typst.Fonts:
    """Return Typst's own fonts where they suffice, so that the file is the same on every machine."""
    unusual = sorted({letter for letter in source if not letter.isascii()})
    for use_system in (True,) if with_system_fonts else (False, True):
        fonts = typst.Fonts(include_system_fonts=use_system)
        if _can_set(fonts, unusual):
            return fonts
    letter = next((letter for letter in unusual if not _can_set(fonts, [letter])), unusual[0])
    raise missing_font(letter)


def _can_set(fonts: typst.Fonts, letters: Sequence[str]) -> bool:
    """Tell whether the fonts have all these characters.

    Typst draws a box for a missing character without a word, except in PDF/A, where it refuses.
    """
    probe = f"#{typst_string(' '.join(letters))}".encode()
    try:
        typst.compile(probe, font_paths=fonts, format="pdf", pdf_standards=["a-2b"], timestamp=0)
    except typst.TypstError as error:
        return "could not be displayed" not in error.message
    return True
