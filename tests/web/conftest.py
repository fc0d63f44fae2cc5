import pytest

from rulekit.web.app import create_app
from tests.browser import LAPTOP, Server


@pytest.fixture(scope="session")
def client():
    app = create_app()
    app.testing = True
    return app.test_client()


@pytest.fixture
def folder(tmp_path):
    """A project's folder."""
    (tmp_path / "project").mkdir()
    return tmp_path / "project"


@pytest.fixture
def project_client(folder):
    app = create_app(folder=folder)
    app.testing = True
    return app.test_client()


@pytest.fixture
def server(browser, folder):
    with Server(folder) as started:
        yield started


@pytest.fixture
def fresh_page(browser, server):
    """A function that opens a page of the project's workbench, in a browser profile of its own."""
    contexts, troubles = [], []

    def watch(page):
        page.on("pageerror", troubles.append)
        page.on("console", lambda line: "Content Security" in line.text and troubles.append(line.text))
        page.on("dialog", lambda dialog: dialog.accept(dialog.default_value))

    def opened(path="/"):
        contexts.append(context := browser.new_context(base_url=server.address, viewport=LAPTOP))
        context.set_default_timeout(90_000)
        context.on("page", watch)
        page = context.new_page()
        page.goto(path)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert troubles == []
