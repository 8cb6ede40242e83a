"""Costs in draws that were not run, read off a curve through those that were.

A cost moves smoothly with a coverage or a detection, so a few draws with many samples tell as
much as many draws with few. The curve is used only once it has foretold the draws that lie
furthest from those it was made from, to within the error that their own samples would have had.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import combinations

import numpy as np

from ....model.distributions import Floats
from ...sensitivity.draws import DrawnDoubt

_MOST_DOUBTS = 2  # with more, too few draws would lie near each other
_FIRST_RUN, _MORE_A_DOUBT = 3, 2  # the draws that the first curve goes through
_TESTED = 4  # draws that a curve must foretell
_MOST_RUN = 0.25  # of the draws; beyond that it is as quick to run them all
_NEGLIGIBLE = 0.03  # of a standard deviation over the draws


def places_of(doubts: Iterable[DrawnDoubt]) -> Floats | None:
    """A row for each draw, close together where draws are alike.

    None if the doubts are many, or one is of a life. Lives differ in too many ways: a curve through
    30 of 200 fitted lives named the wrong course as the cheapest in up to 15% of them.
    """
    distinct = {(each.label, each.values.tobytes()): each for each in doubts}.values()
    are_shares = all(isinstance(x[0], float) for each in distinct for x in each.inputs.values())
    if not (are_shares and 0 < len(distinct) <= _MOST_DOUBTS):
        return None
    return np.column_stack([each.values for each in distinct])


def costs_between(
    places: Floats, run: Callable[[int], Floats], as_entered: Floats, samples: int
) -> Floats | None:
    """By course, draw and sample, with `samples` for each draw. None if no curve passes its test.

    `run` gives a draw's costs by course and sample, on the random numbers of `as_entered`. A draw
    has the luck of the nearest that was run.
    """
    apart = np.sqrt(((places[:, None] - places[None]) ** 2).sum(axis=2))
    order = _furthest_first(apart, int(_MOST_RUN * len(places)))
    first, runs = _FIRST_RUN + _MORE_A_DOUBT * places.shape[1], list[Floats]()
    for count in range(first + _TESTED, len(order) + 1, _TESTED):
        runs += [run(draw) for draw in order[len(runs) : count]]
        costs = np.array(runs)
        means = costs.mean(axis=2)
        curve = _curve(places, apart, order[: count - _TESTED], means[:-_TESTED])
        if _foretells(curve, order[count - _TESTED : count], costs[-_TESTED:], as_entered, samples):
            nearest = apart[:, order[:count]].argmin(axis=1)
            curve = _curve(places, apart, order[:count], means)
            return _with_luck(curve, costs, nearest, samples)
    return None


def _furthest_first(apart: Floats, count: int) -> list[int]:
    """The middle draw, and then each time the one that is furthest from those taken."""
    order = [int(apart.sum(axis=1).argmin())]
    while len(order) < count:
        order.append(int(apart[:, order].min(axis=1).argmax()))
    return order


def _curve(places: Floats, apart: Floats, known: Sequence[int], means: Floats) -> Floats:
    """By draw and course: a cubic spline, of the logarithm where the costs allow it."""
    is_positive = bool((means > 0).all())
    plane = np.column_stack([np.ones(len(places)), places])
    terms = np.column_stack([apart[:, known] ** 3, plane])
    balance = np.column_stack([plane[known].T, np.zeros((plane.shape[1],) * 2)])
    heights = np.zeros((terms.shape[1], means.shape[1]))
    heights[: len(known)] = np.log(means) if is_positive else means
    weights = np.linalg.lstsq(np.vstack([terms[known], balance]), heights, rcond=1e-11)[0]
    curve = np.einsum("dt,tc->dc", terms, weights)
    return np.asarray(np.exp(curve) if is_positive else curve)


def _foretells(
    curve: Floats, tested: Sequence[int], costs: Floats, as_entered: Floats, samples: int
) -> bool:
    """Each course's cost, and each one's saving on each other."""
    each = np.eye(len(as_entered))
    for weights in (*each, *(one - other for one, other in combinations(each, 2))):
        foretold = np.einsum("dc,c->d", curve, weights)
        miss = foretold[tested] - np.einsum("dcs,c->d", costs, weights) / costs.shape[2]
        noise = np.einsum("dcs,c->ds", costs - as_entered, weights).var(axis=1).mean() / samples
        if not np.mean(miss**2) <= max(noise, _NEGLIGIBLE**2 * foretold.var(), 1e-12):
            return False
    return True


def _with_luck(curve: Floats, costs: Floats, nearest: Iterable[int], samples: int) -> Floats:
    """The draws take turns with the samples, so that no one set's luck is in them all."""
    rows = []
    for draw, run in enumerate(nearest):
        luck = costs[run].take(draw * samples + np.arange(samples), axis=1, mode="wrap")
        rows.append(luck + (curve[draw] - luck.mean(axis=1))[:, None])
    return np.stack(rows, axis=1)
