"""The courses that both event-tree workspaces hand to the appraisal, and the result of it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..engines.best_care.long_run import LongRunAge
from ..engines.costs import Category, Costs
from ..engines.monitor_value import Payoff, Service, even_costs
from ..engines.statistics import Z95
from ..model.economics import Economics
from ..model.event_trees import ComponentInService, Monitor
from ..model.numbers import readable
from ..model.paths import Leaf
from ..model.project import Project
from ..model.results import Chart, Figure, Result, Table
from ..model.wording import counted, money
from .appraisal.appraisal import Appraisal, Evidence
from .appraisal.course import ChanceEvents, Course
from .appraisal.headline import headline
from .appraisal.risk import outcomes_plot, risk_data
from .monitor_value import noun_of

EXACT = Evidence("exact")
FIXED_AGE = "Replacement at a fixed age"
_BY_AGE = Category("fixed_age", "Replacements by age, and the failures that remain")


@dataclass(frozen=True, eq=False, kw_only=True)
class AppraisedResult(Result):
    """A workspace's main result, with the appraisal that its brief is made from too."""

    appraisal: Appraisal

    @classmethod
    def of(
        cls,
        appraisal: Appraisal,
        title: str,
        figures: Sequence[Figure],
        charts: Sequence[Chart],
        tables: Sequence[Table],
        warnings: Sequence[str],
        notes: Sequence[str],
        data: Mapping[str, Any],
    ) -> "AppraisedResult":
        """The workspace's own exhibits, under the appraisal's headline and with its risk."""
        chosen = appraisal.chosen
        return cls(
            title,
            headline(appraisal),
            tuple(figures),
            (*charts, *filter(None, [outcomes_plot(chosen, appraisal.whole)])),
            tuple(tables),
            (*warnings, *appraisal.told_as("warning")),
            (*appraisal.told_as("sureness"), *notes),
            {
                **data,
                **risk_data(chosen),
                "npv_range": chosen.npv_range,
                "conclusive": appraisal.conclusive,
            },
            support=appraisal.told_as("support"),
            appraisal=appraisal,
        )


def whole_of(project: Project, inputs: ComponentInService) -> str:
    return counted(inputs.components // inputs.quantity, noun_of(project))


def is_an_estimate(leaf: Leaf) -> bool:
    """False for a doubt about one."""
    return not leaf.spec.name.endswith(("_variance", "_doubt"))


def service_costs(
    served: Service | None, per_hour: Mapping[Category, float], monitor: Monitor | None = None
) -> Costs | None:
    """Where only the hours are known, the costs have no period and are not discounted."""
    if served is None:
        return None
    if served.years:
        return even_costs(served, per_hour, monitor)
    undated = replace(served, years=1.0, economics=Economics())
    return replace(even_costs(undated, per_hour, monitor), years=0.0)


def with_events(
    course: Course,
    served: Service | None,
    failures: Iterable[tuple[float, float]],
    false_alarms: Iterable[tuple[float, float]] = (),
) -> Course:
    """Each kind of event is given as its chance in an operating hour and the cost of one."""
    if served is None or not served.hours:
        return course
    discount = served.present_hours / served.hours
    events = tuple(
        ChanceEvents(chance * served.hours, cost * discount, is_failure)
        for kinds, is_failure in ((failures, True), (false_alarms, False))
        for chance, cost in kinds
        if chance
    )
    return replace(course, events=events)


def monitor_course(
    name: str,
    served: Service | None,
    per_hour: Mapping[Category, float],
    monitor: Monitor,
    payoff: Payoff | None,
    remark: str = "",
) -> Course:
    """A monitor with no price has no costs, and a remark on what it may cost."""
    if payoff is None:
        return Course(name, None, remark=remark)
    if payoff.investment is not None:
        costs = service_costs(served, per_hour, monitor)
        return Course(name, costs, remark=remark, doubt=Z95 * payoff.saving.sd)
    worth = "no price, saves nothing"
    if payoff.most_for_each > 0:
        worth = f"no price, worth up to {money(payoff.most_for_each)} each"
    return Course(name, None, remark="; ".join(filter(None, (remark, worth))))


def fixed_age_course(
    served: Service | None, rival: LongRunAge, today: Course, remark: str = ""
) -> Course:
    """The failures that remain are like today's, and fewer."""
    costs = service_costs(served, {_BY_AGE: rival.cost_per_hour})
    setting = f"at {readable(rival.age)} hours, with no monitor"
    failures = [each for each in today.events if each.is_failure]
    left = served.hours * rival.failure_chance / rival.time_in_use if served else 0.0
    todays = sum(each.expected for each in failures)
    events = tuple(replace(each, expected=each.expected * left / todays) for each in failures)
    return Course(FIXED_AGE, costs, setting, remark, added=True, events=events)
