"""What the outline and the diagram share: the tree as rows, what is open, and what is selected."""

from collections import Counter, deque
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from ...model.errors import InputError
from ...model.fault_tree.inputs import MAX_DEPTH, NO_OUTPUT, Component, FaultTree, Gate
from ...model.fault_tree.structure import Structure
from ..store import Store
from ..widgets import delayed

TREE = ("fault_tree",)
MOST_SHOWN = 1200
_FIRST_COLUMNS = 7
_STACK = 5


class Place(NamedTuple):
    """One appearance of a node: a gate's input, or (with no parent) the top or a loose node."""

    name: str
    parent: str | None = None
    position: int = 0


class EditedTree(QObject):
    """A shared gate is opened only at its first appearance, its `home`."""

    reshaped = Signal()
    replaced = Signal()  # by another tree, as in an import
    opened = Signal()
    selected = Signal()
    checked = Signal()  # `structure` or `problem` is up to date

    def __init__(self, store: Store, parent: QObject) -> None:
        super().__init__(parent)
        self.store = store
        self.tree: FaultTree = store.get(TREE)
        self.structure: Structure | None = None
        self.problem = ""
        self.open: set[str] = set()
        self.current = Place(self.tree.top)
        self.gates: dict[str, Gate] = {}
        self.components: dict[str, Component] = {}
        self._check_timer = delayed(self, 30, self.check)
        self._read(self.tree, None)
        self.check()
        store.changed.connect(self._follow)

    def edit(
        self, tree: FaultTree, text: str, then: Place | None = None, run: object = None
    ) -> None:
        """Store an edited tree as one undo step, and select `then`."""
        self.current = then or self.current
        self.store.edit({TREE: tree}, text, run)

    @property
    def node(self) -> Gate | Component:
        return self.gates.get(self.current.name) or self.components[self.current.name]

    def inputs(self, name: str) -> list[Place]:
        return [Place(each, name, at) for at, each in enumerate(self.gates[name].inputs)]

    def opens(self, place: Place) -> bool:
        gate = self.gates.get(place.name)
        return gate is not None and bool(gate.inputs) and self.home[place.name] == place

    def columns(self, places: list[Place]) -> list[list[Place]]:
        """Inputs from left to right, with those that have nothing beneath them stacked."""
        columns: list[list[Place]] = []
        for place in places:
            if (
                columns
                and len(columns[-1]) < _STACK
                and not any(map(self.opens, (place, columns[-1][0])))
            ):
                columns[-1].append(place)
            else:
                columns.append([place])
        return columns

    def select(self, place: Place) -> None:
        if place != self.current:
            self.current = place
            if self._open_way():
                self.opened.emit()
            self.selected.emit()

    def set_open(self, name: str, is_open: bool) -> None:
        if is_open != (name in self.open):
            self.open ^= {name}
            if name in self.ancestors(self.current) and not is_open:
                self.select(self.home[name])
            self.opened.emit()

    def open_all(self) -> None:
        """As much as can be drawn, from the top down."""
        shown = len(self.roots)
        waiting = deque(self.roots)
        while waiting and shown < MOST_SHOWN:
            if self.opens(place := waiting.popleft()):
                self.open.add(place.name)
                waiting += self.inputs(place.name)
                shown += len(self.gates[place.name].inputs)
        self.opened.emit()

    def close_all(self) -> None:
        self.select(self.roots[0])
        self.open = {self.tree.top}
        self.opened.emit()

    def ancestors(self, place: Place) -> list[str]:
        ancestors = []
        while place.parent is not None:
            ancestors.append(place.parent)
            place = self.home[place.parent]
        return ancestors

    def check(self) -> None:
        self._check_timer.stop()
        try:
            self.structure, self.problem = Structure(self.tree), ""
        except InputError as error:
            self.structure, self.problem = None, error.message
        self.checked.emit()

    def _follow(self) -> None:
        before, tree = self.tree, self.store.get(TREE)
        self.tree = tree
        if (tree.top, tree.gates, tree.components) != (before.top, before.gates, before.components):
            if self._read(tree, before):
                self.reshaped.emit()
            self.selected.emit()
            self._check_timer.start()

    def _read(self, tree: FaultTree, before: FaultTree | None) -> bool:
        """Take in an edited tree. Says whether its rows have changed."""
        gates, parts = self.gates, self.components
        self.gates = {gate.name: gate for gate in tree.gates}
        self.components = {part.name: part for part in tree.components}
        same = before is not None and (tree.top, tree.gates) == (before.top, before.gates)
        if same and self.components.keys() == parts.keys():
            return False
        self.uses = Counter(name for gate in tree.gates for name in gate.inputs)
        self._find_homes()
        if before and len(before.gates) == len(tree.gates):  # a renamed gate stays open
            pairs = zip(before.gates, tree.gates, strict=True)
            self.open |= {
                new.name for old, new in pairs if old.name in self.open and new.name not in gates
            }
        if before is None or self._is_another(before, gates):
            self._open_what_fits()
            self.replaced.emit()
        self.current = self._nearest(self.current)
        self._open_way()
        return True

    def _is_another(self, before: FaultTree, gates: dict[str, Gate]) -> bool:
        """Whether more has changed than one added or renamed gate."""
        resized = len(before.components) != len(self.components)
        return len(self.gates.keys() - gates.keys()) > 1 or (
            resized and before.top != self.tree.top
        )

    def _find_homes(self) -> None:
        self.home: dict[str, Place] = {}
        self.roots: list[Place] = []
        every = [*self.gates, *self.components]
        for name in (self.tree.top, *(each for each in every if each not in self.uses), *every):
            if name not in self.home:
                self.roots.append(Place(name))
                self._settle(name)

    def _settle(self, root: str) -> None:
        """Nodes are at home under gates with an output, rather than under an FDEP or a SEQ."""
        waiting = deque([(Place(root), 0)])
        later: deque[tuple[Place, int]] = deque()
        while waiting or later:
            place, depth = (waiting or later).popleft()
            if place.name not in self.home and depth <= MAX_DEPTH:
                self.home[place.name] = place
                if gate := self.gates.get(place.name):
                    queue = later if gate.kind in NO_OUTPUT else waiting
                    queue.extend((each, depth + 1) for each in self.inputs(gate.name))

    def _open_what_fits(self) -> None:
        self.open = set()
        width, waiting = len(self.columns(self.roots)), deque(self.roots)
        while waiting:
            if self.opens(place := waiting.popleft()):
                inputs = self.inputs(place.name)
                more = len(self.columns(inputs)) - 1
                if not self.open or (width + more <= _FIRST_COLUMNS and len(self.open) < 40):
                    self.open.add(place.name)
                    width += more
                    waiting += inputs

    def _nearest(self, place: Place) -> Place:
        """The place itself if it is still there, or else what has become of it."""
        parent = self.gates.get(place.parent or "")
        there = parent.inputs[place.position : place.position + 1] if parent else ()
        if there == (place.name,):
            return place
        if place.name in self.home:
            return self.home[place.name]
        if there:
            return place._replace(name=there[0])
        return self.home[parent.name] if parent else self.roots[0]

    def _open_way(self) -> bool:
        closed = set(self.ancestors(self.current)) - self.open
        self.open |= closed
        return bool(closed)
