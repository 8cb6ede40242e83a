"""A results tab: an optional set-up, a result, and whether that is older than the inputs."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QWidget

from ..model.project import Project
from ..model.results import Result
from ..studies.analysis import Study
from .results.view import ResultView
from .widgets import banner, button, lay_down, row, say

STALE = "The inputs have changed since this result. Run again to bring it up to date."
UNTIL_SURE = "Run Until Sure"


def wants_more_samples(result: Result) -> bool:
    """Whether it says so, or is unsettled and does not say that noise is not the reason."""
    said = (result.verdict, *result.support, *result.warnings)
    if any(f"{UNTIL_SURE} (" in each for each in said):
        return True
    return result.data.get("conclusive") is False and not result.data.get("noise_settled")


class ResultPanel(QWidget):
    """`depends` picks anything besides the workspace's inputs that the result follows from."""

    def __init__(
        self,
        hint: str,
        setup: QWidget | None = None,
        depends: Callable[[Project], Any] = lambda project: None,
    ) -> None:
        super().__init__()
        self.depends = depends
        self.result: Result | None = None
        self.inputs: Any = None  # what `result` was computed from
        self.study: Study | None = None  # the job that last ran here, for a report to run again
        self.stale = False
        self.error = banner("error")
        self.notice = banner("warning")
        self.view = ResultView(hint)
        self.body = lay_down(self, self.error, self.notice, self.view, tall=self.view)
        self.body.setContentsMargins(8, 8, 8, 4)
        self.until_sure: QWidget | None = None
        if setup is not None:
            self.body.insertWidget(0, setup)

    def offer_until_sure(self, run: Callable[[], object]) -> None:
        """Have a button for `run` under each verdict that more samples could settle."""
        tip = "Take more samples, until the verdict holds and the saving is known within 10%"
        self.until_sure = row(button(UNTIL_SURE, run, tip), None)
        self.until_sure.hide()
        self.view.add_under_verdict(self.until_sure)

    def show_running(self, running: bool) -> None:
        self.view.show_working(running)
        self._show_until_sure(not running)

    def _show_until_sure(self, is_idle: bool) -> None:
        if self.until_sure:
            is_wanted = self.result is not None and wants_more_samples(self.result)
            self.until_sure.setVisible(is_idle and is_wanted)

    @property
    def current(self) -> Result | None:
        """The result, if it follows from the inputs as they are."""
        return None if self.stale else self.result

    @property
    def was_applied(self) -> bool:
        """Whether the inputs differ from the result's only in that they follow its advice."""
        return False

    def show_result(self, result: Result, inputs: Any) -> None:
        self.result, self.inputs = result, inputs
        self.show_error("")
        self.view.show_result(result)
        self.show_running(False)

    def show_preview(self, result: Result) -> None:
        self.result = None
        self.set_stale(False)
        self.view.show_result(result, running=True)

    def show_error(self, message: str) -> None:
        say(self.error, message)

    def set_stale(self, stale: bool) -> None:
        self.stale = stale and self.result is not None
        say(self.notice, STALE if self.stale else "")

    def clear(self) -> None:
        self.result = None
        self.set_stale(False)
        self.view.clear()
