"""From what an engineer knows to rates an hour, and from a saving an hour to a return."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..model.distributions import mean_of
from ..model.economics import Economics
from ..model.errors import InputError, Path, quoted
from ..model.event_trees import MOST_YEARS, ComponentInService, Monitor
from ..model.numbers import readable
from .costs import MONITORING, MONITORS, WHOLE_SYSTEM, Category, CostLine, Costs
from .dating import Schedule
from .discounting import Discounting
from .event_tree import Quantity
from .statistics import Z95

SET_UP = Category("set_up", "Setting up monitoring", "investment")


def doubted(mean: float, doubt: float | None, variance: float = 0.0) -> Quantity:
    """A doubt, which is plus or minus a percentage at 95%, takes the place of the variance."""
    return Quantity(mean, variance if doubt is None else (mean * doubt / 100 / Z95) ** 2)


def doubt_of(quantity: Quantity) -> float:
    """The doubt that a variance amounts to. The mean must not be 0."""
    return 100 * Z95 * quantity.sd / quantity.mean


def is_clear_of(quantity: Quantity, level: float) -> bool:
    """Whether its 95% range lies on one side of the level."""
    return abs(quantity.mean - level) >= Z95 * quantity.sd


def failure_probability(inputs: ComponentInService) -> float:
    """In an operating hour, and in the long run: one over the mean life."""
    if inputs.time_to_failure is None:
        if inputs.failure_probability is None:
            raise InputError(
                "MTBF or Life (time-to-failure) is empty. Enter it, or a failure probability.",
                ("time_to_failure",),
            )
        return inputs.failure_probability
    if (mean := mean_of(inputs.time_to_failure)) < 1:
        inverse = f", enter its inverse, {readable(1 / mean)} hours" if mean > 0 else ", invert it"
        raise InputError(
            f"MTBF or Life has a mean of {readable(mean)} hours, and must have at least 1. If "
            f"that is a failure rate an hour{inverse}.",
            ("time_to_failure",),
        )
    return 1 / mean


def false_alarm_probability(inputs: ComponentInService, monitor: Monitor) -> float:
    """In an operating hour without a failure."""
    yearly = monitor.false_alarms_per_year
    if not yearly:
        return monitor.false_alarm if yearly is None else 0.0
    path: Path = ("hours_per_year",)
    if inputs.hours_per_year is None:
        raise InputError(
            f"Operating Hours a Year (hours-per-year) is empty, and {quoted(monitor.name)} has "
            "false alarms a year. Enter the hours.",
            path,
        )
    healthy_hours = inputs.hours_per_year * (1 - failure_probability(inputs))
    if yearly > healthy_hours:
        raise InputError(
            f"{quoted(monitor.name)} has {readable(yearly)} false alarms a year, which is more "
            "than one an operating hour. Lower them, or raise Operating Hours a Year.",
            path,
        )
    return yearly / healthy_hours


@dataclass(frozen=True)
class Service:
    """What the whole fleet of components has ahead of it."""

    components: int
    hours: float  # of all of them together
    years: float | None  # None where only the hours are known, so that nothing is discounted
    economics: Economics

    @property
    def discount_rate(self) -> float:
        return self.economics.rate

    @property
    def at_start(self) -> float:
        """What 1 on the first day is worth."""
        return self.economics.at_start if self.years else 1.0

    @property
    def present_hours(self) -> float:
        """What a saving of 1 an hour is worth now, spread evenly over the years."""
        if not (self.years and self.hours):
            return self.hours
        return (
            Discounting(self.economics, self.hours / self.years).evenly(self.hours) * self.at_start
        )

    @property
    def present_years(self) -> float:
        """What 1 at the start of each year is worth now."""
        return float(Discounting(self.economics).yearly(self.years or 0.0, self.at_start).sum())

    def running_costs(self, monitor: Monitor) -> float:
        """All that a monitor costs besides the price of each."""
        yearly = self.components * (monitor.yearly_cost or 0.0) * self.present_years
        return (monitor.setup_cost or 0.0) * self.at_start + yearly

    def investment(self, monitor: Monitor) -> float | None:
        """None if it has no price, or a yearly cost for an unknown number of years."""
        if not monitor.is_priced or (monitor.yearly_cost and self.years is None):
            return None
        return self.components * (monitor.price or 0.0) * self.at_start + self.running_costs(
            monitor
        )


def service(
    inputs: ComponentInService, project: Economics, hours: float | None = None
) -> Service | None:
    """From the years and the hours a year, or else from the fleet's `hours`, if either is known."""
    economics = project.overridden_by(inputs)
    yearly = inputs.components * inputs.hours_per_year if inputs.hours_per_year else None
    if yearly and inputs.years:
        hours = yearly * inputs.years
    if hours is None:
        return None
    years = inputs.years or (hours / yearly if yearly else None)
    if years and years > MOST_YEARS:  # the hours are for a larger fleet than is entered
        years = None
    economics.refuse_runaway(years or 0.0, ("years",))
    return Service(inputs.components, hours, years, economics)


def even_costs(
    served: Service,
    per_hour: Mapping[Category, float],
    monitor: Monitor | None = None,
    part: str = WHOLE_SYSTEM,
) -> Costs:
    """Of all the components, from what each costs in an operating hour. The years must be known."""
    assert served.years is not None
    schedule, hours_a_year = Schedule(served.economics, served.years), served.hours / served.years
    lines: list[CostLine] = []
    for category, cost in per_hour.items():
        lines += schedule.evenly(part, category, cost * hours_a_year)
    mean, outlay = sum(per_hour.values()) * served.present_hours, 0.0
    if monitor:
        prices, set_up = served.components * (monitor.price or 0.0), monitor.setup_cost or 0.0
        lines += schedule.first_day(part, MONITORS, prices)
        lines += schedule.first_day(WHOLE_SYSTEM, SET_UP, set_up)
        lines += schedule.yearly(part, MONITORING, served.components * (monitor.yearly_cost or 0.0))
        mean, outlay = mean + (served.investment(monitor) or 0.0), prices + set_up
    return Costs(served.economics, served.years, mean, 1, np.array([mean]), tuple(lines), outlay)


@dataclass(frozen=True)
class Payoff:
    """What a monitor saves and costs over the service, in today's money."""

    saving: Quantity
    investment: float | None  # None if it is not known
    most_for_each: float  # the price of each at which it just pays
    components: int
    at_start: float = 1.0  # what 1 on the first day is worth

    def most_against(self, rival_saving: float) -> float:
        """The price of each at which it just matches a rival that saves this much."""
        return self.most_for_each - rival_saving / self.components / self.at_start

    @property
    def net_benefit(self) -> float | None:
        return None if self.investment is None else self.saving.mean - self.investment

    @property
    def roi(self) -> float | None:
        return self.saving.mean / self.investment - 1 if self.investment else None

    @property
    def roi_interval(self) -> tuple[float, float] | None:
        if self.roi is None or not self.investment or not self.saving.variance:
            return None
        reach = Z95 * self.saving.sd / self.investment
        return self.roi - reach, self.roi + reach

    @property
    def conclusive(self) -> bool:
        """Whether the doubts leave the saving on one side of the investment."""
        return is_clear_of(self.saving, self.investment or 0.0)


def payoff(served: Service, monitor: Monitor, saving_per_hour: Quantity) -> Payoff:
    saving = saving_per_hour * Quantity(served.present_hours)
    most = (saving.mean - served.running_costs(monitor)) / served.components / served.at_start
    return Payoff(saving, served.investment(monitor), most, served.components, served.at_start)
