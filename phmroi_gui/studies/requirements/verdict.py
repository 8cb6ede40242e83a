"""The appraisal of the candidate tools, which the main result and the brief both tell."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from ...engines.costs import Category
from ...engines.event_tree import probabilities
from ...engines.requirements.targets import FALSE_ALARM, performance, tree
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from ...model.requirements import Tool
from .. import monitor_courses
from ..appraisal.appraisal import Appraisal
from ..appraisal.course import Course
from ..appraisal.ranking import Ranking
from ..catalog import SECTIONS
from ..monitor_courses import HourlyCosts
from ..monitor_doubts import WorldCosts, appraised_over_the_doubts
from ..monitor_findings import UnpricedRivals
from . import findings
from .assessment import TODAY, Assessment, Candidate

_UNANNOUNCED = Category("missed", "Failures that come unannounced")
_CATEGORIES = (
    _UNANNOUNCED,
    Category("long_term", "Planned changes on early warnings"),
    Category("short_term", "Changes on late warnings"),
    Category("diagnosed", "Repairs of diagnosed failures"),
    Category("false_alarm", "False alarms"),
)


def appraised(project: Project, assessed: Assessment, progress: Progress) -> Appraisal:
    ranking = ranking_of(assessed)
    own = (
        findings.requirement(assessed),
        *_about_the_choice(assessed, ranking),
        *_open_questions(assessed),
        *findings.cautions(assessed),
    )
    return appraised_over_the_doubts(
        SECTIONS["requirements"].analysis,
        project,
        ranking,
        monitor_courses.whole_of(project, assessed.inputs),
        own,
        partial(_costs_in, ranking),
        assessed.fixed_age.age if assessed.fixed_age else None,
        progress,
    )


def _costs_in(ranking: Ranking, world: Project, courses: Sequence[Course]) -> WorldCosts:
    """The ranking lists today's course, and then the candidates in their order."""
    assessed = Assessment(world)
    assert assessed.served is not None
    tools = dict(zip(ranking.courses[1:], assessed.inputs.tools, strict=False))
    hourly = {each: _hourly(assessed, tools.get(each)) for each in courses}
    return WorldCosts(assessed.served, hourly, assessed.age_terms)


def ranking_of(assessed: Assessment) -> Ranking:
    served, today = assessed.served, _hourly(assessed, None)
    pairs = zip(assessed.candidates, assessed.inputs.tools, strict=True)
    tools = {candidate: _course(assessed, candidate, tool) for candidate, tool in pairs}
    courses = [monitor_courses.costed_course(TODAY, served, today), *tools.values()]
    unpriced_choice = None
    if rival := assessed.fixed_age:
        doubt = assessed.fixed_age_doubt(rival)
        courses.append(monitor_courses.fixed_age_course(served, rival, today, doubt))
        if served is None:
            unpriced_choice = courses[-1]
    best = assessed.best
    could_pay = best and (best.worth is None or best.worth > assessed.fixed_age_saving)
    if best and best.passes and could_pay and tools[best].costs is None:
        unpriced_choice = tools[best]
    return Ranking(courses, unpriced_choice)


def _course(assessed: Assessment, candidate: Candidate, tool: Tool) -> Course:
    if candidate.lacks:
        return Course(candidate.name, None, remark=("a cost that it needs is not given"))
    missed, remark = [each.name for each in candidate.failed()], "meets the targets"
    if missed:
        remark = f"misses the {' and '.join(missed)} {'targets' if missed[1:] else 'target'}"
    hourly = _hourly(assessed, tool)
    course = monitor_courses.monitor_course(assessed.served, hourly, candidate.money, remark)
    return replace(course, allowed=candidate.passes)


def _hourly(assessed: Assessment, tool: Tool | None) -> HourlyCosts:
    failure, costs = assessed.cost.failure, assessed.full_costs
    if tool is None:
        return HourlyCosts(
            {_UNANNOUNCED: assessed.cost_today}, [(failure.mean, costs["missed"].mean)]
        )
    chances = probabilities(tree(failure, performance(assessed.inputs, tool)))
    kinds = {each.key: (chances[each.key], costs[each.key].mean) for each in _CATEGORIES}
    by_category = {each: math.prod(kinds[each.key]) for each in _CATEGORIES}
    false_alarms = [kinds.pop(FALSE_ALARM)]
    return HourlyCosts(by_category, list(kinds.values()), false_alarms, tool)


def chooses_a_tool(ranking: Ranking) -> bool:
    return ranking.chosen is not ranking.today and not ranking.chosen.added


def _about_the_choice(assessed: Assessment, ranking: Ranking) -> Iterator[Finding]:
    if (best := assessed.best) is None:
        if assessed.fixed_age and not assessed.candidates:
            yield findings.NoCandidateYet()
        return
    worth, is_chosen = best.money, chooses_a_tool(ranking)
    is_unpriced_choice = is_chosen and ranking.chosen.costs is None
    if not is_chosen:
        yield findings.NoToolToBuy(best.passes)
    elif is_unpriced_choice and (best.payoff is None or worth.is_price_left_out):
        yield findings.BestCandidate(best.name)
    if len(assessed.candidates) > 1:
        judged = [each for each in assessed.candidates if not each.lacks]
        yield findings.CandidatesPassing(sum(x.passes for x in judged), len(assessed.candidates))
    yield findings.judgement(assessed, best)
    if best.passes:
        yield from worth.findings(is_unpriced_choice)


def _open_questions(assessed: Assessment) -> Iterator[Finding]:
    """A doubt, or a cost or price that is still to be entered, that could change the choice."""
    if unjudged := [each for each in assessed.candidates if each.lacks]:
        first = unjudged[0]
        yield findings.CannotBeJudged(first.name, tuple(first.lacks), len(unjudged) - 1)
    if (best := assessed.best) is None or not best.passes:
        return
    yield from best.money.open_questions()
    if best.investment is None or best.worth is None:
        return
    to_beat = max(best.worth - best.investment, assessed.fixed_age_saving)
    unpriced = (x for x in assessed.candidates if x.investment is None and x.passes and not x.lacks)
    if names := tuple(each.name for each in unpriced if (each.worth or 0.0) > to_beat):
        yield UnpricedRivals(names)
