"""The headline figures, each on a small card with its interval."""

import html
import math
from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QFont, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QSizePolicy, QWidget

from ...files.result_tables import amount, in_three_digits
from ...model.results import Figure
from ...model.units import Money
from ...model.vocabulary import IS_PLAIN
from .. import theme
from ..notation import written
from ..widgets import label, lay_down, say, selectable, tooltip

_SIDE = 8
_GAP = 6


class Card(QWidget):
    """One figure, with its label and interval."""

    def __init__(self) -> None:
        super().__init__()
        self.name = selectable(label(role="muted", wrap=True))
        self.value = selectable(QLabel())
        self.value.setTextFormat(Qt.TextFormat.RichText)
        self.interval = selectable(label(role="muted"))
        small = QFont(self.font())
        small.setPointSizeF(small.pointSizeF() * 0.92)
        self.interval.setFont(small)
        layout = lay_down(self, self.name, self.value, self.interval, None)
        layout.setContentsMargins(_SIDE, 4, _SIDE, 4)
        layout.setSpacing(0)

    def show_figure(self, figure: Figure, in_round_numbers: bool) -> None:
        """The tooltip has every digit."""
        shown = in_three_digits(figure) if in_round_numbers else figure
        number, unit = map(written, amount(shown))
        large = f"font-size: {self.font().pointSizeF() * 1.45:.0f}pt; font-weight: 600"
        self.name.setText(figure.label)
        self.value.setText(
            f'<span style="{large}">{html.escape(number)}</span> {html.escape(unit)}'
        )
        say(self.interval, shown.range_text)
        interval = f"\n95% interval {figure.interval_text}" if figure.interval else ""
        self.setToolTip(tooltip(f"{figure.label}: {' '.join(amount(figure))}{interval}"))
        self.setAccessibleName(f"{figure.label}: {number} {unit}")

    def widths(self) -> tuple[int, int]:
        """The least that shows every digit, and what also keeps the name on one line."""
        name = self.name.fontMetrics().horizontalAdvance(self.name.text()) + 4
        least = max(
            self.value.sizeHint().width(), self.interval.sizeHint().width(), min(name * 0.6, 200)
        )
        return int(least) + 2 * _SIDE, int(max(least, name)) + 2 * _SIDE

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(theme.colour("line"))
            painter.setBrush(theme.colour("base"))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)


class Cards(QWidget):
    """One row of cards, or as few rows as the width allows."""

    def __init__(self) -> None:
        super().__init__()
        self.cards: list[Card] = []
        self._rounds_money = IS_PLAIN.get()  # LRU ROI keeps the CALCE tool's digits
        self._count = 0
        self._placed = (0, 0)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(_GAP)
        self._grid.setSizeConstraint(self._grid.SizeConstraint.SetNoConstraint)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def show_figures(self, figures: Sequence[Figure]) -> None:
        self._count = len(figures)
        while len(self.cards) < self._count:
            self.cards.append(Card())
        for card, figure in zip(self.cards, figures, strict=False):
            card.show_figure(figure, self._rounds_money and isinstance(figure.unit, Money))
        self._arrange()
        self.setHidden(not figures)

    def _arrange(self) -> None:
        widths = [card.widths() for card in self.cards[: self._count]]
        across = 1
        for rows in range(1, self._count + 1):
            across = math.ceil(self._count / rows)
            needed = sum(max(least for least, _ in widths[i::across]) + _GAP for i in range(across))
            if needed - _GAP <= self.width():
                break
        if self._placed != (self._count, across):
            self._placed = self._count, across
            for index, card in enumerate(self.cards):
                self._grid.removeWidget(card)
                if index < self._count:
                    self._grid.addWidget(card, *divmod(index, across))
                card.setVisible(index < self._count)
        for index in range(self._grid.columnCount()):
            column = widths[index::across] if index < across else []
            self._grid.setColumnStretch(index, max((wanted for _, wanted in column), default=0))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._arrange()
