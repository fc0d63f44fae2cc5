"""Runs the workbench on the loopback address."""

import logging
import socket
from collections.abc import Sequence
from importlib import import_module

from werkzeug.serving import BaseWSGIServer, make_server

from rulekit.files.errors import InputError
from rulekit.web.app import create_app

LOOPBACK = "127.0.0.1"


def open_server(port: int, own_rules: Sequence[str] = ()) -> BaseWSGIServer:
    """Open a server, on any free port if the port is 0. Call `serve_forever` on the result."""
    app = create_app(own_rules)
    import_module("rulekit.model.forms")  # now, so that no keystroke waits for sympy to load
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    try:
        listener = socket.create_server((LOOPBACK, port))
    except (OSError, OverflowError):
        raise InputError(f"port {port} is in use or not allowed", fix="Choose another with --port") from None
    with listener:
        return make_server(LOOPBACK, listener.getsockname()[1], app, threaded=True, fd=listener.fileno())
