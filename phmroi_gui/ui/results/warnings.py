"""The warnings beside a verdict, in a box that scrolls rather than push the figures away."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea

from ..widgets import label, selectable

_SHARE_OF_HEIGHT = 0.2
_PADDING = 12


class WarningBox(QScrollArea):
    """As tall as its warnings, up to a share of the result's height."""

    def __init__(self) -> None:
        super().__init__()
        self.label = selectable(label(role="warning", wrap=True))
        self.label.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._room = 0
        self.setWidget(self.label)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName("Warnings")
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, 0)

    def show_warnings(self, warnings: list[str]) -> None:
        bullet = "• " if len(warnings) > 1 else ""
        self.label.setText("\n".join(bullet + each for each in warnings))
        self.label.setVisible(bool(warnings))
        self.setVisible(bool(warnings))
        self._fit()

    def share(self, height: int) -> None:
        """Take no more than a small part of a result that is this high."""
        self._room = round(height * _SHARE_OF_HEIGHT)
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        line = self.fontMetrics().lineSpacing()
        most = max((self._room - _PADDING) // line, 2) * line + _PADDING
        wanted = max(self.label.heightForWidth(self.width()), 0)
        self.setFixedHeight(min(wanted, most))
        policy = Qt.FocusPolicy.TabFocus if wanted > most else Qt.FocusPolicy.NoFocus
        self.setFocusPolicy(policy)
