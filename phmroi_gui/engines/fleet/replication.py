"""One case of a fleet, laid out for the kernel, and one replication of it."""

import math
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

import numpy as np

from ...model.distributions import Floats, Uncertain, mean_of, quantile_table
from ...model.errors import InputError
from ...model.fleet import MAX_EVENTS, MONITORED, Fleet, FleetCase, Part, Sortie
from ...model.units import HOURS_PER_YEAR
from .. import records
from ..dating import Calendar
from . import world as layout
from .events import advance
from .prices import CasePrices, discounting
from .totals import totals
from .world import FleetState

_VISITS_PER_CALL = 400_000  # parts looked at between checks for a cancel: some milliseconds
_VISITS_TO_JUDGE = 4_000_000
_table = lru_cache(maxsize=256)(quantile_table)  # a study runs the same ones again and again


def _order_lead(fleet: Fleet, part: Part) -> float:
    """The hours of use before its replacement age at which a part's spare is ordered."""
    wait, sortie = mean_of(fleet.delivery_of(part)) + mean_of(fleet.supply.receipt), fleet.sortie
    if wait == 0:
        return 0.0
    return (wait / sortie.cycle_hours + 1) * sortie.running_hours  # orders go out between shifts


def _stock(fleet: Fleet, part: Part, case: FleetCase, row_of: Callable[[Uncertain], int]) -> Any:
    """A part's STOCK record at the start."""
    watched, delivery = part.is_watched(case), fleet.delivery_of(part)
    level, point = fleet.stock_of(part, case)
    point = min(point, level - 1)  # with no stock, each demand is an order
    return records.new(
        layout.STOCK,
        life=row_of(part.life),
        initial_age=row_of(part.initial_age),
        warning_time=row_of(part.warning_time or 0.0),
        replacement=row_of(fleet.replacement_of(part)),
        failure_time=row_of(part.failure_time),
        delivery=row_of(delivery),
        repair_turnaround=row_of(part.repair_turnaround),
        mean_life=mean_of(part.life),
        replacement_age=math.inf if watched else part.replacement_age,
        order_lead=_order_lead(fleet, part),
        watched=watched,
        warns=watched and not part.is_forecast,
        detection=part.detection_probability if watched else 0.0,
        false_alarm_rate=part.false_alarms_per_year / HOURS_PER_YEAR if watched else 0.0,
        repair_share=part.repair_share,
        change_hours=fleet.change_hours(part),
        comes_at_once=mean_of(delivery) + mean_of(fleet.supply.receipt) == 0,
        quantity=part.quantity,
        stock_level=level,
        reorder_point=point,
        order_size=level - point,
    )


def _rules(fleet: Fleet, case: FleetCase) -> Any:
    watch, work = fleet.monitoring, fleet.maintenance
    watched = [part for part in fleet.parts if part.is_watched(case)]
    keeps_cycle = len(watched) < len(fleet.parts)
    rules = records.new(
        layout.RULES,
        horizon=fleet.horizon,
        discount=discounting(fleet).decay(),
        periods_an_hour=Calendar.monthly(fleet.years).per_year / HOURS_PER_YEAR,
        monitored=bool(watched),
        forecasts=any(part.is_forecast for part in watched),
        idle_is_free=fleet.costs.idle_work_is_free,
        one_by_one=fleet.supply.one_by_one,
        uncertainty=watch.uncertainty_factor,
        sharpening=watch.sharpening_life,
        degradation=10 / watch.growth_factor,
        safety=watch.safety_factor,
        lead_window=watch.lead_time_window,
        change_window=watch.maintenance_window,
        alarm_limit=watch.false_alarm_limit,
        cycle=fleet.baseline.preventive_cycle if keeps_cycle else math.inf,
        no_fault_found=fleet.baseline.no_fault_found,
        crews=min(work.crews, fleet.aircraft),
    )
    for group in (fleet.sortie, work, fleet.baseline, fleet.supply, watch):
        for name in set(layout.TIMES) & set(vars(group)):
            rules[name] = _table(getattr(group, name))
    return rules


class PreparedCase:
    """The inputs as arrays, which any number of threads may share."""

    def __init__(
        self, fleet: Fleet, case: FleetCase, check: Callable[[], None] = lambda: None
    ) -> None:
        self.fleet, self.rules = fleet, _rules(fleet, case)
        self.prices = CasePrices(fleet, case)
        rows: dict[Uncertain, int] = {}  # a table is kept once, however many parts use it
        tables: list[Floats] = []

        def row_of(value: Uncertain) -> int:
            check()
            if value not in rows:
                rows[value] = len(tables)
                tables.append(_table(value))
            return rows[value]

        self.stock = np.array([_stock(fleet, part, case, row_of) for part in fleet.parts])
        quantities = self.stock["quantity"]
        self.stock["first_place"] = quantities.cumsum() - quantities
        self.places = np.repeat(np.arange(len(fleet.parts)), quantities)
        self.tables = np.array(tables)

    def new_world(self, log_size: int = 0, book: Floats | None = None) -> FleetState:
        aircraft = self.fleet.aircraft
        slots = np.zeros((aircraft, len(self.places)), layout.SLOT)
        slots["part"] = self.places
        # At most one event an aircraft, and one order or repair for each fitted part and spare.
        most_events = aircraft + slots.size + int((self.stock["stock_level"] + 1).sum())
        return FleetState(
            self.rules,
            self.tables,
            records.new(layout.CLOCK),
            records.new(layout.TALLY),
            np.zeros(aircraft, layout.AIRCRAFT),
            slots,
            self.stock.copy(),
            np.empty(most_events, layout.EVENT),
            np.zeros(log_size, layout.SPAN),
            np.zeros(log_size, layout.LEVEL),
            np.zeros((0, 0, 0)) if book is None else book,
        )

    def run(
        self,
        replication: int,
        tick: Callable[[float], None],
        log_size: int = 0,
        book: Floats | None = None,
    ) -> FleetState:
        """The world at the horizon. `tick` is often given the share done, and may raise.

        The replication's dated costs are added to `book`.
        """
        world, horizon = self.new_world(log_size, book), float(self.rules["horizon"])
        step = max(_VISITS_PER_CALL // (len(self.places) + 20), 1)
        while not advance(world, np.uint64(self.fleet.seed), replication, step):
            share = float(world.clock["now"]) / horizon
            self._refuse_endless(int(world.clock["events"]), share)
            tick(share)
        return world

    def totals(self, worlds: Iterable[FleetState]) -> dict[str, Floats]:
        """With a value, or a row, for each of these finished replications."""
        tallies, stocks = zip(*((each.tally, each.stock) for each in worlds), strict=True)
        tally, stock = np.array(list(tallies), layout.TALLY), np.array(list(stocks), layout.STOCK)
        return totals(self.fleet, self.prices, tally, stock)

    def _refuse_endless(self, events: int, share: float) -> None:
        """Judge by the pace so far, leaving room for a busy start."""
        head_start = _VISITS_TO_JUDGE // (len(self.places) + 20) + self.fleet.aircraft * len(
            self.places
        )
        if events > min(MAX_EVENTS, head_start + 2 * MAX_EVENTS * share):
            hour = share * self.rules["horizon"]
            raise InputError(
                f"One replication would pass the limit of {MAX_EVENTS:,} events: it took "
                f"{events:,} to reach hour {hour:,.6g}. Give inspection and replacement a time, "
                "and check that lives are well above the life left that raises an alarm plus one "
                f"{self.fleet.words.trip}, and that the forecast error is not far above the lives.",
                ("maintenance", "inspection"),
            )


def warm_up() -> None:
    """Have the kernel loaded, or compiled."""
    fleet = Fleet(aircraft=1, years=0.001, sortie=Sortie(flight=1), parts=(Part(name="A", life=9),))
    PreparedCase(fleet, MONITORED).run(0, lambda share: None)
