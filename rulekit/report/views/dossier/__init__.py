"""The dossier of one design under several rule sets."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from rulekit.approval.approval import Approval
from rulekit.approval.detail import members_in_detail
from rulekit.approval.sweeps import Sweep
from rulekit.design.members import Member
from rulekit.evaluate.rating import Rating
from rulekit.report.document import Block, Code, Document, Paragraph, Section, Text
from rulekit.report.prose import listed
from rulekit.report.views import common
from rulekit.report.views.calculation import calculation_table, substitute_sections
from rulekit.report.views.dossier.allowed_load import allowed_load
from rulekit.report.views.dossier.causes import causes
from rulekit.report.views.dossier.data import approval_data, sweep_data
from rulekit.report.views.dossier.drawing import drawings
from rulekit.report.views.dossier.figures import load_of, typed
from rulekit.report.views.dossier.modes import mesh_table, power_flow
from rulekit.report.views.dossier.open_items import open_items
from rulekit.report.views.dossier.remedies import remedies
from rulekit.report.views.dossier.summary import NOT_APPROVAL, margins, summary
from rulekit.report.views.dossier.sweeps import sweep_section
from rulekit.report.views.load_cases import load_case_sections
from rulekit.report.views.many_columns import MOST_SIDE_BY_SIDE
from rulekit.report.views.rating import factor_tables, inputs_tables, other_commentary


def dossier(
    approval: Approval,
    sweeps: Sequence[Sweep] = (),
    topics: Sequence[str] = (),
    commentary: Mapping[str, str] | None = None,
) -> Document:
    """Return the dossier. `topics` and `commentary` affect the table of factors, not the calculations."""
    assembly, rule_sets = approval.assembly, approval.rule_sets
    shown = approval.in_detail
    ratings = [shown.ratings(index) for index in range(len(shown.assembly.members))]
    factors = _by_member(shown.assembly.members, [factor_tables(own, topics, commentary) for own in ratings])
    blocks = [
        summary(approval),
        *mesh_table(assembly, approval.verdicts),
        *power_flow(assembly),
        margins(approval),
        allowed_load(approval),
        *(replace(section, in_terminal=len(rule_sets) <= MOST_SIDE_BY_SIDE) for section in causes(shown)),
        *remedies(approval),
        *map(sweep_section, sweeps),
        open_items(approval),
        *_inputs(shown),
        Section("Factors side by side", factors, new_page=True, in_terminal=False),
        *other_commentary(ratings, topics, commentary),
        *(_calculation(shown, rules) for rules in range(len(rule_sets))),
        common.evidence_key(),
    ]
    return Document(
        f"Calculation dossier: {assembly.name}",
        blocks,
        subtitle=f"To {listed(rule_set.title for rule_set in rule_sets)}. {NOT_APPROVAL}",
        details=_cover(approval),
        cover=True,
        footer=common.FOOTER,
        disclaimer=common.DISCLAIMER,
        provenance=common.provenance(rule_sets, assembly.designs),
        data=approval_data(approval) | ({"sweeps": list(map(sweep_data, sweeps))} if sweeps else {}),
        live=[rating for own in ratings for rating in own],
    )


def _by_member(members: Sequence[Member], blocks: Sequence[Sequence[Block]]) -> list[Block]:
    if not members[0].label:
        return list(blocks[0])
    return [Section(member.design.name, own) for member, own in zip(members, blocks, strict=True)]


def _cover(approval: Approval) -> list[tuple[Text, Text]]:
    assembly, load = approval.assembly, load_of(approval.rule_sets)
    stated = assembly.load(approval.rule_sets[0].vocabulary.load)
    own = [] if stated is None else [(load.title, f"{typed(stated)} {load.unit}".strip())]
    fingerprint = ("Fingerprint of the inputs", Code(assembly.fingerprint))
    return [*common.design_details(assembly.designs[0]), *(assembly.facts or own), fingerprint]


def _inputs(approval: Approval) -> list[Section]:
    rated = approval.verdicts[0].members
    tables = _by_member(
        approval.assembly.members,
        [inputs_tables(member.design, rating.rule_set.vocabulary) for member, rating in rated],
    )
    if approval.assembly.facts:
        tables.insert(0, Paragraph("The load and speed under each heading follow from the power flow."))
    sections = [Section("Inputs", tables, new_page=True, in_terminal=False)]
    once = list({member.mesh: (member, rating) for member, rating in rated}.values())
    if any(figures := [drawings(member, rating.evaluation) for member, rating in once]):
        blocks = _by_member([member for member, _ in once], figures)
        sections.append(Section("Drawings", blocks, new_page=True, in_terminal=False))
    return sections


def _steps(rating: Rating) -> list[Block]:
    steps: list[Block] = [calculation_table(rating), *substitute_sections(rating)]
    return [Section("Steps, with those of one load case", steps)] if rating.has_load_cases else steps


def _calculation(approval: Approval, rules: int) -> Section:
    verdict = approval.verdicts[rules]
    verdict, rule_set = verdict.of_members(members_in_detail([verdict])), verdict.rule_set
    lead = Paragraph(" ".join(filter(None, (common.citation(rule_set) + ".", rule_set.manifest.note))))
    tables = _by_member(
        [member for member, _ in verdict.members],
        [[*load_case_sections([rating]), *_steps(rating)] for _, rating in verdict.members],
    )
    return Section(f"Calculation to {rule_set.title}", [lead, *tables], new_page=True, in_terminal=False)
