"""Reports without the window. Qt is loaded only to draw a .pdf or an .html file."""

from collections.abc import Callable, Collection, Iterable

from .files.export import FileName
from .files.opening import section_of
from .files.report import sheets
from .files.report.names import is_drawn
from .model.errors import InputError, quoted, suggestion
from .model.progress import Progress
from .model.project import Project
from .studies.catalog import Section
from .studies.dossier import PARTS, Dossier, gather, needs_brief
from .studies.saved import saved_studies

Writer = Callable[[FileName, Dossier], None]


def report(
    project: Project,
    path: FileName,
    workspace: str | None = None,
    *,
    brief: bool = False,
    sections: Iterable[str] | None = None,
    progress: Progress | None = None,
) -> Dossier:
    """Write a .pdf, .html, .xlsx or .csv file: the brief, or the full report with `sections`."""
    write, parts = writer_for([path]), chosen_parts(brief, sections)
    dossier = run_for(
        [path], project, section_of(project, workspace), parts, progress or Progress()
    )
    write(path, dossier)
    return dossier


def chosen_parts(brief: bool, sections: Iterable[str] | None) -> tuple[str, ...] | None:
    """None for the brief alone. Without `sections`, a full report has them all."""
    if brief:
        if sections:
            raise InputError("A brief has no sections. Ask for one or the other.")
        return None
    wanted = tuple(PARTS if sections is None else sections)
    for name in (each for each in wanted if each not in PARTS):
        raise InputError(f"No section is called {quoted(name)}. {suggestion(name, PARTS)}")
    return wanted


def writer_for(paths: Iterable[FileName]) -> Writer:
    """Check the names, and start Qt if they need it, so that a fault is found before the run."""
    drawn = [each for each in paths if is_drawn(each)]
    if not drawn:
        return sheets.write_sheets
    from .system_libraries import qt_problem

    if problem := qt_problem():
        raise InputError(f"{problem}\nAn .xlsx or .csv output needs none of this.")
    from .ui.report import start_qt, write_dossier

    start_qt()
    return write_dossier


def run_for(
    paths: Iterable[FileName],
    project: Project,
    section: Section,
    parts: Collection[str] | None,
    progress: Progress,
) -> Dossier:
    """With the project's saved studies."""
    studies = saved_studies(section, project) if "studies" in (parts or ()) else []
    with_brief = needs_brief(project, section, any(map(is_drawn, paths)))
    return gather(project, section, progress, parts, studies, with_brief)
