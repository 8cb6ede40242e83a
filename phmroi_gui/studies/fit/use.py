"""A fit as a project takes it: in the project's unit, with a record of how sure it is."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...model.distributions import Distribution
from ...model.errors import InputError
from ...model.fields import LONGEST_TEXT
from ...model.life_fit import FitLine, LifeFit
from ...model.numbers import readable
from ...model.sockets import Lru
from .data import LifeData
from .models import Fit, Slice
from .posterior import own_families, plausible_lines

_LONGEST_SOURCE = 200


class Fitted(NamedTuple):
    """What an LRU's `time_to_failure` and `life_fit` are set to."""

    life: Distribution
    record: LifeFit


def fitted(fit: Fit, data: LifeData, factor: float = 1.0, source: str = "") -> Fitted:
    """`factor` is the operational hours in one unit of the data."""
    if fit.unusable:
        raise InputError(f"This {fit.label} cannot be used: {fit.unusable}. Choose another model.")
    if not 0 < factor < math.inf:
        raise InputError(f"One unit of the data cannot be {readable(factor)}. Enter more than 0.")
    life = fit.distribution if factor == 1 else fit.distribution.scaled(factor)
    # After the best line come those at even steps across the location's interval.
    slices = fit.slices[1:] or fit.slices
    best = fit.slices[0].line.log_likelihood
    weights = [
        math.exp(min(each.line.log_likelihood - best, 0)) * width
        for each, width in zip(slices, _widths(slices), strict=True)
    ]
    lines = tuple(
        _line(each, max(weight / sum(weights), 1e-9), fit.model == "normal", factor)
        for each, weight in zip(slices, weights, strict=True)
    )
    record = LifeFit(
        failures=data.failures,
        suspensions=data.suspensions,
        source=storable(source, _LONGEST_SOURCE),
        life=life,
        lines=lines,
        plausible=plausible_lines(data, own_families(life, lines), factor),
        warnings=tuple(dict.fromkeys(map(storable, (*data.warnings, *fit.warnings)))),
    )
    return Fitted(life, record)


def with_fitted_lives(lrus: Sequence[Lru], parts: Mapping[str, Fitted]) -> tuple[Lru, ...]:
    """An LRU named as a part gets that part's life. The other parts are added, run to failure."""
    updated = list(lrus)
    places = {lru.name.casefold(): index for index, lru in enumerate(lrus)}
    for name, (life, record) in parts.items():
        if (index := places.get(name.casefold())) is None:
            updated.append(
                Lru(name=name, approach="unscheduled", time_to_failure=life, life_fit=record)
            )
        else:
            updated[index] = replace(updated[index], time_to_failure=life, life_fit=record)
    return tuple(updated)


def storable(text: str, longest: int = LONGEST_TEXT) -> str:
    """As a project can hold it."""
    return "".join(filter(str.isprintable, text))[:longest].strip()


def _widths(slices: tuple[Slice, ...]) -> list[float]:
    """The stretch of locations that each line stands for."""
    places = [each.location for each in slices]
    if places[0] == places[-1]:
        return [1.0] * len(places)
    padded = [places[0], *places, places[-1]]
    return [after - before for before, after in zip(padded, padded[2:], strict=False)]


def _line(piece: Slice, weight: float, linear: bool, factor: float) -> FitLine:
    line = piece.line
    centre_error, spread_error = line.errors
    both = centre_error * spread_error
    correlation = float(line.covariance[0, 1]) / both if both else 0.0
    stretch = factor if linear else 1.0
    return FitLine(
        centre=line.centre * factor if linear else line.centre + math.log(factor),
        spread=line.spread * stretch,
        centre_error=centre_error * stretch,
        spread_error=spread_error,
        correlation=min(max(correlation, -1.0), 1.0),
        location=piece.location * factor,
        weight=weight,
    )
