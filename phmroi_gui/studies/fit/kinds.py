"""Whether groups of units have lives that differ by more than chance."""

from collections.abc import Sequence

import numpy as np

from .field import ObservedLife

_SIGNIFICANCE = 0.001


def lives_differ(groups: Sequence[Sequence[ObservedLife]]) -> bool:
    """The log-rank test in its simple form, which errs towards finding no difference.

    A failure between two ages counts at the later one.
    """
    from scipy.special import chdtrc

    tables = [
        np.array([(x.upper if x.failed else x.lower, x.failed, x.units, x.entry) for x in group])
        for group in groups
    ]
    ends, failed, units, entries = np.concatenate(tables).T
    times, place = np.unique(ends, return_inverse=True)
    first = np.minimum(np.searchsorted(times, entries), place)
    size = len(times) + 1
    at_risk = np.cumsum(np.bincount(first, units, size) - np.bincount(place + 1, units, size))[:-1]
    hazard = np.bincount(place, units * failed) / np.maximum(at_risk, 1)
    reached = np.concatenate([[0], np.cumsum(hazard)])
    group = np.repeat(np.arange(len(tables)), [len(table) for table in tables])
    observed = np.bincount(group, units * failed)
    expected = np.bincount(group, units * (reached[place + 1] - reached[first]))
    telling = expected > 1e-9
    if telling.sum() < 2:
        return False
    statistic = ((observed - expected)[telling] ** 2 / np.maximum(expected[telling], 1)).sum()
    return bool(chdtrc(telling.sum() - 1, statistic) < _SIGNIFICANCE)
