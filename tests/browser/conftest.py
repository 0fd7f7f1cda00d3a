import pytest
from playwright.sync_api import sync_playwright

from tests.browser.driving import CHROMIUM, FLAGS, Server, Window


@pytest.fixture(scope="package")
def browser():
    """Not for the whole session, as Playwright's event loop would be in the way of the notebook's."""
    if not CHROMIUM:
        pytest.skip("Chromium is not installed, so the browser tests cannot run.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=FLAGS)


@pytest.fixture(scope="session")
def served(tmp_path_factory):
    """A served app keeps each browser's work apart, so tests can share one."""
    with Server(tmp_path_factory.mktemp("served") / "home", "--host", "127.0.0.1") as server:
        yield server


@pytest.fixture(scope="package")
def shared_window(browser, served):
    return Window(browser, served)


@pytest.fixture
def window(shared_window, browser, served):
    logged = served.log.stat().st_size
    yield shared_window
    outside = shared_window.outside_requests()
    shared_window.forget()
    for context in browser.contexts:
        if context is not shared_window.context:
            context.close()
    assert outside == []
    assert b"Traceback" not in served.log.read_bytes()[logged:], served.log.read_text()
