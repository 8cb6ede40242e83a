"""Tables in Excel workbooks."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from openpyxl import load_workbook

from ...model.errors import Cancelled, InputError, quoted, suggestion
from ...model.progress import Progress
from .grid import Grid, PercentCell, Reading, Uncomputed, Value, too_large, trimmed

MAX_UNPACKED_BYTES = 100_000_000
_LAST_ROW = 1_048_576
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_STRICT = b"http://purl.oclc.org/ooxml/"
_STRICT_NAME = re.compile(re.escape(_STRICT) + rb"(spreadsheetml|officeDocument|drawingml)/")
_USUAL_NAME = rb"http://schemas.openxmlformats.org/\1/2006/"
_LITERAL = re.compile(r'"[^"]*"|\\.')


def read_workbook(data: bytes, reading: Reading, progress: Progress) -> list[Grid]:
    """The sheet that is named, or else every visible one."""
    try:
        has_formulas = _inspect(data, reading)
        data = _transitional(data)
        with warnings.catch_warnings():  # about styles and extensions, which do not matter here
            warnings.filterwarnings("ignore", module="openpyxl")
            values = _opened(data, values=True)
            formulas = _opened(data, values=False) if has_formulas else None
            return [
                _grid(values[name], formulas and formulas[name], reading, progress)
                for name in _chosen(values, reading.sheet)
            ]
    except (InputError, Cancelled):
        raise
    except Exception:  # openpyxl raises a dozen kinds for a damaged file
        raise InputError(
            "This is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV."
        ) from None


def _transitional(data: bytes) -> bytes:
    """A Strict Open XML workbook under the usual names, which are all that openpyxl knows."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "xl/workbook.xml" not in archive.namelist() or _STRICT not in archive.read(
            "xl/workbook.xml"
        ):
            return data
        renamed = io.BytesIO()
        with zipfile.ZipFile(renamed, "w") as copy:
            for name in archive.namelist():
                copy.writestr(name, _STRICT_NAME.sub(_USUAL_NAME, archive.read(name)))
    return renamed.getvalue()


def _opened(data: bytes, values: bool) -> Any:
    return load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)


def _inspect(data: bytes, reading: Reading) -> bool:
    """Refuse what is too large before it is parsed. Says whether there are formulas."""
    cells, has_formulas = 0, False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if "content.xml" in names or "xl/workbook.bin" in names:
            kind = "An .ods spreadsheet" if "content.xml" in names else "An .xlsb workbook"
            raise InputError(f"{kind} cannot be read. Save it as .xlsx or CSV.")
        most = MAX_UNPACKED_BYTES * reading.size_factor
        if sum(each.file_size for each in archive.infolist()) > most:
            raise too_large(f"{most // 10**6} MB unpacked")
        for name in names:
            if not name.endswith(".xml"):
                continue
            part = archive.read(name)
            if b"<!DOCTYPE" in part:
                raise ValueError("no spreadsheet program writes a DTD")
            if "worksheets/" in name:
                cells += part.count(b"</c>")
                has_formulas = has_formulas or bool(_FORMULA.search(part))
                reading.check_rows(part.count(b"</c></row>"))
    if cells > reading.max_cells:
        raise too_large(f"{reading.max_cells:,} cells")
    return has_formulas


def _chosen(book: Any, sheet: str | None) -> list[str]:
    names: list[str] = [each.title for each in book.worksheets]
    if sheet is None:
        return [name for name in names if book[name].sheet_state == "visible"]
    matching = [name for name in names if name.strip().lower() == sheet.strip().lower()]
    if not matching and sheet.isdecimal() and 1 <= int(sheet[:6]) <= len(names):
        matching = [names[int(sheet) - 1]]
    if not matching:
        raise InputError(f"No sheet is called {quoted(sheet)}. {suggestion(sheet, names)}")
    return matching[:1]


def _grid(sheet: Any, with_formulas: Any, reading: Reading, progress: Progress) -> Grid:
    rows, scanned = [], 0
    formulas = _rows(with_formulas) if with_formulas else None
    for number, cells in enumerate(_rows(sheet), 1):
        progress.check()
        if (scanned := scanned + len(cells)) > 5 * reading.max_cells or number > _LAST_ROW:
            raise too_large(f"{reading.max_cells:,} cells")
        values = [_value(cell) for cell in cells]
        for index, cell in enumerate(next(formulas) if formulas else ()):
            # A formula whose value is empty text is saved with the type "str".
            if cell.data_type == "f" and cells[index].value is None:
                formula = cell.value if isinstance(cell.value, str) else "="
                values[index] = "" if cells[index].data_type == "str" else Uncomputed(formula)
        if row := trimmed(number, values):
            rows.append(row)
        reading.check_rows(len(rows))
    return Grid(tuple(rows), sheet=sheet.title)


def _rows(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs state a size that would cut rows off
    yield from sheet.iter_rows()


def _value(cell: Any) -> Value:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value)
    if isinstance(value, int | float):
        shown = cell.number_format
        return (
            PercentCell(value) if "%" in shown and "%" in _LITERAL.sub("", shown) else float(value)
        )
    if isinstance(value, datetime.timedelta):  # flying hours are often kept as [h]:mm
        return value.total_seconds() / 3600
    return str(value).strip().removesuffix(" 00:00:00")
