"""Runs commands as a script would."""

import json
import shlex

from tests.guides import run_command


def output_of(command):
    run = run_command(*shlex.split(command))
    assert run.status in (0, 1), run.output
    return run.output


def json_of(command):
    text = output_of(f"{command} --json")
    return json.JSONDecoder().raw_decode(text[text.index("{") :])[0]


def key_paths(data, path=""):
    """Return the path of every key. A list's items share a path."""
    if isinstance(data, list):
        return {found for item in data for found in key_paths(item, path)}
    items = data.items() if isinstance(data, dict) else ()
    return {found for key, item in items for found in (f"{path}/{key}", *key_paths(item, f"{path}/{key}"))}
