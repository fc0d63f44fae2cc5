"""Has other processes do some jobs, while this one gets on with the rest."""

import mmap
import multiprocessing
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from multiprocessing.connection import Connection
from typing import TypeVar

from rulekit.evaluate.batch.workers import can_fork, cores

_Result = TypeVar("_Result")
_MOST_PROCESSES = 8


def shared_out(
    jobs: Sequence[Callable[[], _Result]],
    may_fork: bool,
    starting: Callable[[int, int], None] = lambda place, begun: None,
) -> list[_Result]:
    """Return the result of each job. `starting` is told a job's place, and how many were begun before it.

    Neighbouring jobs share work, so two processes start from the ends of a stretch and stop where they meet.
    Nothing is locked: at worst, both do the same job.
    """
    count = min(cores(), len(jobs), _MOST_PROCESSES) if _has_spare_core(may_fork) else 1
    begun = mmap.mmap(-1, len(jobs) + 1)

    def work(worker: int) -> dict[int, _Result]:
        edge = len(jobs) * min(worker + worker % 2, count) // max(count, 1)
        done = {}
        for step in range(len(jobs)):
            place = (edge - 1 - step if worker % 2 else edge + step) % len(jobs)
            if not begun[place]:
                begun[place] = 1
                starting(place, sum(begun[:]) - 1)
                done[place] = jobs[place]()
        return done

    with begun, ExitStack() as stack:
        others = [
            stack.enter_context(in_background(partial(work, worker), True)) for worker in range(1, count)
        ]
        results = work(0)
        for other in others:
            results |= other()
    # Those of a process that failed are done again.
    return [results[place] if place in results else job() for place, job in enumerate(jobs)]


@contextmanager
def in_background(job: Callable[[], _Result], may_fork: bool) -> Iterator[Callable[[], _Result]]:
    """Start a job, and give a function to call once for its result. If need be, that runs the job."""
    if not _has_spare_core(may_fork):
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
            process.kill()  # it is reaped later, so nobody waits while its memory is freed


def _has_spare_core(may_fork: bool) -> bool:
    return may_fork and can_fork() and cores() > 1 and not multiprocessing.current_process().daemon


def _deliver(job: Callable[[], object], reader: Connection, writer: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    reader.close()
    with suppress(Exception):  # the parent meets the same error, and reports it
        writer.send(job())
