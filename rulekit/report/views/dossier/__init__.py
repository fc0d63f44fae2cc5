"""The dossier of one design under several rule sets."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from rulekit.approval.approval import Approval
from rulekit.approval.detail import members_in_detail
from rulekit.approval.sweeps import Sweep
from rulekit.design.members import Member
from rulekit.evaluate.rating import Rating
from rulekit.report.document import Block, Document, Paragraph, Section
from rulekit.report.glossary import explained
from rulekit.report.views import common
from rulekit.report.views.calculation import calculation_table, substitute_sections
from rulekit.report.views.commentary import commentary_sections
from rulekit.report.views.dossier.allowed_load import allowed_load
from rulekit.report.views.dossier.brief_inputs import inputs_in_brief
from rulekit.report.views.dossier.causes import causes
from rulekit.report.views.dossier.cover import Issue, cover_details, signature_table
from rulekit.report.views.dossier.data import approval_data, sweep_data
from rulekit.report.views.dossier.drawing import drawings
from rulekit.report.views.dossier.figures import say
from rulekit.report.views.dossier.modes import mesh_table, power_flow
from rulekit.report.views.dossier.open_items import open_items
from rulekit.report.views.dossier.remedies import remedies
from rulekit.report.views.dossier.summary import margins, summary
from rulekit.report.views.dossier.sweeps import sweep_section
from rulekit.report.views.load_cases import load_case_sections
from rulekit.report.views.many_columns import MOST_SIDE_BY_SIDE
from rulekit.report.views.rating import factor_tables, inputs_tables, other_commentary


def dossier(
    approval: Approval,
    sweeps: Sequence[Sweep] = (),
    topics: Sequence[str] = (),
    commentary: Mapping[str, str] | None = None,
    *,
    brief: bool = False,
    issue: Issue | None = None,
) -> Document:
    """Return the dossier. `topics` and `commentary` affect the table of factors, not the calculations.

    `brief` leaves out the working, and keeps every verdict, qualifier, warning, assumption and input.
    """
    assembly, rule_sets = approval.assembly, approval.rule_sets
    shown = approval.in_detail
    ratings = [shown.ratings(index) for index in range(len(shown.assembly.members))]
    blocks: list[Block] = [
        summary(approval),
        *mesh_table(assembly, approval.verdicts),
        *power_flow(assembly, brief),
        margins(approval),
        allowed_load(approval),
        *(
            replace(section, in_terminal=len(rule_sets) <= MOST_SIDE_BY_SIDE)
            for section in causes(shown, brief)
        ),
        *remedies(approval, brief),
        *map(sweep_section, sweeps),
        open_items(approval, brief),
        _inputs(shown, brief),
    ]
    if brief:
        blocks += [
            Paragraph(say("left_out"), small=True),
            *commentary_sections(rule_sets, commentary or {}, ()),
        ]
    else:
        factors = _by_member(
            shown.assembly.members, [factor_tables(own, topics, commentary) for own in ratings]
        )
        blocks += [
            *_drawings(shown),
            Section(say("factors"), factors, new_page=True, in_terminal=False),
            *other_commentary(ratings, topics, commentary),
            *(_calculation(shown, rules) for rules in range(len(rule_sets))),
        ]
    return Document(
        say.plain("title", design=assembly.name, brief=brief),
        explained(blocks),
        subtitle=say.plain("subtitle", rules=[rule_set.title for rule_set in rule_sets]),
        details=cover_details(approval, issue or Issue()),
        signatures=signature_table(),
        cover=not brief,
        contents_before=None if brief else "",
        footer=common.FOOTER,
        disclaimer=common.DISCLAIMER,
        provenance=common.provenance(rule_sets, assembly.designs),
        data=approval_data(approval) | ({"sweeps": list(map(sweep_data, sweeps))} if sweeps else {}),
        live=[] if brief else [rating for own in ratings for rating in own],
    )


def _by_member(members: Sequence[Member], blocks: Sequence[Sequence[Block]]) -> list[Block]:
    if not members[0].label:
        return list(blocks[0])
    return [Section(member.design.name, own) for member, own in zip(members, blocks, strict=True)]


def _inputs(approval: Approval, brief: bool) -> Section:
    members, vocabulary = approval.assembly.members, approval.rule_sets[0].vocabulary
    in_full = (inputs_tables(member.design, vocabulary) for member in members)
    blocks = _by_member(
        members, inputs_in_brief(members, vocabulary) if brief and members[1:] else list(in_full)
    )
    if approval.assembly.facts:
        blocks.insert(0, Paragraph(say("loads_from_power_flow")))
    return Section(say("inputs"), blocks, new_page=not brief, in_terminal=False)


def _drawings(approval: Approval) -> list[Section]:
    once = list({member.mesh: (member, rating) for member, rating in approval.verdicts[0].members}.values())
    figures = [drawings(member, rating.evaluation) for member, rating in once]
    blocks = _by_member([member for member, _ in once], figures)
    return [Section(say("drawings"), blocks, new_page=True, in_terminal=False)] if any(figures) else []


def _steps(rating: Rating) -> list[Block]:
    steps: list[Block] = [calculation_table(rating), *substitute_sections(rating)]
    return [Section(say("steps_of_one_case"), steps)] if rating.has_load_cases else steps


def _calculation(approval: Approval, rules: int) -> Section:
    verdict = approval.verdicts[rules]
    verdict, rule_set = verdict.of_members(members_in_detail([verdict])), verdict.rule_set
    lead = Paragraph(" ".join(filter(None, (common.citation(rule_set) + ".", rule_set.manifest.note))))
    tables = _by_member(
        [member for member, _ in verdict.members],
        [[*load_case_sections([rating]), *_steps(rating)] for _, rating in verdict.members],
    )
    return Section(
        say("calculation", rules=rule_set.title), [lead, *tables], new_page=True, in_terminal=False
    )
