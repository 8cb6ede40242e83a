"""The buttons beside Available LRUs."""

import dataclasses
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QGridLayout, QLineEdit, QMenu, QPushButton, QWidget

from ...files import project_xml
from ...model.approaches import APPROACHES
from ...model.errors import InputError, Path
from ...model.excerpts import excerpt_of, ready_for
from ...model.naming import unused_name
from ...model.project import Project
from ...model.sockets import Lru
from ..defaults import new_lru
from ..file_dialog import choose_file
from ..widgets import (
    Dialog,
    banner,
    button,
    check_box,
    label,
    refusal_said,
    refusal_told,
    tell,
    tooltip,
)
from ..workspace import Workspace
from .library import LruList

if TYPE_CHECKING:
    from ...files.sheets.items import Sheet
    from ...studies.fit import Fitted
    from ..forms.table.files import SheetFiles


class NameDialog(Dialog):
    """`named` gets the name on OK, and may refuse it with an InputError."""

    def __init__(
        self, parent: QWidget, title: str, name: str, named: Callable[[str], None]
    ) -> None:
        super().__init__(parent, title)
        self._named = named
        self.name = QLineEdit(name)
        self.name.setAccessibleName("Name")
        self.name.selectAll()
        self.problem = banner("problem")
        self.add(label("Name"), self.name, self.problem)
        self.setMinimumWidth(380)

    def accept(self) -> None:
        with refusal_said(self.problem):
            self._named(self.name.text().strip())
            super().accept()


class LibraryButtons(QWidget):
    """Add, duplicate, rename, delete and import LRUs."""

    def __init__(self, workspace: Workspace, library: LruList) -> None:
        super().__init__()
        self._workspace, self._library, self._store = workspace, library, workspace.store
        ask = workspace.file_action.emit
        self.delete = button("Delete", self._delete, "Remove this LRU; Undo brings it back")
        buttons = (
            button("Add", self._add, "A new, empty LRU"),
            button("Duplicate", self._duplicate, "A copy of this LRU"),
            button("Rename", self._rename, "Rename this LRU (F2)"),
            self.delete,
            button("Load", partial(ask, "open"), "Open a project file (Ctrl+O)"),
            button("Save", partial(ask, "save"), "Save the project, with all its LRUs (Ctrl+S)"),
            self._menu(
                "Save As",
                "Save as a new LRU, or as a new file",
                {"LRU…": self._save_as_lru, "File…": partial(ask, "save_as")},
            ),
            self._menu(
                "Import",
                "Bring LRUs in from another file, or send them to a spreadsheet",
                {
                    "From a Project File…": self._import_project,
                    "From a Spreadsheet…": self._import_sheet,
                    "From Field Data…": self._import_field_data,
                    "From Work Orders…": self._import_work_orders,
                    "Measure from Predictions…": self._measure_from_predictions,
                    "Export to a Spreadsheet…": self._export_sheet,
                },
            ),
        )
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        for place, each in enumerate(buttons):
            each.setMinimumWidth(each.fontMetrics().horizontalAdvance("Duplicate") + 16)
            grid.addWidget(each, *divmod(place, 4))
        here = Qt.ShortcutContext.WidgetShortcut
        QShortcut(QKeySequence("F2"), library, self._rename, context=here)
        library.itemDoubleClicked.connect(self._rename)

    def _menu(self, text: str, tip: str, entries: dict[str, Callable[[], object]]) -> QPushButton:
        made = QPushButton(text)
        made.setToolTip(tooltip(tip))
        menu = QMenu(made)
        for title, slot in entries.items():
            menu.addAction(title, slot)
        made.setMenu(menu)
        return made

    @property
    def _current(self) -> Lru:
        self._workspace.commit()
        return self._library.lrus[self._library.index]

    def _append(self, new: Sequence[Lru], text: str, ready: Project | None = None) -> None:
        """`ready` has the techniques and classes that the new LRUs rely on."""
        self._workspace.commit()
        lrus = list(self._library.lrus)
        taken = {lru.name for lru in lrus}
        for lru in new:
            lrus.append(lru.as_new(unused_name(lru.name, taken)))
            taken.add(lrus[-1].name)
        changes: dict[Path, object] = {("lrus",): tuple(lrus)}
        if ready:
            changes |= {(x,): getattr(ready, x) for x in ("techniques", "classes", "options")}
        self._store.edit(changes, text)
        self._library.setCurrentRow(len(lrus) - 1)

    def _add(self) -> None:
        self._append([new_lru(f"LRU {len(self._library.lrus) + 1}")], "Add LRU")

    def _duplicate(self) -> None:
        self._append([self._current], "Duplicate LRU")

    def _delete(self) -> None:
        doomed = self._current
        kept = tuple(lru for lru in self._library.lrus if lru is not doomed)
        self._store.edit({("lrus",): kept}, f"Delete {doomed.name}")

    def _rename(self) -> None:
        def rename(name: str) -> None:
            self._store.edit({("lrus", self._library.index, "name"): name}, "Rename LRU")

        NameDialog(self, "Rename LRU", self._current.name, rename).open()

    def _save_as_lru(self) -> None:
        """Like Save As on a file: the values go under a new name, and the old LRU is as saved."""
        current, saved = self._current, self._store.saved
        as_saved = saved.lru_with(current.identity) if saved else None
        earlier = dataclasses.replace(as_saved or current, name=current.name)
        put_back = check_box("Put the LRU that was edited back as it was last saved", checked=True)

        def add(name: str) -> None:
            lrus = [*self._library.lrus, current.as_new(name)]
            if put_back.isChecked():
                lrus[self._library.index] = earlier
            self._store.edit({("lrus",): tuple(lrus)}, "Save As LRU")
            self._library.setCurrentRow(len(lrus) - 1)

        name = unused_name(current.name, {lru.name for lru in self._library.lrus})
        dialog = NameDialog(self, "Save As LRU", name, add)
        dialog.add(put_back)
        put_back.setHidden(earlier == current)
        dialog.accepted.connect(partial(self._workspace.file_action.emit, "save"))
        dialog.open()

    def _import_project(self) -> None:
        choose_file(self, "Import LRUs", "PHM ROI projects (*.xml);;All files (*)", self._offer)

    def _offer(self, path: str) -> None:
        from ..forms.questions import ask_for_several

        def add(names: tuple[str, ...]) -> None:
            excerpt = excerpt_of(other, [lru for lru in lrus if lru.name in names])
            ready, remark = ready_for(self._store.root, excerpt)
            self._append(excerpt.lrus, "Import LRUs", ready)
            if said := f"{remark} {self._notice_wanted()}".strip():
                tell(self, "Import LRUs", f"The LRUs were added. {said}", problem=False)

        with refusal_told(self, "Import LRUs"):
            other = project_xml.load(path)
            if not (lrus := other.lrus):
                raise InputError(f"{path} holds no LRUs. Choose another file.")
            hint = "Tick the LRUs to add. One whose name is taken gets a number after it."
            ask_for_several(self, "Import LRUs", hint, {lru.name: True for lru in lrus}, add)

    def _notice_wanted(self) -> str:
        """No list of LRUs holds the notice. A blank one is asked for when the project is run."""
        project: Project = self._store.root
        watched = any(x.techniques or APPROACHES[x.approach].alarms for x in project.lrus)
        if not watched or project.main_system.notice != 0:
            return ""
        return (
            "Enter under System Details the Notice that a planned job needs, such as 2 weeks. At "
            "0, a warning of one hour is as good as a month's."
        )

    def _import_field_data(self) -> None:
        from ..forms.fit_dialog.dialog import FitDialog
        from ..forms.fit_dialog.parts import add_to_library

        def add(parts: Mapping[str, "Fitted"]) -> None:
            add_to_library(self._store, parts)
            names = [lru.name.casefold() for lru in self._library.lrus]
            self._library.setCurrentRow(names.index(next(iter(parts)).casefold()))

        def add_one(fitted: "Fitted") -> None:
            add({dialog.part_name: fitted})

        self._workspace.commit()
        dialog = FitDialog(self, add_one, add_parts=add)
        dialog.open()

    def _import_work_orders(self) -> None:
        from ..forms.work_orders.adding import open_work_orders

        self._workspace.commit()
        open_work_orders(self, self._store)

    def _measure_from_predictions(self) -> None:
        from ..predictions.dialog import PredictionsDialog  # it loads the charts

        def used(sentence: str) -> None:
            self._workspace.revisit(("options",))
            self._workspace.said.emit(sentence)

        self._workspace.commit()
        dialog = PredictionsDialog(self, self._store, self._library.index)
        dialog.used.connect(used)
        dialog.open()

    @cached_property
    def sheets(self) -> "SheetFiles":
        from ..forms.table.files import SheetFiles

        files = SheetFiles(self, Lru, self._check_sheet)
        files.read.connect(self._merge_sheet)
        files.written.connect(self._exported)
        files.refused.connect(partial(tell, self, "LRU Spreadsheet"))
        return files

    def _exported(self, message: str) -> None:
        """What a sheet leaves out is too long for the status bar, and must not be missed."""
        if self.sheets.remark:
            tell(self, "LRU Spreadsheet", message, problem=False)
        else:
            self._workspace.said.emit(message)

    def _import_sheet(self) -> None:
        self._workspace.commit()
        self.sheets.choose_import()

    def _check_sheet(self, sheet: "Sheet") -> None:
        from ...files.sheets.merging import merge

        merge(sheet, self._library.lrus)

    def _merge_sheet(self, sheet: "Sheet") -> None:
        from ...files.sheets.merging import merge
        from ..forms.table.files import summary

        with refusal_told(self, "LRU Spreadsheet"):
            merged = merge(sheet, self._library.lrus)
            self._store.edit({("lrus",): merged.items}, "Import LRUs")
            said = f"{summary(merged)} {self._notice_wanted()}".strip()
            tell(self, "LRU Spreadsheet", said, problem=False)

    def _export_sheet(self) -> None:
        from ..forms.table.files import left_out

        self._workspace.commit()
        lrus = self._library.lrus
        self.sheets.choose_export(lrus, "LRUs", left_out(excerpt_of(self._store.root, lrus)))
