"""What the Design page shows under the verdicts."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from rulekit.approval.approval import Approval
from rulekit.approval.sweeps import Sweep, sweep_of
from rulekit.design.starter import written
from rulekit.files.errors import InputError
from rulekit.report.document import Block, Figure, Section
from rulekit.report.views.dossier.allowed_load import allowed_load
from rulekit.report.views.dossier.causes import causes
from rulekit.report.views.dossier.drawing import drawings
from rulekit.report.views.dossier.modes import mesh_table, power_flow
from rulekit.report.views.dossier.open_items import open_items
from rulekit.report.views.dossier.remedies import remedies
from rulekit.report.views.dossier.summary import margins
from rulekit.report.views.rating import factor_tables
from rulekit.report.views.rating_reported import reported_sections
from rulekit.report.writers.content import plain

TITLES = {
    "whole": "Overview",
    "margins": "Margins",
    "causes": "Causes",
    "remedies": "Limits and remedies",
    "factors": "Factors",
    "sketch": "Sketch",
    "sweep": "Sweep",
    "variants": "Variants",
    "open": "Left open",
}
OF_ONE_MEMBER = ("margins", "causes", "factors", "sketch", "sweep")
SWEEP_POINTS = 9
_SWEPT_SHARES = (0.7, 1.3)  # of the present value, unless the user gives the ends


def _leading_waterfall(approval: Approval) -> list[Block]:
    """Return the waterfall of the most utilised check, which the causes start with."""
    found = [
        Section([pair.title, ": ", plain(check.title).lower()], [block])
        for pair in causes(approval)
        for check in pair.blocks
        if isinstance(check, Section)
        for block in check.blocks
        if isinstance(block, Figure)
    ]
    return [*found[:1]]


BLOCKS: dict[str, Callable[[Approval], Sequence[Block]]] = {
    "whole": lambda approval: [
        *power_flow(approval.assembly),
        *mesh_table(approval.assembly, approval.verdicts),
    ],
    "margins": lambda approval: [*_leading_waterfall(approval), margins(approval)],
    "causes": causes,
    "remedies": lambda approval: [*remedies(approval), allowed_load(approval)],
    "factors": lambda approval: [
        *factor_tables(approval.ratings(0)),
        *reported_sections(approval.ratings(0)),
    ],
    "sketch": lambda approval: drawings(approval.assembly.members[0], approval.ratings(0)[0].evaluation),
    "open": lambda approval: [open_items(approval)],
}


def member_number(approval: Approval, asked: object) -> int:
    """Return the place of the member that is asked for, or else of the member that governs."""
    members = approval.assembly.members
    if str(asked) in map(str, range(len(members))):
        return int(str(asked))
    leading = approval.leading
    return next((at for at, member in enumerate(members) if leading and member is leading.place.member), 0)


def of_member(approval: Approval, place: int) -> Approval:
    members = approval.assembly.members
    if len(members) == 1:
        return approval
    assembly = replace(approval.assembly, members=(members[place],))
    return Approval(assembly, tuple(verdict.of_members([place]) for verdict in approval.verdicts))


def sweepable(approval: Approval) -> dict[str, str]:
    """Return the numbers that a design of one member states, with their titles."""
    (member,), vocabulary = approval.assembly.members, approval.rule_sets[0].vocabulary
    found: dict[str, str] = {}
    for name, quantity in vocabulary.inputs.items():
        keys = [
            key for key in vocabulary.full_names(name) if isinstance(member.design.inputs.get(key), float)
        ]
        unit = f" ({quantity.unit})" * bool(quantity.unit)
        found |= {name: f"{quantity.title}, both{unit}"} if keys[1:] and quantity.unit else {}
        found |= {key: ", ".join(filter(None, (quantity.title, member.part(key)))) + unit for key in keys}
    return found


def sweep_ends(approval: Approval, options: Mapping[str, str]) -> tuple[str, str, str]:
    """Return the input to vary and its two ends, as asked for or else around the present value."""
    offered, vocabulary = sweepable(approval), approval.rule_sets[0].vocabulary
    name = next((key for key in (options.get("vary"), vocabulary.load, *offered) if key in offered), None)
    if not name:
        raise InputError("there is no number to vary yet", fix="Fill in the form")
    key = vocabulary.full_names(name)[0] if name in vocabulary.inputs else name
    value = float(approval.assembly.designs[0].inputs[key])
    quantity = vocabulary.find(name)
    digits = ".0f" if quantity and quantity.kind == "integer" else ".2g"
    low, high = (written(float(f"{value * share:{digits}}")) for share in _SWEPT_SHARES) if value else "01"
    return name, options.get("low") or low, options.get("high") or high


def sweep(approval: Approval, options: Mapping[str, str]) -> Sweep:
    name, low, high = sweep_ends(approval, options)
    return sweep_of(approval.assembly, approval.rule_sets, [f"{name}={low}:{high}:{SWEEP_POINTS}"])
