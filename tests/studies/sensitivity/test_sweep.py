import math

import numpy as np
import pytest

from phmroi_gui.model.errors import Cancelled, InputError
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.results import HeatMap
from phmroi_gui.model.studies import Sweep
from phmroi_gui.studies import sockets
from phmroi_gui.studies.sensitivity.sweep import sweep
from phmroi_gui.studies.sockets import ANALYSIS
from tests.studies.cases import ANNUITY, example, stopping_at, toy


def run(project=None, analysis=ANALYSIS, progress=None, **setup):
    return sweep(analysis, project or example(), Sweep(**setup), progress or Progress())


def test_a_yearly_cost_adds_exactly_its_annuity_on_common_random_numbers():
    result = run()
    points = result["points"]
    assert [each["value"] for each in points] == list(range(225, 676, 45))
    costs = [each["mean_life_cycle_cost"] for each in points]
    assert np.diff(costs) == pytest.approx(45 * ANNUITY)
    assert points[5]["roi"] == sockets.roi(example(), Progress())["roi"]
    assert {"ROI", "ROI against cost", "Mean Life Cycle Cost"} <= {c.title for c in result.charts}


def test_a_second_input_gives_a_map_and_the_best_of_each_curve():
    hill = toy(lambda p: -((p.lrus[0].phm_cost - p.system.socket_cost) ** 2))
    result = run(
        analysis=hill,
        input="phm-cost",
        low=0,
        high=40,
        points=5,
        second_input="socket-cost",
        second_values=(30, 10),
    )
    assert [(each["value"], each["second_value"]) for each in result["best"]] == [
        (10, 10),
        (30, 30),
    ]
    heat = next(each for each in result.charts if isinstance(each, HeatMap))
    assert heat.z.tolist() == [[-100, 0, -100, -400, -900], [-900, -400, -100, 0, -100]]


def test_whole_numbers_are_not_repeated_and_costs_become_per_system():
    result = run(input="quantity", low=1, high=3, output="cost")
    assert [each["value"] for each in result["points"]] == [1, 2, 3]
    assert "$/system" in result.charts[0].y_label


def test_an_invalid_point_is_reported_beside_the_others():
    result = run(input="scheduled.replacement-fraction", values=(0.5, 1.5))
    good, bad = result["points"]
    assert good["roi"] > 0 and good["problem"] is None
    assert bad["roi"] is None and "at most 1" in bad["problem"]
    assert "At 1.5" in result.warnings[0] and "at most 1" in result.tables[0].rows[1][-1]


def test_an_undefined_output_is_reported():
    inverse = toy(lambda p: 1 / p.system.socket_cost if p.system.socket_cost else None)
    result = run(analysis=inverse, input="socket-cost", values=(0, 2))
    assert [each["roi"] for each in result["points"]] == [None, 0.5]
    assert "undefined" in result.warnings[0]


def test_infinity_may_be_one_of_the_values():
    result = run(example("two-lrus", 30), input="coincident-time", values=(0, math.inf))
    assert [each["value"] for each in result["points"]] == [0, "INF"]
    assert all(each.label != "Now" for each in result.charts[0].markers)
    assert "The infinite value is in the table" in result.charts[0].note
    assert result["points"][1]["lrus_per_socket"] > result["points"][0]["lrus_per_socket"]


def test_an_input_that_the_approach_does_not_read_is_warned_of():
    result = run(input="safety-margin", points=2)
    assert "at every point" in result.verdict and "no effect" in result.warnings[0]


@pytest.mark.parametrize(
    ("setup", "message", "field"),
    [
        ({"input": "lru.Gone.base-cost"}, "renamed, removed", "input"),
        ({"low": 5, "high": 5}, "Put To above From", "high"),
        ({"input": "false-alarm-time"}, "suggests no range", "high"),
        ({"output": "profit"}, "No output is called", "output"),
        ({"output": "mean"}, "could be any of", "output"),
        ({"input": "time-to-failure", "second_input": "scale"}, "would undo", "second_input"),
        ({"second_values": (1, 2)}, "without a second input", "second_input"),
        ({"values": tuple(range(300))}, "at most 201", "values"),
        ({"values": (-2, -1)}, "No point of the sweep can run", "sweep"),
    ],
)
def test_a_bad_set_up_names_its_field(setup, message, field):
    with pytest.raises(InputError, match=message) as caught:
        run(**setup)
    assert caught.value.path[-1] == field


def test_a_stop_keeps_the_points_that_are_done():
    result = run(progress=stopping_at(0.5))
    assert result.partial and 4 <= len(result["points"]) <= 6
    assert result["points"] == run()["points"][: len(result["points"])]
    with pytest.raises(Cancelled):
        run(progress=stopping_at(0))
