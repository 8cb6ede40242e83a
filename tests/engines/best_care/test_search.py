"""The search, with engines whose answers are known."""

import math
from dataclasses import dataclass

import numpy as np
import pytest

from phmroi_gui.engines.best_care import PartInCare, ServicePeriod, Upkeep, best_care
from phmroi_gui.model.care import RUN_TO_FAILURE, Care
from phmroi_gui.model.distributions import Exponential, Weibull
from phmroi_gui.model.findings import worded
from phmroi_gui.model.progress import Progress

LONG = ServicePeriod(200_000)


def wearing(name="A", planned=1.0, failure=5.0, **how):
    return PartInCare(name, (Upkeep(Weibull(2.5, 1000), planned, failure),), **how)


@dataclass
class Formula:
    """An engine with no noise, in which each part is best replaced at its own age."""

    ages: dict
    share: float = 0.001
    runs: int = 0

    def costs(self, cares, progress):
        self.runs += 1
        misses = (math.log((cares[x].setting or 1e6) / age) ** 2 for x, age in self.ages.items())
        return np.full(10, 1 + sum(misses))

    def effort(self, cares):
        return self.share


def test_a_long_period_gives_the_textbook_age():
    assert best_care([wearing()], LONG, None, Progress()).intervals["A"] == pytest.approx(
        493, abs=8
    )


def test_a_short_period_leaves_out_the_last_job():
    """At 493 hours a second job falls just before the end, and prevents next to nothing."""
    assert best_care([wearing()], ServicePeriod(1000), None, Progress()).intervals["A"] >= 500


def test_a_part_that_does_not_wear_is_run_to_failure_without_a_run():
    engine, part = Formula({}), PartInCare("A", (Upkeep(Exponential(1000), 1, 50),))
    assert best_care([part], LONG, engine, Progress()).cares == {"A": RUN_TO_FAILURE}
    assert engine.runs == 0


def test_the_engine_overrules_the_calculation_part_by_part():
    ages = {"A": 120, "B": 1500, "C": 493}
    best = best_care([wearing(x) for x in ages], LONG, Formula(ages), Progress())
    assert best.intervals == pytest.approx(ages, rel=0.04)
    assert not best.findings


def test_the_least_cost_of_an_interval_is_that_of_its_jobs_within_the_period():
    part, period = wearing(quantity=3, least_job_cost=10), ServicePeriod(1000, decay=0.001)
    jobs = sum(math.exp(-0.001 * hours) for hours in (250, 500, 750))
    assert part.least_cost(Care("block", 250), period) == pytest.approx(30 * jobs)
    assert part.least_cost(Care("fixed-interval", 300), ServicePeriod(1000)) == 90
    assert part.least_cost(Care("inspection", 250), period) == 0


def test_an_interval_whose_jobs_alone_cost_too_much_is_not_run():
    every, fewer = Formula({"A": 400}), Formula({"A": 400})
    best = best_care([wearing()], LONG, every, Progress())
    assert best_care([wearing(least_job_cost=0.001)], LONG, fewer, Progress()) == best
    assert fewer.runs < every.runs


def test_the_care_that_was_entered_is_tried():
    part = wearing(entered=(Care("fixed-interval", 123.4),), is_exact=True)
    assert best_care([part], LONG, Formula({"A": 123.4}), Progress()).intervals == {"A": 123.4}


def test_work_goes_first_to_the_part_with_most_at_stake_and_the_rest_are_named():
    parts = [wearing("Small"), wearing("Large", 1000, 5000)]
    engine = Formula({"Small": 493, "Large": 150}, share=1 / 40)
    best = best_care(parts, LONG, engine, Progress())
    assert engine.runs <= 40 and best.intervals["Large"] == pytest.approx(150, rel=0.04)
    (said,) = worded(best.findings)
    assert "limit of work" in said and "Small" in said and "Large" not in said


def test_an_interval_at_the_end_of_the_range_is_named():
    part = wearing(planned=0.0, is_exact=True)
    best = best_care([part], ServicePeriod(200_000, shortest=100), None, Progress())
    assert best.intervals == {"A": 100}
    assert "is the shortest that was tried" in worded(best.findings)[0]
