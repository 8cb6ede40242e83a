"""What the buttons and the clipboard do to a list of items."""

import dataclasses
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import count
from typing import Any

from ...files.sheets import MAX_ITEMS
from ...files.sheets_columns import SheetColumn, built
from ...files.tables_base import Grid, Reading, Row, too_large
from ...files.tables_numbers import decimal_marks
from ...model.errors import InputError

Items = tuple[Any, ...]


def free_names(items: Sequence[Any], stem: str) -> Iterator[str]:
    """Names that no item has: the stem and a number."""
    taken = {getattr(item, "name", "") for item in items}
    return (name for number in count(1) if (name := f"{stem} {number}") not in taken)


def duplicated(items: Items, rows: Collection[int]) -> Items:
    """The items, with copies of these rows after the last of them."""
    taken = {getattr(item, "name", "") for item in items}
    copies = []
    for item in (items[row] for row in sorted(rows)):
        if hasattr(item, "name"):
            stem = re.sub(r" copy(?: \d+)?$", "", item.name)[:980] + " copy"
            options = (f"{stem} {number}" if number > 1 else stem for number in count(1))
            item = dataclasses.replace(item, name=next(n for n in options if n not in taken))
            taken.add(item.name)
        copies.append(item)
    return (*items[: max(rows) + 1], *copies, *items[max(rows) + 1 :])


def filling(grid: Grid, height: int, width: int) -> Grid:
    """One copied cell fills the whole selection, as it does in a spreadsheet."""
    if len(grid.rows) > 1 or len(grid.rows[0].cells) > 1 or grid.rows[0].number > 1:
        return grid
    rows = tuple(Row(number + 1, grid.rows[0].cells * width) for number in range(height))
    return dataclasses.replace(grid, rows=rows)


def with_block(
    items: Items,
    grid: Grid,
    reading: Reading,
    top: int,
    columns: Sequence[SheetColumn],
    new_item: Callable[[], Any],
) -> tuple[Items, list[str]]:
    """The items with a block of cells laid over `columns` from row `top`, and notes on it.

    Rows are added as needed. An empty cell changes nothing, unless its field may be empty.
    """
    if (width := max(len(row.cells) for row in grid.rows)) > len(columns):
        raise InputError(
            f"The copied cells are {width} columns wide, and only {len(columns)} fit from here. "
            "Start further left, or copy them with their header."
        )
    if top + grid.rows[-1].number > MAX_ITEMS:
        raise too_large(f"{MAX_ITEMS:,} rows")
    used = dict(enumerate(columns[:width]))
    numeric = {i: [row.cell(i) for row in grid.rows] for i, c in used.items() if c.spec.numeric}
    counts = [index for index, column in used.items() if column.spec.kind == "integer"]
    marks, notes = decimal_marks(grid, numeric, reading.decimal, counts)
    changed = list(items)
    for row in grid.rows:
        if (target := top + row.number - 1) >= len(changed):
            target = len(changed)
            changed.append(new_item())
        try:
            values = {
                column.path: column.read(row.cell(index), marks.get(index, "."), guarded=True)
                for index, column in used.items()
                if row.cell(index) != "" or column.may_be_empty
            }
            changed[target] = built(type(changed[target]), values, changed[target])
        except InputError as error:
            raise InputError(f"{grid.place(row)}: {error.message}") from None
    return tuple(changed), notes
