"""Deterministic fleets, whose answers are worked out by hand."""

import math

import pytest

from phmroi_gui.engines.fleet.trace import trace
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.fleet import cheapest_stock, compare, timeline

from .cases import changed, tiny


def exactly(value):
    return pytest.approx(value, rel=1e-12, abs=1e-9)


def spans(project, state, aircraft=0):
    fleet = project.fleet
    found = trace(fleet, fleet.cases[-1], Progress()).spans
    return [(round(a, 9), round(b, 9)) for n, a, b, s in found if (n, s) == (aircraft, state)]


def test_90_hours_up_and_10_down():
    result = compare(tiny(replacement=10))
    assert result["operational_availability"] == 0.9
    assert result["inherent_availability"] == result["achieved_availability"] == 0.9
    assert result["daily_flying_hours"] == exactly(21.6)
    assert result["mean_down_time"] == 10
    assert result["maintenance_hours_per_flying_hour"] == exactly(1 / 9)
    assert result["mission_reliability"] == 1  # a life that ends with the flight completes it
    assert result["life_lost_per_part"] is None
    assert "If that number is an MTBF, enter exponential(90)" in result.warnings[0]


def test_rounding_decides_no_tie():
    result = compare(tiny(hours=10, lives=(0.9,), flight=0.1, replacement=0.1))
    assert result["operational_availability"] == exactly(0.9)
    assert result["mission_reliability"] == 1


def test_a_stock_out_waits_exactly_its_lead_time():
    project = tiny(hours=300, inspection=2, replacement=10, delivery=41, receipt=7)
    assert spans(project, "no_spare") == [(92, 140), (242, 290)]
    result = compare(project)
    assert result["operational_availability"] == exactly(0.6)
    assert result["achieved_availability"] == exactly(90 / 102)
    assert result["mean_down_time"] == exactly(60)


def test_the_shelf_is_used_first_and_its_refill_is_waited_for():
    project = tiny(hours=400, replacement=10, delivery=130, baseline_stock_level=1)
    assert spans(project, "no_spare") == [(190, 220)]  # ordered at 90; the next is due at 320


def test_stock_is_ordered_up_to_its_level_at_the_reorder_point():
    project = tiny(hours=350, replacement=10, delivery=5, baseline_stock_level=4)
    found = trace(changed(project, baseline_reorder_point=2).fleet, "baseline", Progress())
    assert found.times.tolist() == pytest.approx([0, 90, 190, 195, 290, 350])
    assert found.on_shelf.tolist() == [4, 3, 2, 4, 3, 3]
    assert found.on_order.tolist() == [0, 0, 2, 0, 0, 0]


def test_an_order_due_after_the_horizon_ends_the_run_cleanly():
    result = compare(tiny(delivery=1e12, price=50))
    assert result["operational_availability"] == exactly(0.09)
    assert result["delay_share"] == exactly(0.91)
    assert result["mean_life_cycle_cost"] == 0  # what never arrives is never paid for


def test_one_crew_serves_simultaneous_failures_in_order_of_number():
    project = tiny(hours=125, aircraft=3, crews=1, replacement=10)
    assert [spans(project, "corrective", n) for n in range(3)] == [
        [(90, 100)],
        [(100, 110)],
        [(110, 120)],
    ]
    assert spans(project, "no_crew", 2) == [(90, 110)]


def test_waiting_for_a_spare_frees_the_crew_and_spares_go_to_the_longest_waiting():
    project = tiny(hours=150, aircraft=2, crews=1, inspection=2, replacement=10, delivery=20)
    assert spans(project, "corrective", 0) == [(90, 92), (112, 122)]
    assert spans(project, "corrective", 1) == [(92, 94), (122, 132)]
    assert spans(project, "no_spare", 1) == [(94, 114)]


@pytest.mark.parametrize(
    ("one_by_one", "waits"), [(False, [(90, 110)]), (True, [(90, 110), (115, 135)])]
)
def test_spares_asked_for_together_or_one_by_one(one_by_one, waits):
    project = tiny(hours=150, lives=(90, 90), replacement=5, delivery=20, one_by_one=one_by_one)
    assert spans(project, "no_spare") == waits


def test_life_is_used_only_with_the_engines_running():
    cycle = {"standby": 20, "preparation": 2, "taxi": 1, "landing": 1, "routine_inspection": 3}
    project = tiny(hours=120, lives=(30,), replacement=4, **cycle)
    # Two sorties use 24 h. The third takes off at 97, fails at 102, and is checked until 106.
    assert spans(project, "flight") == [(23, 33), (60, 70), (97, 102)]
    assert spans(project, "corrective") == [(106, 110)]
    assert compare(project)["mission_reliability"] == exactly(2 / 3)


def test_the_preventive_cycle_replaces_parts_within_a_cycle_of_their_mean_life():
    project = tiny(hours=220, lives=(150, 250), preventive_cycle=100, cycle_inspection=6)
    project = changed(project, replacement=2)
    assert spans(project, "preventive") == [(100, 108), (208, 218)]  # A, and then A and B
    result = compare(project)
    assert result["life_lost_per_part"] == 50
    assert (result["failures"], result["inherent_availability"]) == (0, 1)


def test_no_fault_found_brings_an_inspection_and_no_part():
    result = compare(tiny(hours=120, lives=(1e6,), no_fault_found=1, inspection=2))
    assert result["operational_availability"] == exactly(10 / 12)
    assert result["false_alarm_downtime"] == exactly(8760 / 6)
    assert result["replacements"] == 0


def test_a_perfect_forecast_changes_the_part_before_the_sortie_that_it_would_not_clear():
    project = tiny(hours=180, lives=(95,), cases="monitored", safety_factor=10, replacement=10)
    assert spans(project, "preventive") == [(80, 90), (170, 180)]
    result = compare(project)
    assert result["life_lost_per_part"] == 15
    assert (result["false_alarms"], result["failures"], result["mission_reliability"]) == (0, 0, 1)


def test_ordering_ahead_shortens_the_wait_by_the_notice():
    project = tiny(hours=150, lives=(95,), cases="monitored", delivery=40)
    assert spans(project, "no_spare") == [(90, 130)]
    assert spans(changed(project, lead_time_window=30), "no_spare") == [(90, 110)]  # from 70
    assert spans(changed(project, lead_time_window=50), "no_spare") == []


def test_a_change_in_standby_costs_no_flying_but_needs_a_spare_and_the_time():
    project = tiny(
        hours=130,
        lives=(35,),
        cases="monitored",
        standby=20,
        replacement=8,
        maintenance_window=16,
        stock_level=1,
    )
    assert spans(project, "preventive") == [(60, 68), (120, 128)]
    assert spans(project, "flight") == [(20, 30), (50, 60), (80, 90), (110, 120)]
    assert spans(changed(project, stock_level=0), "preventive") == [(110, 118)]
    assert spans(changed(project, replacement=21), "preventive") == [(110, 130)]


@pytest.mark.parametrize(("limit", "down"), [(0, [(20, 26), (46, 52)]), (2, [(20, 28), (48, 56)])])
def test_more_false_alarms_than_the_limit_bring_a_service_and_a_new_standby(limit, down):
    # With a spread this wide nearly every forecast is close to 0.
    project = tiny(
        hours=60,
        lives=(100,),
        cases="monitored",
        standby=20,
        inspection=1,
        sensor_service=5,
        uncertainty_factor=1e15,
        safety_factor=50,
        false_alarm_limit=limit,
    )
    assert spans(project, "corrective") == down
    assert "no vehicle ever operates" in compare(project).warnings[-1]


def test_costs_and_roi():
    project = tiny(
        lives=(95,),
        cases="both",
        replacement=5,
        stock_level=2,
        reorder_point=1,
        price=100,
        phm_price=10,
        labour_rate=2,
        downtime_rate=3,
        aborted_sortie=70,
        holding_rate=0.876,
        phm_development=100,
        phm_installation=40,
        phm_support=8,
    )
    result = compare(project)
    # The baseline fails in flight every 100 h. Monitoring changes the part every 95 h.
    assert result["baseline"]["cost_breakdown"] == exactly(
        {
            "labour": 100,
            "parts": 1000,
            "holding": 0,
            "downtime": 150,
            "aborts": 700,
            "false_alarms": 0,
            "phm": 0,
        }
    )
    invested = 100 + 40 + 8 * 1000 / 8760 + 10 * (1 + 2 + 10) + 2
    assert result["cost_breakdown"] == exactly(
        {
            "labour": 100,
            "parts": 1200,
            "holding": 20,
            "downtime": 150,
            "aborts": 0,
            "false_alarms": 0,
            "phm": invested,
        }
    )
    assert result["mean_investment"] == exactly(invested)
    assert result["roi"] == exactly((1950 - 1470 - invested) / invested)


def test_each_cost_is_discounted_from_its_own_moment():
    year = 8760
    project = tiny(
        hours=2.5 * year,
        lives=(year,),
        cases="both",
        replacement=year,
        price=110,
        downtime_rate=1,
        phm_support=121,
        discount_rate=0.1,
    )
    result = compare(project)
    costs = result["baseline"]["cost_breakdown"]
    assert costs["parts"] == exactly(100)
    assert costs["downtime"] == exactly(year * (1 / 1.1 - 1 / 1.21) / math.log(1.1))
    assert result["mean_investment"] == exactly(121 + 110 + 100 / 2)


def test_without_an_investment_there_is_no_roi():
    result = compare(tiny(cases="both"))
    assert result["roi"] is None
    assert result.verdict.startswith("Availability is 1.0000 either way. No costs of failure are")


def test_the_cheapest_stock_covers_the_lead_time():
    # A part is used every 100 h and takes 250 h to come, so three are needed never to wait.
    project = tiny(hours=5000, replacement=10, delivery=250, price=1, holding_rate=0.1)
    result = cheapest_stock(project)
    assert (result["baseline"]["stock_level"], result["baseline"]["reorder_point"]) == (3, 2)
    assert result["baseline"]["operational_availability"] == exactly(0.9)
    assert list(result.edits.values()) == [3, 2]


def test_a_target_beyond_any_stock_is_said_to_be():
    result = cheapest_stock(tiny(replacement=20))
    assert result["baseline"]["stock_level"] is None
    assert "cannot get there" in result.verdict
    assert not result.edits


def test_the_timeline_shows_only_the_days_asked_for():
    result = timeline(tiny(hours=24 * 40, replacement=10))
    lanes, stock = result.charts
    assert (result["first_day"], result["last_day"]) == (0, 30)
    assert lanes.spans[1] == (0, 90 / 24, 100 / 24, lanes.states.index("Corrective work"))
    assert lanes.spans[-1][2] == stock.series[0].x[-1] == 30
