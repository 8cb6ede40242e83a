"""The fit dialog's results: the ranking of models, and the one that is selected."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QSizePolicy, QTreeWidget, QTreeWidgetItem, QWidget

from ....model.numbers import readable
from ....model.results import Result
from ....model.wording import counted, titled
from ....studies.fit import MODELS, Fit, RankedFits
from ....studies.fit.result import parameters, unfitted_warnings, unit_warning
from ...charts.view import ChartView
from ...item_views import AS_A_NUMBER
from ...widgets import banner, column, label, lay_across, say, selectable, tooltip

_WARNING_ROOM = 650  # characters, beyond which warnings are only under Notes


class FitSide(QWidget):
    """The table of fitted models, over the chart and figures of the selected one."""

    selection_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.picked = ""  # the model that the user chose, which outlasts a refit
        self._fits: list[tuple[Fit, Result]] = []
        self.ranking = QTreeWidget()
        self.ranking.setRootIsDecorated(False)
        self.ranking.setAccessibleName("Models, best first")
        self.ranking.setColumnCount(4)
        self.ranking.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 48)
        self.ranking.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.ranking.headerItem().setToolTip(
            3,
            tooltip(
                "AIC above the best: lower is better. Within 2, the data cannot tell models apart."
            ),
        )
        self.ranking.currentItemChanged.connect(self._show_selected)
        self.intervals = selectable(label(wrap=True))
        self.warnings = banner("warning")
        self.chart = ChartView()
        self.chart.setMinimumHeight(190)
        self.chart.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        layout = lay_across(self)
        layout.addWidget(column(self.ranking, self.intervals, self.warnings, None), 4)
        layout.addWidget(self.chart, 3)

    def clear(self) -> None:
        self._fits = []
        with QSignalBlocker(self.ranking):  # it would select each row in turn as they go
            self.ranking.clear()
        self.hide()

    def selected(self) -> tuple[Fit, Result] | None:
        index = self.ranking.currentIndex().row()
        return self._fits[index] if 0 <= index < len(self._fits) else None

    def show_ranking(self, ranking: RankedFits, results: list[Result]) -> None:
        self._fits = list(zip(ranking.fits, results, strict=True))
        self.show()
        self.ranking.setHeaderLabels(["Model, best first", "Parameters", "Mean life", "AIC +"])
        self.ranking.headerItem().setToolTip(2, tooltip(titled("Mean life", ranking.data.unit)))
        for fit in ranking.fits:
            worse = readable(fit.aic - ranking.fits[0].aic, 1)
            cells = [fit.label, parameters(fit), readable(fit.mean_life), worse]
            QTreeWidgetItem(self.ranking, cells).setToolTip(
                1, tooltip(parameters(fit, ranking.data.unit))
            )
        for model, reason in ranking.unfitted.items():
            item = QTreeWidgetItem(self.ranking, [MODELS[model], "not fitted: see Notes"])
            item.setToolTip(1, tooltip(f"Not fitted: {reason}."))
            item.setDisabled(True)
        items = [self.ranking.topLevelItem(i) for i in range(self.ranking.topLevelItemCount())]
        header = self.ranking.header()
        for each in filter(None, (self.ranking.headerItem(), *items)):
            each.setTextAlignment(2, AS_A_NUMBER)
            each.setTextAlignment(3, AS_A_NUMBER)
        header.setStretchLastSection(False)
        header.setSectionResizeMode(header.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(1, header.ResizeMode.Stretch)
        rows = len(MODELS) * self.ranking.sizeHintForRow(0)
        self.ranking.setFixedHeight(header.sizeHint().height() + rows + 6)
        models, picked = [fit.model for fit in ranking.fits], self.picked
        if start := items[models.index(picked) if picked in models else 0]:
            self.ranking.setCurrentItem(start)
        self.picked = picked

    def _show_selected(self) -> None:
        if (selected := self.selected()) is None:
            return
        fit, result = selected
        self.picked, unit = fit.model, result.data["unit"] or ""
        ranges = [f"{f.label} {f.text} ({f.interval_text})" for f in result.figures if f.interval]
        lead = f"In {unit}, with" if unit else "With"
        self.intervals.setText(f"{lead} 95% intervals: {'; '.join(ranges)}.")
        # The dialog has a field for the unit, and the ranking shows what was not fitted.
        shown_elsewhere = [*unit_warning(unit), *unfitted_warnings(result.data["not_fitted"])]
        warnings = [each for each in result.warnings if each not in shown_elsewhere]
        shown = warnings[:1]
        for each in warnings[1:]:
            if sum(map(len, shown)) + len(each) > _WARNING_ROOM:
                break
            shown.append(each)
        if more := len(warnings) - len(shown):
            shown.append(f"See Notes for {counted(more, 'more warning')}.")
        say(self.warnings, "\n".join(shown))
        self.chart.show_chart(result.charts[0])
        self.selection_changed.emit()
