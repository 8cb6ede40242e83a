"""A result in the window: the verdict, the headline figures, and one chart or table at a time."""

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap, QResizeEvent
from PySide6.QtWidgets import QPlainTextEdit, QPushButton, QVBoxLayout, QWidget

from ...files.result_tables import PARTIAL, figures_table, headlines
from ...model.results import Chart, Result, Table
from ..charts.view import ChartView
from ..notation import written
from ..theme import set_look
from ..widgets import (
    ComboBox,
    button,
    column,
    label,
    lay_across,
    lay_down,
    row,
    say,
    scrolled,
    selectable,
)
from .cards import Cards
from .table import TableView
from .warnings import WarningBox

NOTES = "Notes"
RUNNING = "Still running: these figures will change."
_MOST_WARNINGS = 3
_ROOMY = QSize(520, 440)  # below this, the verdict is set smaller to leave room for the figures
Page = Chart | Table | str


class _Notes(QPlainTextEdit):
    """A result's notes as text that can be selected."""

    def sizeHint(self) -> QSize:
        return QSize(320, 150)


class ResultView(QWidget):
    """Only the chosen page is drawn. The choice holds for any later result with such a page."""

    def __init__(self, hint: str = "") -> None:
        super().__init__()
        self.result: Result | None = None
        self._pages: dict[str, Page] = {}
        self._wanted = ""
        self.hint = label(hint, "muted", wrap=True)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.hint.setMargin(24)
        self.working = label("Working it out…", "muted")
        self.working.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.working.hide()
        self.verdict = selectable(label(role="title", wrap=True))
        self.support = selectable(label(wrap=True))
        self.status = label(role="muted", wrap=True)
        self.warning_box = WarningBox()
        self.warnings = self.warning_box.label
        self.cards = Cards()
        self.selector = ComboBox(name="Chart or table to show")
        self.selector.setMaxVisibleItems(24)
        self.selector.setMinimumWidth(70)
        self.selector.currentIndexChanged.connect(self._chosen)
        self._back = self._step_button("‹", "Previous chart or table", -1)
        self._forward = self._step_button("›", "Next chart or table", 1)
        self._place = label(role="muted")
        self.chart = ChartView(header=False)
        self.table = TableView()
        self._table_tools = self.table.commands.opener()
        self._table_note = selectable(label(role="muted", wrap=True))
        self.notes = _Notes(readOnly=True, tabChangesFocus=True)
        self.notes.setAccessibleName(NOTES)
        self.notes.document().setDocumentMargin(10)
        self._content = scrolled(self._lay_out())
        self._empty = column(None, self.hint, self.working, None)
        lay_down(self, self._empty, self._content)
        self.clear()

    def add_under_hint(self, widget: QWidget) -> None:
        """What to offer while there is no result."""
        layout = self._empty.layout()
        assert isinstance(layout, QVBoxLayout)
        layout.insertWidget(layout.indexOf(self.hint) + 1, widget)

    def show_working(self, working: bool) -> None:
        """In place of the hint, which says what to press."""
        self.hint.setVisible(not working)
        self.working.setVisible(working)

    def add_under_verdict(self, widget: QWidget) -> None:
        self._body.insertWidget(self._body.indexOf(self.status), widget)

    def _step_button(self, text: str, name: str, step: int) -> QPushButton:
        def turn() -> None:
            self.selector.setCurrentIndex((self.selector.currentIndex() + step) % len(self._pages))

        made = button(text, turn, name)
        made.setAccessibleName(name)
        made.setFixedWidth(made.sizeHint().height() + 4)
        return made

    def _lay_out(self) -> QWidget:
        self._chooser, self._show = QWidget(), label("Show")
        parts = self._show, self.selector, self._back, self._forward, self._place
        line = lay_across(self._chooser, *parts, wide=self.selector)
        line.setSpacing(4)
        line.addSpacing(12)
        self._tools = row(None, self.chart.tools, self._table_tools)
        line.addWidget(self._tools)
        body = QWidget()
        words = self.verdict, self.support, self.status, self.warning_box
        layout = self._body = lay_down(body, *words, self.cards, self._chooser)
        layout.setSpacing(6)
        for page in (self.chart, self.table, self.notes):
            page.setMinimumHeight(170)
            layout.addWidget(page, 1)
        layout.addWidget(self._table_note)
        layout.addStretch(0)
        return body

    def show_result(self, result: Result, running: bool = False) -> None:
        self.result = result
        self.verdict.setText(result.verdict)
        say(self.support, " ".join(result.support))
        say(self.status, RUNNING if running else "")
        warnings = list(result.warnings)
        if result.partial and not running:
            warnings.insert(0, PARTIAL)
        if len(warnings) > _MOST_WARNINGS:
            more = len(warnings) - _MOST_WARNINGS + 1
            warnings[_MOST_WARNINGS - 1 :] = [
                f"{more} more warnings are under {NOTES}, in the list below."
            ]
        self.warning_box.show_warnings(warnings)
        self.cards.show_figures(headlines(result))
        self._set_pages(_pages(result))
        self._empty.hide()
        self._content.show()

    def clear(self) -> None:
        self.result = None
        self.verdict.clear()
        self._set_pages({})
        self.table.clear()
        self._content.hide()
        self._empty.show()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.warning_box.share(self.height())
        cramped = self.height() < _ROOMY.height() or self.width() < _ROOMY.width()
        set_look(self.verdict, "role", "strong" if cramped else "title")
        for extra in (self._show, self._place, self.chart.reset_button):  # the menu resets too
            extra.setVisible(self.width() >= _ROOMY.width())
        self._tools.setMinimumWidth(self.chart.tools.sizeHint().width() + 8)  # the arrows stay put

    def rewrite(self) -> None:
        if self.result:
            self.show_result(self.result, running=not self.status.isHidden())

    def page_titles(self) -> list[str]:
        return list(self._pages)

    def page_title(self) -> str:
        """The title of the page that is shown."""
        return str(self.selector.currentText())

    def show_page(self, title: str) -> None:
        """Show this page now, or as soon as a result has it."""
        self._wanted = title
        if title in self._pages:
            self.selector.setCurrentIndex(self.page_titles().index(title))

    def _set_pages(self, pages: dict[str, Page]) -> None:
        before, self._pages = self.page_titles(), pages
        titles = self.page_titles()
        with QSignalBlocker(self.selector):
            if titles != before:
                self.selector.clear()
                for title, page in pages.items():
                    self.selector.addItem(_icon(page), title)
            self.selector.setCurrentIndex(
                titles.index(self._wanted) if self._wanted in pages else 0
            )
        self._chooser.setHidden(not pages)
        for each in (self._back, self._forward):
            each.setEnabled(len(pages) > 1)
        self._show_current()

    def _chosen(self) -> None:
        self._wanted = self.page_title()
        self._show_current()

    def _show_current(self) -> None:
        page = self._pages.get(self.page_title())
        self._place.setText(f"{self.selector.currentIndex() + 1} of {len(self._pages)}")
        chart = None if isinstance(page, Table | str) else page
        if isinstance(page, Table):
            self.table.show_table(page)
        elif isinstance(page, str) and page != self.notes.toPlainText():
            self.notes.setPlainText(page)
        say(self._table_note, page.note if isinstance(page, Table) else "")
        shown = (
            (self.chart, chart is not None),
            (self.chart.tools, chart is not None),
            (self.table, isinstance(page, Table)),
            (self._table_tools, isinstance(page, Table)),
            (self.notes, isinstance(page, str)),
        )
        self.chart.show_chart(chart)
        for widget, visible in sorted(shown, key=lambda pair: pair[1]):  # hide first
            widget.setVisible(visible)


def _pages(result: Result) -> dict[str, Page]:
    pages: dict[str, Page] = {}

    def add(title: str, page: Page) -> None:
        name = title = written(title) or "Untitled"
        if name in pages and isinstance(page, Table):
            name = f"{title} (table)"
        count = 1
        while name in pages:
            count += 1
            name = f"{title} ({count})"
        pages[name] = page

    figures = [figures_table(result.figures)] if result.figures else []
    for page in (*result.charts, *result.tables, *figures):
        add(page.title, page)
    if notes := [*(f"Warning: {each}" for each in result.warnings), *result.notes]:
        add(NOTES, written("\n\n".join(notes)))
    return pages


def _icon(page: Page) -> QIcon:
    """Bars for a chart, a grid for a table, and lines for text, in a colour for light and dark."""
    if isinstance(page, Table):
        boxes = [(x, y, 8, 6) for x in (2, 12, 22) for y in (5, 13, 21)]
    elif isinstance(page, str):
        boxes = [(3, 6, 26, 3), (3, 14, 26, 3), (3, 22, 16, 3)]
    else:
        boxes = [(3, 16, 7, 12), (12, 4, 7, 24), (21, 10, 7, 18)]
    pixmap = QPixmap(32, 32)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        for box in boxes:
            painter.fillRect(*box, QColor("#7f93a8"))
    return QIcon(pixmap)
