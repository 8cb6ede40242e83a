"""The appraisal of the pairs, which the main result and the brief both tell."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from ...engines.costs import Category
from ...engines.monitor_value import service
from ...engines.repair_scenarios.cases import NO_FAILURE, cases
from ...engines.repair_scenarios.choice import NO_MONITORING, Choice, age_terms, corrected
from ...engines.repair_scenarios.pairs import ROUNDING, Pair, pair_of, unbeaten
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from .. import monitor_courses
from ..appraisal.appraisal import Appraisal
from ..appraisal.course import Course
from ..appraisal.ranking import Ranking
from ..catalog import SECTIONS
from ..checks.repair_scenarios import free_work
from ..monitor_courses import HourlyCosts
from ..monitor_doubts import WorldCosts, appraised_over_the_doubts
from ..monitor_findings import MonitorWorth, UnpricedRivals
from ..monitor_value import each_one, noun_of
from . import findings


def appraised(project: Project, choice: Choice, progress: Progress) -> Appraisal:
    ranking = ranking_of(project, choice)
    own = (
        *_about_the_choice(project, choice, ranking),
        *about_the_costing(choice),
        *_unpriced_rivals(choice),
        *_about_the_running(choice, ranking),
    )
    return appraised_over_the_doubts(
        SECTIONS["repair-scenarios"].analysis,
        project,
        ranking,
        monitor_courses.whole_of(project, choice.inputs),
        own,
        partial(_costs_in, choice, dict(zip(ranking.courses, _in_order(choice), strict=False))),
        choice.fixed_age[1].age if choice.fixed_age else None,
        progress,
    )


def _costs_in(
    choice: Choice, pairs: Mapping[Course, Pair], world: Project, courses: Sequence[Course]
) -> WorldCosts:
    inputs = world.repair_scenarios
    assert inputs is not None
    options = {each.name: each for each in inputs.monitoring}
    routes = {each.name: (each, cases(inputs, each)) for each in inputs.routes}
    hourly = {}
    for course in courses:
        pair, option = pairs[course], NO_MONITORING
        if pair.monitoring is not NO_MONITORING:
            option = options[pair.monitoring.name]
        hourly[course] = _hourly(world, pair_of(inputs, option, *routes[pair.route.name]))
    by_age = choice.fixed_age[0] if choice.fixed_age else choice.baseline.route
    unmonitored = pair_of(inputs, NO_MONITORING, *routes[by_age.name])
    served = service(inputs, world.economics)
    assert served is not None
    return WorldCosts(served, hourly, age_terms(inputs, unmonitored))


def _in_order(choice: Choice, every_pair: bool = True) -> list[Pair]:
    others = sorted(choice.pairs, key=lambda each: each.cost) if every_pair else [choice.best]
    return [choice.baseline, *(each for each in others if each is not choice.baseline)]


def ranking_of(project: Project, choice: Choice, every_pair: bool = True) -> Ranking:
    """Without `every_pair`, only today's and the best are costed, which is enough to choose."""
    pairs = _in_order(choice, every_pair)
    courses = [_course(project, choice, each) for each in pairs]
    best = next(x for x, pair in zip(courses, pairs, strict=True) if pair is choice.best)
    unpriced_choice, least_per_hour = None, choice.baseline.cost
    if best.costs is None and choice.best.cost < least_per_hour:
        unpriced_choice, least_per_hour = best, choice.best.cost
    if choice.fixed_age:
        route, rival = choice.fixed_age
        today, doubt = _hourly(project, choice.baseline), choice.fixed_age_doubt(rival)
        courses.append(
            monitor_courses.fixed_age_course(choice.served, rival, today, doubt, f"by {route.name}")
        )
        if rival.cost_per_hour < least_per_hour:
            unpriced_choice = None if choice.served else courses[-1]
    return Ranking(courses, unpriced_choice)


def _course(project: Project, choice: Choice, pair: Pair) -> Course:
    hourly, served = _hourly(project, pair), choice.served
    if pair is choice.baseline:
        remark = "the cheapest with no purchase"
        return monitor_courses.costed_course(pair.name, served, hourly, remark=remark)
    if pair.monitoring.catches_nothing and not pair.monitoring.is_priced:
        return monitor_courses.costed_course(pair.name, served, hourly)
    return monitor_courses.monitor_course(served, hourly, worth_of(project, choice, pair))


def _hourly(project: Project, pair: Pair) -> HourlyCosts:
    kinds = {number: (chance, pair.cases[number].cost) for number, chance in pair.chances.items()}
    return HourlyCosts(
        {Category(item, item): cost for item, cost in cost_items(project, pair).items()},
        [kind for number, kind in kinds.items() if number not in NO_FAILURE],
        [kind for number, kind in kinds.items() if number in NO_FAILURE and kind[1]],
        pair.monitoring if pair.monitoring.is_priced else None,
    )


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
