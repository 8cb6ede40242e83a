"""Failures and suspensions from a user's table, and their fit."""

import dataclasses
import math
from collections.abc import Sequence

from numpy.typing import ArrayLike

from ...model.errors import InputError
from ...model.numbers import readable
from ...model.progress import Progress
from ...model.results import Result
from ...studies.fit import FieldData, LifeData, ObservedLife, fit_field_data
from ...studies.fit.data import HOURS_NAME
from ..tables.grid import Grid, Reading
from ..tables.layout import layout_of
from ..tables.reader import Source, read_table
from .choices import Choices
from .columns import casting_of, find_roles
from .understanding import understand


def fit_life_data(
    source: Source | None = None,
    distribution: str | None = None,
    *,
    failures: ArrayLike = (),
    suspensions: ArrayLike = (),
    time_column: str | None = None,
    status_column: str | None = None,
    quantity_column: str | None = None,
    entry_column: str | None = None,
    lower_column: str | None = None,
    upper_column: str | None = None,
    start_column: str | None = None,
    end_column: str | None = None,
    unit_column: str | None = None,
    group_column: str | None = None,
    mode_column: str | None = None,
    inspected_column: str | None = None,
    failures_column: str | None = None,
    suspensions_column: str | None = None,
    failed: str | Sequence[str | int] | None = None,
    repeats: str | None = None,
    inspections: str | None = None,
    group: str | None = None,
    mode: str | None = None,
    as_of: str | None = None,
    date_order: str | None = None,
    time_unit: str | None = None,
    hours_per_unit: float | None = None,
    flip: bool = False,
    decimal: str | None = None,
    separator: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    skip_bad_rows: bool = False,
    progress: Progress | None = None,
) -> Result:
    """Fit a life distribution to a file, or to lists of times. The options are the command's.

    `result["shape"]` and the like are the estimates, and `result.detail` is the distribution.
    A file of several parts gives `result["groups"]` instead, unless `group` names one.
    """
    choices = Choices(
        time_column=time_column,
        status_column=status_column,
        quantity_column=quantity_column,
        entry_column=entry_column,
        lower_column=lower_column,
        upper_column=upper_column,
        start_column=start_column,
        end_column=end_column,
        unit_column=unit_column,
        group_column=group_column,
        mode_column=mode_column,
        inspected_column=inspected_column,
        failures_column=failures_column,
        suspensions_column=suspensions_column,
        failed=_failed_codes(failed),
        repeats=repeats and repeats.lower(),
        inspections=inspections and inspections.lower(),
        as_of=None if as_of is None else str(as_of),
        time_unit=time_unit,
        flip=flip,
    )
    lost, running = LifeData.of(failures), LifeData.of(suspensions)
    if source is None:
        lives = [
            ObservedLife(time, time if ended != flip else math.inf, units)
            for data, ended in ((lost, True), (running, False))
            for time, units in zip(data.times.tolist(), data.failed.tolist(), strict=True)
        ]
        field = FieldData(lives, time_unit or "")
    elif lost.failures or running.failures:
        raise InputError("Give a file or lists of times, not both.")
    else:
        reading = Reading(
            sheet, decimal, separator, encoding, date_order, skip_bad_rows=skip_bad_rows
        )
        field = read_field_data(source, choices, reading, progress)
    model = distribution and distribution.lower()
    return fit_field_data(_in_hours(field, hours_per_unit), model, group, mode, progress)


def read_field_data(
    source: Source,
    choices: Choices | None = None,
    reading: Reading | None = None,
    progress: Progress | None = None,
) -> FieldData:
    """The data of a file or of pasted cells. Its notes and warnings say how they were read."""
    chosen, how = choices or Choices(), reading or Reading()

    def interpret(grid: Grid) -> FieldData:
        layout = layout_of(grid)
        casting = casting_of(layout, chosen)
        find_roles(casting, layout, chosen)
        return understand(layout, casting, chosen, how, progress).field

    return read_table(source, interpret, how, progress)


def _failed_codes(given: str | Sequence[str | int] | None) -> tuple[str, ...] | None:
    """From text with commas between the statuses, or from a list of them."""
    if given is None:
        return None
    listed = str(given).split(",") if isinstance(given, str | int) else map(str, given)
    if not (codes := tuple(code.strip() for code in listed if code.strip())):
        raise InputError("No status is given as meaning failure. Name at least one.")
    return codes


def _in_hours(field: FieldData, hours_per_unit: float | None) -> FieldData:
    """With every age converted, if there is a factor."""
    if (factor := hours_per_unit) is None:
        return field
    if not 0 < factor < math.inf:
        raise InputError(f"The hours per unit are {readable(factor)}. Give a number above 0.")
    lives = [
        life._replace(
            lower=life.lower * factor, upper=life.upper * factor, entry=life.entry * factor
        )
        for life in field.lives
    ]
    note = (
        f"The times, in {field.unit or 'the unit of the data'}, were multiplied by {factor:,.6g} "
        "to give hours."
    )
    return dataclasses.replace(field, lives=lives, unit=HOURS_NAME, notes=(*field.notes, note))
