"""Where the diagram's boxes and lines go. Gates spread sideways; events stack under their gate."""

from dataclasses import dataclass, field
from typing import NamedTuple

from PySide6.QtCore import QRectF

from .state import MOST_SHOWN, EditedTree, Place

WIDTH, HEIGHT = 112, 34
SYMBOL = 30  # a gate symbol's height, which starts STEM below its box
STEM = 5
_COLUMN = WIDTH + 20
_LEVEL = HEIGHT + STEM + SYMBOL + 24
_ROW = HEIGHT + 27
_MOST_INPUTS = 200


class Box(NamedTuple):
    """Where one appearance of a node is drawn."""

    place: Place
    x: float  # its centre
    y: float  # its top

    @property
    def frame(self) -> QRectF:
        return QRectF(self.x - WIDTH / 2, self.y, WIDTH, HEIGHT)


@dataclass
class DiagramLayout:
    """The boxes and lines of a whole diagram, and its size."""

    boxes: list[Box] = field(default_factory=list)
    lines: list[tuple[float, float, float, float]] = field(default_factory=list)
    notes: list[tuple[float, float, str]] = field(default_factory=list)
    opened: set[str] = field(default_factory=set)
    width: float = 0.0
    height: float = 0.0
    is_whole: bool = True  # False if something that is open was left out


def lay_out(state: EditedTree) -> DiagramLayout:
    """The open part of the tree. If that is too large, the way to the selection comes first."""
    layout = DiagramLayout()
    way = {state.current, *(state.home[name] for name in state.ancestors(state.current))}
    room = MOST_SHOWN

    def row(places: list[Place], y: float, joined: bool) -> list[tuple[float, float]]:
        """Place nodes side by side. Gives each column's centre, and where its line comes down."""
        nonlocal room
        most = max(min(_MOST_INPUTS, room), 1)
        shown = places[:most] + [each for each in places[most:] if each in way]
        room -= len(shown)
        columns = state.columns(shown) if joined else [[each] for each in shown]
        joints = [column_at(column, y) for column in columns]
        if len(shown) < len(places):
            layout.is_whole = False
            x = next_column()
            joints.append((x, x))
            layout.notes.append((x, y, f"{len(places) - len(shown):,} more"))
        return joints

    def next_column() -> float:
        layout.width += _COLUMN
        return layout.width - WIDTH / 2

    def column_at(column: list[Place], y: float) -> tuple[float, float]:
        first = column[0]
        is_open = state.opens(first) and first.name in state.open
        if is_open and room <= 0 and first not in way:
            is_open = layout.is_whole = False
        if is_open:
            centres, joints = zip(*row(state.inputs(first.name), y + _LEVEL, True), strict=True)
            x, bus = (centres[0] + centres[-1]) / 2, y + _LEVEL - 10
            layout.opened.add(first.name)
            layout.lines += [
                (x, y + HEIGHT + SYMBOL - 4, x, bus),
                (joints[0], bus, max(joints[-1], x), bus),
            ]
            layout.lines += [(joint, bus, joint, y + _LEVEL) for joint in joints]
        else:
            x = next_column()
        tops = [y + at * _ROW for at in range(len(column))]
        layout.boxes += [Box(place, x, top) for place, top in zip(column, tops, strict=True)]
        layout.height = max(layout.height, tops[-1] + _LEVEL)
        if len(column) == 1:
            return x, x
        side = x - WIDTH / 2 - 8
        layout.lines.append((side, y, side, tops[-1] + HEIGHT / 2))
        layout.lines += [(side, top + HEIGHT / 2, side + 8, top + HEIGHT / 2) for top in tops]
        return x, side

    row(state.roots, 0, False)
    return layout
