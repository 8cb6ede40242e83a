"""A fault tree on paper, with its monitored components marked."""

from collections import deque
from collections.abc import Collection
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QPainter

from ...model.project import Project
from ...studies.appraisal.case import MonitoredTree
from ..charts.lettering import CENTRE, write
from ..charts.palette import Look
from ..charts.picture import Picture
from ..fault_tree.layout import HEIGHT, STEM, SYMBOL, DiagramLayout, lay_out
from ..fault_tree.painting import paint_box, paint_lines
from ..fault_tree.state import EditedTree
from ..store import Store

_SMALLEST = 0.75  # a scale at which names can still be read
_MOST_TRIED = 150  # gates


def tree_picture(shown: MonitoredTree, width: float, tallest: float) -> Picture:
    owner = QObject()
    state = EditedTree(Store(Project(fault_tree=shown.tree), owner), owner)
    within = _monitors_within(state, shown.monitors)
    layout = _what_fits(state, within, width / _SMALLEST, tallest / _SMALLEST)
    height = _height(state, layout)
    scale = min(width / (layout.width + 4), tallest / height, 0.9)

    def paint(kept: QObject, painter: QPainter) -> None:
        look = Look.on_paper(12)
        painter.save()
        painter.translate((width - layout.width * scale) / 2, 2)
        painter.scale(scale, scale)
        paint_lines(painter, layout, look)
        for box in layout.boxes:
            name = box.place.name
            fill, ink = ("accent", "base") if name in shown.monitors else ("base", "text")
            paint_box(painter, state, box, look, look.named(fill), look.named(ink))
            if state.opens(box.place) and name not in layout.opened:
                said = f"{within[name]:,} monitored below" if name in within else "not opened"
                colour = look.named("accent" if name in within else "muted")
                painter.setFont(Look.on_paper(10).font)
                write(painter, said, box.x, box.y + HEIGHT + STEM + SYMBOL + 1, CENTRE, ink=colour)
        painter.restore()

    return Picture(width, height * scale + 4, partial(paint, owner))


def _height(state: EditedTree, layout: DiagramLayout) -> float:
    below = {True: STEM + SYMBOL + 18, False: STEM + 18}
    return max(x.y + HEIGHT + below[x.place.name in state.gates] for x in layout.boxes)


def _monitors_within(state: EditedTree, monitors: Collection[str]) -> dict[str, int]:
    """For each monitored component, 1; for each gate, how many are drawn beneath it."""
    counts = dict.fromkeys(monitors, 1)
    for name in monitors:
        for gate in state.ancestors(state.home[name]):
            counts[gate] = counts.get(gate, 0) + 1
    return counts


def _what_fits(
    state: EditedTree, within: dict[str, int], width: float, height: float
) -> DiagramLayout:
    """Gates are opened from the top down, first those that hold monitors."""
    state.open = set()
    layout, waiting = lay_out(state), deque(state.roots)
    for _ in range(_MOST_TRIED):
        if not (waiting := deque(filter(state.opens, waiting))):
            break
        place = next((each for each in waiting if each.name in within), waiting[0])
        waiting.remove(place)
        state.open.add(place.name)
        wider = lay_out(state)
        if wider.width <= width and _height(state, wider) <= height:
            layout = wider
            waiting += state.inputs(place.name)
        else:
            state.open.remove(place.name)
    return layout
