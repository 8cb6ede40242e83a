"""What Requirements hands to the brief: each candidate as a course, and what to ask for."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...engines.costs import Category
from ...engines.requirements.targets import FALSE_ALARM
from ...model.findings import Finding
from ...model.project import Project
from ...model.requirements import Tool
from ...model.results import Result
from .. import monitor_courses
from ..appraisal.appraisal import Appraisal
from ..appraisal.case import BusinessCase, ExactTrials
from ..appraisal.course import Course
from ..appraisal.ranking import Ranking
from ..appraisal.risk import with_risk
from .assessment import Assessment, Candidate
from .verdicts import choice, requirement, tender_table

TODAY = "No monitoring"
_UNANNOUNCED = Category("missed", "Failures that come unannounced")
_CATEGORIES = (
    _UNANNOUNCED,
    Category("long_term", "Planned changes on early warnings"),
    Category("short_term", "Changes on late warnings"),
    Category("diagnosed", "Repairs of diagnosed failures"),
    Category("false_alarm", "False alarms"),
)


@dataclass(frozen=True)
class OnlyARequirement(Finding):
    """No candidate can be judged, so what to ask of one is the main news."""

    place = "opening"
    assessment: Assessment
    has_other_courses: bool

    def in_words(self) -> str:
        said = requirement(self.assessment)
        return f"{said} Until a candidate can be judged:" if self.has_other_courses else said


@dataclass(frozen=True)
class NoToolToBuy(Finding):
    """Every candidate misses a target, or loses to doing without."""

    place = "opening"
    any_meets_targets: bool

    def in_words(self) -> str:
        why = "pays well enough" if self.any_meets_targets else "meets the targets"
        return f"Buy no monitor yet: no candidate {why}."


@dataclass(frozen=True)
class UnpricedTool(Finding):
    """The best candidate has no NPV."""

    place = "opening"
    name: str

    def in_words(self) -> str:
        return f"{self.name} meets the targets. Whether it pays cannot be told yet."


def business_case(project: Project, basis: Result) -> BusinessCase:
    """`basis` is the workspace's main result."""
    assessed = Assessment(project)
    ranking = _ranking(assessed)
    findings = list(_findings(assessed, ranking))
    support, trials = [choice(assessed)], None
    if assessed.best:
        support.append(requirement(assessed))
        trials = ExactTrials(_decision, monitor_courses.is_an_estimate)
        if not basis["conclusive"]:
            findings.append(monitor_courses.OpenQuestions())
    whole = monitor_courses.whole_of(project, assessed.inputs)
    return BusinessCase(
        basis=basis,
        figures=basis.figures,
        appraisal=Appraisal(ranking, whole, monitor_courses.EXACT, findings),
        support=tuple(filter(None, support)),
        details=tuple(filter(None, [tender_table(assessed)])),
        trials=trials,
    )


def with_its_risk(project: Project, result: Result) -> Result:
    """The workspace's main result, with what luck and doubt could make of the best course."""
    assessed = Assessment(project)
    whole = monitor_courses.whole_of(project, assessed.inputs)
    return with_risk(
        result, Appraisal(_ranking(assessed), whole, monitor_courses.EXACT).chosen, whole
    )


def _ranking(assessed: Assessment) -> Ranking:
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


def _is_a_tool(ranking: Ranking) -> bool:
    return ranking.chosen is not ranking.today and not ranking.chosen.added


def _findings(assessed: Assessment, ranking: Ranking) -> Iterator[Finding]:
    if assessed.best is None:
        yield OnlyARequirement(assessed, len(ranking.courses) > 1)
    elif not _is_a_tool(ranking):
        yield NoToolToBuy(assessed.best.passes)
    elif ranking.chosen.costs is None:
        yield UnpricedTool(ranking.chosen.name)


def _decision(project: Project) -> str:
    assessed = Assessment(project)
    ranking = _ranking(assessed)
    if _is_a_tool(ranking):
        return f"{ranking.chosen.name} is the one to choose"
    if not (assessed.best and assessed.best.passes):
        return "No candidate meets the targets"
    return f"{ranking.chosen.name} is better" if ranking.chosen.added else "No candidate pays"
