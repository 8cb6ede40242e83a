"""An event tree's appraisal, with the doubt in fitted or counted lives and in marked ranges."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ..engines.age_terms import AgeTerms
from ..engines.monitor_value import Service
from ..engines.statistics import Z95, Interval
from ..model import paths
from ..model.distributions import Floats, Normal, mean_of
from ..model.errors import InputError
from ..model.findings import Finding
from ..model.progress import Progress
from ..model.project import Project
from ..model.wording import in_round_numbers
from .analysis import Analysis
from .appraisal.appraisal import Appraisal
from .appraisal.cost_draws import CostDraws
from .appraisal.course import Course
from .appraisal.findings import SAFE_CHANCE
from .appraisal.ranking import Ranking
from .fit.doubt import latin_levels
from .monitor_courses import EXACT, HourlyCosts, fixed_age_course
from .monitor_findings import PriceLimit
from .sensitivity.worlds import drawn_worlds

_MOST_DRAWS = 400
_MOST_COURSES = 12  # the cheapest, which are drawn besides today's, the chosen one and the age
_AGES = np.geomspace(0.05, 1.5, 40)  # in mean lives
_WORTHWHILE = 0.01  # of today's cost


@dataclass(frozen=True)
class WorldCosts:
    """One project's courses, as entered or as drawn from its doubts."""

    served: Service
    hourly: Mapping[Course, HourlyCosts]  # of all but a fixed age
    age_terms: AgeTerms | None


@dataclass(frozen=True)
class WorthRange(Finding):
    """The 90% range of the price limit of a chosen monitor that has no price yet."""

    place = "headline"
    ends: Interval

    def in_words(self) -> str:
        low, high = map(in_round_numbers, self.ends)
        return f"Allowing for the doubts, that limit is {low} to {high}, nine times in ten."


@dataclass(frozen=True)
class MayBeWorthNothing(WorthRange):
    """Even free, it is too often beaten by a course without a monitor."""

    unsettles = True

    def in_words(self) -> str:
        low, high = map(in_round_numbers, self.ends)
        return f"But it may be worth nothing: the doubts put that limit between {low} and {high}."


def appraised_over_the_doubts(
    analysis: Analysis,
    project: Project,
    ranking: Ranking,
    whole: str,
    findings: Iterable[Finding],
    costs_in: Callable[[Project, Sequence[Course]], WorldCosts],
    age: float | None,
    progress: Progress,
) -> Appraisal:
    """`age` is that of the ranking's fixed age, which stays as it is in every draw."""
    count = min(paths.get(project, (*analysis.studies, "doubt", "draws")), _MOST_DRAWS)
    worlds = drawn_worlds(analysis, project, count, progress)
    findings = [*findings, *(worlds.findings if worlds else ())]
    if worlds is None or ranking.today.costs is None:
        return Appraisal(ranking, whole, EXACT, findings)
    leading = [each for each in ranking.cheapest_first if each.allowed][:_MOST_COURSES]
    courses = [x for x in dict.fromkeys((ranking.today, ranking.chosen, *leading)) if not x.added]
    drawn = []
    for world in worlds.projects:
        progress.check()
        with suppress(InputError):  # its inputs contradict each other
            drawn.append(costs_in(world, courses))
    if len(drawn) < 2:
        return Appraisal(ranking, whole, EXACT, findings)
    entered = costs_in(project, courses)
    if age is None and entered.age_terms and (age := _best_age_on_average(entered, drawn)):
        ranking = _with_an_age(ranking, entered, age)
    courses += [each for each in ranking.courses if each.added]
    draws = _cost_draws(courses, drawn, age)
    if ranking.chosen.costs is None:
        findings += _about_the_limit(ranking, draws, entered.served)
        return Appraisal(ranking, whole, EXACT, findings)
    if draws.chances_of_being_best[ranking.chosen] < SAFE_CHANCE:
        # A limit on the inputs as entered would then read as a price that is safe to pay.
        findings = [each for each in findings if not isinstance(each, PriceLimit)]
    return Appraisal(ranking, whole, EXACT, findings, draws=draws)


def _best_age_on_average(entered: WorldCosts, drawn: Sequence[WorldCosts]) -> float | None:
    """A life that shows no wear as it was fitted may well wear out."""
    assert entered.age_terms is not None
    ages = mean_of(entered.age_terms.life) * _AGES
    terms = [each.age_terms for each in drawn if each.age_terms and each.age_terms.planned > 0]
    if not terms:
        return None
    rates = np.mean([x.table(ages).cost_rates(x.planned, x.failed) for x in terms], axis=0)
    failing = np.mean([each.failed / mean_of(each.life) for each in terms])
    return float(ages[rates.argmin()]) if rates.min() < (1 - _WORTHWHILE) * failing else None


def _with_an_age(ranking: Ranking, entered: WorldCosts, age: float) -> Ranking:
    assert entered.age_terms is not None
    rival, today = entered.age_terms.at(age), entered.hourly[ranking.today]
    course = fixed_age_course(entered.served, rival, today, 0.0, "in case it wears out")
    unpriced_choice = ranking.chosen if ranking.chosen.costs is None else None
    return Ranking([*ranking.courses, course], unpriced_choice)


def _cost_draws(
    courses: Sequence[Course], drawn: Sequence[WorldCosts], age: float | None
) -> CostDraws:
    """The doubts that were typed as percentages move every course's saving together."""
    typed = Normal(0, 1).ppf(latin_levels(np.random.default_rng(0), len(drawn))) / Z95

    def hourly(course: Course, world: WorldCosts) -> HourlyCosts:
        if not course.added:
            return world.hourly[course]
        assert age and world.age_terms
        return HourlyCosts.by_age(world.age_terms.at(age), world.hourly[courses[0]])

    totals: dict[Course, Floats] = {}
    events = {}
    for course in courses:
        each = [(hourly(course, world), world.served) for world in drawn]
        costs = np.array([own.total(served) for own, served in each])
        totals[course] = (costs - course.doubt * typed)[:, None]
        events[course] = [own.events(served) for own, served in each]
    return CostDraws(totals, {}, events=events)


def _about_the_limit(ranking: Ranking, draws: CostDraws, served: Service) -> Iterator[Finding]:
    """Against the course without a monitor that is cheapest on average."""
    rivals = (each for each in draws.means if each.added or each is ranking.today)
    rival = min(rivals, key=lambda each: float(draws.means[each].mean()))
    limits = draws.npvs(ranking.chosen, rival) / served.components / served.at_start
    low, high = np.percentile(limits, (5, 95)).tolist()
    if high > low:
        kind = WorthRange if (limits > 0).mean() >= SAFE_CHANCE else MayBeWorthNothing
        yield kind((low, high))
