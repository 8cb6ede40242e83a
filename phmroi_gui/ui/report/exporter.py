"""One export from the window, from its questions to its file."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Protocol, runtime_checkable

from PySide6.QtWidgets import QDialogButtonBox

from ...files.report.names import is_drawn, project_name
from ...model.currency import run_study
from ...model.errors import InputError
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Result
from ...studies.analysis import Study
from ...studies.dossier import PARTS, Dossier, gather, needs_brief
from ...studies.pacing import step
from ...studies.saved import surviving
from ..file_dialog import choose_file
from ..jobs import Job, JobRunner
from ..run_bar import RunBar
from ..widgets import Dialog, label, refusal_told, tell
from ..workspace import Workspace
from . import write_dossier
from .dialog import ReportDialog, Wanted
from .studies import as_run, offered

REPORTS = "PDF (*.pdf);;Web page (*.html);;Excel workbook (*.xlsx)"
SHEETS = "Excel (*.xlsx);;CSV (*.csv)"
_RESULTS = "Export Results"
_FEWER_SAMPLES = (
    "This study used fewer samples than the main result, which Run Until Sure carried further, so "
    "its figures differ from those by chance."
)


@runtime_checkable
class PanelWithBrief(Protocol):
    """A results tab that has a brief of its own, as the pilot's has."""

    @property
    def current(self) -> Result | None: ...

    def brief_job(self) -> Job: ...


class RunningDialog(Dialog):
    """Runs a job under a progress bar. Closing it stops the job."""

    def __init__(self, workspace: Workspace, title: str, job: Job) -> None:
        super().__init__(workspace, title)
        self.buttons.setStandardButtons(QDialogButtonBox.StandardButton.Cancel)
        self.runner = JobRunner(workspace)  # the workspace waits for its runners as it closes
        bar = RunBar(self.runner)
        bar.stop.hide()
        self.add(label("Working out the figures…"), bar)
        self.setFixedSize(560, 130)
        for ended in (self.runner.finished, self.runner.refused, self.runner.stopped):
            ended.connect(self.accept)
        self.rejected.connect(self.runner.shutdown)
        self.finished.connect(self.runner.deleteLater)
        self.runner.start(job)


class Exporter:
    """Asks what to export and where, runs what is missing, and writes the file."""

    def __init__(self, workspace: Workspace, name: str, said: Callable[[str], None]) -> None:
        self._workspace, self._name, self._said = workspace, project_name(name), said
        self._title = "Export Report"

    def begin(self, report: bool) -> None:
        """A report asks what it should hold. The results are all that have been run."""
        if problem := self._workspace.commit() or self._workspace.problem_elsewhere():
            self._workspace.refuse(self._workspace.headline()[0], problem)
            return
        studies = offered(self._workspace)
        if report:
            ReportDialog(self._workspace, studies, partial(self._ask_where, REPORTS, "")).open()
        else:
            self._title = _RESULTS
            run = tuple(each for each in studies if each.was_run)
            self._ask_where(SHEETS, "results", Wanted(tuple(PARTS), run))

    def save_brief(self, job: Job) -> None:
        """Of a result that has a brief of its own. The job gives its Dossier."""
        self._title = "Save Brief"
        start = partial(self._start, job)
        choose_file(self._workspace, self._title, REPORTS, start, f"{self._name} brief")

    def _ask_where(self, filters: str, kind: str, wanted: Wanted) -> None:
        name = f"{self._name} {kind or ('brief' if wanted.parts is None else 'report')}"
        choose_file(self._workspace, self._title, filters, partial(self._run, wanted), name)

    def _run(self, wanted: Wanted, path: str) -> None:
        workspace, project = self._workspace, as_run(self._workspace)
        try:
            drawn = is_drawn(path)
        except InputError as error:
            tell(workspace, self._title, error.message)
            return
        if self._title == _RESULTS and workspace.exports_brief and path.lower().endswith(".xlsx"):
            wanted = replace(wanted, parts=None)
        job: Job = partial(
            gather,
            project,
            workspace.section,
            parts=wanted.parts,
            studies=list(self._studies(wanted, project)),
            with_brief=needs_brief(project, workspace.section, drawn or workspace.exports_brief),
        )
        if wanted.parts is None:
            panel = workspace.results.currentWidget()
            job = workspace.brief_job(project)
            if isinstance(panel, PanelWithBrief) and panel.current:
                job = panel.brief_job()
            if self._title == _RESULTS:
                job = partial(_with_studies, job, list(self._studies(wanted, project)))
        self._start(job, path, tuple(_missing(wanted)))

    def _start(self, job: Job, path: str, missing: tuple[str, ...] = ()) -> None:
        running = RunningDialog(self._workspace, self._title, job)
        running.runner.finished.connect(partial(self._write, path, missing))
        running.runner.refused.connect(self._refused)
        running.rejected.connect(
            partial(self._said, "The export was stopped. Nothing was written.")
        )
        running.open()

    def _studies(self, wanted: Wanted, project: Project) -> Iterator[Study | Result]:
        carried_further = project != self._workspace.project()
        for each in wanted.studies:
            if result := each.result:
                more = (_FEWER_SAMPLES,) if carried_further and "samples" in result.data else ()
                yield replace(result, warnings=(*result.warnings, *more))
            elif each.study and wanted.rerun:
                yield surviving(each.title, each.study)

    def _refused(self, error: InputError) -> None:
        workspace, error = self._workspace, self._workspace.locate(error)
        workspace.refuse(workspace.headline()[0], error)
        tell(workspace, self._title, f"Nothing was written. {error.message}")

    def _write(self, path: str, missing: tuple[str, ...], dossier: Dossier) -> None:
        dossier = replace(dossier, missing=(*dossier.missing, *missing))
        with refusal_told(self._workspace, self._title):
            write_dossier(path, dossier)
            self._said(f"Wrote {path}")
            if dossier.missing:
                tell(self._workspace, self._title, "\n".join((f"Wrote {path}", *dossier.missing)))


def _with_studies(job: Job, studies: Sequence[Study | Result], progress: Progress) -> Dossier:
    """A brief's workbook, with what else was run on its page."""
    dossier: Dossier = job(step(progress, 0, 1 + len(studies)))
    results = []
    for done, each in enumerate(studies, 1):
        part = step(progress, done, 1 + len(studies))
        results.append(each if isinstance(each, Result) else run_study(each, dossier.project, part))
        progress.check()
    known = {each.title for each in dossier.analyses}
    return replace(dossier, studies=tuple(x for x in results if x.title not in known))


def _missing(wanted: Wanted) -> Iterator[str]:
    for each in wanted.studies:
        if each.result is None and not (each.study and wanted.rerun):
            yield f"{each.title} is missing from this report: it was {each.state}."
