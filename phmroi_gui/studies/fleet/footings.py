"""The comparison again on fairer terms: the best stocks, enough crews, and equal hours of work."""

import math
from dataclasses import replace

from ...engines.fleet.run import Totals
from ...model import paths
from ...model.distributions import Distribution, mean_of
from ...model.findings import advised
from ...model.fleet import BASELINE, MONITORED, Fleet
from ...model.progress import Progress
from .care import care_with_ample_stock, with_cares
from .contest import FleetContest
from .figures import ACHIEVED, COSTS, Runs, cost_of
from .matchups import Challenge, Matchup, Matchups
from .paired import first_of, undated
from .pipeline import Pipeline, one_for_one, stocked
from .rivals import at_ages

EQUAL_HOURS = "equal-hours"
_UNEQUAL_HOURS = 0.02


def on_fairer_footings(
    contest: FleetContest, matchups: Matchups, progress: Progress, vary_stock: bool
) -> tuple[Matchup, ...]:
    """Those that could matter. Each is a change to the matchups' `measure`."""
    footings = []
    if vary_stock:
        footings.append(_best_stocks_of_all(contest, matchups, progress))
    footings += _enough_crews(contest, matchups.measure), _equal_hours(contest, matchups.measure)
    return tuple(filter(None, footings))


def _is_much(cost: float, matchup: Matchup) -> bool:
    """Whether being rid of this cost could change the matchup's answer."""
    return cost > min(matchup.material_amount, abs(matchup.saving.mean))


def _cost_of_waiting(matchup: Matchup, state: str) -> float:
    """In the case that waits more. Each hour counts as if at the dearest time, so it errs high."""
    hours = max(float(totals[state].mean()) for totals in matchup.runs.values())
    fleet = matchup.fleets[BASELINE]
    return fleet.costs.downtime_rate * hours * fleet.economics.most_worth(fleet.years)


def _best_stocks(contest: FleetContest, best: Matchup) -> Matchup | None:
    """Each case with the stock that costs least, downtime included."""
    if not contest.fleet.costs.downtime_rate:  # no stock at all would then seem best
        return None
    stock = max(float(totals["stock_cost"].mean()) for totals in best.runs.values())
    if not _is_much(stock + _cost_of_waiting(best, "no_spare"), best):
        return None
    fleets = {}
    for case, totals in best.runs.items():
        pipeline = Pipeline(best.fleets[case], case, totals)
        levels = pipeline.economic_levels(ACHIEVED.figure(totals).value or 1)
        fleets[case] = stocked(best.fleets[case], case, one_for_one(levels))
    remedy = advised("", "Find each case's stock with Cheapest Stock, and apply it.")
    challenge = Challenge("best-stock", "each case at its own best stock", remedy)
    if (restocked := contest.tried(challenge, fleets, best)) is None:
        return None
    count = min(restocked.samples, best.samples)
    before, after = first_of(best.runs, count), first_of(restocked.runs, count)
    cheaper = {x: fleets[x] for x in fleets if cost_of(after[x]).sum() < cost_of(before[x]).sum()}
    return restocked if cheaper == fleets else contest.tried(challenge, cheaper, best)


def _best_stocks_of_all(
    contest: FleetContest, matchups: Matchups, progress: Progress
) -> Matchup | None:
    """The best ages depend on the stock, so those for an ample one get a chance too."""
    restocked = _best_stocks(contest, matchups.measure)
    if restocked is None:
        return None
    care = care_with_ample_stock(contest.fleet, progress)
    fleet = with_cares(contest.fleet, care.cares)
    if fleet == matchups.measure.fleets[BASELINE]:
        return restocked
    aged = contest.tried(at_ages(care.intervals), {BASELINE: fleet}, matchups.measure)
    if aged is None or (other := _best_stocks(contest, aged)) is None:
        return restocked
    is_telling = matchups.measure.challenge.ages or other.changes_the_answer(restocked)
    if other.saving.mean > restocked.saving.mean or not is_telling:
        return restocked
    label = f"{restocked.challenge.label}, and the baseline {aged.challenge.label}"
    return replace(other, challenge=replace(restocked.challenge, label=label))


def _enough_crews(contest: FleetContest, best: Matchup) -> Matchup | None:
    if not _is_much(_cost_of_waiting(best, "no_crew"), best):
        return None
    work = replace(contest.fleet.maintenance, crews=math.inf)
    fleets = {case: replace(x, maintenance=work) for case, x in best.fleets.items()}
    remedy = "Crews are paid here only for the hours that they work: weigh what more would cost."
    challenge = Challenge("enough-crews", "enough crews in both cases", remedy)
    return contest.tried(challenge, fleets, best)


def _slowed(fleet: Fleet, totals: Totals, times: float) -> Fleet:
    """With enough more idle time for its sorties to come this many times as far apart."""
    apart = fleet.aircraft * fleet.horizon / max(float(totals["sorties"].mean()), 1.0)
    idle = fleet.sortie.standby
    wanted = mean_of(idle) + apart * (times - 1)
    if isinstance(idle, Distribution) and mean_of(idle) > 0:
        return paths.replace(fleet, {("sortie", "standby"): idle.scaled(wanted / mean_of(idle))})
    return paths.replace(fleet, {("sortie", "standby"): wanted})


def _equal_hours(contest: FleetContest, best: Matchup) -> Matchup | None:
    """The case that works more hours is held to the other's."""
    ratio, words = _hours_ratio(best.runs), contest.fleet.words
    if ratio is None or abs(ratio - 1) <= _UNEQUAL_HOURS:
        return None
    busier = MONITORED if ratio > 1 else BASELINE
    slowed = _slowed(best.fleets[busier], best.runs[busier], max(ratio, 1 / ratio))
    how = "more, and is charged for" if ratio > 1 else "less, and is spared"
    remedy = words.fill(
        f"The monitored fleet {{operates}} {abs(ratio - 1):.0%} {how} the wear of those hours. "
        "Compare the cost per {operating} hour too."
    )
    challenge = Challenge(EQUAL_HOURS, f"equal {words.operating} hours", remedy)
    return contest.tried(challenge, {busier: slowed}, best, _at_equal_hours)


def _hours_ratio(runs: Runs) -> float | None:
    """The monitored fleet's hours of work over the baseline's; None if either does none."""
    before, after = (float(runs[case]["flight"].mean()) for case in (BASELINE, MONITORED))
    return after / before if before and after else None


def _at_equal_hours(runs: Runs) -> Runs:
    """The runs with the monitored fleet's running costs scaled to the baseline's hours of work."""
    monitored, scale = runs[MONITORED], 1 / (_hours_ratio(runs) or 1.0)
    fixed = {
        "cost_phm": monitored["fixed_phm"],
        "cost_parts": monitored["present_first_stock"].clip(max=monitored["cost_parts"]),
        "cost_holding": monitored["cost_holding"],
    }
    scaled = {
        name: fixed.get(name, 0.0) + (monitored[name] - fixed.get(name, 0.0)) * scale
        for name in COSTS
    }
    return {BASELINE: runs[BASELINE], MONITORED: undated(monitored) | scaled}
