"""Tab moves through a window in the order that it is laid out, not the order it was built in."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLineEdit, QPushButton, QTabBar, QToolButton, QWidget


def _in_reading_order(widgets: list[QWidget]) -> Iterator[QWidget]:
    """By geometry, because reading a layout's items makes PySide lose track of their widgets."""
    line: list[QWidget] = []
    for widget in sorted(widgets, key=QWidget.y):
        if line and widget.y() > line[0].geometry().center().y():
            yield from sorted(line, key=QWidget.x)
            line = []
        line.append(widget)
    yield from sorted(line, key=QWidget.x)


def tab_stops(widget: QWidget) -> Iterator[QWidget]:
    if (
        not widget.isWindow()
        and widget.focusPolicy() & Qt.FocusPolicy.TabFocus
        and widget.focusProxy() is None
    ):
        yield widget
        return
    children = (x for x in widget.children() if isinstance(x, QWidget) and not x.isWindow())
    for child in _in_reading_order([x for x in children if x.isVisible() and x.isEnabled()]):
        yield from tab_stops(child)


def focus_first_field(dialog: QWidget) -> None:
    """Unless another has been given the focus already."""
    fields = (
        x for x in tab_stops(dialog) if not isinstance(x, QPushButton | QToolButton | QTabBar)
    )
    if first := dialog.focusWidget() or next(fields, None):
        start_typing_in(first)


def start_typing_in(field: QWidget) -> None:
    """With its line of text selected, so that the first keys replace it."""
    field.setFocus()
    if isinstance(field, QLineEdit):
        field.selectAll()


def move_focus(root: QWidget, forward: bool) -> bool:
    """False if the focus is not on one of the stops, so that Qt's own order should be used."""
    stops, current = list(tab_stops(root)), QApplication.focusWidget()
    if current not in stops:
        return False
    reason = Qt.FocusReason.TabFocusReason if forward else Qt.FocusReason.BacktabFocusReason
    stops[(stops.index(current) + (1 if forward else -1)) % len(stops)].setFocus(reason)
    return True
