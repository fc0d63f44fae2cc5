"""Shares chunks among processes. Threads gain nothing here: most steps are too short to hand over the GIL."""

import ctypes
import gc
import mmap
import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import suppress
from itertools import chain, islice
from typing import Any, TypeVar, cast

import numpy as np

from rulekit.files.errors import InputError

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")
_TRIM_THRESHOLD, _MMAP_MAX = -1, -4  # from malloc.h
_HEAP_BYTES = 5 << 26
_MOST_ON_WINDOWS = 61
_TRAY_BYTES = 1 << 25
_job: Callable[[Any], Any]  # in a worker
_trays: list[mmap.mmap]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def can_fork() -> bool:
    return sys.platform == "linux" and threading.active_count() == 1


def worker_count(asked: int | None) -> int:
    """Left open, all cores are used where a process can be forked.

    Starting one afresh imports the caller's script again, which only the caller can know to be safe.
    """
    if asked is not None and asked < 1:
        raise InputError(f"the number of workers is {asked}", fix="It must be at least 1")
    count = asked or (cores() if can_fork() else 1)
    return min(count, _MOST_ON_WINDOWS) if sys.platform == "win32" else count


def in_order(
    job: Callable[[_Task], _Result], tasks: Iterable[_Task], workers: int | None
) -> Iterator[_Result]:
    """Draws only a few tasks ahead of the results, so that memory does not grow with their number."""
    tasks = iter(tasks)
    first = deque(islice(tasks, worker_count(workers)))
    workers = len(first)
    tasks = chain((first.popleft() for _ in range(workers)), tasks)
    if workers < 2 or multiprocessing.current_process().daemon:
        yield from map(job, tasks)
        return
    forks, ahead = can_fork(), workers + 2
    # Forked workers hand their results over in shared memory, which costs far less than a pipe.
    trays = [mmap.mmap(-1, _TRAY_BYTES) for _ in range(ahead if forks else 0)]
    context = multiprocessing.get_context("fork" if forks else "spawn")
    pool = ProcessPoolExecutor(workers, context, _start, (job, trays))
    waiting: deque[Future[tuple[int | None, _Result]]] = deque()

    def oldest() -> _Result:
        tray, result = waiting.popleft().result()
        return result if tray is None else cast(_Result, pickle.loads(trays[tray]))

    try:
        for index, task in enumerate(tasks):
            waiting.append(pool.submit(_run, task, index % ahead))
            if len(waiting) == ahead:
                yield oldest()
        while waiting:
            yield oldest()
    except BrokenExecutor:
        problem = "a worker process ended early, as it does when memory runs out"
        raise InputError(problem, fix="Use fewer workers") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(job: Callable[[Any], Any], trays: list[mmap.mmap]) -> None:
    global _job, _trays
    _job, _trays = job, trays
    _keep_freed_memory()
    gc.freeze()
    gc.set_threshold(100_000)  # a chunk of rows is many lists and no cycles
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _keep_freed_memory() -> None:
    """glibc would hand each chunk's arrays back to the system, and fault the pages in again for the next."""
    if sys.platform == "linux" and (tune := getattr(ctypes.CDLL(None), "mallopt", None)):
        tune(_TRIM_THRESHOLD, 1 << 30)
        tune(_MMAP_MAX, 0)
        with suppress(MemoryError):
            np.empty(
                _HEAP_BYTES, np.uint8
            )  # never touched, but numpy marks that part of the heap for huge pages


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(task: object, tray: int) -> tuple[int | None, Any]:
    """The number of the tray that holds the result, or else the result."""
    result = _job(task)
    if _trays:
        with suppress(ValueError):  # it does not fit
            _trays[tray].seek(0)
            pickle.dump(result, _trays[tray], pickle.HIGHEST_PROTOCOL)
            return tray, None
    return None, result
