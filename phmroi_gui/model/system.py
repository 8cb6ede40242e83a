"""The system that holds the LRUs."""

from dataclasses import dataclass

from .calculators import FleetUnits, SystemCosts
from .distributions import Uncertain, mean_of
from .errors import InputError
from .fields import Inputs, choice, flag, group, number, uncertain
from .units import HOURS, MONEY, OPERATING_HOURS, PERCENT, YEARS
from .vocabulary import NO_LIMIT

MAX_YEARS = 1000


@dataclass(frozen=True, kw_only=True)
class Phase(Inputs):
    """The time before, during or after a mission, in which some of the failures fall."""

    percent: float = number(
        "Time", PERCENT, "The share of failures that fall in this period.", 0.0, high=100
    )
    value_per_hour: Uncertain = uncertain(
        "Value per Hour Out of Service",
        MONEY.per("hour"),
        "What an hour of unscheduled maintenance costs in this period.",
        0.0,
        plain="Loss per Hour",
    )


@dataclass(frozen=True, kw_only=True)
class OperationalProfile(Inputs):
    """What an hour out of service costs, by when and why the system stops."""

    hours_per_mission: float = number(
        "Operational Hours per Mission",
        OPERATING_HOURS,
        "Turns per-mission costs into yearly ones.",
        0.0,
    )
    scheduled_value_per_hour: Uncertain = uncertain(
        "Value per Hour Out of Service, Scheduled",
        MONEY.per("hour"),
        "What an hour of scheduled maintenance, or of a false alarm, costs.",
        0.0,
        plain="Planned Loss per Hour",
    )
    before_mission: Phase = group(Phase, "Before Mission", Phase())
    during_mission: Phase = group(Phase, "During Mission", Phase())
    after_mission: Phase = group(Phase, "After Mission", Phase())

    @property
    def phases(self) -> tuple[Phase, Phase, Phase]:
        return self.before_mission, self.during_mission, self.after_mission

    @property
    def mean_value_per_hour(self) -> float:
        """Of being out of service after a failure, whenever that falls."""
        return sum(each.percent / 100 * mean_of(each.value_per_hour) for each in self.phases)

    @property
    def defined(self) -> bool:
        """False if the periods were left out, which will do only if failures take no time."""
        return any(phase != Phase() for phase in self.phases)

    def check(self) -> None:
        total = sum(phase.percent for phase in self.phases)
        if self.defined and abs(total - 100) > 1e-6:
            raise InputError(
                f"The before, during and after mission percentages sum to {total:.10g}. "
                "Change them so that they sum to 100.",
                ("before_mission", "percent"),
            )


@dataclass(frozen=True, kw_only=True)
class System(Inputs):
    """One system's hours and support life, and what applies to all of its LRUs."""

    socket_cost: Uncertain = uncertain(
        "Recurring Cost per Socket",
        MONEY,
        "PHM parts and work that stay when the LRU is replaced. It recurs for each installed "
        "LRU, not each year: it is paid once, at the start.",
        0.0,
        plain="Monitor's Price, Fitted",
    )
    annual_infrastructure_cost: Uncertain = uncertain(
        "Annual Infrastructure Cost",
        MONEY.per("socket/year"),
        "Supporting PHM for one installed LRU, paid at the start of each year.",
        0.0,
        plain="Monitor's Running Cost",
    )
    operational_hours_per_year: float = number(
        "Operational Time",
        "hours/socket/year",
        "How long the system runs in a year.",
        plain="Running Hours",
        plain_unit="hours/year",
        above=True,
        high=8784,
    )
    support_life_years: float = number(
        "Operation and Support Life",
        YEARS,
        "How long the system is kept in service.",
        plain="Years to Look Ahead",
        above=True,
        high=MAX_YEARS,
    )
    coincident_time: float = number(
        "Coincident Time",
        OPERATING_HOURS,
        "LRUs due within this time of an action join it. "
        "0 keeps them independent; with no limit, all are serviced each time.",
        0.0,
        plain_infinity=NO_LIMIT,
        infinite=True,
    )
    coincident_basis: str = choice(
        "Coincident Basis",
        "By event, an LRU joins ahead of failures that nobody could foresee "
        "too, which flatters grouping. By plan, it joins only by its planned time.",
        {"event": "Next event", "planned": "Planned time only"},
        "event",
    )
    already_installed: bool = flag(
        "Already Installed",
        "The first LRUs are in place, so their base cost is not paid. Their PHM cost is.",
        newer=True,
    )
    residual_value: bool = flag(
        "Credit Residual Value",
        "At the end, each LRU is credited its base cost times the share of a mean life "
        "that it has left.",
        newer=True,
    )
    notice: float = number(
        "Notice",
        HOURS,
        "Calendar time from an alarm to the planned job, where that is longer than the lead "
        "time. It adds no wait to a failure. At 0, an hour's warning is as good as a month's.",
        0.0,
        asked=True,
        newer=True,
    )
    operational_profile: OperationalProfile = group(
        OperationalProfile, "Operational Profile", OperationalProfile(), plain="Usual Losses"
    )
    fleet_units: FleetUnits = group(FleetUnits, "Fleet Size", FleetUnits(), aside=True)
    implementation_costs: SystemCosts | None = group(
        SystemCosts, "System Implementation Costs", None, aside=True
    )

    @property
    def horizon(self) -> float:
        """The support life in operational hours."""
        return self.operational_hours_per_year * self.support_life_years
