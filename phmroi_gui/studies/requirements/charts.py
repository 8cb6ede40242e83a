"""The admissible regions, and the densities of cost and time."""

import math
from collections.abc import Callable, Iterable

import numpy as np

from ...engines.event_tree import Quantity
from ...engines.requirements.limits import Span, admissible, largest_variance
from ...engines.requirements.targets import FALSE_ALARM, ZERO, Basis, MaintenanceTarget
from ...model.distributions import Floats
from ...model.results import Marker, Plot, Series
from ...model.units import MONEY
from .assessment import BASIS_LABELS, KINDS, Assessment, Candidate, ErrorKind

UNITS = {"cost": MONEY.per("op. hour"), "time": "hours/op. hour"}
MOST_DENSITIES = 7
_POINTS = 17
Height = Callable[[MaintenanceTarget, float, Basis], float | None]


def diagnostic_region(assessed: Assessment) -> Plot:
    """False alarms against false negatives, for a tool whose performance is steady."""

    def false_alarms(target: MaintenanceTarget, missed: float, basis: Basis) -> float | None:
        tool = {"false_negative": Quantity(missed), FALSE_ALARM: ZERO}
        return span[1] if (span := admissible(target, tool, FALSE_ALARM, basis)) else None

    kind = KINDS[2]
    own = _alone(assessed, kind, with_false_alarms=True)
    alarms = [each.performance[FALSE_ALARM].mean for each in own]
    series = _region(assessed, kind, false_alarms, (assessed.other_basis, "exact_data"))
    return Plot(
        "Diagnosis",
        "Share of failures not diagnosed",
        "Probability of a false alarm (per op. hour)",
        series + _points(own, kind, alarms),
        note=_region_note(assessed, kind, "Its performance is taken to be steady."),
    )


def prognostic_region(assessed: Assessment, kind: ErrorKind) -> Plot:
    """The largest variance of the miss probability against that probability."""

    def variance(target: MaintenanceTarget, missed: float, basis: Basis) -> float | None:
        return largest_variance(target, {kind.name: Quantity(missed)}, kind.name, basis)

    own = _alone(assessed, kind, with_false_alarms=False)
    variances = [each.performance[kind.name].variance for each in own]
    series = _region(assessed, kind, variance, (assessed.other_basis,))
    return Plot(
        kind.noun.capitalize(),
        "Share of failures missed",
        "Variance of that share",
        series + _points(own, kind, variances),
        note=_region_note(assessed, kind, "Only the branch with the mean under target is drawn."),
    )


def _region(
    assessed: Assessment, kind: ErrorKind, height: Height, others: Iterable[Basis]
) -> tuple[Series, ...]:
    """The area that meets both targets, each target's own edge, and the edge on other bases."""

    def edge(
        targets: Iterable[MaintenanceTarget], span: Span, basis: Basis
    ) -> tuple[Floats, Floats]:
        x = np.linspace(*span, 2 * _POINTS if basis == assessed.basis else _POINTS)
        # At the very end of a span, rounding may leave no height at all.
        return x, np.array([min(height(t, float(p), basis) or 0.0 for t in targets) for p in x])

    limits = assessed.limits[kind]
    series = []
    if span := limits[assessed.basis].span:
        series.append(
            Series("Admissible", *edge(assessed.targets, span, assessed.basis), "area", colour=2)
        )
    for colour, target in enumerate(assessed.targets):
        if span := limits[assessed.basis].spans[target.name]:
            name = f"{target.name.capitalize()} limit"
            series.append(Series(name, *edge([target], span, assessed.basis), colour=colour))
    for colour, basis in enumerate(others, 3):
        if span := limits[basis].span:
            name = f"Both, {BASIS_LABELS[basis]}"
            series.append(
                Series(name, *edge(assessed.targets, span, basis), "dashed", colour=colour)
            )
    return tuple(series)


def _region_note(assessed: Assessment, kind: ErrorKind, more: str) -> str:
    if not assessed.is_entered(kind):
        return f"A cost that {kind.noun} rests on is blank, and is drawn as 0."
    if assessed.limits[kind][assessed.basis].span is None:
        return f"No {kind.noun} alone meets both targets, so nothing is shaded."
    return f"A tool in the shaded area meets both targets, {BASIS_LABELS[assessed.basis]}. {more}"


def _alone(assessed: Assessment, kind: ErrorKind, with_false_alarms: bool) -> list[Candidate]:
    """The candidates that are of this kind and no other."""
    return [
        each
        for each in assessed.candidates
        if set(each.performance) == {kind.name, FALSE_ALARM}
        and (with_false_alarms or each.performance[FALSE_ALARM] == ZERO)
    ]


def _points(own: list[Candidate], kind: ErrorKind, heights: list[float]) -> tuple[Series, ...]:
    if not own:
        return ()
    x, names = [each.performance[kind.name].mean for each in own], tuple(c.name for c in own)
    return (Series("Candidates", x, heights, "points", colour=5, labels=names),)


def densities(
    assessed: Assessment, target: MaintenanceTarget, candidates: list[Candidate], title: str
) -> Plot:
    """Gaussian densities with and without the candidates, beside the target."""
    shown = [("Today", target.today)]
    shown += [(each.name, each.total(target)) for each in candidates[:MOST_DENSITIES]]
    z = np.linspace(-4, 4, 81)
    bell = np.exp(-z * z / 2) / math.sqrt(2 * math.pi)
    varied = [total.sd > 1e-9 * total.mean for _, total in shown]
    peaks = [bell.max() / total.sd for (_, total), ok in zip(shown, varied, strict=True) if ok]
    series = tuple(
        Series(name, total.mean + z * total.sd, bell / total.sd, "line" if place else "area")
        if varied[place]
        else Series(name, [total.mean] * 2, [0.0, max(peaks, default=1.0)])
        for place, (name, total) in enumerate(shown)
    )
    notes = [f"The area left of the target is the confidence, {BASIS_LABELS[assessed.basis]}."]
    if not all(varied):
        notes.append("A vertical line is a total with no variance.")
    if len(candidates) > MOST_DENSITIES:
        notes.append(f"The first {MOST_DENSITIES} candidates are drawn.")
    return Plot(
        title,
        f"Maintenance {target.name} ({UNITS[target.name]})",
        "Probability density",
        series,
        (Marker("Target", x=target.level),),
        note=" ".join(notes),
    )
