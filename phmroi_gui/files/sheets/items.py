"""Lists of inputs (LRUs, parts, components) to and from spreadsheets, one item a row."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from ...model.errors import InputError, quoted
from ...model.progress import Progress
from ...model.results import Column, Table
from ...model.sockets import Lru
from ...model.wording import first_few
from ..export import FileName, export_table
from ..tables.grid import Ambiguous, Grid, Reading, Row, Value, as_text, prefixed, watched
from ..tables.numbers import decimal_marks
from ..tables.reader import NotThisTable, Source, read_table
from ..tables.skipping import BadRows
from . import doubtful_lives, foreign, parts_list
from .cell_units import CellUnits
from .columns import Names, SheetColumn, columns_of
from .data_rows import data_rows
from .header import Matched, as_chosen, as_read, header_of, likely_header, matched

MAX_ITEMS = 10_000
SAVE_FILTER = "Excel workbook (*.xlsx);;CSV (*.csv)"


class Record(NamedTuple):
    """The values of one row, and where it stands for messages."""

    place: str  # such as "Line 5"
    values: dict[Names, Any]
    row: Row


@dataclass(frozen=True)
class Sheet:
    """A table's rows as valid values, not yet made into items."""

    cls: type
    columns: tuple[SheetColumn, ...]
    records: tuple[Record, ...]
    grid: Grid
    roles: tuple[str, ...]  # the key of each column's role, or "" for one that has none
    read: str  # the sentence that says what was read
    is_parts_list: bool = False  # some columns go by other names than their inputs'
    unknown: tuple[str, ...] = ()  # a sentence for each column that is no field
    notes: tuple[str, ...] = ()
    is_foreign: bool = False  # its rows are those of another workspace's table
    skipped: tuple[str, ...] = ()  # those of the notes that name rows which could not be read


def read_sheet(
    source: Source, cls: type, reading: Reading | None = None, progress: Progress | None = None
) -> Sheet:
    """The first half of an import; `merging.merge` is the second."""
    return read_table(source, lambda g: sheet_of(g, cls, reading, progress), reading, progress)


def sheet_of(
    grid: Grid,
    cls: type,
    reading: Reading | None = None,
    progress: Progress | None = None,
    order: Sequence[SheetColumn] = (),
    roles: Sequence[str] = (),
) -> Sheet:
    """Read a table's rows. Without a header, its columns are taken to be `order`, if given.

    `roles` are the user's word on what each column is, in place of the header's.
    """
    origin = None if roles else foreign.origin_of(grid, cls)
    if origin is None:
        return _own_sheet(grid, cls, reading, progress, order, roles)
    theirs = _own_sheet(grid, origin, reading, progress, (), ())
    columns, rows, notes = foreign.translation([x.values for x in theirs.records], origin, cls)
    return replace(
        theirs,
        cls=cls,
        columns=columns,
        records=tuple(x._replace(values=y) for x, y in zip(theirs.records, rows, strict=True)),
        roles=(),
        is_parts_list=False,
        notes=(*notes, *theirs.notes),
        is_foreign=True,
    )


def _own_sheet(
    grid: Grid,
    cls: type,
    reading: Reading | None,
    progress: Progress | None,
    order: Sequence[SheetColumn],
    roles: Sequence[str],
) -> Sheet:
    header = likely_header(grid, cls) if roles else header_of(grid, cls)
    known = _columns(grid, cls, header, order, roles, reading or Reading())
    width = max(len(header.cells) if header else len(order), len(roles))
    sheet = sheet_with(grid, cls, header, known, width, reading, progress)
    notes = [*sheet.notes, *_notes_on_gaps(sheet.records, sheet.columns)]
    is_parts_list = cls is Lru and bool(known.has_other_names or roles)
    return replace(sheet, is_parts_list=is_parts_list, notes=tuple(notes))


def sheet_with(
    grid: Grid,
    cls: type,
    header: Row | None,
    known: Matched,
    width: int,
    reading: Reading | None,
    progress: Progress | None,
    most: int = MAX_ITEMS,
) -> Sheet:
    """Read the rows of a table whose columns are known."""
    columns, unknown, _ = known
    rows, skipped = data_rows(grid, header, columns, most)
    marks, notes = marks_of(grid, rows, columns, reading, progress)
    reader = _RecordReader(grid, cls, columns, marks, width, reading)
    records = reader.records(watched(rows, progress))
    notes += reader.units.notes
    notes += [*reader.skipped, *reader.notes, *grid.left_out([*skipped, *reader.comments])]
    widest = max((len(record.row.cells) for record in records), default=0)
    filled = {index: column for index, column in columns.items() if header or index < widest}
    return Sheet(
        cls,
        parts_list.inputs_given(cls, columns.values()),
        records,
        grid,
        roles=tuple(columns[x].xml_name if x in columns else "" for x in range(width)),
        read=as_read(len(records), header, filled, cls),
        unknown=tuple(unknown),
        notes=(*grid.notes, *notes),
        skipped=tuple(reader.skipped),
    )


def _columns(
    grid: Grid,
    cls: type,
    header: Row | None,
    order: Sequence[SheetColumn],
    roles: Sequence[str],
    reading: Reading,
) -> Matched:
    """What each column is: by the user's word, or the header's, or its place."""
    if roles:
        return as_chosen(header, cls, roles)
    if header:
        return matched(grid, header, cls, reading.columns_meant)
    if order:
        return Matched(dict(enumerate(order)), [])
    examples = ", ".join(quoted(column.label) for column in columns_of(cls)[:3])
    raise NotThisTable(
        f"No row names the columns. Put a header above the rows, with names such as "
        f"{examples}; an exported table shows them all."
    )


@dataclass
class _RecordReader:
    """Turns rows into values, and keeps what there is to say about them."""

    grid: Grid
    cls: type
    columns: dict[int, SheetColumn]
    marks: dict[int, str]
    width: int
    reading: Reading | None
    notes: list[str] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    comments: list[Row] = field(default_factory=list)  # rows that turned out to be no data

    def records(self, rows: Iterable[Row]) -> tuple[Record, ...]:
        records, bad = [], BadRows(self.grid, self.reading or Reading())
        for row in rows:
            try:
                records.append(Record(self.grid.place(row), self._values(row), row))
            except InputError as error:
                if row.looks_like_comment:
                    self.comments.append(row)
                elif isinstance(error, Ambiguous):
                    raise prefixed(error, f"{self.grid.place(row)}: ") from None
                else:
                    bad.add(row, error.message)
        self.skipped = bad.settle(len(records))
        return tuple(records)

    @cached_property
    def units(self) -> CellUnits:
        return CellUnits(self.reading.terms if self.reading else None)

    @cached_property
    def _uncertain(self) -> dict[int, SheetColumn]:
        """The columns that can give a distribution."""
        return {
            index: column
            for index, column in self.columns.items()
            if column.spec.kind == "uncertain" or column in parts_list.LIFE_COLUMNS
        }

    def _values(self, row: Row) -> dict[Names, Any]:
        values = values_of(self.grid, row, self.columns, self.marks, self.width, self.units)
        life, note = parts_list.LIVES.get(self.cls, ()), ""
        if life:
            values, note = parts_list.with_life(values, life)
        answer = self.reading.parameters if self.reading else None
        if doubtful_lives.settle(values, row, self._uncertain, life, answer):
            note = "Shapes and scales that were swapped, or rates given as means, were put right."
        if note and note not in self.notes:
            self.notes.append(note)
        return values


def _notes_on_gaps(records: Sequence[Record], given: Sequence[SheetColumn]) -> list[str]:
    gaps = [
        f"{column.label} in {record.place.lower()}"
        for record in records
        for column in given
        if column.path not in record.values
    ]
    if not gaps:
        return []
    return [f"Empty, and so left at the default or as it was: {first_few(gaps, 4)}."]


def marks_of(
    grid: Grid,
    rows: Sequence[Row],
    columns: dict[int, SheetColumn],
    reading: Reading | None,
    progress: Progress | None,
) -> tuple[dict[int, str], list[str]]:
    """The decimal marks of the numeric columns, and notes on them."""
    numeric = {i: [row.cell(i) for row in rows] for i, c in columns.items() if c.spec.numeric}
    counts = [index for index, column in columns.items() if column.spec.kind == "integer"]
    return decimal_marks(grid, numeric, reading.decimal if reading else None, counts, progress)


def values_of(
    grid: Grid,
    row: Row,
    columns: dict[int, SheetColumn],
    marks: dict[int, str],
    width: int,
    units: CellUnits,
) -> dict[Names, Any]:
    if len(row.cells) > width:
        raise InputError(
            f"It has {len(row.cells)} cells, for {width} columns. Remove what is extra, or put "
            "quotes round a cell that holds the separator."
        )

    def value_of(column: SheetColumn, cell: Value, decimal: str) -> Any:
        try:
            return column.read(cell, decimal, not grid.sheet)
        except InputError:
            if not units.could_read(column, cell):
                raise
        return units.read(column, as_text(cell))

    values = {}
    for index, column in columns.items():
        if (cell := row.cell(index)) != "" or column.may_be_empty:
            try:
                values[column.path] = value_of(column, cell, marks.get(index, "."))
            except InputError as error:
                group = column.label.removesuffix(column.spec.label)
                raise InputError(group + error.message) from None
    return values


def export_items(path: FileName, cls: type, items: Iterable[Any]) -> None:
    """Write an .xlsx or .csv file that `read_sheet` reads back as the same items."""
    columns = columns_of(cls)
    rows = tuple(tuple(column.cell(item) for column in columns) for item in items)
    export_table(path, Table("Table", tuple(Column(each.title) for each in columns), rows))
