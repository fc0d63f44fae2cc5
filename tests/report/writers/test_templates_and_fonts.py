import pytest
import typst

from rulekit.files.errors import InputError
from rulekit.report import document as d
from rulekit.report.output import Options, render, write
from rulekit.report.writers import pdf
from tests.guides import run_guide
from tests.report.specimen import specimen

REPORT = d.Document("A <b> title", [d.Paragraph("Body")], data={"format": 1})


def own(folder, name, text):
    (folder / name).write_text(text)
    return Options(template=folder / name)


def test_a_template_can_replace_one_part_of_the_page(tmp_path):
    text = '{% extends "report.html.j2" %}{% block header %}<h1>Yard: {{ title }}</h1>{% endblock %}'
    options = own(tmp_path, "yard.html.j2", text)
    page = render(REPORT, "html", options).decode()
    assert "<h1>Yard: A &lt;b&gt; title</h1>" in page and "<p>Body</p>" in page
    assert render(REPORT, "pdf", options) == render(REPORT, "pdf")


def test_a_folder_holds_a_template_for_each_format(tmp_path):
    own(
        tmp_path,
        "report.typ.j2",
        '{% extends "report.typ.j2" %}{% block style %}#set page(paper: "us-letter"){% endblock %}',
    )
    assert b"[0 0 612 792]" in render(REPORT, "pdf", Options(template=tmp_path))


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.html.j2", "\n{{ titel }}", "line 2: the template fails: 'titel' is undefined"),
        ("a.html.j2", "\n\n{% if %}", "line 3: the template fails"),
        ("a.html.j2", "{{ title.__class__.__mro__ }}", "unsafe"),
        ("a.html.j2", '{% include "kept.txt" %}', "can extend 'report.html.j2' only"),
        ("a.html.j2", "{% macro paragraph_block(block) %}\n{{ block.txt }}{% endmacro %}", "line 2: .*txt"),
        ("a.html.j2", "{% macro paragraph_block() %}{% endmacro %}", "the template fails"),
        ("a.html.j2", "{% macro tabel_block(block) %}{% endmacro %}", "Did you mean 'table_block'"),
        ("a.typ.j2", "#nonsense()", "unknown variable"),
        ("a.typ.j2", '#read("../kept.txt")', "Typst cannot set this template"),
        ("a.txt", "", "End the name with"),
    ],
)
def test_a_faulty_template_is_named_and_the_old_file_is_kept(name, text, message, tmp_path):
    (tmp_path / "kept.txt").write_text("kept")
    target = tmp_path / ("out.pdf" if ".typ" in name else "out.html")
    target.write_text("before")
    with pytest.raises(InputError, match=message) as caught:
        write(REPORT, target, own(tmp_path, name, text))
    assert caught.value.file.endswith(name) and target.read_text() == "before"


def test_a_pdf_has_bookmarks_and_its_charts_are_not_pictures():
    content = render(specimen(), "pdf")
    assert b"/Outlines" in content
    assert content.replace(b" ", b"").count(b"/Subtype/Image") == 1  # the logo


def test_without_a_font_for_a_name_the_pdf_says_which_to_install(monkeypatch):
    fonts = typst.Fonts
    monkeypatch.setattr(typst, "Fonts", lambda include_system_fonts: fonts(include_system_fonts=False))
    with pytest.raises(InputError, match="Install the font Noto Sans CJK"):
        render(d.Document("第一減速機", []), "pdf")


KINDS = [
    "heading",
    "paragraph",
    "bullets",
    "callout",
    "facts",
    "equation",
    "cases",
    "table",
    "panels",
    "figure",
]


@pytest.mark.parametrize(("suffix", "kinds"), [("html", [*KINDS, "section"]), ("typ", KINDS)])
def test_each_kind_of_block_can_be_overridden_alone(suffix, kinds, tmp_path):
    def source(options):
        return render(report, "html", options).decode() if suffix == "html" else pdf._source(report, options)

    report = specimen()
    usual = source(Options())
    for kind in kinds:
        macro = f"{{% macro {kind}_block(block) %}}«{{{{ built_in.{kind}_block(block) }}}}»{{% endmacro %}}"
        page = source(own(tmp_path, f"a.{suffix}.j2", f'{{% extends "report.{suffix}.j2" %}}{macro}'))
        marks = ("«", "»") if suffix == "html" else ("{«", "»}")
        assert marks[0] in page and page.replace(marks[0], "").replace(marks[1], "") == usual


def test_text_stays_text_in_a_users_macro(tmp_path):
    report = d.Document('<i> "#panic()', [d.Paragraph('<b> "); panic() //')])
    macro = "{% set gap = 2 %}{% macro paragraph_block(block) %}"
    macro += "pad(x: {{ gap }}pt, {{ title }} + {{ block.text }}){% endmacro %}"
    page = render(report, "html", own(tmp_path, "a.html.j2", '{% extends "report.html.j2" %}' + macro))
    assert b"pad(x: 2pt, &lt;i&gt; &#34;#panic() + &lt;b&gt;" in page
    options = own(tmp_path, "a.typ.j2", '{% extends "report.typ.j2" %}' + macro)
    assert render(report, "pdf", options) != render(report, "pdf")


def test_the_manuals_macros_work(tmp_path):
    run_guide("docs/documents.md", tmp_path)
    assert '<div style="border: 1px solid"><div class="table' in (tmp_path / "boxed.html").read_text("utf-8")
    report = d.Document("Report", [d.Callout("Body", "Title")])
    assert render(report, "pdf", Options(template=tmp_path / "boxed.typ.j2")) != render(report, "pdf")
