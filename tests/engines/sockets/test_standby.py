"""N installed and K needed, against closed forms and a plain event simulation."""

import dataclasses
import json
import math

import pytest

import phmroi_gui as phmroi
from phmroi_gui.engines.sockets.journal import journal
from phmroi_gui.model import paths
from phmroi_gui.model.ages import ListedAges
from phmroi_gui.model.distributions import Exponential, Lognormal, Weibull
from phmroi_gui.model.modes import FailureMode
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Action
from phmroi_gui.model.techniques import Sight, Technique
from phmroi_gui.studies.sockets.care import best_lru_care
from phmroi_gui.studies.sockets.sampling import case_of, sample_costs

from .cases import DATA, lru, simple
from .standby_events import Group, Mode, mean_stopped_hours
from .test_properties import agrees_with_the_reference

EQUIPMENT = DATA.parent / "equipment"
RUNS = json.loads((EQUIPMENT / "checks.json").read_text(encoding="utf-8"))
YEAR = 8760


def plant(installed, needed, life, repair=50, planned=20, hours=YEAR, years=10, **more):
    unit = lru(
        life=life,
        quantity=installed,
        needed=needed,
        unscheduled=Action(time_to_replace=repair),
        scheduled=Action(time_to_replace=planned),
        **more,
    )
    return simple(unit, hours=hours, years=years, samples=4000)


def stopped(project):
    return phmroi.compute(project)["mean_downtime_hours"]


@pytest.mark.parametrize(
    "run", [x for x in RUNS if "-of-" in x["args"][1]], ids=lambda x: x["args"][1]
)
def test_the_shared_cases(cli, run):
    code, out, err = cli("decide", EQUIPMENT / run["args"][1], "--json", "--samples", 20_000)
    assert code == 0, err
    options = {each["name"]: each for each in json.loads(out)["options"]}
    for check in run["checks"]:
        _, name, key = check["path"]
        assert options[name][key] == pytest.approx(check["value"], abs=check["tolerance"])


def test_two_of_three_against_its_closed_form():
    result = phmroi.compute(plant(3, 2, Exponential(1000)))
    assert 1 - result["mean_availability_percent"] / 100 == pytest.approx(1 - 0.993413, rel=0.015)


def test_an_idle_pair_against_its_markov_chain():
    """With a crew for each, the number down is Poisson's, cut off at 2."""
    load = 50 / 5000
    down = load**2 / 2 / (1 + load + load**2 / 2)
    project = plant(2, 1, Exponential(5000), repair=Exponential(50), standby="idle")
    assert stopped(project) == pytest.approx(down * 10 * YEAR, rel=0.04)


def exponential(mean):
    return lambda luck: luck.expovariate(1 / mean)


def weibull(shape, scale):
    return lambda luck: luck.weibullvariate(scale, shape)


def hours(value):
    return lambda luck: value


def sensed(project, notice=0):
    sensor = Technique(
        name="Sensor", sights=(Sight(mode="Bearing", coverage=0.8, warning_time=100),)
    )
    changes = {("techniques",): (sensor,), ("lrus", 0, "techniques"): ("Sensor",)}
    return paths.replace(project, changes | {("system", "notice"): notice})


MODES = (
    FailureMode(name="Bearing", time_to_failure=Weibull(2, 3000)),
    FailureMode(name="Shaft", time_to_failure=Exponential(8000), extra_time=90),
)
WATCHED = {"approach": "condition", "detection_probability": 0.7}
CLOSELY_WATCHED = {"approach": "condition", "detection_probability": 0.9, "warning_time": 30}
GROUPS = {
    "scattered repairs": (
        plant(4, 3, Exponential(3000), repair=Lognormal(3.6, 0.7)),
        Group(4, 3, [Mode(exponential(3000))], lambda luck: luck.lognormvariate(3.6, 0.7)),
    ),
    "wearing out from new": (
        plant(3, 2, Weibull(4, 6000), repair=100, years=2),
        Group(3, 2, [Mode(weibull(4, 6000))], hours(100)),
    ),
    "real ages": (
        plant(2, 1, Weibull(4, 6000), repair=100, years=1, initial_age=ListedAges((0, 3000))),
        Group(2, 1, [Mode(weibull(4, 6000))], hours(100), ages=[0, 3000]),
    ),
    "a warning too short to wait": (
        plant(4, 3, Exponential(3000), warning_time=15, **WATCHED),
        Group(4, 3, [Mode(exponential(3000), 0, 0.7, 15)], hours(50), 20),
    ),
    "a lead time, at half duty": (
        plant(3, 2, Exponential(2000), hours=YEAR / 2, lead_time=40, warning_time=30, **WATCHED),
        Group(3, 2, [Mode(exponential(2000), 0, 0.7, 30)], hours(50), 20, lead=40, duty=0.5),
    ),
    "a fixed interval": (
        plant(3, 2, Weibull(2, 4000), approach="fixed-interval", maintenance_interval=2500),
        Group(3, 2, [Mode(weibull(2, 4000))], hours(50), 20, interval=2500),
    ),
    "two spare": (
        plant(16, 14, Exponential(2600)),
        Group(16, 14, [Mode(exponential(2600))], hours(50)),
    ),
    "two idle, with a short warning": (
        plant(12, 10, Weibull(2, 1800), standby="idle", warning_time=10, **WATCHED),
        Group(12, 10, [Mode(weibull(2, 1800), 0, 0.7, 10)], hours(50), 20, idle=True),
    ),
    "planned jobs that queue": (
        plant(24, 22, Exponential(2600), planned=45, years=1, **CLOSELY_WATCHED),
        Group(24, 22, [Mode(exponential(2600), 0, 0.9, 30)], hours(50), 45),
    ),
    "idle, with jobs that queue": (
        plant(12, 11, Exponential(2600), 50, 45, years=1, standby="idle", **CLOSELY_WATCHED),
        Group(12, 11, [Mode(exponential(2600), 0, 0.9, 30)], hours(50), 45, idle=True),
    ),
    "idle, watched": (
        plant(2, 1, Exponential(2500), standby="idle", warning_time=100, **WATCHED),
        Group(2, 1, [Mode(exponential(2500), 0, 0.7, 100)], hours(50), 20, idle=True),
    ),
    "idle, wearing out": (
        plant(4, 3, Weibull(3, 3000), standby="idle"),
        Group(4, 3, [Mode(weibull(3, 3000))], hours(50), idle=True),
    ),
    "two idle": (
        plant(16, 14, Exponential(2600), standby="idle"),
        Group(16, 14, [Mode(exponential(2600))], hours(50), idle=True),
    ),
    "modes, a technique and notice": (
        sensed(plant(4, 3, math.inf, repair=30, modes=MODES), notice=48),
        Group(
            4,
            3,
            [Mode(weibull(2, 3000), 0, 0.8, 100), Mode(exponential(8000), 90)],
            hours(30),
            20,
            notice=48,
        ),
    ),
    "idle, with modes and a technique": (
        sensed(plant(2, 1, math.inf, repair=30, modes=MODES, standby="idle")),
        Group(
            2,
            1,
            [Mode(weibull(2, 3000), 0, 0.8, 100), Mode(exponential(8000), 90)],
            hours(30),
            20,
            idle=True,
        ),
    ),
    "a failure to take over": (
        plant(2, 1, Exponential(3000), standby="idle", takeover_failure=0.05),
        Group(2, 1, [Mode(exponential(3000))], hours(50), idle=True, takeover_failure=0.05),
    ),
}


@pytest.mark.parametrize("name", GROUPS)
def test_against_a_plain_event_simulation(name):
    """Within 5%, and two standard errors of the simulation."""
    project, group = GROUPS[name]
    years = project.system.support_life_years
    mean, error = mean_stopped_hours(group, years * YEAR, precision=0.035)
    assert stopped(project) == pytest.approx(mean, abs=0.05 * mean + 2 * error)


def test_parts_are_paid_as_ever_and_planned_work_loses_nothing():
    spare = plant(
        3,
        2,
        Weibull(3, 9000),
        0,
        base_cost=100,
        approach="fixed-interval",
        maintenance_interval=5000,
    )
    without = dataclasses.replace(spare.lrus[0], needed=None, scheduled=Action())
    costs = sample_costs(dataclasses.replace(spare, lrus=(without,)), Progress())
    assert sample_costs(spare, Progress()) == pytest.approx(costs)


def test_an_idle_unit_is_bought_but_neither_ages_nor_is_inspected():
    unit = {"base_cost": 100, "approach": "inspection", "inspection_interval": 1000}
    project = plant(3, 2, 3500, 0, 0, hours=1000, standby="idle", inspection_cost=1, **unit)
    assert phmroi.compute(project)["mean_life_cycle_cost"] == pytest.approx(300 + 400 + 2 * 9)


def test_the_unit_that_takes_over_has_its_own_age():
    project = plant(2, 1, 4000, hours=1000, standby="idle", initial_age=ListedAges((1000, 2500)))
    entries = journal(case_of(project), 0, Progress())
    assert [each.time for each in entries if each.event == "Failure"] == [3000, 4500, 8500]


def beside_a_fan(pumps, fan_life=3000, **more):
    """A visit costs 100, and an hour down after a failure 10. The fan's jobs take 2 hours."""
    visit = Action(time_to_replace=2, visit_cost=100)
    fan = lru("Fan", fan_life, unscheduled=visit, scheduled=visit)
    return simple(pumps, fan, years=4, coincident=200, samples=3, **more)


def pair(life, **more):
    job = Action(time_to_replace=50, visit_cost=100)
    return lru(life=life, quantity=2, needed=1, standby="idle", scheduled=job, **more)


def test_a_job_on_standby_joins_a_stop_and_does_not_lengthen_it():
    pumps = pair(math.inf, approach="fixed-interval", maintenance_interval=3100)
    assert sample_costs(beside_a_fan(pumps), Progress()) == pytest.approx([100 + 2 * 10] * 3)


def test_nothing_joins_a_job_that_stops_nothing():
    pumps = pair(math.inf, approach="fixed-interval", maintenance_interval=2900)
    assert sample_costs(beside_a_fan(pumps), Progress()) == pytest.approx([200 + 2 * 10] * 3)


def test_others_use_the_stop_of_a_standby_that_did_not_take_over():
    failure = Action(time_to_replace=50, visit_cost=100)
    pumps = pair(2900, takeover_failure=1, unscheduled=failure)
    assert sample_costs(beside_a_fan(pumps), Progress()) == pytest.approx([100 + 50 * 10] * 3)


def test_a_stop_does_not_lose_the_output_of_a_group_that_keeps_running():
    pumps = pair(math.inf, approach="block", maintenance_interval=3100, loss_per_hour=9999)
    assert sample_costs(beside_a_fan(pumps), Progress()) == pytest.approx([100 + 2 * 10] * 3)


def test_standby_that_joins_must_share_its_hours():
    with pytest.raises(phmroi.InputError, match="must share their hours"):
        phmroi.compute(beside_a_fan(pair(2900, running_hours_per_year=500)))


REPAIRED = Action(time_to_replace=30, time_to_repair=9, replacement_fraction=0.4, visit_cost=70)
AGES = ListedAges((0, 900, 400, 1500, 200))
CARES = {
    "running": {"approach": "condition", "warning_time": 300, "lead_time": 400},
    "by age": {"approach": "fixed-interval", "maintenance_interval": 1700, "standby": "idle"},
    "on dates": {"approach": "block", "maintenance_interval": 1500, "standby": "idle"},
    "inspected": {"approach": "inspection", "inspection_interval": 500, "warning_time": 600},
}


@pytest.mark.parametrize(
    ("care", "coincident", "basis"),
    [("by age", 0, "event"), ("running", 500, "event"), *((x, 500, "planned") for x in CARES)],
)
def test_standby_follows_the_reference_with_and_without_a_coincident_time(care, coincident, basis):
    jobs = {"scheduled": REPAIRED, "unscheduled": REPAIRED, "restoration_factor": 0.7}
    group = {"quantity": 5, "needed": 2, "takeover_failure": 0.3, "initial_age": AGES}
    pumps = lru(life=Weibull(2, 2500), base_cost=40, **jobs, **group, **CARES[care])
    fan = lru("Fan", Weibull(3, 2500), "block", 4, maintenance_interval=1500, quantity=2)
    project = simple(pumps, fan, coincident=coincident, basis=basis, samples=4, discount_rate=0.1)
    agrees_with_the_reference(paths.replace(project, {("system", "residual_value"): True}))


def test_a_sample_costs_the_same_in_one_life():
    project = plant(3, 2, Weibull(2, 9000), standby="idle", takeover_failure=0.1, base_cost=5)
    listed = math.fsum(each.amount for each in journal(case_of(project), 7, Progress()))
    assert listed == pytest.approx(sample_costs(project, Progress())[7])


def warnings_of(project):
    return " ".join(phmroi.compute(project).warnings)


def test_a_takeover_that_never_fails_is_called_optimistic():
    assert "takeover failure of 0 is optimistic" in warnings_of(plant(2, 1, Exponential(9000)))
    assert warnings_of(plant(2, 1, Exponential(9000), takeover_failure=0.02)) == ""


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (plant(3, 2, Exponential(1000)), "each unit is down 4.8% of the time"),
        (plant(24, 21, Exponential(3000), warning_time=500, **WATCHED), "planned jobs queue"),
        (plant(2, 1, 9000), "would all fail together"),
        (plant(2, 2, Exponential(9000), standby="idle"), "Set Needed below the number installed"),
        (simple(plant(2, 1, Exponential(9000)).lrus[0], coincident=9), "no stop to join"),
    ],
)
def test_what_the_method_cannot_do_is_warned_of(project, words):
    assert words in warnings_of(project)


def test_standby_makes_an_interval_needless():
    """A failure costs no more than a plan but for its downtime, which the standby covers."""
    costs = {"life": Weibull(3, 20_000), "base_cost": 200, "repair": 100, "planned": 0}
    assert best_lru_care(plant(2, 2, **costs), ["A"], Progress()).intervals
    assert not best_lru_care(plant(2, 1, **costs), ["A"], Progress()).intervals
