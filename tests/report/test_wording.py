import pytest

from rulekit.files.errors import InputError
from rulekit.report.document import Strong, Sym
from rulekit.report.wording import Wording
from rulekit.report.writers.content import plain, runs

say = Wording("comparison")


@pytest.fixture
def reworded(tmp_path, monkeypatch):
    monkeypatch.setenv("RULEKIT_WORDING", str(tmp_path))
    return lambda text: (tmp_path / "comparison.j2").write_text(text, encoding="utf-8")


def test_values_go_in_as_they_are():
    text = say("title", others=["{{ 1 }}  K_A", Strong("B")], baseline="C")
    assert plain(text) == "{{ 1 }}  K_A and B against C"
    assert [leaf for leaf, style in runs(text) if style.strong] == ["B"]


def test_a_users_sentence_replaces_ours_and_has_its_symbols_typeset(reworded):
    reworded("## title\n{{ baseline }} と\n  {{ others | series('、') }} の K_A\n")
    assert say.plain("title", others=["A", "B"], baseline="C") == "C と A、B の K_A"
    assert Sym("K_A") in [leaf for leaf, _ in runs(say("title", others=[], baseline="C"))]


@pytest.mark.parametrize(
    ("text", "message"),
    [("\n## titel\nx", "no sentence 'titel'"), ("\n## title\n{{ x }}", "'x' is undefined")],
)
def test_a_faulty_sentence_is_named_with_its_line(reworded, text, message):
    reworded(text)
    with pytest.raises(InputError, match=message) as refusal:
        say("title", others=[], baseline="C")
    assert refusal.value.place == "line 2"
