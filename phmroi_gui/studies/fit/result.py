"""A ranking of fits as a result: figures, the ranking, and a probability plot."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...model.distributions import Floats
from ...model.fields import specs
from ...model.numbers import readable
from ...model.progress import Progress
from ...model.results import Cell, Column, Figure, Plot, Result, Series, Table
from .data import HOURS_NAME, LifeData
from .models import MODELS, Fit, RankedFits, fit_models

FEW_FAILURES = 10
CLOSE_AIC = 2.0
_MOST_POINTS = 400
_TICKS = (*(10.0**power for power in range(-12, -2)), 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7)
_TICKS += (0.9, 0.99, 0.999, 0.9999)
_FLEXIBLE = ("weibull", "lognormal")  # without these, the best of the rest may be far off
METHOD = (
    "Maximum likelihood, with suspensions as right-censored lives. Models are ranked by AIC: "
    "lower is better. Intervals are approximate, at 95%. Times keep the unit of the data."
)


def fit(data: LifeData, model: str | None = None, progress: Progress | None = None) -> Result:
    """Fit one model, or all and report the best. `detail` is its Distribution, if usable."""
    ranking = fit_models(data, model, progress)
    return fit_result(ranking, ranking.fits[0])


def fit_result(ranking: RankedFits, chosen: Fit) -> Result:
    data, life = ranking.data, chosen.distribution
    unit, tenth = data.unit, np.array([0.1])
    low, high = chosen.life_interval(tenth)
    figures = (
        Figure("failures", "Failures", data.failures, decimals=0, headline=True),
        Figure("suspensions", "Suspensions", data.suspensions, decimals=0, headline=True),
        *(
            Figure(
                name,
                specs(type(life))[name].label,
                getattr(life, name),
                "" if name in life.unitless else unit,
                ends,
                headline=True,
            )
            for name, ends in chosen.intervals.items()
        ),
        Figure("mean_life", "Mean life", chosen.mean_life, unit),
        Figure(
            "b10_life",
            "B10 life",
            float(chosen.life_at(tenth)[0]),
            unit,
            (float(low[0]), float(high[0])),
        ),
    )
    extra = {
        **_described(chosen),
        "unit": unit or None,
        "fits": [_described(each) for each in ranking.fits],
        "not_fitted": dict(ranking.unfitted),
    }
    few = [f"There are only {data.failures} failures, so the fit and its intervals are rough."]
    warnings = (
        *_unusable(ranking, chosen),
        *data.warnings,
        *unit_warning(unit),
        *(few if data.failures < FEW_FAILURES else ()),
        *chosen.warnings,
        *_disagreement(ranking),
        *unfitted_warnings(ranking.unfitted),
    )
    return Result(
        "Fit from Field Data",
        _verdict(ranking, chosen),
        figures,
        (probability_plot(data, chosen),),
        (_table(ranking, chosen),),
        warnings,
        (*data.notes, *_kinds_of_record(data), METHOD),
        extra,
        detail=None if chosen.unusable else life,
    )


def as_read(data: LifeData) -> str:
    """A result's first sentence."""
    return f"Read {data.counts} {data.read}." if data.read else ""


def parameters(fit: Fit, unit: str = "") -> str:
    """Such as "shape 2.013; scale 10,299 hours"."""
    life = fit.distribution
    listed = "; ".join(f"{name} {readable(getattr(life, name))}" for name in fit.intervals)
    if not unit:
        return listed
    return f"{listed} (life in {unit})" if fit.model == "lognormal" else f"{listed} {unit}"


def unit_warning(unit: str) -> list[str]:
    if unit in ("", HOURS_NAME):
        return []
    return [
        f"The times seem to be in {unit}, and so is the fit. A project needs operational hours: "
        "give the hours per unit to convert it."
    ]


def unfitted_warnings(unfitted: Mapping[str, str]) -> list[str]:
    return [f"{MODELS[name]} was not fitted: {why}." for name, why in unfitted.items()]


def _unusable(ranking: RankedFits, chosen: Fit) -> list[str]:
    if not chosen.unusable:
        return []
    said = f"This {chosen.label} cannot be used in a project: {chosen.unusable}."
    if chosen.model.startswith("weibull") and chosen.intervals["shape"][1] < 1:
        said += (
            " The failures come early and then all but stop, so the data say little about how "
            "long the other units will last."
        )
    other = next((each for each in ranking.fits if not each.unusable), None)
    if other and (worse := other.aic - chosen.aic) >= CLOSE_AIC:
        said += (
            f" The nearest that can be used, {other.label}, is worse by {readable(worse, 1)} in "
            "AIC, and is no stand-in for it."
        )
    elif other:
        said += f" {other.label} fits at least about as well, and can be used."
    return [said]


def _kinds_of_record(data: LifeData) -> list[str]:
    said = []
    if spanned := int(data.spans.units.sum()):
        said.append(
            f"{spanned:,} of the failures are known only to lie between two ages, and count by "
            "the probability of failing between them."
        )
    if late := int(data.entries.units.sum()):
        said.append(
            f"{late:,} of the units came under observation late, and count only from that age."
        )
    return said


def _described(fit: Fit) -> dict[str, Any]:
    return {
        "distribution": fit.model,
        **{name: getattr(fit.distribution, name) for name in specs(type(fit.distribution))},
        **{f"{name}_interval": ends for name, ends in fit.intervals.items()},
        "log_likelihood": fit.log_likelihood,
        "aic": fit.aic,
        "value": None if fit.unusable else str(fit.distribution),  # as --set takes it
        "usable": not fit.unusable,
        "fit_warnings": fit.warnings,
    }


def _verdict(ranking: RankedFits, chosen: Fit) -> str:
    best, *others = ranking.fits
    missing = [MODELS[name] for name in _FLEXIBLE if name in ranking.unfitted]
    # The lognormal's failure says nothing against a Weibull that was fitted, nor the reverse.
    missing = [] if best.model.startswith(_FLEXIBLE) else missing
    compared = (others or ranking.unfitted) and not missing
    verb = "fits best" if chosen is best and compared else "fitted"
    data = ranking.data
    said = f"{chosen.label} {verb} to {data.counts}: {parameters(chosen, data.unit)}."
    if data.read:
        said = f"{as_read(data)} {chosen.label} {verb}: {parameters(chosen, data.unit)}."
    if chosen.unusable:
        said += " It cannot be used in a project."
    if missing:
        said += f" {' and '.join(missing)} could not be fitted, and might suit far better."
    if chosen is not best:
        close = chosen.aic - best.aic < CLOSE_AIC
        return f"{said} {best.label} fits {'barely' if close else 'clearly'} better."
    if rivals := [each.label for each in others if each.aic - best.aic < CLOSE_AIC - 1e-6]:
        return f"{said} About as good: {', '.join(rivals)}."
    return said


def _disagreement(ranking: RankedFits) -> list[str]:
    close = [fit for fit in ranking.fits if fit.aic - ranking.fits[0].aic < CLOSE_AIC]
    means = [fit.mean_life for fit in close]
    if max(means) <= 2 * min(means):
        return []
    return [
        f"Models that fit about equally well give mean lives from {readable(min(means))} to "
        f"{readable(max(means))}. Choose by what you know of how the part fails."
    ]


def _table(ranking: RankedFits, chosen: Fit) -> Table:
    columns = (
        Column("Model"),
        Column("Parameters"),
        Column("Mean life", ranking.data.unit),
        Column("AIC above best", decimals=1),
    )
    least = ranking.fits[0].aic
    rows: list[tuple[Cell, ...]] = [
        (fit.label, parameters(fit), fit.mean_life, fit.aic - least) for fit in ranking.fits
    ]
    rows += [(MODELS[name], "not fitted", None, None) for name in ranking.unfitted]
    return Table("Ranking", columns, tuple(rows), (ranking.fits.index(chosen),))


def probability_plot(data: LifeData, fit: Fit) -> Plot:
    """The failures on the model's own paper, where a good two-parameter fit is a straight line."""
    logarithmic = fit.model != "normal"
    times, shares = data.failure_times, data.plotting_positions()
    if data.first_watched:  # the data cannot show how many failed earlier, so the fit says
        earlier = min(float(fit.distribution.cdf(data.first_watched)), 1 - 1e-6)
        shares = np.minimum(earlier + (1 - earlier) * shares, 1 - 1e-9)
    note = ""
    if len(times) > _MOST_POINTS:
        heights = fit.on_paper(shares)
        even = np.linspace(heights[0], heights[-1], _MOST_POINTS)
        kept = np.unique(np.searchsorted(heights, even).clip(max=len(times) - 1))
        note = f"{len(kept)} of {len(times):,} failure times are drawn."
        times, shares = times[kept], shares[kept]
    if logarithmic:
        times, shares = times[times > 0], shares[times > 0]
    ends = np.concatenate([shares, fit.distribution.cdf(times[[0, -1]] if len(times) else [])])
    ends = np.clip(ends if len(ends) else [0.1, 0.9], 1e-12, 1 - 1e-6)
    odds = np.log(ends / (1 - ends))
    curve = 1 / (1 + np.exp(-np.linspace(odds.min() - 0.5, odds.max() + 0.5, 60)))
    lives, heights = (
        fit.life_at(curve).clip(1e-300 if logarithmic else None, 1e300),
        fit.on_paper(curve),
    )
    low, high = (_within(each, lives, logarithmic) for each in fit.life_interval(curve))
    series = (
        Series("Failures", times, fit.on_paper(shares), "points", colour=1),
        Series(fit.label, lives, heights, colour=0),
        Series(
            "95% interval",
            np.concatenate([low, [np.nan], high]),
            np.concatenate([heights, [np.nan], heights]),
            "dashed",
            colour=0,
        ),
    )
    return Plot(
        f"{fit.label} probability plot",
        f"Time ({data.unit or 'unit of the data'})",
        "Units failed (%)",
        series,
        log_x=logarithmic,
        y_ticks=_ticks(fit, heights),
        note=note,
    )


def _within(bound: Floats, lives: Floats, logarithmic: bool) -> Floats:
    """A very wide interval is cut off, or it would squeeze the failures into a corner."""
    width = lives[-1] - lives[0]
    if logarithmic:
        least, most = lives[0] / 3, lives[-1] * 3
    else:
        least, most = lives[0] - width / 2, lives[-1] + width / 2
    return np.where((bound >= least) & (bound <= most), bound, np.nan)


def _ticks(fit: Fit, heights: Floats) -> tuple[tuple[float, str], ...]:
    low, high = float(heights[0]), float(heights[-1])
    shares = np.array(_TICKS)
    if high - low < 5:  # a short axis has room for, and needs, the steps in between
        small = [step * 10.0**power for power in range(-12, -2) for step in (2, 5)]
        shares = np.sort(np.concatenate([shares, small]))
    ticks: list[tuple[float, str]] = []
    for share, height in zip(shares, fit.on_paper(shares), strict=True):
        if low - 1 <= height <= high + 1 and (
            not ticks or height - ticks[-1][0] > (high - low) / 16
        ):
            ticks.append((float(height), f"{100 * share:.4g}"))
    return tuple(ticks)
