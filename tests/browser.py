"""Chromium and a running workbench, for tests and benchmarks."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager

QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-sync"]
LAPTOP = {"width": 1366, "height": 700}


def chromium_path():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=chromium_path(), args=QUIET)


class Server:
    """`rulekit serve`, started as a user starts it. It starts again on the same port."""

    def __init__(self, *arguments, cwd=None):
        self.arguments, self.cwd, self.port = list(map(str, arguments)), cwd, "0"

    def start(self):
        command = [sys.executable, "-m", "rulekit", "serve", *self.arguments, "--port", self.port]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=self.cwd)
        words = self.process.stdout.readline().split()
        self.address = next(word for word in words if word.startswith("http")).rstrip("/")
        self.port = self.address.rpartition(":")[2]
        return self

    def kill(self, *_):
        self.process.kill()
        self.process.communicate()

    def restart(self):
        self.kill()
        self.start()

    __enter__, __exit__ = start, kill


@contextmanager
def workbench(folder=None):
    """The address of a workbench without a project."""
    with Server(cwd=folder) as server:
        yield server.address
