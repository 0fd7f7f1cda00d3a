"""Morph as users get it: installed from a wheel or a git URL, and run far from the checkout."""

import shutil
import subprocess
import sys
from pathlib import Path

import psutil
import pytest

from morph.corpus.samples import SAMPLES
from morph.ui.navigation import PAGES
from tests.browser.driving import Server, Window

ROOT = Path(__file__).parents[2]


def install(source, target):
    options = "--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--no-compile"
    subprocess.run([sys.executable, "-m", "pip", "install", *options, "--target", target, source], check=True)
    return {path.relative_to(target) for path in (target / "morph").rglob("*")}


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    subprocess.run([sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT], check=True)
    return folder / "site", install(next(folder.glob("*.whl")), folder / "site")


def test_the_wheel_runs_with_all_pages_and_samples_on_loopback_only(installed, browser, tmp_path):
    site, _ = installed
    env = {"PYTHONPATH": str(site)}
    with Server(tmp_path / "home", command=[sys.executable, site / "bin" / "morph"], cwd=tmp_path, env=env) as server:
        window = Window(browser, server)
        for name, sample in SAMPLES.items():
            assert sample.title in window.open(f"?sample={name}").text()
        window.open("?sample=wordfreq:en&size=300&method=zeman")
        for title, page in PAGES.items():
            assert page.about in window.go(title).text()
        connections = psutil.Process(server.process.pid).net_connections()
        assert {address.ip for one in connections for address in (one.laddr, one.raddr) if address} == {"127.0.0.1"}
        assert window.outside_requests() == []
    where = subprocess.check_output(
        [sys.executable, "-c", "import morph; print(morph.__file__)"], env=server.env, cwd=tmp_path
    )
    assert str(site) in where.decode()


@pytest.mark.skipif(not (shutil.which("git") and (ROOT / ".git").exists()), reason="This is not a git checkout.")
def test_a_git_url_installs_the_same_pages_and_samples(installed, tmp_path):
    def bundled(files):
        return {path for path in files if "_bundled" in path.parts and "__pycache__" not in path.parts}

    assert bundled(install(f"git+{ROOT.as_uri()}", tmp_path)) == bundled(installed[1]) != set()
