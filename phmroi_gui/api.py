"""The Python API. `phmroi_gui` exports it; everything else in the package is internal."""

import os
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, TypedDict, Unpack

from .files import project_xml
from .files.opening import prepare, section_of
from .files.register_options import RegisterOptions
from .model.currency import currency_of, run_study
from .model.progress import Progress
from .model.project import Project
from .model.results import Result
from .studies import sockets
from .studies.catalog import Section
from .studies.library.by_name import with_inputs_set
from .studies.sockets.decision import decide as decision

if TYPE_CHECKING:
    from .studies.register import Applied

Source = Project | str | os.PathLike[str]
"""A project, a file's path, or example:NAME."""


class Options(TypedDict, total=False):
    """What every analysis takes: the command line's options, and a handle for progress."""

    lrus: Sequence[str] | str  # by default all of them, as one system
    settings: Mapping[str, Any]  # as --set; a value may be a number, a distribution or text
    samples: int
    seed: int
    progress: Progress


class PlanOptions(Options, RegisterOptions, total=False):
    """Those, and the options that bring in a register and its work orders."""


def load(source: str | os.PathLike[str]) -> Project:
    """Read a project file, or example:NAME."""
    return project_xml.load(source)


def save(project: Project, path: str | os.PathLike[str]) -> None:
    """Write a project file. If that fails, the previous file is as it was."""
    project_xml.save(project, path)


def change(project: Project, settings: Mapping[str, Any]) -> Project:
    """A copy with inputs changed by their dotted names."""
    return with_inputs_set(project, settings.items())


def ready(
    source: Source, workspace: str | None, options: Options
) -> tuple[Project, Section, Progress]:
    if unknown := set(options) - set(Options.__annotations__):
        raise TypeError(f"unexpected keyword argument {unknown.pop()!r}")
    project = source if isinstance(source, Project) else load(source)
    section, lrus = section_of(project, workspace), options.get("lrus") or ()
    project = prepare(
        project,
        section,
        lrus=[lrus] if isinstance(lrus, str) else lrus,
        every_lru=not lrus,
        settings=(options.get("settings") or {}).items(),
        samples=options.get("samples"),
        seed=options.get("seed"),
    )
    return project, section, options.get("progress") or Progress()


def compute(source: Source, **options: Unpack[Options]) -> Result:
    """Life-cycle cost, availability and failures avoided."""
    project, _, progress = ready(source, "main", options)
    return run_study(sockets.compute, project, progress)


def roi(source: Source, *, until_sure: bool = False, **options: Unpack[Options]) -> Result:
    """Those, and the return on investment against the baseline and the best course without PHM."""
    project, _, progress = ready(source, "main", options)
    study = sockets.roi_until_sure if until_sure else sockets.roi
    return run_study(study, project, progress)


def decide(source: Source, *, until_sure: bool = False, **options: Unpack[Options]) -> Result:
    """The project's options ranked against what is done today, and which to take."""
    project, _, progress = ready(source, "main", options)
    study = decision.decide_until_sure if until_sure else decision.decide
    return run_study(study, project, progress)


def import_register(
    source: Source, progress: Progress | None = None, **options: Unpack[RegisterOptions]
) -> "Applied":
    """Add or update assets, as `plan` would. `.project` has them; read `.warnings` too."""
    from .files.registering import with_assets

    project = source if isinstance(source, Project) else load(source)
    with currency_of(project):
        return with_assets(project, options, progress or Progress())


def plan(
    source: Source, budget: float | Sequence[float] | None = None, **options: Unpack[PlanOptions]
) -> Result:
    """The care of every LRU, within a budget or one for each year. By default, the project's."""
    from .files.registering import told
    from .studies import plan as planning

    rest: Any = dict(options)
    of_assets = {name: rest.pop(name) for name in options if name not in Options.__annotations__}
    imported = import_register(source, options.get("progress"), **of_assets)
    project, _, progress = ready(imported.project, "plan", rest)
    return told(run_study(planning.plan, _with_budget(project, budget), progress), imported)


def _with_budget(project: Project, budget: float | Sequence[float] | None) -> Project:
    if budget is None:
        return project
    budgets = tuple(budget) if isinstance(budget, Iterable) else (budget,)
    return project.with_values({"plan": project.plan.with_values({"budgets": budgets})})


def pilot(
    source: Source,
    faults: int = 10,
    *,
    plan: bool = False,
    budget: float | Sequence[float] | None = None,
    report: str | os.PathLike[str] | None = None,
    **options: Unpack[Options],
) -> Result:
    """Buy now, not at all, or after a pilot: of the options, or of the plan, as `phmroi pilot`.

    `report` names a .pdf, .html or .xlsx file for its brief.
    """
    from . import reporting
    from .studies import pilot as piloting

    write = reporting.writer_for([report] if report else [])
    project = source if isinstance(source, Project) else load(source)
    plan = plan or budget is not None or piloting.is_for_a_plan(project)
    project, _, progress = ready(project, "plan" if plan else "main", options)
    project = _with_budget(project, budget)
    study = partial(piloting.pilot_of_plan if plan else piloting.pilot_of_options, faults=faults)
    result = run_study(study, project, progress)
    if report:
        write(report, piloting.dossier_of(project, result))
    return result


def report(
    source: Source,
    path: str | os.PathLike[str],
    workspace: str | None = None,
    *,
    brief: bool = False,
    sections: Iterable[str] | None = None,
    **options: Unpack[Options],
) -> Result:
    """Write a .pdf, .html, .xlsx or .csv file, and return the result that it leads with."""
    from . import reporting  # which loads all that writes a report

    project, section, progress = ready(source, workspace, options)
    dossier = reporting.report(
        project, path, section.key, brief=brief, sections=sections, progress=progress
    )
    return dossier.brief or dossier.analyses[0]


def analyse(source: Source, workspace: str | None = None, **options: Unpack[Options]) -> Result:
    """The main result of any workspace, such as "fleet"; by default of the project's first."""
    project, section, progress = ready(source, workspace, options)
    return run_study(section.analysis.headline, project, progress)
