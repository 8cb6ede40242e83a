"""Real clicks and keys, addressed as a user would see them."""

from PySide6.QtCore import QEvent, QPoint, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QCheckBox,
    QDialog,
    QFileDialog,
    QLineEdit,
    QScrollArea,
    QTabBar,
    QWidget,
)

from phmroi_gui.ui.charts.view import ChartView

LEFT = Qt.MouseButton.LeftButton
CTRL = Qt.KeyboardModifier.ControlModifier


def _one(found, what):
    assert len(found) == 1, f"{len(found)} visible widgets for {what!r}"
    return found[0]


def _visible(parent, kind):
    return [w for w in parent.findChildren(kind) if w.isVisible() and w.window() is parent.window()]


def find_button(parent, text):
    buttons = _visible(parent, QAbstractButton)
    return _one([each for each in buttons if each.text().replace("&", "") == text], text)


def click(parent, text=None):
    """Click the button with this text, or the widget itself."""
    target = parent if text is None else find_button(parent, text)
    assert target.isEnabled(), f"{text or target} is disabled"
    on_box = QPoint(6, target.height() // 2) if isinstance(target, QCheckBox) else QPoint()
    QTest.mouseClick(target, LEFT, pos=on_box)


def field(parent, name):
    """A form's input, by its attribute path such as "scheduled.time_to_repair"."""
    return _one([each for each in _visible(parent, QWidget) if each.objectName() == name], name)


def key(which, modifiers=Qt.KeyboardModifier.NoModifier):
    """Press a key. It goes to whatever has the focus, as a keyboard's does."""
    target = QApplication.focusWidget() or QApplication.activeWindow()
    assert target is not None, "no window is active"
    QTest.keyClick(target, which, modifiers)


def keys(text, then=None):
    """Type, letter by letter, into whatever has the focus."""
    for letter in text:
        if letter.isascii():
            key(letter)
        else:  # QTest aborts on these
            event = QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter)
            QApplication.sendEvent(QApplication.focusWidget(), event)
    if then:
        key(then)


def click_into(widget):
    """Scroll to a field and click it."""
    assert widget.isEnabled(), f"{widget.objectName() or widget} is disabled"
    assert widget.isVisible(), f"{widget.objectName() or widget} is hidden"
    activate(widget.window())
    holder = widget
    while holder := holder.parentWidget():
        if isinstance(holder, QScrollArea):
            holder.ensureWidgetVisible(widget)
    QTest.mouseClick(widget, LEFT)


def type_in(line, text, then=Qt.Key.Key_Tab):
    """Click a field, and type over what it holds."""
    click_into(line)
    assert line.hasFocus(), f"the click left the focus on {QApplication.focusWidget()}"
    key(Qt.Key.Key_A, CTRL)
    key(Qt.Key.Key_Delete)
    keys(text, then)


def fill(parent, **values):
    """Type into fields; `__` in a name stands for a dot."""
    for name, text in values.items():
        type_in(field(parent, name.replace("__", ".")), str(text))


def pick(combo, text):
    """Click a list open, and choose with the arrow keys and Enter."""
    wanted = combo.findText(text)
    assert wanted >= 0, f"{text!r} is not offered"
    click_into(combo)
    for _ in range(combo.count()):
        if (row := combo.view().currentIndex().row()) != wanted:
            key(Qt.Key.Key_Down if wanted > row else Qt.Key.Key_Up)
    key(Qt.Key.Key_Return)
    if QApplication.activeModalWidget() in (None, combo.window()):
        activate(combo.window())  # without a window manager, the list has taken that away
    assert combo.currentText() == text


def tab(parent, title):
    """Click the tab with this title."""
    bar, index = _one(
        [
            (bar, index)
            for bar in _visible(parent, QTabBar)
            for index in range(bar.count())
            if bar.tabText(index).replace("&", "") == title
        ],
        title,
    )
    QTest.mouseClick(bar, LEFT, pos=bar.tabRect(index).center())
    assert bar.currentIndex() == index


def activate(window):
    """What a window manager would do. Until then no field of the window can have the focus."""
    for _ in range(500):
        window.activateWindow()
        QApplication.processEvents()
        if QApplication.activeWindow() is window:
            return
        QTest.qWait(10)
    raise AssertionError(f"{window.windowTitle()!r} did not become active")


def press(window, which, modifiers=Qt.KeyboardModifier.NoModifier):
    """A key as the window would get it, shortcuts included."""
    activate(window)
    key(which, modifiers)


def dialog(qtbot, kind=QDialog):
    """The dialog that is on top, once it is there."""
    qtbot.waitUntil(lambda: isinstance(QApplication.activeModalWidget(), kind))
    found = QApplication.activeModalWidget()
    activate(found)
    return found


def give_file(qtbot, path):
    """Type a path into the file dialog that is open."""
    box = dialog(qtbot, QFileDialog)
    line = box.findChild(QLineEdit, "fileNameEdit")
    type_in(line, str(path), then=None)
    if (completer := line.completer()) and completer.popup().isVisible():
        completer.popup().hide()
    key(Qt.Key.Key_Return)


def finish(qtbot, workspace):
    """Wait for the workspace's run to end."""
    qtbot.waitUntil(lambda: not workspace.runner.running, timeout=180_000)


def _choose_in(menu, text):
    action = _one([each for each in menu.actions() if each.text().replace("&", "") == text], text)
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())


def menu_button(qtbot, parent, text, entry):
    """Click a button that has a menu, and then an entry. The click blocks while the menu is up."""
    target = find_button(parent, text)
    menu = target.menu()
    timer = QTimer(interval=5)
    timer.timeout.connect(lambda: menu.isVisible() and (timer.stop(), _choose_in(menu, entry)))
    timer.start()
    click(target)
    qtbot.waitUntil(lambda: not timer.isActive())


def menu_bar(qtbot, window, *texts):
    """Click through the menu bar: menu_bar(qtbot, window, "File", "Save")."""
    _choose_in(window.menuBar(), texts[0])
    previous = None
    for text in texts[1:]:
        qtbot.waitUntil(lambda was=previous: QApplication.activePopupWidget() not in (None, was))
        _choose_in(previous := QApplication.activePopupWidget(), text)


def current_results(workspace):
    """The results that follow from the inputs as they are now, in the order of the tabs."""
    return [panel.current for panel in workspace.panels() if panel.current]


def history_plots(workspace):
    """The plots that the Cost Histories tab shows."""
    return [each for each in workspace.histories.findChildren(ChartView) if each.isVisible()]
