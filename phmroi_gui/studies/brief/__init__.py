"""The business case of any workspace, as short as a manager wants it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ...model.currency import currency_of, in_currency
from ...model.findings import without_advice, worded
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Chart, Result, Table
from ...model.vocabulary import vocabulary
from ..appraisal import exhibits, risk, savings
from ..appraisal.appraisal import Appraisal
from ..appraisal.case import BusinessCase, MonitoredTree
from ..appraisal.findings import NpvRange
from ..appraisal.headline import TAKEN_AS_TRUE, basis_note, headline, how_sure
from ..catalog import Section
from ..register.findings import SharesAssumed, StarterAssumed
from .assumptions import assumptions_table
from .trials import what_would_change
from .turning_points import TurningPoints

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
    equipment: str = ""
    details: tuple[Table, ...] = ()  # the workspace's own, after the options
    assumptions: Table | None = None
    sureness: tuple[str, ...] = ()
    chart: Chart | None = None  # the one of its charts that the brief has room for
    # The rest is for the full report and the workbook, with the other charts.
    appendix: tuple[Table, ...] = ()
    sheets: tuple[Table, ...] = ()  # for the workbook, which opens on the first
    tree: MonitoredTree | None = None
    turning: Table | None = None  # the inputs that would change the decision
    precision: tuple[str, ...] = ()  # how closely the figures were worked out


@contextmanager
def plain_words(project: Project) -> Iterator[None]:
    """The currency and the names in which a brief is written, whichever page asks for it."""
    with currency_of(project), vocabulary(is_plain=True):
        yield


def brief_of(section: Section, project: Project, progress: Progress) -> tuple[Brief, Result]:
    """The brief and the analysis that it rests on, in the project's currency.

    A stop raises Cancelled.
    """
    with plain_words(project):
        case = section.analysis.business_case(project, progress.part(0, _APPRAISAL_SHARE))
        progress.check()
        rest = progress.part(_APPRAISAL_SHARE, 1)
        brief = brief_in_words(case, what_would_change(section.analysis, project, case, rest))
    return in_currency(brief, project), in_currency(case.basis, project)


def for_the_reader(paragraphs: Iterable[str]) -> tuple[str, ...]:
    """Whoever signs does not operate the program, so each caveat comes without its remedy."""
    return tuple(dict.fromkeys(filter(None, map(without_advice, paragraphs))))


def brief_in_words(case: BusinessCase, turning: TurningPoints | None = None) -> Brief:
    appraisal = case.appraisal
    cash, saving = exhibits.cash_flow_plot(appraisal), savings.bars_by_category(appraisal)
    shown: list[Chart] = [each for each in (cash, saving) if each] or list(case.charts)
    if outcomes := risk.outcomes_plot(appraisal.chosen, appraisal.whole):
        shown.append(outcomes)
    figures = exhibits.headline_figures(appraisal, case.figures)
    if case.actions:
        figures = tuple(each for each in case.figures if each.headline)
    sureness = tuple(_sureness(case, turning))
    return Brief(
        verdict=without_advice(headline(appraisal)),
        figures=figures,
        charts=(*case.own_charts, *shown),
        tables=tuple(filter(None, [case.actions or exhibits.options_table(appraisal)])),
        warnings=for_the_reader(_warnings(case)),
        notes=for_the_reader((basis_note(appraisal), *case.notes)),
        data={**risk.risk_data(appraisal.chosen), "npv_range": appraisal.chosen.npv_range},
        appraisal=appraisal,
        equipment=case.equipment,
        support=for_the_reader((*appraisal.told_as("support"), *case.support)),
        details=case.details,
        assumptions=assumptions_table(case.assumptions, turning),
        sureness=for_the_reader(sureness),
        chart=next(filter(None, (*case.own_charts, saving, cash, *case.charts)), None),
        appendix=case.appendix,
        sheets=case.sheets,
        tree=case.tree,
        turning=turning,
        precision=for_the_reader(each for each in how_sure(appraisal) if each not in sureness),
    )


def _warnings(case: BusinessCase) -> Iterator[str]:
    """The table of assumptions says which are starters' figures."""
    starters = (x for x in case.appraisal.findings if isinstance(x, StarterAssumed | SharesAssumed))
    in_the_table = worded(starters) if case.assumptions else ()
    return (each for each in case.basis.warnings if each not in in_the_table)


def _sureness(case: BusinessCase, turning: TurningPoints | None) -> Iterator[str]:
    """What the headline and the NPV's card have not said."""
    appraisal = case.appraisal
    said_already = NpvRange | risk.OutcomeRange if case.actions else NpvRange
    about_it = (each for each in appraisal.findings if each.place == "sureness")
    yield from worded(each for each in about_it if not isinstance(each, said_already))
    yield from case.sureness
    if turning and not turning.points:
        yield "None of the inputs that were tried changed the decision by itself."
    if appraisal.featured and appraisal.featured.npv_range is None:
        yield TAKEN_AS_TRUE
