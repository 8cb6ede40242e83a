"""What holds for any fleet."""

import dataclasses
import math
from collections import Counter
from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phmroi_gui.engines.fleet.run import prepare
from phmroi_gui.engines.fleet.trace import trace
from phmroi_gui.files import project_xml
from phmroi_gui.model.distributions import Exponential, Normal, Uniform, Weibull
from phmroi_gui.model.fleet import TimelineView
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.fleet import compare, comparison
from phmroi_gui.studies.fleet.figures import SHARES

from .cases import tiny, with_part

one_of = st.sampled_from
TIMES = one_of([0, 1, 7.5, Uniform(0, 30), Exponential(4), Normal(2, 3)])
LIVES = one_of([40, 55.5, Exponential(60), Weibull(2.5, 150), Uniform(0, 90)])
STOCKS = one_of([(0, 0), (1, 0), (4, 2), (5, 0)])
TIMED = (
    "standby preparation taxi landing replacement cycle_inspection routine_inspection "
    "sensor_service receipt"
)


@st.composite
def projects(draw):
    settings = {name: draw(TIMES) for name in TIMED.split()}
    for name, values in {
        "aircraft": [1, 2, 5],
        "crews": [1, 2, math.inf],
        "inspection": [1, Uniform(0, 2)],
        "flight": [10, Uniform(1, 6)],
        "delivery": [0, 50, Exponential(80), 1e9],
        "preventive_cycle": [30, math.inf],
        "no_fault_found": [0, 0.3],
        "safety_factor": [0, 5],
        "uncertainty_factor": [0, 8, 60],
        "growth_factor": [20, math.inf],
        "A.quantity": [1, 3],
        "lead_time_window": [0, 40],
        "maintenance_window": [0, 25],
        "one_by_one": [False, True],
        "false_alarm_limit": [0, 2, math.inf],
        "discount_rate": [0, 0.5],
        "seed": [1, 2, 3],
    }.items():
        settings[name] = draw(one_of(values))
    settings["stock_level"], settings["reorder_point"] = draw(STOCKS)
    settings["baseline_stock_level"], settings["baseline_reorder_point"] = draw(STOCKS)
    lives = draw(st.lists(LIVES, min_size=1, max_size=3))
    project = tiny(1500, lives, cases="both", labour_rate=3, downtime_rate=5, **settings)
    own = {
        "warning_time": [None, 25, Uniform(0, 40)],
        "detection_probability": [1, 0.5],
        "false_alarms_per_year": [0, 100],
        "monitored": [True, True, False],
        "replacement_age": [math.inf, 35],
        "initial_age": [0, Uniform(0, 60)],
        "failure_time": [0, 4],
        "repair_share": [0, 0.5, 1],
        "repair_turnaround": [0, Exponential(60)],
    }
    return with_part(project, **{name: draw(one_of(values)) for name, values in own.items()})


@given(projects(), one_of(["baseline", "monitored"]))
def test_parts_and_crews_are_conserved(project, case):
    from phmroi_gui.engines.fleet import world as layout

    fleet = project.fleet
    world = prepare(fleet, [case], Progress())[0].run(0, lambda share: None)
    level, point = fleet.supply.stock(case)
    for part, stock in enumerate(world.stock):
        slots = world.slots[world.slots["part"] == part]
        planned = (slots["need"] == layout.INSPECT) & (slots["reason"] == layout.PLANNED)
        in_hand = (planned | (slots["need"] == layout.REPLACE)).sum()
        assert level + stock["received"] == stock["on_shelf"] + stock["fitted"] + in_hand
        assert stock["owed"] == (slots["need"] == layout.AWAIT_SPARE).sum()
        assert stock["spoken_for"] == slots["spoken_for"].sum()
        assert min(stock["on_shelf"], stock["owed"]) == 0 <= stock["on_order"]
        position = stock["on_shelf"] + stock["on_order"] - stock["owed"] - stock["spoken_for"]
        assert min(point, level - 1) < position <= level
    assert world.stock["fitted"].sum() == world.tally["replacements"]
    crews = world.clock["free_crews"] + world.aircraft["has_crew"].sum()
    assert crews == min(fleet.maintenance.crews, fleet.aircraft)
    engines = world.tally["hours"][[layout.TAXI, layout.FLIGHT]].sum()
    assert -1e-6 <= world.aircraft["engine_hours"].sum() - engines < 200 * fleet.aircraft


@given(projects())
def test_time_is_conserved_and_the_costs_follow_from_the_timeline(project):
    with mock.patch.object(comparison, "face_rivals", return_value=None):  # they move none of these
        result = compare(project).to_dict()
    fleet = dataclasses.replace(project.fleet, timeline=TimelineView(days=100))
    rate = math.log1p(fleet.costs.discount_rate) / 8760
    for case, found in (("monitored", result), ("baseline", result["baseline"])):
        assert sum(found[each.key] for each in SHARES) == pytest.approx(1)
        assert sum(found["cost_breakdown"].values()) == pytest.approx(found["mean_life_cycle_cost"])
        assert found["operational_availability"] <= found["achieved_availability"] + 1e-12
        assert found["achieved_availability"] <= found["inherent_availability"] + 1e-12
        borne = sum(part["cost"] for part in found["parts"])
        assert borne <= found["mean_life_cycle_cost"] + 1e-6
        assert sum(part["failures"] for part in found["parts"]) == pytest.approx(found["failures"])
        reached, hours, present, working = Counter(), Counter(), Counter(), []
        for aircraft, start, end, state in trace(fleet, case, Progress()).spans:
            assert start == reached[aircraft] < end
            reached[aircraft] = end
            hours[state] += end - start
            worth = (
                (math.exp(-rate * start) - math.exp(-rate * end)) / rate if rate else end - start
            )
            present[state] += worth
            working += [(start, 1), (end, -1)] * (state in ("preventive", "corrective"))
        assert list(reached.values()) == [fleet.horizon] * fleet.aircraft
        assert found["daily_flying_hours"] == pytest.approx(hours["flight"] / 62.5)
        work = present["preventive"] + present["corrective"]
        cost = 3 * (work + present["routine"]) + 5 * (
            work + present["no_spare"] + present["no_crew"]
        )
        assert found["mean_life_cycle_cost"] == pytest.approx(cost, abs=1e-6)
        busy = 0
        for _, change in sorted(working):
            busy += change
            assert busy <= fleet.maintenance.crews


@given(projects())
def test_save_then_load_is_the_identity(project):
    assert project_xml.loads(project_xml.dumps(project)) == project
