"""Monitoring on just the parts that gain by it, with the best rival's care for the others."""

import math
from dataclasses import replace

from ...model.findings import advised
from ...model.fleet import BASELINE, MONITORED
from ...model.wording import capitalised, listed
from ..appraisal.course import Course
from ..appraisal.ranking import Ranking
from .care import monitoring_only
from .contest import FleetContest
from .matchups import Challenge, Matchup, ages_in_words

_REMEDY = advised("", "Untick Monitored for the other parts, and enter their Replacement Ages.")


def best_mix(contest: FleetContest, rival: Matchup) -> Matchup | None:
    """None unless it pays, and does much better than monitoring as entered."""
    parts = contest.fleet.parts
    before, after = (rival.runs[x]["part_cost"].mean(axis=0) for x in (BASELINE, MONITORED))
    gaining = zip(parts, before > after, strict=True)
    names = [part.name for part, gains in gaining if gains and part.monitored]
    if not names or len(names) == len(parts) or rival.course is None:
        return None
    fleet = monitoring_only(rival.fleets[BASELINE], names)
    if fleet == monitoring_only(contest.fleet, [x.name for x in parts if x.monitored]):
        return None
    ages = {x.name: x.replacement_age for x in fleet.parts if not x.monitored}
    ages = {name: age for name, age in ages.items() if math.isfinite(age)}
    challenge = Challenge("mix", f"monitoring only {listed(names)}", _REMEDY, ages)
    if not _is_much_better(contest.tried(challenge, {MONITORED: fleet}, rival), rival):
        return None
    if (mix := contest.tried(challenge, {MONITORED: fleet}, rival, in_full=True)) is None:
        return None
    course = Course(
        capitalised(challenge.label),
        contest.costs(mix, MONITORED),
        setting=f"replacing {ages_in_words(ages)}" if ages else "",
        added=True,
        unseen=contest.monitoring.unseen,
    )
    saving = Ranking([contest.today, course, rival.course]).saving(course, rival.course)
    return replace(mix, course=course, saving=saving)


def _is_much_better(mix: Matchup | None, rival: Matchup) -> bool:
    if mix is None or mix.saving.mean <= max(rival.saving.mean, 0.0):
        return False
    return mix.changes_the_answer(rival)
