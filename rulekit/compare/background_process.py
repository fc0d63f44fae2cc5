"""Has a second process do one job, while this one gets on with another."""

import multiprocessing
import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from typing import TypeVar

from rulekit.evaluate.batch.workers import can_fork, cores

_Result = TypeVar("_Result")


@contextmanager
def in_background(job: Callable[[], _Result], may_fork: bool) -> Iterator[Callable[[], _Result]]:
    """Start a job, and give a function to call once for its result. If need be, that runs the job."""
    if not (may_fork and can_fork() and cores() > 1) or multiprocessing.current_process().daemon:
        yield job
        return
    context = multiprocessing.get_context("fork")
    reader, writer = context.Pipe(duplex=False)
    process = context.Process(target=_deliver, args=(job, reader, writer), daemon=True)

    def result() -> _Result:
        with suppress(EOFError, OSError):
            found: _Result = reader.recv()
            return found
        return job()

    with writer, suppress(OSError):
        process.start()
    try:
        yield result
    finally:
        reader.close()
        if process.pid:
            process.kill()
            process.join()


def _deliver(job: Callable[[], object], reader: Connection, writer: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    reader.close()
    with suppress(Exception):  # the parent meets the same error, and reports it
        writer.send(job())
