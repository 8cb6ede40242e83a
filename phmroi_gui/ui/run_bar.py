"""The strip with a workspace's run buttons, Stop, and progress with the time left."""

from PySide6.QtWidgets import QProgressBar, QSizePolicy, QWidget

from .jobs import JobRunner
from .widgets import button, label, lay_across

_STEPS = 1000


def time_left(seconds: float) -> str:
    if seconds < 0:
        return ""
    if seconds < 90:
        return f"about {max(round(seconds), 1)} s left"
    if seconds < 5400:
        return f"about {round(seconds / 60)} min left"
    return f"about {seconds / 3600:,.1f} h left"


class RunBar(QWidget):
    """Follows a job runner: it offers Stop, and shows progress, while a job runs."""

    def __init__(self, runner: JobRunner) -> None:
        super().__init__()
        self.stop = button("Stop", runner.stop, "Stop, and keep what is done so far (Esc)")
        self.progress = QProgressBar(maximum=_STEPS)
        self.progress.setFixedWidth(150)
        self.status = label(role="muted")
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._layout = lay_across(self, self.stop, self.progress, self.status, wide=self.status)
        runner.running_changed.connect(self._set_running)
        runner.progressed.connect(self._show_progress)
        self._set_running(False)

    def add_before_stop(self, widget: QWidget) -> None:
        self._layout.insertWidget(self._layout.indexOf(self.stop), widget)

    def add_after_stop(self, widget: QWidget) -> None:
        self._layout.insertWidget(self._layout.indexOf(self.progress), widget)

    def add_at_end(self, widget: QWidget) -> None:
        self._layout.addWidget(widget)

    def _set_running(self, running: bool) -> None:
        self.stop.setEnabled(running)
        self.progress.hide()  # until there is progress to show, so a quick run does not flicker
        self.status.setText("")

    def _show_progress(self, done: float, message: str, seconds: float) -> None:
        self.progress.setValue(round(done * _STEPS))
        self.progress.setVisible(seconds >= 0 or bool(message))
        self.status.setText(", ".join(filter(None, (message, time_left(seconds)))))
