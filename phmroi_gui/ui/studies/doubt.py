"""The page of the doubt study, and the dialog in which its ranges are marked."""

import dataclasses
from collections.abc import Callable

from PySide6.QtWidgets import QSizePolicy, QWidget

from ...model.errors import InputError
from ...model.project import Project
from ...model.studied_inputs import parsed_input
from ...model.studies import Doubt, Range
from ...model.wording import amount, counted
from ...studies.analysis import Analysis
from ...studies.fit.doubt import fitted_lives
from ...studies.sensitivity.doubt import usual_range, usual_ranges
from ...studies.sensitivity.draws import checked_variables
from ...studies.sensitivity.evaluation import Evaluator
from ...studies.sensitivity.variables import find_variable
from ..store import Store
from ..widgets import Dialog, banner, button, column, label, lay_down, row, say, scrolled
from ..workspace import Workspace, reveal
from .chooser import InputDialog
from .page import StudyPage
from .setup_bar import SetupBar


class DoubtPage(StudyPage):
    """Sets up and runs the doubt study."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(
            workspace,
            "doubt",
            "Mark a range for each input that you are unsure of, and press Run to see how sure "
            "the result is. This is not the scatter from one unit or life to the next.",
        )
        bar = self.bar
        self.summary = label(role="muted")
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        bar.add(button("Mark Ranges…", self._mark, "Say which inputs you are unsure of."))
        bar.add(self.summary, stretch=1)
        bar.add_field("draws", "Draws", 64)
        bar.new_row()
        bar.add_output("Output", ("target",))
        bar.add_target("against the target", "optional")
        bar.add(None)
        bar.add(self.run_button)
        bar.followers.append(self._summarise)

    def _summarise(self) -> None:
        ranges = len(self.bar.setup.ranges)
        fits = _fitted_count(self.bar.analysis, self.bar.project())
        parts = [counted(ranges, "input")] if ranges else []
        if fits:
            parts.append("1 fitted life" if fits == 1 else f"{fits:,} fitted lives")
        marked = f"{' and '.join(parts)} in doubt."
        self.summary.setText(marked if parts else "None yet: Run gives an illustration.")

    def _mark(self) -> None:
        bar = self.bar
        RangesDialog(
            self,
            bar.analysis,
            bar.project(),
            bar.setup.ranges,
            lambda ranges: bar.put({"ranges": ranges}),
        ).open()


class _RangeRow(SetupBar):
    """One range, in a draft of its own. Another input gets a range about its own value."""

    def __init__(
        self, analysis: Analysis, project: Project, belief: Range, remove: Callable[..., object]
    ) -> None:
        draft = Store(Doubt(ranges=(belief,)))
        super().__init__(draft, ("ranges", 0), analysis, lambda: project)
        draft.setParent(self)
        self._input = self.add_input("input", "")
        for name in ("low", "likely", "high"):
            self.add_field(name, name.title(), 84)
        self._now = label(role="muted")
        self._now.setFixedWidth(180)
        self.add(self._now)
        self.add(button("Remove", lambda: remove(self)))
        self.followers.append(self._show_value)

    def input_chosen(self, name: str, input: str, clears: tuple[str, ...]) -> None:
        variable = find_variable(self.analysis, self.project(), input)
        # A range whose input is gone keeps its numbers.
        kept = self._input.variable is None or self._input.variable.name == input
        belief = dataclasses.replace(self.setup, input=input) if kept else usual_range(variable)
        self.put(vars(belief))

    def _show_value(self) -> None:
        variable = self._input.variable
        self._now.setText(f"now {amount(variable.value, variable.spec.unit)}" if variable else "")


class RangesDialog(Dialog):
    """A row for each input in doubt. Nothing reaches the project until OK."""

    def __init__(
        self,
        parent: QWidget,
        analysis: Analysis,
        project: Project,
        ranges: tuple[Range, ...],
        chosen: Callable[[tuple[Range, ...]], object],
    ) -> None:
        super().__init__(parent, "Inputs in Doubt")
        self._analysis, self._project, self._chosen = analysis, project, chosen
        self.rows: list[_RangeRow] = []
        self.error = banner("error")
        self._list = lay_down(holder := QWidget())
        advice = (
            "Give the least and the most that each input could be. With a likely value, values "
            "near it count for more; without one, all count alike."
        )
        if _fitted_count(analysis, project):
            advice += " A life that was fitted to field data is in doubt already, and needs none."
        elif not ranges:
            try:
                ranges = usual_ranges(analysis, project)
                advice += " These ranges are only suggestions: put your own in their place."
            except InputError:
                ranges = ()
        area, more = scrolled(column(holder, None)), button("Add Input…", self._choose)
        self.add(label(advice, wrap=True), area, self.error, row(more, None), tall=area)
        self.resize(1060, 380)
        for each in ranges:
            self._add(each)

    def accept(self) -> None:
        for each in self.rows:
            each.commit()
            if each.problem:
                reveal(each)
                return
        ranges = tuple(self._parsed(each.setup) for each in self.rows)
        try:
            checked_variables(Evaluator(self._analysis, self._project, "doubt", ""), ranges)
        except InputError as error:
            say(self.error, error.message)
            if len(error.path) >= 2 and isinstance(index := error.path[-2], int):
                local = InputError(error.message, ("ranges", 0, error.path[-1]))
                if field := self.rows[index].point_at(local):
                    reveal(field)
                    field.setFocus()
            return
        super().accept()
        self._chosen(ranges)

    def _parsed(self, belief: Range) -> Range:
        if not isinstance(belief.input, str):
            return belief
        parsed = parsed_input(self._project, belief.input, self._analysis.scope)
        return dataclasses.replace(belief, input=parsed)

    def _choose(self) -> None:
        def chosen(name: str) -> None:
            self._add(usual_range(find_variable(self._analysis, self._project, name)))

        InputDialog(self, self._analysis, self._project, chosen).open()

    def _add(self, belief: Range) -> None:
        self.rows.append(_RangeRow(self._analysis, self._project, belief, self._remove))
        self._list.addWidget(self.rows[-1])
        self.rows[-1].store.changed.connect(self.error.hide)

    def _remove(self, gone: _RangeRow) -> None:
        self.rows.remove(gone)
        self.error.hide()
        gone.hide()
        gone.deleteLater()


def _fitted_count(analysis: Analysis, project: Project) -> int:
    return len(list(fitted_lives(project))) if "lrus" in analysis.scope else 0
