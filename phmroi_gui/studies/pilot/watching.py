"""What a count of catches tells: each count weighs the draws by how well they explain it."""

import numpy as np

from ...model.distributions import Floats

MOST_FAULTS = 1000
COUNTS = np.unique(np.r_[0:30, np.geomspace(30, 300, 14).round()].astype(int))
"""Of faults, for which a pilot is valued. Any other number counts as the next below it."""


def chances_of_catches(faults: int, shares: Floats) -> Floats:
    """By number caught and draw, the chance of both. They add up to 1."""
    from scipy.special import gammaln

    caught, shares = np.arange(faults + 1)[:, None], shares.clip(1e-12, 1 - 1e-12)
    ways = gammaln(faults + 1) - gammaln(caught + 1) - gammaln(faults - caught + 1)
    logs = ways + caught * np.log(shares) + (faults - caught) * np.log1p(-shares)
    return np.asarray(np.exp(logs) / len(shares))


def weighed(chances: Floats, savings: Floats) -> Floats:
    """By result and course: the saving to expect after that result, times its chance."""
    return np.asarray(np.einsum("rd,cd->rc", chances, savings))


def worth_of_faults(faults: int, shares: Floats, savings: Floats) -> float:
    """Of choosing after so many faults, if they came at once and for nothing."""
    after = weighed(chances_of_catches(faults, shares), savings).max(axis=1).sum()
    return max(float(after - savings.mean(axis=1).max()), 0.0)


def chances_of_counts(expected: float) -> Floats:
    """For each of COUNTS, where faults come at random."""
    from scipy.special import pdtrc

    return np.asarray(-np.diff(np.r_[1.0, pdtrc(COUNTS[1:] - 1, expected), 0.0]))
