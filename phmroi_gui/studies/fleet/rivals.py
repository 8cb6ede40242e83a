"""The baseline done better, with no monitoring."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...engines.best_care import BestCare
from ...model.care import RUN_TO_FAILURE
from ...model.findings import advised
from ...model.fleet import BASELINE, MONITORED, Fleet
from ...model.wording import capitalised
from ..appraisal.course import Course
from ..appraisal.ranking import Ranking
from .care import with_cares
from .contest import FleetContest
from .matchups import MOST_AGES_NAMED, Challenge, Matchup, Matchups, ages_in_words
from .pipeline import policy_of, stocked

SAME_STOCK = "same-stock"
_NAMES = {"run-to-failure": "Running to failure", "replacement-age": "Replacement at fixed ages"}


def against_the_rivals(contest: FleetContest, care: BestCare, vary_stock: bool) -> Matchups:
    """A rival that is recommended, or within noise of that, has had all the replications."""
    fleets = list(_at_other_ages(contest.fleet, care))
    if vary_stock:
        fleets += _with_the_same_stock(contest.fleet)
    rivals = [_tried(contest, challenge, fleet) for challenge, fleet in fleets]
    while True:
        tried = tuple(filter(None, rivals))
        matchups = Matchups(contest.monitoring, contest.entered, tried, care.findings)
        leaders = matchups.ranking.chosen, *matchups.ranking.tied
        short = [x for x in tried if x.course in leaders and x.samples < contest.fleet.samples]
        if not short:
            return matchups
        for place in map(rivals.index, short):
            rivals[place] = _tried(contest, *fleets[place], in_full=True)


def at_ages(ages: Mapping[str, float]) -> Challenge:
    if not ages:
        remedy = "Set the Preventive Cycle and every Replacement Age to never to compare with it."
        return Challenge("run-to-failure", "running every part to failure", advised("", remedy))
    remedy = "Enter each Replacement Age, with a Preventive Cycle of never, to compare with it."
    return Challenge(
        "replacement-age", f"replacing {ages_in_words(ages)}", advised("", remedy), ages
    )


def _at_other_ages(fleet: Fleet, best: BestCare) -> Iterator[tuple[Challenge, Fleet]]:
    never = with_cares(fleet, dict.fromkeys(best.cares, RUN_TO_FAILURE))
    if never != fleet:
        yield at_ages({}), never
    if (aged := with_cares(fleet, best.cares)) not in (fleet, never):
        yield at_ages(best.intervals), aged


def _with_the_same_stock(fleet: Fleet) -> Iterator[tuple[Challenge, Fleet]]:
    own, theirs = policy_of(fleet, BASELINE), policy_of(fleet, MONITORED)
    if (larger := tuple(map(max, own, theirs))) != own:
        remedy = advised(
            "", "Give both cases the same stock, or find each one's with Cheapest Stock."
        )
        label = "time-based maintenance with the monitored case's stock"
        yield Challenge(SAME_STOCK, label, remedy), stocked(fleet, BASELINE, larger)


def _tried(
    contest: FleetContest, challenge: Challenge, fleet: Fleet, in_full: bool = False
) -> Matchup | None:
    """With its course, and monitoring's saving on that as the appraisal finds it."""
    matchup = contest.tried(challenge, {BASELINE: fleet}, contest.entered, in_full=in_full)
    if matchup is None:
        return None
    name = _NAMES.get(challenge.key) or capitalised(challenge.label)
    course = Course(name, contest.costs(matchup, BASELINE), added=True)
    if len(challenge.ages) > MOST_AGES_NAMED:
        course = replace(course, remark=challenge.label)
    elif challenge.ages:
        course = replace(course, setting=ages_in_words(challenge.ages))
    ranking = Ranking([contest.today, contest.monitoring, course])
    return replace(matchup, course=course, saving=ranking.saving(contest.monitoring, course))
