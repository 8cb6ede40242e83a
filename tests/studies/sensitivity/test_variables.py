import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from phmroi_gui.files import project_xml
from phmroi_gui.model import distributions as dist
from phmroi_gui.model import paths
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.studies import (
    BreakEven,
    Compare,
    Doubt,
    Optimize,
    Range,
    Studies,
    Sweep,
    Tornado,
)
from phmroi_gui.studies.sensitivity.variables import find_variable, turned, variables
from phmroi_gui.studies.sockets import ANALYSIS
from tests.studies.cases import example

LEVELS = np.linspace(0.05, 0.95, 7)
STUDIES = Studies(
    optimize=Optimize(variable="safety-margin", lru="A", high=900),
    compare=Compare(report=True),
    sweep=Sweep(
        input="lru.A.base-cost", second_input="lru.AB.x", second_values=(0.1, float("inf"))
    ),
    tornado=Tornado(percent=10, only="cost"),
    break_even=BreakEven(input="lru.A.phm-cost", target=-0.5),
    doubt=Doubt(ranges=(Range(input="lru.A.time-to-failure", low=1, likely=2, high=4),)),
)


def turn(project, **settings):
    found = {find_variable(ANALYSIS, project, k.replace("__", ".")): x for k, x in settings.items()}
    return turned(project, found)


@pytest.mark.parametrize(
    "life",
    [
        dist.Uniform(10, 30),
        dist.Triangular(10, 15, 40),
        dist.Normal(100, 5),
        dist.Lognormal(3, 0.4),
        dist.Exponential(50, 7),
        dist.Weibull(2, 90, 11),
        dist.Custom((1, 5, 20)),
    ],
    ids=lambda life: life.kind,
)
def test_a_scaled_mean_multiplies_every_quantile(life):
    scaled = turn(example(time_to_failure=life), time_to_failure=3 * life.expectation)
    assert scaled.lrus[0].time_to_failure.ppf(LEVELS) == pytest.approx(3 * life.ppf(LEVELS))


@pytest.mark.parametrize("name", ["width", "sustainment_distribution__triangular__width"])
def test_a_width_stretches_about_the_mode(name):
    project = example(sustainment_distribution=dist.Triangular(0, 100, 400))
    wider = turn(project, **{name: 800}).lrus[0].sustainment_distribution
    assert wider == dist.Triangular(-100, 100, 700)


@given(st.floats(0, 100))
def test_the_other_shares_keep_their_proportions(during):
    project = turn(example(), during_mission__percent=during)
    before, given, after = (each.percent for each in project.system.operational_profile.phases)
    assert given == during
    assert (before, after) == pytest.approx(((100 - during) * 19 / 39, (100 - during) * 20 / 39))


def test_two_shares_at_once_leave_the_rest_to_the_third():
    project = turn(example(), during_mission__percent=50, before_mission__percent=45)
    assert [each.percent for each in project.system.operational_profile.phases] == [45, 50, 5]


def test_fractions_that_only_happen_to_sum_to_one_are_independent():
    project = example(unscheduled__replacement_fraction=0.3)
    lru = turn(project, scheduled__replacement_fraction=0.5).lrus[0]
    assert (lru.scheduled.replacement_fraction, lru.unscheduled.replacement_fraction) == (0.5, 0.3)


def test_every_variable_is_same_variable_in_by_its_name():
    project = example("two-lrus")
    for variable in variables(ANALYSIS, project):
        again = find_variable(ANALYSIS, project, variable.name)
        assert (again.leaf.path, again.kind) == (variable.leaf.path, variable.kind)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("approach", "holds no number"),
        ("sustainment-distribution", "sustainment-distribution.width"),
        ("base-cost.width", "not a distribution"),
        ("time-to-failure.width", "time-to-failure.scale"),
    ],
)
def test_what_cannot_be_varied_says_what_can(name, message):
    with pytest.raises(InputError, match=message):
        find_variable(ANALYSIS, example(), name)


def test_set_ups_survive_the_file_and_defaults_stay_out_of_it():
    project = paths.replace(example(), {("studies",): STUDIES})
    assert project_xml.loads(project_xml.dumps(project)) == project
    assert b"<studies" not in project_xml.dumps(example())
