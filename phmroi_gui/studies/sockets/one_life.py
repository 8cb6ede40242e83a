"""One life, event by event: a table by which a sample's cost can be checked by hand."""

import math

import numpy as np

from ...engines.sockets.journal import Entry, journal
from ...engines.sockets.ledger import CATEGORIES
from ...model.errors import InputError
from ...model.own_service import own_hours, own_system, running_units, spare_units
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Cell, Column, Figure, Plot, Result, Series, Table
from ...model.units import HOURS, MONEY, OPERATING_HOURS, YEARS
from ...model.vocabulary import term
from ...model.wording import counted, money, money_decimals, titled
from ..named_items import called
from . import remarks
from .decision.contenders import resolved
from .results import describe
from .sampling import case_of, expected_actions

MOST_ACTIONS = 20_000
_SINGULAR = {
    "first_lrus": "First LRU",
    "replacement_lrus": "New LRU",
    "visits": "Visit",
    "extra_costs": "Extra cost",
    "inspections": "Inspection",
    "phm_rounds": "Round",
    "false_alarms": "False alarm",
    "phm_lrus": "PHM in the LRU",
    "phm_sockets": "PHM fitted",
    "unscheduled_downtime": "Out of service, with any wait",
    "scheduled_downtime": "Out of service, planned",
    "Wait": "Wait for the part or crew",
}


def _some(count: int, noun: str) -> str:
    return counted(count, noun) if count else f"no {noun}"


def one_life(project: Project, progress: Progress, sample: int = 1, option: str = "") -> Result:
    """Sample number `sample`, from 1, of the inputs as entered or of the option with that name."""
    if option:
        wanted = called({each.name: each for each in project.options}, option, "option")
        project = resolved(project, wanted, progress.part(0, 0)).project
    case = case_of(project)
    if not 1 <= sample <= case.samples:
        raise InputError(f"There is no sample {sample:,}. Choose one from 1 to {case.samples:,}.")
    rounds = sum(
        running_units(x) * own_system(case.system, x).horizon / x.inspection_interval
        for x in case.lrus
        if x.approach == "inspection" and x.inspection_interval
    )
    rounds += sum(
        running_units(lru) * each.rounds_per_year * case.system.support_life_years
        for lru, approach in zip(case.lrus, case.approaches, strict=True)
        for each in approach.techniques
        if each.round_cost
    )
    if (events := expected_actions(project) + rounds) > MOST_ACTIONS:
        raise InputError(
            f"One life has about {events:,.0f} events, past the {MOST_ACTIONS:,} that can "
            f"be listed. "
            "Shorten the support life, or analyse fewer LRUs together."
        )
    entries = journal(case, sample - 1, progress)
    paces = [case.clock.hours_per_year / own_hours(case.system, lru) for lru in case.lrus]
    dated = [(x.time * paces[x.lru], x.amount) for x in entries]
    times, amounts = np.array(dated or [(0.0, 0.0)]).T
    factors, total = case.clock.discount(times), math.fsum(amounts)
    places = max(money_decimals(total), 2)

    def row(entry: Entry, factor: float, so_far: float) -> tuple[Cell, ...]:
        lru = case.lrus[entry.lru]
        socket = f"{lru.name} {entry.socket + 1}" if lru.quantity > 1 else lru.name
        paid = entry.event in CATEGORIES
        costs = (
            (entry.amount / (factor or 1.0), factor, entry.amount, so_far) if paid else (None,) * 4
        )
        what = _SINGULAR.get(entry.event) or CATEGORIES.get(entry.event, entry.event)
        if entry.event == "unscheduled_downtime" and spare_units(lru):
            what = "Group stopped, as expected of this job"
        if details := ", ".join(filter(None, (entry.technique, entry.mode))):
            what = f"{what}: {details}"
        return (
            entry.time / own_hours(case.system, lru),
            entry.time,
            socket,
            what,
            entry.hours or None,
            *costs,
        )

    rows = tuple(map(row, entries, factors.tolist(), amounts.cumsum().tolist()))
    columns = (
        Column("Time", YEARS, 2),
        Column("Clock", OPERATING_HOURS, 0),
        Column(term("Socket", "LRU")),
        Column("Event"),
        Column("Takes", HOURS, 1),
        Column("Cost", MONEY, places),
        Column("Factor", "", 4),
        Column("Discounted", MONEY, places),
        Column("So Far", MONEY, places),
    )
    last = (None, None, None, "Total", None, None, None, total, None)
    note = (
        "Cost times Factor is Discounted. An action's time and visit stand under the LRU "
        "that led it."
    )
    if len(set(paces)) > 1:
        note += " Each LRU's Clock is its own running hours."
    failures, planned = (
        sum(x.event == event for x in entries) for event in ("Failure", "Planned work")
    )
    years = np.r_[0.0, times / case.clock.hours_per_year, case.clock.life]
    history = Series("Cost so far", years, np.r_[0.0, amounts.cumsum(), total], "step")
    keys = "year", "hours", "socket", "event", "duration", "cost", "factor", "discounted"
    return Result(
        title=f"One life: {option or describe(case)}",
        verdict=f"Sample {sample:,} has {_some(failures, 'failure')} and "
        f"{_some(planned, 'planned job')}, and costs {money(total)}.",
        figures=(Figure("life_cycle_cost", "Life Cycle Cost", total, MONEY, None, places),),
        charts=(Plot("Cost so far", "Time (years)", titled("Discounted cost", MONEY), (history,)),),
        tables=(Table("Events", columns, (*rows, last), (len(rows),), note),),
        notes=(
            remarks.timing(case),
            f"It is one of the samples of Compute, ROI and Decide, with seed {case.solution.seed}.",
        ),
        data={
            "sample": sample,
            "seed": case.solution.seed,
            "events": [dict(zip(keys, each, strict=False)) for each in rows],
        },
    )
