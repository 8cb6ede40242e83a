"""The business case of a workspace, as short as a manager wants it.

Each workspace has a module here, named as its package is, with `analyse` and `brief`.
"""

from dataclasses import replace
from importlib import import_module

from ...model.currency import in_currency
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Result
from ..business_case.case import Brief
from ..business_case.exhibits import charts, tables
from ..catalog import Section

_ANALYSIS_SHARE = 0.3


def brief_of(section: Section, project: Project, progress: Progress) -> tuple[Brief, Result]:
    """The brief and the analysis that it rests on, in the project's currency.

    A stop raises Cancelled.
    """
    module = import_module(f"{__name__}.{section.package}")
    basis: Result = module.analyse(project, progress.part(0, _ANALYSIS_SHARE))
    progress.check()
    found: Brief = module.brief(project, basis, progress.part(_ANALYSIS_SHARE, 1))
    shown, drawn = tables(found.comparison), charts(found.comparison) or found.charts
    found = replace(found, tables=shown, charts=drawn, warnings=basis.warnings)
    return in_currency(found, project), in_currency(basis, project)
