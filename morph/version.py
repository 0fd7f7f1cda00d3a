"""The name and version by which Morph signs what it writes."""

from importlib.metadata import PackageNotFoundError, version


def program() -> str:
    try:
        return f"Morph {version('morph-workbench')}"
    except PackageNotFoundError:
        return "Morph"
