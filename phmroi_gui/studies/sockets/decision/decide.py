"""The Decide job and its result."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ....model.errors import InputError
from ....model.option_edits import about_option
from ....model.options import Option
from ....model.progress import Progress
from ....model.project import Project
from ....model.results import Figure, Result
from ....model.units import MONEY, PERCENT
from ....model.wording import money_decimals
from ...business_case.case import Comparison
from ...catalog import SECTIONS
from ...fit.doubt import outdated_fits
from ...pacing import step
from ...sensitivity.draws import has_doubts
from ...until_sure import until_sure
from ..figures import fleet_size, per
from ..runs import most_samples
from . import wording
from .appraisal import Appraisal
from .contenders import contenders
from .exhibits import Exhibits
from .focus import chances_of_being_best
from .weighing import Outcome, Standings


@dataclass(frozen=True, eq=False, kw_only=True)
class Decision(Result):
    standings: Standings
    appraisals: tuple[Appraisal, ...]  # cheapest first
    comparison: Comparison


def weigh(project: Project, progress: Progress) -> Standings:
    SECTIONS["main"].require_present(project)
    found, outcomes = contenders(project, progress.part(0, 0.4)), []
    for index, each in enumerate(found):
        with about_option(project, Option(name=each.name)):
            part = step(progress.part(0.4, 1), index, len(found), each.name)
            outcomes.append(Outcome.of(each, part))
    return Standings.of(outcomes)


def decide(project: Project, progress: Progress) -> Decision:
    """Rank the options, and say which to take. A stop raises Cancelled."""
    analysis = SECTIONS["main"].analysis
    share = 0.3 if has_doubts(analysis, project) else 1.0
    standings, problems = weigh(project, progress.part(0, share)), []
    today = standings.today
    in_order = sorted(standings.ranked, key=lambda x: (x is not today, x.contender.added))
    try:
        found = [each.contender for each in in_order]
        doubts = chances_of_being_best(analysis, project, found, progress.part(share, 1))
    except InputError as error:
        doubts = None
        problems.append(f"The doubts are left out. {error.message}")
    chances, draws = doubts or ({}, 0)
    ranked = tuple(Appraisal.of(each, today, chances.get(each.name)) for each in standings.ranked)
    exhibits = Exhibits(ranked, standings)
    chosen, record = exhibits.chosen, exhibits.chosen.record()
    return Decision(
        title="Decision",
        verdict=wording.verdict(standings, chosen),
        figures=tuple(_figures(chosen, today)),
        charts=exhibits.charts(),
        tables=exhibits.tables(),
        warnings=(*wording.warnings(standings), *outdated_fits(project.lrus), *problems),
        notes=tuple(wording.notes(standings, draws)),
        data={
            "recommended": chosen.name,
            "today": today.name,
            "conclusive": standings.conclusive,
            "within_noise": [each.name for each in standings.tied],
            "options": [each.record() for each in ranked],
            **{key: record[key] for key in ("npv_interval", "fleet_npv", "irr", "cash_flow")},
            "samples": today.tally.samples,
            "seed": project.solution.seed,
        },
        standings=standings,
        appraisals=ranked,
        comparison=exhibits.comparison,
    )


def decide_until_sure(project: Project, progress: Progress) -> Result:
    if not project.solution.monte_carlo:
        return decide(project, progress)
    found = contenders(project, progress.part(0, 0))
    most = min(most_samples(each.project) for each in found) // len(found)
    return until_sure(
        decide, project, progress, samples=("solution", "samples"), most=most, key="npv"
    )


def _figures(chosen: Appraisal, today: Outcome) -> Iterator[Figure]:
    """Of the recommended option. If that is today's, its cost is all that there is to show."""
    case, npv, changes = today.case, chosen.npv, chosen.outcome is not today
    unit, places, fleet = MONEY.per(per(case)), money_decimals(today.cost), fleet_size(case)
    if fleet:
        size, words = fleet
        ends = chosen.npv_interval and (npv.interval[0] * size, npv.interval[1] * size)
        places_in_all = money_decimals(today.cost * size)
        yield Figure(
            "fleet_npv", f"NPV, {words}", npv.mean * size, MONEY, ends, places_in_all, changes
        )
        yield Figure(
            "fleet_outlay",
            f"Outlay, {words}",
            chosen.outlay * size,
            MONEY,
            None,
            places_in_all,
            chosen.outlay > 0,
        )
    yield Figure("npv", "NPV", npv.mean, unit, chosen.npv_interval, places, changes and not fleet)
    yield Figure(
        "outlay", "Outlay", chosen.outlay, unit, None, places, chosen.outlay > 0 and not fleet
    )
    irr = None if chosen.irr is None else 100 * chosen.irr
    yield Figure("irr_percent", "IRR", irr, PERCENT, None, 0, irr is not None and chosen.outlay > 0)
    yield Figure(
        "payback_year", "Payback Year", chosen.payback_year, "", None, 0, bool(chosen.payback_year)
    )
    yield Figure("roi", "ROI", chosen.roi, "", None, 2, chosen.roi is not None)
    cost = chosen.outcome.figures["mean_life_cycle_cost"]
    yield replace(cost, headline=not changes)
