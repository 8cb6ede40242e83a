"""Results as .xlsx and .csv files. Numbers keep every digit, and text never becomes a formula."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from numbers import Integral
from pathlib import Path
from typing import TYPE_CHECKING

from ..model.errors import InputError
from ..model.results import Cell, Chart, Column, Result, Table
from ..model.wording import joined
from ..version import VERSION
from . import atomic
from .result_tables import PARTIAL, cell_text, chart_table, decimals_of, figures_table, full_rows
from .tables.write import csv_bytes

if TYPE_CHECKING:
    from .workbook.book import Book, Worksheet

ENDINGS = (".xlsx", ".csv")
MAX_SHEET_ROWS = 1_048_576
FileName = str | os.PathLike[str]


@dataclass(frozen=True)
class _ExportedRow:
    """A row of cells, and how it is formatted."""

    cells: Sequence[Cell] = ()
    columns: Sequence[Column] = ()  # of a table's header or row; other lines set no width
    bold: bool = False
    header: bool = False


@dataclass(frozen=True)
class _ExportedSheet:
    """One sheet's rows, and the chart that goes with them."""

    title: str
    lines: list[_ExportedRow]
    drawn: tuple[Chart, Table] | None = None  # a chart, and its data as the lines have them


def checked_ending(path: FileName, endings: Sequence[str] = ENDINGS) -> str:
    """The ending of a file that is about to be written, if its name and folder will do."""
    target = Path(path)
    if target.suffix.lower() not in endings:
        listed = joined(endings, "or")
        raise InputError(f"{path}: the name does not say what to write. End it in {listed}.")
    if os.path.isdir(target):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
        raise InputError(f"{path} is a folder. Give the name of a file.")
    if not os.path.isdir(target.parent):  # noqa: PTH112
        raise InputError(f"{path}: there is no folder {target.parent}. Create it, or use another.")
    return target.suffix.lower()


def export_results(
    path: FileName,
    results: Sequence[Result],
    inputs: Sequence[Table] = (),
    missing: Sequence[str] = (),
) -> None:
    """Write the verdicts, figures, notes, tables and chart data of `results`, and then `inputs`.

    `missing` has a sentence for each result that should have been among them.
    """
    summary = [line for result in results for line in _summary(result)]
    summary += [_ExportedRow([f"Warning: {each}"], bold=True) for each in missing]
    sheets = [
        _ExportedSheet("Summary", [*summary, _ExportedRow([f"Written by PHM ROI {VERSION}"])])
    ]
    for result in results:
        sheets += [_data_sheet(result, "", each) for each in result.tables]
        for chart in result.charts:
            sheet = _data_sheet(result, "Chart - ", table := chart_table(chart, histories=False))
            sheets.append(replace(sheet, drawn=(chart, table)))
    if inputs:
        titled = (
            (_ExportedRow([each.title], bold=True), *_lines(each), _ExportedRow())
            for each in inputs
        )
        sheets.append(_ExportedSheet("Inputs", [line for lines in titled for line in lines]))
    _write(path, sheets)


def _data_sheet(result: Result, kind: str, table: Table) -> _ExportedSheet:
    heading = _ExportedRow([f"{result.title}: {kind}{table.title}"], bold=True)
    note = [_ExportedRow(), _ExportedRow([table.note])] if table.note else []
    return _ExportedSheet(kind + table.title, [heading, *_lines(table), *note])


def export_table(path: FileName, table: Table) -> None:
    """Write one table, with its header in the first row."""
    _write(path, [_ExportedSheet(table.title, list(_lines(table)))])


def _summary(result: Result) -> Iterator[_ExportedRow]:
    yield _ExportedRow([result.title], bold=True)
    yield _ExportedRow([result.verdict])
    yield from (_ExportedRow([each]) for each in result.support)
    if result.partial:
        yield _ExportedRow([PARTIAL], bold=True)
    yield from (_ExportedRow([f"Warning: {each}"]) for each in result.warnings)
    if result.figures:
        yield _ExportedRow()
        yield from _lines(figures_table(result.figures))
    yield _ExportedRow()
    for key in ("samples", "seed"):
        if isinstance(value := result.data.get(key), Integral):
            yield _ExportedRow([key.title(), int(value)])
    yield from (_ExportedRow([f"Note: {each}"]) for each in result.notes)
    yield _ExportedRow()


def _lines(table: Table) -> Iterator[_ExportedRow]:
    yield _ExportedRow([column.title for column in table.columns], table.columns, True, header=True)
    marked = set(table.marked)
    for index, row in enumerate(full_rows(table)):
        yield _ExportedRow(row, table.columns, index in marked)


def _write(path: FileName, sheets: list[_ExportedSheet]) -> None:
    if checked_ending(path) == ".csv":
        lines = [line for sheet in sheets for line in (_ExportedRow(), *sheet.lines)][1:]
        data = csv_bytes(line.cells for line in lines)
    elif any(len(each.lines) > MAX_SHEET_ROWS for each in sheets):
        raise InputError(f"{path}: a sheet holds at most {MAX_SHEET_ROWS:,} rows. Use a .csv file.")
    else:
        data = _workbook(sheets)
    atomic.write_bytes(path, data)


def _workbook(sheets: list[_ExportedSheet]) -> bytes:
    from .workbook.book import Book
    from .workbook.charts import draw_beside

    book = Book()
    names: list[str] = []
    for each in sheets:
        names.append(_sheet_name(each.title, names))
        sheet = book.add_sheet(names[-1])
        _fill(book, sheet, each.lines)
        _lay_out(sheet, each.lines)
        if each.drawn:
            draw_beside(book, sheet, *each.drawn, first=3)
    return book.finished()


def _fill(book: "Book", sheet: "Worksheet", lines: list[_ExportedRow]) -> None:
    from .workbook.book import FILLS
    from .workbook.page import number_format

    for row, line in enumerate(lines, 1):
        for place, value in enumerate(line.cells):
            if value is None or value != value:
                continue
            style: dict[str, object] = {}
            if line.bold:
                style["bold"] = True
            if line.header:
                style |= {"bg_color": FILLS["header"], "text_wrap": True, "valign": "top"}
            if line.columns and not isinstance(value, str):
                style["num_format"] = number_format(decimals_of(line.columns[place], value))
            book.write(sheet, row, place + 1, value, **style)


def _lay_out(sheet: "Worksheet", lines: list[_ExportedRow]) -> None:
    """Fit the columns to the first rows, and keep a header in view."""
    widths: dict[int, int] = {}
    for line in lines[:500]:
        widest = 28 if line.header else 60
        for place, (column, value) in enumerate(zip(line.columns, line.cells, strict=False)):
            widths[place] = max(widths.get(place, 11), min(len(cell_text(column, value)), widest))
    for place, width in widths.items():
        sheet.set_column(place, place, width + 2)
    if header := next((row for row, line in enumerate(lines[:2], 1) if line.header), None):
        sheet.freeze_panes(header, 1)


def _sheet_name(title: str, taken: Sequence[str]) -> str:
    """Excel wants at most 31 characters, none of a few marks, and no two names alike."""
    clean = " ".join(re.sub(r"[^\w\-.,()%$&+=]|[^\0-\uffff]", " ", title).split()) or "Table"
    used = {each.lower() for each in (*taken, "History")}  # Excel keeps that one for itself
    name, count = clean[:31].strip(), 1
    while name.lower() in used:
        count += 1
        name = f"{clean[:26].strip()} {count}"
    return name
