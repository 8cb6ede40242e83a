from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from phmroi_gui.engines.sockets.case import Case
from phmroi_gui.engines.sockets.families import LruRequest, ages_after, member_of, outcomes
from phmroi_gui.files import project_xml
from phmroi_gui.model.ages import ListedAges
from phmroi_gui.model.distributions import Exponential, Lognormal, Uniform, Weibull
from phmroi_gui.model.modes import FailureMode
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Action
from phmroi_gui.model.techniques import Technique
from phmroi_gui.studies.sockets.sampling import sample_costs

PLANT = project_xml.load(Path(__file__).parents[2] / "data" / "plan" / "plant.xml")
FREE = tuple(
    Technique(name=x.name, rounds_per_year=x.rounds_per_year, round_detection=0.85, sights=x.sights)
    for x in PLANT.techniques
)
PROJECT = replace(PLANT, techniques=FREE)
WATCHED = ("Wireless vibration", "Monthly route")
PUMP = replace(PLANT.lrus[0], lru_class="Pump", running_hours_per_year=2100.0)
WORN = {"time_to_failure": Weibull(2.5, 4000), "initial_age": Uniform(0, 3000)}
KINDS = {
    "exponential": {"time_to_failure": Exponential(3000), "quantity": 3},
    "waiting": {"time_to_failure": Exponential(3000), "lead_time": 400.0, "base_cost": 9000.0},
    "interval": WORN | {"approach": "fixed-interval", "maintenance_interval": 2500.0},
    "mixed jobs": {
        "time_to_failure": Exponential(3000),
        "planned_loss_per_hour": 900.0,
        "unscheduled": Action(
            time_to_repair=Uniform(2, 30), time_to_replace=5, replacement_fraction=0.4
        ),
        "scheduled": Action(time_to_replace=3, visit_cost=700),
        "modes": (FailureMode(name="Seal", share=0.6, extra_cost=5000, extra_time=4),),
    },
    "alone": {"time_to_failure": Lognormal(8, 0.5), "initial_age": ListedAges((900.0,))},
    "standby": WORN | {"quantity": 2, "needed": 1, "standby": "idle", "takeover_failure": 0.1},
    "inspected": WORN
    | {
        "approach": "inspection",
        "inspection_interval": 500.0,
        "inspection_cost": 300.0,
        "warning_time": 400.0,
    },
}


def run(lrus, samples, techniques=(WATCHED,)):
    requests = [LruRequest(x.name, member_of(PLANT.system, x), techniques) for x in lrus]
    answers = dict(outcomes(Case.of(PROJECT), requests, range(samples), Progress()))
    return [answers[place] for place in range(len(lrus))]


def relative(lru):
    return replace(lru, running_hours_per_year=8000.0, loss_per_hour=1.0)


@pytest.mark.parametrize("kind", KINDS)
def test_a_member_costs_what_its_lru_does_in_a_run_of_its_own(kind):
    lru = replace(PUMP, **{"quantity": 1, **KINDS[kind]})
    outcome = run([relative(lru), lru], 10_000)[1][0]
    alone = sample_costs(replace(PROJECT, lrus=(replace(lru, techniques=WATCHED),)), Progress())
    assert outcome.totals.mean() == pytest.approx(alone.mean(), abs=4 * alone.std() / 70)
    assert outcome.totals.std() == pytest.approx(alone.std(), rel=0.06)
    assert outcome.by_step.sum() == pytest.approx(outcome.totals.mean())


def test_a_run_to_failure_has_the_closed_form():
    lru = replace(PUMP, quantity=1, time_to_failure=Exponential(700), loss_per_hour=0.0)
    (outcome,) = run([lru], 20_000, ((),))[0]
    jobs = 3 * (1 - 1.08**-10) / np.log(1.08)
    assert outcome.by_cause[0].sum() == pytest.approx(jobs, rel=0.006)
    assert outcome.by_cause[0, :3] / jobs == pytest.approx([0.45, 0.35, 0.2], abs=0.005)


def test_no_figure_depends_on_a_name_a_place_or_the_company():
    lru = replace(PUMP, **KINDS["exponential"])
    by_itself = run([lru], 300)[0][0].totals
    in_company = run([relative(lru), *PLANT.lrus, lru.as_new("Twin")], 300)[-1][0].totals
    assert in_company == pytest.approx(by_itself, rel=1e-12)


def test_ages_after_some_years_are_those_of_a_renewal_process():
    lru = replace(PUMP, time_to_failure=Weibull(2, 700))
    member = member_of(PLANT.system, lru)
    ((_, ages),) = ages_after(Case.of(PROJECT), [LruRequest("P", member, ((),))], 4, Progress())
    settled = 700**2 / (2 * Weibull(2, 700).expectation)
    assert np.mean(ages) / member.stretch == pytest.approx(settled, rel=0.1)
