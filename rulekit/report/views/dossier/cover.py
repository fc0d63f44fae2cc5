"""The cover of a dossier: what it is for, and the block to sign."""

from dataclasses import astuple, dataclass, fields, replace

from rulekit.approval.approval import Approval
from rulekit.report.document import Code, Column, Row, Table, Text
from rulekit.report.views import common
from rulekit.report.views.dossier.figures import load_of, say, typed

_ROOM_TO_WRITE = "\N{NO-BREAK SPACE}\n\N{NO-BREAK SPACE}"


@dataclass(frozen=True)
class Issue:
    """What the user says of this issue of the dossier, in place of the design's own details."""

    project: str = ""
    revision: str = ""
    date: str = ""


def cover_details(approval: Approval, issue: Issue) -> list[tuple[Text, Text]]:
    assembly, load = approval.assembly, load_of(approval.rule_sets)
    details = dict(assembly.designs[0].details)

    def take(name: str) -> str:
        return next((details.pop(key) for key in list(details) if key.lower() == name), "")

    in_file = Issue(*(take(field.name) for field in fields(Issue)))
    in_file = replace(in_file, project=in_file.project or take("name"))
    values = (given.strip() or own for given, own in zip(astuple(issue), astuple(in_file), strict=True))
    stated = assembly.load(approval.rule_sets[0].vocabulary.load)
    own_load = [] if stated is None else [(load.title, f"{typed(stated)} {load.unit}".strip())]
    return [
        *zip(say.labels("cover_labels"), values, strict=True),
        *common.design_details(replace(assembly.designs[0], details=details)),
        *(assembly.facts or own_load),
        (say("fingerprint"), Code(assembly.fingerprint)),
    ]


def signature_table() -> Table:
    columns = list(map(Column, say.labels("signature_columns"), (1.2, 2.5, 2.5, 1.3)))
    return Table(columns, [Row([role, "", _ROOM_TO_WRITE, ""]) for role in say.labels("signers")])
