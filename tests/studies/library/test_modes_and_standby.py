"""LRUs with modes, techniques, their own hours and losses, and standby, in the other workspaces."""

import dataclasses
import math

import pytest

from phmroi_gui.files import project_xml
from phmroi_gui.model import paths
from phmroi_gui.model.ages import ListedAges, MixedAges
from phmroi_gui.model.distributions import Exponential, Weibull, mean_of
from phmroi_gui.model.modes import FailureMode
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Action
from phmroi_gui.model.sources import Source
from phmroi_gui.model.techniques import Sight, Technique
from phmroi_gui.studies.fault_tree import lifetime
from phmroi_gui.studies.fleet import compare
from phmroi_gui.studies.library.equipment import Library
from phmroi_gui.studies.library.remarks import remarks_on
from tests.engines.sockets.cases import DATA

from .cases import PUMP, SOURCE, library, start, with_all
from .test_money import DOWN_SHARE, SYSTEMS, by_hand, closed_forms

EQUIPMENT = DATA.parent / "equipment"
BARE = {"approach": "unscheduled", "lead_time": 0}


def watched_by(technique, **changes):
    changes = {("lrus", 0, key): value for key, value in (BARE | changes).items()}
    changes |= {("techniques",): (technique,), ("lrus", 0, "techniques"): (technique.name,)}
    return paths.replace(library(), changes)


def cost_rates(each):
    """An hour, in the long run: left to fail, and with the monitor."""
    sees = each.monitor.sees
    change = sees.caught * each.planned.total + (1 - sees.caught) * each.failure.total
    return each.failure.total / mean_of(each.life), change / sees.cycle


def test_device_g_has_its_published_life_and_long_run_rates():
    """The modes are those of Meeker and Escobar's Device G."""
    project = watched_by(
        Technique(name="Wear", sights=(Sight(mode="Wear", coverage=0.9, warning_time=30),)),
        time_to_failure=math.inf,
        modes=(
            FailureMode(name="Surge", time_to_failure=Weibull(0.671, 449.47)),
            FailureMode(name="Wear", time_to_failure=Weibull(4.337, 340.38)),
        ),
        base_cost=1,
        scheduled=Action(),
        unscheduled=Action(extra_cost=9),
    )
    each = Library(project).derived(SOURCE)
    assert mean_of(each.life) == pytest.approx(196.0, rel=0.002)
    assert cost_rates(each) == pytest.approx((0.05102, 0.03286), rel=0.004)


def test_rounds_and_notice_give_the_share_worked_by_hand():
    """Of a warning of 250 hours, 50 go in notice. That leaves two rounds, each with its chance."""
    rounds = Technique(
        name="Route",
        rounds_per_year=43.8,
        round_detection=0.5,
        sights=(Sight(coverage=0.8, warning_time=250),),
    )
    project = paths.replace(
        watched_by(rounds, time_to_failure=Weibull(3, 9000)), {("system", "notice"): 100}
    )
    assert Library(project).derived(SOURCE).monitor.sees.caught == pytest.approx(0.6, abs=0.003)


def seal_and_shaft():
    """A sensor sees the seal, which is half of the failures and a small part of their cost."""
    sensor = Technique(
        name="Sensor",
        install_cost=1000,
        yearly_cost=50,
        setup_cost=4000,
        false_alarms_per_year=0.5,
        false_alarm_cost=100,
        sights=(Sight(mode="Seal", warning_time=40),),
    )
    modes = (
        FailureMode(name="Seal", share=0.5),
        FailureMode(name="Shaft", share=0.5, extra_cost=60_000, extra_time=8),
    )
    project = watched_by(
        sensor, modes=modes, points=2, running_hours_per_year=8000, loss_per_hour=500
    )
    seal, planned = 24_000 + 12 * 500, 8400 + 4 * 100
    failure = seal + 0.5 * (60_000 + 8 * 500)
    cycle = 9000 - 0.5 * 9000 * (1 - math.exp(-40 / 9000))
    saving = 8000 * (failure / 9000 - (failure - 0.5 * (seal - planned)) / cycle) - 0.5 * 100
    yearly = sum(1.05**-year for year in range(20))
    spread_evenly = (1 - 1.05**-20) / math.log(1.05)
    return project, 2 * (saving * spread_evenly - 2000 - 100 * yearly) - 4000 / SYSTEMS


def test_a_monitor_earns_only_what_the_modes_that_it_sees_cost():
    project, net_benefit = seal_and_shaft()
    project = with_all(project)
    assert closed_forms(project) == pytest.approx([net_benefit] * 2, rel=0.005)
    assert "weighed by what they cost" in " ".join(remarks_on(project, "requirements").restated)


def test_the_tree_and_the_fleet_give_that_too():
    project, net_benefit = seal_and_shaft()
    project = with_all(project)
    (strategy,) = lifetime(project, Progress())["strategies"]
    low, high = strategy["net_benefit_interval"]
    assert strategy["net_benefit"] == pytest.approx(
        net_benefit, abs=high - low + 0.02 * net_benefit
    )
    fleet = compare(paths.replace(project, {("fleet", "samples"): 60}), Progress())
    saving = (fleet["baseline"]["mean_life_cycle_cost"] - fleet["mean_life_cycle_cost"]) / SYSTEMS
    low, high = fleet["roi_interval"]
    assert saving == pytest.approx(net_benefit, rel=(high - low) / fleet["roi"] + DOWN_SHARE)


def test_own_hours_are_as_a_systems():
    project = library(running_hours_per_year=4380)
    project = with_all(paths.replace(project, {("system", "operational_hours_per_year"): 8760}))
    assert closed_forms(project) == pytest.approx([by_hand()] * 2, rel=1e-3)
    assert (
        project.fleet.parts[0].life == project.fault_tree.components[0].life == Exponential(18000)
    )
    assert project.fleet.parts[0].warning_time == 240


def test_each_lru_keeps_its_own_loss_in_a_tree():
    project = library(loss_per_hour=1000)
    cheap = dataclasses.replace(PUMP.as_new("Fan"), loss_per_hour=10)
    project = dataclasses.replace(project, lrus=(*project.lrus, cheap))
    tree = start(project, "fault_tree", SOURCE, Source(lru="Fan")).fault_tree
    stop = tree.hourly_value * tree.restoration_time
    costs = {each.source.lru: each.corrective_cost + stop for each in tree.components}
    assert costs == pytest.approx({"Pump": 24_000 + 36 * 1000, "Fan": 24_000 + 36 * 10})


@pytest.mark.parametrize(
    ("name", "today", "monitored"),
    [("3-of-4-running.xml", 533_821, 60_500), ("1-of-2-idle.xml", 44_485, 16_805)],
)
def test_standby_costs_what_its_closed_forms_say(name, today, monitored):
    project = project_xml.load(EQUIPMENT / name)
    each = Library(project).derived(Source(lru="Unit", option="Monitor"))
    costs = [rate * 87_600 * each.sockets for rate in cost_rates(each)]
    assert costs == pytest.approx([today, monitored], rel=0.05)


@pytest.mark.parametrize(("age", "mean"), [(MixedAges(), 9000), (ListedAges((100, 500)), 300)])
def test_the_fleet_takes_mixed_and_real_ages(age, mean):
    project = start(library(initial_age=age), "fleet")
    assert mean_of(project.fleet.parts[0].initial_age) == pytest.approx(mean, rel=0.025)
