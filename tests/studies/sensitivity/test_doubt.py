from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.life_fit import PlausibleLine
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.studies import Doubt, Range
from phmroi_gui.studies import checks, sockets
from phmroi_gui.studies.fit import LifeData, fit_models, fitted
from phmroi_gui.studies.sensitivity.doubt import doubt
from phmroi_gui.studies.sensitivity.draws import has_doubts, saved_draws
from phmroi_gui.studies.sockets import ANALYSIS
from tests.studies.cases import example, stopping_at, toy

SOCKET_COST = toy(lambda p: p.system.socket_cost)


def run(*ranges, analysis=ANALYSIS, project=None, progress=None, **setup):
    setup = Doubt(ranges=ranges, **setup)
    return doubt(analysis, project or example(), setup, progress or Progress())


def test_the_probability_is_the_share_of_the_range_that_pays():
    saving = sockets.roi(example(), Progress())["mean_saving"]
    result = run(Range(input="non-recurring-cost", low=700, high=50_700), draws=100)
    # A Latin hypercube has one draw in each hundredth of the range.
    assert result["probability"] == pytest.approx(saving / 50_000, abs=0.01)
    low, high = result["probability_percent_interval"]
    assert low < result["probability_percent"] < high
    assert result["ranges"][0]["rank_correlation"] == pytest.approx(-1)
    [rival] = result.warnings
    assert rival.startswith("PHM is not the cheapest: a fixed interval")


def test_a_likely_value_makes_the_range_triangular():
    belief = Range(input="socket-cost", low=0, likely=100, high=100)
    result = run(belief, analysis=SOCKET_COST, draws=1000, target=50)
    assert result["probability"] == pytest.approx(0.75, abs=0.001)
    assert result["median"] == pytest.approx(100 * 0.5**0.5, abs=0.1)


def test_inputs_are_drawn_independently():
    total = toy(lambda p: p.system.socket_cost + p.lrus[0].phm_cost, best="low")
    ranges = (Range(input=name, low=0, high=1) for name in ("socket-cost", "phm-cost"))
    result = run(*ranges, analysis=total, draws=2000, target=0.5)
    assert result["probability"] == pytest.approx(1 / 8, abs=4 * (7 / 64 / 2000) ** 0.5)
    assert "below 0.5" in result.verdict


def test_each_whole_number_gets_an_equal_share():
    count = toy(lambda p: p.lrus[0].quantity)
    result = run(Range(input="quantity", low=1, high=4), analysis=count, draws=100, target=3)
    assert (result["probability"], result["mean"]) == (0.25, 2.5)


def test_scatter_between_sockets_is_no_part_of_it():
    result = run(Range(input="non-recurring-cost", low=700, high=700), draws=10)
    alone = sockets.roi(example(), Progress())
    assert result["percentile_5"] == result["percentile_95"] == alone["roi"]
    assert "100%" not in result.verdict


def test_without_ranges_it_says_that_it_only_illustrates():
    assert "only an illustration" in run(draws=10).warnings[0]


def test_draws_without_a_figure_are_counted():
    half = toy(lambda p: None if p.system.socket_cost > 50 else 1.0)
    result = run(Range(input="socket-cost", low=0, high=100), analysis=half, draws=40)
    assert result["draws_without_figure"] == 20 and "20 of 40 draws" in result.warnings[0]


@pytest.mark.parametrize(
    ("second", "message", "field"),
    [
        (Range(input="phm-cost", low=2, high=1), "Swap them", "low"),
        (Range(input="phm-cost", low=1, likely=5, high=2), "between Low and High", "likely"),
        (Range(input="phm-cost", low=-1, high=2), "at least 0", "low"),
        (Range(input="scale", low=1, high=2), "would undo", "input"),
        (Range(input="lru.Gone.phm-cost", low=1, high=2), "No input is called", "input"),
    ],
)
def test_a_bad_range_is_named(second, message, field):
    with pytest.raises(InputError, match=message) as caught:
        run(Range(input="time-to-failure", low=20_000, high=30_000), second)
    assert caught.value.path == ("studies", "doubt", "ranges", 1, field)


def test_a_stop_keeps_the_draws_that_are_done():
    belief = Range(input="socket-cost", low=0, high=100)
    result = run(belief, analysis=SOCKET_COST, progress=stopping_at(0.5))
    assert result.partial and 95 <= result["draws"] <= 105


@pytest.mark.parametrize("target", [30, 99.9])
def test_the_interval_of_the_probability_is_wilsons(target):
    belief = Range(input="socket-cost", low=0, high=100)
    result = run(belief, analysis=SOCKET_COST, draws=50, target=target)
    wins = round(50 * result["probability"])
    ends = stats.binomtest(wins, 50).proportion_ci(method="wilson")
    assert result["probability_percent_interval"] == pytest.approx(100 * np.array(ends), abs=1e-4)
    assert (result["percentile_5"], result["percentile_95"]) == pytest.approx((5, 95), abs=3)


MEAN_LIFE = toy(lambda p: p.lrus[0].time_to_failure.expectation)


def with_fit():
    """A life of mean 1,000 and shape 1, whose logarithm has an error of 0.2."""
    data = LifeData.of(np.linspace(100, 1900, 25))
    life, record = fitted(fit_models(data, "exponential").fits[0], data)
    line = PlausibleLine(family="weibull", centre=np.log(1000), spread=1, centre_error=0.2)
    record = replace(record, plausible=(line,))
    changes = {("lrus", 0, "time_to_failure"): life, ("lrus", 0, "life_fit"): record}
    return paths.replace(example(), changes)


@pytest.mark.parametrize(
    ("target", "conclusive", "said"),
    [
        (600, True, "The decision survives the doubt in the fitted life."),
        (900, False, "The decision does not survive the doubt in the fitted life"),
        (1600, True, "The decision survives"),
    ],
)
def test_it_says_whether_the_decision_survives_the_fit(target, conclusive, said):
    result = run(analysis=MEAN_LIFE, project=with_fit(), draws=400, target=target)
    chance = stats.norm.sf(np.log(target / 1000) / 0.2)
    assert result["probability"] == pytest.approx(chance, abs=1 / 400)
    assert result["conclusive"] is conclusive and said in result.verdict
    assert result["fits"][0]["failures"] == 25 and not result["ranges"]
    assert "llustration" not in " ".join([result.verdict, *result.warnings])


def test_an_illustration_is_never_conclusive():
    assert run(draws=10)["conclusive"] is False


def test_a_fit_that_was_typed_over_is_ignored_and_said_to_be():
    project = paths.replace(with_fit(), {("lrus", 0, "time_to_failure"): Weibull(2, 5000)})
    assert has_doubts(ANALYSIS, with_fit()) and not has_doubts(ANALYSIS, project)
    result = run(Range(input="socket-cost", low=0, high=1), analysis=MEAN_LIFE, project=project)
    assert result["percentile_5"] == result["percentile_95"]
    assert "no longer the one that was fitted" in " ".join(result.warnings)


def test_a_range_on_a_fitted_life_is_used_in_its_place():
    belief = Range(input="time-to-failure", low=10, high=20)
    result = run(belief, analysis=MEAN_LIFE, project=with_fit())
    assert 10 < result["percentile_5"] < result["percentile_95"] < 20
    assert "in place of the doubt in its fit" in " ".join(result.warnings)


def test_ranges_and_fits_are_drawn_together_and_independently():
    saved = Doubt(ranges=(Range(input="socket-cost", low=0, high=100),))
    project = paths.replace(with_fit(), {("studies", "doubt"): saved})
    first, again = (saved_draws(ANALYSIS, project, 400) for _ in range(2))
    worlds = [first.world(index) for index in range(400)]
    assert worlds == [again.world(index) for index in range(400)]
    costs = [world.system.socket_cost for world in worlds]
    logs = np.log([world.lrus[0].time_to_failure.expectation for world in worlds])
    assert (np.mean(costs), logs.std()) == pytest.approx((50, 0.2), rel=0.02)
    assert abs(np.corrcoef(costs, logs)[0, 1]) < 4 / 400**0.5


def test_the_checks_on_inputs_come_first(monkeypatch):
    rules = [lambda project: ["This cannot be meant."]]
    monkeypatch.setattr(checks, "RULES", {"main": rules, "fleet": rules})
    assert run(draws=10).warnings.index("This cannot be meant.") == 0
