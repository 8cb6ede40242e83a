"""The Weibulls at many locations, against SciPy's censored fit and the general search."""

import numpy as np
import pytest
from scipy import stats

from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.fit import LifeData
from phmroi_gui.studies.fit.likelihood import extreme_value
from phmroi_gui.studies.fit.locations import weibull_lines
from phmroi_gui.studies.fit.models import _log_line


@pytest.mark.parametrize("shape", [0.5, 2, 12])
def test_each_location_has_its_best_line(shape):
    random = np.random.default_rng(3)
    lives, limits = 200 + 1000 * random.weibull(shape, 30), random.uniform(50, 2500, 30)
    ages, failed = np.minimum(lives, limits), lives < limits
    data = LifeData.of(ages, failed)
    locations = [0.0, 100.0, 0.999 * ages[failed].min()]
    lines = weibull_lines(data, locations, 1.0, Progress())
    for location, line in zip(locations, lines, strict=True):
        aged = ages > location
        sample = stats.CensoredData.right_censored(ages[aged] - location, ~failed[aged])
        theirs, _, scale = stats.weibull_min.fit(sample, floc=0)
        assert (1 / line.spread, np.exp(line.centre)) == pytest.approx((theirs, scale), rel=1e-4)
        general = _log_line(extreme_value, data, Progress(), location)
        assert line.log_likelihood == pytest.approx(general.log_likelihood)
        assert line.covariance == pytest.approx(general.covariance, rel=1e-5)
