"""The one view model from which every format is written. A `str` is always plain text, never markup."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, TypeAlias

from rulekit.formula.tree import Node

if TYPE_CHECKING:
    from rulekit.evaluate.rating import Rating
    from rulekit.report.charts import Chart

Tone = Literal["neutral", "good", "bad", "caution", "info"]


@dataclass(frozen=True)
class Strong:
    text: "Text"


@dataclass(frozen=True)
class Muted:
    """Secondary text, such as the clause number beside a figure."""

    text: "Text"


@dataclass(frozen=True)
class Code:
    """Something to type or to check letter by letter: a key, a command, a fingerprint."""

    text: str


@dataclass(frozen=True)
class Sym:
    """A symbol by its name: `sigma_Hlim` is set as σ with a subscript."""

    name: str


@dataclass(frozen=True)
class Math:
    """A formula or condition within a line. Each sub-term equal to one of `marked` is highlighted."""

    tree: Node
    marked: Collection[Node] = ()


@dataclass(frozen=True)
class Num:
    """A number that stays a number in a spreadsheet.

    `text` is its digits as shown (four significant figures if empty). The workbench opens the
    derivation that `key` names when the number is clicked.
    """

    value: float
    text: str = ""
    unit: str = ""
    key: str = ""


@dataclass(frozen=True)
class Badge:
    """A status, evidence level or verdict. The usual words bring their own tone."""

    text: str
    tone: Tone | None = None
    hint: str = ""  # shown on hovering


@dataclass(frozen=True)
class Link:
    text: "Text"
    anchor: str


@dataclass(frozen=True)
class Inserted:
    """New in a redline: a tracked insertion in Word."""

    text: "Text"


@dataclass(frozen=True)
class Deleted:
    text: "Text"


Inline: TypeAlias = str | Strong | Muted | Code | Sym | Math | Num | Badge | Link | Inserted | Deleted
Text: TypeAlias = Inline | Sequence["Text"]  # joined with nothing between; "\n" starts a new line
Change = Literal["inserted", "deleted"]


@dataclass(frozen=True)
class Tags:
    """What the filters of a page see. What has no tags follows the section around it."""

    topic: str = ""
    evidence: Collection[str] = ()
    differs: bool | None = None


@dataclass(frozen=True)
class Paragraph:
    text: Text
    small: bool = False


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]
    numbered: bool = False


@dataclass(frozen=True)
class Callout:
    content: "Content"
    title: str = ""
    tone: Tone = "info"


@dataclass(frozen=True)
class Facts:
    """Labels and their values, as a plain two-column list."""

    rows: Sequence[tuple[Text, Text]]


@dataclass(frozen=True)
class Equation:
    """`lhs = tree = steps… = result`, then its condition. Any part may be left out."""

    lhs: str | Node | None  # a str is the name of a symbol
    tree: Node | None
    steps: Sequence[Node] = ()
    result: Num | None = None
    condition: Node | None = None
    marked: Collection[Node] = ()
    change: Change | None = None


@dataclass(frozen=True)
class Case:
    """A value (a formula, or words such as a referral) and when it holds (a condition, or words)."""

    value: Node | Text
    when: Node | Text | None = None
    note: Text = ""
    marked: Collection[Node] = ()
    highlight: bool = False
    change: Change | None = None


@dataclass(frozen=True)
class Cases:
    lhs: str | Node | None
    cases: Sequence[Case]


@dataclass(frozen=True)
class Cell:
    content: "Content"
    highlight: bool = False  # a divergence
    span: int = 1
    shade: str = ""  # a background as RRGGBB, which only repeats what the content says


@dataclass(frozen=True)
class Row:
    cells: Sequence["Cell | Content"]
    anchor: str = ""
    tags: Tags | None = None
    change: Change | None = None


@dataclass(frozen=True)
class Group:
    """A heading across a table, over the rows that follow it."""

    title: Text


@dataclass(frozen=True)
class Column:
    header: Text
    weight: float | None = None  # share of the width; from the content unless every column has one
    align: Literal["left", "right", "centre"] = "left"


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column | str]
    rows: Sequence[Row | Group]
    caption: Text = ""
    wide: bool = False  # on landscape pages
    name: str = ""  # of its sheet in a workbook; tables with one name and the same columns share a sheet


@dataclass(frozen=True)
class Panel:
    title: Text
    content: "Content"
    highlight: bool = False


@dataclass(frozen=True)
class SideBySide:
    """One column a panel, four at most to a row."""

    panels: Sequence[Panel]


@dataclass(frozen=True)
class Figure:
    chart: "Chart"
    caption: Text = ""


@dataclass(frozen=True)
class Section:
    """Its level is its depth among the sections around it."""

    title: Text
    blocks: Sequence["Block"]
    anchor: str = ""
    tags: Tags | None = None
    new_page: bool = False
    wide: bool = False  # on landscape pages
    in_terminal: bool = True  # False for detail that only a file should carry


Block: TypeAlias = (
    Paragraph | Bullets | Callout | Facts | Equation | Cases | Table | SideBySide | Figure | Section
)
Content: TypeAlias = Inline | Block | Sequence["Content"]  # inlines next to each other form one paragraph


@dataclass(frozen=True)
class Document:
    title: str
    blocks: Sequence[Block]
    subtitle: str = ""
    author: str = ""
    number: str = ""
    logo: bytes | None = None  # PNG or JPEG: see `rulekit.report.logo.read_logo`
    details: Sequence[tuple[Text, Text]] = ()  # under the title; an empty value is a line to fill in
    cover: bool = False  # title and details on a page of their own
    footer: str = ""  # one short line on every page
    disclaimer: str = ""  # at the end
    provenance: Sequence[tuple[Text, Text]] = ()  # at the end, and a sheet of the workbook
    data: Mapping[str, object] = field(default_factory=dict)  # the JSON form, complete
    live: Sequence["Rating"] = ()  # a workbook has a sheet of working formulas for each
    contents_before: str | None = ""  # the section, by anchor, that any contents list leads; None for no list
    signatures: Table | None = None  # under the details, but not in a terminal or a workbook
