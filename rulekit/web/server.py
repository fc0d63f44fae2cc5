"""Runs the workbench on the loopback address."""

import logging
import socket
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from waitress.server import BaseWSGIServer, create_server

from rulekit.files.errors import InputError
from rulekit.web.app import create_app

LOOPBACK = "127.0.0.1"
THREADS = 16  # long jobs wait for each other, and a save must not wait behind them


def open_server(port: int, own_rules: Sequence[str] = (), folder: Path | None = None) -> BaseWSGIServer:
    """Open a server, on any free port if the port is 0. Call `run` on the result."""
    try:
        listener = socket.create_server((LOOPBACK, port))
    except (OSError, OverflowError):
        raise InputError(f"port {port} is in use or not allowed", fix="Choose another with --port") from None
    try:
        app = create_app(own_rules, folder)
    except InputError:
        listener.close()
        raise
    import_module("rulekit.model.forms")  # now, so that no keystroke waits for sympy to load
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = create_server(app, sockets=[listener], threads=THREADS)
    assert isinstance(server, BaseWSGIServer)
    return server
