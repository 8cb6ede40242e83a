"""Light and dark appearance. Widgets take a look by setting their `role` or `state` property."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication, QWidget

MODES = {"system": "Follow the System", "light": "Light", "dark": "Dark"}
_COLOURS = {  # light, dark
    "window": ("#f3f4f6", "#26292e"),
    "page": ("#fbfcfd", "#2b2e34"),
    "base": ("#ffffff", "#1b1d21"),
    "stripe": ("#f5f7fa", "#23262b"),
    "button": ("#fafbfc", "#373b42"),
    "text": ("#1c2128", "#e6e8eb"),
    "muted": ("#59636e", "#a4abb5"),
    "disabled": ("#959ca6", "#6f7680"),
    "line": ("#cfd4db", "#484d56"),
    "accent": ("#0b62a4", "#2b7bbd"),
    "link": ("#0b62a4", "#7dbcf0"),
    "uncertain": ("#d5e9fb", "#17436b"),
    "bad": ("#b3261e", "#ff9c94"),
    "bad_fill": ("#fde9e7", "#4d2321"),
    "warning_fill": ("#fff3cd", "#4a3d14"),
}
_SHEET = """
QTabWidget > QStackedWidget {{ background: {page}; }}
QTabBar[role="pages"]::tab {{ background: transparent; color: {text}; border: none;
    border-bottom: 3px solid transparent; padding: 5px 7px 4px 7px; margin-left: 3px; }}
QTabBar[role="pages"]::tab:hover {{ border-color: {line}; }}
QTabBar[role="pages"]::tab:selected {{ color: {link}; border-color: {link}; }}
QTabBar[role="pages"]::tab:disabled {{ color: {muted}; border-color: transparent;
    border-left: 1px solid {line}; margin: 4px 0 4px 8px; padding: 1px 0 0 10px; }}
QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
QLineEdit[state="uncertain"] {{ background: {uncertain}; border: 1px solid {accent};
    border-radius: 2px; padding: 1px 1px 2px 1px; }}
QLineEdit[state="uncertain"]:focus {{ border: 2px solid {accent}; padding: 0 0 1px 0; }}
QLineEdit[state="uncertain"]:disabled {{ background: {window}; border-color: {line}; }}
QLineEdit[state="bad"] {{ background: {bad_fill}; border: 1px solid {bad};
    border-radius: 2px; padding: 1px 1px 2px 1px; }}
QCheckBox::indicator:unchecked, QAbstractItemView::indicator:unchecked {{ background: {base};
    border: 1px solid {disabled}; border-radius: 2px; width: 12px; height: 12px; }}
QCheckBox::indicator:unchecked:focus {{ border-color: {link}; }}
QLabel[role="muted"] {{ color: {muted}; }}
QLabel[role="muted"]:disabled {{ color: {disabled}; }}
QLabel[role="remark"] {{ color: {muted}; font-size: {small}pt; margin: 0 0 3px 8px; }}
QToolButton[role="fold"] {{ font-weight: 600; color: {link}; border: 1px solid transparent;
    border-radius: 3px; margin-top: 4px; padding: 1px 4px 1px 0; }}
QToolButton[role="fold"]:focus, QToolButton[role="fold"]:hover {{ border-color: {link}; }}
QLabel[role="heading"] {{ font-weight: 600; color: {link}; }}
QLabel[role="title"] {{ font-weight: 600; font-size: {large}pt; }}
QLabel[role="strong"] {{ font-weight: 600; }}
QLabel[role="problem"] {{ color: {bad}; }}
QLabel[role="error"] {{ background: {bad_fill}; color: {text}; padding: 6px; border-radius: 4px; }}
QLabel[role="warning"] {{ background: {warning_fill}; padding: 6px; border-radius: 4px; }}
QPushButton[role="primary"] {{ background: {accent}; color: white; font-weight: 600;
    border: 2px solid {accent}; border-radius: 3px; padding: 3px 16px; min-width: 40px; }}
QPushButton[role="primary"]:focus, QPushButton[role="primary"]:hover {{ border-color: {text}; }}
QPushButton[role="primary"]:disabled {{ background: {line}; border-color: {line}; }}
"""


def is_dark() -> bool:
    return QGuiApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128


def colour(name: str, dark: bool | None = None) -> QColor:
    """A named colour of the current appearance, or of the one asked for."""
    return QColor(_COLOURS[name][is_dark() if dark is None else dark])


def apply(mode: str = "system") -> None:
    """Set the whole application's appearance. Every widget then gets a PaletteChange event."""
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    system_dark = app.styleHints().colorScheme() == Qt.ColorScheme.Dark
    dark = mode == "dark" or (mode != "light" and system_dark)
    if app.property("dark") == dark:
        return
    app.setProperty("dark", dark)
    app.setStyleSheet("")
    app.setStyle("Fusion")
    app.setPalette(_palette(dark))
    named = {name: pair[dark] for name, pair in _COLOURS.items()}
    size = app.font().pointSizeF()
    app.setStyleSheet(_SHEET.format(**named, large=round(size * 1.25), small=size * 0.92))


@contextmanager
def held_back() -> Iterator[None]:
    """For building the first window: with a style sheet, Qt restyles a widget at each nesting."""
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    sheet = app.styleSheet()
    app.setStyleSheet("")
    try:
        yield
    finally:
        app.setStyleSheet(sheet)


def _palette(dark: bool) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(colour("button", dark), colour("window", dark))
    texts = role.WindowText, role.Text, role.ButtonText, role.ToolTipText
    for name, roles in {
        "base": (role.Base, role.ToolTipBase),
        "stripe": (role.AlternateBase,),
        "text": texts,
        "muted": (role.PlaceholderText,),
        "accent": (role.Highlight, role.Accent),
        "link": (role.Link, role.LinkVisited),
    }.items():
        for each in roles:
            palette.setColor(each, colour(name, dark))
    palette.setColor(role.HighlightedText, QColor("white"))
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, colour("disabled", dark))
    palette.setColor(QPalette.ColorGroup.Disabled, role.Base, colour("window", dark))
    return palette


def set_look(widget: QWidget, name: str, value: str) -> None:
    """Change a property that the style sheet selects on."""
    if (widget.property(name) or "") != value:
        widget.setProperty(name, value)
        if widget.testAttribute(Qt.WidgetAttribute.WA_WState_Polished):  # else it will be
            widget.style().unpolish(widget)
            widget.style().polish(widget)
