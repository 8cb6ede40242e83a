"""Saying which input each column of an imported table gives."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from ....files.sheets.header import likely_header, roles_of
from ....files.sheets.items import Sheet, sheet_of
from ....files.tables.grid import Ambiguous, Grid, Reading, as_text
from ....model.errors import InputError
from ....model.results import Column, Table
from ....model.values import to_text
from ...jobs import JobRunner
from ...results.table import TableView
from ...widgets import Dialog, banner, label, refusal_said, say
from ..questions import ask_which
from ..role_preview import MOST_ROWS, RolePreview


class ColumnsDialog(Dialog):
    """`chosen` gets the sheet on Import, and may refuse it with an InputError."""

    def __init__(
        self,
        parent: QWidget,
        grid: Grid,
        cls: type,
        reading: Reading,
        roles: Sequence[str],
        chosen: Callable[[Sheet], object],
    ) -> None:
        super().__init__(parent, "Columns to Import")
        self._grid, self._cls, self._reading, self._chosen = grid, cls, reading, chosen
        self._sheet: Sheet | None = None
        header = likely_header(grid, cls)
        rows = [row for row in grid.rows if header is None or row.number > header.number]
        width = max(len(row.cells) for row in filter(None, (header, *rows[:MOST_ROWS])))
        names = [as_text(header.cell(index))[:60] if header else "" for index in range(width)]
        self._roles = [*roles, *[""] * width][:width]
        self.preview = RolePreview(roles_of(cls))
        self.preview.show_rows([name or f"Column {i}" for i, name in enumerate(names, 1)], rows)
        self.preview.role_chosen.connect(self._role_chosen)
        self.error = banner("error")
        self.understood = TableView()
        self.notes = label(role="muted", wrap=True)
        about = label("Check what each column gives. Those that are not used are left out.")
        self.add(about, self.preview, self.error, tall=self.preview)
        self.add(
            label("As understood", "heading"), self.understood, self.notes, tall=self.understood
        )
        self.runner = JobRunner(self)
        self.runner.finished.connect(self._show)
        self.runner.refused.connect(self._refuse)
        self.ok.setText("Import")
        self.resize(1000, 600)
        self._reread()

    def _role_chosen(self, index: int, key: str) -> None:
        self._roles = ["" if each == key else each for each in self._roles]
        self._roles[index] = key
        self._reread()

    def _reread(self, reading: Reading | None = None) -> None:
        self._reading, self._sheet = reading or self._reading, None
        self.ok.setEnabled(False)
        self.preview.show_roles(self._roles)
        self.understood.clear()
        say(self.notes, "")
        if any(roles := tuple(self._roles)):
            say(self.error, "")
            self.runner.start(partial(sheet_of, self._grid, self._cls, self._reading, roles=roles))
        else:
            say(self.error, "No column is used yet. Choose above each what it gives.")
            self.runner.shutdown()

    def _refuse(self, error: InputError) -> None:
        say(self.error, error.message)
        if isinstance(error, Ambiguous):
            ask_which(self, error, self._reading, self._reread)

    def _show(self, sheet: Sheet) -> None:
        self._sheet = sheet
        rows = tuple(
            tuple(
                to_text(c.spec, values[c.path]) if c.path in values else "" for c in sheet.columns
            )
            for _, values, _ in sheet.records[:MOST_ROWS]
        )
        self.understood.show_table(
            Table("Rows", tuple(Column(c.title) for c in sheet.columns), rows)
        )
        say(self.notes, " ".join([sheet.read, *sheet.notes])[:600])
        self.ok.setEnabled(True)

    def accept(self) -> None:
        if self._sheet is None:
            return
        with refusal_said(self.error):
            self._chosen(self._sheet)
            super().accept()
