"""The left of the dialog of work orders: what the user says of the rows."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QLineEdit, QPlainTextEdit, QTabWidget, QWidget

from ....files.tables.grid import as_text
from ....files.tables.layout import Layout, SourceColumn
from ....files.work_orders.choices import QUIET_ASSETS, ROLES, OrderChoices, names_in
from ....model.errors import InputError
from ....model.numbers import parse_typed
from ....studies.work_orders.history import Work
from ...notation import decimal_mark
from ...widgets import ComboBox, column, label, lay_down, row, tooltip
from ..role_preview import RolePreview
from .job import OrdersAttempt
from .ticks import TickTable

_MOST_VALUES = 1000
_MOST_SKIPPED = 2000
_WORK = {
    Work.FAILURE: ("Failure", "It ends a life."),
    Work.PLANNED: ("Planned", "It gives the cost of a planned job, and the life goes on."),
    Work.REPLACEMENT: ("Renews", "A planned replacement. It ends a life as a suspension."),
}


def _line(tip: str, placeholder: str = "") -> QLineEdit:
    made = QLineEdit(placeholderText=placeholder)
    made.setToolTip(tooltip(tip))
    return made


def _typed(line: QLineEdit, name: str) -> float | None:
    try:
        return parse_typed(line.text().strip(), decimal_mark()) if line.text().strip() else None
    except InputError as error:
        raise InputError(f"{name}: {error.message}") from None


def _form(fields: dict[str, QWidget]) -> QWidget:
    layout = QFormLayout(holder := QWidget())
    layout.setContentsMargins(0, 0, 0, 0)
    for caption, widget in fields.items():
        layout.addRow(caption, widget)
    return holder


class ChoicesSide(QWidget):
    """It keeps `choices`, and shows what each attempt made of them."""

    changed = Signal()
    refused = Signal(object)  # an InputError

    def __init__(self) -> None:
        super().__init__()
        self.choices = OrderChoices()
        self._layout: Layout | None = None
        self._roles: dict[str, int] = {}  # the position of each role's column
        self.preview = RolePreview(ROLES)
        self.preview.role_chosen.connect(self._role_chosen)
        self.skipped = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.skipped.setAccessibleName("Rows left out")
        self.tabs = QTabWidget()
        self.tabs.addTab(self._kinds_tab(), "Kinds of Work")
        self.tabs.addTab(self._words_tab(), "Parts and Modes")
        self.tabs.addTab(self._keep_tab(), "Keep")
        self.tabs.addTab(self.skipped, "Left Out")
        lay_down(self, self.tabs, self._period(), tall=self.tabs)
        self.lines = (self.parts, self.modes, self.merge, self.assets, self.from_date, self.to_date)
        for line in self.lines:
            line.editingFinished.connect(self.commit)

    def _kinds_tab(self) -> QWidget:
        self.kinds = TickTable("Kind", dict(_WORK.values()))
        self.kinds.ticked.connect(self._kind_ticked)
        hint = (
            "Tick what each kind of work is. One with no tick, such as an inspection, ends no life."
        )
        return column(label(hint, "muted", wrap=True), self.kinds, margin=6)

    def _words_tab(self) -> QWidget:
        self.words = TickTable(
            "Word",
            {
                "Part": "Orders with this word are of one part, which becomes an LRU.",
                "Mode": "Failures with this word are one failure mode of their part.",
            },
        )
        self.words.ticked.connect(self._word_ticked)
        tip = (
            "Words of the description, with commas between. An order goes to the first that it "
            "holds. Put slashes between spellings of one: tooth/teeth."
        )
        self.parts = _line(tip, "Tick below, or type: bucket, boom")
        self.modes = _line(tip, "Such as: tooth/teeth, leak")
        return column(_form({"Pa&rts": self.parts, "&Modes": self.modes}), self.words, margin=6)

    def _keep_tab(self) -> QWidget:
        self.keep_column = ComboBox(name="Column")
        self.keep_column.activated.connect(self._show_kept)
        self.keep = TickTable("Value", {"Keep": "With no tick in this column, all are kept."})
        self.keep.ticked.connect(self._keep_ticked)
        self.kept = label(role="muted", wrap=True)
        return column(_form({"&Column": self.keep_column}), self.keep, self.kept, margin=6)

    def _period(self) -> QWidget:
        self.merge = _line(
            "Orders on one asset and part that follow a first so soon are one event, and their "
            "costs add up.",
            "Such as 48",
        )
        self.assets = _line(
            "How many assets have each part, counting those that never failed. An asset with an "
            "order for a part always has it.",
            "As the orders suggest",
        )
        self.from_date = _line("The first day of the period watched: 2024-01-01.", "First order")
        self.from_date.setAccessibleName("From")
        self.to_date = _line("The last day of the period watched: 2024-12-31.", "Last order")
        self.to_date.setAccessibleName("To")
        self.quiet = ComboBox(QUIET_ASSETS, tip="For assets whose orders stop long before the end.")
        self.quiet.activated.connect(lambda: self.choose(quiet_assets=self.quiet.currentData()))
        self._quiet_row = _form({"&Quiet assets": self.quiet})
        self._quiet_row.hide()
        period = row(self.from_date, label("to"), self.to_date)
        fields = _form(
            {
                "Merge &within (hours)": self.merge,
                "&Assets with the part": self.assets,
                "Period": period,
            }
        )
        return column(fields, self._quiet_row)

    # What the user says

    def start_afresh(self, choices: OrderChoices) -> None:
        self.choices, self._layout = choices, None
        for line in self.lines:
            line.clear()

    def choose(self, **changes: Any) -> None:
        if (choices := replace(self.choices, **changes)) != self.choices:
            self.choices = choices
            self.changed.emit()

    def commit(self) -> bool:
        """Take what was typed. False if that is refused."""
        try:
            hours, assets = _typed(self.merge, "Merge within"), _typed(self.assets, "Assets")
            self.choose(
                part_words=names_in(self.parts.text()),
                mode_words=names_in(self.modes.text()),
                merge_within=hours,
                assets_with_part=None if assets is None else round(assets),
                from_date=self.from_date.text().strip() or None,
                to_date=self.to_date.text().strip() or None,
            )
        except InputError as error:
            self.refused.emit(error)
            return False
        return True

    def _role_chosen(self, index: int, key: str) -> None:
        number = str(index + 1)
        columns = dict(self.choices.columns)
        columns |= {role: str(place + 1) for role, place in self._roles.items()}
        columns |= {role: "none" for role, name in columns.items() if name == number}
        changes: dict[str, Any] = {"columns": columns | {key: number} if key else columns}
        if changes["columns"].get("status") != str(self._roles.get("status", -1) + 1):
            changes |= {"failed": None, "planned": None, "replaced": None}
        self.choose(**changes)

    def _kind_ticked(self) -> None:
        failed, planned, replaced = map(self.kinds.under, range(len(_WORK)))
        self.choose(failed=failed, planned=planned, replaced=replaced)

    def _word_ticked(self, word: str, heading: int) -> None:
        for place, line in enumerate((self.parts, self.modes)):
            groups = (each.split("/") for each in names_in(line.text()) or ())
            others = ("/".join(x for x in each if x.strip().casefold() != word) for each in groups)
            chosen = [*filter(None, others), *([word] if place == heading else [])]
            line.setText(", ".join(chosen))
        self.commit()

    def _keep_ticked(self) -> None:
        only = dict(self.choices.only) | {self.keep_column.currentData(): self.keep.under(0)}
        self.choose(only=tuple((number, kept) for number, kept in only.items() if kept))

    # What came of it

    def show_attempt(self, attempt: OrdersAttempt) -> None:
        layout, column_roles, choices = attempt.layout, attempt.column_roles, self.choices
        if layout is not self._layout:
            self._layout = layout
            self.preview.show_rows([each.title for each in layout.columns], layout.body)
            status = column_roles["status"] if column_roles else None
            titles = {each.number: each.title for each in layout.columns if not each.dated}
            self.keep_column.offer(titles, status.number if status else "")
        self._roles = (
            {key: each.index for key, each in column_roles.by_role.items()} if column_roles else {}
        )
        keys = {place: key for key, place in self._roles.items()}
        self.preview.show_roles([keys.get(each.index, "") for each in layout.columns])
        self._show_kinds(attempt)
        spellings = [
            {x.strip().casefold() for each in words for x in each.split("/")}
            for words in (choices.part_words, choices.mode_words)
        ]
        self.words.offer(attempt.words.get(self._roles.get("description", -1), {}), spellings)
        self._show_kept()
        self._show_skipped(attempt)
        self.quiet.select(choices.quiet_assets)
        self._quiet_row.setVisible(bool(choices.quiet_assets or choices.to_date))

    def _counts(self, of: SourceColumn | None) -> dict[str, int]:
        if of is None or self._layout is None:
            return {}
        cells = self._layout.distinct(of)
        counts = {as_text(cell): count for cell, count in cells.most_common(_MOST_VALUES)}
        empty = len(self._layout.body) - cells.total()
        return counts | {"": empty} if empty else counts

    def _show_kinds(self, attempt: OrdersAttempt) -> None:
        choices = self.choices
        ticks = [choices.failed or (), choices.planned or (), choices.replaced or ()]
        if attempt.orders and choices.failed is None:
            meant = attempt.orders.meanings
            ticks = [tuple(as_text(x) for x in meant if meant[x] is work) for work in _WORK]
        self.kinds.offer(
            self._counts(attempt.column_roles["status"] if attempt.column_roles else None), ticks
        )

    def _show_kept(self) -> None:
        if self._layout is None or (number := self.keep_column.currentData()) is None:
            return
        columns, only = self._layout.columns, dict(self.choices.only)
        self.keep.offer(self._counts(columns[int(number) - 1]), [only.get(number, ())])
        said = "; ".join(f"{len(kept)} in {columns[int(x) - 1].title}" for x, kept in only.items())
        self.kept.setText(f"Values kept: {said}." if said else "With no tick, all rows are kept.")

    def _show_skipped(self, attempt: OrdersAttempt) -> None:
        reasons = attempt.orders.skipped if attempt.orders else {}
        word = attempt.layout.grid.row_word.title()
        lines = [f"{word} {number}: {why}" for number, why in list(reasons.items())[:_MOST_SKIPPED]]
        if len(reasons) > len(lines):
            lines.append(f"And {len(reasons) - len(lines):,} more.")
        self.skipped.setPlainText("\n".join(lines) or "No row is left out as unreadable.")
        place = self.tabs.indexOf(self.skipped)
        self.tabs.setTabText(place, f"Left Out ({len(reasons):,})" if reasons else "Left Out")
