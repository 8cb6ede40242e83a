"""The Techniques page: what each costs, and what it sees."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSplitter, QWidget

from ...files.sheets.columns import SheetColumn
from ...model.errors import InputError
from ...model.fields import BLANK
from ...model.project import Project
from ...model.renaming import with_techniques
from ...model.techniques import FAULTS_BEHIND, Technique
from ...model.wording import first_few
from ...studies.catalog import Section
from ...studies.register import assumed_in_starter
from ..forms.form import Form
from ..forms.table.edits import Items
from ..forms.table.widget import ItemsTable
from ..project_page import ProjectPage
from ..store import Document, Store
from ..widgets import banner, button, label, lay_down, row, say
from .evidence import EvidenceChooser
from .grid import SightsGrid, SightsModel
from .starters import StartersDialog

_PRICES = "0 rounds a year is continuous monitoring. A point is one place that is measured."
_SIGHTS = (
    "Coverage is the share of such failures that ever show, and the warning is how long before "
    "they do. Delete clears a cell."
)
_NO_NOTICE = "At 0, an hour's warning is as good as a month's. Enter what a planned job needs."


class SightsPanel(QWidget):
    """The grid, with the blind spots named under it."""

    def __init__(self, store: Store) -> None:
        super().__init__()
        self.sights = SightsModel(store, self)
        self.grid = SightsGrid(self.sights)
        self.blind, self.problem = banner("warning"), banner("problem")
        self.reading = banner("muted")
        self._spread = button("Distribution…", self._distribution, "Make this warning uncertain")
        heading = row(
            label("What each sees", "heading"), label(_SIGHTS, "muted"), None, self._spread
        )
        heading.setMinimumWidth(1)
        lay_down(self, heading, self.grid, self.reading, self.problem, self.blind, tall=self.grid)
        self.sights.said.connect(self._tell)
        self.grid.selectionModel().currentChanged.connect(self._enable)

    def follow(self) -> None:
        at = self.grid.currentIndex()
        place = max(at.row(), 0), max(at.column(), 1)
        self.sights.refresh()
        if not self.grid.currentIndex().isValid():
            self.grid.setCurrentIndex(self.sights.index(*place))
        self.grid.fit_columns()
        self._tell("")
        blind = self.sights.blind_spots() if self.sights.techniques else []
        say(self.blind, f"No technique warns of {first_few(blind, 4, '; ')}." if blind else "")
        self._enable()

    def commit(self) -> InputError | None:
        self.grid.finish_editing()
        return InputError(self.sights.problem) if self.sights.bad else None

    def discard(self) -> None:
        self.sights.bad = {}
        self.follow()

    def point_at(self, error: InputError) -> QWidget | None:
        return None

    def _tell(self, reading: str) -> None:
        say(self.problem, self.sights.problem)
        say(self.reading, reading)
        self.sights.repaint()

    def _enable(self) -> None:
        column = self.grid.currentIndex().column()
        self._spread.setEnabled(column > 0 and self.sights.input_at(column)[1].kind == "uncertain")

    def _distribution(self) -> None:
        from ..forms.distribution_dialog import DistributionDialog  # it loads the charts

        self.commit()
        at = self.grid.currentIndex()
        spec, sight = self.sights.input_at(at.column())[1], self.sights.sight_at(at)
        value = sight.warning_time if sight else 0.0
        DistributionDialog(self, spec, value, partial(self.sights.set_value, at)).open()


class TechniquesPage(ProjectPage):
    """The table of techniques over the grid of what they see."""

    def __init__(self, document: Document, section: Section) -> None:
        super().__init__(document, section)
        self.table = ItemsTable(self.store, ("techniques",), _new_technique, put=self._put)
        self.table.view.hint = "No techniques yet. Add your own, or press Starters for common ones."
        self.table.model.doubt = _starter_figure
        self.assumed = banner("warning")
        self.evidence = EvidenceChooser()
        self.evidence.chosen.connect(self._put_evidence)
        self.table.view.selectionModel().currentChanged.connect(self._show_evidence)
        self.panel = SightsPanel(self.store)
        notice = Form(self.store, ("system",))
        notice.add("notice", title="Notice that a planned job needs")
        notice.setMaximumWidth(420)
        self.no_notice = label(_NO_NOTICE, "warning")
        self.no_notice.setMinimumWidth(1)
        prices = QWidget()
        tip = "Add common techniques and classes, with made-up figures to replace"
        starters = button("Starters…", self._offer_starters, tip)
        heading = row(label("What each costs", "heading"), label(_PRICES, "muted"), None, starters)
        lay_down(prices, heading, self.table, self.evidence, self.assumed, tall=self.table)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(prices)
        splitter.addWidget(self.panel)
        splitter.setHandleWidth(12)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([290, 370])
        lay_down(self, splitter, row(notice, self.no_notice, None), tall=splitter, margin=6)
        self.store.changed.connect(self._follow)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow()

    def _follow(self) -> None:
        if self.isVisible():
            self.panel.follow()
            self._show_evidence()
            say(self.assumed, _still_assumed(self.store.root))
            notice = self.store.root.main_system.notice
            self.no_notice.setVisible(bool(self.store.root.techniques) and notice in (0, BLANK))

    def _selected(self) -> int:
        """The place of the table's current technique, or else of the first."""
        return self.table.place_of(max(self.table.current_row(), 0))

    def _show_evidence(self) -> None:
        techniques = self.store.root.techniques
        self.evidence.setVisible(bool(techniques))
        if techniques and self._selected() < len(techniques):
            technique = techniques[self._selected()]
            self.evidence.question.setText(f"What {technique.name} catches is")
            self.evidence.show_evidence(technique.evidence)

    def _put_evidence(self) -> None:
        path = "techniques", self._selected(), "evidence"
        self.store.edit({path: self.evidence.evidence()}, "Evidence")

    def _offer_starters(self) -> None:
        self.commit()
        StartersDialog(self, self.store).open()

    def _put(self, techniques: Items, step: str) -> None:
        self.table.put_followed(with_techniques(self.store.root, techniques), step)


def _starter_figure(technique: Technique, column: SheetColumn) -> str:
    is_assumed = column.spec.label in assumed_in_starter(technique)
    return "A starter's figure, which is made up. Type your own over it." if is_assumed else ""


def _still_assumed(project: Project) -> str:
    names = [x.name for x in project.techniques if assumed_in_starter(x)]
    names += [f"the class {x.name}" for x in project.classes if assumed_in_starter(x)]
    if not names:
        return ""
    return f"Made-up starter figures, assumed until you replace them: {first_few(names, 8)}."


def _new_technique(name: str) -> Technique:
    return Technique(name=name, evidence=FAULTS_BEHIND["guess"])


WORKSPACE = TechniquesPage
