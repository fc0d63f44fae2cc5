"""Times the rating of a load spectrum of 100 and of 1,000 bins, from the design file to the JSON."""

import random
import sys
import tempfile
import time
from pathlib import Path

from rulekit.design.loading import EXAMPLES, load_design
from rulekit.evaluate.rating import rate_design
from rulekit.library.catalogue import load_rules
from rulekit.report.views.rating_data import rating_data


def seconds(folder, count):
    draw, path = random.Random(count), folder / f"{count}.yaml"
    row = "  - {{P: {:.1f}, n_1: {:.1f}, hours: {}}}\n"
    rows = (row.format(draw.uniform(300, 3000), draw.uniform(500, 1000), 6e4 / count) for _ in range(count))
    path.write_text((EXAMPLES / "tug.yaml").read_text(encoding="utf-8") + "spectrum:\n" + "".join(rows))
    start = time.process_time()
    rating_data(rate_design(load_design(path), load_rules("iacs-m56")))
    return time.process_time() - start


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        few, many = (min(seconds(Path(name), count) for _ in range(3)) for count in (100, 1000))
    print(f"100 bins: {few:.2f} s; 1,000 bins: {many:.2f} s; ratio {many / few:.1f} (at most 10)")
    sys.exit(many > 10 * few)
