"""The fault tree, drawn."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QToolTip, QWidget

from ...model.fault_tree.inputs import Component
from ...model.fields import specs
from ...model.numbers import readable
from .. import theme
from ..charts import palette
from ..charts.canvas import Canvas
from ..charts.lettering import CENTRE, write
from ..charts.picture import Picture
from ..forms import text
from ..widgets import button, check_box, delayed, label, lay_down, tooltip
from ..wrapping import WrappingRow
from .layout import HEIGHT, STEM, SYMBOL, WIDTH, Box, DiagramLayout, lay_out
from .painting import paint_box, paint_lines
from .state import EditedTree

_HINT = (
    "Click to select; double-click a gate, or click its +, to open or close it. A double circle is "
    "a shared component, and a triangle a gate drawn elsewhere."
)
_IMPORTANCE_HINT = (
    "A percentage is the share of system failures that need that component or module "
    "(Fussell-Vesely importance). Point at it for the other measures."
)
_MEASURES = {
    "probability": "Probability",
    "fussell_vesely": "Fussell-Vesely",
    "birnbaum": "Birnbaum",
    "risk_achievement_worth": "Risk achievement worth",
    "risk_reduction_worth": "Risk reduction worth",
}
_CUT = "The tree is too large to draw whole. Select a node in the outline to bring it in."


class TreeDiagram(Canvas):
    """Only the boxes in view are painted, so that a large tree keeps the window alive."""

    laid_out = Signal()
    legible = 0.75

    def __init__(self, state: EditedTree) -> None:
        super().__init__("Fault tree")
        self.state = state
        self.plan = DiagramLayout()
        self.shows_modules = True
        self._modules: dict[str, int] = {}
        self.importance: dict[str, dict[str, Any]] = {}  # by name, as a result's data has it
        self._pressed = QPoint()
        self._stale = self._follows = False
        self._timer = delayed(self, 0, self.finish)
        state.reshaped.connect(self.redraw)
        state.replaced.connect(self.reset_zoom)
        state.opened.connect(self.redraw)
        state.checked.connect(self._read_modules)
        state.selected.connect(self._show_selection)
        self._read_modules()
        self.redraw()

    def redraw(self) -> None:
        self._stale = True
        self._timer.start()

    def show_modules(self, shown: bool) -> None:
        self.shows_modules = shown
        self.redraw()

    def show_importance(self, importance: dict[str, dict[str, Any]]) -> None:
        if importance != self.importance:
            self.importance = importance
            self.redraw()

    def picture(self) -> Picture:
        self.finish()
        return super().picture()

    def box_at(self, position: QPoint) -> Box | None:
        point = self.mapToScene(position)
        self._refresh()
        for box in self.plan.boxes:
            below = STEM + SYMBOL + 16 if self.state.opens(box.place) else 22
            if abs(point.x() - box.x) <= WIDTH / 2 and 0 <= point.y() - box.y <= HEIGHT + below:
                return box
        return None

    def _read_modules(self) -> None:
        modules = self.state.structure.module_of if self.state.structure else {}
        if modules != self._modules:
            self._modules = modules
            self.redraw()

    def _selected(self) -> QRectF | None:
        box = next((each for each in self.plan.boxes if each.place == self.state.current), None)
        return box.frame if box else None

    def _show_selection(self) -> None:
        self._follows = True
        if self._selected() is None:
            self._stale = True
        self._timer.start()

    # Drawing

    def finish(self) -> None:
        """Catch up with the tree and the selection at once."""
        self._refresh()
        if self._follows and (frame := self._selected()):
            self.ensureVisible(frame.adjusted(0, 0, 0, SYMBOL), 30, 30)
        self._follows = False
        self.viewport().update()

    def _refresh(self) -> None:
        """Lay the tree out again if it has changed, keeping the selection where it is on screen."""
        if not self._stale:
            return
        anchor = self._selected()
        middle = self.mapToScene(self.viewport().rect().center())
        offset = middle - anchor.center() if anchor else QPointF()
        self._stale, self.plan = False, lay_out(self.state)
        self.show_area(QRectF(0, 0, self.plan.width, self.plan.height).adjusted(-8, -12, 12, 4))
        if frame := self._selected():
            self.centerOn(frame.center() + offset)
        self.laid_out.emit()

    def paint(self, painter: QPainter, area: QRectF) -> None:
        look = replace(palette.Look.on_paper(12), dark=theme.is_dark())
        paint_lines(painter, self.plan, look)
        near = area.adjusted(0, -2 * SYMBOL, 0, 0)  # a symbol hangs below its box
        for box in self.plan.boxes:
            # After an edit, the plan may hold a node that is gone until it is laid out again.
            if near.intersects(box.frame) and box.place.name in self.state.home:
                self._paint_box(painter, box, look)

    def _paint_box(self, painter: QPainter, box: Box, look: palette.Look) -> None:
        name, left, top = box.place.name, box.frame.left(), box.frame.bottom() + STEM
        module = self._modules.get(name) if self.shows_modules else None
        fill = look.named("base") if module is None else palette.faded(look.series(module), 0.22)
        paint_box(painter, self.state, box, look, fill, look.named("text"))
        link = look.named("link")
        if self.state.opens(box.place) and name not in self.plan.opened:
            more = f"+ {len(self.state.gates[name].inputs):,}"
            write(painter, more, box.x, top + SYMBOL + 9, CENTRE, 0.5, link)
        painter.setFont(palette.Look.on_paper(10).font)
        if module is not None:
            number = f"M{module + 1}"
            write(painter, number, left + WIDTH - 16, top + 3, CENTRE, 0.5, look.named("muted"))
        if (share := self.importance.get(name, {}).get("fussell_vesely")) is not None:
            painter.fillRect(QRectF(left, box.y + HEIGHT - 3, WIDTH * max(share, 0), 3), link)
            said = (
                "<0.1%" if 0 < share < 0.001 else f"{share:.0%}" if share >= 0.1 else f"{share:.1%}"
            )
            write(painter, said, left + 14, top + 5, CENTRE, 0.5, link)

    def drawForeground(self, painter: QPainter, area: QRectF) -> None:  # type: ignore[override]
        """The selection, which pictures leave out."""
        if frame := self._selected():
            painter.setPen(QPen(theme.colour("link"), 3))
            painter.drawRoundedRect(frame.adjusted(-2, -2, 2, 2), 3, 3)

    # The mouse

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = event.position().toPoint()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        point = event.position().toPoint()
        clicked = event.button() == Qt.MouseButton.LeftButton
        if (
            clicked
            and (point - self._pressed).manhattanLength() < 5
            and (box := self.box_at(point))
        ):
            self.state.select(box.place)
            if self.mapToScene(point).y() > box.y + HEIGHT + STEM + SYMBOL:
                self._toggle(box)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._pressed = QPoint(-100, -100)  # its release is no further click
        point = event.position().toPoint()
        box = self.box_at(point)
        if box and self.mapToScene(point).y() <= box.y + HEIGHT + STEM + SYMBOL:
            self.state.select(self.state.home[box.place.name])
            self._toggle(box)

    def _toggle(self, box: Box) -> None:
        if self.state.opens(box.place):
            self.state.set_open(box.place.name, box.place.name not in self.state.open)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            box = self.box_at(event.pos())
            QToolTip.showText(event.globalPos(), tooltip(self._about(box) if box else ""), self)
            return True
        return super().viewportEvent(event)

    def _about(self, box: Box) -> str:
        state, name = self.state, box.place.name
        if gate := state.gates.get(name):
            lines = [name, gate.caption]
        else:
            life = text.shown(specs(Component)["life"], state.components[name].life)
            lines = [name, f"Life (hours): {life}"]
        if state.structure and (module := state.structure.module_of.get(name)) is not None:
            lines.append(f"Module M{module + 1}: {state.structure.modules[module].name}")
        for key, title in _MEASURES.items():
            if (value := self.importance.get(name, {}).get(key)) is not None:
                lines.append(f"{title}: {readable(float(value))}")
        return "\n".join(lines)


class DiagramPage(QWidget):
    """The diagram's tab, which says so when the tree is too large to draw whole."""

    def __init__(self, state: EditedTree) -> None:
        super().__init__()
        self.diagram = TreeDiagram(state)
        self.hint = label(_HINT, "muted", wrap=True)
        tip = "Colour and number the independent parts, each of which can fail the system."
        modules = check_box("Show modules", tip, checked=True)
        modules.toggled.connect(self.diagram.show_modules)
        self.diagram.laid_out.connect(self._say_if_cut)
        tools = WrappingRow()
        tools.add(button("Expand All", state.open_all, "Open every gate"))
        tools.add(button("Collapse All", state.close_all, "Show only the top event's inputs"))
        tools.add(modules, 1)
        tools.add(self.diagram.tools())
        layout = lay_down(self, tools, self.diagram, self.hint, tall=self.diagram)
        layout.setContentsMargins(8, 8, 8, 4)

    def _say_if_cut(self) -> None:
        hint = _IMPORTANCE_HINT if self.diagram.importance else _HINT
        self.hint.setText(hint if self.diagram.plan.is_whole else _CUT)
