"""Would monitoring still pay against something better than the baseline, or on fairer terms?

A rival is the baseline done better, with no monitoring. A mix monitors some parts, and gives the
others the best rival's care. A fair footing changes both cases alike.
"""

import dataclasses
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from ...engines.best_care import BestCare
from ...engines.costs import Costs
from ...engines.fleet.costs import BOOK
from ...engines.fleet.run import Totals, work_of
from ...engines.statistics import Estimate, is_conclusive
from ...model import paths
from ...model.care import RUN_TO_FAILURE
from ...model.distributions import Distribution, Floats, mean_of
from ...model.errors import InputError, quoted
from ...model.findings import Finding
from ...model.fleet import BASELINE, MONITORED, Fleet
from ...model.progress import Progress
from ...model.wording import amount, capitalised, joined, listed
from ..appraisal.course import Course
from ..appraisal.ranking import Ranking
from ..pacing import step
from .care import best_fleet_care, care_with_ample_stock, monitoring_only, with_cares
from .courses import costs_of_run, entered_course, for_all_replications
from .figures import ACHIEVED, INVESTMENT, total
from .pipeline import Pipeline, one_for_one, policy_of, stocked
from .returns import Return, Runs, at_equal_hours, cost_of, first_of, hours_ratio, savings_of
from .runs import run

MATERIAL = 0.1  # a share of the saving or the investment, whichever is larger
_QUICK_WORK = 1e7  # parts looked at: a run of some hundredths of a second
_CHEAP_WORK = 1e8  # a run of no more than this is always made whole
_LEAST_SAMPLES = 5
_USUAL_RUNS = 4
_UNEQUAL_HOURS = 0.02
_CAPTION = "Trying the rivals"
SAME_STOCK, EQUAL_HOURS = "same-stock", "equal-hours"
_NAMES = {"run-to-failure": "Running to failure", "replacement-age": "Replacement at fixed ages"}
Fleets = Mapping[str, Fleet]  # what each case is run with


def quick_samples(fleet: Fleet, work: float) -> int:
    """How many replications a first look takes."""
    return min(fleet.samples, max(_LEAST_SAMPLES, int(work / work_of(fleet))))


@dataclass(frozen=True)
class Challenge:
    """Another comparison than the one entered. `label` follows "against" or "with"."""

    key: str
    label: str
    remedy: str
    ages: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Matchup:
    """Monitoring against one way of doing without it."""

    challenge: Challenge
    fleets: Fleets
    runs: Runs
    saving: Estimate  # of monitoring
    change: Estimate  # in that saving, from the comparison as entered
    investment: float
    baseline_cost: float
    course: Course | None = None  # the way without monitoring, or the mix; a footing has none

    @property
    def roi(self) -> float | None:
        return self.saving.mean / self.investment if self.investment > 0 else None

    @property
    def conclusive(self) -> bool:
        return self.samples > 1 and is_conclusive(self.saving.interval)

    @property
    def samples(self) -> int:
        return len(self.runs[BASELINE]["flight"])

    @property
    def hourly_cost(self) -> float | None:
        """The baseline's cost for each hour of work."""
        hours = float(self.runs[BASELINE]["flight"].mean())
        return self.baseline_cost / hours if hours else None


@dataclass(frozen=True)
class Matchups:
    """Monitoring against the baseline and its rivals, and on fairer terms."""

    monitoring: Course
    entered: Matchup
    rivals: tuple[Matchup, ...]
    footings: tuple[Matchup, ...]  # each is a change to `measure`
    search_limits: tuple[Finding, ...] = ()
    mix: Matchup | None = None  # against the best rival, if it does much better than `monitoring`

    @property
    def without_monitoring(self) -> dict[Course, Matchup]:
        return {each.course: each for each in (self.entered, *self.rivals) if each.course}

    @cached_property
    def ranking(self) -> Ranking:
        today, *rivals = self.without_monitoring
        if self.mix and self.mix.course:
            rivals.append(self.mix.course)
        return Ranking([today, self.monitoring, *rivals])

    @cached_property
    def best(self) -> Matchup:
        """The way without monitoring that the appraisal would choose."""
        return self.without_monitoring[Ranking(list(self.without_monitoring)).chosen]

    @property
    def rival(self) -> Matchup | None:
        """The best rival, if it changes the answer."""
        return self.best if changes_the_answer(self.best, self.entered) else None

    @property
    def measure(self) -> Matchup:
        """What the verdict goes by."""
        return self.mix or self.rival or self.entered


def changes_the_answer(matchup: Matchup, before: Matchup) -> bool:
    """In kind, or by much, and beyond chance."""
    now, was = matchup.saving.mean, before.saving.mean
    if abs(now - was) <= max(matchup.change.margin, before.change.margin):
        return False
    return (now > 0) != (was > 0) or abs(now - was) > MATERIAL * _scale(before)


def _scale(matchup: Matchup) -> float:
    return max(abs(matchup.saving.mean), matchup.investment)


class _Contest:
    def __init__(self, fleet: Fleet, runs: Runs, found: Return, progress: Progress) -> None:
        self.fleet, self.runs, self.found, self._progress = fleet, runs, found, progress
        self._count = 0
        self._known = {(fleet, case): totals for case, totals in runs.items()}
        baseline = Challenge("baseline", "the time-based case as entered", "")
        self._dated = BOOK in runs[BASELINE]
        self.today = entered_course(fleet, BASELINE, runs[BASELINE])
        self.monitoring = entered_course(fleet, MONITORED, runs[MONITORED], found.rare_failure)
        entered = self.matchup(baseline, dict.fromkeys(runs, fleet), runs)
        self.entered = dataclasses.replace(entered, course=self.today)

    def rival(self, challenge: Challenge, fleet: Fleet) -> Matchup | None:
        """With its course, and monitoring's saving on that as the appraisal finds it."""
        if (matchup := self.tried(challenge, {BASELINE: fleet}, self.entered)) is None:
            return None
        costs = self._costs(matchup, BASELINE)
        name = _NAMES.get(challenge.key) or capitalised(challenge.label)
        course = Course(name, costs, remark=challenge.label if challenge.ages else "", added=True)
        saving = Ranking([self.today, self.monitoring, course]).saving(self.monitoring, course)
        return dataclasses.replace(matchup, course=course, saving=saving)

    def mix(self, best: Matchup) -> Matchup | None:
        """Monitoring on just the parts that gain by it against the best rival, if that pays."""
        before, after = (best.runs[x]["part_cost"].mean(axis=0) for x in (BASELINE, MONITORED))
        gaining = zip(self.fleet.parts, before > after, strict=True)
        names = [part.name for part, gains in gaining if gains and part.monitored]
        if not names or len(names) == len(self.fleet.parts) or best.course is None:
            return None
        fleet = monitoring_only(best.fleets[BASELINE], names)
        if fleet == monitoring_only(self.fleet, [x.name for x in self.fleet.parts if x.monitored]):
            return None
        ages = {x.name: x.replacement_age for x in fleet.parts if not x.monitored}
        ages = {name: age for name, age in ages.items() if math.isfinite(age)}
        remedy = "Untick Monitored for the other parts, and enter their Replacement Ages."
        challenge = Challenge("mix", f"monitoring only {listed(names)}", remedy, ages)
        matchup = self.tried(challenge, {MONITORED: fleet}, best)
        if matchup is None or matchup.saving.mean <= max(best.saving.mean, 0.0):
            return None
        if not changes_the_answer(matchup, best):
            return None
        course = Course(
            capitalised(challenge.label),
            self._costs(matchup, MONITORED),
            setting=f"replacing {ages_in_words(ages)}" if ages else "",
            added=True,
            unseen=self.monitoring.unseen,
        )
        saving = Ranking([self.today, course, best.course]).saving(course, best.course)
        return dataclasses.replace(matchup, course=course, saving=saving)

    def _costs(self, matchup: Matchup, case: str) -> Costs:
        """Of one of its cases, for all the replications."""
        fleet, totals = matchup.fleets[case], matchup.runs[case]
        costs = costs_of_run(fleet, case, totals)
        if matchup.samples == self.fleet.samples:
            return costs
        same = costs_of_run(self.fleet, BASELINE, self._todays_first(matchup.samples))
        return for_all_replications(costs, same, self.today.known_costs)

    def _todays_first(self, samples: int) -> Totals:
        """A dated book is of a whole run, so that takes a run of its own."""
        if not self._dated:
            return first_of(self.runs, samples)[BASELINE]
        shorter = dataclasses.replace(self.fleet, samples=samples)
        return run(shorter, [BASELINE], self._progress.part(0, 0), dated=True)[BASELINE]

    def matchup(self, challenge: Challenge, fleets: Fleets, runs: Runs) -> Matchup:
        """Figures for all the replications: those entered, plus the change on the ones run."""
        count = len(runs[BASELINE]["flight"])
        same = first_of(self.runs, count)

        def moved(of: Callable[[Runs], Floats]) -> float:
            return float(of(self.runs).mean() + (of(runs) - of(same)).mean())

        change = Estimate.of(savings_of(runs) - savings_of(same))
        low, high = self.found.saving.interval or (0.0, 0.0)
        margin = math.hypot((high - low) / 2, change.margin)
        if count == self.fleet.samples:
            unseen = (high - low) / 2 - Estimate.of(savings_of(same)).margin
            margin = Estimate.of(savings_of(runs)).margin + max(unseen, 0.0)
        return Matchup(
            challenge,
            fleets,
            runs,
            Estimate(moved(savings_of), margin),
            change,
            moved(lambda each: total(each[MONITORED], INVESTMENT)),
            moved(lambda each: cost_of(each[BASELINE])),
        )

    def tried(
        self,
        challenge: Challenge,
        fleets: Fleets,
        start: Matchup,
        adjust: Callable[[Runs], Runs] = dict,
    ) -> Matchup | None:
        """`start` with these cases changed. None if a run is refused as endless.

        It takes a first look, and all the replications only if that leaves the answer open.
        """
        fleets = {**start.fleets, **fleets}
        whole = work_of(self.fleet) * self.fleet.samples <= _CHEAP_WORK
        first = self.fleet.samples if whole else quick_samples(self.fleet, _QUICK_WORK)
        for samples in dict.fromkeys((first, self.fleet.samples)):
            try:
                runs = {case: self._run(each, case, samples) for case, each in fleets.items()}
            except InputError:
                return None
            found = self.matchup(challenge, fleets, adjust(runs))
            if found.conclusive and found.change.margin < MATERIAL * _scale(found):
                break
        return found

    def _run(self, fleet: Fleet, case: str, samples: int) -> Totals:
        known = self._known.get((fleet, case))
        if known is None or len(known["flight"]) < samples:
            shorter = dataclasses.replace(fleet, samples=samples)
            runs = run(shorter, [case], self._next_step(), self._dated)
            known = self._known[fleet, case] = runs[case]
        if len(known["flight"]) == samples:
            return known
        return first_of({case: known}, samples)[case]

    def _next_step(self) -> Progress:
        self._count += 1
        expected = max(self._count + 1, _USUAL_RUNS)
        return step(self._progress, self._count - 1, expected, _CAPTION)


def _is_much(cost: float, matchup: Matchup) -> bool:
    """Whether being rid of this cost could change the matchup's answer."""
    return cost > min(MATERIAL * _scale(matchup), abs(matchup.saving.mean))


def _cost_of_waiting(matchup: Matchup, state: str) -> float:
    """In the case that waits more. Each hour counts as if at the dearest time, so it errs high."""
    hours = max(float(totals[state].mean()) for totals in matchup.runs.values())
    fleet = matchup.fleets[BASELINE]
    return fleet.costs.downtime_rate * hours * fleet.economics.most_worth(fleet.years)


def ages_in_words(ages: Mapping[str, float]) -> str:
    said = [f"{quoted(name)} at {amount(age)} hours" for name, age in ages.items()]
    if len(said) > 3:
        return f"{len(said)} parts at their best ages"
    return joined(said)


def _at_ages(ages: Mapping[str, float]) -> Challenge:
    if not ages:
        remedy = "Set the Preventive Cycle and every Replacement Age to INF to compare with it."
        return Challenge("run-to-failure", "running every part to failure", remedy)
    remedy = "Enter each Replacement Age, with a Preventive Cycle of INF, to compare with it."
    return Challenge("replacement-age", f"replacing {ages_in_words(ages)}", remedy, ages)


def _rivals(fleet: Fleet, best: BestCare) -> Iterator[tuple[Challenge, Fleet]]:
    never = with_cares(fleet, dict.fromkeys(best.cares, RUN_TO_FAILURE))
    if never != fleet:
        yield _at_ages({}), never
    if (aged := with_cares(fleet, best.cares)) not in (fleet, never):
        yield _at_ages(best.intervals), aged
    own, theirs = policy_of(fleet, BASELINE), policy_of(fleet, MONITORED)
    if (larger := tuple(map(max, own, theirs))) != own:
        remedy = "Give both cases the same stock, or find each one's with Cheapest Stock."
        label = "time-based maintenance with the monitored case's stock"
        yield Challenge(SAME_STOCK, label, remedy), stocked(fleet, BASELINE, larger)


def _best_stocks(contest: _Contest, best: Matchup) -> Matchup | None:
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
    remedy = "Find each case's stock with Cheapest Stock, and apply it."
    challenge = Challenge("best-stock", "each case at its own best stock", remedy)
    if (found := contest.tried(challenge, fleets, best)) is None:
        return None
    count = min(found.samples, best.samples)
    before, after = first_of(best.runs, count), first_of(found.runs, count)
    cheaper = {x: fleets[x] for x in fleets if cost_of(after[x]).sum() < cost_of(before[x]).sum()}
    return found if cheaper == fleets else contest.tried(challenge, cheaper, best)


def _best_stocks_of_all(
    contest: _Contest, matchups: Matchups, progress: Progress
) -> Matchup | None:
    """The best ages depend on the stock, so those for an ample one get a chance too."""
    found = _best_stocks(contest, matchups.measure)
    if found is None:
        return None
    care = care_with_ample_stock(contest.fleet, progress)
    fleet = with_cares(contest.fleet, care.cares)
    if fleet == matchups.measure.fleets[BASELINE]:
        return found
    aged = contest.tried(_at_ages(care.intervals), {BASELINE: fleet}, matchups.measure)
    if aged is None or (other := _best_stocks(contest, aged)) is None:
        return found
    is_telling = matchups.measure.challenge.ages or changes_the_answer(other, found)
    if other.saving.mean > found.saving.mean or not is_telling:
        return found
    label = f"{found.challenge.label}, and the baseline {aged.challenge.label}"
    return dataclasses.replace(other, challenge=dataclasses.replace(found.challenge, label=label))


def _enough_crews(contest: _Contest, best: Matchup) -> Matchup | None:
    if not _is_much(_cost_of_waiting(best, "no_crew"), best):
        return None
    work = dataclasses.replace(contest.fleet.maintenance, crews=math.inf)
    fleets = {case: dataclasses.replace(x, maintenance=work) for case, x in best.fleets.items()}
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


def _equal_hours(contest: _Contest, best: Matchup) -> Matchup | None:
    """The case that works more hours is held to the other's."""
    ratio, words = hours_ratio(best.runs), contest.fleet.words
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
    return contest.tried(challenge, {busier: slowed}, best, at_equal_hours)


def face_rivals(
    fleet: Fleet, runs: Runs, found: Return, progress: Progress, vary_stock: bool = True
) -> Matchups:
    care = best_fleet_care(fleet, step(progress, 0, 2, _CAPTION))
    contest = _Contest(fleet, runs, found, progress.part(0.5, 1))
    tried = (
        contest.rival(challenge, rival)
        for challenge, rival in _rivals(fleet, care)
        if vary_stock or challenge.key != SAME_STOCK
    )
    matchups = Matchups(
        contest.monitoring, contest.entered, tuple(filter(None, tried)), (), care.findings
    )
    matchups = dataclasses.replace(matchups, mix=contest.mix(matchups.best))
    best = matchups.measure
    footings = (
        _best_stocks_of_all(contest, matchups, progress.part(1, 1)) if vary_stock else None,
        _enough_crews(contest, best),
        _equal_hours(contest, best),
    )
    return dataclasses.replace(matchups, footings=tuple(filter(None, footings)))
