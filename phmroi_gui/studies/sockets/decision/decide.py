"""The Decide job and its result."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ....model.progress import Progress
from ....model.project import Project
from ....model.results import Figure, Result
from ....model.units import MONEY
from ....model.wording import money_decimals
from ...appraisal.appraisal import Appraisal
from ...appraisal.course import Course
from ...appraisal.exhibits import quickness_figures
from ...appraisal.headline import headline
from ...appraisal.returns import Returns
from ...appraisal.risk import chance_figure, risk_data
from ...catalog import SECTIONS
from ...fit.doubt import outdated_fits
from ...sensitivity.draws import has_doubts
from ...until_sure import until_sure
from ..by_cause import Causes, technique_notes
from ..figures import fleet_size, per
from ..sampling import most_samples
from . import remarks
from .contenders import contenders
from .exhibits import DecisionExhibits, by_cause
from .option_runs import OptionRun, run_options
from .standings import UNTIL_SURE, Standings

_OWN_FIGURES = "mean_life_cycle_cost", "failures", "mean_availability_percent"


@dataclass(frozen=True, eq=False, kw_only=True)
class Decision(Result):
    """Decide's result, with the appraisal and the runs behind it."""

    appraisal: Appraisal
    runs: Mapping[Course, OptionRun]


def decide(project: Project, progress: Progress) -> Decision:
    """Rank the options, and say which to take. A stop raises Cancelled."""
    share = 0.3 if has_doubts(SECTIONS["main"].analysis, project) else 1.0
    runs = run_options(project, progress.part(0, share))
    entrants = {course: run.contender.project for course, run in runs.items()}
    standings = Standings.in_doubt(project, entrants, progress.part(share, 1))
    ranking, draws = standings.ranking, standings.draws
    today = runs[ranking.today]
    appraisal = standings.appraisal(today.case, remarks.about_the_options(ranking, runs))
    chances = {x.name: each for x, each in draws.chances_of_being_best.items()} if draws else {}
    exhibits = DecisionExhibits(appraisal, runs, chances)
    records = {x.course: _record(x, runs[x.course], chances.get(x.name)) for x in appraisal.ranked}
    chosen = records[ranking.chosen]
    return Decision(
        title="Decision",
        verdict=headline(appraisal, UNTIL_SURE),
        support=appraisal.told_as("support"),
        figures=tuple(_figures(appraisal.chosen, runs[ranking.chosen])),
        charts=exhibits.charts(),
        tables=exhibits.tables(),
        warnings=(*appraisal.told_as("warning"), *outdated_fits(project.lrus)),
        notes=(
            *by_cause(appraisal, runs).sentences(),
            *remarks.notes(appraisal, today),
            *dict.fromkeys(note for run in runs.values() for note in technique_notes(run.case)),
        ),
        data={
            "recommended": ranking.chosen.name,
            "today": ranking.today.name,
            "conclusive": appraisal.conclusive and today.tally.samples > 1,
            "noise_settled": not appraisal.more_samples_could_help,
            "within_noise": [each.name for each in ranking.tied],
            "options": list(records.values()),
            **{key: chosen[key] for key in ("npv_interval", "fleet_npv", "irr", "cash_flow")},
            **{key: chosen[key] for key in ("payback_month", "npv_range", "fleet_npv_range")},
            **risk_data(appraisal.chosen),
            "samples": today.tally.samples,
            "seed": project.solution.seed,
        },
        appraisal=appraisal,
        runs=runs,
    )


def decide_until_sure(project: Project, progress: Progress) -> Result:
    if not project.solution.monte_carlo:
        return decide(project, progress)
    entrants = contenders(project, progress.part(0, 0))
    most = min(most_samples(each.project) for each in entrants) // len(entrants)
    return until_sure(
        decide, project, progress, samples=("solution", "samples"), most=most, key="npv"
    )


def _record(option: Returns, run: OptionRun, chance_of_best: float | None) -> dict[str, Any]:
    """For JSON, where money is one system's but for `fleet_` keys and `outcome_range`."""
    for_one = replace(option, scale=1.0)
    years = zip(for_one.undiscounted, for_one.discounted, strict=True)
    return {
        "name": option.name,
        "added": option.course.added,
        "setting": option.course.setting or None,
        **{key: run.figures[key].value for key in _OWN_FIGURES},
        "investment": option.course.investment,
        "outlay": for_one.outlay,
        "npv": for_one.npv,
        "npv_interval": for_one.npv_interval,
        "npv_range": for_one.npv_range,
        "fleet_npv": option.npv if fleet_size(run.case) else None,
        "fleet_npv_range": option.npv_range if fleet_size(run.case) else None,
        "roi": option.roi,
        "irr": option.irr,
        "payback_year": option.payback_year,
        "payback_month": option.payback_month,
        "cash_flow": [
            {"year": year, "undiscounted": plain, "discounted": present}
            for year, (plain, present) in enumerate(years, 1)
        ],
        "cost_breakdown": run.breakdown,
        **Causes(run.case, run.tally.sums).data(),
        "chance_of_best": chance_of_best,
        **risk_data(option),
    }


def _figures(chosen: Returns, run: OptionRun) -> Iterator[Figure]:
    """Of the recommended option. If that is today's, its cost is all that there is to show."""
    changes, pays_first = chosen.course is not chosen.today, (chosen.outlay or 0.0) > 0
    if fleet := fleet_size(run.case):
        places, npv = money_decimals(chosen.today.cost * chosen.scale), f"NPV, {fleet[1]}"
        yield _npv_figure("fleet_npv", npv, chosen, MONEY, places, changes)
        outlay = f"Outlay, {fleet[1]}"
        yield Figure("fleet_outlay", outlay, chosen.outlay, MONEY, None, places, pays_first)
    one = replace(chosen, scale=1.0)
    unit, places = MONEY.per(per(run.case)), money_decimals(chosen.today.cost)
    yield _npv_figure("npv", "NPV", one, unit, places, changes and not fleet)
    yield Figure("outlay", "Outlay", one.outlay, unit, None, places, pays_first and not fleet)
    yield from filter(None, [chance_figure(chosen)])
    yield from quickness_figures(chosen)
    yield Figure("roi", "ROI", chosen.roi, "", None, 2, chosen.roi is not None)
    yield replace(run.figures["mean_life_cycle_cost"], headline=not changes)


def _npv_figure(
    key: str, label: str, option: Returns, unit: str, places: int, headline: bool
) -> Figure:
    """Beside it stands the range from the doubts if there is one, and else that from sampling."""
    interval = option.npv_interval
    ends = None if option.course is option.today else option.npv_range
    return Figure(key, label, option.npv, unit, interval, places, headline, doubt_range=ends)
