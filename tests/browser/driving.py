"""A real server and a real browser. The benchmarks of the app use these too."""

import os
import shutil
import socket
import subprocess
import sys
import time
from urllib.request import ProxyHandler, build_opener

from playwright.sync_api import expect

CHROMIUM = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
PATIENCE = 180_000
ROW, HEADER = 30, 35
expect.set_options(timeout=60_000)


class Server:
    def __init__(self, home, *arguments, command=(sys.executable, "-m", "morph"), cwd=None, env=None):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}"
        self.command = [*command, "app", "--no-browser", "--port", str(self.port), *map(str, arguments)]
        self.env, self.cwd = {**os.environ, "MORPH_HOME": str(home), **(env or {})}, cwd
        self.log = home.with_suffix(".log")

    def __enter__(self):
        with self.log.open("ab") as log:
            self.process = subprocess.Popen(self.command, env=self.env, cwd=self.cwd, stdout=log, stderr=log)
        for _ in range(1200):
            try:
                build_opener(ProxyHandler({})).open(f"{self.url}/_stcore/health", timeout=5).close()
                return self
            except OSError:
                if self.process.poll() is not None:
                    break
                time.sleep(0.1)
        self.kill()
        raise RuntimeError(self.log.read_text())

    def kill(self):
        self.process.kill()
        self.process.wait()

    def __exit__(self, *error):
        self.kill()
        assert "Traceback" not in self.log.read_text(), self.log.read_text()


class Window:
    """One user's browser, with the moves that a user makes."""

    quiet = 0.45
    """Seconds without a run, after which the page is taken to be finished."""

    def __init__(self, browser, server, scheme="light", height=1400):
        self.server = server
        self.context = browser.new_context(viewport={"width": 1280, "height": height}, color_scheme=scheme)
        self.page = self.context.new_page()
        self.page.set_default_timeout(60_000)
        self.requests = []
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.main = self.page.get_by_test_id("stMain")
        self.sidebar = self.page.get_by_test_id("stSidebar")

    def settle(self):
        """Wait until the script has been idle for a moment."""
        self.page.evaluate("window.idleSince = 0")
        self.page.wait_for_function(
            """quiet => {
                const idle = document.querySelector('[data-test-script-state=notRunning]')
                    && document.querySelector('h1')
                    && !document.querySelector('[data-stale=true], [data-testid=stSkeleton]');
                window.idleSince = idle ? window.idleSince || Date.now() : 0;
                return idle && Date.now() - window.idleSince > 1000 * quiet;
            }""",
            arg=self.quiet,
            timeout=PATIENCE,
            polling=50,
        )
        assert not self.page.get_by_test_id("stException").count(), self.server.log.read_text()
        return self

    def open(self, address=""):
        self.page.goto(f"{self.server.url}/{address}")
        return self.settle()

    def go(self, title):
        self.page.locator(".st-key-navigation").get_by_role("link", name=title, exact=True).click()
        expect(self.page.locator("h1")).to_have_text("Morph" if title == "Start" else title)
        return self.settle()

    def press(self, name, role="button"):
        named = self.page.get_by_role(role, name=name)
        named.and_(self.page.locator(":visible:not([aria-label^=Help])")).first.click()
        return self.settle()

    def toggle(self, label):
        self.page.get_by_text(label, exact=True).click()
        return self.settle()

    def type(self, label, text):
        box = self.page.get_by_role("textbox", name=label).first
        box.fill(text)
        box.press("Enter")
        return self.settle()

    def choose(self, label, option):
        self.page.get_by_test_id("stSelectbox").filter(has_text=label).first.get_by_role("combobox").click()
        self.page.get_by_role("option", name=option).first.click()
        return self.settle()

    def slider(self, label):
        return self.page.get_by_role("slider", name=label).first

    def slide(self, label, steps):
        self.slider(label).focus()
        for _ in range(abs(steps)):
            self.page.keyboard.press("ArrowRight" if steps > 0 else "ArrowLeft")
        return self.settle()

    def upload(self, *paths):
        self.main.locator("input[type=file]").first.set_input_files(paths)
        self.settle()
        expect(
            self.page.get_by_text(paths[0].name, exact=True).locator("xpath=ancestor::*[@data-testid='stFileUploader']")
        ).to_have_count(0)
        return self.settle()

    def download(self, name):
        with self.page.expect_download() as started:
            self.page.get_by_role("button", name=name).first.click()
        return started.value.path().read_bytes()

    def click_cell(self, table, row, x=30):
        """Tables are drawn on a canvas."""
        frame = self.main.get_by_test_id("stDataFrame").nth(table)
        frame.hover(position={"x": x, "y": HEADER + ROW * row + ROW // 2})
        frame.click(position={"x": x, "y": HEADER + ROW * row + ROW // 2}, delay=50)
        return self.settle()

    def cells(self, table=0):
        """The text of a table, from the copy that it keeps for screen readers."""
        cells = self.main.get_by_test_id("stDataFrame").nth(table).locator("td")
        expect(cells.first).to_be_attached()
        return cells.all_text_contents()

    def figure(self, label):
        metric = self.page.get_by_test_id("stMetric").filter(has_text=label).first
        return metric.get_by_test_id("stMetricValue").inner_text()

    def text(self):
        return self.main.inner_text().replace("\u2060", "")

    def outside_requests(self):
        return [url for url in self.requests if not url.removeprefix("blob:").startswith((self.server.url, "data:"))]
