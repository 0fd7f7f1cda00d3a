"""Whether the app keeps the user's work: long random walks in Chromium, and downloads while another window works.

    python -m benchmarks.keeping [--seeds N] [--rounds N]

A walk stops with an error at the first step after which the page, the store and the user's acts disagree.
"""

import argparse
import tempfile
from pathlib import Path
from typing import Any

from playwright.sync_api import Error as NoFile
from playwright.sync_api import sync_playwright

from benchmarks.report import publish
from morph.files.sources import Upload
from morph.project.project import open_project
from tests.browser.driving import CHROMIUM, FLAGS, Server, Window
from tests.browser.walking import Walk

DOWNLOADS = 50


def downloads(browser: Any, home: Path) -> int:
    """Each click comes just after a slider has moved, in this window and in another student's."""
    arrived = 0
    with Server(home, "--host", "127.0.0.1") as server:
        windows = [Window(browser, server).open("Save?sample=wordfreq:es&size=5000&method=uml") for _ in range(2)]
        windows[0].page.set_default_timeout(15_000)
        for number in range(DOWNLOADS):
            for window in windows:
                window.nudge("Association threshold", 1)
            try:
                arrived += bool(open_project(Upload("work.morph", windows[0].download("Download the project"))))
            except NoFile:
                print(f"Download {number + 1} gave no file.", flush=True)
    return arrived


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=2)
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    rows: list[list[object]] = []
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=FLAGS)
        for seed in range(2, 2 + arguments.seeds):  # The tests take seed 1.
            (place := Path(folder) / str(seed)).mkdir()
            (walk := Walk(browser, place, seed)).run(arguments.rounds)
            kept = len(walk.stored().corrections.analyses)
            rows.append([f"answers in a walk of {len(walk.steps)} steps, seed {seed}", len(walk.answers), kept])
        rows.append(["downloads", DOWNLOADS, downloads(browser, Path(folder) / "served")])
    publish("keeping", ["what", "asked for", "kept or received"], rows)


if __name__ == "__main__":
    main()
