"""What a plan hands to the brief."""

from dataclasses import replace

from ...model.currency import currency_of, in_currency
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Table
from ..appraisal.case import BusinessCase
from ..appraisal.headline import basis_note
from ..brief import brief_in_words
from ..catalog import PLAN
from ..dossier import Dossier
from ..fit.pooling import with_counts_pooled
from .exhibits import BUYING_LIST, FRONTIER, LEFT_OUT, TO_REVIEW
from .result import Plan, plan

_MOST_ROWS = 12
_LISTS = BUYING_LIST, TO_REVIEW, LEFT_OUT  # too long for the brief


def business_case(project: Project, progress: Progress) -> BusinessCase:
    return _case_of(plan(project, progress))


def dossier_of(project: Project, result: Plan) -> Dossier:
    """The brief of a plan that has been made already."""
    with currency_of(project):
        brief = in_currency(brief_in_words(_case_of(result)), project)
    return Dossier(with_counts_pooled(project), PLAN, brief, (result,), parts=None)


def _case_of(result: Plan) -> BusinessCase:
    appraisal = result.appraisal
    return BusinessCase(
        basis=result,
        appraisal=appraisal,
        actions=next((_short(x) for x in result.tables if x.title == BUYING_LIST), None),
        details=tuple(x for x in result.tables if x.title not in _LISTS),
        figures=result.figures,
        own_charts=tuple(x for x in result.charts if x.title == FRONTIER),
        sheets=tuple(x for x in result.tables if x.title in _LISTS),
        notes=tuple(each for each in result.notes if each != basis_note(appraisal)),
    )


def _short(table: Table) -> Table:
    if len(table.rows) <= _MOST_ROWS:
        return table
    note = f"The first {_MOST_ROWS} of {len(table.rows):,} rows. The workbook has them all."
    return replace(table, rows=table.rows[:_MOST_ROWS], note=note)
