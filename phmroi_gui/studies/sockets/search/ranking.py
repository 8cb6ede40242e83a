"""Each LRU's approaches, at their optima, ranked by cost."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ....engines.statistics import Estimate, beats, excess
from ....model.approaches import APPROACHES
from ....model.distributions import Floats
from ....model.errors import InputError
from ....model.progress import Progress
from ....model.project import Project
from ....model.results import Figure
from ....model.sockets import Lru
from ....model.studies import Compare
from ...pacing import step
from ..figures import cost_figures, roi_figures
from ..sampling import case_of, tally_of, with_solution
from .curves import CostCurve, affected, costs_if_quick, for_polishing, for_scouting, setting_curve
from .plans import Plan, lru_plan
from .ranges import SETTING_OF

MOST_PASSES = 3


@dataclass(frozen=True)
class Choice:
    """An approach and its setting. A fixed interval without one has no interval that pays."""

    approach: str
    value: float | None = None
    problem: str = ""

    @property
    def name(self) -> str:
        return APPROACHES[self.approach].name

    @property
    def usable(self) -> bool:
        return not self.problem

    def plan(self, name: str) -> Plan:
        return lru_plan(name, self.approach, self.value)


@dataclass(frozen=True, eq=False)
class Entry:
    option: Choice
    costs: Floats
    figures: dict[str, Figure]

    def value(self, key: str) -> float | None:
        return self.figures[key].value if key in self.figures else None


@dataclass(frozen=True, eq=False)
class Ranking:
    """One LRU's approaches on fresh samples, cheapest first, and those that are no option."""

    name: str
    entries: list[Entry]
    others: list[Choice]
    whole_system: bool

    @property
    def winner(self) -> Entry:
        return self.entries[0]

    def gap(self, entry: Entry) -> Estimate:
        return excess(entry.costs, self.winner.costs)

    def tied(self) -> list[Entry]:
        return [each for each in self.entries[1:] if not beats(self.winner.costs, each.costs)]


def is_coupled(project: Project) -> bool:
    return bool(len(project.lrus) > 1 and project.system and project.system.coincident_time)


def settle(
    project: Project, setup: Compare, progress: Progress
) -> tuple[dict[str, list[Choice]], Project, bool]:
    """Each LRU's options; the project with the cheapest of each; and whether those held still.

    With a coincident time each LRU's best depends on the others', so they take turns: on few
    samples until no approach changes, and then once on more.
    """
    names, coupled = [lru.name for lru in project.lrus], is_coupled(project)
    curves: dict[str, dict[str, CostCurve]] = {name: {} for name in names}
    ranked = {lru.name: candidates(lru) for lru in project.lrus}
    scouting, ending = progress.part(0, 0.5 * coupled), progress.part(0.5 * coupled, 1)
    steady = not coupled
    searched_in: dict[str, Project] = {}  # the others, as they were when each was last searched
    for turn in range(MOST_PASSES * coupled):
        before = [lru.approach for lru in project.lrus]
        for index, name in enumerate(names):
            part = step(scouting, turn * len(names) + index, MOST_PASSES * len(names))
            few = for_scouting(project)
            if not (setup.as_entered or _others_alike(searched_in.get(name), few, name)):
                curves[name] = _scouted(few, name, ranked[name], curves[name], part)
                searched_in[name] = few
            options = _options(project, name, ranked[name], curves[name])
            project = _cheapest(few, name, options, curves[name], part.part(1, 1)).applied(project)
        if steady := before == [lru.approach for lru in project.lrus]:
            break
    found: dict[str, list[Choice]] = {}
    for index, name in enumerate(names):
        part = step(ending, index, len(names))
        some = for_polishing(project) if coupled else project
        if setup.as_entered:
            final = {}
        elif coupled:
            final = _polished(some, curves[name], part)
        else:
            final = _scouted(some, name, ranked[name], {}, part)
        found[name] = _options(project, name, ranked[name], final)
        if coupled:
            project = _cheapest(some, name, found[name], final, part.part(1, 1)).applied(project)
    return found, project, steady


def _others_alike(then: Project | None, now: Project, name: str) -> bool:
    """Whether the other LRUs are maintained nearly as they were, so that a search still holds."""
    if then is None:
        return False
    for old, new in zip(then.lrus, now.lrus, strict=True):
        setting = SETTING_OF.get(new.approach)
        # A change of interval adds up from one action to the next; one of a distance does not.
        trifle = now.main_system.coincident_time / 20 if new.has_phm else 0.0
        moved = setting and not math.isclose(
            getattr(old, setting), getattr(new, setting), rel_tol=0.02, abs_tol=trifle
        )
        if old.name != name and (old.approach != new.approach or moved):
            return False
    return True


def can_inspect(lru: Lru) -> bool:
    return bool(lru.warning_time and (lru.inspection_interval or lru.inspection_cost))


def candidates(lru: Lru) -> list[str]:
    """The approaches whose inputs this LRU has, and its own."""
    forecast = lru.sustainment_distribution or lru.prognostic_distance or lru.safety_margin
    visits = lru.scheduled.visit_cost or lru.unscheduled.visit_cost
    given = {
        # A monitor that is described by its warning time has no forecast to rank.
        "precursor": forecast or not lru.warning_time,
        "lru-independent": forecast or not lru.warning_time,
        "condition": lru.warning_time,
        "inspection": can_inspect(lru),
        "block": lru.maintenance_interval and visits,
    }
    return [key for key in APPROACHES if given.get(key, True) or key == lru.approach]


def _scouted(
    project: Project,
    name: str,
    approaches: list[str],
    earlier: dict[str, CostCurve],
    progress: Progress,
) -> dict[str, CostCurve]:
    """A curve for each approach that has a setting.

    Only an interval falls in and out of step with the other LRUs, so only one that might win is
    searched afresh when they have changed.
    """
    found = {}
    timed = [each for each in approaches if each in SETTING_OF]
    for index, approach in enumerate(timed):
        part = step(progress, index, len(timed))
        curve = earlier.get(approach)
        if curve and (APPROACHES[approach].is_phm or _is_hopeless(curve, earlier.values())):
            found[approach] = curve.polished(project, part)
        else:
            found[approach] = setting_curve(project, name, approach, part)
    return found


def _polished(
    project: Project, scouted: dict[str, CostCurve], progress: Progress
) -> dict[str, CostCurve]:
    found = dict(scouted)
    for index, (approach, curve) in enumerate(scouted.items()):
        if not _is_hopeless(curve, scouted.values()):
            found[approach] = curve.polished(project, step(progress, index, len(scouted)))
    return found


def _is_hopeless(curve: CostCurve, others: Iterable[CostCurve]) -> bool:
    """Whether its best is so far above another's that no closer search could make it the winner."""
    leader = min(others, key=lambda each: each.means[each.best])
    gap = excess(curve.costs[curve.best], leader.costs[leader.best])
    return gap.mean > 5 * gap.margin


def _options(
    project: Project, name: str, approaches: list[str], curves: dict[str, CostCurve]
) -> list[Choice]:
    """At the curves' best values or, without curves, as entered."""
    lru, found = next(each for each in project.lrus if each.name == name), []
    for approach in approaches:
        if approach not in SETTING_OF:
            found.append(Choice(approach))
        elif (curve := curves.get(approach)) is None:
            found.append(Choice(approach, getattr(lru, SETTING_OF[approach])))
        elif APPROACHES[approach].is_phm or curve.pays:
            found.append(Choice(approach, curve.best))
        else:
            found.append(Choice(approach, problem="No interval beats running to failure."))
    return found


def _cheapest(
    project: Project,
    name: str,
    options: list[Choice],
    curves: dict[str, CostCurve],
    progress: Progress,
) -> Plan:
    run_already = {x.plan(x.best).applied(x.project): x.costs[x.best] for x in curves.values()}
    plans = [each.plan(name) for each in options if each.usable]
    costs = [
        run_already[trial] if trial in run_already else costs_if_quick(trial, progress, math.inf)
        for trial in (each.applied(project) for each in plans)
    ]
    known = [(float(x.mean()), index) for index, x in enumerate(costs) if x is not None]
    return plans[min(known)[1]] if known else Plan()


def rank(project: Project, name: str, options: list[Choice], progress: Progress) -> Ranking:
    scope = with_solution(affected(project, name), baseline="unscheduled")
    entries, others = [], [each for each in options if not each.usable]
    for index, option in enumerate(each for each in options if each.usable):
        trial, part = option.plan(name).applied(scope), step(progress, index, len(options))
        try:
            case = case_of(trial)
            # A system's ROI is not this LRU's, and without PHM nothing is invested.
            has_roi = len(scope.lrus) == 1 and case.has_phm
            tally = tally_of(case, part, baseline=has_roi, keep=case.samples)
        except InputError as error:
            if option.approach == "unscheduled":
                raise
            others.append(Choice(option.approach, option.value, error.message))
            continue
        figures = roi_figures(case, tally) if has_roi else cost_figures(case, tally.sums)
        entries.append(Entry(option, tally.subset("cost"), {each.key: each for each in figures}))
    entries.sort(key=lambda each: float(each.costs.mean()))
    return Ranking(name, entries, others, len(scope.lrus) > 1)
