"""The appraisal of the pairs, which the main result and the brief both tell."""

import math
from collections.abc import Iterator

from ...engines.costs import Category
from ...engines.repair_scenarios.cases import NO_FAILURE
from ...engines.repair_scenarios.choice import Choice, corrected
from ...engines.repair_scenarios.pairs import ROUNDING, Pair, unbeaten
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from .. import monitor_courses
from ..appraisal.appraisal import Appraisal
from ..appraisal.course import Course
from ..appraisal.ranking import Ranking
from ..checks.repair_scenarios import free_work
from ..monitor_findings import MonitorWorth, UnpricedRivals
from ..monitor_value import each_one, noun_of
from . import findings


def appraised(project: Project, choice: Choice) -> Appraisal:
    ranking = ranking_of(project, choice)
    own = (
        *_about_the_choice(project, choice, ranking),
        *about_the_costing(choice),
        *_unpriced_rivals(choice),
        *_about_the_running(choice, ranking),
    )
    whole = monitor_courses.whole_of(project, choice.inputs)
    return Appraisal(ranking, whole, monitor_courses.EXACT, own)


def ranking_of(project: Project, choice: Choice, every_pair: bool = True) -> Ranking:
    """Without `every_pair`, only today's and the best are costed, which is enough to choose."""
    others = sorted(choice.pairs, key=lambda each: each.cost) if every_pair else [choice.best]
    pairs = [choice.baseline, *(each for each in others if each is not choice.baseline)]
    courses = [_course(project, choice, each) for each in pairs]
    best = next(x for x, pair in zip(courses, pairs, strict=True) if pair is choice.best)
    unpriced_choice, least_per_hour = None, choice.baseline.cost
    if best.costs is None and choice.best.cost < least_per_hour:
        unpriced_choice, least_per_hour = best, choice.best.cost
    if choice.fixed_age:
        route, rival = choice.fixed_age
        courses.append(
            monitor_courses.fixed_age_course(choice.served, rival, courses[0], f"by {route.name}")
        )
        if rival.cost_per_hour < least_per_hour:
            unpriced_choice = None if choice.served else courses[-1]
    return Ranking(courses, unpriced_choice)


def _course(project: Project, choice: Choice, pair: Pair) -> Course:
    kinds = {number: (chance, pair.cases[number].cost) for number, chance in pair.chances.items()}
    failures = [kind for number, kind in kinds.items() if number not in NO_FAILURE]
    false_alarms = [kind for number, kind in kinds.items() if number in NO_FAILURE and kind[1]]
    course = _costed_course(project, choice, pair)
    return monitor_courses.with_events(course, choice.served, failures, false_alarms)


def _costed_course(project: Project, choice: Choice, pair: Pair) -> Course:
    per_hour = {Category(item, item): cost for item, cost in cost_items(project, pair).items()}
    monitor, served = pair.monitoring, choice.served
    if pair is choice.baseline:
        costs = monitor_courses.service_costs(served, per_hour)
        return Course(pair.name, costs, remark="the cheapest with no purchase")
    if monitor.catches_nothing and not monitor.is_priced:
        return Course(pair.name, monitor_courses.service_costs(served, per_hour))
    return monitor_courses.monitor_course(pair.name, served, per_hour, monitor, choice.payoff(pair))


def cost_items(project: Project, pair: Pair) -> dict[str, float]:
    """In words that suit any system."""
    names = {"Lost vehicle": f"Lost {noun_of(project)}", "Flight test": "Test after repair"}
    return {names.get(item, item): cost for item, cost in pair.cost_items().items()}


def worth_of(project: Project, choice: Choice, pair: Pair) -> MonitorWorth:
    return MonitorWorth(
        pair.name,
        choice.baseline.name,
        each_one(project, choice.inputs),
        pair.monitoring.is_priced,
        choice.saving(pair),
        choice.payoff(pair),
        choice.fixed_age_saving,
    )


def _about_the_choice(project: Project, choice: Choice, ranking: Ranking) -> Iterator[Finding]:
    chosen, best, today = ranking.chosen, choice.best, choice.baseline
    if len(ranking.courses) == 1:
        yield findings.RunningCostFinding(best.name, best.cost, best.downtime)
    is_unpriced_choice = chosen.costs is None and chosen is not ranking.today and not chosen.added
    if is_unpriced_choice and choice.served is None:
        yield findings.CheapestToRun(best.name, today.name, 1 - best.cost / today.cost)
    if monitored := choice.best_monitored:
        worth = worth_of(project, choice, monitored)
        if choice.served or is_unpriced_choice:
            yield from worth.findings(is_unpriced_choice)
        yield from worth.open_questions()


def _about_the_running(choice: Choice, ranking: Ranking) -> Iterator[Finding]:
    cheapest, quickest = choice.cheapest, choice.quickest
    if not math.isclose(cheapest.downtime, quickest.downtime, rel_tol=ROUNDING):
        if not choice.priced and quickest.name != ranking.chosen.name:
            yield findings.LeastDowntime(quickest.name)
    elif len(choice.pairs) > 1:
        yield findings.BestOnBothCounts(cheapest.name, sum(unbeaten(choice.pairs)))
    if choice.fixed_age and choice.served is None:
        route, rival = choice.fixed_age
        yield findings.FixedAgeRate(
            rival.age, route.name, rival.cost_per_hour, cheapest.name, cheapest.cost
        )


def _unpriced_rivals(choice: Choice) -> Iterator[Finding]:
    best = choice.payoff(choice.best_monitored) if choice.best_monitored else None
    if best is None or best.net_benefit is None:
        return
    to_beat = max(best.net_benefit, choice.fixed_age_saving)
    unpriced = ((x, choice.payoff(x)) for x in choice.pairs if not x.monitoring.is_priced)
    names = (pair.monitoring.name for pair, own in unpriced if own and own.saving.mean > to_beat)
    if rivals := tuple(dict.fromkeys(names)):
        yield UnpricedRivals(rivals)


def about_the_costing(choice: Choice) -> Iterator[Finding]:
    """What leaves every pair's return open."""
    inputs = choice.inputs
    if inputs.costing != "corrected":
        rightly_best = Choice(corrected(inputs), choice.served, Progress()).best
        if rightly_best.name != choice.best.name:
            yield findings.CorrectedCostingDiffers(rightly_best.name)
    if inputs.vehicle_loss_cost is None and any(each.vehicle_loss for each in choice.pairs):
        yield findings.CostLeftOut(is_a_lost_system=True)
    elif any(free_work(inputs, choice.served)):
        yield findings.CostLeftOut(is_a_lost_system=False)
