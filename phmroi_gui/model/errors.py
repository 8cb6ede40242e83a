"""The errors that are shown to users as plain messages."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

Path = tuple[str | int, ...]
"""Where an input sits: attribute names and list positions, such as ("lrus", 0, "base_cost")."""


class InputError(ValueError):
    """Bad input. The message names the cause and the remedy; `path` locates the field."""

    names_its_file = False

    def __init__(self, message: str, path: Path = ()) -> None:
        super().__init__(message)
        self.message = message
        self.path = path

    def under(self, *prefix: str | int) -> "InputError":
        """The same error, located from an enclosing input."""
        return InputError(self.message, (*prefix, *self.path))


class FileError(InputError):
    """A file could not be read or written."""

    names_its_file = True


class LineError(InputError):
    """Something wrong on one line of a file."""

    def __init__(self, line: int, message: str) -> None:
        super().__init__(f"line {line}: {message}")
        self.line = line


class UnknownInput(InputError):
    """No input has the name that was given."""


class TooSlow(InputError):
    """A value that a study chose itself needs more work than the study allows."""

    def __init__(self) -> None:
        super().__init__("The run would take too long, and was not made.")


class Cancelled(Exception):
    """The job was stopped before it had anything to show."""


@contextmanager
def about_file(name: str) -> Iterator[None]:
    """Put the file's name in front of any message about bad input that lacks one."""
    try:
        yield
    except InputError as error:
        if error.names_its_file:
            raise
        joint = ", " if isinstance(error, LineError) else ": "
        raise FileError(f"{name}{joint}{error.message}", error.path) from None


def quoted(text: str) -> str:
    """Users' text for a message, cut short if it is long."""
    return repr(text if len(text) <= 60 else text[:57] + "...")


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or lists the first few."""
    names = list(dict.fromkeys(known))
    by_lower = {each.lower(): each for each in names[:2000]}
    if close := get_close_matches(name[:200].lower(), by_lower, n=1, cutoff=0.55):
        return f"Did you mean '{by_lower[close[0]]}'?"
    if not names:
        return "Remove it."
    return "Use one of: " + ", ".join(names[:25]) + (", ..." if len(names) > 25 else ".")
