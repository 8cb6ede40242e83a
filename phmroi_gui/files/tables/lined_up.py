"""Columns that were lined up by hand, with as many tabs or spaces as it took."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

NOTE = "The columns were taken as lined up by hand, so several tabs in a row count as one."
_TAB_WIDTH = 8
_BETWEEN_TABS = re.compile(r"[^\t ](?:[^\t]*[^\t ])?")
BETWEEN_GAPS = re.compile(r"[^\t ]+(?: [^\t ]+)*")
_FULL_SHARE = 0.5


class PlacedCell(NamedTuple):
    """A cell, and where on the line an editor shows it."""

    start: int
    end: int
    text: str


def pieces(line: str, pattern: re.Pattern[str]) -> list[PlacedCell]:
    placed, column, position = [], 0, 0
    for match in pattern.finditer(line):
        for blank in line[position : match.start()]:
            column += _TAB_WIDTH - column % _TAB_WIDTH if blank == "\t" else 1
        placed.append(PlacedCell(column, column + len(match[0]), match[0].strip('"')))
        column, position = placed[-1].end, match.end()
    return placed


def column_extents(rows: Sequence[list[PlacedCell]], width: int) -> list[range]:
    """The stretch of the line that each column takes up; none if the columns overlap."""
    full = [row for row in rows if len(row) == width]
    extents = [
        range(min(piece.start for piece in column), max(piece.end for piece in column))
        for column in zip(*full, strict=True)
    ]
    apart = all(left.stop <= right.start for left, right in pairwise(extents))
    return extents if apart else []


def placed(row: list[PlacedCell], extents: list[range]) -> list[str]:
    """A short row's cells under the columns where they stand, if that is clear."""
    cells = [""] * len(extents)
    for piece in row if len(row) < len(extents) else ():
        under = [i for i, e in enumerate(extents) if piece.start < e.stop and e.start < piece.end]
        if len(under) != 1 or cells[under[0]]:
            break
        cells[under[0]] = piece.text
    texts = [piece.text for piece in row]
    return cells if list(filter(None, cells)) == texts else texts


def tabbed_by_hand(lines: list[str], sample: list[str]) -> list[list[str]] | None:
    """Each line's cells, if rows that fill every column do so with different numbers of tabs."""
    for pattern in (_BETWEEN_TABS, BETWEEN_GAPS):
        rows = [(line, cut) for line in sample if len(cut := pieces(line, pattern)) > 1]
        width = max((len(cut) for _, cut in rows), default=0)
        full = [line for line, cut in rows if len(cut) == width]
        if not rows or len(rows[0][1]) < width or len(full) < _FULL_SHARE * len(rows):
            continue
        tabs = {line.rstrip().count("\t") for line in full}
        indents = {line.startswith("\t") for line in full}
        if len(tabs) > 1 and len(indents) == 1:
            extents = column_extents([cut for _, cut in rows], width)
            return [placed(pieces(line, pattern), extents) for line in lines]
    return None
