"""The best Weibull at each of many locations at once, for exact failures and suspensions.

With the shape known, the best scale has a closed form. That leaves one equation in the shape for
each location, and Newton's method solves them side by side.
"""

from collections.abc import Sequence

import numpy as np

from ...model.progress import Progress
from .data import LifeData
from .likelihood import LocationScale

_MOST_STEPS = 60
_SETTLED = 1e-12  # the last step in the logarithm of the shape
MOST_TIMES = 20_000  # more would take too much memory for all locations together


def weibull_lines(
    data: LifeData, locations: Sequence[float], shape: float, progress: Progress
) -> list[LocationScale] | None:
    """None if the search from `shape` does not settle. Each location is below the first failure."""
    ages = data.times - np.array(locations)[:, None]
    aged = ages > 0  # a unit suspended earlier tells nothing
    units, failures = aged * (data.failed + data.suspended), float(data.failed.sum())
    longest = np.log(ages[:, -1])
    logs = np.log(np.where(aged, ages, ages[:, -1:])) - longest[:, None]
    failed_mean = (logs * data.failed).sum(axis=1) / failures
    shapes = np.full(len(locations), shape)
    for _ in range(_MOST_STEPS):
        progress.check()
        weights = units * np.exp(shapes[:, None] * logs)
        total = weights.sum(axis=1)
        mean = (weights * logs).sum(axis=1) / total
        variance = (weights * (logs - mean[:, None]) ** 2).sum(axis=1) / total
        bend = 1 + shapes**2 * variance
        step = (1 + shapes * (failed_mean - mean)) / bend
        if np.abs(step).max() < _SETTLED:
            break
        shapes = shapes * np.exp(np.minimum(np.maximum(step, -1), 1))
    else:
        return None
    centres = np.log(total / failures) / shapes
    heights = np.log(shapes) + shapes * (failed_mean - centres) - 1 - failed_mean - longest
    lever = mean - centres
    covariances = np.array([[bend / shapes**2 + lever**2, -lever], [-lever, np.ones_like(lever)]])
    return list(
        map(
            LocationScale,
            (centres + longest).tolist(),
            (1 / shapes).tolist(),
            (failures * heights).tolist(),
            (covariances / (failures * bend)).T,
        )
    )
