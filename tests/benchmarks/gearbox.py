"""Times a changed two-stage gearbox, from its mapping to its verdict: python -m tests.benchmarks.gearbox"""

import statistics
import sys
import time

import rulekit
from tests.approval.cases import example

TARGET = 0.3


def seconds(width):
    data = example("two-stage", {"stages.helical.driver.b": width})
    start = time.process_time()
    assert rulekit.approve(data, "classnk,lr").governing
    return time.process_time() - start


if __name__ == "__main__":
    median = statistics.median([seconds(width) for width in range(140, 152)][1:])
    print(f"A changed two-stage gearbox under two societies: {median:.3f} processor-seconds, target {TARGET}")
    sys.exit(median > TARGET)
