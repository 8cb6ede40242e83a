"""Which rows of a sheet hold items, and which are titles, units, comments or totals."""

import re
from collections.abc import Iterable

from ..tables.grid import Grid, Row, as_text, too_large
from .columns import SheetColumn, check_unit
from .header import HEADER_SEARCH_ROWS


def data_rows(
    grid: Grid, header: Row | None, columns: dict[int, SheetColumn], most: int
) -> tuple[list[Row], list[Row]]:
    """The rows that hold items, and those that are passed over."""
    below, skipped = list(grid.rows), []
    if header:
        below = [row for row in grid.rows if row.number > header.number]
        skipped = [row for row in grid.rows if row.number < header.number]
    if len(below) > most + HEADER_SEARCH_ROWS:
        raise too_large(f"{most:,} rows")
    rows = []
    for row, is_data in zip(below, _which_are_data(below, header, columns), strict=True):
        if is_data:
            rows.append(row)
        else:
            skipped.append(row)
    return rows, skipped


def _which_are_data(
    rows: list[Row], header: Row | None, columns: dict[int, SheetColumn]
) -> Iterable[bool]:
    """Repeated headers, rows of units, comments, totals and footers are not."""
    last_full = max((row.number for row in rows if len(row.filled) > 1), default=None)
    numeric = [index for index, column in columns.items() if column.spec.numeric]
    needed = sum(column.spec.required for column in columns.values())
    for position, row in enumerate(rows):
        at_end = row.number > (last_full or 0)
        after_gap = row.number > rows[position - 1].number + 1
        remark = row.looks_like_comment or (at_end and (needed > 1 or after_gap))
        heading = (header and row.cells == header.cells) or (
            position == 0 and header is not None and _holds_units(row, columns)
        )
        if heading or (remark and last_full is not None and len(row.filled) == 1):
            yield False
        elif position and row.looks_like_summary:
            above = rows[position - 1]
            gaps = any(row.cell(i) == "" and above.cell(i) != "" for i in columns)
            near_end = position >= len(rows) - 5
            yield not (gaps or (near_end and any(_sums(rows[:position], row, i) for i in numeric)))
        else:
            yield True


def _holds_units(row: Row, columns: dict[int, SheetColumn]) -> bool:
    """Whether this is the second line of a header. A unit in it is checked as if in the first."""
    units = {i: as_text(row.cell(i)).strip("()[]-– ") for i in columns}
    named = [i for i, column in columns.items() if units[i] and not column.spec.numeric]
    if named or any(re.search(r"\d|^inf|^#", unit, re.IGNORECASE) for unit in units.values()):
        return False
    for index, unit in units.items():
        if unit:
            check_unit(columns[index], unit)
    return True


def _sums(above: list[Row], row: Row, column: int) -> bool:
    try:
        *parts, total = (float(each.cell(column)) for each in (*above, row))
    except ValueError:
        return False
    return len(parts) > 1 and total > max(parts) and abs(sum(parts) - total) <= 1e-6 * total
