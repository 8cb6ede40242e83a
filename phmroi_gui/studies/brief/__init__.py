"""The business case of any workspace, as short as a manager wants it."""

from dataclasses import dataclass

from ...model.currency import currency_of, in_currency
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Chart, Result, Table
from ..appraisal import exhibits, risk, savings
from ..appraisal.appraisal import Appraisal
from ..appraisal.case import BusinessCase, MonitoredTree
from ..appraisal.headline import basis_note, headline, how_sure
from ..catalog import Section
from .trials import what_would_change

_APPRAISAL_SHARE = 0.4  # of the progress bar
TIMING = (
    "The outlay falls on the first day, and yearly costs on the first day of their year. Other "
    "costs are counted when they arise."
)


@dataclass(frozen=True, eq=False, kw_only=True)
class Brief(Result):
    """The verdict is the recommendation, and the notes say what the figures rest on."""

    title: str = "Business case"
    appraisal: Appraisal
    details: tuple[Table, ...] = ()  # the workspace's own, after the options
    sheets: tuple[Table, ...] = ()  # for the workbook, which opens on the first
    tree: MonitoredTree | None = None
    turning: Table | None = None  # the inputs that would change the decision
    sureness: tuple[str, ...] = ()


def brief_of(section: Section, project: Project, progress: Progress) -> tuple[Brief, Result]:
    """The brief and the analysis that it rests on, in the project's currency.

    A stop raises Cancelled.
    """
    with currency_of(project):
        case = section.analysis.business_case(project, progress.part(0, _APPRAISAL_SHARE))
        progress.check()
        rest = progress.part(_APPRAISAL_SHARE, 1)
        brief = brief_in_words(case, what_would_change(section.analysis, project, case, rest))
    return in_currency(brief, project), in_currency(case.basis, project)


def brief_in_words(case: BusinessCase, turning: Table | None = None) -> Brief:
    appraisal = case.appraisal
    charts = exhibits.cash_flow_plot(appraisal), savings.bars_by_category(appraisal)
    shown: list[Chart] = list(filter(None, charts)) or list(case.charts)
    if outcomes := risk.outcomes_plot(appraisal.chosen, appraisal.whole):
        shown.append(outcomes)
    figures = exhibits.headline_figures(appraisal, case.figures)
    if case.actions:
        figures = tuple(each for each in case.figures if each.headline)
    return Brief(
        verdict=headline(appraisal),
        figures=figures,
        charts=(*case.own_charts, *shown),
        tables=tuple(filter(None, [case.actions or exhibits.options_table(appraisal)])),
        warnings=case.basis.warnings,
        notes=(basis_note(appraisal), *case.notes),
        data={**risk.risk_data(appraisal.chosen), "npv_range": appraisal.chosen.npv_range},
        appraisal=appraisal,
        support=(*appraisal.told_as("support"), *case.support),
        details=case.details,
        sheets=case.sheets,
        tree=case.tree,
        turning=turning,
        sureness=(*how_sure(appraisal), *case.sureness),
    )
