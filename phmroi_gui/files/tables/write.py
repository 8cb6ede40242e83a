"""Writing cells so that a spreadsheet keeps text as text, and numbers as exact numbers."""

import math
import re
from collections.abc import Iterable, Sequence

from ...model.numbers import exact
from ...model.results import Cell

_OPENING = r"""['"\s]*[=+\-@＝＋－＠]"""
_FORMULA = re.compile(_OPENING)
# A program that expects another separator starts a cell after any of these, even within quotes.
_CELL_START = r"(?:^|(?<=[;\t\r\n]))"
_NEEDS_GUARD = re.compile(f"{_CELL_START}(?={_OPENING})")
_GUARD = re.compile(f"{_CELL_START}'(?={_OPENING})")
_NEEDS_QUOTES = re.compile(r'[;"\t\r\n]')
_UNSTORABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def guard(text: str) -> str:
    """Text for a CSV cell, with an apostrophe in front of whatever could be run as a formula."""
    return _NEEDS_GUARD.sub("'", text)


def unguard(text: str) -> str:
    """The inverse of `guard`."""
    return _GUARD.sub("", text)


def delimited(rows: Iterable[Sequence[Cell]], separator: str = ",", decimal: str = ".") -> str:
    """Rows as CSV or, with a tab as the separator, as text for the clipboard."""

    def written(cell: Cell) -> str:
        if cell is None or isinstance(cell, str):
            text = guard(cell or "")
        else:
            text = "" if math.isnan(cell) else exact(cell).replace(".", decimal)
        if separator in text or _NEEDS_QUOTES.search(text):
            return '"' + text.replace('"', '""') + '"'
        return text

    def line(row: Sequence[Cell]) -> str:
        cells = [written(cell) for cell in row]
        return '""' if cells == [""] else separator.join(cells)  # a blank line would be skipped

    return "".join(f"{line(row)}\n" for row in rows)


def csv_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    """A CSV file, with the byte-order mark that Excel needs to read it as UTF-8."""
    return delimited(rows).replace("\n", "\r\n").encode("utf-8-sig", "replace")


def storable(text: str) -> str:
    """Without the characters that a workbook cannot hold."""
    return _UNSTORABLE.sub("\ufffd", text)


def looks_like_a_formula(text: str) -> bool:
    return bool(_FORMULA.match(text))
