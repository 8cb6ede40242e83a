"""A chart of any kind, with its title, note and commands."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QSignalBlocker, QSize, Qt
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QScrollBar, QSizePolicy, QWidget

from ...files.export import export_table
from ...files.result_tables import chart_table
from ...model.results import Bars, Chart, EventTree
from .. import notation, theme
from ..widgets import button, label, lay_across, lay_down, row, say, selectable
from .commands import Commands
from .event_tree import TreeCanvas
from .palette import Look
from .picture import Picture

if TYPE_CHECKING:
    from .plot_area import PlotArea

ZOOM_HELP = "Show the whole chart (0, or a double click). To zoom, drag a box or use Ctrl+wheel."


class ChartView(QWidget):
    """A chart is drawn only while it is visible, and keeps its zoom while its title is the same.

    Without `header` there is no title, and the owner places `tools`.
    """

    def __init__(self, header: bool = True) -> None:
        super().__init__()
        self.chart: Chart | None = None
        self.area: PlotArea | None = None
        self.tree: TreeCanvas | None = None
        self._drawn: tuple[Chart | None, bool, QSize, str] | None = None
        self._subject: object = None
        self.commands = Commands(self, lambda: self.chart.title if self.chart else "")
        self.commands.add_picture(self.picture)
        self.commands.add_save("Save &Data as CSV…", "csv", self.save_data)
        self.commands.addSeparator()
        self.commands.add_zoom(self.zoom_by)
        self.commands.add("&Reset Zoom", self.reset_zoom, "0")
        self.reset_button = button("Reset Zoom", self.reset_zoom, ZOOM_HELP)
        self.tools = row(self.reset_button, self.commands.opener())
        self.title = label(role="heading", wrap=True)
        self.note = selectable(label(role="muted", wrap=True))
        self.bar = QScrollBar(Qt.Orientation.Vertical)
        self._paper = QFrame()
        self._paper.setFrameShape(QFrame.Shape.StyledPanel)
        self._paper.setBackgroundRole(self.palette().ColorRole.Base)
        self._paper.setAutoFillBackground(True)
        self._paper.setMinimumHeight(130)
        self._paper.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self._inside = lay_across(self._paper, self.bar)
        self._inside.setSpacing(0)
        layout = lay_down(self, self._paper, self.note, tall=self._paper)
        layout.setSpacing(4)
        if header:
            top = QHBoxLayout()
            top.addWidget(self.title, 1)
            top.addWidget(self.tools)
            layout.insertLayout(0, top)
        else:
            self.title.setParent(self)
            self.title.hide()
        self.bar.hide()
        self.clear()

    def show_chart(self, chart: Chart | None) -> None:
        self.chart = chart
        self.title.setText(chart.title if chart else "")
        self.setAccessibleName(f"Chart: {self.title.text()}")
        say(self.note, chart.note if chart else "")
        self.tools.setEnabled(chart is not None)
        for action in self.commands.actions():
            action.setEnabled(chart is not None)
        self._draw()

    def clear(self) -> None:
        self.show_chart(None)

    def rewrite(self) -> None:
        self._draw()

    def zoom_by(self, factor: float) -> None:
        if shown := self._shown():
            shown.zoom_by(factor)

    def reset_zoom(self) -> None:
        if shown := self._shown():
            shown.reset_zoom()

    def picture(self) -> Picture:
        """The chart as it is zoomed, with all of its rows, its title and its note."""
        from .printing import captioned, chart_pictures

        assert self.chart
        chart = self.chart
        zoom = self.area.zoom if self.area and self._shown() is self.area else None
        width = max(self._paper.width(), 760)
        whole = chart_pictures(chart, width, max(self._paper.height(), 420), zoom=zoom)[0]
        return captioned(whole, chart.title, chart.note)

    def save_data(self, path: str) -> None:
        assert self.chart
        export_table(path, chart_table(self.chart))

    def _shown(self) -> "PlotArea | TreeCanvas | None":
        if self.chart is None:
            return None
        return self.tree if isinstance(self.chart, EventTree) else self.area

    def _draw(self) -> None:
        chart = self.chart
        # Only these kinds are laid out for a size; the others just stretch.
        size = self.size() if isinstance(chart, Bars | EventTree) else QSize()
        wanted = chart, theme.is_dark(), size, notation.project().currency
        if wanted == self._drawn or (chart and not self.isVisible()):
            return
        self._drawn = wanted
        chart = notation.applied(chart)
        subject = chart and (
            type(chart),
            chart.title,
            getattr(chart, "x_label", ""),
            getattr(chart, "y_label", ""),
        )
        fresh, self._subject = subject != self._subject, subject
        if self.area and (chart is None or isinstance(chart, EventTree)):
            self.area.show_drawing(None)
        if isinstance(chart, EventTree):
            tree = self._tree()
            tree.fitted |= fresh
            tree.show_tree(chart, size - QSize(0, 60))  # less the title and the note
        elif chart:
            from .plot_area import draw

            area = self._area()
            drawing = draw(chart, Look.on_screen(), self.width())
            if fresh or not area.zoom_suits(drawing):
                area.zoom = None
            area.first_row *= not fresh
            area.show_drawing(drawing)
        for each in (self.area, self.tree):
            if each:
                each.setVisible(each is self._shown())
        self._follow()

    def _area(self) -> "PlotArea":
        if self.area is None:
            from .plot_area import PlotArea

            self.area = PlotArea()
            self.area.resize(self._paper.size())
            self.area.moved.connect(self._follow)
            self.bar.valueChanged.connect(self.area.scroll_to)
            self._adopt(self.area)
        return self.area

    def _tree(self) -> TreeCanvas:
        if self.tree is None:
            self.tree = TreeCanvas()
            self.tree.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
            for action in self.tree.actions():  # this view's commands serve it
                action.setShortcuts([])
            self.tree.zoomed.connect(self._follow)
            self._adopt(self.tree)
        return self.tree

    def _adopt(self, widget: QWidget) -> None:
        self._inside.insertWidget(0, widget, 1)
        QWidget.setTabOrder(self.tools.findChildren(QWidget)[-1], widget)

    def _follow(self) -> None:
        """Bring the scroll bar and the reset button into line with what is shown."""
        shown = self._shown()
        spare = 0
        if self.area and shown is self.area:
            spare = max(self.area.rows - self.area.rows_shown, 0)
            with QSignalBlocker(self.bar):
                self.bar.setRange(0, spare)
                self.bar.setPageStep(self.area.rows_shown)
                self.bar.setValue(self.area.first_row)
        self.bar.setVisible(spare > 0)
        zoomed = not shown.fitted if isinstance(shown, TreeCanvas) else bool(shown and shown.zoom)
        self.reset_button.setEnabled(zoomed)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._draw()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._draw()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._drawn:
            self._draw()
