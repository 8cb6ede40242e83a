"""What Repair Scenarios hands to the brief: each monitoring option with each route as a course."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...engines.costs import Category
from ...engines.repair_scenarios.cases import NO_FAILURE
from ...engines.repair_scenarios.choice import Choice
from ...engines.repair_scenarios.pairs import Pair
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Result, Table
from ...model.wording import money
from .. import monitor_courses
from ..appraisal.appraisal import Appraisal
from ..appraisal.case import BusinessCase, ExactTrials
from ..appraisal.course import Course
from ..appraisal.ranking import Ranking
from ..appraisal.risk import with_risk
from .breakdown import cost_items
from .comparison import COST, DOWNTIME, VIEW_NOTES, choice_of
from .verdicts import MILLION, corrected_winner, is_conclusive

_MOST_ROWS = 6


@dataclass(frozen=True)
class CheapestToRun(Finding):
    """The best pair has no NPV, for want of its price or of the length of service."""

    place = "opening"
    name: str
    most_for_each: float | None  # that its monitor may cost, if that can be told

    def in_words(self) -> str:
        if self.most_for_each is None:
            return (
                f"{self.name} costs least to run. Whether it repays its price cannot be told yet."
            )
        return f"Choose {self.name}, if each monitor costs less than {money(self.most_for_each)}."


@dataclass(frozen=True)
class CorrectedCostingDiffers(Finding):
    """The published costing was asked for, and misleads."""

    unsettles = True
    place = "headline"
    best: str

    def in_words(self) -> str:
        return f"That is by the published costing: with the corrected one, {self.best} is best."


def business_case(project: Project, basis: Result) -> BusinessCase:
    """`basis` is the workspace's main result."""
    choice = choice_of(project, Progress())
    ranking, whole = _ranking(project, choice), monitor_courses.whole_of(project, choice.inputs)
    return BusinessCase(
        basis=basis,
        figures=basis.figures,
        appraisal=Appraisal(ranking, whole, monitor_courses.EXACT, _findings(choice, ranking)),
        support=(basis.verdict,),
        details=(_running_table(choice),),
        charts=basis.charts[:1],
        notes=(VIEW_NOTES[choice.inputs.view],),
        trials=ExactTrials(_decision, monitor_courses.is_an_estimate),
    )


def with_its_risk(project: Project, result: Result) -> Result:
    """The workspace's main result, with what luck and doubt could make of the best course."""
    choice = choice_of(project, Progress())
    ranking = _ranking(project, choice, every_pair=False)
    whole = monitor_courses.whole_of(project, choice.inputs)
    return with_risk(result, Appraisal(ranking, whole, monitor_courses.EXACT).chosen, whole)


def _ranking(project: Project, choice: Choice, every_pair: bool = True) -> Ranking:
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


def _findings(choice: Choice, ranking: Ranking) -> Iterator[Finding]:
    chosen = ranking.chosen
    if chosen.costs is None and chosen is not ranking.today and not chosen.added:
        most, payoff = None, choice.payoff(choice.best)
        if payoff and payoff.most_for_each > 0:
            most = payoff.most_against(choice.fixed_age_saving)
        yield CheapestToRun(chosen.name, most)
    if rightly_best := corrected_winner(choice):
        yield CorrectedCostingDiffers(rightly_best.name)
    if not is_conclusive(choice):
        yield monitor_courses.OpenQuestions()


def _decision(project: Project) -> str:
    ranking = _ranking(project, choice_of(project, Progress()), every_pair=False)
    return f"{ranking.chosen.name} is best"


def _running_table(choice: Choice) -> Table:
    """Without NPVs, more of the pairs are shown here."""
    leading = [choice.best, choice.quickest, choice.baseline]
    if not choice.priced:
        leading += sorted(choice.pairs, key=lambda each: each.cost)[:_MOST_ROWS]
    shown = sorted({id(each): each for each in leading}.values(), key=lambda each: each.cost)
    rows = tuple((each.name, MILLION * each.cost, MILLION * each.downtime) for each in shown)
    columns = Column("Option"), Column("Cost", COST), Column("Downtime", DOWNTIME)
    note = f"Before the price of any monitor. {choice.quickest.name} has the least downtime of all."
    return Table("Running cost and downtime", columns, rows, note=note)
