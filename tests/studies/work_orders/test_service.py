"""Lives from simulated orders, against the lives that made them."""

import datetime
import math

import numpy as np
import pytest

import phmroi_gui
from phmroi_gui.files.tables.reader import Pasted
from phmroi_gui.files.work_orders.choices import OrderChoices
from phmroi_gui.files.work_orders.reader import read_work_orders
from phmroi_gui.model.coverage import whole_life
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.work_orders.lives import fit_parts
from phmroi_gui.studies.work_orders.use import with_part_records

START, DAYS = datetime.datetime(2019, 1, 1), 1826
HEADER = "Asset,Date,Work Type,Part,Failure Mode,Cost"


def order(asset, day, rest):
    return f"A{asset},{START + datetime.timedelta(day):%Y-%m-%d %H:%M},{rest}"


def log(lives, shown=None):
    """Each of `lives` draws one asset's next life and mode. All were in service long before."""
    rows = [HEADER]
    for asset in range(len(lives) if shown is None else shown):
        rows += [order(asset, day, "Inspection,Frame,,0") for day in (0, DAYS)]
    for asset, draw in enumerate(lives):
        day = -20_000
        while day < DAYS:
            life, mode = draw()
            if 0 < (day := day + life) < DAYS:
                rows.append(order(asset, day, f"CM,Seal,{mode},{100 * len(mode)}"))
    return Pasted("\n".join(rows))


def weibulls(shape, scales):
    random = np.random.default_rng(3)
    return [lambda scale=scale: (scale * random.weibull(shape), "") for scale in scales]


def fitted(orders, model="exponential", **options):
    return phmroi_gui.fit(orders, model, group="Seal", repeats="orders", **options)


def lru_of(orders, model):
    read = read_work_orders(orders, OrderChoices())
    services = {"Seal": read.services["Seal"]}
    fits, _ = fit_parts(read.history, read.field, services, model, Progress())
    return with_part_records([], {"Seal": fits["Seal"].record(365.25, "")}, 365.25, 1)[0]


UNEQUAL = [1000, 3000, 9000] * 100
TRUE_MEAN = 1 / np.mean(1 / np.array(UNEQUAL))


def test_assets_that_never_failed_lengthen_the_life():
    result = fitted(orders := log(weibulls(1, UNEQUAL)))
    error = 3 / math.sqrt(result["failures"])
    assert result["mean"] == pytest.approx(TRUE_MEAN, rel=error)
    assert fitted(orders, assets_with_part=0)["mean"] < TRUE_MEAN * (1 - error)
    assert "from the start of the period, of which" in result.verdict.split(". ")[0]
    assert any("never failed count as suspensions" in each for each in result.warnings)
    assert lru_of(orders, "exponential").quantity == 300


def test_assets_that_the_table_does_not_show_can_be_given():
    orders = log(weibulls(1, UNEQUAL), shown=1)
    assert any("shows only the" in each for each in fitted(orders).warnings)
    result = fitted(orders, assets_with_part=300)
    assert result["mean"] == pytest.approx(TRUE_MEAN, rel=3 / math.sqrt(result["failures"]))


def test_a_part_that_fails_often_on_some_assets_is_not_on_the_others():
    result = fitted(orders := log(weibulls(1, [200] * 20), shown=60))
    assert result["mean"] == pytest.approx(200, rel=3 / math.sqrt(result["failures"]))
    assert any("not to have the part: 40 of 60 for 'Seal'" in each for each in result.warnings)
    assert lru_of(orders, "exponential").quantity == 20


def test_unknown_ages_do_not_hide_wear_out():
    result = fitted(log(weibulls(3, [1800] * 300)), "weibull")
    assert (result["shape"], result["scale"]) == pytest.approx((3, 1800), rel=0.2)
    assert any("than wear-out explains" in each for each in result.warnings)


def test_wear_out_does_not_excuse_more_survivors_than_it_allows():
    result = fitted(log(weibulls(3, [200] * 10)), assets_with_part=100)
    assert result["mean"] == pytest.approx(10 * 200 * math.gamma(4 / 3), rel=0.15)


def test_a_mode_with_enough_failures_has_its_own_life_and_cost():
    random = np.random.default_rng(5)
    truth = {"Wear": (4, 300), "Shock": (1, 600), "Rust": (1, 15_000), "Mice": (1, 15_000)}

    def earliest():
        return min((scale * random.weibull(shape), x) for x, (shape, scale) in truth.items())

    lru = lru_of(log([earliest] * 30), "weibull")
    modes = {mode.name: mode for mode in lru.modes}
    for name in ("Wear", "Shock"):
        life = modes[name].time_to_failure
        assert (life.shape, life.scale) == pytest.approx(truth[name], rel=0.25)
        assert lru.unscheduled.extra_cost + modes[name].extra_cost == 100 * len(name)
        assert modes[name].life_fit.describes(life)
    assert modes["Rust"].share + modes["Mice"].share == pytest.approx(1)
    assert lru.life_fit.failures < 20
    mean = np.mean([earliest()[0] for _ in range(4000)])
    assert whole_life(lru).expectation == pytest.approx(mean, rel=0.08)
