"""What single lives would really cost, where system failures were estimated and not counted."""

import math

import numpy as np

from ...model.distributions import Floats
from .outcomes import PolicyRun

_ALL_BUT_SURE = 10  # standard deviations of a count


def real_totals(run: PolicyRun, count: int, seed: int = 0) -> Floats:
    """Of a run with a guide whose lives were kept, each of which holds only a chance of failing.

    Here each has a Poisson count of whole failures instead. Runs of one tree pair up: the lives
    that fail under one policy are among those that fail under a worse one.
    """
    expected = run.failures[0]
    totals = np.resize(np.concatenate(run.kept_upkeep), count) + run.investment
    if expected <= 0:
        return totals
    counts = np.arange(expected + _ALL_BUT_SURE * (math.sqrt(expected) + 1))
    log_factorials = np.log(np.maximum(counts, 1)).cumsum()
    at_most = np.exp(counts * math.log(expected) - expected - log_factorials).cumsum()
    random = np.random.default_rng(seed)
    levels = (random.permutation(count) + random.random(count)) / count
    return totals + np.searchsorted(at_most, levels) * (run.failures_cost / expected)
