"""Runs the main commands in the current folder, so as to use every dependency. See installed.sh."""

import json
import os
import threading
import warnings
import zipfile
from contextlib import redirect_stdout
from http.client import HTTPConnection
from io import StringIO
from pathlib import Path

import yaml

import rulekit
from rulekit.cli import main
from rulekit.design import streaming
from rulekit.evaluate.batch import workers
from rulekit.files.yaml_update import updated_yaml
from rulekit.web.server import open_server

REPORT = r"""{\rtf1\ansi KISSsoft Release 03/2018\par ------- GEAR 1 -------- GEAR 2 --\par
Normal module (mm)\tab [mn]\tab 10.0\par Pressure angle\tab [\u945?n]\tab 22.5\par
Number of teeth\tab [z]\tab 25\tab 99\par Facewidth (mm)\tab [b]\tab 190\tab 180\par}"""


def run(line, status=0):
    with redirect_stdout(StringIO()) as printed:
        found = main(line.split())
    assert found == status, f"rulekit {line}: exit {found}"
    return printed.getvalue()


def rating():
    run("new gear.xlsx --from tug")
    run("new gear.yaml --from gear.xlsx")
    assert rulekit.load_design("gear.yaml").inputs == rulekit.load_design("tug").inputs
    assert json.loads(run("rate gear.xlsx --rules classnk --json"))["results"]
    os.environ["FORCE_COLOR"] = "1"
    assert "\x1b[" in run("explain gear.yaml K_v --rules classnk")
    del os.environ["FORCE_COLOR"]
    Path("report.rtf").write_text(REPORT, encoding="ascii")
    assert rulekit.load_design("report.rtf").inputs["alpha_n"] == 22.5


def documents():
    for suffix in ("docx", "pdf", "xlsx", "html"):
        run(f"approve gear.yaml --rules classnk,lr -o dossier.{suffix}", 1)
    with zipfile.ZipFile("dossier.docx") as word:
        assert any(name.endswith(".png") for name in word.namelist())
    assert "Z_W" in run("compare iacs-m56 classnk --only Z_W --decisions register.xlsx --json")
    assert "M56" in run("amend classnk-lower-root-safety --size 50")
    run("compare iacs-m56 classnk --only Z_W -o comparison.pdf")
    run("new ruleset drafted --book comparison.pdf")


def spawned_workers():
    """Rate a table as Windows does, in processes that start afresh."""
    inputs = rulekit.load_design("tug").inputs
    rows = [inputs, *({**inputs, "P": 1000 + 50 * step}.values() for step in range(60))]
    Path("table.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows), encoding="utf-8")
    streaming.BLOCK_ROWS, workers.can_fork = 20, lambda: False
    before = os.times().children_user
    alone, shared = (run(f"batch table.csv --rules classnk --json --workers {count}") for count in (1, 2))
    assert os.times().children_user > before and shared == alone and '"pass"' in alone
    run("batch table.csv --rules classnk -o results.xlsx")


def workbench():
    text = updated_yaml("P: 3000  # kW\n", {"P": "3100"})
    assert "# kW" in text and yaml.safe_load(text) == {"P": 3100}
    server = open_server(0, folder=Path("project"))
    threading.Thread(target=server.run, daemon=True).start()
    connection = HTTPConnection(*server.socket.getsockname(), timeout=60)
    connection.request("GET", "/")
    assert connection.getresponse().status == 200


if __name__ == "__main__":
    # On Windows, a file that is opened without an encoding is read in the user's code page.
    warnings.filterwarnings("error", category=EncodingWarning, module="rulekit")
    for step in (rating, documents, spawned_workers, workbench):
        step()
