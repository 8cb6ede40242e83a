"""The Requirements workspace's brief: what to ask for, and which candidate to buy."""

from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Result
from ..business_case import exhibits
from ..business_case.case import Brief, Comparison, Course
from ..requirements import ANALYSIS
from ..requirements.assessment import Assessment, Candidate
from ..requirements.verdicts import choice, requirement, tender_table
from . import monitors
from .monitors import FIXED_AGE

analyse = ANALYSIS.headline
TODAY = "No monitoring"
_OUTCOMES = {
    "long_term": "Planned changes on early warnings",
    "short_term": "Changes on late warnings",
    "diagnosed": "Repairs of diagnosed failures",
    "false_alarm": "False alarms",
}


def brief(project: Project, basis: Result, progress: Progress) -> Brief:
    assessed = Assessment(project)
    found, turning = _comparison(project, assessed), None
    verdict, findings = requirement(assessed), [choice(assessed)]
    if assessed.best:
        verdict, findings = _recommendation(assessed, found), [*findings, verdict]
        turning = monitors.what_would_change(
            ANALYSIS, project, lambda each: _decision(Assessment(each)), progress
        )
    return Brief(
        verdict=verdict,
        figures=exhibits.headlines(found, basis.figures),
        notes=monitors.notes(found, assessed.served),
        comparison=found,
        findings=tuple(filter(None, findings)),
        details=tuple(filter(None, [tender_table(assessed)])),
        turning=turning,
        sureness=tuple(monitors.sureness(found, basis["conclusive"])),
        timing=monitors.TIMING,
    )


def _to_buy(found: Assessment) -> Candidate | None:
    """The best candidate, if it meets the targets and could beat doing without a monitor."""
    best = found.best
    if best is None or not best.passes:
        return None
    gain = None if best.worth is None else best.worth - (best.investment or 0.0)
    return best if gain is None or gain > found.fixed_age_saving else None


def _decision(found: Assessment) -> str:
    if tool := _to_buy(found):
        return f"{tool.name} is the one to choose"
    if found.best and found.best.passes:
        return f"{FIXED_AGE} is better" if found.fixed_age_saving else "No candidate pays"
    return "No candidate meets the targets"


def _recommendation(assessed: Assessment, found: Comparison) -> str:
    if tool := _to_buy(assessed):
        if found.courses[found.chosen].npv is None:
            return f"{tool.name} meets the targets. Whether it pays cannot be told yet."
        return exhibits.recommendation(found)
    why = "pays well enough" if assessed.best and assessed.best.passes else "meets the targets"
    return f"Buy no monitor yet: no candidate {why}. {exhibits.recommendation(found)}"


def _course(found: Assessment, one: Candidate, place: int) -> Course:
    if one.lacks:
        return Course(one.name, None, None, remark="a cost that it needs is not entered")
    missed = " and ".join(each.name for each in one.failed())
    remark = f"misses the {missed} target" if missed else "meets the targets"
    remark += "s" if len(one.failed()) > 1 else ""
    tool = found.inputs.tools[place]
    return monitors.monitor_course(one.name, found.served, tool, one.payoff, remark)


def _comparison(project: Project, found: Assessment) -> Comparison:
    tools = {each: _course(found, each, place) for place, each in enumerate(found.candidates)}
    today = without = monitors.free_course(TODAY, found.served, 0.0)
    courses = [*tools.values(), today]
    if found.fixed_age:
        remark = monitors.fixed_age_remark(found.fixed_age)
        without = monitors.free_course(FIXED_AGE, found.served, found.fixed_age_saving, remark)
        courses.append(without)
    ranked, buy, best = monitors.best_first(courses), _to_buy(found), found.best
    priced = best if best and tools[best].npv is not None else None
    return Comparison(
        monitors.whole_of(project, found.inputs),
        monitors.period_of(found.served),
        ranked,
        ranked.index(today),
        ranked.index(tools[buy] if buy else without),
        ranked.index(tools[priced]) if priced else None,
        _savings(found, priced) if priced else (),
    )


def _savings(found: Assessment, one: Candidate) -> tuple[tuple[str, float], ...]:
    """Today every failure comes unannounced. A tool turns some of them into cheaper work."""
    assert found.served is not None
    hours, costs = found.served.present_hours, found.full_costs
    spared = (found.cost.failure.mean - one.chances["missed"]) * costs["missed"].mean
    return (
        ("Failures that no longer come unannounced", spared * hours),
        *((label, -one.chances[x] * costs[x].mean * hours) for x, label in _OUTCOMES.items()),
        *monitors.price_lines(found.served, found.inputs.tools[found.candidates.index(one)]),
    )
