"""The rating of a file: a plain design, or each mesh of an assembly under one verdict."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from rulekit.approval.detail import members_in_detail
from rulekit.approval.verdicts import Verdict
from rulekit.design.members import Assembly
from rulekit.report.document import Bullets, Document, Section
from rulekit.report.views import common
from rulekit.report.views.dossier.data import assembly_data, place_data, verdict_headline
from rulekit.report.views.dossier.modes import mesh_table, power_flow
from rulekit.report.views.dossier.summary import DETAIL, unrated_sentences, verdict_sentence
from rulekit.report.views.rating import rating_document
from rulekit.report.views.rating_data import rating_data


def assembly_rating(
    assembly: Assembly,
    verdicts: Sequence[Verdict],
    topics: Collection[str] = (),
    commentary: Mapping[str, str] | None = None,
) -> Document:
    shown = members_in_detail(verdicts)
    ratings = [[verdict.members[place][1] for verdict in verdicts] for place in shown]
    document = rating_document(ratings, topics, commentary)
    if not assembly.members[0].label:
        return document
    sentences = [*map(verdict_sentence, verdicts), *unrated_sentences(assembly)]
    notes = [*assembly.assumptions, *[DETAIL] * (len(shown) < len(assembly.members))]
    blocks = [
        Section("Verdict of the whole", [Bullets(sentences)]),
        *mesh_table(assembly, verdicts),
        *power_flow(assembly),
        Section("Basis", [Bullets(notes)]),
    ]
    in_turn = (verdict.members[place] for place in range(len(assembly.members)) for verdict in verdicts)
    return replace(
        document,
        title=f"Rating: {assembly.name}",
        blocks=[*blocks, *document.blocks],
        details=[*document.details, *assembly.facts],
        provenance=common.provenance([verdict.rule_set for verdict in verdicts], assembly.designs),
        data={
            "results": [rating_data(rating) | place_data(member) for member, rating in in_turn],
            "verdicts": list(map(verdict_headline, verdicts)),
            **assembly_data(assembly),
        },
    )
