"""Editing the tree: the outline, its commands, and the selected node's fields."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QInputDialog, QToolButton, QWidget

from ...model import paths
from ...model.errors import Path
from ...model.fault_tree import edits
from ...model.fault_tree.inputs import Gate
from ..focus import start_typing_in
from ..forms.form import Form
from ..store import Store
from ..studies.chooser import SearchDialog
from ..widgets import banner, column, label, lay_down, refusal_said, row, say, scrolled, tooltip
from .outline import Outline
from .state import EditedTree, Place

_MOST_COPIES = 99
_PART_FIELDS = "name", "life", "corrective_cost", "preventive_cost", "monitor_cost", "detection"
_FOLDED_FIELDS = (
    "dormancy",
    "start_failure",
    "probability",
    "repair_limit",
    "monitor_yearly_cost",
    "false_alarms",
    "false_alarm_cost",
)


class _NodeStore(Store):
    """The selected node as a form sees it. A new name reaches all that refers to the old one."""

    undoable = True

    def __init__(self, state: EditedTree, example: Any, parent: QWidget) -> None:
        super().__init__(example, parent)
        self._state = state

    def edit(self, changes: Mapping[Path, Any], text: str = "Edit", run: object = None) -> None:
        state, old = self._state, self.root
        if old != state.node:
            return  # the selection has moved on
        if kind := changes.get(("kind",)):
            changes = {**changes, ("k",): (old.k or 2) if kind == "vote" else None}
        new = paths.replace(old, changes)
        tree = edits.with_node(state.tree, old.name, new)
        state.edit(tree, text, state.current._replace(name=new.name), run)


class TreeEditor(QWidget):
    """The outline of the tree beside the form of the selected node."""

    def __init__(self, state: EditedTree) -> None:
        super().__init__()
        self.state = state
        self.outline = Outline(state)
        self.outline.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.gate_form = Form(_NodeStore(state, Gate(name="Gate", kind="or"), self))
        self.part_form = Form(_NodeStore(state, edits.new_component("Component"), self))
        self.gate_form.add_each("name", "kind", "k")
        self.part_form.add_each(*_PART_FIELDS)
        self.part_form.add_fold("Standby, repairs and running costs")
        self.part_form.add_each(*_FOLDED_FIELDS)
        self._fields = scrolled(column(self.gate_form, self.part_form, None))
        self.error = banner("error")
        self.warning = banner("warning")
        self.summary = label(role="muted")
        self._actions: dict[str, QAction] = {}
        adding = row(
            self._command("Add Gate", self.add_gate, "Ctrl+G", "A new gate under this one"),
            self._command(
                "Add Component", self.add_component, "Ins", "A new component under this gate"
            ),
            self._command(
                "Add Existing…",
                self.add_existing,
                "Ctrl+Ins",
                "Add inputs that exist already: shared events, shared spares or loose nodes",
            ),
            self._command(
                "Add Identical…",
                self.add_identical,
                "Ctrl+D",
                "Add more units like this one to its gate, which each fail by themselves",
            ),
            None,
            self._command("Make Top", self.make_top, "", "Analyse this node as the system"),
        )
        arranging = row(
            self._command("Up", partial(self.move_by, -1), "Alt+Up", "Make this an earlier input"),
            self._command("Down", partial(self.move_by, 1), "Alt+Down", "Make this a later input"),
            self._command(
                "Detach",
                self.detach,
                "Shift+Del",
                "Take this input from its gate, but keep it in the project",
            ),
            self._command(
                "Delete",
                self.delete,
                "Del",
                "Delete this everywhere, with whatever only it leads to",
            ),
            None,
            self.summary,
        )
        layout = lay_down(
            self, adding, arranging, self.outline, self._fields, self.error, self.warning
        )
        layout.setSpacing(4)
        for part in (self.outline, self._fields):
            layout.setStretchFactor(part, 1)
        self._shown = state.current
        state.selected.connect(self._show_node)
        state.checked.connect(self._show_checks)
        self._show_node()
        self._show_checks()

    def _command(self, text: str, slot: Callable[[], object], key: str, tip: str) -> QToolButton:
        action = self._actions[text] = QAction(text, self)
        action.setShortcut(key)
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.setToolTip(tooltip(f"{tip} ({key})" if key else tip))
        action.setIconText(text)
        action.triggered.connect(lambda: self._attempt(slot))
        self.outline.addAction(action)
        tool = QToolButton()
        tool.setDefaultAction(action)
        return tool

    def _attempt(self, command: Callable[[], object]) -> None:
        self._form.commit()
        with refusal_said(self.error):
            command()

    # What is shown

    @property
    def _form(self) -> Form:
        return self.gate_form if isinstance(self.state.node, Gate) else self.part_form

    @property
    def _target(self) -> Gate | None:
        """The gate that new inputs go to: the selected one, or the selected component's."""
        place = self.state.current
        return self.state.gates.get(place.name) or self.state.gates.get(place.parent or "")

    def _show_node(self) -> None:
        state, place, node = self.state, self.state.current, self.state.node
        form = self._form
        other = self.part_form if form is self.gate_form else self.gate_form
        form.store.put(node)
        if place[1:] != self._shown[1:] or form.isHidden():
            form.discard()
            other.discard()
        self._shown = place
        other.hide()
        form.show()
        self.gate_form.enable("k", isinstance(node, Gate) and node.kind == "vote")
        siblings = len(state.gates[place.parent].inputs) if place.parent else 0
        for name, enabled in {
            "Add Component": self._target is not None,
            "Add Existing…": self._target is not None,
            "Add Identical…": place.parent is not None and not isinstance(node, Gate),
            "Make Top": place.name != state.tree.top,
            "Up": place.position > 0,
            "Down": place.position < siblings - 1,
            "Detach": place.parent is not None,
            "Delete": place.name != state.tree.top,
        }.items():
            self._actions[name].setEnabled(enabled)

    def _show_checks(self) -> None:
        state = self.state
        say(self.error, state.problem)
        say(self.warning, "\n".join(state.structure.warnings[:2]) if state.structure else "")
        self.summary.setText(f"Gates: {len(state.gates):,}, components: {len(state.components):,}")

    # Commands

    def add_gate(self) -> None:
        state = self.state
        name = edits.free_name("Gate", state.home)
        if gate := self._target:
            tree = edits.with_input(state.tree, gate, Gate(name=name, kind="and"))
            state.edit(tree, "Add Gate", Place(name, gate.name, len(gate.inputs)))
        else:  # a component under no gate gets one above it
            above = Gate(name=name, kind="or", inputs=(state.current.name,))
            top = name if state.current.name == state.tree.top else state.tree.top
            tree = replace(state.tree, top=top, gates=(*state.tree.gates, above))
            state.edit(tree, "Add Gate", Place(name))
        start_typing_in(self._form.editor("name").input)

    def add_component(self) -> None:
        if gate := self._target:
            part = edits.new_component(edits.free_name("Component", self.state.home))
            tree = edits.with_input(self.state.tree, gate, part)
            self.state.edit(tree, "Add Component", Place(part.name, gate.name, len(gate.inputs)))
            start_typing_in(self._form.editor("name").input)

    def add_existing(self) -> None:
        if gate := self._target:
            state = self.state
            barred = {gate.name, *gate.inputs}
            offered = [name for name in state.home if name not in barred]
            offered.sort(
                key=lambda name: (name in state.uses or name == state.tree.top, name.casefold())
            )
            entries = [(name, name, name.casefold()) for name in offered]
            note = f"Choose one or more for “{gate.name}”. Loose nodes come first."
            dialog = SearchDialog(self, lambda _: entries, partial(self._link, gate.name), note)
            dialog.list.setSelectionMode(dialog.list.SelectionMode.ExtendedSelection)
            dialog.open()

    def add_identical(self) -> None:
        place = self.state.current
        dialog = QInputDialog(self.window())
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setWindowTitle("Add Identical Units")
        dialog.setLabelText("How many more units like this one?")
        dialog.setInputMode(QInputDialog.InputMode.IntInput)
        dialog.setIntRange(1, _MOST_COPIES)
        dialog.intValueSelected.connect(partial(self._copy_unit, place))
        dialog.open()

    def _copy_unit(self, place: Place, count: int) -> None:
        state = self.state
        with refusal_said(self.error):
            gate = state.gates[place.parent or ""]
            tree = edits.with_identical_units(state.tree, gate, place.name, count)
            state.edit(tree, "Add Identical Units", place)

    def _link(self, name: str, *chosen: str) -> None:
        gate = self.state.gates[name]
        then = Place(chosen[0], name, len(gate.inputs))
        self._set_inputs(gate, [*gate.inputs, *chosen], "Add Inputs", then)

    def _set_inputs(self, gate: Gate, inputs: list[str], text: str, then: Place) -> None:
        tree = edits.with_node(self.state.tree, gate.name, replace(gate, inputs=tuple(inputs)))
        self.state.edit(tree, text, then)

    def move_by(self, step: int) -> None:
        place = self.state.current
        gate = self.state.gates[place.parent or ""]
        inputs = list(gate.inputs)
        inputs.insert(place.position + step, inputs.pop(place.position))
        self._set_inputs(gate, inputs, "Move Input", place._replace(position=place.position + step))

    def detach(self) -> None:
        place = self.state.current
        gate = self.state.gates[place.parent or ""]
        inputs = [name for at, name in enumerate(gate.inputs) if at != place.position]
        self._set_inputs(gate, inputs, "Detach Input", self.state.home[gate.name])

    def delete(self) -> None:
        self.state.edit(edits.without(self.state.tree, self.state.current.name), "Delete")

    def make_top(self) -> None:
        name = self.state.current.name
        self.state.edit(replace(self.state.tree, top=name), "Change Top Event", Place(name))
