"""A first rule set from a book."""

from rulekit.library.catalogue import load_rules

BOOK = r"""1.1 Quokka plating
The quokka is to be stout.
$$t = 0,5 s \sqrt{p k}$$
$$k = \begin{cases} 1 & p < 2 \\ 0,8 & p \ge 2 \end{cases}$$
$$w = \frac{stoutness of the quokka}{2}$$
1.2 Wombat frames
$$Z = a/bc$$
$$p = 2 t$$
![](frame.png)
1.3 Numbat paint
"""


def test_a_first_rule_set_loads_and_holds_no_sentences(book_file, command, tmp_path):
    folder = tmp_path / "plating"
    assert command("new", "ruleset", folder, "--book", book_file(BOOK))[0] == 0
    rule_set = load_rules(folder)
    clauses = [entry.clause for entry in rule_set.source.entries if not entry.manifest.shared]
    assert [clause.clause for clause in clauses] == ["1.1", "1.1", "1.2", "1.3"]
    assert clauses[0].formula == "0.5*s*sqrt(p*k)"
    assert [(case.when, case.value) for case in clauses[1].cases] == [("p < 2", "1"), ("p >= 2", "0.8")]
    assert {"book_s", "book_p"} <= rule_set.vocabulary.inputs.keys()
    written = "".join(file.read_text(encoding="utf-8") for file in folder.iterdir()).replace("*", "").lower()
    assert "two ways" in written and "pictures: 1" in written
    assert not any(word in written for word in ("quokka", "wombat", "numbat", "stout"))
    assert "exists already" in command("new", "ruleset", folder, "--book", book_file(BOOK))[1]
