"""What the commands that read a user's table share."""

import inspect
from collections.abc import Callable
from typing import Annotated, Any

import typer

from ..files.life_data.statuses import UnknownStatus
from ..files.tables.grid import Ambiguous
from ..files.tables.skipping import Unreadable
from ..model.errors import FileError
from ..model.progress import Progress
from ..model.results import Result
from .common import Text, option, run

FILE = "The file"
_SPELT = {".": "point", ",": "comma"}


def column(help: str) -> Any:
    return option("COLUMN", help, "Columns: a header, a number from 1, or none")


Decimal = Annotated[Text, option("MARK", "point or comma: what 1,234 means.", FILE)]
Separator = Annotated[Text, option("NAME", "comma, semicolon, tab, bar, space or none.", FILE)]
Sheet = Annotated[Text, option("NAME", "The sheet of a workbook.", FILE)]
Encoding = Annotated[Text, option("NAME", "A code page, such as cp1250.", FILE)]
SkipBadRows = Annotated[
    bool,
    typer.Option(
        "--skip-bad-rows",
        help="Leave out the rows that cannot be read, and list them.",
        rich_help_panel=FILE,
    ),
]


def run_on_table(
    function: Callable[..., Result], file: str, context: typer.Context, quiet: bool
) -> Result:
    """Call a function of the Python API with those of a command's options that it takes."""
    takes = inspect.signature(function).parameters
    options = {name: value for name, value in context.params.items() if name in takes}

    def job(progress: Progress) -> Result:
        try:
            return function(file, progress=progress, **options)
        except Ambiguous as error:
            raise FileError(f"{error.message} {options_for(error)}") from None

    return run(file, job, quiet=quiet)


def options_for(error: Ambiguous) -> str:
    if isinstance(error, UnknownStatus):
        return (
            "List them after --failed, with commas between, and after --failed-earlier any that "
            "means a failure at some earlier age (left-censored)."
        )
    if isinstance(error, Unreadable):
        return f"Or add --skip-bad-rows to {error.ways[0].aside}."
    ways = []
    for way in error.ways[:8]:
        flags = [
            f"--{name.replace('_', '-')} {_SPELT.get(value, value)}"
            for name, value in way.settings.items()
        ]
        if way.label.lower() not in map(str.lower, way.settings.values()):
            flags.append(f"({way.aside})")
        ways.append(" ".join(flags))
    return f"Add {' or '.join(ways)}."
