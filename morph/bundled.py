"""Where the app's scripts and the sample corpora are, in a checkout or an installed package."""

from pathlib import Path


def bundled(name: str) -> Path:
    """The path of `app.py`, `pages` or `sample_corpora`."""
    package = Path(__file__).resolve().parent
    installed = package / "_bundled"
    return (installed if installed.is_dir() else package.parent) / name
