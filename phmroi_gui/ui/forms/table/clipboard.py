"""Copied cells, which keep their columns' meaning for as long as they stay in this program."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

from ....files import project_xml
from ....files.sheets.columns import SheetColumn, columns_of
from ....files.tables.write import delimited
from ....model.project import Project
from ...notation import decimal_mark

_FORMAT = "application/x-phmroi-cells"


@dataclass(frozen=True)
class CopiedCells:
    """What the clipboard holds besides plain text."""

    kind: str  # of row
    columns: list[str]  # by their XML names
    decimal: str
    labelled: str  # the cells under their header; for whole rows, with every input that they have
    excerpt: str = ""  # whole LRUs or techniques as a project file, which holds their lists too

    def excerpt_for(self, cls: type) -> Project | None:
        """If whole rows of this class were copied, and have an excerpt."""
        if not self.excerpt or self.kind != _kind(cls):
            return None
        return project_xml.loads(self.excerpt.encode(), "The copied rows")

    def by_meaning(self, cls: type, shown: Sequence[SheetColumn], at: int | None) -> str | None:
        """The text to read by its header, or None if the cells go where they are put.

        `at` is the column at which they are pasted; None for whole rows.
        """
        if at is not None and len(self.columns) == 1:
            return None
        if self.kind != _kind(cls):
            return self.labelled
        there = [column.xml_name for column in shown[at or 0 :]][: len(self.columns)]
        in_place = there == self.columns or (at is not None and "name" not in self.columns)
        return None if in_place else self.labelled


def _kind(cls: type) -> str:
    return f"{cls.__module__}.{cls.__name__}"


def _text(items: Sequence[Any], columns: Sequence[SheetColumn], with_header: bool) -> str:
    header = [[column.title for column in columns]] if with_header else []
    cells = [[column.cell(item) for column in columns] for item in items]
    return delimited([*header, *cells], "\t", decimal_mark())


def copy(
    items: Sequence[Any],
    columns: Sequence[SheetColumn],
    with_header: bool,
    whole_rows: bool,
    excerpt: Project | None = None,
) -> None:
    """Other programs get the plain cells."""
    if not items:
        return
    cls: type = type(items[0])
    labelled = _text(items, columns_of(cls) if whole_rows else columns, True)
    saved = project_xml.dumps(excerpt).decode() if excerpt else ""
    cells = CopiedCells(
        _kind(cls), [column.xml_name for column in columns], decimal_mark(), labelled, saved
    )
    data = QMimeData()
    data.setText(_text(items, columns, with_header))
    data.setData(_FORMAT, json.dumps(asdict(cells)).encode())
    QGuiApplication.clipboard().setMimeData(data)


def copied() -> CopiedCells | None:
    """None unless the clipboard was filled by a table of this program."""
    data = QGuiApplication.clipboard().mimeData()
    if data is None or not data.hasFormat(_FORMAT):
        return None
    try:
        return CopiedCells(**json.loads(bytes(data.data(_FORMAT).data())))
    except (ValueError, TypeError):
        return None  # from another release
