"""A study's set-up as a row or two of small fields, which edit the store as forms do."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from ...model import paths
from ...model.errors import InputError, Path
from ...model.fields import specs
from ...model.measures import Terms
from ...model.numbers import significant
from ...model.project import Project
from ...model.studied_inputs import parsed_input
from ...studies.analysis import Analysis, Output
from ...studies.sensitivity.evaluation import natural_target
from ..forms.binding import BoundEditors, Field
from ..forms.editors import Editor, FlagEditor, TextEditor
from ..forms.text import explanation, number_text, terms_at
from ..notation import written
from ..store import Store
from ..widgets import ComboBox, banner, label, lay_down, row, say
from ..wrapping import WrappingRow
from .chooser import InputButton, InputDialog

_OF_THE_INPUT = ("low", "likely", "high", "values", "second_values")


def _take_unit(editor: Editor, chooser: InputButton) -> None:
    editor.unit = chooser.variable.spec.unit if chooser.variable else ""


class SetupBar(BoundEditors):
    """`project` gives what the study would get."""

    def __init__(
        self, store: Store, base: Path, analysis: Analysis, project: Callable[[], Project]
    ) -> None:
        super().__init__(store, base)
        self.analysis, self._whole = analysis, project
        self._focused: tuple[object, Project] | None = None
        self.followers: list[Callable[[], object]] = []  # called whenever the bar is refreshed
        self._followed: Project | None = None
        self._others: dict[Path, QWidget] = {}
        self._note, self._reading = banner("problem"), banner("remark")
        self._rows = lay_down(self, self._note, self._reading)
        self._rows.setSpacing(3)
        self._chooser: InputButton | None = None  # the latest, whose input the next fields are of
        self.new_row()

    @property
    def setup(self) -> Any:
        return self.store.get(self.base)

    def project(self) -> Project:
        """As the study of the chosen output sees it: an option's NPV has that option's values."""
        whole, output = self._whole(), getattr(self.setup, "output", None)
        if output is None or not whole.options:
            return whole
        if self._focused is None or self._focused[0] != (whole, output):
            try:
                focused = self.analysis.focus(whole, output or self.analysis.outputs(whole)[0].key)
            except InputError:  # Run says why
                focused = whole
            self._focused = (whole, output), focused
        return self._focused[1]

    def terms(self) -> Terms:
        return terms_at(self.project(), self.analysis.studies)

    def new_row(self) -> None:
        self._row = WrappingRow()
        self._rows.insertWidget(self._rows.count() - 2, self._row)

    def add(self, widget: QWidget | None, title: str = "", stretch: int = 0) -> None:
        """Any widget, after its title. None is a stretch."""
        if widget is None:
            self._row.add(QWidget(), 1)
        else:
            parts = (label(title), widget) if title else (widget,)
            self._row.add(row(*parts, wide=widget), stretch)

    def add_field(self, name: str, title: str, width: int = 72, stretch: int = 0) -> None:
        editor = self.bind((name,))
        editor.input.setObjectName(self._object_name(name))
        if isinstance(editor, FlagEditor):
            editor.box.setText(editor.spec.label)
        elif isinstance(editor, TextEditor):
            editor.line.setMinimumWidth(min(width, 56))
            if not stretch:
                editor.setFixedWidth(width)
        if (chooser := self._chooser) and name in _OF_THE_INPUT:
            self.followers.append(partial(_take_unit, editor, chooser))
        self.add(editor, title, stretch)

    def add_input(
        self, name: str, title: str, clears: tuple[str, ...] = (), optional: bool = False
    ) -> InputButton:
        """A chooser. Another input empties the fields in `clears`, which were in its units."""
        made = InputButton(paths.spec_at(self.store.root, (*self.base, name)).label, optional)

        def chosen(input: str) -> None:
            same = made.variable is not None and made.variable.name == input
            self.input_chosen(name, input, () if same else clears)

        def choose() -> None:
            current = made.variable.name if made.variable else ""
            InputDialog(self, self.analysis, self.project(), chosen, current, optional).open()

        self._chooser = made
        made.clicked.connect(choose)
        self.followers.append(
            lambda: made.show_input(self.analysis, self.project(), getattr(self.setup, name))
        )
        self._add_other(name, made, title, 3)
        return made

    def input_chosen(self, name: str, input: str, clears: tuple[str, ...]) -> None:
        declared = specs(type(self.setup))
        parsed = parsed_input(self.project(), input, self.analysis.scope)
        self.put({name: parsed} | {each: declared[each].default for each in clears})

    def add_list(
        self,
        name: str,
        title: str,
        choices: Callable[[], dict[str, str]],
        clears: tuple[str, ...] = (),
    ) -> ComboBox:
        """A list whose entries depend on the project. An empty value shows as the first."""
        spec = paths.spec_at(self.store.root, (*self.base, name))
        tip = explanation(spec) if name != "output" else "The figure to study."
        box = ComboBox(name=spec.label, tip=tip, letters=12)

        def follow() -> None:
            offered = {key: written(text) for key, text in choices().items()}
            value = getattr(self.setup, name)
            if value and value not in offered:
                offered[value] = f"Not found: {value}"
            box.offer(offered, value)
            box.view().setMinimumWidth(min(box.view().sizeHintForColumn(0) + 24, 600))

        box.currentIndexChanged.connect(
            lambda: self.put({name: box.currentData(), **dict.fromkeys(clears)})
        )
        self.followers.append(follow)
        self._add_other(name, box, title, 2)
        return box

    def add_output(self, title: str, clears: tuple[str, ...] = ()) -> None:
        def outputs() -> dict[str, str]:
            return {each.key: each.label for each in self._outputs()}

        self.add_list("output", title, outputs, clears)

    def add_target(self, title: str, otherwise: str = "target") -> None:
        """The target and its unit. `otherwise` shows where the output has none of its own."""
        unit = label(role="muted")

        def follow() -> None:
            outputs = self._outputs()
            chosen = [each for each in outputs if self.setup.output in ("", each.key)]
            even = natural_target(chosen[0]) if chosen else None
            self.suggest("target", otherwise if even is None else even)
            self.editor("target").unit = chosen[0].unit if chosen else ""
            say(unit, self.editor("target").unit)

        self.add_field("target", title, 84)
        self.add(unit)
        self.followers.append(follow)

    def suggest(self, name: str, value: float | str | None) -> None:
        """Show, in an empty field, what the study will use."""
        text = number_text(significant(value)) if isinstance(value, int | float) else value
        self.set_placeholder(name, text or "")

    def put(self, values: dict[str, Any]) -> None:
        changes = {(*self.base, name): value for name, value in values.items()}
        self.store.edit(changes, "Change Study Set-up")

    def refresh(self) -> None:
        super().refresh()
        if self.isVisible():  # listing inputs after each edit would slow typing elsewhere
            self._followed = self._whole()
            for follow in self.followers:
                follow()

    def follow_project(self) -> None:
        if self.isVisible() and self._whole() != self._followed:
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.refresh()

    def commit(self) -> None:
        """Take in what is being typed. A bad value stops only this study: see `problem`."""
        super().commit()

    def field_at(self, path: Path) -> QWidget | None:
        other = self._others.get(path[: len(self.base) + 1])
        return other or super().field_at(path)

    def _add_other(self, name: str, widget: QWidget, title: str, stretch: int) -> None:
        widget.setObjectName(self._object_name(name))
        self._others[*self.base, name] = widget
        self.add(widget, title, stretch)

    def _outputs(self) -> tuple[Output, ...]:
        try:
            return self.analysis.outputs(self._whole())
        except InputError:  # nothing to analyse yet; Run says why
            return ()

    def _object_name(self, name: str) -> str:
        return f"{type(self.setup).__name__.lower()}.{name}"

    def _show_notes(self, field: Field) -> None:
        fields = self._fields.values()
        say(self._note, "\n".join(each.problem for each in fields if each.problem))
        say(self._reading, "\n".join(each.editor.reading for each in fields if each.editor.reading))
