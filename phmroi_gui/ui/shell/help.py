"""The manual, offline."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QTextDocument, QTextTable
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QTextBrowser,
    QWidget,
)

from ...files.resources import DOCS
from ..widgets import column

_FIRST = (
    "first-decision",
    "work-orders",
    "tutorial",
    "window",
    "equipment",
    "plan",
    "pilot",
    "glossary",
    "model",
    "decide",
    "best-care",
    "studies",
    "field-data",
    "spreadsheets",
    "predictions",
    "reports",
    "library",
    "fault-tree",
    "fleet",
    "event-trees",
)
_IMAGE_WIDTH = 740


class _Browser(QTextBrowser):
    """Shows a page of the manual with its pictures."""

    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        if kind != QTextDocument.ResourceType.ImageResource:
            return super().loadResource(kind, name)
        image = QImage(str(DOCS / "images" / QUrl(name).fileName()))
        ratio = max(image.width() / _IMAGE_WIDTH, 1.0)
        if ratio > self.devicePixelRatioF():
            width = round(_IMAGE_WIDTH * self.devicePixelRatioF())
            image = image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        image.setDevicePixelRatio(min(ratio, self.devicePixelRatioF()))
        return image


class HelpWindow(QDialog):
    """The manual's contents and search beside the page in view."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("PHM ROI Manual")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        order = {name: place for place, name in enumerate(_FIRST)}
        pages = sorted(DOCS.rglob("*.md"), key=lambda x: (order.get(x.stem, len(order)), x.stem))
        self._texts = {page.stem: page.read_text(encoding="utf-8") for page in pages}
        self.search = QLineEdit(placeholderText="Search the manual", clearButtonEnabled=True)
        self.contents = QListWidget()
        self.contents.setAccessibleName("Contents")
        self.contents.setWordWrap(True)
        for text in self._texts.values():
            QListWidgetItem(text.partition("\n")[0].lstrip("# "), self.contents)
        self.browser = _Browser(openLinks=False)
        self.browser.document().setDocumentMargin(14)
        side = column(self.search, self.contents)
        side.setFixedWidth(230)
        layout = QHBoxLayout(self)
        layout.addWidget(side)
        layout.addWidget(self.browser, 1)
        self.resize(1080, 660)
        self.contents.currentRowChanged.connect(self._show_row)
        self.browser.anchorClicked.connect(self._follow)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._find_next)

    def show_page(self, name: str) -> None:
        names = list(self._texts)
        self.contents.setCurrentRow(names.index(name) if name in names else 0)

    def _show_row(self, row: int) -> None:
        if row < 0:
            return
        self.browser.setMarkdown(list(self._texts.values())[row])
        for frame in self.browser.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                style = frame.format()
                style.setCellPadding(4)
                style.setTopMargin(6)
                style.setBottomMargin(10)
                frame.setFormat(style)
        self._find_next()

    def _follow(self, link: QUrl) -> None:
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
        elif (name := Path(link.path()).stem) in self._texts:
            self.show_page(name)

    def _filter(self, wanted: str) -> None:
        for row, text in enumerate(self._texts.values()):
            self.contents.item(row).setHidden(wanted.lower() not in text.lower())

    def _find_next(self) -> None:
        if (wanted := self.search.text()) and not self.browser.find(wanted):
            self.browser.moveCursor(self.browser.textCursor().MoveOperation.Start)
            self.browser.find(wanted)
