"""The charts of a run."""

from dataclasses import dataclass

import numpy as np

from ...engines.sockets.case import Case
from ...engines.sockets.ledger import CATEGORIES
from ...engines.sockets.life import life_of
from ...engines.sockets.streams import lane_keys
from ...engines.sockets.tally import Comparison, Sums, Tally
from ...model.approaches import UNSCHEDULED
from ...model.distributions import Floats
from ...model.results import Bars, BarSet, Marker, Plot, Series
from ...model.units import MONEY
from ...model.wording import plural
from .figures import cumulative_saving, per

HISTORIES = 600  # kept, for the band
DRAWN_HISTORIES = 200
BARS = 40
_LIVES = 20_000


def histogram(name: str, values: Floats, bars: int, width: float | None) -> Series:
    """The percentage in each bar, over all values or `width` standard deviations each side."""
    low, high = float(values.min()), float(values.max())
    if width is not None:
        low, high = (float(values.mean() + side * width * values.std()) for side in (-1, 1))
    if high - low <= max(abs(high), 1e-30) * 1e-12:  # one value: a single bar around it
        low, high, bars = low - max(abs(low) * 0.01, 0.01), high + max(abs(high) * 0.01, 0.01), 5
    counts, edges = np.histogram(values, bars, (low, high))
    return Series(name, edges, 100 * counts / values.size, "histogram")


@dataclass(frozen=True, eq=False)
class Spread:
    """Sampled values that can be drawn as a histogram with any bars."""

    title: str
    x_label: str
    y_label: str
    values: Floats
    markers: tuple[Marker, ...] = ()
    note: str = ""

    def plot(self, bars: int = BARS, width: float | None = None) -> Plot:
        series = histogram(self.y_label, self.values, bars, width)
        note = self.note
        if width is not None and (outside := 100 - float(np.sum(series.y))) > 1e-6:
            note = f"{note} {outside:.3g}% lie outside the range shown.".strip()
        y_label = f"{self.y_label} (%)"
        return Plot(self.title, self.x_label, y_label, (series,), self.markers, note=note)


def spreads(case: Case, tally: Tally) -> list[Spread]:
    """Cost and availability, then the saving if there is a baseline. None without Monte Carlo."""
    if not case.solution.monte_carlo:
        return []

    def spread(title: str, x_label: str, values: Floats, *markers: Marker) -> Spread:
        some = f"The first {values.size:,} of {tally.samples:,} samples."
        note = some if values.size < tally.samples else ""
        return Spread(title, x_label, f"Share of {plural(per(case))}", values, markers, note)

    unit, mean = f"({MONEY}/{per(case)})", Marker("Mean", x=tally.sums.cost.mean())
    available = 100 - tally.subset("lost_hours") * (100 / case.clock.horizon)
    spreads = [
        spread("Cost histogram", f"Life cycle cost {unit}", tally.subset("cost"), mean),
        spread("Availability histogram", "Operational availability (%)", available),
    ]
    if tally.comparison:
        gain = 100 * tally.comparison.gains / tally.samples
        title, even = f"Saving per {per(case)}", Marker(f"Break-even: {gain:.1f}% gain", x=0.0)
        saving = tally.subset("saving")
        spreads.append(spread(title, f"Saving against the baseline {unit}", saving, even))
    return spreads


def life_spread(case: Case, index: int) -> Spread | None:
    """The first failure ages of one LRU, with stress and random failures, if it ever fails."""
    lru = case.lrus[index]
    keys = lane_keys(case.solution.seed, index, range(1), range(min(case.samples, _LIVES)))
    ages = life_of(case, lru, keys, 0).ages(UNSCHEDULED)[1]
    if not case.solution.monte_carlo or not ages.max() < 1e100:
        return None
    title = "Time to failure histogram" + (f": {lru.name}" if len(case.lrus) > 1 else "")
    note = f"{ages.size:,} new LRUs left to fail, with environmental stress and random failures."
    return Spread(title, "Time to failure (operational hours)", "Share of LRUs", ages, note=note)


def _steps(years: Floats, histories: Floats) -> tuple[Floats, Floats]:
    """All the histories as one line of corners, with a NaN after each."""
    count = len(histories)
    before = np.concatenate([np.zeros((count, 1)), histories[:, :-1]], axis=1)
    jumps = histories != before
    if np.count_nonzero(jumps) > 100 * count:  # so many steps that they read as a slope
        jumps[:] = False
        jumps[:, :: max(len(years) // 100, 1)] = True
    rows, periods = np.nonzero(jumps)
    # Two corners for each jump, and after each history its end and the NaN.
    x, y = np.full((2, 2 * (rows.size + count)), np.nan)
    corners = 2 * (np.arange(rows.size) + rows)
    x[corners] = x[corners + 1] = np.concatenate([[0.0], years[:-1]])[periods]
    y[corners], y[corners + 1] = before[rows, periods], histories[rows, periods]
    ends = 2 * (jumps.sum(axis=1).cumsum() + np.arange(count))
    x[ends], y[ends] = years[-1], histories[:, -1]
    return x, y


def histories(case: Case, tally: Tally) -> Plot:
    watched, years = tally.subset("histories"), case.clock.period_ends
    kind = plural(per(case))

    def from_start(values: Floats) -> Floats:
        return np.concatenate([values[:1], values])

    x = np.concatenate([[0.0], years])
    mean = from_start(tally.sums.flow.cumsum() / tally.samples)
    series, note = [Series("Cost", x, mean, colour=0)], ""
    if len(watched) > 1:
        # The same ones at each preview, so that the picture grows and does not flicker.
        drawn = watched[:: -(-min(case.samples, HISTORIES) // DRAWN_HISTORIES)]
        ranked, tail = np.sort(watched.T, axis=1), round(0.05 * (len(watched) - 1))
        low, high = from_start(ranked[:, tail]), from_start(ranked[:, -1 - tail])
        series = [
            Series(f"Single {kind}", *_steps(years, drawn), "faint", colour=0),
            Series("Mean, and 5th to 95th percentile", x, mean, low=low, high=high, colour=0),
        ]
        if len(drawn) < tally.samples:
            note = (
                f"{len(drawn):,} of {tally.samples:,} histories are drawn. The mean is of all of "
                f"them, and the band of {len(watched):,}."
            )
    if tally.comparison:
        baseline = from_start(tally.comparison.baseline.flow.cumsum() / tally.samples)
        series.append(Series("Baseline mean", x, baseline, "dashed", colour=1))
    y_label = f"Cost so far ({MONEY}/{per(case)})"
    return Plot("Cost histories", "Time (years)", y_label, tuple(series), note=note)


def breakdown(case: Case, sums: Sums) -> Bars:
    shown = [name for name in CATEGORIES if sums.totals[name]] or ["first_lrus"]
    values = [sums.totals[name] / sums.cost.count for name in shown]
    return Bars(
        "Where the money goes",
        "Category",
        f"Mean cost ({MONEY}/{per(case)})",
        tuple(CATEGORIES[name] for name in shown),
        (BarSet("Mean cost", values),),
        horizontal=True,
    )


def waterfall(case: Case, sums: Sums, baseline: Sums) -> Bars:
    changes = {
        label: (sums.totals[name] - baseline.totals[name]) / sums.cost.count
        for name, label in CATEGORIES.items()
    }
    steps = {label: x for label, x in changes.items() if abs(x) > 1e-12 * sums.cost.mean()}
    return Bars(
        "Where the return comes from",
        "",
        f"Mean cost ({MONEY}/{per(case)})",
        ("Baseline", *steps, "With PHM" if case.has_phm else "As planned"),
        (BarSet("Mean cost", [baseline.cost.mean(), *steps.values(), sums.cost.mean()]),),
        "waterfall",
        horizontal=True,
    )


def over_time(case: Case, sums: Sums, comparison: Comparison, payback: float | None) -> Plot:
    """ROI as if the support life ended with each year; the saving if nothing is invested."""
    years = np.minimum(np.arange(1.0, case.clock.years + 1), case.clock.life)
    values = cumulative_saving(case, sums, comparison)
    invested = case.clock.by_year(sums.invested).cumsum() / sums.cost.count
    title, name = "Saving over time", f"Saving so far ({MONEY}/{per(case)})"
    if invested[-1] > 0:
        title, name = "ROI over time", "ROI so far"
        values = values / np.where(invested > 0, invested, np.nan)
    markers = [Marker("Break-even", y=0.0)]
    if payback:
        markers.append(Marker(f"Pays back in year {payback:.0f}", x=years[int(payback) - 1]))
    series = Series(name, years, values, "line" if len(years) > 1 else "points")
    note = "At the end of each year. The payback year is the first after which it stays above 0."
    return Plot(title, "Time (years)", name, (series,), tuple(markers), note=note)
