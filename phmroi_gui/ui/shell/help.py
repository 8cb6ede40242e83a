"""The manual, offline."""

import re
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSize, Qt, QUrl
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

_LISTED = re.compile(r"^## (.+)|^\| \[(.+?)\]\((.+?\.md)\)", re.MULTILINE)
_NAME = Qt.ItemDataRole.UserRole
_IMAGE_WIDTH = 740


def anchor_of(heading: str) -> str:
    """What a link to this heading has after its #."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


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
        self._texts: dict[str, str] = {}
        self._items: dict[str, QListWidgetItem] = {}
        self.search = QLineEdit(placeholderText="Search the manual", clearButtonEnabled=True)
        self.contents = QListWidget()
        self.contents.setAccessibleName("Contents")
        self.contents.setWordWrap(True)
        self._list_pages()
        self.browser = _Browser(openLinks=False)
        self.browser.document().setDocumentMargin(14)
        side = column(self.search, self.contents)
        side.setFixedWidth(230)
        layout = QHBoxLayout(self)
        layout.addWidget(side)
        layout.addWidget(self.browser, 1)
        self.resize(1080, 660)
        self.contents.currentItemChanged.connect(self._show_item)
        self.browser.anchorClicked.connect(self._follow)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._find_next)

    def _list_pages(self) -> None:
        """The index, and then its headings and pages in its own order."""
        self._add_page("Contents", DOCS / "README.md")
        for heading, title, path in _LISTED.findall(self._texts["README"]):
            if path:
                self._add_page(title, DOCS / path)
                continue
            item = QListWidgetItem(heading, self.contents)
            item.setFlags(Qt.ItemFlag.NoItemFlags)
            item.setForeground(self.palette().text())
            item.setTextAlignment(Qt.AlignmentFlag.AlignBottom)
            item.setSizeHint(QSize(0, 2 * self.fontMetrics().height()))
            font = item.font()
            font.setBold(True)
            item.setFont(font)

    def _add_page(self, title: str, path: Path) -> None:
        self._texts[path.stem] = path.read_text(encoding="utf-8")
        self._items[path.stem] = QListWidgetItem(title, self.contents)
        self._items[path.stem].setData(_NAME, path.stem)

    def show_page(self, name: str) -> None:
        """`name` is that of the page's file, without its folder or ending."""
        self.contents.setCurrentItem(self._items.get(name, self._items["README"]))

    def _show_item(self, item: QListWidgetItem | None) -> None:
        if item is None or item.data(_NAME) is None:
            return
        self.browser.setMarkdown(self._texts[item.data(_NAME)])
        for frame in self.browser.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                style = frame.format()
                style.setCellPadding(4)
                style.setTopMargin(6)
                style.setBottomMargin(10)
                frame.setFormat(style)
        # Else the text between the tables of a long page is never laid out, and stays unseen.
        self.browser.document().markContentsDirty(0, self.browser.document().characterCount())
        self._find_next()

    def _follow(self, link: QUrl) -> None:
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
            return
        if (name := Path(link.path()).stem) in self._texts:
            self.show_page(name)
        if link.fragment():
            self._scroll_to(link.fragment())

    def _scroll_to(self, wanted: str) -> None:
        """Qt gives the headings of Markdown no anchors."""
        document = self.browser.document()
        block = document.begin()
        while block.isValid():
            if block.blockFormat().headingLevel() and anchor_of(block.text()) == wanted:
                document.size()  # finishes the layout, and so the scroll bar's range
                top = document.documentLayout().blockBoundingRect(block).top()
                self.browser.verticalScrollBar().setValue(round(top))
                return
            block = block.next()

    def _filter(self, wanted: str) -> None:
        for name, text in self._texts.items():
            self._items[name].setHidden(wanted.lower() not in text.lower())

    def _find_next(self) -> None:
        if (wanted := self.search.text()) and not self.browser.find(wanted):
            self.browser.moveCursor(self.browser.textCursor().MoveOperation.Start)
            self.browser.find(wanted)
