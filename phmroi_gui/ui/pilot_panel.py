"""The Pilot button and its result, which the Decide and Plan pages share."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ..model.progress import Progress
from ..model.project import Project
from ..model.results import Result
from ..studies.analysis import Study
from ..studies.dossier import Dossier
from .jobs import Job
from .panel import ResultPanel
from .review import approve_button
from .widgets import button, row
from .workspace import Workspace

_TIP = "Say whether to try a technique on a few assets before buying it, and on which"
_HINT = "Press Pilot to see whether a trial on a few assets would do better than deciding now."


class PilotPanel(ResultPanel):
    """It becomes the page's second results tab when it is first asked for.

    `study` gives the job, which may reuse what the page has worked out already.
    """

    def __init__(
        self, page: Workspace, study: Callable[[], Study], depends: Callable[[Project], Any]
    ) -> None:
        super().__init__(_HINT, None, depends)
        self.setParent(page)
        self.hide()
        self._page, self._study_now = page, study
        self._enter = button("Enter the Evidence", self._go_to_techniques)
        self._save = button("Save Brief…", self._save_brief, "One page, for whoever signs")
        self._approve = approve_button(page, self)
        self._buttons = row(self._enter, None, self._save, self._approve)
        self._buttons.hide()
        self.body.addWidget(self._buttons)
        page.add_action("Pilot", self.weigh, _TIP)

    def weigh(self) -> None:
        if self._page.results.indexOf(self) < 0:
            self._page.results.insertTab(1, self, "Pilot")
        self._page.run(self, self._study_now())

    def show_result(self, result: Result, inputs: Any) -> None:
        super().show_result(result, inputs)
        self._enter.setVisible(result.data["technique"] is None)
        self._approve.setVisible(result.data["advice"] == "buy")
        self._buttons.show()

    def set_stale(self, stale: bool) -> None:
        super().set_stale(stale)
        for each in (self._save, self._approve):
            each.setEnabled(self.current is not None)

    def _go_to_techniques(self) -> None:
        self._page.turned_to.emit("techniques", None)

    def _save_brief(self) -> None:
        from .report.exporter import Exporter

        page = self._page
        if not page.commit() and self.current:
            Exporter(page, "Pilot", page.said.emit).save_brief(self.brief_job())

    def brief_job(self) -> Job:
        """Of the result that is shown."""
        assert self.current is not None
        return partial(_brief_of, self._page.project(), self.current)


def _brief_of(project: Project, result: Result, progress: Progress) -> Dossier:
    from ..studies.pilot import Pilot, dossier_of

    assert isinstance(result, Pilot)
    return dossier_of(project, result)
