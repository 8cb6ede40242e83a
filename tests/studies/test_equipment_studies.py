"""The studies, One Life and --set with modes, techniques and standby, against closed forms.

In 10,000 hours the drive has 5 bearing faults and 2 seal faults. A failure costs 1,000, and 500
more by the bearing. Oil turns 0.8 of the bearing faults into jobs of 100, so it saves 5,600.
"""

import dataclasses
import json
import math

import pytest

import phmroi_gui as phmroi
from phmroi_gui.model.distributions import Exponential, Weibull
from phmroi_gui.model.modes import FailureMode
from phmroi_gui.model.sockets import Action
from phmroi_gui.model.techniques import Sight, Technique
from tests.engines.sockets.cases import lru, simple

COST = "mean_life_cycle_cost"
COVERAGE = "technique.Oil.sees.Bearing.coverage"
JOBS = {"unscheduled": Action(extra_cost=1000), "scheduled": Action(extra_cost=100)}


def drive(bearing=Exponential(2000), seal=Exponential(5000), samples=20_000):  # noqa: B008
    modes = (
        FailureMode(name="Bearing", time_to_failure=bearing, extra_cost=500),
        FailureMode(name="Seal", time_to_failure=seal),
    )
    sees = Sight(mode="Bearing", coverage=0.8, warning_time=1)
    oil = Technique(name="Oil", install_cost=2000, sights=(sees,))
    project = dataclasses.replace(simple(samples=samples), techniques=(oil,))
    unit = lru("Drive", math.inf, modes=modes, techniques=("Oil",), **JOBS)
    return dataclasses.replace(project, lrus=(unit,))


def cost_of(coverage=0.8, extra=500):
    return 2000 + 5 * (coverage * 100 + (1 - coverage) * (1000 + extra)) + 2 * 1000


def pumps(**more):
    """An idle pair has 10 failures of 5 hours, each hour worth 10. Overlaps are next to nothing."""
    pair = {"quantity": 2, "needed": 1, "standby": "idle", "takeover_failure": 0.5}
    return simple(lru("Pump", Exponential(1000), hours=5, **pair | more), samples=4000)


def close(value):
    """Over three standard errors of every mean here."""
    return pytest.approx(value, rel=0.02)


def test_a_sweep_of_a_coverage_and_a_modes_cost():
    result = phmroi.sweep(
        drive(), COVERAGE, [0, 1], second_input="mode.Bearing.extra-cost", second_values=[0, 900]
    )
    costs = sorted(point[COST] for point in result["points"])
    assert costs == close([cost_of(1), cost_of(1), cost_of(0, 0), cost_of(0, 900)])


def test_a_tornado_moves_modes_and_techniques():
    result = phmroi.tornado(drive(), output=COST)
    bars = {each["input"]: each for each in result["inputs"]}
    assert [bars[COVERAGE][x] for x in ("output_at_low", "output_at_high")] == close(
        [cost_of(0.64), cost_of(0.96)]
    )
    extra = bars["lru.Drive.mode.Bearing.extra-cost"]
    assert extra["output_at_high"] - extra["output_at_low"] == close(200)
    assert "lru.Drive.mode.Seal.time-to-failure.exponential.mean" in bars


def test_a_technique_breaks_even_at_what_it_saves():
    assert phmroi.break_even(drive(samples=10_000), "technique.Oil.install-cost")[
        "break_even_value"
    ] == close(5600)


def test_doubt_about_a_techniques_price():
    ranges = {"technique.Oil.install-cost": (3000, 7000)}
    result = phmroi.doubt(drive(samples=2000), ranges, draws=40)
    assert result["probability"] == pytest.approx(2600 / 4000, abs=0.06)


def test_the_best_age_of_device_g():
    modes = (
        FailureMode(name="Surge", time_to_failure=Weibull(0.671, 449.47)),
        FailureMode(name="Wear", time_to_failure=Weibull(4.337, 340.38)),
    )
    device = lru("G", math.inf, "fixed-interval", maintenance_interval=50, modes=modes, **JOBS)
    result = phmroi.optimize(simple(device, years=20, samples=200), low=100, high=400)
    assert result["best_value"] == pytest.approx(205.4, rel=0.1)
    cheapest = min(each["mean_cost"] for each in result["curve"])
    assert cheapest == pytest.approx(100 * 0.03864 * 20_000, rel=0.03)


def test_one_life_names_the_mode_and_the_technique():
    sure = phmroi.change(drive(bearing=4000.0, seal=5000.0), {COVERAGE: 1})
    result = phmroi.one_life(sure)
    events = [(row[1], row[3]) for row in result.tables[0].rows if "Alarm" in row[3]]
    assert events == [(3999, "Alarm: Oil, Bearing"), (7998, "Alarm: Oil, Bearing")]
    assert result.tables[0].rows[-1][7] == pytest.approx(2000 + 2 * 100)


def test_set_reaches_modes_techniques_and_standby(cli, tmp_path):
    def cost(project, *settings):
        phmroi.save(project, path := tmp_path / "project.xml")
        code, out, err = cli("compute", path, "--json", *(f"--set={each}" for each in settings))
        assert code == 0, err
        return json.loads(out)[COST]

    assert cost(drive(), f"{COVERAGE}=0.5", "mode.Bearing.extra-cost=0") == close(cost_of(0.5, 0))
    assert cost(drive(), "techniques=none") == close(cost_of(0) - 2000)
    assert cost(pumps(), "takeover-failure=0.2") == close(100)
    assert cost(pumps(), "needed=none") == close(2 * 500)


def test_studies_of_standby():
    swept = phmroi.sweep(pumps(), "takeover-failure", [0.2, 1])
    assert [point[COST] for point in swept["points"]] == close([100, 500])
    even = phmroi.break_even(pumps(), "takeover-failure", output=COST, target=400)
    assert even["break_even_value"] == close(0.8)
    by_need = phmroi.sweep(pumps(), "needed", [1, 2, 3])
    assert [point.get(COST) for point in by_need["points"]] == [close(250), close(1000), None]
    assert "Lower Needed" in " ".join(by_need.warnings)
    bars = {each["input"]: each for each in phmroi.tornado(pumps(), output=COST)["inputs"]}
    assert bars["lru.Pump.takeover-failure"]["output_at_high"] == close(300)
    doubted = phmroi.doubt(pumps(), {"takeover-failure": (0, 1)}, draws=10, output=COST, target=150)
    assert doubted["probability"] == pytest.approx(0.3, abs=0.11)
