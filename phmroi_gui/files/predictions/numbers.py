"""Long columns of numbers. Cells that are spelt alike are judged once, which keeps this quick."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np

from ...model.distributions import Floats
from ...model.errors import InputError, quoted
from ...model.fields import LARGEST
from ...model.numbers import parse_number
from ...model.progress import Progress
from ..tables import words
from ..tables.grid import Grid, Row, Value, as_text, computed, watched
from ..tables.layout import SourceColumn
from ..tables.numbers import decimal_marks
from ..tables.skipping import BadRows

_SPELLING = str.maketrans("23456789", "11111111")  # zeros can tell 1.000 from 1.234
_JOINT = "\x1f"  # never in decoded text


def read_numbers(
    grid: Grid,
    rows: Sequence[Row],
    cells: Mapping[SourceColumn, Sequence[Value]],
    decimal: str | None,
    bad: BadRows,
    progress: Progress,
) -> tuple[dict[SourceColumn, Floats], list[str]]:
    """Each column's numbers, with NaN for gaps, and notes on what had to be assumed.

    True is 1 and False is 0. A row with a cell that is no number goes to `bad`.
    """
    examples = {column.index: _examples(values) for column, values in cells.items()}
    progress.check()
    marks, notes = decimal_marks(grid, examples, decimal, progress=progress)
    numbers = {}
    for column, values in cells.items():
        progress.check()
        mark = marks[column.index]
        if not grid.sheet and all(_is_plain(x, mark) for x in examples[column.index]):
            read = [float(str(cell).replace(",", ".") or "nan") for cell in values]
        else:
            read, flags = [], _flags(values) if column.binary else {}
            for row, cell in watched(zip(rows, values, strict=True), progress):
                try:
                    read.append(flags[cell] if cell in flags else _number(cell, mark))
                except InputError as error:
                    bad.add(row, f"In {column.name}, {error.message}")
                    read.append(math.nan)
        numbers[column] = np.array(read)
        for at in np.flatnonzero(np.abs(numbers[column]) > LARGEST).tolist():
            bad.add(
                rows[at],
                f"In {column.name}, {quoted(as_text(values[at]))} is too large. Correct it, or "
                "leave the cell empty.",
            )
    return numbers, notes


def _flags(cells: Sequence[Value]) -> dict[Value, float]:
    distinct = set(cells)
    truths = {cell: words.truth(cell, distinct) for cell in distinct}
    return {cell: float(truth) for cell, truth in truths.items() if truth is not None}


def _examples(cells: Sequence[Value]) -> list[str]:
    """One text of each spelling, such as 11.10 for both 25.30 and 97.10."""
    texts = [cell for cell in cells if isinstance(cell, str) and cell]
    spellings = _JOINT.join(texts).translate(_SPELLING).split(_JOINT)
    return list(dict(zip(spellings, texts, strict=False)).values())


def _is_plain(text: str, mark: str) -> bool:
    """Whether Python's own reading of it is the right one."""
    try:
        value = float(text.replace(",", "."))
        return words.is_gap(text) or value == parse_number(text, mark)
    except ValueError:
        return False


@lru_cache(maxsize=65_536)
def _parsed(text: str, mark: str) -> float:
    return math.nan if words.is_gap(text) else parse_number(text, mark)


def _number(cell: Value, mark: str) -> float:
    value = computed(cell)
    return _parsed(value, mark) if isinstance(value, str) else value
