"""What it is worth to settle a doubt before choosing, from each course's savings draw by draw."""

from collections.abc import Mapping

import numpy as np

from ...model.distributions import Floats

_DRAWS_A_TERM = 5
_MOST_PIECES = 5
_CLEARLY = 0.05  # of the best saving


def worth_of_knowing(savings: Floats) -> float:
    """Choosing in each draw, less choosing once. A row is a course, and a column a draw."""
    return max(float(savings.max(axis=0).mean() - savings.mean(axis=1).max()), 0.0)


def chance_of_regret(savings: Floats) -> float:
    """That another course is clearly better than the one that is best on average."""
    best = savings[savings.mean(axis=1).argmax()]
    least = max(_CLEARLY * best.mean(), 1e-9 * np.abs(savings).max())
    return float((savings.max(axis=0) - best > least).mean())


def given_each(savings: Floats, doubts: Mapping[str, Floats]) -> dict[str, Floats]:
    """For each doubt, the savings to expect in each draw if that one alone were known.

    They are fitted together, each by a few straight pieces, so that none takes credit for
    another's spread. Of more doubts than the draws can tell apart, the strongest are kept.
    """
    doubts = {label: values for label, values in doubts.items() if np.ptp(values) > 0}
    if len(doubts) < 2:
        return dict.fromkeys(doubts, savings)
    means = savings.mean(axis=1, keepdims=True)
    spread, terms = savings - means, max(savings.shape[1] // _DRAWS_A_TERM, 1)
    strongest = sorted(doubts, key=lambda label: -_strength(spread, doubts[label]))[:terms]
    pieces = min(terms // len(strongest), _MOST_PIECES)
    shapes = [_ramps(doubts[label], pieces) for label in strongest]
    slopes = np.linalg.lstsq(np.hstack(shapes), spread.T, rcond=None)[0]
    return {
        label: means + np.einsum("dp,pc->cd", shape, own)
        for label, shape, own in zip(strongest, shapes, np.split(slopes, len(shapes)), strict=True)
    }


def _strength(spread: Floats, values: Floats) -> float:
    ranks = values.argsort().argsort() - (len(values) - 1) / 2
    return float(np.abs((spread * ranks).sum(axis=1)).max())


def _ramps(values: Floats, pieces: int) -> Floats:
    """A column for each piece, which rises over an equal share of the draws. Their means are 0."""
    knots = np.quantile(values, np.linspace(0, 1, pieces + 1))
    ramps = np.clip(values[:, None], knots[:-1], knots[1:]) / np.ptp(values)
    return np.asarray(ramps - ramps.mean(axis=0))
