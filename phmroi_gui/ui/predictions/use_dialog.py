"""Use: from a measured model to an option of the business case."""

from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from ...files.life_data.time_units import hours_in
from ...model.errors import InputError, quoted
from ...model.fields import BLANK
from ...model.naming import unused_name
from ...model.predictions import Adoption
from ...model.project import Project
from ...model.wording import money
from ...studies.predictions.adoption import adopted, as_today, consequences
from ...studies.predictions.measure import Measurement, Model
from ..forms.plain_form import PlainForm
from ..jobs import JobRunner
from ..notation import written
from ..store import Store
from ..widgets import ComboBox, Dialog, banner, label, say


class UseDialog(Dialog):
    """The terms on which a measured model becomes an option, and what follows from them."""

    used = Signal(str)

    def __init__(self, parent: QWidget, store: Store, index: int, measurement: Measurement) -> None:
        project: Project = store.root
        super().__init__(parent, f"Add an Option for {project.lrus[index].name}")
        self._store, self._index, self._measurement = store, index, measurement
        self.runner = JobRunner(self)
        self.runner.finished.connect(self._finished)
        self.runner.refused.connect(self._refuse)
        self.model = ComboBox(name="Model")
        for each in measurement.models:
            cost = written(f"{money(each.rate)} per {measurement.one_time_unit}")
            self.model.addItem(f"{each.name} ({cost})")
        self.model.currentIndexChanged.connect(self._model_chosen)
        unit, lru = measurement.records.time_unit, as_today(project).lrus[index]
        hours: Any = (hours_in(unit) if unit else None) or BLANK
        self._suggested = self._name_for(measurement.models[0])
        lifeless = lru.time_to_failure is BLANK
        self.draft = Store(
            Adoption(name=self._suggested, hours_per_unit=hours, take_life=lifeless), self
        )
        self.form = PlainForm(self.draft)
        self.form.add_widget(self.model, "Model")
        self.form.show_row(self.model, len(measurement.models) > 1)
        self.form.add("name")
        self.form.add("hours_per_unit", title=f"One {measurement.one_time_unit} is")
        self.form.add("take_life", gloss="For every option, so that none wins by its life alone.")
        self.form.add("take_lead_time", gloss="For every option too.")
        self.summary = label(wrap=True)
        self.error = banner("error")
        self.add(self.form, self.summary, self.error, None)
        self.ok.setText("Add Option")
        self.draft.changed.connect(self._describe)
        self._describe()
        self.resize(640, 420)

    def _name_for(self, model: Model) -> str:
        taken = {option.name for option in self._store.root.options}
        return unused_name(f"Monitor with {' '.join(model.name.split())}", taken)

    @property
    def _model(self) -> Model:
        return self._measurement.models[self.model.currentIndex()]

    def _model_chosen(self) -> None:
        if self.draft.root.name == self._suggested:
            self._suggested = self._name_for(self._model)
            self.draft.edit({("name",): self._suggested})
        self._describe()

    def _describe(self) -> None:
        said = consequences(
            self._store.root, self._index, self._measurement, self._model, self.draft.root
        )
        self.summary.setText("\n\n".join(said))

    def accept(self) -> None:
        problem, terms = self.form.commit(), self.draft.root
        if not problem and terms.hours_per_unit is BLANK:
            message = f"Enter the operational hours in one {self._measurement.one_time_unit}."
            problem = InputError(message, ("hours_per_unit",))
            self.form.point_at(problem)
        if problem:
            self.form.editor(problem.path).setFocus()
            return
        for part in (self.ok, self.form):
            part.setEnabled(False)
        self.runner.start(
            partial(adopted, self._store.root, self._index, self._measurement, self._model, terms)
        )

    def _refuse(self, error: InputError) -> None:
        for part in (self.ok, self.form):
            part.setEnabled(True)
        say(self.error, error.message)

    def _finished(self, project: Project) -> None:
        changes: dict[Any, Any] = {("options",): project.options, ("lrus",): project.lrus}
        changes[("priced_models",)] = project.priced_models
        self._store.edit(changes, "Add an Option from Predictions")
        name = quoted(project.options[-1].name)
        super().accept()
        self.used.emit(f"Added {name}. Now enter its price, as its PHM costs.")
