"""The one reader of users' tables: CSV, text, xlsx and pasted cells.

It drops only blank rows. What is a title, a header or a total is for each use of a table to say.
"""

import dataclasses
import gc
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

from ...model.errors import InputError, quoted
from ...model.progress import Progress
from .. import atomic
from ..text import decode_noting
from .grid import Ambiguous, Grid, Reading, prefixed, too_large
from .numbers import decimal_option
from .text import parse_text

T = TypeVar("T")
FILE_FILTER = "Tables (*.xlsx *.xlsm *.csv *.tsv *.txt *.dat);;All files (*)"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_COLUMN_STORES = {b"PAR1\x15": "Parquet", b"ARROW1\0": "Feather", b"FEA1": "Feather"}
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table)", re.IGNORECASE)


@dataclass(frozen=True)
class Pasted:
    """Cells from the clipboard."""

    text: str


Source: TypeAlias = str | os.PathLike[str] | Pasted


def read_table(
    source: Source,
    use: Callable[[Grid], T],
    reading: Reading | None = None,
    progress: Progress | None = None,
) -> T:
    """What `use` makes of the table. Of several sheets, it gets the only one that it can read.

    Messages start with the file's name.
    """
    reading = reading or Reading()
    if isinstance(source, Pasted):
        name, data = "", source.text.encode("utf-8-sig", "replace")
    else:
        name, data = f"{os.fspath(source)}: ", atomic.read_bytes(source, reading.size_factor)
    try:
        with _collector_paused():
            grids = _grids(data, reading, progress or Progress())
            return _use_one([grid for grid in grids if grid.rows], use)
    except InputError as error:
        error.names_its_file = True
        raise prefixed(error, name) from None


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Python's collector would walk a million new rows again and again, and free none of them."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _grids(data: bytes, reading: Reading, progress: Progress) -> list[Grid]:
    reading = dataclasses.replace(reading, decimal=decimal_option(reading.decimal))
    if len(data) > (most := atomic.MAX_FILE_BYTES * reading.size_factor):
        raise too_large(f"{most // 10**6} MB")
    if data.startswith(_OLD_EXCEL):
        raise InputError(
            "An old .xls workbook, or one with a password, cannot be read. Save it as .xlsx or "
            "CSV, without a password."
        )
    for signature, name in _COLUMN_STORES.items():
        if data.startswith(signature) and b"\0" in data:
            raise InputError(
                f"This is a {name} file, which cannot be read. Save it as CSV, as with pandas: "
                f"read_{name.lower()}(file).to_csv('table.csv', index=False)."
            )
    if data.startswith(b"PK\x03\x04"):
        from .xlsx import read_workbook

        return read_workbook(data, reading, progress)
    if reading.sheet is not None:
        raise InputError("Only an .xlsx workbook has sheets. Leave the sheet's name out.")
    text, note = decode_noting(data, reading.encoding)
    progress.check()
    if _MARKUP.match(text):
        raise InputError("This is XML or a web page, not a table. Save it as .xlsx or CSV.")
    grid = parse_text(text, reading, progress)
    if note:
        grid = dataclasses.replace(grid, notes=(note, *grid.notes))
    return [grid]


def _use_one(grids: list[Grid], use: Callable[[Grid], T]) -> T:
    if not grids:
        raise InputError("The table is empty. Choose one that has rows.")
    if len(grids) == 1:
        return use(grids[0])
    # A sheet with one bad cell is still a candidate: passing over it would use the wrong data.
    candidates, refusals = [], []
    for grid in grids:
        try:
            use(grid)
        except NotThisTable as error:
            refusals.append(f"Sheet {quoted(grid.sheet)}: {error.message}")
            continue
        except InputError:
            pass
        candidates.append(grid)
    if not candidates:
        raise InputError(f"None of the {len(grids)} sheets can be used. {refusals[0]}")
    if len(candidates) > 1:
        names = [grid.sheet for grid in candidates]
        raise Ambiguous(
            f"More than one sheet could be meant: {', '.join(map(quoted, names[:10]))}.",
            "sheet",
            {name: name for name in names},
        )
    note = f"Of {len(grids)} sheets, {quoted(candidates[0].sheet)} was read."
    return use(dataclasses.replace(candidates[0], notes=(note,)))


class NotThisTable(InputError):
    """The table holds nothing of the kind that is wanted, so another sheet may."""
