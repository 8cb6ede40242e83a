"""Refusals, warnings, progress and stopping."""

import itertools
import math
import re

import pytest

import phmroi_gui as phmroi
from phmroi_gui.model import progress as progress_module
from phmroi_gui.model.distributions import Exponential, Uniform
from phmroi_gui.model.errors import Cancelled, InputError
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Action
from phmroi_gui.studies import sockets
from tests.engines.sockets.cases import avionics, changed, lru, simple

NEVER_NEW = Action(replacement_fraction=0)


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (avionics(time_to_failure=1e-6), "Lengthen the Time to Failure"),
        (avionics(time_to_failure=400, sustainment_distribution=0), "Shorten the Prognostic Dist"),
        (avionics(approach="lru-independent", safety_margin=1e6), "Shorten the Safety Margin"),
        (avionics(approach="fixed-interval", maintenance_interval=1), "Lengthen the Fixed"),
        (avionics(approach="fixed-interval", maintenance_interval=0), "needs a Fixed Maintenance"),
        (avionics(baseline="fixed-interval", maintenance_interval=0), "the ROI baseline"),
        (avionics(random_failure_percent_per_year=1e9), "Lower the Random Failure Rate"),
        (avionics(false_alarm_fraction=0.9999999), "Lower the False Alarm Threshold"),
        (simple(lru("A", quantity=600), lru("B", quantity=401), coincident=1), "1,001 sockets"),
        (simple(*(lru(f"L{x}", quantity=1000) for x in range(101))), "limit of 100,000 a system"),
        (
            simple(lru(life=Uniform(5, 50), restoration_factor=0, unscheduled=NEVER_NEW)),
            "Restoration",
        ),
        (simple(lru(life=Exponential(1), quantity=200), coincident=math.inf), "Coincident Time"),
    ],
)
def test_what_would_never_end_is_refused_with_its_cause(project, words):
    with pytest.raises(InputError, match=words):
        phmroi.roi(project)


def test_hours_that_do_not_fit_the_profile_are_warned_of():
    assert phmroi.compute(avionics())["warnings"] == []
    assert "do not fit" in phmroi.compute(avionics(operational_hours_per_year=7009))["warnings"][0]


def test_a_forecast_that_fires_at_once_is_warned_of():
    project = avionics(time_to_failure=Uniform(0, 4850), sustainment_distribution=0, samples=200)
    assert re.search("about (9|10|11)% of new ones", phmroi.compute(project)["warnings"][0])


def test_a_group_is_refused_when_any_one_socket_stops_time():
    stuck = {"restoration_factor": 0, "unscheduled": NEVER_NEW}
    project = simple(lru(life=Uniform(5, 5000), quantity=200, **stuck), coincident=1e-6)
    ticks = itertools.count()

    class Impatient(Progress):
        def check(self):
            assert next(ticks) < 20_000, "it took too many rounds to notice"

    with pytest.raises(InputError, match="Restoration Factor"):
        sockets.compute(project, Impatient())


def test_progress_rises_to_1_and_previews_grow(monkeypatch):
    monkeypatch.setattr(progress_module, "PREVIEW_SECONDS", 0)
    shares, previews = [], []
    progress = Progress(lambda share, _: shares.append(share), previews.append)
    result = sockets.roi(avionics(samples=500_000), progress)
    assert shares == sorted(shares) and shares[-1] == pytest.approx(1)
    sizes = [each["samples"] for each in previews]
    assert len(sizes) > 2 and sizes == sorted(set(sizes))
    assert all(each.partial for each in previews[:-1]) and not result.partial
    assert previews[-1]["roi"] == result["roi"]  # offered before the rivals are tried
    assert "200 of 500,000 histories" in result.histories.note


def test_a_stopped_run_keeps_the_samples_that_it_finished(monkeypatch):
    monkeypatch.setattr(progress_module, "PREVIEW_SECONDS", 0)
    progress = Progress(on_preview=lambda _: progress.cancel())
    result = sockets.roi(avionics(samples=100_000_000), progress)
    assert result.partial and result["samples"] < 10_000_000
    assert result["roi"] == phmroi.roi(avionics(), samples=result["samples"])["roi"]


@pytest.mark.parametrize("example", ["avionics", "two-lrus"])
def test_a_run_stopped_in_its_first_block_has_nothing(example):
    progress = Progress(lambda *_: progress.cancel())
    with pytest.raises(Cancelled):
        sockets.roi(changed(phmroi.load(f"example:{example}"), samples=500), progress)
