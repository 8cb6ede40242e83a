"""The life of each part of a history, as equipment will take it."""

from collections.abc import Mapping
from dataclasses import replace
from math import fsum
from typing import NamedTuple

from ...model.errors import InputError, quoted
from ...model.numbers import readable
from ...model.progress import Progress
from ...model.results import Column, Result, Table
from ...model.wording import counted
from ..fit import FieldData, Fit, Fitted, LifeData, RankedFits, fitted
from ..fit.result import FEW_FAILURES, parameters, probability_plot
from ..fit.several import fit_each_part
from .history import History
from .modes import REST, ModeFit, fit_modes, modes_of
from .service import PartService
from .use import PartRecord, part_record

DAYS_A_YEAR = 365.25
_MOST_NAMED = 3
_MOST_CHARTS = 12
_FAR_OFF = 1.25  # the ratio of a fitted mean to the mean gap


class PartFit(NamedTuple):
    """One part's lives, in days, and the distribution that is taken for them."""

    history: History
    part: str
    data: LifeData
    fit: Fit
    mean_gap: float
    assets: int
    modes: Mapping[str, ModeFit]

    def record(self, units_a_year: float, source: str) -> PartRecord:
        """With the lives in a unit, such as running hours, of which a year has so many."""

        def taken(fit: Fit, data: LifeData, mode: str = "") -> Fitted:
            data = replace(data, warnings=(*self._far_off(), *self.data.warnings))
            named = ", ".join(filter(None, (source, self.part, mode)))
            return fitted(fit, data, units_a_year / DAYS_A_YEAR, named)

        of_modes = {mode: taken(fit, data, mode) for mode, (data, fit) in self.modes.items()}
        whole = taken(self.fit, self.data)
        return part_record(self.history, self.part, self.assets, whole, of_modes)

    @property
    def warnings(self) -> list[str]:
        said = list(self.fit.warnings)
        if self.data.failures < FEW_FAILURES:
            said.append(f"There are only {self.data.failures} failures, so the fit is rough.")
        return said + self._far_off()

    def _far_off(self) -> list[str]:
        if 1 / _FAR_OFF < self.fit.mean_life / self.mean_gap < _FAR_OFF:
            return []
        return [
            f"The fitted mean life is {readable(self.fit.mean_life)} days, but there was a failure "
            f"every {readable(self.mean_gap)}. Unless planned replacements explain that, try "
            "another model."
        ]


def fit_parts(
    history: History,
    field: FieldData,
    services: Mapping[str, PartService],
    model: str | None,
    progress: Progress,
) -> tuple[dict[str, PartFit], dict[str, str]]:
    """Of the parts in `services`: those that have a usable fit, and why each other has none."""
    wanted = replace(field, lives=[life for each in services.values() for life in each.lives])
    attempts = fit_each_part(wanted, model, None, progress)
    fits, unfitted = {}, {}
    for part, service in services.items():
        attempt = attempts.get(part, InputError("No asset has a second failure of it."))
        if not isinstance(attempt, RankedFits):
            unfitted[part] = attempt.message
        elif (best := attempt.fits[0]).unusable:
            unfitted[part] = f"Its {best.label} cannot be used: {best.unusable}."
        else:
            data, lives = attempt.data, service.lives
            mean_gap = fsum(life.lower * life.units for life in lives) / data.failures
            modes = fit_modes(modes_of(history.by_part[part]), lives, model, progress.part(1, 1))
            fits[part] = PartFit(history, part, data, best, mean_gap, service.assets, modes)
    return fits, unfitted


def with_fits(summary: Result, fits: Mapping[str, PartFit], unfitted: Mapping[str, str]) -> Result:
    """A history's summary, which goes on to say each part's life."""
    said = [
        f"{part or 'Life'}: {each.fit.label}, {parameters(each.fit, 'days')}, with a mean of "
        f"{readable(each.fit.mean_life)} days."
        for part, each in list(fits.items())[:_MOST_NAMED]
    ]
    if len(fits) > len(said):
        said.append(f"{len(fits):,} parts are fitted in all.")
    if own := sum(mode != REST for each in fits.values() for mode in each.modes):
        said.append(f"{counted(own, 'mode')} can be fitted alone.")
    doubts = [(part, f"No life is fitted. {why}") for part, why in unfitted.items()]
    doubts += [(part, warning) for part, each in fits.items() for warning in each.warnings]
    plots = [
        replace(plot, title=f"{part}: {plot.title}" if part else plot.title)
        for part, each in list(fits.items())[:_MOST_CHARTS]
        for plot in (probability_plot(each.data, each.fit),)
    ]
    return replace(
        summary,
        verdict=" ".join([summary.verdict, *said]),
        charts=(*summary.charts, *plots),
        tables=(*summary.tables, *_lives_of_modes(fits)),
        warnings=(
            *summary.warnings,
            *(f"{quoted(part)}: {doubt}" if part else doubt for part, doubt in doubts),
        ),
    )


def _lives_of_modes(fits: Mapping[str, PartFit]) -> list[Table]:
    rows = tuple(
        (part or "All", mode or "The others", data.failures, fit.label, parameters(fit, "days"))
        for part, each in fits.items()
        for mode, (data, fit) in each.modes.items()
    )
    counts = Column("Failures", decimals=0)
    columns = Column("Part"), Column("Mode"), counts, Column("Model"), Column("Parameters")
    note = f"A mode with under {FEW_FAILURES} failures has a share of the life of the others."
    return [Table("Lives by mode", columns, rows, note=note)] if rows else []
