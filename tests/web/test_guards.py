import socket
from io import BytesIO

import pytest

from rulekit.design.loading import EXAMPLES
from rulekit.files.bundled import COMPARISONS, RULES
from rulekit.web.guards import MAX_UPLOAD
from rulekit.web.server import open_server
from tests.guides import run_command


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1:8056", "Origin": "http://127.0.0.1:8056"}, 200),
        ({"Host": "localhost:8056"}, 200),
        ({"Host": "other.example"}, 403),
        ({"Host": "localhost.other.example"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "null"}, 403),
        ({"Host": "localhost:8056", "Origin": "http://localhost:9000"}, 403),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"}, 403),
    ],
)
def test_only_its_own_pages_are_answered(client, headers, status):
    assert client.get("/design", headers=headers).status_code == status
    assert client.post("/design/open", headers=headers).status_code == status


def test_a_large_upload_is_refused(client):
    answer = client.post("/design/open", data={"file": (BytesIO(b" " * (MAX_UPLOAD + 1)), "large.csv")})
    assert answer.status_code == 413 and "20 MB" in answer.json["message"]


@pytest.mark.parametrize(
    ("address", "form"),
    [
        ("/design/open", {"start": EXAMPLES / "tug.yaml"}),
        ("/design/verdicts", {"rules": RULES / "lr"}),
        ("/design/fields", {"rules": RULES / "lr"}),
        ("/compare/report", {"rules": [str(RULES / "lr"), "classnk"], "format": "md"}),
        ("/rules/report", {"rules": RULES / "lr", "format": "md"}),
        ("/studies/report", {"study": COMPARISONS / "four-way.yaml", "format": "md"}),
        ("/draft/open", {"start": COMPARISONS / "drafts" / "toms-contact-ratio.yaml"}),
        ("/draft/fields", {"amends": RULES / "lr"}),
        (
            "/draft/preview",
            {"text": f"{{format: 1, id: a, amends: {RULES / 'lr'}, changes: [{{delete: S_H, reason: b}}]}}"},
        ),
    ],
)
def test_a_path_to_a_good_file_is_not_opened(client, address, form):
    answer = client.post(address, data=form)
    assert answer.status_code == 400 and "there is no" in answer.json["message"].lower()


def test_only_its_own_assets_are_served(client):
    statuses = [
        client.get(f"/static/{name}").status_code for name in ("design.js", "..%2Fapp.py", "../app.py")
    ]
    assert statuses == [200, 404, 404]


def test_it_listens_on_loopback_only():
    server = open_server(0)
    assert server.socket.getsockname()[0] == "127.0.0.1"
    server.close()


def test_a_port_in_use_gets_one_message():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = run_command("serve", "--port", str(taken.getsockname()[1]))
    assert run.status == 2 and "in use" in run.output and run.output.count("\n") == 1
