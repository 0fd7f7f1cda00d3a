import pytest
from playwright.sync_api import sync_playwright

from tests.browser.driving import CHROMIUM, FLAGS, Server, Window


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        pytest.skip("Chromium is not installed, so the browser tests cannot run.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=FLAGS)


@pytest.fixture(scope="module")
def served(browser, tmp_path_factory):
    """A served app keeps nothing, so tests can share one."""
    with Server(tmp_path_factory.mktemp("served") / "home", "--host", "127.0.0.1") as server:
        yield server


@pytest.fixture
def window(browser, served):
    window = Window(browser, served)
    yield window
    window.context.close()
    assert window.outside_requests() == []
