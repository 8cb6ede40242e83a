"""A sketch of one LRU's life and forecast, to show what the settings mean."""

import numpy as np

from ...model.approaches import APPROACHES
from ...model.coverage import whole_life
from ...model.distributions import Distribution, Floats, nominal
from ...model.results import Marker, Plot, Series
from ...model.sockets import Lru


def density_curve(distribution: Distribution, truncated: bool = False) -> tuple[Floats, Floats]:
    """Points along a density, over all but its far tails."""
    quantiles = distribution.nonnegative_ppf if truncated else distribution.ppf
    low, high = quantiles([0.0005, 0.998])
    margin = (high - low) * 0.06 or max(abs(low) * 0.01, 1.0)
    x = np.linspace(max(low - margin, 0.0) if truncated else low - margin, high + margin, 600)
    return x, distribution.pdf(x) / (1 - distribution.share_below_zero * truncated)


def _shape(name: str, distribution: Distribution, shift: float, colour: int) -> Series:
    x, y = density_curve(distribution)
    return Series(name, x + shift, y / (y.max() or 1.0), colour=colour)


def sketch(lru: Lru) -> Plot | None:
    """None if the LRU never wears out."""
    life, error = whole_life(lru), lru.sustainment_distribution
    typical, note = nominal(life), "Each curve is scaled to a peak of 1."
    if not np.isfinite(typical):
        return None
    series = [_shape("Time to failure", life, 0, 0)] if isinstance(life, Distribution) else []
    markers = [Marker("Nominal life", x=typical)]
    if isinstance(stress := lru.environmental_stress, Distribution):
        series.append(_shape("Environmental stress", stress, typical - stress.nominal, 2))
    approach = APPROACHES[lru.approach]
    if lru.approach == "fixed-interval" and np.isfinite(lru.maintenance_interval):
        markers.append(Marker("Interval", x=lru.maintenance_interval))
    if approach.alarms:
        visible = max(typical - nominal(lru.warning_time), 0.0)
        series.append(Series("Warning time", [visible, typical], [1.06, 1.06], "dashed", colour=4))
        note += " The warning time moves with each LRU's own life; it is drawn for a nominal one."
    elif approach.is_phm:
        precursor = lru.approach == "precursor"
        lead = lru.prognostic_distance if precursor else lru.safety_margin
        name = "Prognostic distance" if precursor else "Safety margin"
        series.append(Series(name, [typical - lead, typical], [1.06, 1.06], "dashed", colour=4))
        note += (
            " The forecast moves with each LRU's own life; it is drawn for a nominal one."
            if precursor
            else " The forecast stays put, whatever an LRU's own life is."
        )
        if isinstance(error, Distribution):
            shift = typical - lead - error.nominal
            series.append(forecast := _shape("Forecast", error, shift, 1))
            if lru.false_alarm_fraction:
                threshold = float(error.ppf(lru.false_alarm_fraction)) + shift
                x, y = np.asarray(forecast.x), np.asarray(forecast.y)
                early = x <= threshold
                series.append(Series("False alarms", x[early], y[early], "area", colour=1))
                markers.append(Marker("False alarm threshold", x=threshold))
    return Plot(
        "Life and forecast",
        "Age (operational hours)",
        "Relative likelihood",
        tuple(series),
        tuple(markers),
        note=note,
    )
