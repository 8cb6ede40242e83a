"""What the main workspace hands to the brief: Decide's appraisal, and its own exhibits."""

from collections.abc import Iterator
from dataclasses import replace

from ....model.approaches import APPROACHES
from ....model.care import Care
from ....model.currency import in_currency
from ....model.errors import Path
from ....model.paths import Leaf
from ....model.progress import Progress
from ....model.project import Project
from ....model.results import Column, Table
from ....model.units import PERCENT
from ....model.wording import listed, shared_decimals
from ...appraisal.case import BusinessCase, KeyAssumption, SampledTrials
from ...appraisal.course import Course
from ...brief import brief_in_words, plain_words
from ...brief.assumptions import about_the_equipment, equipment_in_words
from ...brief.trials import what_would_change
from ...catalog import SECTIONS
from ...dossier import Dossier
from ..sampling import case_of, expected_actions, tally_of, with_solution
from ..search.curves import affected
from ..search.ranges import SETTING_OF
from .decide import Decision, decide
from .exhibits import by_cause
from .option_runs import OptionRun

_MOST_RIVALS = 3
_MOST_LRUS = 4
_ACTIONS_A_TRIAL = 3e5  # in all the samples of all the options: some hundredths of a second
_GROUPED_COST = 8  # about how much longer an action takes where sockets may join it
_FEWEST_SAMPLES = 200


def business_case(project: Project, progress: Progress) -> BusinessCase:
    return _case_of(project, decide(project, progress))


def dossier_of(project: Project, decision: Decision, progress: Progress) -> Dossier:
    """The brief of a decision that has been made already."""
    section = SECTIONS["main"]
    with plain_words(project):
        case = _case_of(project, decision)
        brief = brief_in_words(case, what_would_change(section.analysis, project, case, progress))
    return Dossier(project, section, in_currency(brief, project), (decision,), parts=None)


def _case_of(project: Project, decision: Decision) -> BusinessCase:
    causes = by_cause(decision.appraisal, decision.runs)
    return BusinessCase(
        basis=decision,
        appraisal=decision.appraisal,
        support=(
            *_what_it_means(decision.runs[decision.appraisal.chosen.course]),
            *causes.sentences(),
        ),
        equipment=equipment_in_words(project.lrus),
        assumptions=_assumptions(decision),
        appendix=(_service_table(decision), *causes.tables()),
        trials=_trials(decision),
    )


def _what_it_means(chosen: OptionRun) -> Iterator[str]:
    """An option for several parts has a name that cannot say how each is maintained."""
    lrus = chosen.case.lrus
    by_approach: dict[str, list[str]] = {}
    for lru in lrus:
        approach = APPROACHES[lru.approach]
        how = Care(approach.key, None, lru.techniques).name
        by_approach.setdefault(how if lru.techniques else how.lower(), []).append(lru.name)
    if len(lrus) > 1:
        said = "; ".join(f"{how} for {listed(names, 6)}" for how, names in by_approach.items())
        yield f"How the parts are maintained under {chosen.course.name}: {said}."


def _service_table(decision: Decision) -> Table:
    """What the money leaves unsaid, for today, the recommended option and its nearest rival."""
    appraisal, ranking = decision.appraisal, decision.appraisal.ranking
    leading = dict.fromkeys((ranking.chosen, ranking.runner_up, ranking.today))
    shown = [decision.runs[each] for each in leading if each is not None]
    failures = [(each.figures["failures"].value or 0.0) * appraisal.scale for each in shown]
    available = [each.figures["mean_availability_percent"] for each in shown]
    columns = (
        Column("Option"),
        Column("Failures in service", "", 0 if max(failures) >= 20 else 2),
        Column("Availability", PERCENT, shared_decimals(x.decimals or 0 for x in available)),
    )
    rows = tuple(
        (each.course.name, count, figure.value)
        for each, count, figure in zip(shown, failures, available, strict=True)
    )
    note = (
        f"Expected for {appraisal.whole} over the whole period. Availability counts unplanned "
        "stops only."
    )
    return Table("Failures and availability", columns, rows, note=note)


def _assumptions(decision: Decision) -> tuple[KeyAssumption, ...]:
    """Under the chosen option, or the purchase that lost, for the parts that it changes most."""
    appraisal = decision.appraisal
    course = (appraisal.featured or appraisal.chosen).course
    project = decision.runs[course].contender.project
    names = course.parts_that_differ_most(appraisal.today.course, [x.name for x in project.lrus])
    techniques = {name for lru in project.lrus for name in lru.techniques}
    return about_the_equipment(project, names[:_MOST_LRUS], techniques)


def _trials(decision: Decision) -> SampledTrials | None:
    ranking = decision.appraisal.ranking
    if not (rivals := ranking.nearest_rivals(_MOST_RIVALS)):
        return None
    runs = [decision.runs[each] for each in (ranking.chosen, *rivals)]
    work = sum(1 + expected_actions(each.contender.project) for each in runs)
    if runs[0].case.grouped:
        work *= _GROUPED_COST
    samples = min(max(int(_ACTIONS_A_TRIAL / work), _FEWEST_SAMPLES), runs[0].tally.samples)
    projects = {
        each.course: with_solution(replace(each.contender.project, options=()), samples=samples)
        for each in runs
    }
    names = [lru.name for lru in runs[0].case.lrus]
    telling = ranking.chosen.parts_that_differ_most(rivals[0], names)[:_MOST_LRUS]

    def is_tried(course: Course, leaf: Leaf) -> bool:
        if course.added and leaf.spec.name in SETTING_OF.values():
            return False  # it was searched for
        if "operational_profile" in leaf.path and leaf.spec.name == "percent" and leaf.value == 100:
            return False  # with one phase, its loss per hour says the same
        return leaf.path[0] != "lrus" or names[int(leaf.path[1])] in telling

    method = ""
    if len(telling) < len(names):
        method = f"Of the parts, only those with most at stake were tried: {listed(telling)}."
    return SampledTrials(
        projects=projects, cost=_mean_cost, is_tried=is_tried, method=method, narrowed=_narrowed
    )


def _mean_cost(course: Course, project: Project, progress: Progress) -> float:
    return tally_of(case_of(project), progress, baseline=False).sums.cost.mean()


def _narrowed(project: Project, path: Path) -> Project:
    return affected(project, project.lrus[int(path[1])].name) if path[0] == "lrus" else project
