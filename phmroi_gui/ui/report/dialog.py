"""File > Export Report: the brief or the full report, and what the author adds to it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtWidgets import QPlainTextEdit, QRadioButton, QWidget

from ...files.report.fits import has_fit
from ...model.errors import InputError, Path
from ...model.sign_off import remarks_from
from ...studies.dossier import PARTS
from ..forms.draft_dialog import DraftDialog
from ..forms.form import Form
from ..widgets import banner, check_box, column, label, row, say
from ..workspace import Workspace
from .studies import Offered

_WHERE: Path = ("report",)


@dataclass(frozen=True)
class Wanted:
    """The parts and studies that the user ticked."""

    parts: tuple[str, ...] | None  # None for the brief alone
    studies: tuple[Offered, ...] = ()
    rerun: bool = True


class ReportDialog(DraftDialog):
    """On OK it saves the author, date and remarks in the project, and calls `then`."""

    def __init__(
        self, workspace: Workspace, studies: Sequence[Offered], then: Callable[[Wanted], object]
    ) -> None:
        super().__init__(workspace, "Export Report", workspace.store, [_WHERE])
        self.brief = QRadioButton("&Brief: one page for whoever decides")
        self.brief.setChecked(True)
        self.full = QRadioButton("&Full report: the brief, and what is ticked here")
        fitted = workspace.section.key == "main" and has_fit(workspace.project())
        offered = [key for key in PARTS if key != "studies" and (key != "fit" or fitted)]
        self.parts = {key: check_box(PARTS[key], checked=True) for key in offered}
        self.studies = {
            each: check_box(each.caption.replace("&", "&&"), checked=True) for each in studies
        }
        self.rerun = check_box(
            "&Run again the studies that are out of date",
            "Otherwise the report says that they are missing.",
            checked=True,
        )
        ticks = self._ticks()
        ticks.setEnabled(False)
        self.full.toggled.connect(ticks.setEnabled)
        form = Form(self.draft, _WHERE)
        form.add("author")
        form.add("date", gloss="Left empty, it is today's.")
        saved = workspace.project().report.remarks
        self.remarks = QPlainTextEdit("\n".join(each.words for each in saved), tabChangesFocus=True)
        self.remarks.setObjectName("remarks")
        self.remarks.setAccessibleName("Remarks")
        self.remarks.setMinimumHeight(60)
        self.remarks.setMaximumHeight(110)
        heading = label("Your re&marks, which are saved with the project")
        heading.setBuddy(self.remarks)
        self.problem = banner("error")
        self.add(self.brief, self.full, ticks, form, heading, self.remarks, self.problem)
        self.ok.setText("Export…")
        self.setMinimumWidth(560)
        self.accepted.connect(lambda: then(self.wanted()))

    def _ticks(self) -> QWidget:
        parts = column(*self.parts.values(), None)
        studies = column(*self.studies.values(), None)
        if not self.studies:
            studies = column(label("Studies that you run are offered here.", "muted"), None)
        studies.setContentsMargins(24, 0, 0, 0)
        ticks = column(row(parts, studies, wide=studies), self.rerun)
        ticks.setContentsMargins(22, 0, 0, 0)
        self.rerun.setVisible(any(each.result is None for each in self.studies))
        return ticks

    def wanted(self) -> Wanted:
        if self.brief.isChecked():
            return Wanted(None)
        parts = tuple(key for key, box in self.parts.items() if box.isChecked())
        studies = tuple(each for each, box in self.studies.items() if box.isChecked())
        return Wanted((*parts, "studies"), studies, self.rerun.isChecked())

    def changes(self) -> dict[Path, Any] | None:
        try:
            self.draft.edit({(*_WHERE, "remarks"): remarks_from(self.remarks.toPlainText())})
        except InputError as error:
            say(self.problem, error.message)
            self.remarks.setFocus()
            return None
        return super().changes()
