"""The One Life tab: any sample of any option, event by event."""

from functools import partial

from PySide6.QtWidgets import QLineEdit

from ...model.errors import InputError
from ...model.fields import Spec
from ...model.solution import MAX_SAMPLES
from ...studies.sockets.one_life import one_life
from ..forms import text
from ..forms.name_chooser import option_chooser
from ..panel import ResultPanel
from ..widgets import button, label, row
from ..workspace import Workspace
from ..wrapping import WrappingRow

_SAMPLE = Spec("integer", "Sample", low=1, high=MAX_SAMPLES)
_HINT = (
    "Press Show to list one simulated life: each alarm, inspection, failure, wait and cost. "
    "The costs add up to that life's total, so you can check the model by hand."
)


class OneLifeTab(ResultPanel):
    """Asks for a sample and an option, and shows that life."""

    def __init__(self, workspace: Workspace) -> None:
        controls = WrappingRow()
        super().__init__(_HINT, controls, lambda project: project.options)
        self._workspace = workspace
        self.options = option_chooser(workspace.store)
        self.options.activated.connect(lambda: self.run())
        self.sample = QLineEdit("1")
        self.sample.setObjectName("sample")
        self.sample.setAccessibleName("Sample")
        self.sample.setFixedWidth(80)
        self.sample.returnPressed.connect(self.run)
        controls.add(row(label("Option"), self.options, wide=self.options), 1)
        controls.add(row(label("Sample"), self.sample))
        controls.add(button("Show", self.run, "List this sample's events", "primary"))
        controls.add(button("Next Sample", partial(self.run, 1), "Show the life after this one"))
        self.view.show_page("Events")

    def run(self, onward: int = 0) -> None:
        try:
            typed, _ = text.understood(_SAMPLE, self.sample.text(), text.terms_for(None))
        except InputError as error:
            self.show_error(error.message)
            self.sample.setFocus()
            return
        sample = typed + onward
        self.sample.setText(str(sample))
        self._workspace.run(self, partial(one_life, sample=sample, option=self.options.name or ""))
