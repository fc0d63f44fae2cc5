"""The rating of a file: a plain design, or each mesh of an assembly under one verdict."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from rulekit.approval.detail import members_in_detail
from rulekit.approval.verdicts import Verdict
from rulekit.design.members import Assembly
from rulekit.report.document import Bullets, Document, Paragraph, Section
from rulekit.report.views import common
from rulekit.report.views.rating import rating_document
from rulekit.report.views.rating_data import rating_data
from rulekit.report.views.verdict_wording import alternative_sentences, say


def assembly_rating(
    assembly: Assembly,
    verdicts: Sequence[Verdict],
    topics: Collection[str] = (),
    commentary: Mapping[str, str] | None = None,
) -> Document:
    shown = members_in_detail(verdicts)
    ratings = [[verdict.members[place][1] for verdict in verdicts] for place in shown]
    alternatives = list(alternative_sentences(verdicts))
    if not assembly.members[0].label:
        return rating_document(ratings, topics, commentary, lead=list(map(Paragraph, alternatives)))
    # Imported here, as the dossier is slow to load and a plain design does not need it.
    from rulekit.report.views.dossier.data import assembly_data, place_data, verdict_headline
    from rulekit.report.views.dossier.modes import mesh_table, power_flow
    from rulekit.report.views.dossier.summary import modes_in_detail, unrated_sentences, verdict_sentence

    sentences = [*map(verdict_sentence, verdicts), *alternatives, *unrated_sentences(assembly)]
    notes = [*assembly.assumptions, *[modes_in_detail()] * (len(shown) < len(assembly.members))]
    blocks = [
        Section(say("verdict_of_the_whole"), [Bullets(sentences)]),
        *mesh_table(assembly, verdicts),
        *power_flow(assembly),
        Section(say("basis"), [Bullets(notes)]),
    ]
    document = rating_document(ratings, topics, commentary, lead=blocks)
    in_turn = (verdict.members[place] for place in range(len(assembly.members)) for verdict in verdicts)
    return replace(
        document,
        title=say.plain("title", design=assembly.name),
        details=[*document.details, *assembly.facts],
        provenance=common.provenance([verdict.rule_set for verdict in verdicts], assembly.designs),
        data={
            "results": [rating_data(rating) | place_data(member) for member, rating in in_turn],
            "verdicts": list(map(verdict_headline, verdicts)),
            **assembly_data(assembly),
        },
    )
