"""An event tree: branches from left to right, and a row of cells beside each leaf."""

import math
from dataclasses import dataclass, field

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QHelpEvent, QPainter, QPen
from PySide6.QtWidgets import QToolTip

from ...files.result_tables import cell_text, numeric_columns
from ...model.results import Branch, EventTree, Table
from ..widgets import tooltip
from .canvas import Canvas
from .lettering import LEFT, RIGHT, shortened, wrapped, write
from .palette import Look, faded

_GAP = 12
_WIDEST_LABEL = 230
_WIDEST_CELL = 260


def probability_text(probability: float) -> str:
    """Three digits of the probability, or two of its distance from 1: 0.99999 is not 1."""
    if 0 < 1 - probability < 5e-7:
        return f"1 − {1 - probability:.2g}".replace("e-0", "e-")
    if 0.9 < probability < 1:
        return f"{probability:.{1 - math.floor(math.log10(1 - probability))}f}".rstrip("0")
    return f"{probability:.3g}".replace("e-0", "e-")


@dataclass
class _Node:
    """A branch runs along the row of its first leaf, so that its label has that row to itself."""

    branch: Branch
    row: int
    path: tuple[Branch, ...]
    label: str
    chance: str
    width: float
    left: float = 0.0
    right: float = 0.0
    children: list["_Node"] = field(default_factory=list)


class TreeLayout:
    """Where everything goes. Forks line up if `room` allows, and rows spread to `height`."""

    def __init__(self, tree: EventTree, look: Look, room: float, height: float) -> None:
        self.tree, self.look, self.metrics = tree, look, look.metrics
        self.row_height = self.metrics.height() + 2
        self.nodes: list[_Node] = []
        self.leaves: list[_Node] = []
        root = self._add(tree.root, ())
        count = len(tree.columns)
        rows = tuple((*leaf.branch.cells, *[None] * count)[:count] for leaf in self.leaves)
        self.numeric = numeric_columns(Table("", tree.columns, rows))
        self.cells = [
            [
                shortened(look.numbers(cell_text(*pair)), self.metrics, _WIDEST_CELL)
                for pair in zip(tree.columns, row, strict=True)
            ]
            for row in rows
        ]
        self.widths, self.titles = [], []
        for index, column in enumerate(tree.columns):
            texts = [*column.title.split(), *(row[index] for row in self.cells)]
            width = max(
                *map(self.metrics.horizontalAdvance, ["", *texts]),
                self.metrics.horizontalAdvance(column.title) / 2.2,
            )
            self.widths.append(width)
            self.titles.append(wrapped(column.title, self.metrics, width))
        self.header = max(map(len, self.titles), default=0) * self.metrics.height() + 4
        table = sum(self.widths) + _GAP * count + 4
        self.branches = self._place(root, 4, aligned=True)
        if self.branches + table > room:
            self.branches = self._place(root, 4, aligned=False)
        self.branches = max(self.branches, min(room - table, self.branches + 60))
        self.width = self.branches + table
        spread = (height - self.header - 12) // len(self.leaves)
        self.row_height = min(max(spread, self.row_height), self.row_height * 2.5)

    def _add(self, branch: Branch, above: tuple[Branch, ...]) -> _Node:
        label = shortened(branch.label, self.metrics, _WIDEST_LABEL)
        chance = probability_text(branch.probability) if above or branch.probability != 1 else ""
        chance = self.look.numbers(chance)
        width = self.metrics.horizontalAdvance(f"{label} {chance}") + 10
        node = _Node(branch, len(self.leaves), (*above, branch), label, chance, width)
        self.nodes.append(node)
        if not branch.branches:
            self.leaves.append(node)
        node.children = [self._add(each, node.path) for each in branch.branches]
        return node

    def _place(self, node: _Node, left: float, aligned: bool) -> float:
        """Place a subtree, and say how far to the right it reaches."""
        width = node.width
        if aligned and node.children:
            width = max(n.width for n in self.nodes if n.children and len(n.path) == len(node.path))
        node.left, node.right = left, left + width
        return max(
            (self._place(each, node.right, aligned) for each in node.children), default=node.right
        )

    def height(self, rows: int | None = None) -> float:
        return self.header + (len(self.leaves) if rows is None else rows) * self.row_height + 4

    def paint_header(self, painter: QPainter, top: float = 0.0) -> None:
        painter.setFont(self.look.font)
        painter.fillRect(QRectF(0, top, self.width, self.header), self.look.named("base"))
        painter.setPen(self.look.named("link"))
        self._write_row(painter, self.titles, top + self.header - 3)
        painter.setPen(QPen(self.look.named("line"), 1))
        painter.drawLine(
            QPointF(self.branches, top + self.header - 1),
            QPointF(self.width, top + self.header - 1),
        )

    def paint(self, painter: QPainter, rows: range | None = None) -> None:
        """Paint the header and these rows, from the origin."""
        rows = range(len(self.leaves)) if rows is None else rows
        look, step, line = self.look, self.row_height, self.metrics.height() + 2

        def foot(row: int) -> float:
            return (
                self.header + (min(max(row + 1, rows.start), rows.stop + 0.2) - rows.start) * step
            )

        painter.setFont(look.font)
        for row in rows:
            if row % 2 or step > 1.5 * line:
                band = QRectF(self.branches, foot(row) - line, self.width - self.branches, line)
                painter.fillRect(band, faded(look.named("line"), 0.25))
            painter.setPen(look.named("text"))
            self._write_row(painter, [[text] for text in self.cells[row]], foot(row) - 1)
        for node in self.nodes:
            reached = all(each.probability for each in node.path)
            pen = QPen(look.series(0) if reached else look.named("disabled"), 1)
            painter.setPen(pen)
            if node.children and node.row < rows.stop and node.children[-1].row >= rows.start:
                ends = foot(node.row), foot(node.children[-1].row)
                painter.drawLine(QPointF(node.right, ends[0]), QPointF(node.right, ends[1]))
            if node.row in rows:
                y = foot(node.row)
                painter.drawLine(
                    QPointF(node.left, y),
                    QPointF(node.right if node.children else self.branches, y),
                )
                left = node.left + 5
                for text, ink in ((node.label, "text"), (node.chance, "link")):
                    write(
                        painter, text, left, y - 1, LEFT, 1, look.named(ink if reached else "muted")
                    )
                    left += self.metrics.horizontalAdvance(f"{text} ")
        self.paint_header(painter)

    def _write_row(self, painter: QPainter, cells: list[list[str]], foot: float) -> None:
        left = self.branches + _GAP
        for lines, width, numeric in zip(cells, self.widths, self.numeric, strict=True):
            write(painter, lines, left + width * numeric, foot, RIGHT if numeric else LEFT, 1)
            left += width + _GAP

    def describe(self, point: QPointF) -> str:
        """The whole path and the cells of the row at this point."""
        row = math.floor((point.y() - self.header) / self.row_height)
        if not 0 <= row < len(self.leaves):
            return ""
        leaf = self.leaves[row]
        lines = [f"{each.label}: {probability_text(each.probability)}" for each in leaf.path[1:]]
        cells = zip(self.tree.columns, leaf.branch.cells, strict=False)
        return "\n".join([*lines, "", *(f"{c.title}: {cell_text(c, cell)}" for c, cell in cells)])


class TreeCanvas(Canvas):
    """The header stays in view while the rows scroll."""

    legible = 0.8

    def __init__(self) -> None:
        super().__init__("Event tree")
        self.tree_layout: TreeLayout | None = None
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        self.setAlignment(Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignHCenter)
        self.setTransformationAnchor(self.ViewportAnchor.NoAnchor)
        self.setFrameShape(self.Shape.NoFrame)

    def show_tree(self, tree: EventTree, size: QSize) -> None:
        look = Look.on_screen()
        look.font.setHintingPreference(look.font.HintingPreference.PreferNoHinting)
        self.tree_layout = TreeLayout(tree, look, size.width() - 30, size.height() - 10)
        self.show_area(QRectF(0, 0, self.tree_layout.width, self.tree_layout.height()))

    def paint(self, painter: QPainter, area: QRectF) -> None:
        if self.tree_layout:
            self.tree_layout.paint(painter)
            self.tree_layout.paint_header(painter, max(self.mapToScene(0, -1).y(), 0))

    def viewportEvent(self, event: object) -> bool:
        if isinstance(event, QHelpEvent) and self.tree_layout:
            text = self.tree_layout.describe(self.mapToScene(event.pos()))
            QToolTip.showText(event.globalPos(), tooltip(text), self)
            return True
        return super().viewportEvent(event)  # type: ignore[arg-type]
