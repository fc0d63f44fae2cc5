"""Start the workbench, for a browser on this machine."""

import gc
import os
import signal
import sys
import webbrowser
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path
from threading import Thread

from rulekit.web.server import LOOPBACK, open_server

DEFAULT_PORT = 8056


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", nargs="?", type=Path, help="a project's folder, made if it does not exist")
    parser.add_argument("--open", action="store_true", help="open it in your browser")
    parser.add_argument(
        "--port", metavar="N", type=int, default=DEFAULT_PORT, help=f"{DEFAULT_PORT} if left out; 0 for any"
    )
    parser.add_argument(
        "--rules",
        metavar="A,B",
        action="append",
        default=[],
        help="your own amendments or rule-set folders, to offer as well",
    )


def run(arguments: Namespace) -> int:
    server = open_server(arguments.port, arguments.rules, arguments.folder)
    address = f"http://{LOOPBACK}:{server.getsockname()[1]}/"
    print(f"The workbench is at {address}  (Ctrl+C stops it)", flush=True)
    if arguments.open:
        Thread(target=webbrowser.open, args=[address], daemon=True).start()
    elif sys.stdin and sys.stdin.isatty() and sys.stdout.isatty():
        print("Press Enter to open it in your browser.", flush=True)
        Thread(target=_open_on_enter, args=[address], daemon=True).start()
    # Short collections that leave the rule sets alone, so that no keystroke waits for a long one.
    gc.freeze()
    gc.set_threshold(50_000)
    server.run()
    return 0


def _open_on_enter(address: str) -> None:
    if hasattr(signal, "SIGTTIN"):  # which would stop a server that runs in the background
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTTIN])
    with suppress(OSError):
        while os.read(sys.stdin.fileno(), 1024):
            webbrowser.open(address)
