"""Ends the process tidily on Ctrl-C or a request to terminate."""

import os
import signal
import sys
import threading
import time
from typing import Any

_TERMINATING = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
_SECONDS_TO_TIDY_UP = 3


class StopSignals:
    """Turns each signal into KeyboardInterrupt, so that partial and temporary files are removed."""

    def __init__(self) -> None:
        self.status = 0  # as a shell reports the signal, once there has been one
        self._tidying_until = 0.0

    def install(self) -> None:
        for number in (signal.SIGINT, *_TERMINATING):
            if signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
                signal.signal(number, self._stop)
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=self._leave_to_parent)
        sys.unraisablehook = _report_unraisable

    def _stop(self, number: int, frame: object) -> None:
        if time.monotonic() < self._tidying_until:
            return
        self.status, self._tidying_until = 128 + number, time.monotonic() + _SECONDS_TO_TIDY_UP
        threading.excepthook = lambda failure: None  # a pool complains when its workers are stopped too
        raise KeyboardInterrupt

    def _leave_to_parent(self) -> None:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        for number in _TERMINATING:
            if signal.getsignal(number) == self._stop:
                signal.signal(number, signal.SIG_DFL)


def _report_unraisable(failure: Any) -> None:
    """Report an error in a destructor, unless it is a half-written archive failing again."""
    if not issubclass(failure.exc_type, OSError | ValueError | KeyboardInterrupt):
        sys.__unraisablehook__(failure)
