"""Offering the classes and techniques to start from."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

from ...model.errors import Path
from ...model.modes import EquipmentClass, class_key
from ...model.project import Project
from ...model.techniques import Technique
from ...model.wording import counted, joined, listed, money, percent
from ...studies.register import STARTER_CLASSES, STARTER_TECHNIQUES, with_starters
from ..store import Store
from ..widgets import Dialog, banner, check_box, label, refusal_said, say
from .evidence import EvidenceChooser

_ABOUT = (
    "These figures are made up, to start from. They stay marked as assumed, in the brief too, "
    "until you replace them with your own on the Techniques page."
)
_OWN = "The project has one of this name already."


class StartersDialog(Dialog):
    """Every technique starts ticked, and each class that the equipment belongs to."""

    def __init__(self, parent: QWidget, store: Store) -> None:
        super().__init__(parent, "Starter Techniques and Classes")
        self._store = store
        project: Project = store.root
        self.boxes: dict[str, QCheckBox] = {}
        self._grid = QGridLayout(ticks := QWidget())
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setColumnStretch(1, 1)
        self._grid.setHorizontalSpacing(16)
        self._add_heading("Techniques")
        for technique in STARTER_TECHNIQUES:
            self._offer(technique.name, _prices(technique), project.techniques, True)
        self._add_heading("Classes, and the shares of their failures")
        in_use = {class_key(lru.lru_class) for lru in project.lrus}
        for kind in STARTER_CLASSES:
            self._offer(kind.name, _shares(kind), project.classes, class_key(kind.name) in in_use)
        self.evidence = EvidenceChooser("Take their coverages as")
        self.unknown, self.problem = banner("warning"), banner("error")
        say(self.unknown, _about_other_classes(project))
        self.add(label(_ABOUT, wrap=True), ticks, self.evidence, self.unknown, self.problem, None)
        self.ok.setText("Add")
        self.setMinimumWidth(760)

    def _add_heading(self, title: str) -> None:
        heading = label(title, "heading")
        heading.setContentsMargins(0, 8, 0, 0)
        self._grid.addWidget(heading, self._grid.rowCount(), 0, 1, 2)

    def _offer(
        self, name: str, about: str, own: Sequence[Technique | EquipmentClass], wanted: bool
    ) -> None:
        is_new = class_key(name) not in {class_key(each.name) for each in own}
        box = self.boxes[name] = check_box(name, checked=wanted and is_new)
        box.setEnabled(is_new)
        line = self._grid.rowCount()
        self._grid.addWidget(box, line, 0)
        self._grid.addWidget(label(about if is_new else _OWN, "muted"), line, 1)

    def accept(self) -> None:
        with refusal_said(self.problem):
            names = [name for name, box in self.boxes.items() if box.isChecked()]
            project = with_starters(self._store.root, names)
            own = self._store.root.techniques
            added = (
                replace(each, evidence=self.evidence.evidence())
                for each in project.techniques[len(own) :]
            )
            changes: dict[Path, object] = {
                ("techniques",): (*own, *added),
                ("classes",): project.classes,
            }
            self._store.edit(changes, "Add Starters")
            super().accept()


def _prices(technique: Technique) -> str:
    if technique.rounds_per_year:
        price = (
            f"{money(technique.round_cost, 0)} a point, {technique.rounds_per_year:g} times a year"
        )
    else:
        once, yearly = money(technique.install_cost, 0), money(technique.yearly_cost, 0)
        price = f"{once} a point, and {yearly} a year"
    if technique.setup_cost:
        price += f"; {money(technique.setup_cost, 0)} to set up"
    return f"{price}. Sees {joined([sight.mode.lower() for sight in technique.sights])}."


def _shares(kind: EquipmentClass) -> str:
    return ", ".join(f"{mode.name} {percent(mode.share or 0)}" for mode in kind.modes)


def _about_other_classes(project: Project) -> str:
    known = {class_key(each.name) for each in (*project.classes, *STARTER_CLASSES)}
    others = [x for x in project.lrus if not x.modes and class_key(x.lru_class) not in known]
    if not (names := [x for x in dict.fromkeys(lru.lru_class for lru in others) if x]):
        return ""
    return (
        f"No starter fits {listed(names)}. These techniques see nothing on "
        f"{counted(len(others), 'asset')} until you enter their failure modes, under Classes on "
        "the Equipment page."
    )
