"""The shape of a table of records: its header, its rows, and what each column holds."""

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from ...model.errors import quoted
from . import dates, words
from .grid import Grid, Row, Uncomputed, Value, as_text
from .reader import NotThisTable

_SAMPLE_ROWS = 300  # from each end, or fewer of a wide table
_SAMPLE_CELLS = 10_000
_NO_ROWS = "There are no rows under the header. Add the data."
_MISTYPED = re.compile(r"[-+]?\d\S*")


@dataclass(frozen=True, eq=False)
class SourceColumn:
    """A column of the user's table, judged by a sample of its cells."""

    index: int
    header: str
    sample: list[Value]  # the filled cells of the first and the last rows

    @property
    def name(self) -> str:
        return f"column {quoted(self.header) if self.header else self.index + 1}"

    @property
    def short_name(self) -> str:
        """For a sentence that names several."""
        return quoted(self.header) if self.header else self.name

    @property
    def number(self) -> str:
        """What chooses it as an option's value."""
        return str(self.index + 1)

    @property
    def title(self) -> str:
        return self.header[:60] or f"Column {self.number}"

    @cached_property
    def numbers(self) -> list[float]:
        """The sample's numbers, roughly: they only serve to tell what kind of column this is."""
        return [number for cell in self.sample if (number := words.rough_number(cell)) is not None]

    @cached_property
    def numeric(self) -> bool:
        formulas = sum(isinstance(cell, Uncomputed) for cell in self.sample)
        return 2 * (len(self.numbers) + formulas) >= max(len(self.sample), 1) and not self.dated

    @cached_property
    def numbers_or_gaps(self) -> bool:
        """Whether it holds numbers, however many of its cells say that there is none."""
        gaps = sum(words.is_gap(cell) or words.is_endless(cell) for cell in self.sample)
        return bool(self.numbers) and (self.numeric or len(self.numbers) + gaps >= len(self.sample))

    @cached_property
    def dated(self) -> bool:
        """Whether it holds dates. Under a header that says so, day numbers count as dates."""
        named = words.tokens(self.header) & {"date", "datum", "fecha", "malfunction", "malfunct"}
        cells = [c for c in self.sample if not words.is_gap(c) and words.status_word(c) is None]
        if cells and all(map(dates.is_packed, cells)) and not words.names_time(self.header):
            return True
        known = sum(dates.is_date(c) or bool(named and dates.is_numbered_day(c)) for c in cells)
        return 2 * known >= max(len(cells), 1)

    @cached_property
    def of_clock(self) -> bool:
        """Whether it could hold the time of day."""
        return all(":" in as_text(x) and dates.time_of_day(x) is not None for x in self.sample)

    @property
    def whole(self) -> bool:
        return self.numeric and all(float(number).is_integer() for number in self.numbers)

    @property
    def mostly_ones(self) -> bool:
        return self.whole and 2 * self.numbers.count(1) >= len(self.numbers) > 2

    @property
    def consecutive(self) -> bool:
        first = self.numbers[:10]
        return len(first) > 2 and all(b - a == 1 for a, b in pairwise(first))

    @cached_property
    def worded(self) -> bool:
        """Whether it mostly holds words such as F and S."""
        known = sum(words.status_word(cell) is not None for cell in self.sample)
        return 2 * known >= max(len(self.sample), 1)

    @cached_property
    def binary(self) -> bool:
        distinct = set(self.sample)
        known = sum(words.truth(cell, distinct) is not None for cell in self.sample)
        others = any(number not in (0, 1) for number in self.numbers)
        return 2 * known >= max(len(self.sample), 1) and not others


@dataclass(frozen=True, eq=False)
class Layout:
    """A grid divided into its header, the lines above that, and its records."""

    grid: Grid
    header: Row | None
    above: tuple[Row, ...]
    body: tuple[Row, ...]
    columns: tuple[SourceColumn, ...]
    _counts: dict[int, Counter[Value]] = field(default_factory=dict)

    def distinct(self, column: SourceColumn) -> Counter[Value]:
        """How often each filled cell occurs in the whole column, in the order of the table."""
        if column.index not in self._counts:
            counts = Counter(row.cell(column.index) for row in self.body)
            for cell in ("", column.header if self._header_repeats else ""):
                counts.pop(cell, None)
            self._counts[column.index] = counts
        return self._counts[column.index]

    @cached_property
    def _header_repeats(self) -> bool:
        return self.header is not None and any(row.cells == self.header.cells for row in self.body)

    def repeats(self, column: SourceColumn) -> bool:
        return any(n > 1 and not words.is_gap(cell) for cell, n in self.distinct(column).items())

    def partition(self, column: SourceColumn) -> tuple[int, ...]:
        """Equal for two columns that sort the rows into the same groups."""
        seen: dict[Value, int] = {}
        return tuple(seen.setdefault(row.cell(column.index), len(seen)) for row in self.body)


def layout_of(grid: Grid) -> Layout:
    """Tell the header and the rows above it from the data."""
    rows = grid.rows
    if len(rows[-1].cells) > 3 and all(map(words.is_time, rows[-1].filled)) and len(rows) == 1:
        rows = tuple(Row(rows[0].number, (cell,)) for cell in rows[0].filled)  # typed in a line
    size = min(_SAMPLE_ROWS, _SAMPLE_CELLS // max(len(row.cells) for row in rows[:_SAMPLE_ROWS]))
    start, header = _start(rows[: 2 * size])
    if not (body := rows[start:]):
        raise NotThisTable(_NO_ROWS)
    sample = body if len(body) < 2 * size else body[:size] + body[-size:]
    sample = tuple(r for r in sample if _has_time(r) and not r.looks_like_summary) or sample
    width = len(header.cells) if header and not grid.sheet else max(len(r.cells) for r in sample)
    if header is None and grid.separator == ",":  # a longer row may hold a number such as 1,200
        usual = Counter(len(row.cells) for row in sample).most_common(1)[0][0]
        width = usual if any(words.is_time(row.cell(usual)) for row in sample) else width
    width = max(width, len(header.cells) if header else 0)
    columns = tuple(
        SourceColumn(
            index,
            re.sub(r"^#+\s*(?=\S)", "", as_text(header.cell(index))) if header else "",
            [row.cell(index) for row in sample if row.cell(index) != ""],
        )
        for index in range(width)
    )
    return Layout(grid, header, tuple(row for row in rows[:start] if row != header), body, columns)


def _has_time(row: Row) -> bool:
    return any(words.is_figure(cell) or isinstance(cell, Uncomputed) for cell in row.cells)


def _start(rows: tuple[Row, ...]) -> tuple[int, Row | None]:
    """Where the data start, and their header."""
    first, width = _first_record(rows)
    candidates = [index for index in range(first) if _may_be_header(rows[index], min(width, 2))]

    held = {pair for row in rows[first:] if _has_time(row) for pair in enumerate(row.cells)}

    def likeness(index: int) -> tuple[bool, int, int]:
        # A status such as Failed, which the rows below hold too, is no name of a column.
        cells = enumerate(rows[index].cells)
        named = sum(words.names_any(as_text(x)) for at, x in cells if (at, x) not in held)
        return len(rows[index].filled) >= width and named > 0, named * (width > 1), index

    if candidates:
        best, last = max(candidates, key=likeness), rows[candidates[-1]]
        if likeness(best)[:2] != (False, 0):
            return best + 1, rows[best]
        if len(last.filled) >= width and not last.looks_like_comment:
            return candidates[-1] + 1, last
        above = rows[max(candidates[-1] - 1, 0)]  # the last may give a few columns their units
        if len(above.filled) >= width > 2 and not (_has_time(above) or above.looks_like_comment):
            return max(candidates[-1], 1), above
    while first and _is_damaged_data(rows[first - 1]):
        first -= 1
    return first, None


def _first_record(rows: tuple[Row, ...]) -> tuple[int, int]:
    """The first row with numbers where most rows have them, and how many cells most rows fill."""
    timed = [
        i for i, row in enumerate(rows) if _has_time(row) and not str(row.filled[0]).endswith(":")
    ]
    if not timed and len(rows) == 1:
        raise NotThisTable(_NO_ROWS)
    if not timed:
        raise NotThisTable(
            "No column holds times. Give each unit's age as a number, such as its operating "
            "hours, or its dates of installation and removal."
        )
    width = Counter(len(rows[index].filled) for index in reversed(timed)).most_common(1)[0][0]
    usual = Counter(
        c for i in timed for c, cell in enumerate(rows[i].cells) if words.is_figure(cell)
    )
    numeric = [column for column, times in usual.items() if times >= 0.8 * max(usual.values())]
    first = next(
        (i for i in timed if all(words.is_figure(rows[i].cell(c)) for c in numeric)), timed[0]
    )
    # A row such as "Units, 40" looks like a record until a header turns up under it.
    after = next((i for i in range(first, len(rows)) if not _is_labelled_number(rows[i])), first)
    if (
        after < min(timed[-1], first + 10)
        and _may_be_header(rows[after], width)
        and _known_names(rows[after])
    ):
        first = after + 1
    return first, width


def _may_be_header(row: Row, width: int) -> bool:
    return len(row.filled) >= width and not _has_time(row) and not _is_damaged_data(row)


def _known_names(row: Row) -> int:
    return sum(words.names_any(as_text(cell)) for cell in row.filled)


def _is_labelled_number(row: Row) -> bool:
    label, *rest = row.filled
    coded = words.is_figure(label) or (words.status_word(label), words.truth(label)) != (None, None)
    return len(rest) == 1 and words.is_figure(rest[0]) and not coded


def _is_damaged_data(row: Row) -> bool:
    """A first row with a slip in it must be reported, and not pass for a header."""
    texts = [as_text(cell) for cell in row.filled]
    if row.looks_like_comment or any(map(words.names_time, texts)):
        return False
    if any(len(text) > 1 and words.is_gap(text) for text in texts):  # as NA in place of an age
        return True
    letter = any(text.upper() in ("F", "S", "0", "1") for text in texts)
    return letter or all(_MISTYPED.fullmatch(text) for text in texts)
