"""Shared clauses can be taken in under other names."""

import shutil

import pytest

import rulekit
from rulekit.files.bundled import RULES
from rulekit.files.errors import InputError


def test_a_renamed_clause_stands_beside_the_rule_sets_own():
    design = {**rulekit.load_design("tug").inputs, "rina_endurance": "tables"}
    own = rulekit.explain(design, "pinion.sigma_Flim", "rina").results[0]
    standard = rulekit.explain(design, "pinion.sigma_Flim_MQ", "rina").results[0]
    assert (own.value, standard.value) == (840 / 2, 500)
    assert "ISO 6336-5" in standard.clause


def test_renaming_reaches_only_the_clauses_of_its_own_entry():
    design = {**rulekit.load_design("tug").inputs, "given": {"K_gamma": 1.25}}
    face, transverse = (rulekit.explain(design, name, "rina").results[0] for name in ("w_m_RINA", "w_m_ISO"))
    assert transverse.value == pytest.approx(1.25 * face.value)


def test_a_renaming_for_clauses_that_are_not_referred_to_is_refused(tmp_path):
    manifest = shutil.copytree(RULES / "rina", tmp_path / "ours") / "ruleset.yaml"
    text = manifest.read_text(encoding="utf-8").replace("id: rina", "id: ours")
    manifest.write_text(text.replace("iso-6336/face-load:", "iso-6336/face:"), encoding="utf-8")
    with pytest.raises(InputError, match="no clause refers to 'iso-6336/face'"):
        rulekit.load_rules(manifest.parent)
