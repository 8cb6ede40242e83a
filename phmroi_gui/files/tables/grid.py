"""What a table is once it has been read, wherever it came from."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias, TypeVar

from ...model.errors import InputError, quoted
from ...model.measures import Terms
from ...model.numbers import exact
from ...model.progress import Progress
from ...model.wording import first_few

T = TypeVar("T")
MAX_ROWS = 200_000
MAX_COLUMNS = 1000
MAX_CELLS = 2_000_000

Value: TypeAlias = str | float
"""A cell. Only a workbook has floats; an empty cell is empty text."""

_COMMENT = re.compile(r"#(?!N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|#+$)|//|%\s")
_SUMMARY = re.compile(
    r"(?:(?:grand|sub)[ -]?)?(?:totals?|totale|totaal|sum|summe|somme|suma|gesamt|mean|average|avg"
    r"|median|count|mittelwert|moyenne|min|max|minimum|maximum|std ?dev|mtbf|mttf)"
    r"(?: (?:hours|time|units|cost|rows|records))?\s*[:=]?",
    re.IGNORECASE,
)


class PercentCell(float):
    """A workbook's number that is shown as a percentage: 0.07 for 7%."""


class Uncomputed(str):
    """A workbook's formula whose value was never saved."""


class Way(NamedTuple):
    """One answer to a question about a table, and the options that give it."""

    label: str
    settings: Mapping[str, str]

    @property
    def aside(self) -> str:
        """The label as it stands inside a sentence."""
        return self.label[:1].lower() + self.label[1:]


class Ambiguous(InputError):
    """The table can be read in more than one way, and options such as `Reading`'s settle which."""

    def __init__(self, message: str, option: str, choices: Mapping[str, str]) -> None:
        super().__init__(message)
        self.option = option
        self.choices = dict(choices)  # value -> label
        self.ways = [Way(label, {option: value}) for value, label in choices.items()]

    @classmethod
    def between(cls, message: str, *ways: Way) -> "Ambiguous":
        """A question whose answers each take several options."""
        question = cls(message, "", {})
        question.ways = list(ways)
        return question

    @property
    def arguments(self) -> str:
        """What a Python program can pass to settle it."""
        ways = [
            ", ".join(f"{name}={value!r}" for name, value in way.settings.items())
            + f" ({way.aside})"
            for way in self.ways[:8]
        ]
        return f"Pass {' or '.join(ways)}."

    def __str__(self) -> str:
        return f"{self.message} {self.arguments}"


def prefixed(error: InputError, before: str) -> InputError:
    """The same error, still of its own kind, with more words."""
    error.message = before + error.message
    error.args = (error.message,)
    return error


@dataclass(frozen=True)
class Reading:
    """How to read a table. What is None is worked out from the table itself."""

    sheet: str | None = None
    decimal: str | None = None
    separator: str | None = None
    encoding: str | None = None
    date_order: str | None = None
    parameters: str | None = None  # what to make of a distribution that cannot be meant
    max_rows: int = MAX_ROWS
    spare_rows: int = 0  # allowed beyond `max_rows`, for a header and titles
    skip_bad_rows: bool = False
    columns_meant: str = ""  # where several could give one input: numbers, with commas between
    terms: Terms | None = None  # what a unit in a cell of a sheet means

    @property
    def size_factor(self) -> int:
        """How many times the usual limits in bytes a table of so many rows may take."""
        return max(self.max_rows // MAX_ROWS, 1)

    def check_rows(self, count: int) -> None:
        if count > self.max_rows + self.spare_rows:
            raise too_large(f"{self.max_rows:,} rows")

    @property
    def max_cells(self) -> int:
        return MAX_CELLS * self.max_rows // MAX_ROWS


class Row(NamedTuple):
    """A row that is not blank, without its trailing empty cells."""

    number: int  # as an editor or a spreadsheet shows it
    cells: tuple[Value, ...]

    def cell(self, column: int) -> Value:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[Value]:
        return [cell for cell in self.cells if cell != ""]

    @property
    def looks_like_comment(self) -> bool:
        """A reader must still try it as data: #1 may be a serial number."""
        return bool(_COMMENT.match(str(self.cells[0] or self.filled[0])))

    @property
    def looks_like_summary(self) -> bool:
        """Whether its first text is a word such as Total."""
        label = next((cell for cell in self.filled if str(cell)[0].isalpha()), "")
        return isinstance(label, str) and bool(_SUMMARY.fullmatch(label))


@dataclass(frozen=True)
class Grid:
    """A table's rows of cells, with notes on how they were read."""

    rows: tuple[Row, ...]
    separator: str = ""  # empty for a workbook, or a single column
    sheet: str = ""
    notes: tuple[str, ...] = ()

    @property
    def row_word(self) -> str:
        return "row" if self.sheet else "line"

    def place(self, row: Row) -> str:
        return f"{self.row_word.title()} {row.number}"

    def left_out(self, rows: Sequence[Row]) -> list[str]:
        """A sentence that names the rows which a reader did not take as data, if there are any."""
        if not rows:
            return []
        named = (
            f"{self.row_word} {row.number} ({quoted(' '.join(map(as_text, row.filled)))})"
            for row in sorted(rows, key=lambda row: row.number)
        )
        return [f"Left out as a title, comment, total or footer: {first_few(named, 6)}."]


def as_text(cell: Value) -> str:
    return cell if isinstance(cell, str) else exact(cell)


def computed(cell: Value) -> Value:
    """The cell, unless it is a formula without a value."""
    if isinstance(cell, Uncomputed):
        raise InputError(
            f"The formula {quoted(cell)} has no saved value. Open the workbook in a spreadsheet "
            "program and save it again."
        )
    return cell


def trimmed(number: int, cells: Sequence[Value]) -> Row | None:
    """A row of these cells, or None if all are empty."""
    end = len(cells)
    while end and cells[end - 1] == "":
        end -= 1
    if end > MAX_COLUMNS:
        raise too_large(f"{MAX_COLUMNS:,} columns")
    return Row(number, tuple(cells[:end])) if end else None


def watched(things: Iterable[T], progress: Progress | None) -> Iterator[T]:
    """The things, until the job is cancelled."""
    for thing in things:
        if progress:
            progress.check()
        yield thing


def too_large(limit: str) -> InputError:
    return InputError(f"The table passes the limit of {limit}. Keep only what is needed.")
