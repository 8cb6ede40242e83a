"""A fault tree that has been laid out, painted alike on screen and on paper."""

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF

from ...model.fault_tree.inputs import SPARES, Gate
from ..charts.lettering import CENTRE, shortened, wrapped, write
from ..charts.palette import Look
from .layout import HEIGHT, STEM, SYMBOL, WIDTH, Box, DiagramLayout
from .state import EditedTree

_HALF = 17


def paint_lines(painter: QPainter, layout: DiagramLayout, look: Look) -> None:
    painter.setPen(QPen(look.named("muted")))
    painter.drawLines([QLineF(*each) for each in layout.lines])
    painter.setFont(look.font)
    for x, y, note in layout.notes:
        write(painter, note, x, y + 10, CENTRE, 0.5, look.named("text"))


def paint_box(
    painter: QPainter, state: EditedTree, box: Box, look: Look, fill: QColor, ink: QColor
) -> None:
    """The name in `ink` on `fill`, and under it the node's standard symbol."""
    name, pen = box.place.name, QPen(look.named("text"))
    painter.setPen(pen)
    painter.setBrush(fill)
    painter.drawRect(box.frame)
    painter.setFont(look.font)
    lines = wrapped(name, look.metrics, WIDTH - 6)
    if len(lines) > 2:
        lines[1:] = [shortened(name[len(lines[0]) :].strip(), look.metrics, WIDTH - 6)]
    write(painter, lines, box.x, box.y + HEIGHT / 2, CENTRE, 0.5, ink)
    painter.save()
    painter.translate(box.x, box.y + HEIGHT + STEM)
    painter.setPen(pen)
    painter.setBrush(look.named("base"))
    painter.drawLine(0, -STEM, 0, 0)
    if (gate := state.gates.get(name)) is None:
        for radius in (8, 5) if state.uses[name] > 1 else (8,):  # doubled for a shared one
            painter.drawEllipse(QPointF(0, 8), radius, radius)
    elif state.home[name] != box.place:  # its inputs are drawn elsewhere
        painter.drawPolygon([QPointF(0, 0), QPointF(10, 16), QPointF(-10, 16)])
    else:
        outline, strokes, letters = _gate_symbol(gate)
        painter.drawPath(outline)
        painter.strokePath(strokes, pen)
        painter.setFont(Look.on_paper(10).font)
        write(painter, letters, 0, 17 if gate.kind in ("or", "and", "vote") else 11, CENTRE, 0.5)
    painter.restore()


def _gate_symbol(gate: Gate) -> tuple[QPainterPath, QPainterPath, str]:
    """Its outline, the strokes inside it, and its lettering. It hangs from the origin."""
    outline, strokes = QPainterPath(), QPainterPath()
    if gate.kind in ("or", "vote"):
        outline.moveTo(-_HALF, SYMBOL)
        outline.cubicTo(-_HALF, 12, -11, 5, 0, 0)
        outline.cubicTo(11, 5, _HALF, 12, _HALF, SYMBOL)
        outline.quadTo(0, SYMBOL - 10, -_HALF, SYMBOL)
        return outline, strokes, f"{gate.k}/{len(gate.inputs)}" if gate.k else "OR"
    if gate.kind in ("and", "pand"):
        outline.moveTo(-_HALF, SYMBOL)
        outline.arcTo(-_HALF, 0, 2 * _HALF, 2 * _HALF, 180, -180)
        outline.lineTo(_HALF, SYMBOL)
        outline.closeSubpath()
        if gate.kind == "pand":
            _stroke(strokes, (-_HALF, SYMBOL), (0, 0), (_HALF, SYMBOL))
        return outline, strokes, "AND" if gate.kind == "and" else ""
    outline.addRect(QRectF(-23, 0, 46, SYMBOL))
    if gate.kind in SPARES:  # a compartment for the primary unit, and one for the spares
        _stroke(strokes, (-23, 21), (23, 21))
        _stroke(strokes, (-10, 21), (-10, SYMBOL))
    elif gate.kind == "seq":
        _stroke(strokes, (-14, 24), (14, 24), (9, 21), (14, 24), (9, 27))
    else:  # the trigger's arrowhead, and a compartment for the dependents
        _stroke(strokes, (-23, 21), (23, 21))
        _stroke(strokes, (-23, 21), (-13, 25.5), (-23, SYMBOL))
    return outline, strokes, gate.kind.upper()


def _stroke(path: QPainterPath, *points: tuple[float, float]) -> None:
    path.addPolygon(QPolygonF([QPointF(*each) for each in points]))
