"""The search for the cheapest value of one maintenance setting, on common random numbers."""

import dataclasses
import math
from collections.abc import Callable, Iterable
from itertools import pairwise

from ....engines.statistics import ROUNDING, Estimate, beats, excess
from ....model import paths
from ....model.approaches import APPROACHES, ApproachKey
from ....model.distributions import Floats
from ....model.errors import InputError, TooSlow
from ....model.progress import Progress
from ....model.project import Project
from ....model.solution import MAX_SEED
from ...pacing import step
from ..care import GROUPED_WORK, best_lru_care
from ..sampling import case_of, expected_actions, sample_costs, with_solution
from .plans import CarePlan, lru_plan
from .ranges import SETTING_OF, SearchRange, coincident_range, setting_range

MOST_SEARCH_SAMPLES = 100_000  # every value's samples are kept, for paired differences
MOST_FRESH_SAMPLES = 1_000_000
_HOPELESS = 0.5  # a rise above the best so far, as a share of the cost that is at stake
_MORE_ACTIONS = 16  # times those of running to failure
_QUICK_RUN = 2e7  # actions in all samples together: a second or two
_STEPS = 60  # about how many runs a search takes, for the progress bar


def for_search(project: Project) -> Project:
    solution = project.solution
    if solution.monte_carlo and solution.samples < 2:
        message = "One sample cannot tell a difference from noise. Use 2 or more, better 1,000."
        raise InputError(message, ("solution", "samples"))
    return with_solution(project, samples=min(solution.samples, MOST_SEARCH_SAMPLES))


def for_scouting(project: Project) -> Project:
    """With a twentieth of the search's samples, to find roughly where the optima are."""
    samples = for_search(project).solution.samples
    return with_solution(project, samples=min(samples, max(samples // 20, 500)))


def for_polishing(project: Project) -> Project:
    """With a quarter of them, to close in on what scouting has found."""
    samples = for_search(project).solution.samples
    return with_solution(project, samples=min(samples, max(samples // 4, 2500)))


def for_rough_search(project: Project) -> Project:
    """Few samples, and other ones than the project's own, which can then judge what is found."""
    samples = project.solution.samples
    few = min(max(samples // 5, min(samples, 250), 2), 2000)
    return dataclasses.replace(with_solution(on_search_seed(project), samples=few), options=())


def on_search_seed(project: Project) -> Project:
    """With other random numbers: those of a search flatter the value that it picks."""
    return with_solution(project, seed=(project.solution.seed + 1) % (MAX_SEED + 1))


def fresh(project: Project) -> Project:
    """The project's own samples, which no search has seen and every other study uses."""
    return with_solution(project, samples=min(project.solution.samples, MOST_FRESH_SAMPLES))


def affected(project: Project, name: str) -> Project:
    """What one LRU's setting can change: without a coincident time, only its own sockets."""
    return project if project.main_system.coincident_time else project.choose([name])


def most_actions(like: Project) -> float:
    """The most that a system's life may have in a run that a study makes beside this one."""
    case = case_of(like)
    quick = _QUICK_RUN / max(case.samples, 2000) / (GROUPED_WORK if case.grouped else 1)
    return max(_MORE_ACTIONS * expected_actions(like), quick)


def costs_if_quick(project: Project, progress: Progress, most: float = math.inf) -> Floats | None:
    """None for inputs that cannot run, or that need more than `most` actions a life."""
    try:
        return sample_costs(project, progress) if expected_actions(project) <= most else None
    except InputError:
        return None


class CostCurve:
    """The cost at each value tried. `reference` is the plan of doing nothing."""

    def __init__(
        self,
        project: Project,
        plan: Callable[[float], CarePlan],
        reference: CarePlan,
        where: SearchRange,
        progress: Progress,
        caption: str,
    ) -> None:
        self.project, self.plan, self.range = for_search(project), plan, where
        self._idle, self._progress, self._caption = reference, progress, caption
        self.costs: dict[float, Floats] = {}
        self.means: dict[float, float] = {}
        self.skipped: dict[float, InputError] = {}
        idle = reference.applied(self.project)
        self.reference = sample_costs(idle, step(progress, 0, _STEPS, caption))
        self._most_actions = most_actions(idle)

    def search(self, also: float, stake: float = math.inf, likely: float | None = None) -> None:
        """Scan, and close in on the lowest dips. `also` is tried if it is in the range.

        `stake` is the cost of the sockets whose setting this is, if there are others. `likely`
        is tried wherever it is.
        """

        def hopeless(value: float) -> bool:
            least = self.means[self.best]
            return self.means[value] > least + _HOPELESS * min(least, stake)

        self._walk(self.range.core, hopeless, 2)
        if self.range.core[-1] in self.costs:
            # Among other sockets, more frequent service can pay again further on.
            chances = 2 if len(self.project.lrus) == 1 else 4
            self._walk(self.range.further, self._no_gain, chances)
        if likely is not None:
            self._try(likely)
        if not self.costs:
            reason = next(iter(self.skipped.values()))
            raise InputError(f"No value in the search range can be run. {reason}")
        if min(self.costs) <= also <= max(self.costs):
            self._try(also)
        for near in self._dips()[:2]:
            for value in self.range.teeth(near, 2):
                if min(self.costs) < value < max(self.costs):
                    self._try(value)
        # Sockets that join each other fall in and out of step, which makes many narrow dips.
        for _ in range(16 if len(self.project.lrus) > 1 else 6):
            if (middle := self._most_promising()) is not None:
                self._try(middle)
        rounds = 5 if self.project.solution.monte_carlo else 12
        for turn in range(rounds):
            self._close_in(self._dips()[:3] if turn < 1 else [self.best])

    def polished(self, project: Project, progress: Progress) -> "CostCurve":
        """A short search on `project`, about what this one found."""
        close = [x for x, gap in self.excesses().items() if gap.mean <= gap.margin]
        values = {*close[:: math.ceil(len(close) / 4)], close[-1], self.best}
        values |= {*self.neighbours(close[0])[:1], *self.neighbours(close[-1])[-1:]}
        again = CostCurve(project, self.plan, self._idle, self.range, progress, self._caption)
        for value in sorted(values):
            again._try(value)
        if not again.costs:
            return self
        for _ in range(2):
            again._close_in([again.best])
        return again

    def sharpen(self) -> None:
        """Find the ends of the range within noise more exactly."""
        if (tooth := self.tooth()) and min(self.costs) < tooth:
            self._try(self.range.rounded(tooth - self.range.resolution))
        for _ in range(3):
            low, high = self.within_noise()
            for end in (low, high):
                for other in self.neighbours(end):
                    if not low <= other <= high:
                        self._try(self.range.rounded((end + other) / 2))

    @property
    def best(self) -> float:
        """The cheapest value. Of a level stretch it is the middle, which forgives most."""
        values = sorted(self.means)
        least = min(self.means.values())
        level = [self.means[x] <= least + ROUNDING * abs(least) for x in values]
        first = last = level.index(True)
        while last + 1 < len(values) and level[last + 1]:
            last += 1
        middle = (values[first] + values[last]) / 2
        return min(values[first : last + 1], key=lambda x: abs(x - middle))

    @property
    def pays(self) -> bool:
        """Whether the best value beats doing nothing by more than the noise."""
        return beats(self.costs[self.best], self.reference)

    def tooth(self) -> float | None:
        """An interval just short of the best at which one more action fits in the horizon."""
        horizon, best = self.range.horizon, self.best
        if self.range.life is not None or not 0 < best < horizon:
            return None
        tooth = horizon / math.ceil(horizon / best)
        return tooth if tooth > 0.99 * best else None

    def excesses(self) -> dict[float, Estimate]:
        """Each value's cost above the best one's, least value first."""
        best = self.costs[self.best]
        return {value: excess(self.costs[value], best) for value in sorted(self.costs)}

    def within_noise(self) -> tuple[float, float]:
        """The stretch about the best whose costs cannot be told from it."""
        gaps, best = self.excesses(), self.best
        close = {x for x, gap in gaps.items() if gap.mean <= gap.margin}
        # A near neighbour shares so many events with the best that even a trifle can be told
        # apart. Only a rise beyond the noise of the others ends the stretch.
        ridge = max(gaps[x].margin for x in close)
        ends = []
        for outward in ([x for x in gaps if x <= best][::-1], [x for x in gaps if x >= best]):
            end = best
            for value in outward:
                if gaps[value].mean > ridge:
                    break
                end = value if value in close else end
            ends.append(end)
        return ends[0], ends[1]

    def _most_promising(self) -> float | None:
        """The middle of the gap that could hide the lowest cost, at the slopes seen about it."""
        gaps = list(pairwise(sorted(self.means)))
        slopes = [abs(self.means[b] - self.means[a]) / (b - a) for a, b in gaps]
        floors = {}
        for index, (a, b) in enumerate(gaps):
            middle = self.range.rounded((a + b) / 2)
            if middle not in self.costs and middle not in self.skipped:
                steepest = 1.5 * max(slopes[max(index - 2, 0) : index + 3])
                floors[middle] = (self.means[a] + self.means[b] - steepest * (b - a)) / 2
        lowest = min(floors, key=floors.__getitem__, default=None)
        return lowest if lowest is not None and floors[lowest] < self.means[self.best] else None

    def _close_in(self, values: list[float]) -> None:
        for value in values:
            for other in self.neighbours(value):
                self._try(self.range.rounded((value + other) / 2))

    def _no_gain(self, value: float) -> bool:
        others = min(mean for x, mean in self.means.items() if x != value)
        return self.means[value] >= others - ROUNDING * abs(others)

    def _walk(self, values: Iterable[float], bad: Callable[[float], bool], chances: int) -> None:
        misses = 0
        for value in values:
            if self._try(value):
                misses = misses + 1 if bad(value) else 0
            elif self.costs:  # until one runs, a value that is refused says nothing of the next
                misses += chances if isinstance(self.skipped[value], TooSlow) else 1
            if misses >= chances:
                return

    def _dips(self) -> list[float]:
        dips = [
            x for x in self.means if all(self.means[x] <= self.means[y] for y in self.neighbours(x))
        ]
        return sorted(dips, key=lambda x: (self.means[x], x))

    def neighbours(self, value: float, or_skipped: bool = False) -> list[float]:
        """The values that were run on either side of this one."""
        values = sorted({*self.costs, *(self.skipped if or_skipped else ())})
        place = values.index(value)
        return [x for x in values[max(place - 1, 0) : place + 2] if x != value]

    def _try(self, value: float) -> bool:
        if value not in self.costs and value not in self.skipped:
            self._progress.check()
            done = 1 + len(self.costs)
            part = step(self._progress, done, max(_STEPS, done + 5), self._caption)
            try:
                project = self.plan(value).applied(self.project)
                if expected_actions(project) > self._most_actions:
                    raise TooSlow
                self.costs[value] = sample_costs(project, part)
                self.means[value] = float(self.costs[value].mean())
            except InputError as error:
                self.skipped[value] = error
        return value in self.costs


def setting_curve(
    project: Project,
    name: str,
    approach: ApproachKey,
    progress: Progress,
    low: float | None = None,
    high: float | None = None,
) -> CostCurve:
    """The searched curve of one LRU's setting under this approach."""
    project = lru_plan(name, approach).applied(affected(project, name))
    lru = next(each for each in project.lrus if each.name == name)
    label = paths.spec_at(lru, (SETTING_OF[approach],)).label
    curve = CostCurve(
        project,
        lambda value: lru_plan(name, approach, value),
        lru_plan(name, "unscheduled"),
        setting_range(project, lru, low, high),
        progress,
        f"{name}: {label}",
    )
    stake = math.inf
    if len(project.lrus) > 1:
        alone = lru_plan(name, "unscheduled").applied(for_scouting(project).choose([name]))
        stake = float(sample_costs(alone, progress.part(0, 0)).mean())
    likely = None
    if not APPROACHES[approach].is_phm and low is None and high is None:
        best = best_lru_care(project, [name], progress.part(0, 0), only=approach)
        likely = best.cares[name].setting
    curve.search(getattr(lru, SETTING_OF[approach]), stake, likely)
    return curve


def coincident_curve(
    project: Project, progress: Progress, low: float | None, high: float | None
) -> CostCurve:
    curve = CostCurve(
        project,
        lambda value: CarePlan(coincident_time=value),
        CarePlan(coincident_time=0.0),
        coincident_range(project, low, high),
        progress,
        "Coincident Time",
    )
    curve.search(project.main_system.coincident_time)
    return curve
