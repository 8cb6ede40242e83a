"""The sentences that a buyer acts on, where a right figure could make a wrong verdict."""

import math
from pathlib import Path

import numpy as np
import pytest

import phmroi_gui as phmroi
from phmroi_gui.model.distributions import Lognormal, Normal, Uniform, Weibull
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Action
from phmroi_gui.model.studies import BreakEven, Compare, Optimize
from phmroi_gui.studies.appraisal.cash import payback_step
from phmroi_gui.studies.checks import input_warnings
from phmroi_gui.studies.sensitivity.break_even import break_even
from phmroi_gui.studies.sockets import ANALYSIS, roi, roi_alone
from phmroi_gui.studies.sockets.compare import compare
from phmroi_gui.studies.sockets.optimize import optimize
from phmroi_gui.studies.sockets.search.curves import CostCurve
from phmroi_gui.studies.sockets.search.plans import lru_plan
from phmroi_gui.studies.sockets.search.ranges import setting_range
from tests.engines.sockets.cases import avionics, changed, lru, simple

DATA = Path(__file__).parents[2] / "data"


def case(name, **settings):
    return changed(phmroi.load(DATA / "verdicts" / f"{name}.xml"), **settings)


def pump(**settings):
    return changed(phmroi.load(DATA / "business" / "retrofit.xml"), **{"samples": 2000, **settings})


def test_the_flagship_says_that_a_fixed_interval_is_cheaper():
    result = phmroi.roi("example:avionics")
    assert result.verdict.startswith("Returns 3.13 per unit invested")
    assert "But PHM is not the cheapest. Choose a fixed interval of 25,000" in result.verdict
    assert "Precursor to Failure, would leave you $5.6" in result.support[0]
    rival = phmroi.compute(avionics(approach="fixed-interval", maintenance_interval=25_000))
    best = result["best_without_phm"]
    assert (best["approach"], best["value"]) == ("fixed-interval", 25_000)
    assert best["mean_life_cycle_cost"] == pytest.approx(rival["mean_life_cycle_cost"])
    assert result["saving_against_best"] == pytest.approx(
        best["mean_life_cycle_cost"] - result["mean_life_cycle_cost"]
    )


def test_a_baseline_worse_than_doing_nothing_is_found_out():
    result = phmroi.roi(pump(baseline="fixed-interval", maintenance_interval=2000))
    assert result["saving_against_best"] < result["mean_saving"] / 5
    assert "The next best, a fixed interval" in result.support[0]


def test_the_first_result_does_not_wait_for_the_rivals():
    shown = []
    progress = Progress(on_preview=lambda result: (shown.append(result), progress.cancel()))
    result = roi(avionics(samples=500), progress)
    assert shown[0]["roi"] == result["roi"] > 2
    assert "stopped before the alternatives" in result.verdict
    assert (result["conclusive"], result["best_without_phm"]) == (False, None)


def test_studies_of_the_return_face_the_rival_too():
    project = avionics(samples=1000)
    found = break_even(ANALYSIS, project, BreakEven(), Progress())
    assert found.warnings[0].startswith("PHM is not the cheapest: a fixed interval")
    assert "PHM is not the cheapest" in optimize(project, Optimize(), Progress()).verdict


def test_a_baseline_that_foresees_failures_is_no_verdict():
    result = phmroi.roi(case("coincident-baseline-foresees-failures"))
    assert result["roi"] == pytest.approx(-0.19, abs=0.03)
    assert "does not pay" not in result.verdict
    assert "only by their plan, ROI is 1.89" in result.verdict
    assert "Set the Coincident Basis" in result.warnings[0]
    assert not result["conclusive"]


def test_a_failure_that_no_sample_had_leaves_the_verdict_open():
    result = phmroi.roi(case("rare-event-interval", seed=2))
    low, high = result["roi_interval"]
    assert result["roi"] == -1 and low < 1.5 < high
    assert (
        "may not pay. A few costly failures would decide it" in result.verdict
        and not result["conclusive"]
    )
    assert result["failures_interval"] == pytest.approx([0, 3.689e-4], rel=1e-3)


def test_run_until_sure_settles_it():
    project = case(
        "rare-event-interval", seed=2, time_to_failure="exponential(4e7)", non_recurring_cost=20_000
    )
    result = phmroi.roi(project, until_sure=True)
    low, high = result["roi_interval"]
    assert result["conclusive"] and result["samples"] > 100_000
    assert abs(result["roi"] - 1.5) < 1.5 * (high - low) and high - low <= 0.2 * result["roi"]


def test_a_failure_that_cannot_happen_needs_no_allowance():
    result = phmroi.roi(case("rare-event-interval", time_to_failure=Uniform(5e4, 9e4)))
    assert result.verdict.startswith("PHM does not pay") and result["conclusive"]


@pytest.mark.parametrize("name", ["rare event", "long tail"])
def test_few_sure_intervals_miss_the_truth(name):
    from scripts.coverage_sockets import CASES, row

    _, seeds, _, missed = row(CASES[name], seeds=60)
    assert missed <= 0.08 * seeds


def test_a_repair_does_not_restart_the_interval():
    """Minimal repair: 16 periods with (2500/2000)^2.5 failures each, and 15 replacements."""
    result = phmroi.roi(case("interval-restarts-after-repair"))
    failures = 16 * 1.25**2.5
    error = 2000 * math.sqrt(failures / 4000)
    assert result["mean_baseline_cost"] == pytest.approx(80_000 + 2000 * failures, abs=5 * error)
    assert result.verdict.startswith("PHM does not pay: ROI is -0.6")


def test_the_search_goes_on_past_values_that_are_refused():
    """The longest intervals, which it tries first, cannot be run. The best age is 493 hours."""
    unit = lru(
        life=Weibull(2.5, 1000),
        approach="fixed-interval",
        hours=0,
        scheduled=Action(extra_cost=1),
        unscheduled=Action(extra_cost=5),
    )
    project = simple(unit, samples=1000)

    def plan(value):
        return lru_plan("A", "fixed-interval", value if value < 900 else 0)

    curve = CostCurve(
        project, plan, lru_plan("A", "unscheduled"), setting_range(project, unit), Progress(), ""
    )
    curve.search(0)
    assert len(curve.skipped) > 5 and curve.best == pytest.approx(493, rel=0.15)


def test_optimise_and_compare_find_the_interval_under_minimal_repair():
    """The textbook optimum is 2000 (5000 / 2000 / 1.5)^(1 / 2.5) = 2,453 hours."""
    project = case("interval-restarts-after-repair", samples=200, support_life_years=2.5)
    found = optimize(project, Optimize(variable="maintenance-interval"), Progress())
    assert found["best_value"] == pytest.approx(2453, rel=0.03)
    assert (
        compare(project, Compare(as_entered=True), Progress())["best_approach"] == "fixed-interval"
    )


def test_an_optimum_on_its_bound_is_flagged():
    project = avionics(
        approach="lru-independent",
        time_to_failure=Weibull(1.3, 25_000),
        samples=500,
        during_mission__value_per_hour=5e5,
        scheduled__replacement_fraction=0,
        sustainment_distribution=0,
    )
    bounded = optimize(project, Optimize(low=3000, high=4000), Progress())
    assert any("at an end of the values tried" in each for each in bounded.warnings)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        (
            {
                "approach": "precursor",
                "prognostic_distance": 84.2,
                "sustainment_distribution": Normal(0, 100),
                "false_alarm_fraction": 0.8,
                "detection_probability": 1,
            },
            "and not 80%. For false alarms that change no life, use False Alarms a Year",
        ),
        (
            {
                "approach": "lru-independent",
                "safety_margin": 5,
                "time_to_failure": Weibull(1.02, 2e4),
            },
            "far below the mean of 19,83",
        ),
        ({"time_to_failure": Weibull(7200, 2.1)}, "enter Weibull(2.1, 7200)"),
        ({"time_to_failure": "exponential(0.00004)"}, "0.144 seconds"),
        ({"time_to_failure": Weibull(2, 12)}, "If years were meant"),
        ({"time_to_failure": 30_000}, "If that is an MTBF, enter exponential(30000)"),
        ({"warning_time": 0}, "sees no defect before the failure"),
        ({"warning_time": 30_000}, "the moment they are fitted"),
        ({"detection_probability": 1, "false_alarms_per_year": 0}, "see every failure coming"),
        ({"false_alarm_cost": 0}, "its 3 false alarms a unit cost nothing"),
        ({"approach": "inspection", "inspection_interval": 500}, "inspections cost nothing"),
        ({"scheduled__visit_cost": 0, "scheduled__time_to_replace": 0}, "a visit of $900"),
        ({"initial_age": 90_000}, "initial age of 90,000 hours"),
        ({"discount_rate": 0.8}, "If 8% was meant"),
    ],
)
def test_an_input_that_cannot_be_meant_is_named(settings, words):
    assert [each for each in input_warnings("main", pump(**settings)) if words in each]


@pytest.mark.parametrize("name", ["retrofit", "inspection", "warning-against-lead-time"])
def test_a_sound_case_gets_no_warning(name):
    assert phmroi.roi(DATA / "business" / f"{name}.xml", samples=2000).warnings == ()


def test_long_waits_point_to_the_fleet_workspace():
    result = phmroi.compute(pump(lead_time=4000))
    assert "of the calendar" in result.warnings[0] and "Fleet workspace" in result.warnings[0]


def test_planned_work_shows_in_availability():
    unit = lru(approach="fixed-interval", life=Normal(900, 5), maintenance_interval=100, hours=50)
    result = phmroi.compute(simple(unit, samples=200))
    overall = result.figure("mean_overall_availability_percent")
    assert result["mean_availability_percent"] == 100
    assert overall.headline and overall.value == pytest.approx(50.5)


def caught_half_the_time(investment):
    """One failure in the life, caught or not by a coin: the saving is 0 or 100."""
    unit = lru(
        life=6000,
        approach="condition",
        hours=0,
        warning_time=10,
        detection_probability=0.5,
        non_recurring_cost=investment,
        unscheduled=Action(extra_cost=100),
    )
    return roi_alone(simple(unit, samples=4000), Progress())


@pytest.mark.parametrize(
    ("investment", "start", "conclusive"),
    [(25, "Returns 1.0", True), (50, "ROI is", False), (80, "PHM does not pay", True)],
)
def test_each_verdict_is_given_where_it_is_true(investment, start, conclusive):
    result = caught_half_the_time(investment)
    assert result.verdict.replace("0.9", "1.0").startswith(start)
    assert result["conclusive"] is conclusive
    assert ("may or may not pay" in result.verdict) is not conclusive
    assert result["share_gaining_percent"] == pytest.approx(50, abs=5 * 50 / math.sqrt(4000))


def test_no_socket_gains_if_the_monitor_costs_more_than_a_failure():
    assert caught_half_the_time(101)["share_gaining_percent"] == 0


@pytest.mark.parametrize(
    ("so_far", "year"), [([-1, 2, -1, 3, 4], 4), ([1, 2], 1), ([-1, 2, -1], None), ([0, 1], 2)]
)
def test_payback_is_when_the_saving_is_positive_and_stays_so(so_far, year):
    assert payback_step(np.array(so_far, dtype=float)) == year


def test_a_long_tail_widens_the_interval_and_says_so():
    result = phmroi.roi(pump(unscheduled__extra_cost=Lognormal(7, 2.5), samples=1000))
    assert any("intervals are widened" in each for each in result.notes)
