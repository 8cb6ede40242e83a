"""From a part's orders to an LRU."""

import pytest

from phmroi_gui.files.tables.reader import Pasted
from phmroi_gui.files.work_orders.choices import OrderChoices
from phmroi_gui.files.work_orders.reader import read_work_orders
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.studies.work_orders.lives import fit_parts
from phmroi_gui.studies.work_orders.use import with_part_records

ORDERS = """Asset,Date,Work Type,Part,Failure Mode,Cost,Downtime
A,2024-01-01,CM,Pump,Seal,100,2
A,2024-01-11,CM,Pump,Seal,0,4
A,2024-01-31,CM,Pump,Bearing,700,0
B,2024-01-21,CM,Pump,,400,9
"""


def record(text, **choices):
    orders = read_work_orders(Pasted(text), OrderChoices(**choices))
    fits, _ = fit_parts(orders.history, orders.field, orders.services, "exponential", Progress())
    return fits["Pump"].record(365.25 * 10, "orders.csv")


def test_an_lru_gets_the_life_the_modes_and_the_jobs():
    part = record(ORDERS + "B,2024-01-25,PM,Pump,,60,1")
    [lru] = with_part_records([], {"Pump": part}, 3652.5, 1)
    assert lru.time_to_failure.mean == pytest.approx(10 * (10 + 20 + 10) / 2)
    assert lru.life_fit.failures == 2 and lru.life_fit.describes(lru.time_to_failure)
    assert (lru.quantity, lru.running_hours_per_year) == (2, 3652.5)
    failure = lru.unscheduled
    modes = {
        mode.name: (
            mode.share,
            failure.extra_cost + mode.extra_cost,
            failure.time_to_replace + mode.extra_time,
        )
        for mode in lru.modes
    }
    assert modes == {"Seal": (0.5, 100, 3), "Bearing": (0.25, 700, 5), "Other": (0.25, 400, 9)}
    assert (lru.scheduled.extra_cost, lru.scheduled.time_to_replace) == (60, 1)


def test_a_planned_job_of_unknown_cost_is_not_free():
    part = record(ORDERS)
    [lru] = with_part_records([], {"Pump": part}, 3652.5, 1)
    assert (lru.scheduled.extra_cost, lru.scheduled.time_to_replace) == (400, 5)
    assert "no cost of a planned job" in part.remarks[0]


def test_an_lru_of_that_name_pays_for_nothing_twice():
    before = Lru(
        name="pump",
        approach="unscheduled",
        time_to_failure=5.0,
        quantity=7,
        base_cost=50.0,
        unscheduled=Action(visit_cost=30.0),
    )
    [lru] = with_part_records([before], {"Pump": record(ORDERS)}, 3652.5, 1)
    assert (lru.name, lru.quantity, lru.base_cost, lru.unscheduled.visit_cost) == ("pump", 7, 0, 0)


def test_assets_that_left_service_are_remarked_on():
    days = [("Sold", month) for month in range(1, 13)] + [("Kept", 1)]
    rows = [f"{asset},2000-{month:02}-01,Pump" for asset, month in days]
    text = "\n".join(["Asset,Date,Part", *rows, "Kept,2020-01-01,Pump"])
    assert record(text, quiet_assets="retired").remarks[0].startswith("1 of the 2 assets left")
