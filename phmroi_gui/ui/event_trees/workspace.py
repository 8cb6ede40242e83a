"""A workspace whose overview, and one item of it in detail, are recomputed as the user types."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtWidgets import QWidget

from ...model.errors import InputError
from ...model.project import Project
from ...studies.analysis import Study
from ...studies.catalog import Section
from ..forms.name_chooser import NameChooser
from ..library.strip import LibraryStrip
from ..panel import ResultPanel
from ..store import Document
from ..studies.tabs import add_studies
from ..widgets import delayed, label, row
from ..workspace import Workspace

_HINT = "Results appear here as you type."
_PATIENCE_MS = 600


class LivePanel(ResultPanel):
    """Says that its result is stale only if the new one is late, so that nothing flickers."""

    def __init__(
        self, setup: QWidget | None = None, depends: Callable[[Project], Any] = lambda _: None
    ) -> None:
        super().__init__(_HINT, setup, depends)
        self._late = delayed(self, _PATIENCE_MS, self._admit)

    def set_stale(self, stale: bool) -> None:
        if stale and self.result is not None:
            self.stale = True
            self._late.start()
        else:
            super().set_stale(False)

    def _admit(self) -> None:
        super().set_stale(self.stale)


class LiveWorkspace(Workspace):
    """A subclass adds its inputs, gives `detail_study`, and then calls `start`."""

    def __init__(self, document: Document, section: Section, overview: Study) -> None:
        super().__init__(document, section)
        self._overview_study = overview
        self.add_action("Compute", self.compute, "Check the inputs and recompute now", primary=True)
        self.bar.add_at_end(label("Results follow the inputs as you type.", "muted"))
        self.library = LibraryStrip(self)

    def detail_study(self) -> Study:
        raise NotImplementedError

    def start(
        self, overview_title: str, detail_title: str, choosers: Mapping[str, NameChooser]
    ) -> None:
        """`choosers` go by their labels, and say what the detail tab is about."""
        labelled = (part for text, each in choosers.items() for part in (label(text), each))
        self.overview = LivePanel(depends=self._marked_doubts)
        self.detail = LivePanel(row(*labelled, None), lambda _: [x.name for x in choosers.values()])
        for each in choosers.values():
            each.currentIndexChanged.connect(self.inputs_changed)
        self.results.addTab(self.overview, overview_title)
        self.results.addTab(self.detail, detail_title)
        add_studies(self)
        self.results.currentChanged.connect(self._catch_up)
        self.set_live(self._refresh)

    def _marked_doubts(self, project: Project) -> object:
        doubt = getattr(project, self.section.scope[0]).studies.doubt
        return doubt.ranges, doubt.draws

    def compute(self) -> None:
        """Recompute at once, or point at the value that prevents it."""
        if self.results.currentWidget() is self.detail:
            self.run(self.detail, self.detail_study(), lambda _: self._refresh())
        else:
            self.run(self.overview, self._overview_study, lambda _: self._refresh())

    def _catch_up(self) -> None:
        """A study that was started just after an edit took the place of its recomputation."""
        if self.overview.stale or self.detail.stale:
            self.inputs_changed()

    def _refresh(self) -> None:
        """Bring one panel up to date, the one on show first, and then come back for the other."""
        studies = {self.overview: self._overview_study, self.detail: self.detail_study()}
        panels = sorted(studies, key=lambda each: each is not self.results.currentWidget())
        for panel in panels:
            panel.show_error("")
        if due := next((each for each in panels if not each.current), None):
            self.run(due, studies[due], lambda _: self._refresh(), quiet=True)

    def refuse(self, panel: ResultPanel, error: InputError, quiet: bool = False) -> None:
        if quiet:  # the stored inputs give no result at all, so the old ones would mislead
            for each in (self.overview, self.detail):
                each.clear()
                each.show_error(error.message)
        super().refuse(panel, error, quiet)
