"""How soon the workbench shows a new verdict after a keystroke: `python -m tests.benchmarks.workbench`."""

import statistics
import tempfile
import time
from pathlib import Path

from rulekit.web.app import create_app
from tests.browser import LAPTOP, Server, chromium

AIM_MS = 300
EDITS = 30
PAUSES_MS = (0, 220, 450)  # so that some edits come while the view is drawn, and some while the file is saved
# From the input event to the first frame painted with the new figures.
EDIT = """(power) => new Promise((done) => {
    const [verdicts, field] = ["#verdicts", "[name=P]"].map((one) => document.querySelector(one));
    const [before, start] = [verdicts.textContent, performance.now()];
    new MutationObserver((_, watcher) => {
        watcher.disconnect();
        const isNew = verdicts.querySelector(".card") && verdicts.textContent !== before;
        requestAnimationFrame(() => setTimeout(() => done(isNew ? performance.now() - start : null)));
    }).observe(verdicts, { childList: true });
    field.value = power;
    field.dispatchEvent(new Event("input", { bubbles: true }));
})"""


def measure(page, title, first_power):
    page.wait_for_selector("#view[aria-busy=false]")
    times = []
    for step in range(EDITS):
        times.append(page.evaluate(EDIT, str(first_power + 37 * step)))
        page.wait_for_timeout(PAUSES_MS[step % len(PAUSES_MS)])
    assert None not in times, "an edit did not change the verdicts"
    median, slowest = statistics.median(times), max(times)
    print(f"{title}: median {median:.0f} ms, slowest {slowest:.0f} ms, {slowest / AIM_MS:.2f} of {AIM_MS} ms")


def measure_the_server():
    """Print the processor time of a verdict, which other work on the machine does not lengthen."""
    with tempfile.TemporaryDirectory() as folder:
        client = create_app(folder=Path(folder)).test_client()
        (typed,) = client.post("/design/open", data={"start": "two-stage", "whole": "true"}).json["designs"]
        times = []
        for power in range(1000, 1001 + EDITS):
            start = time.process_time()
            answer = client.post("/design/verdicts", data=typed | {"rules": ["classnk", "lr"], "P": power})
            times.append(1000 * (time.process_time() - start))
            assert answer.status_code == 200
    median, slowest = statistics.median(times[1:]), max(times[1:])
    print(f"Two stages, processor time: median {median:.0f} ms, slowest {slowest:.0f} ms")


def main():
    measure_the_server()
    with tempfile.TemporaryDirectory() as folder, Server(folder) as server, chromium() as browser:
        page = browser.new_page(base_url=server.address, viewport=LAPTOP)
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto("/design?start=two-stage")
        measure(page, "Two stages, two rule sets", 1001)
        page.goto("/design?start=tug")
        measure(page, "One mesh, two rule sets", 2001)
        for rules in ("iacs-m56", "toms-1973"):
            page.check(f"[name=rules][value={rules}]")
            page.wait_for_selector(f".card[data-rules={rules}]")
        measure(page, "One mesh, four rule sets", 2002)
        page.get_by_text("Limits and remedies").click()
        measure(page, "The same, with limits and remedies shown", 2003)


if __name__ == "__main__":
    main()
