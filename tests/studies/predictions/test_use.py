"""A measured model as an option of the business case."""

from dataclasses import replace

import pytest

import phmroi_gui as phmroi
from phmroi_gui import InputError, Progress, Project, Weibull
from phmroi_gui.files import project_xml
from phmroi_gui.model.distributions import mean_of
from phmroi_gui.model.option_edits import applied
from phmroi_gui.model.options import ChangeText, Option
from phmroi_gui.model.predictions import Adoption
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.model.system import OperationalProfile, Phase, System
from phmroi_gui.studies.predictions.adoption import adopted, consequences
from phmroi_gui.studies.predictions.use import event_costs
from tests.predictions_samples import priced, rows

PUMP = Lru(
    name="Pump",
    approach="unscheduled",
    base_cost=100,
    time_to_failure=Weibull(3, 9000),
    unscheduled=Action(extra_cost=900),
)
PROJECT = Project(
    system=System(
        operational_hours_per_year=4380,
        support_life_years=20,
        operational_profile=OperationalProfile(during_mission=Phase(percent=100)),
    ),
    lrus=(PUMP,),
)
# Of 20 units, two are never seen; the others alarm 20 or 30 cycles before they fail.
FOUND = priced(
    rows(range(150, 350, 10), lambda unit, rul: 999 if unit in (4, 15) else rul + 10 * (unit % 2)),
    threshold=30,
    lead_time=5,
).measurement


def use(project=PROJECT, **terms):
    adoption = Adoption(**{"name": "Monitor", "hours_per_unit": 2.0} | terms)
    return adopted(project, 0, FOUND, FOUND.models[0], adoption, Progress())


def under(project):
    return {option.name: applied(project, option).lrus[0] for option in project.options}


def test_today_comes_first_and_the_option_has_the_measurements():
    project = use()
    lrus = under(project)
    assert list(lrus) == ["Today", "Monitor"]
    assert lrus["Today"] == PUMP == project.lrus[0]
    assert (lrus["Monitor"].approach, lrus["Monitor"].detection_probability) == ("condition", 0.9)
    assert mean_of(lrus["Monitor"].warning_time) == pytest.approx(2 * 25)
    assert project_xml.loads(project_xml.dumps(project)) == project


def test_phm_as_entered_is_not_taken_for_today():
    lrus = under(use(replace(PROJECT, lrus=(replace(PUMP, approach="precursor"),))))
    assert {name: lru.approach for name, lru in lrus.items()} == {
        "Today": "unscheduled",
        "As entered": "precursor",
        "Monitor": "condition",
    }


def test_the_option_builds_on_today_and_all_share_the_fitted_life():
    changes = (ChangeText(input="base-cost", value="150"), ChangeText(input="scale", value="500"))
    project = replace(PROJECT, options=(Option(name="Now", changes=changes),))
    lrus = under(use(project, take_life=True, take_lead_time=True))
    assert lrus["Now"].time_to_failure == lrus["Monitor"].time_to_failure
    assert mean_of(lrus["Now"].time_to_failure) == pytest.approx(2 * 245, rel=0.02)
    assert lrus["Monitor"].base_cost == 150
    assert lrus["Now"].lead_time == lrus["Monitor"].lead_time == 5 * 2 * 8760 / 4380
    kept = under(use(project))
    assert kept["Now"].time_to_failure == kept["Monitor"].time_to_failure == Weibull(3, 500)


def test_the_fitted_life_wins_over_what_today_says_of_all_lrus():
    changes = (ChangeText(input="scale", lrus="all", value="5000"),)
    project = replace(PROJECT, options=(Option(name="Now", changes=changes),))
    lrus = under(use(project, take_life=True))
    assert lrus["Now"].time_to_failure == lrus["Monitor"].time_to_failure
    assert mean_of(lrus["Now"].time_to_failure) == pytest.approx(2 * 245, rel=0.02)


def test_the_main_model_gives_the_replayed_cost():
    project = use(take_life=True, take_lead_time=True)
    result = phmroi.compute(applied(project, project.options[-1]), samples=100)
    # 19,000 lives, a tenth of which fail, give a standard error of 1%.
    assert result["cost_per_operational_hour"] == pytest.approx(FOUND.models[0].rate / 2, rel=0.04)


def test_decide_asks_for_the_monitors_price():
    result = phmroi.decide(use(hours_per_unit=100), samples=100, settings={"support-life-years": 3})
    assert "That takes the monitoring to be free. Enter its price." in result.verdict
    assert not result["conclusive"]


def test_a_name_that_is_taken_is_refused():
    with pytest.raises(InputError, match="already called 'Monitor'"):
        use(use())


def test_differences_from_the_project_are_said_beforehand():
    def said(**terms):
        adoption = Adoption(name="Monitor", hours_per_unit=2.0, **terms)
        return " ".join(consequences(PROJECT, 0, FOUND, FOUND.models[0], adoption))

    assert "catches 90.0% of failures, on average 50 operational hours ahead" in said()
    assert "lived 490 operational hours" in said()
    assert "lead time of 20 calendar hours" in said()
    assert "lived" not in said(take_life=True)
    assert "lead time" not in said(take_lead_time=True)
    assert "price is still to be entered" in said()


def test_the_costs_start_as_the_lrus():
    profile = OperationalProfile(
        scheduled_value_per_hour=2, during_mission=Phase(percent=100, value_per_hour=10)
    )
    planned = Action(replacement_fraction=0.5, repair_materials_cost=40, time_to_replace=8)
    lru = replace(PUMP, scheduled=planned, lead_time=3)
    system = replace(PROJECT.system, operational_profile=profile)
    assert event_costs(lru, system) == ((100 + 16 + 40) / 2, 100 + 900 + 30)
    assert event_costs(replace(PUMP, base_cost=0), system) is None
