"""The appraisal of the candidate tools, which the main result and the brief both tell."""

from collections.abc import Iterator
from dataclasses import replace

from ...engines.costs import Category
from ...engines.requirements.targets import FALSE_ALARM
from ...model.findings import Finding
from ...model.project import Project
from ...model.requirements import Tool
from .. import monitor_courses
from ..appraisal.appraisal import Appraisal
from ..appraisal.course import Course
from ..appraisal.ranking import Ranking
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


def appraised(project: Project, assessed: Assessment) -> Appraisal:
    ranking = ranking_of(assessed)
    own = (
        findings.requirement(assessed),
        *_about_the_choice(assessed, ranking),
        *_open_questions(assessed),
        *findings.cautions(assessed),
    )
    whole = monitor_courses.whole_of(project, assessed.inputs)
    return Appraisal(ranking, whole, monitor_courses.EXACT, own)


def ranking_of(assessed: Assessment) -> Ranking:
    today = monitor_courses.service_costs(assessed.served, {_UNANNOUNCED: assessed.cost_today})
    pairs = zip(assessed.candidates, assessed.inputs.tools, strict=True)
    tools = {candidate: _course(assessed, candidate, tool) for candidate, tool in pairs}
    failures = [(assessed.cost.failure.mean, assessed.full_costs["missed"].mean)]
    unaided = monitor_courses.with_events(Course(TODAY, today), assessed.served, failures)
    courses, unpriced_choice = [unaided, *tools.values()], None
    if assessed.fixed_age:
        courses.append(
            monitor_courses.fixed_age_course(assessed.served, assessed.fixed_age, unaided)
        )
        if today is None:
            unpriced_choice = courses[-1]
    best = assessed.best
    could_pay = best and (best.worth is None or best.worth > assessed.fixed_age_saving)
    if best and best.passes and could_pay and tools[best].costs is None:
        unpriced_choice = tools[best]
    return Ranking(courses, unpriced_choice)


def _course(assessed: Assessment, candidate: Candidate, tool: Tool) -> Course:
    if candidate.lacks:
        return Course(candidate.name, None, remark="a cost that it needs is not entered")
    missed, remark = [each.name for each in candidate.failed()], "meets the targets"
    if missed:
        remark = f"misses the {' and '.join(missed)} {'targets' if missed[1:] else 'target'}"
    per_hour = {
        each: candidate.chances[each.key] * assessed.full_costs[each.key].mean
        for each in _CATEGORIES
    }
    course = monitor_courses.monitor_course(
        candidate.name, assessed.served, per_hour, tool, candidate.payoff, remark
    )
    kinds = {
        x.key: (candidate.chances[x.key], assessed.full_costs[x.key].mean) for x in _CATEGORIES
    }
    false_alarms = [kinds.pop(FALSE_ALARM)]
    course = monitor_courses.with_events(course, assessed.served, kinds.values(), false_alarms)
    return replace(course, allowed=candidate.passes)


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
