"""The courses that both event-tree workspaces hand to the appraisal, and the result of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..engines.best_care.long_run import LongRunAge
from ..engines.costs import Category, Costs
from ..engines.monitor_value import Service, even_costs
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
from .monitor_findings import MonitorWorth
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


@dataclass(frozen=True)
class HourlyCosts:
    """One course for one component. An event is its chance in an hour, and the cost of one."""

    by_category: Mapping[Category, float]
    failures: Sequence[tuple[float, float]]
    false_alarms: Sequence[tuple[float, float]] = ()
    monitor: Monitor | None = None  # that has to be bought

    @classmethod
    def by_age(cls, rival: LongRunAge, today: "HourlyCosts") -> "HourlyCosts":
        """The failures that remain are like today's, and fewer."""
        left = rival.failure_chance / rival.time_in_use / sum(x for x, _ in today.failures)
        failures = [(chance * left, cost) for chance, cost in today.failures]
        return cls({_BY_AGE: rival.cost_per_hour}, failures)

    def total(self, served: Service) -> float:
        """The present value for all the components. A monitor with no price counts as free."""
        investment = served.investment(self.monitor) if self.monitor else None
        return sum(self.by_category.values()) * served.present_hours + (investment or 0.0)

    def costs(self, served: Service) -> Costs:
        """Where only the hours are known, the costs have no period and are not discounted."""
        if served.years:
            return even_costs(served, self.by_category, self.monitor)
        undated = replace(served, years=1.0, economics=Economics())
        return replace(even_costs(undated, self.by_category, self.monitor), years=0.0)

    def events(self, served: Service) -> tuple[ChanceEvents, ...]:
        if not served.hours:
            return ()
        discount = served.present_hours / served.hours
        return tuple(
            ChanceEvents(chance * served.hours, cost * discount, is_failure)
            for kinds, is_failure in ((self.failures, True), (self.false_alarms, False))
            for chance, cost in kinds
            if chance
        )


def costed_course(
    name: str, served: Service | None, hourly: HourlyCosts, doubt: float = 0.0, remark: str = ""
) -> Course:
    """`doubt` is the standard deviation of its saving an hour on today's course."""
    if served is None:
        return Course(name, None, remark=remark)
    reach = Z95 * doubt * served.present_hours
    return Course(
        name, hourly.costs(served), remark=remark, doubt=reach, events=hourly.events(served)
    )


def monitor_course(
    served: Service | None, hourly: HourlyCosts, worth: MonitorWorth, remark: str = ""
) -> Course:
    """A monitor with no price has no costs, and a remark on what it may cost."""
    if (payoff := worth.payoff) is None or payoff.investment is not None:
        return costed_course(worth.name, served, hourly, worth.saving_per_hour.sd, remark)
    limit = "no price, saves nothing"
    if payoff.most_for_each > 0:
        limit = f"no price, worth up to {money(payoff.most_for_each)} each"
    remark = "; ".join(filter(None, (remark, limit)))
    return Course(worth.name, None, remark=remark, doubt=Z95 * payoff.saving.sd)


def fixed_age_course(
    served: Service | None, rival: LongRunAge, today: HourlyCosts, doubt: float, remark: str = ""
) -> Course:
    course = costed_course(FIXED_AGE, served, HourlyCosts.by_age(rival, today), doubt, remark)
    return replace(course, setting=f"at {readable(rival.age)} hours, with no monitor", added=True)
