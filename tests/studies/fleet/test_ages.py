"""The rival's replacement ages, against the cost rate integrated by scipy."""

import pytest
from scipy import integrate, stats

import phmroi_gui as phmroi
from phmroi_gui.studies.fleet.ages import _job_costs, best_age


@pytest.mark.parametrize("name", ["Gearbox", "Air compressor"])
def test_the_best_age_costs_less_than_the_round_ages_beside_it(name):
    fleet = phmroi.load("example:buses").fleet
    (part,) = (each for each in fleet.parts if each.name == name)
    life = stats.weibull_min(part.life.shape, scale=part.life.scale)
    planned, failed = _job_costs(fleet, part)

    def hourly(age):
        changed_at = age + fleet.sortie.running_hours / 2
        in_use, _ = integrate.quad(life.sf, 0, changed_at)
        return (planned * life.sf(changed_at) + failed * life.cdf(changed_at)) / in_use

    best = best_age(fleet, part)
    assert hourly(best) < min(hourly(best - 1000), hourly(best + 1000))
