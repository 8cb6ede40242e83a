"""What Fleet hands to the brief: monitoring, time-based maintenance and its rivals."""

from collections.abc import Iterator
from dataclasses import replace

from ...model import paths
from ...model.findings import worded
from ...model.fleet import BASELINE, MONITORED, Fleet, FleetCase
from ...model.paths import Leaf
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Cell, Column, Table
from ...model.units import PERCENT
from ...model.wording import listed
from ..appraisal.case import BusinessCase, KeyAssumption, SampledTrials
from ..appraisal.course import Course
from ..brief.assumptions import about_inputs
from .comparison import compare
from .courses import NAMES
from .figures import AVAILABILITY, FLYING, Runs, cost_of
from .matchups import Matchups
from .runs import fleet_of, inputs_read, quick_samples, run

_WORK_A_TRIAL = 4e6  # parts looked at in one case: some hundredths of a second
_MOST_PARTS = 3
_TRIED = ("aircraft", "years", "costs", "monitoring")
_TRIED_OF_A_PART = (
    "life",
    "price",
    "failure_cost",
    "phm_price",
    "warning_time",
    "detection_probability",
    "false_alarms_per_year",
)


def business_case(project: Project, progress: Progress) -> BusinessCase:
    basis = compare(project, progress)
    progress.check()
    case = BusinessCase(
        basis=basis,
        figures=basis.figures,
        appraisal=basis.appraisal,
        equipment=f"Parts {listed(each.name for each in fleet_of(project).parts)}",
        assumptions=tuple(_assumptions(project)),
    )
    if basis.matchups is None:
        return case
    case = replace(case, appendix=(_service_table(fleet_of(project), basis.runs),))
    if len(basis.appraisal.ranked) == 1:
        return case
    notes = worded(basis.matchups.search_limits)
    trials = _trials(project, basis.matchups, basis.appraisal.ranking.chosen)
    return replace(case, notes=notes, trials=trials)


def _assumptions(project: Project) -> Iterator[KeyAssumption]:
    places = [("fleet", "parts", place) for place in range(len(fleet_of(project).parts))]
    for label, name in (
        ("Mean life of a part", "life"),
        ("Its price", "price"),
        ("Cost of its failure", "failure_cost"),
    ):
        yield from about_inputs(label, project, ((*place, name) for place in places))


def _service_table(fleet: Fleet, runs: Runs) -> Table:
    def row(case: FleetCase) -> tuple[Cell, ...]:
        totals = runs[case]
        available = 100 * (AVAILABILITY.figure(totals).value or 0.0)
        return NAMES[case], available, FLYING.figure(totals).value, float(totals["failures"].mean())

    columns = (
        Column("Option"),
        Column("Availability", PERCENT, 2),
        Column(fleet.words.fill("{Operating} hours a day"), "", 2),
        Column("Failures in service", "", 1),
    )
    rows = row(MONITORED), row(BASELINE)
    return Table("Availability and failures", columns, rows, note="For the whole fleet and period.")


def _trials(project: Project, matchups: Matchups, chosen: Course) -> SampledTrials | None:
    """Monitoring, or its best mix, against the best course without it."""
    fleet, monitoring = fleet_of(project), matchups.monitoring
    if (mix := matchups.mix) and mix.course and chosen is not monitoring:
        monitoring = mix.course
    without = matchups.without_monitoring.get(chosen, matchups.best)
    assert without.course is not None
    if monitoring.is_same(without.course):
        return None
    samples = quick_samples(fleet, _WORK_A_TRIAL)
    changes = {course: matchups.changes_of(course) for course in (monitoring, without.course)}
    known: dict[tuple[Course, tuple[object, ...]], float] = {}
    names = [each.name for each in fleet.parts]
    telling = monitoring.parts_that_differ_most(without.course, names)[:_MOST_PARTS]

    def cost(course: Course, changed: Project, progress: Progress) -> float:
        case = matchups.fleets[course][1]
        few = replace(fleet_of(changed), samples=samples, compare=case)
        few = paths.replace(few, changes[course])
        if (key := (course, inputs_read(few))) not in known:
            known[key] = float(cost_of(run(few, [case], progress)[case]).mean())
        return known[key]

    def is_tried(course: Course, leaf: Leaf) -> bool:
        if leaf.path[1] == "parts":
            return names[int(leaf.path[2])] in telling and leaf.path[3] in _TRIED_OF_A_PART
        return leaf.path[1] in _TRIED

    return SampledTrials(
        projects={monitoring: project, without.course: project},
        cost=cost,
        is_tried=is_tried,
        method="The inputs were the costs, the forecasts, the fleet's size and period, and those "
        f"of {listed(telling)}. The values are rough, from {samples:,} simulated fleets.",
        is_slow=True,
    )
