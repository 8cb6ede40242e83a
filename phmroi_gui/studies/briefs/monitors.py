"""What the briefs of the two event-tree workspaces share."""

from collections.abc import Callable, Iterator

from ...engines.best_care.long_run import FixedAge
from ...engines.monitor_value import Payoff, Service
from ...engines.statistics import Z95
from ...model.event_trees import Component, Monitor
from ...model.numbers import readable
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Table
from ...model.wording import counted, money
from ..analysis import Analysis
from ..business_case import exhibits
from ..business_case.case import Comparison, Course, Period
from ..monitor_value import noun_of
from .timing import dated
from .turning import CLOSED_FORM, Lead, knobs_of, turning_points

TIMING = (
    "Monitors are paid for on the first day, and their yearly costs on the first day of each year. "
    "Savings come in evenly."
)
FIXED_AGE = "Replacement at a fixed age"
NO_SERVICE = "There is no NPV until the years of service and the hours a year are entered."


def period_of(served: Service | None) -> Period | None:
    return Period(served.years, served.discount_rate) if served and served.years else None


def whole_of(project: Project, inputs: Component) -> str:
    return counted(inputs.components // inputs.quantity, noun_of(project))


def _outlay(served: Service, monitor: Monitor) -> float:
    return served.components * (monitor.price or 0.0) + (monitor.setup_cost or 0.0)


def monitor_course(
    name: str, served: Service | None, monitor: Monitor, payoff: Payoff | None, remark: str = ""
) -> Course:
    """A monitor with no price has no NPV, and a remark on what it may cost."""
    if served is None or payoff is None:
        return Course(name, None, None, remark=remark)
    if (npv := payoff.net_benefit) is None:
        worth = "saves nothing"
        if payoff.most_for_each > 0:
            worth = f"worth up to {money(payoff.most_for_each)} each"
        return Course(
            name, None, None, remark="; ".join(filter(None, (remark, f"no price, {worth}")))
        )
    outlay, reach, flows = _outlay(served, monitor), Z95 * payoff.saving.sd, None
    if period := period_of(served):
        yearly = served.components * (monitor.yearly_cost or 0.0)
        flows = dated(period, outlay, yearly, {period.years: payoff.saving.mean})
    return Course(name, npv, outlay, (npv - reach, npv + reach) if reach else None, flows, remark)


def free_course(name: str, served: Service | None, saving: float, remark: str = "") -> Course:
    """One that needs no purchase."""
    if served is None:
        return Course(name, None, remark=remark)
    period = period_of(served)
    flows = dated(period, 0.0, 0.0, {period.years: saving}) if period and saving else None
    return Course(name, saving, flows=flows, remark=remark)


def fixed_age_remark(rival: FixedAge) -> str:
    return f"at {readable(rival.age)} hours, with no monitor"


def price_lines(served: Service, monitor: Monitor) -> list[tuple[str, float]]:
    yearly = served.components * (monitor.yearly_cost or 0.0) * served.present_years
    return [
        ("Buying the monitors", -served.components * (monitor.price or 0.0)),
        ("Setting up monitoring", -(monitor.setup_cost or 0.0)),
        ("Running the monitoring", -yearly),
    ]


def best_first(courses: list[Course]) -> tuple[Course, ...]:
    return tuple(sorted(courses, key=lambda each: (each.npv is None, -(each.npv or 0.0))))


def what_would_change(
    analysis: Analysis, project: Project, decision: Callable[[Project], str], progress: Progress
) -> Table | None:
    """`decision` says in a few words what is to be done."""
    now = decision(project)

    def lead(changed: Project, _: Progress) -> Lead:
        then = decision(changed)
        return Lead(1.0 if then == now else -1.0, then)

    knobs = [
        each
        for each in knobs_of(analysis, project, lead)
        if not each.variable.spec.name.endswith(("_variance", "_doubt"))
    ]
    return turning_points(knobs, CLOSED_FORM, progress)


def sureness(found: Comparison, conclusive: bool) -> Iterator[str]:
    featured = None if found.featured is None else found.courses[found.featured]
    if featured and featured.interval:
        low, high = (money(end, exhibits.decimals_of(found)) for end in featured.interval)
        yield (
            f"Allowing for the doubts entered, the NPV of {featured.name} is between {low} and "
            f"{high} with 95% confidence."
        )
    elif featured:
        yield "No doubt was entered for any input, so the figures take them all as true."
    if not conclusive:
        yield (
            "The choice is not settled: a doubt, or a cost or price that is still to be entered, "
            "could reverse it."
        )
    elif featured and featured.interval:
        yield "Those doubts are too small to change whether it pays."
    yield "The figures are worked out exactly from the inputs, with no simulation."


def notes(found: Comparison, served: Service | None) -> tuple[str, ...]:
    return (exhibits.basis_note(found) if served else NO_SERVICE,)
