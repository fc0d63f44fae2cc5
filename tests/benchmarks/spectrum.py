"""Times `rulekit rate` on load spectra of 100 and of 1,000 bins, in processor time."""

import json
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from rulekit.design.loading import EXAMPLES


def seconds(folder, count):
    draw, path = random.Random(count), folder / f"{count}.yaml"
    row = "  - {{P: {:.1f}, n_1: {:.1f}, hours: {}}}\n"
    rows = (row.format(draw.uniform(300, 3000), draw.uniform(500, 1000), 6e4 / count) for _ in range(count))
    path.write_text((EXAMPLES / "tug.yaml").read_text(encoding="utf-8") + "spectrum:\n" + "".join(rows))
    before = sum(os.times()[2:4])
    command = [sys.executable, "-m", "rulekit", "rate", path, "--rules", "iacs-m56", "--json"]
    (result,) = json.loads(subprocess.run(command, check=False, capture_output=True).stdout)["results"]
    assert result["intermediates"]["m_cases"]["value"] == count
    return sum(os.times()[2:4]) - before


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        few, many = (min(seconds(Path(name), count) for _ in range(2)) for count in (100, 1000))
    print(f"100 bins: {few:.2f} s; 1,000 bins: {many:.2f} s; ratio {many / few:.1f} (at most 10)")
    sys.exit(many > 10 * few)
