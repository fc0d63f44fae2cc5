import io
import zipfile

import docx
import pytest
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from rulekit.report import document as d
from rulekit.report.output import Options, render
from rulekit.report.writers.word_file import elements
from tests.report.specimen import specimen

KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def attach(owner, kind, name):
    package = getattr(owner, "package", owner)
    part = Part(PackURI(f"/{name}"), "application/xml", b"<old>SECRET</old>", package)
    return owner.relate_to(part, f"{KINDS}/{kind}")


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    house = docx.Document()
    house.add_paragraph("SECRET")
    first = house.sections[0]
    first.left_margin = docx.shared.Twips(1701)
    first.header.paragraphs[0].text = "House header"
    first.header.paragraphs[0].add_run().add_picture(io.BytesIO(specimen().logo))
    first.first_page_header.paragraphs[0].text = "SECRET, as no first page shows it"
    first.footer.paragraphs[0].text = "SECRET of an earlier section"
    last = house.add_section()
    last.footer.is_linked_to_previous = False
    last._sectPr.extend(elements('<w:docGrid w:type="lines" w:linePitch="360"/>'))
    sheet = attach(last.footer.part, "package", "word/embeddings/costs.xml")
    last.footer.paragraphs[0]._p.extend(
        elements(
            '<w:del w:id="1" w:author="SECRET"><w:r><w:delText>SECRET</w:delText></w:r></w:del>'
            "<w:r><w:rPr><w:vanish/></w:rPr><w:t>SECRET</w:t></w:r>"
            f'<w:r><w:object><w:objectEmbed r:id="{sheet}"/></w:object></w:r>'
            '<w:fldSimple w:instr="DOCPROPERTY Form"><w:r><w:t>Form 7</w:t></w:r></w:fldSimple>'
        )
    )
    for kind in (
        "footnotes",
        "endnotes",
        "comments",
        "oleObject",
        "customXml",
        "glossaryDocument",
        "unforeseen",
    ):
        attach(house.part, kind, f"word/{kind}.xml")
    for kind in ("custom-properties", "extended-properties", "thumbnail"):
        attach(house.part.package, kind, f"docProps/{kind}.xml")
    house.part.relate_to("file:///SECRET.docx", f"{KINDS}/hyperlink", is_external=True)
    house.part._settings_part.relate_to("file:///SECRET.dotx", f"{KINDS}/attachedTemplate", is_external=True)
    house.settings.element.extend(elements('<w:docVars><w:docVar w:name="a" w:val="SECRET"/></w:docVars>'))
    for name in (
        "keywords",
        "category",
        "content_status",
        "version",
        "author",
        "comments",
        "last_modified_by",
    ):
        setattr(house.core_properties, name, "SECRET")
    house.save(path := tmp_path_factory.mktemp("house") / "house.docx")
    return io.BytesIO(render(d.Document("Report", [d.Paragraph("Body")]), "docx", Options(word_styles=path)))


def test_nothing_of_the_old_content_is_in_the_report(report):
    with zipfile.ZipFile(report) as archive:
        assert [name for name in archive.namelist() if b"SECRET" in archive.read(name)] == []
        assert not [name for name in archive.namelist() if "thumbnail" in name or "customXml" in name]


def test_the_margins_header_and_footer_are_kept_but_not_the_line_grid(report):
    (section,) = docx.Document(report).sections
    assert (section.left_margin.twips, section.header.paragraphs[0].text) == (1701, "House header")
    assert [link.reltype for link in section.header.part.rels.values()] == [f"{KINDS}/image"]
    assert section.footer._element.xpath(".//w:fldSimple[@w:fldLock]//w:t/text()") == ["Form 7"]
    assert not section.footer._element.xpath(".//@r:id") and not section._sectPr.xpath("w:docGrid")
