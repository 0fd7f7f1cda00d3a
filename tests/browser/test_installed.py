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


def lend_compiled_kernels(site):
    """Compiling them again would take a minute. numba knows its cache's source files by their time and size."""
    for cached in (ROOT / "morph").rglob("*.nb[ci]"):
        source = cached.parent.parent / f"{cached.name.partition('.')[0]}.py"
        if (installed := site / source.relative_to(ROOT)).exists():
            (installed.parent / "__pycache__").mkdir(exist_ok=True)
            shutil.copy(cached, installed.parent / "__pycache__")
            shutil.copystat(source, installed)


def test_the_wheel_opens_each_page_and_sample_by_address_from_cold_on_loopback_only(installed, browser, tmp_path):
    site, _ = installed
    lend_compiled_kernels(site)
    env = {"PYTHONPATH": str(site)}
    with Server(tmp_path / "home", command=[sys.executable, site / "bin" / "morph"], cwd=tmp_path, env=env) as server:
        window = Window(browser, server)
        for title, page in reversed(PAGES.items()):
            window.open(title.replace(" ", "_").replace("Start", "") + "?sample=constructed&size=300")
            assert page.about in window.text()
            assert not window.page.get_by_test_id("stAlertContentError").count()
        for name, sample in SAMPLES.items():
            assert sample.title in window.open(f"Corpus?sample={name}").sidebar.inner_text()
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
