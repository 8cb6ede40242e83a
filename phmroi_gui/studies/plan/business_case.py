"""What a plan hands to the brief."""

from collections.abc import Iterator

from ...model.coverage import modes_seen
from ...model.currency import in_currency
from ...model.numbers import significant
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Cell, Column, Table
from ...model.wording import amount, first_few, percent
from ..appraisal.case import BusinessCase
from ..appraisal.returns import Returns
from ..brief import brief_in_words, plain_words
from ..brief.assumptions import about_the_equipment, equipment_in_words
from ..catalog import PLAN
from ..dossier import Dossier
from ..fit.pooling import with_counts_pooled
from .exhibits import BUYING_LIST, FRONTIER, LEFT_OUT, TO_REVIEW
from .result import Plan, plan

_MOST_ROWS, _MOST_NAMES = 10, 8
_LISTS = BUYING_LIST, TO_REVIEW, LEFT_OUT  # too long for the brief


def business_case(project: Project, progress: Progress) -> BusinessCase:
    return _case_of(plan(project, progress))


def dossier_of(project: Project, result: Plan) -> Dossier:
    """The brief of a plan that has been made already."""
    with plain_words(project):
        brief = in_currency(brief_in_words(_case_of(result)), project)
    return Dossier(with_counts_pooled(project), PLAN, brief, (result,), parts=None)


def _case_of(result: Plan) -> BusinessCase:
    appraisal, project = result.appraisal, result.costed.project
    assets = result.bought or result.assets
    bought = {name for each in assets for name in each.added}
    techniques = bought or {each.name for each in project.techniques}
    return BusinessCase(
        basis=result,
        appraisal=appraisal,
        equipment=equipment_in_words(project.lrus),
        assumptions=about_the_equipment(project, {each.name for each in assets}, techniques),
        support=tuple(_out_of_sight(project)),
        actions=_purchases(result) if result.bought else None,
        appendix=tuple(x for x in result.tables if x.title not in _LISTS),
        figures=result.figures,
        own_charts=tuple(x for x in result.charts if x.title == FRONTIER),
        sheets=tuple(x for x in result.tables if x.title in _LISTS),
        sureness=tuple(_turning_point(appraisal.chosen)),
    )


def _out_of_sight(project: Project) -> Iterator[str]:
    """A reader would otherwise take it that monitoring these was weighed, and does not pay."""
    unseen = [
        lru
        for lru in project.lrus
        if not any(mode.sights for mode in modes_seen(lru, project.classes, project.techniques))
    ]
    if unseen and project.techniques:
        yield (
            f"No technique on offer is known to see the failures of {equipment_in_words(unseen)}, "
            "so no monitoring was weighed there."
        )


def _purchases(result: Plan) -> Table:
    """The buying list, with a row for all the assets that get the same in the same year."""
    buying_list = next(each for each in result.tables if each.title == BUYING_LIST)
    alike: dict[tuple[Cell, Cell], list[tuple[Cell, ...]]] = {}
    for asset, _, year, action, *money, _, _ in buying_list.rows:
        alike.setdefault((year, action), []).append((asset, *money))
    rows: list[tuple[Cell, ...]] = []
    for (year, action), assets in alike.items():
        names, *amounts = zip(*assets, strict=True)
        what = action if year == 1 else f"In year {year}: {action}"
        rows.append((what, first_few(map(str, names), _MOST_NAMES), *map(sum, amounts)))
    note = "The workbook has a row for each asset."
    if len(rows) > _MOST_ROWS:
        rest = list(zip(*rows[_MOST_ROWS - 1 :], strict=True))
        rows[_MOST_ROWS - 1 :] = [(f"{len(rest[0]):,} other actions", "", *map(sum, rest[2:]))]
    columns = Column("What to do"), Column("Assets"), *buying_list.columns[4:7]
    return Table(BUYING_LIST, columns, tuple(rows), note=note)


def _turning_point(plan: Returns) -> Iterator[str]:
    """The NPV is what the techniques save less what they cost, so either can be solved for."""
    if plan.investment and (npv := plan.npv or 0.0) > 0:
        times = 1 + npv / plan.investment
        yield (
            f"This list stops paying if its techniques cost over {amount(significant(times, 3))} "
            f"times as much, or save under {percent(1 / times, 2)} of what is forecast."
        )
