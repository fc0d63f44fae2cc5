"""An assembly as a whole: each mesh against each rule set, and the flow of power in each mode."""

from collections.abc import Sequence

from rulekit.approval.naming import check_title
from rulekit.approval.verdicts import Verdict
from rulekit.design.members import Assembly, Mode, ShaftLoad
from rulekit.evaluate.value import Status
from rulekit.report.charts import Arrow, Graph, GraphNode
from rulekit.report.document import (
    Badge,
    Block,
    Cell,
    Column,
    Figure,
    Muted,
    Num,
    Row,
    Section,
    Strong,
    Table,
    Text,
)
from rulekit.report.prose import capital, joined
from rulekit.report.views import common
from rulekit.report.views.dossier.figures import load_of, say, verdict_figures, with_unit
from rulekit.report.views.many_columns import MOST_SIDE_BY_SIDE


def mesh_table(assembly: Assembly, verdicts: Sequence[Verdict]) -> list[Section]:
    """Return the table of meshes against rule sets; nothing for a plain design."""
    if not assembly.members[0].label:
        return []
    rule_sets = [verdict.rule_set for verdict in verdicts]
    load, has_modes = load_of(rule_sets), any(member.mode for member in assembly.members)
    rows = []
    for place, member in enumerate(assembly.members):
        value = member.design.inputs.get(rule_sets[0].vocabulary.load)
        drive: Text = ["\n", Muted(say("driven_by", drive=member.drive))] if member.drive else ""
        names: list[Text] = [member.mesh, *[member.mode] * has_modes]
        cells = (_mesh_cell(verdict, place) for verdict in verdicts)
        rows.append(Row([*names[:-1], [names[-1], drive], _figure(float(value)) if value else "", *cells]))
    for unrated in assembly.unrated:
        why: Text = [Badge("not rated", "caution"), f" {capital(unrated.reason)}."]
        rows.append(Row([unrated.mesh, Cell(why, span=has_modes + 1 + len(verdicts))]))
    columns = [
        *(Column(heading, 0.8) for heading in say.labels("mesh_labels")[: 1 + has_modes]),
        Column(with_unit(load.title, load.unit), 0.55, "right"),
        *(Column(rule_set.title, 1.4) for rule_set in rule_sets),
    ]
    caption = say("meshes_caption", modes=has_modes)
    table = Table(columns, rows, caption, wide=len(verdicts) > MOST_SIDE_BY_SIDE, name="Meshes")
    return [Section(say("meshes"), [table])]


def _mesh_cell(verdict: Verdict, place: int) -> Cell:
    member, rating = verdict.members[place]
    check, leading = rating.leading, verdict.leading
    lines: list[Text] = [verdict_figures(check, rating.status, rating.indicative)]
    if check:
        lines.append(Muted(f"{capital(check_title(verdict.rule_set, member, check.name))}, {check.clause}"))
    if leading and leading.rating is rating:
        lines.append(Strong(say.labels("mesh_labels")[2]))
    return Cell(joined(lines), highlight=rating.status == Status.FAIL)


def power_flow(assembly: Assembly, brief: bool = False) -> list[Section]:
    """Return the modes, their diagrams and the shaft torques; nothing for a plain design."""
    modes = assembly.modes
    if not modes:
        return []
    figures = [
        Figure(flow_chart(assembly, mode), say("flow_caption", mode=mode.name, first=mode is modes[0]))
        for mode in (() if brief else modes)
    ]
    blocks: list[Block] = [_mode_table(modes)] if modes[0].name else []
    return [Section(say("power_flow"), [*blocks, *figures, _shaft_table(modes)])]


def _figure(value: float, unit: str = "") -> Num:
    return Num(value, common.plain_digits(value, 4), unit)


def _mode_table(modes: Sequence[Mode]) -> Table:
    def ends(mode: Mode, role: str) -> Text:
        return joined(
            [f"{shaft.name}: ", _figure(shaft.power, "kW"), " at ", _speed(shaft)]
            for shaft in mode.shafts
            if shaft.role == role
        )

    def cells(mode: Mode) -> list[Text]:
        is_astern = mode.direction != "ahead" and mode.direction not in mode.name
        return [
            joined([Strong(mode.name), Muted(mode.direction) if is_astern else ""]),
            _figure(mode.hours) if mode.hours else Muted("–"),
            ends(mode, "input"),
            ends(mode, "output"),
            joined(path.name for path in mode.paths if path.kind == "clutch") or Muted("none"),
        ]

    name, hours, inputs, outputs, engaged = say.labels("mode_columns")
    columns = [Column(name, 1), Column(hours, 0.6, "right"), Column(inputs, 2.5), Column(outputs, 2.4)]
    columns += [Column(engaged, 1.2)] * any(path.kind.endswith("clutch") for path in modes[0].paths)
    return Table(columns, [Row(cells(mode)[: len(columns)]) for mode in modes], name="Modes")


def _speed(shaft: ShaftLoad) -> str:
    if shaft.speed is None:
        return "free"
    return f"{common.plain_digits(abs(shaft.speed), 4)} rpm" + ", reversed" * (shaft.speed < 0)


def _shaft_table(modes: Sequence[Mode]) -> Table:
    rows = []
    for place in range(len(modes[0].shafts)):
        mode = max(modes, key=lambda mode: mode.shafts[place].torque)
        shaft = mode.shafts[place]
        if shaft.torque:
            rows.append(
                Row([shaft.name, _figure(shaft.torque / 1000), _speed(shaft), *filter(None, [mode.name])])
            )
    name, torque, speed, in_mode = say.labels("shaft_columns")
    columns: list[Column | str] = [
        name,
        Column(torque, align="right"),
        speed,
        *[in_mode] * bool(modes[0].name),
    ]
    return Table(columns, rows, say("shafts_caption"), name="Shafts")


def flow_chart(assembly: Assembly, mode: Mode) -> Graph:
    """Return the diagram of one mode. Every mode of an assembly has the same layout."""
    nodes = {shaft.name: _node(shaft) for shaft in mode.shafts}
    arrows: dict[tuple[str, str], Arrow] = {}
    for place, path in enumerate(mode.paths):
        is_forward = sum(own.paths[place].power for own in assembly.modes) >= 0
        ends = (path.start, path.end) if is_forward else (path.end, path.start)
        power = path.power if is_forward else -path.power
        nodes |= {end: GraphNode(end, end) for end in ends if end not in nodes}
        states = {
            "open clutch": "open",
            "bevel": "bevel, not rated",
            "worm": "worm, not rated",
            "other": "not rated",
        }
        words = (f"{common.plain_digits(abs(power), 4)} kW" if power else "", states.get(path.kind))
        arrow = Arrow(path.name, ", ".join(filter(None, words)), (power > 0) - (power < 0))
        if ends[::-1] in arrows:
            ends, arrow = ends[::-1], Arrow(arrow.label, arrow.detail, -arrow.direction)
        if ends not in arrows or power:  # of two paths side by side, only one can pass power
            arrows[ends] = arrow
    return Graph(list(nodes.values()), list(arrows), arrows)


def _node(shaft: ShaftLoad) -> GraphNode:
    load = f"{common.plain_digits(shaft.torque / 1000, 3)} kN·m" if shaft.torque else ""
    if shaft.role:
        load = f"{common.plain_digits(shaft.power, 4)} kW {'in' if shaft.role == 'input' else 'out'}"
    detail = ("\n" if (shaft.speed or 0) < 0 else ", ").join(filter(None, (_speed(shaft), load)))
    return GraphNode(shaft.name, shaft.name, detail, bool(shaft.role), dashed=not shaft.speed)
