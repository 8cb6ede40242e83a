"""The Equipment page: every LRU in a table, and the selected one beside it."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from PySide6.QtGui import QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QLineEdit, QMenu, QPushButton, QSplitter, QTabWidget, QWidget

from ...model.errors import Path
from ...model.fields import BLANK
from ...model.project import Project
from ...model.wording import counted, joined
from ...studies.catalog import Section
from ...studies.register import assumed_figures
from ..defaults import default_project, new_system
from ..project_page import WORK_ORDERS, ProjectPage
from ..sockets.store import MainStore
from ..store import Document
from ..widgets import banner, button, column, delayed, label, lay_down, row, say, scrolled
from .details import PlainDetails, SharedDetails
from .many import EditManyDialog
from .modes import ClassModes, LruModes
from .table import EquipmentTable

if TYPE_CHECKING:
    from ...files.tables.grid import Grid
    from ...files.tables.reader import Source
    from ...studies.fit import Fitted

_FILTER_PAUSE_MS = 150
_WIDTHS = [830, 520]


class EquipmentPage(ProjectPage):
    """Only what is in view follows the project, so a long table slows no other page."""

    store_class = MainStore
    store: MainStore

    def __init__(self, document: Document, section: Section) -> None:
        super().__init__(document, section)
        self.place = 0  # of the LRU whose details are shown
        self.table = EquipmentTable(self.store)
        self.table.hide_tool("Import…")
        self.table.files.handed_over = self._take_if_register
        self.assumed = banner("warning")
        self.details, self.modes = PlainDetails(self.store), LruModes(self.store)
        self.classes, self.shared = ClassModes(self.store), SharedDetails(self.store)
        self.heading = label(role="title")
        self.heading.setMinimumWidth(1)
        self.side = QTabWidget()
        self.side.addTab(scrolled(column(self.assumed, self.details, None, margin=8)), "Details")
        self.side.addTab(self.modes, "Failure Modes")
        self.side.addTab(self.classes, "Classes")
        self._shared_tab = scrolled(self.shared)
        self.side.addTab(self._shared_tab, "All Equipment")
        left = QWidget()
        lay_down(left, self._bar(), self.table, tall=self.table)
        splitter = QSplitter(childrenCollapsible=False)
        splitter.addWidget(left)
        splitter.addWidget(column(self.heading, self.side))
        splitter.setHandleWidth(10)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes(_WIDTHS)
        lay_down(self, splitter, margin=6)
        self.table.view.selectionModel().currentRowChanged.connect(self._select)
        self.table.arranged.connect(self._select)
        self._lrus = self.store.root.lrus
        self.store.changed.connect(self._ask_for_the_rest)
        self.side.currentChanged.connect(self._follow)
        self.store.changed.connect(self._follow)
        if self._first_blank():
            self.side.setCurrentWidget(self._shared_tab)

    def _bar(self) -> QWidget:
        self.filter = QLineEdit(clearButtonEnabled=True)
        self.filter.setPlaceholderText("Filter by name, class, technique or a kept column")
        self.filter.setAccessibleName("Filter")
        pause = delayed(self, _FILTER_PAUSE_MS, lambda: self.table.filter_by(self.filter.text()))
        self.filter.textChanged.connect(lambda: pause.start())
        self.table.arranged.connect(pause.stop)
        QShortcut(QKeySequence.StandardKey.Find, self, self.filter.setFocus)
        self.count = label(role="muted")
        importing = QPushButton("Import")
        importing.setProperty("role", "primary")
        importing.setMenu(menu := QMenu(importing))
        for title, slot in self._imports().items():
            menu.addAction(title, slot)
        menu.aboutToShow.connect(self.commit)
        edit = button("Edit Selected…", self._edit_many, "Give the selected LRUs the same value")
        decide = button("Decide for Selected", self._decide, "Weigh options for the selected LRUs")
        return row(importing, self.filter, self.count, edit, decide, wide=self.filter)

    def _imports(self) -> dict[str, Callable[[], object]]:
        return {
            "From an Asset Register…": lambda: self._import_register(),
            "From a Spreadsheet…": self.table.files.choose_import,
            "From Work Orders…": self._import_work_orders,
            "From Field Data…": self._import_field_data,
        }

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow()

    def revisit(self, path: Path) -> None:
        match path:
            case ("lrus", int(place), *_) if place < len(self.store.root.lrus):
                self.table.select_row(self.table.row_of(place))
            case ("classes", *_):
                self.side.setCurrentWidget(self.classes)
        super().revisit(path)

    def take_up(self, subject: object) -> None:
        if subject == WORK_ORDERS:
            self._import_work_orders()
        super().take_up(subject)

    def _select(self) -> None:
        for editor in (self.details, self.modes.table):
            editor.commit()  # while it still shows the LRU that it was typed for
        if self.filter.text() != self.table.wanted and not self.filter.hasFocus():
            self.filter.setText(self.table.wanted)
        self._follow()

    def _follow(self) -> None:
        project: Project = self.store.root
        row, shown = self.table.current_row(), len(self.table.model.items)
        is_current = 0 <= row < shown and self.table.model.items is self.table.stored()
        self.place = (
            self.table.place_of(row) if is_current else min(self.place, len(project.lrus) - 1)
        )
        if not self.isVisible():
            return
        self.table.show_kept_columns()
        assumed = joined(assumed_figures(project.lrus[self.place]))
        say(self.assumed, f"Assumed, until you replace it: {assumed}." if assumed else "")
        total = counted(len(project.lrus), "LRU")
        self.count.setText(total if shown == len(project.lrus) else f"{shown:,} of {total}")
        self.details.show_lru(self.place, self.store.under_options())
        self.modes.show_lru(self.place)
        heading = project.lrus[self.place].name
        if self.side.currentWidget() is self.classes:
            self.classes.follow()
            heading = "Modes of a whole class"
        elif self.side.currentWidget() is self._shared_tab:
            self.shared.follow()
            heading = "What holds for all the equipment"
        self.heading.setText(heading)

    def _first_blank(self) -> str:
        system = self.store.root.main_system
        asked = ("operational_hours_per_year", "support_life_years", "notice")
        return next((name for name in asked if getattr(system, name) is BLANK), "")

    def _ask_for_the_rest(self) -> None:
        """Once equipment has been brought in, ask for what no register holds."""
        before, self._lrus = self._lrus, self.store.root.lrus
        is_first = len(before) == 1 and before[0].identity not in self.store.root.lru_places
        was_imported = is_first or len(self._lrus) > len(before) + 1
        if was_imported and (self._first_blank() or not self.store.root.main_system.notice):
            self.shared.asks_notice = True
            self.side.setCurrentWidget(self._shared_tab)
            self.shared.follow()

    def _edit_many(self) -> None:
        self.commit()
        if self.table.selected_lrus():
            EditManyDialog(self.table).open()

    def _decide(self) -> None:
        self.commit()
        self.turned_to.emit("decide", [lru.name for lru in self.table.selected_lrus()])

    def _import_register(self, source: "Source" = "") -> None:
        from ..register.dialog import open_register

        open_register(self, self.store, self.table.tell, source)

    def _take_if_register(self, grid: "Grid", source: "Source") -> bool:
        from ...files.sheets.register import is_register

        if is_taken := is_register(grid):
            self._import_register(source)
        return is_taken

    def _import_work_orders(self) -> None:
        from ..forms.work_orders.adding import open_work_orders

        open_work_orders(self, self.store)

    def _import_field_data(self) -> None:
        from ..forms.fit_dialog.dialog import FitDialog
        from ..forms.fit_dialog.parts import add_to_library

        def add(parts: Mapping[str, "Fitted"]) -> None:
            add_to_library(self.store, parts)

        dialog: FitDialog = FitDialog(self, lambda fit: add({dialog.part_name: fit}), add_parts=add)
        dialog.open()


def empty(project: Project) -> dict[Path, Any]:
    """The edits that start this page with nothing entered."""
    edits: dict[Path, Any] = {}
    if not project.system:
        edits["system",] = new_system()
    if not project.lrus:
        edits["lrus",] = default_project().lrus
    return edits


WORKSPACE = EquipmentPage
