"""Choosing the LRUs that a workspace refers to, with a preview of what it takes from them."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtWidgets import (
    QAbstractButton,
    QButtonGroup,
    QCheckBox,
    QGridLayout,
    QRadioButton,
    QWidget,
)

from ...model import paths
from ...model.errors import InputError, Path, quoted
from ...model.fields import BLANK
from ...model.project import Project
from ...model.sockets import Lru
from ...model.sources import Source
from ...studies.catalog import Section
from ...studies.library.equipment import Library, fleet_size, usable_lrus
from ...studies.library.linking import linked, replaced_values, sources_of, takes_several
from ..forms.form import Form
from ..store import Store
from ..widgets import ComboBox, Dialog, banner, check_box, column, label, say, scrolled
from .preview import Preview

_FLEET_UNITS: Path = ("system", "fleet_units")
_SYSTEMS: Path = (*_FLEET_UNITS, "systems")
_ROWS_IN_VIEW = 4


class _LruRow:
    """An LRU's row: whether it is taken, and which description of its monitor is."""

    def __init__(self, library: Library, lru: Lru, saved: Source | None, several: bool) -> None:
        self.lru = lru
        kind = QCheckBox if several else QRadioButton
        self.taken: QAbstractButton = kind(lru.name.replace("&", "&&"))
        offered = {
            name: f"The monitor of the option {quoted(name)}" if name else "Its own monitor"
            for name in library.monitors_of(lru)
        }
        self.monitor = ComboBox({**offered, "": offered.get("", "No monitor")})
        self.monitor.setAccessibleName(f"Monitor of {lru.name}")
        self.monitor.setEnabled(self.monitor.count() > 1)
        if saved and self.monitor.findData(saved.option) >= 0:
            self.monitor.select(saved.option)

    @property
    def source(self) -> Source:
        return Source(lru=self.lru.identity, option=self.monitor.currentData())


class LibraryDialog(Dialog):
    """`start` has the edits that give the project this workspace, if it lacks it."""

    def __init__(
        self,
        parent: QWidget,
        store: Store,
        section: Section,
        start: Mapping[Path, Any] | None = None,
    ) -> None:
        super().__init__(parent, f"{section.title} from the LRU Library")
        self._store, (self._name,) = store, section.scope
        self._step = f"Start {section.title} from the Library" if start else "Refer to the Library"
        self._is_new = bool(start)
        self.draft = Store(paths.replace(store.root, start or {}), self)
        self._inputs = getattr(self.draft.root, self._name)
        self._several = takes_several(self._inputs)
        self._saved = {each.lru: each for each in sources_of(self._inputs)}
        self._linked: Project | None = None
        library = Library(self.draft.root)
        self.choices = [
            _LruRow(library, lru, self._saved.get(lru.identity), self._several)
            for lru in usable_lrus(self.draft.root)
        ]
        self._add_choices()
        self._add_system()
        self.problem = banner("error")
        self.preview = Preview()
        self.add(self.problem, self.preview, tall=self.preview)
        self.draft.changed.connect(self._refresh)
        self.resize(1040, 620)
        self._refresh()

    def _add_choices(self) -> None:
        several = self._several
        holder, group = QWidget(), QButtonGroup(self, exclusive=not several)
        grid = QGridLayout(holder)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        for row, each in enumerate(self.choices):
            grid.addWidget(each.taken, row, 0)
            grid.addWidget(each.monitor, row, 1)
            group.addButton(each.taken)
            first_time = not self._saved and (row == 0 or (several and self._is_new))
            each.taken.setChecked(each.lru.identity in self._saved or first_time)
            each.taken.clicked.connect(self._refresh)
            each.monitor.currentIndexChanged.connect(self._refresh)
        about = "Choose the LRU that this workspace is about."
        if several and not self._saved:
            about = "Tick the LRUs that this workspace is to follow."
        elif several:
            about = "Tick the LRUs to follow. One that you untick stays here, and stands alone."
        area = scrolled(column(holder, None))
        row_height = ComboBox().sizeHint().height() + 6
        area.setFixedHeight(row_height * min(len(self.choices), _ROWS_IN_VIEW))
        self.add(label(about, wrap=True), area)

    def _add_system(self) -> None:
        lacks_service = any(value is BLANK for value in vars(self._inputs).values())
        self.with_system = check_box(
            "Also take the system's hours, years, fleet size and cost of downtime",
            "Without this, the workspace keeps its own.",
            checked=not self._several or self._inputs.source is not None or lacks_service,
        )
        self.with_system.toggled.connect(self._refresh)
        self.add(self.with_system)
        self.with_system.setVisible(self._several and not self._is_new)
        self.fleet: Form | None = None
        unknown = any(fleet_size(self.draft.root, each.lru) is None for each in self.choices)
        if self._name != "fault_tree" and unknown:
            self.fleet = Form(self.draft, _FLEET_UNITS)
            gloss = "Asked once, and kept in LRU ROI. With 0, this workspace keeps "
            self.fleet.add("systems", gloss=f"{gloss}its own number, or takes 1.")
            self.add(self.fleet)

    def _refresh(self) -> None:
        sources = [each.source for each in self.choices if each.taken.isChecked()]
        self._linked, problem, replaced = None, "Choose at least one LRU.", []
        if sources or self._saved:
            try:
                with_system = self.with_system.isChecked()
                self._linked = linked(self.draft.root, self._name, sources, with_system)
                after = getattr(self._linked, self._name)
                problem, replaced = "", [] if self._is_new else replaced_values(self._inputs, after)
            except InputError as error:
                problem = error.message
        say(self.problem, problem)
        self.preview.show_section(self._linked, self._name, replaced)
        self.ok.setEnabled(self._linked is not None)

    def accept(self) -> None:
        if self.fleet and self.fleet.commit():
            self.fleet.editor("systems").setFocus()
        elif self._linked:
            size = {_SYSTEMS: self.draft.get(_SYSTEMS)} if self.fleet else {}
            self._store.edit({(self._name,): getattr(self._linked, self._name), **size}, self._step)
            super().accept()
