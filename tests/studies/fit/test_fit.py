"""The fits, against published answers, closed forms and SciPy."""

import json
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook
from scipy import optimize, stats

from phmroi_gui.files.fitting import fit_life_data
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.errors import Cancelled, InputError
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.fit import MODELS, LifeData, fit, fit_models
from tests.files.helpers import LIFE_DATA, written

EXPECTED = json.loads((LIFE_DATA / "expected.json").read_text(encoding="utf-8"))


def censored(lives, limit):
    return LifeData.of(np.minimum(lives, limit), lives <= limit)


def one(data, model):
    return fit_models(data, model).fits[0]


def test_the_known_answer():
    result = fit_life_data(distribution="weibull", failures=[1, 2, 3, 4, 5], suspensions=[6] * 100)
    assert result["scale"] == pytest.approx(71.8322, abs=5e-5)
    assert result["shape"] == pytest.approx(1.215545, abs=5e-7)
    assert result.detail == Weibull(result["shape"], result["scale"])
    assert all(part in " ".join(result.warnings) for part in ("barely support", "extrapolated"))


@pytest.mark.parametrize("name", EXPECTED)
def test_the_reference_files_by_command(cli, name):
    code, out, _ = cli("fit", LIFE_DATA / name, "--distribution", "weibull", "--json")
    found = json.loads(out)
    assert code == 0
    assert {key: found[key] for key in EXPECTED[name]} == pytest.approx(EXPECTED[name], rel=2e-6)


@pytest.mark.parametrize(
    ("model", "family", "fixed", "convert"),
    [
        ("weibull", stats.weibull_min, {"floc": 0}, lambda c, _, s: {"shape": c, "scale": s}),
        (
            "weibull3",
            stats.weibull_min,
            {},
            lambda c, at, s: {"shape": c, "location": at, "scale": s},
        ),
        ("lognormal", stats.lognorm, {"floc": 0}, lambda s, _, m: {"sigma": s, "mu": math.log(m)}),
        ("normal", stats.norm, {}, lambda mean, sd: {"mean": mean, "sd": sd}),
        ("exponential", stats.expon, {"floc": 0}, lambda _, mean: {"mean": mean}),
    ],
)
def test_against_scipy(model, family, fixed, convert):
    rng = np.random.default_rng(3)
    lives, limits = (
        5 + 10 * rng.weibull(2.5, 200),
        rng.uniform(9, 30, 200),
    )  # SciPy needs limits above the location
    failed = lives <= limits
    with np.errstate(invalid="ignore"):
        theirs = family.fit(stats.CensoredData(lives[failed], right=limits[~failed]), **fixed)
    ours = one(censored(lives, limits), model)
    for name, value in convert(*theirs).items():
        assert getattr(ours.distribution, name) == pytest.approx(value, rel=1e-4)
    height = family.logpdf(lives[failed], *theirs).sum()
    height += family.logsf(limits[~failed], *theirs).sum()
    assert ours.log_likelihood == pytest.approx(height, abs=1e-5)


def test_a_complete_normal_sample_has_closed_forms():
    times = np.array([3.0, 5, 6, 8, 13])
    found = one(LifeData.of(times), "normal")
    assert (found.distribution.mean, found.distribution.sd) == pytest.approx((7, times.std()))
    assert found.intervals["mean"] == pytest.approx(
        stats.norm.interval(0.95, 7, times.std() / 5**0.5)
    )
    assert found.intervals["sd"][1] == pytest.approx(times.std() * math.exp(1.959964 / 10**0.5))


def test_weibull_intervals_cover_the_truth_as_often_as_they_claim():
    rng, trials = np.random.default_rng(1), 400
    truth, hits = Weibull(1.8, 1000), np.zeros(3)
    for _ in range(trials):
        found = one(censored(truth.ppf(rng.random(200)), 1000), "weibull")
        ends = *found.intervals.values(), np.ravel(found.life_interval(np.array([0.1])))
        wanted = truth.shape, truth.scale, truth.ppf(0.1)
        hits += [low <= value <= high for value, (low, high) in zip(wanted, ends, strict=True)]
    assert hits / trials == pytest.approx(0.95, abs=3.5 * math.sqrt(0.95 * 0.05 / trials))


def test_the_location_interval_is_where_the_profile_likelihood_drops():
    lives = 500 + 300 * np.random.default_rng(5).weibull(2.2, 150)
    found = one(LifeData.of(lives), "weibull3")
    assert not found.warnings
    for location in found.intervals["location"]:
        best = optimize.minimize(
            lambda p, at=location: -stats.weibull_min.logpdf(lives, p[0], at, p[1]).sum(),
            [2, 300],
            method="Nelder-Mead",
        )
        assert 2 * (found.log_likelihood + best.fun) == pytest.approx(3.8415, abs=1e-3)


@pytest.mark.parametrize("unit", [1e-6, 1e9])
def test_the_unit_of_time_does_not_matter(unit):
    lives = 2 + np.random.default_rng(2).weibull(2, 60)
    plain, scaled = (fit_models(censored(lives * k, 3.2 * k)).fits for k in (1, unit))
    assert len(plain) == len(MODELS)
    for a, b in zip(plain, scaled, strict=True):
        assert b.distribution.expectation == pytest.approx(a.distribution.expectation * unit, 1e-5)


def test_quantities_equal_repeated_rows():
    times, failed, units = [5, 9, 9, 14, 20], [1, 1, 0, 1, 0], [2, 1, 4, 3, 7]
    grouped = fit(LifeData.of(times, failed, units)).to_dict()
    assert grouped == fit(LifeData.of(np.repeat(times, units), np.repeat(failed, units))).to_dict()


@pytest.mark.parametrize(
    ("model", "family"),
    [
        ("weibull", stats.weibull_min(0.7)),
        ("lognormal", stats.lognorm(1)),
        ("weibull3", stats.weibull_min(1.6, 5)),
    ],
)
def test_the_true_model_ranks_first(model, family):
    lives = family.rvs(2000, random_state=np.random.default_rng(4))
    assert fit(censored(lives, family.ppf(0.9)))["distribution"] == model


def test_plotting_positions_by_hand():
    # Failures at 1, 3 and 4 and a suspension at 2: adjusted ranks 1, 1 + 4/3 and 1 + 8/3.
    positions = LifeData.of([1, 2, 3, 4], [1, 0, 1, 1]).plotting_positions()
    assert positions == pytest.approx((np.array([1, 7 / 3, 11 / 3]) - 0.3) / 4.4)


@pytest.mark.parametrize(
    ("times", "fitted"),
    [
        ([0, 5, 9], {"normal", "exponential"}),
        ([7, 7, 7], {"exponential"}),
        ([3, 8], set(MODELS) - {"weibull3"}),
    ],
)
def test_a_model_that_fails_does_not_stop_the_others(times, fitted):
    result = fit(LifeData.of(times))
    assert {each["distribution"] for each in result["fits"]} == fitted
    assert set(result["not_fitted"]) == set(MODELS) - fitted
    with pytest.raises(InputError, match="cannot be fitted"):
        fit(LifeData.of(times), "weibull3")


sizes = st.floats(0, 1e15) | st.sampled_from([0, 1, 1 + 1e-9, 2, 1e-300, 1e15])


@given(
    st.lists(
        st.tuples(sizes, st.booleans(), st.sampled_from([1, 2, 10**9])), min_size=1, max_size=6
    )
)
def test_extreme_data_give_a_fit_or_a_message(rows):
    try:
        result = fit(LifeData.of(*zip(*rows, strict=True)))
    except InputError as error:
        assert "two failures" in error.message or "cannot be fitted" in error.message
    else:
        json.dumps(result.to_dict(), allow_nan=False)
        assert math.isfinite(result["log_likelihood"])


def test_a_fit_can_be_cancelled():
    progress = Progress()
    progress.cancel()
    with pytest.raises(Cancelled):
        fit(LifeData.of([1, 2, 4]), progress=progress)


def test_the_command_ranks_flips_and_exports(cli, tmp_path):
    path = LIFE_DATA / "time-event.csv"
    code, out, _ = cli("fit", path, "--export", tmp_path / "fit.xlsx")
    assert code == 0 and "21 failures and 19 suspensions" in out
    assert any("Ranking" in name for name in load_workbook(tmp_path / "fit.xlsx").sheetnames)
    found = json.loads(cli("fit", path, "--flip", "--json")[1])
    assert (found["failures"], found["suspensions"]) == (19, 21)
    scores = [each["aic"] for each in found["fits"]]
    assert scores == sorted(scores) and found["aic"] == scores[0]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("time,event\n5,1\n6,0\n7,0", [], "1 failure and 2 suspensions. A fit needs at least two"),
        ("t;event\n1.234;1\n2.345;1", [], "--decimal comma (it means 1234) or --decimal point"),
        ("hours,cycles\n5,2\n6,3", [], "--time-column 1 (column 'hours') or --time-column 2"),
        ("5\n6", ["--distribution", "weibul"], "Did you mean 'weibull'"),
        ("5\n6", ["--decimal", "x"], "Use point or comma"),
        ("5\n6", ["--encoding", "hex"], "encoding 'hex' is unknown"),
    ],
)
def test_the_command_refuses_plainly(cli, tmp_path, text, options, message):
    code, out, error = cli("fit", written(tmp_path, text), "--json", *options)
    assert (code, out) == (2, "")
    assert message in error and error.count("table.csv") == 1
