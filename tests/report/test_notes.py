import pytest

from rulekit import rate
from rulekit.files.errors import InputError
from rulekit.report.views.rating_notes import note_lists
from rulekit.report.wording import Wording
from rulekit.report.writers.content import plain
from tests.approval.cases import example
from tests.guides import run_command


def warnings(changes):
    return list(map(plain, note_lists(rate(example("tug", changes), "classnk"))["notes_warn"]))


def test_a_warning_on_both_gears_is_given_once_with_the_figures_of_each():
    (warning,) = warnings({"pinion.Rz_flank": 1, "wheel.Rz_flank": 1})
    assert warning.startswith("Pinion and wheel: The flanks are unusually smooth")
    assert "Here R_z = 1 and grade = 5 for the pinion; R_z = 1 and grade = 6 for the wheel." in warning


def test_a_wrong_tooth_count_draws_one_warning_on_the_shift():
    (warning,) = [text for text in warnings({"wheel.z": 95}) if "profile shift" in text.lower()]
    assert "both tooth counts" in warning


def test_show_gives_the_estimate_of_a_referred_case():
    said = " ".join(run_command("show", "iacs-m56", "K_A").output.split())
    assert "The estimate uses K_A = 1.00" in said


def test_a_users_wording_must_keep_the_number_of_labels(tmp_path, monkeypatch):
    (tmp_path / "dossier.j2").write_text("## signers\n作成 | 照査 | 発行\n## cover_labels\nA | B\n", "utf-8")
    monkeypatch.setenv("RULEKIT_WORDING", str(tmp_path))
    assert Wording("dossier").labels("signers") == ["作成", "照査", "発行"]
    with pytest.raises(InputError, match="Write 3 labels"):
        Wording("dossier").labels("cover_labels")
