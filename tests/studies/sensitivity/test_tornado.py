import dataclasses

import pytest

from phmroi_gui.model.errors import InputError
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.studies import Tornado
from phmroi_gui.studies.sensitivity.tornado import tornado
from phmroi_gui.studies.sockets import ANALYSIS
from tests.studies.cases import ANNUITY, example, stopping_at, toy


def run(project=None, analysis=ANALYSIS, progress=None, **setup):
    return tornado(analysis, project or example(), Tornado(**setup), progress or Progress())


def by_ending(result, ending):
    (found,) = (each for each in result["inputs"] if each["input"].endswith(ending))
    return found


def test_costs_swing_by_what_they_add():
    result = run(output="mean_life_cycle_cost", percent=10)
    assert by_ending(result, ".non-recurring-cost")["swing"] == pytest.approx(140)
    assert by_ending(result, ".annual-infrastructure-cost")["swing"] == pytest.approx(90 * ANNUITY)
    swings = [each["swing"] for each in result["inputs"]]
    assert swings == sorted(swings, reverse=True)
    assert not result.warnings


def test_zero_bounded_whole_and_unused_inputs():
    result = run(example(false_alarm_fraction=0.9), toy(lambda p: 1.0))
    ends = {
        name: (by_ending(result, name)["low"], by_ending(result, name)["high"])
        for name in (
            ".unscheduled.replacement-fraction",
            ".quantity",
            ".false-alarm-fraction",
            ".width",
        )
    }
    assert list(ends.values()) == [(0.8, 1), (1, 2), (0.72, 0.95), (800, 1200)]
    assert "lru.Display unit.random-failure-percent-per-year" in result["not_varied"]
    names = " ".join(each["input"] for each in result["inputs"])
    assert "safety-margin" not in names and "seed" not in names and "triangular.low" not in names
    assert result.verdict.startswith("No input moves")


def test_a_peak_swings_from_the_present_value():
    result = run(analysis=toy(lambda p: -abs(p.system.socket_cost - 90)))
    assert (result["inputs"][0]["input"], result["inputs"][0]["swing"]) == (
        "system.socket-cost",
        18,
    )
    assert len(result.tables[0].rows) == 1 and "did not move" in result.tables[0].note


def test_a_side_that_cannot_run_is_reported():
    result = run(example(prognostic_distance=24_000, scale=10), only="prognostic")
    (row,) = result["inputs"]
    assert row["output_at_high"] is None and row["output_at_low"] is not None
    assert "Shorten the Prognostic Distance" in result.warnings[0]


def test_a_search_that_matches_nothing_is_refused():
    with pytest.raises(InputError, match="No input in use matches"):
        run(only="zebra")


def test_a_stop_keeps_the_inputs_that_are_done():
    result = run(progress=stopping_at(0.2))
    assert result.partial and 3 <= len(result["inputs"]) <= 8


def test_a_model_that_has_no_rules_yet_can_be_studied():
    priced = toy(lambda project: 2 * project.lrus[0].base_cost)
    unlisted = dataclasses.replace(priced, scope=("lrus",))
    result = run(analysis=unlisted, percent=10)
    assert by_ending(result, ".base-cost")["swing"] == pytest.approx(
        0.4 * example().lrus[0].base_cost
    )
