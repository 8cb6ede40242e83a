"""Running a changed fleet beside the one entered, on no more replications than it takes."""

import math
from collections.abc import Callable
from dataclasses import replace

from ...engines.costs import Costs
from ...engines.fleet.costs import BOOK
from ...engines.fleet.run import Totals, work_of
from ...engines.statistics import Estimate
from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.fleet import BASELINE, MONITORED, Fleet, FleetCase
from ...model.progress import Progress
from ..pacing import step
from .courses import costs_of_run, entered_courses, for_all_replications
from .figures import INVESTMENT, Runs, cost_of, total
from .matchups import Challenge, Fleets, Matchup
from .paired import first_of, paired_figures, savings_of
from .runs import quick_samples, run

CAPTION = "Trying the rivals"
_QUICK_WORK = 1e7  # parts looked at: a run of some hundredths of a second
_CHEAP_WORK = 1e8  # a run of no more than this is always made whole
_USUAL_RUNS = 4
_AS_ENTERED = Challenge("baseline", "the time-based case as entered", "")


class FleetContest:
    """The two cases as entered, and every run that has been made to challenge them."""

    def __init__(self, fleet: Fleet, runs: Runs, progress: Progress) -> None:
        self.fleet, self._runs, self._progress = fleet, runs, progress
        self._steps = 0
        self._known = {(fleet, case, fleet.samples): totals for case, totals in runs.items()}
        self._dated = BOOK in runs[BASELINE]
        low, high = paired_figures(fleet, runs).saving.interval or (0.0, 0.0)
        self._margin = (high - low) / 2
        self.today, self.monitoring = entered_courses(fleet, runs)
        entered = self._matchup(_AS_ENTERED, dict.fromkeys(runs, fleet), runs)
        self.entered = replace(entered, course=self.today)

    def tried(
        self,
        challenge: Challenge,
        fleets: Fleets,
        start: Matchup,
        adjust: Callable[[Runs], Runs] = dict,
        in_full: bool = False,
    ) -> Matchup | None:
        """`start` with these cases changed. None if a run is refused as endless.

        It takes a first look, and all the replications only if that leaves the answer open.
        """
        fleets = {**start.fleets, **fleets}
        first = quick_samples(self.fleet, _QUICK_WORK)
        if in_full or work_of(self.fleet) * self.fleet.samples <= _CHEAP_WORK:
            first = self.fleet.samples
        for samples in dict.fromkeys((first, self.fleet.samples)):
            try:
                runs = {case: self._run(each, case, samples) for case, each in fleets.items()}
            except InputError:
                return None
            matchup = self._matchup(challenge, fleets, adjust(runs))
            if matchup.is_beyond_noise and matchup.change.margin < matchup.material_amount:
                break
        return matchup

    def costs(self, matchup: Matchup, case: FleetCase) -> Costs:
        """Of one of its cases, for all the replications."""
        costs = costs_of_run(matchup.fleets[case], case, matchup.runs[case])
        if matchup.samples == self.fleet.samples:
            return costs
        if self._dated:  # a dated book is of a whole run, so that takes a run of its own
            same = self._simulated(self.fleet, BASELINE, matchup.samples)
        else:
            same = self._run(self.fleet, BASELINE, matchup.samples)
        todays = costs_of_run(self.fleet, BASELINE, same)
        return for_all_replications(costs, todays, self.today.known_costs)

    def _matchup(self, challenge: Challenge, fleets: Fleets, runs: Runs) -> Matchup:
        """Figures for all the replications: those entered, plus the change on the ones run."""
        count = len(runs[BASELINE]["flight"])
        same = first_of(self._runs, count)

        def moved(of: Callable[[Runs], Floats]) -> float:
            return float(of(self._runs).mean() + (of(runs) - of(same)).mean())

        change = Estimate.of(savings_of(runs) - savings_of(same))
        margin = math.hypot(self._margin, change.margin)
        if count == self.fleet.samples:
            unseen = self._margin - Estimate.of(savings_of(same)).margin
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

    def _run(self, fleet: Fleet, case: FleetCase, samples: int) -> Totals:
        whole = self._known.get((fleet, case, self.fleet.samples))
        if whole is not None and samples < self.fleet.samples:
            return first_of({case: whole}, samples)[case]
        return self._simulated(fleet, case, samples)

    def _simulated(self, fleet: Fleet, case: FleetCase, samples: int) -> Totals:
        if (fleet, case, samples) not in self._known:
            part = step(self._progress, self._steps, max(self._steps + 2, _USUAL_RUNS), CAPTION)
            self._steps += 1
            runs = run(replace(fleet, samples=samples), [case], part, self._dated)
            self._known[fleet, case, samples] = runs[case]
        return self._known[fleet, case, samples]
