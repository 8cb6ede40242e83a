"""The names in a table's cells, such as those of assets and parts."""

from . import words
from .grid import Row, Value, as_text, computed
from .layout import SourceColumn

NO_PART = "(not named)"


class CellNames:
    """Gives the first spelling of names that differ only in case, spaces or encoding."""

    def __init__(self) -> None:
        self._names: dict[tuple[int, Value], str] = {}
        self._spellings: dict[tuple[int, str], str] = {}

    def of(self, row: Row, column: SourceColumn) -> str:
        """Empty for a cell that says there is none."""
        cell = row.cell(column.index)
        if (name := self._names.get((column.index, cell))) is None:
            name = "" if words.is_gap(computed(cell)) else " ".join(as_text(cell).split())
            name = self._spellings.setdefault((column.index, words.same_name(name)), name)
            self._names[column.index, cell] = name
        return name
