import pytest

import rulekit
from rulekit.files.cache import CheckedCache
from rulekit.library import ruleset_cache as keeping
from rulekit.library.ruleset_cache import kept
from rulekit.report.views.rating_data import ratings_data


@pytest.fixture
def built(tmp_path, monkeypatch):
    monkeypatch.setenv("RULEKIT_CACHE", str(tmp_path))
    return kept("lr", lambda: rulekit.load_rules("lr"))


def test_a_kept_rule_set_rates_as_the_built_one(built):
    again = kept("lr", lambda: pytest.fail("it was built again"))
    assert again is not built and again.vocabulary is built.vocabulary
    assert ratings_data(rulekit.rate("ferry", again)) == ratings_data(rulekit.rate("ferry", built))


def test_a_damaged_file_is_not_believed(built):
    file = CheckedCache("rules", keeping.bundled_stamp()).path("lr")
    file.write_bytes(file.read_bytes().replace(b"1.40", b"1.10"))
    assert kept("lr", lambda: built) is built


def test_a_change_to_the_rules_or_the_code_builds_it_again(built, monkeypatch):
    monkeypatch.setattr(keeping, "bundled_stamp", lambda: b"another")
    assert kept("lr", lambda: built) is built
