"""From the guided start's answers to a project."""

import pytest

from phmroi_gui.model import paths
from phmroi_gui.model.answers import UNANSWERED
from phmroi_gui.model.distributions import Exponential, Weibull
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.fields import BLANK
from phmroi_gui.model.modes import FailureMode
from phmroi_gui.model.option_edits import applied
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Lru
from phmroi_gui.studies.sockets.decision.decide import decide
from phmroi_gui.studies.sockets.sampling import project_costs
from phmroi_gui.ui.guide.building import project_from

LEAST = {
    "equipment.hours_per_year": 4000.0,
    "equipment.years": 10.0,
    "equipment.price": 500.0,
    "equipment.mtbf": 8000.0,
}
MONITOR = {"warning": 300.0, "monitor.catches": 0.7, "monitor.false_alarms": 0, "monitor.price": 90}
MONITOR["monitor.basis"] = "certain"
INSPECTION = {"warning": 900.0, "inspection.cost": 20.0, "inspection.catches": 0.9}


def built(more):
    answers = {tuple(name.split(".")): value for name, value in (LEAST | more).items()}
    return project_from(paths.replace(UNANSWERED, answers))


def test_the_fewest_answers_give_the_textbook_cost():
    project = built({})
    assert project.lrus[0].time_to_failure == Exponential(8000) and not project.options
    cost = decide(project, Progress())["mean_life_cycle_cost"]
    assert cost == pytest.approx(500 * (1 + 5), abs=4 * 500 * 5**0.5 / 100)  # Poisson, mean 5


def test_an_mtbf_with_a_shape_keeps_its_mean():
    life = built({"equipment.shape": 2.5}).lrus[0].time_to_failure
    assert life.shape == 2.5 and life.expectation == pytest.approx(8000)


def test_a_planned_job_is_as_a_failure_but_for_what_is_typed_and_the_damage():
    failure = {"failure.hours": 8, "failure.rate": 50, "failure.visit": 70, "failure.extra": 900}
    project = built(failure | {"planned.rate": 0})
    planned, profile = project.lrus[0].scheduled, project.system.operational_profile
    assert (planned.time_to_replace, planned.visit_cost, planned.extra_cost) == (8, 70, 0)
    assert (profile.scheduled_value_per_hour, profile.during_mission.value_per_hour) == (0, 50)


def test_the_fleet_shares_the_set_up_and_todays_course_is_first():
    fleet = {"equipment.systems": 20, "equipment.quantity": 3, "monitor.set_up": 6000.0}
    project = built(MONITOR | fleet | {"today": "age", "age.age": 5000.0})
    names = [each.name for each in project.options]
    assert names == ["Replace at a fixed age", "Run to failure", "Condition monitoring"]
    assert applied(project, project.options[2]).lrus[0].non_recurring_cost == 100


@pytest.mark.parametrize(("basis", "evidence"), [("guess", 3), ("claim", 5), ("records", 12)])
def test_a_monitor_in_doubt_costs_what_a_certain_one_does(basis, evidence):
    answers = MONITOR | {"equipment.systems": 20, "equipment.quantity": 2, "failure.extra": 9000.0}
    answers |= {"monitor.set_up": 6000.0, "monitor.yearly": 40.0, "equipment.discount_rate": 0.07}
    answers |= {"monitor.false_alarms": 0.5, "monitor.false_alarm_cost": 100.0, "notice": 200.0}
    doubted = built(answers | {"monitor.basis": basis, "monitor.records": 12})
    assert [each.evidence for each in doubted.techniques] == [evidence]
    own, certain = (
        project_costs(applied(each, each.options[1]), Progress())
        for each in (doubted, built(answers))
    )
    assert own.mean == pytest.approx(certain.mean, abs=4 * own.totals.std() / own.samples**0.5)
    assert own.outlay == pytest.approx(certain.outlay)
    assert own.spent_as("investment") == pytest.approx(certain.spent_as("investment"), rel=0.01)


def test_an_inspection_with_no_interval_gets_the_best():
    project = built(INSPECTION | {"failure.extra": 9000.0})
    project = paths.replace(project, {("solution", "samples"): 500})
    decision = decide(project, Progress())
    chosen = decision.appraisal.chosen.course
    assert chosen.name == "Inspection"
    assert 0 < decision.runs[chosen].case.lrus[0].inspection_interval < 1000


@pytest.mark.parametrize(
    ("answers", "where", "words"),
    [
        ({"equipment.price": BLANK}, "equipment.price", '"Price" is empty'),
        ({"equipment.mtbf": BLANK}, "equipment.mtbf", "Enter the life"),
        ({"equipment.life.time_to_failure": Weibull(2, 9)}, "equipment.mtbf", "given twice"),
        ({"equipment.life.time_to_failure": 9.0}, "equipment.life.time_to_failure", "exactly"),
        ({"wait": 48.0}, "failure.rate", "Enter 0 if downtime costs nothing"),
        ({"failure.rate": 48.0}, "failure.hours", "Enter 0 if the job takes no time"),
        ({"monitor.price": 5.0}, "warning", "A monitor needs it"),
        (MONITOR | {"monitor.basis": "unanswered"}, "monitor.basis", "the maker's claim"),
        (MONITOR | {"monitor.basis": "records"}, "monitor.records", "is empty"),
        (MONITOR | {"monitor.catches": BLANK}, "monitor.catches", "is empty"),
        (MONITOR | {"monitor.false_alarms": 2}, "monitor.false_alarm_cost", "is empty"),
        (MONITOR | {"monitor.set_up": 5.0}, "equipment.systems", "shares"),
        (MONITOR | {"monitor.name": "Run to failure"}, "monitor.name", "Two options"),
        (INSPECTION | {"today": "inspection"}, "inspection.interval", "today"),
        ({"today": "age"}, "age.age", "is empty"),
    ],
)
def test_what_is_missing_is_asked_for(answers, where, words):
    with pytest.raises(InputError, match=words) as refusal:
        built(answers)
    assert ".".join(refusal.value.path) == where


def test_modes_with_their_own_lives_add_their_rates_and_a_blind_monitor_misses_its_mode():
    modes = tuple(
        FailureMode(name=name, time_to_failure=Exponential(mean))
        for name, mean in (("Seal", 10_000), ("Bearing", 40_000))
    )
    more = {"equipment.mtbf": BLANK, "equipment.life.modes": modes, "failure.extra": 9000.0}
    more |= MONITOR | {"monitor.catches": 1.0, "monitor.blind_to": ("Seal",), "warning": 1.0}
    result = decide(built(more), Progress())
    assert not any("warning time" in each for each in result.warnings)
    # Of 5 jobs in 40,000 hours, the 4 on the seal are still failures.
    cost = 500 * (1 + 5) + 9000 * 4 + 90
    assert result["recommended"] == "Condition monitoring"
    assert result["mean_life_cycle_cost"] == pytest.approx(cost, abs=4 * 9500 * 5**0.5 / 100)


def test_an_inspection_keeps_its_warning_beside_a_technique():
    project = built(MONITOR | INSPECTION | {"monitor.basis": "claim"})
    assert [applied(project, x).lrus[0].warning_time for x in project.options] == [0, 0, 900]


def test_every_option_reaches_a_further_part_and_the_set_up_is_shared_by_all():
    fan = Lru(name="Fan", approach="unscheduled", quantity=3, time_to_failure=Exponential(900))
    more = {"more_parts": (fan,), "equipment.systems": 5, "monitor.set_up": 2000, "age.age": 700}
    project = built(MONITOR | INSPECTION | more)
    cared_for = [applied(project, option).lrus for option in project.options]
    assert [[lru.approach for lru in lrus] for lrus in cared_for] == [
        [each] * 2 for each in ("unscheduled", "condition", "inspection", "fixed-interval")
    ]
    assert [lru.non_recurring_cost for lru in cared_for[1]] == [100, 100]
    assert decide(paths.replace(project, {("solution", "samples"): 50}), Progress()).verdict


@pytest.mark.parametrize(
    ("mode", "message"),
    [
        ({"time_to_failure": Exponential(900)}, "Each mode has its own life. Clear this"),
        ({"time_to_failure": 900}, "The Life of 'Seal' needs a distribution"),
        ({"share": 0}, "Give 'Seal' its own Life, or its Share"),
    ],
)
def test_a_mode_is_not_counted_twice_or_left_half_entered(mode, message):
    with pytest.raises(InputError, match=message):
        built({"equipment.life.modes": (FailureMode(name="Seal", **mode),)})
