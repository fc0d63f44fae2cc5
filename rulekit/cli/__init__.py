"""The `rulekit` command: finds the subcommand, runs it, and turns bad input into one message."""

import argparse
import ast
import atexit
import errno
import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import TextIO

from rulekit.cli.stopping import StopSignals
from rulekit.files.errors import InputError, SeveralErrors
from rulekit.files.inputs import protecting_inputs
from rulekit.files.writing import remedy_for
from rulekit.version import __version__

BAD_INPUT = 2
INTERRUPTED = 130
CLOSED_PIPE = 141
_COMMANDS = Path(__file__).parent / "commands"


def program() -> int:
    """Run `main` as a process of its own, which answers signals and can spare the cycle collector."""
    gc.set_threshold(5_000_000 if sys.argv[1:2] == ["compare"] else 500_000)  # it keeps most of its objects
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads would only spin on our other cores
    atexit.register(_spare_teardown)
    signals = StopSignals()
    signals.install()
    try:
        status = main()
    except BaseException:
        if not signals.status:  # a library that is interrupted may raise an error of its own
            raise
        status = INTERRUPTED
    for stream in (sys.stdout, sys.stderr):
        _flush_or_discard(stream)
    return status and (signals.status or status)


def _spare_teardown() -> None:
    """Keep what rulekit's modules hold from being freed piece by piece, which the system does at once."""
    modules = [module for name, module in sys.modules.items() if name.startswith("rulekit.")]
    held: list[object] = [dict(vars(module)) for module in modules]
    held.append(held)  # only the collector frees a cycle, and it passes over what is frozen
    gc.freeze()


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    _prepare_streams()
    try:
        status = _run(words)
        sys.stdout.flush()
    except InputError as error:
        return _refuse(error)
    except KeyboardInterrupt:
        return INTERRUPTED
    except OSError as error:
        if _is_closed_pipe(error):  # the reader, such as `head`, has all it wants
            return CLOSED_PIPE if "--strict" in words else 0  # under --strict, 0 would be a verdict
        problem = f"the command could not finish ({error.strerror or error})"
        return _refuse(InputError(problem, file=error.filename or "", fix=remedy_for(error)))
    return status


@protecting_inputs()
def _run(words: list[str]) -> int:
    try:
        arguments = _parse(words or ["--help"])
        return int(arguments.run(arguments))
    except SystemExit as stop:
        return int(stop.code or 0)


def _prepare_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed before the start
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            # Redirected output would otherwise take a code page that has no Greek letters.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")


def _refuse(error: InputError) -> int:
    for line in error.lines if isinstance(error, SeveralErrors) else [str(error)]:
        message = "".join(letter if letter.isprintable() else " " for letter in line)
        with suppress(OSError):
            print(f"rulekit: {message}", file=sys.stderr)
    return BAD_INPUT


def _is_closed_pipe(error: OSError) -> bool:
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    return on_windows or isinstance(error, BrokenPipeError)


def _flush_or_discard(stream: TextIO) -> None:
    """Flush a stream, or discard what it holds: Python would fail on it again as it exits."""
    try:
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _parse(words: list[str]) -> argparse.Namespace:
    """Read the command line. Only the chosen command is imported, to start quickly."""
    files = {path.stem.rstrip("_"): path for path in sorted(_COMMANDS.glob("[a-z]*.py"))}
    if words[0] not in files:
        return _overview(files).parse_args(words)
    module = import_module(f"rulekit.cli.commands.{files[words[0]].stem}")
    command = argparse.ArgumentParser(prog=f"rulekit {words[0]}", description=module.__doc__)
    module.add_arguments(command)
    command.set_defaults(run=module.run)
    arguments, left_over = command.parse_known_args(words[1:])
    # A file may follow an option. Only then is the intermixed parser used, as it mishandles `--`.
    return command.parse_intermixed_args(words[1:]) if left_over else arguments


def _overview(files: dict[str, Path]) -> argparse.ArgumentParser:
    """Return the parser that lists the commands, and refuses any other first word."""
    parser = argparse.ArgumentParser(
        prog="rulekit",
        description="Compare engineering rules clause by clause, and rate designs under them.",
        epilog="Exit status: 0 done; 1 a failed check or an unacknowledged defect; 2 bad input.",
    )
    parser.add_argument("--version", action="version", version=f"rulekit {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, path in files.items():
        summary = ast.get_docstring(ast.parse(path.read_bytes())) or ""
        commands.add_parser(name, help=summary.partition("\n")[0])
    return parser
