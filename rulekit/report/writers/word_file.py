"""The Word file that a report is written into: its styles, lists and pictures."""

import io
from pathlib import Path
from typing import Any

import docx
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.shape import CT_Inline
from docx.shared import Mm
from lxml import etree

from rulekit.report.writers.templating import built_in
from rulekit.report.writers.word_style_file import empty_out, open_style_file


def elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm', 'r', 'wp', 'a', 'pic')}>{xml}</w:body>"))


class WordFile:
    def __init__(self, style_file: Path | None) -> None:
        self.document: Any = open_style_file(style_file) if style_file else _blank()
        page = self.document.element.body.get_or_add_sectPr()
        if None in (page.page_width, page.page_height, page.left_margin, page.right_margin):
            _set_a4(self.document.sections[-1])
        self.style_ids = self._complete_styles()
        self._count = 0
        self.bullets = self.new_list(numbered=False)

    def next_id(self) -> int:
        self._count += 1
        return 1000 + self._count

    def _complete_styles(self) -> dict[str, str]:
        """Adds the built-in styles that the file lacks, matched by name: ids vary with Word's language."""
        styles = self.document.styles.element
        present = {(style.name_val or "").lower(): style.styleId for style in styles.style_lst}
        ids = {}
        for style in _built_in_styles().style_lst:
            own_id, name = style.styleId, style.name_val.lower()
            ids[own_id] = present.get(name) or own_id + "1" * (own_id in present.values())
            if name not in present:
                style.styleId = ids[own_id]
                style.attrib.pop(qn("w:default"), None)
                for reference in style.xpath("w:basedOn | w:next"):
                    reference.set(qn("w:val"), ids[reference.get(qn("w:val"))])
                styles.append(style)
        return ids

    def new_list(self, numbered: bool) -> int:
        part = self.document.part
        if not any(link.reltype == RELATIONSHIP_TYPE.NUMBERING for link in part.rels.values()):
            part.relate_to(docx.Document().part.numbering_part, RELATIONSHIP_TYPE.NUMBERING)
        numbering = part.numbering_part.element
        number = 1 + max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0)
        form, mark = ("decimal", "%1.") if numbered else ("bullet", "•")
        (definition,) = elements(
            f'<w:abstractNum w:abstractNumId="{number}"><w:lvl w:ilvl="0"><w:start w:val="1"/>'
            f'<w:numFmt w:val="{form}"/><w:lvlText w:val="{mark}"/>'
            '<w:pPr><w:ind w:left="340" w:hanging="340"/></w:pPr></w:lvl></w:abstractNum>'
        )
        numbering.insert(len(numbering.xpath("w:numPicBullet | w:abstractNum")), definition)
        return int(numbering.add_num(number).numId)

    def picture(self, content: bytes, width_mm: float, description: str) -> str:
        """Return a run that shows the picture."""
        inline = self.document.part.new_pic_inline(io.BytesIO(content), Mm(width_mm), None)
        return self._run(inline, description)

    def metafile(
        self, content: bytes, media_type: str, size_mm: tuple[float, float], description: str
    ) -> str:
        """Return a run that shows a WMF or EMF drawing, which python-docx cannot add by itself."""
        kind = media_type.removeprefix("image/")
        name = PackURI(f"/word/media/drawing{self.next_id()}.{kind}")
        part = Part(name, f"image/x-{kind}", content, self.document.part.package)
        link = self.document.part.relate_to(part, RELATIONSHIP_TYPE.IMAGE)
        width, height = map(Mm, size_mm)
        return self._run(CT_Inline.new_pic_inline(0, link, name.filename, width, height), description)

    def _run(self, inline: Any, description: str) -> str:
        number = str(self.next_id())
        inline.docPr.attrib.update({"id": number, "name": f"Picture {number}", "descr": description})
        return f"<w:r><w:drawing>{etree.tostring(inline, encoding='unicode')}</w:drawing></w:r>"


def _built_in_styles() -> Any:
    return parse_xml(built_in("word_styles.xml"))


def _blank() -> Any:
    document: Any = docx.Document()
    empty_out(document)
    document.styles.element[:] = list(_built_in_styles())
    document.part.numbering_part.element[:] = []
    for setting in document.settings.element.xpath("w:compat/*[@w:name='compatibilityMode']"):
        setting.set(qn("w:val"), "15")
    _set_a4(document.sections[0])
    return document


def _set_a4(section: Any) -> None:
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm(18)
    section.top_margin = section.bottom_margin = Mm(20)
    section.header_distance = section.footer_distance = Mm(10)
