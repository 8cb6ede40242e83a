"""What the buttons and the clipboard do to a list of items."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from ....files.sheets.cell_units import CellUnits
from ....files.sheets.columns import Names, SheetColumn, built
from ....files.sheets.foreign import origin_of
from ....files.sheets.header import header_of
from ....files.sheets.items import MAX_ITEMS, Sheet, marks_of, sheet_of, values_of
from ....files.sheets.merging import Merged
from ....files.tables.grid import Grid, Reading, Row, too_large, watched
from ....files.tables.reader import Pasted, read_table
from ....files.tables.skipping import Unreadable
from ....model import naming
from ....model.errors import InputError
from ....model.progress import Progress

Items = tuple[Any, ...]


def free_names(items: Sequence[Any], stem: str) -> Iterator[str]:
    """Names that no item has: the stem and a number."""
    return naming.free_names(stem, {getattr(item, "name", "") for item in items})


def duplicated(items: Items, rows: Collection[int]) -> Items:
    """The items, with copies of these rows after the last of them."""
    taken = {getattr(item, "name", "") for item in items}
    copies = []
    for item in (items[row] for row in sorted(rows)):
        if hasattr(item, "name"):
            stem = re.sub(r" copy(?: \d+)?$", "", item.name)[:980] + " copy"
            item = replace(item, name=naming.unused_name(stem, taken))
            taken.add(item.name)
        if getattr(item, "source", None):
            item = replace(item, source=None)  # it is the user's own, and refers to no LRU
        copies.append(item)
    return (*items[: max(rows) + 1], *copies, *items[max(rows) + 1 :])


@dataclass(frozen=True)
class Paste:
    """Text from the clipboard, and the table that it goes into."""

    text: str
    items: Items
    columns: tuple[SheetColumn, ...]
    template: Any  # what a new row starts as
    noun: str  # what new rows are called
    selection: tuple[list[int], list[int]] | None  # rows and columns; None pastes whole rows
    has_header: bool = False  # for certain, as when it was copied in another table


def pasted(paste: Paste, reading: Reading, progress: Progress) -> Sheet | Merged:
    """Whole rows as a sheet that is still to be merged, or the items with a block laid on them."""
    cls = type(paste.template)

    def has_header(grid: Grid) -> bool:
        header = header_of(grid, origin_of(grid, cls) or cls)
        return paste.has_header or (header is not None and len(header.filled) > 1)

    def use(grid: Grid) -> Sheet | Merged:
        if paste.has_header and header_of(grid, origin_of(grid, cls) or cls) is None:
            raise InputError(f"This table has no place for {_titles(grid)}.")
        if paste.selection and not has_header(grid):
            return _with_block(paste, grid, *paste.selection, reading, progress)
        try:
            sheet = sheet_of(grid, cls, reading, progress, order=paste.columns)
        except Unreadable as error:
            if paste.selection:  # one row fewer would lay the rest on the wrong items
                raise InputError(error.message) from None
            raise
        if paste.selection and all(column.path != ("name",) for column in sheet.columns):
            return _onto_rows(paste, sheet, paste.selection[0][0])
        return sheet

    # A spreadsheet puts tabs between cells, so text without one is a column unless it is CSV.
    as_csv = "\t" not in paste.text and paste.selection is None
    if "\t" not in paste.text and not as_csv:
        with suppress(InputError):
            as_csv = read_table(Pasted(paste.text.strip().partition("\n")[0]), has_header)
    how = replace(reading, separator=None if as_csv else "\t")
    return read_table(Pasted(paste.text), use, how, progress)


def _titles(grid: Grid) -> str:
    return ", ".join(map(str, grid.rows[0].filled))


def _onto_rows(paste: Paste, sheet: Sheet, first: int) -> Merged:
    """Rows with no names go onto the table's rows from `first` down, each value in its column."""
    if not sheet.columns:
        raise InputError(f"This table has no place for {_titles(sheet.grid)}.")
    changed = list(paste.items)
    if first + len(sheet.records) > len(changed):
        raise InputError(
            f"{len(sheet.records):,} rows were copied, and only {len(changed) - first:,} fit from "
            "here. Copy them with their names to add rows."
        )
    for row, (place, values, _) in enumerate(sheet.records, first):
        try:
            changed[row] = built(sheet.cls, values, changed[row])
        except InputError as error:
            raise InputError(f"{place}: {error.message}") from None
    return Merged(tuple(changed), 0, len(sheet.records), (*sheet.notes, *sheet.unknown), sheet.read)


def _filling(grid: Grid, rows: list[int], columns: list[int]) -> Grid:
    """One copied cell fills a selected rectangle, as it does in a spreadsheet."""
    first, *others = grid.rows
    unbroken = all(each[-1] - each[0] + 1 == len(each) for each in (rows, columns))
    if others or len(first.cells) > 1 or first.number > 1 or not unbroken:
        return grid
    cells = first.cells * len(columns)
    return replace(grid, rows=tuple(Row(number + 1, cells) for number in range(len(rows))))


def _with_block(
    paste: Paste,
    grid: Grid,
    rows: list[int],
    columns: list[int],
    reading: Reading,
    progress: Progress,
) -> Merged:
    """Rows are added as needed. An empty cell changes nothing, unless its field may be empty."""
    grid, room = _filling(grid, rows, columns), paste.columns[columns[0] :]
    if (width := max(len(row.cells) for row in grid.rows)) > len(room):
        raise InputError(
            f"The copied cells are {width} columns wide, and only {len(room)} fit from here. "
            "Start further left, or copy them with their header."
        )
    if rows[0] + grid.rows[-1].number > MAX_ITEMS:
        raise too_large(f"{MAX_ITEMS:,} rows")
    used = dict(enumerate(room[:width]))
    marks, notes = marks_of(grid, grid.rows, used, reading, progress)
    units = CellUnits(reading.terms)
    changed, names = list(paste.items), free_names(paste.items, paste.noun)
    for row in watched(grid.rows, progress):
        values: dict[Names, Any] = {}
        if (target := rows[0] + row.number - 1) >= len(changed):
            target, values = len(changed), {("name",): next(names)}
            changed.append(paste.template)
        try:
            values |= values_of(grid, row, used, marks, width, units)
            changed[target] = built(type(paste.template), values, changed[target])
        except InputError as error:
            raise InputError(f"{grid.place(row)}: {error.message}") from None
    added = len(changed) - len(paste.items)
    return Merged(tuple(changed), added, len(grid.rows) - added, (*notes, *units.notes))
