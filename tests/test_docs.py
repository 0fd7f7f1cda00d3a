"""The examples in the docs, the docstrings and the notebook run, and the docs' links lead somewhere."""

import doctest
import importlib
import re
import shlex
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

import morph
from morph.core.settings import describe
from morph.methods import METHODS, get_method

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def holding(sign, paths):
    chosen = [path for path in paths if sign in path.read_text(encoding="utf-8")]
    return pytest.mark.parametrize("path", chosen, ids=lambda path: str(path.relative_to(ROOT)))


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@holding(">>> ", PAGES)
def test_python_examples(path):
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", path.read_text(encoding="utf-8"), re.DOTALL))
    test = doctest.DocTestParser().get_doctest(examples, {"__name__": "__main__"}, path.name, str(path), 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert attempted and not failed


@holding("$ morph ", PAGES)
def test_command_examples(path, run):
    for command, shown in re.findall(
        r"^\$ morph (.*)\n((?:[^$`].*\n)*)", path.read_text(encoding="utf-8"), re.MULTILINE
    ):
        status, out, err = run(*shlex.split(command))
        assert status == 0, err
        assert out.startswith(shown)


@holding(">>> ", sorted((ROOT / "morph").rglob("*.py")))
def test_docstring_examples(path):
    module = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    failed, attempted = doctest.testmod(importlib.import_module(module))
    assert attempted and not failed


@holding("](", PAGES)
def test_links(path):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", path.read_text(encoding="utf-8")):
        linked = path.parent / target if target else path
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("method", METHODS)
def test_each_methods_page_names_all_its_settings(method):
    text = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "docs" / "methods").glob(f"{method}*.md"))
    assert [name for name in describe(get_method(method).settings) if f"`{name}`" not in text] == []


def test_the_library_page_names_the_whole_api():
    text = (ROOT / "docs" / "library.md").read_text(encoding="utf-8")
    assert [name for name in morph.__all__ if f"`{name}" not in text] == []


def test_the_notebook():
    notebook = NotebookClient(nbformat.read(ROOT / "docs" / "example.ipynb", 4), timeout=300).execute()
    shown = [cell.outputs[-1]["data"] for cell in notebook.cells if cell.cell_type == "code"]
    assert all("text/html" in data for data in shown)
