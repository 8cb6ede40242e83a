"""Cells that hold a unit, such as "6 weeks" or "230k", which are read as if they were typed."""

import re
from typing import Any

from ...model.errors import quoted
from ...model.measures import Terms
from ...model.quantities import read_typed
from ...model.values import to_text
from ...model.wording import first_few, with_unit
from ..tables.grid import Uncomputed, Value
from .columns import SheetColumn

_NUMBER_AND_WORD = re.compile(r"\d\s*[^\W\d_]")


class CellUnits:
    """Without `terms`, as outside the window, no cell may have a unit."""

    def __init__(self, terms: Terms | None) -> None:
        self._terms = terms
        self._readings: dict[str, None] = {}

    def could_read(self, column: SheetColumn, cell: Value) -> bool:
        if self._terms is None or not column.spec.numeric or isinstance(cell, float | Uncomputed):
            return False
        return bool(_NUMBER_AND_WORD.search(cell))

    def read(self, column: SheetColumn, text: str) -> Any:
        assert self._terms is not None
        value = read_typed(column.spec, text, self._terms).value
        worked_out = with_unit(to_text(column.spec, value), column.spec.unit)
        self._readings[f"{quoted(text)} as {worked_out}"] = None
        return value

    @property
    def notes(self) -> list[str]:
        return [f"Took {first_few(list(self._readings), 3)}."] if self._readings else []
