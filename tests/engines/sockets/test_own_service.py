"""An LRU's own running hours, losses and ages."""

import dataclasses
import math

import numpy as np
import pytest

import phmroi_gui as phmroi
from phmroi_gui.model.ages import ListedAges, MixedAges
from phmroi_gui.model.distributions import Exponential, Uniform, Weibull, mean_of
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.option_edits import option_between
from phmroi_gui.model.options import Option
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Action
from phmroi_gui.model.system import OperationalProfile
from phmroi_gui.studies.mixed_ages import with_ages_settled
from phmroi_gui.studies.sensitivity.variables import variables
from phmroi_gui.studies.sockets.analysis import ANALYSIS
from phmroi_gui.studies.sockets.care import best_lru_care
from phmroi_gui.studies.sockets.decision.contenders import resolved
from phmroi_gui.studies.sockets.one_life import one_life
from phmroi_gui.studies.sockets.sampling import project_costs, sample_costs

from .cases import changed, lru, simple

BUSY = {
    "life": Weibull(2.5, 3000),
    "approach": "condition",
    "warning_time": 100,
    "detection_probability": 0.6,
    "lead_time": Uniform(10, 400),
    "false_alarms_per_year": 0.5,
    "false_alarm_time": 2,
    "random_failure_percent_per_year": 20,
    "base_cost": 100,
}
RARE = lru("Rare", math.inf)


def cost(project):
    return phmroi.compute(project)["mean_life_cycle_cost"]


def test_own_hours_are_those_of_a_system_that_runs_them():
    money = {"discount_rate": 0.1, "samples": 200}
    own = simple(lru(running_hours_per_year=4000, **BUSY), RARE, hours=1000, **money)
    whole = simple(lru(**BUSY), RARE, hours=4000, **money)
    own, whole = (changed(each, residual_value="true") for each in (own, whole))
    assert sample_costs(own, Progress()) == pytest.approx(sample_costs(whole, Progress()))
    first, second = (phmroi.compute(each).data["cost_by_year"] for each in (own, whole))
    assert first == pytest.approx(second)
    first, second = (project_costs(each, Progress()).lines for each in (own, whole))
    for one, other in zip(first, second, strict=True):
        for mine, theirs in zip(dataclasses.astuple(one), dataclasses.astuple(other), strict=True):
            assert not isinstance(mine, np.ndarray) or mine == pytest.approx(theirs)


def test_one_life_lists_each_lru_by_the_calendar():
    project = simple(
        lru("Slow", 1500),
        lru("Fast", 4000, running_hours_per_year=4000),
        years=2.5,
        discount_rate=0.1,
    )
    events = [x for x in one_life(project, Progress()).data["events"] if x["discounted"]]
    assert [(x["socket"], x["year"], x["hours"]) for x in events] == [
        ("Fast", 1, 4000),
        ("Slow", 1.5, 1500),
        ("Fast", 2, 8000),
    ]
    assert [x["factor"] for x in events] == pytest.approx([1.1**-1, 1.1**-1.5, 1.1**-2])


def test_lrus_that_join_must_share_their_hours():
    apart = simple(lru("A"), lru("B", running_hours_per_year=500), coincident=10)
    with pytest.raises(
        InputError, match=r"'A' runs 1,000 hours a year and 'B' 500.*Coincident Time to 0"
    ) as raised:
        cost(apart)
    assert raised.value.path == ("lrus", 1, "running_hours_per_year")
    both = (lru(name, 1100, running_hours_per_year=500) for name in "AB")
    assert cost(simple(*both, coincident=10)) == 4 * 10


def test_own_losses_replace_the_profiles():
    failing = lru("A", 3000, loss_per_hour=700)
    planned = lru("B", 3000, "fixed-interval", maintenance_interval=2400, planned_loss_per_hour=30)
    assert cost(simple(failing, planned, lru("C", 6000))) == 3 * 700 + 4 * 30 + 10


def test_an_own_loss_needs_no_profile():
    project = simple(lru("A", 3000, loss_per_hour=700))
    bare = dataclasses.replace(project.system, operational_profile=OperationalProfile())
    assert cost(dataclasses.replace(project, system=bare)) == 3 * 700


def test_a_shared_action_loses_the_greatest_loss_of_those_in_it():
    lrus = lru("A", 3000, loss_per_hour=2), lru("B", 6050, loss_per_hour=500)
    assert cost(simple(*lrus, coincident=100)) == 2 + 500 + 2


@pytest.mark.parametrize("coincident", [0, 1])
def test_as_many_real_ages_as_sockets_give_each_its_own(coincident):
    aged = lru(life=12_000, quantity=3, initial_age=ListedAges((0, 3000, 9000)))
    assert set(sample_costs(simple(aged, coincident=coincident), Progress())) == {20}


def test_mixed_ages_fail_at_the_long_run_rate():
    life = Weibull(3, 20_000)
    result = phmroi.compute(simple(lru(life=life, initial_age=MixedAges()), samples=40_000))
    assert result["mean_life_cycle_cost"] / 10 == pytest.approx(10_000 / life.expectation, rel=0.02)


def test_mixed_ages_are_left_by_todays_care_in_every_option():
    project = simple(lru(life=Exponential(1e9), initial_age=MixedAges()))
    serviced = changed(project, approach="fixed-interval", maintenance_interval="800")
    options = option_between("Today", project, serviced), Option(name="Never")
    project = dataclasses.replace(project, options=options)
    for option in options:
        age = resolved(project, option, Progress()).project.lrus[0].initial_age
        assert age.ppf([0.25, 0.5, 0.999]) == pytest.approx([200, 400, 799], rel=0.005)


def test_the_studies_do_not_vary_a_mixed_age():
    offered = variables(ANALYSIS, simple(lru(life=Exponential(500), initial_age=MixedAges())))
    names = {each.leaf.spec.name for each in offered}
    assert "time_to_failure" in names and "initial_age" not in names


def test_the_mean_mixed_age_is_the_renewal_theorems():
    project = with_ages_settled(simple(lru(life=Exponential(500), initial_age=MixedAges())))
    assert mean_of(project.lrus[0].initial_age) == pytest.approx(500, rel=0.025)


def test_the_best_care_follows_own_hours_and_losses():
    unit = {"life": Weibull(3, 3000), "base_cost": 50, "scheduled": Action()}
    own = simple(lru(running_hours_per_year=8000, loss_per_hour=450, **unit), hours=100)
    best = best_lru_care(own, ["A"], Progress(), only="fixed-interval")
    assert best.intervals["A"] == pytest.approx(0.382 * 3000, rel=0.08)  # for costs of 1 to 10
