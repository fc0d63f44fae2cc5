"""A progress bar for a comparison, where there is a terminal to show it."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from rulekit.compare.side_by_side import Progress

_SECONDS_BETWEEN_DRAWS = 0.1


@contextmanager
def terminal_progress() -> Iterator[Progress | None]:
    """Show a progress bar on standard error, which goes when the work is done."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress
    from rich.console import Console

    columns = (progress.BarColumn(), progress.TextColumn("Comparing {task.description}", markup=False))
    # Refreshing itself would take a thread, and a process with threads cannot safely fork.
    bar = progress.Progress(
        *columns, console=Console(stderr=True), transient=True, auto_refresh=False, redirect_stdout=False
    )
    task, drawn, owner = bar.add_task("", total=None), 0.0, os.getpid()

    def update(label: str, done: int, total: int) -> None:
        nonlocal drawn
        if os.getpid() == owner and time.monotonic() - drawn > _SECONDS_BETWEEN_DRAWS:
            bar.update(task, description=label, completed=done, total=total, refresh=True)
            drawn = time.monotonic()

    with bar:
        yield update
