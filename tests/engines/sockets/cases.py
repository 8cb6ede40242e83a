"""Projects for the socket tests."""

import math
from dataclasses import replace
from pathlib import Path

from hypothesis import strategies as st

from phmroi_gui.files import project_xml
from phmroi_gui.model import distributions as d
from phmroi_gui.model.approaches import APPROACHES
from phmroi_gui.model.calculators import FleetUnits
from phmroi_gui.model.modes import EquipmentClass, FailureMode
from phmroi_gui.model.paths import apply_settings
from phmroi_gui.model.project import MAIN, Project
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.model.solution import Solution
from phmroi_gui.model.system import OperationalProfile, Phase, System
from phmroi_gui.model.techniques import Sight, Technique

DATA = Path(__file__).parents[2] / "data" / "socket"


def changed(project, **settings):
    """`__` in a name stands for a dot."""
    return apply_settings(project, [(k.replace("__", "."), v) for k, v in settings.items()], MAIN)


def avionics(**settings):
    return changed(project_xml.load("example:avionics"), **settings)


def simple(*lrus, hours=1000, years=10, coincident=0, basis="event", **solution):
    """An hour out of service is worth 1 when it is scheduled, and 10 when it is not."""
    profile = OperationalProfile(
        scheduled_value_per_hour=1, during_mission=Phase(percent=100, value_per_hour=10)
    )
    system = System(
        operational_hours_per_year=hours,
        support_life_years=years,
        coincident_time=coincident,
        coincident_basis=basis,
        operational_profile=profile,
    )
    return Project(solution=Solution(**{"samples": 10, **solution}), system=system, lrus=lrus)


def lru(name="A", life=1000, approach="unscheduled", hours=1, **more):
    action = Action(time_to_replace=hours, time_to_repair=hours)
    fields = {"scheduled": action, "unscheduled": action, **more}
    return Lru(name=name, approach=approach, time_to_failure=life, **fields)


def around(size):
    return st.sampled_from(
        [
            float(size),
            d.Uniform(0.5 * size, 1.5 * size),
            d.Triangular(0, size, 3 * size),
            d.Normal(size, 0.7 * size),
            d.Lognormal(math.log(size), 0.5),
            d.Exponential(size),
            d.Weibull(2.5, size, 0.2 * size),
            d.Custom((0.1 * size, size, 4 * size)),
        ]
    )


def _often_none(size):
    return st.just(0.0) | around(size)


_OFFSETS = st.sampled_from([0.0, d.Triangular(-300, 100, 400), d.Normal(50, 200)])
_ACTIONS = st.builds(
    Action,
    time_to_repair=around(4),
    time_to_replace=around(1),
    repair_materials_cost=around(30),
    visit_cost=_often_none(200),
    extra_cost=_often_none(50),
    replacement_fraction=st.sampled_from([0.3, 0.7, 1.0]),
)


def _lrus(name, quantities):
    return st.builds(
        Lru,
        name=st.just(name),
        approach=st.sampled_from(list(APPROACHES)),
        quantity=quantities,
        base_cost=around(900),
        phm_cost=around(20),
        non_recurring_cost=around(70),
        time_to_failure=around(2000),
        random_failure_percent_per_year=st.sampled_from([0, 25]),
        maintenance_interval=st.sampled_from([1000, 1700, math.inf]),
        prognostic_distance=st.sampled_from([0, 250]),
        safety_margin=st.sampled_from([0, 50]),
        sustainment_distribution=_OFFSETS,
        environmental_stress=_OFFSETS,
        false_alarm_fraction=st.sampled_from([0, 0.4]),
        false_alarm_time=around(2),
        restoration_factor=st.sampled_from([1, 1, 0.6]),
        initial_age=st.sampled_from([0, 0, 700, d.Uniform(0, 900)]),
        warning_time=st.sampled_from([0, 60, d.Uniform(0, 90), d.Triangular(0, 50, 900)]),
        detection_probability=st.sampled_from([1, 0.7]),
        false_alarms_per_year=st.sampled_from([0, 1.5]),
        false_alarm_cost=_often_none(15),
        inspection_interval=st.sampled_from([130, 500]),
        inspection_cost=around(5),
        inspection_time=_often_none(1),
        lead_time=_often_none(300),
        unscheduled=_ACTIONS,
        scheduled=_ACTIONS,
    )


@st.composite
def projects(draw, coincident=(0, 400, math.inf), quantities=(1, 2, 3), samples=6):
    phases = [Phase(percent=share, value_per_hour=draw(around(share))) for share in (20, 50, 30)]
    profile = OperationalProfile(
        scheduled_value_per_hour=draw(around(9)),
        before_mission=phases[0],
        during_mission=phases[1],
        after_mission=phases[2],
    )
    system = System(
        socket_cost=draw(around(9)),
        annual_infrastructure_cost=draw(around(40)),
        operational_hours_per_year=2000,
        support_life_years=draw(st.sampled_from([0.4, 3, 5.5])),
        coincident_time=draw(st.sampled_from(coincident)),
        coincident_basis=draw(st.sampled_from(["event", "planned"])),
        operational_profile=profile,
        already_installed=draw(st.booleans()),
        residual_value=draw(st.booleans()),
    )
    solution = Solution(
        samples=samples,
        seed=draw(st.integers(0, 2**32 - 1)),
        discount_rate=draw(st.sampled_from([0, 0.07])),
        escalation_rate=draw(st.sampled_from([0, 0.03])),
        base_year=draw(st.sampled_from([0, 2.5])),
        baseline=draw(st.sampled_from(["unscheduled", "fixed-interval"])),
    )
    names = "ABC"[: draw(st.integers(1, 3))]
    lrus = [draw(_lrus(name, st.sampled_from(quantities))) for name in names]
    return Project(solution=solution, system=system, lrus=lrus)


def _mode(name, **life):
    extras = {"extra_cost": _often_none(400), "extra_time": _often_none(6)}
    return st.builds(FailureMode, name=st.just(name), **life, **extras)


_SHARES = st.tuples(_mode("Seal", share=st.just(0.3)), _mode("Gear", share=st.just(0.45)))
_LIVES = st.tuples(*(_mode(name, time_to_failure=around(3100)) for name in ("Bearing", "Shaft")))
_WARNINGS = st.sampled_from([0, 70, 410, d.Uniform(0, 120), d.Triangular(0, 50, 900)])
_SEEN = [("", ""), ("", "Pump"), ("Seal", ""), ("Seal", "Pump"), ("Bearing", ""), ("Other", "")]


@st.composite
def _techniques(draw, name):
    sights = [
        Sight(
            mode=mode,
            lru_class=lru_class,
            coverage=draw(st.sampled_from([1, 0.6, 0])),
            warning_time=draw(_WARNINGS),
        )
        for mode, lru_class in draw(st.lists(st.sampled_from(_SEEN), min_size=2, unique=True))
    ]
    return Technique(
        name=name,
        rounds_per_year=draw(st.sampled_from([0, 7, 12])),
        round_cost=3,
        round_detection=draw(st.sampled_from([1, 0.6])),
        install_cost=50,
        yearly_cost=11,
        setup_cost=700,
        setup_yearly_cost=90,
        false_alarms_per_year=draw(st.sampled_from([0, 0.8])),
        false_alarm_cost=13,
        sights=sights,
    )


@st.composite
def watched_projects(draw, **how):
    """As `projects`, with modes, a class, techniques and notice."""
    project, lrus = draw(projects(**how)), []
    for each in project.lrus:
        lives, shares = draw(_LIVES), draw(_SHARES)
        modes = draw(st.sampled_from([lives, (), shares, (shares[0], *lives, shares[1])]))
        changes = {
            "modes": modes,
            "time_to_failure": math.inf if modes == lives else each.time_to_failure,
            "lru_class": draw(st.sampled_from(["Pump", ""])),
            "techniques": draw(st.sampled_from([("Oil", "Sensor"), ("Oil",), ("Sensor",), ()])),
            "points": draw(st.sampled_from([1, 3])),
        }
        lrus.append(replace(each, **changes))
    notice, fleet = draw(st.sampled_from([0, 200])), FleetUnits(systems=4)
    return replace(
        project,
        system=replace(project.system, notice=notice, fleet_units=fleet),
        classes=[EquipmentClass(name="Pump", modes=draw(_SHARES))],
        techniques=[draw(_techniques("Oil")), draw(_techniques("Sensor"))],
        lrus=lrus,
    )
