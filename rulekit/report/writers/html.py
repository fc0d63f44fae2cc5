"""One self-contained HTML file, and fragments of one for the workbench."""

from base64 import b64encode
from functools import cache
from typing import Any

from markupsafe import Markup

from rulekit.library.evidence import Evidence
from rulekit.report import document as d
from rulekit.report.characters import clean, one_line
from rulekit.report.logo import picture_kind
from rulekit.report.options import Options
from rulekit.report.writers import content as c
from rulekit.report.writers.html_blocks import HTML, HtmlBlocks, element_id
from rulekit.report.writers.outline import anchored, contents
from rulekit.report.writers.templating import TEMPLATES, Templates, built_in


def render(document: d.Document, options: Options) -> bytes:
    blocks, anchors = anchored(c.all_blocks(document))
    texts = {
        key: clean(getattr(document, key)) for key in ("title", "subtitle", "author", "number", "footer")
    }
    templates = Templates(HTML, options.template, data=document.data, **texts)
    writer, unlinked = HtmlBlocks(templates, anchors), HtmlBlocks(templates, ())
    logo = (
        document.logo
        and f"data:image/{picture_kind(document.logo)};base64,{b64encode(document.logo).decode()}"
    )
    footer = " · ".join(filter(None, (one_line(document.number), one_line(document.footer))))
    return templates.page(
        footer_css=Markup(
            "".join(letter if letter.isalnum() else f"\\{ord(letter):06x}" for letter in footer)
        ),
        cover=document.cover,
        logo=logo,
        details=writer.blocks(c.title_blocks(document)),
        contents=[
            {
                "level": item.level,
                "id": element_id(item.anchor),
                "title": unlinked.text(item.title),
            }
            for item in contents(blocks)
        ],
        filters=_filters(blocks),
        body=writer.blocks(blocks),
        stylesheet=Markup(stylesheet()),
        script=Markup(script()),
    ).encode()


def fragment(content: d.Content) -> Markup:
    """Return HTML for an element of class `rk` on a page with `stylesheet()`. Keyed numbers are buttons."""
    writer = HtmlBlocks(Templates(HTML), None)
    match c.blocks_of(content):
        case [d.Paragraph(text)] if not _holds_block(content):
            return writer.text(text)
        case blocks:
            return writer.blocks(blocks)


def _holds_block(content: d.Content) -> bool:
    return isinstance(content, d.Block) or (
        isinstance(content, list | tuple) and any(map(_holds_block, content))
    )


@cache
def stylesheet() -> str:
    font = b64encode((TEMPLATES / "fonts" / "rulekit-math.otf").read_bytes()).decode()
    face = f'@font-face {{ font-family: "Rulekit Math"; src: url(data:font/otf;base64,{font}); }}\n'
    tones = "".join(
        f".rk .{tone} {{ --tone: #{ink}; --tint: #{tint}; }}\n"
        for tone, (ink, tint) in c.TONE_COLOURS.items()
    )
    return built_in("report.css") + tones + face


def script() -> str:
    """Return the script that works the filters of a page."""
    return built_in("report.js")


def _filters(blocks: list[d.Block]) -> dict[str, Any] | None:
    tags: list[d.Tags | None] = []
    for block in c.walk(blocks):
        if isinstance(block, d.Section):
            tags.append(block.tags)
        elif isinstance(block, d.Table):
            tags += [row.tags for row in block.rows if isinstance(row, d.Row)]
    found = [tag for tag in tags if tag]
    levels = {str(level) for tag in found for level in tag.evidence}
    if not found:
        return None
    return {
        "differences": any(tag.differs is not None for tag in found),
        "topics": list(dict.fromkeys(clean(tag.topic) for tag in found if tag.topic)),
        "evidence": [str(level) for level in Evidence if level in levels],
    }
