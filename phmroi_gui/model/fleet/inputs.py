"""The fleet as a whole, and its limits."""

from dataclasses import dataclass, replace

from ..distributions import Uncertain, mean_of
from ..economics import Economics
from ..errors import InputError, quoted
from ..fields import BLANK, Inputs, choice, fraction, group, integer, items, number, text
from ..solution import MAX_SEED
from ..sources import SystemSource, from_system
from ..studies import Studies
from ..units import DAYS, HOURS_PER_YEAR, YEARS
from .operation import Baseline, FleetCosts, FleetMonitoring, Maintenance, Sortie, Supply
from .part import BASELINE, CASE_LABELS, MAX_PER_AIRCRAFT, MONITORED, FleetCase, Part, stock_fields
from .words import Naming, Words

HOURS_PER_DAY = 24
MAX_AIRCRAFT = 1000
MAX_YEARS = 100
MAX_PARTS = 500
MAX_INSTALLED = 200_000
MAX_REPLICATIONS = 100_000
MAX_EVENTS = 100_000_000


@dataclass(frozen=True, kw_only=True)
class TimelineView(Inputs):
    """Which days, and which part, the timeline shows."""

    first_day: float = number(
        "From Day", "", "Where the timeline starts, in days from the start.", 0.0, attribute=True
    )
    days: float = number(
        "Length", DAYS, "How much the timeline shows.", 30.0, above=True, attribute=True
    )
    part: str = text(
        "Stock Of", "The part whose stock is drawn; blank for all.", "", attribute=True
    )


@dataclass(frozen=True, kw_only=True)
class StockSearch(Inputs):
    """The availability for which the cheapest stock is sought."""

    target: float = fraction(
        "Availability Target",
        "The operational availability that the stock must give.",
        0.9,
        above=True,
        attribute=True,
    )


@dataclass(frozen=True, kw_only=True)
class Fleet(Inputs):
    """Vehicles that share spares and crews."""

    aircraft: int = integer(
        "Fleet Size", "vehicles", "How many share the spares and crews.", low=1, high=MAX_AIRCRAFT
    )
    years: float = number(
        "Service Period",
        YEARS,
        "How long the fleet is simulated; a year is 365 days.",
        low=1e-6,
        high=MAX_YEARS,
    )
    compare: str = choice(
        "Cases",
        "Which ways of maintaining the fleet are simulated. An ROI needs both.",
        {"both": "Both, side by side", BASELINE: "Time-based only", MONITORED: "Monitored only"},
        "both",
        tag="cases",
    )
    samples: int = integer(
        "Replications",
        "runs",
        "Four times as many replications halve the intervals.",
        100,
        low=1,
        high=MAX_REPLICATIONS,
        attribute=True,
    )
    seed: int = integer(
        "Seed", "", "The same seed gives the same figures.", 1, high=MAX_SEED, attribute=True
    )
    sortie: Sortie = group(Sortie, "Work Cycle")
    maintenance: Maintenance = group(Maintenance, "Maintenance", Maintenance())
    baseline: Baseline = group(Baseline, "Time-Based Baseline", Baseline())
    supply: Supply = group(Supply, "Supply", Supply())
    monitoring: FleetMonitoring = group(FleetMonitoring, "Forecasts", FleetMonitoring())
    costs: FleetCosts = group(FleetCosts, "Costs", FleetCosts())
    source: SystemSource | None = from_system()
    parts: tuple[Part, ...] = items(Part, "The list of parts", tag="part")
    naming: Naming = group(Naming, "Words", Naming(), aside=True, tag="words")
    timeline: TimelineView = group(TimelineView, "Timeline", TimelineView(), aside=True)
    stock_search: StockSearch = group(StockSearch, "Cheapest Stock", StockSearch(), aside=True)
    studies: Studies = group(Studies, "Studies", Studies(), aside=True)

    @property
    def cases(self) -> tuple[FleetCase, ...]:
        """The cases to run. The last is the one that results lead with."""
        return tuple(each for each in CASE_LABELS if self.compare in (each, "both"))

    @property
    def horizon(self) -> float:
        """The service period in hours."""
        return self.years * HOURS_PER_YEAR

    @property
    def yearly_running_hours(self) -> float | None:
        """The hours by which a year ages the parts if nothing breaks; None while that is blank."""
        if self.sortie.flight is BLANK:
            return None
        return HOURS_PER_YEAR * self.sortie.running_hours / self.sortie.cycle_hours

    @property
    def parts_per_aircraft(self) -> int:
        return sum(part.quantity for part in self.parts)

    @property
    def words(self) -> Words:
        """A fleet that names nothing and taxis is one of aircraft."""
        if self.naming == Naming() and mean_of(self.sortie.taxi) > 0:
            return Words.of("aircraft", "")
        return Words.of(self.naming.noun, self.naming.trip)

    @property
    def economics(self) -> Economics:
        """Those that apply, once the fleet is `within` its project."""
        costs = self.costs
        return Economics(costs.discount_rate or 0.0, costs.escalation_rate, costs.base_year)

    def within(self, project: Economics, noun: str) -> "Fleet":
        """With a project's economics and noun, where the fleet sets none of its own."""
        applied, naming = project.overridden_by(self.costs), self.naming
        costs = replace(
            self.costs,
            discount_rate=applied.rate,
            escalation_rate=applied.escalation,
            base_year=applied.base_year,
        )
        if not naming.noun.strip():
            naming = replace(naming, noun=noun)
        return replace(self, costs=costs, naming=naming)

    def delivery_of(self, part: Part) -> Uncertain:
        return self.supply.delivery if part.delivery is None else part.delivery

    def replacement_of(self, part: Part) -> Uncertain:
        return self.maintenance.replacement if part.replacement is None else part.replacement

    def change_hours(self, part: Part) -> float:
        """The mean time of a planned change, with its inspection."""
        return mean_of(self.maintenance.inspection) + mean_of(self.replacement_of(part))

    def resupply_hours(self, part: Part) -> float:
        """The mean time until a spare that is used has been made good, by repair or purchase."""
        bought = mean_of(self.delivery_of(part)) + mean_of(self.supply.receipt)
        repaired = mean_of(part.repair_turnaround)
        return part.repair_share * repaired + (1 - part.repair_share) * bought

    def stock_of(self, part: Part, case: FleetCase) -> tuple[int, int]:
        """A part's stock level and reorder point. The fleet's point is kept below the level."""
        own_level, own_point = (getattr(part, name) for name in stock_fields(case))
        level, point = self.supply.stock(case)
        level = level if own_level is None else own_level
        return level, min(point, max(level - 1, 0)) if own_point is None else own_point

    def check(self) -> None:
        self._check_size()
        for place, part in enumerate(self.parts):
            for case, label in CASE_LABELS.items():
                level, point = self.stock_of(part, case)
                if point and point >= level:
                    raise InputError(
                        f"The {label.lower()} case's reorder point of {quoted(part.name)}, "
                        f"{point}, is not below its stock level, {level}. Lower the one or raise "
                        "the other.",
                        ("parts", place, stock_fields(case)[1]),
                    )

    def _check_size(self) -> None:
        if len(self.parts) > MAX_PARTS:
            raise InputError(
                f"There are {len(self.parts):,} parts, and the limit is {MAX_PARTS}. Merge alike "
                "parts into one row with a quantity.",
                ("parts",),
            )
        if self.parts_per_aircraft > MAX_PER_AIRCRAFT:
            raise InputError(
                f"The quantities come to {self.parts_per_aircraft:,} parts a vehicle, and the "
                f"limit is {MAX_PER_AIRCRAFT:,}. Leave out the parts that matter least.",
                ("parts",),
            )
        if (installed := self.aircraft * self.parts_per_aircraft) > MAX_INSTALLED:
            raise InputError(
                f"The fleet holds {installed:,} parts in all, and the limit is "
                f"{MAX_INSTALLED:,}. Use a smaller fleet or fewer parts.",
                ("aircraft",),
            )
