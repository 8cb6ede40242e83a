"""What a workspace takes from the library, and what it leaves behind."""

from itertools import islice
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTextEdit, QTreeWidget, QTreeWidgetItem

from ...files.report.values import value_text
from ...model.distributions import Distribution
from ...model.fields import BLANK, Spec
from ...model.project import Project
from ...model.wording import amount
from ...studies.library.listing import listed_inputs
from ...studies.library.remarks import remarks_on
from ..notation import written
from ..widgets import tooltip

_MOST_ROWS = 500
_MOST_LRUS = 50


def _shown(spec: Spec, value: Any) -> str:
    if value is None or value is BLANK:
        return "blank"
    is_number = spec.numeric and not isinstance(value, Distribution)
    return written(amount(value, spec.unit) if is_number else value_text(spec, value))


class Preview(QSplitter):
    """The derived inputs on the left, and the remarks on them on the right."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal, childrenCollapsible=False)
        self.inputs = QTreeWidget()
        self.inputs.setRootIsDecorated(False)
        self.inputs.setAlternatingRowColors(True)
        self.inputs.setAccessibleName("Derived Inputs")
        self.inputs.setHeaderLabels(["Input", "From the Library", "Override"])
        self.inputs.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.inputs.setColumnWidth(0, 290)
        self.inputs.setColumnWidth(1, 200)
        self.remarks = QTextEdit(readOnly=True, tabChangesFocus=True)
        self.remarks.setAccessibleName("Remarks")
        self.addWidget(self.inputs)
        self.addWidget(self.remarks)
        self.setSizes([660, 360])

    def show_section(self, project: Project | None, name: str, replaced: list[str]) -> None:
        """`replaced` has a sentence for each thing that was entered here, and now refers."""
        self.inputs.clear()
        self.remarks.clear()
        if project is None:
            return
        rows = list(islice(listed_inputs(project, name), _MOST_ROWS + 1))
        for each in rows[:_MOST_ROWS]:
            override = _shown(each.spec, each.value) if each.is_overridden else ""
            texts = [each.label, _shown(each.spec, each.given), override]
            item = QTreeWidgetItem(self.inputs, texts)
            for column, text in enumerate(texts):
                item.setToolTip(column, tooltip(text))
        remarks = remarks_on(project, name, _MOST_LRUS)
        if len(rows) > _MOST_ROWS:
            more = f"and more. The remarks are about the first {_MOST_LRUS} LRUs."
            QTreeWidgetItem(self.inputs, [more]).setFirstColumnSpanned(True)
        self.inputs.setColumnHidden(2, not any(each.is_overridden for each in rows))
        self._add("Replaced", replaced)
        self._add("Not carried over", remarks.left_out or ["Nothing."])
        self._add("Carried over in this workspace's terms", remarks.restated)
        self.remarks.moveCursor(self.remarks.textCursor().MoveOperation.Start)

    def _add(self, heading: str, sentences: list[str]) -> None:
        if sentences:
            self.remarks.append(f"<h4>{heading}</h4>")
        for sentence in sentences:
            self.remarks.append(tooltip(sentence))  # as escaped text, in the project's currency
