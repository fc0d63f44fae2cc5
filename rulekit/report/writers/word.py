"""Word: real styles, a contents field, editable equations and tracked changes."""

import copy
import io
from typing import Any

from docx.enum.section import WD_ORIENT
from docx.oxml.ns import qn
from docx.section import Section

from rulekit.report import document as d
from rulekit.report.characters import one_line
from rulekit.report.logo import logo_size
from rulekit.report.options import Options
from rulekit.report.writers import content as c
from rulekit.report.writers.office_package import without_dates
from rulekit.report.writers.outline import Heading, anchored, contents, page_runs
from rulekit.report.writers.word_blocks import WordBlocks
from rulekit.report.writers.word_file import WordFile, elements
from rulekit.report.writers.word_text import BlockPlace, WordText, field, field_mark, field_start

_LONGEST_PROPERTY = 255
_AFTER_UPDATE_FIELDS = (
    "w:hdrShapeDefaults | w:footnotePr | w:endnotePr | w:compat | w:docVars | w:rsids | m:mathPr"
    " | w:themeFontLang | w:clrSchemeMapping | w:decimalSymbol | w:listSeparator"
)


def render(document: d.Document, options: Options) -> bytes:
    file = WordFile(options.word_styles)
    blocks, anchors = anchored(c.all_blocks(document))
    text = WordText(file, anchors, document.author)
    writer = WordBlocks(text)
    _header_and_footer(document, text)
    body = file.document.element.body
    upright = copy.deepcopy(body.sectPr)
    headings = [] if document.contents_before is None else contents(blocks)
    listed = {document.contents_before: _contents(headings, text, document.cover)}
    pages = [(False, _title(document, writer, _room(upright)) + listed.get("", ""))]
    for wide, items in page_runs(blocks):
        place = BlockPlace(_room(_page(upright, wide)))
        leading = (listed.get(item.anchor, "") if isinstance(item, Heading) else "" for item in items)
        xml = "".join(lead + writer.block(item, place) for lead, item in zip(leading, items, strict=True))
        shares_first_page = len(pages) == 1 and not wide and not document.cover
        pages.append((wide, pages.pop()[1] + xml if shares_first_page else xml))
    body[:] = []
    for number, (wide, xml) in enumerate(pages):
        body.extend(elements(xml))
        page = _page(upright, wide)
        if number:
            page.titlePg_val = False
        if number + 1 == len(pages):
            body.append(page)
        else:
            (ending,) = elements(text.paragraph("", "TableGap"))
            ending.pPr.append(page)
            body.append(ending)
    if headings:
        _update_fields_on_opening(file.document.settings.element)
    _describe(file.document.core_properties, document)
    stream = io.BytesIO()
    file.document.save(stream)
    return without_dates(stream.getvalue())


def _page(upright: Any, wide: bool) -> Any:
    page = copy.deepcopy(upright)
    page.start_type = None
    if wide:
        page.page_width, page.page_height = sorted((page.page_width, page.page_height), reverse=True)
        page.orientation = WD_ORIENT.LANDSCAPE
    return page


def _room(page: Any) -> float:
    return float(page.page_width.twips - page.left_margin.twips - page.right_margin.twips)


def _title(document: d.Document, writer: WordBlocks, room: float) -> str:
    text, parts = writer.text, []
    if document.logo:
        picture = text.file.picture(document.logo, logo_size(document.logo)[0], "Logo")
        parts.append(text.line(picture, BlockPlace(room, align="right")))
    parts.append(
        writer.paragraph(
            document.title, BlockPlace(room, "Title"), '<w:spacing w:before="2400"/>' * document.cover
        )
    )
    parts += [writer.paragraph(document.subtitle, BlockPlace(room, "Subtitle"))] if document.subtitle else []
    return "".join(parts) + writer.blocks(c.title_blocks(document), BlockPlace(room))


def _contents(headings: list[Heading], text: WordText, new_page: bool) -> str:
    """Return the contents list.

    Only Word knows where its pages break, so the entries are links until it fills in the numbers.
    """
    if not headings:
        return ""
    entries = [text.linked(heading.anchor, text.runs(heading.title)) for heading in headings]
    entries[0] = field_start(f'TOC \\o "1-{max(heading.level for heading in headings)}" \\h \\z') + entries[0]
    entries[-1] += field_mark("end")
    listed = "".join(
        text.paragraph(entry, f"TOC{heading.level}") for entry, heading in zip(entries, headings, strict=True)
    )
    title = text.paragraph(text.runs("Contents"), "TOCHeading", "<w:pageBreakBefore/>" * new_page)
    kind = '<w:docPartObj><w:docPartGallery w:val="Table of Contents"/><w:docPartUnique/></w:docPartObj>'
    return f"<w:sdt><w:sdtPr>{kind}</w:sdtPr><w:sdtContent>{title}{listed}</w:sdtContent></w:sdt>"


def _update_fields_on_opening(settings: Any) -> None:
    if settings.find(qn("w:updateFields")) is None:
        later = settings.xpath(_AFTER_UPDATE_FIELDS)
        settings.insert(
            settings.index(later[0]) if later else len(settings), *elements('<w:updateFields w:val="true"/>')
        )


def _header_and_footer(document: d.Document, text: WordText) -> None:
    """Write the header and footer.

    A style file's own header and footer are kept. The document's footer line follows the latter.
    """
    section: Section = text.file.document.sections[-1]
    heading = " · ".join(filter(None, (one_line(document.title), one_line(document.number))))
    first_page = text.runs("1")
    numbering = (
        text.runs("Page ") + field("PAGE", first_page) + text.runs(" of ") + field("NUMPAGES", first_page)
    )
    header, footer = section.header._element, section.footer._element
    is_empty = "not(.//w:t | .//w:drawing | .//w:pict | .//w:instrText | .//w:fldSimple)"
    if header.xpath(is_empty):
        header[:] = elements(text.paragraph(text.runs(heading), "Header"))
    if footer.xpath(is_empty):
        footer[:] = []
    if document.footer:
        footer.extend(elements(text.paragraph(text.runs(document.footer), "Footer")))
    if not footer.xpath(".//w:instrText[contains(., 'PAGE')] | .//w:fldSimple[contains(@w:instr, 'PAGE')]"):
        footer.extend(elements(text.paragraph(numbering, "Footer", '<w:jc w:val="right"/>')))


def _describe(properties: Any, document: d.Document) -> None:
    values = {
        "title": document.title,
        "subject": document.subtitle,
        "author": document.author,
        "identifier": document.number,
    }
    for name, value in (values | {"comments": "", "last_modified_by": ""}).items():
        setattr(properties, name, one_line(value)[:_LONGEST_PROPERTY])
