"""The workbench's sentences name no command, flag, key of a file or line of our copy."""

import re

import pytest
from lxml import html

from rulekit.library.vocabulary import load_vocabulary
from rulekit.report.views import browsing
from rulekit.report.writers.html import fragment
from rulekit.web.plain_words import plain_html, plain_message

JARGON = re.compile(
    r"(?<!\w)--[a-z]{2,}|'rulekit [a-z]+|'given'|\blines? \d+[\d, –-]* of our copy"
    r"|\b[a-z]{3,}(?:_[a-z]{2,})+\b"
)
SYMBOL = re.compile(r"(alpha|beta|gamma|delta|eps|rho|sigma|tau|theta|phi|psi|chi)_")


def jargon_in(markup):
    page = html.fromstring(f"<div>{markup}</div>")
    for typed in page.xpath("//textarea | //math | //script | //style"):
        typed.drop_tree()
    found = JARGON.findall(" ".join(page.itertext()))
    return {words for words in found if not SYMBOL.match(words)}


def test_no_page_has_jargon(project_client):
    client, found = project_client, set()
    pages = [
        "/",
        "/design",
        "/rules",
        "/rules?rules=lr",
        "/rules/clause?rules=lr&id=Z_beta",
        "/book",
        "/compare",
    ]
    pages += ["/draft", "/studies", "/compare/report?rules=classnk&rules=lr&only=Z_X", "/rules?file=none"]
    for address in pages:
        found |= jargon_in(client.get(address).text)
    design = client.post("/design/open", data={"start": "tug"}).json["designs"][0] | {
        "rules": ["classnk", "kr-403"]
    }
    posts = [
        ("/design/fields", design),
        ("/design/verdicts", design),
        ("/design/view", design | {"view": "margins"}),
        ("/draft/fields", {"amends": "lr", "clauses": "Z_H"}),
        ("/book/view", {"rules": "lr", "edition": "2031", "design": "tug"}),
    ]
    for address, form in posts:
        found |= jargon_in(client.post(address, data=form).json["html"])
    for page in client.application.blueprints:
        found |= jargon_in(client.get(f"/help?page={page}").json["html"])
    assert found == set()


def test_no_clause_has_jargon(client):
    shelf, before, after = client.application.extensions["shelf"], set(), set()
    for rule_set in map(shelf.rule_set, shelf.main):
        for entry in browsing.own_entries(rule_set):
            markup = str(fragment(browsing.clause_blocks(entry, rule_set)))
            if found := jargon_in(markup):
                before |= found
                after |= jargon_in(plain_html(markup, shelf.vocabulary))
    assert len(before) > 20 and after == set()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "No such name. See 'rulekit show lr' for the names.",
            "No such name. See the Rules page for the names.",
        ),
        ("It exists. Choose another name, or replace it with --force.", "It exists. Choose another name."),
        ("It has no target. Name one with --to.", "It has no target."),
        ("Table 1.4.7, lines 12-14, 20 of our copy", "Table 1.4.7"),
        ("1 - --x, line 3: a dash -- stays.", "1 - --x, line 3: a dash -- stays."),
    ],
)
def test_a_message_is_reworded(text, expected):
    assert plain_message(text) == expected


def test_what_is_typed_stays_as_it_is():
    typed = '<textarea name="a">tip_relief --force</textarea><a href="?tip_relief">tip_relief.yaml</a>'
    title = load_vocabulary().inputs["tip_relief"].title
    assert plain_html(f"{typed}Check tip_relief.", load_vocabulary()) == f"{typed}Check “{title}”."


def test_every_page_has_its_own_help(project_client):
    for page in {
        rule.endpoint.partition(".")[0]
        for rule in project_client.application.url_map.iter_rules()
        if rule.endpoint.endswith(".page")
    }:
        assert project_client.get(f"/help?page={page}").json["html"].count("<h2>") == 2, page
