"""The files that ship with the program: examples, schema, icon and manual."""

from pathlib import Path

from ..model.errors import InputError, quoted, suggestion

EXAMPLE_PREFIX = "example:"
_PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent
RESOURCES = _ROOT / "resources"
DOCS = _ROOT / "docs"


def example_names() -> list[str]:
    return sorted(path.stem for path in (RESOURCES / "examples").glob("*.xml"))


def sample_files() -> list[Path]:
    """The small, made-up files that the manual's commands read."""
    return sorted([*(RESOURCES / "samples").iterdir(), *(RESOURCES / "examples").glob("*.csv")])


def example_path(name: str) -> Path:
    known = example_names()
    if name not in known:
        raise InputError(f"No example is called {quoted(name)}. {suggestion(name, known)}")
    return RESOURCES / "examples" / f"{name}.xml"
